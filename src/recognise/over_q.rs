//! The questions about a form over Q that need not be split.

use super::composition::check_jacobi;
use super::number;
use super::rational::real;
use super::solve::conclude;
use crate::algebra::Algebra;
use crate::base::{Random, Result};
use crate::field::{NumberField, Rationals};

pub fn real_form(algebra: &Algebra<Rationals>, rng: &mut Random) -> Result<String> {
    check_jacobi(algebra)?;
    conclude(algebra, None, real::structure(algebra, rng).map(|structure| structure.name))
}

/// `None` stands for Q.
pub fn splitting_field(algebra: &Algebra<Rationals>, rng: &Random) -> Result<Option<NumberField>> {
    super::solve::check_centre(algebra)?;
    conclude(algebra, None, number::splitting_field(algebra, rng))
}
