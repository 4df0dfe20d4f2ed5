//! The root lines of a split Cartan subalgebra and their basis, or else the form or the torus that has none.

use super::naming::Forms;
use crate::algebra::Algebra;
use crate::base::Random;
use crate::chevalley::Analysis;
use crate::datum::{Solution, realise};
use crate::linalg::Matrix;
use crate::roots::RootDatum;
use crate::torus::check_centre;
use crate::torus::given::{self, GivenTorus};
use crate::verdict::{Doubt, Irrationality, TwistedTorus, Verdict};

/// A certified basis for the given `H` and datum. Whichever is not given is found.
pub fn solve<F: Forms>(
    algebra: &Algebra<F>,
    cartan: Option<&Matrix<F>>,
    given: Option<&RootDatum>,
    rng: &mut Random,
) -> Result<Solution<F>, Verdict> {
    if let Some(datum) = given.filter(|datum| datum.dimension() != algebra.dimension()) {
        return Err(Verdict::WrongDimension { wanted: datum.dimension() });
    }
    check_centre(algebra)?;
    match F::solve_in_subfield(algebra, cartan, given, rng) {
        Some(solution) => Ok(solution),
        None => realise::for_any_datum(algebra, &unchecked_analysis(algebra, cartan, rng)?, given),
    }
}

/// The root lines for the given `H`, or for one that is found.
pub fn analysis<F: Forms>(
    algebra: &Algebra<F>,
    cartan: Option<&Matrix<F>>,
    rng: &mut Random,
) -> Result<Analysis<F>, Verdict> {
    check_centre(algebra)?;
    unchecked_analysis(algebra, cartan, rng)
}

#[inline(never)]
fn unchecked_analysis<F: Forms>(
    algebra: &Algebra<F>,
    cartan: Option<&Matrix<F>>,
    rng: &mut Random,
) -> Result<Analysis<F>, Verdict> {
    let Some(cartan) = cartan else { return F::search_or_name(algebra, rng) };
    let irrationality = match given::examine(algebra, cartan, rng)? {
        GivenTorus::Split(analysis) => return Ok(*analysis),
        GivenTorus::NotSplit(irrationality) => irrationality,
    };
    // An extension of the field helps only if the algebra is reductive.
    let absolute = match F::absolute_type(algebra, rng) {
        Ok(datum) => Some(datum),
        Err(Verdict::NotSplit(_)) => None,
        Err(Verdict::Undecided(_)) => match irrationality {
            Irrationality::Eigenvalue { .. } | Irrationality::EigenvalueModulo { .. } => None,
            Irrationality::RootLine { .. } => return Err(Doubt::RootLines.into()),
        },
        Err(verdict) => return Err(verdict),
    };
    Err(Verdict::TwistedTorus(Box::new(TwistedTorus { irrationality, dimension: cartan.rank(), absolute })))
}
