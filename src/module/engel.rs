//! The descent through Engel subalgebras, in any characteristic.
//!
//! The Engel subalgebra of `x` is the generalised kernel of `ad x`. It is smaller than the algebra unless `ad x` is
//! nilpotent, and by Engel's theorem some `x` makes it smaller unless the algebra is nilpotent. If `x` lies in an ideal,
//! so does the image of `ad x`, and the Engel subalgebra still maps onto the quotient. A step costs d^3 log d.

use crate::base::Random;
use crate::linalg::{LinearAlgebra, Matrix, Subspace};

/// An operator that is zero is as good evidence that nothing is left to do as this many nilpotent ones.
const CENTRAL: usize = 8;

pub struct EngelDescent<'a, F: LinearAlgebra> {
    /// The operator of a vector. Those of a subspace that is descended from must keep it.
    pub adjoint: &'a dyn Fn(&[F::Elem]) -> Matrix<F>,
    /// The descent ends after this many nilpotent operators in a row,
    pub trials: usize,
    /// or at this dimension.
    pub least: usize,
}

impl<F: LinearAlgebra> EngelDescent<'_, F> {
    /// Passes to Engel subalgebras while random elements make them smaller. The result is likely to be nilpotent.
    pub fn within(&self, subalgebra: &Subspace<F>, rng: &mut Random) -> Subspace<F> {
        self.along(subalgebra.clone(), &mut |_| (), rng)
    }

    /// The same with elements of an ideal. It returns the subalgebra, and its intersection with the ideal.
    pub fn modulo(&self, subalgebra: &Subspace<F>, ideal: &Subspace<F>, rng: &mut Random) -> [Subspace<F>; 2] {
        let mut above = subalgebra.clone();
        let mut follow = |adjoint: &Matrix<F>| {
            above = above.with_coordinates(&above.restrict(adjoint).generalised_kernel());
        };
        let below = self.along(ideal.clone(), &mut follow, rng);
        [above, below]
    }

    /// `follow` sees the operator of each step.
    #[inline(never)]
    fn along(&self, mut current: Subspace<F>, follow: &mut dyn FnMut(&Matrix<F>), rng: &mut Random) -> Subspace<F> {
        let mut failures = 0;
        while failures < self.trials && current.dimension() > self.least {
            let adjoint = (self.adjoint)(current.random_elements(1, rng).entries());
            let restricted = current.restrict(&adjoint);
            if restricted.is_zero() {
                failures += CENTRAL;
            } else if restricted.is_nilpotent() {
                failures += 1;
            } else {
                current = current.with_coordinates(&restricted.generalised_kernel());
                follow(&adjoint);
                failures = 0;
            }
        }
        current
    }
}
