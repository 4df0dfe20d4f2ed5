// Describes a root datum as a GAP record, in the library's order of the roots. Indices become positions from 1.

#include "convert.h"

typedef chevbas_status (*Coordinates)(const chevbas_root_datum *, int64_t *, size_t);
typedef chevbas_status (*Indices)(const chevbas_root_datum *, size_t *, size_t);

// The rows of the positive roots, which are the first half of `roots`.
static Obj positive_rows(Job *job, const chevbas_root_datum *datum, Coordinates get, size_t roots, size_t cols) {
    int64_t *entries = job_array(job, roots * cols, sizeof *entries);
    job_check(job, get(datum, entries, roots * cols));
    Obj rows = NEW_PLIST(T_PLIST, roots / 2);
    for (size_t i = 0; i < roots / 2; i++) {
        Obj row = NEW_PLIST(T_PLIST, cols);
        for (size_t j = 0; j < cols; j++)
            PushPlist(row, ObjInt_Int8(entries[i * cols + j]));
        PushPlist(rows, row);
    }
    job_release(job, entries);
    return rows;
}

static Obj positions(Job *job, const chevbas_root_datum *datum, Indices get, size_t count) {
    size_t *indices = job_array(job, count, sizeof *indices);
    job_check(job, get(datum, indices, count));
    Obj list = NEW_PLIST(T_PLIST, count);
    for (size_t i = 0; i < count; i++)
        PushPlist(list, INTOBJ_INT(indices[i] + 1));
    job_release(job, indices);
    return list;
}

static Obj components(Job *job, const chevbas_root_datum *datum) {
    size_t count, rank;
    job_check(job, chevbas_root_datum_component_count(datum, &count));
    Obj list = NEW_PLIST(T_PLIST, count);
    for (size_t i = 0; i < count; i++) {
        char letter[2] = "";
        job_check(job, chevbas_root_datum_component(datum, i, letter, &rank));
        PushPlist(list, NewPlistFromArgs(MakeImmString(letter), INTOBJ_INT(rank)));
    }
    return list;
}

Obj write_datum(Job *job, const chevbas_root_datum *datum) {
    size_t n, l, roots;
    char *name;
    job_check(job, chevbas_root_datum_rank(datum, &n));
    job_check(job, chevbas_root_datum_semisimple_rank(datum, &l));
    job_check(job, chevbas_root_datum_root_count(datum, &roots));
    job_check(job, chevbas_root_datum_name(datum, &name));
    job_own(job, name, release_string);

    Obj record = NEW_PREC(8);
    set_component(record, "name", MakeImmString(name));
    set_component(record, "rank", INTOBJ_INT(n));
    set_component(record, "components", components(job, datum));
    set_component(record, "roots", positive_rows(job, datum, chevbas_root_datum_roots, roots, n));
    set_component(record, "coroots", positive_rows(job, datum, chevbas_root_datum_coroots, roots, n));
    set_component(record, "coefficients", positive_rows(job, datum, chevbas_root_datum_root_coefficients, roots, l));
    set_component(record, "nodes", positions(job, datum, chevbas_root_datum_nodes, l));
    set_component(record, "pairs", positions(job, datum, chevbas_root_datum_extraspecial_pairs, roots - 2 * l));
    return record;
}
