//! The inclusion of one finite field in another.

use super::{Code, Gf, factor};
use crate::base::{Buffer, Random, Result, ensure};
use crate::field::{Field, poly};

/// Sends `x` to the root of its modulus that suits both fields: the norm of the larger field's `x` if that is a
/// root, as it is for Conway polynomials, and otherwise the root with the least code.
pub struct Embedding<S, T> {
    source: Gf<S>,
    target: Gf<T>,
    generator: T,
    /// The image of every element, if there are few.
    images: Buffer<T>,
}

impl<S: Code, T: Code> Embedding<S, T> {
    pub fn new(source: &Gf<S>, target: &Gf<T>) -> Result<Self> {
        let p = source.characteristic();
        let included = p == target.characteristic() && target.degree().is_multiple_of(source.degree());
        ensure!(included, InvalidArgument, "{source} is not a subfield of {target}");
        let mut generator = T::default();
        if source.degree() > 1 {
            let modulus: Vec<T> = source.definition().modulus().iter().map(|&c| T::new(c)).collect();
            generator = target.pow(&T::new(p), (target.order() - 1) / (source.order() - 1));
            if !poly::evaluate(target, &modulus, &generator).is_zero() {
                generator = factor::roots(target, &modulus, &mut Random::seeded(0))[0];
            }
        }
        let mut embedding =
            Self { source: source.clone(), target: target.clone(), generator, images: Buffer::default() };
        if source.order() <= 4096 {
            embedding.images = (0..source.order()).map(|code| embedding.image(&S::new(code))).collect();
        }
        Ok(embedding)
    }

    pub fn image(&self, element: &S) -> T {
        if let Some(image) = self.images.get(element.code() as usize) {
            return *image;
        }
        let (p, k) = (self.source.characteristic(), self.source.degree() as u32);
        if k == 1 {
            return T::new(element.code());
        }
        let digit = |i: u32| T::new(element.code() / p.pow(i) % p);
        (0..k).rev().fold(T::default(), |sum, i| self.target.add(&self.target.mul(&sum, &self.generator), &digit(i)))
    }
}
