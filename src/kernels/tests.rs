//! Every kernel at every level against the sum that defines it.

use rand::rngs::Xoshiro256PlusPlus;
use rand::{RngExt, SeedableRng};

use super::{Carryless, Level, STRIP};

const SHAPES: [(usize, usize); 7] = [(1, 1), (2, 3), (3, 63), (7, 64), (8, 65), (15, 130), (21, 5)];

fn apply(images: [u8; 8], byte: u8) -> u8 {
    (0..8).filter(|bit| byte >> bit & 1 == 1).fold(0, |sum, bit| sum ^ images[bit])
}

#[test]
fn binary_kernels_apply_the_maps() {
    let mut rng = Xoshiro256PlusPlus::seed_from_u64(1);
    for (level, (rows, depth)) in Level::available().into_iter().flat_map(|level| SHAPES.map(|shape| (level, shape))) {
        let images: Vec<[u8; 8]> = (0..rows * depth).map(|_| rng.random()).collect();
        let strip: Vec<u8> = (0..depth * STRIP).map(|_| rng.random()).collect();
        let (mut maps, mut tile) = (Vec::new(), vec![9; rows * STRIP]);
        images.iter().for_each(|&images| level.encode_map(images, &mut maps));
        level.binary_product(&maps, &strip, &mut tile);
        for (i, &found) in tile.iter().enumerate() {
            let terms = (0..depth).map(|k| apply(images[i / STRIP * depth + k], strip[k * STRIP + i % STRIP]));
            assert_eq!(found, terms.fold(0, |a, b| a ^ b), "{level:?}");
        }
        let mut row = vec![5; depth];
        level.binary_row(&maps[..level.map_words()], &strip[..depth], &mut row);
        assert!(row.iter().zip(&strip).all(|(&found, &byte)| found == 5 ^ apply(images[0], byte)), "{level:?}");
    }
}

fn check_byte_product(level: Level, p: u8, left: &[[i8; 4]], strip: &[[u8; 4]]) {
    let depth = strip.len() / STRIP;
    let words: Vec<u32> = left.iter().map(|four| u32::from_le_bytes(four.map(|a| a as u8))).collect();
    let mut tile = vec![9; left.len() / depth * STRIP];
    level.byte_product(p, STRIP, &words, &strip.iter().map(|&b| u32::from_le_bytes(b)).collect::<Vec<_>>(), &mut tile);
    for (i, &found) in tile.iter().enumerate() {
        let pairs = (0..depth).flat_map(|k| left[i / STRIP * depth + k].into_iter().zip(strip[k * STRIP + i % STRIP]));
        let sum: i64 = pairs.map(|(a, b)| i64::from(a) * i64::from(b)).sum();
        assert_eq!(i64::from(found), sum.rem_euclid(p.into()), "{level:?}, p = {p}");
    }
}

#[test]
fn byte_kernels_reduce_dot_products_up_to_their_bounds() {
    let mut rng = Xoshiro256PlusPlus::seed_from_u64(2);
    for (level, p) in Level::available().into_iter().flat_map(|level| [3, 17, 127, 131, 251].map(|p| (level, p))) {
        let (least, most) = ((1 - i32::from(p)).max(-128) as i8, (p - 1).min(127) as i8);
        for (rows, depth) in SHAPES {
            let left: Vec<[i8; 4]> =
                (0..rows * depth).map(|_| [0; 4].map(|_| rng.random_range(least..=most))).collect();
            let strip: Vec<[u8; 4]> = (0..depth * STRIP).map(|_| [0; 4].map(|_| rng.random_range(0..p))).collect();
            check_byte_product(level, p, &left, &strip);
        }
        for extreme in [least, most] {
            check_byte_product(level, p, &vec![[extreme; 4]; 5 * 4096], &vec![[p - 1; 4]; 4096 * STRIP]);
        }
    }
}

#[test]
fn lookup_kernels_reduce_sums_of_values() {
    let mut rng = Xoshiro256PlusPlus::seed_from_u64(5);
    for (level, p) in Level::available().into_iter().flat_map(|level| [2, 3, 5, 128].map(|p| (level, p))) {
        let random = [0; 256].map(|_| [0; 32].map(|_| rng.random_range(0..p)));
        for (lookups, (rows, depth)) in
            SHAPES.map(|shape| (random, shape)).into_iter().chain([([[p - 1; 32]; 256], (7, 999))])
        {
            let left: Vec<u8> = (0..rows * depth).map(|_| rng.random()).collect();
            let strip: Vec<u8> = (0..depth * STRIP).map(|_| rng.random_range(0..32)).collect();
            let mut tile = vec![9; rows * STRIP];
            level.lookup_product(p, &lookups, &left, &strip, &mut tile);
            for (i, &found) in tile.iter().enumerate() {
                let term =
                    |k| lookups[usize::from(left[i / STRIP * depth + k])][usize::from(strip[k * STRIP + i % STRIP])];
                assert_eq!(
                    u32::from(found),
                    (0..depth).map(term).map(u32::from).sum::<u32>() % u32::from(p),
                    "{level:?}"
                );
            }
        }
    }
}

#[test]
fn word_kernels_add_signed_products() {
    let mut rng = Xoshiro256PlusPlus::seed_from_u64(3);
    for (level, (rows, depth)) in Level::available().into_iter().flat_map(|level| SHAPES.map(|shape| (level, shape))) {
        let mut words = |count| (0..count).map(|_| rng.random_range(-1 << 27..1 << 27)).collect::<Vec<i32>>();
        let (left, strip, mut tile) = (words(rows * depth), words(depth * STRIP), vec![9; rows * STRIP]);
        level.word_product(&left, &strip, &mut tile);
        for (i, &found) in tile.iter().enumerate() {
            let term = |k| i64::from(left[i / STRIP * depth + k]) * i64::from(strip[k * STRIP + i % STRIP]);
            assert_eq!(found, (0..depth).map(term).sum::<i64>(), "{level:?}");
        }
    }
}

#[test]
fn pair_kernels_add_signed_dot_products() {
    let mut rng = Xoshiro256PlusPlus::seed_from_u64(4);
    let words = |pairs: &[[i16; 2]]| -> Vec<i32> {
        pairs.iter().map(|&[low, high]| i32::from(low as u16) | i32::from(high) << 16).collect()
    };
    for (level, (rows, depth)) in Level::available().into_iter().flat_map(|level| SHAPES.map(|shape| (level, shape))) {
        for (left_size, strip_size) in [(i16::MAX, 127), (i16::MAX, 250), (250, i16::MAX)] {
            let mut pairs = |count, size: i16| -> Vec<_> {
                (0..count).map(|_| [0; 2].map(|_| rng.random_range(-size..=size))).collect()
            };
            let (left, strip) = (pairs(rows * depth, left_size), pairs(depth * STRIP, strip_size));
            let mut tile = vec![9; rows * STRIP];
            if strip_size == 127 {
                let narrow = |four: &[i16; 4]| i32::from_le_bytes(four.map(|b| b as u8));
                let narrow: Vec<i32> = strip.as_flattened().as_chunks().0.iter().map(narrow).collect();
                level.narrow_pair_product(&words(&left), &narrow, &mut tile);
            } else {
                level.pair_product(&words(&left), &words(&strip), &mut tile);
            }
            for (i, &found) in tile.iter().enumerate() {
                let terms =
                    (0..depth).flat_map(|k| left[i / STRIP * depth + k].into_iter().zip(strip[k * STRIP + i % STRIP]));
                assert_eq!(found, terms.map(|(a, b)| i64::from(a) * i64::from(b)).sum::<i64>(), "{level:?}");
            }
        }
    }
}

#[test]
fn lookup_rows_add_digit_by_digit() {
    let mut rng = Xoshiro256PlusPlus::seed_from_u64(6);
    for (level, p) in Level::available().into_iter().flat_map(|level| [2, 3, 5, 6].map(|p| (level, p))) {
        for length in [0, 1, 31, 32, 33, 64, 95, 248] {
            let lookups = [0; 3].map(|_| [0; 2].map(|_| [0; 32].map(|_| rng.random_range(0..p))));
            let [source, before] = [0; 2].map(|_| (0..length).map(|_| rng.random_range(0..32)).collect::<Vec<u8>>());
            let mut after = before.clone();
            level.lookup_row(p, lookups.each_ref().map(|pair| pair.each_ref()), &source, &mut after);
            for c in 0..length {
                let digit = |i: usize| (lookups[i][0][before[c] as usize] + lookups[i][1][source[c] as usize]) % p;
                assert_eq!(after[c], digit(0) + p * digit(1) + p * p * digit(2), "{level:?}, p = {p}");
            }
        }
    }
}

#[test]
fn carryless_kernels_multiply_modulo_any_polynomial() {
    let mut rng = Xoshiro256PlusPlus::seed_from_u64(7);
    for (level, k) in Level::available().into_iter().flat_map(|level| [1, 9, 32, 33, 62, 63].map(|k| (level, k))) {
        let mut words = |count| (0..count).map(|_| rng.random::<u64>() >> (64 - k)).collect::<Vec<u64>>();
        let modulus = 1 << k | words(1)[0];
        let Some(best) = Carryless::new(level, modulus) else { continue };
        let times_x = |a: u64| (a << 1) ^ ((a >> (k - 1)) * modulus);
        let mul = |a: u64, b: u64| (0..k).rev().fold(0, |sum, bit| times_x(sum) ^ (a * (b >> bit & 1)));
        for (rows, depth) in SHAPES {
            let (left, strip, width) = (words(rows * depth), words(depth * STRIP), depth.min(STRIP));
            assert_eq!(best.mul(left[0], strip[0]), mul(left[0], strip[0]));
            for field in [best, Carryless { is_double: false, ..best }] {
                let mut tile = vec![9; rows * STRIP];
                field.product(width, &left, &strip, &mut tile);
                for (r, c) in (0..rows).flat_map(|r| (0..width).map(move |c| (r, c))) {
                    let sum = (0..depth).fold(0, |sum, i| sum ^ mul(left[r * depth + i], strip[i * STRIP + c]));
                    assert_eq!(tile[r * STRIP + c], sum, "{level:?}, k = {k}");
                }
            }
        }
    }
}

#[test]
fn every_number_is_split_into_its_digits() {
    for (level, p) in Level::available().into_iter().flat_map(|level| (3..=255).step_by(2).map(move |p| (level, p))) {
        for first in (0..1 << 15).step_by(4 * STRIP) {
            let number = |t: usize, c: usize| first + (t * STRIP + c) as u32;
            let halves = [0, 1].map(|t| std::array::from_fn(|c| number(t, c) | number(t + 2, c) << 16));
            let mut planes = [[9; STRIP]; 2];
            level.split_digits(p, &halves, &mut planes);
            for (i, c) in (0..2).flat_map(|i| (0..STRIP).map(move |c| (i, c))) {
                let digits = [0, 1, 2, 3].map(|t| (number(t, c) / u32::from(p).pow(i as u32) % u32::from(p)) as u8);
                assert_eq!(planes[i][c].to_le_bytes(), digits, "{level:?}, p = {p}");
            }
        }
    }
}

#[test]
fn ternary_kernels_reduce_sums_of_signed_digits() {
    let mut rng = Xoshiro256PlusPlus::seed_from_u64(8);
    let shapes = SHAPES.map(|shape| (shape, None)).into_iter().chain([-1, 1].map(|digit| ((3, 999), Some(digit))));
    for (level, ((rows, depth), fixed)) in
        Level::available().into_iter().flat_map(|l| shapes.clone().map(move |s| (l, s)))
    {
        let digits = [0; 256].map(|_| [0; 16].map(|_| [0; 3].map(|_| fixed.unwrap_or(rng.random_range(-1..=1i8)))));
        let lookups =
            digits.map(|d| std::array::from_fn(|n| if n < 16 { d[n][0] + 16 * d[n][1] } else { d[n - 16][2] } as u8));
        let left: Vec<u8> = (0..rows * depth).map(|_| rng.random()).collect();
        let least = if fixed.is_some() { 1 } else { -15i8 };
        let strip: Vec<u8> = (0..depth * STRIP).map(|_| rng.random_range(least..16) as u8).collect();
        let (mut two, mut three) = (vec![9; 2 * rows * STRIP], vec![9; 3 * rows * STRIP]);
        level.ternary_product::<2>(&lookups, &left, &strip, &mut two);
        level.ternary_product::<3>(&lookups, &left, &strip, &mut three);
        for (planes, tile) in [(2, two), (3, three)] {
            for (place, &found) in tile.iter().enumerate() {
                let (r, i, c) = (place / STRIP / planes, place / STRIP % planes, place % STRIP);
                let term = |k: usize| {
                    let b = strip[k * STRIP + c] as i8;
                    i32::from(b.signum() * digits[usize::from(left[r * depth + k])][usize::from(b.unsigned_abs())][i])
                };
                assert_eq!(i32::from(found), (0..depth).map(term).sum::<i32>().rem_euclid(3), "{level:?}");
            }
        }
    }
}

#[test]
fn byte_rows_add_multiples() {
    let mut rng = Xoshiro256PlusPlus::seed_from_u64(9);
    for (level, p) in Level::available().into_iter().flat_map(|level| [3, 17, 131, 251].map(|p| (level, p))) {
        for (factor, length) in (0..p).flat_map(|factor| [1, 31, 32, 33, 64, 248].map(|length| (factor, length))) {
            let [source, before] = [0; 2].map(|_| (0..length).map(|_| rng.random_range(0..p)).collect::<Vec<u8>>());
            let mut after = before.clone();
            level.byte_row(p, factor, &source, &mut after);
            let sum = |c: usize| (u32::from(before[c]) + u32::from(factor) * u32::from(source[c])) % u32::from(p);
            assert!((0..length).all(|c| u32::from(after[c]) == sum(c)), "{level:?}, p = {p}");
        }
    }
}
