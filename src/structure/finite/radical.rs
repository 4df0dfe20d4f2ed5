//! The nilradical and the radical from a chief series, after Rónyai.
//!
//! The nilradical is the common kernel of the actions on the chief factors. The radical is reached by dividing out
//! nilradicals until one is zero, and a quotient's chief factors are among those of the algebra. So one series serves.

use super::chief::ChiefSeries;
use crate::algebra::Algebra;
use crate::base::{Random, Result, ensure, monitor};
use crate::field::Finite;
use crate::structure::ideals::derived_series_of_ideal;
use crate::structure::interface::Outline;

#[inline(never)]
pub fn outline<F: Finite>(algebra: &Algebra<F>, rng: &mut Random) -> Result<Outline<F>> {
    let series = ChiefSeries::new(algebra, rng)?;
    monitor::stage(c"finding the radical");
    let common_kernel = |factors: &[usize]| series.forms_on(factors).annihilator().basis().row_space();
    let mut factors: Vec<usize> = (0..series.rows.len()).collect();
    let nilradical = common_kernel(&factors);
    let mut radical = nilradical.clone();
    loop {
        // A factor survives in the quotient if its vectors are independent of the ideal and the terms below.
        let independent = radical.reduce(series.basis.clone()).independent_rows();
        factors.retain(|&factor| independent.binary_search(&series.rows[factor].start).is_ok());
        let larger = common_kernel(&factors);
        if larger.dimension() == radical.dimension() {
            break;
        }
        radical = larger;
    }
    // The quotient acts on a simple direct summand through that summand alone.
    let is_summand = |&factor: &usize| {
        let dimension = series.rows[factor].len();
        dimension > 1 && series.forms_on(&[factor]).dimension() == dimension
    };
    let has_direct_quotient = factors.iter().all(is_summand);

    let derived_series = derived_series_of_ideal(algebra, &radical, Some(&series.adjoints), rng);
    let is_solvable = derived_series.last().is_some_and(|last| last.dimension() == 0);
    let elements = algebra.acting(&nilradical.random_elements(2, rng));
    let is_nilpotent = algebra.adjoints(&elements).all(|adjoint| adjoint.is_nilpotent());
    ensure!(is_solvable && is_nilpotent, Internal, "the radical or the nilradical fails its check");
    Ok(Outline { radical, nilradical, has_direct_quotient, chief_series: series.factors() })
}
