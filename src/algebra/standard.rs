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
    pub fn standard(field: &F, datum: &RootDatum, signs: Signs) -> Self {
        let (system, count) = (datum.system(), datum.system().count());
        let mut entries = Buffer::default();
        let mut enter = |place: [usize; 3], value: i64| {
            let value = field.int(signs.factor() * value);
            if !value.is_zero() {
                entries.push(Entry::new(place, value));
            }
        };
        for a in 0..count {
            monitor::work(10 * (system.constants(a).len() + datum.rank()));
            let (opposite, constants) = (system.negative(a), system.constants(a));
            let (before, after) = constants.split_at(constants.partition_point(|n| n.other() < opposite));
            before.iter().for_each(|n| enter([a, n.other(), n.sum()], n.value()));
            datum.coroot(opposite).iter().zip(count..).for_each(|(&c, h)| enter([a, opposite, h], c));
            after.iter().for_each(|n| enter([a, n.other(), n.sum()], n.value()));
            datum.root(a).iter().zip(count..).for_each(|(&c, h)| enter([a, h, a], c));
        }
        for i in 0..datum.rank() {
            (0..count).for_each(|a| enter([count + i, a, a], -datum.root(a)[i]));
        }
        Self::new(field, datum.dimension(), Table::Sparse(Sparse::from_sorted(datum.dimension(), entries)))
    }
}
