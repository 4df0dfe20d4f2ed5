//! A randomised test of the Jacobi identity that names a witness. Each trial costs three adjoints.
//!
//! The Jacobi expression `J(x, y, z)` is trilinear and alternating. If it is not zero, then with coordinates drawn
//! from a set of size `s`, the map `J(x, y, .)` vanishes with probability at most `1 - (1 - 1/s^2)(1 - 1/s)`.

use super::Algebra;
use crate::base::{Random, Result, monitor, refuse};
use crate::field::all_zero;
use crate::linalg::{Linear, Matrix};

/// Each of the two random choices misses a fault with probability below `2^-SURE`.
const SURE: f64 = 41.0;

impl<F: Linear> Algebra<F> {
    /// A table that is no Lie algebra passes with probability below 2^-40.
    pub fn check_jacobi(&self, rng: &mut Random) -> Result<()> {
        monitor::stage(c"checking the Jacobi identity");
        let (field, d, chance) = (&self.field, self.dimension, (-self.field.random_bits()).exp2());
        let trials = (SURE / -(chance + chance * chance * (1.0 - chance)).log2()).ceil() as usize;
        let probes = Matrix::random(field, (SURE / field.random_bits()).ceil() as usize, d, rng);
        let (xs, ys) = (Matrix::random(field, trials, d, rng), Matrix::random(field, trials, d, rng));
        let pairs = self.adjoints(&xs).zip(self.adjoints(&ys));
        for (trial, ((x, y), bracket)) in pairs.zip(self.adjoints(&self.brackets(&xs, &ys))).enumerate() {
            let twice = probes.times(&y).times(&x).minus(&probes.times(&x).times(&y));
            if twice != probes.times(&bracket) {
                let k = self.failing_index(xs.row(trial), ys.row(trial));
                let unit = |i: usize| Matrix::unit_rows(field, d, [i].into_iter());
                let j = self.failing_index(xs.row(trial), unit(k).entries());
                let mut witness = [self.failing_index(unit(j).entries(), unit(k).entries()), j, k];
                witness.sort_unstable();
                let [i, j, k] = witness;
                return refuse!(NotLieAlgebra, "the Jacobi identity fails for the basis vectors b_{i}, b_{j}, b_{k}");
            }
        }
        Ok(())
    }

    /// An `i` with `J(x, y, b_i) != 0`, given that there is one.
    fn failing_index(&self, x: &[F::Elem], y: &[F::Elem]) -> usize {
        let left = self.adjoint(x);
        let defect = self.adjoint(y).commutator(&left).minus(&self.adjoint(&left.applied_to(y)));
        defect.each_row().position(|row| !all_zero(row)).expect("the identity fails for this pair")
    }
}
