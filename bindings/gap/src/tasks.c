// The kernel extension: a GAP function CHEVBAS_<TASK> for each call of the library. Each takes a request record and
// returns plain data. They are private to the package, whose GAP code makes the requests.
//
// A request has `seed`, `threads`, `primes` as text and perhaps `progress`, and then what its task needs of
//   field            see gap/codes.g
//   algebra, second  see gap/algebra.g
//   datum            see gap/given.g
//   signs            the signs on the extraspecial pairs of the datum
//   basis            the rows of a Chevalley basis for these, in the library's order
//   ideal            see gap/structure.g
//   name             the name of a twisted form
// and what group.c lists.

#include <string.h>

#include "convert.h"
#include "signals.h"

static Obj describe_datum(Job *job) { return write_datum(job, read_datum(job)); }

// [the description of the datum, the rows of the basis], in the library's order and with its signs.
static Obj write_result(Job *job, const Algebra *algebra, const chevbas_result *result) {
    JOB_NEW(job, root_datum, datum, chevbas_result_root_datum, result);
    JOB_NEW(job, matrix, basis, chevbas_result_basis, result);
    Obj rows = write_elements(job, algebra, basis);
    return NewPlistFromArgs(write_datum(job, datum), rows);
}

static Obj chevalley_basis(Job *job) {
    Algebra algebra = read_input(job);
    chevbas_root_datum *given = read_datum(job);
    JOB_NEW(job, result, result, chevbas_chevalley_basis, algebra.handle, algebra.cartan, given, job->options);
    job_report_answer(job);
    return write_result(job, &algebra, result);
}

static Obj verify_basis(Job *job) {
    Algebra algebra = read_input(job);
    chevbas_matrix *basis = read_elements(job, &algebra, component(job->request, "basis"));
    job_check(job, chevbas_verify_basis(algebra.handle, basis, read_signed_datum(job), job->options));
    return True;
}

static Obj certify_basis(Job *job) {
    Algebra algebra = read_input(job);
    read_result(job, &algebra);
    return True;
}

static Obj isomorphism(Job *job) {
    Algebra first = read_input(job), second = read_algebra(job, "second");
    JOB_NEW(job, matrix, images, chevbas_isomorphism, first.handle, first.cartan, second.handle, second.cartan,
            job->options);
    job_report_answer(job);
    return write_mapping(job, &first, &second, images);
}

static Obj absolute_type(Job *job) {
    JOB_NEW(job, root_datum, datum, chevbas_absolute_type, read_input(job).handle, job->options);
    return write_datum(job, datum);
}

static Obj splitting_degree(Job *job) {
    size_t degree;
    job_check(job, chevbas_splitting_degree(read_input(job).handle, job->options, &degree));
    return ObjInt_UInt(degree);
}

static Obj algebra_table(Job *job) { return write_table(job, read_input(job).handle); }

static Obj chevalley_table(Job *job) {
    read_field(job);
    JOB_NEW(job, algebra, algebra, chevbas_algebra_new_chevalley, job->field, read_signed_datum(job), job->options);
    return write_table(job, algebra);
}

static Obj write_string(Job *job, char *string) {
    job_own(job, string, release_string);
    return MakeImmString(string);
}

static Obj twisted_table(Job *job) {
    read_field(job);
    const char *name = read_name(job, component(job->request, "name"));
    JOB_NEW(job, algebra, algebra, chevbas_algebra_new_twisted, job->field, name, job->options);
    return write_table(job, algebra);
}

// [the name, the rows of the basis]
static Obj twisted_basis(Job *job) {
    Algebra algebra = read_input(job);
    char *text;
    chevbas_matrix *basis;
    job_check(job, chevbas_twisted_basis(algebra.handle, job->options, &text, &basis));
    job_own(job, basis, release_matrix);
    Obj name = write_string(job, text);
    job_report_answer(job);
    Obj rows = write_elements(job, &algebra, basis);
    return NewPlistFromArgs(name, rows);
}

static Obj describe_algebra(Job *job) {
    char *text;
    job_check(job, chevbas_describe(read_input(job).handle, job->options, &text));
    return write_string(job, text);
}

static Obj real_form(Job *job) {
    char *name;
    job_check(job, chevbas_real_form(read_input(job).handle, job->options, &name));
    return write_string(job, name);
}

// The two lines of chevbas_field_to_text.
static Obj write_field(Job *job, const chevbas_field *field) {
    char *text;
    job_check(job, chevbas_field_to_text(field, &text));
    return write_string(job, text);
}

static Obj splitting_field(Job *job) {
    JOB_NEW(job, field, field, chevbas_splitting_field, read_input(job).handle, job->options);
    return write_field(job, field);
}

typedef chevbas_status (*Subspace)(const chevbas_algebra *, const chevbas_options *, chevbas_matrix **);

// The rows of a basis.
static Obj subspace(Job *job, Subspace find) {
    Algebra algebra = read_input(job);
    JOB_NEW(job, matrix, basis, find, algebra.handle, job->options);
    job_report_answer(job);
    return write_elements(job, &algebra, basis);
}

static Obj radical(Job *job) { return subspace(job, chevbas_radical); }
static Obj nilradical(Job *job) { return subspace(job, chevbas_nilradical); }
static Obj centre(Job *job) { return subspace(job, chevbas_centre); }
static Obj derived_algebra(Job *job) { return subspace(job, chevbas_derived_algebra); }
static Obj levi_subalgebra(Job *job) { return subspace(job, chevbas_levi_subalgebra); }

// Coordinates that span the ideal of the request.
static chevbas_matrix *read_ideal(Job *job, const Algebra *algebra) {
    Obj ideal = component(job->request, "ideal");
    chevbas_matrix *rows = read_elements(job, algebra, component(ideal, "rows"));
    if (component(ideal, "spans") == True)
        return rows;
    JOB_NEW(job, algebra, subalgebra, chevbas_algebra_subalgebra, algebra->handle, rows, job->options);
    JOB_NEW(job, matrix, basis, chevbas_algebra_embedding, subalgebra);
    return basis;
}

// rec(table, projection), as write_table and write_mapping give them.
static Obj quotient(Job *job) {
    Algebra algebra = read_input(job), range = {0};
    chevbas_matrix *ideal = read_ideal(job, &algebra), *projection;
    job_check(job, chevbas_algebra_quotient(algebra.handle, ideal, job->options, &projection, &range.handle));
    job_own(job, projection, release_matrix);
    job_own(job, range.handle, release_algebra);
    job_report_answer(job);
    Obj answer = NEW_PREC(2);
    set_component(answer, "table", write_table(job, range.handle));
    set_component(answer, "projection", write_mapping(job, &algebra, &range, projection));
    return answer;
}

typedef chevbas_status (*Parts)(const chevbas_algebra *, const chevbas_options *, chevbas_parts **);
typedef Obj (*PartWriter)(Job *, const Algebra *, const chevbas_parts *, size_t);

static Obj list_of_parts(Job *job, Parts find, PartWriter write) {
    Algebra algebra = read_input(job);
    JOB_NEW(job, parts, parts, find, algebra.handle, job->options);
    job_report_answer(job);
    size_t count, mark = job->count;
    job_check(job, chevbas_parts_count(parts, &count));
    Obj list = NEW_PLIST(T_PLIST, count);
    for (size_t index = 0; index < count; index++) {
        PushPlist(list, write(job, &algebra, parts, index));
        job_release_since(job, mark);
    }
    return list;
}

// The rows of its basis.
static Obj write_part(Job *job, const Algebra *algebra, const chevbas_parts *parts, size_t index) {
    JOB_NEW(job, matrix, basis, chevbas_parts_basis, parts, index);
    return write_elements(job, algebra, basis);
}

// Sets `centroid`, as write_field gives it, unless that is a finite field beyond the library's largest.
static void set_centroid(Job *job, Obj factor, const chevbas_parts *parts, size_t index) {
    chevbas_field *centroid;
    chevbas_status status = chevbas_parts_centroid(parts, index, &centroid);
    if (status == CHEVBAS_LIMIT_EXCEEDED)
        return;
    job_check(job, status);
    job_own(job, centroid, release_field);
    set_component(factor, "centroid", write_field(job, centroid));
}

// rec(rows, type, centroidDegree, twist), with `images` as write_result gives them, or `noImages` if the factor has a
// root system but was not split, and with `centroid` if that is larger than the field.
static Obj write_factor(Job *job, const Algebra *algebra, const chevbas_parts *parts, size_t index) {
    Obj factor = NEW_PREC(5);
    char *type;
    size_t degree, twist;
    set_component(factor, "rows", write_part(job, algebra, parts, index));
    job_check(job, chevbas_parts_type(parts, index, &type));
    set_component(factor, "type", write_string(job, type));
    job_check(job, chevbas_parts_centroid_degree(parts, index, &degree));
    set_component(factor, "centroidDegree", ObjInt_UInt(degree));
    if (degree > 1)
        set_centroid(job, factor, parts, index);
    job_check(job, chevbas_parts_twist(parts, index, &twist));
    set_component(factor, "twist", ObjInt_UInt(twist));
    if (!strcmp(type, "abelian") || !strcmp(type, "other"))
        return factor;

    chevbas_result *images;
    chevbas_status status = chevbas_parts_images(parts, index, &images);
    if (status == CHEVBAS_NOT_SPLIT || status == CHEVBAS_GAVE_UP) {
        Obj reason = NEW_PREC(2);
        set_component(reason, "message", MakeImmString(chevbas_last_error_message()));
        set_component(reason, "status", MakeImmString(chevbas_status_name(status)));
        set_component(factor, "noImages", reason);
        return factor;
    }
    job_check(job, status);
    job_own(job, images, release_result);
    set_component(factor, "images", write_result(job, algebra, images));
    return factor;
}

static Obj direct_summands(Job *job) { return list_of_parts(job, chevbas_direct_summands, write_part); }
static Obj composition_series(Job *job) { return list_of_parts(job, chevbas_composition_series, write_factor); }

#define TASKS(X)                                                                                                       \
    X(CHEVBAS_DESCRIBE_DATUM, describe_datum)                                                                          \
    X(CHEVBAS_CHEVALLEY_BASIS, chevalley_basis)                                                                        \
    X(CHEVBAS_VERIFY_BASIS, verify_basis)                                                                              \
    X(CHEVBAS_CERTIFY_BASIS, certify_basis)                                                                            \
    X(CHEVBAS_ISOMORPHISM, isomorphism)                                                                                \
    X(CHEVBAS_ABSOLUTE_TYPE, absolute_type)                                                                            \
    X(CHEVBAS_SPLITTING_DEGREE, splitting_degree)                                                                      \
    X(CHEVBAS_REAL_FORM, real_form)                                                                                    \
    X(CHEVBAS_SPLITTING_FIELD, splitting_field)                                                                        \
    X(CHEVBAS_DESCRIBE_ALGEBRA, describe_algebra)                                                                      \
    X(CHEVBAS_RADICAL, radical)                                                                                        \
    X(CHEVBAS_NILRADICAL, nilradical)                                                                                  \
    X(CHEVBAS_CENTRE, centre)                                                                                          \
    X(CHEVBAS_DERIVED_ALGEBRA, derived_algebra)                                                                        \
    X(CHEVBAS_LEVI_SUBALGEBRA, levi_subalgebra)                                                                        \
    X(CHEVBAS_QUOTIENT, quotient)                                                                                      \
    X(CHEVBAS_DIRECT_SUMMANDS, direct_summands)                                                                        \
    X(CHEVBAS_COMPOSITION_SERIES, composition_series)                                                                  \
    X(CHEVBAS_AUTOMORPHISM_WORD, automorphism_word)                                                                    \
    X(CHEVBAS_CONJUGATING_WORD, conjugating_word)                                                                      \
    X(CHEVBAS_WORD_VALUE, word_value)                                                                                  \
    X(CHEVBAS_WORD_MATRIX, word_matrix)                                                                                \
    X(CHEVBAS_TWISTED_BASIS, twisted_basis)                                                                            \
    X(CHEVBAS_TWISTED_TABLE, twisted_table)                                                                            \
    X(CHEVBAS_ALGEBRA_TABLE, algebra_table)                                                                            \
    X(CHEVBAS_CHEVALLEY_TABLE, chevalley_table)

#define HANDLER(name, task)                                                                                            \
    static Obj Func##name(Obj self, Obj request) { return job_run(task, request); }
#define ENTRY(name, task) GVAR_FUNC_1ARGS(name, request),

TASKS(HANDLER)

static Obj FuncCHEVBAS_HOLDING_SIGNALS(Obj self, Obj function, Obj argument) {
    return call_holding_signals(function, argument);
}

static Obj FuncCHEVBAS_RAISE_OR_UNWIND(Obj self, Obj options, Obj message) { return raise_or_unwind(options, message); }

static StructGVarFunc functions[] = {
    TASKS(ENTRY) GVAR_FUNC_2ARGS(CHEVBAS_HOLDING_SIGNALS, function, argument),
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
