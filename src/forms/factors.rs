//! The composition factors of any Lie algebra, with their names.

use super::naming::SimpleTypes;
use super::simple::{Effort, SimpleType};
use crate::algebra::Algebra;
use crate::base::{Random, Result};
use crate::field::NumberField;
use crate::linalg::Matrix;
use crate::structure::{CompositionFactor, Outline};
use crate::verdict::{Doubt, refusal};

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
