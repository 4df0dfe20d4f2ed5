//! The calls that extend the scalars of a matrix or an algebra.

use std::mem::MaybeUninit;

use super::algebra::chevbas_algebra;
use super::boundary::{UNWATCHED, held, make};
use super::field::chevbas_field;
use super::matrix::chevbas_matrix;
use super::status::chevbas_status;
use crate::api::extend;

/// The matrix over a field that contains its own. Between finite fields the inclusion depends on the two fields alone:
/// x goes to the norm of the larger field's x if that is a root of its modulus, as with Conway polynomials, or else to
/// the root of least code. Q lies in every number field. Between two number fields, use chevbas_matrix_extend_along.
#[unsafe(no_mangle)]
pub extern "C" fn chevbas_matrix_extend_scalars(
    matrix: Option<&chevbas_matrix>,
    field: Option<&chevbas_field>,
    out: Option<&mut MaybeUninit<*mut chevbas_matrix>>,
) -> chevbas_status {
    make(UNWATCHED, out, || extend::scalars(held(matrix, "matrix")?, held(field, "field")?))
}

/// The matrix over the field of `image`, a 1 x 1 matrix that holds the image of x. That is checked to be a root of the
/// modulus of the matrix's own field, unless that field has degree 1.
#[unsafe(no_mangle)]
pub extern "C" fn chevbas_matrix_extend_along(
    matrix: Option<&chevbas_matrix>,
    image: Option<&chevbas_matrix>,
    out: Option<&mut MaybeUninit<*mut chevbas_matrix>>,
) -> chevbas_status {
    make(UNWATCHED, out, || extend::along(held(matrix, "matrix")?, held(image, "image")?))
}

/// The algebra over a field that contains its own, by the inclusion of chevbas_matrix_extend_scalars.
#[unsafe(no_mangle)]
pub extern "C" fn chevbas_algebra_extend_scalars(
    algebra: Option<&chevbas_algebra>,
    field: Option<&chevbas_field>,
    out: Option<&mut MaybeUninit<*mut chevbas_algebra>>,
) -> chevbas_status {
    make(UNWATCHED, out, || extend::scalars(held(algebra, "algebra")?, held(field, "field")?))
}

/// The algebra over the field of `image`, by the inclusion of chevbas_matrix_extend_along.
#[unsafe(no_mangle)]
pub extern "C" fn chevbas_algebra_extend_along(
    algebra: Option<&chevbas_algebra>,
    image: Option<&chevbas_matrix>,
    out: Option<&mut MaybeUninit<*mut chevbas_algebra>>,
) -> chevbas_status {
    make(UNWATCHED, out, || extend::along(held(algebra, "algebra")?, held(image, "image")?))
}
