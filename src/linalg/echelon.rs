//! Gaussian elimination to the reduced echelon form, in d^3.

use std::ops::Range;

use super::{LinearAlgebra, Matrix, Subspace};
use crate::base::monitor;
use crate::field::{Element, leading};

/// A matrix with more columns than this for each row is reduced [`by_columns`].
const WIDE: usize = 16;

/// One row operation at a time.
pub fn by_rows<F: LinearAlgebra>(matrix: &Matrix<F>) -> Subspace<F> {
    eliminate(matrix, 0..matrix.rows())
}

/// Halves the rows until `cutoff` are left, so that nearly all the work is in matrix products. The cutoff is positive.
pub fn by_blocks<F: LinearAlgebra>(matrix: &Matrix<F>, cutoff: usize) -> Subspace<F> {
    if matrix.rows() > cutoff && matrix.cols() > WIDE * matrix.rows() {
        return by_columns(matrix, cutoff);
    }
    span_by_halves(matrix, 0..matrix.rows(), cutoff)
}

/// Finds the pivots on a few columns at a time. One product then gives all the other columns.
#[inline(never)]
fn by_columns<F: LinearAlgebra>(matrix: &Matrix<F>, cutoff: usize) -> Subspace<F> {
    let width = 2 * matrix.rows();
    let mut pivots = Vec::new();
    // The combinations of the rows that vanish on the columns so far.
    let mut vanishing = Subspace::whole(matrix.field(), matrix.rows());
    for start in (0..matrix.cols()).step_by(width) {
        if vanishing.dimension() == 0 {
            break;
        }
        let block = vanishing.times(&matrix.col_range(start..matrix.cols().min(start + width)));
        if !block.is_zero() {
            let echelon = span_by_halves(&block, 0..block.rows(), cutoff);
            pivots.extend(echelon.pivots().iter().map(|pivot| start + pivot));
            vanishing = vanishing.with_coordinates(&echelon.coordinates(&block).kernel());
        }
    }
    let identity = Matrix::identity(matrix.field(), pivots.len());
    let combinations = matrix.select_cols(&pivots).solve_left(&identity).expect("the pivot columns are independent");
    Subspace::new(combinations.times(matrix), pivots)
}

/// Each call passes on half of its rows, rounded up. So the recursion is at most 34 calls deep for the 2^33 rows of
/// `limits::ENTRIES`, and at most 65 for any matrix.
#[inline(never)]
fn span_by_halves<F: LinearAlgebra>(matrix: &Matrix<F>, rows: Range<usize>, cutoff: usize) -> Subspace<F> {
    if rows.len() <= cutoff || matrix.cols() <= cutoff {
        return eliminate(matrix, rows);
    }
    let middle = rows.start + rows.len() / 2;
    let upper = span_by_halves(matrix, rows.start..middle, cutoff);
    if upper.dimension() == matrix.cols() {
        return upper;
    }
    let rest = upper.reduce(matrix.select_rows(middle..rows.end));
    if rest.is_zero() {
        return upper;
    }
    let lower = span_by_halves(&rest, 0..rest.rows(), cutoff);
    upper.merged(&lower)
}

#[inline(never)]
fn eliminate<F: LinearAlgebra>(matrix: &Matrix<F>, rows: Range<usize>) -> Subspace<F> {
    let field = matrix.field();
    let cols = matrix.cols();
    let mut basis = Matrix::zero(field, 0, cols);
    let mut pivots = Vec::new();
    let mut row = Vec::new();
    let mut monic = Vec::new();
    for i in rows {
        if pivots.len() == cols {
            break;
        }
        monitor::work((pivots.len() + 1) * cols * field.cost() / 4);

        // 1. Clear the known pivots in the row.
        row.clear();
        row.extend_from_slice(matrix.row(i));
        for (known, &pivot) in basis.each_row().zip(&pivots) {
            let factor: &F::Elem = &row[pivot];
            if !factor.is_zero() {
                let factor = field.neg(factor);
                field.add_scaled(&mut row, &factor, known);
            }
        }

        // 2. If anything is left, scale its first entry to 1.
        let Some(pivot) = leading(&row) else { continue };
        monic.clear();
        monic.resize(cols, F::Elem::default());
        field.add_scaled(&mut monic, &field.inv(&row[pivot]), &row);

        // 3. Clear the new pivot in the known rows.
        for k in 0..pivots.len() {
            if !basis[(k, pivot)].is_zero() {
                let factor = field.neg(&basis[(k, pivot)]);
                field.add_scaled(basis.row_mut(k), &factor, &monic);
            }
        }
        basis.push_row(&monic);
        pivots.push(pivot);
    }
    Subspace::new(basis, pivots).sorted()
}
