//! A Levi subalgebra and the centroid in characteristic 0, found modulo primes and checked in the field itself.

use crate::algebra::Algebra;
use crate::base::Random;
use crate::field::places::Place;
use crate::linalg::lifting::{Lifts, Modular, Residual};
use crate::linalg::{Matrix, Subspace};
use crate::structure::centroid::centroid;
use crate::structure::interface::{CentralMaps, LeviOutcome, Structure};
use crate::structure::levi::{Canonical, Lifting, are_complements};
use crate::structure::subalgebra::{generators, keeps, whole};

pub struct LeviSubalgebra<'a, F: Lifts> {
    pub algebra: &'a Algebra<F>,
    pub radical: &'a Subspace<F>,
    pub rng: &'a mut Random,
}

pub fn is_levi<F: Structure>(
    algebra: &Algebra<F>,
    radical: &Subspace<F>,
    candidate: &Subspace<F>,
    rng: &mut Random,
) -> bool {
    are_complements(radical, candidate) && keeps(algebra, candidate, std::slice::from_ref(candidate), rng)
}

impl<F: Lifts + Structure> Modular<F> for LeviSubalgebra<'_, F> {
    type Answer = Subspace<F>;

    fn is_rational(&self) -> bool {
        self.algebra.is_rational() && self.radical.basis().is_rational()
    }

    fn solve_at<P: Place>(&mut self, place: &P) -> Option<Residual<P::Field>> {
        let reduced = self.algebra.at(place)?;
        let lifting = Lifting::new(&reduced, &self.radical.at(place)?, self.rng)?;
        let Canonical { outcome: LeviOutcome::Found(subalgebra), shape } = lifting.canonical(self.rng) else {
            return None;
        };
        let mut solution = Residual::of(subalgebra);
        solution.shape.extend(shape);
        Some(solution)
    }

    fn accept(&mut self, guess: Residual<F>) -> Option<Subspace<F>> {
        Some(guess.into_subspace()).filter(|candidate| is_levi(self.algebra, self.radical, candidate, self.rng))
    }
}

pub struct Centroid<'a, F: Lifts> {
    pub algebra: &'a Algebra<F>,
    pub left_out: &'a CentralMaps<F>,
    pub rng: &'a mut Random,
}

impl<F: Lifts + Structure> Modular<F> for Centroid<'_, F> {
    type Answer = Matrix<F>;

    fn is_rational(&self) -> bool {
        self.algebra.is_rational()
    }

    fn solve_at<P: Place>(&mut self, place: &P) -> Option<Residual<P::Field>> {
        let CentralMaps { derived, centre } = self.left_out;
        let left_out = CentralMaps { derived: derived.at(place)?, centre: centre.at(place)? };
        Some(Residual::of(centroid(&self.algebra.at(place)?, &left_out, self.rng)))
    }

    /// The centroid at a place is at least as large. So a lift of it that commutes with generators is right.
    fn accept(&mut self, guess: Residual<F>) -> Option<Matrix<F>> {
        let (field, d) = (self.algebra.field(), self.algebra.dimension());
        let rows = guess.rows.tidied();
        let maps: Vec<Matrix<F>> = rows.each_row().map(|row| Matrix::from_row(field, row).reshaped(d, d)).collect();
        let is_scalar = maps == [Matrix::identity(field, d)];
        let commutes = |adjoint: Matrix<F>| maps.iter().all(|map| map.commutator(&adjoint).is_zero());
        (is_scalar || self.algebra.adjoints(&generators(self.algebra, &whole(self.algebra), self.rng)).all(commutes))
            .then_some(rows)
    }
}
