//! A matrix as a handle or a dense algebra keeps it. In characteristic 0, a table of short integers stays in two bytes an entry:
//! writing it out in the 16 bytes of a rational would cost more than solving it.

use std::ops::{Deref, Range};
use std::sync::{Arc, OnceLock};

use crate::base::{Buffer, monitor};
use crate::field::Field;
use crate::linalg::Matrix;

/// A clone shares the entries.
#[derive(Clone)]
pub enum Stored<F: Field> {
    Full(Arc<Matrix<F>>),
    Short(Arc<ShortTable<F>>),
}

/// `d * d` rows of `d > 0` integers, none of them `i16::MIN`.
pub struct ShortTable<F: Field> {
    field: F,
    d: usize,
    pub(super) integers: Arc<Buffer<i16>>,
    /// Made when the table is first used as an ordinary matrix.
    full: OnceLock<Arc<Matrix<F>>>,
}

impl<F: Field> Stored<F> {
    pub fn short_table(field: &F, d: usize, integers: impl Into<Arc<Buffer<i16>>>) -> Self {
        let integers = integers.into();
        assert!(d > 0 && integers.len() == d * d * d);
        Self::Short(Arc::new(ShortTable { field: field.clone(), d, integers, full: OnceLock::new() }))
    }

    pub fn field(&self) -> &F {
        match self {
            Self::Full(matrix) => matrix.field(),
            Self::Short(table) => &table.field,
        }
    }

    pub fn rows(&self) -> usize {
        match self {
            Self::Full(matrix) => matrix.rows(),
            Self::Short(table) => table.d * table.d,
        }
    }

    pub fn cols(&self) -> usize {
        match self {
            Self::Full(matrix) => matrix.cols(),
            Self::Short(table) => table.d,
        }
    }

    pub fn is_short(&self) -> bool {
        matches!(self, Self::Short(_))
    }

    /// As [`Matrix::is_as_sparse_as`].
    pub fn is_as_sparse_as(&self, most: usize) -> bool {
        let Self::Short(table) = self else { return Matrix::is_as_sparse_as(self, most) };
        let mut nonzero = 0;
        table.integers.chunks(1024).all(|chunk| {
            nonzero += usize::from(chunk.iter().map(|&n| u16::from(n != 0)).sum::<u16>());
            nonzero <= most
        })
    }

    /// The given columns of the given rows.
    #[inline(never)]
    pub fn part(&self, rows: impl ExactSizeIterator<Item = usize>, columns: Range<usize>) -> Matrix<F> {
        let (height, width) = (rows.len(), columns.len());
        let mut entries = Buffer::with_capacity(height * width);
        for row in rows {
            monitor::work(width);
            match self {
                Self::Full(matrix) => entries.extend_from_slice(&matrix.row(row)[columns.clone()]),
                Self::Short(table) => {
                    let integers = &table.integers[row * table.d..][columns.clone()];
                    entries.extend(integers.iter().map(|&n| table.field.int(n.into())));
                }
            }
        }
        Matrix::new(self.field(), height, width, entries)
    }

    /// The ordinary matrix. A short table does not keep it.
    pub fn to_matrix(&self) -> Arc<Matrix<F>> {
        match self {
            Self::Full(matrix) => matrix.clone(),
            Self::Short(_) => self.part(0..self.rows(), 0..self.cols()).into(),
        }
    }

    /// As [`Matrix::mapped`], for a ring homomorphism.
    pub fn mapped<G: Field>(&self, field: &G, mut image: impl FnMut(&F::Elem) -> G::Elem) -> Stored<G> {
        let Self::Short(table) = self else { return Matrix::mapped(self, field, image).into() };
        if field.characteristic() == 0 {
            return Stored::short_table(field, table.d, table.integers.clone());
        }
        let entries = table.integers.iter().map(|&n| image(&table.field.int(n.into())));
        Matrix::new(field, self.rows(), self.cols(), entries.collect()).into()
    }
}

impl<F: Field> Deref for Stored<F> {
    type Target = Matrix<F>;

    fn deref(&self) -> &Matrix<F> {
        match self {
            Self::Full(matrix) => matrix,
            Self::Short(table) => table.full.get().unwrap_or_else(|| {
                // The matrix is made outside the lock, since making it may run the host's callback.
                let full = self.to_matrix();
                table.full.get_or_init(|| full)
            }),
        }
    }
}

impl<F: Field> From<Arc<Matrix<F>>> for Stored<F> {
    fn from(matrix: Arc<Matrix<F>>) -> Self {
        Self::Full(matrix)
    }
}

impl<F: Field> From<Matrix<F>> for Stored<F> {
    fn from(matrix: Matrix<F>) -> Self {
        Self::Full(matrix.into())
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::algebra::Algebra;
    use crate::base::Random;
    use crate::field::Rationals;
    use crate::field::source;
    use crate::kernels::Level;

    const D: usize = 21;

    /// An alternating table with about one pair of entries in `rarity`.
    fn alternating(rarity: u64, rng: &mut Random) -> Buffer<i16> {
        let mut integers = Buffer::filled(D * D * D, 0);
        for (i, j, k) in (0..D).flat_map(|i| (0..i * D).map(move |place| (i, place / D, place % D))) {
            let n = if rng.below(rarity) == 0 { (rng.below(65535) as i32 - 32767) as i16 } else { 0 };
            (integers[(i * D + j) * D + k], integers[(j * D + i) * D + k]) = (n, -n);
        }
        integers
    }

    #[test]
    fn a_short_table_gives_the_same_algebra_and_the_same_refusals() {
        let (field, rng) = (Rationals::new(Level::chosen()), &mut Random::seeded(1));
        let both = |integers: Buffer<i16>| {
            let full = Matrix::new(&field, D * D, D, integers.iter().map(|&n| field.int(n.into())).collect());
            let short = Stored::short_table(&field, D, integers);
            assert!(*short == full);
            [Algebra::from_table(short), Algebra::from_table(full)]
        };
        for rarity in [1, 500] {
            let [short, full] = both(alternating(rarity, rng)).map(Result::unwrap);
            let x: Vec<_> = (0..D).map(|_| field.random(rng)).collect();
            assert_eq!([short.is_sparse(), full.is_sparse()], [rarity > 1; 2]);
            assert!(short.adjoint(&x) == full.adjoint(&x));
            assert!(short.table().unwrap() == full.table().unwrap());
            assert!(short.killing_form().unwrap() == full.killing_form().unwrap());
            let [short, full] =
                [short, full].map(|algebra| algebra.at(&source::small_first_tries(&field).nth(51).unwrap()).unwrap());
            assert!(short.table().unwrap() == full.table().unwrap());
        }
        for place in [0, 5 * D + 3, (7 * D + 2) * D + 20, D * D * D - 1] {
            let mut integers = alternating(1, rng);
            integers[place] = if integers[place] == 32767 { 1 } else { 32767 };
            let [short, full] = both(integers).map(|algebra| format!("{:?}", algebra.err().unwrap()));
            assert_eq!(short, full);
        }
    }
}
