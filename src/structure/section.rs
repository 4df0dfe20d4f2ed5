//! A subalgebra modulo one of its ideals, as an algebra with a table.

use super::subalgebra::{escaping_pair, whole};
use crate::algebra::Algebra;
use crate::base::{Result, monitor, refuse};
use crate::linalg::{LinearAlgebra, Matrix, RightFactor, Subspace};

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

    pub fn complement(&self) -> &Subspace<F> {
        &self.complement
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

    /// The quotient, if the upper subspace is a subalgebra and the lower one an ideal of it.
    pub fn algebra(&self, algebra: &Algebra<F>) -> Result<Algebra<F>> {
        if self.dimension() == algebra.dimension() {
            return Ok(algebra.without_inclusion());
        }
        let projection = RightFactor::new(&self.projection);
        let adjoints = algebra.adjoints(self.basis()).map(|adjoint| projection.after(&self.complement.times(&adjoint)));
        Algebra::from_adjoints(algebra.field(), self.dimension(), adjoints)
    }
}

/// The quotient by the span of the caller's rows, and the matrix of the map onto it.
pub fn quotient<F: LinearAlgebra>(algebra: &Algebra<F>, rows: &Matrix<F>) -> Result<(Algebra<F>, Matrix<F>)> {
    monitor::stage(c"forming the quotient");
    let ideal = rows.row_space();
    let basis = whole(algebra).into_basis();
    if let Some((i, j)) = escaping_pair(algebra, rows, &basis, &ideal) {
        return refuse!(
            InvalidArgument,
            "the rows span no ideal: the bracket of row {i} with b_{j} lies outside their span"
        );
    }
    let section = Section::new(&ideal, &basis);
    Ok((section.algebra(algebra)?, section.projection))
}
