/* Cancels every call that takes options at each of its callbacks in turn. */
#include "driver.h"
#include <pthread.h>

typedef struct {
    size_t calls, cancel_at;
    pthread_t caller;
    int on_other_thread;
    char stage[200];
} progress;

static size_t cancellations[COMPUTATION_COUNT];

static int32_t count_down(void *data, const char *stage, uint64_t step) {
    progress *seen = data;
    (void)step;
    seen->on_other_thread |= !pthread_equal(pthread_self(), seen->caller);
    snprintf(seen->stage, sizeof seen->stage, "%s", stage);
    return ++seen->calls == seen->cancel_at ? -1 : 0;
}

/* Even the least form that is not split has some forty stages, and Valgrind needs a minute to try them all. */
static size_t next_turn(int which, size_t turn) {
    return which == SPLITTING_FIELD && under_valgrind() ? 2 * turn : turn + 1;
}

static void cancel_in_turn(int which, const example *e, size_t threads) {
    chevbas_options *options = new_options(threads);
    uint64_t expected;
    size_t heap;
    computation_context(which, e, "threads", threads);
    expected = answer(which, e, options);
    heap = heap_in_use();
    for (size_t turn = 1;; turn = next_turn(which, turn)) {
        progress seen = {0, turn, pthread_self(), 0, ""};
        outputs out;
        chevbas_status status;
        computation_context(which, e, "callback", turn);
        OK(chevbas_options_set_callback(options, count_down, &seen));
        status = compute(which, e, options, &out);
        CHECK(!seen.on_other_thread);
        if (seen.calls < turn) {
            GIVES(CHEVBAS_OK, "", status);
            CHECK(digest(&out) == expected);
            break;
        }
        GIVES(CHEVBAS_CANCELLED, seen.stage, status);
        CHECK(seen.calls == turn && !WRITTEN(out));
        cancellations[which]++;
    }
    CHECK(heap_in_use() <= heap + HEAP_SLACK);
    chevbas_options_free(options);
}

static void cancel_range(recipe from, int first, int last, size_t threads) {
    example e = new_example(from);
    for (int which = first; which <= last; which++)
        if (is_supported(which, &e)) cancel_in_turn(which, &e, threads);
    free_example(&e);
}

static chevbas_matrix *new_ones(const chevbas_field *field, size_t rows, size_t cols) {
    chevbas_matrix *matrix;
    char *entries = repeated("", "\1", rows * cols);
    OK(chevbas_matrix_new(field, rows, cols, entries, 1, &matrix));
    free(entries);
    return matrix;
}

/* The simplest calls announce no stage, so only large input reaches a callback. */
static void cancel_long_arithmetic(void) {
    example e = {.recipe = {LARGE_PRIME, 1, "large input", 0}, .dimension = 440};
    char *name = repeated("G2", "+G2", 399);
    e.field = new_field(e.recipe.p, e.recipe.k);
    OK(chevbas_root_datum_new(name, &e.datum));
    e.algebra = new_standard(e.field, "A20");
    e.change = new_disguise(e.field, e.dimension);
    e.basis = new_ones(e.field, e.dimension, e.dimension);
    for (int which = RANDOM_BASIS; which <= STANDARD; which++) cancel_in_turn(which, &e, 1);
    cancel_in_turn(BRACKET, &e, 1);
    e.twisted_name = "2A12";
    cancel_in_turn(NEW_TWISTED, &e, 1);
    free(name);
    free_example(&e);
}

static void cancel_long_word(void) {
    static const size_t roots[6000];
    example e = new_example((recipe){LARGE_PRIME, 1, "B4", 2});
    chevbas_word_free(e.word);
    OK(chevbas_word_new_weyl(e.result, LENGTH(roots), roots, &e.word));
    cancel_in_turn(WORD_VALUE, &e, 1);
    free_example(&e);
}

/* One matrix spans an algebra, and the elements are many multiples of it. */
static void cancel_long_coordinates(void) {
    example e = {.recipe = {0, 1, "large input", 10}};
    char *halves = repeated("", "1/2 ", 4000 * 100);
    e.field = new_field(e.recipe.p, e.recipe.k);
    e.generators = new_ones(e.field, 1, 100);
    e.elements = new_matrix(e.field, 4000, 100, halves);
    OK(chevbas_algebra_new_from_matrices(e.generators, e.recipe.n, NULL, &e.linear));
    cancel_in_turn(COORDINATES, &e, 1);
    free(halves);
    free_example(&e);
}

static void run(void) {
    cancel_range((recipe){2, 1, "G2", 2}, 0, COMPUTATION_COUNT - 1, 1);
    cancel_range((recipe){0, 1, "A1", 2}, 0, COMPUTATION_COUNT - 1, 1);
    if (under_valgrind()) return;
    cancel_range((recipe){2, 2, "B3ad", 3}, 0, COMPUTATION_COUNT - 1, 1);
    cancel_range((recipe){3, 1, "A2+G2+T1", 3}, 0, COMPUTATION_COUNT - 1, 1);
    cancel_range((recipe){0, 1, "A2", 3}, 0, COMPUTATION_COUNT - 1, 2);
    cancel_range((recipe){LARGE_PRIME, 1, "E6", 12}, FROM_MATRICES, SOLVE, 3);
    cancel_range((recipe){0, 2, "A1", 2}, 0, COMPUTATION_COUNT - 1, 1);
    cancel_range((recipe){WORD_PRIME, 2, "A1", 2}, 0, COMPUTATION_COUNT - 1, 1);
    cancel_long_arithmetic();
    cancel_long_word();
    cancel_long_coordinates();
    for (int which = 0; which < COMPUTATION_COUNT; which++) {
        context("%s", computation_name(which));
        CHECK(cancellations[which] > 0);
    }
}

int main(void) { return drive(run); }
