/* Runs every computation on a thread that has exactly the stack that the header promises, above a guard.
 * A third of it must stay free. */
#include "driver.h"

#include <pthread.h>

#define STACK ((size_t)64 << 10)
/* Wider than any frame, so that an overflow cannot step over it. */
#define GUARD MIB
#define PAINT 0x5C

static size_t deepest;

typedef struct {
    int which;
    const example *e;
    const chevbas_options *options;
    chevbas_status status;
    outputs out;
    /* An address in the frame that calls the library. */
    uintptr_t caller;
} task;

static void *perform(void *data) {
    task *t = data;
    t->caller = (uintptr_t)&t;
    t->status = compute(t->which, t->e, t->options, &t->out);
    return NULL;
}

/* The system keeps some of a thread's stack for itself, so the call has a little less than STACK. */
static chevbas_status on_small_stack(int which, const example *e, const chevbas_options *options) {
    task t = {.which = which, .e = e, .options = options};
    pthread_attr_t attributes;
    pthread_t thread;
    /* Some systems have no thread that small. The paint then shows whether STACK would have been enough. */
    size_t least = (size_t)sysconf(_SC_THREAD_STACK_MIN), size = least > STACK ? least : STACK, used;
    unsigned char *guard = mmap(NULL, GUARD + size, PROT_NONE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0), *lowest;
    if (guard == MAP_FAILED || mprotect(guard + GUARD, size, PROT_READ | PROT_WRITE)) abort();
    lowest = memset(guard + GUARD, PAINT, size);
    if (pthread_attr_init(&attributes) || pthread_attr_setstack(&attributes, lowest, size)) abort();
    if (pthread_create(&thread, &attributes, perform, &t) || pthread_join(thread, NULL)) abort();
    pthread_attr_destroy(&attributes);
    /* Valgrind forbids reading a stack that has been left. */
    if (!under_valgrind()) {
        while (*lowest == PAINT) lowest++;
        used = t.caller - (uintptr_t)lowest;
        CHECK(used <= STACK / 3 * 2);
        if (used > deepest) deepest = used;
    }
    munmap(guard, GUARD + size);
    release(&t.out);
    return t.status;
}

static int32_t count_down(void *left, const char *stage, uint64_t step) {
    (void)stage, (void)step;
    return --*(int *)left < 0;
}

/* One computation: unwinding from each callback and from ever later allocations, and then to its end. */
static void try_computation(int which, const example *e) {
    chevbas_options *options = new_options(2);
    chevbas_status status = CHEVBAS_CANCELLED;
    int left;
    OK(chevbas_options_set_callback(options, count_down, &left));
    for (int allowed = 0; status == CHEVBAS_CANCELLED; allowed = 2 * allowed + 1) {
        left = allowed;
        status = on_small_stack(which, e, options);
    }
    CHECK(status == CHEVBAS_OK);
    OK(chevbas_options_set_callback(options, NULL, NULL));
    status = CHEVBAS_OUT_OF_MEMORY;
    for (size_t limit = 1024; status == CHEVBAS_OUT_OF_MEMORY; limit *= 2) {
        OK(chevbas_options_set_memory_limit(options, limit));
        status = on_small_stack(which, e, options);
    }
    CHECK(status == CHEVBAS_OK);
    chevbas_options_free(options);
}

static void try_all(recipe from) {
    example e = new_example(from);
    for (int which = 0; which < COMPUTATION_COUNT; which++) {
        /* These extend the field, which is too slow to repeat if its degree is high already. */
        int is_slow = from.k >= 20 && (which == NEW_TWISTED || which == TWISTED_BASIS);
        if (!is_supported(which, &e)) continue;
        computation_context(which, &e, "stack", STACK);
        if (is_slow) CHECK(on_small_stack(which, &e, NULL) == CHEVBAS_OK);
        else try_computation(which, &e);
    }
    free_example(&e);
}

/* Solves a standard table with no hint and with its datum, and describes it. */
static void try_standard(uint64_t p, const char *name) {
    example e = {.recipe = {p, 1, name, 0}, .field = new_field(p, 1)};
    OK(chevbas_root_datum_new(name, &e.datum));
    e.algebra = new_standard(e.field, name);
    context("%.30s, p = %llu", name, (unsigned long long)p);
    CHECK(on_small_stack(SEARCH_AND_RECOGNISE, &e, NULL) == CHEVBAS_OK);
    CHECK(on_small_stack(SEARCH, &e, NULL) == CHEVBAS_OK);
    CHECK(on_small_stack(DESCRIBE_REDUCTIVE, &e, NULL) == CHEVBAS_OK);
    chevbas_algebra_free(e.algebra);
    chevbas_root_datum_free(e.datum);
    chevbas_field_free(e.field);
}

/* Two bases of a twisted form whose splitting field has a high degree. */
static void try_twisted(uint64_t p, const char *name) {
    example e = {.recipe = {p, 1, name, 0}, .field = new_field(p, 1)};
    e.twisted = new_twisted(e.field, name, &e.standard_twisted);
    context("%s, p = %llu", name, (unsigned long long)p);
    CHECK(on_small_stack(TWISTED_MATCH, &e, NULL) == CHEVBAS_OK);
    CHECK(on_small_stack(TWISTED_BASIS, &e, NULL) == CHEVBAS_OK);
    chevbas_algebra_free(e.twisted);
    chevbas_algebra_free(e.standard_twisted);
    chevbas_field_free(e.field);
}

/* Big integers are multiplied and divided by recursive methods. */
static void try_long_numbers(size_t digits) {
    example e = {.recipe = {0, 1, "a matrix", 0}, .field = new_field(0, 1)};
    char *text = malloc(4 * (digits + 1)), *end = text;
    uint64_t state = 1;
    for (int entry = 0; entry < 4; entry++) {
        for (size_t i = 0; i < digits; i++) {
            state = state * UINT64_C(6364136223846793005) + 1;
            *end++ = (char)('1' + (state >> 33) % 9);
        }
        *end++ = entry == 3 ? '\0' : entry == 1 ? ' ' : '/';
    }
    e.change = new_matrix(e.field, 1, 2, text);
    e.basis = new_matrix(e.field, 2, 1, text);
    context("numbers of %zu digits", digits);
    CHECK(on_small_stack(PRODUCT, &e, NULL) == CHEVBAS_OK);
    chevbas_matrix_free(e.change);
    chevbas_matrix_free(e.basis);
    chevbas_field_free(e.field);
    free(text);
}

static void run(void) {
    static const char *const levels[] = {"portable", "avx2", "avx512"};
    static const recipe recipes[] = {{2, 1, "B3", 3},   {2, 40, "A2", 2},          {3, 2, "G2", 3}, {3, 20, "A1", 2},
                                     {7, 1, "B2+A1", 3}, {LARGE_PRIME, 1, "B2", 3}, {0, 1, "A2", 3}};
    char *factors;
    try_all((recipe){3, 1, "A1", 2});
    if (under_valgrind()) return;
    for (size_t level = 0; level < LENGTH(levels); level++) {
        setenv("CHEVBAS_KERNEL", levels[level], 1);
        for (size_t i = 0; i < LENGTH(recipes); i++) try_all(recipes[i]);
    }
    try_all((recipe){0, 1, "A1", 2});
    try_all((recipe){0, 2, "A1", 2});
    try_all((recipe){WORD_PRIME, 2, "A1", 2});
    try_all((recipe){2, 70, "A1", 2});
    try_twisted(7, "A1(q^7)");
    try_twisted(LARGE_PRIME, "2A2(q^2)");
    try_long_numbers(50000);
    try_standard(2, "E8");
    try_standard(0, "E8");
    try_standard(3, "A30");
    factors = repeated("A1", "+A1", 199);
    try_standard(5, factors);
    free(factors);
    dprintf(report, "the deepest call used %zu bytes of stack\n", deepest);
}

int main(void) { return drive(run); }
