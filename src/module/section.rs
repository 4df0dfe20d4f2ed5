//! A subspace modulo a smaller one, and the maps that operators induce on it.

use crate::linalg::{LinearAlgebra, Matrix, Subspace};

/// A complement of a lower subspace in an upper one, with coordinates on their quotient.
pub struct Section<F: LinearAlgebra> {
    /// It vanishes at the pivots of the lower subspace.
    complement: Subspace<F>,
    /// It takes a vector of the upper subspace to its coordinates, and kills the lower one.
    projection: Matrix<F>,
}

impl<F: LinearAlgebra> Section<F> {
    /// The upper subspace is the sum of the lower one and the span of the rows.
    pub fn new(lower: &Subspace<F>, rows: &Matrix<F>) -> Self {
        let complement = lower.complement_in(rows);
        let (field, d) = (rows.field(), rows.cols());
        let mut projection = Matrix::unit_rows(field, d, complement.pivots().iter().copied()).transposed();
        for (vector, &pivot) in complement.coordinates(lower.basis()).each_row().zip(lower.pivots()) {
            field.add_scaled(projection.row_mut(pivot), &field.int(-1), vector);
        }
        Self { complement, projection }
    }

    pub fn dimension(&self) -> usize {
        self.complement.dimension()
    }

    pub fn basis(&self) -> &Matrix<F> {
        self.complement.basis()
    }

    pub fn projection(&self) -> &Matrix<F> {
        &self.projection
    }

    /// The matrix on the quotient of a map that keeps both subspaces.
    pub fn induced(&self, map: &Matrix<F>) -> Matrix<F> {
        self.complement.times(map).times(&self.projection)
    }
}
