//! Kernels for AVX2. A map on bytes is two tables of 16 bytes: the images of the low and of the high half.
//! Each `*_rows::<R>` computes `R` rows of a tile in registers; `check_shapes` has vouched for the lengths.

use std::arch::x86_64::*;

use super::{Lookups, STRIP, by_rows, byte_multiples, lookup_run};

pub fn detected() -> bool {
    is_x86_feature_detected!("avx2")
}

#[target_feature(enable = "avx2")]
pub fn vectorised<R>(work: impl FnOnce() -> R) -> R {
    work()
}

#[target_feature(enable = "avx2")]
pub fn map_words() -> usize {
    4
}

#[target_feature(enable = "avx2")]
pub fn encode_map(images: [u8; 8], out: &mut Vec<u64>) {
    for half in images.chunks_exact(4) {
        // Byte n of a mask is 1 where n has the bit in question.
        let masks = [0x0100_0100_0100_0100u64, 0x0101_0000_0101_0000, 0x0101_0101_0000_0000];
        let first = masks.iter().zip(half).fold(0, |word, (mask, &image)| word ^ (mask * u64::from(image)));
        out.extend([first, first ^ u64::from_le_bytes([half[3]; 8])]);
    }
}

/// The low and the high half of each byte.
#[target_feature(enable = "avx2")]
#[inline]
fn halves(bytes: __m256i) -> [__m256i; 2] {
    [bytes, _mm256_srli_epi16::<4>(bytes)].map(|half| _mm256_and_si256(half, _mm256_set1_epi8(15)))
}

/// # Safety
/// `map` points to four words.
#[target_feature(enable = "avx2")]
#[inline]
unsafe fn apply(map: *const u64, [low, high]: [__m256i; 2]) -> __m256i {
    // SAFETY: each load reads two of the four words.
    let tables = [0, 2].map(|word| unsafe { _mm256_broadcastsi128_si256(_mm_loadu_si128(map.add(word).cast())) });
    _mm256_xor_si256(_mm256_shuffle_epi8(tables[0], low), _mm256_shuffle_epi8(tables[1], high))
}

#[target_feature(enable = "avx2")]
pub fn binary_product(maps: &[u64], strip: &[u8], tile: &mut [u8]) {
    by_rows!(binary_rows(maps, strip, tile), 4, 2, 1);
}

#[target_feature(enable = "avx2")]
fn binary_rows<const R: usize>(maps: &[u64], strip: &[u8], tile: &mut [u8]) {
    let depth = strip.len() / STRIP;
    let mut sums = [[_mm256_setzero_si256(); 2]; R];
    // SAFETY: `maps` has 4 * R * depth words, `strip` depth * 64 bytes and `tile` R * 64 bytes.
    unsafe {
        for k in 0..depth {
            let row = [0, 32].map(|c| halves(_mm256_loadu_si256(strip.as_ptr().add(k * STRIP + c).cast())));
            for (r, sums) in sums.iter_mut().enumerate() {
                for (sum, part) in sums.iter_mut().zip(row) {
                    *sum = _mm256_xor_si256(*sum, apply(maps.as_ptr().add(4 * (r * depth + k)), part));
                }
            }
        }
        for (i, sum) in sums.as_flattened().iter().enumerate() {
            _mm256_storeu_si256(tile.as_mut_ptr().add(32 * i).cast(), *sum);
        }
    }
}

#[target_feature(enable = "avx2")]
pub fn binary_row(map: &[u64], source: &[u8], target: &mut [u8]) {
    let ((sources, source_rest), (targets, target_rest)) = (source.as_chunks::<32>(), target.as_chunks_mut::<32>());
    for (source, target) in sources.iter().zip(targets) {
        // SAFETY: both chunks have 32 bytes, and the map has four words.
        unsafe {
            let image = apply(map.as_ptr(), halves(_mm256_loadu_si256(source.as_ptr().cast())));
            let sum = _mm256_xor_si256(image, _mm256_loadu_si256(target.as_ptr().cast()));
            _mm256_storeu_si256(target.as_mut_ptr().cast(), sum);
        }
    }
    let look_up = |index: u8| (map[usize::from(index / 8)] >> (index % 8 * 8)) as u8;
    for (source, target) in source_rest.iter().zip(target_rest) {
        *target ^= look_up(source & 15) ^ look_up(16 + (source >> 4));
    }
}

#[target_feature(enable = "avx2")]
pub fn byte_product(p: u8, left: &[u32], strip: &[u32], tile: &mut [u8]) {
    by_rows!(byte_rows(left, (strip, p), tile), 2, 1);
}

/// `vpmaddubsw` adds two products in 16 bits. They are at most `2 * 128 (p - 1)`, which fits for `p <= 128`, and
/// `run` of them can be added before widening. Larger primes take the even and the odd bytes separately.
#[target_feature(enable = "avx2")]
fn byte_rows<const R: usize>(left: &[u32], (strip, p): (&[u32], u8), tile: &mut [u8]) {
    let depth = strip.len() / STRIP;
    let run = (127 / usize::from(p - 1)).max(1);
    let masks: &[u32] = if p <= 128 { &[u32::MAX] } else { &[0x00ff_00ff, 0xff00_ff00] };
    for half in [0, 32] {
        let mut sums = [[_mm256_setzero_si256(); 4]; R];
        for (mask, start) in masks.iter().flat_map(|mask| (0..depth).step_by(run).map(move |start| (mask, start))) {
            let mut short = [[_mm256_setzero_si256(); 4]; R];
            for k in start..depth.min(start + run) {
                // SAFETY: `left` has R * depth words and `strip` depth * 64 words.
                unsafe {
                    let row =
                        [0, 8, 16, 24].map(|c| _mm256_loadu_si256(strip.as_ptr().add(k * STRIP + half + c).cast()));
                    for (r, short) in short.iter_mut().enumerate() {
                        let four = _mm256_set1_epi32((*left.get_unchecked(r * depth + k) & mask) as i32);
                        for (sum, part) in short.iter_mut().zip(row) {
                            *sum = _mm256_add_epi16(*sum, _mm256_maddubs_epi16(part, four));
                        }
                    }
                }
            }
            for (sum, short) in sums.as_flattened_mut().iter_mut().zip(short.as_flattened()) {
                *sum = _mm256_add_epi32(*sum, _mm256_madd_epi16(*short, _mm256_set1_epi16(1)));
            }
        }
        for (r, sums) in sums.into_iter().enumerate() {
            let [a, b, c, d] = sums.map(|sum| reduce(sum, p));
            let bytes = _mm256_packus_epi16(_mm256_packus_epi32(a, b), _mm256_packus_epi32(c, d));
            let ordered = _mm256_permutevar8x32_epi32(bytes, _mm256_setr_epi32(0, 4, 1, 5, 2, 6, 3, 7));
            // SAFETY: `tile` has R * 64 bytes.
            unsafe { _mm256_storeu_si256(tile.as_mut_ptr().add(r * STRIP + half).cast(), ordered) };
        }
    }
}

/// See the function of this name for AVX-512.
#[target_feature(enable = "avx2")]
#[inline]
fn reduce(sum: __m256i, p: u8) -> __m256i {
    let (once, twice) = (_mm256_set1_epi32(i32::from(p)), _mm256_set1_epi32(2 * i32::from(p)));
    let estimate = _mm256_cvtps_epi32(_mm256_mul_ps(_mm256_cvtepi32_ps(sum), _mm256_set1_ps(1.0 / f32::from(p))));
    let rest = _mm256_sub_epi32(_mm256_add_epi32(sum, twice), _mm256_mullo_epi32(estimate, once));
    let rest = _mm256_min_epu32(rest, _mm256_sub_epi32(rest, twice));
    _mm256_min_epu32(rest, _mm256_sub_epi32(rest, once))
}

#[target_feature(enable = "avx2")]
pub fn lookup_product(p: u8, lookups: &Lookups, left: &[u8], strip: &[u8], tile: &mut [u8]) {
    by_rows!(lookup_rows(left, (strip, lookups, p), tile), 3, 2, 1);
}

/// A shuffle gives 0 for an index with its top bit set. So each half of a lookup answers for its own bytes alone.
#[target_feature(enable = "avx2")]
fn lookup_rows<const R: usize>(left: &[u8], (strip, lookups, p): (&[u8], &Lookups, u8), tile: &mut [u8]) {
    let (depth, run) = (strip.len() / STRIP, lookup_run(p));
    let mut sums = [[_mm256_setzero_si256(); 2]; R];
    // SAFETY: `left` has R * depth bytes, `strip` depth * 64 bytes, a lookup four words and `tile` R * 64 bytes.
    unsafe {
        for start in (0..depth).step_by(run) {
            for k in start..depth.min(start + run) {
                let row = [0, 32].map(|c| _mm256_loadu_si256(strip.as_ptr().add(k * STRIP + c).cast()));
                let row = row.map(|part| [112, -16].map(|shift| _mm256_add_epi8(part, _mm256_set1_epi8(shift))));
                for (r, sums) in sums.iter_mut().enumerate() {
                    let values = lookups[usize::from(*left.get_unchecked(r * depth + k))].as_ptr();
                    for (sum, part) in sums.iter_mut().zip(row) {
                        *sum = _mm256_add_epi8(*sum, apply(values.cast(), part));
                    }
                }
            }
            for multiple in byte_multiples(p) {
                for sum in sums.as_flattened_mut() {
                    *sum = _mm256_min_epu8(*sum, _mm256_sub_epi8(*sum, _mm256_set1_epi8(multiple as i8)));
                }
            }
        }
        tile.as_mut_ptr().cast::<[[__m256i; 2]; R]>().write_unaligned(sums);
    }
}

#[target_feature(enable = "avx2")]
pub fn word_product(left: &[i32], strip: &[i32], tile: &mut [i64]) {
    by_rows!(word_rows(left, strip, tile), 2, 1);
}

#[target_feature(enable = "avx2")]
fn word_rows<const R: usize>(left: &[i32], strip: &[i32], tile: &mut [i64]) {
    let depth = strip.len() / STRIP;
    for quarter in [0, 16, 32, 48] {
        let mut sums = [[_mm256_setzero_si256(); 4]; R];
        // SAFETY: `left` has R * depth words, `strip` depth * 64 words and `tile` R * 64 entries.
        unsafe {
            for k in 0..depth {
                let start = strip.as_ptr().add(k * STRIP + quarter);
                let row = [0, 4, 8, 12].map(|c| _mm256_cvtepi32_epi64(_mm_loadu_si128(start.add(c).cast())));
                for (r, sums) in sums.iter_mut().enumerate() {
                    let factor = _mm256_set1_epi32(*left.get_unchecked(r * depth + k));
                    for (sum, part) in sums.iter_mut().zip(row) {
                        *sum = _mm256_add_epi64(*sum, _mm256_mul_epi32(part, factor));
                    }
                }
            }
            for (i, sum) in sums.as_flattened().iter().enumerate() {
                _mm256_storeu_si256(tile.as_mut_ptr().add(i / 4 * STRIP + quarter + i % 4 * 4).cast(), *sum);
            }
        }
    }
}

#[target_feature(enable = "avx2")]
pub fn pair_product(left: &[i32], strip: &[i32], tile: &mut [i64]) {
    by_rows!(pair_rows(left, strip.as_chunks::<STRIP>().0, tile), 2, 1);
}

#[target_feature(enable = "avx2")]
pub fn narrow_pair_product(left: &[i32], strip: &[i32], tile: &mut [i64]) {
    by_rows!(pair_rows(left, strip.as_chunks::<{ STRIP / 2 }>().0, tile), 2, 1);
}

#[target_feature(enable = "avx2")]
fn pair_rows<const R: usize>(left: &[i32], strip: &[impl AsRef<[i32]>], tile: &mut [i64]) {
    let depth = strip.len();
    for half in [0, 32] {
        let mut sums = [[_mm256_setzero_si256(); 4]; R];
        // SAFETY: `left` has R * depth words, a row of `strip` 64 or 32 words, and `tile` R * 64 entries.
        unsafe {
            for (k, words) in strip.iter().map(AsRef::as_ref).enumerate() {
                let row = [0, 8, 16, 24].map(|c| match words.len() {
                    STRIP => _mm256_loadu_si256(words.as_ptr().add(half + c).cast()),
                    _ => _mm256_cvtepi8_epi16(_mm_loadu_si128(words.as_ptr().add((half + c) / 2).cast())),
                });
                for (r, sums) in sums.iter_mut().enumerate() {
                    let pair = _mm256_set1_epi32(*left.get_unchecked(r * depth + k));
                    for (sum, part) in sums.iter_mut().zip(row) {
                        *sum = _mm256_add_epi32(*sum, _mm256_madd_epi16(part, pair));
                    }
                }
            }
            for (i, &sum) in sums.as_flattened().iter().enumerate() {
                let out = tile.as_mut_ptr().add(i / 4 * STRIP + half + i % 4 * 8);
                _mm256_storeu_si256(out.cast(), _mm256_cvtepi32_epi64(_mm256_castsi256_si128(sum)));
                _mm256_storeu_si256(out.add(4).cast(), _mm256_cvtepi32_epi64(_mm256_extracti128_si256::<1>(sum)));
            }
        }
    }
}
