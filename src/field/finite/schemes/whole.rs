//! Characteristic 2 beyond bytes, for a right-hand factor of few columns: carry-less products of whole codes. They
//! are slower than the maps of [`super::Bits`], but a left-hand entry is not expanded into `planes^2` of those.

use std::ops::Range;

use super::Planes;
use super::Scheme;
use crate::base::Buffer;
use crate::field::Field;
use crate::field::finite::{Code, Gf};
use crate::kernels::{Carryless, STRIP};

pub struct Whole<'a>(&'a Carryless);

/// The columns that carry-less products cover in the time that one map takes to make, roughly.
const COLUMNS_PER_MAP: usize = 24;

impl<'a> Whole<'a> {
    /// The scheme, if the field has it and it suits this many columns.
    pub fn suiting<T: Code>(field: &'a Gf<T>, cols: usize) -> Option<Self> {
        let maps = field.degree().div_ceil(8).pow(2);
        field.shared.carryless.as_ref().filter(|_| cols <= COLUMNS_PER_MAP * maps).map(Self)
    }
}

impl<T: Code> Scheme<T> for Whole<'_> {
    type Left = u64;
    type Right = u64;
    type Sum = u64;
    const TERMS_PER_NANOSECOND: usize = 2;
    stored_in!(wide);

    fn planes(&self) -> usize {
        1
    }

    fn pack(&self, right: &[T], cols: usize, columns: Range<usize>, strip: &mut [u64]) {
        for (row, words) in right.chunks_exact(cols).zip(strip.chunks_exact_mut(STRIP)) {
            words.iter_mut().zip(&row[columns.clone()]).for_each(|(word, b)| *word = b.code());
        }
    }

    fn expand(&self, row: &[T], out: &mut Buffer<u64>) {
        out.extend(row.iter().map(|a| a.code()));
    }

    fn kernel(&self, width: usize, left: &[u64], strip: &[u64], sums: &mut [u64]) {
        self.0.product(width, left, strip, sums);
    }

    fn combine(&self, sums: &[u64], _: usize, out: &mut [T]) {
        out.iter_mut().zip(sums).for_each(|(out, &sum)| *out = T::new(sum));
    }
}
