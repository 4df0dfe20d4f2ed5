//! Two questions over Q that one prime of a byte usually settles, on the fastest kernel.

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

/// `true` is a proof that the columns are independent. `false` proves nothing.
pub fn shows_independent_columns(matrix: &Matrix<Rationals>) -> bool {
    matrix.rows() >= matrix.cols()
        && matrix.reduced(matrix.field().byte_field()).is_some_and(|reduced| reduced.rank() == matrix.cols())
}
