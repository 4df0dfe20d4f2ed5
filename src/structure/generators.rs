//! Few elements that generate a subalgebra, and the span of many rows, over a finite field.
//!
//! What generators keep, or commute with, the whole subalgebra keeps or commutes with. So a
//! question about all brackets costs an adjoint for each generator, and not for each basis vector.

use crate::algebra::Algebra;
use crate::field::Finite;
use crate::linalg::{Matrix, Subspace};
use crate::module::submodule;

/// The random elements that are drawn.
pub const DRAWN: usize = 3;
/// Up to this dimension, a basis costs less than drawing them.
pub const FEW: usize = 8;

/// The rows of `basis` that are independent of earlier ones and of the subalgebra that the elements generate.
pub fn left_over<F: Finite>(algebra: &Algebra<F>, elements: &Matrix<F>, basis: &Matrix<F>) -> Vec<usize> {
    let adjoints: Vec<Matrix<F>> = algebra.adjoints(elements).collect();
    let generated = submodule(elements, &adjoints);
    if generated.dimension() == algebra.dimension() {
        return Vec::new();
    }
    generated.reduce(basis.clone()).independent_rows()
}

/// A span that grows by batches of rows.
pub struct Gathered<F: Finite> {
    span: Subspace<F>,
    /// Columns whose kernel is the span. They are often few, which makes a batch that adds nothing cheap.
    equations: Matrix<F>,
}

impl<F: Finite> Gathered<F> {
    pub fn new(field: &F, cols: usize) -> Self {
        Self { span: Subspace::zero(field, cols), equations: Matrix::identity(field, cols) }
    }

    /// Returns the rows modulo the old span, unless they lie in it.
    pub fn add(&mut self, batch: &Matrix<F>) -> Option<Matrix<F>> {
        let residues = if self.span.dimension() == 0 { batch.clone() } else { batch.times(&self.equations) };
        if residues.is_zero() {
            return None;
        }
        let new = residues.row_space().spread(&self.span.free_columns(), batch.cols());
        self.span = self.span.clone().merged(&new);
        self.equations = self.span.equations();
        Some(residues)
    }

    pub fn span(&self) -> &Subspace<F> {
        &self.span
    }
}
