//! GF(2)[x] / (f). A code is the polynomial itself, with a bit for each coefficient.

use dashu_base::BitTest;
use dashu_int::UBig;

use super::{LongCode, Multiplier, Ring, Terms};
use crate::base::monitor;

pub struct Binary {
    modulus: UBig,
    /// The quotient of `x^(2k)` by the modulus.
    reciprocal: UBig,
}

/// `sum += a * b`. Zero words of `a` cost nothing, so the usual moduli reduce in linear time.
fn add_product(sum: &mut [u64], a: &[u64], b: &[u64]) {
    let is_square = a == b;
    for (i, &word) in a.iter().enumerate().filter(|(_, word)| **word != 0) {
        // The multiples of the word by all polynomials of degree below 4.
        let mut multiples = [0u128; 16];
        for t in 1..16 {
            multiples[t] = multiples[t / 2] << 1 ^ if t % 2 == 1 { word.into() } else { 0 };
        }
        // In a square, the mixed terms cancel.
        for j in if is_square { i..i + 1 } else { 0..b.len() } {
            let product = (0..16).fold(0, |sum, t| sum ^ multiples[(b[j] >> (4 * t) & 15) as usize] << (4 * t));
            sum[i + j] ^= product as u64;
            sum[i + j + 1] ^= (product >> 64) as u64;
        }
    }
}

fn product(a: &UBig, b: &UBig) -> UBig {
    let mut words = vec![0; a.as_words().len() + b.as_words().len()];
    add_product(&mut words, a.as_words(), b.as_words());
    UBig::from_words(&words)
}

impl Binary {
    pub fn new(modulus: UBig) -> Self {
        let k = modulus.bit_len() - 1;
        let mut rest = UBig::ONE << (2 * k);
        let mut reciprocal = UBig::ZERO;
        while rest.bit_len() > k {
            monitor::work(k / 16);
            let shift = rest.bit_len() - 1 - k;
            rest ^= &modulus << shift;
            reciprocal.set_bit(shift);
        }
        Self { modulus, reciprocal }
    }
}

impl Ring for Binary {
    fn add(&self, a: &LongCode, b: &LongCode) -> LongCode {
        LongCode::new(a.value() ^ b.value())
    }

    fn neg(&self, a: &LongCode) -> LongCode {
        a.clone()
    }

    fn sum_of_products(&self, terms: Terms) -> LongCode {
        let mut words = vec![0; 2 * self.modulus.as_words().len()];
        for (a, b) in terms {
            add_product(&mut words, a.value().as_words(), b.value().as_words());
        }
        // Barrett's quotient, which for polynomials is exact.
        let k = self.modulus.bit_len() - 1;
        let sum = UBig::from_words(&words);
        let quotient = product(&self.reciprocal, &(&sum >> k)) >> k;
        LongCode::new(sum ^ product(&self.modulus, &quotient))
    }

    /// Euclid's algorithm, one bit at a time. Modulo the modulus, `r = s a` for both pairs throughout.
    fn inverse(&self, a: &LongCode) -> Option<LongCode> {
        let (mut r, mut s) = (a.value(), UBig::ONE);
        let (mut other_r, mut other_s) = (self.modulus.clone(), UBig::ZERO);
        while r.bit_len() > 1 {
            monitor::work(50 + self.modulus.bit_len() / 16);
            if r.bit_len() < other_r.bit_len() {
                std::mem::swap(&mut r, &mut other_r);
                std::mem::swap(&mut s, &mut other_s);
            }
            let shift = r.bit_len() - other_r.bit_len();
            r ^= &other_r << shift;
            s ^= &other_s << shift;
        }
        r.is_one().then(|| LongCode::new(s))
    }

    fn prepare(&self, _: &[LongCode], _: usize) -> Option<Multiplier> {
        None
    }
}
