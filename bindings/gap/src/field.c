// Makes the field of a request. That tests a prime, or that a polynomial is irreducible, so the latest are kept.
//
// No GAP object refers to a kept handle, so a saved workspace just starts with none. A job takes its handle out of the
// store while it runs, so a job that starts inside it, from a break loop or an info handler, cannot free that handle.

#include <stdlib.h>
#include <string.h>

#include "convert.h"

enum { FIELDS_KEPT = 16 };

typedef struct {
    chevbas_field *handle;
    char *characteristic, *modulus;
} Known;

// The latest is the last.
static Known *kept[FIELDS_KEPT];
static size_t kept_count;

static Known *take(size_t index) {
    Known *known = kept[index];
    kept_count--;
    memmove(kept + index, kept + index + 1, (kept_count - index) * sizeof *kept);
    return known;
}

static void forget(Known *known) {
    chevbas_field_free(known->handle);
    free(known->characteristic);
    free(known->modulus);
    free(known);
}

static void give_back(void *pointer) {
    Known *known = pointer;
    if (!known->handle) {
        forget(known);
        return;
    }
    if (kept_count == FIELDS_KEPT)
        forget(take(0));
    kept[kept_count++] = known;
}

static chevbas_field *handle_of(Job *job, Obj characteristic, size_t degree, Obj modulus) {
    for (size_t i = 0; i < kept_count; i++) {
        if (!strcmp(kept[i]->characteristic, CONST_CSTR_STRING(characteristic)) &&
            !strcmp(kept[i]->modulus, CONST_CSTR_STRING(modulus))) {
            Known *known = take(i);
            job_own(job, known, give_back);
            return known->handle;
        }
    }
    Known *known = calloc(1, sizeof *known);
    if (known) {
        job_own(job, known, give_back);
        // The library gets copies, since its callback may collect garbage and so move GAP's strings.
        known->characteristic = strdup(CONST_CSTR_STRING(characteristic));
        known->modulus = strdup(CONST_CSTR_STRING(modulus));
    }
    if (!known || !known->characteristic || !known->modulus)
        job_refuse(job, CHEVBAS_OUT_OF_MEMORY, "there is no memory for a copy of the field");
    job_check(job, chevbas_field_new_text(known->characteristic, degree, known->modulus, job->options, &known->handle));
    return known->handle;
}

void read_field(Job *job) {
    Obj field = component(job->request, "field"), text = component(field, "text");
    size_t degree = LEN_LIST(component(field, "modulus")) - 1;
    job->encode = component(field, "encode");
    job->decode = component(field, "decode");
    job->unpack = component(field, "unpack");
    job->print = component(field, "print");
    job->parse = component(field, "parse");
    job->codes = NEW_PLIST(T_PLIST, 0);
    job->elements = NEW_PLIST(T_PLIST, 0);
    job->pinned = NEW_PLIST(T_PLIST, 0);
    job->width = UInt_ObjInt(component(field, "width"));
    job->finite = component(field, "characteristic") != INTOBJ_INT(0);
    job->numbers = job->finite ? 1 : degree;
    if (!job->finite) {
        job_check(job, chevbas_field_new_rationals(&job->rationals));
        job_own(job, job->rationals, release_field);
    }
    if (!job->finite && degree == 1)
        job->field = job->rationals;
    else
        job->field = handle_of(job, ELM_LIST(text, 1), degree, ELM_LIST(text, 2));
}

Obj write_field(Job *job, const chevbas_field *field) {
    char *text;
    job_check(job, chevbas_field_to_text(field, &text));
    job_own(job, text, release_string);
    return MakeImmString(text);
}
