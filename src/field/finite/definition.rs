//! The definition GF(p)[x]/(f) of a finite field whose codes fit a word.

use std::fmt;

use dashu_int::UBig;

/// The largest degree in odd characteristic: 3^40 < 2^64 < 3^41.
pub const MAX_DIGITS: usize = 40;

#[derive(Clone, Debug)]
pub struct Definition {
    p: u64,
    order: u64,
    modulus: Vec<u64>,
    /// In characteristic 2, the coefficients as the bits of a word.
    bits: u64,
}

impl Definition {
    /// `p^k`, if the codes of that field fit a word and its sums do too.
    pub fn small_order(p: &UBig, k: usize) -> Option<u64> {
        let p = u64::try_from(p).ok().filter(|p| p >> 63 == 0)?;
        p.checked_pow(k.try_into().ok()?)
    }

    pub(super) fn prime(p: u64) -> Self {
        Self::unchecked(p, vec![0, 1])
    }

    pub(super) fn unchecked(p: u64, modulus: Vec<u64>) -> Self {
        let bits = modulus.iter().rev().fold(0, |bits, c| bits << 1 | c & 1);
        Self { p, order: p.pow(modulus.len() as u32 - 1), modulus, bits }
    }

    #[inline]
    pub fn p(&self) -> u64 {
        self.p
    }

    #[inline]
    pub fn degree(&self) -> usize {
        self.modulus.len() - 1
    }

    pub fn order(&self) -> u64 {
        self.order
    }

    pub fn modulus(&self) -> &[u64] {
        &self.modulus
    }

    #[inline]
    pub(super) fn modulus_bits(&self) -> u64 {
        self.bits
    }
}

/// Equal fields give codes the same meaning. For GF(p) the modulus plays no part in that.
impl PartialEq for Definition {
    fn eq(&self, other: &Self) -> bool {
        self.order == other.order && (self.degree() == 1 || self.modulus == other.modulus)
    }
}

impl fmt::Display for Definition {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.degree() {
            1 => write!(out, "GF({})", self.p),
            k => write!(out, "GF({}^{k})", self.p),
        }
    }
}
