//! Gives an algebra a table of its own. The d^3 entries of a dense one are written only if it is not sparse.

use super::dense;
use super::entry::Entry;
use super::sparse::Sparse;
use super::{Algebra, Inclusion, Table};
use crate::base::{Buffer, Result, Sort, limits, monitor};
use crate::field::{Element, Field};
use crate::linalg::{LinearAlgebra, Matrix, Ragged};

impl<F: LinearAlgebra> Algebra<F> {
    /// A list of entries is kept if it takes at most half the room of the table, counted at up to two bytes an element.
    pub(super) fn most_sparse_entries(d: usize) -> usize {
        d * d * d * size_of::<F::Elem>().min(2) / (2 * size_of::<Entry<F::Elem>>())
    }

    fn of_sorted_entries(field: &F, d: usize, entries: Buffer<Entry<F::Elem>>) -> Self {
        Self::new(field, d, Table::Sparse(Sparse::from_sorted(d, entries).into()))
    }

    /// The same algebra with a table of its own.
    pub fn tabulated(&self) -> Result<Self> {
        if self.embedded().is_none() {
            return Ok(self.clone());
        }
        if let Some(sparse) = self.of_sparse_matrices() {
            return Ok(sparse);
        }
        monitor::stage(c"forming the multiplication table");
        let table = Self::from_adjoints(&self.field, self.dimension, self.slices())?;
        Ok(table.with_inclusion(Option::clone(&self.inclusion)))
    }

    /// The same algebra with a sparse table, if it has none and its matrices are sparse. That costs a product for each
    /// pair of their entries that meet.
    pub fn of_sparse_matrices(&self) -> Option<Self> {
        let (size, inclusion) = self.as_matrices()?;
        let entries = SparseMatrices::new(inclusion, size)?.table(Self::most_sparse_entries(self.dimension))?;
        let table = Self::of_sorted_entries(&self.field, self.dimension, entries);
        Some(table.with_inclusion(Option::clone(&self.inclusion)))
    }

    /// As [`Self::of_sparse_matrices`] where that has an answer, and otherwise the algebra as it is.
    pub fn sparsest(&self) -> Self {
        self.of_sparse_matrices().unwrap_or_else(|| self.clone())
    }

    /// The algebra whose basis vectors have these adjoints, which must be those of an alternating bracket.
    pub fn from_adjoints(field: &F, d: usize, mut adjoints: impl Iterator<Item = Matrix<F>>) -> Result<Self> {
        Self::from_slices(field, d, &mut adjoints)
    }

    #[inline(never)]
    fn from_slices(field: &F, d: usize, slices: &mut dyn Iterator<Item = Matrix<F>>) -> Result<Self> {
        // 1. A list of entries, while that is short.
        let most = Self::most_sparse_entries(d);
        let mut entries = Buffer::default();
        let mut listed = 0;
        let crowded = loop {
            let Some(slice) = slices.next() else { return Ok(Self::of_sorted_entries(field, d, entries)) };
            if !slice.is_as_sparse_as(most - entries.len()) {
                break slice;
            }
            for entry in dense::entries(&slice) {
                entries.push(Entry::new([listed, entry.j(), entry.k()], entry.value));
            }
            listed += 1;
        };

        // 2. A dense table.
        let mut table = Buffer::with_capacity(limits::entries(d * d, d)?);
        table.resize(listed * d * d, F::Elem::default());
        for entry in entries.iter() {
            table[(entry.i() * d + entry.j()) * d + entry.k()] = entry.value.clone();
        }
        drop(entries);
        for slice in std::iter::once(crowded).chain(slices) {
            table.extend_from_slice(slice.entries());
        }
        Self::from_table(Matrix::new(field, d * d, d, table))
    }
}

/// An entry of one of the basis matrices.
#[derive(Clone)]
struct Cell<E> {
    matrix: usize,
    row: usize,
    column: usize,
    value: E,
}

/// The basis of an algebra of matrices, as lists of its nonzero entries.
struct SparseMatrices<'a, F: Field> {
    inclusion: &'a Inclusion<F>,
    size: usize,
    by_matrix: Ragged<Cell<F::Elem>>,
    by_row: Ragged<Cell<F::Elem>>,
    by_column: Ragged<Cell<F::Elem>>,
}

fn grouped<E: Clone>(cells: &mut [Cell<E>], count: usize, key: fn(&Cell<E>) -> usize) -> Ragged<Cell<E>> {
    cells.order_by_number(|cell| key(cell) as u32);
    let mut groups = Ragged::default();
    for group in 0..count {
        let start = cells.partition_point(|cell| key(cell) < group);
        groups.push_row(cells[start..].iter().take_while(|cell| key(cell) == group).cloned());
    }
    groups
}

/// Adds up the terms at each place of one slice, and drops the zeros.
#[inline(never)]
fn summed<F: Field>(field: &F, mut terms: Buffer<Entry<F::Elem>>) -> Buffer<Entry<F::Elem>> {
    monitor::work((20 + field.cost()) * terms.len());
    terms.order_by_number(Entry::key_in_row);
    let mut sums = Buffer::default();
    for equal in terms.chunk_by(|one, other| one.place == other.place) {
        let value = equal.iter().fold(F::Elem::default(), |sum, term| field.add(&sum, &term.value));
        if !value.is_zero() {
            sums.push(Entry { place: equal[0].place, value });
        }
    }
    sums
}

impl<'a, F: LinearAlgebra> SparseMatrices<'a, F> {
    /// `None` if products entry by entry would cost more than the adjoints do.
    #[inline(never)]
    fn new(inclusion: &'a Inclusion<F>, size: usize) -> Option<Self> {
        let (vectors, d) = (inclusion.vectors(), inclusion.vectors().rows());
        // With n entries, about n^2 / size pairs meet.
        let most_pairs = d * d * d / 16;
        if !vectors.is_as_sparse_as((most_pairs * size).isqrt()) {
            return None;
        }
        let mut cells = Buffer::default();
        for (matrix, entries) in vectors.each_row().enumerate() {
            monitor::work(entries.len());
            for (place, value) in entries.iter().enumerate().filter(|(_, value)| !value.is_zero()) {
                cells.push(Cell { matrix, row: place / size, column: place % size, value: value.clone() });
            }
        }
        let by_matrix = grouped(&mut cells, d, |cell| cell.matrix);
        let by_row = grouped(&mut cells, size, |cell| cell.row);
        let by_column = grouped(&mut cells, size, |cell| cell.column);
        let pairs: usize = (0..size).map(|m| by_row.row(m).len() * by_column.row(m).len()).sum();
        (pairs <= most_pairs).then_some(Self { inclusion, size, by_matrix, by_row, by_column })
    }

    /// The sorted entries of the table, unless they are more than `most`.
    #[inline(never)]
    fn table(&self, most: usize) -> Option<Buffer<Entry<F::Elem>>> {
        monitor::stage(c"forming the multiplication table");
        let (field, d) = (self.inclusion.vectors().field(), self.inclusion.vectors().rows());

        // 1. The number of the pivot at each place, and the coordinates that each pivot adds to.
        let mut pivot_at = Buffer::filled(self.size * self.size, None);
        for (number, &place) in self.inclusion.pivots().iter().enumerate() {
            pivot_at[place] = Some(number);
        }
        let mut coordinates = Ragged::default();
        for row in self.inclusion.coordinates_of_pivots().each_row() {
            coordinates.push_row(row.iter().enumerate().filter(|(_, value)| !value.is_zero()));
        }

        let mut entries = Buffer::default();
        for i in 0..d {
            // 2. The entries of b_i b_j - b_j b_i at the pivots.
            let mut at_pivots = Buffer::default();
            for ours in self.by_matrix.row(i) {
                let negated = field.neg(&ours.value);
                let after = self.by_row.row(ours.column).iter().map(|cell| (cell, ours.row, cell.column, &ours.value));
                let before = self.by_column.row(ours.row).iter().map(|cell| (cell, cell.row, ours.column, &negated));
                for (theirs, row, column, factor) in after.chain(before) {
                    if let Some(pivot) = pivot_at[row * self.size + column] {
                        at_pivots.push(Entry::new([i, theirs.matrix, pivot], field.mul(factor, &theirs.value)));
                    }
                }
            }

            // 3. Their coordinates.
            let mut terms = Buffer::default();
            for entry in summed(field, at_pivots).iter() {
                for &(k, factor) in coordinates.row(entry.k()) {
                    terms.push(Entry::new([i, entry.j(), k], field.mul(factor, &entry.value)));
                }
            }
            entries.extend_from_slice(&summed(field, terms));
            if entries.len() > most {
                return None;
            }
        }
        Some(entries)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::base::Random;
    use crate::field::Gf;
    use crate::kernels::Level;

    /// so(size), from the rotations in neighbouring planes and one further sparse element.
    fn rotations(field: &Gf<u8>, size: usize) -> Algebra<Gf<u8>> {
        let mut generators = Matrix::zero(field, size, size * size);
        let planes = (0..size - 1).map(|i| (i, i, i + 1, 1)).chain([(size - 1, 0, 2, 3), (size - 1, 1, 5, 2)]);
        for (row, i, j, value) in planes {
            generators[(row, i * size + j)] = field.int(value);
            generators[(row, j * size + i)] = field.int(-value);
        }
        Algebra::of_matrices(&generators, size).unwrap()
    }

    #[test]
    fn each_way_gives_the_table_of_the_adjoints() {
        let field = Gf::<u8>::prime(7, Level::chosen());
        let algebra = rotations(&field, 14);
        let (d, table) = (algebra.dimension(), algebra.table().unwrap());
        assert!(d == 91 && algebra.of_sparse_matrices().unwrap().table().unwrap() == table);
        let listed = Algebra::from_adjoints(&field, d, algebra.slices()).unwrap();
        assert!(listed.is_sparse() && listed.table().unwrap() == table);

        // The first slices are listed, and a later one shows that the table is dense.
        let mut basis = Matrix::identity(&field, d).select_rows(0..5);
        basis = basis.stacked(&Matrix::random_invertible(&field, d, &mut Random::seeded(1)));
        let basis = basis.select_rows(basis.independent_rows());
        for changed in [basis, Matrix::random_invertible(&field, d, &mut Random::seeded(2))] {
            let dense = algebra.in_basis(&changed).unwrap();
            let tabulated = dense.tabulated().unwrap();
            assert!(dense.of_sparse_matrices().is_none() && !tabulated.is_sparse());
            assert!(tabulated.table().unwrap() == dense.table().unwrap());
        }
    }
}
