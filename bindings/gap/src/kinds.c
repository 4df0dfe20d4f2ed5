// The table of the kinds: how each input is read from the request, and how each output becomes plain GAP data.
//
// A request has `seed`, `threads`, `primes` as text and perhaps `progress`, and then what its task needs of
//   field            see gap/codes.g
//   algebra, second  see gap/algebra.g
//   datum            see gap/given.g
//   signs            the signs on the extraspecial pairs of the datum
//   basis            the rows of a Chevalley basis for these, in the library's order
//   elements         the rows of elements of the algebra
//   ideal            see gap/structure.g
//   name             the name of a twisted form
//   word, map        see group.c

#include "kinds.h"

#include <string.h>

// The kind, the type of the parameter, and its value.
#define INPUTS(X)                                                                                                      \
    X(options, const chevbas_options *, job->options)                                                                  \
    X(field, const chevbas_field *, job->field)                                                                        \
    X(algebra, const chevbas_algebra *, algebra->handle)                                                               \
    X(cartan, const chevbas_matrix *, algebra->cartan)                                                                 \
    X(second, const chevbas_algebra *, second->handle)                                                                 \
    X(secondCartan, const chevbas_matrix *, second->cartan)                                                            \
    X(elements, const chevbas_matrix *, read_elements(job, algebra, component(job->request, "elements")))              \
    X(basis, const chevbas_matrix *, read_elements(job, algebra, component(job->request, "basis")))                    \
    X(ideal, const chevbas_matrix *, read_ideal(job, algebra))                                                         \
    X(map, const chevbas_matrix *, read_map(job, algebra))                                                             \
    X(name, const char *, read_name(job, component(job->request, "name")))                                             \
    X(datum, const chevbas_root_datum *, read_datum(job))                                                              \
    X(signedDatum, const chevbas_root_datum *, read_signed_datum(job))                                                 \
    X(result, const chevbas_result *, read_result(job, algebra))                                                       \
    X(word, const chevbas_word *, read_word(job, algebra))

// The kind, the type of the parameter `out`, what frees the output, and its value in GAP.
#define OUTPUTS(X)                                                                                                     \
    X(number, size_t *, NULL, ObjInt_UInt(*out))                                                                       \
    X(text, char **, release_string, MakeImmString(*out))                                                              \
    X(field, chevbas_field **, release_field, write_field(job, *out))                                                  \
    X(datum, chevbas_root_datum **, release_root_datum, write_datum(job, *out))                                        \
    X(table, chevbas_algebra **, release_algebra, write_table(job, *out))                                              \
    X(matrix, chevbas_matrix **, release_matrix, write_matrix(job, *out))                                              \
    X(elements, chevbas_matrix **, release_matrix, write_elements(job, algebra, *out))                                 \
    X(endomorphism, chevbas_matrix **, release_matrix, write_mapping(job, algebra, algebra, *out))                     \
    X(mapToSecond, chevbas_matrix **, release_matrix, write_mapping(job, algebra, second, *out))                       \
    X(mapToTable, chevbas_matrix **, release_matrix, write_mapping(job, algebra, &(Algebra){0}, *out))                 \
    X(result, chevbas_result **, release_result, write_result(job, algebra, *out))                                     \
    X(accepted, chevbas_result **, release_result, *out ? True : False)                                                \
    X(subspaces, chevbas_parts **, release_parts, write_subspaces(job, algebra, *out))                                 \
    X(factors, chevbas_parts **, release_parts, write_factors(job, algebra, *out))                                     \
    X(word, chevbas_word **, release_word, write_word(job, *out))

#define READER(kind, Type, value)                                                                                      \
    static const void *input_##kind(Job *job, const Algebra *algebra, const Algebra *second) {                         \
        Type input = value;                                                                                            \
        return input;                                                                                                  \
    }
#define WRITER(kind, Type, release, value)                                                                             \
    static Obj output_##kind(Job *job, const Algebra *algebra, const Algebra *second, Slot *slot) {                    \
        Type out = (void *)slot;                                                                                       \
        return value;                                                                                                  \
    }
INPUTS(READER)
OUTPUTS(WRITER)

#define INPUT(kind, Type, value) {#kind, #Type, input_##kind, NULL, NULL},
#define OUTPUT(kind, Type, release, value) {"&" #kind, #Type, NULL, output_##kind, release},
static const Kind KINDS[] = {INPUTS(INPUT) OUTPUTS(OUTPUT)};

const Kind *find_kind(const char *name) {
    for (size_t i = 0; i < sizeof KINDS / sizeof *KINDS; i++)
        if (!strcmp(KINDS[i].name, name))
            return &KINDS[i];
    return NULL;
}
