//! Searches for a split Cartan subalgebra over Q, where the general problem is as hard as factoring integers.
//!
//! The search first looks for a basis in which the table is small, and then grows a split torus from the
//! `sl2`-triples of short vectors. Maximal split tori are conjugate, so no step can be a wrong one. If the torus
//! stops growing, we try to prove that the algebra is not split.

mod closure;
mod forms;
mod small_basis;
mod triples;

use super::killing::Killing;
use super::{Search, cartan, solve};
use crate::algebra::Algebra;
use crate::base::{Random, Result, Status, refuse};
use crate::chevalley::Analysis;
use crate::field::Rationals;
use crate::linalg::Subspace;
use crate::roots::RootDatum;

impl Search for Rationals {
    fn search(algebra: &Algebra<Self>, rng: &mut Random) -> Result<Analysis<Self>> {
        if let Some(analysis) = cartan::in_plain_sight(algebra, rng) {
            return Ok(analysis);
        }
        algebra.check_jacobi(rng)?;
        let closed = closure::closed(algebra, rng)?;
        let simpler = closed.as_ref().map_or(algebra, |closed| &closed.1);
        let killing = Killing::of_reductive(simpler)?;
        let torus = triples::self_centralising_torus(simpler, &killing, rng)?;
        let found_torus = torus.is_some();
        if let Some(torus) = torus {
            let torus = closed.as_ref().map(|(basis, _)| torus.times(basis)).unwrap_or(torus);
            match cartan::analyse(algebra, &torus, rng) {
                Err(error) if error.status == Status::NotSplit => {}
                outcome => return outcome,
            }
        }
        let datum = forms::check_maybe_split(simpler, &killing, rng)?;
        if found_torus {
            return refuse!(
                NotSplit,
                "the algebra is a form of {datum} that is not split over Q: the centraliser of a split torus is a torus that is not split"
            );
        }
        refuse!(
            GaveUp,
            "the algebra has the absolute type {datum}, but no split Cartan subalgebra was found, and there may be none; pass H if you know one"
        )
    }

    fn absolute_type(algebra: &Algebra<Self>, rng: &mut Random) -> Result<RootDatum> {
        if let Some(analysis) = cartan::in_plain_sight(algebra, rng) {
            return solve::certified(algebra, &analysis).map(|solution| solution.datum);
        }
        // The certificate modulo a prime says nothing about the Jacobi identity over Q.
        algebra.check_jacobi(&mut Random::unpredictable()?)?;
        let killing = Killing::of_reductive(algebra)?;
        forms::absolute_type(algebra, &killing, rng)
    }

    /// In a reductive algebra of characteristic 0, a maximal torus is its own centraliser.
    fn lies_in_larger_torus(
        algebra: &Algebra<Self>,
        _: &Subspace<Self>,
        _: Subspace<Self>,
        _: &mut Random,
    ) -> Result<bool> {
        Killing::of_reductive(algebra).map(|_| true)
    }
}
