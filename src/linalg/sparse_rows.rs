//! Rows as lists of terms, and their span, for far more rows than a dense matrix could hold.
//!
//! The span is found in rounds. Each reduces the rows modulo the span so far, at a cost that follows their terms, and
//! drops those that lie in it. A few of the others go through the dense echelon form. So the memory is that of the
//! terms and of a square matrix, whatever elimination fills in.

use super::{LinearAlgebra, Matrix, Ragged, Subspace};
use crate::base::{Buffer, monitor};
use crate::field::{Element, Field, zeros};

/// A term is a column with a value. A row may have several terms in one column, and they add up.
pub struct SparseRows<F: Field> {
    field: F,
    cols: usize,
    count: usize,
    terms: Ragged<(usize, F::Elem)>,
}

impl<F: Field> SparseRows<F> {
    /// With no rows yet.
    pub fn new(field: &F, cols: usize) -> Self {
        Self { field: field.clone(), cols, count: 0, terms: Ragged::default() }
    }

    pub fn of(matrix: &Matrix<F>) -> Self {
        let mut rows = Self::new(matrix.field(), matrix.cols());
        for row in matrix.each_row() {
            monitor::work(row.len());
            rows.push(&mut (0..row.len()).filter(|&j| !row[j].is_zero()).map(|j| (j, row[j].clone())));
        }
        rows
    }

    pub fn identity(field: &F, n: usize) -> Self {
        let mut rows = Self::new(field, n);
        (0..n).for_each(|j| rows.push(&mut [(j, field.one())].into_iter()));
        rows
    }

    pub fn push(&mut self, terms: &mut dyn Iterator<Item = (usize, F::Elem)>) {
        self.terms.push_row(terms);
        self.count += 1;
    }

    pub fn append(&mut self, other: &Self) {
        other.each_row().for_each(|row| self.push(&mut row.iter().cloned()));
    }

    #[inline]
    pub fn row(&self, i: usize) -> &[(usize, F::Elem)] {
        self.terms.row(i)
    }

    pub fn each_row(&self) -> impl Iterator<Item = &[(usize, F::Elem)]> {
        (0..self.count).map(|i| self.row(i))
    }
}

impl<F: LinearAlgebra> SparseRows<F> {
    /// In reduced echelon form.
    #[inline(never)]
    pub fn row_space(&self) -> Subspace<F> {
        let mut is_used = vec![false; self.cols];
        self.each_row().flatten().for_each(|&(j, _)| is_used[j] = true);
        let used: Vec<usize> = (0..self.cols).filter(|&j| is_used[j]).collect();

        // The span is kept on the columns that are used.
        let mut span = Subspace::zero(&self.field, used.len());
        let mut pending: Buffer<usize> = (0..self.count).collect();
        while !pending.is_empty() && span.dimension() < used.len() {
            let equations = Self::of(&span.annihilator().basis().transposed());
            let mut on_all_columns = Self::new(&self.field, equations.cols);
            let mut rows = equations.each_row();
            for &is_used in &is_used {
                let row = if is_used { rows.next().unwrap_or_default() } else { &[] };
                on_all_columns.push(&mut row.iter().cloned());
            }
            let new = self.sift(&mut pending, &on_all_columns, span.dimension() > 0).row_space();
            let new = new.spread(&span.free_columns(), used.len());
            span = span.merged(&new);
        }
        span.spread(&used, self.cols)
    }

    /// Some nonzero products of pending rows with the `equations`. Those rows stop being pending, and so do the rows
    /// whose product is zero. The first product with each leading column is taken, since those are independent. With
    /// `wants_more`, so are about as many others, which are evenly spaced.
    #[inline(never)]
    fn sift(&self, pending: &mut Buffer<usize>, equations: &Self, wants_more: bool) -> Matrix<F> {
        let (field, width) = (&self.field, equations.cols);
        let spacing = pending.len().div_ceil(width);
        let mut taken = Matrix::zero(field, 0, width);
        let mut is_leading = vec![false; width];
        let mut left = Buffer::default();
        let (mut product, mut touched) = (zeros::<F::Elem>(width), Buffer::default());
        for (place, &i) in pending.iter().enumerate() {
            for (j, factor) in self.row(i) {
                monitor::work(10 + 2 * equations.row(*j).len() * field.cost());
                for (column, value) in equations.row(*j) {
                    field.add_product(&mut product[*column], factor, value);
                    touched.push(*column);
                }
            }
            if let Some(&leading) = touched.iter().filter(|&&column| !product[column].is_zero()).min() {
                if !is_leading[leading] || wants_more && place % spacing == 0 {
                    is_leading[leading] = true;
                    taken.push_row(&product);
                } else {
                    left.push(i);
                }
            }
            touched.iter().for_each(|&column| product[column] = F::Elem::default());
            touched.clear();
        }
        *pending = left;
        taken
    }
}
