//! The linear maps between two modules that commute with the operators, in any characteristic.

use super::equations::{Dependence, WordEquations};
use super::words::Presentation;
use crate::base::Random;
use crate::linalg::{LinearAlgebra, Matrix, Subspace};

/// Those that send each seed of the source into the span of the rows that are `allowed` for it. Neither module is
/// zero, and `targets` are the operators on the second. Each row of the answer holds the rows of one matrix.
pub fn homomorphisms<F: LinearAlgebra>(
    source: &Presentation<F>,
    targets: &[Matrix<F>],
    allowed: Vec<Matrix<F>>,
    rng: &mut Random,
) -> Subspace<F> {
    let k = allowed[0].cols();
    let in_one_row = |rows: Matrix<F>| {
        let length = rows.entries().len();
        rows.reshaped(1, length)
    };
    let values: Vec<Matrix<F>> = allowed.into_iter().map(in_one_row).collect();
    let (mut on_seeds, mut unknowns) = (Vec::new(), 0);
    for rows in &values {
        on_seeds.push(Dependence { first_unknown: unknowns, rows });
        unknowns += rows.cols() / k;
    }
    let offsets = targets.iter().map(|_| Vec::new()).collect();
    let solutions = WordEquations { source, targets, target_dimension: k, unknowns, on_seeds, offsets }.solve(rng);
    source.to_words.times(&solutions.on_words).transposed_in_runs(k).row_space()
}
