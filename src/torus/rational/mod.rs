//! Searches for a split Cartan subalgebra over Q, where the general problem is as hard as factoring integers.
//!
//! The search first looks for a basis in which the table is small, and then grows a split torus from the
//! `sl2`-triples of short vectors. Maximal split tori are conjugate, so no step can be a wrong one. If the torus
//! stops growing, we try to prove that the algebra is not split. Number fields use the same steps. Over Q, `stages.rs`
//! goes on to better lattices.

mod local;
mod norm;
mod order;
mod stages;
pub mod summands;
mod vertex;

pub use stages::best_order;

use super::candidate::{self, Setback};
use super::char0::{self, closure, reductions};
use super::killing::Killing;
use super::search::TorusSearch;
use crate::algebra::Algebra;
use crate::base::Random;
use crate::chevalley::Analysis;
use crate::field::Rationals;
use crate::linalg::{Matrix, Subspace};
use crate::verdict::{Twist, Verdict};

/// `simpler` is the algebra in the given basis, or else the algebra itself.
#[inline(never)]
fn frame(
    algebra: &Algebra<Rationals>,
    simpler: &Algebra<Rationals>,
    basis: Option<&Matrix<Rationals>>,
    rng: &mut Random,
) -> Result<Analysis<Rationals>, Verdict> {
    let killing = Killing::of_reductive(simpler)?;
    let mut torus = stages::abelian_centraliser(simpler, &killing, rng)?;
    if let Some(basis) = basis {
        torus = torus.times(basis);
    }
    match candidate::analyse(algebra, &torus, rng) {
        Ok(analysis) => Ok(analysis),
        Err(Setback::IrrationalEigenvalue) => {
            let datum = reductions::check_maybe_split(simpler, &killing, rng)?;
            Err(Twist::QuasiSplit { datum }.into())
        }
        Err(Setback::Final(verdict)) => Err(verdict),
        Err(_) => Err(Verdict::Inconsistent("an abelian centraliser of a torus is no maximal torus")),
    }
}

/// Adds to the proof that an algebra is not split. It is given that algebra in the simplest basis that was found.
pub type Explain<'a> = &'a dyn Fn(Twist, &Algebra<Rationals>, &mut Random) -> Twist;

#[inline(never)]
pub fn search(
    algebra: &Algebra<Rationals>,
    explain: Explain,
    rng: &mut Random,
) -> Result<Analysis<Rationals>, Verdict> {
    if let Some(analysis) = candidate::in_plain_sight(algebra, rng) {
        return Ok(analysis);
    }
    algebra.check_jacobi(rng)?;
    let closed = closure::closed(algebra, rng)?;
    let simpler = closed.as_ref().map_or(algebra, |closed| &closed.algebra);
    match frame(algebra, simpler, closed.as_ref().map(|closed| &closed.basis), rng) {
        Err(Verdict::NotSplit(twist)) => Err(explain(*twist, simpler, rng).into()),
        outcome => outcome,
    }
}

impl TorusSearch for Rationals {
    fn search(algebra: &Algebra<Self>, rng: &mut Random) -> Result<Analysis<Self>, Verdict> {
        search(algebra, &|twist, _, _| twist, rng)
    }

    fn has_nilpotent_part(adjoint: &Matrix<Self>, rng: &mut Random) -> bool {
        char0::has_nilpotent_part(adjoint, rng)
    }

    /// In a reductive algebra of characteristic 0, a maximal torus is its own centraliser.
    fn lies_in_larger_torus(
        algebra: &Algebra<Self>,
        _: &Subspace<Self>,
        _: &Subspace<Self>,
        _: &mut Random,
    ) -> Result<bool, Verdict> {
        Killing::of_reductive(algebra)?;
        Ok(true)
    }
}
