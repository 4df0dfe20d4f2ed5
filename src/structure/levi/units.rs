//! A guess at a Levi subalgebra of a sparse table, in any characteristic. It needs no equations.
//!
//! Such a table is mostly in a basis of weight vectors. The basis vectors outside the radical then generate a
//! reductive subalgebra, and a term of its derived series is a complement of the radical.

use super::lifting::are_complements;
use crate::algebra::Algebra;
use crate::linalg::{LinearAlgebra, Subspace};
use crate::structure::subalgebra::sparse_bracket;

/// `None` proves nothing.
#[inline(never)]
pub fn from_basis_vectors<F: LinearAlgebra>(algebra: &Algebra<F>, radical: &Subspace<F>) -> Option<Subspace<F>> {
    let mut span = Subspace::spanned_by_units(algebra.field(), algebra.dimension(), radical.free_columns());
    let wanted = span.dimension();
    // 1. Add brackets until the span is a subalgebra.
    let mut derived = sparse_bracket(algebra, &span, &span)?;
    while !span.contains(derived.basis()) {
        span = span.into_basis().stacked(derived.basis()).row_space();
        derived = sparse_bracket(algebra, &span, &span)?;
    }
    // 2. Each term of its derived series is a subalgebra too.
    while span.dimension() > wanted && derived.dimension() < span.dimension() {
        span = derived;
        derived = sparse_bracket(algebra, &span, &span)?;
    }
    are_complements(radical, &span).then_some(span)
}
