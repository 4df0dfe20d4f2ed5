//! Matrices, subspaces and eigenspaces. Vectors are rows, and a matrix acts on them from the right.

mod echelon;
pub mod eigen;
mod fitting;
pub mod lattice;
pub mod lifting;
pub mod lll;
mod matrix;
mod product;
mod ragged;
mod subspace;
#[cfg(test)]
pub mod tests;

pub use eigen::{Eigenspaces, Obstruction};
pub use matrix::Matrix;
pub use product::RightFactor;
pub use ragged::Ragged;
pub use subspace::Subspace;

use crate::base::Random;
use crate::field::{Code, Field, Gf, Rationals};

/// The two problems whose best method depends on the kind of field.
pub trait LinearAlgebra: Field {
    /// The span of the rows, in reduced echelon form.
    fn row_space(matrix: &Matrix<Self>) -> Subspace<Self>;
    /// The eigenspaces of a square matrix that is not diagonal, or why they do not fill the space.
    fn diagonalise(matrix: &Matrix<Self>, rng: &mut Random) -> Result<Eigenspaces<Self>, Obstruction>;
}

impl<T: Code> LinearAlgebra for Gf<T> {
    fn row_space(matrix: &Matrix<Self>) -> Subspace<Self> {
        let cutoff = if T::IS_BYTE { 16 } else { 8 };
        echelon::by_blocks(matrix, cutoff)
    }

    fn diagonalise(matrix: &Matrix<Self>, rng: &mut Random) -> Result<Eigenspaces<Self>, Obstruction> {
        eigen::by_krylov(matrix, rng)
    }
}

impl LinearAlgebra for Rationals {
    fn row_space(matrix: &Matrix<Self>) -> Subspace<Self> {
        let is_thin = matrix.rows().min(matrix.cols()) <= 3;
        if is_thin || matrix.is_as_sparse_as(2 * matrix.rows()) {
            echelon::by_rows(matrix)
        } else {
            lifting::row_space(matrix)
        }
    }

    fn diagonalise(matrix: &Matrix<Self>, rng: &mut Random) -> Result<Eigenspaces<Self>, Obstruction> {
        lifting::eigenspaces(matrix, rng)
    }
}
