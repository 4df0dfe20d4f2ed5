//! Forms over Q and over number fields, which are named modulo primes and over the reals.

use super::centroid;
use super::naming::{Forms, SimpleTypes};
use super::real::{self, RealStructure};
use super::simple::{Effort, Named, SimpleType};
use crate::algebra::Algebra;
use crate::base::Random;
use crate::chevalley::Analysis;
use crate::datum::{self, realise};
use crate::field::{NumberField, Rationals};
use crate::linalg::lifting::Lifts;
use crate::roots::RootDatum;
use crate::torus::char0::reductions;
use crate::torus::killing::Killing;
use crate::torus::{TorusSearch, candidate, rational};
use crate::verdict::{Doubt, Feature, Twist, Verdict};

fn absolute_type<F: Lifts + TorusSearch>(algebra: &Algebra<F>, rng: &mut Random) -> Result<RootDatum, Verdict> {
    if let Some(analysis) = candidate::in_plain_sight(algebra, rng) {
        return Ok(realise::for_own_datum(algebra, &analysis)?.datum);
    }
    // The certificate modulo a prime says nothing about the Jacobi identity in characteristic 0.
    algebra.check_jacobi(&mut Random::unpredictable()?)?;
    let tabulated = algebra.tabulated()?;
    let killing = Killing::of_reductive(&tabulated)?;
    reductions::absolute_type(&tabulated, &killing, rng)
}

fn simple_type<F: Lifts + Forms>(
    algebra: &Algebra<F>,
    effort: Effort,
    rng: &mut Random,
) -> Result<SimpleType<F>, Verdict> {
    let mut obstruction = None;
    if effort == Effort::Images {
        match F::search_or_name(algebra, rng) {
            Ok(analysis) => return Ok(SimpleType::Named(Named::split(datum::images(algebra, &analysis)?))),
            Err(Verdict::NotSplit(twist)) => obstruction = Some(twist),
            Err(Verdict::Undecided(_)) => {}
            Err(verdict) => return Err(verdict),
        }
    }
    let tabulated = algebra.tabulated()?;
    let killing = Killing::of_reductive(&tabulated)?;
    let Ok(datum) = reductions::absolute_type(&tabulated, &killing, rng) else {
        return Ok(SimpleType::Undecided(Doubt::NoGoodPrime));
    };
    let components = datum.system().components();
    let (kind, centroid_degree) = (components[0].kind, components.len());
    // The twist is known if the diagram has no symmetry, or has only one and a prime shows that.
    let twist = match kind.symmetries().len() {
        1 => Some(1),
        2 if effort == Effort::Images && reductions::shows_twist(&tabulated, &killing, rng) => Some(2),
        _ => None,
    };
    Ok(SimpleType::Named(Named { kind, centroid_degree, twist, images: None, obstruction }))
}

fn with_real_form(twist: Twist, algebra: &Algebra<Rationals>, rng: &mut Random) -> Twist {
    match real::structure(algebra, rng) {
        Ok(RealStructure { form, centroids }) => Twist::Named { reason: twist.into(), real_form: form, centroids },
        Err(_) => twist,
    }
}

impl Forms for Rationals {
    fn search_or_name(algebra: &Algebra<Self>, rng: &mut Random) -> Result<Analysis<Self>, Verdict> {
        rational::search(algebra, &with_real_form, rng)
    }

    fn absolute_type(algebra: &Algebra<Self>, rng: &mut Random) -> Result<RootDatum, Verdict> {
        absolute_type(algebra, rng)
    }

    fn form(algebra: &Algebra<Self>, rng: &mut Random) -> Option<Feature> {
        real::structure(algebra, rng).ok().map(|structure| Feature::Real(structure.form))
    }
}

impl Forms for NumberField {
    fn absolute_type(algebra: &Algebra<Self>, rng: &mut Random) -> Result<RootDatum, Verdict> {
        match algebra.over_q() {
            Some(over_q) => absolute_type(&over_q, rng),
            None => absolute_type(algebra, rng),
        }
    }
}

impl SimpleTypes for Rationals {
    fn simple_type(algebra: &Algebra<Self>, effort: Effort, rng: &mut Random) -> Result<SimpleType<Self>, Verdict> {
        simple_type(algebra, effort, rng)
    }

    fn centroid_field(simple: &Algebra<Self>, rng: &mut Random) -> Option<NumberField> {
        Some(centroid::field(simple, rng))
    }
}

impl SimpleTypes for NumberField {
    fn simple_type(algebra: &Algebra<Self>, effort: Effort, rng: &mut Random) -> Result<SimpleType<Self>, Verdict> {
        simple_type(algebra, effort, rng)
    }

    fn centroid_field(simple: &Algebra<Self>, rng: &mut Random) -> Option<NumberField> {
        Some(centroid::field(simple, rng))
    }
}
