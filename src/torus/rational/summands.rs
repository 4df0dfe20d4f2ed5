//! The simple summands of a reductive algebra over Q, with their absolute types.

use crate::algebra::Algebra;
use crate::base::Random;
use crate::field::Rationals;
use crate::linalg::{Matrix, lattice};
use crate::roots::{Kind, RootDatum};
use crate::structure::direct_summands;
use crate::torus::char0::reductions;
use crate::torus::killing::Killing;
use crate::verdict::{Doubt, Verdict};

pub struct Summand {
    pub algebra: Algebra<Rationals>,
    pub killing_form: Matrix<Rationals>,
    /// Over the closure. It has a component for each degree of the centroid.
    pub datum: RootDatum,
}

impl Summand {
    pub fn kind(&self) -> Kind {
        self.datum.system().components()[0].kind
    }

    pub fn centroid_degree(&self) -> usize {
        self.datum.system().components().len()
    }
}

/// For an algebra with a table. The centre is left out.
#[inline(never)]
pub fn simple_summands(algebra: &Algebra<Rationals>, rng: &mut Random) -> Result<Vec<Summand>, Verdict> {
    let summand = |algebra: Algebra<Rationals>, rng: &mut Random| -> Result<Summand, Verdict> {
        let killing = Killing::of_reductive(&algebra)?;
        Ok(Summand { datum: reductions::absolute_type(&algebra, &killing, rng)?, killing_form: killing.form, algebra })
    };
    let whole = summand(algebra.clone(), rng)?;
    let system = whole.datum.system();
    match system.components().len() {
        0 => return Ok(Vec::new()),
        1 if system.rank() == whole.datum.rank() => return Ok(vec![whole]),
        _ => {}
    }
    let ideals = direct_summands(algebra, rng)?.ok_or(Doubt::Factoring)?;
    let simple = ideals.iter().filter(|ideal| ideal.dimension() > 1);
    simple.map(|ideal| summand(algebra.on_basis(&lattice::saturation(ideal.basis()), rng)?, rng)).collect()
}
