//! A subalgebra modulo one of its ideals, as an algebra with a table.

use super::subalgebra::{escaping_pair, whole};
use crate::algebra::Algebra;
use crate::base::{Result, monitor, refuse};
use crate::linalg::{LinearAlgebra, Matrix, RightFactor};
use crate::module::Section;

impl<F: LinearAlgebra> Section<F> {
    /// The quotient, if the upper subspace is a subalgebra and the lower one an ideal of it.
    pub fn algebra(&self, algebra: &Algebra<F>) -> Result<Algebra<F>> {
        if self.dimension() == algebra.dimension() {
            return Ok(algebra.without_inclusion());
        }
        let projection = RightFactor::new(self.projection());
        let adjoints =
            algebra.adjoints(self.basis()).map(|adjoint| projection.after(&self.complement().times(&adjoint)));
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
    Ok((section.algebra(algebra)?, section.projection().clone()))
}
