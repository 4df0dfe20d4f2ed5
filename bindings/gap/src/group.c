// Converts Chevalley bases, words and maps. Roots and nodes are the library's, from 1; gap/group.g renumbers them.
//
// A request has a `basis` with its `datum` and `signs`, and as needed
//   word  rec(roots, scalars), perhaps with `torus` and `diagram`; or rec(weyl), with a list of roots
//   map   the rows of a `basis`, and either the rows of its `images` or the `matrix` on it

#include "convert.h"

chevbas_result *read_result(Job *job, const Algebra *algebra) {
    chevbas_matrix *basis = read_elements(job, algebra, component(job->request, "basis"));
    JOB_NEW(job, result, result, chevbas_result_new, algebra->handle, basis, read_signed_datum(job), job->options);
    return result;
}

Obj write_result(Job *job, const Algebra *algebra, const chevbas_result *result) {
    JOB_NEW(job, root_datum, datum, chevbas_result_root_datum, result);
    JOB_NEW(job, matrix, basis, chevbas_result_basis, result);
    Obj rows = write_elements(job, algebra, basis);
    return NewPlistFromArgs(write_datum(job, datum), rows);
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

chevbas_word *read_word(Job *job, const Algebra *algebra) {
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

Obj write_word(Job *job, const chevbas_word *word) {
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

chevbas_matrix *read_map(Job *job, const Algebra *algebra) {
    Obj map = component(job->request, "map"), matrix = component(map, "matrix");
    chevbas_matrix *basis = read_elements(job, algebra, component(map, "basis"));
    chevbas_matrix *images = matrix ? product(job, read_matrix(job, matrix, algebra->dimension), basis)
                                    : read_elements(job, algebra, component(map, "images"));
    JOB_NEW(job, matrix, inverse, chevbas_matrix_inverse, basis, job->options);
    return product(job, inverse, images);
}
