//! The Killing form: the trace of `ad b_i ad b_j`. It costs d^4 for a dense table.

use super::{Algebra, Entry, Table};
use crate::base::{Buffer, monitor};
use crate::linalg::{LinearAlgebra, Matrix};

/// The slices of the table that enter one product.
const SLICES: usize = 8;

impl<F: LinearAlgebra> Algebra<F> {
    pub fn killing_form(&self) -> Matrix<F> {
        let (field, d) = (&self.field, self.dimension);
        let mut form = Matrix::zero(field, d, d);
        match &self.table {
            // The sum over k and l of T[i, k, l] T[j, l, k].
            Table::Dense(table) => {
                let table = table.matrix();
                for start in (0..d).step_by(SLICES) {
                    let ks = start..d.min(start + SLICES);
                    let rows = (0..d).flat_map(|i| ks.clone().map(move |k| i * d + k));
                    let left = table.select_rows(rows).reshaped(d, ks.len() * d);
                    let slices = table.col_range(ks.clone()).reshaped(d, d * ks.len());
                    let order: Vec<usize> = (0..ks.len() * d).map(|place| place % d * ks.len() + place / d).collect();
                    form = form.plus_scaled(&field.one(), &left.times(&slices.transposed().select_rows(order)));
                }
            }
            Table::Sparse(table) => {
                let mut by_place: Buffer<&Entry<F::Elem>> = table.entries().iter().collect();
                by_place.sort_unstable_by_key(|entry| (entry.j(), entry.k()));
                for left in table.entries() {
                    let mirrored = (left.k(), left.j());
                    let rest = &by_place[by_place.partition_point(|entry| (entry.j(), entry.k()) < mirrored)..];
                    for right in rest.iter().take_while(|entry| (entry.j(), entry.k()) == mirrored) {
                        monitor::work(10 * field.cost());
                        field.add_product(&mut form[(left.i(), right.i())], &left.value, &right.value);
                    }
                }
            }
        }
        form
    }
}
