//! The questions about one algebra: a certified answer, or the refusal that names the real cause.

use super::realise::{self, Solution};
use super::refusal::refusal;
use super::search::TorusSearch;
use super::verdict::Verdict;
use super::{cartan, finite, matrix_units, own_basis};
use crate::algebra::{Algebra, Signs};
use crate::base::{Error, Random, Result, Status, ensure, limits};
use crate::chevalley::Analysis;
use crate::field::Finite;
use crate::linalg::Matrix;
use crate::roots::{RootDatum, TwistedType};

/// A certified answer shows that the table is a Lie algebra. A refusal stands only once that has been tested.
pub fn unless_jacobi_fails<F: TorusSearch, T>(algebra: &Algebra<F>, outcome: Result<T>, rng: &mut Random) -> Result<T> {
    let is_about_the_algebra = |error: &Error| {
        !matches!(error.status, Status::InvalidArgument | Status::NotLieAlgebra | Status::LimitExceeded)
    };
    if outcome.as_ref().is_err_and(is_about_the_algebra) {
        algebra.check_jacobi(rng)?;
    }
    outcome
}

/// The answer, or the refusal that the verdict proves.
pub(super) fn conclude<F: TorusSearch, T>(
    algebra: &Algebra<F>,
    given: Option<&RootDatum>,
    outcome: Result<T, Verdict>,
) -> Result<T> {
    outcome.or_else(|verdict| {
        unless_jacobi_fails(algebra, Err(refusal(algebra, given, verdict)), &mut Random::unpredictable()?)
    })
}

/// The centre lies in every Cartan subalgebra, so one that is plainly too large needs no further look.
pub(super) fn check_centre<F: TorusSearch>(algebra: &Algebra<F>) -> Result<()> {
    let central = algebra.dimension() - algebra.acting_basis_vectors().len();
    ensure!(
        central <= limits::RANK,
        LimitExceeded,
        "the centre has dimension {central} or more, beyond the limit of {} on the rank",
        limits::RANK
    );
    Ok(())
}

/// The root lines for the given `H`, or for one that is found.
pub(super) fn analysis<F: TorusSearch>(
    algebra: &Algebra<F>,
    cartan: Option<&Matrix<F>>,
    rng: &mut Random,
) -> Result<Analysis<F>, Verdict> {
    check_centre(algebra)?;
    unchecked_analysis(algebra, cartan, rng)
}

fn unchecked_analysis<F: TorusSearch>(
    algebra: &Algebra<F>,
    cartan: Option<&Matrix<F>>,
    rng: &mut Random,
) -> Result<Analysis<F>, Verdict> {
    match cartan {
        Some(cartan) => cartan::analyse_given(algebra, cartan, rng),
        None => F::search(algebra, rng),
    }
}

pub(super) fn check_cartan<F: TorusSearch>(algebra: &Algebra<F>, cartan: Option<&Matrix<F>>) -> Result<()> {
    cartan.map_or(Ok(()), |cartan| algebra.check_vectors(cartan, "H"))
}

pub fn solve<F: TorusSearch>(
    algebra: &Algebra<F>,
    cartan: Option<&Matrix<F>>,
    given: Option<&RootDatum>,
    rng: &mut Random,
) -> Result<Solution<F>> {
    check_cartan(algebra, cartan)?;
    let mut attempt = || {
        if let Some(datum) = given.filter(|datum| datum.dimension() != algebra.dimension()) {
            return Err(Verdict::WrongDimension { wanted: datum.dimension() });
        }
        check_centre(algebra)?;
        match F::solve_in_subfield(algebra, cartan, given, rng) {
            Some(solution) => Ok(solution),
            None => realise::for_any_datum(algebra, &unchecked_analysis(algebra, cartan, rng)?, given),
        }
    };
    conclude(algebra, given, attempt())
}

/// As [`solve`], with the basis that a caller expects: the table's own, or the matrix units of `gl_N` and `sl_N`.
pub fn chevalley_basis<F: TorusSearch>(
    algebra: &Algebra<F>,
    cartan: Option<&Matrix<F>>,
    given: Option<&RootDatum>,
    signs: Signs,
    rng: &mut Random,
) -> Result<Solution<F>> {
    check_cartan(algebra, cartan)?;
    if let Some(units) = matrix_units::solution(algebra, cartan, given)
        && !own_basis::is_likely(algebra, &units.datum, signs)
    {
        return Ok(units);
    }
    let found = solve(algebra, cartan, given, rng)?;
    Ok(own_basis::preferred(algebra, found, signs))
}

pub fn split_cartan<F: TorusSearch>(algebra: &Algebra<F>, rng: &mut Random) -> Result<Matrix<F>> {
    let Solution { datum, basis } = solve(algebra, None, None, rng)?;
    Ok(basis.select_rows(datum.system().count()..basis.rows()))
}

pub fn absolute_type<F: TorusSearch>(algebra: &Algebra<F>, rng: &mut Random) -> Result<RootDatum> {
    check_centre(algebra)?;
    conclude(algebra, None, F::absolute_type(algebra, rng))
}

pub fn splitting_degree<F: Finite>(algebra: &Algebra<F>, rng: &mut Random) -> Result<usize> {
    check_centre(algebra)?;
    conclude(algebra, None, finite::absolute_form(algebra, rng).map(|form| form.degree()))
}

/// The type of a reductive algebra, and the images of the basis of its standard algebra.
pub fn twisted_basis<F: Finite>(
    algebra: &Algebra<F>,
    signs: Signs,
    rng: &mut Random,
) -> Result<(TwistedType, Matrix<F>)> {
    check_centre(algebra)?;
    conclude(algebra, None, finite::twisted::twisted_basis(algebra, signs, rng))
}
