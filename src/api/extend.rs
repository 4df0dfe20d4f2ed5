//! Extends the scalars of a matrix or an algebra.

use super::any::{Algebras, Any, AnyField, AnyMatrix, Family, Matrices, Supported, each};
use crate::algebra::{Algebra, Stored};
use crate::base::{Result, ensure, refuse};
use crate::field::Field;
use crate::field::finite::Embedding;
use crate::field::number::NumberEmbedding;

type Map<'a, S, T> = &'a dyn Fn(&<S as Field>::Elem) -> <T as Field>::Elem;

/// A kind of value whose entries can be mapped to another field.
pub trait Extend: Family {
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
fn image_in<'a, T: Supported>(image: Option<&'a AnyMatrix>, field: &T) -> Result<Option<&'a T::Elem>> {
    let Some(image) = image else { return Ok(None) };
    let image = image.matrix(field, "`image`")?;
    let (rows, cols) = (image.rows(), image.cols());
    ensure!((rows, cols) == (1, 1), InvalidArgument, "`image` is a {rows} x {cols} matrix, not 1 x 1");
    Ok(image.entries().first())
}

#[inline(never)]
fn extended<K: Extend>(value: &Any<K>, field: &AnyField, image: Option<&AnyMatrix>) -> Result<Any<K>> {
    fn into<K: Extend, S: Supported, T: Supported>(value: &K::Of<S>, field: &T, image: Map<S, T>) -> Result<Any<K>> {
        Ok(T::wrap(K::mapped::<S, T>(value, field, image)))
    }
    each!(value,
    value => each!(field,
        field => {
            let embedding = Embedding::new(K::field(value), field, image_in(image, field)?)?;
            into::<K, _, _>(value, field, &|x| embedding.image(x))
        },
        else field => refuse!(InvalidArgument, "{} is not a subfield of {field}", K::field(value))),
    else value => each!(field,
        _field => refuse!(InvalidArgument, "{} is not a subfield of a finite field", K::field(value)),
        else field => {
            let embedding = NumberEmbedding::new(K::field(value), field, image_in(image, field)?)?;
            into::<K, _, _>(value, field, &|x| embedding.image(x))
        }))
}

/// By the inclusion that depends on the two fields alone.
pub fn scalars<K: Extend>(value: &Any<K>, field: &AnyField) -> Result<Any<K>> {
    extended(value, field, None)
}

/// By the inclusion that takes `x` to the one entry of `image`.
pub fn along<K: Extend>(value: &Any<K>, image: &AnyMatrix) -> Result<Any<K>> {
    extended(value, &image.field(), Some(image))
}
