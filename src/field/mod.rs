//! Fields and polynomials. Everything above this folder is generic over [`Field`].

mod codec;
pub mod completions;
pub mod factoring;
pub mod finite;
mod global;
mod large;
pub mod number;
pub mod places;
pub mod poly;
mod quotient;
pub mod rational;
pub mod source;
#[cfg(test)]
pub mod tests;
pub mod text;

use std::fmt::{Debug, Display};
use std::hash::Hash;

pub use codec::Codec;
pub use finite::{Code, Finite, Gf};
pub use global::Global;
pub use large::{LargeGf, tower};
pub use number::{Algebraic, NumberField};
pub use rational::{Rational, Rationals};

use crate::base::Random;
use crate::kernels::Level;

/// An element in a unique representation. The default is zero.
pub trait Element: Clone + Default + Eq + Hash + Display + Debug + Send + Sync + 'static {
    fn is_zero(&self) -> bool;
}

/// An effective field. A value is a cheap handle that knows how to compute with the elements.
pub trait Field: Clone + PartialEq + Display + Debug + Send + Sync + 'static {
    type Elem: Element;
    /// The right-hand factor of a product, laid out for the kernels.
    type Packed: Send + Sync;

    /// `u64::MAX`, which is no prime, stands for any larger characteristic.
    fn characteristic(&self) -> u64;
    /// The degree over Q or GF(p).
    fn degree(&self) -> usize;
    /// The instructions that its kernels use.
    fn level(&self) -> Level;

    fn int(&self, n: i64) -> Self::Elem;
    fn add(&self, a: &Self::Elem, b: &Self::Elem) -> Self::Elem;
    fn neg(&self, a: &Self::Elem) -> Self::Elem;
    fn mul(&self, a: &Self::Elem, b: &Self::Elem) -> Self::Elem;
    /// The inverse of a nonzero element.
    fn inv(&self, a: &Self::Elem) -> Self::Elem;

    /// Uniform in a set of at least `2^random_bits` elements.
    fn random(&self, rng: &mut Random) -> Self::Elem;
    fn random_bits(&self) -> f64;

    /// The nanoseconds that one multiplication takes, roughly. It paces the callback.
    fn cost(&self) -> usize;
    /// How many terms of a packed product cost as much as one term of [`Field::add_scaled`], roughly.
    fn product_advantage(&self) -> usize;

    /// Packs a row-major matrix with `cols` columns.
    fn pack(&self, right: &[Self::Elem], cols: usize) -> Self::Packed;
    /// As [`Field::pack`], in no more memory than the matrix has. That may leave some work to each product.
    fn pack_compactly(&self, right: &[Self::Elem], cols: usize) -> Self::Packed {
        self.pack(right, cols)
    }
    /// As [`Field::pack_compactly`] for a matrix of integers above `i16::MIN`, if the field can then do without the
    /// matrix itself.
    fn pack_short(&self, _right: &[i16], _cols: usize) -> Option<Self::Packed> {
        None
    }
    /// `out = left * right`, all row-major and not empty. `packed`, if given, is `right` packed. If it comes from
    /// [`Field::pack_short`], `right` is not read.
    fn multiply(
        &self,
        left: &[Self::Elem],
        right: &[Self::Elem],
        cols: usize,
        packed: Option<&Self::Packed>,
        out: &mut [Self::Elem],
    );

    /// The square root, in characteristic 2. No other field is asked.
    fn square_root(&self, _: &Self::Elem) -> Self::Elem {
        unreachable!("square roots are taken in characteristic 2 only")
    }

    /// Scales a vector to the multiple that is easiest to read.
    fn tidy(&self, _: &mut [Self::Elem]) {}

    #[inline]
    fn one(&self) -> Self::Elem {
        self.int(1)
    }

    #[inline]
    fn sub(&self, a: &Self::Elem, b: &Self::Elem) -> Self::Elem {
        self.add(a, &self.neg(b))
    }

    fn div(&self, a: &Self::Elem, b: &Self::Elem) -> Self::Elem {
        self.mul(a, &self.inv(b))
    }

    /// `sum += a * b`.
    #[inline]
    fn add_product(&self, sum: &mut Self::Elem, a: &Self::Elem, b: &Self::Elem) {
        *sum = self.add(sum, &self.mul(a, b));
    }

    /// Whether two vectors of one length add up to zero.
    fn are_opposite(&self, a: &[Self::Elem], b: &[Self::Elem]) -> bool {
        a.iter().zip(b).all(|(a, b)| *a == self.neg(b))
    }

    /// `target += factor * source`.
    fn add_scaled(&self, target: &mut [Self::Elem], factor: &Self::Elem, source: &[Self::Elem]) {
        add_scaled_plainly(self, target, factor, source);
    }

    fn scale(&self, vector: &mut [Self::Elem], factor: &Self::Elem) {
        vector.iter_mut().filter(|x| !x.is_zero()).for_each(|x| *x = self.mul(x, factor));
    }

    fn scaled(&self, vector: &[Self::Elem], factor: &Self::Elem) -> Vec<Self::Elem> {
        vector.iter().map(|x| self.mul(x, factor)).collect()
    }

    fn dot(&self, a: &[Self::Elem], b: &[Self::Elem]) -> Self::Elem {
        self.sum_of_products(a.iter().zip(b))
    }

    fn sum_of_products<'a>(&self, terms: impl Iterator<Item = (&'a Self::Elem, &'a Self::Elem)>) -> Self::Elem {
        // Four sums, so that an addition need not wait for the one before.
        let mut sums: [Self::Elem; 4] = Default::default();
        terms.enumerate().for_each(|(i, (a, b))| self.add_product(&mut sums[i % 4], a, b));
        self.add(&self.add(&sums[0], &sums[1]), &self.add(&sums[2], &sums[3]))
    }

    /// The `c` with `vector = c * line`, for a nonzero `line`.
    fn ratio(&self, vector: &[Self::Elem], line: &[Self::Elem]) -> Option<Self::Elem> {
        let pivot = leading(line)?;
        let c = self.div(&vector[pivot], &line[pivot]);
        vector.iter().zip(line).all(|(x, y)| *x == self.mul(&c, y)).then_some(c)
    }
}

#[inline]
fn add_scaled_plainly<F: Field>(field: &F, target: &mut [F::Elem], factor: &F::Elem, source: &[F::Elem]) {
    for (t, s) in target.iter_mut().zip(source).filter(|(_, s)| !s.is_zero()) {
        field.add_product(t, factor, s);
    }
}

/// The position of the first nonzero entry.
pub fn leading<E: Element>(vector: &[E]) -> Option<usize> {
    vector.iter().position(|x| !x.is_zero())
}

pub fn all_zero<E: Element>(vector: &[E]) -> bool {
    // No early exit inside a chunk, so that the scan is vectorised.
    vector.chunks(64).all(|chunk| chunk.iter().fold(true, |zero, x| zero & x.is_zero()))
}

pub fn zeros<E: Element>(length: usize) -> Vec<E> {
    vec![E::default(); length]
}
