//! The modulus `f` of GF(p)[x]/(f): checking a given one, and choosing the default.
//!
//! The default fixes what codes mean, so it is a format. Up to 65536 elements it is the Conway polynomial,
//! computed from its definition. Beyond, it is the irreducible `f` whose largest coefficient is least, and among
//! those the first in the order of `(f_(k-1), ..., f_0)`.

use std::fmt;

use super::{Definition, Gf, factor};
use crate::base::{Result, ensure, refuse};
use crate::field::poly;
use crate::kernels::Level;

impl Definition {
    /// For a prime and a positive degree that have a [`Definition::small_order`].
    pub fn new(p: u64, k: usize, modulus: Option<&[u64]>) -> Result<Self> {
        let Some(modulus) = modulus else {
            return Ok(if p.pow(k as u32) <= 65536 { conway(p, k) } else { least(p, k) });
        };
        check_shape(modulus, &p, &1)?;
        ensure!(
            is_irreducible(p, modulus),
            InvalidArgument,
            "the modulus {} is reducible over GF({p})",
            poly::show(modulus)
        );
        Ok(Self::unchecked(p, modulus.to_vec()))
    }
}

/// Checks that a modulus from the caller is monic, with coefficients below `p`.
pub fn check_shape<N: Ord + fmt::Display>(modulus: &[N], p: &N, one: &N) -> Result<()> {
    if let Some(i) = modulus.iter().position(|c| c >= p) {
        return refuse!(InvalidArgument, "coefficient {i} of the modulus is {}, not below p = {p}", modulus[i]);
    }
    let k = modulus.len() - 1;
    ensure!(modulus[k] == *one, InvalidArgument, "the modulus is not monic: its last coefficient, of x^{k}, must be 1");
    Ok(())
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
        let norm = field.pow(p, (field.order() - 1) / (subfield.order() - 1));
        subfield.modulus().iter().rev().fold(0, |value, &c| field.add(field.mul(value, norm), c)) == 0
    };
    let fits = |field: &Definition| k == 1 || subfields.iter().all(|sub| contains(field, sub)) && field.generates(p);
    (0..).map(candidate).find(fits).expect("Conway polynomials exist")
}

/// The monic polynomials of degree `k` in the order in which the default modulus is sought.
pub fn by_largest_coefficient(k: usize) -> impl Iterator<Item = Vec<u64>> {
    (1..).flat_map(move |largest| {
        let next = move |f: &Vec<u64>| {
            let place = f[..k].iter().position(|&c| c < largest)?;
            Some([&vec![0; place], &[f[place] + 1][..], &f[place + 1..]].concat())
        };
        std::iter::successors(Some(from_index(0, 2, k)), next).filter(move |f| f.contains(&largest))
    })
}

fn least(p: u64, k: usize) -> Definition {
    let modulus = by_largest_coefficient(k).find(|f| is_irreducible(p, f));
    Definition::unchecked(p, modulus.expect("there are irreducible polynomials of every degree"))
}
