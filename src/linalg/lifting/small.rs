//! Coordinates over Q, guessed modulo a prime of one byte, where the kernel is fastest.

use super::balanced;
use crate::field::Rationals;
use crate::linalg::Matrix;

/// The `x` with `x * basis = rows`, unless the square `basis` is singular. It is quickest if `x` has small integers.
pub fn coordinates(basis: &Matrix<Rationals>, rows: &Matrix<Rationals>) -> Option<Matrix<Rationals>> {
    if let Some(guess) = guess(basis, rows)
        && guess.times(basis) == *rows
    {
        return Some(guess);
    }
    let inverse = basis.inverse()?;
    Some(rows.times(&inverse))
}

/// The smallest integers that are the coordinates modulo the prime.
fn guess(basis: &Matrix<Rationals>, rows: &Matrix<Rationals>) -> Option<Matrix<Rationals>> {
    let rationals = basis.field();
    let field = rationals.byte_field();
    let inverse = basis.reduced(field)?.inverse()?;
    let residues = rows.reduced(field)?.times(&inverse);
    Some(residues.mapped(rationals, |&x| balanced(field, x)))
}
