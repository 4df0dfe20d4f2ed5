/* A user's C program: it disguises F4 over GF(25), has it recognised, and verifies the basis. */
#include <chevbas.h>
#include <stdio.h>
#include <string.h>

static int32_t cancel(void *data, const char *stage, uint64_t step) {
    (void)data, (void)stage, (void)step;
    return 1;
}

int main(void) {
    chevbas_field *field;
    chevbas_root_datum *planted, *found;
    chevbas_algebra *standard, *algebra;
    chevbas_matrix *change, *basis;
    chevbas_result *result;
    chevbas_options *options;
    char *name;

    if (chevbas_field_new_finite(5, 2, NULL, &field) || chevbas_root_datum_new("F4", &planted) ||
        chevbas_algebra_new_chevalley(field, planted, NULL, &standard) ||
        chevbas_matrix_new_random_basis(field, 52, NULL, &change) ||
        chevbas_algebra_change_basis(standard, change, NULL, &algebra) ||
        chevbas_chevalley_basis(algebra, NULL, NULL, NULL, &result) || chevbas_result_basis(result, &basis) ||
        chevbas_result_root_datum(result, &found) || chevbas_root_datum_name(found, &name) ||
        chevbas_verify_basis(algebra, basis, planted, NULL)) {
        fprintf(stderr, "%s\n", chevbas_last_error_message());
        return 1;
    }
    printf("C: libchevbas %s found %s\n", chevbas_version(), name);
    if (strcmp(name, "F4") != 0) return 1;

    /* Cancelling unwinds inside the library, which works only if the link kept its unwinding tables. */
    return chevbas_options_new(&options) || chevbas_options_set_callback(options, cancel, NULL) ||
           chevbas_chevalley_basis(algebra, NULL, NULL, options, &result) != CHEVBAS_CANCELLED;
}
