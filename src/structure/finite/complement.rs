//! The search for a Levi subalgebra over a finite field.
//!
//! The image of `ad x` lies in the radical if `x` does. So the Engel subalgebra of such an `x` maps onto the quotient,
//! and a Levi subalgebra of it is one of the algebra. It has fewer layers, and so fewer choices that lead nowhere. A
//! Levi subalgebra need not lie in it, so only a failure in the whole algebra proves anything.

use crate::algebra::Algebra;
use crate::base::{Random, Result, ensure, monitor, refuse};
use crate::field::Finite;
use crate::linalg::Subspace;
use crate::structure::ideals::is_subalgebra;
use crate::structure::levi::{Lifting, are_complements};
use crate::structure::{Levi, Section, random_elements, whole};

/// The nilpotent elements in a row that end the descent.
const TRIALS: usize = 8;
/// The random choices in earlier layers that are tried when a later one fails. The whole algebra has fewer.
const ATTEMPTS: usize = 24;
const ATTEMPTS_IN_WHOLE: usize = 2;

type Space<F> = Subspace<F>;

pub fn levi<F: Finite>(algebra: &Algebra<F>, radical: &Space<F>, rng: &mut Random) -> Result<Levi<F>> {
    monitor::stage(c"lifting a Levi subalgebra");
    if radical.dimension() == 0 || radical.dimension() == algebra.dimension() {
        return Ok(Levi::Found(radical.annihilator()));
    }
    let (engel, its_radical) = descent(algebra, radical, rng);
    let section = Section::new(&Subspace::zero(algebra.field(), algebra.dimension()), engel.basis());
    let inner_radical = its_radical.times(section.projection()).row_space();
    let levi = match search(&section.algebra(algebra)?, &inner_radical, ATTEMPTS, rng)? {
        Levi::Found(inner) => Levi::Found(inner.times(section.basis()).row_space()),
        failure if engel.dimension() == algebra.dimension() => failure,
        _ => search(algebra, radical, ATTEMPTS_IN_WHOLE, rng)?,
    };
    if let Levi::Found(subalgebra) = &levi {
        let is_levi = are_complements(radical, subalgebra) && is_subalgebra(algebra, subalgebra, rng);
        ensure!(is_levi, Internal, "the Levi subalgebra fails its check");
    }
    Ok(levi)
}

/// An iterated Engel subalgebra of elements of the radical, and its intersection with the radical.
fn descent<F: Finite>(algebra: &Algebra<F>, radical: &Space<F>, rng: &mut Random) -> (Space<F>, Space<F>) {
    let (mut engel, mut radical) = (whole(algebra), radical.clone());
    let mut failures = 0;
    while failures < TRIALS {
        let adjoint = algebra.adjoint(random_elements(&radical, 1, rng).entries());
        let on_radical = radical.restrict(&adjoint);
        if on_radical.is_nilpotent() {
            failures += 1;
            continue;
        }
        engel = engel.with_coordinates(&engel.restrict(&adjoint).generalised_kernel());
        radical = radical.with_coordinates(&on_radical.generalised_kernel());
        failures = 0;
    }
    (engel, radical)
}

fn search<F: Finite>(algebra: &Algebra<F>, radical: &Space<F>, attempts: usize, rng: &mut Random) -> Result<Levi<F>> {
    match Lifting::new(algebra, radical, rng) {
        Some(lifting) => Ok(lifting.search(attempts, rng)),
        None => refuse!(Internal, "the radical that was found is not solvable"),
    }
}
