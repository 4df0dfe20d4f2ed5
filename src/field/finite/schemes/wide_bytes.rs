//! Odd characteristic below 256, with codes beyond bytes. The planes are those of [`super::Bytes`], but the field is
//! too large for a table of its matrices, so they are computed for a whole row at once.
//!
//! Fewer than `k^2` products of planes would do, as in [`super::Karatsuba`]. With bytes, forming the differences and
//! reducing more sums costs as much as that saves.

use std::ops::Range;

use super::Planes;
use super::bytes::four_rows;
use super::{Scheme, appended, horner};
use crate::base::Buffer;
use crate::field::{Code, Field, Gf};
use crate::kernels::{STRIP, bytes_of_mut};

pub struct WideBytes<'a, T> {
    field: &'a Gf<T>,
    /// The digits that the kernel splits at once: the most with `p^piece <= 2^15`.
    piece: usize,
}

impl<'a, T: Code> WideBytes<'a, T> {
    pub fn new(field: &'a Gf<T>) -> Self {
        Self { field, piece: (1u64 << 15).ilog(field.characteristic()) as usize }
    }

    /// Byte `t` of `planes[i][c]` becomes digit `i` of `codes[t][c]`.
    #[inline(always)]
    fn split(&self, codes: [&[T; STRIP]; 4], planes: &mut [[u32; STRIP]]) {
        let (p, level) = (self.field.characteristic(), self.field.level());
        if planes.len() <= self.piece {
            return level.split_digits(p as u8, &in_halves(codes), planes);
        }
        let divide = T::divider(p.pow(self.piece as u32));
        let (mut above, mut pieces) = ([*codes[0], *codes[1], *codes[2], *codes[3]], [[T::default(); STRIP]; 4]);
        for planes in planes.chunks_mut(self.piece) {
            for (code, piece) in above.as_flattened_mut().iter_mut().zip(pieces.as_flattened_mut()) {
                (*code, *piece) = divide(*code);
            }
            level.split_digits(p as u8, &in_halves(pieces.each_ref()), planes);
        }
    }

    /// The digits of a row: `k` planes, with a word for each four entries.
    #[inline(never)]
    fn digits(&self, row: &[T]) -> Buffer<u32> {
        let (k, groups) = (self.planes(), row.len().div_ceil(4));
        let (mut digits, mut planes) = (Buffer::filled(k * groups, 0), Buffer::filled(k, [0; STRIP]));
        for (part, first) in row.chunks(4 * STRIP).zip((0..).step_by(STRIP)) {
            let mut codes = [[T::default(); STRIP]; 4];
            part.iter().enumerate().for_each(|(place, &code)| codes[place % 4][place / 4] = code);
            self.field.level().vectorised(
                #[inline(always)]
                || self.split(codes.each_ref(), &mut planes),
            );
            let count = part.len().div_ceil(4);
            for (digits, plane) in digits.chunks_exact_mut(groups).zip(planes.iter()) {
                digits[first..first + count].copy_from_slice(&plane[..count]);
            }
        }
        digits
    }

    /// Multiplies by `x` the entries that have these digits. `top` is room for one plane.
    #[inline(always)]
    fn shift(&self, digits: &mut [u32], top: &mut [u32]) {
        let (p, groups) = (self.field.characteristic() as u8, top.len());
        let lower = digits.len() - groups;
        top.copy_from_slice(&digits[lower..]);
        digits.copy_within(..lower, groups);
        digits[..groups].fill(0);
        let terms = digits.chunks_exact_mut(groups).zip(self.field.definition().modulus());
        for (plane, &f) in terms.filter(|(_, f)| **f != 0) {
            self.field.level().byte_row(p, p - f as u8, bytes_of_mut(top), bytes_of_mut(plane));
        }
    }
}

/// Four rows of short numbers as the kernel takes them.
#[inline(always)]
fn in_halves<T: Code>(rows: [&[T; STRIP]; 4]) -> [[u32; STRIP]; 2] {
    let mut halves = [[0; STRIP]; 2];
    for (t, words) in halves.iter_mut().enumerate() {
        for (c, word) in words.iter_mut().enumerate() {
            *word = rows[t][c].code() as u32 | (rows[t + 2][c].code() as u32) << 16;
        }
    }
    halves
}

impl<T: Code> Scheme<T> for WideBytes<'_, T> {
    type Left = u32;
    type Right = u32;
    type Sum = u8;
    const GROUP: usize = 4;
    const TERMS_PER_NANOSECOND: usize = 32;
    stored_in!(fours);

    fn planes(&self) -> usize {
        self.field.degree()
    }

    fn pack(&self, right: &[T], cols: usize, columns: Range<usize>, strip: &mut [u32]) {
        self.field.level().vectorised(
            #[inline(always)]
            move || {
                for (rows, planes) in right.chunks(4 * cols).zip(strip.chunks_exact_mut(self.planes() * STRIP)) {
                    let padded;
                    // Whole rows of a strip are read where they lie.
                    let codes = if rows.len() == 4 * cols && columns.len() == STRIP {
                        let row = |t: usize| rows[t * cols + columns.start..].first_chunk().expect("the row is whole");
                        [row(0), row(1), row(2), row(3)]
                    } else {
                        padded = four_rows(rows, cols, &columns);
                        padded.each_ref()
                    };
                    self.split(codes, planes.as_chunks_mut().0);
                }
            },
        );
    }

    fn expand(&self, row: &[T], out: &mut Buffer<u32>) {
        let (k, p, groups) = (self.planes(), self.field.characteristic() as u8, row.len().div_ceil(4));
        let (mut digits, mut top) = (self.digits(row), Buffer::filled(groups, 0));
        let out = appended(out, k * groups * k);
        self.field.level().vectorised(
            #[inline(always)]
            move || {
                for j in 0..k {
                    // Here `digits` are those of the row times x^j.
                    out.chunks_exact_mut(k).zip(digits.iter()).for_each(|(words, &four)| words[j] = four);
                    if j + 1 < k {
                        self.shift(&mut digits, &mut top);
                    }
                }
                // Left-hand bytes are signed.
                if p > 128 {
                    for byte in bytes_of_mut(out) {
                        *byte = byte.wrapping_sub(if *byte < 128 { 0 } else { p });
                    }
                }
            },
        );
    }

    fn kernel(&self, width: usize, left: &[u32], strip: &[u32], sums: &mut [u8]) {
        self.field.level().byte_product(self.field.characteristic() as u8, width, left, strip, sums);
    }

    fn combine(&self, sums: &[u8], _: usize, out: &mut [T]) {
        horner(self.field.level(), sums, self.field.characteristic(), out);
    }
}
