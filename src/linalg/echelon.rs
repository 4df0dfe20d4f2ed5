//! Gaussian elimination to the reduced echelon form, in d^3.

use std::ops::Range;

use super::{LinearAlgebra, Matrix, Subspace};
use crate::base::monitor;
use crate::field::{Element, leading};

/// One row operation at a time.
pub fn by_rows<F: LinearAlgebra>(matrix: &Matrix<F>) -> Subspace<F> {
    eliminate(matrix, 0..matrix.rows())
}

/// Halves the rows until `cutoff` are left, so that nearly all the work is in matrix products.
pub fn by_blocks<F: LinearAlgebra>(matrix: &Matrix<F>, cutoff: usize) -> Subspace<F> {
    fn recurse<F: LinearAlgebra>(matrix: &Matrix<F>, rows: Range<usize>, cutoff: usize) -> Subspace<F> {
        if rows.len() <= cutoff || matrix.cols() <= cutoff {
            return eliminate(matrix, rows);
        }
        let middle = rows.start + rows.len() / 2;
        let upper = recurse(matrix, rows.start..middle, cutoff);
        if upper.dimension() == matrix.cols() {
            return upper;
        }
        let rest = upper.reduce(matrix.select_rows(middle..rows.end));
        upper.merged(&recurse(&rest, 0..if rest.is_zero() { 0 } else { rest.rows() }, cutoff))
    }
    recurse(matrix, 0..matrix.rows(), cutoff)
}

fn eliminate<F: LinearAlgebra>(matrix: &Matrix<F>, rows: Range<usize>) -> Subspace<F> {
    let (field, cols) = (matrix.field(), matrix.cols());
    let (mut basis, mut pivots) = (Matrix::zero(field, 0, cols), Vec::new());
    let (mut row, mut unit) = (Vec::new(), Vec::new());
    for i in rows {
        if pivots.len() == cols {
            break;
        }
        monitor::work((pivots.len() + 1) * cols * field.cost() / 4);
        row.clear();
        row.extend_from_slice(matrix.row(i));
        for (known, &pivot) in basis.each_row().zip(&pivots) {
            let factor: &F::Elem = &row[pivot];
            if !factor.is_zero() {
                let factor = field.neg(factor);
                field.add_scaled(&mut row, &factor, known);
            }
        }
        let Some(pivot) = leading(&row) else { continue };
        unit.clear();
        unit.resize(cols, F::Elem::default());
        field.add_scaled(&mut unit, &field.inv(&row[pivot]), &row);
        for k in 0..pivots.len() {
            if !basis[(k, pivot)].is_zero() {
                let factor = field.neg(&basis[(k, pivot)]);
                field.add_scaled(basis.row_mut(k), &factor, &unit);
            }
        }
        basis.push_row(&unit);
        pivots.push(pivot);
    }
    Subspace::new(basis, pivots).sorted()
}
