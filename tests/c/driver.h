/* What the C drivers share: checks, supervised child processes, examples, and the calls that take options. */
#ifndef DRIVER_H
#define DRIVER_H

#define _GNU_SOURCE
#include <chevbas.h>
#include <signal.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/wait.h>
#include <unistd.h>
#ifdef __GLIBC__
#include <malloc.h>
#endif

#define LENGTH(array) (sizeof(array) / sizeof *(array))
#define MIB ((size_t)1 << 20)
#define LARGE_PRIME UINT64_C(2305843009213693951)
/* 2^64 - 59, whose fields are large in the sense of the header. */
#define WORD_PRIME UINT64_C(18446744073709551557)

/* Checks. Only the main thread of a process counts them. */

/* In shared memory, so that the checks of child processes count. */
static struct tally {
    int passed, failed;
    char context[200];
} *tally;
static int report;

/* Names the case that any failures from now on belong to. */
static inline void context(const char *format, ...) {
    va_list values;
    va_start(values, format);
    vsnprintf(tally->context, sizeof tally->context, format, values);
    va_end(values);
}

static inline int check(int holds, const char *file, int line, const char *format, ...) {
    va_list values;
    if (holds) return ++tally->passed;
    tally->failed++;
    dprintf(report, "FAILED %s:%d [%s] ", file, line, tally->context);
    va_start(values, format);
    vdprintf(report, format, values);
    va_end(values);
    dprintf(report, "\n");
    return 0;
}

static inline int check_status(chevbas_status found, chevbas_status wanted, const char *cause, const char *file,
                               int line) {
    const char *message = found == CHEVBAS_OK ? "" : chevbas_last_error_message();
    return check(found == wanted && strstr(message, cause), file, line, "wanted %s \"%s\", found %s \"%.300s\"",
                 chevbas_status_name(wanted), cause, chevbas_status_name(found), message);
}

static inline void require_ok(chevbas_status status, const char *file, int line) {
    if (status != CHEVBAS_OK && !check_status(status, CHEVBAS_OK, "", file, line)) _exit(EXIT_FAILURE);
}

#define CHECK(condition) check(!!(condition), __FILE__, __LINE__, "%s", #condition)
/* The call gives this status, with a message that contains `cause`. */
#define GIVES(status, cause, call) check_status(call, status, cause, __FILE__, __LINE__)
/* A step without which the process cannot go on. */
#define OK(call) require_ok(call, __FILE__, __LINE__)

/* The process. */

static inline int under_valgrind(void) {
    const char *preload = getenv("LD_PRELOAD");
    return preload && strstr(preload, "vgpreload");
}

/* A number from /proc/self/status, or 0 on a system that has none. */
static inline size_t process_status(const char *key) {
    char line[256];
    size_t value = 0;
    FILE *file = fopen("/proc/self/status", "r");
    if (!file) return 0;
    while (fgets(line, sizeof line, file))
        if (!strncmp(line, key, strlen(key))) value = strtoul(line + strlen(key), NULL, 10);
    fclose(file);
    return value;
}

/* The kernel may list a thread for a moment after it has been joined. */
static inline int is_only_thread(void) {
    for (int tries = 0; tries < 2000 && process_status("Threads:") > 1; tries++) usleep(1000);
    return process_status("Threads:") <= 1;
}

static inline uint32_t handled_signals(void) {
    uint32_t handled = 0;
    struct sigaction action;
    for (int number = 1; number < 32; number++)
        if (!sigaction(number, NULL, &action) && action.sa_handler != SIG_DFL) handled |= UINT32_C(1) << number;
    return handled;
}

/* Valgrind finds every leak in the small cases. This finds large leaks in the cases that it is too slow for. The
 * allocator counts its caches as in use, hence the slack. */
#define HEAP_SLACK (MIB / 2)
static inline size_t heap_in_use(void) {
#if defined __GLIBC__ && (__GLIBC__ > 2 || __GLIBC_MINOR__ >= 33)
    struct mallinfo2 heap = mallinfo2();
    return heap.uordblks + heap.hblkhd;
#else
    return 0;
#endif
}

/* Runs `body` in a child, which must not crash, hang, print, or leave a thread or a signal handler behind. */
static inline void in_child(void (*body)(void)) {
    enum { SECONDS_THAT_MEAN_A_HANG = 600 };
    char printed[400] = "";
    int status = -1;
    FILE *capture = tmpfile();
    pid_t child = capture ? fork() : -1;
    if (child == 0) {
        uint32_t handled = handled_signals();
        dup2(fileno(capture), STDOUT_FILENO);
        dup2(fileno(capture), STDERR_FILENO);
        fclose(capture);
        alarm(SECONDS_THAT_MEAN_A_HANG);
        body();
        CHECK(handled_signals() == handled);
        CHECK(is_only_thread());
        exit(EXIT_SUCCESS);
    }
    if (child < 0 || waitpid(child, &status, 0) != child) abort();
    check(status == 0, __FILE__, __LINE__, "the child ended with %s %d", WIFSIGNALED(status) ? "signal" : "status",
          WIFSIGNALED(status) ? WTERMSIG(status) : WEXITSTATUS(status));
    check(pread(fileno(capture), printed, sizeof printed - 1, 0) == 0, __FILE__, __LINE__, "printed: %s", printed);
    fclose(capture);
}

/* The whole of a driver's `main`. */
static inline int drive(void (*body)(void)) {
    tally = mmap(NULL, sizeof *tally, PROT_READ | PROT_WRITE, MAP_SHARED | MAP_ANONYMOUS, -1, 0);
    if (tally == MAP_FAILED) abort();
    report = dup(STDOUT_FILENO);
    in_child(body);
    printf("%d passed, %d failed\n", tally->passed, tally->failed);
    return tally->failed ? EXIT_FAILURE : EXIT_SUCCESS;
}

/* Outputs. */

/* A place for every kind of output. `blank` fills it with a pattern, which shows what a call has written. */
typedef struct {
    chevbas_field *field;
    chevbas_matrix *matrix;
    chevbas_root_datum *datum;
    chevbas_algebra *algebra;
    chevbas_result *result;
    chevbas_parts *parts;
    chevbas_word *word;
    chevbas_options *options;
    char *text;
    size_t size, sizes[256];
    uint64_t codes[64];
    int64_t integers[64];
    int32_t constant;
    char letter;
} outputs;

static inline void blank(outputs *out) { memset(out, 0xA5, sizeof *out); }

static inline int is_blank(const void *place, size_t bytes) {
    const unsigned char *byte = place;
    return byte[0] == 0xA5 && !memcmp(byte, byte + 1, bytes - 1);
}

#define WRITTEN(place) (!is_blank(&(place), sizeof(place)))

/* Frees what has been written, and blanks the outputs. */
static inline void release(outputs *out) {
    if (WRITTEN(out->field)) chevbas_field_free(out->field);
    if (WRITTEN(out->matrix)) chevbas_matrix_free(out->matrix);
    if (WRITTEN(out->datum)) chevbas_root_datum_free(out->datum);
    if (WRITTEN(out->algebra)) chevbas_algebra_free(out->algebra);
    if (WRITTEN(out->result)) chevbas_result_free(out->result);
    if (WRITTEN(out->parts)) chevbas_parts_free(out->parts);
    if (WRITTEN(out->word)) chevbas_word_free(out->word);
    if (WRITTEN(out->options)) chevbas_options_free(out->options);
    if (WRITTEN(out->text)) chevbas_string_free(out->text);
    blank(out);
}

/* The call is refused, and leaves the variable `out` alone. */
#define REFUSED(status, cause, call) (blank(&out), GIVES(status, cause, call), CHECK(!WRITTEN(out)), release(&out))
#define ACCEPTED(call) (blank(&out), GIVES(CHEVBAS_OK, "", call), release(&out))

/* These two add to a hash, and free what they add. */
static inline uint64_t with_text(uint64_t hash, char *text) {
    for (const char *c = text; *c; c++) hash = (hash ^ (unsigned char)*c) * UINT64_C(0x100000001b3);
    chevbas_string_free(text);
    return hash;
}

static inline uint64_t with_matrix(uint64_t hash, chevbas_matrix *matrix) {
    char *text;
    OK(chevbas_matrix_to_text(matrix, &text));
    chevbas_matrix_free(matrix);
    return with_text(hash, text);
}

/* A hash of the answer to one call, which is released. */
static inline uint64_t digest(outputs *out) {
    uint64_t hash = out->size;
    size_t parts = 0;
    chevbas_matrix *matrix;
    char *text;
    if (WRITTEN(out->field)) OK(chevbas_field_to_text(out->field, &text)), hash = with_text(hash, text);
    if (WRITTEN(out->result)) OK(chevbas_result_basis(out->result, &matrix)), hash = with_matrix(hash, matrix);
    if (WRITTEN(out->algebra))
        OK(chevbas_algebra_sparse_values(out->algebra, &matrix)), hash = with_matrix(hash, matrix);
    if (WRITTEN(out->matrix)) OK(chevbas_matrix_to_text(out->matrix, &text)), hash = with_text(hash, text);
    if (WRITTEN(out->datum)) OK(chevbas_root_datum_name(out->datum, &text)), hash = with_text(hash, text);
    if (WRITTEN(out->word)) OK(chevbas_word_scalars(out->word, &matrix)), hash = with_matrix(hash, matrix);
    if (WRITTEN(out->parts)) OK(chevbas_parts_count(out->parts, &parts));
    for (size_t i = 0; i < parts; i++)
        OK(chevbas_parts_basis(out->parts, i, &matrix)), hash = with_matrix(hash, matrix);
    if (WRITTEN(out->text)) hash = with_text(hash, out->text), out->text = NULL;
    release(out);
    return hash;
}

/* Examples. */

/* `head`, then `count` copies of `piece`. */
static inline char *repeated(const char *head, const char *piece, size_t count) {
    char *text = malloc(strlen(head) + count * strlen(piece) + 1), *end = stpcpy(text, head);
    while (count--) end = stpcpy(end, piece);
    return text;
}

/* The coefficients of x^k - 2, which is irreducible over Q. */
static inline char *root_of_two(size_t k) {
    char *modulus = repeated("-2", " 0", k);
    modulus[strlen(modulus) - 1] = '1';
    return modulus;
}

/* GF(p^k). If p is 0 it is Q with a k-th root of 2. */
static inline chevbas_field *new_field(uint64_t p, size_t k) {
    chevbas_field *field;
    if (p == 0 && k > 1) {
        char *modulus = root_of_two(k);
        OK(chevbas_field_new_text("0", k, modulus, NULL, &field));
        free(modulus);
        return field;
    }
    OK(p ? chevbas_field_new_finite(p, k, NULL, &field) : chevbas_field_new_rationals(&field));
    return field;
}

/* A matrix of zeros and ones, over any field. */
static inline chevbas_matrix *new_bits(const chevbas_field *field, size_t rows, size_t cols, const void *bits) {
    chevbas_matrix *matrix;
    uint64_t p;
    size_t k = 1;
    uint8_t *entries;
    OK(chevbas_field_characteristic(field, &p));
    if (p == 0) OK(chevbas_field_degree(field, &k));
    entries = calloc(rows * cols, k);
    for (size_t i = 0; i < rows * cols; i++) entries[i * k] = ((const uint8_t *)bits)[i];
    OK(chevbas_matrix_new(field, rows, cols, entries, 1, &matrix));
    free(entries);
    return matrix;
}

static inline chevbas_matrix *new_matrix(const chevbas_field *field, size_t rows, size_t cols, const char *text) {
    chevbas_matrix *matrix;
    OK(chevbas_matrix_new_text(field, rows, cols, text, &matrix));
    return matrix;
}

static inline chevbas_algebra *new_standard(const chevbas_field *field, const char *name) {
    chevbas_root_datum *datum;
    chevbas_algebra *algebra;
    OK(chevbas_root_datum_new(name, &datum));
    OK(chevbas_algebra_new_chevalley(field, datum, NULL, &algebra));
    chevbas_root_datum_free(datum);
    return algebra;
}

static inline chevbas_options *new_options(size_t threads) {
    chevbas_options *options;
    OK(chevbas_options_new(&options));
    OK(chevbas_options_set_seed(options, 2009));
    OK(chevbas_options_set_threads(options, threads));
    return options;
}

/* The last rows of the identity matrix. */
static inline chevbas_matrix *new_last_rows(const chevbas_field *field, size_t rows, size_t cols) {
    chevbas_matrix *matrix;
    uint8_t *entries = calloc(rows, cols);
    for (size_t i = 0; i < rows; i++) entries[i * cols + cols - rows + i] = 1;
    matrix = new_bits(field, rows, cols, entries);
    free(entries);
    return matrix;
}

/* The matrix units next to the diagonal, which generate sl(n). */
static inline chevbas_matrix *new_sl_generators(const chevbas_field *field, size_t n) {
    chevbas_matrix *matrix;
    uint8_t *entries = calloc(2 * (n - 1), n * n);
    for (size_t i = 0; i + 1 < n; i++)
        entries[2 * i * n * n + i * n + i + 1] = entries[(2 * i + 1) * n * n + (i + 1) * n + i] = 1;
    matrix = new_bits(field, 2 * (n - 1), n * n, entries);
    free(entries);
    return matrix;
}

/* A dense invertible matrix. Over Q it has small entries and determinant 2, which keeps the drivers quick. Over a
 * number field the first row of that is multiplied by x. */
static inline chevbas_matrix *new_disguise(const chevbas_field *field, size_t size) {
    chevbas_matrix *matrix;
    uint64_t p, *entries;
    size_t k;
    OK(chevbas_field_characteristic(field, &p));
    if (p) return OK(chevbas_matrix_new_random_basis(field, size, NULL, &matrix)), matrix;
    OK(chevbas_field_degree(field, &k));
    entries = calloc(size * size * k, sizeof *entries);
    for (size_t i = 0; i < size; i++)
        for (size_t j = 0; j < size; j++) entries[(i * size + j) * k + (i == 0 && k > 1)] = 2 + (i < j ? i : j);
    OK(chevbas_matrix_new(field, size, size, entries, sizeof *entries, &matrix));
    free(entries);
    return matrix;
}

/* The sum of a line and the affine maps of the plane, in a dense basis. `translations` spans those. */
static inline chevbas_algebra *new_affine(const chevbas_field *field, chevbas_matrix **translations) {
    enum { SIZE = 4, DIMENSION = 7 };
    const size_t units[DIMENSION][2] = {{3, 3}, {0, 0}, {0, 1}, {1, 0}, {1, 1}, {0, 2}, {1, 2}};
    uint8_t entries[DIMENSION][SIZE][SIZE] = {{{0}}};
    chevbas_matrix *matrices, *change = new_disguise(field, DIMENSION), *back;
    chevbas_matrix *last = new_last_rows(field, 2, DIMENSION);
    chevbas_algebra *plain, *disguised;
    for (size_t i = 0; i < DIMENSION; i++) entries[i][units[i][0]][units[i][1]] = 1;
    matrices = new_bits(field, DIMENSION, SIZE * SIZE, entries);
    OK(chevbas_algebra_new_from_matrices(matrices, SIZE, NULL, &plain));
    OK(chevbas_algebra_change_basis(plain, change, NULL, &disguised));
    OK(chevbas_matrix_inverse(change, NULL, &back));
    OK(chevbas_matrix_product(last, back, NULL, translations));
    chevbas_algebra_free(plain);
    chevbas_matrix_free(matrices);
    chevbas_matrix_free(change);
    chevbas_matrix_free(back);
    chevbas_matrix_free(last);
    return disguised;
}

/* The rotations of 3-space over Q, in a dense basis. */
static inline chevbas_algebra *new_compact(void) {
    chevbas_field *field = new_field(0, 1);
    chevbas_matrix *matrices = new_matrix(field, 2, 9, "0 1 0 -1 0 0 0 0 0  0 0 0 0 0 1 0 -1 0");
    chevbas_matrix *change = new_disguise(field, 3);
    chevbas_algebra *plain, *disguised;
    OK(chevbas_algebra_new_from_matrices(matrices, 3, NULL, &plain));
    OK(chevbas_algebra_change_basis(plain, change, NULL, &disguised));
    chevbas_algebra_free(plain);
    chevbas_matrix_free(matrices);
    chevbas_matrix_free(change);
    chevbas_field_free(field);
    return disguised;
}

/* The root elements with the scalar 1 for the first root, the last and the first again. */
static inline chevbas_word *new_word(const chevbas_field *field, const chevbas_result *result) {
    size_t roots[] = {0, 0, 0}, count;
    chevbas_matrix *ones = new_bits(field, 1, LENGTH(roots), "\1\1\1");
    chevbas_root_datum *datum;
    chevbas_word *word;
    OK(chevbas_result_root_datum(result, &datum));
    OK(chevbas_root_datum_root_count(datum, &count));
    roots[1] = count - 1;
    OK(chevbas_word_new(result, LENGTH(roots), roots, ones, NULL, NULL, &word));
    chevbas_root_datum_free(datum);
    chevbas_matrix_free(ones);
    return word;
}

/* A word for sl(2) as matrices. */
static inline chevbas_word *new_linear_word(const chevbas_field *field) {
    chevbas_matrix *generators = new_sl_generators(field, 2), *cartan = new_last_rows(field, 1, 3);
    chevbas_algebra *algebra;
    chevbas_result *result;
    chevbas_word *word;
    OK(chevbas_algebra_new_from_matrices(generators, 2, NULL, &algebra));
    OK(chevbas_chevalley_basis(algebra, cartan, NULL, NULL, &result));
    word = new_word(field, result);
    chevbas_result_free(result);
    chevbas_algebra_free(algebra);
    chevbas_matrix_free(generators);
    chevbas_matrix_free(cartan);
    return word;
}

#define TWISTED_NAME "A1ad(q^2)"

/* A twisted form over a finite field, in a dense basis. `plain` gets it in its standard one. */
static inline chevbas_algebra *new_twisted(const chevbas_field *field, const char *name, chevbas_algebra **plain) {
    chevbas_matrix *change;
    chevbas_algebra *disguised;
    size_t dimension;
    OK(chevbas_algebra_new_twisted(field, name, NULL, plain));
    OK(chevbas_algebra_dimension(*plain, &dimension));
    change = new_disguise(field, dimension);
    OK(chevbas_algebra_change_basis(*plain, change, NULL, &disguised));
    chevbas_matrix_free(change);
    return disguised;
}

/* The field as for `new_field`, a root datum, and the n of an algebra sl(n) of matrices. */
typedef struct {
    uint64_t p;
    size_t k;
    const char *name;
    size_t n;
} recipe;

/* `algebra` is `standard` in the basis `change`. In it, `cartan` spans H and `basis` is a Chevalley basis. `linear` is
 * sl(n), made from `generators`, and its basis is `elements`. `affine` and `translations` are from `new_affine`.
 * `p` and `modulus` are the two lines of the field's text. `word` is for `result`, which solves `algebra`. Its value
 * is `automorphism`, which takes `cartan` to `moved_cartan`. `linear_word` is from `new_linear_word`. `twisted` and
 * `standard_twisted` are from `new_twisted`, or NULL in characteristic 0. `compact` is from `new_compact`. No recipe
 * changes it, so only A1 over Q has it. */
typedef struct {
    recipe recipe;
    size_t dimension;
    chevbas_field *field;
    char *p, *modulus;
    const char *twisted_name;
    chevbas_root_datum *datum;
    chevbas_algebra *standard, *algebra, *linear, *affine, *compact, *twisted, *standard_twisted;
    chevbas_matrix *change, *basis, *standard_cartan, *cartan, *generators, *elements, *translations;
    chevbas_matrix *automorphism, *moved_cartan;
    chevbas_result *result;
    chevbas_word *word, *linear_word;
} example;

static inline example new_example(recipe from) {
    example e;
    size_t rank, roots;
    char *text;
    e.recipe = from;
    e.field = new_field(from.p, from.k);
    OK(chevbas_field_to_text(e.field, &text));
    e.p = strndup(text, strcspn(text, "\n"));
    e.modulus = strdup(strchr(text, '\n') + 1);
    chevbas_string_free(text);
    OK(chevbas_root_datum_new(from.name, &e.datum));
    OK(chevbas_root_datum_rank(e.datum, &rank));
    OK(chevbas_root_datum_root_count(e.datum, &roots));
    e.dimension = roots + rank;
    OK(chevbas_algebra_new_chevalley(e.field, e.datum, NULL, &e.standard));
    e.change = new_disguise(e.field, e.dimension);
    OK(chevbas_algebra_change_basis(e.standard, e.change, NULL, &e.algebra));
    OK(chevbas_matrix_inverse(e.change, NULL, &e.basis));
    e.standard_cartan = new_last_rows(e.field, rank, e.dimension);
    OK(chevbas_matrix_product(e.standard_cartan, e.basis, NULL, &e.cartan));
    e.generators = new_sl_generators(e.field, from.n);
    OK(chevbas_algebra_new_from_matrices(e.generators, from.n, NULL, &e.linear));
    OK(chevbas_algebra_embedding(e.linear, &e.elements));
    e.affine = new_affine(e.field, &e.translations);
    e.compact = from.p == 0 && from.k == 1 && e.dimension == 3 ? new_compact() : NULL;
    e.twisted_name = TWISTED_NAME;
    e.standard_twisted = NULL;
    e.twisted = from.p ? new_twisted(e.field, TWISTED_NAME, &e.standard_twisted) : NULL;
    OK(chevbas_chevalley_basis(e.algebra, e.cartan, e.datum, NULL, &e.result));
    e.word = new_word(e.field, e.result);
    OK(chevbas_word_value(e.word, NULL, &e.automorphism));
    OK(chevbas_matrix_product(e.cartan, e.automorphism, NULL, &e.moved_cartan));
    e.linear_word = new_linear_word(e.field);
    return e;
}

static inline void free_example(example *e) {
    chevbas_matrix *matrices[] = {e->change, e->basis, e->standard_cartan, e->cartan, e->generators, e->elements};
    chevbas_field_free(e->field);
    free(e->p);
    free(e->modulus);
    chevbas_root_datum_free(e->datum);
    chevbas_algebra_free(e->standard);
    chevbas_algebra_free(e->algebra);
    chevbas_algebra_free(e->linear);
    chevbas_algebra_free(e->affine);
    chevbas_algebra_free(e->compact);
    chevbas_algebra_free(e->twisted);
    chevbas_algebra_free(e->standard_twisted);
    chevbas_result_free(e->result);
    chevbas_word_free(e->word);
    chevbas_word_free(e->linear_word);
    chevbas_matrix_free(e->automorphism);
    chevbas_matrix_free(e->moved_cartan);
    chevbas_matrix_free(e->translations);
    for (size_t i = 0; i < LENGTH(matrices); i++) chevbas_matrix_free(matrices[i]);
}

/* The calls that take options, on an example `e`. The driver `arguments` checks that none is missing. */

#define COMPUTATIONS(X)                                                                                          \
    X(FIELD, chevbas_field_new_text(e->p, e->recipe.k, e->modulus, options, &out->field))                        \
    X(RANDOM_BASIS, chevbas_matrix_new_random_basis(e->field, e->dimension, options, &out->matrix))              \
    X(PRODUCT, chevbas_matrix_product(e->change, e->basis, options, &out->matrix))                               \
    X(INVERSE, chevbas_matrix_inverse(e->change, options, &out->matrix))                                         \
    X(STANDARD, chevbas_algebra_new_chevalley(e->field, e->datum, options, &out->algebra))                       \
    X(FROM_MATRICES, chevbas_algebra_new_from_matrices(e->generators, e->recipe.n, options, &out->algebra))      \
    X(COORDINATES, chevbas_algebra_coordinates(e->linear, e->elements, options, &out->matrix))                   \
    X(SUBALGEBRA, chevbas_algebra_subalgebra(e->algebra, e->basis, options, &out->algebra))                      \
    X(CHANGE_BASIS, chevbas_algebra_change_basis(e->algebra, e->basis, options, &out->algebra))                  \
    X(BRACKET, chevbas_algebra_bracket(e->algebra, e->change, e->basis, options, &out->matrix))                  \
    X(JACOBI, chevbas_algebra_check_jacobi(e->algebra, options))                                                 \
    X(VERIFY, chevbas_verify_basis(e->algebra, e->basis, e->datum, options))                                     \
    X(GIVEN_BASIS, chevbas_result_new(e->algebra, e->basis, e->datum, options, &out->result))                    \
    X(SOLVE, chevbas_chevalley_basis(e->algebra, e->cartan, e->datum, options, &out->result))                    \
    X(RECOGNISE, chevbas_chevalley_basis(e->algebra, e->cartan, NULL, options, &out->result))                    \
    X(SEARCH, chevbas_chevalley_basis(e->algebra, NULL, e->datum, options, &out->result))                        \
    X(SEARCH_AND_RECOGNISE, chevbas_chevalley_basis(e->algebra, NULL, NULL, options, &out->result))              \
    X(MATCH, chevbas_isomorphism(e->algebra, e->cartan, e->standard, e->standard_cartan, options, &out->matrix)) \
    X(SEARCH_AND_MATCH, chevbas_isomorphism(e->algebra, NULL, e->standard, NULL, options, &out->matrix))         \
    X(SPLIT_CARTAN, chevbas_split_cartan_subalgebra(e->algebra, options, &out->matrix))                          \
    X(ABSOLUTE_TYPE, chevbas_absolute_type(e->algebra, options, &out->datum))                                    \
    X(SPLITTING_DEGREE, chevbas_splitting_degree(e->algebra, options, &out->size))                               \
    X(REAL_FORM, chevbas_real_form(e->compact, options, &out->text))                                             \
    X(SPLITTING_FIELD, chevbas_splitting_field(e->compact, options, &out->field))                                \
    X(NEW_TWISTED, chevbas_algebra_new_twisted(e->field, e->twisted_name, options, &out->algebra))               \
    X(TWISTED_BASIS, chevbas_twisted_basis(e->twisted, options, &out->text, &out->matrix))                       \
    X(TWISTED_MATCH, chevbas_isomorphism(e->twisted, NULL, e->standard_twisted, NULL, options, &out->matrix))    \
    X(AUTOMORPHISM_WORD, chevbas_automorphism_word(e->result, e->automorphism, options, &out->word))             \
    X(CONJUGATING_WORD, chevbas_conjugating_word(e->result, e->moved_cartan, options, &out->word))               \
    X(WORD_VALUE, chevbas_word_value(e->word, options, &out->matrix))                                            \
    X(WORD_MATRIX, chevbas_word_matrix(e->linear_word, options, &out->matrix))                                   \
    X(DESCRIBE_REDUCTIVE, chevbas_describe(e->algebra, options, &out->text))                                     \
    X(DESCRIBE, chevbas_describe(e->affine, options, &out->text))                                                \
    X(RADICAL, chevbas_radical(e->affine, options, &out->matrix))                                                \
    X(NILRADICAL, chevbas_nilradical(e->affine, options, &out->matrix))                                          \
    X(CENTRE, chevbas_centre(e->affine, options, &out->matrix))                                                  \
    X(DERIVED_ALGEBRA, chevbas_derived_algebra(e->affine, options, &out->matrix))                                \
    X(LEVI_SUBALGEBRA, chevbas_levi_subalgebra(e->affine, options, &out->matrix))                                \
    X(QUOTIENT, chevbas_algebra_quotient(e->affine, e->translations, options, &out->matrix, &out->algebra))      \
    X(SUMMANDS, chevbas_direct_summands(e->affine, options, &out->parts))                                        \
    X(SERIES, chevbas_composition_series(e->affine, options, &out->parts))

#define AS_CONSTANT(name, call) name,
#define AS_NAME(name, call) #name,
#define AS_CASE(name, call) case name: return call;

enum { COMPUTATIONS(AS_CONSTANT) COMPUTATION_COUNT };

static inline const char *computation_name(int which) {
    static const char *const names[] = {COMPUTATIONS(AS_NAME)};
    return names[which];
}

static inline int is_supported(int which, const example *e) {
    if (which == REAL_FORM || which == SPLITTING_FIELD) return e->compact != NULL;
    /* This repeats the work of TWISTED_BASIS twice, so GF(4) and GF(9) are enough. */
    if (which == TWISTED_MATCH) return e->recipe.k == 2 && (e->recipe.p == 2 || e->recipe.p == 3);
    if (which == NEW_TWISTED || which == TWISTED_BASIS) return e->twisted != NULL;
    return which != SPLITTING_DEGREE || e->recipe.p != 0;
}

static inline chevbas_status compute(int which, const example *e, const chevbas_options *options, outputs *out) {
    blank(out);
    switch (which) { COMPUTATIONS(AS_CASE) }
    abort();
}

/* The digest of a computation that must succeed. */
static inline uint64_t answer(int which, const example *e, const chevbas_options *options) {
    outputs out;
    OK(compute(which, e, options, &out));
    return digest(&out);
}

static inline void computation_context(int which, const example *e, const char *setting, size_t value) {
    context("%s, %s, p = %llu, k = %zu, %s %zu", computation_name(which), e->recipe.name,
            (unsigned long long)e->recipe.p, e->recipe.k, setting, value);
}

#endif
