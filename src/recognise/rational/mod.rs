//! Searches for a split Cartan subalgebra over Q, where the general problem is as hard as factoring integers.
//!
//! The search first looks for a basis in which the table is small, and then grows a split torus from the
//! `sl2`-triples of short vectors. Maximal split tori are conjugate, so no step can be a wrong one. If the torus
//! stops growing, we try to prove that the algebra is not split. Number fields use the same steps. Over Q, `stages.rs`
//! goes on to better lattices.

pub mod closure;
pub mod forms;
mod local;
mod norm;
mod order;
pub mod real;
mod small_basis;
mod stages;
mod summands;
pub mod triples;
mod vertex;

pub use small_basis::SmallBasis;
pub use stages::best_order;

use super::cartan::{self, Setback};
use super::centroid;
use super::killing::Killing;
use super::realise;
use super::search::{Effort, TorusSearch};
use super::simple::{self, Named, SimpleType};
use super::verdict::{Doubt, Twist, Verdict};
use crate::algebra::Algebra;
use crate::base::Random;
use crate::chevalley::Analysis;
use crate::field::{NumberField, Rationals, poly, source};
use crate::linalg::lifting::Lifts;
use crate::linalg::{Matrix, Subspace};
use crate::roots::RootDatum;
use real::RealStructure;

/// `simpler` is the algebra in the given basis, or else the algebra itself.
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
    match cartan::analyse(algebra, &torus, rng) {
        Ok(analysis) => Ok(analysis),
        Err(Setback::IrrationalEigenvalue) => {
            let datum = forms::check_maybe_split(simpler, &killing, rng)?;
            Err(Twist::QuasiSplit { datum }.into())
        }
        Err(Setback::Final(verdict)) => Err(verdict),
        Err(_) => Err(Verdict::Inconsistent("an abelian centraliser of a torus is no maximal torus")),
    }
}

impl TorusSearch for Rationals {
    fn search(algebra: &Algebra<Self>, rng: &mut Random) -> Result<Analysis<Self>, Verdict> {
        if let Some(analysis) = cartan::in_plain_sight(algebra, rng) {
            return Ok(analysis);
        }
        algebra.check_jacobi(rng)?;
        let closed = closure::closed(algebra, rng)?;
        let simpler = closed.as_ref().map_or(algebra, |closed| &closed.algebra);
        match frame(algebra, simpler, closed.as_ref().map(|closed| &closed.basis), rng) {
            Err(Verdict::NotSplit(reason)) => Err(match real::structure(simpler, rng) {
                Ok(RealStructure { name, centroids }) => Twist::Named { reason, real_form: name, centroids }.into(),
                Err(_) => Verdict::NotSplit(reason),
            }),
            outcome => outcome,
        }
    }

    fn absolute_type(algebra: &Algebra<Self>, rng: &mut Random) -> Result<RootDatum, Verdict> {
        absolute_type(algebra, rng)
    }

    fn simple_type(algebra: &Algebra<Self>, effort: Effort, rng: &mut Random) -> Result<SimpleType<Self>, Verdict> {
        simple_type(algebra, effort, rng)
    }

    fn centroid_field(simple: &Algebra<Self>, rng: &mut Random) -> Option<NumberField> {
        Some(centroid::field(simple, rng))
    }

    fn form_name(algebra: &Algebra<Self>, rng: &mut Random) -> Option<String> {
        real::structure(algebra, rng).ok().map(|structure| structure.name)
    }

    fn has_nilpotent_part(adjoint: &Matrix<Self>, rng: &mut Random) -> bool {
        has_nilpotent_part(adjoint, rng)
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

pub fn absolute_type<F: Lifts + TorusSearch>(algebra: &Algebra<F>, rng: &mut Random) -> Result<RootDatum, Verdict> {
    if let Some(analysis) = cartan::in_plain_sight(algebra, rng) {
        return Ok(realise::for_own_datum(algebra, &analysis)?.datum);
    }
    // The certificate modulo a prime says nothing about the Jacobi identity in characteristic 0.
    algebra.check_jacobi(&mut Random::unpredictable()?)?;
    let tabulated = algebra.tabulated()?;
    let killing = Killing::of_reductive(&tabulated)?;
    forms::absolute_type(&tabulated, &killing, rng)
}

pub fn simple_type<F: Lifts + TorusSearch>(
    algebra: &Algebra<F>,
    effort: Effort,
    rng: &mut Random,
) -> Result<SimpleType<F>, Verdict> {
    let mut obstruction = None;
    if effort == Effort::Images {
        match F::search(algebra, rng) {
            Ok(analysis) => return Ok(SimpleType::Named(Named::split(simple::images(algebra, &analysis)?))),
            Err(Verdict::NotSplit(twist)) => obstruction = Some(twist),
            Err(Verdict::Undecided(_)) => {}
            Err(verdict) => return Err(verdict),
        }
    }
    let tabulated = algebra.tabulated()?;
    let killing = Killing::of_reductive(&tabulated)?;
    Ok(match forms::simple_type(&tabulated, &killing, effort, rng) {
        Some(named) => SimpleType::Named(Named { obstruction, ..named }),
        None => SimpleType::Undecided(Doubt::NoGoodPrime),
    })
}

/// Let `x = s + n` in a reductive algebra. If `n` is not zero, an `sl2` through `n` that commutes with `s` has an
/// `h` that `(ad x)^2` kills and `ad x` does not. In any other algebra a prime shows where to look.
pub fn has_nilpotent_part<F: Lifts + TorusSearch>(adjoint: &Matrix<F>, rng: &mut Random) -> bool {
    let field = adjoint.field();
    if adjoint.times(adjoint).rank() < adjoint.rank() {
        return true;
    }
    loop {
        let Some(reduced) = adjoint.at(&source::one_random(field, adjoint.entries(), rng)) else { continue };
        if reduced.is_semisimple(rng) {
            return false;
        }
        let polynomial = adjoint.annihilator_of(&Matrix::random(field, 1, adjoint.rows(), rng));
        if !poly::is_squarefree(field, &polynomial) {
            return true;
        }
    }
}
