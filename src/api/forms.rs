//! The questions about a form that need not be split.

use super::any::{Any, AnyAlgebra, AnyField, AnyMatrix, each};
use super::choices::Choices;
use crate::algebra::Algebra;
use crate::base::{Result, monitor, refuse};
use crate::field::Rationals;
use crate::forms::{self, Forms, real, twisted};
use crate::roots::{Form, RootDatum};
use crate::torus::check_centre;
use crate::torus::finite::absolute_form;
use crate::verdict::conclude;

pub fn absolute_type(algebra: &AnyAlgebra, choices: Choices) -> Result<RootDatum> {
    each!(algebra, algebra => {
        check_centre(algebra)?;
        conclude(algebra, None, Forms::absolute_type(algebra, &mut choices.random()))
    })
}

pub fn splitting_degree(algebra: &AnyAlgebra, choices: Choices) -> Result<usize> {
    let form = each!(algebra,
        algebra => {
            check_centre(algebra)?;
            conclude(algebra, None, absolute_form(algebra, &mut choices.random()))?
        },
        else _ => return refuse!(Unsupported, "the splitting degree is computed over finite fields only"));
    Ok(form.degree())
}

pub fn twisted_algebra(field: &AnyField, name: &str, choices: Choices) -> Result<AnyAlgebra> {
    monitor::stage(c"forming the multiplication table");
    let form = Form::parse(name)?;
    each!(field,
        field => twisted::standard_algebra(field, &form, choices.signs, &mut choices.random()).map(AnyAlgebra::new),
        else field => refuse!(InvalidArgument, "the name of a twisted form needs a finite field, not {field}"))
}

/// The form of a reductive algebra, and the images of the basis of its standard algebra.
pub fn twisted_basis(algebra: &AnyAlgebra, choices: Choices) -> Result<(Form, AnyMatrix)> {
    each!(algebra,
        algebra => {
            check_centre(algebra)?;
            let outcome = twisted::twisted_basis(algebra, choices.signs, &mut choices.random());
            conclude(algebra, None, outcome).map(|(form, basis)| (form, AnyMatrix::new(basis)))
        },
        else _ => refuse!(Unsupported, "twisted forms have a standard basis over finite fields only"))
}

fn over_q<'a>(algebra: &'a AnyAlgebra, what: &str) -> Result<&'a Algebra<Rationals>> {
    if let Any::Rational(algebra) = algebra {
        return Ok(algebra);
    }
    let field = each!(algebra, algebra => algebra.field().to_string());
    refuse!(Unsupported, "{what} is computed for algebras over Q only, and this one is over {field}")
}

pub fn real_form(algebra: &AnyAlgebra, choices: Choices) -> Result<String> {
    let algebra = over_q(algebra, "the real form")?;
    algebra.certify_jacobi()?;
    Ok(conclude(algebra, None, real::form(algebra, &mut choices.random()))?.to_string())
}

pub fn splitting_field(algebra: &AnyAlgebra, choices: Choices) -> Result<AnyField> {
    let algebra = over_q(algebra, "a splitting field")?;
    check_centre(algebra)?;
    let field = conclude(algebra, None, forms::splitting_field(algebra, &choices.random()))?;
    Ok(field.map_or_else(|| Any::Rational(algebra.field().clone()), Any::Number))
}
