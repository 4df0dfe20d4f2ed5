// Conversions between GAP's plain data and the library's handles. The job owns every handle that these return.

#ifndef CHEVBAS_GAP_CONVERT_H
#define CHEVBAS_GAP_CONVERT_H

#include "job.h"

// field.c

// Makes the field of the request the job's field.
void read_field(Job *job);
// The two lines of chevbas_field_to_text.
Obj write_field(Job *job, const chevbas_field *field);

// entries.c

// Collects the entries of one matrix in row-major order, as codes or as text.
typedef struct {
    Job *job;
    size_t rows, cols;
    char *bytes;
    size_t used, capacity;
    size_t numbers; // for each entry of the text; over a number field it is 1 while all entries are rational
} Writer;

Writer writer_new(Job *job, size_t rows, size_t cols);
// Appends field elements, where 0 stands for zero. Something else must keep the objects alive.
void writer_add(Writer *writer, const Obj *entries, size_t count);
chevbas_matrix *writer_finish(Writer *writer);

// Copies the `count` entries of a list of any representation. If its length is another, or it has a hole, the job ends
// with the message.
void read_list(Job *job, Obj list, Obj *entries, size_t count, const char *message);
chevbas_matrix *read_matrix(Job *job, Obj rows, size_t cols);
// A plain list of plain lists.
Obj write_matrix(Job *job, const chevbas_matrix *matrix);

// table.c: structure constants tables in GAP's format.

chevbas_algebra *read_table(Job *job, Obj table);
// The d rows of the table, without the symmetry flag and the zero.
Obj write_table(Job *job, const chevbas_algebra *algebra);

// algebra.c

typedef struct {
    chevbas_algebra *handle;
    chevbas_matrix *cartan; // or NULL
    size_t dimension;
    // Whether GAP's rows are vectors of a larger algebra or matrices, rather than coordinates, and their length.
    int embedded;
    size_t length;
} Algebra;

// The algebra in this component of the request, with no handle if there is none.
Algebra read_algebra(Job *job, const char *name);
chevbas_matrix *read_elements(Job *job, const Algebra *algebra, Obj rows);
Obj write_elements(Job *job, const Algebra *algebra, const chevbas_matrix *coordinates);
// Coordinates that span the `ideal` of the request.
chevbas_matrix *read_ideal(Job *job, const Algebra *algebra);
// [the images of a basis of the source, that basis if it is embedded]
Obj write_mapping(Job *job, const Algebra *source, const Algebra *range, const chevbas_matrix *images);

// datum.c

// The datum of the request, or NULL if it has none.
chevbas_root_datum *read_datum(Job *job);
// The same with the `signs` of the request.
chevbas_root_datum *read_signed_datum(Job *job);
// The description that gap/datum.g documents.
Obj write_datum(Job *job, const chevbas_root_datum *datum);
// A copy of a name, which the garbage collector does not move.
const char *read_name(Job *job, Obj name);
// The list of GAP's positions for the library's indices.
Obj positions_from_one(const size_t *indices, size_t count);

// group.c

// The `basis` of the request, which the library certifies.
chevbas_result *read_result(Job *job, const Algebra *algebra);
// [the description of the datum, the rows of the basis], in the library's order and with its signs.
Obj write_result(Job *job, const Algebra *algebra, const chevbas_result *result);
chevbas_word *read_word(Job *job, const Algebra *algebra);
// rec(roots, scalars, torus, diagram)
Obj write_word(Job *job, const chevbas_word *word);
// The `map` of the request, on the library's basis of the algebra.
chevbas_matrix *read_map(Job *job, const Algebra *algebra);

// parts.c

// For each part, the rows of its basis.
Obj write_subspaces(Job *job, const Algebra *algebra, const chevbas_parts *parts);
// For each part, the record that parts.c describes.
Obj write_factors(Job *job, const Algebra *algebra, const chevbas_parts *parts);

#endif
