//! The rationals. Single elements are exact fractions; matrix products run on the integer kernel, and
//! `linalg::lifting` does elimination modulo primes.

pub mod integers;
mod number;
mod product;
mod reduction;

use std::fmt;

pub use number::{Rational, common_denominator, content, heap_bytes, to_words};
pub use reduction::reduce;

use super::finite::primes::LIMB;
use super::{Element, Field, Gf, finite::primes, leading};
use crate::base::Random;
use crate::kernels::Level;

/// Random elements are integers in a range of `2^RANDOM_BITS`.
const RANDOM_BITS: u32 = 11;

#[derive(Clone, Debug)]
pub struct Rationals {
    level: Level,
    byte_field: Gf<u8>,
}

/// The field that stands in for the rationals during a modular computation.
pub type Residues = Gf<u32>;

impl Rationals {
    pub fn new(level: Level) -> Self {
        Self { level, byte_field: Gf::prime(251, level) }
    }

    /// GF(p) for the largest prime that is a byte. Its tables take as long to fill as a small algebra takes to solve, so
    /// the handle keeps them.
    pub fn byte_field(&self) -> &Gf<u8> {
        &self.byte_field
    }

    /// GF(p) for the two million primes that are one limb of the integer kernel, largest first. They are for
    /// lifting and for first tries; see `source.rs`.
    pub fn residue_fields(&self) -> impl Iterator<Item = Residues> + use<> {
        let level = self.level;
        primes::below(LIMB).map(move |p| Gf::prime(p, level))
    }
}

impl Field for Rationals {
    type Elem = Rational;
    type Packed = product::Packed;

    fn characteristic(&self) -> u64 {
        0
    }

    fn degree(&self) -> usize {
        1
    }

    fn level(&self) -> Level {
        self.level
    }

    #[inline]
    fn int(&self, n: i64) -> Rational {
        Rational::Small(n)
    }

    #[inline]
    fn add(&self, a: &Rational, b: &Rational) -> Rational {
        a.plus(b)
    }

    #[inline]
    fn neg(&self, a: &Rational) -> Rational {
        a.negated()
    }

    #[inline]
    fn mul(&self, a: &Rational, b: &Rational) -> Rational {
        a.times(b)
    }

    #[inline]
    fn add_product(&self, sum: &mut Rational, a: &Rational, b: &Rational) {
        *sum = sum.plus_product(a, b);
    }

    fn inv(&self, a: &Rational) -> Rational {
        Rational::Small(1).over(a)
    }

    fn div(&self, a: &Rational, b: &Rational) -> Rational {
        a.over(b)
    }

    fn random(&self, rng: &mut Random) -> Rational {
        Rational::Small(rng.below(1 << RANDOM_BITS) as i64 - (1 << (RANDOM_BITS - 1)))
    }

    fn random_bits(&self) -> f64 {
        RANDOM_BITS.into()
    }

    fn cost(&self) -> usize {
        4
    }

    fn product_advantage(&self) -> usize {
        48
    }

    fn pack(&self, right: &[Rational], cols: usize) -> product::Packed {
        product::Packed::new(self.level, right, cols)
    }

    fn pack_compactly(&self, right: &[Rational], cols: usize) -> product::Packed {
        product::Packed::compact(self.level, right, cols)
    }

    fn pack_short(&self, right: &[i16], cols: usize) -> Option<product::Packed> {
        product::Packed::of_short(self.level, right, cols)
    }

    fn multiply(
        &self,
        left: &[Rational],
        right: &[Rational],
        cols: usize,
        packed: Option<&product::Packed>,
        out: &mut [Rational],
    ) {
        match packed {
            Some(packed) => product::multiply(self.level, left, packed, out),
            None => product::multiply(self.level, left, &self.pack(right, cols), out),
        }
    }

    /// Coprime integers, the first of them positive.
    fn tidy(&self, vector: &mut [Rational]) {
        let Some(pivot) = leading(vector) else { return };
        let denominator = common_denominator(vector.iter());
        vector.iter_mut().for_each(|x| *x = x.cleared_by(&denominator));
        let content = vector.iter().fold(Rational::default(), |content, x| content.gcd(x));
        let divisor = if vector[pivot].is_negative() { content.negated() } else { content };
        vector.iter_mut().filter(|x| !x.is_zero()).for_each(|x| *x = x.over(&divisor));
    }
}

impl PartialEq for Rationals {
    fn eq(&self, _: &Self) -> bool {
        true
    }
}

impl fmt::Display for Rationals {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.write_str("Q")
    }
}
