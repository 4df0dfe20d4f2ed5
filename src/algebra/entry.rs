//! One entry of a multiplication table.

use crate::base::{Result, refuse};

/// `[b_i, b_j]` has the coefficient `value` at `b_k`. Indices fit since the dimension is limited.
#[derive(Clone, Debug, PartialEq)]
pub struct Entry<E> {
    pub(super) place: [u16; 3],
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

    /// It orders the entries with one `i`.
    pub fn key_in_row(&self) -> u32 {
        u32::from(self.place[1]) << 16 | u32::from(self.place[2])
    }

    pub(super) fn key(&self) -> u64 {
        self.place.iter().fold(0, |key, &index| key << 16 | u64::from(index))
    }
}

pub fn not_alternating<T>(i: usize, j: usize, k: usize) -> Result<T> {
    let witness = if i == j { format!("[b_{i}, b_{i}]") } else { format!("[b_{i}, b_{j}] + [b_{j}, b_{i}]") };
    refuse!(NotLieAlgebra, "the table is not alternating: {witness} has a nonzero coefficient at b_{k}")
}
