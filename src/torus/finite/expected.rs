//! What the search over a finite field may take an algebra to be.

use crate::algebra::Algebra;
use crate::chevalley::Analysis;
use crate::datum::{self, Solution, realise};
use crate::field::Finite;
use crate::verdict::Verdict;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Expected {
    Reductive,
    /// It is known to be simple, and may be a quotient of a reductive algebra.
    Simple,
}

impl Expected {
    /// A certified basis for the frame, or the images of one.
    pub fn solution<F: Finite>(self, algebra: &Algebra<F>, analysis: &Analysis<F>) -> Result<Solution<F>, Verdict> {
        match self {
            Self::Reductive => realise::for_own_datum(algebra, analysis),
            Self::Simple => datum::images(algebra, analysis),
        }
    }
}
