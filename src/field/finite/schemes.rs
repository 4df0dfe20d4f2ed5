//! How each finite field reaches a kernel.
//!
//! A right-hand entry `b` is cut into small *planes*, `b = sum of b_j e_j` for fixed `e_j`. A left-hand entry `a`
//! becomes the matrix whose entry `(i, j)` is plane `i` of `a e_j`. The product over the field is then a product
//! of small integers, or of maps on bytes, with as many times the rows and the depth as there are planes.

use std::ops::Range;

use super::arithmetic::mul_mod;
use super::product::Planes;
use super::{Code, Definition, Gf};
use crate::base::{Buffer, grow};
use crate::field::Field;
use crate::kernels::{Level, STRIP};

pub trait Scheme<T>: Sync {
    type Left;
    type Right: Copy + Default;
    type Sum: Copy + Default;
    /// The rows of a matrix that share one row of a strip.
    const GROUP: usize = 1;
    /// The speed of the kernel, roughly.
    const TERMS_PER_NANOSECOND: usize;

    fn planes(&self) -> usize;
    /// The left-hand rows that share one row of the kernel.
    fn lanes(&self) -> usize {
        1
    }
    fn strips(packed: &Planes) -> &[Self::Right];
    fn strips_mut(packed: &mut Planes) -> &mut Buffer<Self::Right>;
    /// Writes the given columns of `right` as a strip. Columns beyond them may hold any valid planes.
    fn pack(&self, right: &[T], cols: usize, columns: Range<usize>, strip: &mut [Self::Right]);
    /// Appends one row of the kernel's left-hand factor for each plane. With lanes, `row` holds several rows, each
    /// shifted into its own bits.
    fn expand(&self, row: &[T], out: &mut Vec<Self::Left>);
    fn kernel(&self, left: &[Self::Left], strip: &[Self::Right], sums: &mut [Self::Sum]);
    /// Puts the planes of one row of the result together.
    fn combine(&self, sums: &[Self::Sum], lane: usize, out: &mut [T]);
}

macro_rules! stored_in {
    ($buffer:ident) => {
        fn strips(packed: &Planes) -> &[Self::Right] {
            &packed.$buffer
        }

        fn strips_mut(packed: &mut Planes) -> &mut Buffer<Self::Right> {
            &mut packed.$buffer
        }
    };
}

/// Appends `count` zeros and returns them.
fn appended<L: Clone + Default>(out: &mut Vec<L>, count: usize) -> &mut [L] {
    let start = out.len();
    grow(out, count);
    out.resize(start + count, L::default());
    &mut out[start..]
}

/// `out = sum of plane_i * radix^i`.
#[inline(always)]
fn horner<T: Code>(level: Level, sums: &[u8], radix: u64, out: &mut [T]) {
    level.vectorised(
        #[inline(always)]
        move || {
            let mut codes = [T::default(); STRIP];
            for plane in sums.as_chunks::<STRIP>().0.iter().rev() {
                codes
                    .iter_mut()
                    .zip(plane)
                    .for_each(|(code, &digit)| *code = T::new(code.code() * radix + u64::from(digit)));
            }
            match out.first_chunk_mut() {
                Some(full) => *full = codes,
                None => out.copy_from_slice(&codes[..out.len()]),
            }
        },
    );
}

/// Characteristic 2: the planes are the bytes of the code. Up to GF(16), a byte of the result has room for the
/// entries of several rows, so GF(2) takes an eighth of the work.
pub struct Bits<'a, T>(pub &'a Gf<T>);

/// The maps of a field of bytes: for each byte `a`, the one from `b` to the products of `b` with the lanes of `a`.
pub fn byte_maps(field: &Definition, level: Level) -> Vec<u64> {
    let (k, mut maps) = (field.degree(), Vec::new());
    for a in 0..=u8::MAX {
        let mut images = [0; 8];
        for shift in (0..=8 - k).step_by(k) {
            let multiples =
                std::iter::successors(Some((u64::from(a) >> shift) % field.order()), |&a| Some(field.shifted(a)));
            images[..k].iter_mut().zip(multiples).for_each(|(image, multiple)| *image |= (multiple << shift) as u8);
        }
        level.encode_map(images, &mut maps);
    }
    maps
}

/// Appends the maps from plane `j` of `b` to plane `i` of `a b`, with `i` running fastest.
fn append_maps(field: &Definition, level: Level, mut a: u64, out: &mut Vec<u64>) {
    let planes = field.degree().div_ceil(8);
    for _ in 0..planes {
        let multiples = [0; 8].map(|_| {
            let multiple = a;
            a = field.shifted(a);
            multiple
        });
        (0..planes).for_each(|i| level.encode_map(multiples.map(|multiple| (multiple >> (8 * i)) as u8), out));
    }
}

impl<T: Code> Scheme<T> for Bits<'_, T> {
    type Left = u64;
    type Right = u8;
    type Sum = u8;
    const TERMS_PER_NANOSECOND: usize = 128;
    stored_in!(bits);

    #[inline]
    fn planes(&self) -> usize {
        if T::IS_BYTE { 1 } else { self.0.degree().div_ceil(8) }
    }

    fn lanes(&self) -> usize {
        if T::IS_BYTE { 8 / self.0.degree() } else { 1 }
    }

    fn pack(&self, right: &[T], cols: usize, columns: Range<usize>, strip: &mut [u8]) {
        for (row, planes) in right.chunks_exact(cols).zip(strip.chunks_exact_mut(self.planes() * STRIP)) {
            for (j, plane) in planes.chunks_exact_mut(STRIP).enumerate().take(self.planes()) {
                plane.iter_mut().zip(&row[columns.clone()]).for_each(|(byte, b)| *byte = (b.code() >> (8 * j)) as u8);
            }
        }
    }

    fn expand(&self, row: &[T], out: &mut Vec<u64>) {
        let (planes, words, table) = (self.planes(), self.0.level().map_words(), &self.0.shared.tables.maps);
        let out = appended(out, row.len() * planes * planes * words);
        if T::IS_BYTE && words == 1 {
            return out.iter_mut().zip(row).for_each(|(map, a)| *map = table[a.code() as usize]);
        }
        if T::IS_BYTE && words == 4 {
            let (out, table) = (out.as_chunks_mut::<4>().0, table.as_chunks().0);
            return out.iter_mut().zip(row).for_each(|(map, a)| *map = table[a.code() as usize]);
        }
        let mut maps = Vec::new();
        for (k, a) in row.iter().enumerate() {
            maps.clear();
            append_maps(self.0.definition(), self.0.level(), a.code(), &mut maps);
            for ((j, i), map) in
                (0..planes).flat_map(|j| (0..planes).map(move |i| (j, i))).zip(maps.chunks_exact(words))
            {
                out[((i * row.len() + k) * planes + j) * words..][..words].copy_from_slice(map);
            }
        }
    }

    fn kernel(&self, left: &[u64], strip: &[u8], sums: &mut [u8]) {
        self.0.level().binary_product(left, strip, sums);
    }

    #[inline]
    fn combine(&self, sums: &[u8], lane: usize, out: &mut [T]) {
        if !T::IS_BYTE {
            return horner(self.0.level(), sums, 256, out);
        }
        let (shift, mask) = ((lane * self.0.degree()) as u32, self.0.last().code() as u8);
        let entry = |byte: &u8| T::new((byte.wrapping_shr(shift) & mask).into());
        match (out.first_chunk_mut::<STRIP>(), sums.first_chunk::<STRIP>()) {
            (Some(out), Some(sums)) => out.iter_mut().zip(sums).for_each(|(out, byte)| *out = entry(byte)),
            _ => out.iter_mut().zip(sums).for_each(|(out, byte)| *out = entry(byte)),
        }
    }
}

/// Odd characteristic below 256: the planes are the digits, and four rows share the bytes of a word.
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

/// Larger characteristic: each digit is cut into limbs of 25 bits, so that 4096 products add up below 2^62.
pub struct Words<'a, T>(pub &'a Gf<T>);

const LIMB: usize = 25;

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

    fn expand(&self, row: &[T], out: &mut Vec<i32>) {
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
                    digit = mul_mod(digit, 1 << LIMB, p);
                }
                place += 1;
            });
        }
    }

    fn kernel(&self, left: &[i32], strip: &[i32], sums: &mut [i64]) {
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
