//! Extensions of GF(p) for `256 < p < 2^25`: matrices are polynomials `A = sum of A_i x^i` with coefficients over GF(p).
//!
//! Karatsuba's identity `A_i B_j + A_j B_i = (A_i - A_j)(B_j - B_i) + A_i B_i + A_j B_j` gives the `2k - 1`
//! coefficients of `A B` from `k (k + 1) / 2` products, where the definition takes `k^2`. The product `A_i B_i` goes
//! into the coefficients `i` to `i + k - 1`, and the product of differences into `i + j`. Only the result is reduced by
//! the modulus. Both factors are stored as `k` digits, and each difference is formed just before its product.

use std::ops::Range;

use super::Planes;
use super::{Scheme, Words, appended};
use crate::base::Buffer;
use crate::field::{Code, Field, Gf};
use crate::kernels::STRIP;

/// A digit is one limb, and `k <= 7`.
pub struct Karatsuba<'a, T>(pub &'a Gf<T>);

/// The pairs `i <= j`, each with the coefficients that its product goes into.
fn pairs(k: usize) -> impl Iterator<Item = (usize, usize, Range<usize>)> {
    (0..k).flat_map(move |j| (0..=j).map(move |i| (i, j, if i == j { i..i + k } else { i + j..i + j + 1 })))
}

impl<T: Code> Scheme<T> for Karatsuba<'_, T> {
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
