//! A dense row-major matrix, and the operations that only move or add entries.
//!
//! An operation on a whole matrix is never inlined: its callers are many, and each is compiled for every field.

use std::ops::{Index, IndexMut, Range};

use crate::base::{Apart, Buffer, Random, monitor};
use crate::field::{Element, Field, all_zero};

#[derive(Debug)]
pub struct Matrix<F: Field>(Apart<Parts<F>>);

#[derive(Clone, Debug)]
struct Parts<F: Field> {
    field: F,
    rows: usize,
    cols: usize,
    entries: Buffer<F::Elem>,
}

impl<F: Field> Matrix<F> {
    #[inline(never)]
    pub fn new(field: &F, rows: usize, cols: usize, entries: Buffer<F::Elem>) -> Self {
        assert_eq!(entries.len(), rows * cols);
        Self(Apart::new(Parts { field: field.clone(), rows, cols, entries }))
    }

    #[inline(never)]
    pub fn zero(field: &F, rows: usize, cols: usize) -> Self {
        Self::new(field, rows, cols, Buffer::filled(rows * cols, F::Elem::default()))
    }

    #[inline(never)]
    pub fn identity(field: &F, n: usize) -> Self {
        Self::unit_rows(field, n, 0..n)
    }

    /// The given rows of the identity matrix.
    pub fn unit_rows(field: &F, cols: usize, positions: impl ExactSizeIterator<Item = usize>) -> Self {
        let mut matrix = Self::zero(field, positions.len(), cols);
        for (i, j) in positions.enumerate() {
            matrix[(i, j)] = field.one();
        }
        matrix
    }

    pub fn from_fn(field: &F, rows: usize, cols: usize, mut entry: impl FnMut(usize, usize) -> F::Elem) -> Self {
        Self::from_any_fn(field, rows, cols, &mut entry)
    }

    #[inline(never)]
    fn from_any_fn(field: &F, rows: usize, cols: usize, entry: &mut dyn FnMut(usize, usize) -> F::Elem) -> Self {
        let mut entries = Buffer::with_capacity(rows * cols);
        for i in 0..rows {
            monitor::work(cols * field.cost());
            entries.extend((0..cols).map(|j| entry(i, j)));
        }
        Self::new(field, rows, cols, entries)
    }

    pub fn from_rows<R: AsRef<[F::Elem]>>(field: &F, cols: usize, rows: impl IntoIterator<Item = R>) -> Self {
        let rows = rows.into_iter();
        let (least_rows, _) = rows.size_hint();
        let mut matrix = Self::new(field, 0, cols, Buffer::with_capacity(least_rows * cols));
        for row in rows {
            matrix.push_row(row.as_ref());
        }
        matrix
    }

    #[inline(never)]
    pub fn from_row(field: &F, row: &[F::Elem]) -> Self {
        Self::new(field, 1, row.len(), row.into())
    }

    pub fn random(field: &F, rows: usize, cols: usize, rng: &mut Random) -> Self {
        Self::from_fn(field, rows, cols, |_, _| field.random(rng))
    }

    pub fn field(&self) -> &F {
        &self.0.field
    }

    pub fn rows(&self) -> usize {
        self.0.rows
    }

    pub fn cols(&self) -> usize {
        self.0.cols
    }

    pub fn entries(&self) -> &[F::Elem] {
        &self.0.entries
    }

    pub fn entries_mut(&mut self) -> &mut [F::Elem] {
        &mut self.0.entries
    }

    #[inline]
    pub fn row(&self, i: usize) -> &[F::Elem] {
        &self.0.entries[i * self.0.cols..(i + 1) * self.0.cols]
    }

    #[inline]
    pub fn row_mut(&mut self, i: usize) -> &mut [F::Elem] {
        let cols = self.0.cols;
        &mut self.0.entries[i * cols..(i + 1) * cols]
    }

    pub fn each_row(&self) -> impl ExactSizeIterator<Item = &[F::Elem]> + Clone {
        (0..self.0.rows).map(|i| self.row(i))
    }

    pub fn is_zero(&self) -> bool {
        all_zero(&self.0.entries)
    }

    /// Whether at most `most` entries are not zero. A dense matrix is not read to its end.
    pub fn is_as_sparse_as(&self, most: usize) -> bool {
        let mut nonzero = 0;
        for chunk in self.0.entries.chunks(128) {
            // The count of a chunk fits a byte, so the processor counts many entries at once.
            let in_chunk: u8 = chunk.iter().map(|x| u8::from(!x.is_zero())).sum();
            nonzero += usize::from(in_chunk);
            if nonzero > most {
                return false;
            }
        }
        true
    }

    pub fn is_diagonal(&self) -> bool {
        self.each_row().enumerate().all(|(i, row)| all_zero(&row[..i]) && all_zero(&row[i + 1..]))
    }

    #[inline(never)]
    pub fn push_row(&mut self, row: &[F::Elem]) {
        assert_eq!(row.len(), self.0.cols);
        self.0.entries.extend_from_slice(row);
        self.0.rows += 1;
    }

    /// This matrix on top of another.
    #[inline(never)]
    pub fn stacked(mut self, below: &Self) -> Self {
        assert_eq!(below.0.cols, self.0.cols);
        self.0.entries.extend_from_slice(&below.0.entries);
        self.0.rows += below.0.rows;
        self
    }

    pub fn beside(&self, right: &Self) -> Self {
        assert_eq!(right.0.rows, self.0.rows);
        let mut entries = Buffer::with_capacity(self.0.entries.len() + right.0.entries.len());
        for (left, right) in self.each_row().zip(right.each_row()) {
            entries.extend_from_slice(left);
            entries.extend_from_slice(right);
        }
        Self::new(&self.0.field, self.0.rows, self.0.cols + right.0.cols, entries)
    }

    #[inline(never)]
    pub fn reshaped(mut self, rows: usize, cols: usize) -> Self {
        assert_eq!(self.0.entries.len(), rows * cols);
        (self.0.rows, self.0.cols) = (rows, cols);
        self
    }

    pub fn select_rows(&self, rows: impl IntoIterator<Item = usize>) -> Self {
        let mut rows = rows.into_iter();
        let (least_rows, _) = rows.size_hint();
        self.select_any_rows(least_rows, &mut || rows.next())
    }

    #[inline(never)]
    fn select_any_rows(&self, least_rows: usize, next: &mut dyn FnMut() -> Option<usize>) -> Self {
        let mut entries = Buffer::with_capacity(least_rows * self.0.cols);
        let mut count = 0;
        while let Some(i) = next() {
            monitor::work(self.0.cols);
            entries.extend_from_slice(self.row(i));
            count += 1;
        }
        Self::new(&self.0.field, count, self.0.cols, entries)
    }

    #[inline(never)]
    pub fn select_cols(&self, cols: &[usize]) -> Self {
        self.select(0..self.0.rows, cols)
    }

    #[inline(never)]
    pub fn select(&self, rows: Range<usize>, cols: &[usize]) -> Self {
        let mut entries = Buffer::with_capacity(rows.len() * cols.len());
        // Pivots mostly follow each other, and a run of columns is copied at once.
        let runs = || cols.chunk_by(|left, right| left + 1 == *right);
        if rows.len() > 4 && 16 * runs().count() <= cols.len() {
            let runs: Vec<Range<usize>> = runs().map(|run| run[0]..run[0] + run.len()).collect();
            for i in rows.clone() {
                runs.iter().for_each(|run| entries.extend_from_slice(&self.row(i)[run.clone()]));
            }
        } else {
            for i in rows.clone() {
                let row = self.row(i);
                entries.extend(cols.iter().map(|&j| row[j].clone()));
            }
        }
        Self::new(&self.0.field, rows.len(), cols.len(), entries)
    }

    pub fn col_range(&self, cols: Range<usize>) -> Self {
        Self::from_rows(&self.0.field, cols.len(), self.each_row().map(|row| &row[cols.clone()]))
    }

    #[inline(never)]
    pub fn transposed(&self) -> Self {
        let mut transposed = Self::zero(&self.0.field, self.0.cols, self.0.rows);
        // Bands of rows keep the strided reads in the cache.
        for top in (0..self.0.rows).step_by(64) {
            let band = top..self.0.rows.min(top + 64);
            for j in 0..self.0.cols {
                let column = self.0.entries[top * self.0.cols + j..].iter().step_by(self.0.cols);
                let target = &mut transposed.row_mut(j)[band.clone()];
                for (to, from) in target.iter_mut().zip(column) {
                    to.clone_from(from);
                }
            }
        }
        transposed
    }

    /// The transpose of the matrix whose entries are the runs of `k` elements in each row, for a positive `k`.
    pub fn transposed_in_runs(&self, k: usize) -> Self {
        let runs_in_row = self.cols() / k;
        let mut entries = Buffer::with_capacity(self.entries().len());
        for j in 0..runs_in_row {
            monitor::work(self.rows() * (4 + k * self.field().cost() / 4));
            self.each_row().for_each(|row| entries.extend_from_slice(&row[j * k..][..k]));
        }
        Self::new(self.field(), runs_in_row, self.rows() * k, entries)
    }

    /// `self + factor * other`.
    #[inline(never)]
    pub fn plus_scaled(mut self, factor: &F::Elem, other: &Self) -> Self {
        assert_eq!((self.0.rows, self.0.cols), (other.0.rows, other.0.cols));
        monitor::work(self.0.entries.len() * self.0.field.cost() / 2);
        let Parts { field, entries, .. } = &mut *self.0;
        field.add_scaled(entries, factor, &other.0.entries);
        self
    }

    /// Adds a multiple of one row to another.
    #[inline]
    pub fn add_row(&mut self, target: usize, factor: &F::Elem, source: usize) {
        let Parts { field, cols, entries, .. } = &mut *self.0;
        let range = |row: usize| row * *cols..(row + 1) * *cols;
        let [target, source] = entries.get_disjoint_mut([range(target), range(source)]).expect("the rows differ");
        if !factor.is_zero() {
            field.add_scaled(target, factor, source);
        }
    }

    #[inline(never)]
    pub fn swap_rows(&mut self, first: usize, second: usize) {
        let Parts { cols, entries, .. } = &mut *self.0;
        let range = |row: usize| row * *cols..(row + 1) * *cols;
        let [first, second] = entries.get_disjoint_mut([range(first), range(second)]).expect("the rows differ");
        first.swap_with_slice(second);
    }

    #[inline(never)]
    pub fn minus(self, other: &Self) -> Self {
        let factor = self.0.field.int(-1);
        self.plus_scaled(&factor, other)
    }

    #[inline(never)]
    pub fn scaled(&self, factor: &F::Elem) -> Self {
        Self::zero(&self.0.field, self.0.rows, self.0.cols).plus_scaled(factor, self)
    }

    /// `self - value * identity`.
    pub fn shifted(&self, value: &F::Elem) -> Self {
        let mut shifted = self.clone();
        for i in 0..self.0.rows {
            shifted[(i, i)] = self.0.field.sub(&self[(i, i)], value);
        }
        shifted
    }

    pub fn with_rows_negated(&self, rows: &[usize]) -> Self {
        let mut negated = self.clone();
        for &i in rows {
            self.0.field.scale(negated.row_mut(i), &self.0.field.int(-1));
        }
        negated
    }

    /// Each row scaled by [`Field::tidy`].
    #[inline(never)]
    pub fn tidied(mut self) -> Self {
        let Parts { field, cols, entries, .. } = &mut *self.0;
        for row in entries.chunks_mut((*cols).max(1)) {
            field.tidy(row);
        }
        self
    }

    /// The matrix of the images of the entries, over another field.
    #[inline(never)]
    pub fn mapped<G: Field>(&self, field: &G, image: impl FnMut(&F::Elem) -> G::Elem) -> Matrix<G> {
        Matrix::new(field, self.0.rows, self.0.cols, self.0.entries.iter().map(image).collect())
    }
}

impl<F: Field> Clone for Matrix<F> {
    #[inline(never)]
    fn clone(&self) -> Self {
        Self(self.0.clone())
    }
}

impl<F: Field> PartialEq for Matrix<F> {
    #[inline(never)]
    fn eq(&self, other: &Self) -> bool {
        (self.0.rows, self.0.cols) == (other.0.rows, other.0.cols) && self.0.entries[..] == other.0.entries[..]
    }
}

impl<F: Field> Index<(usize, usize)> for Matrix<F> {
    type Output = F::Elem;

    #[inline]
    fn index(&self, (i, j): (usize, usize)) -> &F::Elem {
        &self.row(i)[j]
    }
}

impl<F: Field> IndexMut<(usize, usize)> for Matrix<F> {
    #[inline]
    fn index_mut(&mut self, (i, j): (usize, usize)) -> &mut F::Elem {
        &mut self.row_mut(i)[j]
    }
}
