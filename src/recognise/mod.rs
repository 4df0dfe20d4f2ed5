//! What the paper takes as given: the root datum and the split Cartan subalgebra. Also isomorphisms.

mod cartan;
mod datum;
mod finite;
mod isomorphism;
mod killing;
mod rational;
mod solve;

pub use isomorphism::isomorphism;
pub use solve::{Solution, absolute_type, solve, split_cartan, splitting_degree, unless_jacobi_fails};

use crate::algebra::Algebra;
use crate::base::{Random, Result};
use crate::chevalley::{Analysis, Shortcuts};
use crate::linalg::Subspace;
use crate::roots::RootDatum;

/// The questions about tori, whose methods depend on the kind of field.
pub trait Search: Shortcuts {
    /// The frame of some split Cartan subalgebra.
    fn search(algebra: &Algebra<Self>, rng: &mut Random) -> Result<Analysis<Self>>;

    /// The root datum over the algebraic closure.
    fn absolute_type(algebra: &Algebra<Self>, rng: &mut Random) -> Result<RootDatum>;

    /// Whether a split torus is proved not to be maximal, given its centraliser.
    fn lies_in_larger_torus(
        algebra: &Algebra<Self>,
        torus: &Subspace<Self>,
        centraliser: Subspace<Self>,
        rng: &mut Random,
    ) -> Result<bool>;
}
