//! A table of d^3 entries. Read as a `d x d^2` matrix, its product with `x` is the adjoint of `x`.

use std::sync::Arc;

use super::Entry;
use crate::base::{Result, monitor, refuse};
use crate::field::{Element, Field, all_zero, leading};
use crate::linalg::Matrix;

pub struct Dense<F: Field> {
    /// Shared with the caller's matrix handle.
    matrix: Arc<Matrix<F>>,
    packed: F::Packed,
}

impl<F: Field> Dense<F> {
    pub fn new(matrix: Arc<Matrix<F>>) -> Self {
        let packed = matrix.field().pack_compactly(matrix.entries(), matrix.rows());
        Self { matrix, packed }
    }

    pub fn matrix(&self) -> &Arc<Matrix<F>> {
        &self.matrix
    }

    /// Whether the adjoint of a basis vector is diagonal.
    pub fn is_diagonal(&self, i: usize) -> bool {
        let d = self.matrix.cols();
        (0..d).all(|j| {
            let bracket = self.matrix.row(i * d + j);
            all_zero(&bracket[..j]) && all_zero(&bracket[j + 1..])
        })
    }

    /// One adjoint in each row.
    pub fn adjoints(&self, vectors: &Matrix<F>) -> Matrix<F> {
        vectors.times_by_kernel(self.matrix.entries(), self.matrix.rows(), Some(&self.packed))
    }
}

pub fn check_alternating<F: Field>(table: &Matrix<F>) -> Result<()> {
    let field = table.field();
    let d = table.cols();
    for i in 0..d {
        monitor::work(i * d * field.cost() / 2);
        if let Some(k) = leading(table.row(i * d + i)) {
            return not_alternating(i, i, k);
        }
        for j in 0..i {
            let one = table.row(i * d + j);
            let other = table.row(j * d + i);
            if !field.are_opposite(one, other) {
                let first_fault = (0..d).take_while(|&k| one[k] == field.neg(&other[k])).count();
                return not_alternating(j, i, first_fault);
            }
        }
    }
    Ok(())
}

pub fn not_alternating<T>(i: usize, j: usize, k: usize) -> Result<T> {
    let witness = if i == j { format!("[b_{i}, b_{i}]") } else { format!("[b_{i}, b_{j}] + [b_{j}, b_{i}]") };
    refuse!(NotLieAlgebra, "the table is not alternating: {witness} has a nonzero coefficient at b_{k}")
}

pub fn entries<F: Field>(table: &Matrix<F>) -> impl Iterator<Item = Entry<F::Elem>> {
    let d = table.cols();
    let nonzero_rows = table.each_row().enumerate().filter(|(_, row)| !all_zero(row));
    nonzero_rows.flat_map(move |(pair, row)| {
        monitor::work(d);
        let nonzero = row.iter().enumerate().filter(|(_, value)| !value.is_zero());
        nonzero.map(move |(k, value)| Entry::new([pair / d, pair % d, k], value.clone()))
    })
}
