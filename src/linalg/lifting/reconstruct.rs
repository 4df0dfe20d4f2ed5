//! Recovers fractions from their residues.

use dashu_base::{SquareRoot, UnsignedAbs};
use dashu_int::IBig;

use crate::base::{Buffer, monitor};
use crate::field::rational::Residues;
use crate::field::rational::factor::balanced;
use crate::field::{Element, Field, Rational, Rationals, leading};
use crate::linalg::Matrix;

/// The matrix of fractions with the given residues whose numerators and row denominators are below
/// `sqrt(modulus / 2)`, if there is one.
///
/// The entries of a row tend to share a denominator. So each is first multiplied by the denominator found so
/// far, and most then need no Euclidean algorithm.
pub fn fractions(residues: &Matrix<Rationals>, modulus: &IBig) -> Option<Matrix<Rationals>> {
    let bound = IBig::from((modulus >> 1usize).unsigned_abs().sqrt());
    let mut entries = Buffer::with_capacity(residues.entries().len());
    for row in residues.each_row() {
        let mut denominator = IBig::ONE;
        for residue in row {
            if residue.is_zero() {
                entries.push(Rational::default());
                continue;
            }
            monitor::work(40 * modulus.as_sign_words().1.len());
            let (numerator, factor) =
                fraction(balanced(&(&*residue.numerator() * &denominator), modulus), modulus, &bound);
            denominator *= factor;
            if denominator > bound {
                return None;
            }
            entries.push(Rational::fraction(numerator, (&denominator).unsigned_abs()));
        }
    }
    Some(Matrix::new(residues.field(), residues.rows(), residues.cols(), entries))
}

/// A guess at the integer vectors whose lines reduce to those of the rows. It is right if their entries, made
/// coprime, are below `sqrt(p / 2)`. The first entry of each is positive.
pub fn lines(rationals: &Rationals, rows: &Matrix<Residues>) -> Option<Matrix<Rationals>> {
    let (field, p) = (rows.field(), rows.field().order() as u32);
    let (modulus, bound) = (IBig::from(p), (p / 2).isqrt());
    let mut scaled = Matrix::zero(field, rows.rows(), rows.cols());
    for (i, row) in rows.each_row().enumerate() {
        let (first, mut denominator) = (field.inv(&row[leading(row)?]), 1);
        loop {
            let out = scaled.row_mut(i);
            out.fill(0);
            field.add_scaled(out, &field.mul(&first, &denominator), row);
            let Some(&large) = out.iter().find(|&&x| x.min(p - x) > bound) else { break };
            let factor = u32::try_from(fraction(large.into(), &modulus, &bound.into()).1).ok()?;
            denominator = denominator.checked_mul(factor).filter(|&product| product <= bound && factor > 1)?;
        }
    }
    Some(scaled.mapped(rationals, |&x| super::balanced(field, x)))
}

/// The first `(r, s)` of the Euclidean algorithm with `r = s * residue` and `|r| <= bound`, made to have `s > 0`.
fn fraction(residue: IBig, modulus: &IBig, bound: &IBig) -> (IBig, IBig) {
    let small = |r: &IBig| r <= bound && &-r <= bound;
    if small(&residue) {
        return (residue, IBig::ONE);
    }
    let (mut old, mut new) = ((modulus.clone(), IBig::ZERO), (residue, IBig::ONE));
    while !small(&new.0) {
        monitor::work(40 + 4 * modulus.as_sign_words().1.len());
        let quotient = &old.0 / &new.0;
        let next = (old.0 - &quotient * &new.0, old.1 - quotient * &new.1);
        old = std::mem::replace(&mut new, next);
    }
    if new.1 < IBig::ZERO { (-new.0, -new.1) } else { new }
}

/// Whether to try after this many digits or primes: at first always, then at lengths that grow by a quarter.
pub fn is_due(steps: usize) -> bool {
    steps.is_multiple_of(1 << steps.ilog2().saturating_sub(2))
}
