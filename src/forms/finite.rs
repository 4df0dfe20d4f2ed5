//! Forms over a finite field, where the search for `H` has named them already.

use super::naming::{Comparison, Forms, SimpleTypes};
use super::simple::{self, Effort, SimpleType};
use super::summary::Summary;
use super::twisted;
use crate::algebra::Algebra;
use crate::base::Random;
use crate::field::Finite;
use crate::roots::{Cycle, Form, RootDatum};
use crate::torus::finite::{Expected, absolute_form, form_at_first_try};
use crate::verdict::{Feature, Verdict};

impl<F: Finite> Forms for F {
    fn absolute_type(algebra: &Algebra<Self>, rng: &mut Random) -> Result<RootDatum, Verdict> {
        absolute_form(algebra, rng).map(|form| form.datum)
    }

    fn form(algebra: &Algebra<Self>, rng: &mut Random) -> Option<Feature> {
        let form = absolute_form(algebra, rng).ok()?;
        Some(if form.degree() > 1 { Feature::Twisted(form) } else { Feature::Split })
    }

    fn match_twisted(
        algebras: [&Algebra<Self>; 2],
        form: &Form,
        rng: &mut Random,
    ) -> Result<Comparison<Self>, Verdict> {
        // The second algebra must be known to be reductive, with the same root system.
        match absolute_form(algebras[1], rng) {
            Ok(other) if other.datum.name() == form.datum.name() => {
                twisted::reductive_isomorphism(algebras, &other, rng)
            }
            _ => Ok(Comparison::NoMethod),
        }
    }
}

impl<F: Finite> SimpleTypes for F {
    fn reductive_summary(algebra: &Algebra<Self>, rng: &mut Random) -> Option<Summary> {
        Summary::of_form(algebra.field(), &form_at_first_try(algebra, rng)?)
    }

    fn simple_type(algebra: &Algebra<Self>, _: Effort, rng: &mut Random) -> Result<SimpleType<Self>, Verdict> {
        simple::over_finite_field(algebra, rng)
    }

    fn match_simple(algebras: [&Algebra<Self>; 2], name: Cycle, rng: &mut Random) -> Result<Comparison<Self>, Verdict> {
        twisted::isomorphism(algebras, &name.brief_name(), name.length * name.twist, Expected::Simple, rng)
    }
}
