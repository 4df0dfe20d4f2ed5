//! The algebra as a direct sum of ideals that have no summands of their own.
//!
//! A sparse table may fall into blocks at once, and so do the central lines outside the derived algebra. In what is
//! left, the projections onto summands are the idempotents of the centroid.

use super::grading::centroid_of_degree_zero;
use super::interface::{CentralMaps, Decomposition, Structure};
use super::subalgebra::{centre, derived_algebra, keeps, whole};
use crate::algebra::Algebra;
use crate::base::{Random, Result, Sort, ensure, monitor};
use crate::linalg::{Matrix, Subspace};

/// The echelon basis of each summand, in the order of their first pivots. `None` if a polynomial was too hard to factor.
#[inline(never)]
pub fn direct_summands<F: Structure>(algebra: &Algebra<F>, rng: &mut Random) -> Result<Option<Vec<Subspace<F>>>> {
    monitor::stage(c"finding the direct summands");
    let (field, d) = (algebra.field(), algebra.dimension());
    let mut summands = Vec::new();
    for block in algebra.summand_blocks() {
        let part = algebra.on_subalgebra(&Subspace::spanned_by_units(field, d, block.clone()))?;
        let Some(of_part) = by_idempotents(&part, rng)? else { return Ok(None) };
        summands.extend(of_part.iter().map(|summand| summand.spread(&block, d)));
    }
    summands.order_by(|summand| summand.pivots()[0]);
    Ok(Some(summands))
}

fn central_maps<F: Structure>(algebra: &Algebra<F>, rng: &mut Random) -> CentralMaps<F> {
    CentralMaps { derived: derived_algebra(algebra, &whole(algebra), rng), centre: centre(algebra, &whole(algebra)) }
}

#[inline(never)]
fn by_idempotents<F: Structure>(algebra: &Algebra<F>, rng: &mut Random) -> Result<Option<Vec<Subspace<F>>>> {
    let (field, d) = (algebra.field(), algebra.dimension());
    let of_whole = central_maps(algebra, rng);
    let CentralMaps { derived, centre } = &of_whole;

    // 1. Any subspace that holds the derived algebra is an ideal, so a complement of the central lines is one.
    let lines = centre.basis().select_rows(derived.reduce(centre.basis().clone()).independent_rows());
    let outside = derived.basis().clone().stacked(&lines).row_space().free_columns();
    let rest = derived.basis().clone().stacked(&Matrix::unit_rows(field, d, outside.into_iter())).row_space();
    let mut summands: Vec<Subspace<F>> = (0..lines.rows()).map(|i| lines.select_rows([i]).row_space()).collect();

    // 2. Cut the rest until nothing can be cut.
    let mut pending = if rest.dimension() > 0 { vec![rest] } else { Vec::new() };
    while let Some(ideal) = pending.pop() {
        let decomposition = if ideal.dimension() == d {
            cut(algebra, &of_whole, rng)
        } else {
            let part = algebra.on_subalgebra(&ideal)?;
            cut(&part, &central_maps(&part, rng), rng)
        };
        match decomposition {
            Decomposition::Indecomposable => summands.push(ideal),
            Decomposition::Summands(parts) => {
                pending.extend(parts.iter().map(|part| part.times(ideal.basis()).row_space()))
            }
            Decomposition::Undecided => return Ok(None),
        }
    }

    // 3. The check.
    let together = Matrix::from_rows(field, d, summands.iter().flat_map(|summand| summand.basis().each_row()));
    let is_direct_sum = together.rows() == d && together.rank() == d;
    let are_ideals = keeps(algebra, &whole(algebra), &summands, rng);
    ensure!(is_direct_sum && are_ideals, Internal, "the direct summands fail their check");
    Ok(Some(summands))
}

/// For an algebra whose centre lies in its derived algebra.
fn cut<F: Structure>(algebra: &Algebra<F>, central: &CentralMaps<F>, rng: &mut Random) -> Decomposition<F> {
    // No summand is abelian, so each has a part of the derived algebra.
    if central.derived.dimension() == 1 {
        return Decomposition::Indecomposable;
    }
    let centroid = centroid_of_degree_zero(algebra, rng).unwrap_or_else(|| F::centroid_modulo(algebra, central, rng));
    if centroid.rows() == 1 {
        return Decomposition::Indecomposable;
    }
    F::cut(&centroid, &central.centre, rng)
}
