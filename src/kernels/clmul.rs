//! [`Carryless`] on PCLMULQDQ, and on VPCLMULQDQ where the processor has it. A sum of products is reduced once.

use std::arch::x86_64::*;

use super::{Carryless, STRIP};

/// The columns whose sums stay in registers together.
const RUN: usize = 8;

pub fn detected() -> bool {
    is_x86_feature_detected!("avx2") && is_x86_feature_detected!("pclmulqdq")
}

pub fn double_detected() -> bool {
    is_x86_feature_detected!("vpclmulqdq")
}

/// Barrett's reduction of `c`, of degree below `2k`. Write `c = h x^k + l` and `x^(2k) = m f + r`. Then
/// `c / f - h m / x^k = l / f + h r / (f x^k)` has negative degree, so the quotient is the whole part of `h m / x^k`.
#[target_feature(enable = "avx2,pclmulqdq")]
#[inline]
fn reduce(field: &Carryless, c: __m128i) -> u64 {
    let constants = _mm_set_epi64x(field.modulus as i64, field.reciprocal as i64);
    let estimate = _mm_clmulepi64_si128::<0x00>(above_degree(field, c), constants);
    let multiple = _mm_clmulepi64_si128::<0x10>(above_degree(field, estimate), constants);
    _mm_cvtsi128_si64(_mm_xor_si128(c, multiple)) as u64
}

/// The whole part of `c / x^k`, in the low word.
#[target_feature(enable = "avx2")]
#[inline]
fn above_degree(field: &Carryless, c: __m128i) -> __m128i {
    let k = 63 - field.modulus.leading_zeros() as i32;
    let high = _mm_sll_epi64(_mm_unpackhi_epi64(c, c), _mm_cvtsi32_si128(64 - k));
    _mm_or_si128(high, _mm_srl_epi64(c, _mm_cvtsi32_si128(k)))
}

#[target_feature(enable = "avx2,pclmulqdq")]
pub fn mul(field: &Carryless, a: u64, b: u64) -> u64 {
    reduce(field, _mm_clmulepi64_si128::<0>(_mm_cvtsi64_si128(a as i64), _mm_cvtsi64_si128(b as i64)))
}

#[target_feature(enable = "avx2,pclmulqdq")]
pub fn product(field: &Carryless, width: usize, left: &[u64], strip: &[u64], tile: &mut [u64]) {
    let strip = strip.as_chunks::<STRIP>().0;
    for run in 0..width.div_ceil(RUN) {
        for (row, out) in left.chunks_exact(strip.len()).zip(tile.chunks_exact_mut(STRIP)) {
            let sums = match field.is_double {
                // SAFETY: the instruction was detected.
                true => unsafe { double_sums(row, strip, run) },
                false => single_sums(row, strip, run),
            };
            for c in 0..RUN {
                out[run * RUN + c] = reduce(field, sums[c]);
            }
        }
    }
}

#[target_feature(enable = "avx2,pclmulqdq")]
fn single_sums(row: &[u64], strip: &[[u64; STRIP]], run: usize) -> [__m128i; RUN] {
    let mut sums = [_mm_setzero_si128(); RUN];
    for (&a, words) in row.iter().zip(strip) {
        let (a, words) = (_mm_cvtsi64_si128(a as i64), &words[run * RUN..][..RUN]);
        for pair in 0..RUN / 2 {
            // SAFETY: `words` has two words for each pair.
            let b = unsafe { _mm_loadu_si128(words.as_ptr().add(2 * pair).cast()) };
            sums[2 * pair] = _mm_xor_si128(sums[2 * pair], _mm_clmulepi64_si128::<0x00>(a, b));
            sums[2 * pair + 1] = _mm_xor_si128(sums[2 * pair + 1], _mm_clmulepi64_si128::<0x10>(a, b));
        }
    }
    sums
}

#[target_feature(enable = "avx2,vpclmulqdq")]
fn double_sums(row: &[u64], strip: &[[u64; STRIP]], run: usize) -> [__m128i; RUN] {
    // For each four columns, the even ones and the odd ones.
    let mut doubles = [[_mm256_setzero_si256(); 2]; RUN / 4];
    for (&a, words) in row.iter().zip(strip) {
        let (a, words) = (_mm256_set1_epi64x(a as i64), &words[run * RUN..][..RUN]);
        for (four, [even, odd]) in doubles.iter_mut().enumerate() {
            // SAFETY: `words` has four words for each four columns.
            let b = unsafe { _mm256_loadu_si256(words.as_ptr().add(4 * four).cast()) };
            *even = _mm256_xor_si256(*even, _mm256_clmulepi64_epi128::<0x00>(a, b));
            *odd = _mm256_xor_si256(*odd, _mm256_clmulepi64_epi128::<0x10>(a, b));
        }
    }
    let mut sums = [_mm_setzero_si128(); RUN];
    for (i, &double) in doubles.as_flattened().iter().enumerate() {
        let column = i / 2 * 4 + i % 2;
        sums[column] = _mm256_castsi256_si128(double);
        sums[column + 2] = _mm256_extracti128_si256::<1>(double);
    }
    sums
}
