//! The closure in characteristic 0: modulo primes, and then lifted. Its echelon basis is far smaller than nested
//! brackets are.
//!
//! The closure at a place has at most the dimension of the true one. So a lift that holds the generators and is
//! closed under the bracket is right.

use super::{Generate, escaping_brackets, spin};
use crate::algebra::ambient::Ambient;
use crate::base::{Error, Result, monitor};
use crate::field::places::Place;
use crate::field::{NumberField, Rationals};
use crate::linalg::Subspace;
use crate::linalg::lifting::{self, Lifts, Modular, Residual};

struct Closure<'a, F: Lifts> {
    ambient: &'a Ambient<F>,
    given: &'a Subspace<F>,
}

fn stop<T>(error: Error) -> T {
    monitor::stop(error.status, error.message)
}

impl<F: Lifts> Modular<F> for Closure<'_, F> {
    type Answer = Subspace<F>;

    fn is_rational(&self) -> bool {
        let has_rational_brackets = match self.ambient {
            Ambient::Matrices(_) => true,
            Ambient::Algebra(algebra) => algebra.is_rational(),
        };
        has_rational_brackets && self.given.basis().is_rational()
    }

    fn solve_at<P: Place>(&mut self, place: &P) -> Option<Residual<P::Field>> {
        let generators = self.given.at(place)?;
        let ambient = match self.ambient {
            Ambient::Matrices(size) => Ambient::Matrices(*size),
            Ambient::Algebra(algebra) => Ambient::Algebra(algebra.at(place)?),
        };
        Some(Residual::of(spin::closure(&ambient, &generators).unwrap_or_else(stop)))
    }

    fn accept(&mut self, guess: Residual<F>) -> Option<Subspace<F>> {
        let added = guess.into_subspace();
        escaping_brackets(self.ambient, self.given, &added).unwrap_or_else(stop).is_zero().then_some(added)
    }
}

impl Generate for Rationals {
    fn closure(ambient: &Ambient<Self>, given: &Subspace<Self>) -> Result<Subspace<Self>> {
        Ok(lifting::solve(given.basis().field(), Closure { ambient, given }))
    }
}

impl Generate for NumberField {
    fn closure(ambient: &Ambient<Self>, given: &Subspace<Self>) -> Result<Subspace<Self>> {
        Ok(lifting::solve(given.basis().field(), Closure { ambient, given }))
    }
}
