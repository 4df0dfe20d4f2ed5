//! Odd extensions beyond bytes: matrices are polynomials `A = sum of A_i x^i` with coefficients over GF(p).
//!
//! Karatsuba's identity `A_i B_j + A_j B_i = (A_i - A_j)(B_j - B_i) + A_i B_i + A_j B_j` gives the `2k - 1`
//! coefficients of `A B` from `k (k + 1) / 2` products, where the definition takes `k^2`. The product `A_i B_i` goes
//! into the coefficients `i` to `i + k - 1`, and the product of differences into `i + j`. Only the result is reduced by
//! the modulus. Both factors are stored as `k` digits, and each difference is formed just before its product.

use std::ops::Range;

use super::bytes::four_rows;
use super::{Scheme, Words, appended};
use crate::base::Buffer;
use crate::field::finite::product::Planes;
use crate::field::{Code, Field, Gf};
use crate::kernels::{STRIP, bytes_of, bytes_of_mut};

/// For `p < 256`. Four rows share the bytes of a word, in the order of memory on both sides.
pub struct ByteKaratsuba<'a, T>(pub &'a Gf<T>);

/// For `256 < p < 2^25`, where a digit is one limb and `k <= 7`.
pub struct WordKaratsuba<'a, T>(pub &'a Gf<T>);

/// The pairs `i <= j`, each with the coefficients that its product goes into.
fn pairs(k: usize) -> impl Iterator<Item = (usize, usize, Range<usize>)> {
    (0..k).flat_map(move |j| (0..=j).map(move |i| (i, j, if i == j { i..i + k } else { i + j..i + j + 1 })))
}

/// Writes `a - b` modulo `p`, for bytes below `p`.
#[inline(always)]
fn subtract(a: &[u32], b: &[u32], p: u8, out: &mut [u32]) {
    for ((out, &a), &b) in bytes_of_mut(out).iter_mut().zip(bytes_of(a)).zip(bytes_of(b)) {
        *out = a.wrapping_sub(b).wrapping_add(if a < b { p } else { 0 });
    }
}

/// Writes the digits of `codes` into `planes`, one plane after another.
#[inline(always)]
fn split<T: Code>(field: &Gf<T>, codes: &mut [T; 4 * STRIP], planes: &mut [[u32; STRIP]]) {
    let p = field.characteristic();
    if field.order() <= 1 << 16 {
        // Vectors divide 16 bits fastest. Rounding the reciprocal down makes the quotient at most 1 too small.
        let (reciprocal, p) = (((1 << 16) / p as u32) as u16, p as u16);
        let mut shorts = [0; 4 * STRIP];
        shorts.iter_mut().zip(codes).for_each(|(short, code)| *short = code.code() as u16);
        for plane in planes {
            for (short, digit) in shorts.iter_mut().zip(bytes_of_mut(plane)) {
                let quotient = ((u32::from(*short) * u32::from(reciprocal)) >> 16) as u16;
                let rest = *short - quotient * p;
                *short = quotient + u16::from(rest >= p);
                *digit = rest.min(rest.wrapping_sub(p)) as u8;
            }
        }
        return;
    }
    let divide = T::divider(p);
    for plane in planes {
        for (code, digit) in codes.iter_mut().zip(bytes_of_mut(plane)) {
            let (quotient, rest) = divide(*code);
            *code = quotient;
            *digit = rest.code() as u8;
        }
    }
}

impl<T: Code> Scheme<T> for ByteKaratsuba<'_, T> {
    type Left = u32;
    type Right = u32;
    /// A coefficient collects at most `3k / 2 <= 60` residues.
    type Sum = u16;
    const GROUP: usize = 4;
    const TERMS_PER_NANOSECOND: usize = 64;
    stored_in!(fours);

    fn planes(&self) -> usize {
        2 * self.0.degree() - 1
    }

    fn strip_planes(&self) -> usize {
        self.0.degree()
    }

    fn pack(&self, right: &[T], cols: usize, columns: Range<usize>, strip: &mut [u32]) {
        self.0.level().vectorised(
            #[inline(always)]
            move || {
                for (rows, planes) in right.chunks(4 * cols).zip(strip.chunks_exact_mut(self.0.degree() * STRIP)) {
                    let rows = four_rows(rows, cols, &columns);
                    let mut codes = [T::default(); 4 * STRIP];
                    for (c, four) in codes.as_chunks_mut().0.iter_mut().enumerate() {
                        *four = [rows[0][c], rows[1][c], rows[2][c], rows[3][c]];
                    }
                    split(self.0, &mut codes, planes.as_chunks_mut().0);
                }
            },
        );
    }

    fn expand(&self, row: &[T], out: &mut Buffer<u32>) {
        let (k, groups) = (self.0.degree(), row.len().div_ceil(4));
        let out = appended(out, k * groups);
        let mut planes = vec![[0; STRIP]; k];
        for (part, first) in row.chunks(4 * STRIP).zip((0..).step_by(STRIP)) {
            let mut codes = [T::default(); 4 * STRIP];
            codes[..part.len()].copy_from_slice(part);
            self.0.level().vectorised(
                #[inline(always)]
                || split(self.0, &mut codes, &mut planes),
            );
            let count = part.len().div_ceil(4);
            for (out, plane) in out.chunks_exact_mut(groups).zip(&planes) {
                out[first..first + count].copy_from_slice(&plane[..count]);
            }
        }
    }

    fn kernel(&self, width: usize, left: &[u32], strip: &[u32], sums: &mut [u16]) {
        let (k, p, level) = (self.0.degree(), self.0.characteristic() as u8, self.0.level());
        let (strip, sums) = (strip.as_chunks::<STRIP>().0, sums.as_chunks_mut::<STRIP>().0);
        let groups = strip.len() / k;
        let rows = left.len() / (k * groups);
        let mut by_digits = Buffer::with_capacity(left.len());
        for i in 0..k {
            left.chunks_exact(k * groups).for_each(|row| by_digits.extend_from_slice(&row[i * groups..][..groups]));
        }
        let digit = |i: usize| &by_digits[i * rows * groups..][..rows * groups];
        let (mut a, mut b) = (Buffer::filled(rows * groups, 0), Buffer::filled(groups, [0; STRIP]));
        let mut tile = Buffer::filled(rows, [0; STRIP]);
        sums.fill([0; STRIP]);
        level.vectorised(
            #[inline(always)]
            || {
                for (i, j, coefficients) in pairs(k) {
                    // 1. The two factors. The left-hand bytes are signed.
                    if i == j {
                        a.copy_from_slice(digit(i));
                        b.iter_mut().zip(strip.chunks_exact(k)).for_each(|(b, planes)| *b = planes[i]);
                    } else {
                        subtract(digit(i), digit(j), p, &mut a);
                        for (b, planes) in b.iter_mut().zip(strip.chunks_exact(k)) {
                            subtract(&planes[j], &planes[i], p, b);
                        }
                    }
                    if p > 128 {
                        for byte in bytes_of_mut(&mut a) {
                            *byte = byte.wrapping_sub(if *byte < 128 { 0 } else { p });
                        }
                    }
                    // 2. Their product, added to its coefficients.
                    level.byte_product(p, width, &a, b.as_flattened(), tile.as_flattened_mut());
                    for (sums, &residues) in sums.chunks_exact_mut(2 * k - 1).zip(tile.iter()) {
                        for sums in &mut sums[coefficients.clone()] {
                            for c in 0..STRIP {
                                sums[c] += u16::from(residues[c]);
                            }
                        }
                    }
                }
            },
        );
    }

    /// A digit collects `k` terms, each below `(3k / 2) p * p`. As `p^k < 2^64`, that is below 2^23.
    fn combine(&self, sums: &[u16], _: usize, out: &mut [T]) {
        let (k, p) = (self.0.degree(), self.0.characteristic());
        let (low, high) = sums.as_chunks::<STRIP>().0.split_at(k);
        let divide = u32::divider(p);
        self.0.level().vectorised(
            #[inline(always)]
            move || {
                let mut codes = [T::default(); STRIP];
                for i in (0..k).rev() {
                    let mut digits = [0; STRIP];
                    digits.iter_mut().zip(&low[i]).for_each(|(digit, &sum)| *digit = u32::from(sum));
                    for (sums, power) in high.iter().zip(self.0.shared.high_powers.chunks_exact(k)) {
                        if power[i] != 0 {
                            digits.iter_mut().zip(sums).for_each(|(digit, &sum)| *digit += u32::from(sum) * power[i]);
                        }
                    }
                    for (code, &digit) in codes.iter_mut().zip(&digits) {
                        *code = T::new(code.code() * p + u64::from(divide(digit).1));
                    }
                }
                out.copy_from_slice(&codes[..out.len()]);
            },
        );
    }
}

impl<T: Code> Scheme<T> for WordKaratsuba<'_, T> {
    type Left = i32;
    type Right = i32;
    /// Differences stay unreduced, below 2^25 in size, and the depth is at most `4096 / k`. So a product is below
    /// `2^62 / k` in size, and a coefficient collects at most `3k / 2` of them. It ends as a sum of products of digits.
    type Sum = i64;
    const TERMS_PER_NANOSECOND: usize = 32;
    stored_in!(words);

    fn planes(&self) -> usize {
        2 * self.0.degree() - 1
    }

    fn strip_planes(&self) -> usize {
        self.0.degree()
    }

    fn pack(&self, right: &[T], cols: usize, columns: Range<usize>, strip: &mut [i32]) {
        Words(self.0).pack(right, cols, columns, strip);
    }

    fn expand(&self, row: &[T], out: &mut Buffer<i32>) {
        let divide = T::divider(self.0.characteristic());
        let out = appended(out, self.0.degree() * row.len());
        for (column, &(mut code)) in row.iter().enumerate() {
            for i in 0..self.0.degree() {
                let (quotient, digit) = divide(code);
                out[i * row.len() + column] = digit.code() as i32;
                code = quotient;
            }
        }
    }

    fn kernel(&self, _: usize, left: &[i32], strip: &[i32], sums: &mut [i64]) {
        let (k, level) = (self.0.degree(), self.0.level());
        let (strip, sums) = (strip.as_chunks::<STRIP>().0, sums.as_chunks_mut::<STRIP>().0);
        let depth = strip.len() / k;
        let rows = left.len() / (k * depth);
        let (mut a, mut b) = (Buffer::filled(rows * depth, 0), Buffer::filled(depth, [0; STRIP]));
        let mut tile = Buffer::filled(rows, [0; STRIP]);
        sums.fill([0; STRIP]);
        level.vectorised(
            #[inline(always)]
            || {
                for (i, j, coefficients) in pairs(k) {
                    // 1. The two factors. Nothing is subtracted if i = j.
                    let mask = -i32::from(i != j);
                    for (a, row) in a.chunks_exact_mut(depth).zip(left.chunks_exact(k * depth)) {
                        for ((a, a_i), a_j) in a.iter_mut().zip(&row[i * depth..]).zip(&row[j * depth..]) {
                            *a = a_i - (a_j & mask);
                        }
                    }
                    for (b, planes) in b.iter_mut().zip(strip.chunks_exact(k)) {
                        for ((b, b_j), b_i) in b.iter_mut().zip(&planes[j]).zip(&planes[i]) {
                            *b = b_j - (b_i & mask);
                        }
                    }
                    // 2. Their product, added to its coefficients.
                    level.word_product(&a, b.as_flattened(), tile.as_flattened_mut());
                    for (sums, terms) in sums.chunks_exact_mut(2 * k - 1).zip(tile.iter()) {
                        for sums in &mut sums[coefficients.clone()] {
                            sums.iter_mut().zip(terms).for_each(|(sum, term)| *sum += term);
                        }
                    }
                }
            },
        );
    }

    /// A digit collects one coefficient, below 2^62, and at most six products of residues.
    fn combine(&self, sums: &[i64], _: usize, out: &mut [T]) {
        let (k, p) = (self.0.degree(), self.0.characteristic());
        let (low, high) = sums.as_chunks::<STRIP>().0.split_at(k);
        let divide = u64::divider(p);
        for (c, out) in out.iter_mut().enumerate() {
            let mut digits = [0; 7];
            for (sums, power) in high.iter().zip(self.0.shared.high_powers.chunks_exact(k)) {
                let (_, residue) = divide(sums[c] as u64);
                digits.iter_mut().zip(power).for_each(|(digit, &entry)| *digit += residue * u64::from(entry));
            }
            *out = T::new((0..k).rev().fold(0, |code, i| code * p + divide(digits[i] + low[i][c] as u64).1));
        }
    }
}
