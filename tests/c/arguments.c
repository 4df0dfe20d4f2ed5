/* Gives every export bad arguments. Run it from the repository root, where it reads the header. */
#include "driver.h"

#define INVALID(cause, call) REFUSED(CHEVBAS_INVALID_ARGUMENT, cause, call)

static outputs out;
/* A2 over GF(9), and sl(3) as matrices. */
static example e;
static chevbas_result *result;
/* The composition series of the example: its centre, and psl(3). */
static chevbas_parts *parts;
static const int64_t a[] = {2, -1, -1, 2}, b[] = {1, 0, 0, 1};
static const int32_t signs[] = {-1};
static const size_t indices[] = {0, 1, 1};

/* The exports that have been tried, and in how many pointer positions. */
static struct {
    const char *name;
    int pointers;
} tried[200];
static size_t tried_count;

/* One call: the position that gets NULL, the positions seen so far, and the name of the required one that got it. */
static int hole, position;
static const char *missing;

static int is_hole(const char *required) {
    if (position++ != hole) return 0;
    missing = required;
    return 1;
}

static void judge(const char *function, chevbas_status status) {
    char cause[64];
    context("%s, NULL for %s", function, missing ? missing : "no required pointer");
    if (missing) {
        snprintf(cause, sizeof cause, "`%s` is NULL", missing);
        GIVES(CHEVBAS_INVALID_ARGUMENT, cause, status);
        CHECK(!WRITTEN(out));
    } else {
        GIVES(CHEVBAS_OK, "", status);
    }
    release(&out);
}

static void record(const char *function, int pointers) {
    tried[tried_count].name = function;
    tried[tried_count++].pointers = pointers;
}

/* TRY makes the call with NULL in each marked position in turn, and then with none. The arguments are evaluated in
 * no fixed order, but each mark is a function call, so they get distinct positions. */
#define NAMED(name, pointer) (is_hole(#name) ? NULL : (pointer))
#define NEED(pointer) NAMED(pointer, pointer)
#define MAYBE(pointer) (is_hole(NULL) ? NULL : (pointer))
#define OUT(member) NAMED(out, &out.member)
#define ARRAY(member) NAMED(out, out.member), LENGTH(out.member)
#define TRY(function, ...)                           \
    do {                                             \
        hole = 0;                                    \
        do {                                         \
            position = 0, missing = NULL;            \
            blank(&out);                             \
            judge(#function, function(__VA_ARGS__)); \
        } while (hole++ < position);                 \
        record(#function, position);                 \
    } while (0)
#define TRY_FREE(function) (function(NULL), record(#function, 1))
#define TRY_TEXT(function, ...) (CHECK(function(__VA_ARGS__) != NULL), record(#function, 0))

static int32_t go_on(void *data, const char *stage, uint64_t step) {
    (void)data, (void)stage, (void)step;
    return 0;
}

static void null_in_words(void) {
    const chevbas_word *word = e.linear_word;
    const chevbas_result *result = e.result;
    const chevbas_matrix *automorphism = e.automorphism, *cartan = e.moved_cartan;
    const size_t roots[] = {1, 0};
    chevbas_matrix *none = new_matrix(e.field, 1, 0, ""), *pair = new_matrix(e.field, 1, 2, "1 2");
    chevbas_options *options = new_options(1);
    /* Only a word with no letters can do without its scalars, and then it needs no roots either. */
    TRY(chevbas_word_new, NEED(result), 0, MAYBE(roots), MAYBE(none), MAYBE(pair), MAYBE(roots), OUT(word));
    INVALID("`roots` is NULL", chevbas_word_new(result, 2, NULL, pair, NULL, NULL, &out.word));
    INVALID("`scalars`", chevbas_word_new(result, 2, roots, NULL, NULL, NULL, &out.word));
    TRY(chevbas_word_new_weyl, NEED(result), 2, NEED(roots), OUT(word));
    TRY(chevbas_automorphism_word, NEED(result), NEED(automorphism), MAYBE(options), OUT(word));
    TRY(chevbas_conjugating_word, NEED(result), NEED(cartan), MAYBE(options), OUT(word));
    TRY(chevbas_word_length, NEED(word), OUT(size));
    TRY(chevbas_word_roots, NEED(word), ARRAY(sizes));
    TRY(chevbas_word_scalars, NEED(word), OUT(matrix));
    TRY(chevbas_word_torus, NEED(word), OUT(matrix));
    TRY(chevbas_word_diagram, NEED(word), ARRAY(sizes));
    TRY(chevbas_word_value, NEED(word), MAYBE(options), OUT(matrix));
    TRY(chevbas_word_matrix, NEED(word), MAYBE(options), OUT(matrix));
    TRY_FREE(chevbas_word_free);
    chevbas_matrix_free(none);
    chevbas_matrix_free(pair);
    chevbas_options_free(options);
}

static void null_in_each_position(void) {
    const chevbas_field *field = e.field;
    const chevbas_root_datum *datum = e.datum;
    const chevbas_algebra *algebra = e.linear, *first = e.algebra, *second = e.standard;
    const chevbas_matrix *matrix = e.change, *left = e.change, *right = e.basis, *basis = e.basis;
    const chevbas_matrix *generators = e.generators, *elements = e.elements, *ideal = e.change;
    const uint64_t modulus[] = {1, 0, 1};
    const uint8_t entries[] = {1, 2};
    const char *text = "1 2", *name = "G2", *p = "3";
    chevbas_matrix *table = new_matrix(field, 1, 1, "0"), *values = new_matrix(field, 1, 1, "1");
    chevbas_matrix *image = new_matrix(field, 1, 1, "3");
    chevbas_algebra *compact = new_compact();
    chevbas_options *options = new_options(1);

    TRY_TEXT(chevbas_status_name, -1);
    TRY_TEXT(chevbas_last_error_message, );
    TRY_TEXT(chevbas_version, );
    TRY_TEXT(chevbas_kernel_name, );
    TRY_FREE(chevbas_string_free);

    TRY(chevbas_options_new, OUT(options));
    TRY(chevbas_options_set_seed, NEED(options), 1);
    TRY(chevbas_options_set_threads, NEED(options), 1);
    TRY(chevbas_options_set_sign_convention, NEED(options), CHEVBAS_SIGNS_PAPER);
    TRY(chevbas_options_set_memory_limit, NEED(options), SIZE_MAX);
    TRY(chevbas_options_set_callback, NEED(options), MAYBE(go_on), MAYBE(&out));
    TRY(chevbas_options_set_primes, NEED(options), MAYBE("2 3"));
    TRY_FREE(chevbas_options_free);

    TRY(chevbas_field_new_finite, 3, 2, MAYBE(modulus), OUT(field));
    TRY(chevbas_field_new_rationals, OUT(field));
    TRY(chevbas_field_new_text, NEED(p), 2, MAYBE("1 0 1"), MAYBE(options), OUT(field));
    TRY(chevbas_field_to_text, NEED(field), OUT(text));
    TRY(chevbas_field_characteristic, NEED(field), OUT(codes[0]));
    TRY(chevbas_field_degree, NEED(field), OUT(size));
    TRY(chevbas_field_modulus, NEED(field), ARRAY(codes));
    TRY_FREE(chevbas_field_free);

    TRY(chevbas_matrix_new, NEED(field), 1, 2, NEED(entries), 1, OUT(matrix));
    TRY(chevbas_matrix_new_text, NEED(field), 1, 2, NEED(text), OUT(matrix));
    TRY(chevbas_matrix_new_random_basis, NEED(field), 3, MAYBE(options), OUT(matrix));
    TRY(chevbas_matrix_rows, NEED(matrix), OUT(size));
    TRY(chevbas_matrix_cols, NEED(matrix), OUT(size));
    TRY(chevbas_matrix_entries, NEED(matrix), OUT(codes), 8, 64);
    TRY(chevbas_matrix_to_text, NEED(matrix), OUT(text));
    TRY(chevbas_matrix_product, NEED(left), NEED(right), MAYBE(options), OUT(matrix));
    TRY(chevbas_matrix_inverse, NEED(matrix), MAYBE(options), OUT(matrix));
    TRY(chevbas_matrix_extend_scalars, NEED(matrix), NEED(field), OUT(matrix));
    TRY(chevbas_matrix_extend_along, NEED(matrix), NEED(image), OUT(matrix));
    TRY_FREE(chevbas_matrix_free);

    TRY(chevbas_root_datum_new, NEED(name), OUT(datum));
    TRY(chevbas_root_datum_new_from_matrices, 2, 2, NEED(a), NEED(b), OUT(datum));
    TRY(chevbas_root_datum_with_signs, NEED(datum), NEED(signs), 1, OUT(datum));
    TRY(chevbas_root_datum_name, NEED(datum), OUT(text));
    TRY(chevbas_root_datum_rank, NEED(datum), OUT(size));
    TRY(chevbas_root_datum_semisimple_rank, NEED(datum), OUT(size));
    TRY(chevbas_root_datum_root_count, NEED(datum), OUT(size));
    TRY(chevbas_root_datum_roots, NEED(datum), ARRAY(integers));
    TRY(chevbas_root_datum_coroots, NEED(datum), ARRAY(integers));
    TRY(chevbas_root_datum_root_coefficients, NEED(datum), ARRAY(integers));
    TRY(chevbas_root_datum_root_index, NEED(datum), NAMED(coefficients, b), 2, OUT(size));
    TRY(chevbas_root_datum_structure_constant, NEED(datum), 0, 1, OUT(constant));
    TRY(chevbas_root_datum_extraspecial_pairs, NEED(datum), ARRAY(sizes));
    TRY(chevbas_root_datum_component_count, NEED(datum), OUT(size));
    TRY(chevbas_root_datum_component, NEED(datum), 0, NAMED(letter, &out.letter), NAMED(rank, &out.size));
    TRY(chevbas_root_datum_nodes, NEED(datum), ARRAY(sizes));
    TRY_FREE(chevbas_root_datum_free);

    TRY(chevbas_algebra_new_dense, NEED(table), OUT(algebra));
    TRY(chevbas_algebra_new_sparse, 2, 1, NEED(indices), NEED(values), OUT(algebra));
    TRY(chevbas_algebra_new_chevalley, NEED(field), NEED(datum), MAYBE(options), OUT(algebra));
    TRY(chevbas_algebra_new_from_matrices, NEED(generators), 3, MAYBE(options), OUT(algebra));
    TRY(chevbas_algebra_subalgebra, NEED(algebra), NAMED(generators, basis), MAYBE(options), OUT(algebra));
    TRY(chevbas_algebra_change_basis, NEED(algebra), NEED(basis), MAYBE(options), OUT(algebra));
    TRY(chevbas_algebra_extend_scalars, NEED(algebra), NEED(field), OUT(algebra));
    TRY(chevbas_algebra_extend_along, NEED(algebra), NEED(image), OUT(algebra));
    TRY(chevbas_algebra_dimension, NEED(algebra), OUT(size));
    TRY(chevbas_algebra_table, NEED(algebra), OUT(matrix));
    TRY(chevbas_algebra_sparse_values, NEED(algebra), OUT(matrix));
    TRY(chevbas_algebra_sparse_indices, NEED(algebra), ARRAY(sizes));
    TRY(chevbas_algebra_bracket, NEED(algebra), NEED(left), NEED(right), MAYBE(options), OUT(matrix));
    TRY(chevbas_algebra_check_jacobi, NEED(algebra), MAYBE(options));
    TRY(chevbas_algebra_embedding, NEED(algebra), OUT(matrix));
    TRY(chevbas_algebra_coordinates, NEED(algebra), NEED(elements), MAYBE(options), OUT(matrix));
    TRY_FREE(chevbas_algebra_free);

    TRY(chevbas_result_basis, NEED(result), OUT(matrix));
    TRY(chevbas_result_embedded_basis, NEED(result), OUT(matrix));
    TRY(chevbas_result_root_datum, NEED(result), OUT(datum));
    TRY(chevbas_result_with_signs, NEED(result), NEED(signs), 1, OUT(result));
    TRY_FREE(chevbas_result_free);

    algebra = e.algebra;
    TRY(chevbas_chevalley_basis, NEED(algebra), MAYBE(e.cartan), MAYBE(datum), MAYBE(options), OUT(result));
    TRY(chevbas_result_new, NEED(algebra), NEED(basis), NEED(datum), MAYBE(options), OUT(result));
    TRY(chevbas_verify_basis, NEED(algebra), NEED(basis), NEED(datum), MAYBE(options));
    TRY(chevbas_isomorphism, NEED(first), MAYBE(e.cartan), NEED(second), MAYBE(e.standard_cartan), MAYBE(options),
        OUT(matrix));
    TRY(chevbas_split_cartan_subalgebra, NEED(algebra), MAYBE(options), OUT(matrix));
    TRY(chevbas_absolute_type, NEED(algebra), MAYBE(options), OUT(datum));
    TRY(chevbas_algebra_new_twisted, NEED(field), NEED(name), MAYBE(options), OUT(algebra));
    TRY(chevbas_twisted_basis, NEED(algebra), MAYBE(options), NAMED(name, &out.text), OUT(matrix));
    TRY(chevbas_splitting_degree, NEED(algebra), MAYBE(options), OUT(size));
    TRY(chevbas_real_form, NAMED(algebra, compact), MAYBE(options), OUT(text));
    TRY(chevbas_splitting_field, NAMED(algebra, compact), MAYBE(options), OUT(field));

    TRY(chevbas_describe, NEED(algebra), MAYBE(options), OUT(text));
    TRY(chevbas_radical, NEED(algebra), MAYBE(options), OUT(matrix));
    TRY(chevbas_nilradical, NEED(algebra), MAYBE(options), OUT(matrix));
    TRY(chevbas_centre, NEED(algebra), MAYBE(options), OUT(matrix));
    TRY(chevbas_derived_algebra, NEED(algebra), MAYBE(options), OUT(matrix));
    TRY(chevbas_levi_subalgebra, NAMED(algebra, e.affine), MAYBE(options), OUT(matrix));
    TRY(chevbas_algebra_quotient, NEED(algebra), NEED(ideal), MAYBE(options), NAMED(projection, &out.matrix),
        OUT(algebra));
    TRY(chevbas_direct_summands, NEED(algebra), MAYBE(options), OUT(parts));
    TRY(chevbas_composition_series, NEED(algebra), MAYBE(options), OUT(parts));

    TRY(chevbas_parts_count, NEED(parts), OUT(size));
    TRY(chevbas_parts_basis, NEED(parts), 1, OUT(matrix));
    TRY(chevbas_parts_type, NEED(parts), 1, OUT(text));
    TRY(chevbas_parts_centroid_degree, NEED(parts), 1, OUT(size));
    TRY(chevbas_parts_centroid, NEED(parts), 1, OUT(field));
    TRY(chevbas_parts_twist, NEED(parts), 1, OUT(size));
    TRY(chevbas_parts_images, NEED(parts), 1, OUT(result));
    TRY_FREE(chevbas_parts_free);

    chevbas_options_free(options);
    chevbas_matrix_free(table);
    chevbas_matrix_free(values);
    chevbas_matrix_free(image);
    chevbas_algebra_free(compact);
}

#define AS_CALL(name, call) #call,

static void check_declaration(const char *name, const char *parameters) {
    const char *const computations[] = {COMPUTATIONS(AS_CALL)};
    int pointers = strstr(parameters, "chevbas_callback ") != NULL, pointers_tried = -1, is_computation = 0;
    context("the declaration of %s", name);
    for (const char *c = parameters; *c; c++) pointers += c[0] == '*' && c[1] != '*';
    for (size_t i = 0; i < tried_count; i++)
        if (!strcmp(tried[i].name, name)) pointers_tried = tried[i].pointers;
    CHECK(pointers_tried == pointers);
    for (size_t i = 0; i < LENGTH(computations); i++)
        is_computation |= !strncmp(computations[i], name, strlen(name)) && computations[i][strlen(name)] == '(';
    CHECK(is_computation == (strstr(parameters, "const chevbas_options *") != NULL));
}

/* Every pointer of every declaration has been tried, and every call that takes options is in COMPUTATIONS. */
static void nothing_is_forgotten(void) {
    static char header[1 << 18];
    size_t declarations = 0;
    FILE *file = fopen("include/chevbas.h", "r");
    context("reading include/chevbas.h");
    if (!CHECK(file)) return;
    CHECK(fread(header, 1, sizeof header - 1, file) > 0 && feof(file));
    fclose(file);
    for (char *c = header; *c; c++) {
        char name[100], parameters[1000];
        if (!strncmp(c, "/*", 2)) c = strstr(c, "*/");
        if (strncmp(c, "chevbas_", 8) || sscanf(c, "%99[a-z0-9_](%999[^)]", name, parameters) != 2) continue;
        check_declaration(name, parameters);
        declarations++;
    }
    CHECK(declarations == tried_count);
}

/* The last arguments of `function` are an array of `type`, of which `needed` entries are written, and its length. */
#define TRY_ARRAY(function, handle, type, member, needed)                                        \
    do {                                                                                         \
        context(#function);                                                                      \
        INVALID("are needed", function(handle, out.member, 0));                                  \
        INVALID("are needed", function(handle, out.member, (needed) - 1));                       \
        INVALID("not aligned", function(handle, (type *)((uintptr_t)out.member + 1), (needed))); \
        ACCEPTED(function(handle, out.member, (needed)));                                        \
        GIVES(CHEVBAS_OK, "", function(handle, out.member, SIZE_MAX));                           \
        CHECK(WRITTEN(out.member[(needed) - 1]) && !WRITTEN(out.member[needed]));                \
    } while (0)
#define MISALIGNED(type) ((const type *)((uintptr_t)a + 1))

static void arrays(void) {
    chevbas_field *rationals = new_field(0, 1);
    chevbas_algebra *sl2 = new_standard(e.field, "A1");
    chevbas_matrix *wide = new_matrix(rationals, 1, 3, "1 2 128"), *fraction = new_matrix(rationals, 1, 2, "1 1/2");
    TRY_ARRAY(chevbas_field_modulus, e.field, uint64_t, codes, 3);
    TRY_ARRAY(chevbas_root_datum_roots, e.datum, int64_t, integers, 12);
    TRY_ARRAY(chevbas_root_datum_coroots, e.datum, int64_t, integers, 12);
    TRY_ARRAY(chevbas_root_datum_root_coefficients, e.datum, int64_t, integers, 12);
    TRY_ARRAY(chevbas_root_datum_extraspecial_pairs, e.datum, size_t, sizes, 2);
    TRY_ARRAY(chevbas_root_datum_nodes, e.datum, size_t, sizes, 2);
    TRY_ARRAY(chevbas_algebra_sparse_indices, sl2, size_t, sizes, 18);
    TRY_ARRAY(chevbas_word_roots, e.word, size_t, sizes, 3);
    TRY_ARRAY(chevbas_word_diagram, e.word, size_t, sizes, 2);

    context("entries");
    INVALID("3 are needed", chevbas_matrix_entries(wide, out.codes, 8, 2));
    INVALID("entry 2", chevbas_matrix_entries(wide, out.codes, 1, 3));
    INVALID("entry 1", chevbas_matrix_entries(fraction, out.codes, 8, 2));
    GIVES(CHEVBAS_OK, "", chevbas_matrix_entries(wide, (char *)out.codes + 1, 8, SIZE_MAX));
    CHECK(WRITTEN(out.codes[3]) && !WRITTEN(out.codes[4]));
    ACCEPTED(chevbas_matrix_new(rationals, 1, 2, MISALIGNED(void), 8, &out.matrix));
    for (size_t width = 0; width < 17; width += 3) {
        INVALID("width", chevbas_matrix_entries(wide, out.codes, width, 3));
        INVALID("width", chevbas_matrix_new(rationals, 1, 1, a, width, &out.matrix));
    }

    context("input arrays");
    INVALID("`modulus` is not aligned", chevbas_field_new_finite(3, 2, MISALIGNED(uint64_t), &out.field));
    INVALID("`a` is not aligned", chevbas_root_datum_new_from_matrices(1, 1, MISALIGNED(int64_t), b, &out.datum));
    INVALID("`b` is not aligned", chevbas_root_datum_new_from_matrices(1, 1, a, MISALIGNED(int64_t), &out.datum));
    INVALID("`signs` is not aligned", chevbas_root_datum_with_signs(e.datum, MISALIGNED(int32_t), 1, &out.datum));
    INVALID("`signs` is not aligned", chevbas_result_with_signs(result, MISALIGNED(int32_t), 1, &out.result));
    INVALID("`indices` is not aligned", chevbas_algebra_new_sparse(2, 2, MISALIGNED(size_t), fraction, &out.algebra));
    INVALID("`roots` is not aligned", chevbas_word_new(result, 1, MISALIGNED(size_t), NULL, NULL, NULL, &out.word));
    INVALID("`diagram` is not aligned", chevbas_word_new(result, 0, NULL, NULL, NULL, MISALIGNED(size_t), &out.word));
    INVALID("`roots` is not aligned", chevbas_word_new_weyl(result, 1, MISALIGNED(size_t), &out.word));
    ACCEPTED(chevbas_matrix_new(rationals, 0, 5, NULL, 1, &out.matrix));
    ACCEPTED(chevbas_root_datum_new_from_matrices(0, 3, NULL, NULL, &out.datum));

    chevbas_matrix_free(wide);
    chevbas_matrix_free(fraction);
    chevbas_algebra_free(sl2);
    chevbas_field_free(rationals);
}

static void shapes_and_values(void) {
    const uint64_t reducible[] = {2, 0, 1};
    const uint8_t nine = 9;
    const int32_t zero = 0;
    chevbas_matrix *one = new_matrix(e.field, 1, 1, "1");
    chevbas_options *options = new_options(1);
    context("shapes and values");
    INVALID("convention 2", chevbas_options_set_sign_convention(options, 2));
    INVALID("prime", chevbas_field_new_finite(91, 1, NULL, &out.field));
    INVALID("prime", chevbas_field_new_finite(0, 1, NULL, &out.field));
    INVALID("degree", chevbas_field_new_finite(3, 0, NULL, &out.field));
    INVALID("reducible", chevbas_field_new_finite(3, 2, reducible, &out.field));
    INVALID("entry 0", chevbas_matrix_new(e.field, 1, 1, &nine, 1, &out.matrix));
    INVALID("too few", chevbas_matrix_new_text(e.field, 1 << 16, 1 << 16, "1", &out.matrix));
    INVALID("too many", chevbas_matrix_new_text(e.field, 0, 0, "1", &out.matrix));
    INVALID("UTF-8", chevbas_matrix_new_text(e.field, 1, 1, "\xff", &out.matrix));
    INVALID("columns", chevbas_matrix_product(e.change, e.cartan, NULL, &out.matrix));
    INVALID("no inverse", chevbas_matrix_inverse(e.cartan, NULL, &out.matrix));
    INVALID("cannot read", chevbas_root_datum_new("", &out.datum));
    INVALID("cannot read", chevbas_root_datum_new("E\xff", &out.datum));
    INVALID("more than the rank", chevbas_root_datum_new_from_matrices(SIZE_MAX, 2, a, b, &out.datum));
    INVALID("Cartan matrix", chevbas_root_datum_new_from_matrices(2, 2, b, b, &out.datum));
    INVALID("extraspecial", chevbas_root_datum_with_signs(e.datum, signs, 0, &out.datum));
    INVALID("extraspecial", chevbas_result_with_signs(result, signs, 0, &out.result));
    INVALID("not 1 or -1", chevbas_root_datum_with_signs(e.datum, &zero, 1, &out.datum));
    INVALID("no root 6", chevbas_root_datum_structure_constant(e.datum, 6, 0, &out.constant));
    INVALID("no root", chevbas_root_datum_structure_constant(e.datum, 0, SIZE_MAX, &out.constant));
    INVALID("no component 1", chevbas_root_datum_component(e.datum, 1, &out.letter, &out.size));
    INVALID("rows", chevbas_algebra_new_dense(e.change, &out.algebra));
    INVALID("`count` is 1000000", chevbas_algebra_new_sparse(2, 1000000, indices, one, &out.algebra));
    INVALID("index 1", chevbas_algebra_new_sparse(1, 1, indices, one, &out.algebra));
    INVALID("9", chevbas_algebra_new_from_matrices(e.generators, 4, NULL, &out.algebra));
    INVALID("dimension 8", chevbas_algebra_subalgebra(e.algebra, one, NULL, &out.algebra));
    INVALID("basis", chevbas_algebra_change_basis(e.algebra, e.cartan, NULL, &out.algebra));
    INVALID("rows", chevbas_algebra_bracket(e.algebra, e.change, e.cartan, NULL, &out.matrix));
    INVALID("`right`", chevbas_algebra_bracket(e.algebra, e.change, e.elements, NULL, &out.matrix));
    INVALID("neither", chevbas_algebra_embedding(e.standard, &out.matrix));
    INVALID("neither", chevbas_algebra_coordinates(e.standard, e.change, NULL, &out.matrix));
    INVALID("9", chevbas_algebra_coordinates(e.linear, one, NULL, &out.matrix));
    INVALID("dimension 8", chevbas_chevalley_basis(e.algebra, one, NULL, NULL, &out.result));
    INVALID("dimension 8", chevbas_isomorphism(e.algebra, e.cartan, e.standard, one, NULL, &out.matrix));
    INVALID("basis", chevbas_verify_basis(e.algebra, e.cartan, e.datum, NULL));
    chevbas_options_free(options);
    chevbas_matrix_free(one);
}

static void ideals_and_parts(void) {
    const size_t beyond[] = {2, SIZE_MAX};
    chevbas_parts *summands;
    context("ideals and parts");
    INVALID("ideal", chevbas_algebra_quotient(e.algebra, e.cartan, NULL, &out.matrix, &out.algebra));
    INVALID("dimension 8", chevbas_algebra_quotient(e.algebra, e.translations, NULL, &out.matrix, &out.algebra));
    REFUSED(CHEVBAS_NO_LEVI_SUBALGEBRA, "radical", chevbas_levi_subalgebra(e.algebra, NULL, &out.matrix));
    for (size_t i = 0; i < LENGTH(beyond); i++) {
        INVALID("no part", chevbas_parts_basis(parts, beyond[i], &out.matrix));
        INVALID("no part", chevbas_parts_type(parts, beyond[i], &out.text));
        INVALID("no part", chevbas_parts_centroid_degree(parts, beyond[i], &out.size));
        INVALID("no part", chevbas_parts_centroid(parts, beyond[i], &out.field));
        INVALID("no part", chevbas_parts_twist(parts, beyond[i], &out.size));
        INVALID("no part", chevbas_parts_images(parts, beyond[i], &out.result));
    }
    INVALID("abelian", chevbas_parts_images(parts, 0, &out.result));
    OK(chevbas_direct_summands(e.algebra, NULL, &summands));
    INVALID("summand", chevbas_parts_type(summands, 0, &out.text));
    INVALID("summand", chevbas_parts_centroid_degree(summands, 0, &out.size));
    INVALID("summand", chevbas_parts_centroid(summands, 0, &out.field));
    INVALID("summand", chevbas_parts_twist(summands, 0, &out.size));
    INVALID("summand", chevbas_parts_images(summands, 0, &out.result));
    chevbas_parts_free(summands);
}

/* [b0, b1] = b1 and [b1, b2] = b0 break the Jacobi identity. */
static void no_lie_algebra(void) {
    const size_t places[] = {0, 1, 1, 1, 2, 0};
    example bad = {.recipe = {3, 2, "no Lie algebra", 0}};
    chevbas_matrix *values = new_matrix(e.field, 1, 2, "1 1");
    OK(chevbas_algebra_new_sparse(3, 2, places, values, &bad.affine));
    bad.translations = new_last_rows(e.field, 3, 3);
    for (int which = DESCRIBE; which <= SERIES; which++) {
        computation_context(which, &bad, "dimension", 3);
        REFUSED(CHEVBAS_NOT_LIE_ALGEBRA, "Jacobi", compute(which, &bad, NULL, &out));
    }
    REFUSED(CHEVBAS_NOT_LIE_ALGEBRA, "Jacobi", chevbas_twisted_basis(bad.affine, NULL, &out.text, &out.matrix));
    chevbas_matrix_free(values);
    free_example(&bad);
}

/* Every argument has the right shape, so only its field is at fault. This frees `other`. */
static void mixed_fields(chevbas_field *other, const char *cause) {
    chevbas_algebra *algebra = new_standard(other, "A2");
    chevbas_matrix *square = new_last_rows(other, 8, 8), *cartan = new_last_rows(other, 2, 8);
    chevbas_matrix *elements = new_sl_generators(other, 3);
    context("mixed fields: %s", cause);
    INVALID(cause, chevbas_matrix_product(e.change, square, NULL, &out.matrix));
    INVALID(cause, chevbas_algebra_subalgebra(e.algebra, square, NULL, &out.algebra));
    INVALID(cause, chevbas_algebra_change_basis(e.algebra, square, NULL, &out.algebra));
    INVALID(cause, chevbas_algebra_bracket(e.algebra, square, e.change, NULL, &out.matrix));
    INVALID(cause, chevbas_algebra_bracket(e.algebra, e.change, square, NULL, &out.matrix));
    INVALID(cause, chevbas_algebra_coordinates(e.linear, elements, NULL, &out.matrix));
    INVALID(cause, chevbas_chevalley_basis(e.standard, cartan, e.datum, NULL, &out.result));
    INVALID(cause, chevbas_algebra_quotient(e.algebra, square, NULL, &out.matrix, &out.algebra));
    INVALID(cause, chevbas_verify_basis(e.standard, square, e.datum, NULL));
    INVALID(cause, chevbas_isomorphism(e.standard, NULL, algebra, NULL, NULL, &out.matrix));
    INVALID(cause, chevbas_isomorphism(e.standard, cartan, e.standard, NULL, NULL, &out.matrix));
    INVALID(cause, chevbas_isomorphism(e.standard, NULL, e.standard, cartan, NULL, &out.matrix));
    INVALID(cause, chevbas_word_new(e.result, 0, NULL, cartan, NULL, NULL, &out.word));
    INVALID(cause, chevbas_word_new(e.result, 0, NULL, NULL, cartan, NULL, &out.word));
    INVALID(cause, chevbas_automorphism_word(e.result, square, NULL, &out.word));
    INVALID(cause, chevbas_conjugating_word(e.result, cartan, NULL, &out.word));
    if (!strstr(cause, "modulus")) {
        INVALID("subfield", chevbas_matrix_extend_scalars(e.change, other, &out.matrix));
        INVALID("subfield", chevbas_algebra_extend_scalars(e.algebra, other, &out.algebra));
    }
    chevbas_matrix_free(square);
    chevbas_matrix_free(cartan);
    chevbas_matrix_free(elements);
    chevbas_algebra_free(algebra);
    chevbas_field_free(other);
}

static void number_fields(void) {
    chevbas_field *quadratic = new_field(0, 2), *quartic = new_field(0, 4);
    chevbas_matrix *root = new_matrix(quadratic, 1, 1, "[0,1]"), *other = new_matrix(quartic, 1, 1, "[0,1,0,0]");
    chevbas_algebra *sl2 = new_standard(quadratic, "A1");
    context("number fields");
    INVALID("reducible", chevbas_field_new_text("0", 4, "4 0 0 0 1", NULL, &out.field));
    INVALID("no default", chevbas_field_new_text("0", 2, NULL, NULL, &out.field));
    INVALID("degree", chevbas_field_new_text("0", 0, "1", NULL, &out.field));
    INVALID("", chevbas_field_new_text("0", 2, "1 1 0", NULL, &out.field));
    INVALID("too few", chevbas_field_new_text("0", 2, "1 1", NULL, &out.field));
    INVALID("`modulus`", chevbas_field_new_text("0", 2, "x^2+1", NULL, &out.field));
    INVALID("chevbas_field_to_text", chevbas_field_modulus(quadratic, out.codes, 3));
    INVALID("too few", chevbas_matrix_new_text(quadratic, 1, 1, "1", &out.matrix));
    INVALID("2 are needed", chevbas_matrix_entries(root, out.codes, 8, 1));
    INVALID("extend_along", chevbas_matrix_extend_scalars(root, quartic, &out.matrix));
    INVALID("root", chevbas_matrix_extend_along(root, other, &out.matrix));
    INVALID("root", chevbas_algebra_extend_along(sl2, other, &out.algebra));
    INVALID("1 x 1", chevbas_matrix_extend_along(e.change, e.change, &out.matrix));
    REFUSED(CHEVBAS_UNSUPPORTED, "", chevbas_splitting_degree(sl2, NULL, &out.size));
    chevbas_algebra_free(sl2);
    chevbas_matrix_free(root);
    chevbas_matrix_free(other);
    chevbas_field_free(quadratic);
    chevbas_field_free(quartic);
}

/* 618970019642690137449562111 is the prime 2^89 - 1. */
static void large_fields(void) {
    const uint64_t order[] = {UINT64_MAX, (UINT64_C(1) << 25) - 1};
    chevbas_field *field;
    chevbas_matrix *last;
    context("large fields");
    INVALID("prime", chevbas_field_new_text("618970019642690137449562113", 1, NULL, NULL, &out.field));
    INVALID("prime", chevbas_field_new_text("-7", 1, NULL, NULL, &out.field));
    INVALID("reducible", chevbas_field_new_text("618970019642690137449562111", 2, "-1 0 1", NULL, &out.field));
    INVALID("not an integer", chevbas_field_new_text("7", 2, "1/2 0 1", NULL, &out.field));
    OK(chevbas_field_new_text("618970019642690137449562111", 1, NULL, NULL, &field));
    last = new_matrix(field, 1, 1, "-1");
    INVALID("64 bits", chevbas_field_characteristic(field, out.codes));
    INVALID("64 bits", chevbas_field_modulus(field, out.codes, 2));
    INVALID("entry 0", chevbas_matrix_entries(last, out.codes, 8, 1));
    INVALID("width", chevbas_matrix_entries(last, out.codes, 12, 1));
    INVALID("entry 0", chevbas_matrix_new(field, 1, 1, order, 16, &out.matrix));
    OK(chevbas_matrix_entries(last, out.codes, 16, 1));
    CHECK(out.codes[0] == order[0] - 1 && out.codes[1] == order[1] && !WRITTEN(out.codes[2]));
    chevbas_matrix_free(last);
    chevbas_field_free(field);
}

static void forms_over_q(void) {
    static const char *const not_primes[] = {"1", "0", "-7", "3/2", "2.5", "5 seven"};
    chevbas_options *options = new_options(1);
    chevbas_field *rationals = new_field(0, 1);
    chevbas_matrix *translations;
    chevbas_algebra *affine = new_affine(rationals, &translations);
    for (size_t i = 0; i < LENGTH(not_primes); i++) {
        context("the primes %s", not_primes[i]);
        INVALID("", chevbas_options_set_primes(options, not_primes[i]));
    }
    context("forms over Q");
    REFUSED(CHEVBAS_UNSUPPORTED, "Q", chevbas_real_form(e.algebra, NULL, &out.text));
    REFUSED(CHEVBAS_UNSUPPORTED, "Q", chevbas_splitting_field(e.algebra, NULL, &out.field));
    REFUSED(CHEVBAS_NOT_RECOGNISED, "", chevbas_real_form(affine, NULL, &out.text));
    REFUSED(CHEVBAS_NOT_RECOGNISED, "", chevbas_splitting_field(affine, NULL, &out.field));
    chevbas_algebra_free(affine);
    chevbas_matrix_free(translations);
    chevbas_field_free(rationals);
    chevbas_options_free(options);
}

static void words(void) {
    const size_t beyond[] = {0, SIZE_MAX}, twice[] = {1, 1};
    chevbas_matrix *pair = new_matrix(e.field, 1, 2, "1 0");
    chevbas_result *images;
    context("words");
    INVALID("6 roots", chevbas_word_new(e.result, 2, beyond, pair, NULL, NULL, &out.word));
    INVALID("6 roots", chevbas_word_new_weyl(e.result, 2, beyond, &out.word));
    INVALID("`count` is 1", chevbas_word_new(e.result, 1, twice, pair, NULL, NULL, &out.word));
    INVALID("is zero", chevbas_word_new(e.result, 0, NULL, NULL, pair, NULL, &out.word));
    INVALID("2 simple roots", chevbas_word_new(e.result, 0, NULL, NULL, e.change, NULL, &out.word));
    INVALID("no symmetry", chevbas_word_new(e.result, 0, NULL, NULL, NULL, beyond, &out.word));
    INVALID("no symmetry", chevbas_word_new(e.result, 0, NULL, NULL, NULL, twice, &out.word));
    INVALID("2 x 8", chevbas_automorphism_word(e.result, e.cartan, NULL, &out.word));
    INVALID("bracket", chevbas_automorphism_word(e.result, e.change, NULL, &out.word));
    INVALID("dimension 8", chevbas_conjugating_word(e.result, pair, NULL, &out.word));
    REFUSED(CHEVBAS_NOT_CARTAN, "not abelian", chevbas_conjugating_word(e.result, e.change, NULL, &out.word));
    INVALID("not made from matrices", chevbas_word_matrix(e.word, NULL, &out.matrix));
    context("a word for the images in psl(3)");
    OK(chevbas_parts_images(parts, 1, &images));
    INVALID("no basis", chevbas_word_new_weyl(images, 2, twice, &out.word));
    chevbas_result_free(images);
    chevbas_matrix_free(pair);
}

static void twisted_forms(void) {
    static const char *const not_names[] = {"", "2", "2A1", "4A2", "2A2+", "A1(q^0)", "A1(q^", "3D4(1)", "2A\xff"};
    chevbas_field *rationals = new_field(0, 1);
    chevbas_algebra *compact = new_compact();
    for (size_t i = 0; i < LENGTH(not_names); i++) {
        context("the twisted name %s", not_names[i]);
        INVALID("", chevbas_algebra_new_twisted(e.field, not_names[i], NULL, &out.algebra));
    }
    context("twisted forms");
    INVALID("finite field", chevbas_algebra_new_twisted(rationals, "2A2", NULL, &out.algebra));
    REFUSED(CHEVBAS_UNSUPPORTED, "finite", chevbas_twisted_basis(compact, NULL, &out.text, &out.matrix));
    REFUSED(CHEVBAS_NOT_RECOGNISED, "", chevbas_twisted_basis(e.affine, NULL, &out.text, &out.matrix));
    chevbas_algebra_free(compact);
    chevbas_field_free(rationals);
}

static void run(void) {
    const uint64_t not_conway[] = {1, 0, 1};
    chevbas_field *twin;
    e = new_example((recipe){3, 2, "A2", 3});
    OK(chevbas_chevalley_basis(e.linear, NULL, e.datum, NULL, &result));
    OK(chevbas_composition_series(e.algebra, NULL, &parts));
    null_in_each_position();
    null_in_words();
    nothing_is_forgotten();
    arrays();
    shapes_and_values();
    number_fields();
    large_fields();
    ideals_and_parts();
    forms_over_q();
    words();
    twisted_forms();
    no_lie_algebra();
    OK(chevbas_field_new_finite(3, 2, not_conway, &twin));
    mixed_fields(twin, "with another modulus");
    mixed_fields(new_field(3, 1), "is over GF(3),");
    mixed_fields(new_field(65537, 1), "is over GF(65537),");
    mixed_fields(new_field(LARGE_PRIME, 1), "is over GF(2305843009213693951),");
    mixed_fields(new_field(0, 1), "is over Q,");
    mixed_fields(new_field(WORD_PRIME, 1), "is over GF(18446744073709551557),");
    chevbas_result_free(result);
    chevbas_parts_free(parts);
    free_example(&e);
}

int main(void) { return drive(run); }
