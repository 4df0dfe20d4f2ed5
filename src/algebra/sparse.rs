//! A table as the sorted list of its nonzero entries.

use super::entry::{Entry, not_alternating};
use crate::base::{Buffer, Result, Sort, ensure, monitor};
use crate::field::{Element, Field, zeros};
use crate::linalg::{Matrix, SparseRows};

pub struct Sparse<F: Field> {
    entries: Buffer<Entry<F::Elem>>,
    /// Where the entries with each `i` begin.
    starts: Vec<usize>,
}

/// Sorts by `(i, j, k)`: into rows first, so that no step is too long to cancel.
#[inline(never)]
fn sorted<E: Element>(dimension: usize, entries: &[Entry<E>]) -> Buffer<Entry<E>> {
    // `next[i]` is where the next entry of row i goes: at first, the number of entries in the rows before it.
    let mut next = vec![0; dimension + 1];
    for entry in entries {
        next[entry.i() + 1] += 1;
    }
    for i in 0..dimension {
        next[i + 1] += next[i];
    }
    let mut sorted = Buffer::filled(entries.len(), Entry::new([0; 3], E::default()));
    for entry in entries {
        sorted[next[entry.i()]] = entry.clone();
        next[entry.i()] += 1;
    }
    for row in sorted.chunk_by_mut(|a, b| a.i() == b.i()) {
        monitor::work(20 * row.len());
        row.order_by_number(Entry::key_in_row);
    }
    sorted
}

impl<F: Field> Sparse<F> {
    pub fn from_sorted(dimension: usize, entries: Buffer<Entry<F::Elem>>) -> Self {
        let start_of_row = |i: usize| entries.partition_point(|entry| entry.i() < i);
        let starts = (0..=dimension).map(start_of_row).collect();
        Self { entries, starts }
    }

    /// Adds the pairs that are given in one order only, and checks those that are given in both.
    #[inline(never)]
    pub fn completed(field: &F, dimension: usize, entries: Buffer<Entry<F::Elem>>) -> Result<Self> {
        let given = Self::from_sorted(dimension, sorted(dimension, &entries));
        drop(entries);
        for (entry, next) in given.entries.iter().zip(given.entries.iter().skip(1)) {
            ensure!(entry.place != next.place, InvalidArgument, "the entry {:?} is given twice", entry.place);
        }
        let mut complete = Buffer::with_capacity(given.entries.len());
        for entry in given.entries() {
            if entry.value.is_zero() {
                continue;
            }
            monitor::work(40);
            let mirror = Entry::new([entry.j(), entry.i(), entry.k()], field.neg(&entry.value));
            // If [b_j, b_i] is given at all, one of its entries is next to the place where the mirror belongs.
            let row = given.row(entry.j());
            let at = row.partition_point(|other| other.key() < mirror.key());
            let nearby = &row[at.saturating_sub(1)..row.len().min(at + 1)];
            let in_both_orders = nearby.iter().any(|other| other.j() == entry.i());
            let orders_disagree = in_both_orders && row.get(at) != Some(&mirror);
            if entry.i() == entry.j() || orders_disagree {
                return not_alternating(entry.i(), entry.j(), entry.k());
            }
            complete.push(entry.clone());
            if !in_both_orders {
                complete.push(mirror);
            }
        }
        drop(given);
        Ok(Self::from_sorted(dimension, sorted(dimension, &complete)))
    }

    pub fn entries(&self) -> &[Entry<F::Elem>] {
        &self.entries
    }

    pub fn row(&self, i: usize) -> &[Entry<F::Elem>] {
        &self.entries[self.starts[i]..self.starts[i + 1]]
    }

    /// Visits the entries of the rows in which `x` is not zero, with that coefficient of `x`.
    fn for_each_term(&self, field: &F, x: &[F::Elem], mut visit: impl FnMut(&F::Elem, &Entry<F::Elem>)) {
        for (i, factor) in x.iter().enumerate() {
            if factor.is_zero() {
                continue;
            }
            monitor::work(self.row(i).len() * 2 * field.cost());
            for entry in self.row(i) {
                visit(factor, entry);
            }
        }
    }

    pub fn adjoint(&self, field: &F, x: &[F::Elem]) -> Matrix<F> {
        let mut adjoint = Matrix::zero(field, x.len(), x.len());
        self.for_each_term(field, x, |factor, entry| {
            field.add_product(&mut adjoint[(entry.j(), entry.k())], factor, &entry.value)
        });
        adjoint
    }

    pub fn bracket(&self, field: &F, x: &[F::Elem], y: &[F::Elem]) -> Vec<F::Elem> {
        let mut bracket = zeros(x.len());
        self.for_each_term(field, x, |factor, entry| {
            field.add_product(&mut bracket[entry.k()], &field.mul(factor, &y[entry.j()]), &entry.value);
        });
        bracket
    }

    /// The table in a new basis, term by term, unless there would be more terms than a dense table has entries.
    pub fn in_sparse_basis(&self, basis: &Matrix<F>, inverse: &Matrix<F>) -> Option<Self> {
        let d = basis.rows();
        Some(Self::from_sorted(d, self.brackets(basis, basis, &SparseRows::of(inverse), d * d * d / 16)?))
    }

    /// The sorted entries `(a, b, c)` of `[left_a, right_b] * columns`, unless they have more terms than the limit.
    #[inline(never)]
    pub fn brackets(
        &self,
        left: &Matrix<F>,
        right: &Matrix<F>,
        columns: &SparseRows<F>,
        limit: usize,
    ) -> Option<Buffer<Entry<F::Elem>>> {
        let field = left.field();

        // 1. For each basis vector, the rows on the right that use it.
        let users = SparseRows::of(&right.transposed());
        let mut term_count = 0usize;
        for x in left.each_row() {
            self.for_each_term(field, x, |_, entry| {
                term_count += users.row(entry.j()).len() * columns.row(entry.k()).len();
            });
            if term_count > limit {
                return None;
            }
        }

        let mut entries = Buffer::default();
        let mut row = Buffer::default();
        for (a, x) in left.each_row().enumerate() {
            // 2. The terms left[a, i] right[b, j] T[i, j, k] columns[k, c] of the entries (a, b, c).
            row.clear();
            self.for_each_term(field, x, |factor, entry| {
                let images = columns.row(entry.k());
                for (b, other) in users.row(entry.j()).iter().filter(|_| !images.is_empty()) {
                    let value = field.mul(&field.mul(factor, &entry.value), other);
                    row.extend(images.iter().map(|(c, image)| Entry::new([a, *b, *c], field.mul(&value, image))));
                }
            });

            // 3. Add up the terms at each place.
            monitor::work(20 * row.len());
            row.order_by_number(Entry::key_in_row);
            for terms in row.chunk_by(|one, other| one.place == other.place) {
                let value = terms.iter().fold(F::Elem::default(), |sum, term| field.add(&sum, &term.value));
                if !value.is_zero() {
                    entries.push(Entry { place: terms[0].place, value });
                }
            }
        }
        Some(entries)
    }

    pub fn mapped<G: Field>(&self, mut image: impl FnMut(&F::Elem) -> G::Elem) -> Sparse<G> {
        let entries = self.entries.iter().map(|entry| Entry { place: entry.place, value: image(&entry.value) });
        let nonzero = entries.filter(|entry| !entry.value.is_zero()).collect();
        let dimension = self.starts.len() - 1;
        Sparse::from_sorted(dimension, nonzero)
    }
}
