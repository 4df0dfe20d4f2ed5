// One call from GAP into libchevbas: copy in, compute, copy out.
//
// A job owns every native resource of the call and frees them all however the call ends, so GAP never holds
// a native pointer. A refusal leaves by a longjmp to job_run that crosses only this module's frames. A GAP error, which
// any call of GAP code may raise, is caught there too and raised again after the clean-up.

#ifndef CHEVBAS_GAP_JOB_H
#define CHEVBAS_GAP_JOB_H

#include <chevbas.h>
#include <setjmp.h>

// The one header that GAP offers to kernel extensions in every version.
#include "gap_all.h"

enum { JOB_RESOURCES = 64, JOB_MESSAGE = 4096 };

typedef struct {
    void *pointer;
    void (*release)(void *);
} Resource;

typedef struct {
    Obj request;  // the record that CHEVBAS.Run made
    Obj progress; // a GAP function of a stage and a step, or 0
    chevbas_options *options;

    // The field. See gap/codes.g for the functions.
    chevbas_field *field;
    chevbas_field *rationals; // in characteristic 0
    int finite;
    size_t width;   // the bytes of a code, or 0 if entries travel as text
    size_t numbers; // the numbers in the text of one entry: the degree of a number field, and otherwise 1
    Obj encode, decode, unpack, print, parse;
    Obj codes;    // codes[f][v + 1] remembers the code of the value v of GAP's small field f
    Obj elements; // elements[c + 1] remembers the element with the small code c
    Obj pinned;   // keeps alive objects that only native arrays refer to

    Resource owned[JOB_RESOURCES];
    size_t count;
    jmp_buf refusal;
    chevbas_status status;
    char message[JOB_MESSAGE];
    int raised; // GAP code raised an error inside the library's callback
} Job;

typedef Obj (*Task)(Job *);

// Returns rec(status, value) or rec(status, message).
Obj job_run(Task task, Obj request);

void job_refuse(Job *job, chevbas_status status, const char *message) NORETURN;
// Ends the job unless a call of the library succeeded.
void job_check(Job *job, chevbas_status status);
// Ends the job if the user has pressed Ctrl-C.
void job_poll(Job *job);
// Reports a stage of the binding's own.
void job_report(Job *job, const char *stage);

void job_own(Job *job, void *pointer, void (*release)(void *));
// Frees a resource before the job ends.
void job_release(Job *job, void *pointer);
// Frees all that the job has acquired since its `count` was `mark`. Nothing older may have been freed in between.
void job_release_since(Job *job, size_t mark);
// A zeroed array that the job owns.
void *job_array(Job *job, size_t count, size_t size);

// Declares `name`, a chevbas_<kind> that the job owns, and makes it with a call whose last argument is the output.
#define JOB_NEW(job, kind, name, call, ...)                                                                            \
    chevbas_##kind *name;                                                                                              \
    job_check(job, call(__VA_ARGS__, &name));                                                                          \
    job_own(job, name, release_##kind)

#define RELEASE(kind)                                                                                                  \
    static inline void release_##kind(void *handle) { chevbas_##kind##_free(handle); }
RELEASE(algebra)
RELEASE(field)
RELEASE(matrix)
RELEASE(options)
RELEASE(parts)
RELEASE(result)
RELEASE(root_datum)
RELEASE(string)
RELEASE(word)
#undef RELEASE

// The component of a record, or 0 if it is unbound.
static inline Obj component(Obj record, const char *name) {
    UInt key = RNamName(name);
    return ISB_REC(record, key) ? ELM_REC(record, key) : 0;
}

static inline void set_component(Obj record, const char *name, Obj value) { ASS_REC(record, RNamName(name), value); }

#endif
