//! One of the two algebras that are compared, and its share of the blame for a refusal.

use crate::algebra::Algebra;
use crate::base::{Error, Random, Result};
use crate::datum;
use crate::forms::SimpleTypes;
use crate::forms::frame::analysis;
use crate::forms::simple::{Effort, Named, SimpleType};
use crate::linalg::Matrix;
use crate::verdict::{CartanFault, Verdict, conclude};

pub struct Side<'a, F: SimpleTypes> {
    pub algebra: &'a Algebra<F>,
    pub cartan: Option<&'a Matrix<F>>,
    pub which: &'static str,
}

impl<F: SimpleTypes> Side<'_, F> {
    pub fn blamed(&self, error: Error) -> Error {
        Error { message: format!("in the {} algebra: {error}", self.which), ..error }
    }

    pub fn conclude<T>(&self, outcome: Result<T, Verdict>) -> Result<T> {
        conclude(self.algebra, None, outcome).map_err(|error| self.blamed(error))
    }

    pub fn check_jacobi(&self) -> Result<()> {
        self.algebra.certify_jacobi().map_err(|error| self.blamed(error))
    }

    /// `None` if the algebra is not simple. Images are those for the given `H`, if there is one.
    #[inline(never)]
    pub fn simple_type(&self, rng: &mut Random) -> Result<Option<SimpleType<F>>> {
        self.check_jacobi()?;
        if !F::outline(self.algebra, rng)?.is_simple() {
            return Ok(None);
        }
        let found = match (self.conclude(F::simple_type(self.algebra, Effort::Images, rng))?, self.cartan) {
            (SimpleType::Named(Named { images: Some(_), .. }), Some(cartan)) => {
                let images =
                    analysis(self.algebra, Some(cartan), rng).and_then(|lines| datum::images(self.algebra, &lines));
                // The algebra is known by now, so whatever fails is a fault of H.
                let images = match images {
                    Err(Verdict::NotReductive(_)) => Err(Verdict::NotCartan(CartanFault::NoFrame)),
                    outcome => outcome,
                };
                SimpleType::Named(Named::split(self.conclude(images)?))
            }
            (SimpleType::Undecided(doubt), _) => return self.conclude(Err(doubt.into())),
            (found, _) => found,
        };
        Ok(Some(found))
    }
}
