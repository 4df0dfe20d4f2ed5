//! The matrix product. It chooses among the field's kernel and two loops for small or sparse factors.

use super::Matrix;
use crate::base::{Buffer, monitor};
use crate::field::{Element, Field, all_zero};

/// Up to this many terms, setting up the kernel costs more than it saves.
const SMALL: usize = 768;

/// The row, column and value of a nonzero entry.
type Term<F> = (usize, usize, <F as Field>::Elem);

impl<F: Field> Matrix<F> {
    pub fn times(&self, right: &Self) -> Self {
        assert_eq!(self.cols(), right.rows());
        if self.entries().is_empty() || right.cols() == 0 {
            return Self::zero(self.field(), self.rows(), right.cols());
        }
        let advantage = self.field().product_advantage();
        if self.entries().len() * right.cols() <= SMALL || self.is_as_sparse_as(self.entries().len() / advantage) {
            self.times_by_rows(right)
        } else if self.rows() > 1
            && right.is_as_sparse_as(right.entries().len() / (4 * advantage.max(right.cols().isqrt())))
        {
            self.times_sparse(right)
        } else {
            self.times_by_kernel(right.entries(), right.cols(), None)
        }
    }

    /// One row operation for each nonzero entry of `self`.
    pub(super) fn times_by_rows(&self, right: &Self) -> Self {
        let (field, mut product) = (self.field(), Self::zero(self.field(), self.rows(), right.cols()));
        for (i, row) in self.each_row().enumerate() {
            let out = product.row_mut(i);
            for (factor, source) in row.iter().zip(right.each_row()).filter(|(factor, _)| !factor.is_zero()) {
                if source.len() > 32 {
                    monitor::work(source.len() * field.cost());
                }
                field.add_scaled(out, factor, source);
            }
        }
        product
    }

    fn terms(&self) -> Buffer<Term<F>> {
        let (mut terms, cols) = (Buffer::default(), self.cols());
        for (chunk, start) in self.entries().chunks(64).zip((0..).step_by(64)).filter(|(chunk, _)| !all_zero(chunk)) {
            let nonzero = chunk.iter().zip(start..).filter(|(x, _)| !x.is_zero());
            nonzero.for_each(|(x, place)| terms.push((place / cols, place % cols, x.clone())));
        }
        terms
    }

    /// One multiplication for each row of `self` and nonzero entry of `right`.
    pub(super) fn times_sparse(&self, right: &Self) -> Self {
        self.times_terms(&right.terms(), right.cols())
    }

    fn times_terms(&self, terms: &[Term<F>], cols: usize) -> Self {
        let (field, mut product) = (self.field(), Self::zero(self.field(), self.rows(), cols));
        for (i, row) in self.each_row().enumerate() {
            monitor::work(terms.len() * field.cost());
            let out = product.row_mut(i);
            terms.iter().for_each(|(k, j, x)| field.add_product(&mut out[*j], &row[*k], x));
        }
        product
    }

    /// The product with the row-major matrix `right`, of which `packed` may be the packed form.
    pub fn times_by_kernel(&self, right: &[F::Elem], cols: usize, packed: Option<&F::Packed>) -> Self {
        assert_eq!(self.cols() * cols, right.len());
        let mut product = Self::zero(self.field(), self.rows(), cols);
        if self.rows() > 0 && !right.is_empty() {
            self.field().multiply(self.entries(), right, cols, packed, product.entries_mut());
        }
        product
    }

    /// `vector * self`.
    pub fn applied_to(&self, vector: &[F::Elem]) -> Vec<F::Elem> {
        Self::from_row(self.field(), vector).times(self).entries().to_vec()
    }

    pub fn commutator(&self, other: &Self) -> Self {
        self.times(other).minus(&other.times(self))
    }
}

/// A right-hand factor of many products, prepared once.
pub struct RightFactor<'a, F: Field> {
    matrix: &'a Matrix<F>,
    form: Form<F>,
}

enum Form<F: Field> {
    Tiny,
    Sparse(Buffer<Term<F>>),
    Dense(F::Packed),
}

impl<'a, F: Field> RightFactor<'a, F> {
    pub fn new(matrix: &'a Matrix<F>) -> Self {
        let form = match matrix.entries().len() {
            ..=64 => Form::Tiny,
            size if matrix.is_as_sparse_as(size / 64) => Form::Sparse(matrix.terms()),
            _ => Form::Dense(matrix.field().pack(matrix.entries(), matrix.cols())),
        };
        Self { matrix, form }
    }

    /// `left * self`.
    pub fn after(&self, left: &Matrix<F>) -> Matrix<F> {
        let (entries, cols) = (self.matrix.entries(), self.matrix.cols());
        assert_eq!(left.cols(), self.matrix.rows());
        match &self.form {
            Form::Dense(packed) => left.times_by_kernel(entries, cols, Some(packed)),
            // That costs less than reading the matrix again, which each step of a Krylov sequence would do.
            Form::Sparse(terms) if left.rows() * terms.len() <= entries.len() / 32 => left.times_terms(terms, cols),
            _ => left.times(self.matrix),
        }
    }
}
