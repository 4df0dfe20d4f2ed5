//! Vectors over a field of degree `n` over Q, as rational vectors that are `n` times as long.

use super::Matrix;
use crate::field::rational::common_denominator;
use crate::field::{Global, Rational, Rationals};

impl<F: Global> Matrix<F> {
    /// Each entry is replaced by its `n` coefficients.
    pub fn flattened(&self) -> Matrix<Rationals> {
        let (field, n) = (self.field(), self.field().degree());
        let mut flat = Matrix::zero(field.rationals(), self.rows(), self.cols() * n);
        for (entry, out) in self.entries().iter().zip(flat.entries_mut().chunks_exact_mut(n)) {
            let coefficients = F::coefficients(entry);
            out[..coefficients.len()].clone_from_slice(&coefficients);
        }
        flat
    }

    /// The matrix whose entries have this many coefficients in `flat`, and no others.
    pub fn of_coefficients(field: &F, flat: &Matrix<Rationals>, count: usize) -> Self {
        let entries = flat.entries().chunks_exact(count).map(F::with_coefficients).collect();
        Self::new(field, flat.rows(), flat.cols() / count, entries)
    }

    /// The inverse of [`Matrix::flattened`].
    pub fn unflattened(field: &F, flat: &Matrix<Rationals>) -> Self {
        Self::of_coefficients(field, flat, field.degree())
    }

    /// Each row `v` is replaced by `v, x v, ..., x^(n-1) v`, flattened. Over Q these span what the rows span over the
    /// field, and for a square matrix they are the matrix of the same map.
    pub fn restricted_to_q(&self) -> Matrix<Rationals> {
        let (field, x) = (self.field(), self.field().generator());
        let multiples = |row: &[F::Elem]| {
            std::iter::successors(Some(row.to_vec()), |row| Some(field.scaled(row, &x))).take(field.degree())
        };
        Self::from_rows(field, self.cols(), self.each_row().flat_map(multiples)).flattened()
    }

    pub fn is_rational(&self) -> bool {
        self.field().degree() == 1 || self.entries().iter().all(F::is_rational)
    }

    /// The same matrix over Q, if it is rational.
    pub fn over_q(&self) -> Option<Matrix<Rationals>> {
        self.is_rational().then(|| self.mapped(self.field().rationals(), |x| F::coefficients(x)[0].clone()))
    }

    /// The least positive integer that makes all coefficients integers.
    pub fn denominator(&self) -> Rational {
        common_denominator(self.flattened().entries().iter())
    }
}
