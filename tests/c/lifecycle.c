/* Uses every export as intended, frees handles in unusual orders, and calls the library from a callback. */
#include "driver.h"

/* Both compare, and free their first argument. */
static int is_string(char *text, const char *wanted) {
    int equal = !strcmp(text, wanted);
    chevbas_string_free(text);
    return equal;
}

static int is_matrix(chevbas_matrix *matrix, const char *wanted) {
    char *text;
    OK(chevbas_matrix_to_text(matrix, &text));
    chevbas_matrix_free(matrix);
    return is_string(text, wanted);
}

/* Frees the datum. */
static int is_named(chevbas_root_datum *datum, const char *wanted) {
    char *name;
    OK(chevbas_root_datum_name(datum, &name));
    chevbas_root_datum_free(datum);
    return is_string(name, wanted);
}

/* Frees both. */
static int have_one_table(chevbas_algebra *first, chevbas_algebra *second) {
    chevbas_matrix *tables[2];
    char *text;
    int equal;
    OK(chevbas_algebra_table(first, &tables[0]));
    OK(chevbas_algebra_table(second, &tables[1]));
    chevbas_algebra_free(first);
    chevbas_algebra_free(second);
    OK(chevbas_matrix_to_text(tables[0], &text));
    chevbas_matrix_free(tables[0]);
    equal = is_matrix(tables[1], text);
    chevbas_string_free(text);
    return equal;
}

#define SIZE_IS(wanted, function, handle)  \
    do {                                   \
        size_t found;                      \
        OK(function(handle, &found));      \
        CHECK(found == (size_t)(wanted));  \
    } while (0)

#define ARRAY_IS(type, function, handle, ...)         \
    do {                                              \
        const type wanted[] = {__VA_ARGS__};          \
        type found[LENGTH(wanted)];                   \
        OK(function(handle, found, LENGTH(found)));   \
        CHECK(!memcmp(found, wanted, sizeof wanted)); \
    } while (0)

static void texts(void) {
    unsigned major, minor, patch;
    const char *kernel = chevbas_kernel_name();
    context("texts");
    CHECK(!strcmp(chevbas_last_error_message(), ""));
    CHECK(!strcmp(chevbas_status_name(CHEVBAS_NOT_SPLIT), "CHEVBAS_NOT_SPLIT"));
    CHECK(!strcmp(chevbas_status_name(INT32_MIN), "CHEVBAS_UNKNOWN_STATUS"));
    CHECK(sscanf(chevbas_version(), "%u.%u.%u", &major, &minor, &patch) == 3);
    CHECK(!strcmp(kernel, "avx512") || !strcmp(kernel, "avx2") || !strcmp(kernel, "portable"));
}

static void fields_and_matrices(void) {
    const uint16_t entries[] = {1, 2, 3, 0, 1, 2};
    chevbas_field *small = new_field(2, 2), *large = new_field(2, 4), *rationals = new_field(0, 1);
    chevbas_matrix *matrix, *image, *square = new_matrix(rationals, 2, 2, "[[1, 2], [3, 4]]");
    uint16_t copy[LENGTH(entries)];
    uint64_t p;
    context("fields and matrices");
    OK(chevbas_field_characteristic(large, &p));
    CHECK(p == 2);
    SIZE_IS(4, chevbas_field_degree, large);
    ARRAY_IS(uint64_t, chevbas_field_modulus, large, 1, 1, 0, 0, 1);
    OK(chevbas_matrix_new(small, 2, 3, entries, 2, &matrix));
    chevbas_field_free(small);
    chevbas_field_free(rationals);
    SIZE_IS(2, chevbas_matrix_rows, matrix);
    SIZE_IS(3, chevbas_matrix_cols, matrix);
    OK(chevbas_matrix_entries(matrix, copy, 2, LENGTH(copy)));
    CHECK(!memcmp(copy, entries, sizeof copy));
    OK(chevbas_matrix_extend_scalars(matrix, large, &image));
    chevbas_field_free(large);
    chevbas_matrix_free(matrix);
    CHECK(is_matrix(image, "1 6 7\n0 1 6\n"));
    OK(chevbas_matrix_product(square, square, NULL, &image));
    CHECK(is_matrix(image, "7 10\n15 22\n"));
    OK(chevbas_matrix_inverse(square, NULL, &image));
    chevbas_matrix_free(square);
    CHECK(is_matrix(image, "-2 1\n3/2 -1/2\n"));
}

static void root_data(void) {
    const int64_t a[] = {2, -1, 0, -1, 2, 0}, b[] = {1, 0, 0, 0, 1, 0};
    const int32_t minus = -1;
    chevbas_root_datum *datum, *flipped;
    int32_t constant;
    size_t rank;
    char letter;
    context("root data");
    OK(chevbas_root_datum_new_from_matrices(2, 3, a, b, &datum));
    SIZE_IS(3, chevbas_root_datum_rank, datum);
    SIZE_IS(2, chevbas_root_datum_semisimple_rank, datum);
    SIZE_IS(6, chevbas_root_datum_root_count, datum);
    SIZE_IS(1, chevbas_root_datum_component_count, datum);
    ARRAY_IS(int64_t, chevbas_root_datum_roots, datum, 2, -1, 0, -1, 2, 0, 1, 1, 0, -2, 1, 0, 1, -2, 0, -1, -1, 0);
    ARRAY_IS(int64_t, chevbas_root_datum_coroots, datum, 1, 0, 0, 0, 1, 0, 1, 1, 0, -1, 0, 0, 0, -1, 0, -1, -1, 0);
    ARRAY_IS(int64_t, chevbas_root_datum_root_coefficients, datum, 1, 0, 0, 1, 1, 1, -1, 0, 0, -1, -1, -1);
    ARRAY_IS(size_t, chevbas_root_datum_extraspecial_pairs, datum, 0, 1);
    ARRAY_IS(size_t, chevbas_root_datum_nodes, datum, 0, 1);
    OK(chevbas_root_datum_component(datum, 0, &letter, &rank));
    CHECK(letter == 'A' && rank == 2);
    OK(chevbas_root_datum_with_signs(datum, &minus, 1, &flipped));
    CHECK(is_named(datum, "A2sc+T1"));
    OK(chevbas_root_datum_structure_constant(flipped, 0, 1, &constant));
    CHECK(constant == -1);
    chevbas_root_datum_free(flipped);
}

static void tables(void) {
    chevbas_field *field = new_field(5, 1), *larger = new_field(5, 2);
    chevbas_algebra *standard = new_standard(field, "A1"), *sparse, *dense, *extended;
    chevbas_matrix *values, *table, *x = new_matrix(field, 1, 3, "1 0 0"), *h = new_last_rows(field, 1, 3), *bracket;
    size_t indices[18];
    context("tables");
    OK(chevbas_algebra_sparse_values(standard, &values));
    OK(chevbas_algebra_sparse_indices(standard, indices, LENGTH(indices)));
    chevbas_algebra_free(standard);
    OK(chevbas_algebra_new_sparse(3, 6, indices, values, &sparse));
    chevbas_matrix_free(values);
    OK(chevbas_algebra_table(sparse, &table));
    chevbas_algebra_free(sparse);
    OK(chevbas_algebra_new_dense(table, &dense));
    chevbas_matrix_free(table);
    SIZE_IS(3, chevbas_algebra_dimension, dense);
    GIVES(CHEVBAS_OK, "", chevbas_algebra_check_jacobi(dense, NULL));
    OK(chevbas_algebra_bracket(dense, x, h, NULL, &bracket));
    CHECK(is_matrix(bracket, "2 0 0\n"));
    OK(chevbas_algebra_extend_scalars(dense, larger, &extended));
    chevbas_algebra_free(dense);
    CHECK(have_one_table(extended, new_standard(larger, "A1")));
    chevbas_matrix_free(x);
    chevbas_matrix_free(h);
    chevbas_field_free(field);
    chevbas_field_free(larger);
}

/* Each handle is freed before the ones that were made from it are used. */
static void algebras_of_matrices(void) {
    const int32_t minus = -1;
    chevbas_field *field = new_field(0, 1);
    chevbas_matrix *generators = new_sl_generators(field, 3), *last = new_last_rows(field, 1, 8), *cartan, *basis;
    chevbas_matrix *diagonal = new_matrix(field, 2, 9, "1 0 0 0 -1 0 0 0 0  0 0 0 0 1 0 0 0 -1"), *coordinates;
    chevbas_algebra *algebra, *line;
    chevbas_result *result, *flipped;
    chevbas_root_datum *datum;
    context("algebras of matrices");
    chevbas_field_free(field);
    OK(chevbas_algebra_new_from_matrices(generators, 3, NULL, &algebra));
    chevbas_matrix_free(generators);
    OK(chevbas_algebra_coordinates(algebra, diagonal, NULL, &cartan));
    chevbas_matrix_free(diagonal);
    OK(chevbas_chevalley_basis(algebra, cartan, NULL, NULL, &result));
    chevbas_matrix_free(cartan);
    OK(chevbas_result_with_signs(result, &minus, 1, &flipped));
    chevbas_result_free(result);
    OK(chevbas_result_embedded_basis(flipped, &basis));
    OK(chevbas_result_root_datum(flipped, &datum));
    chevbas_result_free(flipped);
    OK(chevbas_algebra_coordinates(algebra, basis, NULL, &coordinates));
    GIVES(CHEVBAS_OK, "", chevbas_verify_basis(algebra, coordinates, datum, NULL));
    OK(chevbas_algebra_subalgebra(algebra, last, NULL, &line));
    chevbas_algebra_free(algebra);
    chevbas_matrix_free(last);
    chevbas_matrix_free(basis);
    OK(chevbas_algebra_embedding(line, &basis));
    chevbas_algebra_free(line);
    CHECK(is_matrix(basis, "0 0 0 0 0 0 0 1\n"));
    chevbas_matrix_free(coordinates);
    chevbas_root_datum_free(datum);
}

static void disguised(recipe from) {
    example e = new_example(from);
    chevbas_options *options = new_options(2);
    chevbas_matrix *cartan, *basis, *map;
    chevbas_algebra *image;
    chevbas_root_datum *datum;
    chevbas_result *result;
    size_t degree;
    context("%s in a random basis, p = %llu", from.name, (unsigned long long)from.p);
    OK(chevbas_options_set_sign_convention(options, CHEVBAS_SIGNS_GAP));
    OK(chevbas_options_set_memory_limit(options, 256 * MIB));
    OK(chevbas_split_cartan_subalgebra(e.algebra, options, &cartan));
    OK(chevbas_chevalley_basis(e.algebra, cartan, e.datum, options, &result));
    OK(chevbas_result_basis(result, &basis));
    chevbas_result_free(result);
    GIVES(CHEVBAS_OK, "", chevbas_verify_basis(e.algebra, basis, e.datum, options));
    if (from.p != 2) GIVES(CHEVBAS_NOT_CHEVALLEY_BASIS, "", chevbas_verify_basis(e.algebra, basis, e.datum, NULL));
    OK(chevbas_isomorphism(e.standard, e.standard_cartan, e.algebra, e.cartan, options, &map));
    OK(chevbas_algebra_change_basis(e.algebra, map, NULL, &image));
    CHECK(have_one_table(image, new_standard(e.field, from.name)));
    OK(chevbas_absolute_type(e.algebra, options, &datum));
    CHECK(is_named(datum, from.name));
    if (from.p) {
        OK(chevbas_splitting_degree(e.algebra, options, &degree));
        CHECK(degree == 1);
    }
    free_example(&e);
    chevbas_options_free(options);
    chevbas_matrix_free(cartan);
    chevbas_matrix_free(basis);
    chevbas_matrix_free(map);
}

/* Frees the matrix. */
static size_t rows_of(chevbas_matrix *matrix) {
    size_t rows;
    OK(chevbas_matrix_rows(matrix, &rows));
    chevbas_matrix_free(matrix);
    return rows;
}

#define DIMENSION_IS(wanted, function, algebra) \
    do {                                        \
        chevbas_matrix *found;                  \
        OK(function(algebra, NULL, &found));    \
        CHECK(rows_of(found) == (wanted));      \
    } while (0)

static void structure(uint64_t p, size_t k) {
    chevbas_field *field = new_field(p, k);
    chevbas_matrix *translations, *projection, *matrix;
    chevbas_algebra *affine = new_affine(field, &translations), *quotient;
    chevbas_root_datum *datum;
    chevbas_parts *summands;
    outputs out;
    char *text;
    context("the structure of an affine algebra, p = %llu", (unsigned long long)p);
    chevbas_field_free(field);
    OK(chevbas_describe(affine, NULL, &text));
    CHECK(strstr(text, "Levi subalgebra A1, radical of dimension 4, nilradical 3"));
    chevbas_string_free(text);
    DIMENSION_IS(4, chevbas_radical, affine);
    DIMENSION_IS(3, chevbas_nilradical, affine);
    DIMENSION_IS(1, chevbas_centre, affine);
    DIMENSION_IS(5, chevbas_derived_algebra, affine);
    DIMENSION_IS(3, chevbas_levi_subalgebra, affine);
    OK(chevbas_direct_summands(affine, NULL, &summands));
    OK(chevbas_algebra_quotient(affine, translations, NULL, &projection, &quotient));
    chevbas_algebra_free(affine);
    SIZE_IS(2, chevbas_parts_count, summands);
    chevbas_parts_free(summands);
    OK(chevbas_matrix_product(translations, projection, NULL, &matrix));
    blank(&out);
    OK(chevbas_matrix_entries(matrix, out.codes, 8, LENGTH(out.codes)));
    for (size_t i = 0; i < 2 * 5 * (p ? 1 : k); i++) CHECK(out.codes[i] == 0);
    CHECK(rows_of(matrix) == 2);
    chevbas_matrix_free(translations);
    chevbas_matrix_free(projection);
    OK(chevbas_absolute_type(quotient, NULL, &datum));
    chevbas_algebra_free(quotient);
    CHECK(is_named(datum, "A1sc+T2"));
}

/* In characteristic 3, G2 has psl(3) as an ideal and as the quotient. Each handle outlives the one it came from. */
static void composition_factors(void) {
    example e = new_example((recipe){3, 1, "G2", 2});
    chevbas_parts *series;
    chevbas_result *images[2];
    chevbas_matrix *matrix;
    chevbas_root_datum *datum;
    char *type;
    size_t degree, twist;
    context("composition factors");
    OK(chevbas_composition_series(e.algebra, NULL, &series));
    free_example(&e);
    SIZE_IS(LENGTH(images), chevbas_parts_count, series);
    for (size_t i = 0; i < LENGTH(images); i++) {
        OK(chevbas_parts_type(series, i, &type));
        OK(chevbas_parts_basis(series, i, &matrix));
        OK(chevbas_parts_centroid_degree(series, i, &degree));
        OK(chevbas_parts_twist(series, i, &twist));
        CHECK(is_string(type, "A2") && rows_of(matrix) == 7 && degree == 1 && twist == 1);
        OK(chevbas_parts_images(series, i, &images[i]));
    }
    chevbas_parts_free(series);
    for (size_t i = 0; i < LENGTH(images); i++) {
        OK(chevbas_result_basis(images[i], &matrix));
        OK(chevbas_result_root_datum(images[i], &datum));
        chevbas_result_free(images[i]);
        CHECK(rows_of(matrix) == 8 && is_named(datum, "A2sc"));
    }
}

static int32_t cancel(void *data, const char *stage, uint64_t step) {
    (void)data, (void)stage, (void)step;
    return 1;
}

static size_t nested_calls;

/* Succeeds, is cancelled and runs out of memory, all on the handles that the enclosing call is using. */
static int32_t call_the_library(void *data, const char *stage, uint64_t step) {
    chevbas_options *options = new_options(1);
    outputs out;
    (void)stage, (void)step;
    nested_calls++;
    ACCEPTED(compute(SOLVE, data, options, &out));
    OK(chevbas_options_set_callback(options, cancel, NULL));
    REFUSED(CHEVBAS_CANCELLED, "cancelled", compute(SOLVE, data, options, &out));
    OK(chevbas_options_set_callback(options, NULL, NULL));
    OK(chevbas_options_set_memory_limit(options, 1));
    REFUSED(CHEVBAS_OUT_OF_MEMORY, "memory limit", compute(SOLVE, data, options, &out));
    chevbas_options_free(options);
    return 0;
}

static void nested(void) {
    example e = new_example((recipe){7, 1, "G2", 2});
    chevbas_options *options = new_options(1);
    uint64_t expected = answer(SOLVE, &e, options);
    context("a callback that calls the library");
    OK(chevbas_options_set_callback(options, call_the_library, &e));
    CHECK(answer(SOLVE, &e, options) == expected);
    CHECK(nested_calls > 1);
    chevbas_options_free(options);
    free_example(&e);
}

/* The square root of 2 goes to minus the square of its fourth root. The larger field is freed first. */
static void extension_along_an_embedding(void) {
    example e = new_example((recipe){0, 2, "A1", 2});
    chevbas_field *quartic = new_field(0, 4);
    chevbas_matrix *image = new_matrix(quartic, 1, 1, "[0,0,-1,0]"), *entry = new_matrix(e.field, 1, 1, "[1,-3/4]");
    chevbas_matrix *extended, *basis;
    chevbas_algebra *algebra;
    char *text;
    context("extension along an embedding");
    chevbas_field_free(quartic);
    CHECK(!strcmp(e.p, "0") && !strcmp(e.modulus, "-2 0 1\n"));
    OK(chevbas_matrix_extend_along(entry, image, &extended));
    OK(chevbas_matrix_to_text(extended, &text));
    CHECK(!strcmp(text, "[1,0,3/4,0]\n"));
    OK(chevbas_matrix_extend_along(e.basis, image, &basis));
    OK(chevbas_algebra_extend_along(e.algebra, image, &algebra));
    chevbas_matrix_free(image);
    GIVES(CHEVBAS_OK, "", chevbas_verify_basis(algebra, basis, e.datum, NULL));
    chevbas_string_free(text);
    chevbas_algebra_free(algebra);
    chevbas_matrix_free(entry);
    chevbas_matrix_free(extended);
    chevbas_matrix_free(basis);
    free_example(&e);
}

/* The options copy their primes, and each field outlives the handle that it came from. */
static void forms_over_q(void) {
    chevbas_algebra *compact = new_compact(), *extended;
    chevbas_options *options = new_options(1);
    chevbas_field *splitting, *centroid;
    chevbas_parts *series;
    outputs out;
    char *name, *primes = repeated("2", " 1000003", 2);
    context("a compact form");
    OK(chevbas_options_set_primes(options, primes));
    free(primes);
    OK(chevbas_real_form(compact, options, &name));
    CHECK(is_string(name, "su(2)"));
    REFUSED(CHEVBAS_NOT_SPLIT, "su(2)", chevbas_chevalley_basis(compact, NULL, NULL, options, &out.result));
    OK(chevbas_splitting_field(compact, options, &splitting));
    OK(chevbas_algebra_extend_scalars(compact, splitting, &extended));
    OK(chevbas_composition_series(compact, options, &series));
    chevbas_algebra_free(compact);
    OK(chevbas_parts_centroid(series, 0, &centroid));
    chevbas_parts_free(series);
    SIZE_IS(2, chevbas_field_degree, splitting);
    SIZE_IS(1, chevbas_field_degree, centroid);
    ACCEPTED(chevbas_chevalley_basis(extended, NULL, NULL, options, &out.result));
    chevbas_algebra_free(extended);
    chevbas_field_free(splitting);
    chevbas_field_free(centroid);
    chevbas_options_free(options);
}

/* A word copies its letters, and outlives its result and its algebra. */
static void words(void) {
    example e = new_example((recipe){5, 1, "A2", 2});
    size_t roots[] = {1, 0}, read[3];
    chevbas_matrix *pair = new_matrix(e.field, 1, 2, "2 3"), *matrix, *value;
    chevbas_word *word, *normal, *weyl;
    char *text;
    context("words");
    OK(chevbas_word_new(e.result, 2, roots, pair, pair, roots, &word));
    roots[0] = 2;
    chevbas_matrix_free(pair);
    OK(chevbas_word_new_weyl(e.result, 1, roots, &weyl));
    OK(chevbas_word_value(word, NULL, &value));
    OK(chevbas_automorphism_word(e.result, value, NULL, &normal));
    free_example(&e);
    SIZE_IS(2, chevbas_word_length, word);
    OK(chevbas_word_roots(word, read, 2));
    CHECK(read[0] == 1 && read[1] == 0);
    OK(chevbas_word_roots(weyl, read, 3));
    CHECK(read[0] == 2 && read[1] == 5 && read[2] == 2);
    OK(chevbas_word_diagram(normal, read, 2));
    CHECK(read[0] == 1 && read[1] == 0);
    OK(chevbas_word_torus(word, &pair));
    OK(chevbas_word_scalars(word, &matrix));
    chevbas_word_free(word);
    CHECK(is_matrix(pair, "2 3\n"));
    CHECK(is_matrix(matrix, "2 3\n"));
    OK(chevbas_matrix_to_text(value, &text));
    OK(chevbas_word_value(normal, NULL, &matrix));
    CHECK(is_matrix(matrix, text));
    chevbas_string_free(text);
    chevbas_matrix_free(value);
    chevbas_word_free(normal);
    chevbas_word_free(weyl);
}

/* In the basis that is found, a twisted form has the table of the standard algebra. */
static void twisted_form(void) {
    chevbas_field *field = new_field(2, 2);
    chevbas_algebra *standard, *hidden = new_twisted(field, TWISTED_NAME, &standard), *changed;
    chevbas_matrix *basis;
    char *name;
    context("a twisted form");
    chevbas_algebra_free(standard);
    OK(chevbas_twisted_basis(hidden, NULL, &name, &basis));
    OK(chevbas_algebra_new_twisted(field, name, NULL, &standard));
    CHECK(is_string(name, TWISTED_NAME));
    chevbas_field_free(field);
    OK(chevbas_algebra_change_basis(hidden, basis, NULL, &changed));
    chevbas_algebra_free(hidden);
    CHECK(have_one_table(changed, standard));
    chevbas_matrix_free(basis);
}

static void run(void) {
    texts();
    fields_and_matrices();
    root_data();
    tables();
    algebras_of_matrices();
    disguised((recipe){2, 1, "B3ad", 2});
    disguised((recipe){3, 11, "A2ad", 2});
    disguised((recipe){LARGE_PRIME, 1, "A2sc", 2});
    disguised((recipe){0, 1, under_valgrind() ? "A1sc" : "A2sc", 2});
    disguised((recipe){0, 2, "A1sc", 2});
    disguised((recipe){WORD_PRIME, 2, "A1sc", 2});
    extension_along_an_embedding();
    structure(0, 1);
    structure(0, 2);
    structure(WORD_PRIME, 1);
    structure(5, 2);
    composition_factors();
    forms_over_q();
    words();
    twisted_form();
    nested();
}

int main(void) { return drive(run); }
