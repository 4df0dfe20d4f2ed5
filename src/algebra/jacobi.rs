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
    /// As [`Self::check_jacobi`], with random choices that no caller can foresee.
    pub fn certify_jacobi(&self) -> Result<()> {
        self.check_jacobi(&mut Random::unpredictable()?)
    }

    pub fn check_jacobi(&self, rng: &mut Random) -> Result<()> {
        // Its brackets are those of matrices, or of an algebra that has passed this test.
        if self.embedded().is_some() {
            return Ok(());
        }
        monitor::interlude(c"checking the Jacobi identity", || self.check_table(rng))
    }

    #[inline(never)]
    fn check_table(&self, rng: &mut Random) -> Result<()> {
        let field = &self.field;
        let d = self.dimension;

        // 1. With `chance` for 1/s, one trial misses a fault with probability at most `missed`.
        let chance = (-field.random_bits()).exp2();
        let missed = chance + (1.0 - chance) * chance.powi(2) * (1.0 + chance * (1.0 - chance.powi(2)));
        let trials = (SURE / -missed.log2()).ceil() as usize;

        // 2. J(x, y, z) = [x, [y, z]] - [y, [x, z]] - [z, [y, x]], with a row for each trial.
        let x = Matrix::random(field, trials, d, rng);
        let y = Matrix::random(field, trials, d, rng);
        let z = Matrix::random(field, trials, d, rng);
        let term = |x, y, z| self.brackets(x, &self.brackets(y, z));
        let defects = term(&x, &y, &z).minus(&term(&y, &x, &z)).minus(&term(&z, &y, &x));
        let Some(place) = leading(defects.entries()) else { return Ok(()) };
        let trial = place / d;
        let coordinate = place % d;

        // 3. By linearity, each vector in turn can be replaced by a basis vector. J is the same for each rotation.
        let x = x.select_rows([trial]);
        let y = y.select_rows([trial]);
        let basis_vector = |index: usize| Matrix::unit_rows(field, d, [index].into_iter());
        let for_z = self.failing_index(&x, &y, coordinate);
        let for_y = self.failing_index(&basis_vector(for_z), &x, coordinate);
        let for_x = self.failing_index(&basis_vector(for_y), &basis_vector(for_z), coordinate);
        let mut witness = [for_x, for_y, for_z];
        witness.sort_unstable();
        let [i, j, k] = witness;
        refuse!(NotLieAlgebra, "the Jacobi identity fails for the basis vectors b_{i}, b_{j}, b_{k}")
    }

    /// An `i` such that `J(x, y, b_i)` is not zero at the given coordinate, given that there is one.
    fn failing_index(&self, x: &Matrix<F>, y: &Matrix<F>, coordinate: usize) -> usize {
        let column = |adjoint: &Matrix<F>| adjoint.select_cols(&[coordinate]);
        let ad_x = self.adjoint(x.entries());
        let ad_y = self.adjoint(y.entries());
        let bracket = y.times(&ad_x);
        let ad_bracket = self.adjoint(bracket.entries());
        // Row i is that coordinate of [x, [y, b_i]] - [y, [x, b_i]] - [[x, y], b_i].
        let commutator = ad_y.times(&column(&ad_x)).minus(&ad_x.times(&column(&ad_y)));
        let defect = commutator.minus(&column(&ad_bracket));
        leading(defect.entries()).expect("the identity fails for this pair")
    }
}
