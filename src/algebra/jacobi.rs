//! A randomised test of the Jacobi identity that names a witness. Each trial costs six brackets.
//!
//! The Jacobi expression `J(x, y, z)` is trilinear and alternating. If it is not zero, the `x`, then the `y` and then
//! the `z` that make it vanish have codimension at least 3, 2 and 1. So with coordinates drawn from a set of size
//! `s`, a trial exposes it with probability at least `(1 - 1/s^3)(1 - 1/s^2)(1 - 1/s)`.

use super::Algebra;
use crate::base::{Random, Result, monitor, refuse};
use crate::field::leading;
use crate::linalg::{LinearAlgebra, Matrix};

/// A fault is missed with probability below `2^-SURE`.
const SURE: f64 = 40.5;

impl<F: LinearAlgebra> Algebra<F> {
    pub fn check_jacobi(&self, rng: &mut Random) -> Result<()> {
        monitor::stage(c"checking the Jacobi identity");
        let (field, d, chance) = (&self.field, self.dimension, (-self.field.random_bits()).exp2());
        let missed = chance + (1.0 - chance) * chance.powi(2) * (1.0 + chance * (1.0 - chance.powi(2)));
        let trials = (SURE / -missed.log2()).ceil() as usize;
        let [x, y, z] = [0; 3].map(|_| Matrix::random(field, trials, d, rng));
        let term = |x, y, z| self.brackets(x, &self.brackets(y, z));
        let defects = term(&x, &y, &z).minus(&term(&y, &x, &z)).minus(&term(&z, &y, &x));
        let Some(place) = leading(defects.entries()) else { return Ok(()) };

        // By linearity, each vector in turn can be replaced by a basis vector.
        let (mut triple, mut witness) = ([x, y, z].map(|vectors| vectors.select_rows([place / d])), [0; 3]);
        for index in &mut witness {
            *index = self.failing_index(&triple[0], &triple[1], place % d);
            triple[2] = Matrix::unit_rows(field, d, [*index].into_iter());
            triple.rotate_right(1);
        }
        witness.sort_unstable();
        let [i, j, k] = witness;
        refuse!(NotLieAlgebra, "the Jacobi identity fails for the basis vectors b_{i}, b_{j}, b_{k}")
    }

    /// An `i` such that `J(x, y, b_i)` is not zero at the given coordinate, given that there is one.
    fn failing_index(&self, x: &Matrix<F>, y: &Matrix<F>, coordinate: usize) -> usize {
        let column = |adjoint: &Matrix<F>| adjoint.select_cols(&[coordinate]);
        let (left, right) = (self.adjoint(x.entries()), self.adjoint(y.entries()));
        let twice = right.times(&column(&left)).minus(&left.times(&column(&right)));
        let defect = twice.minus(&column(&self.adjoint(y.times(&left).entries())));
        leading(defect.entries()).expect("the identity fails for this pair")
    }
}
