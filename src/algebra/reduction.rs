//! An algebra in characteristic 0, modulo a prime or over a smaller field.

use std::sync::Arc;

use super::dense::Dense;
use super::{Algebra, Table};
use crate::field::places::Place;
use crate::field::{Global, Rationals};
use crate::linalg::LinearAlgebra;

impl<F: Global + LinearAlgebra> Algebra<F> {
    /// The algebra over another field, by a ring homomorphism that may be undefined on some entries.
    pub fn partly_mapped<G: LinearAlgebra>(
        &self,
        field: &G,
        image: impl Fn(&F::Elem) -> Option<G::Elem>,
    ) -> Option<Algebra<G>> {
        let mut is_defined = true;
        let mapped = self.mapped(field, |x| {
            let value = if is_defined { image(x) } else { None };
            is_defined = value.is_some();
            value.unwrap_or_default()
        });
        is_defined.then_some(mapped)
    }

    /// The algebra at a place, unless its prime divides a denominator.
    pub fn at<P: Place>(&self, place: &P) -> Option<Algebra<P::Field>> {
        self.without_inclusion().partly_mapped(place.field(), |x| place.image::<F>(x))
    }

    /// Whether the table is rational, or else the matrices that stand for it.
    pub fn is_rational(&self) -> bool {
        self.field.degree() == 1 || self.without_inclusion().over_q().is_some()
    }

    /// The same algebra over Q, if it is rational. It keeps the inclusion if that is rational too.
    #[inline(never)]
    pub fn over_q(&self) -> Option<Algebra<Rationals>> {
        let rationals = self.field.rationals();
        let constant = |x: &F::Elem| F::is_rational(x).then(|| F::coefficients(x)[0].clone());
        let has_rational_inclusion = self
            .inclusion()
            .is_some_and(|inclusion| inclusion.vectors().is_rational() && inclusion.diagonal().is_rational());
        if has_rational_inclusion {
            return self.partly_mapped(rationals, constant);
        }
        let Table::Dense(table) = &*self.table else {
            return self.without_inclusion().partly_mapped(rationals, constant);
        };

        // Copying a dense table costs more than solving it, so the copy is kept. It is made outside the lock, since
        // that may run the host's callback.
        let kept = table.rational.get().unwrap_or_else(|| {
            let stored = table.stored();
            let is_rational = stored.is_short() || stored.is_rational();
            let copy =
                is_rational.then(|| Arc::new(Dense::new(stored.mapped(rationals, |x| F::coefficients(x)[0].clone()))));
            table.rational.get_or_init(|| copy)
        });
        Some(Algebra::new(rationals, self.dimension, Table::Dense(kept.clone()?)))
    }
}
