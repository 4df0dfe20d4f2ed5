//! Ideals and subalgebras from a few generators, for fields in which entries do not grow.
//!
//! If `X` generates an ideal `I`, then `[X, I]` generates `[I, I]`: the elements of `I` whose brackets with `I` lie in
//! a given ideal are an ideal. So a term of a derived series costs a few adjoints, whatever its dimension.

use std::borrow::Cow;

use super::subalgebra::{centre, derived_series, whole};
use crate::algebra::Algebra;
use crate::base::Random;
use crate::field::Finite;
use crate::linalg::{LinearAlgebra, Matrix, Subspace};
use crate::module::{SpunBasis, submodule_above};

/// The random generators that are drawn at first.
const SEEDS: usize = 3;

/// The adjoints of elements that generate the algebra modulo an ideal. If that is central, the subspaces that they
/// keep are the ideals.
pub fn adjoints_modulo<F: LinearAlgebra>(algebra: &Algebra<F>, ideal: Subspace<F>, rng: &mut Random) -> Vec<Matrix<F>> {
    SpunBasis::of_algebra(ideal, &|seeds| algebra.adjoints(seeds).collect(), rng).operators
}

/// The least subspace that holds the rows and that the operators keep, and a few vectors that generate it.
#[inline(never)]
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

/// `I, [I, I], ...` as long as the terms fall, for an ideal `I`. The adjoints of elements that generate the algebra
/// modulo its centre may be `known`. A sparse table does without them.
#[inline(never)]
pub fn derived_series_of_ideal<F: Finite>(
    algebra: &Algebra<F>,
    ideal: &Subspace<F>,
    known: Option<&[Matrix<F>]>,
    rng: &mut Random,
) -> Vec<Subspace<F>> {
    if algebra.is_sparse() || ideal.dimension() == 0 {
        return derived_series(algebra, ideal, rng);
    }
    let found = || Cow::Owned(adjoints_modulo(algebra, centre(algebra, &whole(algebra)), rng));
    let adjoints = &known.map_or_else(found, Cow::Borrowed)[..];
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
