/* The matrix product of FLINT (with -DWITH_FLINT) or M4RIE (with -DWITH_M4RIE), behind one interface for products.py.
 * Entries are the codes of libchevbas, row by row, in 32 bits each. */

#include <stdint.h>
#include <stdlib.h>

#if defined(WITH_FLINT)
#include <flint/nmod_mat.h>

/* `modulus` is the prime. */
typedef nmod_mat_struct matrix;

static matrix *allocate(uint64_t modulus, size_t rows, size_t cols) {
    matrix *m = flint_malloc(sizeof *m);
    nmod_mat_init(m, rows, cols, modulus);
    return m;
}

void peer_free(matrix *m) {
    nmod_mat_clear(m);
    flint_free(m);
}

#define GET nmod_mat_get_entry
#define SET nmod_mat_set_entry
#define MULTIPLY nmod_mat_mul

#elif defined(WITH_M4RIE)
#include <m4rie/m4rie.h>

/* `modulus` has a bit for each coefficient. M4RIE wants the factors to share one field, so the first one is kept. */
typedef mzed_t matrix;

static matrix *allocate(uint64_t modulus, size_t rows, size_t cols) {
    static gf2e *field;
    if (!field) field = gf2e_init(modulus);
    return mzed_init(field, rows, cols);
}

void peer_free(matrix *m) { mzed_free(m); }

#define GET mzed_read_elem
#define SET mzed_write_elem
#define MULTIPLY mzed_mul
#endif

/* NULL entries give the zero matrix. */
matrix *peer_new(uint64_t modulus, size_t rows, size_t cols, const uint32_t *entries) {
    matrix *m = allocate(modulus, rows, cols);
    for (size_t i = 0; entries && i < rows * cols; i++) SET(m, i / cols, i % cols, entries[i]);
    return m;
}

void peer_multiply(matrix *product, const matrix *left, const matrix *right) { MULTIPLY(product, left, right); }

void peer_entries(const matrix *m, size_t rows, size_t cols, uint32_t *entries) {
    for (size_t i = 0; i < rows * cols; i++) entries[i] = GET(m, i / cols, i % cols);
}
