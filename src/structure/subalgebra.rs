//! Centres, brackets of subspaces, the derived series and the start of the lower central one, in any characteristic.
//!
//! All answers are exact. On a sparse table and subspaces with sparse bases, the cost follows the terms of the brackets.
//! Otherwise it is an adjoint for each generator of the subalgebra that acts, and few are kept at a time.

use super::generators::{DRAWN, FEW};
use super::interface::Structure;
use crate::algebra::{Algebra, Entry};
use crate::base::{Random, Sort, monitor};
use crate::field::all_zero;
use crate::linalg::{LinearAlgebra, Matrix, SparseRows, Subspace};
use crate::module::EngelDescent;

pub fn whole<F: LinearAlgebra>(algebra: &Algebra<F>) -> Subspace<F> {
    Subspace::whole(algebra.field(), algebra.dimension())
}

/// As [`Structure::generators`], less those that are plainly central.
pub(super) fn generators<F: Structure>(algebra: &Algebra<F>, subspace: &Subspace<F>, rng: &mut Random) -> Matrix<F> {
    let basis = algebra.acting(subspace.basis());
    if basis.rows() <= FEW { basis.tidied() } else { algebra.acting(&F::generators(algebra, subspace, rng)) }
}

/// A row of `left` and a row of `right` whose bracket lies outside the target, if there are any.
#[inline(never)]
pub(super) fn escaping_pair<F: LinearAlgebra>(
    algebra: &Algebra<F>,
    left: &Matrix<F>,
    right: &Matrix<F>,
    target: &Subspace<F>,
) -> Option<(usize, usize)> {
    let equations = target.equations();
    if let Some(entries) = algebra.sparse_brackets(left, right, Some(&equations)) {
        return entries.first().map(|entry| (entry.i(), entry.j()));
    }
    let acting = algebra.acting_rows(left);
    let rows = left.select_rows(acting.iter().copied());
    acting.into_iter().zip(algebra.adjoints(&rows)).find_map(|(i, adjoint)| {
        let j = right.times(&adjoint.times(&equations)).each_row().position(|row| !all_zero(row))?;
        Some((i, j))
    })
}

/// Whether the brackets of each target with the subspace that acts lie in that target. What keeps a target is a
/// subalgebra, so it is enough that generators do.
#[inline(never)]
pub(super) fn keeps<F: Structure>(
    algebra: &Algebra<F>,
    acting: &Subspace<F>,
    targets: &[Subspace<F>],
    rng: &mut Random,
) -> bool {
    let mut pending = Vec::new();
    for target in targets.iter().filter(|target| target.dimension() < algebra.dimension()) {
        let brackets = || algebra.sparse_brackets(target.basis(), acting.basis(), Some(&target.equations()));
        match algebra.is_sparse().then(brackets).flatten() {
            Some(outside) if !outside.is_empty() => return false,
            Some(_) => {}
            None => pending.push((target, target.basis().clone().tidied())),
        }
    }
    let keeps_all = |adjoint: Matrix<F>| pending.iter().all(|(target, rows)| target.contains(&rows.times(&adjoint)));
    pending.is_empty() || algebra.adjoints(&generators(algebra, acting, rng)).all(keeps_all)
}

#[inline(never)]
pub fn centre<F: Structure>(algebra: &Algebra<F>, subalgebra: &Subspace<F>) -> Subspace<F> {
    let (field, basis) = (algebra.field(), subalgebra.basis());
    // The linear forms on the subalgebra that are coordinates of a bracket.
    let forms = if let Some(mut entries) = algebra.sparse_brackets(basis, basis, None) {
        let mut forms = SparseRows::new(field, basis.rows());
        for adjoint in entries.chunk_by_mut(|one, other| one.i() == other.i()) {
            monitor::work(30 * adjoint.len());
            adjoint.order_by_number(|entry| entry.k() as u32);
            for form in adjoint.chunk_by(|one, other| one.k() == other.k()) {
                forms.push(&mut form.iter().map(|entry| (entry.j(), entry.value.clone())));
            }
        }
        forms.row_space()
    } else {
        let acting = generators(algebra, subalgebra, &mut Random::seeded(0));
        let forms = |adjoint: Matrix<F>| subalgebra.coordinates(&subalgebra.times(&adjoint)).transposed();
        F::span(&Subspace::whole(field, basis.rows()), &|| Box::new(algebra.adjoints(&acting).map(forms)))
    };
    subalgebra.with_coordinates(&forms.annihilator())
}

/// The ideal of the elements that act as zero on some of the [`Algebra::ideal_blocks`]. For all, it is nilpotent.
pub(super) fn kernel_on_blocks<F: Structure>(algebra: &Algebra<F>, blocks: &[Vec<usize>]) -> Subspace<F> {
    let mut forms = SparseRows::new(algebra.field(), algebra.dimension());
    for block in blocks {
        match algebra.forms_on_block(block) {
            Some(on_block) => forms.append(&on_block),
            None => return centre(algebra, &whole(algebra)),
        }
    }
    forms.row_space().annihilator()
}

/// The span of the brackets of two subspaces, if they have few terms.
pub(super) fn sparse_bracket<F: LinearAlgebra>(
    algebra: &Algebra<F>,
    left: &Subspace<F>,
    right: &Subspace<F>,
) -> Option<Subspace<F>> {
    let entries = algebra.sparse_brackets(left.basis(), right.basis(), None)?;
    let mut brackets = SparseRows::new(algebra.field(), algebra.dimension());
    let pair = |entry: &Entry<F::Elem>| (entry.i(), entry.j());
    for bracket in entries.chunk_by(|one, other| pair(one) == pair(other)) {
        brackets.push(&mut bracket.iter().map(|entry| (entry.k(), entry.value.clone())));
    }
    Some(brackets.row_space())
}

/// `[S, I]`, for an ideal `I` of a subalgebra `S`. By the Jacobi identity, the generators of `S` give all of it.
#[inline(never)]
pub(super) fn bracket<F: Structure>(
    algebra: &Algebra<F>,
    subalgebra: &Subspace<F>,
    ideal: &Subspace<F>,
    rng: &mut Random,
) -> Subspace<F> {
    if ideal.dimension() == 0 {
        return ideal.clone();
    }
    sparse_bracket(algebra, ideal, subalgebra).unwrap_or_else(|| {
        let (acting, rows) = match ideal.dimension() {
            ..=DRAWN => (ideal.basis().clone().tidied(), subalgebra.basis().clone().tidied()),
            _ => (generators(algebra, subalgebra, rng), ideal.basis().clone().tidied()),
        };
        F::span(ideal, &|| Box::new(algebra.adjoints(&acting).map(|adjoint| rows.times(&adjoint))))
    })
}

pub fn derived_algebra<F: Structure>(algebra: &Algebra<F>, subalgebra: &Subspace<F>, rng: &mut Random) -> Subspace<F> {
    bracket(algebra, subalgebra, subalgebra, rng)
}

/// `S, [S, S], ...`, as long as the terms fall. So the last is zero exactly when `S` is solvable.
pub fn derived_series<F: Structure>(
    algebra: &Algebra<F>,
    subalgebra: &Subspace<F>,
    rng: &mut Random,
) -> Vec<Subspace<F>> {
    let mut series = vec![subalgebra.clone()];
    loop {
        let last = &series[series.len() - 1];
        let next = derived_algebra(algebra, last, rng);
        if next.dimension() == last.dimension() {
            return series;
        }
        series.push(next);
    }
}

/// An iterated Engel subalgebra, in which `trials` random elements in a row were nilpotent.
pub fn engel_descent<F: LinearAlgebra>(
    algebra: &Algebra<F>,
    start: &Subspace<F>,
    trials: usize,
    rng: &mut Random,
) -> Subspace<F> {
    EngelDescent { adjoint: &|x| algebra.adjoint(x), trials, least: 0 }.within(start, rng)
}

/// How the series `S, S^2 = [S, S], S^3 = [S, S^2], ...` begins.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum LowerSeries {
    /// `S^2 = 0`.
    Abelian,
    /// `S^3 = 0`, but `S^2` is not zero.
    ClassTwo,
    /// `S^4 = S^3`, which is not zero. So `S` is not nilpotent.
    Stable,
    /// `S^4` is smaller than `S^3`.
    StillFalling,
}

#[inline(never)]
pub fn lower_series<F: Structure>(algebra: &Algebra<F>, subalgebra: &Subspace<F>, rng: &mut Random) -> LowerSeries {
    let second = bracket(algebra, subalgebra, subalgebra, rng);
    if second.dimension() == 0 {
        return LowerSeries::Abelian;
    }
    let third = bracket(algebra, subalgebra, &second, rng);
    if third.dimension() == 0 {
        return LowerSeries::ClassTwo;
    }
    let fourth = bracket(algebra, subalgebra, &third, rng);
    if fourth.dimension() == third.dimension() { LowerSeries::Stable } else { LowerSeries::StillFalling }
}
