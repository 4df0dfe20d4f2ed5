//! `B[x] / (f)` for a finite field `B` of order `q`. The digits of a code in base `q` are the codes of its coefficients.
//!
//! `B` is the prime field for the fields that a caller makes. Over any other `B` the result is a tower, in which `B`
//! keeps its codes. That spares the search for an embedding, where only the library sees the larger field.

use std::any::Any;
use std::sync::Arc;

use dashu_base::DivRem;
use dashu_int::UBig;

use super::{LargeGf, LongCode, Multiplier, Ring, Terms};
use crate::base::Random;
use crate::field::finite::{Finite, Gf};
use crate::field::poly::{self, Poly};
use crate::field::quotient::{Planes, Quotient};
use crate::field::zeros;

/// Beyond this degree, the `n^2` coefficients that a left-hand entry needs for the kernel take too much room.
const KERNEL_DEGREE: usize = 160;

#[derive(Clone)]
struct Tower<B: Finite> {
    quotient: Arc<Quotient<B>>,
    /// The digits that are cut off at once: as many as fit a word, or else one.
    group: usize,
    /// `q` to that power.
    radix: UBig,
}

impl<B: Finite> Tower<B> {
    /// Writes the coefficients, up to the last that is not zero.
    fn read(&self, code: &LongCode, coefficients: &mut [B::Elem]) {
        let base = self.quotient.base();
        let q = base.small_size();
        let mut rest = code.value();
        for group in coefficients.chunks_mut(self.group) {
            if rest.is_zero() {
                break;
            }
            let (higher, digits) = rest.div_rem(&self.radix);
            rest = higher;
            if self.group == 1 {
                group[0] = base.element(digits);
                continue;
            }
            let mut word = u64::try_from(digits).expect("the group fits a word");
            for coefficient in group {
                *coefficient = base.element((word % q).into());
                word /= q;
            }
        }
    }

    fn coefficients(&self, code: &LongCode) -> Poly<B> {
        let mut coefficients = zeros(self.quotient.degree());
        self.read(code, &mut coefficients);
        poly::trimmed(coefficients)
    }

    fn code(&self, coefficients: &[B::Elem]) -> LongCode {
        let q = self.quotient.base().small_size();
        let digit = |c: &B::Elem| u64::try_from(B::code(c)).expect("the group fits a word");
        let joined = |group: &[B::Elem]| match group {
            [only] => B::code(only),
            _ => group.iter().rev().fold(0, |word, c| word * q + digit(c)).into(),
        };
        let groups = coefficients.chunks(self.group).rev();
        LongCode::new(groups.fold(UBig::ZERO, |code, group| code * &self.radix + joined(group)))
    }
}

impl<B: Finite> Ring for Tower<B> {
    fn add(&self, a: &LongCode, b: &LongCode) -> LongCode {
        let base = self.quotient.base();
        self.code(&poly::add_scaled(base, &self.coefficients(a), &base.one(), &self.coefficients(b)))
    }

    fn neg(&self, a: &LongCode) -> LongCode {
        self.code(&poly::sub(self.quotient.base(), &[], &self.coefficients(a)))
    }

    fn sum_of_products(&self, terms: Terms) -> LongCode {
        let n = self.quotient.degree();
        let mut sum = zeros(2 * n - 1);
        for (a, b) in terms {
            self.quotient.add_product(&mut sum, &self.coefficients(a), &self.coefficients(b));
        }
        self.quotient.reduce(&mut sum);
        self.code(&sum[..n])
    }

    fn inverse(&self, a: &LongCode) -> Option<LongCode> {
        let inverse = poly::inv_mod(self.quotient.base(), &self.coefficients(a), self.quotient.modulus())?;
        Some(self.code(&inverse))
    }

    fn prepare(&self, right: &[LongCode], cols: usize) -> Option<Multiplier> {
        let (n, depth) = (self.quotient.degree(), right.len() / cols);
        if n > KERNEL_DEGREE {
            return None;
        }
        // A table that came from the base has one plane.
        let length = |codes: &[LongCode], tower: &Self| {
            codes.iter().max().map_or(0, |largest| tower.coefficients(largest).len()).max(1)
        };
        let planes = Planes::new(self.quotient.base(), right, cols, length(right, self), |x, out| self.read(x, out));
        let tower = self.clone();
        Some(Box::new(move |left, out| {
            tower.quotient.multiply(
                [left.len() / depth, depth, length(left, &tower)],
                &planes,
                |i, k, coefficients| tower.read(&left[i * depth + k], coefficients),
                |i, k, coefficients| out[i * cols + k] = tower.code(coefficients),
            );
        }))
    }
}

impl LargeGf {
    /// `B[x] / (modulus)`, which is a field if the monic modulus is irreducible.
    pub fn over<B: Finite>(base: &B, modulus: Poly<B>) -> Self {
        let codes = modulus.iter().map(|c| LongCode::new(B::code(c))).collect();
        let degree = base.degree() * (modulus.len() - 1);
        let group = u64::MAX.ilog(base.small_size()) as usize;
        let tower = Tower { quotient: Quotient::new(base, modulus).into(), group, radix: base.size().pow(group) };
        Self::of_ring(base.p(), degree, codes, tower, base.level())
    }

    /// About one polynomial in `degree` is irreducible.
    pub fn random_extension<B: Finite>(base: &B, degree: usize, rng: &mut Random) -> Self {
        loop {
            let modulus = (0..degree).map(|_| base.random(rng)).chain([base.one()]).collect();
            let ring = Self::over(base, modulus);
            if ring.is_field(&base.size()) {
                return ring;
            }
        }
    }
}

/// The extension of a degree of at least 2, of any size. The elements of the base keep their codes in it.
pub fn tower<F: Finite>(base: &F, degree: usize, rng: &mut Random) -> LargeGf {
    let Some(definition) = base.small_definition().cloned() else {
        let large = (base as &dyn Any).downcast_ref::<LargeGf>().expect("any other finite field is large");
        return LargeGf::random_extension(large, degree, rng);
    };
    match definition.order() {
        ..=256 => LargeGf::random_extension(&Gf::<u8>::new(definition, base.level()), degree, rng),
        _ => LargeGf::random_extension(&Gf::<u64>::new(definition, base.level()), degree, rng),
    }
}
