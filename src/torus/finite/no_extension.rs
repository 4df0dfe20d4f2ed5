//! Two signs that an algebra is not reductive which need no extension field. They spare the slow arithmetic of a
//! large one.

use super::maximal::maximal_torus;
use crate::algebra::Algebra;
use crate::base::Random;
use crate::field::finite::factor;
use crate::field::{Element, Finite};
use crate::structure::{self, Structure};
use crate::verdict::{Evidence, Verdict};

#[inline(never)]
pub fn check<F: Finite>(algebra: &Algebra<F>, rng: &mut Random) -> Result<(), Verdict> {
    let (field, whole) = (algebra.field(), structure::whole(algebra));
    if field.characteristic() != 2 {
        let dimension = F::radical(algebra, rng)?.dimension();
        if dimension > structure::centre(algebra, &whole).dimension() {
            return Err(Evidence::Radical { dimension }.into());
        }
        return Ok(());
    }
    let torus = maximal_torus(algebra, &whole, rng)?;
    let adjoint = algebra.adjoint(torus.random_elements(1, rng).entries());
    if !adjoint.is_semisimple(rng) {
        return Err(Evidence::NilpotentInCentre.into());
    }
    let factors = factor::factors(field, &adjoint.minimal_polynomial(rng), rng);
    for f in factors.iter().filter(|f| !f[0].is_zero()) {
        let multiplicity = adjoint.evaluated(f).kernel().dimension() / (f.len() - 1);
        if multiplicity % 2 == 1 {
            return Err(Evidence::OddMultiplicity.into());
        }
    }
    Ok(())
}
