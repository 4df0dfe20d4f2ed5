//! Maximal tori over a finite field, split or not, as the centres of Cartan subalgebras.
//!
//! In the Lie algebra of a reductive group, the Engel subalgebra of `x` is the centraliser of the semisimple part of
//! `x`. Passing to it repeatedly ends in the centraliser `N` of a maximal torus. `N` is that torus, plus in
//! characteristic 2 the roots that vanish on it, so `[N, [N, N]] = 0` and the torus is the centre of `N`.

use super::Expected;
use crate::algebra::Algebra;
use crate::base::{Random, monitor};
use crate::field::Finite;
use crate::linalg::Subspace;
use crate::roots::Kind;
use crate::structure::{self, LowerSeries};
use crate::verdict::{Doubt, Evidence, Verdict};

/// The nilpotent elements that end a descent. Unless an algebra is nilpotent, about half of its elements are not.
const TRIALS: usize = 16;
/// The same, where a status would depend on a miss.
const THOROUGH: usize = 64;
/// The descents that may end too early.
const ROUNDS: usize = 8;

/// A maximal torus inside the centraliser of a torus, if the algebra belongs to a reductive group. Whether the
/// result consists of semisimple elements is left to the caller.
#[inline(never)]
pub fn maximal_torus<F: Finite>(
    algebra: &Algebra<F>,
    centraliser: &Subspace<F>,
    rng: &mut Random,
) -> Result<Subspace<F>, Verdict> {
    let is_binary = algebra.field().characteristic() == 2;
    let mut engel = centraliser.clone();
    for _ in 0..ROUNDS {
        engel = structure::engel_descent(algebra, &engel, TRIALS, rng);
        match structure::lower_series(algebra, &engel, rng) {
            LowerSeries::Abelian => return Ok(engel),
            LowerSeries::ClassTwo if is_binary => return Ok(structure::centre(algebra, &engel)),
            LowerSeries::ClassTwo => return Err(Evidence::NonAbelianCartan.into()),
            LowerSeries::StillFalling => return Err(Evidence::LongSeries.into()),
            LowerSeries::Stable => {}
        }
    }
    Err(Doubt::NoEngelElement.into())
}

/// In an algebra that is not closed under `p`-th powers, some Cartan subalgebras may hold a larger torus and others
/// not. The steps are ordered so that the outcome does not depend on which one is met.
#[inline(never)]
pub fn lies_in_larger_torus<F: Finite>(
    algebra: &Algebra<F>,
    torus: &Subspace<F>,
    centraliser: &Subspace<F>,
    rng: &mut Random,
) -> Result<bool, Verdict> {
    let has_more_in_its_centre = |subalgebra: &Subspace<F>, rng: &mut Random| {
        let more = torus.complement_in(structure::centre(algebra, subalgebra).basis());
        structure::has_semisimple_element(algebra, more.basis(), rng)
    };

    // 1. A semisimple element in the centre of the centraliser.
    if has_more_in_its_centre(centraliser, rng) {
        return Ok(true);
    }
    for _ in 0..ROUNDS {
        let engel = structure::engel_descent(algebra, centraliser, THOROUGH, rng);
        if engel.dimension() == centraliser.dimension() {
            // 2. In a nilpotent centraliser every semisimple element is central, so there is no further one.
            match structure::lower_series(algebra, centraliser, rng) {
                LowerSeries::Abelian | LowerSeries::ClassTwo => return Ok(false),
                LowerSeries::StillFalling => return Err(Evidence::LongSeries.into()),
                LowerSeries::Stable => continue,
            }
        }
        // 3. Any other holds the semisimple parts of its elements if it is closed under powers. Then every Cartan
        //    subalgebra has one that is new.
        if !structure::is_closed_under_powers(algebra, centraliser, rng) {
            return Err(Evidence::NotRestricted.into());
        }
        if has_more_in_its_centre(&engel, rng) {
            return Ok(true);
        }
    }
    Err(Doubt::NoEngelElement.into())
}

/// Finds what the maximal tori, split or not, show against the algebra.
#[inline(never)]
pub fn check_plausible<F: Finite>(algebra: &Algebra<F>, expected: Expected, rng: &mut Random) -> Result<(), Verdict> {
    monitor::stage(c"examining a maximal torus");
    let d = algebra.dimension();
    let torus = maximal_torus(algebra, &Subspace::whole(algebra.field(), d), rng)?;
    if algebra.adjoints(&algebra.acting(torus.basis())).any(|adjoint| !adjoint.is_semisimple(rng)) {
        return Err(Evidence::NilpotentInCentre.into());
    }
    let rank = torus.dimension();
    let roots = d - rank;
    if expected == Expected::Reductive && least_rank(roots) > rank {
        return Err(Evidence::RootCount { rank, roots }.into());
    }
    Ok(())
}

/// The least rank of a root system with this many roots.
fn least_rank(roots: usize) -> usize {
    let mut least = vec![usize::MAX; roots + 1];
    least[0] = 0;
    for kind in (1..=roots.isqrt() + 1).flat_map(Kind::all_of_rank) {
        for count in kind.root_count()..=roots {
            let with_this_kind = least[count - kind.root_count()].saturating_add(kind.rank);
            least[count] = least[count].min(with_this_kind);
        }
    }
    least[roots]
}
