//! The matrix product. It chooses among the field's kernel and two loops for small or sparse factors.

use std::borrow::Cow;

use super::Matrix;
use crate::base::{Buffer, monitor};
use crate::field::{Element, Field, all_zero};

/// Up to this many terms, setting up the kernel costs more than it saves.
const SMALL: usize = 768;

/// A nonzero entry.
struct Term<F: Field> {
    row: usize,
    col: usize,
    value: F::Elem,
}

/// Visits the nonzero entries with their places.
#[inline(always)]
fn for_each_nonzero<E: Element>(entries: &[E], mut visit: impl FnMut(usize, &E)) {
    // A run of this many zeros is passed over in one test.
    const RUN: usize = 32;
    let (runs, rest) = entries.as_chunks::<RUN>();
    let occupied = runs.iter().enumerate().filter(|(_, run)| !all_zero(&run[..]));
    for (index, run) in occupied.map(|(index, run)| (index, &run[..])).chain([(runs.len(), rest)]) {
        for (offset, value) in run.iter().enumerate() {
            if !value.is_zero() {
                visit(index * RUN + offset, value);
            }
        }
    }
}

impl<F: Field> Matrix<F> {
    #[inline(never)]
    pub fn times(&self, right: &Self) -> Self {
        assert_eq!(self.cols(), right.rows());
        if self.entries().is_empty() || right.cols() == 0 {
            return Self::zero(self.field(), self.rows(), right.cols());
        }
        let advantage = self.field().product_advantage();
        let is_small = self.entries().len() * right.cols() <= SMALL;
        if is_small || self.is_as_sparse_as(self.entries().len() / advantage) {
            return self.times_by_rows(right);
        }
        if self.rows() > 1 {
            let cost_of_term = 4 * advantage.max(right.cols().isqrt());
            if right.is_as_sparse_as(right.entries().len() / cost_of_term) {
                return self.times_sparse(right);
            }
        }
        self.times_by_kernel(right.entries(), right.cols(), None)
    }

    /// One row operation for each nonzero entry of `self`.
    #[inline(never)]
    pub(super) fn times_by_rows(&self, right: &Self) -> Self {
        let field = self.field();
        let mut product = Self::zero(field, self.rows(), right.cols());
        for (i, row) in self.each_row().enumerate() {
            let out = product.row_mut(i);
            for_each_nonzero(row, |k, factor| {
                if out.len() > 32 {
                    monitor::work(out.len() * field.cost());
                }
                field.add_scaled(out, factor, right.row(k));
            });
        }
        product
    }

    fn terms(&self) -> Buffer<Term<F>> {
        let cols = self.cols();
        let mut terms = Buffer::default();
        for_each_nonzero(self.entries(), |place, value| {
            terms.push(Term { row: place / cols, col: place % cols, value: value.clone() });
        });
        terms
    }

    /// One multiplication for each row of `self` and nonzero entry of `right`.
    pub(super) fn times_sparse(&self, right: &Self) -> Self {
        self.times_terms(&right.terms(), right.cols())
    }

    #[inline(never)]
    fn times_terms(&self, terms: &[Term<F>], cols: usize) -> Self {
        let field = self.field();
        let mut product = Self::zero(field, self.rows(), cols);
        for (i, row) in self.each_row().enumerate() {
            monitor::work(terms.len() * field.cost());
            let out = product.row_mut(i);
            for term in terms {
                field.add_product(&mut out[term.col], &row[term.row], &term.value);
            }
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
    matrix: Cow<'a, Matrix<F>>,
    form: Form<F>,
}

enum Form<F: Field> {
    Tiny,
    Sparse(Buffer<Term<F>>),
    Dense(F::Packed),
}

impl<'a, F: Field> RightFactor<'a, F> {
    pub fn new(matrix: &'a Matrix<F>) -> Self {
        Self::of(Cow::Borrowed(matrix))
    }

    pub fn owning(matrix: Matrix<F>) -> Self {
        Self::of(Cow::Owned(matrix))
    }

    pub fn matrix(&self) -> &Matrix<F> {
        &self.matrix
    }

    fn of(matrix: Cow<'a, Matrix<F>>) -> Self {
        let form = match matrix.entries().len() {
            ..=64 => Form::Tiny,
            size if matrix.is_as_sparse_as(size / 64) => Form::Sparse(matrix.terms()),
            _ => Form::Dense(matrix.field().pack(matrix.entries(), matrix.cols())),
        };
        Self { matrix, form }
    }

    /// `left * self`.
    pub fn after(&self, left: &Matrix<F>) -> Matrix<F> {
        let entries = self.matrix.entries();
        let cols = self.matrix.cols();
        assert_eq!(left.cols(), self.matrix.rows());
        match &self.form {
            Form::Dense(packed) => left.times_by_kernel(entries, cols, Some(packed)),
            // That costs less than reading the matrix again, which each step of a Krylov sequence would do.
            Form::Sparse(terms) if left.rows() * terms.len() <= entries.len() / 8 => left.times_terms(terms, cols),
            _ => left.times(&self.matrix),
        }
    }
}
