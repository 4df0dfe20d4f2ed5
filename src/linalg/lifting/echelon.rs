//! The reduced echelon form over Q and number fields.

use super::{Lifts, Modular, Residual, solve};
use crate::field::places::Place;
use crate::linalg::{Matrix, Subspace, echelon};

/// Rows with integer coefficients.
struct Span<F: Lifts>(Matrix<F>);

impl<F: Lifts> Modular<F> for Span<F> {
    type Answer = Subspace<F>;

    fn is_rational(&self) -> bool {
        self.0.is_rational()
    }

    fn solve_at<P: Place>(&mut self, place: &P) -> Option<Residual<P::Field>> {
        let echelon = self.0.at(place)?.row_space();
        if echelon.dimension() == self.0.cols() {
            // The whole space needs no lifting.
            return Some(Residual { rows: Matrix::zero(place.field(), 0, 0), shape: vec![usize::MAX] });
        }
        Some(Residual::of(echelon))
    }

    /// A guess is right if it contains the rows, since its dimension, a rank at a place, is at most theirs.
    fn accept(&mut self, guess: Residual<F>) -> Option<Subspace<F>> {
        if guess.shape == [usize::MAX] {
            return Some(Subspace::whole(self.0.field(), self.0.cols()));
        }
        Some(guess.into_subspace()).filter(|span| span.contains(&self.0))
    }
}

pub fn row_space<F: Lifts>(matrix: &Matrix<F>) -> Subspace<F> {
    // Fractions have little room to grow here, unless each inverse brings in a norm of high degree.
    let is_thin = matrix.rows().min(matrix.cols()) <= if matrix.field().degree() <= 2 { 3 } else { 1 };
    if is_thin || matrix.is_as_sparse_as(2 * matrix.rows()) {
        return echelon::by_rows(matrix);
    }
    solve(matrix.field(), Span(matrix.clone().tidied()))
}
