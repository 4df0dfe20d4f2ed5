//! Exact products of rational matrices on the integer kernel.
//!
//! Each left-hand row and each right-hand column is cleared of denominators and cut into signed limbs of 25
//! bits, so that 4096 products add up within 2^62. A strip has as many limbs as its own largest entry needs,
//! which makes the cost follow the size of the numbers.

use dashu_base::Sign;
use dashu_int::{IBig, UBig};

use super::{Rational, common_denominator};
use crate::base::{Buffer, monitor, threads};
use crate::field::Element;
use crate::kernels::{Level, STRIP};

const LIMB: usize = 25;
const MASK: u64 = (1 << LIMB) - 1;
const DEPTH: usize = 4096;
const BLOCK: usize = 48;

pub struct Packed {
    depth: usize,
    denominators: Buffer<Rational>,
    /// Limb `t` of strip `s` is the kernel's strip number `starts[s] + t`.
    starts: Vec<usize>,
    words: Buffer<i32>,
}

fn limbs<'a>(integers: impl Iterator<Item = &'a Rational>) -> usize {
    integers.map(Rational::bits).max().unwrap_or(0).div_ceil(LIMB)
}

/// Limb `t` of an integer, with the integer's sign.
#[inline]
fn limb(integer: &Rational, t: usize) -> i32 {
    let cut = |words: &[u64]| {
        let word = |i: usize| u128::from(words.get(LIMB * t / 64 + i).copied().unwrap_or(0));
        (((word(0) | word(1) << 64) >> (LIMB * t % 64)) as u64 & MASK) as i32
    };
    match integer {
        Rational::Small(n) => n.signum() as i32 * cut(&[n.unsigned_abs()]),
        Rational::Big(number) => match number.numerator().as_sign_words() {
            (Sign::Positive, words) => cut(words),
            (Sign::Negative, words) => -cut(words),
        },
    }
}

/// Appends a row of a strip if every entry is a single limb.
fn append_small(row: &[Rational], words: &mut Buffer<i32>) -> bool {
    let (mut small, mut sizes) = ([0; STRIP], 0);
    for (word, entry) in small.iter_mut().zip(row) {
        let n = entry.to_i64().unwrap_or(i64::MAX);
        (*word, sizes) = (n as i32, sizes | n.unsigned_abs());
    }
    if sizes > MASK {
        return false;
    }
    words.extend_from_slice(&small);
    true
}

pub fn pack(right: &[Rational], cols: usize) -> Packed {
    let depth = right.len() / cols;
    let mut words = Buffer::with_capacity(depth * cols.next_multiple_of(STRIP));
    let (mut denominators, mut starts) = (Buffer::filled(cols, Rational::Small(1)), vec![0]);
    for (s, denominators) in denominators.chunks_mut(STRIP).enumerate() {
        monitor::work(4 * depth * STRIP);
        let (filled, width) = (words.len(), denominators.len());
        let rows = || right.chunks_exact(cols).map(|row| &row[s * STRIP..][..width]);
        if !rows().all(|row| append_small(row, &mut words)) {
            words.resize(filled, 0);
            (0..width).for_each(|c| denominators[c] = common_denominator(rows().map(|row| &row[c])));
            let cleared: Buffer<_> =
                rows().flat_map(|row| row.iter().zip(&*denominators)).map(|(x, d)| x.cleared_by(d)).collect();
            for (t, row) in
                (0..limbs(cleared.iter())).flat_map(|t| cleared.chunks_exact(width).map(move |row| (t, row)))
            {
                words.extend((0..STRIP).map(|c| row.get(c).map_or(0, |x| limb(x, t))));
            }
        }
        starts.push(words.len() / (depth * STRIP));
    }
    Packed { depth, denominators, starts, words }
}

/// Some rows of the left-hand factor. `parts[i]` holds the columns from `i * DEPTH` on, limb after limb.
struct Block {
    denominators: Vec<Rational>,
    limbs: usize,
    parts: Vec<Buffer<i32>>,
}

impl Block {
    fn new(left: &[Rational], depth: usize) -> Self {
        let denominators: Vec<_> = left.chunks(depth).map(|row| common_denominator(row.iter())).collect();
        let cleared: Buffer<Rational>;
        let mut integers = left;
        if denominators.iter().any(|d| *d != Rational::Small(1)) {
            cleared = left.iter().enumerate().map(|(i, x)| x.cleared_by(&denominators[i / depth])).collect();
            integers = &cleared;
        }
        let limbs = limbs(integers.iter()).max(1);
        let part = |top: usize| {
            let mut words = Buffer::default();
            for (t, row) in (0..limbs).flat_map(|t| integers.chunks(depth).map(move |row| (t, row))) {
                words.extend(row[top..depth.min(top + DEPTH)].iter().map(|x| limb(x, t)));
            }
            words
        };
        Self { limbs, parts: (0..depth).step_by(DEPTH).map(part).collect(), denominators }
    }
}

pub fn multiply(level: Level, left: &[Rational], right: &Packed, out: &mut [Rational]) {
    let (depth, cols) = (right.depth, right.denominators.len());
    let threads = threads::count_for(left.len() / depth * (right.words.len() / 16 + 8 * cols));
    let height = BLOCK.min((left.len() / depth).div_ceil(threads));
    let jobs = left.chunks(height * depth).zip(out.chunks_mut(height * cols)).collect();
    threads::for_each(threads, jobs, &|(left, out)| multiply_block(level, &Block::new(left, depth), right, out));
}

fn multiply_block(level: Level, left: &Block, right: &Packed, out: &mut [Rational]) {
    let (rows, depth, cols) = (left.denominators.len(), right.depth, right.denominators.len());
    let (mut tile, mut sums) = (Buffer::filled(left.limbs * rows * STRIP, 0), Buffer::<i128>::default());
    for (s, bounds) in right.starts.windows(2).enumerate() {
        // Plane t of `sums` collects the products of limbs i and j with i + j = t.
        let planes = left.limbs + bounds[1] - bounds[0] - 1;
        let single = planes == 1 && left.parts.len() == 1;
        sums.clear();
        sums.resize(if single { 0 } else { planes * rows * STRIP }, 0);
        for (j, strip) in right.words.chunks(depth * STRIP).skip(bounds[0]).take(bounds[1] - bounds[0]).enumerate() {
            for (part, strip) in left.parts.iter().zip(strip.chunks(DEPTH * STRIP)) {
                monitor::work(4 * part.len() + tile.len());
                level.word_product(part, strip, &mut tile);
                sums[j * rows * STRIP..].iter_mut().zip(&*tile).for_each(|(sum, &term)| *sum += i128::from(term));
            }
        }
        for (r, (out, above)) in out.chunks_mut(cols).zip(&left.denominators).enumerate() {
            for (c, (out, beside)) in out.iter_mut().zip(&*right.denominators).skip(s * STRIP).take(STRIP).enumerate() {
                let place = r * STRIP + c;
                let integer = if single { Rational::Small(tile[place]) } else { join(&sums[place..], rows * STRIP) };
                *out = match (above, beside) {
                    (Rational::Small(1), Rational::Small(1)) => integer,
                    _ if integer.is_zero() => integer,
                    _ => integer.over(&above.times(beside)),
                };
            }
        }
    }
}

/// The sum of `sums[t * stride] * 2^(25 t)`. Two planes are each below 2^90, so they fit 128 bits together.
fn join(sums: &[i128], stride: usize) -> Rational {
    let planes = sums.iter().step_by(stride);
    if planes.len() <= 2 {
        return planes.rev().fold(0, |total, sum| (total << LIMB) + sum).into();
    }
    if planes.clone().all(|&sum| sum == 0) {
        return Rational::default();
    }
    let bits = planes.len() * LIMB;
    let (mut words, mut carry) = (vec![0; bits / 64 + 2], 0);
    for (t, sum) in planes.enumerate() {
        carry += sum;
        let placed = u128::from(carry as u64 & MASK) << (LIMB * t % 64);
        words[LIMB * t / 64] |= placed as u64;
        words[LIMB * t / 64 + 1] |= (placed >> 64) as u64;
        carry >>= LIMB;
    }
    ((IBig::from(carry) << bits) + UBig::from_words(&words)).into()
}
