//! Kernels in plain Rust, shaped so that the compiler can use whatever vectors the target always has.
//! A map on bytes is one word: byte `j` is the image of bit `j`.

use super::{Lookups, STRIP, byte_multiples, lookup_run};

#[inline(never)]
pub fn vectorised<R>(work: impl FnOnce() -> R) -> R {
    work()
}

pub fn map_words() -> usize {
    1
}

pub fn encode_map(images: [u8; 8], out: &mut Vec<u64>) {
    out.push(u64::from_le_bytes(images));
}

pub fn binary_product(maps: &[u64], strip: &[u8], tile: &mut [u8]) {
    let depth = strip.len() / STRIP;
    for (maps, sums) in maps.chunks_exact(depth).zip(tile.chunks_exact_mut(STRIP)) {
        sums.fill(0);
        for (map, row) in maps.chunks_exact(1).zip(strip.chunks_exact(STRIP)) {
            binary_row(map, row, sums);
        }
    }
}

#[inline]
pub fn binary_row(map: &[u64], source: &[u8], target: &mut [u8]) {
    for (bit, image) in map[0].to_le_bytes().into_iter().enumerate().filter(|(_, image)| *image != 0) {
        let mask = 1 << bit;
        for (t, s) in target.iter_mut().zip(source) {
            *t ^= if s & mask == 0 { 0 } else { image };
        }
    }
}

pub fn byte_product(p: u8, _width: usize, left: &[u32], strip: &[u32], tile: &mut [u8]) {
    let depth = strip.len() / STRIP;
    for (left, out) in left.chunks_exact(depth).zip(tile.chunks_exact_mut(STRIP)) {
        let mut sums = [0i32; STRIP];
        for (four, row) in left.iter().zip(strip.chunks_exact(STRIP)) {
            let a = four.to_le_bytes().map(|byte| i32::from(byte as i8));
            for (sum, b) in sums.iter_mut().zip(row) {
                *sum += (0..4).map(|t| a[t] * (b >> (8 * t) & 255) as i32).sum::<i32>();
            }
        }
        for (out, sum) in out.iter_mut().zip(sums) {
            *out = sum.rem_euclid(i32::from(p)) as u8;
        }
    }
}

/// A sum is below `p^2 < 2^16`. Rounding the reciprocal down leaves a remainder below `2p`.
#[inline(always)]
pub fn byte_row(p: u8, factor: u8, source: &[u8], target: &mut [u8]) {
    let (p, reciprocal) = (u16::from(p), (65536 / u32::from(p)) as u16);
    for (t, &s) in target.iter_mut().zip(source) {
        let sum = u16::from(*t) + u16::from(factor) * u16::from(s);
        let rest = sum - ((u32::from(sum) * u32::from(reciprocal)) >> 16) as u16 * p;
        *t = rest.min(rest.wrapping_sub(p)) as u8;
    }
}

pub fn split_digits(p: u8, (multiplier, shift): (u16, u32), halves: &[[u32; STRIP]; 2], planes: &mut [[u32; STRIP]]) {
    planes.fill([0; STRIP]);
    for t in 0..4 {
        let mut numbers = halves[t % 2].map(|word| (word >> (t / 2 * 16)) as u16);
        for plane in planes.iter_mut() {
            for (word, n) in plane.iter_mut().zip(&mut numbers) {
                let quotient = ((u32::from(*n) * u32::from(multiplier)) >> 16) as u16 >> shift;
                *word |= u32::from(*n - quotient * u16::from(p)) << (8 * t);
                *n = quotient;
            }
        }
    }
}

pub fn lookup_product(p: u8, lookups: &Lookups, left: &[u8], strip: &[u8], tile: &mut [u8]) {
    let (depth, run) = (strip.len() / STRIP, lookup_run(p));
    for (left, sums) in left.chunks_exact(depth).zip(tile.chunks_exact_mut(STRIP)) {
        sums.fill(0);
        for (left, strip) in left.chunks(run).zip(strip.chunks(run * STRIP)) {
            for (&a, row) in left.iter().zip(strip.chunks_exact(STRIP)) {
                sums.iter_mut().zip(row).for_each(|(sum, b)| *sum += lookups[usize::from(a)][usize::from(b % 32)]);
            }
            for multiple in byte_multiples(p) {
                sums.iter_mut().for_each(|sum| *sum = sum.wrapping_sub(multiple).min(*sum));
            }
        }
    }
}

pub fn ternary_product<const K: usize>(lookups: &Lookups, left: &[u8], strip: &[u8], tile: &mut [u8]) {
    for (left, planes) in left.chunks_exact(strip.len() / STRIP).zip(tile.chunks_exact_mut(K * STRIP)) {
        for c in 0..STRIP {
            let mut sums = [0; 3];
            for (&a, row) in left.iter().zip(strip.chunks_exact(STRIP)) {
                let (lookup, b) = (&lookups[usize::from(a)], row[c] as i8);
                let [pair, third] = [0, 16].map(|half| i32::from(lookup[half + usize::from(b.unsigned_abs())] as i8));
                let second = (pair + 8) >> 4;
                for (sum, digit) in sums.iter_mut().zip([pair - 16 * second, second, third]) {
                    *sum += digit * i32::from(b.signum());
                }
            }
            (0..K).for_each(|i| planes[i * STRIP + c] = sums[i].rem_euclid(3) as u8);
        }
    }
}

pub fn lookup_row<const K: usize>(p: u8, digits: [[&[u8; 32]; 2]; K], source: &[u8], target: &mut [u8]) {
    for (t, s) in target.iter_mut().zip(source) {
        let mut code = 0;
        for [first, second] in digits.iter().rev() {
            let sum = first[usize::from(*t % 32)] + second[usize::from(s % 32)];
            code = code * p + sum.min(sum.wrapping_sub(p));
        }
        *t = code;
    }
}

pub fn word_product(left: &[i32], strip: &[i32], tile: &mut [i64]) {
    let depth = strip.len() / STRIP;
    for (left, sums) in left.chunks_exact(depth).zip(tile.chunks_exact_mut(STRIP)) {
        sums.fill(0);
        for (&a, row) in left.iter().zip(strip.chunks_exact(STRIP)) {
            for (sum, &b) in sums.iter_mut().zip(row) {
                *sum += i64::from(a) * i64::from(b);
            }
        }
    }
}

pub fn pair_product(left: &[i32], strip: &[i32], tile: &mut [i64]) {
    let (depth, low) = (strip.len() / STRIP, |pair: i32| i32::from(pair as i16));
    for (left, out) in left.chunks_exact(depth).zip(tile.chunks_exact_mut(STRIP)) {
        let mut sums = [0; STRIP];
        for (&a, row) in left.iter().zip(strip.chunks_exact(STRIP)) {
            for (sum, &b) in sums.iter_mut().zip(row) {
                *sum += low(a) * low(b) + (a >> 16) * (b >> 16);
            }
        }
        out.copy_from_slice(&sums.map(i64::from));
    }
}

pub fn narrow_pair_product(left: &[i32], strip: &[i32], tile: &mut [i64]) {
    let (depth, byte) = (2 * strip.len() / STRIP, |word: i32, t: u32| word << (24 - 8 * t) >> 24);
    for (left, out) in left.chunks_exact(depth).zip(tile.chunks_exact_mut(STRIP)) {
        let (mut even, mut odd) = ([0; STRIP / 2], [0; STRIP / 2]);
        for (&a, row) in left.iter().zip(strip.chunks_exact(STRIP / 2)) {
            let (low, high) = (i32::from(a as i16), a >> 16);
            for ((even, odd), &b) in even.iter_mut().zip(&mut odd).zip(row) {
                *even += low * byte(b, 0) + high * byte(b, 1);
                *odd += low * byte(b, 2) + high * byte(b, 3);
            }
        }
        out.iter_mut().enumerate().for_each(|(c, out)| *out = [&even, &odd][c % 2][c / 2].into());
    }
}
