/* A matrix with no entries may have billions of rows or columns. No call may walk through them. */
#include "driver.h"
#include <sys/resource.h>

#define MANY ((size_t)1 << 33)

static chevbas_matrix *tall, *wide, *empty;
/* Of dimension 0. */
static chevbas_algebra *algebra;

#define CALLS(X)                                                                   \
    X(TALL_PRODUCT, chevbas_matrix_product(tall, empty, NULL, &out->matrix))       \
    X(WIDE_PRODUCT, chevbas_matrix_product(empty, wide, NULL, &out->matrix))       \
    X(INNER_PRODUCT, chevbas_matrix_product(wide, tall, NULL, &out->matrix))       \
    X(TEXT, chevbas_matrix_to_text(tall, &out->text))                              \
    X(MATRICES, chevbas_algebra_new_from_matrices(tall, 0, NULL, &out->algebra))   \
    X(SPAN, chevbas_algebra_subalgebra(algebra, tall, NULL, &out->algebra))        \
    X(BRACKETS, chevbas_algebra_bracket(algebra, tall, tall, NULL, &out->matrix))  \
    X(ELEMENTS, chevbas_algebra_coordinates(algebra, tall, NULL, &out->matrix))    \
    X(CARTAN, chevbas_chevalley_basis(algebra, tall, NULL, NULL, &out->result))    \
    X(CARTANS, chevbas_isomorphism(algebra, tall, algebra, tall, NULL, &out->matrix))

enum { CALLS(AS_CONSTANT) CALL_COUNT };
static int current;

static chevbas_status call(outputs *out) {
    switch (current) { CALLS(AS_CASE) }
    abort();
}

/* A walk through the rows would take minutes of processor time, and is ended by a signal. */
static void call_repeatedly(void) {
    const struct rlimit seconds = {3, 3};
    outputs out;
    if (!under_valgrind() && setrlimit(RLIMIT_CPU, &seconds)) abort();
    for (int i = 0; i < 20; i++) ACCEPTED(call(&out));
}

static void run(void) {
    const char *const names[] = {CALLS(AS_NAME)};
    for (uint64_t p = 0; p <= 5; p += 5) {
        chevbas_field *field = new_field(p, 1);
        tall = new_matrix(field, MANY, 0, "");
        wide = new_matrix(field, 0, MANY, "");
        empty = new_matrix(field, 0, 0, "");
        OK(chevbas_algebra_new_from_matrices(empty, 0, NULL, &algebra));
        chevbas_field_free(field);
        for (current = 0; current < CALL_COUNT; current++) {
            context("%s, p = %d", names[current], (int)p);
            in_child(call_repeatedly);
        }
        chevbas_algebra_free(algebra);
        chevbas_matrix_free(tall);
        chevbas_matrix_free(wide);
        chevbas_matrix_free(empty);
    }
}

int main(void) { return drive(run); }
