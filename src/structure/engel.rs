//! The descent through Engel subalgebras, in any characteristic.
//!
//! The Engel subalgebra of `x` is the generalised kernel of `ad x`. It is smaller than the algebra unless `ad x` is
//! nilpotent, and by Engel's theorem some `x` makes it smaller unless the algebra is nilpotent. A step costs d^3 log d.

use super::random_elements;
use crate::algebra::Algebra;
use crate::base::Random;
use crate::linalg::{LinearAlgebra, Subspace};

/// A central element is as good evidence that nothing is left to do as this many nilpotent ones.
const CENTRAL: usize = 8;

/// Passes to Engel subalgebras while random elements make them smaller. The descent ends after `trials` nilpotent
/// elements in a row, so the result is likely to be nilpotent.
pub fn engel_descent<F: LinearAlgebra>(
    algebra: &Algebra<F>,
    start: &Subspace<F>,
    trials: usize,
    rng: &mut Random,
) -> Subspace<F> {
    let mut current = start.clone();
    let mut failures = 0;
    while failures < trials {
        let element = random_elements(&current, 1, rng);
        let adjoint = current.restrict(&algebra.adjoint(element.entries()));
        if adjoint.is_zero() {
            failures += CENTRAL;
        } else if adjoint.is_nilpotent() {
            failures += 1;
        } else {
            current = current.with_coordinates(&adjoint.generalised_kernel());
            failures = 0;
        }
    }
    current
}
