//! The questions about tori whose methods depend on the kind of field.

use crate::algebra::Algebra;
use crate::base::{Random, Result, ensure, limits};
use crate::chevalley::{Analysis, Shortcuts};
use crate::datum::Solution;
use crate::linalg::{LinearAlgebra, Matrix, Subspace};
use crate::roots::RootDatum;
use crate::structure::Structure;
use crate::verdict::Verdict;

pub trait TorusSearch: Shortcuts + Structure {
    /// The frame of some split Cartan subalgebra.
    fn search(algebra: &Algebra<Self>, rng: &mut Random) -> Result<Analysis<Self>, Verdict>;

    /// The solution for a torus that is plainly split over a smaller field. `None` proves nothing.
    fn solve_in_subfield(
        _algebra: &Algebra<Self>,
        _cartan: Option<&Matrix<Self>>,
        _given: Option<&RootDatum>,
        _rng: &mut Random,
    ) -> Option<Solution<Self>> {
        None
    }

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

/// The centre lies in every Cartan subalgebra, so one that is plainly too large needs no further look.
pub fn check_centre<F: LinearAlgebra>(algebra: &Algebra<F>) -> Result<()> {
    let central = algebra.dimension() - algebra.acting_basis_vectors().len();
    ensure!(
        central <= limits::RANK,
        LimitExceeded,
        "the centre has dimension {central} or more, beyond the limit of {} on the rank",
        limits::RANK
    );
    Ok(())
}
