//! The matrix handle, which is how field elements cross the boundary.

use std::ffi::{c_char, c_void};
use std::mem::MaybeUninit;

use super::any::{Any, Matrices, Supported, each};
use super::boundary::{array, call, get, given, make, new_string, output, string};
use super::field::chevbas_field;
use super::options::{chevbas_options, random};
use super::status::chevbas_status;
use crate::algebra::Stored;
use crate::base::{Result, ensure, limits, refuse};
use crate::field::finite::Embedding;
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

    pub(super) fn share(&self) -> Self {
        each!(&self.0, matrix => Self::new(matrix.clone()))
    }
}

fn check_width(width: usize) -> Result<()> {
    ensure!([1, 2, 4, 8].contains(&width), InvalidArgument, "the width of an entry is 1, 2, 4 or 8 bytes, not {width}");
    Ok(())
}

fn decoded<F: Codec>(field: &F, rows: usize, cols: usize, bytes: &[u8], width: usize) -> Result<Stored<F>> {
    let is_table = cols > 1 && cols.checked_mul(cols) == Some(rows);
    if is_table && let Some(integers) = field.decode_short(bytes, width) {
        return Ok(Stored::short_table(field, cols, integers));
    }
    Ok(Matrix::new(field, rows, cols, field.decode(bytes, width)?).into())
}

/// A copy of `rows * cols` entries of `width` bytes each (1, 2, 4 or 8), in native byte order. They are unsigned codes
/// over a finite field, and signed integers over Q.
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
        let field = given(field, "field")?;
        check_width(width)?;
        // SAFETY: the caller promises that many bytes.
        let bytes = unsafe { array(entries.cast::<u8>(), limits::entries(rows, cols)? * width, "entries") }?;
        each!(&field.0, field => decoded(field, rows, cols, bytes, width).map(chevbas_matrix::new))
    })
}

/// Reads `rows * cols` entries from UTF-8 text. Over Q and GF(p) an entry is an integer or a fraction of any length,
/// such as -12 or 3/4; over GF(p^k) it is a code. White space, commas, semicolons and brackets separate entries,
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

/// A dense random invertible matrix with `size` rows, drawn from the seed. Over Q its entries are integers from -1024
/// to 1023.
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

/// Writes the entries as chevbas_matrix_new reads them. If one is a fraction or needs more than `width` bytes, the
/// status is CHEVBAS_INVALID_ARGUMENT; chevbas_matrix_to_text always works.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn chevbas_matrix_entries(
    matrix: Option<&chevbas_matrix>,
    out: *mut c_void,
    width: usize,
    count: usize,
) -> chevbas_status {
    call(|| {
        check_width(width)?;
        each!(&given(matrix, "matrix")?.0, matrix => {
            let needed = matrix.rows() * matrix.cols();
            ensure!(count >= needed, InvalidArgument, "the array `out` holds {count} entries, but {needed} are needed");
            // SAFETY: the caller promises room for `count` entries of this width.
            let bytes = unsafe { output(out.cast(), needed * width, needed * width) }?;
            matrix.field().encode(matrix.to_matrix().entries(), width, bytes)
        })
    })
}

/// The entries as text, separated by spaces, with a line for each row. Free it with chevbas_string_free.
#[unsafe(no_mangle)]
pub extern "C" fn chevbas_matrix_to_text(
    matrix: Option<&chevbas_matrix>,
    out: Option<&mut MaybeUninit<*mut c_char>>,
) -> chevbas_status {
    get(out, || {
        let matrix = given(matrix, "matrix")?;
        let text = each!(&matrix.0, matrix => text::write(matrix.to_matrix().entries(), matrix.cols()));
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

/// Maps a handle over a finite field into the field `$field`, with the constructor `$new`.
macro_rules! extended {
    ($handle:expr, $field:expr, $new:expr) => {
        each!($handle, value => each!($field, field => {
            let embedding = Embedding::new(value.field(), field)?;
            Ok($new(value.mapped(field, |x| embedding.image(x))))
        }, else _ => refuse!(InvalidArgument, "{} is not a subfield of Q", value.field())),
        else value => match $field {
            Any::Rational(field) => Ok($new(value.mapped(field, Clone::clone))),
            _ => refuse!(InvalidArgument, "Q is not a subfield of a finite field"),
        })
    };
}
pub(super) use extended;

/// The matrix over a field that contains its own. The inclusion depends on the two fields alone: x goes to the norm of
/// the larger field's x if that is a root of its modulus, as with Conway polynomials, or else to the root of least code.
#[unsafe(no_mangle)]
pub extern "C" fn chevbas_matrix_extend_scalars(
    matrix: Option<&chevbas_matrix>,
    field: Option<&chevbas_field>,
    out: Option<&mut MaybeUninit<*mut chevbas_matrix>>,
) -> chevbas_status {
    make(None, out, || extended!(&given(matrix, "matrix")?.0, &given(field, "field")?.0, chevbas_matrix::new))
}

/// Frees a matrix.
#[unsafe(no_mangle)]
pub extern "C" fn chevbas_matrix_free(matrix: Option<Box<chevbas_matrix>>) {
    drop(matrix);
}
