//! A list of direct summands or of composition factors.

use super::any::{Any, AnyField, AnyMatrix, Supported, each};
use super::result::Certified;
use crate::algebra::{Algebra, Signs};
use crate::base::{Result, refuse};
use crate::field::{Field, Finite, LargeGf, NumberField};
use crate::forms::factors::NamedFactor;
use crate::forms::simple::SimpleType;
use crate::linalg::Matrix;
use crate::verdict::refusal;

pub struct PartList(Vec<Part>);

struct Part {
    basis: AnyMatrix,
    label: Option<Label>,
}

/// What is known of a composition factor.
pub struct Label {
    pub type_name: String,
    pub centroid_degree: usize,
    /// In characteristic 0, if it is larger than the field of the algebra.
    centroid: Option<NumberField>,
    pub twist: usize,
    images: Result<Certified>,
}

impl Part {
    #[inline(never)]
    fn of_factor<F: Supported>(algebra: &Algebra<F>, factor: NamedFactor<F>, signs: Signs) -> Self {
        let NamedFactor { basis, simple, centroid_degree, centroid } = factor;
        let unnamed = |name: &str| {
            let images = refuse!(InvalidArgument, "the factor is of type {name:?}, which has no Chevalley basis");
            (name.to_string(), 0, images)
        };
        let (type_name, twist, images) = match simple {
            Some(SimpleType::Named(named)) => {
                let (name, twist) = (named.kind.to_string(), named.twist.unwrap_or(0));
                let images = named.into_images().map_err(|verdict| refusal(algebra, None, verdict)).map(|images| {
                    // If the factor is the whole algebra, the images span it.
                    let is_basis = [basis.rows(), images.basis.rows()] == [algebra.dimension(); 2];
                    Certified { is_basis, ..Certified::new(algebra, images, signs) }
                });
                (name, twist, images)
            }
            Some(_) => unnamed("other"),
            None => unnamed("abelian"),
        };
        Self {
            basis: AnyMatrix::new(basis),
            label: Some(Label { type_name, centroid_degree, centroid, twist, images }),
        }
    }
}

impl PartList {
    pub(super) fn of_summands<F: Supported>(summands: Vec<Matrix<F>>) -> Self {
        Self(summands.into_iter().map(|basis| Part { basis: AnyMatrix::new(basis), label: None }).collect())
    }

    pub(super) fn of_factors<F: Supported>(algebra: &Algebra<F>, factors: Vec<NamedFactor<F>>, signs: Signs) -> Self {
        Self(factors.into_iter().map(|factor| Part::of_factor(algebra, factor, signs)).collect())
    }

    pub fn count(&self) -> usize {
        self.0.len()
    }

    fn part(&self, index: usize) -> Result<&Part> {
        match self.0.get(index) {
            Some(part) => Ok(part),
            None => refuse!(InvalidArgument, "there is no part {index}: there are {}", self.count()),
        }
    }

    pub fn label(&self, index: usize) -> Result<&Label> {
        match &self.part(index)?.label {
            Some(label) => Ok(label),
            None => refuse!(InvalidArgument, "the parts are direct summands, not composition factors"),
        }
    }

    pub fn basis(&self, index: usize) -> Result<AnyMatrix> {
        Ok(self.part(index)?.basis.share())
    }

    pub fn centroid(&self, index: usize) -> Result<AnyField> {
        let (label, basis) = (self.label(index)?, &self.part(index)?.basis);
        if label.centroid_degree == 1 {
            return Ok(basis.field());
        }
        let (p, degree) = each!(basis, basis => (basis.field().p(), basis.field().degree()),
            else _ => return Ok(Any::Number(label.centroid.clone().expect("a larger centroid was computed"))));
        let k = degree * label.centroid_degree;
        LargeGf::check_order(&p, k)?;
        Any::finite(&p, k, None)
    }

    pub fn images(&self, index: usize) -> Result<Certified> {
        self.label(index)?.images.as_ref().map(Certified::share).map_err(Clone::clone)
    }
}
