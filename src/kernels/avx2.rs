//! Kernels for AVX2. A map on bytes is two tables of 16 bytes: the images of the low and of the high half.
//! Each `*_rows::<R>` computes `R` rows of a tile in registers; `check_shapes` has vouched for the lengths.
//!
//! No closure that uses these instructions is handed to a library function such as `array::map`. That function is
//! compiled for the baseline processor, and unless it is inlined first, each instruction becomes a call.

use std::arch::x86_64::*;

use super::{Lookups, STRIP, by_rows, byte_multiples, lookup_run, portable, prefetch};

/// A pass over a table with few rows waits for memory, so a strip of bytes is asked for this far ahead.
const AHEAD: usize = 4096;

/// The array of the values of an expression, with no closure.
macro_rules! each {
    ($name:ident in [$($value:expr),+] => $body:expr) => {
        [$({
            let $name = $value;
            $body
        }),+]
    };
}

/// Replaces each vector `$t` of a row of at least 32 bytes by `$body`, where `$s` is the source's vector. The last 32
/// bytes are computed first and stored last, so those that two vectors share get the same value twice.
macro_rules! update_row {
    ($source:ident, $target:ident, |$s:ident, $t:ident| $body:expr) => {{
        assert!($source.len() == $target.len() && $target.len() >= 32);
        let (last, source, target) = ($target.len() - 32, $source.as_ptr(), $target.as_mut_ptr());
        // SAFETY: both rows have 32 bytes from each place up to `last`.
        unsafe {
            let ($s, $t) = (_mm256_loadu_si256(source.add(last).cast()), _mm256_loadu_si256(target.add(last).cast()));
            let end = $body;
            for step in 0..last.div_ceil(32) {
                let $s = _mm256_loadu_si256(source.add(32 * step).cast());
                let $t = _mm256_loadu_si256(target.add(32 * step).cast());
                _mm256_storeu_si256(target.add(32 * step).cast(), $body);
            }
            _mm256_storeu_si256(target.add(last).cast(), end);
        }
    }};
}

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
    each!(half in [bytes, _mm256_srli_epi16::<4>(bytes)] => _mm256_and_si256(half, _mm256_set1_epi8(15)))
}

/// # Safety
/// `map` points to four words.
#[target_feature(enable = "avx2")]
#[inline]
unsafe fn apply(map: *const u64, [low, high]: [__m256i; 2]) -> __m256i {
    // SAFETY: each load reads two of the four words.
    let tables = each!(word in [0, 2] => unsafe { _mm256_broadcastsi128_si256(_mm_loadu_si128(map.add(word).cast())) });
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
            prefetch(strip, k * STRIP + AHEAD);
            let row = each!(c in [0, 32] => halves(_mm256_loadu_si256(strip.as_ptr().add(k * STRIP + c).cast())));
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
    if target.len() >= 32 {
        // The map has four words.
        return update_row!(source, target, |s, t| _mm256_xor_si256(t, apply(map.as_ptr(), halves(s))));
    }
    let look_up = |index: u8| (map[usize::from(index / 8)] >> (index % 8 * 8)) as u8;
    for (source, target) in source.iter().zip(target) {
        *target ^= look_up(source & 15) ^ look_up(16 + (source >> 4));
    }
}

#[target_feature(enable = "avx2")]
pub fn byte_product(p: u8, width: usize, left: &[u32], strip: &[u32], tile: &mut [u8]) {
    if p <= 128 {
        by_rows!(row => small_byte_rows(left, (strip, p, width, row == 0), tile), 4, 3, 2, 1);
    } else {
        by_rows!(row => large_byte_rows(left, (strip, p, width, row == 0), tile), 2, 1);
    }
}

/// A strip, `p`, the columns that are wanted, and whether these rows are the first to read the strip.
type ByteStrip<'a> = (&'a [u32], u8, usize, bool);

/// `vpmaddubsw` adds two products in 16 bits. They are at most `2 (p - 1)^2` in size, which fits for `p <= 128`, and
/// `run` of them can be added before widening.
#[target_feature(enable = "avx2")]
fn small_byte_rows<const R: usize>(left: &[u32], right: ByteStrip, tile: &mut [u8]) {
    let (_, p, ..) = right;
    let run = usize::from(i16::MAX as u16 / (2 * u16::from(p - 1).pow(2)));
    // Eight sums or fewer stay in registers.
    if R > 2 {
        byte_rows::<R, 2, 1>(left, right, (run, [u32::MAX]), tile);
    } else {
        byte_rows::<R, 4, 1>(left, right, (run, [u32::MAX]), tile);
    }
}

/// Larger primes take the even and the odd bytes separately. One product is at most `128 * 250` in size.
#[target_feature(enable = "avx2")]
fn large_byte_rows<const R: usize>(left: &[u32], right: ByteStrip, tile: &mut [u8]) {
    byte_rows::<R, 4, 2>(left, right, (1, [0x00ff_00ff, 0xff00_ff00]), tile);
}

/// Takes `V` vectors of columns at a time, and the left-hand bytes under each of the masks in turn.
#[target_feature(enable = "avx2")]
#[inline]
fn byte_rows<const R: usize, const V: usize, const M: usize>(
    left: &[u32],
    (strip, p, width, is_first): ByteStrip,
    (run, masks): (usize, [u32; M]),
    tile: &mut [u8],
) {
    let (depth, zero) = (strip.len() / STRIP, _mm256_setzero_si256());
    let run = if M == 1 { run } else { 1 };
    for part in 0..width.min(STRIP).div_ceil(8 * V) {
        let first = part * 8 * V;
        let mut sums = [[zero; V]; R];
        for mask in masks {
            let mut start = 0;
            while start < depth {
                let mut short = [[zero; V]; R];
                for k in start..depth.min(start + run) {
                    // The strip is read in several sweeps, and each asks for the same part of the next strip.
                    for line in 0..if is_first { V / 2 } else { 0 } {
                        prefetch(strip, (depth + k) * STRIP + first + 16 * line);
                    }
                    // SAFETY: `left` has R * depth words and `strip` depth * 64 words.
                    unsafe {
                        let row = strip.as_ptr().add(k * STRIP + first).cast::<[__m256i; V]>().read_unaligned();
                        for (r, short) in short.iter_mut().enumerate() {
                            let four = *left.get_unchecked(r * depth + k);
                            let four = _mm256_set1_epi32(if M == 1 { four } else { four & mask } as i32);
                            for (sum, part) in short.iter_mut().zip(row) {
                                *sum = _mm256_add_epi16(*sum, _mm256_maddubs_epi16(part, four));
                            }
                        }
                    }
                }
                for (sum, short) in sums.as_flattened_mut().iter_mut().zip(short.as_flattened()) {
                    *sum = _mm256_add_epi32(*sum, _mm256_madd_epi16(*short, _mm256_set1_epi16(1)));
                }
                start += run;
            }
        }
        for (r, sums) in sums.iter().enumerate() {
            for pair in 0..V / 2 {
                let halves = _mm256_packus_epi32(reduce(sums[2 * pair], p), reduce(sums[2 * pair + 1], p));
                let bytes = _mm256_packus_epi16(halves, halves);
                let ordered = _mm_unpacklo_epi32(_mm256_castsi256_si128(bytes), _mm256_extracti128_si256::<1>(bytes));
                // SAFETY: `tile` has R * 64 bytes.
                unsafe { _mm_storeu_si128(tile.as_mut_ptr().add(r * STRIP + first + 16 * pair).cast(), ordered) };
            }
        }
    }
}

/// `_mm256_mulhi_epu16`. When one factor is fixed in a loop, the compiler makes seven instructions of that.
#[target_feature(enable = "avx2")]
#[inline]
fn high_products(a: __m256i, b: __m256i) -> __m256i {
    let products;
    // SAFETY: the instruction belongs to AVX2, and touches only these registers.
    unsafe {
        std::arch::asm!(
            "vpmulhuw {}, {}, {}", lateout(ymm_reg) products, in(ymm_reg) a, in(ymm_reg) b,
            options(pure, nomem, nostack, preserves_flags),
        );
    }
    products
}

/// The portable method, on the even and on the odd bytes.
#[target_feature(enable = "avx2")]
pub fn byte_row(p: u8, factor: u8, source: &[u8], target: &mut [u8]) {
    if target.len() < 32 {
        return portable::byte_row(p, factor, source, target);
    }
    let reciprocal = _mm256_set1_epi16((65536 / u32::from(p)) as i16);
    let [p, factor, low] = each!(byte in [p, factor, u8::MAX] => _mm256_set1_epi16(byte.into()));
    update_row!(source, target, |s, t| {
        let even = each!(bytes in [s, t] => _mm256_and_si256(bytes, low));
        let odd = each!(bytes in [s, t] => _mm256_srli_epi16::<8>(bytes));
        let [even, odd] = each!(terms in [even, odd] => {
            let sum = _mm256_add_epi16(_mm256_mullo_epi16(terms[0], factor), terms[1]);
            let rest = _mm256_sub_epi16(sum, _mm256_mullo_epi16(high_products(sum, reciprocal), p));
            _mm256_min_epu16(rest, _mm256_sub_epi16(rest, p))
        });
        _mm256_or_si256(even, _mm256_slli_epi16::<8>(odd))
    });
}

#[target_feature(enable = "avx2")]
pub fn split_digits(p: u8, (multiplier, shift): (u16, u32), halves: &[[u32; STRIP]; 2], planes: &mut [[u32; STRIP]]) {
    let (p, multiplier) = (_mm256_set1_epi16(p.into()), _mm256_set1_epi16(multiplier as i16));
    let shift = _mm_cvtsi32_si128(shift as i32);
    for first in [0, 32] {
        // SAFETY: each array has four vectors from `first` on.
        unsafe {
            let mut numbers =
                each!(t in [0, 1] => halves[t].as_ptr().add(first).cast::<[__m256i; 4]>().read_unaligned());
            for plane in planes.iter_mut() {
                let [low, high] = &mut numbers;
                for (v, (low, high)) in low.iter_mut().zip(high).enumerate() {
                    let [even, odd] = each!(n in [low, high] => {
                        let quotient = _mm256_srl_epi16(high_products(*n, multiplier), shift);
                        _mm256_sub_epi16(std::mem::replace(n, quotient), _mm256_mullo_epi16(quotient, p))
                    });
                    let digits = _mm256_or_si256(even, _mm256_slli_epi16::<8>(odd));
                    _mm256_storeu_si256(plane.as_mut_ptr().add(first + 8 * v).cast(), digits);
                }
            }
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
#[inline]
fn lookup_indices(bytes: __m256i) -> [__m256i; 2] {
    each!(shift in [112, -16] => _mm256_add_epi8(bytes, _mm256_set1_epi8(shift)))
}

/// A sum of two digits is below `2p <= 16`, so one more shuffle reduces it and multiplies by its power of `p`.
#[target_feature(enable = "avx2")]
pub fn lookup_row<const K: usize>(p: u8, digits: [[&[u8; 32]; 2]; K], source: &[u8], target: &mut [u8]) {
    if target.len() < 32 {
        return portable::lookup_row(p, digits, source, target);
    }
    let sums = _mm256_broadcastsi128_si256(_mm_setr_epi8(0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15));
    let residues = _mm256_min_epu8(sums, _mm256_sub_epi8(sums, _mm256_set1_epi8(p as i8)));
    let mut weighted = [residues; K];
    for i in 1..K {
        // The bytes below 2p do not overflow, and a carry from the others reaches none of them.
        weighted[i] = _mm256_mullo_epi16(weighted[i - 1], _mm256_set1_epi16(p.into()));
    }
    update_row!(source, target, |s, t| {
        let (s, t) = (lookup_indices(s), lookup_indices(t));
        let mut codes = _mm256_setzero_si256();
        for i in 0..K {
            // A lookup has four words.
            let sum = _mm256_add_epi8(apply(digits[i][0].as_ptr().cast(), t), apply(digits[i][1].as_ptr().cast(), s));
            codes = _mm256_add_epi8(codes, _mm256_shuffle_epi8(weighted[i], sum));
        }
        codes
    });
}

#[target_feature(enable = "avx2")]
fn lookup_rows<const R: usize>(left: &[u8], (strip, lookups, p): (&[u8], &Lookups, u8), tile: &mut [u8]) {
    let (depth, run) = (strip.len() / STRIP, lookup_run(p));
    let mut sums = [[_mm256_setzero_si256(); 2]; R];
    // SAFETY: `left` has R * depth bytes, `strip` depth * 64 bytes, a lookup four words and `tile` R * 64 bytes.
    unsafe {
        for start in (0..depth).step_by(run) {
            for k in start..depth.min(start + run) {
                prefetch(strip, k * STRIP + AHEAD);
                let row = each!(c in [0, 32] => _mm256_loadu_si256(strip.as_ptr().add(k * STRIP + c).cast()));
                let row = each!(part in [row[0], row[1]] => lookup_indices(part));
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
pub fn ternary_product<const K: usize>(lookups: &Lookups, left: &[u8], strip: &[u8], tile: &mut [u8]) {
    let depth = strip.len() / STRIP;
    for (left, tile) in left.chunks(2 * depth).zip(tile.chunks_mut(2 * K * STRIP)) {
        if left.len() == depth {
            ternary_rows::<1, K>(lookups, left, strip, tile);
        } else {
            ternary_rows::<2, K>(lookups, left, strip, tile);
        }
    }
}

/// Six terms and a bias of 6, which is zero modulo 3, leave each half of a byte between 0 and 12. Twenty such runs
/// and a residue fit a byte. The third digit has its own byte, so it takes the bias of all twenty at once.
#[target_feature(enable = "avx2")]
fn ternary_rows<const R: usize, const K: usize>(lookups: &Lookups, left: &[u8], strip: &[u8], tile: &mut [u8]) {
    let depth = strip.len() / STRIP;
    let mut sums = [[[_mm256_setzero_si256(); 2]; K]; R];
    // SAFETY: `left` has R * depth bytes, `strip` depth * 64 bytes, a lookup 32 bytes and `tile` R * K * 64 bytes.
    unsafe {
        for block in 0..depth.div_ceil(120) {
            let mut thirds = [[_mm256_set1_epi8(120); 2]; R];
            for run in 20 * block..depth.div_ceil(6).min(20 * block + 20) {
                let mut pairs = [[_mm256_set1_epi8(0x66); 2]; R];
                for k in 6 * run..depth.min(6 * run + 6) {
                    prefetch(strip, k * STRIP + AHEAD);
                    for v in 0..2 {
                        let signed = _mm256_loadu_si256(strip.as_ptr().add(k * STRIP + 32 * v).cast());
                        let size = _mm256_abs_epi8(signed);
                        for r in 0..R {
                            let lookup = lookups[usize::from(*left.get_unchecked(r * depth + k))].as_ptr();
                            let [pair, third] = each!(half in [0, 16] => {
                                let values = _mm256_broadcastsi128_si256(_mm_loadu_si128(lookup.add(half).cast()));
                                _mm256_sign_epi8(_mm256_shuffle_epi8(values, size), signed)
                            });
                            pairs[r][v] = _mm256_add_epi8(pairs[r][v], pair);
                            thirds[r][v] = _mm256_add_epi8(thirds[r][v], third);
                        }
                    }
                }
                for r in 0..R {
                    for v in 0..2 {
                        let [first, second] = halves(pairs[r][v]);
                        sums[r][0][v] = _mm256_add_epi8(sums[r][0][v], first);
                        sums[r][1][v] = _mm256_add_epi8(sums[r][1][v], second);
                    }
                }
            }
            if K == 3 {
                for r in 0..R {
                    sums[r][K - 1] = each!(v in [0, 1] => _mm256_add_epi8(sums[r][K - 1][v], thirds[r][v]));
                }
            }
            for sum in sums.as_flattened_mut().as_flattened_mut() {
                // As 16 is 1 modulo 3, the halves of a byte may be added. That leaves at most 30.
                let [low, high] = halves(*sum);
                *sum = _mm256_add_epi8(low, high);
                for multiple in [24, 12, 6, 3] {
                    *sum = _mm256_min_epu8(*sum, _mm256_sub_epi8(*sum, _mm256_set1_epi8(multiple)));
                }
            }
        }
        tile.as_mut_ptr().cast::<[[[__m256i; 2]; K]; R]>().write_unaligned(sums);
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
                let row = each!(c in [0, 4, 8, 12] => _mm256_cvtepi32_epi64(_mm_loadu_si128(start.add(c).cast())));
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
                // As in `byte_rows`.
                let next = depth * words.len() + half * words.len() / STRIP;
                for line in 0..words.len() / 32 {
                    prefetch(words, next + 16 * line);
                }
                let row = each!(c in [0, 8, 16, 24] => match words.len() {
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

/// This one instruction needs no level.
#[inline(always)]
pub fn prefetch_line(address: *const i8) {
    // SAFETY: every x86-64 processor has it, and it never faults.
    unsafe { _mm_prefetch::<_MM_HINT_T1>(address) }
}
