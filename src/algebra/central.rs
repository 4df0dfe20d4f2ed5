//! Vectors that a sparse table shows to be central at a glance. Skipping them keeps a large centre from costing an
//! adjoint of d^2 entries for each of its dimensions.

use super::{Algebra, Table};
use crate::field::Element;
use crate::linalg::{LinearAlgebra, Matrix};

impl<F: LinearAlgebra> Algebra<F> {
    /// The basis vectors that may have a nonzero adjoint.
    pub fn acting_basis_vectors(&self) -> Vec<usize> {
        let all = 0..self.dimension;
        match &*self.table {
            Table::Sparse(table) => all.filter(|&i| !table.row(i).is_empty()).collect(),
            Table::Dense(_) | Table::Embedded(_) => all.collect(),
        }
    }

    /// The rows that involve one of those.
    pub fn acting_rows(&self, vectors: &Matrix<F>) -> Vec<usize> {
        let acting = self.acting_basis_vectors();
        let acts = |&row: &usize| acting.iter().any(|&i| !vectors[(row, i)].is_zero());
        (0..vectors.rows()).filter(acts).collect()
    }

    /// Rows that have the same nonzero adjoints as the given ones.
    pub fn acting(&self, vectors: &Matrix<F>) -> Matrix<F> {
        vectors.select_rows(self.acting_rows(vectors))
    }
}
