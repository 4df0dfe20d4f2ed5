// Converts structure constants tables. In GAP's format T[i][j] is [positions, coefficients] for the product of b_i and
// b_j, T[d + 1] is a symmetry flag and T[d + 2] is zero. GAP never checks that format, so it is checked here.
//
// A table is read as GAP's kernel multiplies with it. With the flag 1 that is by T[i][j] for i <= j alone, and with the
// flag -1 by T[i][j] for i < j alone. The library decides whether that product is alternating.

#include <string.h>

#include "convert.h"

static const char MALFORMED[] = "the structure constants table is malformed: each entry must be a list of distinct "
                                "positions in [1..d] and a list of as many coefficients";

typedef struct {
    Job *job;
    Obj table;
    size_t d;
    int symmetric, antisymmetric;
    // The product that read_product has read.
    size_t length;
    Obj *positions, *coefficients;
    Obj negatives; // keeps alive the coefficients that negate_product has made
} Reader;

static Obj sublist(Job *job, Obj list, size_t position) {
    Obj entry = ELM0_LIST(list, position);
    if (!entry || !IS_SMALL_LIST(entry))
        job_refuse(job, CHEVBAS_INVALID_ARGUMENT, MALFORMED);
    return entry;
}

// The entry that holds the product of b_i and b_j, or its negative if is_negated.
static Obj product(const Reader *reader, size_t i, size_t j) {
    int swap = (reader->symmetric || reader->antisymmetric) && i > j;
    return sublist(reader->job, sublist(reader->job, reader->table, (swap ? j : i) + 1), (swap ? i : j) + 1);
}

static int is_negated(const Reader *reader, size_t i, size_t j) { return reader->antisymmetric && i > j; }

static size_t product_length(const Reader *reader, size_t i, size_t j) {
    if (reader->antisymmetric && i == j)
        return 0;
    size_t length = LEN_LIST(sublist(reader->job, product(reader, i, j), 1));
    if (length > reader->d)
        job_refuse(reader->job, CHEVBAS_INVALID_ARGUMENT, MALFORMED);
    return length;
}

static void read_product(Reader *reader, size_t i, size_t j) {
    reader->length = product_length(reader, i, j);
    if (reader->antisymmetric && i == j)
        return;
    Obj pair = product(reader, i, j);
    read_list(reader->job, ELM0_LIST(pair, 1), reader->positions, reader->length, MALFORMED);
    read_list(reader->job, ELM0_LIST(pair, 2), reader->coefficients, reader->length, MALFORMED);
}

// The same coefficients have been encoded for the other order of the pair, so they lie in the field.
static void negate_product(Reader *reader) {
    for (size_t term = 0; term < reader->length; term++) {
        reader->coefficients[term] = AINV_SAMEMUT(reader->coefficients[term]);
        if (IS_BAG_REF(reader->coefficients[term]))
            AssPlist(reader->negatives, term + 1, reader->coefficients[term]);
    }
}

static inline size_t index_of(const Reader *reader, size_t term) {
    Obj position = reader->positions[term];
    if (!IS_POS_INTOBJ(position) || (size_t)INT_INTOBJ(position) > reader->d)
        job_refuse(reader->job, CHEVBAS_INVALID_ARGUMENT, MALFORMED);
    return INT_INTOBJ(position) - 1;
}

static chevbas_algebra *read_dense(Reader *reader) {
    Job *job = reader->job;
    size_t d = reader->d;
    Writer writer = writer_new(job, d * d, d);
    Obj *row = job_array(job, d, sizeof *row);
    for (size_t pair = 0; pair < d * d; pair++) {
        read_product(reader, pair / d, pair % d);
        if (is_negated(reader, pair / d, pair % d))
            negate_product(reader);
        memset(row, 0, d * sizeof *row);
        for (size_t term = 0; term < reader->length; term++) {
            size_t k = index_of(reader, term);
            if (row[k])
                job_refuse(job, CHEVBAS_INVALID_ARGUMENT, MALFORMED);
            row[k] = reader->coefficients[term];
        }
        writer_add(&writer, row, d);
    }
    chevbas_matrix *table = writer_finish(&writer);
    JOB_NEW(job, algebra, algebra, chevbas_algebra_new_dense, table);
    job_release(job, table);
    return algebra;
}

// The library completes a pair that is given in one order. That is right for the flag -1. With no flag GAP takes the
// other order to be zero, so such a zero product is passed as one entry that is zero.
static int needs_zero(const Reader *reader, size_t i, size_t j) {
    return product_length(reader, i, j) == 0 && product_length(reader, j, i) > 0;
}

static chevbas_algebra *read_sparse(Reader *reader, size_t count) {
    Job *job = reader->job;
    size_t d = reader->d, *indices = job_array(job, count, 3 * sizeof *indices), *next = indices;
    Writer writer = writer_new(job, 1, count);
    for (size_t pair = 0; pair < d * d; pair++) {
        size_t i = pair / d, j = pair % d;
        if (is_negated(reader, i, j))
            continue;
        read_product(reader, i, j);
        if (needs_zero(reader, i, j)) {
            reader->length = 1;
            reader->positions[0] = INTOBJ_INT(1);
            reader->coefficients[0] = 0;
        }
        for (size_t term = 0; term < reader->length; term++) {
            *next++ = i;
            *next++ = j;
            *next++ = index_of(reader, term);
        }
        writer_add(&writer, reader->coefficients, reader->length);
    }
    JOB_NEW(job, algebra, algebra, chevbas_algebra_new_sparse, d, count, indices, writer_finish(&writer));
    job_release(job, indices);
    return algebra;
}

chevbas_algebra *read_table(Job *job, Obj table) {
    size_t d = LEN_LIST(table) - 2, count = 0;
    Reader reader = {.job = job, .table = table, .d = d, .negatives = NEW_PLIST(T_PLIST, 0)};
    reader.symmetric = ELM0_LIST(table, d + 1) == INTOBJ_INT(1);
    reader.antisymmetric = ELM0_LIST(table, d + 1) == INTOBJ_INT(-1);
    reader.positions = job_array(job, d, sizeof(Obj));
    reader.coefficients = job_array(job, d, sizeof(Obj));
    for (size_t i = 0; i < d; i++) {
        for (size_t j = 0; j < d; j++)
            if (!is_negated(&reader, i, j))
                count += product_length(&reader, i, j) + needs_zero(&reader, i, j);
        job_poll(job);
    }
    // Choose the smaller copy. A sparse entry has three indices beside its value.
    double value = job->width ? job->width : 2 * job->numbers;
    int sparse = count * (3 * sizeof(size_t) + value) < value * d * d * d;
    return sparse ? read_sparse(&reader, count) : read_dense(&reader);
}

static Obj empty_product(void) { return NewPlistFromArgs(NEW_PLIST(T_PLIST, 0), NEW_PLIST(T_PLIST, 0)); }

Obj write_table(Job *job, const chevbas_algebra *algebra) {
    size_t d;
    job_check(job, chevbas_algebra_dimension(algebra, &d));
    JOB_NEW(job, matrix, matrix, chevbas_algebra_sparse_values, algebra);
    Obj values = ELM_LIST(write_matrix(job, matrix), 1);
    size_t count = LEN_LIST(values), *indices = job_array(job, count, 3 * sizeof *indices);
    job_check(job, chevbas_algebra_sparse_indices(algebra, indices, 3 * count));

    Obj table = NEW_PLIST(T_PLIST, d + 2), zero = empty_product();
    MakeImmutable(zero);
    for (size_t i = 0, entry = 0; i < d; i++) {
        Obj row = NEW_PLIST(T_PLIST, d);
        for (size_t j = 0; j < d; j++) {
            Obj pair = zero;
            for (; entry < count && indices[3 * entry] == i && indices[3 * entry + 1] == j; entry++) {
                if (pair == zero)
                    pair = empty_product();
                PushPlist(ELM_PLIST(pair, 1), INTOBJ_INT(indices[3 * entry + 2] + 1));
                PushPlist(ELM_PLIST(pair, 2), ELM_PLIST(values, entry + 1));
            }
            PushPlist(row, pair);
        }
        PushPlist(table, row);
        job_poll(job);
    }
    return table;
}
