//! The linear maps between two modules that commute with the operators, in any characteristic.

use super::equations::WordEquations;
use super::words::Presentation;
use crate::base::Random;
use crate::linalg::{LinearAlgebra, Matrix, Subspace};

/// Those whose values on the seeds, one after another, are a combination of the rows that are `allowed`. Neither
/// module is zero, and `targets` are the operators on the second. Each row of the answer holds the rows of one matrix.
pub fn homomorphisms<F: LinearAlgebra>(
    source: &Presentation<F>,
    targets: &[Matrix<F>],
    allowed: &Matrix<F>,
    rng: &mut Random,
) -> Subspace<F> {
    let k = allowed.cols() / source.basis.seeds.len();
    let on_seeds = allowed.transposed_in_runs(k);
    let offsets = targets.iter().map(|_| Vec::new()).collect();
    let solutions = WordEquations { source, targets, target_dimension: k, on_seeds, offsets }.solve(rng);
    source.to_words.times(&solutions.on_words).transposed_in_runs(k).row_space()
}
