//! The space in which an algebra is generated: all matrices of one size, or another algebra.

use super::Algebra;
use crate::field::Field;
use crate::linalg::{LinearAlgebra, Matrix};

#[derive(Clone)]
pub enum Ambient<F: Field> {
    /// A vector holds the rows of a square matrix of this size.
    Matrices(usize),
    Algebra(Algebra<F>),
}

pub fn square<F: Field>(field: &F, entries: &[F::Elem], size: usize) -> Matrix<F> {
    Matrix::from_row(field, entries).reshaped(size, size)
}

/// The square matrices that are the rows of `matrices`, side by side.
pub fn side_by_side<F: Field>(matrices: &Matrix<F>, size: usize) -> Matrix<F> {
    let count = matrices.rows();
    let pieces = (0..size * count).map(|piece| &matrices.row(piece % count)[piece / count * size..][..size]);
    Matrix::from_rows(matrices.field(), size, pieces).reshaped(size, count * size)
}

impl<F: LinearAlgebra> Ambient<F> {
    /// Row for row.
    #[inline(never)]
    pub fn brackets(&self, left: &Matrix<F>, right: &Matrix<F>) -> Matrix<F> {
        let field = left.field();
        let size = match self {
            Self::Algebra(algebra) => return algebra.brackets(left, right),
            Self::Matrices(size) => *size,
        };
        let mut brackets = Matrix::zero(field, left.rows(), left.cols());
        for (i, (x, y)) in left.each_row().zip(right.each_row()).enumerate() {
            let bracket = square(field, x, size).commutator(&square(field, y, size));
            brackets.row_mut(i).clone_from_slice(bracket.entries());
        }
        brackets
    }

    pub fn mapped<G: LinearAlgebra>(&self, field: &G, image: &mut impl FnMut(&F::Elem) -> G::Elem) -> Ambient<G> {
        match self {
            Self::Matrices(size) => Ambient::Matrices(*size),
            Self::Algebra(algebra) => Ambient::Algebra(algebra.without_inclusion().mapped_by(field, image)),
        }
    }
}
