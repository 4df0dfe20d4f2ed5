//! The Chevalley Lie algebra of a root datum, from (CB1)-(CB4) in Section 1.3 of the paper.

use super::sparse::Sparse;
use super::{Algebra, Entry, Table};
use crate::base::{Buffer, monitor};
use crate::field::Element;
use crate::linalg::LinearAlgebra;
use crate::roots::RootDatum;

/// The two conventions. A basis in one, negated, is a basis in the other.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Signs {
    /// `[X_a, h] = a(h) X_a`, `[X_-a, X_a] = a^v` and `[X_a, X_b] = N X_(a+b)`.
    #[default]
    Paper,
    /// `[h, X_a] = a(h) X_a`, `[X_a, X_-a] = a^v` and `[X_b, X_a] = N X_(a+b)`.
    Gap,
}

impl Signs {
    pub fn factor(self) -> i64 {
        if self == Self::Paper { 1 } else { -1 }
    }
}

impl<F: LinearAlgebra> Algebra<F> {
    /// The basis is `X_a` in the order of the roots, then `h_1, ..., h_n`.
    #[inline(never)]
    pub fn standard(field: &F, datum: &RootDatum, signs: Signs) -> Self {
        let system = datum.system();
        let count = system.count();
        let mut entries = Buffer::default();
        let mut enter = |place: [usize; 3], value: i64| {
            let value = field.int(signs.factor() * value);
            if !value.is_zero() {
                entries.push(Entry::new(place, value));
            }
        };
        // The entries are made in sorted order.
        for a in 0..count {
            let constants = system.constants(a);
            let opposite = system.negative(a);
            monitor::work(10 * (constants.len() + datum.rank()));

            // 1. [X_a, X_b] = N X_(a+b), with [X_a, X_-a] = (-a)^v in its place among them.
            let place_of_opposite = constants.partition_point(|n| n.other() < opposite);
            let (before, after) = constants.split_at(place_of_opposite);
            for n in before {
                enter([a, n.other(), n.sum()], n.value());
            }
            for (i, &coordinate) in datum.coroot(opposite).iter().enumerate() {
                enter([a, opposite, count + i], coordinate);
            }
            for n in after {
                enter([a, n.other(), n.sum()], n.value());
            }

            // 2. [X_a, h_i] = a(h_i) X_a.
            for (i, &coordinate) in datum.root(a).iter().enumerate() {
                enter([a, count + i, a], coordinate);
            }
        }

        // 3. [h_i, X_a] = -a(h_i) X_a.
        for i in 0..datum.rank() {
            for a in 0..count {
                enter([count + i, a, a], -datum.root(a)[i]);
            }
        }
        let table = Sparse::from_sorted(datum.dimension(), entries);
        Self::new(field, datum.dimension(), Table::Sparse(table.into()))
    }
}
