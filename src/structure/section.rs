//! A subalgebra modulo one of its ideals, as an algebra.

use super::interface::Structure;
use super::subalgebra::{escaping_pair, keeps, whole};
use crate::algebra::Algebra;
use crate::base::{Random, Result, monitor, refuse};
use crate::linalg::{LinearAlgebra, Matrix};
use crate::module::Section;

impl<F: LinearAlgebra> Section<F> {
    /// The quotient, if the upper subspace is a subalgebra and the lower one an ideal of it.
    pub fn algebra(&self, algebra: &Algebra<F>) -> Result<Algebra<F>> {
        algebra.section(self.basis(), self.projection())
    }
}

/// The quotient by the span of the caller's rows, and the matrix of the map onto it.
#[inline(never)]
pub fn quotient<F: Structure>(algebra: &Algebra<F>, rows: &Matrix<F>) -> Result<(Algebra<F>, Matrix<F>)> {
    monitor::stage(c"forming the quotient");
    let ideal = rows.row_space();
    let basis = whole(algebra).into_basis();
    if !keeps(algebra, &whole(algebra), std::slice::from_ref(&ideal), &mut Random::seeded(0))
        && let Some((i, j)) = escaping_pair(algebra, rows, &basis, &ideal)
    {
        return refuse!(
            InvalidArgument,
            "the rows span no ideal: the bracket of row {i} with b_{j} lies outside their span"
        );
    }
    let section = Section::new(&ideal, &basis);
    Ok((section.algebra(algebra)?.tabulated()?, section.projection().clone()))
}
