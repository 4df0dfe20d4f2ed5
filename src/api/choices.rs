//! The options that change an answer. The others belong to the watch over a call.

use dashu_int::UBig;

use crate::algebra::Signs;
use crate::base::{Buffer, Random, Result, ensure};
use crate::field::{Rational, Rationals, text};
use crate::kernels::Level;

#[derive(Clone, Copy, Default)]
pub struct Choices {
    pub seed: u64,
    pub signs: Signs,
}

impl Choices {
    pub(super) fn random(self) -> Random {
        Random::seeded(self.seed)
    }
}

/// The numbers that a caller offers as divisors of a discriminant.
pub fn read_primes(text: &[u8]) -> Result<Buffer<UBig>> {
    let numbers = text::read_at_most(&Rationals::new(Level::chosen()), text, usize::MAX)?;
    for (i, number) in numbers.iter().enumerate() {
        let is_above_one = number.is_integer() && !number.is_negative() && number.bits() > 1;
        ensure!(is_above_one, InvalidArgument, "entry {i} of the primes is not an integer above 1");
    }
    Ok(numbers.iter().map(Rational::magnitude).collect())
}
