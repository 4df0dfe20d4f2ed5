//! Coordinates over Q, guessed modulo a prime of one byte, where the kernel is fastest.

use super::balanced;
use crate::field::Rationals;
use crate::linalg::Matrix;

/// The `x` with `x * basis = rows`, unless the square `basis` is singular. It is quickest if `x` has small integers.
pub fn coordinates(basis: &Matrix<Rationals>, rows: &Matrix<Rationals>) -> Option<Matrix<Rationals>> {
    let (rationals, field) = (basis.field(), basis.field().byte_field());
    let guess = || {
        let inverse = basis.reduced(field)?.inverse()?;
        Some(rows.reduced(field)?.times(&inverse).mapped(rationals, |&x| balanced(field, x)))
    };
    guess().filter(|x| x.times(basis) == *rows).or_else(|| Some(rows.times(&basis.inverse()?)))
}
