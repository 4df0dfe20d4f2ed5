//! Odd characteristic below 256: the planes are the digits, and four rows share the bytes of a word.

use std::ops::Range;

use super::{Scheme, appended, horner};
use crate::base::Buffer;
use crate::field::finite::product::Planes;
use crate::field::{Code, Field, Gf};
use crate::kernels::STRIP;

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

/// Writes the transposes of four `k x k` matrices into the bytes of a matrix whose rows are `stride` words apart.
#[inline(always)]
fn interleave(k: usize, matrices: [&[u8]; 4], out: &mut [u32], stride: usize) {
    let matrices = matrices.map(|matrix| &matrix[..k * k]);
    for i in 0..k {
        for (j, word) in out[i * stride..][..k].iter_mut().enumerate() {
            *word = u32::from_le_bytes(matrices.map(|matrix| matrix[j * k + i]));
        }
    }
}

impl<T: Code> Scheme<T> for Bytes<'_, T> {
    type Left = u32;
    type Right = u32;
    type Sum = u8;
    const GROUP: usize = 4;
    const TERMS_PER_NANOSECOND: usize = 32;
    stored_in!(bytes);

    fn planes(&self) -> usize {
        self.0.degree()
    }

    fn pack(&self, right: &[T], cols: usize, columns: Range<usize>, strip: &mut [u32]) {
        let (planes, p, divide) = (self.planes(), self.0.characteristic() as u32, T::divider(self.0.characteristic()));
        self.0.level().vectorised(
            #[inline(always)]
            move || {
                for (rows, strip) in right.chunks(4 * cols).zip(strip.chunks_exact_mut(planes * STRIP)) {
                    let mut codes = [[T::default(); STRIP]; 4];
                    for (codes, row) in codes.iter_mut().zip(rows.chunks_exact(cols)) {
                        match row[columns.clone()].first_chunk() {
                            Some(full) => *codes = *full,
                            None => codes[..columns.len()].copy_from_slice(&row[columns.clone()]),
                        }
                    }
                    if T::IS_BYTE {
                        let word = |c: usize| u32::from_le_bytes([0, 1, 2, 3].map(|t| codes[t][c].code() as u8));
                        split_bytes(std::array::from_fn(word), p, strip.as_chunks_mut().0);
                        continue;
                    }
                    for plane in strip.as_chunks_mut::<STRIP>().0 {
                        let mut digits = [[0u8; STRIP]; 4];
                        for (code, digit) in codes.as_flattened_mut().iter_mut().zip(digits.as_flattened_mut()) {
                            let (quotient, rest) = divide(*code);
                            (*code, *digit) = (quotient, rest.code() as u8);
                        }
                        for (c, word) in plane.iter_mut().enumerate() {
                            *word = u32::from_le_bytes([digits[0][c], digits[1][c], digits[2][c], digits[3][c]]);
                        }
                    }
                }
            },
        );
    }

    fn expand(&self, row: &[T], out: &mut Vec<u32>) {
        let (k, p, groups) = (self.planes(), self.0.characteristic() as u8, row.len().div_ceil(4));
        // Left-hand bytes are signed.
        let signed = |digit: u8| if digit < 128 { digit } else { digit.wrapping_sub(p) };
        let out = appended(out, groups * k * k);
        if k == 1 {
            let (full, rest) = row.as_chunks::<4>();
            let word = |four: &[T; 4]| u32::from_le_bytes(four.map(|a| signed(a.code() as u8)));
            out.iter_mut().zip(full).for_each(|(out, four)| *out = word(four));
            if !rest.is_empty() {
                out[full.len()] = word(&std::array::from_fn(|t| rest.get(t).copied().unwrap_or_default()));
            }
            return;
        }
        let mut computed = Vec::new();
        for (group, four) in row.chunks(4).enumerate() {
            let four: [u64; 4] = std::array::from_fn(|t| four.get(t).map_or(0, |a| a.code()));
            let matrices: [&[u8]; 4] = if T::IS_BYTE {
                four.map(|a| &self.0.shared.tables.regular[a as usize * k * k..][..k * k])
            } else {
                computed.clear();
                for a in four {
                    self.0.definition().for_each_regular_entry(a, |digit| computed.push(signed(digit as u8)));
                }
                std::array::from_fn(|t| &computed[t * k * k..][..k * k])
            };
            // The common degrees get loops of a known length.
            match k {
                2 => interleave(2, matrices, &mut out[group * k..], groups * k),
                3 => interleave(3, matrices, &mut out[group * k..], groups * k),
                _ => interleave(k, matrices, &mut out[group * k..], groups * k),
            }
        }
    }

    fn kernel(&self, left: &[u32], strip: &[u32], sums: &mut [u8]) {
        self.0.level().byte_product(self.0.characteristic() as u8, left, strip, sums);
    }

    fn combine(&self, sums: &[u8], _: usize, out: &mut [T]) {
        horner(self.0.level(), sums, self.0.characteristic(), out);
    }
}
