// The kernel extension: a GAP function CHEVBAS_<TASK> for each call of the library. Each takes a request record and
// returns plain data. They are private to the package, whose GAP code makes the requests.
//
// A request has `seed`, `threads` and perhaps `progress`, and then what its task needs of
//   field            see gap/field.g
//   algebra, second  see gap/algebra.g
//   datum            see gap/given.g
//   signs            a function from the description of a datum to the signs on its extraspecial pairs
//   basis            the rows to verify

#include "convert.h"

typedef struct {
    chevbas_algebra *handle;
    chevbas_matrix *cartan; // or NULL
    size_t dimension;
    // Whether GAP's rows are vectors of a larger algebra or matrices, rather than coordinates, and their length.
    int embedded;
    size_t length;
} Algebra;

static chevbas_matrix *read_elements(Job *job, const Algebra *algebra, Obj rows) {
    chevbas_matrix *elements = read_matrix(job, rows, algebra->length);
    if (!algebra->embedded)
        return elements;
    JOB_NEW(job, matrix, coordinates, chevbas_algebra_coordinates, algebra->handle, elements, job->options);
    return coordinates;
}

static Obj write_elements(Job *job, const Algebra *algebra, const chevbas_matrix *coordinates) {
    job_report(job, "copying the answer to GAP");
    if (!algebra->embedded)
        return write_matrix(job, coordinates);
    JOB_NEW(job, matrix, embedding, chevbas_algebra_embedding, algebra->handle);
    JOB_NEW(job, matrix, elements, chevbas_matrix_product, coordinates, embedding, job->options);
    return write_matrix(job, elements);
}

static chevbas_algebra *generate(Job *job, const chevbas_algebra *parent, const chevbas_matrix *generators, Obj size) {
    if (parent) {
        JOB_NEW(job, algebra, subalgebra, chevbas_algebra_subalgebra, parent, generators, job->options);
        return subalgebra;
    }
    JOB_NEW(job, algebra, matrices, chevbas_algebra_new_from_matrices, generators, UInt_ObjInt(size), job->options);
    return matrices;
}

static Algebra read_algebra(Job *job, const char *name) {
    job_report(job, "copying the algebra from GAP");
    Obj record = component(job->request, name);
    Obj table = component(record, "table"), generators = component(record, "generators");
    Obj dimension = component(record, "dimension"), cartan = component(record, "cartan");
    Algebra algebra = {.embedded = generators != 0, .length = UInt_ObjInt(component(record, "length"))};
    if (table)
        algebra.handle = read_table(job, table);
    if (generators) {
        chevbas_matrix *rows = read_matrix(job, generators, algebra.length);
        algebra.handle = generate(job, algebra.handle, rows, component(record, "size"));
    }
    job_check(job, chevbas_algebra_dimension(algebra.handle, &algebra.dimension));
    if (dimension && dimension != INTOBJ_INT(algebra.dimension))
        job_refuse(job, CHEVBAS_INVALID_ARGUMENT,
                   "the algebra that the generators generate has another dimension than the one GAP has stored");
    if (cartan)
        algebra.cartan = read_elements(job, &algebra, cartan);
    return algebra;
}

static int32_t *read_signs(Job *job, Obj description, size_t *count) {
    Obj list = CALL_1ARGS(component(job->request, "signs"), description);
    *count = LEN_LIST(list);
    int32_t *signs = job_array(job, *count, sizeof *signs);
    for (size_t i = 0; i < *count; i++)
        signs[i] = Int_ObjInt(ELM_LIST(list, i + 1));
    return signs;
}

static chevbas_root_datum *read_signed_datum(Job *job) {
    chevbas_root_datum *plain = read_datum(job);
    size_t count;
    int32_t *signs = read_signs(job, write_datum(job, plain), &count);
    JOB_NEW(job, root_datum, datum, chevbas_root_datum_with_signs, plain, signs, count);
    return datum;
}

// Reads the field, which every task with an algebra needs first, and the algebra.
static Algebra read_input(Job *job) {
    read_field(job);
    return read_algebra(job, "algebra");
}

static Obj describe_datum(Job *job) { return write_datum(job, read_datum(job)); }

// [the description of the datum, the rows of the basis], in the library's order and with its signs.
static Obj chevalley_basis(Job *job) {
    Algebra algebra = read_input(job);
    chevbas_root_datum *given = read_datum(job);
    JOB_NEW(job, result, result, chevbas_chevalley_basis, algebra.handle, algebra.cartan, given, job->options);
    JOB_NEW(job, root_datum, datum, chevbas_result_root_datum, result);
    JOB_NEW(job, matrix, basis, chevbas_result_basis, result);
    Obj rows = write_elements(job, &algebra, basis);
    return NewPlistFromArgs(write_datum(job, datum), rows);
}

static Obj verify_basis(Job *job) {
    Algebra algebra = read_input(job);
    chevbas_matrix *basis = read_elements(job, &algebra, component(job->request, "basis"));
    job_check(job, chevbas_verify_basis(algebra.handle, basis, read_signed_datum(job), job->options));
    return True;
}

// [the images of a basis of the first algebra, that basis if it is embedded]
static Obj isomorphism(Job *job) {
    Algebra first = read_input(job), second = read_algebra(job, "second");
    JOB_NEW(job, matrix, images, chevbas_isomorphism, first.handle, first.cartan, second.handle, second.cartan,
            job->options);
    Obj answer = NewPlistFromArgs(write_elements(job, &second, images));
    if (first.embedded) {
        JOB_NEW(job, matrix, basis, chevbas_algebra_embedding, first.handle);
        PushPlist(answer, write_matrix(job, basis));
    }
    return answer;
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

#define TASKS(X)                                                                                                       \
    X(CHEVBAS_DESCRIBE_DATUM, describe_datum)                                                                          \
    X(CHEVBAS_CHEVALLEY_BASIS, chevalley_basis)                                                                        \
    X(CHEVBAS_VERIFY_BASIS, verify_basis)                                                                              \
    X(CHEVBAS_ISOMORPHISM, isomorphism)                                                                                \
    X(CHEVBAS_ABSOLUTE_TYPE, absolute_type)                                                                            \
    X(CHEVBAS_SPLITTING_DEGREE, splitting_degree)                                                                      \
    X(CHEVBAS_ALGEBRA_TABLE, algebra_table)                                                                            \
    X(CHEVBAS_CHEVALLEY_TABLE, chevalley_table)

#define HANDLER(name, task)                                                                                            \
    static Obj Func##name(Obj self, Obj request) { return job_run(task, request); }
#define ENTRY(name, task) GVAR_FUNC_1ARGS(name, request),

TASKS(HANDLER)
static StructGVarFunc functions[] = {TASKS(ENTRY){0}};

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
