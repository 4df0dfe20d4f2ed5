//! Ideals and subalgebras from a few generators, for fields in which entries do not grow.
//!
//! If `X` generates an ideal `I`, then `[X, I]` generates `[I, I]`: the elements of `I` whose brackets with `I` lie in
//! a given ideal are an ideal. So a term of a derived series costs a few adjoints, whatever its dimension.

use super::subalgebra::{centre, whole};
use crate::algebra::Algebra;
use crate::base::Random;
use crate::linalg::{LinearAlgebra, Matrix, Subspace};
use crate::module::{SpunBasis, submodule, submodule_above};

/// The random generators that are drawn at first.
const SEEDS: usize = 3;

/// The adjoints of elements that generate the algebra together with its centre. The subspaces that they keep are the
/// ideals.
pub fn generating_adjoints<F: LinearAlgebra>(algebra: &Algebra<F>, rng: &mut Random) -> Vec<Matrix<F>> {
    let centre = centre(algebra, &whole(algebra));
    SpunBasis::of_algebra(centre, &|seeds| algebra.adjoints(seeds).collect(), rng).operators
}

/// The least subspace that holds the rows and that the operators keep, and a few vectors that generate it.
fn generated<F: LinearAlgebra>(
    rows: &Matrix<F>,
    operators: &[Matrix<F>],
    rng: &mut Random,
) -> (Subspace<F>, Matrix<F>) {
    let field = rows.field();
    let mut span = Subspace::zero(field, rows.cols());
    let mut seeds = Matrix::zero(field, 0, rows.cols());
    let mut missing = rows.clone();
    while !missing.is_zero() {
        let new = Matrix::random(field, SEEDS + seeds.rows() / 2, missing.rows(), rng).times(&missing);
        span = submodule_above(span, &new, operators);
        seeds = seeds.stacked(&new);
        missing = span.reduce(missing);
    }
    (span, seeds)
}

/// `I, [I, I], ...` as long as the terms fall, for an ideal `I`. `adjoints` are those of generators of the algebra.
pub fn derived_series_of_ideal<F: LinearAlgebra>(
    algebra: &Algebra<F>,
    ideal: &Subspace<F>,
    adjoints: &[Matrix<F>],
    rng: &mut Random,
) -> Vec<Subspace<F>> {
    let (_, mut seeds) = generated(ideal.basis(), adjoints, rng);
    let mut series = vec![ideal.clone()];
    loop {
        let last = &series[series.len() - 1];
        let mut brackets = Subspace::zero(algebra.field(), algebra.dimension());
        for adjoint in algebra.adjoints(&seeds) {
            let new = brackets.complement_in(&last.times(&adjoint));
            brackets = brackets.merged(&new);
        }
        let next;
        (next, seeds) = generated(brackets.basis(), adjoints, rng);
        if next.dimension() == last.dimension() {
            return series;
        }
        series.push(next.basis().row_space());
    }
}

/// It is exact. The subalgebra that some elements generate is the least subspace that holds them and that they keep.
pub fn is_subalgebra<F: LinearAlgebra>(algebra: &Algebra<F>, subspace: &Subspace<F>, rng: &mut Random) -> bool {
    let mut count = SEEDS;
    loop {
        let elements = subspace.random_elements(count, rng);
        let adjoints: Vec<Matrix<F>> = algebra.adjoints(&elements).collect();
        let closure = submodule(&elements, &adjoints);
        if !subspace.contains(closure.basis()) {
            return false;
        }
        if closure.dimension() == subspace.dimension() {
            return true;
        }
        count *= 2;
    }
}
