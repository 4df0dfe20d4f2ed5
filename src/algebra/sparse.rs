//! A table as the sorted list of its nonzero entries.

use super::dense::not_alternating;
use crate::base::{Buffer, Result, ensure, monitor};
use crate::field::{Element, Field, zeros};
use crate::linalg::Matrix;

/// `[b_i, b_j]` has the coefficient `value` at `b_k`. Indices fit since the dimension is limited.
#[derive(Clone, Debug, PartialEq)]
pub struct Entry<E> {
    place: [u16; 3],
    pub value: E,
}

impl<E> Entry<E> {
    pub fn new(place: [usize; 3], value: E) -> Self {
        Self { place: place.map(|index| index as u16), value }
    }

    pub fn i(&self) -> usize {
        self.place[0].into()
    }

    pub fn j(&self) -> usize {
        self.place[1].into()
    }

    pub fn k(&self) -> usize {
        self.place[2].into()
    }

    fn key(&self) -> u64 {
        self.place.iter().fold(0, |key, &index| key << 16 | u64::from(index))
    }
}

pub struct Sparse<F: Field> {
    entries: Buffer<Entry<F::Elem>>,
    /// Where the entries with each `i` begin.
    starts: Vec<usize>,
}

/// Sorts by `(i, j, k)`: into rows first, so that no step is too long to cancel.
fn sorted<E: Element>(dimension: usize, entries: &[Entry<E>]) -> Buffer<Entry<E>> {
    let mut next = vec![0; dimension + 1];
    entries.iter().for_each(|entry| next[entry.i() + 1] += 1);
    (0..dimension).for_each(|i| next[i + 1] += next[i]);
    let mut sorted = Buffer::filled(entries.len(), Entry::new([0; 3], E::default()));
    for entry in entries {
        sorted[next[entry.i()]] = entry.clone();
        next[entry.i()] += 1;
    }
    for row in sorted.chunk_by_mut(|a, b| a.i() == b.i()) {
        monitor::work(20 * row.len());
        row.sort_unstable_by_key(Entry::key);
    }
    sorted
}

impl<F: Field> Sparse<F> {
    pub fn from_sorted(dimension: usize, entries: Buffer<Entry<F::Elem>>) -> Self {
        Self { starts: (0..=dimension).map(|i| entries.partition_point(|entry| entry.i() < i)).collect(), entries }
    }

    /// Adds the pairs that are given in one order only, and checks those that are given in both.
    pub fn completed(field: &F, dimension: usize, entries: Buffer<Entry<F::Elem>>) -> Result<Self> {
        let given = Self::from_sorted(dimension, sorted(dimension, &entries));
        drop(entries);
        for pair in given.entries.windows(2) {
            ensure!(pair[0].place != pair[1].place, InvalidArgument, "the entry {:?} is given twice", pair[0].place);
        }
        let mut complete = Buffer::with_capacity(given.entries.len());
        for entry in given.entries.iter().filter(|entry| !entry.value.is_zero()) {
            monitor::work(40);
            let mirror = Entry::new([entry.j(), entry.i(), entry.k()], field.neg(&entry.value));
            let row = given.row(entry.j());
            let at = row.partition_point(|other| other.key() < mirror.key());
            let both = row[at.saturating_sub(1)..row.len().min(at + 1)].iter().any(|other| other.j() == entry.i());
            if entry.i() == entry.j() || both && row.get(at) != Some(&mirror) {
                return not_alternating(entry.i(), entry.j(), entry.k());
            }
            complete.push(entry.clone());
            if !both {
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
        for (i, factor) in x.iter().enumerate().filter(|(_, factor)| !factor.is_zero()) {
            monitor::work(self.row(i).len() * 2 * field.cost());
            self.row(i).iter().for_each(|entry| visit(factor, entry));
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
        let (field, d) = (basis.field(), basis.rows());
        let supports = |matrix: &Matrix<F>| -> Vec<Buffer<u16>> {
            matrix.each_row().map(|row| (0..d as u16).filter(|&j| !row[usize::from(j)].is_zero()).collect()).collect()
        };
        let (users, images) = (supports(&basis.transposed()), supports(inverse));
        let terms = |entry: &Entry<F::Elem>| users[entry.i()].len() * users[entry.j()].len() * images[entry.k()].len();
        if self.entries.iter().map(terms).fold(0, usize::saturating_add) > d * d * d / 16 {
            return None;
        }
        let (mut entries, mut row) = (Buffer::default(), Buffer::default());
        for (a, x) in basis.each_row().enumerate() {
            row.clear();
            self.for_each_term(field, x, |factor, entry| {
                for b in users[entry.j()].iter().map(|&b| usize::from(b)) {
                    let value = field.mul(&field.mul(factor, &entry.value), &basis[(b, entry.j())]);
                    let term =
                        |&c: &u16| Entry::new([a, b, c.into()], field.mul(&value, &inverse[(entry.k(), c.into())]));
                    row.extend(images[entry.k()].iter().map(term));
                }
            });
            monitor::work(20 * row.len());
            row.sort_unstable_by_key(Entry::key);
            for terms in row.chunk_by(|a, b| a.place == b.place) {
                let value = terms.iter().fold(F::Elem::default(), |sum, term| field.add(&sum, &term.value));
                if !value.is_zero() {
                    entries.push(Entry { place: terms[0].place, value });
                }
            }
        }
        Some(Self::from_sorted(d, entries))
    }

    pub fn mapped<G: Field>(&self, mut image: impl FnMut(&F::Elem) -> G::Elem) -> Sparse<G> {
        let entries = self.entries.iter().map(|entry| Entry { place: entry.place, value: image(&entry.value) });
        Sparse::from_sorted(self.starts.len() - 1, entries.filter(|entry| !entry.value.is_zero()).collect())
    }
}
