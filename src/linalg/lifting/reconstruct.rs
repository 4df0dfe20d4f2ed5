//! Recovers fractions from their residues.

use dashu_base::{SquareRoot, UnsignedAbs};
use dashu_int::IBig;

use crate::base::{Buffer, monitor};
use crate::field::factoring::balanced;
use crate::field::rational::Residues;
use crate::field::{Element, Field, Rational, Rationals, leading};
use crate::linalg::Matrix;

/// The matrix of fractions with the given residues whose numerators and row denominators are below
/// `sqrt(modulus / 2)`, if there is one.
///
/// The entries of a row tend to share a denominator. So each is first multiplied by the denominator found so
/// far, and most then need no Euclidean algorithm.
#[inline(never)]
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
            monitor::work(40 * words(modulus));
            let scaled = balanced(&(&*residue.numerator() * &denominator), modulus);
            let found = fraction(scaled, modulus, &bound);
            denominator *= found.denominator;
            if denominator > bound {
                return None;
            }
            entries.push(Rational::fraction(found.numerator, (&denominator).unsigned_abs()));
        }
    }
    Some(Matrix::new(residues.field(), residues.rows(), residues.cols(), entries))
}

/// A guess at the integer vectors whose lines reduce to those of the rows. It is right if their entries, made
/// coprime, are below `sqrt(p / 2)`. The first entry of each is positive.
#[inline(never)]
pub fn lines(rationals: &Rationals, rows: &Matrix<Residues>) -> Option<Matrix<Rationals>> {
    let field = rows.field();
    let p = field.order() as u32;
    let modulus = IBig::from(p);
    let bound = (p / 2).isqrt();
    let mut scaled = Matrix::zero(field, rows.rows(), rows.cols());
    for (i, row) in rows.each_row().enumerate() {
        let first = leading(row)?;
        let inverse_of_first = field.inv(&row[first]);
        // Scale the first entry to `denominator`. An entry that is still large is a fraction, and adds a factor to it.
        let mut denominator = 1;
        loop {
            let out = scaled.row_mut(i);
            out.fill(0);
            field.add_scaled(out, &field.mul(&inverse_of_first, &denominator), row);
            let Some(&large) = out.iter().find(|&&x| x.min(p - x) > bound) else { break };
            let found = fraction(large.into(), &modulus, &bound.into());
            let factor = u32::try_from(found.denominator).ok()?;
            denominator = denominator.checked_mul(factor)?;
            if factor <= 1 || denominator > bound {
                return None;
            }
        }
    }
    Some(scaled.mapped(rationals, |&x| super::balanced(field, x)))
}

/// The length of an integer in machine words.
fn words(integer: &IBig) -> usize {
    let (_, words) = integer.as_sign_words();
    words.len()
}

/// Integers with `numerator = denominator * residue` modulo the modulus.
struct Fraction {
    numerator: IBig,
    denominator: IBig,
}

/// The first fraction of the Euclidean algorithm with `|numerator| <= bound`, made to have a positive denominator.
#[inline(never)]
fn fraction(residue: IBig, modulus: &IBig, bound: &IBig) -> Fraction {
    let is_small = |r: &IBig| r <= bound && &-r <= bound;
    let mut new = Fraction { numerator: residue, denominator: IBig::ONE };
    if is_small(&new.numerator) {
        return new;
    }
    let mut old = Fraction { numerator: modulus.clone(), denominator: IBig::ZERO };
    while !is_small(&new.numerator) {
        monitor::work(40 + 4 * words(modulus));
        let quotient = &old.numerator / &new.numerator;
        let numerator = old.numerator - &quotient * &new.numerator;
        let denominator = old.denominator - quotient * &new.denominator;
        old = new;
        new = Fraction { numerator, denominator };
    }
    if new.denominator < IBig::ZERO {
        return Fraction { numerator: -new.numerator, denominator: -new.denominator };
    }
    new
}

/// Whether to try after this many digits or primes: at first always, then at lengths that grow by a quarter.
pub fn is_due(steps: usize) -> bool {
    let interval = 1 << steps.ilog2().saturating_sub(2);
    steps.is_multiple_of(interval)
}
