//! Odd characteristic below 256: the planes are the digits, and four rows share the bytes of a word.

use std::ops::Range;

use super::{Scheme, appended, horner};
use crate::base::Buffer;
use crate::field::finite::product::Planes;
use crate::field::{Code, Field, Gf};
use crate::kernels::STRIP;

pub struct Bytes<'a, T>(pub &'a Gf<T>);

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
        let (planes, divide) = (self.planes(), T::divider(self.0.characteristic()));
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
            for i in 0..k {
                for (j, word) in out[(i * groups + group) * k..][..k].iter_mut().enumerate() {
                    *word = u32::from_le_bytes(matrices.map(|matrix| matrix[j * k + i]));
                }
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
