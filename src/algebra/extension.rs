//! An algebra over an extension of its finite field, and the way back.

use super::Algebra;
use crate::field::Finite;
use crate::linalg::extension::Extension;

impl<F: Finite, E: Finite> Extension<F, E> {
    pub fn extended(&self, algebra: &Algebra<F>) -> Algebra<E> {
        algebra.mapped(&self.galois.field, self.inclusion())
    }

    /// For a table whose entries lie in the base.
    pub fn restricted(&self, algebra: &Algebra<E>) -> Algebra<F> {
        let (base, down) = self.retraction();
        algebra.mapped(base, down)
    }
}
