//! The algebra as a direct sum of ideals that have no summands of their own.
//!
//! The central lines outside the derived algebra split off at once. In what is left, the projections onto summands
//! are the idempotents of the centroid.

use super::interface::{Decomposition, Structure};
use super::subalgebra::{centre, derived_algebra, escaping_pair, whole};
use crate::algebra::Algebra;
use crate::base::{Random, Result, Sort, ensure};
use crate::linalg::{Matrix, Subspace};
use crate::module::Section;

/// The echelon basis of each summand, in the order of their first pivots. `None` if a polynomial was too hard to factor.
pub fn direct_summands<F: Structure>(algebra: &Algebra<F>, rng: &mut Random) -> Result<Option<Vec<Subspace<F>>>> {
    let (field, d) = (algebra.field(), algebra.dimension());
    let derived = derived_algebra(algebra, &whole(algebra), rng);
    let centre = centre(algebra, &whole(algebra));

    // 1. Any subspace that holds the derived algebra is an ideal, so a complement of the central lines is one.
    let lines = centre.basis().select_rows(derived.reduce(centre.basis().clone()).independent_rows());
    let outside = derived.basis().clone().stacked(&lines).row_space().free_columns();
    let rest = derived.into_basis().stacked(&Matrix::unit_rows(field, d, outside.into_iter()));
    let mut summands: Vec<Subspace<F>> = (0..lines.rows()).map(|i| lines.select_rows([i]).row_space()).collect();

    // 2. Cut the rest until nothing can be cut.
    let mut pending = if rest.rows() > 0 { vec![rest] } else { Vec::new() };
    while let Some(rows) = pending.pop() {
        let section = Section::new(&Subspace::zero(field, d), &rows);
        match cut(&section.algebra(algebra)?, rng) {
            Decomposition::Indecomposable => summands.push(rows.row_space()),
            Decomposition::Summands(parts) => pending.extend(parts.iter().map(|part| part.times(section.basis()))),
            Decomposition::Undecided => return Ok(None),
        }
    }
    summands.order_by(|summand| summand.pivots()[0]);

    // 3. The check.
    let basis = whole(algebra).into_basis();
    let is_ideal =
        |summand: &Subspace<F>| escaping_pair(algebra, &summand.basis().clone().tidied(), &basis, summand).is_none();
    let together = Matrix::from_rows(field, d, summands.iter().flat_map(|summand| summand.basis().each_row()));
    let is_direct_sum = together.rows() == d && together.rank() == d;
    ensure!(is_direct_sum && summands.iter().all(is_ideal), Internal, "the direct summands fail their check");
    Ok(Some(summands))
}

fn cut<F: Structure>(algebra: &Algebra<F>, rng: &mut Random) -> Decomposition<F> {
    // No summand is abelian, so each has a part of the derived algebra.
    if derived_algebra(algebra, &whole(algebra), rng).dimension() == 1 {
        return Decomposition::Indecomposable;
    }
    let centroid = F::centroid(algebra, rng);
    if centroid.rows() == 1 {
        return Decomposition::Indecomposable;
    }
    F::cut(&centroid, &centre(algebra, &whole(algebra)), rng)
}
