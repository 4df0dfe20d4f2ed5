//! Centres, brackets of subspaces, the derived series and the start of the lower central one, in any characteristic.
//!
//! All answers are exact. Each costs an adjoint for every basis vector of the subalgebra that acts.

use crate::algebra::Algebra;
use crate::base::Random;
use crate::field::all_zero;
use crate::linalg::{LinearAlgebra, Matrix, Subspace};
use crate::module::EngelDescent;

/// The random elements that give a first guess at the span of some brackets.
const GUESSES: usize = 3;

pub fn whole<F: LinearAlgebra>(algebra: &Algebra<F>) -> Subspace<F> {
    Subspace::whole(algebra.field(), algebra.dimension())
}

/// Columns whose kernel is the subspace.
pub(super) fn equations<F: LinearAlgebra>(subspace: &Subspace<F>) -> Matrix<F> {
    subspace.annihilator().into_basis().tidied().transposed()
}

/// `rows * adjoint * columns`, in the cheaper order.
fn residue<F: LinearAlgebra>(rows: &Matrix<F>, adjoint: &Matrix<F>, columns: &Matrix<F>) -> Matrix<F> {
    if columns.cols() < rows.rows() { rows.times(&adjoint.times(columns)) } else { rows.times(adjoint).times(columns) }
}

/// A row of `left` and a row of `right` whose bracket lies outside the target, if there are any.
pub(super) fn escaping_pair<F: LinearAlgebra>(
    algebra: &Algebra<F>,
    left: &Matrix<F>,
    right: &Matrix<F>,
    target: &Subspace<F>,
) -> Option<(usize, usize)> {
    let acting = algebra.acting_rows(left);
    if acting.is_empty() {
        return None;
    }
    let equations = equations(target);
    let rows = left.select_rows(acting.iter().copied());
    acting.into_iter().zip(algebra.adjoints(&rows)).find_map(|(i, adjoint)| {
        let j = residue(right, &adjoint, &equations).each_row().position(|row| !all_zero(row))?;
        Some((i, j))
    })
}

pub fn centre<F: LinearAlgebra>(algebra: &Algebra<F>, subalgebra: &Subspace<F>) -> Subspace<F> {
    let mut commuting = subalgebra.clone();
    for adjoint in algebra.adjoints(&algebra.acting(subalgebra.basis())) {
        let images = commuting.basis().times(&adjoint);
        if !images.is_zero() {
            commuting = commuting.with_coordinates(&images.kernel());
        }
    }
    commuting
}

/// `[S, I]`, for an ideal `I` of a subalgebra `S`.
pub(super) fn bracket<F: LinearAlgebra>(
    algebra: &Algebra<F>,
    subalgebra: &Subspace<F>,
    ideal: &Subspace<F>,
    rng: &mut Random,
) -> Subspace<F> {
    let mut span = Subspace::zero(algebra.field(), algebra.dimension());
    // The columns cut out the span. After the random elements they are often few, which makes each test cheap.
    let mut columns = equations(&span);
    let rows = ideal.basis().clone().tidied();
    let basis = subalgebra.basis().clone().tidied();
    let guesses = Matrix::random(algebra.field(), GUESSES, basis.rows(), rng).times(&basis);
    // The first pass is often the last, so it is a short one.
    for elements in [guesses, basis] {
        if span.dimension() == ideal.dimension() {
            break;
        }
        for adjoint in algebra.adjoints(&algebra.acting(&elements)) {
            if !residue(&rows, &adjoint, &columns).is_zero() {
                span = span.into_basis().stacked(&rows.times(&adjoint)).row_space();
                columns = equations(&span);
            }
        }
    }
    span
}

pub fn derived_algebra<F: LinearAlgebra>(
    algebra: &Algebra<F>,
    subalgebra: &Subspace<F>,
    rng: &mut Random,
) -> Subspace<F> {
    bracket(algebra, subalgebra, subalgebra, rng)
}

/// `S, [S, S], ...`, as long as the terms fall. So the last is zero exactly when `S` is solvable.
pub fn derived_series<F: LinearAlgebra>(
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

pub fn lower_series<F: LinearAlgebra>(algebra: &Algebra<F>, subalgebra: &Subspace<F>, rng: &mut Random) -> LowerSeries {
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
