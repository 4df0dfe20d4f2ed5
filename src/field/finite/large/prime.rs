//! The integers modulo a long prime. A matrix product is that of the integers, reduced.

use std::sync::Arc;

use dashu_base::BitTest;
use dashu_int::UBig;
use dashu_int::fast_div::ConstDivisor;

use super::{LongCode, Multiplier, Ring, Terms};
use crate::base::{Buffer, Random, Result, monitor};
use crate::field::finite::primes;
use crate::field::{Field, Rational, Rationals};

/// A composite number passes one round with probability at most 1/4.
const ROUNDS: usize = 21;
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

/// Miller and Rabin's test. Beyond a word its bases are unpredictable, and a composite number passes with
/// probability below 2^-40.
pub fn is_prime(n: &UBig) -> Result<bool> {
    if let Ok(word) = n.try_into() {
        return Ok(primes::is_prime(word));
    }
    if primes::below(256).any(|p| n % p == 0) {
        return Ok(false);
    }
    let rng = &mut Random::unpredictable()?;
    let divisor = ConstDivisor::new(n.clone());
    let last = n - UBig::ONE;
    let twos = last.trailing_zeros().expect("the number is above 1");
    let mut passes = || {
        monitor::work(n.bit_len().pow(3) / 1024);
        // So many bytes leave the base as good as uniform from 2 to n - 2.
        let bytes: Vec<u8> = (0..n.bit_len() / 8 + 9).map(|_| rng.below(256) as u8).collect();
        let base = UBig::from_le_bytes(&bytes) % (n - 3u8) + 2u8;
        let odd_power = divisor.reduce(base).pow(&(&last >> twos));
        let is_one = odd_power.residue() == UBig::ONE;
        let mut squares = std::iter::successors(Some(odd_power), |x| Some(x.sqr())).take(twos);
        is_one || squares.any(|x| x.residue() == last)
    };
    Ok((0..ROUNDS).all(|_| passes()))
}
