//! The definition GF(p)[x]/(f) of a finite field: checking a given `f`, and choosing the default.
//!
//! The default fixes what codes mean, so it is a format. Up to 65536 elements it is the Conway polynomial,
//! computed from its definition. Beyond, it is the irreducible `f` whose largest coefficient is least, and among
//! those the first in the order of `(f_(k-1), ..., f_0)`.

use std::fmt;

use super::{Gf, factor, primes};
use crate::base::{Result, ensure, refuse};
use crate::field::poly;
use crate::kernels::Level;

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
    /// `p^k`, for a prime and a degree within the limits.
    pub fn checked_order(p: u64, k: usize) -> Result<u64> {
        ensure!(primes::is_prime(p), InvalidArgument, "the characteristic {p} is not a prime; pass GF(p^k) as p and k");
        ensure!(k > 0, InvalidArgument, "the degree k of GF(p^k) must be at least 1");
        match u32::try_from(k).ok().and_then(|k| p.checked_pow(k)) {
            Some(order) if p >> 63 == 0 => Ok(order),
            _ => refuse!(LimitExceeded, "GF({p}^{k}) is too large: p must be below 2^63 and p^k below 2^64"),
        }
    }

    pub fn new(p: u64, k: usize, modulus: Option<&[u64]>) -> Result<Self> {
        let order = Self::checked_order(p, k)?;
        let Some(modulus) = modulus else {
            return Ok(if order <= 65536 { conway(p, k) } else { least(p, k) });
        };
        if let Some(i) = modulus.iter().position(|&c| c >= p) {
            return refuse!(InvalidArgument, "coefficient {i} of the modulus is {}, not below p = {p}", modulus[i]);
        }
        ensure!(
            modulus[k] == 1,
            InvalidArgument,
            "the modulus is not monic: its last coefficient, of x^{k}, must be 1"
        );
        ensure!(
            is_irreducible(p, modulus),
            InvalidArgument,
            "the modulus {} is reducible over GF({p})",
            poly::show(modulus)
        );
        Ok(Self::unchecked(p, modulus.to_vec()))
    }

    pub(super) fn prime(p: u64) -> Self {
        Self::unchecked(p, vec![0, 1])
    }

    fn unchecked(p: u64, modulus: Vec<u64>) -> Self {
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

fn is_irreducible(p: u64, f: &[u64]) -> bool {
    let field = Gf::<u64>::prime(p, Level::chosen());
    let (least_degree, _) = factor::lowest_degree_part(&field, f);
    least_degree == f.len() - 1
}

/// The monic polynomial whose lower coefficients are the digits of `index`.
fn from_index(mut index: u64, base: u64, k: usize) -> Vec<u64> {
    let mut digit = || {
        let digit = index % base;
        index /= base;
        digit
    };
    (0..k).map(|_| digit()).chain([1]).collect()
}

/// The first `x^k - a_(k-1) x^(k-1) + a_(k-2) x^(k-2) - ...` in the order of `(a_(k-1), ..., a_0)` whose root
/// generates the group, and has the root of each subfield's Conway polynomial as its norm. So `a_0` is the least
/// primitive root.
fn conway(p: u64, k: usize) -> Definition {
    let root = (1..p).find(|&g| Definition::prime(p).generates(g)).expect("the multiplicative group is cyclic");
    // This recursion is at most four deep: each degree divides the one before, and k <= 16.
    let subfields: Vec<Definition> = (2..k).filter(|&m| k.is_multiple_of(m)).map(|m| conway(p, m)).collect();
    let candidate = |index: u64| {
        let signed = |(i, a): (usize, u64)| if (k - i) % 2 == 1 { (p - a) % p } else { a };
        let coefficients = from_index(index * p + root, p, k);
        Definition::unchecked(p, coefficients.into_iter().enumerate().map(signed).collect())
    };
    let contains = |field: &Definition, subfield: &Definition| {
        let norm = field.pow(p, (field.order - 1) / (subfield.order - 1));
        subfield.modulus.iter().rev().fold(0, |value, &c| field.add(field.mul(value, norm), c)) == 0
    };
    let fits = |field: &Definition| k == 1 || subfields.iter().all(|sub| contains(field, sub)) && field.generates(p);
    (0..).map(candidate).find(fits).expect("Conway polynomials exist")
}

fn least(p: u64, k: usize) -> Definition {
    let with_bound = |base: u64| {
        (0..base.pow(k as u32)).map(move |i| from_index(i, base, k)).filter(move |f| f.contains(&(base - 1)))
    };
    let modulus = (2..=p).flat_map(with_bound).find(|f| is_irreducible(p, f));
    Definition::unchecked(p, modulus.expect("there are irreducible polynomials of every degree"))
}
