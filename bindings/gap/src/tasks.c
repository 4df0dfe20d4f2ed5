// The kernel extension. It runs a task, which is one call of the library, on a request record and returns plain data.
//
// GAP code writes a task as the call in C, with a kind of kinds.c for each argument:
//   "chevbas_radical(algebra, options, &elements)"
// The Makefile derives the table of the calls from chevbas.h, so a new call needs C only for a new kind of argument.

#include <string.h>

#include "kinds.h"
#include "signals.h"

enum { MOST_PARAMETERS = 16 };

typedef struct {
    const char *name;
    chevbas_status (*run)(Slot *);
    const char *types[MOST_PARAMETERS + 1]; // ends with NULL
} Call;

#define IN(i) slots[i].input
#define OUT(i) (void *)&slots[i]
#define CALL(name, arguments, ...)                                                                                     \
    static chevbas_status run_##name(Slot *slots) { return name arguments; }
#include "calls.h"
#undef CALL

// For a task that only wants its input in the library's form. The job owns that handle already.
static chevbas_status run_same(Slot *slots) {
    slots[1] = slots[0];
    return CHEVBAS_OK;
}

#define CALL(name, arguments, ...) {#name, run_##name, {__VA_ARGS__}},
static const Call CALLS[] = {
#include "calls.h"
    {"same_datum", run_same, {"const chevbas_root_datum *", "chevbas_root_datum **"}},
    {"same_algebra", run_same, {"const chevbas_algebra *", "chevbas_algebra **"}},
};

static const Call *find_call(Job *job, const char *name) {
    for (size_t i = 0; i < sizeof CALLS / sizeof *CALLS; i++)
        if (!strcmp(CALLS[i].name, name))
            return &CALLS[i];
    job_refuse(job, CHEVBAS_INTERNAL, "the GAP package was built with a chevbas.h that lacks the function of a task");
}

// Finds the kinds that the words of a task name, and returns their number. Each must have the type of its parameter.
static size_t find_kinds(Job *job, Obj words, const Call *call, const Kind **kinds) {
    size_t count = LEN_LIST(words) - 1;
    for (size_t i = 0; i < count; i++) {
        const Kind *kind = find_kind(CONST_CSTR_STRING(ELM_LIST(words, i + 2)));
        if (!kind || !call->types[i] || strcmp(kind->type, call->types[i]))
            job_refuse(job, CHEVBAS_INTERNAL, "a task of the GAP package has an argument of the wrong kind");
        kinds[i] = kind;
    }
    if (call->types[count])
        job_refuse(job, CHEVBAS_INTERNAL, "a task of the GAP package has too few arguments");
    return count;
}

// The value is true if the call has no output, the output if it has one, and otherwise the list of them.
static Obj run_task(Job *job) {
    Obj words = component(job->request, "task");
    const Call *call = find_call(job, CONST_CSTR_STRING(ELM_LIST(words, 1)));
    const Kind *kinds[MOST_PARAMETERS];
    size_t count = find_kinds(job, words, call, kinds);

    // 1. Copy in. The algebras need the field, and the other inputs need the algebras.
    if (component(job->request, "field"))
        read_field(job);
    Algebra algebra = read_algebra(job, "algebra");
    Algebra second = read_algebra(job, "second");
    Slot slots[MOST_PARAMETERS] = {0};
    for (size_t i = 0; i < count; i++)
        if (kinds[i]->read)
            slots[i].input = kinds[i]->read(job, &algebra, &second);

    // 2. Compute. The job must own every output before one is written, since writing may end it.
    job_check(job, call->run(slots));
    for (size_t i = 0; i < count; i++)
        if (kinds[i]->release && call->run != run_same)
            job_own(job, slots[i].handle, kinds[i]->release);

    // 3. Copy out.
    if (algebra.handle)
        job_report(job, "copying the answer to GAP");
    Obj values = NEW_PLIST(T_PLIST, 0);
    for (size_t i = 0; i < count; i++)
        if (kinds[i]->write)
            PushPlist(values, kinds[i]->write(job, &algebra, &second, &slots[i]));
    if (LEN_PLIST(values) > 1)
        return values;
    return LEN_PLIST(values) ? ELM_PLIST(values, 1) : True;
}

static Obj FuncCHEVBAS_RUN_TASK(Obj self, Obj request) { return job_run(run_task, request); }

static Obj FuncCHEVBAS_HOLDING_SIGNALS(Obj self, Obj function, Obj argument) {
    return call_holding_signals(function, argument);
}

static Obj FuncCHEVBAS_RAISE_OR_UNWIND(Obj self, Obj options, Obj message) { return raise_or_unwind(options, message); }

static StructGVarFunc functions[] = {
    GVAR_FUNC_1ARGS(CHEVBAS_RUN_TASK, request),
    GVAR_FUNC_2ARGS(CHEVBAS_HOLDING_SIGNALS, function, argument),
    GVAR_FUNC_2ARGS(CHEVBAS_RAISE_OR_UNWIND, options, message),
    {0},
};

static Int init_kernel(StructInitInfo *module) {
    InitHdlrFuncsFromTable(functions);
    return 0;
}

static Int init_library(StructInitInfo *module) {
    InitGVarFuncsFromTable(functions);
    return 0;
}

__attribute__((visibility("default"))) StructInitInfo *Init__Dynamic(void) {
    static StructInitInfo module = {
        .type = MODULE_DYNAMIC, .name = "chevbas", .initKernel = init_kernel, .initLibrary = init_library};
    return &module;
}
