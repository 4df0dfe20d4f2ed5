/* Hides E8 over GF(64) in a random basis, finds a Chevalley basis again, and verifies it. */
#define _POSIX_C_SOURCE 199309L
#include <chevbas.h>
#include <stdio.h>
#include <stdlib.h>
#include <time.h>

enum { DIMENSION = 248, RANK = 8 };

static void check(chevbas_status status) {
    if (status != CHEVBAS_OK) {
        fprintf(stderr, "%s: %s\n", chevbas_status_name(status), chevbas_last_error_message());
        exit(EXIT_FAILURE);
    }
}

static double milliseconds(void) {
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return 1e3 * (double)now.tv_sec + 1e-6 * (double)now.tv_nsec;
}

int main(void) {
    static uint8_t entries[DIMENSION][DIMENSION];
    chevbas_field *field;
    chevbas_root_datum *datum;
    chevbas_algebra *standard, *algebra;
    chevbas_matrix *change, *inverse, *cartan, *basis;
    chevbas_result *result;
    double start, solved;

    check(chevbas_field_new_finite(2, 6, NULL, &field));
    check(chevbas_root_datum_new("E8", &datum));
    check(chevbas_algebra_new_chevalley(field, datum, NULL, &standard));
    check(chevbas_matrix_new_random_basis(field, DIMENSION, NULL, &change));
    check(chevbas_algebra_change_basis(standard, change, NULL, &algebra));

    /* H is spanned by the last vectors of the standard basis, which are now the last rows of the inverse. */
    check(chevbas_matrix_inverse(change, NULL, &inverse));
    check(chevbas_matrix_entries(inverse, entries, 1, sizeof entries));
    check(chevbas_matrix_new(field, RANK, DIMENSION, entries[DIMENSION - RANK], 1, &cartan));

    start = milliseconds();
    check(chevbas_chevalley_basis(algebra, cartan, datum, NULL, &result));
    solved = milliseconds();
    check(chevbas_result_basis(result, &basis));
    check(chevbas_verify_basis(algebra, basis, datum, NULL));

    printf("E8 over GF(64) in a random basis, on the %s kernels\n", chevbas_kernel_name());
    printf("  Chevalley basis found and certified in %.1f ms\n", solved - start);
    printf("  every relation verified exactly in %.1f ms\n", milliseconds() - solved);

    chevbas_result_free(result);
    chevbas_matrix_free(basis);
    chevbas_matrix_free(cartan);
    chevbas_matrix_free(inverse);
    chevbas_matrix_free(change);
    chevbas_algebra_free(algebra);
    chevbas_algebra_free(standard);
    chevbas_root_datum_free(datum);
    chevbas_field_free(field);
    return EXIT_SUCCESS;
}
