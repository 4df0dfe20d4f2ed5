//! The questions about tori whose methods depend on the kind of field.

use super::verdict::Verdict;
use crate::algebra::Algebra;
use crate::base::Random;
use crate::chevalley::{Analysis, Shortcuts};
use crate::linalg::{Matrix, Subspace};
use crate::roots::RootDatum;

pub trait TorusSearch: Shortcuts {
    /// The frame of some split Cartan subalgebra.
    fn search(algebra: &Algebra<Self>, rng: &mut Random) -> Result<Analysis<Self>, Verdict>;

    /// The root datum over the algebraic closure.
    fn absolute_type(algebra: &Algebra<Self>, rng: &mut Random) -> Result<RootDatum, Verdict>;

    /// Whether an adjoint has a nilpotent part. "Yes" is proved, and so is "no" in a reductive algebra.
    fn has_nilpotent_part(adjoint: &Matrix<Self>, rng: &mut Random) -> bool;

    /// Whether a split torus that is smaller than its centraliser lies in a larger torus. "Yes" is proved, and so is
    /// "no" in a reductive algebra.
    fn lies_in_larger_torus(
        algebra: &Algebra<Self>,
        torus: &Subspace<Self>,
        centraliser: &Subspace<Self>,
        rng: &mut Random,
    ) -> Result<bool, Verdict>;
}
