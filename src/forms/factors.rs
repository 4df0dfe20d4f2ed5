//! The composition factors of any Lie algebra, with their names, and its summary.

use super::naming::SimpleTypes;
use super::simple::{Effort, SimpleType};
use super::summary::{FactorKind, FactorName, Summary};
use crate::algebra::Algebra;
use crate::base::{Random, Result};
use crate::field::NumberField;
use crate::linalg::Matrix;
use crate::module::Section;
use crate::structure::{self, CompositionFactor, LeviOutcome, Outline};
use crate::verdict::{Doubt, Feature, refusal};

/// A composition factor with its name.
pub struct NamedFactor<F: SimpleTypes> {
    /// The vectors that it adds to the term below.
    pub basis: Matrix<F>,
    /// `None` for an abelian factor. Images are in the coordinates of the whole algebra.
    pub simple: Option<SimpleType<F>>,
    pub centroid_degree: usize,
    /// In characteristic 0, the centroid as a field over Q, if its degree is above 1.
    pub centroid: Option<NumberField>,
}

/// From the bottom.
#[inline(never)]
pub fn named_factors<F: SimpleTypes>(
    algebra: &Algebra<F>,
    outline: &Outline<F>,
    effort: Effort,
    rng: &mut Random,
) -> Result<Vec<NamedFactor<F>>> {
    let Some(series) = F::composition_series(algebra, outline, rng)? else {
        return Err(refusal(algebra, None, Doubt::Factoring.into()));
    };
    let mut factors = Vec::new();
    for CompositionFactor { basis, simple } in series {
        let Some(simple) = simple else {
            factors.push(NamedFactor { basis, simple: None, centroid_degree: 1, centroid: None });
            continue;
        };
        let mut found = F::simple_type(&simple, effort, rng).map_err(|verdict| refusal(&simple, None, verdict))?;
        let centroid_degree = match &mut found {
            SimpleType::Named(named) => {
                if let Some(images) = &mut named.images {
                    images.basis = images.basis.times(&basis);
                }
                named.centroid_degree
            }
            _ => F::centroid(&simple, rng).rows(),
        };
        let centroid = if centroid_degree > 1 { F::centroid_field(&simple, rng) } else { None };
        factors.push(NamedFactor { basis, simple: Some(found), centroid_degree, centroid });
    }
    Ok(factors)
}

/// For an algebra that has passed the test of the Jacobi identity.
#[inline(never)]
pub fn summary<F: SimpleTypes>(algebra: &Algebra<F>, rng: &mut Random) -> Result<Summary> {
    if let Some(summary) = F::reductive_summary(algebra, rng) {
        return Ok(summary);
    }
    let algebra = &algebra.sparsest();
    let (d, whole) = (algebra.dimension(), structure::whole(algebra));
    let outline = F::outline(algebra, rng)?;
    let radical = outline.radical.dimension();
    let mut summary = Summary {
        radical,
        nilradical: outline.nilradical.dimension(),
        centre: structure::centre(algebra, &whole).dimension(),
        derived: structure::derived_algebra(algebra, &whole, rng).dimension(),
        has_direct_quotient: outline.has_direct_quotient,
        ..Summary::of_direct_sum(d, Vec::new())
    };
    if radical == d {
        return Ok(summary);
    }

    // In characteristic 0 the quotient is reductive, and Levi's theorem holds.
    if algebra.field().characteristic() == 0 {
        let quotient = Section::new(&outline.radical, whole.basis()).algebra(algebra)?;
        if radical > 0
            && let Some(Summary { factors, real_form, .. }) = F::reductive_summary(&quotient, rng)
        {
            return Ok(Summary { factors, real_form, ..summary });
        }
        if let Some(Feature::Real(form)) = F::form(&quotient, rng) {
            summary.real_form = Some(form);
        }
    } else if radical > 0 {
        summary.has_levi_subalgebra = match F::levi(algebra, &outline.radical, rng)? {
            LeviOutcome::Found(_) => Some(true),
            LeviOutcome::Obstructed { .. } => Some(false),
            LeviOutcome::Undecided => None,
        };
    }
    summary.factors = named_factors(algebra, &outline, Effort::Name, rng)?.into_iter().filter_map(name).collect();
    Ok(summary)
}

/// `None` for an abelian factor.
fn name<F: SimpleTypes>(
    NamedFactor { basis, simple, centroid_degree, centroid }: NamedFactor<F>,
) -> Option<FactorName> {
    let (kind, twist) = match simple? {
        SimpleType::Named(named) => (FactorKind::Chevalley(named.kind), named.twist.unwrap_or(1)),
        SimpleType::Other => (FactorKind::Other, 1),
        SimpleType::Undecided(_) => (FactorKind::Undecided, 1),
    };
    Some(FactorName { kind, dimension: basis.rows(), centroid_degree, centroid, twist })
}
