//! Roots and factors of monic polynomials over GF(q), by the method of Cantor and Zassenhaus, in time polynomial
//! in log q.

use dashu_int::UBig;

use super::Finite;
use crate::base::{Random, Sort};
use crate::field::Element;
use crate::field::poly::{self, Poly};

/// The distinct roots in the field, in the order of their codes.
pub fn roots<F: Finite>(field: &F, f: &[F::Elem], rng: &mut Random) -> Vec<F::Elem> {
    // Trying every element is quicker than one modular power while there are this few.
    if field.small_size() <= 256 {
        return field.elements().filter(|x| poly::evaluate(field, f, x).is_zero()).collect();
    }
    let x = poly::x(field);
    // x^q - x is the product of all x - a.
    let frobenius = field.pow_mod(&x, &field.size(), f);
    let linear = poly::gcd(field, f, &poly::sub(field, &frobenius, &x));
    let mut roots: Vec<F::Elem> = split(field, linear, 1, rng).iter().map(|factor| field.neg(&factor[0])).collect();
    roots.order();
    roots
}

/// Whether a monic `f` is a product of distinct linear factors, and so divides `x^q - x`.
pub fn has_distinct_roots_only<F: Finite>(field: &F, f: &[F::Elem]) -> bool {
    let (_, x) = poly::div_rem(field, &poly::x(field), f);
    field.pow_mod(&x, &field.size(), f) == x
}

/// The least degree of an irreducible factor of `f`, and the product of the distinct factors of that degree.
pub fn lowest_degree_part<F: Finite>(field: &F, f: &[F::Elem]) -> (usize, Poly<F>) {
    let x = poly::x(field);
    let mut frobenius = x.clone();
    for degree in 1..=(f.len() - 1) / 2 {
        frobenius = field.pow_mod(&frobenius, &field.size(), f);
        let part = poly::gcd(field, f, &poly::sub(field, &frobenius, &x));
        if part.len() > 1 {
            return (degree, part);
        }
    }
    (f.len() - 1, f.to_vec())
}

/// The degrees of the irreducible factors, each once, or `None` if a factor is repeated.
pub fn degrees<F: Finite>(field: &F, f: &[F::Elem]) -> Option<Vec<usize>> {
    if !poly::is_squarefree(field, f) {
        return None;
    }
    Some(by_degree(field, f).into_iter().map(|(degree, _)| degree).collect())
}

/// For each degree, the product of the factors of that degree in a squarefree `f`.
fn by_degree<F: Finite>(field: &F, f: &[F::Elem]) -> Vec<(usize, Poly<F>)> {
    let mut rest = f.to_vec();
    let mut parts = Vec::new();
    while rest.len() > 1 {
        let (degree, part) = lowest_degree_part(field, &rest);
        (rest, _) = poly::div_rem(field, &rest, &part);
        parts.push((degree, part));
    }
    parts
}

/// The irreducible factors of a squarefree `f`, by increasing degree.
pub fn factors<F: Finite>(field: &F, f: &[F::Elem], rng: &mut Random) -> Vec<Poly<F>> {
    by_degree(field, f).into_iter().flat_map(|(degree, part)| split(field, part, degree, rng)).collect()
}

/// Splits a product of distinct irreducible polynomials of one degree.
fn split<F: Finite>(field: &F, f: Poly<F>, degree: usize, rng: &mut Random) -> Vec<Poly<F>> {
    let (mut pending, mut factors) = (vec![f], Vec::new());
    while let Some(f) = pending.pop() {
        if f.len() <= degree + 1 {
            // It is irreducible, or the constant that an unlucky sample split off.
            if f.len() > 1 {
                factors.push(f);
            }
            continue;
        }
        let sample = poly::trimmed((0..2 * degree).map(|_| field.random(rng)).collect());
        let part = poly::gcd(field, &f, &separator(field, sample, degree, &f));
        let (cofactor, _) = poly::div_rem(field, &f, &part);
        pending.extend([cofactor, part]);
    }
    factors
}

/// A polynomial that vanishes modulo about half of the factors: the trace of `a` to GF(2), or in odd
/// characteristic the quadratic character of its trace to GF(q), minus 1.
fn separator<F: Finite>(field: &F, a: Poly<F>, degree: usize, f: &[F::Elem]) -> Poly<F> {
    let (q, binary) = (field.size(), field.characteristic() == 2);
    let (exponent, terms) = if binary { (UBig::from(2u8), degree * field.degree()) } else { (q.clone(), degree) };
    let mut trace = a.clone();
    for _ in 1..terms {
        let conjugate = field.pow_mod(&trace, &exponent, f);
        trace = poly::add_scaled(field, &conjugate, &field.one(), &a);
    }
    if binary { trace } else { poly::sub(field, &field.pow_mod(&trace, &(q >> 1), f), &[field.one()]) }
}
