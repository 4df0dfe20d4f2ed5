//! The matrix handle, which is how field elements cross the boundary.

use std::ffi::{c_char, c_void};
use std::mem::MaybeUninit;

use super::boundary::{UNWATCHED, array, call, get, handle, held, make, new_string, output, string};
use super::field::chevbas_field;
use super::options::{chevbas_options, choices};
use super::status::chevbas_status;
use crate::api::{AnyMatrix, matrix};
use crate::base::limits;

/// A matrix over a field. Its rows are vectors.
pub struct chevbas_matrix(AnyMatrix);
handle!(chevbas_matrix, AnyMatrix);

/// A copy of `rows * cols` entries, given as integers of `width` bytes (1, 2, 4 or 8) in native byte order. An entry is
/// an unsigned code over a finite field, a signed integer over Q, and k signed coefficients, constant first, over a
/// number field of degree k. Over a large finite field the width may also be a multiple of 8: a code is then a list of
/// 64-bit words, the least significant first.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn chevbas_matrix_new(
    field: Option<&chevbas_field>,
    rows: usize,
    cols: usize,
    entries: *const c_void,
    width: usize,
    out: Option<&mut MaybeUninit<*mut chevbas_matrix>>,
) -> chevbas_status {
    make(UNWATCHED, out, || {
        let field = held(field, "field")?;
        let count = matrix::integers(field, rows, cols, width)?;
        // SAFETY: the caller promises the entries.
        let bytes = unsafe { array(entries.cast(), count * width, "entries") }?;
        matrix::decoded(field, rows, cols, bytes, width)
    })
}

/// Reads `rows * cols` entries from UTF-8 text. Over Q and GF(p) an entry is an integer or a fraction of any length,
/// such as -12 or 3/4; over GF(p^k) it is a code; over a number field of degree k it is k such fractions, constant
/// first, as in [1,-3/4]. White space, commas, semicolons and brackets separate numbers,
/// so a list printed by another system or a spreadsheet can be pasted, with quoted cells and whole numbers such as 1.0.
/// Anything inexact or ambiguous is refused with its line and column.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn chevbas_matrix_new_text(
    field: Option<&chevbas_field>,
    rows: usize,
    cols: usize,
    text: *const c_char,
    out: Option<&mut MaybeUninit<*mut chevbas_matrix>>,
) -> chevbas_status {
    // SAFETY: the caller promises a C string.
    make(UNWATCHED, out, || {
        matrix::from_text(held(field, "field")?, rows, cols, unsafe { string(text, limits::TEXT, "text") }?)
    })
}

/// A dense random invertible matrix with `size` rows, drawn from the seed. In characteristic 0 its entries are integers
/// from -1024 to 1023.
#[unsafe(no_mangle)]
pub extern "C" fn chevbas_matrix_new_random_basis(
    field: Option<&chevbas_field>,
    size: usize,
    options: Option<&chevbas_options>,
    out: Option<&mut MaybeUninit<*mut chevbas_matrix>>,
) -> chevbas_status {
    make(options, out, || matrix::random_basis(held(field, "field")?, size, choices(options)))
}

/// The number of rows.
#[unsafe(no_mangle)]
pub extern "C" fn chevbas_matrix_rows(
    matrix: Option<&chevbas_matrix>,
    out: Option<&mut MaybeUninit<usize>>,
) -> chevbas_status {
    get(out, || held(matrix, "matrix").map(matrix::rows))
}

/// The number of columns.
#[unsafe(no_mangle)]
pub extern "C" fn chevbas_matrix_cols(
    matrix: Option<&chevbas_matrix>,
    out: Option<&mut MaybeUninit<usize>>,
) -> chevbas_status {
    get(out, || held(matrix, "matrix").map(matrix::cols))
}

/// Writes the entries as chevbas_matrix_new reads them; `count` counts integers. If one is a fraction or needs more
/// than `width` bytes, the status is CHEVBAS_INVALID_ARGUMENT; chevbas_matrix_to_text always works.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn chevbas_matrix_entries(
    matrix: Option<&chevbas_matrix>,
    out: *mut c_void,
    width: usize,
    count: usize,
) -> chevbas_status {
    call(|| {
        let matrix = held(matrix, "matrix")?;
        let size = matrix::encoded_size(matrix, width, count)?;
        // SAFETY: the caller promises room for `count` integers.
        matrix::encode(matrix, width, unsafe { output(out.cast(), size, size) }?)
    })
}

/// The entries as text, separated by spaces, with a line for each row. Free it with chevbas_string_free.
#[unsafe(no_mangle)]
pub extern "C" fn chevbas_matrix_to_text(
    matrix: Option<&chevbas_matrix>,
    out: Option<&mut MaybeUninit<*mut c_char>>,
) -> chevbas_status {
    get(out, || new_string(&matrix::to_text(held(matrix, "matrix")?)))
}

/// The product `left * right`.
#[unsafe(no_mangle)]
pub extern "C" fn chevbas_matrix_product(
    left: Option<&chevbas_matrix>,
    right: Option<&chevbas_matrix>,
    options: Option<&chevbas_options>,
    out: Option<&mut MaybeUninit<*mut chevbas_matrix>>,
) -> chevbas_status {
    make(options, out, || matrix::product(held(left, "left")?, held(right, "right")?))
}

/// The inverse. A matrix that has none gives CHEVBAS_INVALID_ARGUMENT.
#[unsafe(no_mangle)]
pub extern "C" fn chevbas_matrix_inverse(
    matrix: Option<&chevbas_matrix>,
    options: Option<&chevbas_options>,
    out: Option<&mut MaybeUninit<*mut chevbas_matrix>>,
) -> chevbas_status {
    make(options, out, || matrix::inverse(held(matrix, "matrix")?))
}

/// Frees a matrix.
#[unsafe(no_mangle)]
pub extern "C" fn chevbas_matrix_free(matrix: Option<Box<chevbas_matrix>>) {
    drop(matrix);
}
