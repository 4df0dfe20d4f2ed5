/* Threads share handles and keep their own error messages, and a forked child can compute. */
#include "driver.h"
#include <pthread.h>

enum { THREADS = 8 };

static example shared;
static chevbas_options *options;
static uint64_t expected[COMPUTATION_COUNT];

typedef struct {
    pthread_t thread;
    int index, wrong_answers, began_without_message, kept_message;
} worker;

static worker workers[THREADS];

static void start_workers(void *(*work)(void *)) {
    for (int i = 0; i < THREADS; i++) {
        workers[i] = (worker){.index = i};
        if (pthread_create(&workers[i].thread, NULL, work, &workers[i])) abort();
    }
}

static void join_workers(void) {
    for (int i = 0; i < THREADS; i++) pthread_join(workers[i].thread, NULL);
}

/* Fails in a way of its own, then does every computation, starting at a place of its own. */
static void *compute_everything(void *data) {
    worker *self = data;
    char name[32];
    chevbas_root_datum *datum;
    self->began_without_message = !*chevbas_last_error_message();
    snprintf(name, sizeof name, "worker%d", self->index);
    chevbas_root_datum_new(name, &datum);
    for (int i = 0; i < COMPUTATION_COUNT; i++) {
        int which = (i + 3 * self->index) % COMPUTATION_COUNT;
        /* Valgrind needs seconds for each splitting field, so only two threads seek one. */
        if (which == SPLITTING_FIELD && self->index >= 2 && under_valgrind()) continue;
        if (is_supported(which, &shared)) self->wrong_answers += answer(which, &shared, options) != expected[which];
    }
    self->kept_message = strstr(chevbas_last_error_message(), name) != NULL;
    return NULL;
}

static void solve_again(void) { CHECK(answer(SOLVE, &shared, options) == expected[SOLVE]); }

static void share(recipe from) {
    outputs out;
    context("sharing %s, p = %llu", from.name, (unsigned long long)from.p);
    shared = new_example(from);
    options = new_options(1);
    for (int which = 0; which < COMPUTATION_COUNT; which++)
        if (is_supported(which, &shared)) expected[which] = answer(which, &shared, options);
    /* New handles, so that the threads race to fill whatever a handle caches. */
    free_example(&shared);
    shared = new_example(from);
    OK(chevbas_options_set_threads(options, 3));
    REFUSED(CHEVBAS_INVALID_ARGUMENT, "main", chevbas_root_datum_new("main", &out.datum));
    start_workers(compute_everything);
    /* This fork happens while other threads are inside the library. Valgrind would count their memory as lost. */
    if (!under_valgrind()) in_child(solve_again);
    join_workers();
    for (int i = 0; i < THREADS; i++) {
        CHECK(workers[i].wrong_answers == 0);
        CHECK(workers[i].began_without_message && workers[i].kept_message);
    }
    CHECK(strstr(chevbas_last_error_message(), "main"));
    chevbas_options_free(options);
    free_example(&shared);
}

static void multiply_again(void) { CHECK(answer(PRODUCT, &shared, options) == expected[PRODUCT]); }

/* A product that is large enough for the library to start threads of its own. */
static void fork_after_threaded_work(void) {
    const size_t counts[] = {0, 2, 5, SIZE_MAX};
    shared = (example){.field = new_field(LARGE_PRIME, 1)};
    OK(chevbas_matrix_new_random_basis(shared.field, 160, NULL, &shared.change));
    OK(chevbas_matrix_product(shared.change, shared.change, NULL, &shared.basis));
    options = new_options(1);
    expected[PRODUCT] = answer(PRODUCT, &shared, options);
    for (size_t i = 0; i < LENGTH(counts); i++) {
        context("a product on %zu threads", counts[i]);
        OK(chevbas_options_set_threads(options, counts[i]));
        multiply_again();
        CHECK(is_only_thread());
    }
    in_child(multiply_again);
    chevbas_options_free(options);
    free_example(&shared);
}

static pthread_key_t key;

static void compute_late(void *data) {
    worker *self = data;
    chevbas_root_datum *datum;
    self->wrong_answers += answer(SOLVE, &shared, options) != expected[SOLVE];
    self->wrong_answers += chevbas_root_datum_new("E9", &datum) != CHEVBAS_INVALID_ARGUMENT;
    self->kept_message = chevbas_last_error_message() != NULL;
}

static void *compute_now_and_late(void *data) {
    compute_late(data);
    ((worker *)data)->kept_message = 0;
    pthread_setspecific(key, data);
    return NULL;
}

/* A host's finalisers may call the library while their thread is being torn down. */
static void call_from_thread_destructors(void) {
    context("thread destructors");
    shared = new_example((recipe){5, 1, "A1", 2});
    options = new_options(1);
    expected[SOLVE] = answer(SOLVE, &shared, options);
    if (pthread_key_create(&key, compute_late)) abort();
    start_workers(compute_now_and_late);
    join_workers();
    for (int i = 0; i < THREADS; i++) CHECK(workers[i].wrong_answers == 0 && workers[i].kept_message);
    chevbas_options_free(options);
    free_example(&shared);
}

static void run(void) {
    share((recipe){2, 2, under_valgrind() ? "A2" : "F4", 3});
    share((recipe){0, 1, "A1", 2});
    if (!under_valgrind()) share((recipe){0, 1, "A2", 2});
    if (!under_valgrind()) share((recipe){LARGE_PRIME, 1, "B3", 4});
    fork_after_threaded_work();
    call_from_thread_destructors();
}

int main(void) { return drive(run); }
