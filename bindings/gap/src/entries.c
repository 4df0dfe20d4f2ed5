// Moves field elements in bulk: as codes over a finite field, and as text over Q.
//
// GAP code knows what the codes mean. Its answers for the elements of small fields are remembered here, so a table
// costs a look-up for each entry, in whichever subfield or extension field GAP has stored that entry.

#include <stdlib.h>
#include <string.h>

#include "convert.h"

enum { SMALL_CODES = 65536, WORD_DIGITS = 18 };

void read_field(Job *job) {
    Obj field = component(job->request, "field");
    Obj modulus = component(field, "modulus");
    job->encode = component(field, "encode");
    job->decode = component(field, "decode");
    job->unpack = component(field, "unpack");
    job->codes = NEW_PLIST(T_PLIST, 0);
    job->elements = NEW_PLIST(T_PLIST, 0);
    job->pinned = NEW_PLIST(T_PLIST, 0);
    if (modulus) {
        size_t length = LEN_LIST(modulus);
        uint64_t *coefficients = job_array(job, length, sizeof *coefficients);
        for (size_t i = 0; i < length; i++)
            coefficients[i] = UInt8_ObjInt(ELM_LIST(modulus, i + 1));
        uint64_t p = UInt8_ObjInt(component(field, "characteristic"));
        job_check(job, chevbas_field_new_finite(p, length - 1, coefficients, &job->field));
        job->width = UInt_ObjInt(component(field, "width"));
    } else {
        job_check(job, chevbas_field_new_rationals(&job->field));
    }
    job_own(job, job->field, release_field);
}

static inline Obj remembered(Obj list, size_t position) {
    return list && position <= (size_t)LEN_PLIST(list) ? ELM_PLIST(list, position) : 0;
}

static Obj encode(Job *job, Obj element) {
    Obj code = CALL_1ARGS(job->encode, element);
    if (code == Fail)
        job_refuse(job, CHEVBAS_INVALID_ARGUMENT, "a coefficient does not lie in the field of the algebra");
    if (IS_FFE(element)) {
        if (!remembered(job->codes, FLD_FFE(element)))
            AssPlist(job->codes, FLD_FFE(element), NEW_PLIST(T_PLIST, 0));
        AssPlist(ELM_PLIST(job->codes, FLD_FFE(element)), VAL_FFE(element) + 1, code);
    }
    return code;
}

static inline uint64_t code_of(Job *job, Obj element) {
    if (!element)
        return 0;
    Obj code = IS_FFE(element) ? remembered(remembered(job->codes, FLD_FFE(element)), VAL_FFE(element) + 1) : 0;
    if (!code)
        code = encode(job, element);
    return IS_INTOBJ(code) ? (uint64_t)INT_INTOBJ(code) : UInt8_ObjInt(code);
}

Writer writer_new(Job *job, size_t rows, size_t cols) {
    size_t size = job->width ? job->width : 2, count = rows * cols + 1;
    return (Writer){job, rows, cols, job_array(job, count, size), 0, count * size};
}

// Appends a word and a space, and keeps a zero byte after them.
static void add_word(Writer *writer, const char *word, size_t length) {
    size_t used = writer->used + length + 1;
    if (used >= writer->capacity) {
        char *larger = job_array(writer->job, used, 2);
        memcpy(larger, writer->bytes, writer->used);
        job_release(writer->job, writer->bytes);
        writer->bytes = larger;
        writer->capacity = 2 * used;
    }
    memcpy(writer->bytes + writer->used, word, length);
    writer->bytes[used - 1] = ' ';
    writer->used = used;
}

static void add_rational(Writer *writer, Obj number) {
    if (number && !IS_INTOBJ(number)) {
        Obj text = encode(writer->job, number);
        add_word(writer, CONST_CSTR_STRING(text), GET_LEN_STRING(text));
        return;
    }
    Int value = number ? INT_INTOBJ(number) : 0;
    char word[24], *end = word + sizeof word, *start = end;
    for (Int rest = value < 0 ? -value : value; rest || start == end; rest /= 10)
        *--start = '0' + rest % 10;
    if (value < 0)
        *--start = '-';
    add_word(writer, start, end - start);
}

void writer_add(Writer *writer, const Obj *entries, size_t count) {
    Job *job = writer->job;
    size_t width = job->width;
    void *out = writer->bytes + writer->used;
    for (size_t i = 0; i < count; i++) {
        switch (width) {
        case 0: add_rational(writer, entries[i]); break;
        case 1: ((uint8_t *)out)[i] = code_of(job, entries[i]); break;
        case 2: ((uint16_t *)out)[i] = code_of(job, entries[i]); break;
        default: ((uint64_t *)out)[i] = code_of(job, entries[i]);
        }
    }
    writer->used += count * width;
    job_poll(job);
}

chevbas_matrix *writer_finish(Writer *writer) {
    Job *job = writer->job;
    size_t rows = writer->rows, cols = writer->cols;
    chevbas_matrix *matrix;
    job_check(job, job->width ? chevbas_matrix_new(job->field, rows, cols, writer->bytes, job->width, &matrix)
                              : chevbas_matrix_new_text(job->field, rows, cols, writer->bytes, &matrix));
    job_release(job, writer->bytes);
    job_own(job, matrix, release_matrix);
    return matrix;
}

void read_list(Job *job, Obj list, Obj *entries, size_t count, const char *message) {
    if (!list || !IS_SMALL_LIST(list) || (size_t)LEN_LIST(list) != count)
        job_refuse(job, CHEVBAS_INVALID_ARGUMENT, message);
    // A compressed vector is read much faster as a whole than by entries.
    int compressed = TNUM_OBJ(list) == T_DATOBJ;
    if (compressed)
        list = CALL_1ARGS(job->unpack, list);
    int plain = IS_PLIST(list) && (size_t)LEN_PLIST(list) == count;
    for (size_t i = 0; i < count; i++) {
        entries[i] = plain ? ELM_PLIST(list, i + 1) : ELM0_LIST(list, i + 1);
        if (!entries[i])
            job_refuse(job, CHEVBAS_INVALID_ARGUMENT, message);
        // A list of another kind may make its entries on demand, and the garbage collector does not scan `entries`.
        if ((compressed || !plain) && IS_BAG_REF(entries[i]))
            PushPlist(job->pinned, entries[i]);
    }
}

chevbas_matrix *read_matrix(Job *job, Obj rows, size_t cols) {
    Writer writer = writer_new(job, LEN_LIST(rows), cols);
    Obj *entries = job_array(job, cols, sizeof *entries);
    for (size_t i = 1; i <= writer.rows; i++) {
        read_list(job, ELM_LIST(rows, i), entries, cols, "a vector has the wrong length");
        writer_add(&writer, entries, cols);
    }
    job_release(job, entries);
    return writer_finish(&writer);
}

static Obj next_element(Job *job, char **cursor) {
    const void *next = *cursor;
    *cursor += job->width;
    uint64_t code = job->width == 1 ? *(uint8_t *)next : job->width == 2 ? *(uint16_t *)next : *(uint64_t *)next;
    Obj element = code < SMALL_CODES ? remembered(job->elements, code + 1) : 0;
    if (!element) {
        element = CALL_1ARGS(job->decode, ObjInt_UInt8(code));
        if (code < SMALL_CODES)
            AssPlist(job->elements, code + 1, element);
    }
    return element;
}

static Obj next_rational(Job *job, char **cursor) {
    char *word = *cursor + strspn(*cursor, " \n");
    size_t length = strcspn(word, " \n");
    *cursor = word + length;
    if (length <= WORD_DIGITS && !memchr(word, '/', length))
        return ObjInt_Int8(strtoll(word, NULL, 10));
    return CALL_1ARGS(job->decode, MakeStringWithLen(word, length));
}

Obj write_matrix(Job *job, const chevbas_matrix *matrix) {
    size_t rows, cols;
    char *bytes;
    job_check(job, chevbas_matrix_rows(matrix, &rows));
    job_check(job, chevbas_matrix_cols(matrix, &cols));
    if (job->width) {
        bytes = job_array(job, rows * cols, job->width);
        job_check(job, chevbas_matrix_entries(matrix, bytes, job->width, rows * cols));
    } else {
        job_check(job, chevbas_matrix_to_text(matrix, &bytes));
        job_own(job, bytes, release_string);
    }
    char *cursor = bytes;
    Obj list = NEW_PLIST(T_PLIST, rows);
    for (size_t i = 0; i < rows; i++) {
        Obj row = NEW_PLIST(T_PLIST, cols);
        for (size_t j = 0; j < cols; j++)
            PushPlist(row, job->width ? next_element(job, &cursor) : next_rational(job, &cursor));
        PushPlist(list, row);
        job_poll(job);
    }
    job_release(job, bytes);
    return list;
}
