//! The questions about Chevalley bases: a certified answer, or the refusal that names the real cause.

use super::any::{AnyAlgebra, AnyMatrix, Supported, each};
use super::choices::Choices;
use super::result::Certified;
use crate::algebra::Algebra;
use crate::base::Result;
use crate::datum::{matrix_units, own_basis};
use crate::forms::frame::solve;
use crate::isomorphism;
use crate::linalg::Matrix;
use crate::roots::RootDatum;
use crate::verdict::conclude;

fn optional<'a, F: Supported>(matrix: Option<&'a AnyMatrix>, field: &F, what: &str) -> Result<Option<&'a Matrix<F>>> {
    matrix.map(|matrix| matrix.matrix(field, what)).transpose()
}

pub fn chevalley_basis(
    algebra: &AnyAlgebra,
    cartan: Option<&AnyMatrix>,
    given: Option<&RootDatum>,
    choices: Choices,
) -> Result<Certified> {
    each!(algebra, algebra => expected_basis(algebra, cartan, given, choices))
}

/// The basis that a caller expects: the table's own, the matrix units of `gl_N` and `sl_N`, or else the solver's.
#[inline(never)]
fn expected_basis<F: Supported>(
    algebra: &Algebra<F>,
    cartan: Option<&AnyMatrix>,
    given: Option<&RootDatum>,
    choices: Choices,
) -> Result<Certified> {
    let (cartan, signs) = (optional(cartan, algebra.field(), "H")?, choices.signs);
    if let Some(cartan) = cartan {
        algebra.check_vectors(cartan, "H")?;
    }
    if let Some(units) = matrix_units::solution(algebra, cartan, given)
        && !own_basis::is_likely(algebra, &units.datum, signs)
    {
        return Ok(Certified::new(algebra, units, signs));
    }
    let found = conclude(algebra, given, solve(algebra, cartan, given, &mut choices.random()))?;
    Ok(Certified::new(algebra, own_basis::preferred(algebra, found, signs), signs))
}

pub fn split_cartan(algebra: &AnyAlgebra, choices: Choices) -> Result<AnyMatrix> {
    each!(algebra, algebra => {
        let found = conclude(algebra, None, solve(algebra, None, None, &mut choices.random()))?;
        Ok(AnyMatrix::new(found.cartan()))
    })
}

pub fn isomorphism(
    [first, second]: [&AnyAlgebra; 2],
    [first_cartan, second_cartan]: [Option<&AnyMatrix>; 2],
    choices: Choices,
) -> Result<AnyMatrix> {
    each!(first, first => {
        let field = first.field();
        let second = second.over(field, "the second algebra")?;
        let cartans = [optional(first_cartan, field, "the first H")?, optional(second_cartan, field, "the second H")?];
        isomorphism::isomorphism([first, second], cartans, &mut choices.random()).map(AnyMatrix::new)
    })
}
