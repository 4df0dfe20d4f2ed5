//! Kernels for AVX-512 with GFNI, VBMI and VNNI. A map on bytes is the 8 x 8 bit matrix that `gf2p8affineqb` takes.
//! Each `*_rows::<R>` computes `R` rows of a tile in registers; `check_shapes` has vouched for the lengths.

use std::arch::x86_64::*;

pub use super::avx2::{lookup_row, split_digits, ternary_product};
use super::{Lookups, STRIP, by_rows, byte_multiples, lookup_run};

pub fn detected() -> bool {
    super::avx2::detected()
        && is_x86_feature_detected!("avx512f")
        && is_x86_feature_detected!("avx512bw")
        && is_x86_feature_detected!("avx512vbmi")
        && is_x86_feature_detected!("avx512vnni")
        && is_x86_feature_detected!("gfni")
}

#[target_feature(enable = "avx512f,avx512bw")]
pub fn vectorised<R>(work: impl FnOnce() -> R) -> R {
    work()
}

#[target_feature(enable = "avx512f")]
pub fn map_words() -> usize {
    1
}

#[target_feature(enable = "avx512f")]
pub fn encode_map(images: [u8; 8], out: &mut Vec<u64>) {
    // Byte 7 - i of the matrix selects the input bits that add up to output bit i.
    // So transpose, by swapping blocks of side 1, 2 and 4, and reverse the bytes.
    let mut bits = u64::from_le_bytes(images);
    for (shift, mask) in [(7, 0x00aa_00aa_00aa_00aa), (14, 0x0000_cccc_0000_cccc), (28, 0x0000_0000_f0f0_f0f0)] {
        let differing = (bits ^ bits >> shift) & mask;
        bits ^= differing ^ differing << shift;
    }
    out.push(bits.swap_bytes());
}

#[target_feature(enable = "avx512f,avx512bw,gfni")]
pub fn binary_product(maps: &[u64], strip: &[u8], tile: &mut [u8]) {
    by_rows!(binary_rows(maps, strip, tile), 8, 4, 2, 1);
}

#[target_feature(enable = "avx512f,avx512bw,gfni")]
fn binary_rows<const R: usize>(maps: &[u64], strip: &[u8], tile: &mut [u8]) {
    let depth = strip.len() / STRIP;
    let mut sums = [_mm512_setzero_si512(); R];
    // SAFETY: `maps` has R * depth words, `strip` depth * 64 bytes and `tile` R * 64 bytes.
    unsafe {
        for k in 0..depth {
            let row = _mm512_loadu_si512(strip.as_ptr().add(k * STRIP).cast());
            for (r, sum) in sums.iter_mut().enumerate() {
                let map = _mm512_set1_epi64(*maps.get_unchecked(r * depth + k) as i64);
                *sum = _mm512_xor_si512(*sum, _mm512_gf2p8affine_epi64_epi8::<0>(row, map));
            }
        }
        for (r, sum) in sums.into_iter().enumerate() {
            _mm512_storeu_si512(tile.as_mut_ptr().add(r * STRIP).cast(), sum);
        }
    }
}

#[target_feature(enable = "avx512f,avx512bw,gfni")]
pub fn binary_row(map: &[u64], source: &[u8], target: &mut [u8]) {
    let map = _mm512_set1_epi64(map[0] as i64);
    for (source, target) in source.chunks(64).zip(target.chunks_mut(64)) {
        let mask = u64::MAX >> (64 - source.len());
        // SAFETY: the mask covers exactly the bytes of the two chunks, which have one length.
        unsafe {
            let image = _mm512_gf2p8affine_epi64_epi8::<0>(_mm512_maskz_loadu_epi8(mask, source.as_ptr().cast()), map);
            let sum = _mm512_xor_si512(image, _mm512_maskz_loadu_epi8(mask, target.as_ptr().cast()));
            _mm512_mask_storeu_epi8(target.as_mut_ptr().cast(), mask, sum);
        }
    }
}

#[target_feature(enable = "avx512f,avx512bw,avx512vnni")]
pub fn byte_product(p: u8, _width: usize, left: &[u32], strip: &[u32], tile: &mut [u8]) {
    by_rows!(byte_rows(left, (strip, p), tile), 4, 2, 1);
}

#[target_feature(enable = "avx512f,avx512bw,avx512vnni")]
fn byte_rows<const R: usize>(left: &[u32], (strip, p): (&[u32], u8), tile: &mut [u8]) {
    let depth = strip.len() / STRIP;
    let mut sums = [[_mm512_setzero_si512(); 4]; R];
    // SAFETY: `left` has R * depth words, `strip` depth * 64 words and `tile` R * 64 bytes.
    unsafe {
        for k in 0..depth {
            let row = [0, 16, 32, 48].map(|c| _mm512_loadu_si512(strip.as_ptr().add(k * STRIP + c).cast()));
            for (r, sums) in sums.iter_mut().enumerate() {
                let four = _mm512_set1_epi32(*left.get_unchecked(r * depth + k) as i32);
                for (sum, part) in sums.iter_mut().zip(row) {
                    *sum = _mm512_dpbusd_epi32(*sum, part, four);
                }
            }
        }
        for (i, sum) in sums.as_flattened().iter().enumerate() {
            _mm_storeu_si128(tile.as_mut_ptr().add(16 * i).cast(), _mm512_cvtepi32_epi8(reduce(*sum, p)));
        }
    }
}

#[target_feature(enable = "avx512f,avx512bw")]
pub fn byte_row(p: u8, factor: u8, source: &[u8], target: &mut [u8]) {
    super::portable::byte_row(p, factor, source, target);
}

/// The estimated quotient is within 2 of the true one in any rounding mode, so `sum - (estimate - 2) p` lies in
/// `[0, 4p)`. Subtracting `2p` and then `p` where that does not wrap ends in `[0, p)`.
#[target_feature(enable = "avx512f")]
#[inline]
fn reduce(sum: __m512i, p: u8) -> __m512i {
    let (once, twice) = (_mm512_set1_epi32(i32::from(p)), _mm512_set1_epi32(2 * i32::from(p)));
    let estimate = _mm512_cvtps_epi32(_mm512_mul_ps(_mm512_cvtepi32_ps(sum), _mm512_set1_ps(1.0 / f32::from(p))));
    let rest = _mm512_sub_epi32(_mm512_add_epi32(sum, twice), _mm512_mullo_epi32(estimate, once));
    let rest = _mm512_min_epu32(rest, _mm512_sub_epi32(rest, twice));
    _mm512_min_epu32(rest, _mm512_sub_epi32(rest, once))
}

#[target_feature(enable = "avx512f,avx512bw,avx512vbmi")]
pub fn lookup_product(p: u8, lookups: &Lookups, left: &[u8], strip: &[u8], tile: &mut [u8]) {
    by_rows!(lookup_rows(left, (strip, lookups, p), tile), 6, 3, 2, 1);
}

#[target_feature(enable = "avx512f,avx512bw,avx512vbmi")]
fn lookup_rows<const R: usize>(left: &[u8], (strip, lookups, p): (&[u8], &Lookups, u8), tile: &mut [u8]) {
    let (depth, run) = (strip.len() / STRIP, lookup_run(p));
    let mut sums = [_mm512_setzero_si512(); R];
    // SAFETY: `left` has R * depth bytes, `strip` depth * 64 bytes, a lookup 32 bytes and `tile` R * 64 bytes.
    unsafe {
        for start in (0..depth).step_by(run) {
            for k in start..depth.min(start + run) {
                let row = _mm512_loadu_si512(strip.as_ptr().add(k * STRIP).cast());
                for (r, sum) in sums.iter_mut().enumerate() {
                    let values =
                        _mm256_loadu_si256(lookups[usize::from(*left.get_unchecked(r * depth + k))].as_ptr().cast());
                    *sum = _mm512_add_epi8(*sum, _mm512_permutexvar_epi8(row, _mm512_zextsi256_si512(values)));
                }
            }
            for multiple in byte_multiples(p) {
                for sum in &mut sums {
                    *sum = _mm512_min_epu8(*sum, _mm512_sub_epi8(*sum, _mm512_set1_epi8(multiple as i8)));
                }
            }
        }
        tile.as_mut_ptr().cast::<[__m512i; R]>().write_unaligned(sums);
    }
}

#[target_feature(enable = "avx512f")]
pub fn word_product(left: &[i32], strip: &[i32], tile: &mut [i64]) {
    by_rows!(word_rows(left, strip, tile), 3, 2, 1);
}

/// `vpmuldq` reads the even words of its operands. So the even and the odd columns are summed apart.
#[target_feature(enable = "avx512f")]
fn word_rows<const R: usize>(left: &[i32], strip: &[i32], tile: &mut [i64]) {
    let depth = strip.len() / STRIP;
    let mut sums = [[[_mm512_setzero_si512(); 2]; 4]; R];
    let orders = [_mm512_setr_epi64(0, 8, 1, 9, 2, 10, 3, 11), _mm512_setr_epi64(4, 12, 5, 13, 6, 14, 7, 15)];
    // SAFETY: `left` has R * depth words, `strip` depth * 64 words and `tile` R * 64 entries.
    unsafe {
        for k in 0..depth {
            let factors: [_; R] = std::array::from_fn(|r| _mm512_set1_epi32(*left.get_unchecked(r * depth + k)));
            for c in 0..4 {
                let even = _mm512_loadu_si512(strip.as_ptr().add(k * STRIP + 16 * c).cast());
                let odd = _mm512_srli_epi64::<32>(even);
                for (sums, factor) in sums.iter_mut().zip(factors) {
                    sums[c][0] = _mm512_add_epi64(sums[c][0], _mm512_mul_epi32(even, factor));
                    sums[c][1] = _mm512_add_epi64(sums[c][1], _mm512_mul_epi32(odd, factor));
                }
            }
        }
        for (i, &[even, odd]) in sums.as_flattened().iter().enumerate() {
            let columns = orders.map(|order| _mm512_permutex2var_epi64(even, order, odd));
            tile.as_mut_ptr().add(16 * i).cast::<[__m512i; 2]>().write_unaligned(columns);
        }
    }
}

#[target_feature(enable = "avx512f,avx512bw,avx512vnni")]
pub fn pair_product(left: &[i32], strip: &[i32], tile: &mut [i64]) {
    by_rows!(pair_rows(left, strip.as_chunks::<STRIP>().0, tile), 4, 2, 1);
}

#[target_feature(enable = "avx512f,avx512bw,avx512vnni")]
pub fn narrow_pair_product(left: &[i32], strip: &[i32], tile: &mut [i64]) {
    by_rows!(pair_rows(left, strip.as_chunks::<{ STRIP / 2 }>().0, tile), 4, 2, 1);
}

#[target_feature(enable = "avx512f,avx512bw,avx512vnni")]
fn pair_rows<const R: usize>(left: &[i32], strip: &[impl AsRef<[i32]>], tile: &mut [i64]) {
    let depth = strip.len();
    let mut sums = [[_mm512_setzero_si512(); 4]; R];
    // SAFETY: `left` has R * depth words, a row of `strip` 64 or 32 words, and `tile` R * 64 entries.
    unsafe {
        for (k, words) in strip.iter().map(AsRef::as_ref).enumerate() {
            let row = [0, 16, 32, 48].map(|c| match words.len() {
                STRIP => _mm512_loadu_si512(words.as_ptr().add(c).cast()),
                _ => _mm512_cvtepi8_epi16(_mm256_loadu_si256(words.as_ptr().add(c / 2).cast())),
            });
            for (r, sums) in sums.iter_mut().enumerate() {
                let pair = _mm512_set1_epi32(*left.get_unchecked(r * depth + k));
                for (sum, part) in sums.iter_mut().zip(row) {
                    *sum = _mm512_dpwssd_epi32(*sum, part, pair);
                }
            }
        }
        for (i, &sum) in sums.as_flattened().iter().enumerate() {
            let out = tile.as_mut_ptr().add(16 * i);
            _mm512_storeu_si512(out.cast(), _mm512_cvtepi32_epi64(_mm512_castsi512_si256(sum)));
            _mm512_storeu_si512(out.add(8).cast(), _mm512_cvtepi32_epi64(_mm512_extracti64x4_epi64::<1>(sum)));
        }
    }
}
