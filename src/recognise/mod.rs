//! What the paper takes as given: the root datum and the split Cartan subalgebra. Also isomorphisms.

mod datum;
mod killing;
mod nilpotent;
mod solve;

pub use solve::{Solution, absolute_type, isomorphism, solve, split_cartan, splitting_degree, unless_jacobi_fails};

use crate::algebra::Algebra;
use crate::base::{Random, Result, refuse};
use crate::chevalley::{Analysis, Ground};
use crate::field::{Code, Gf, Rationals};
use crate::linalg::Subspace;

/// The questions about tori, whose methods depend on the kind of field.
pub trait Search: Ground {
    /// The frame of some split Cartan subalgebra.
    fn search(_: &Algebra<Self>, _: &mut Random) -> Result<Analysis<Self>> {
        refuse!(Unsupported, "pass a split Cartan subalgebra")
    }

    /// Whether a split torus is proved not to be maximal, given its centraliser.
    fn lies_in_larger_torus(
        algebra: &Algebra<Self>,
        torus: &Subspace<Self>,
        centraliser: Subspace<Self>,
        rng: &mut Random,
    ) -> Result<bool>;
}

impl<T: Code> Search for Gf<T> {
    fn lies_in_larger_torus(
        algebra: &Algebra<Self>,
        torus: &Subspace<Self>,
        centraliser: Subspace<Self>,
        rng: &mut Random,
    ) -> Result<bool> {
        let extra = torus.complement_in(nilpotent::maximal_torus(algebra, centraliser, rng)?.basis());
        Ok(algebra.adjoints(extra.basis()).any(|adjoint| adjoint.is_semisimple(rng)))
    }
}

impl Search for Rationals {
    /// In a reductive algebra of characteristic 0, a maximal torus is its own centraliser.
    fn lies_in_larger_torus(
        algebra: &Algebra<Self>,
        _: &Subspace<Self>,
        _: Subspace<Self>,
        _: &mut Random,
    ) -> Result<bool> {
        killing::check_reductive(algebra).map(|_| true)
    }
}
