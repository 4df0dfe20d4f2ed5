//! The calls that extend the scalars of a matrix or an algebra.

use std::mem::MaybeUninit;

use super::algebra::{algebra_of, chevbas_algebra};
use super::any::{Algebras, Any, Family, Matrices, Supported, each};
use super::boundary::{given, make};
use super::field::chevbas_field;
use super::matrix::chevbas_matrix;
use super::status::chevbas_status;
use crate::algebra::{Algebra, Stored};
use crate::base::{Result, ensure, refuse};
use crate::field::Field;
use crate::field::finite::Embedding;
use crate::field::number::NumberEmbedding;

type Map<'a, S, T> = &'a dyn Fn(&<S as Field>::Elem) -> <T as Field>::Elem;

/// A kind of value whose entries can be mapped to another field.
trait Extend: Family {
    fn mapped<S: Supported, T: Supported>(value: &Self::Of<S>, field: &T, image: Map<S, T>) -> Self::Of<T>;
}

impl Extend for Matrices {
    fn mapped<S: Supported, T: Supported>(value: &Stored<S>, field: &T, image: Map<S, T>) -> Stored<T> {
        value.mapped(field, image)
    }
}

impl Extend for Algebras {
    fn mapped<S: Supported, T: Supported>(value: &Algebra<S>, field: &T, image: Map<S, T>) -> Algebra<T> {
        value.mapped(field, image)
    }
}

/// The one entry of the matrix that gives the image of `x`, if there is such a matrix.
fn image_in<'a, T: Supported>(image: Option<&'a chevbas_matrix>, field: &T) -> Result<Option<&'a T::Elem>> {
    let Some(image) = image else { return Ok(None) };
    let image = image.over(field, "`image`")?;
    let (rows, cols) = (image.rows(), image.cols());
    ensure!((rows, cols) == (1, 1), InvalidArgument, "`image` is a {rows} x {cols} matrix, not 1 x 1");
    Ok(image.entries().first())
}

fn extended<K: Extend>(value: &Any<K>, field: &chevbas_field, image: Option<&chevbas_matrix>) -> Result<Any<K>> {
    fn into<K: Extend, S: Supported, T: Supported>(value: &K::Of<S>, field: &T, image: Map<S, T>) -> Result<Any<K>> {
        Ok(T::wrap(K::mapped::<S, T>(value, field, image)))
    }
    each!(value,
    value => each!(&field.0,
        field => {
            let embedding = Embedding::new(K::field(value), field, image_in(image, field)?)?;
            into::<K, _, _>(value, field, &|x| embedding.image(x))
        },
        else field => refuse!(InvalidArgument, "{} is not a subfield of {field}", K::field(value))),
    else value => each!(&field.0,
        _field => refuse!(InvalidArgument, "{} is not a subfield of a finite field", K::field(value)),
        else field => {
            let embedding = NumberEmbedding::new(K::field(value), field, image_in(image, field)?)?;
            into::<K, _, _>(value, field, &|x| embedding.image(x))
        }))
}

/// The matrix over a field that contains its own. Between finite fields the inclusion depends on the two fields alone:
/// x goes to the norm of the larger field's x if that is a root of its modulus, as with Conway polynomials, or else to
/// the root of least code. Q lies in every number field. Between two number fields, use chevbas_matrix_extend_along.
#[unsafe(no_mangle)]
pub extern "C" fn chevbas_matrix_extend_scalars(
    matrix: Option<&chevbas_matrix>,
    field: Option<&chevbas_field>,
    out: Option<&mut MaybeUninit<*mut chevbas_matrix>>,
) -> chevbas_status {
    make(None, out, || extended(&given(matrix, "matrix")?.0, given(field, "field")?, None).map(chevbas_matrix))
}

/// The matrix over the field of `image`, a 1 x 1 matrix that holds the image of x. That is checked to be a root of the
/// modulus of the matrix's own field, unless that field has degree 1.
#[unsafe(no_mangle)]
pub extern "C" fn chevbas_matrix_extend_along(
    matrix: Option<&chevbas_matrix>,
    image: Option<&chevbas_matrix>,
    out: Option<&mut MaybeUninit<*mut chevbas_matrix>>,
) -> chevbas_status {
    make(None, out, || {
        extended(&given(matrix, "matrix")?.0, &given(image, "image")?.field(), image).map(chevbas_matrix)
    })
}

/// The algebra over a field that contains its own, by the inclusion of chevbas_matrix_extend_scalars.
#[unsafe(no_mangle)]
pub extern "C" fn chevbas_algebra_extend_scalars(
    algebra: Option<&chevbas_algebra>,
    field: Option<&chevbas_field>,
    out: Option<&mut MaybeUninit<*mut chevbas_algebra>>,
) -> chevbas_status {
    make(None, out, || extended(algebra_of(algebra)?, given(field, "field")?, None).map(chevbas_algebra))
}

/// The algebra over the field of `image`, by the inclusion of chevbas_matrix_extend_along.
#[unsafe(no_mangle)]
pub extern "C" fn chevbas_algebra_extend_along(
    algebra: Option<&chevbas_algebra>,
    image: Option<&chevbas_matrix>,
    out: Option<&mut MaybeUninit<*mut chevbas_algebra>>,
) -> chevbas_status {
    make(None, out, || extended(algebra_of(algebra)?, &given(image, "image")?.field(), image).map(chevbas_algebra))
}
