//! The search for a Levi subalgebra over a finite field.
//!
//! An Engel subalgebra of elements of the radical maps onto the quotient, so a Levi subalgebra of it is one of the
//! algebra. It has fewer layers, and so fewer choices that lead nowhere. A Levi subalgebra need not lie in it, so only
//! a failure in the whole algebra proves anything. In each of the two, linear equations are tried before polynomial ones.

use super::family::{Strategy, attempt};
use super::lifting::{Lifting, are_complements};
use super::units::from_basis_vectors;
use crate::algebra::Algebra;
use crate::base::{Random, Result, ensure, monitor, refuse};
use crate::field::Finite;
use crate::linalg::Subspace;
use crate::module::{EngelDescent, Section};
use crate::structure::interface::LeviOutcome;
use crate::structure::subalgebra::{keeps, whole};

/// The nilpotent elements in a row that end the descent.
const TRIALS: usize = 8;
/// For each round of attempts, the most products of monomials in a layer.
const PRODUCTS: [usize; 6] = [4000, 4000, 30_000, 30_000, 200_000, 200_000];

/// The radical is neither zero nor the whole algebra.
#[inline(never)]
pub fn search<F: Finite>(algebra: &Algebra<F>, radical: &Subspace<F>, rng: &mut Random) -> Result<LeviOutcome<F>> {
    if let Some(subalgebra) = from_basis_vectors(algebra, radical) {
        return Ok(LeviOutcome::Found(subalgebra));
    }
    let outcome = unchecked(algebra, radical, rng)?;
    if let LeviOutcome::Found(subalgebra) = &outcome {
        let is_levi =
            are_complements(radical, subalgebra) && keeps(algebra, subalgebra, std::slice::from_ref(subalgebra), rng);
        ensure!(is_levi, Internal, "the Levi subalgebra fails its check");
    }
    Ok(outcome)
}

#[inline(never)]
fn unchecked<F: Finite>(algebra: &Algebra<F>, radical: &Subspace<F>, rng: &mut Random) -> Result<LeviOutcome<F>> {
    // 1. Linear equations in an Engel subalgebra.
    let descent = EngelDescent { adjoint: &|x| algebra.adjoint(x), trials: TRIALS, least: 0 };
    let [engel, its_radical] = descent.modulo(&whole(algebra), radical, rng);
    let section = Section::new(&Subspace::zero(algebra.field(), algebra.dimension()), engel.basis());
    let in_whole = |inner: Subspace<F>| Ok(LeviOutcome::Found(inner.times(section.basis()).row_space()));
    let engel = section.algebra(algebra)?;
    let mut smaller = None;
    if engel.dimension() < algebra.dimension() {
        let inner = lifting(&engel, &its_radical.times(section.projection()).row_space(), rng)?;
        match inner.canonical(rng).outcome {
            LeviOutcome::Found(subalgebra) => return in_whole(subalgebra),
            LeviOutcome::Obstructed { .. } => {}
            LeviOutcome::Undecided => smaller = Some(inner),
        }
    }

    // 2. Linear equations in the whole algebra.
    let whole = lifting(algebra, radical, rng)?;
    let mut outcome = whole.canonical(rng).outcome;

    // 3. Polynomial equations in both.
    for (round, products) in PRODUCTS.into_iter().enumerate() {
        if !matches!(outcome, LeviOutcome::Undecided) {
            break;
        }
        monitor::stage(c"solving the equations of a Levi subalgebra");
        let strategy = Strategy { products, wants_vertex: round % 2 == 0 };
        match smaller.as_ref().map(|inner| attempt(inner, strategy, rng)) {
            Some(LeviOutcome::Found(subalgebra)) => return in_whole(subalgebra),
            Some(LeviOutcome::Obstructed { .. }) => smaller = None,
            Some(LeviOutcome::Undecided) | None => {}
        }
        outcome = attempt(&whole, strategy, rng);
    }
    Ok(outcome)
}

fn lifting<'a, F: Finite>(algebra: &'a Algebra<F>, radical: &Subspace<F>, rng: &mut Random) -> Result<Lifting<'a, F>> {
    match Lifting::new(algebra, radical, rng) {
        Some(lifting) => Ok(lifting),
        None => refuse!(Internal, "the radical that was found is not solvable"),
    }
}
