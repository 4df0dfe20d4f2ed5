// The tasks about the Chevalley group. Roots and nodes are the library's, counted from 1; gap/group.g renumbers them.
//
// A request has the `field`, the `algebra`, a `basis` with its `datum` and `signs`, and as needed
//   word     rec(roots, scalars), perhaps with `torus` and `diagram`; or rec(weyl), with a list of roots
//   map      the rows of a `basis`, and either the rows of its `images` or the `matrix` on it
//   target   rows that span the second Cartan subalgebra

#include "convert.h"

chevbas_result *read_result(Job *job, const Algebra *algebra) {
    chevbas_matrix *basis = read_elements(job, algebra, component(job->request, "basis"));
    JOB_NEW(job, result, result, chevbas_result_new, algebra->handle, basis, read_signed_datum(job), job->options);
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
        JOB_NEW(job, word, word, chevbas_word_new_weyl, read_result(job, algebra), LEN_LIST(weyl), roots);
        return word;
    }
    size_t count = LEN_LIST(component(record, "roots"));
    size_t *roots = read_positions(job, component(record, "roots"));
    size_t *diagram = read_positions(job, component(record, "diagram"));
    chevbas_matrix *scalars = read_row(job, component(record, "scalars"));
    chevbas_matrix *torus = read_row(job, component(record, "torus"));
    JOB_NEW(job, word, word, chevbas_word_new, read_result(job, algebra), count, roots, scalars, torus, diagram);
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
    chevbas_result *result = read_result(job, &algebra);
    JOB_NEW(job, word, word, chevbas_automorphism_word, result, read_map(job, &algebra), job->options);
    return write_word(job, word);
}

Obj conjugating_word(Job *job) {
    Algebra algebra = read_input(job);
    chevbas_matrix *target = read_elements(job, &algebra, component(job->request, "target"));
    JOB_NEW(job, word, word, chevbas_conjugating_word, read_result(job, &algebra), target, job->options);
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
