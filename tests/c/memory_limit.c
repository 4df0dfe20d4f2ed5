/* Raises the memory limit of the options from one byte until each call succeeds. */
#include "driver.h"

static size_t refusals[COMPUTATION_COUNT];

/* Each limit is larger than the one before by one part in `fineness`. */
static void sweep(int which, const example *e, size_t threads, size_t fineness) {
    chevbas_options *options = new_options(threads);
    chevbas_status status = CHEVBAS_OUT_OF_MEMORY;
    outputs out;
    uint64_t expected;
    size_t heap;
    computation_context(which, e, "threads", threads);
    expected = answer(which, e, options);
    heap = heap_in_use();
    for (size_t limit = 1; limit < 256 * MIB; limit += 1024 + limit / fineness) {
        computation_context(which, e, "limit", limit);
        OK(chevbas_options_set_memory_limit(options, limit));
        status = compute(which, e, options, &out);
        if (status == CHEVBAS_OK || !GIVES(CHEVBAS_OUT_OF_MEMORY, "memory limit", status)) break;
        CHECK(!WRITTEN(out));
        refusals[which]++;
    }
    if (GIVES(CHEVBAS_OK, "", status)) CHECK(digest(&out) == expected);
    CHECK(heap_in_use() <= heap + HEAP_SLACK);
    chevbas_options_free(options);
}

static void sweep_all(recipe from, size_t threads, size_t fineness) {
    example e = new_example(from);
    for (int which = 0; which < COMPUTATION_COUNT; which++)
        if (is_supported(which, &e)) sweep(which, &e, threads, fineness);
    free_example(&e);
}

/* A limit holds for one call: neither results that are kept nor earlier refusals count against it. */
static void limit_is_per_call(void) {
    chevbas_field *field = new_field(7, 1);
    chevbas_options *options = new_options(1);
    chevbas_matrix *column = new_last_rows(field, 1, 1), *row = new_last_rows(field, 1, MIB / 8), *kept[24];
    outputs out;
    context("one limit, many calls");
    OK(chevbas_options_set_memory_limit(options, 2 * MIB));
    for (size_t i = 0; i < LENGTH(kept); i++) {
        REFUSED(CHEVBAS_OUT_OF_MEMORY, "2097152", chevbas_matrix_new_random_basis(field, 2000, options, &out.matrix));
        OK(chevbas_matrix_product(column, row, options, &kept[i]));
    }
    for (size_t i = 0; i < LENGTH(kept); i++) chevbas_matrix_free(kept[i]);
    chevbas_matrix_free(column);
    chevbas_matrix_free(row);
    chevbas_options_free(options);
    chevbas_field_free(field);
}

static void run(void) {
    sweep_all((recipe){2, 1, "G2", 3}, 1, 2);
    sweep_all((recipe){0, 1, "A1", 3}, 1, 2);
    limit_is_per_call();
    if (under_valgrind()) return;
    sweep_all((recipe){2, 2, "B3ad", 4}, 1, 8);
    sweep_all((recipe){0, 1, "A2", 4}, 2, 8);
    sweep_all((recipe){0, 3, "A1", 2}, 1, 2);
    sweep_all((recipe){WORD_PRIME, 2, "A1", 2}, 1, 2);
    sweep_all((recipe){LARGE_PRIME, 1, "B4", 6}, 3, 4);
    for (int which = 0; which < COMPUTATION_COUNT; which++) {
        context("%s", computation_name(which));
        CHECK(refusals[which] > 0);
    }
}

int main(void) { return drive(run); }
