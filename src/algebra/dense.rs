//! A table of d^3 entries. Read as a `d x d^2` matrix, its product with `x` is the adjoint of `x`.

use std::sync::{Arc, OnceLock};

use super::entry::not_alternating;
use super::{Entry, Stored};
use crate::base::{Result, monitor};
use crate::field::{Element, Field, Rationals, all_zero, leading};
use crate::kernels::prefetch;
use crate::linalg::Matrix;

pub struct Dense<F: Field> {
    /// Shared with the caller's matrix handle. It is short only if the field has packed it so.
    stored: Stored<F>,
    packed: F::Packed,
    /// Over a number field, the same table over Q if it is rational, once a call has asked for that.
    pub(super) rational: OnceLock<Option<Arc<Dense<Rationals>>>>,
}

impl<F: Field> Dense<F> {
    pub fn new(stored: Stored<F>) -> Self {
        if let Stored::Short(table) = &stored
            && let Some(packed) = stored.field().pack_short(&table.integers, stored.rows())
        {
            return Self { stored, packed, rational: OnceLock::new() };
        }
        let matrix = stored.to_matrix();
        let packed = matrix.field().pack_compactly(matrix.entries(), matrix.rows());
        Self { stored: matrix.into(), packed, rational: OnceLock::new() }
    }

    pub fn stored(&self) -> &Stored<F> {
        &self.stored
    }

    /// Whether the adjoint of a basis vector is diagonal.
    pub fn is_diagonal(&self, i: usize) -> bool {
        let d = self.stored.cols();
        (0..d).all(|j| {
            let row = i * d + j;
            let bracket = self.stored.part(row..row + 1, 0..d);
            all_zero(&bracket.entries()[..j]) && all_zero(&bracket.entries()[j + 1..])
        })
    }

    /// One adjoint in each row.
    #[inline(never)]
    pub fn adjoints(&self, vectors: &Matrix<F>) -> Matrix<F> {
        let (field, cols) = (self.stored.field(), self.stored.rows());
        if let Stored::Full(matrix) = &self.stored {
            return vectors.times_by_kernel(matrix.entries(), cols, Some(&self.packed));
        }
        assert_eq!(vectors.cols(), self.stored.cols());
        let mut adjoints = Matrix::zero(field, vectors.rows(), cols);
        if vectors.rows() > 0 {
            field.multiply(vectors.entries(), &[], cols, Some(&self.packed), adjoints.entries_mut());
        }
        adjoints
    }
}

pub fn check_alternating<F: Field>(table: &Stored<F>) -> Result<()> {
    match table {
        Stored::Full(matrix) => check_elements(matrix),
        Stored::Short(short) => check_integers(&short.integers, table.cols()),
    }
}

/// Both terms of a sum are above `-2^15`, so it wraps to zero only if it is zero. On the diagonal the sum is twice
/// the entry, which is no loss in characteristic 0.
#[inline(never)]
fn check_integers(integers: &[i16], d: usize) -> Result<()> {
    for i in 0..d {
        monitor::work(i * d / 8);
        for j in [i].into_iter().chain(0..i) {
            let one = &integers[(i * d + j) * d..][..d];
            let other = &integers[(j * d + i) * d..][..d];
            // The rows of this column lie a whole slice apart.
            (0..d).step_by(32).for_each(|line| prefetch(other, 2 * d * d + line));
            let sums = one.iter().zip(other).map(|(a, b)| a.wrapping_add(*b));
            if sums.clone().fold(0, |any, sum| any | sum) != 0 {
                return not_alternating(j, i, sums.take_while(|&sum| sum == 0).count());
            }
        }
    }
    Ok(())
}

#[inline(never)]
fn check_elements<F: Field>(table: &Matrix<F>) -> Result<()> {
    let field = table.field();
    let d = table.cols();
    for i in 0..d {
        monitor::work(i * d * field.cost() / 2);
        if let Some(k) = leading(table.row(i * d + i)) {
            return not_alternating(i, i, k);
        }
        for j in 0..i {
            let one = table.row(i * d + j);
            let other = table.row(j * d + i);
            if !field.are_opposite(one, other) {
                let first_fault = (0..d).take_while(|&k| one[k] == field.neg(&other[k])).count();
                return not_alternating(j, i, first_fault);
            }
        }
    }
    Ok(())
}

pub fn entries<F: Field>(table: &Matrix<F>) -> impl Iterator<Item = Entry<F::Elem>> {
    let d = table.cols();
    let nonzero_rows = table.each_row().enumerate().filter(|(_, row)| !all_zero(row));
    nonzero_rows.flat_map(move |(pair, row)| {
        monitor::work(d);
        let nonzero = row.iter().enumerate().filter(|(_, value)| !value.is_zero());
        nonzero.map(move |(k, value)| Entry::new([pair / d, pair % d, k], value.clone()))
    })
}

/// As [`entries`]. A short table is not written out.
pub fn stored_entries<F: Field>(table: &Stored<F>) -> Box<dyn Iterator<Item = Entry<F::Elem>> + '_> {
    let Stored::Short(short) = table else { return Box::new(entries::<F>(table)) };
    let d = table.cols();
    let rows = short.integers.chunks_exact(d).enumerate();
    let nonzero_rows = rows.filter(|(_, row)| row.iter().fold(0, |any, n| any | n) != 0);
    Box::new(nonzero_rows.flat_map(move |(pair, row)| {
        monitor::work(d);
        let nonzero = row.iter().enumerate().filter(|(_, n)| **n != 0);
        nonzero.map(move |(k, &n)| Entry::new([pair / d, pair % d, k], table.field().int(n.into())))
    }))
}
