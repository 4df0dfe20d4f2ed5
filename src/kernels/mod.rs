//! The inner loops of matrix products and row operations, one file for each instruction set.
//!
//! Every product multiplies `rows` left-hand rows of `depth` entries by one *strip*: `depth` rows of [`STRIP`]
//! columns, stored contiguously. The result is a `rows` x [`STRIP`] tile. Kernels know nothing of fields;
//! `field` cuts its elements into the bytes and words used here.
//!
//! [`apart`], [`pages`] and [`spawn`] are here because they need `unsafe` too.
#![allow(unsafe_code)]

pub mod apart;
#[cfg(target_arch = "x86_64")]
mod avx2;
#[cfg(target_arch = "x86_64")]
mod avx512;
mod carryless;
#[cfg(target_arch = "x86_64")]
mod clmul;
pub mod pages;
mod portable;
pub mod spawn;
#[cfg(test)]
mod tests;

use std::ffi::CStr;

/// The number of columns in a strip.
pub const STRIP: usize = 64;

/// The functions that [`Level::lookup_product`] can apply, each given by its values on the bytes below 32.
pub type Lookups = [[u8; 32]; 256];

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Set {
    Portable,
    #[cfg(target_arch = "x86_64")]
    Avx2,
    #[cfg(target_arch = "x86_64")]
    Avx512,
}

/// A modulus over GF(2), on a processor that has the instruction. Only [`Carryless::new`] makes one, which is what makes its
/// calls safe.
#[derive(Clone, Copy)]
#[cfg_attr(not(target_arch = "x86_64"), allow(dead_code))]
pub struct Carryless {
    modulus: u64,
    /// The quotient of `x^(2k)` by the modulus.
    reciprocal: u64,
    /// Whether one instruction takes two products.
    is_double: bool,
}

/// An instruction set that this processor supports. Only [`Level::available`] makes one, which is what makes
/// the calls below safe.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Level(Set);

/// Calls the function of the given name in the file of a level.
macro_rules! dispatch {
    ($level:expr, $name:ident$(::<$constant:ident>)?($($argument:expr),*)) => {
        match $level.0 {
            Set::Portable => portable::$name$(::<$constant>)?($($argument),*),
            // SAFETY: a `Level` exists only for instruction sets that were detected.
            #[cfg(target_arch = "x86_64")]
            Set::Avx2 => unsafe { avx2::$name$(::<$constant>)?($($argument),*) },
            // SAFETY: as above.
            #[cfg(target_arch = "x86_64")]
            Set::Avx512 => unsafe { avx512::$name$(::<$constant>)?($($argument),*) },
        }
    };
}

impl Level {
    /// The levels of this processor, slowest first.
    pub fn available() -> Vec<Level> {
        #[cfg(target_arch = "x86_64")]
        let vector = [(avx2::detected(), Set::Avx2), (avx512::detected(), Set::Avx512)];
        #[cfg(not(target_arch = "x86_64"))]
        let vector: [(bool, Set); 0] = [];
        [(true, Set::Portable)].into_iter().chain(vector).filter(|level| level.0).map(|level| Level(level.1)).collect()
    }

    /// The level that `CHEVBAS_KERNEL` names if the processor has it, otherwise the fastest.
    pub fn chosen() -> Level {
        let levels = Self::available();
        let wanted = std::env::var("CHEVBAS_KERNEL").unwrap_or_default();
        let named = levels.iter().find(|level| level.name().to_bytes().eq_ignore_ascii_case(wanted.trim().as_bytes()));
        *named.unwrap_or(&levels[levels.len() - 1])
    }

    pub fn name(self) -> &'static CStr {
        match self.0 {
            Set::Portable => c"portable",
            #[cfg(target_arch = "x86_64")]
            Set::Avx2 => c"avx2",
            #[cfg(target_arch = "x86_64")]
            Set::Avx512 => c"avx512",
        }
    }

    /// Whether the level has shuffles, without which a lookup for each digit is slower than one for each code.
    pub fn has_vectors(self) -> bool {
        self.0 != Set::Portable
    }

    /// Runs `work` compiled for this level, so that its plain loops are vectorised. Mark the closure
    /// `#[inline(always)]`, or it may be compiled apart, for the baseline processor.
    #[inline(always)]
    pub fn vectorised<R>(self, work: impl FnOnce() -> R) -> R {
        dispatch!(self, vectorised(work))
    }

    /// The number of words that [`Level::encode_map`] appends.
    pub fn map_words(self) -> usize {
        dispatch!(self, map_words())
    }

    /// Appends the GF(2)-linear map on bytes that sends bit `j` to `images[j]`, in this level's own format.
    pub fn encode_map(self, images: [u8; 8], out: &mut Vec<u64>) {
        dispatch!(self, encode_map(images, out))
    }

    /// `tile[r][c]` = the exclusive or over `k` of map `(r, k)` applied to `strip[k][c]`.
    pub fn binary_product(self, maps: &[u64], strip: &[u8], tile: &mut [u8]) {
        check_shapes(maps.len(), self.map_words(), strip.len(), tile.len());
        dispatch!(self, binary_product(maps, strip, tile))
    }

    /// `target[c] ^= map(source[c])`.
    pub fn binary_row(self, map: &[u64], source: &[u8], target: &mut [u8]) {
        assert!(map.len() == self.map_words() && source.len() == target.len());
        dispatch!(self, binary_row(map, source, target))
    }

    /// `tile[r][c]` = the sum over `k` of the dot products of the four signed bytes of `left[r][k]` with the four
    /// unsigned bytes of `strip[k][c]`, modulo `p`.
    ///
    /// Needs `p < 256`, all bytes below `p` in size and a depth of at most 4096. Then a sum is at most
    /// `4 * 4096 * 128 p = 2^21 p` in size: it fits 32 bits, and its quotient by `p`, computed in single precision
    /// with three roundings of relative size `2^-23`, is off by less than 1.
    ///
    /// The columns from `width` on may be left as they are.
    pub fn byte_product(self, p: u8, width: usize, left: &[u32], strip: &[u32], tile: &mut [u8]) {
        check_shapes(left.len(), 1, strip.len(), tile.len());
        assert!(strip.len() <= 4096 * STRIP);
        dispatch!(self, byte_product(p, width, left, strip, tile))
    }

    /// `target[c] += factor * source[c]` modulo `p`, for bytes below `p`.
    pub fn byte_row(self, p: u8, factor: u8, source: &[u8], target: &mut [u8]) {
        assert!(source.len() == target.len());
        dispatch!(self, byte_row(p, factor, source, target))
    }

    /// Cuts four rows of numbers into digits in base `p`. Word `c` of `halves[t]` holds column `c` of row `t` in its low
    /// half, and of row `t + 2` in its high half. Byte `t` of `planes[i][c]` becomes digit `i` of that column of row `t`.
    ///
    /// Needs an odd `p < 256` and numbers `n < 2^15`. With `2^s < p < 2^(s+1)`, rounding `2^(16+s) / p` up gives a
    /// multiplier of 16 bits. It adds less than `n / 2^(16+s) < 1 / p` to `n / p`, so the quotient is exact.
    pub fn split_digits(self, p: u8, halves: &[[u32; STRIP]; 2], planes: &mut [[u32; STRIP]]) {
        let shift = p.ilog2();
        let multiplier = (1u32 << (16 + shift)).div_ceil(p.into()) as u16;
        dispatch!(self, split_digits(p, (multiplier, shift), halves, planes))
    }

    /// `tile[r][c]` = the sum over `k` of `lookups[left[r][k]][strip[k][c]]`, modulo `p`.
    ///
    /// Needs `2 <= p <= 128`, values below `p` and a strip of bytes below 32. The sums stay in bytes: they are
    /// reduced after every [`lookup_run`] terms.
    pub fn lookup_product(self, p: u8, lookups: &Lookups, left: &[u8], strip: &[u8], tile: &mut [u8]) {
        check_shapes(left.len(), 1, strip.len(), tile.len());
        dispatch!(self, lookup_product(p, lookups, left, strip, tile))
    }

    /// Row `K r + i` of `tile`, at `c`, is the sum over `k` of `sign(b) d_i` modulo 3. Here `b = strip[k][c]` is a signed
    /// byte below 16 in size, and `lookups[left[r][k]]` holds `d_0 + 16 d_1` at `|b|` and `d_2` at `16 + |b|`, as signed
    /// bytes. Each `d_i` is -1, 0 or 1, and `K` is 2 or 3.
    pub fn ternary_product<const K: usize>(self, lookups: &Lookups, left: &[u8], strip: &[u8], tile: &mut [u8]) {
        assert!((K == 2 || K == 3) && tile.len().is_multiple_of(K));
        check_shapes(left.len(), 1, strip.len(), tile.len() / K);
        dispatch!(self, ternary_product::<K>(lookups, left, strip, tile))
    }

    /// Whether [`Level::ternary_product`] beats [`Level::lookup_product`]: a shuffle reaches only 16 values.
    pub fn has_short_shuffles(self) -> bool {
        #[cfg(target_arch = "x86_64")]
        return self.0 == Set::Avx2;
        #[cfg(not(target_arch = "x86_64"))]
        false
    }

    /// Digit `i` of `target[c]` in base `p` becomes `first(target[c]) + second(source[c])` modulo `p`, where
    /// `[first, second] = digits[i]`.
    ///
    /// Needs `p <= 8`, values below `p`, rows of bytes below 32, and results that are bytes.
    pub fn lookup_row<const K: usize>(self, p: u8, digits: [[&[u8; 32]; 2]; K], source: &[u8], target: &mut [u8]) {
        assert!(source.len() == target.len());
        dispatch!(self, lookup_row(p, digits, source, target))
    }

    /// `tile[r][c]` = the sum over `k` of `left[r][k] * strip[k][c]`. The caller keeps it within 64 bits.
    pub fn word_product(self, left: &[i32], strip: &[i32], tile: &mut [i64]) {
        check_shapes(left.len(), 1, strip.len(), tile.len());
        dispatch!(self, word_product(left, strip, tile))
    }

    /// `tile[r][c]` = the sum over `k` of the dot products of the two signed halves of `left[r][k]` with those of
    /// `strip[k][c]`. The caller keeps it within 32 bits.
    pub fn pair_product(self, left: &[i32], strip: &[i32], tile: &mut [i64]) {
        check_shapes(left.len(), 1, strip.len(), tile.len());
        dispatch!(self, pair_product(left, strip, tile))
    }

    /// The same from a strip of half the length. Each half of its words holds a pair as two signed bytes.
    pub fn narrow_pair_product(self, left: &[i32], strip: &[i32], tile: &mut [i64]) {
        check_shapes(left.len(), 1, 2 * strip.len(), tile.len());
        dispatch!(self, narrow_pair_product(left, strip, tile))
    }
}

/// Hints that `items[place]` will be read soon. A place beyond the end is harmless.
#[inline(always)]
pub fn prefetch<T>(items: &[T], place: usize) {
    let address = items.as_ptr().wrapping_add(place);
    #[cfg(target_arch = "x86_64")]
    avx2::prefetch_line(address.cast());
    #[cfg(not(target_arch = "x86_64"))]
    let _ = address;
}

/// The bytes of some words, in the order of memory.
#[inline(always)]
pub fn bytes_of_mut(words: &mut [u32]) -> &mut [u8] {
    // SAFETY: the same memory is borrowed for the same time, bytes need no alignment, and any four are a word.
    unsafe { std::slice::from_raw_parts_mut(words.as_mut_ptr().cast(), size_of_val(words)) }
}

/// How many residues can be added to one more without leaving a byte.
fn lookup_run(p: u8) -> usize {
    usize::from(u8::MAX / (p - 1) - 1)
}

/// The `2^j p` that are bytes, largest first. Subtracting each where that does not wrap reduces a byte.
fn byte_multiples(p: u8) -> impl Iterator<Item = u8> {
    (0..=p.leading_zeros()).rev().map(move |j| p << j)
}

/// The vector kernels index without bounds checks, and rely on this one.
fn check_shapes(left: usize, words: usize, strip: usize, tile: usize) {
    assert!(strip > 0 && strip.is_multiple_of(STRIP) && tile.is_multiple_of(STRIP));
    assert_eq!(left, (tile / STRIP) * (strip / STRIP) * words);
}

/// Covers the rows of a tile with calls of `$kernel::<R>`, for each of the given `R` while it fits.
#[cfg(target_arch = "x86_64")]
macro_rules! by_rows {
    ($kernel:ident $arguments:tt, $($height:literal),+) => {
        by_rows!(row => $kernel $arguments, $($height),+)
    };
    // `$right` may use `$row`, the first row of a call.
    ($row:ident => $kernel:ident($left:expr, $right:expr, $tile:expr), $($height:literal),+) => {{
        let rows = $tile.len() / STRIP;
        let stride = $left.len() / rows.max(1);
        let mut $row = 0;
        $(for _ in 0..(rows - $row) / $height {
            let left = &$left[$row * stride..($row + $height) * stride];
            $kernel::<$height>(left, $right, &mut $tile[$row * STRIP..($row + $height) * STRIP]);
            $row += $height;
        })+
    }};
}
#[cfg(target_arch = "x86_64")]
use by_rows;
