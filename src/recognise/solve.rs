//! The whole task: a certified Chevalley basis, or the refusal that names the real cause.

use super::{Search, cartan, datum, finite};
use crate::algebra::Algebra;
use crate::base::{Random, Result, Status, ensure, refuse};
use crate::chevalley::Analysis;
use crate::field::{Code, Field, Gf};
use crate::linalg::Matrix;
use crate::roots::RootDatum;

pub struct Solution<F: Field> {
    pub datum: RootDatum,
    /// With the paper's signs.
    pub basis: Matrix<F>,
}

/// A certified answer shows that the table is a Lie algebra. A refusal stands only once that has been tested.
pub fn unless_jacobi_fails<F: Search, T>(algebra: &Algebra<F>, outcome: Result<T>, rng: &mut Random) -> Result<T> {
    if outcome.as_ref().is_err_and(|error| !matches!(error.status, Status::InvalidArgument | Status::NotLieAlgebra)) {
        algebra.check_jacobi(rng)?;
    }
    outcome
}

pub fn solve<F: Search>(
    algebra: &Algebra<F>,
    cartan: Option<&Matrix<F>>,
    given: Option<&RootDatum>,
    rng: &mut Random,
) -> Result<Solution<F>> {
    let d = algebra.dimension();
    let mut attempt = || {
        cartan.map_or(Ok(()), |cartan| algebra.check_vectors(cartan, "H"))?;
        let wanted = given.map_or(d, RootDatum::dimension);
        ensure!(wanted == d, WrongRootDatum, "it has dimension {d}, not {wanted}");
        let analysis = match cartan {
            Some(cartan) => cartan::analyse(algebra, cartan, rng)?,
            None => F::search(algebra, rng)?,
        };
        let datum = given.cloned().map_or_else(|| datum::recognise(&analysis.base.generators), Ok)?;
        match analysis.realise(algebra, &datum) {
            Ok(basis) => Ok(Solution { datum, basis }),
            Err(error) if error.status != Status::WrongRootDatum => Err(error),
            Err(error) if given.is_none() => refuse!(Internal, "the algebra was recognised as {datum}, but {error}"),
            Err(error) => match certified(algebra, &analysis) {
                Ok(actual) => refuse!(WrongRootDatum, "it is that of {}", actual.datum),
                Err(_) => Err(error),
            },
        }
    };
    conclude(algebra, given, attempt())
}

/// The basis for the datum that is recognised.
pub fn certified<F: Search>(algebra: &Algebra<F>, analysis: &Analysis<F>) -> Result<Solution<F>> {
    let datum = datum::recognise(&analysis.base.generators)?;
    Ok(Solution { basis: analysis.realise(algebra, &datum)?, datum })
}

/// The stages say only what they saw. This says what follows from it.
fn conclude<F: Search, T>(algebra: &Algebra<F>, given: Option<&RootDatum>, outcome: Result<T>) -> Result<T> {
    let Err(error) = outcome else { return outcome };
    let refusal = match (error.status, given) {
        (Status::NotRecognised | Status::WrongRootDatum, Some(datum)) => {
            refuse!(WrongRootDatum, "the algebra is not the Lie algebra of {datum} over {}: {error}", algebra.field())
        }
        (Status::NotRecognised, None) => {
            refuse!(NotRecognised, "the algebra is the Lie algebra of no split reductive group: {error}")
        }
        _ => Err(error),
    };
    unless_jacobi_fails(algebra, refusal, &mut Random::unpredictable()?)
}

pub fn split_cartan<F: Search>(algebra: &Algebra<F>, rng: &mut Random) -> Result<Matrix<F>> {
    let Solution { datum, basis } = solve(algebra, None, None, rng)?;
    Ok(basis.select_rows(datum.system().count()..basis.rows()))
}

pub fn absolute_type<F: Search>(algebra: &Algebra<F>, rng: &mut Random) -> Result<RootDatum> {
    conclude(algebra, None, F::absolute_type(algebra, rng))
}

pub fn splitting_degree<T: Code>(algebra: &Algebra<Gf<T>>, rng: &mut Random) -> Result<usize> {
    conclude(algebra, None, finite::absolute_form(algebra, rng)).map(|form| form.degree)
}
