//! The Killing form: the trace of `ad b_i ad b_j`. It costs d^4 for a dense table.

use super::ambient::Ambient;
use super::sparse::Sparse;
use super::{Algebra, Entry, Stored, Table};
use crate::base::{Buffer, Result, Sort, monitor};
use crate::linalg::{LinearAlgebra, Matrix};

/// The slices of the table that enter one product.
const SLICES: usize = 8;

impl<F: LinearAlgebra> Algebra<F> {
    /// Entry `(i, j)` is the sum over `k` and `l` of `T[i, k, l] T[j, l, k]`, for the table `T`.
    pub fn killing_form(&self) -> Result<Matrix<F>> {
        match &*self.table {
            Table::Dense(table) => Ok(of_dense(table.stored())),
            Table::Sparse(table) => Ok(of_sparse(&self.field, self.dimension, table)),
            Table::Embedded(_) => self.tabulated()?.killing_form(),
        }
    }

    /// The trace form of the module that is cheapest: the rows of its matrices, a larger algebra with a sparse table, or
    /// itself. Each is faithful modulo the centre.
    #[inline(never)]
    pub fn trace_form(&self) -> Result<Matrix<F>> {
        let subalgebra = self.embedded().filter(|embedded| !embedded.inclusion().is_section());
        let Some(embedded) = subalgebra else { return self.killing_form() };
        let vectors = embedded.inclusion().vectors();
        match embedded.ambient() {
            Ambient::Matrices(size) => {
                let mirrored = (0..size * size).map(|place| place % size * size + place / size);
                Ok(vectors.times(&vectors.transposed().select_rows(mirrored)))
            }
            Ambient::Algebra(larger) if larger.is_sparse() => {
                Ok(vectors.times(&larger.killing_form()?).times(&vectors.transposed()))
            }
            Ambient::Algebra(_) => self.killing_form(),
        }
    }
}

/// One matrix product for each few values of `k`.
#[inline(never)]
fn of_dense<F: LinearAlgebra>(table: &Stored<F>) -> Matrix<F> {
    let field = table.field();
    let d = table.cols();
    let mut form = Matrix::zero(field, d, d);
    for start in (0..d).step_by(SLICES) {
        let ks = start..d.min(start + SLICES);
        let width = ks.len();

        // 1. `left` has T[i, k, l] in row i and column (k, l).
        let rows = (0..d * width).map(|place| place / width * d + start + place % width);
        let left = table.part(rows, 0..d).reshaped(d, width * d);

        // 2. `slices` has T[j, l, k] in row (l, k) and column j, and `right` has it in row (k, l).
        let slices = table.part(0..d * d, ks).reshaped(d, d * width).transposed();
        let order = (0..width * d).map(|place| place % d * width + place / d);
        let right = slices.select_rows(order);

        form = form.plus_scaled(&field.one(), &left.times(&right));
    }
    form
}

/// Each entry `(i, k, l)` meets the entries `(j, l, k)`, which sorting by the last two indices brings together.
#[inline(never)]
fn of_sparse<F: LinearAlgebra>(field: &F, d: usize, table: &Sparse<F>) -> Matrix<F> {
    let place = |entry: &Entry<F::Elem>| (entry.j(), entry.k());
    let mut by_place: Buffer<&Entry<F::Elem>> = table.entries().iter().collect();
    by_place.order_by_number(|entry| entry.key_in_row());
    let mut form = Matrix::zero(field, d, d);
    for left in table.entries() {
        let mirrored = (left.k(), left.j());
        let first = by_place.partition_point(|entry| place(entry) < mirrored);
        let partners = by_place[first..].iter().take_while(|entry| place(entry) == mirrored);
        for right in partners {
            monitor::work(10 * field.cost());
            field.add_product(&mut form[(left.i(), right.i())], &left.value, &right.value);
        }
    }
    form
}
