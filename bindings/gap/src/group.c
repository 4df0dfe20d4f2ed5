// The tasks about the Chevalley group. Roots and nodes are the library's, counted from 1; gap/group.g renumbers them.
//
// A request has what CHEVBAS_CHEVALLEY_BASIS reads, the rows that it gave as `basis`, the `signs`, and as needed
//   word     rec(roots, scalars), perhaps with `torus` and `diagram`; or rec(weyl), with a list of roots
//   map      the rows of a `basis`, and either the rows of its `images` or the `matrix` on it
//   target   rows that span the second Cartan subalgebra

#include "convert.h"

// One version of the library gives one answer for one input and seed, but a saved workspace can meet another version.
static void check_remembered(Job *job, const Algebra *algebra, const chevbas_result *result) {
    size_t mark = job->count;
    JOB_NEW(job, matrix, basis, chevbas_result_basis, result);
    Obj rows = write_elements(job, algebra, basis);
    if (!EQ(rows, component(job->request, "basis")))
        job_refuse(job, CHEVBAS_INVALID_ARGUMENT,
                   "<L> remembers a Chevalley basis that this version of the library does not find; build it again");
    job_release_since(job, mark);
}

// No handle outlives a job, so the basis is found again.
static chevbas_result *signed_result(Job *job, const Algebra *algebra) {
    chevbas_root_datum *given = read_datum(job);
    JOB_NEW(job, result, plain, chevbas_chevalley_basis, algebra->handle, algebra->cartan, given, job->options);
    check_remembered(job, algebra, plain);
    JOB_NEW(job, root_datum, datum, chevbas_result_root_datum, plain);
    size_t count;
    int32_t *signs = read_signs(job, write_datum(job, datum), &count);
    JOB_NEW(job, result, result, chevbas_result_with_signs, plain, signs, count);
    return result;
}

// NULL if there is no list.
static size_t *read_positions(Job *job, Obj list) {
    if (!list)
        return NULL;
    size_t count = LEN_LIST(list), *indices = job_array(job, count, sizeof *indices);
    for (size_t i = 0; i < count; i++)
        indices[i] = UInt_ObjInt(ELM_LIST(list, i + 1)) - 1;
    return indices;
}

// NULL if there is no list.
static chevbas_matrix *read_row(Job *job, Obj list) {
    return list ? read_matrix(job, NewPlistFromArgs(list), LEN_LIST(list)) : NULL;
}

static chevbas_word *read_word(Job *job, const Algebra *algebra) {
    Obj record = component(job->request, "word"), weyl = component(record, "weyl");
    if (weyl) {
        size_t *roots = read_positions(job, weyl);
        JOB_NEW(job, word, word, chevbas_word_new_weyl, signed_result(job, algebra), LEN_LIST(weyl), roots);
        return word;
    }
    size_t count = LEN_LIST(component(record, "roots"));
    size_t *roots = read_positions(job, component(record, "roots"));
    size_t *diagram = read_positions(job, component(record, "diagram"));
    chevbas_matrix *scalars = read_row(job, component(record, "scalars"));
    chevbas_matrix *torus = read_row(job, component(record, "torus"));
    JOB_NEW(job, word, word, chevbas_word_new, signed_result(job, algebra), count, roots, scalars, torus, diagram);
    return word;
}

typedef chevbas_status (*Indices)(const chevbas_word *, size_t *, size_t);

static Obj write_positions(Job *job, const chevbas_word *word, Indices get, size_t count) {
    size_t *indices = job_array(job, count, sizeof *indices);
    job_check(job, get(word, indices, count));
    return positions_from_one(indices, count);
}

// rec(roots, scalars, torus, diagram)
static Obj write_word(Job *job, const chevbas_word *word) {
    job_report_answer(job);
    size_t letters, nodes;
    JOB_NEW(job, matrix, scalars, chevbas_word_scalars, word);
    JOB_NEW(job, matrix, torus, chevbas_word_torus, word);
    job_check(job, chevbas_word_length(word, &letters));
    job_check(job, chevbas_matrix_cols(torus, &nodes));
    Obj record = NEW_PREC(4);
    set_component(record, "roots", write_positions(job, word, chevbas_word_roots, letters));
    set_component(record, "scalars", ELM_LIST(write_matrix(job, scalars), 1));
    set_component(record, "torus", ELM_LIST(write_matrix(job, torus), 1));
    set_component(record, "diagram", write_positions(job, word, chevbas_word_diagram, nodes));
    return record;
}

static chevbas_matrix *product(Job *job, const chevbas_matrix *left, const chevbas_matrix *right) {
    JOB_NEW(job, matrix, matrix, chevbas_matrix_product, left, right, job->options);
    return matrix;
}

// The map of the request, on the library's basis of the algebra.
static chevbas_matrix *read_map(Job *job, const Algebra *algebra) {
    Obj map = component(job->request, "map"), matrix = component(map, "matrix");
    chevbas_matrix *basis = read_elements(job, algebra, component(map, "basis"));
    chevbas_matrix *images = matrix ? product(job, read_matrix(job, matrix, algebra->dimension), basis)
                                    : read_elements(job, algebra, component(map, "images"));
    JOB_NEW(job, matrix, inverse, chevbas_matrix_inverse, basis, job->options);
    return product(job, inverse, images);
}

Obj automorphism_word(Job *job) {
    Algebra algebra = read_input(job);
    chevbas_matrix *map = read_map(job, &algebra);
    JOB_NEW(job, word, word, chevbas_automorphism_word, signed_result(job, &algebra), map, job->options);
    return write_word(job, word);
}

Obj conjugating_word(Job *job) {
    Algebra algebra = read_input(job);
    chevbas_matrix *target = read_elements(job, &algebra, component(job->request, "target"));
    JOB_NEW(job, word, word, chevbas_conjugating_word, signed_result(job, &algebra), target, job->options);
    return write_word(job, word);
}

Obj word_value(Job *job) {
    Algebra algebra = read_input(job);
    JOB_NEW(job, matrix, images, chevbas_word_value, read_word(job, &algebra), job->options);
    job_report_answer(job);
    return write_mapping(job, &algebra, &algebra, images);
}

Obj word_matrix(Job *job) {
    Algebra algebra = read_input(job);
    JOB_NEW(job, matrix, matrix, chevbas_word_matrix, read_word(job, &algebra), job->options);
    return write_matrix(job, matrix);
}
