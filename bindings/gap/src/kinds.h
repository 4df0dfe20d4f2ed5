// The kinds of arguments that a task can give to a function of the library.

#ifndef CHEVBAS_GAP_KINDS_H
#define CHEVBAS_GAP_KINDS_H

#include "convert.h"

// One argument: an input, or the place that an output is written to.
typedef union {
    const void *input;
    void *handle;
    size_t number;
} Slot;

// An input has `read`. An output has `write`, and `release` if it is a handle. The algebras are those of the request.
typedef struct {
    const char *name;
    const char *type; // of the parameter, as chevbas.h spells it
    const void *(*read)(Job *job, const Algebra *algebra, const Algebra *second);
    Obj (*write)(Job *job, const Algebra *algebra, const Algebra *second, Slot *slot);
    void (*release)(void *handle);
} Kind;

// NULL if no kind has this name.
const Kind *find_kind(const char *name);

#endif
