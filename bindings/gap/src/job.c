// The life of a job: its options, progress and Ctrl-C, its resources, and its three ways to end.

#include "job.h"

#include <stdio.h>
#include <stdlib.h>

#include "signals.h"

void job_refuse(Job *job, chevbas_status status, const char *message) {
    job->status = status;
    snprintf(job->message, sizeof job->message, "%s", message);
    longjmp(job->refusal, 1);
}

void job_check(Job *job, chevbas_status status) {
    if (job->raised)
        GAP_THROW();
    if (status != CHEVBAS_OK)
        job_refuse(job, status, chevbas_last_error_message());
}

void job_poll(Job *job) {
    if (take_interrupt())
        job_refuse(job, CHEVBAS_CANCELLED, "user interrupt");
}

void job_report(Job *job, const char *stage) {
    if (job->progress)
        CALL_2ARGS(job->progress, MakeImmString(stage), INTOBJ_INT(0));
}

void job_own(Job *job, void *pointer, void (*release)(void *)) {
    if (job->count == JOB_RESOURCES) {
        release(pointer);
        job_refuse(job, CHEVBAS_INTERNAL, "the GAP package holds too many handles");
    }
    job->owned[job->count++] = (Resource){pointer, release};
}

void job_release(Job *job, void *pointer) {
    for (size_t i = 0; i < job->count; i++) {
        if (job->owned[i].pointer == pointer) {
            job->owned[i].release(pointer);
            job->owned[i] = job->owned[--job->count];
            return;
        }
    }
}

void job_release_since(Job *job, size_t mark) {
    while (job->count > mark)
        job_release(job, job->owned[job->count - 1].pointer);
}

void *job_array(Job *job, size_t count, size_t size) {
    void *array = calloc(count ? count : 1, size);
    if (!array)
        job_refuse(job, CHEVBAS_OUT_OF_MEMORY, "there is no memory for a copy of the data");
    job_own(job, array, free);
    return array;
}

// A longjmp must not cross the library, so an error in GAP code cancels the call, and job_check raises it again.
static int32_t on_progress(void *data, const char *stage, uint64_t step) {
    Job *job = data;
    if (job->raised || take_interrupt())
        return 1;
    if (job->progress) {
        GAP_TRY { CALL_2ARGS(job->progress, MakeImmString(stage), ObjInt_UInt8(step)); }
        GAP_CATCH { job->raised = 1; }
    }
    return job->raised;
}

static void read_options(Job *job) {
    job->progress = component(job->request, "progress");
    job_check(job, chevbas_options_new(&job->options));
    job_own(job, job->options, release_options);
    job_check(job, chevbas_options_set_seed(job->options, UInt8_ObjInt(component(job->request, "seed"))));
    job_check(job, chevbas_options_set_threads(job->options, UInt_ObjInt(component(job->request, "threads"))));
    job_check(job, chevbas_options_set_primes(job->options, CONST_CSTR_STRING(component(job->request, "primes"))));
    job_check(job, chevbas_options_set_sign_convention(job->options, CHEVBAS_SIGNS_GAP));
    job_check(job, chevbas_options_set_callback(job->options, on_progress, job));
}

// The two functions that call setjmp stay out of line: the job must not be a local variable of either.
static NOINLINE void attempt(Job *job, Task task, Obj answer) {
    if (setjmp(job->refusal)) {
        set_component(answer, "message", MakeImmString(job->message));
        return;
    }
    read_options(job);
    set_component(answer, "value", task(job));
}

static NOINLINE void attempt_and_catch(Job *job, Task task, Obj answer) {
    GAP_TRY { attempt(job, task, answer); }
    GAP_CATCH { job->raised = 1; }
}

Obj job_run(Task task, Obj request) {
    // On the stack, where the garbage collector finds the objects that it holds.
    Job job = {.request = request};
    Obj answer = NEW_PREC(2);
    attempt_and_catch(&job, task, answer);
    job_release_since(&job, 0);
    if (job.raised)
        GAP_THROW();
    set_component(answer, "status", MakeImmString(chevbas_status_name(job.status)));
    return answer;
}
