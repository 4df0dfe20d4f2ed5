// Reads an algebra as gap/algebra.g presents it, and moves its elements between GAP's rows and coordinates.

#include "convert.h"

chevbas_matrix *read_elements(Job *job, const Algebra *algebra, Obj rows) {
    chevbas_matrix *elements = read_matrix(job, rows, algebra->length);
    if (!algebra->embedded)
        return elements;
    JOB_NEW(job, matrix, coordinates, chevbas_algebra_coordinates, algebra->handle, elements, job->options);
    return coordinates;
}

Obj write_elements(Job *job, const Algebra *algebra, const chevbas_matrix *coordinates) {
    if (!algebra->embedded)
        return write_matrix(job, coordinates);
    JOB_NEW(job, matrix, embedding, chevbas_algebra_embedding, algebra->handle);
    JOB_NEW(job, matrix, elements, chevbas_matrix_product, coordinates, embedding, job->options);
    return write_matrix(job, elements);
}

static chevbas_algebra *generate(Job *job, const chevbas_algebra *parent, const chevbas_matrix *generators, Obj size) {
    if (parent) {
        JOB_NEW(job, algebra, subalgebra, chevbas_algebra_subalgebra, parent, generators, job->options);
        return subalgebra;
    }
    JOB_NEW(job, algebra, matrices, chevbas_algebra_new_from_matrices, generators, UInt_ObjInt(size), job->options);
    return matrices;
}

Algebra read_algebra(Job *job, const char *name) {
    Obj record = component(job->request, name);
    if (!record)
        return (Algebra){0};
    job_report(job, "copying the algebra from GAP");
    Obj table = component(record, "table"), generators = component(record, "generators");
    Obj dimension = component(record, "dimension"), cartan = component(record, "cartan");
    Algebra algebra = {.embedded = generators != 0, .length = UInt_ObjInt(component(record, "length"))};
    if (table)
        algebra.handle = read_table(job, table);
    if (generators) {
        chevbas_matrix *rows = read_matrix(job, generators, algebra.length);
        algebra.handle = generate(job, algebra.handle, rows, component(record, "size"));
    }
    job_check(job, chevbas_algebra_dimension(algebra.handle, &algebra.dimension));
    if (dimension && dimension != INTOBJ_INT(algebra.dimension))
        job_refuse(job, CHEVBAS_INVALID_ARGUMENT,
                   "the algebra that the generators generate has another dimension than the one GAP has stored");
    if (cartan)
        algebra.cartan = read_elements(job, &algebra, cartan);
    return algebra;
}

chevbas_matrix *read_ideal(Job *job, const Algebra *algebra) {
    Obj ideal = component(job->request, "ideal");
    chevbas_matrix *rows = read_elements(job, algebra, component(ideal, "rows"));
    if (component(ideal, "spans") == True)
        return rows;
    JOB_NEW(job, algebra, subalgebra, chevbas_algebra_subalgebra, algebra->handle, rows, job->options);
    JOB_NEW(job, matrix, basis, chevbas_algebra_embedding, subalgebra);
    return basis;
}

Obj write_mapping(Job *job, const Algebra *source, const Algebra *range, const chevbas_matrix *images) {
    Obj answer = NewPlistFromArgs(write_elements(job, range, images));
    if (source->embedded) {
        JOB_NEW(job, matrix, basis, chevbas_algebra_embedding, source->handle);
        PushPlist(answer, write_matrix(job, basis));
    }
    return answer;
}
