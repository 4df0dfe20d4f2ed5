//! Larger characteristic: each digit is cut into limbs of 25 bits, so that 4096 products add up below 2^62.

use std::ops::Range;

use super::Planes;
use super::{Scheme, appended};
use crate::base::Buffer;
use crate::field::finite::primes::mul_mod;
use crate::field::{Code, Field, Gf};
use crate::kernels::STRIP;

pub struct Words<'a, T>(pub &'a Gf<T>);

pub const LIMB: usize = 25;

impl<T: Code> Words<'_, T> {
    fn limbs(&self) -> usize {
        self.0.characteristic().ilog2() as usize / LIMB + 1
    }
}

#[inline(always)]
fn limb(digit: u64, t: usize) -> i32 {
    (digit >> (LIMB * t) & ((1 << LIMB) - 1)) as i32
}

impl<T: Code> Scheme<T> for Words<'_, T> {
    type Left = i32;
    type Right = i32;
    type Sum = i64;
    const TERMS_PER_NANOSECOND: usize = 16;
    stored_in!(words);

    fn planes(&self) -> usize {
        self.0.degree() * self.limbs()
    }

    fn pack(&self, right: &[T], cols: usize, columns: Range<usize>, strip: &mut [i32]) {
        let (limbs, prime, divide) = (self.limbs(), self.0.degree() == 1, T::divider(self.0.characteristic()));
        let (mut codes, mut digits) = ([T::default(); STRIP], [T::default(); STRIP]);
        for (row, planes) in right.chunks_exact(cols).zip(strip.chunks_exact_mut(self.planes() * STRIP)) {
            (if prime { &mut digits } else { &mut codes })[..columns.len()].copy_from_slice(&row[columns.clone()]);
            for planes in planes.chunks_exact_mut(limbs * STRIP) {
                if !prime {
                    codes.iter_mut().zip(&mut digits).for_each(|(code, digit)| (*code, *digit) = divide(*code));
                }
                for (t, plane) in planes.chunks_exact_mut(STRIP).enumerate() {
                    plane.iter_mut().zip(&digits).for_each(|(word, digit)| *word = limb(digit.code(), t));
                }
            }
        }
    }

    fn expand(&self, row: &[T], out: &mut Buffer<i32>) {
        let (k, p, limbs, planes) = (self.0.degree(), self.0.characteristic(), self.limbs(), self.planes());
        let out = appended(out, row.len() * planes * planes);
        if planes == 1 {
            return out.iter_mut().zip(row).for_each(|(word, a)| *word = a.code() as i32);
        }
        for (column, a) in row.iter().enumerate() {
            let mut place = 0;
            self.0.definition().for_each_regular_entry(a.code(), |mut digit| {
                for j in place / k * limbs..(place / k + 1) * limbs {
                    for t in 0..limbs {
                        out[((place % k * limbs + t) * row.len() + column) * planes + j] = limb(digit, t);
                    }
                    if j % limbs + 1 < limbs {
                        digit = mul_mod(digit, 1 << LIMB, p);
                    }
                }
                place += 1;
            });
        }
    }

    fn kernel(&self, _: usize, left: &[i32], strip: &[i32], sums: &mut [i64]) {
        self.0.level().word_product(left, strip, sums);
    }

    fn combine(&self, sums: &[i64], _: usize, out: &mut [T]) {
        let (p, limbs) = (self.0.characteristic(), self.limbs());
        if self.planes() == 1 {
            return out.iter_mut().zip(sums).for_each(|(out, &sum)| *out = T::new(sum as u64 % p));
        }
        for (c, out) in out.iter_mut().enumerate() {
            let digit = |planes: &[i64]| {
                let whole = (0..limbs).map(|t| (planes[t * STRIP + c] as u128) << (LIMB * t)).sum::<u128>();
                (whole % u128::from(p)) as u64
            };
            *out = T::new(sums.chunks_exact(limbs * STRIP).rev().fold(0, |code, planes| code * p + digit(planes)));
        }
    }
}
