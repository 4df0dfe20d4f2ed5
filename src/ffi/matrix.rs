//! The matrix handle, which is how field elements cross the boundary.

use std::ffi::{c_char, c_void};
use std::mem::MaybeUninit;

use super::any::{Any, Fields, Matrices, Supported, each};
use super::boundary::{array, call, get, given, make, new_string, output, string};
use super::field::chevbas_field;
use super::options::{chevbas_options, random};
use super::status::chevbas_status;
use crate::algebra::Stored;
use crate::base::{Result, ensure, limits, refuse};
use crate::field::{Codec, text};
use crate::linalg::Matrix;

/// A matrix over a field. Its rows are vectors.
pub struct chevbas_matrix(pub(super) Any<Matrices>);

impl chevbas_matrix {
    pub(super) fn new<F: Supported>(matrix: impl Into<Stored<F>>) -> Self {
        Self(F::wrap::<Matrices>(matrix.into()))
    }

    pub(super) fn over<F: Supported>(&self, field: &F, what: &str) -> Result<&Matrix<F>> {
        Ok(self.0.over(field, what)?)
    }

    pub(super) fn field(&self) -> chevbas_field {
        fn handle<F: Supported>(field: &F) -> chevbas_field {
            chevbas_field(F::wrap::<Fields>(field.clone()))
        }
        each!(&self.0, matrix => handle(matrix.field()))
    }

    pub(super) fn share(&self) -> Self {
        each!(&self.0, matrix => Self::new(matrix.clone()))
    }
}

/// `entries` holds the integers of that many entries.
unsafe fn decoded<F: Codec>(
    field: &F,
    rows: usize,
    cols: usize,
    entries: *const u8,
    width: usize,
) -> Result<Stored<F>> {
    F::check_width(width)?;
    // SAFETY: the caller promises that many bytes.
    let bytes = unsafe { array(entries, limits::entries(rows, cols)? * field.numbers() * width, "entries") }?;
    let is_table = cols > 1 && cols.checked_mul(cols) == Some(rows);
    if is_table && let Some(integers) = field.decode_short(bytes, width) {
        return Ok(Stored::short_table(field, cols, integers));
    }
    Ok(Matrix::new(field, rows, cols, field.decode(bytes, width)?).into())
}

/// `out` has room for `count` integers.
unsafe fn encoded<F: Codec>(matrix: &Stored<F>, out: *mut u8, width: usize, count: usize) -> Result<()> {
    F::check_width(width)?;
    let needed = matrix.rows() * matrix.cols() * matrix.field().numbers();
    ensure!(count >= needed, InvalidArgument, "the array `out` holds {count} entries, but {needed} are needed");
    // SAFETY: the caller promises that many bytes.
    let bytes = unsafe { output(out, needed * width, needed * width) }?;
    matrix.field().encode(matrix.to_matrix().entries(), width, bytes)
}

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
    make(None, out, || {
        each!(&given(field, "field")?.0, field => {
            // SAFETY: the caller promises the entries.
            unsafe { decoded(field, rows, cols, entries.cast(), width) }.map(chevbas_matrix::new)
        })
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
    make(None, out, || {
        let (field, count) = (given(field, "field")?, limits::entries(rows, cols)?);
        // SAFETY: the caller promises a C string.
        let text = unsafe { string(text, limits::TEXT, "text") }?;
        each!(&field.0, field => {
            let entries = text::read(field, text, count)?;
            Ok(chevbas_matrix::new(Matrix::new(field, rows, cols, entries)))
        })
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
    make(options, out, || {
        let field = given(field, "field")?;
        limits::dimension(size)?;
        Ok(each!(&field.0, field => chevbas_matrix::new(Matrix::random_invertible(field, size, &mut random(options)))))
    })
}

/// The number of rows.
#[unsafe(no_mangle)]
pub extern "C" fn chevbas_matrix_rows(
    matrix: Option<&chevbas_matrix>,
    out: Option<&mut MaybeUninit<usize>>,
) -> chevbas_status {
    get(out, || Ok(each!(&given(matrix, "matrix")?.0, matrix => matrix.rows())))
}

/// The number of columns.
#[unsafe(no_mangle)]
pub extern "C" fn chevbas_matrix_cols(
    matrix: Option<&chevbas_matrix>,
    out: Option<&mut MaybeUninit<usize>>,
) -> chevbas_status {
    get(out, || Ok(each!(&given(matrix, "matrix")?.0, matrix => matrix.cols())))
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
    // SAFETY: the caller promises room for `count` integers.
    call(|| each!(&given(matrix, "matrix")?.0, matrix => unsafe { encoded(matrix, out.cast(), width, count) }))
}

/// The entries as text, separated by spaces, with a line for each row. Free it with chevbas_string_free.
#[unsafe(no_mangle)]
pub extern "C" fn chevbas_matrix_to_text(
    matrix: Option<&chevbas_matrix>,
    out: Option<&mut MaybeUninit<*mut c_char>>,
) -> chevbas_status {
    get(out, || {
        let matrix = given(matrix, "matrix")?;
        let text = each!(&matrix.0, matrix => text::write(matrix.field(), matrix.to_matrix().entries(), matrix.cols()));
        new_string(&text)
    })
}

/// The product `left * right`.
#[unsafe(no_mangle)]
pub extern "C" fn chevbas_matrix_product(
    left: Option<&chevbas_matrix>,
    right: Option<&chevbas_matrix>,
    options: Option<&chevbas_options>,
    out: Option<&mut MaybeUninit<*mut chevbas_matrix>>,
) -> chevbas_status {
    make(options, out, || {
        each!(&given(left, "left")?.0, left => {
            let right = given(right, "right")?.over(left.field(), "`right`")?;
            let (cols, rows) = (left.cols(), right.rows());
            ensure!(cols == rows, InvalidArgument, "`left` has {cols} columns, but `right` has {rows} rows");
            limits::entries(left.rows(), right.cols())?;
            Ok(chevbas_matrix::new(left.times(right)))
        })
    })
}

/// The inverse. A matrix that has none gives CHEVBAS_INVALID_ARGUMENT.
#[unsafe(no_mangle)]
pub extern "C" fn chevbas_matrix_inverse(
    matrix: Option<&chevbas_matrix>,
    options: Option<&chevbas_options>,
    out: Option<&mut MaybeUninit<*mut chevbas_matrix>>,
) -> chevbas_status {
    make(options, out, || {
        each!(&given(matrix, "matrix")?.0, matrix => match matrix.inverse() {
            Some(inverse) => Ok(chevbas_matrix::new(inverse)),
            None => refuse!(InvalidArgument, "the {} x {} matrix has no inverse", matrix.rows(), matrix.cols()),
        })
    })
}

/// Frees a matrix.
#[unsafe(no_mangle)]
pub extern "C" fn chevbas_matrix_free(matrix: Option<Box<chevbas_matrix>>) {
    drop(matrix);
}
