// Reads a root datum, and describes one as a GAP record in the library's order of the roots, with positions from 1.

#include <string.h>

#include "convert.h"

// gap/given.g has checked that each row is a list of `cols` small integers.
static int64_t *read_coordinates(Job *job, Obj rows, size_t cols) {
    size_t count = LEN_LIST(rows);
    int64_t *entries = job_array(job, count * cols, sizeof *entries);
    for (size_t i = 0; i < count; i++)
        for (size_t j = 0; j < cols; j++)
            entries[i * cols + j] = Int8_ObjInt(ELM_LIST(ELM_LIST(rows, i + 1), j + 1));
    return entries;
}

static chevbas_root_datum *read_matrices(Job *job, Obj given) {
    size_t l = LEN_LIST(component(given, "simpleRoots"));
    size_t n = UInt_ObjInt(component(given, "rank"));
    int64_t *roots = read_coordinates(job, component(given, "simpleRoots"), n);
    int64_t *coroots = read_coordinates(job, component(given, "simpleCoroots"), n);
    JOB_NEW(job, root_datum, datum, chevbas_root_datum_new_from_matrices, l, n, roots, coroots);
    return datum;
}

const char *read_name(Job *job, Obj name) {
    size_t length = GET_LEN_STRING(name);
    if (strlen(CONST_CSTR_STRING(name)) != length)
        job_refuse(job, CHEVBAS_INVALID_ARGUMENT, "the name of the root datum has a zero byte");
    char *copy = job_array(job, length + 1, 1);
    return memcpy(copy, CONST_CSTR_STRING(name), length);
}

chevbas_root_datum *read_datum(Job *job) {
    Obj given = component(job->request, "datum");
    if (!given)
        return NULL;
    Obj name = component(given, "name");
    if (!name)
        return read_matrices(job, given);
    JOB_NEW(job, root_datum, datum, chevbas_root_datum_new, read_name(job, name));
    return datum;
}

chevbas_root_datum *read_signed_datum(Job *job) {
    Obj list = component(job->request, "signs");
    size_t count = LEN_LIST(list);
    int32_t *signs = job_array(job, count, sizeof *signs);
    for (size_t i = 0; i < count; i++)
        signs[i] = Int_ObjInt(ELM_LIST(list, i + 1));
    JOB_NEW(job, root_datum, datum, chevbas_root_datum_with_signs, read_datum(job), signs, count);
    return datum;
}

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

Obj positions_from_one(const size_t *indices, size_t count) {
    Obj list = NEW_PLIST(T_PLIST, count);
    for (size_t i = 0; i < count; i++)
        PushPlist(list, INTOBJ_INT(indices[i] + 1));
    return list;
}

static Obj positions(Job *job, const chevbas_root_datum *datum, Indices get, size_t count) {
    size_t *indices = job_array(job, count, sizeof *indices);
    job_check(job, get(datum, indices, count));
    Obj list = positions_from_one(indices, count);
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

    Obj given = component(job->request, "datum");
    Obj record = NEW_PREC(9);
    if (given)
        set_component(record, "given", given);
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
