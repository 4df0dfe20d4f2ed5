//! Forms over Q and over number fields, which are named modulo primes and over the reals.

use super::centroid;
use super::naming::{Forms, SimpleTypes};
use super::real::{self, RealStructure};
use super::simple::{Effort, Named, SimpleType};
use super::summary::{Summary, absolutely_simple_factors};
use crate::algebra::Algebra;
use crate::base::Random;
use crate::chevalley::Analysis;
use crate::datum::{self, realise};
use crate::field::{NumberField, Rationals};
use crate::linalg::lifting::Lifts;
use crate::roots::RootDatum;
use crate::torus::char0::{reductions, reductive};
use crate::torus::killing::Killing;
use crate::torus::{TorusSearch, candidate, rational};
use crate::verdict::{Feature, Twist, Verdict};

#[inline(never)]
fn absolute_type<F: Lifts + TorusSearch>(algebra: &Algebra<F>, rng: &mut Random) -> Result<RootDatum, Verdict> {
    // A table shows its diagonal adjoints at a glance. Without one, the reduction does that faster.
    if algebra.has_table()
        && let Some(analysis) = candidate::in_plain_sight(algebra, rng)
    {
        return Ok(realise::for_own_datum(algebra, &analysis)?.datum);
    }
    // The certificate modulo a prime says nothing about the Jacobi identity in characteristic 0.
    algebra.certify_jacobi()?;
    if let Some(found) = reductive::by_one_place(algebra, algebra, rng) {
        return Ok(found.datum);
    }
    let tabulated = algebra.tabulated()?;
    let killing = Killing::of_reductive(&tabulated)?;
    reductions::absolute_type(&tabulated, &killing, rng)
}

#[inline(never)]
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
    let datum = match F::absolute_type(algebra, rng) {
        Err(Verdict::Undecided(doubt)) => return Ok(SimpleType::Undecided(doubt)),
        outcome => outcome?,
    };
    let components = datum.system().components();
    let (kind, centroid_degree) = (components[0].kind, components.len());
    // The twist is known if the diagram has no symmetry, or has only one and a prime shows that.
    let twist = match kind.symmetries().len() {
        1 => Some(1),
        2 if effort == Effort::Images && reductions::shows_twist(algebra, rng)? => Some(2),
        _ => None,
    };
    Ok(SimpleType::Named(Named { kind, centroid_degree, twist, images: None, obstruction }))
}

fn with_real_form(twist: Twist, algebra: &Algebra<Rationals>, rng: &mut Random) -> Twist {
    match real::structure(algebra, rng) {
        Ok(RealStructure { form, factors }) => {
            let centroids = factors.into_iter().filter_map(|factor| factor.centroid).collect();
            Twist::Named { reason: twist.into(), real_form: form, centroids }
        }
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
        real::form(algebra, rng).ok().map(Feature::Real)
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
    fn reductive_summary(algebra: &Algebra<Self>, rng: &mut Random) -> Option<Summary> {
        let found = reductive::at_first_try(algebra, rng)?;
        let RealStructure { form, factors } = real::of_reductive(algebra, Some(found), rng).ok()?;
        Some(Summary { real_form: Some(form), ..Summary::of_direct_sum(algebra.dimension(), factors) })
    }

    fn simple_type(algebra: &Algebra<Self>, effort: Effort, rng: &mut Random) -> Result<SimpleType<Self>, Verdict> {
        simple_type(algebra, effort, rng)
    }

    fn centroid_field(simple: &Algebra<Self>, rng: &mut Random) -> Option<NumberField> {
        Some(centroid::field(simple, rng))
    }
}

impl SimpleTypes for NumberField {
    fn reductive_summary(algebra: &Algebra<Self>, rng: &mut Random) -> Option<Summary> {
        // A rational algebra that is split over Q stays so, and so does the lack of a repeated type.
        let factors = match algebra.over_q() {
            Some(over_q) => absolutely_simple_factors(&reductive::at_first_try(&over_q, rng)?),
            None => absolutely_simple_factors(&reductive::at_first_try(algebra, rng)?),
        };
        Some(Summary::of_direct_sum(algebra.dimension(), factors?))
    }

    fn simple_type(algebra: &Algebra<Self>, effort: Effort, rng: &mut Random) -> Result<SimpleType<Self>, Verdict> {
        simple_type(algebra, effort, rng)
    }

    fn centroid_field(simple: &Algebra<Self>, rng: &mut Random) -> Option<NumberField> {
        Some(centroid::field(simple, rng))
    }
}
