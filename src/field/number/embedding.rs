//! The inclusion of Q or of a number field in another such field.

use std::marker::PhantomData;

use crate::base::{Result, ensure, refuse};
use crate::field::{Element, Global, poly};

pub struct NumberEmbedding<S: Global, T: Global> {
    source: PhantomData<S>,
    target: T,
    /// The images of the powers of `x`.
    powers: Vec<T::Elem>,
}

impl<S: Global, T: Global> NumberEmbedding<S, T> {
    /// `image` is that of `x`. It may be left out for a field of degree 1, and for a field in itself.
    pub fn new(source: &S, target: &T, image: Option<&T::Elem>) -> Result<Self> {
        let modulus: Vec<T::Elem> =
            source.modulus().iter().map(|c| T::with_coefficients(std::slice::from_ref(c))).collect();
        let included = target.degree().is_multiple_of(source.degree());
        ensure!(included, InvalidArgument, "{source} is not a subfield of {target}");
        let generator = match image {
            _ if source.degree() == 1 => target.one(),
            Some(image) => {
                let is_root = poly::evaluate(target, &modulus, image).is_zero();
                ensure!(is_root, InvalidArgument, "the image {image} of x is no root of {}", poly::show(&modulus));
                image.clone()
            }
            None if source.modulus() == target.modulus() => target.generator(),
            None => {
                return refuse!(
                    InvalidArgument,
                    "{source} has no preferred embedding in {target}; give the image of its x to the call that ends in \
                     _extend_along"
                );
            }
        };
        let powers = std::iter::successors(Some(target.one()), |power| Some(target.mul(power, &generator)));
        Ok(Self { source: PhantomData, target: target.clone(), powers: powers.take(source.degree()).collect() })
    }

    pub fn image(&self, element: &S::Elem) -> T::Elem {
        let coefficients = S::coefficients(element);
        let mut image = T::with_coefficients(&coefficients[..1]);
        for (coefficient, power) in coefficients.iter().zip(&self.powers).skip(1) {
            self.target.add_product(&mut image, &T::with_coefficients(std::slice::from_ref(coefficient)), power);
        }
        image
    }
}
