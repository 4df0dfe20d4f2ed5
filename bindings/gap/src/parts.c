// Writes the direct summands and the composition factors of an algebra.

#include <string.h>

#include "convert.h"

// The rows of its basis.
static Obj write_part(Job *job, const Algebra *algebra, const chevbas_parts *parts, size_t index) {
    JOB_NEW(job, matrix, basis, chevbas_parts_basis, parts, index);
    return write_elements(job, algebra, basis);
}

// Sets `centroid`, as write_field gives it, unless that is a finite field beyond the library's largest.
static void set_centroid(Job *job, Obj factor, const chevbas_parts *parts, size_t index) {
    chevbas_field *centroid;
    chevbas_status status = chevbas_parts_centroid(parts, index, &centroid);
    if (status == CHEVBAS_LIMIT_EXCEEDED)
        return;
    job_check(job, status);
    job_own(job, centroid, release_field);
    set_component(factor, "centroid", write_field(job, centroid));
}

// rec(rows, type, centroidDegree, twist), with `images` as write_result gives them, or `noImages` if the factor has a
// root system but was not split, and with `centroid` if that is larger than the field.
static Obj write_factor(Job *job, const Algebra *algebra, const chevbas_parts *parts, size_t index) {
    Obj factor = NEW_PREC(5);
    char *type;
    size_t degree, twist;
    set_component(factor, "rows", write_part(job, algebra, parts, index));
    job_check(job, chevbas_parts_type(parts, index, &type));
    job_own(job, type, release_string);
    set_component(factor, "type", MakeImmString(type));
    job_check(job, chevbas_parts_centroid_degree(parts, index, &degree));
    set_component(factor, "centroidDegree", ObjInt_UInt(degree));
    if (degree > 1)
        set_centroid(job, factor, parts, index);
    job_check(job, chevbas_parts_twist(parts, index, &twist));
    set_component(factor, "twist", ObjInt_UInt(twist));
    if (!strcmp(type, "abelian") || !strcmp(type, "other"))
        return factor;

    chevbas_result *images;
    chevbas_status status = chevbas_parts_images(parts, index, &images);
    if (status == CHEVBAS_NOT_SPLIT || status == CHEVBAS_GAVE_UP) {
        Obj reason = NEW_PREC(2);
        set_component(reason, "message", MakeImmString(chevbas_last_error_message()));
        set_component(reason, "status", MakeImmString(chevbas_status_name(status)));
        set_component(factor, "noImages", reason);
        return factor;
    }
    job_check(job, status);
    job_own(job, images, release_result);
    set_component(factor, "images", write_result(job, algebra, images));
    return factor;
}

typedef Obj (*PartWriter)(Job *, const Algebra *, const chevbas_parts *, size_t);

static Obj write_each(Job *job, const Algebra *algebra, const chevbas_parts *parts, PartWriter write) {
    size_t count, mark = job->count;
    job_check(job, chevbas_parts_count(parts, &count));
    Obj list = NEW_PLIST(T_PLIST, count);
    for (size_t index = 0; index < count; index++) {
        PushPlist(list, write(job, algebra, parts, index));
        job_release_since(job, mark);
    }
    return list;
}

Obj write_subspaces(Job *job, const Algebra *algebra, const chevbas_parts *parts) {
    return write_each(job, algebra, parts, write_part);
}

Obj write_factors(Job *job, const Algebra *algebra, const chevbas_parts *parts) {
    return write_each(job, algebra, parts, write_factor);
}
