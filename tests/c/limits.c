/* Sizes beyond the limits, and requests that a capped address space cannot hold. */
#include "driver.h"
#include <sys/resource.h>

#define BEYOND(cause, call) REFUSED(CHEVBAS_LIMIT_EXCEEDED, cause, call)
#define NO_ROOM(call) (context(#call), REFUSED(CHEVBAS_OUT_OF_MEMORY, "no room", call))

/* As in src/base/limits.rs. */
enum { DIMENSION = 16384, RANK = 1024, NAME = 16384, DIGITS = 100000, COORDINATE = 1 << 24 };
enum { ORDER_BITS = 65536, DEGREE = 256 };
#define ENTRIES ((size_t)1 << 33)
#define TEXT ((size_t)1 << 32)

static outputs out;

/* Valgrind needs the address space for itself, and only Linux enforces a cap. */
static int can_cap(void) { return !under_valgrind() && process_status("VmSize:") > 0; }

static void cap(rlim_t bytes) {
    struct rlimit limit;
    if (getrlimit(RLIMIT_AS, &limit)) abort();
    limit.rlim_cur = bytes < limit.rlim_max ? bytes : limit.rlim_max;
    if (setrlimit(RLIMIT_AS, &limit)) abort();
}

static void leave_room(size_t bytes) { cap(1024 * process_status("VmSize:") + bytes); }

static void sizes_of_matrices(const chevbas_field *field) {
    const size_t shapes[][2] = {{ENTRIES + 1, 1}, {1 << 17, (1 << 16) + 1}, {TEXT, TEXT}, {SIZE_MAX, SIZE_MAX},
                                {SIZE_MAX / 2 + 2, 2}, {ENTRIES + 1, 0}, {0, SIZE_MAX}};
    chevbas_matrix *tall, *wide, *one = new_matrix(field, 1, 1, "1");
    const size_t indices[] = {0, 1, DIMENSION - 1};
    for (size_t i = 0; i < LENGTH(shapes); i++) {
        BEYOND("8589934592", chevbas_matrix_new(field, shapes[i][0], shapes[i][1], indices, 8, &out.matrix));
        BEYOND("8589934592", chevbas_matrix_new_text(field, shapes[i][0], shapes[i][1], "", &out.matrix));
    }
    OK(chevbas_matrix_new(field, ENTRIES, 0, NULL, 1, &tall));
    OK(chevbas_matrix_new(field, 0, ENTRIES, NULL, 1, &wide));
    BEYOND("8589934592", chevbas_matrix_product(tall, wide, NULL, &out.matrix));
    BEYOND("16384", chevbas_matrix_new_random_basis(field, DIMENSION + 1, NULL, &out.matrix));
    BEYOND("16384", chevbas_matrix_new_random_basis(field, SIZE_MAX, NULL, &out.matrix));
    ACCEPTED(chevbas_algebra_new_sparse(DIMENSION, 1, indices, one, &out.algebra));
    BEYOND("16384", chevbas_algebra_new_sparse(DIMENSION + 1, 1, indices, one, &out.algebra));
    BEYOND("16384", chevbas_algebra_new_sparse(SIZE_MAX, 1, indices, one, &out.algebra));
    BEYOND("8589934592", chevbas_algebra_new_sparse(3, SIZE_MAX / 3 + 1, indices, one, &out.algebra));
    REFUSED(CHEVBAS_INVALID_ARGUMENT, "", chevbas_algebra_new_from_matrices(one, SIZE_MAX, NULL, &out.algebra));
    chevbas_matrix_free(tall);
    chevbas_matrix_free(wide);
    chevbas_matrix_free(one);
}

static void lengths_of_numbers(const chevbas_field *field) {
    const char *const heads[] = {"", "-", "1/"};
    for (size_t i = 0; i < LENGTH(heads); i++) {
        char *text = repeated(heads[i], "1", DIGITS + 1);
        BEYOND("100000 digits", chevbas_matrix_new_text(field, 1, 1, text, &out.matrix));
        text[strlen(text) - 1] = '\0';
        ACCEPTED(chevbas_matrix_new_text(field, 1, 1, text, &out.matrix));
        free(text);
    }
}

static void sizes_of_fields_and_root_data(void) {
    const int64_t largest[] = {2, COORDINATE}, beyond[] = {2, -COORDINATE - 1}, least[] = {2, INT64_MIN}, b[] = {1, 0};
    const int32_t sign = 1;
    char *name = repeated("A2", " ", NAME - 1), *sum = repeated("A1", "+A1", RANK);
    chevbas_root_datum *datum;
    /* 2^4096 has 1234 digits. */
    char *prime = repeated("", "7", 1235), *modulus = root_of_two(DEGREE + 1);
    ACCEPTED(chevbas_field_new_finite(2, 64, NULL, &out.field));
    ACCEPTED(chevbas_field_new_finite(WORD_PRIME, 1, NULL, &out.field));
    BEYOND("65536", chevbas_field_new_finite(2, ORDER_BITS + 1, NULL, &out.field));
    BEYOND("65536", chevbas_field_new_finite(WORD_PRIME, ORDER_BITS / 64 + 1, NULL, &out.field));
    BEYOND("65536", chevbas_field_new_finite(3, SIZE_MAX, NULL, &out.field));
    BEYOND("65536", chevbas_field_new_finite(3, TEXT + 1, NULL, &out.field));
    BEYOND("65536", chevbas_field_new_text("3", SIZE_MAX, "1", NULL, &out.field));
    BEYOND("4096", chevbas_field_new_text(prime, 1, NULL, NULL, &out.field));
    BEYOND("256", chevbas_field_new_text("0", DEGREE + 1, modulus, NULL, &out.field));
    BEYOND("256", chevbas_field_new_text("0", SIZE_MAX, "1", NULL, &out.field));
    free(prime);
    free(modulus);
    ACCEPTED(chevbas_root_datum_new("T1024", &out.datum));
    BEYOND("1024", chevbas_root_datum_new("T1025", &out.datum));
    BEYOND("1024", chevbas_root_datum_new("A18446744073709551617", &out.datum));
    BEYOND("1024", chevbas_root_datum_new(sum, &out.datum));
    BEYOND("16384", chevbas_root_datum_new("A128", &out.datum));
    BEYOND("16384", chevbas_root_datum_new("B1024", &out.datum));
    BEYOND("1024", chevbas_root_datum_new_from_matrices(1, RANK + 1, b, b, &out.datum));
    BEYOND("1024", chevbas_root_datum_new_from_matrices(TEXT, TEXT, b, b, &out.datum));
    ACCEPTED(chevbas_root_datum_new_from_matrices(1, 2, largest, b, &out.datum));
    BEYOND("16777216", chevbas_root_datum_new_from_matrices(1, 2, beyond, b, &out.datum));
    BEYOND("16777216", chevbas_root_datum_new_from_matrices(1, 2, b, least, &out.datum));
    BEYOND("16384 bytes", chevbas_root_datum_new(name, &out.datum));
    name[NAME] = '\0';
    OK(chevbas_root_datum_new(name, &datum));
    BEYOND("`signs`", chevbas_root_datum_with_signs(datum, &sign, SIZE_MAX, &out.datum));
    chevbas_root_datum_free(datum);
    free(name);
    free(sum);
}

static void sizes_of_words_and_twisted_forms(void) {
    example e = new_example((recipe){5, 1, "A1", 2});
    const size_t counts[] = {ENTRIES + 1, SIZE_MAX}, root = 0;
    char *name = repeated("2A2", " ", NAME - 2);
    context("limits of words and twisted forms");
    for (size_t i = 0; i < LENGTH(counts); i++) {
        BEYOND("8589934592", chevbas_word_new(e.result, counts[i], &root, e.change, NULL, NULL, &out.word));
        BEYOND("8589934592", chevbas_word_new_weyl(e.result, counts[i], &root, &out.word));
    }
    BEYOND("1024", chevbas_algebra_new_twisted(e.field, "A1(q^1025)", NULL, &out.algebra));
    BEYOND("1024", chevbas_algebra_new_twisted(e.field, "E8(q^129)", NULL, &out.algebra));
    BEYOND("16384", chevbas_algebra_new_twisted(e.field, "2A128", NULL, &out.algebra));
    BEYOND("16384 bytes", chevbas_algebra_new_twisted(e.field, name, NULL, &out.algebra));
    name[NAME] = '\0';
    ACCEPTED(chevbas_algebra_new_twisted(e.field, name, NULL, &out.algebra));
    free(name);
    free_example(&e);
}

static void refusals_come_first(void) {
    size_t peak = process_status("VmHWM:");
    if (can_cap()) cap(2048 * MIB);
    for (uint64_t p = 0; p <= 5; p += 5) {
        chevbas_field *field = new_field(p, 1);
        context("limits, p = %d", (int)p);
        sizes_of_matrices(field);
        lengths_of_numbers(field);
        chevbas_field_free(field);
    }
    sizes_of_fields_and_root_data();
    sizes_of_words_and_twisted_forms();
    if (can_cap()) CHECK(1024 * (process_status("VmHWM:") - peak) < 64 * MIB);
}

/* The text is one small file of spaces, mapped again and again. */
static void text_beyond_the_limit(void) {
    const size_t piece = 2 * MIB;
    char *text = mmap(NULL, TEXT + 2 * piece, PROT_READ, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
    chevbas_field *field = new_field(5, 1);
    FILE *file = tmpfile();
    context("a text beyond the limit");
    if (text == MAP_FAILED || !file || fprintf(file, "%*s", (int)piece, "") < 0 || fflush(file)) abort();
    for (size_t at = 0; at <= TEXT; at += piece)
        if (mmap(text + at, piece, PROT_READ, MAP_SHARED | MAP_FIXED, fileno(file), 0) == MAP_FAILED) abort();
    leave_room(64 * MIB);
    BEYOND("4294967296 bytes", chevbas_matrix_new_text(field, 0, 0, text, &out.matrix));
}

static void large_requests(void) {
    chevbas_field *field = new_field(LARGE_PRIME, 1), *infinite = new_field(0, 1);
    chevbas_matrix *tall, *wide;
    chevbas_algebra *algebra;
    size_t dimension, heap = heap_in_use();
    cap(2048 * MIB);
    context("A100 under the cap");
    algebra = new_standard(field, "A100");
    OK(chevbas_algebra_dimension(algebra, &dimension));
    CHECK(dimension == 10200);
    BEYOND("sparse", chevbas_algebra_table(algebra, &out.matrix));
    chevbas_algebra_free(algebra);
    algebra = new_standard(field, "A40");
    NO_ROOM(chevbas_algebra_table(algebra, &out.matrix));
    chevbas_algebra_free(algebra);
    NO_ROOM(chevbas_matrix_new_random_basis(field, DIMENSION, NULL, &out.matrix));
    NO_ROOM(chevbas_matrix_new_random_basis(infinite, DIMENSION, NULL, &out.matrix));
    OK(chevbas_matrix_new(field, 1 << 16, 0, NULL, 1, &tall));
    OK(chevbas_matrix_new(field, 0, 1 << 16, NULL, 1, &wide));
    NO_ROOM(chevbas_matrix_product(tall, wide, NULL, &out.matrix));
    CHECK(heap_in_use() <= heap + HEAP_SLACK);
}

/* The matrix of the product is small, but the numbers in it take 400 MB. */
static void long_numbers(void) {
    chevbas_field *field = new_field(0, 1);
    char *number = repeated(" ", "7", 10000), *text = repeated("", number, 300), *threes = repeated("", "3 ", 300);
    chevbas_matrix *column = new_matrix(field, 300, 1, text), *row = new_matrix(field, 1, 300, threes);
    size_t heap = heap_in_use();
    for (size_t threads = 1; threads <= 4; threads += 3) {
        chevbas_options *options = new_options(threads);
        leave_room(80 * MIB);
        NO_ROOM(chevbas_matrix_product(column, row, options, &out.matrix));
        chevbas_options_free(options);
    }
    CHECK(heap_in_use() <= heap + HEAP_SLACK);
}

/* One run of a sweep. */
static struct {
    chevbas_status (*call)(void);
    example e;
    int which;
    size_t room;
    chevbas_options *options;
    uint64_t expected;
    chevbas_status *status;
} trial;

/* Memory that the allocator already holds would be room too, so it is taken first. */
static void *take_free_memory(void) {
    void *taken = NULL, **block;
    leave_room(0);
    while ((block = malloc(4096))) *block = taken, taken = block;
    cap(RLIM_INFINITY);
    return taken;
}

static void compute_in_little_room(void) {
    void *taken = take_free_memory();
    size_t heap = heap_in_use();
    blank(&out);
    leave_room(trial.room);
    *trial.status = trial.call();
    cap(RLIM_INFINITY);
    if (*trial.status == CHEVBAS_OK) {
        CHECK(digest(&out) == trial.expected);
    } else {
        GIVES(CHEVBAS_OUT_OF_MEMORY, "no room", *trial.status);
        CHECK(!WRITTEN(out));
    }
    CHECK(heap_in_use() <= heap + HEAP_SLACK);
    for (void *next; taken; taken = next) next = *(void **)taken, free(taken);
}

/* Leaves more and more room, until the call succeeds. */
static void sweep(const char *name, chevbas_status (*call)(void)) {
    size_t refusals = 0;
    context("%s", name);
    blank(&out);
    OK(call());
    trial.call = call;
    trial.expected = digest(&out);
    *trial.status = CHEVBAS_OUT_OF_MEMORY;
    for (trial.room = 0; *trial.status && trial.room < 2048 * MIB; trial.room += MIB / 8 + trial.room / 2) {
        context("%s, room %zu", name, trial.room);
        in_child(compute_in_little_room);
        refusals += *trial.status == CHEVBAS_OUT_OF_MEMORY;
    }
    CHECK(refusals > 0 && *trial.status == CHEVBAS_OK);
}

static chevbas_status solve(void) { return compute(trial.which, &trial.e, trial.options, &out); }

static void sweep_solving(recipe from, int which) {
    trial.e = new_example(from);
    trial.which = which;
    for (size_t threads = 1; threads <= 4; threads += 3) {
        char name[100];
        snprintf(name, sizeof name, "%s, %s, %zu threads", computation_name(which), from.name, threads);
        trial.options = new_options(threads);
        sweep(name, solve);
        chevbas_options_free(trial.options);
    }
    free_example(&trial.e);
}

static chevbas_field *rationals, *finite;
static char *long_number;

static chevbas_status make_field(void) { return chevbas_field_new_finite(2, 16, NULL, &out.field); }
static chevbas_status make_datum(void) { return chevbas_root_datum_new("A60", &out.datum); }
static chevbas_status read_number(void) { return chevbas_matrix_new_text(rationals, 1, 1, long_number, &out.matrix); }
static chevbas_status make_twisted(void) { return chevbas_algebra_new_twisted(finite, "2A7", NULL, &out.algebra); }

static void sweep_constructors(void) {
    finite = new_field(LARGE_PRIME, 1);
    rationals = new_field(0, 1);
    long_number = repeated("", "7", DIGITS);
    sweep("the field GF(2^16)", make_field);
    sweep("the root datum A60", make_datum);
    sweep("a long number", read_number);
    sweep("the twisted form 2A7", make_twisted);
    free(long_number);
    chevbas_field_free(finite);
    chevbas_field_free(rationals);
}

static void run(void) {
    in_child(refusals_come_first);
    if (!can_cap()) return;
    in_child(text_beyond_the_limit);
    in_child(large_requests);
    in_child(long_numbers);
    trial.status = mmap(NULL, sizeof *trial.status, PROT_READ | PROT_WRITE, MAP_SHARED | MAP_ANONYMOUS, -1, 0);
    sweep_constructors();
    sweep_solving((recipe){2, 2, "E7", 2}, SOLVE);
    sweep_solving((recipe){LARGE_PRIME, 1, "F4", 2}, SEARCH_AND_RECOGNISE);
    sweep_solving((recipe){0, 1, "B3", 2}, RECOGNISE);
    sweep_solving((recipe){LARGE_PRIME, 1, "E6", 2}, AUTOMORPHISM_WORD);
    sweep_solving((recipe){LARGE_PRIME, 1, "F4", 2}, CONJUGATING_WORD);
    sweep_solving((recipe){2, 1, "F4", 2}, DESCRIBE_REDUCTIVE);
    sweep_solving((recipe){0, 1, "B3", 2}, DESCRIBE_REDUCTIVE);
}

int main(void) { return drive(run); }
