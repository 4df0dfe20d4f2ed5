//! The nilradical and the radical from a chief series, after Rónyai.
//!
//! The nilradical is the common kernel of the actions on the chief factors. The radical is reached by dividing out
//! nilradicals until one is zero, and a quotient's chief factors are among those of the algebra. So one series serves.
//!
//! What an ideal kills in a chief factor is a submodule. So the kernel of the action on a factor is the largest ideal
//! that kills any one of its vectors, which takes a single adjoint.

use crate::algebra::Algebra;
use crate::base::{Random, Result, ensure, monitor};
use crate::field::Finite;
use crate::linalg::Matrix;
use crate::module::{composition_series, submodule};
use crate::structure::ideals::{derived_series_of_ideal, generating_adjoints};
use crate::structure::interface::Outline;

/// A chief factor, by its place in a basis that runs through the series.
struct ChiefFactor<F: Finite> {
    rows: std::ops::Range<usize>,
    /// Linear forms, as rows, that vanish on `x` when it kills the factor's first vector.
    forms: Matrix<F>,
}

pub fn outline<F: Finite>(algebra: &Algebra<F>, rng: &mut Random) -> Result<Outline<F>> {
    monitor::stage(c"finding a chief series");
    let (field, d) = (algebra.field(), algebra.dimension());
    let adjoints = generating_adjoints(algebra, rng);
    let series = composition_series(field, d, adjoints.clone(), rng);

    monitor::stage(c"finding the radical");
    let basis = series.iter().fold(Matrix::zero(field, 0, d), |basis, rows| basis.stacked(rows));
    let coordinates = basis.inverse().expect("the factors fill the algebra");
    let firsts = Matrix::from_rows(field, d, series.iter().map(|rows| rows.row(0)));
    let mut factors: Vec<ChiefFactor<F>> = Vec::new();
    for (rows, adjoint) in series.iter().zip(algebra.adjoints(&firsts)) {
        let start = factors.last().map_or(0, |below| below.rows.end);
        let rows = start..start + rows.rows();
        factors.push(ChiefFactor { forms: adjoint.times(&coordinates.col_range(rows.clone())).transposed(), rows });
    }

    // The check of the series: each generator keeps each term.
    for adjoint in &adjoints {
        let images = basis.times(adjoint).times(&coordinates);
        let keeps =
            |factor: &ChiefFactor<F>| images.select_rows(factor.rows.clone()).col_range(factor.rows.end..d).is_zero();
        ensure!(factors.iter().all(keeps), Internal, "a term of the chief series is no ideal");
    }

    // The forms that vanish on an ideal are a submodule of the dual.
    let transposes: Vec<Matrix<F>> = adjoints.iter().map(Matrix::transposed).collect();
    let common_kernel = |factors: &[ChiefFactor<F>]| {
        let forms = factors.iter().fold(Matrix::zero(field, 0, d), |forms, factor| forms.stacked(&factor.forms));
        submodule(&forms, &transposes).annihilator().basis().row_space()
    };
    let nilradical = common_kernel(&factors);
    let mut radical = nilradical.clone();
    loop {
        // A factor survives in the quotient if its vectors are independent of the ideal and the terms below.
        let independent = radical.basis().clone().stacked(&basis).independent_rows();
        factors.retain(|factor| independent.binary_search(&(radical.dimension() + factor.rows.start)).is_ok());
        let larger = common_kernel(&factors);
        if larger.dimension() == radical.dimension() {
            break;
        }
        radical = larger;
    }
    // The quotient acts on a simple direct summand through that summand alone.
    let acts_on_itself =
        |factor: &ChiefFactor<F>| submodule(&factor.forms, &transposes).dimension() == factor.rows.len();
    let has_direct_quotient = factors.iter().all(|factor| factor.rows.len() > 1 && acts_on_itself(factor));

    let is_solvable =
        derived_series_of_ideal(algebra, &radical, &adjoints, rng).last().is_some_and(|last| last.dimension() == 0);
    let is_nilpotent = algebra.adjoints(&nilradical.random_elements(2, rng)).all(|adjoint| adjoint.is_nilpotent());
    ensure!(is_solvable && is_nilpotent, Internal, "the radical or the nilradical fails its check");
    Ok(Outline { radical, nilradical, has_direct_quotient, chief_series: series })
}
