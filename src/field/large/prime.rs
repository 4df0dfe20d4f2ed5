//! The integers modulo a long prime. A matrix product is that of the integers, reduced.

use std::sync::Arc;

use dashu_base::BitTest;
use dashu_int::UBig;
use dashu_int::fast_div::ConstDivisor;

use super::{LongCode, Multiplier, Ring, Terms};
use crate::base::Buffer;
use crate::field::{Field, Rational, Rationals};

/// Beyond this many bits, cutting into limbs costs more than the kernel saves.
const KERNEL_BITS: usize = 600;

pub struct Prime {
    p: UBig,
    divisor: Arc<ConstDivisor>,
    rationals: Rationals,
}

impl Prime {
    pub fn new(p: UBig, rationals: Rationals) -> Self {
        Self { divisor: ConstDivisor::new(p.clone()).into(), p, rationals }
    }
}

impl Ring for Prime {
    fn add(&self, a: &LongCode, b: &LongCode) -> LongCode {
        let sum = a.value() + b.value();
        LongCode::new(if sum >= self.p { sum - &self.p } else { sum })
    }

    fn neg(&self, a: &LongCode) -> LongCode {
        LongCode::new(&self.p - a.value())
    }

    fn sum_of_products(&self, terms: Terms) -> LongCode {
        let sum: UBig = terms.map(|(a, b)| a.value() * b.value()).sum();
        LongCode::new(sum % &*self.divisor)
    }

    fn inverse(&self, a: &LongCode) -> Option<LongCode> {
        self.divisor.reduce(a.value()).inv().map(|inverse| LongCode::new(inverse.residue()))
    }

    fn prepare(&self, right: &[LongCode], cols: usize) -> Option<Multiplier> {
        if self.p.bit_len() > KERNEL_BITS {
            return None;
        }
        let integers = |codes: &[LongCode]| codes.iter().map(|code| code.0.clone()).collect::<Buffer<Rational>>();
        let (rationals, divisor) = (self.rationals.clone(), self.divisor.clone());
        let packed = rationals.pack(&integers(right), cols);
        Some(Box::new(move |left, out| {
            let mut sums = Buffer::filled(out.len(), Rational::default());
            rationals.multiply(&integers(left), &[], cols, Some(&packed), &mut sums);
            for (out, sum) in out.iter_mut().zip(sums.iter_mut()) {
                *out = LongCode::new(std::mem::take(sum).magnitude() % &*divisor);
            }
        }))
    }
}
