//! Fields of bytes in odd characteristic: the planes are the digits, and four rows share the bytes of a word.

use std::ops::Range;

use super::Planes;
use super::{Scheme, appended, horner};
use crate::base::Buffer;
use crate::field::finite::Definition;
use crate::field::{Code, Field, Gf};
use crate::kernels::{STRIP, bytes_of_mut};

pub struct Bytes<'a, T>(pub &'a Gf<T>);

/// Writes the digits of the bytes of `words`, two bytes at a time. With more than one digit, `p <= 13`. The multiplier
/// is below 256, so a product stays in its half of the word, and it exceeds `2^shift / p` by too little to show in the
/// quotient of a code.
#[inline(always)]
fn split_bytes(mut words: [u32; STRIP], p: u32, planes: &mut [[u32; STRIP]]) {
    let Some((top, lower)) = planes.split_last_mut() else { return };
    let shift = 8 + p.ilog2();
    let (multiplier, mask) = ((1u32 << shift).div_ceil(p), 0x1_0001 * (0xffff >> shift));
    for plane in lower {
        for (word, digits) in words.iter_mut().zip(plane) {
            let quotients = |pair: u32| ((pair & 0x00ff_00ff) * multiplier) >> shift & mask;
            let quotient = quotients(*word) | quotients(*word >> 8) << 8;
            (*digits, *word) = (*word - quotient * p, quotient);
        }
    }
    *top = words;
}

/// Some columns of at most four rows, filled up with zeros.
#[inline(always)]
pub fn four_rows<T: Code>(rows: &[T], cols: usize, columns: &Range<usize>) -> [[T; STRIP]; 4] {
    let mut codes = [[T::default(); STRIP]; 4];
    for (codes, row) in codes.iter_mut().zip(rows.chunks(cols)) {
        match row[columns.clone()].first_chunk() {
            Some(full) => *codes = *full,
            None => codes[..columns.len()].copy_from_slice(&row[columns.clone()]),
        }
    }
    codes
}

/// A word for each column of four rows of bytes.
#[inline(always)]
fn by_columns<T: Code>(rows: &[[T; STRIP]; 4]) -> [u32; STRIP] {
    let mut words = [0; STRIP];
    for (c, word) in words.iter_mut().enumerate() {
        *word = (rows[0][c].code() | rows[1][c].code() << 8 | rows[2][c].code() << 16 | rows[3][c].code() << 24) as u32;
    }
    words
}

/// A row of the matrix of multiplication by a byte, padded to the width of a vector.
pub type RegularRow = [u32; 8];

/// For each element `a` of a field of bytes, `k` rows: entry `j` of row `i` is digit `i` of `a x^j`.
pub fn regular_rows(field: &Definition) -> Buffer<RegularRow> {
    let k = field.degree();
    let mut rows = Buffer::filled(field.order() as usize * k, RegularRow::default());
    for (a, rows) in (0..).zip(rows.chunks_exact_mut(k)) {
        let mut place = 0;
        field.for_each_regular_entry(a, |digit| {
            rows[place % k][place / k] = digit as u32;
            place += 1;
        });
    }
    rows
}

/// Calls `visit` on the entries four at a time, the last four filled up with zeros.
#[inline(always)]
fn by_fours<T: Code>(row: &[T], mut visit: impl FnMut(usize, [T; 4])) {
    let (full, rest) = row.as_chunks::<4>();
    for (group, four) in full.iter().enumerate() {
        visit(group, *four);
    }
    if !rest.is_empty() {
        visit(full.len(), std::array::from_fn(|t| rest.get(t).copied().unwrap_or_default()));
    }
}

/// [`Scheme::expand`] for a proper extension with codes of a byte. Each write spills padding over the next.
fn expand_by_table<T: Code>(field: &Gf<T>, row: &[T], out: &mut Buffer<u32>) {
    let (k, groups, table) = (field.degree(), row.len().div_ceil(4), &field.shared.tables.regular[..]);
    let end = out.len() + groups * k * k;
    let words = appended(out, groups * k * k + RegularRow::default().len());
    field.level().vectorised(
        #[inline(always)]
        || {
            for i in 0..k {
                by_fours(
                    row,
                    #[inline(always)]
                    |group, four| {
                        let [a, b, c, d] = four.map(|entry| table[entry.code() as usize * k + i]);
                        let joined: RegularRow = std::array::from_fn(|j| a[j] | b[j] << 8 | c[j] << 16 | d[j] << 24);
                        words[(i * groups + group) * k..][..joined.len()].copy_from_slice(&joined);
                    },
                );
            }
        },
    );
    out.truncate(end);
}

impl<T: Code> Scheme<T> for Bytes<'_, T> {
    type Left = u32;
    type Right = u32;
    type Sum = u8;
    const GROUP: usize = 4;
    const TERMS_PER_NANOSECOND: usize = 32;
    stored_in!(fours);

    fn planes(&self) -> usize {
        self.0.degree()
    }

    fn pack(&self, right: &[T], cols: usize, columns: Range<usize>, strip: &mut [u32]) {
        let (planes, p) = (self.planes(), self.0.characteristic() as u32);
        self.0.level().vectorised(
            #[inline(always)]
            move || {
                for (rows, strip) in right.chunks(4 * cols).zip(strip.chunks_exact_mut(planes * STRIP)) {
                    split_bytes(by_columns(&four_rows(rows, cols, &columns)), p, strip.as_chunks_mut().0);
                }
            },
        );
    }

    fn expand(&self, row: &[T], out: &mut Buffer<u32>) {
        let (k, p, groups) = (self.planes(), self.0.characteristic() as u8, row.len().div_ceil(4));
        // Left-hand bytes are signed.
        let signed = move |digit: u8| if digit < 128 { digit } else { digit.wrapping_sub(p) };
        if k > 1 {
            return expand_by_table(self.0, row, out);
        }
        let out = appended(out, groups);
        self.0.level().vectorised(
            #[inline(always)]
            move || {
                for (byte, a) in bytes_of_mut(out).iter_mut().zip(row) {
                    *byte = signed(a.code() as u8);
                }
                // The strip has its first row in the low byte.
                out.iter_mut().for_each(|word| *word = u32::from_le(*word));
            },
        );
    }

    fn kernel(&self, width: usize, left: &[u32], strip: &[u32], sums: &mut [u8]) {
        self.0.level().byte_product(self.0.characteristic() as u8, width, left, strip, sums);
    }

    fn combine(&self, sums: &[u8], _: usize, out: &mut [T]) {
        horner(self.0.level(), sums, self.0.characteristic(), out);
    }
}
