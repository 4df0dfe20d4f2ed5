//! Matrices, subspaces and eigenspaces. Vectors are rows, and a matrix acts on them from the right.

mod echelon;
pub mod eigen;
pub mod extension;
mod fitting;
mod flat;
pub mod lattice;
pub mod lifting;
mod matrix;
pub mod multivariate;
mod product;
mod ragged;
mod sparse_rows;
mod subspace;
#[cfg(test)]
pub mod tests;

pub use eigen::{Eigenspaces, Obstruction};
pub use matrix::Matrix;
pub use product::RightFactor;
pub use ragged::Ragged;
pub use sparse_rows::SparseRows;
pub use subspace::Subspace;

use crate::base::Random;
use crate::field::{Field, Finite, NumberField, Rationals};
use lifting::Choice;

/// The problems whose best method depends on the kind of field.
pub trait LinearAlgebra: Field {
    /// The span of the rows, in reduced echelon form.
    fn row_space(matrix: &Matrix<Self>) -> Subspace<Self>;
    /// The eigenspaces of a square matrix that is not diagonal, or why they do not fill the space.
    fn diagonalise(matrix: &Matrix<Self>, rng: &mut Random) -> Result<Eigenspaces<Self>, Obstruction>;
    /// In characteristic 0, [`lifting::chosen_lines`]. `None` proves nothing.
    fn chosen_eigenlines(_: &Matrix<Self>, _kernel: &Matrix<Self>, _: Choice, _: &mut Random) -> Option<Matrix<Self>> {
        None
    }
}

impl<F: Finite> LinearAlgebra for F {
    fn row_space(matrix: &Matrix<Self>) -> Subspace<Self> {
        let cutoff = if size_of::<F::Elem>() == 1 { 16 } else { 8 };
        echelon::by_blocks(matrix, cutoff)
    }

    fn diagonalise(matrix: &Matrix<Self>, rng: &mut Random) -> Result<Eigenspaces<Self>, Obstruction> {
        eigen::by_krylov(matrix, rng)
    }
}

impl LinearAlgebra for Rationals {
    fn row_space(matrix: &Matrix<Self>) -> Subspace<Self> {
        lifting::row_space(matrix)
    }

    fn diagonalise(matrix: &Matrix<Self>, rng: &mut Random) -> Result<Eigenspaces<Self>, Obstruction> {
        lifting::eigenspaces(matrix, rng)
    }

    fn chosen_eigenlines(
        matrix: &Matrix<Self>,
        kernel: &Matrix<Self>,
        choose: Choice,
        rng: &mut Random,
    ) -> Option<Matrix<Self>> {
        lifting::chosen_lines(matrix, kernel, choose, rng)
    }
}

impl LinearAlgebra for NumberField {
    fn row_space(matrix: &Matrix<Self>) -> Subspace<Self> {
        lifting::row_space(matrix)
    }

    fn diagonalise(matrix: &Matrix<Self>, rng: &mut Random) -> Result<Eigenspaces<Self>, Obstruction> {
        lifting::algebraic_eigenspaces(matrix, rng)
    }

    fn chosen_eigenlines(
        matrix: &Matrix<Self>,
        kernel: &Matrix<Self>,
        choose: Choice,
        rng: &mut Random,
    ) -> Option<Matrix<Self>> {
        lifting::chosen_lines(matrix, kernel, choose, rng)
    }
}
