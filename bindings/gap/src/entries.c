// Moves field elements in bulk: as codes if these fit a word, and otherwise as text.
//
// GAP code knows what the codes mean. Its answers for the elements of small fields are remembered here, so a table
// costs a look-up for each entry, in whichever subfield or extension field GAP has stored that entry.

#include <stdlib.h>
#include <string.h>

#include "convert.h"

enum { SMALL_CODES = 65536, WORD_DIGITS = 18 };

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
    return (Writer){job, rows, cols, job_array(job, count, size), 0, count * size, 1};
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

static void add_number(Writer *writer, Obj number) {
    if (!IS_INTOBJ(number)) {
        Obj text = CALL_1ARGS(writer->job->print, number);
        add_word(writer, CONST_CSTR_STRING(text), GET_LEN_STRING(text));
        return;
    }
    Int value = INT_INTOBJ(number);
    char word[24], *end = word + sizeof word, *start = end;
    for (Int rest = value < 0 ? -value : value; rest || start == end; rest /= 10)
        *--start = '0' + rest % 10;
    if (value < 0)
        *--start = '-';
    add_word(writer, start, end - start);
}

// Completes an entry of which only the constant term has been written.
static void add_zeros(Writer *writer) {
    for (size_t i = 1; i < writer->numbers; i++)
        add_word(writer, "0", 1);
}

// Writes the rational entries so far again, with all their coefficients.
static void widen(Writer *writer) {
    Job *job = writer->job;
    Writer wide = writer_new(job, writer->rows, writer->cols);
    wide.numbers = job->numbers;
    for (const char *word = writer->bytes; *word;) {
        size_t length = strcspn(word, " ");
        add_word(&wide, word, length);
        add_zeros(&wide);
        word += length + 1;
    }
    job_release(job, writer->bytes);
    *writer = wide;
}

static void add_text(Writer *writer, Obj element) {
    Job *job = writer->job;
    Obj code = element ? element : INTOBJ_INT(0);
    // In characteristic 0 an integer is its own code.
    if (element && (job->finite || !IS_INTOBJ(element)))
        code = encode(job, element);
    if (IS_INTOBJ(code) || !IS_SMALL_LIST(code)) {
        add_number(writer, code);
        add_zeros(writer);
        return;
    }
    if (writer->numbers < job->numbers)
        widen(writer);
    for (size_t i = 1; i <= job->numbers; i++)
        add_number(writer, ELM_LIST(code, i));
}

void writer_add(Writer *writer, const Obj *entries, size_t count) {
    Job *job = writer->job;
    size_t width = job->width;
    void *out = writer->bytes + writer->used;
    for (size_t i = 0; i < count; i++) {
        switch (width) {
        case 0: add_text(writer, entries[i]); break;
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
    chevbas_field *field = writer->numbers < job->numbers ? job->rationals : job->field;
    job_check(job, job->width ? chevbas_matrix_new(field, rows, cols, writer->bytes, job->width, &matrix)
                              : chevbas_matrix_new_text(field, rows, cols, writer->bytes, &matrix));
    job_release(job, writer->bytes);
    job_own(job, matrix, release_matrix);
    if (field == job->field)
        return matrix;
    JOB_NEW(job, matrix, extended, chevbas_matrix_extend_scalars, matrix, job->field);
    job_release(job, matrix);
    return extended;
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

static inline Obj decode(Job *job, Obj code) {
    int small = IS_NONNEG_INTOBJ(code) && INT_INTOBJ(code) < SMALL_CODES && (job->width || code == INTOBJ_INT(0));
    Obj element = small ? remembered(job->elements, INT_INTOBJ(code) + 1) : 0;
    if (!element) {
        element = CALL_1ARGS(job->decode, code);
        if (small)
            AssPlist(job->elements, INT_INTOBJ(code) + 1, element);
    }
    return element;
}

static inline Obj next_code(Job *job, char **cursor) {
    const void *next = *cursor;
    *cursor += job->width;
    if (job->width == 8)
        return ObjInt_UInt8(*(uint64_t *)next);
    return INTOBJ_INT(job->width == 1 ? *(uint8_t *)next : *(uint16_t *)next);
}

static Obj next_number(Job *job, char **cursor) {
    static const char SEPARATORS[] = " \n[,]";
    char *word = *cursor + strspn(*cursor, SEPARATORS);
    size_t length = strcspn(word, SEPARATORS);
    *cursor = word + length;
    if (length <= WORD_DIGITS && !memchr(word, '/', length))
        return ObjInt_Int8(strtoll(word, NULL, 10));
    return CALL_1ARGS(job->parse, MakeStringWithLen(word, length));
}

// The code of the next entry of a text: a number, or the list of the coefficients of an irrational element.
static Obj next_text(Job *job, char **cursor) {
    Obj constant = next_number(job, cursor), list = 0;
    for (size_t i = 1; i < job->numbers; i++) {
        Obj coefficient = next_number(job, cursor);
        if (!list && coefficient != INTOBJ_INT(0)) {
            list = NEW_PLIST(T_PLIST, job->numbers);
            for (size_t j = 0; j < i; j++)
                PushPlist(list, j ? INTOBJ_INT(0) : constant);
        }
        if (list)
            PushPlist(list, coefficient);
    }
    return list ? list : constant;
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
            PushPlist(row, decode(job, job->width ? next_code(job, &cursor) : next_text(job, &cursor)));
        PushPlist(list, row);
        job_poll(job);
    }
    job_release(job, bytes);
    return list;
}
