//! The right-hand factor of a product over Q, as strips of integers.

use super::DEPTH;
use super::limbs::{self, HALF, WORD};
use crate::base::{Buffer, monitor};
use crate::field::rational::{Rational, common_denominator};
use crate::kernels::{Level, STRIP, bytes_of_mut, prefetch};

/// Left-hand limbs with fewer bits than this would cost the pair kernel its advantage.
const NARROWEST: usize = 8;

#[derive(Clone, Copy, PartialEq)]
pub enum Layout {
    /// Each limb has a word. A strip has as many limbs as its own largest entry needs.
    Words,
    /// Every entry is a short integer, and two rows share the halves of their words. With left-hand limbs of this
    /// many bits, the sums fit 32 bits.
    Pairs(usize),
}

pub struct Packed {
    pub(super) layout: Layout,
    pub(super) depth: usize,
    pub(super) cols: usize,
    /// One for each column, or none if all are 1.
    pub(super) denominators: Buffer<Rational>,
    /// Where the words of each strip begin, and their number. The limbs of a strip follow each other.
    starts: Buffer<usize>,
    words: Buffer<i32>,
}

/// The bits that a product of two limbs may have in the pair kernel.
fn room(depth: usize) -> Option<usize> {
    (depth <= DEPTH).then(|| 31 - depth.next_power_of_two().ilog2() as usize)
}

/// Copies some columns of each row into `strip`, and returns the bits of the largest entry.
#[inline(always)]
fn fetch(right: &[i16], cols: usize, start: usize, strip: &mut [[i16; STRIP]]) -> usize {
    let mut sizes = [0; STRIP];
    for (row, out) in right.chunks_exact(cols).zip(strip) {
        prefetch(row, start + 2 * STRIP);
        prefetch(row, start + 2 * STRIP + STRIP / 2);
        match row[start..].first_chunk() {
            Some(full) => *out = *full,
            None => *out = std::array::from_fn(|c| row.get(start + c).copied().unwrap_or(0)),
        }
        sizes.iter_mut().zip(out).for_each(|(size, n)| *size |= n.unsigned_abs());
    }
    16 - sizes.iter().fold(0, |all, size| all | size).leading_zeros() as usize
}

impl Packed {
    /// As [`Packed::compact`], unless the integers are too long for pairs.
    pub fn of_short(level: Level, right: &[i16], cols: usize) -> Option<Self> {
        let depth = right.len() / cols;
        let room = room(depth)?;
        let mut words = Buffer::with_capacity(depth.div_ceil(2) * cols.next_multiple_of(STRIP));
        let (mut starts, mut most_bits) = (Buffer::filled(1, 0), 0);
        // If the depth is odd, the last row stays zero.
        let mut strip = Buffer::filled(depth.next_multiple_of(2), [0; STRIP]);
        for start in (0..cols).step_by(STRIP) {
            monitor::work(depth * STRIP / 4);
            level.vectorised(
                #[inline(always)]
                || {
                    let bits = fetch(right, cols, start, &mut strip);
                    for [low, high] in strip.as_chunks().0 {
                        let mut pairs = [0; STRIP];
                        if bits < 8 {
                            let bytes = bytes_of_mut(&mut pairs).as_chunks_mut().0;
                            for c in 0..STRIP {
                                bytes[c] = (low[c] & 0xff | high[c] << 8).to_le_bytes();
                            }
                            words.extend(pairs[..STRIP / 2].iter().map(|&word| u32::from_le(word) as i32));
                        } else {
                            for c in 0..STRIP {
                                pairs[c] = limbs::pair(low[c].into(), high[c].into()) as u32;
                            }
                            words.extend(pairs.iter().map(|&word| word as i32));
                        }
                    }
                    most_bits = most_bits.max(bits);
                },
            );
            if most_bits + NARROWEST > room {
                return None;
            }
            starts.push(words.len());
        }
        let layout = Layout::Pairs(HALF.min(room - most_bits));
        Some(Self { layout, depth, cols, denominators: Buffer::default(), starts, words })
    }

    pub fn new(level: Level, right: &[Rational], cols: usize) -> Self {
        Self::in_pairs(level, right, cols, false).unwrap_or_else(|| Self::in_words(level, right, cols))
    }

    /// Strips of pairs whose entries are bytes take half the length. A pass over a table waits for memory, so that
    /// repays the widening.
    pub fn compact(level: Level, right: &[Rational], cols: usize) -> Self {
        Self::in_pairs(level, right, cols, true).unwrap_or_else(|| Self::in_words(level, right, cols))
    }

    fn in_pairs(level: Level, right: &[Rational], cols: usize, compact: bool) -> Option<Self> {
        let depth = right.len() / cols;
        let room = room(depth)?;
        let mut words = Buffer::with_capacity(depth.div_ceil(2) * cols.next_multiple_of(STRIP));
        let (mut starts, mut most_bits) = (Buffer::filled(1, 0), 0);
        for start in (0..cols).step_by(STRIP) {
            monitor::work(2 * depth * STRIP);
            let (filled, mut bits) = (words.len(), 0);
            level.vectorised(
                #[inline(always)]
                || {
                    for rows in right.chunks(2 * cols) {
                        let mut halves = [[0; STRIP]; 2];
                        for (half, row) in halves.iter_mut().zip(rows.chunks_exact(cols)) {
                            bits = bits.max(limbs::copy_single(&row[start..], HALF.min(room - NARROWEST), half)?);
                        }
                        words.extend((0..STRIP).map(|c| limbs::pair(halves[0][c], halves[1][c])));
                    }
                    Some(())
                },
            )?;
            if compact && bits < 8 {
                let narrowed: Buffer<i32> = words[filled..].as_chunks().0.iter().map(limbs::narrow_pairs).collect();
                words.resize(filled, 0);
                words.extend_from_slice(&narrowed);
            }
            starts.push(words.len());
            most_bits = most_bits.max(bits);
        }
        let layout = Layout::Pairs(HALF.min(room - most_bits));
        Some(Self { layout, depth, cols, denominators: Buffer::default(), starts, words })
    }

    fn in_words(level: Level, right: &[Rational], cols: usize) -> Self {
        let depth = right.len() / cols;
        let mut words = Buffer::with_capacity(depth * cols.next_multiple_of(STRIP));
        let (mut denominators, mut starts) = (Buffer::default(), Buffer::filled(1, 0));
        for start in (0..cols).step_by(STRIP) {
            monitor::work(4 * depth * STRIP);
            let (filled, width) = (words.len(), STRIP.min(cols - start));
            let rows = || right.chunks_exact(cols).map(|row| &row[start..][..width]);
            let single = level.vectorised(
                #[inline(always)]
                || {
                    for row in rows() {
                        let mut single = [0; STRIP];
                        limbs::copy_single(row, WORD, &mut single)?;
                        words.extend_from_slice(&single);
                    }
                    Some(())
                },
            );
            if single.is_none() {
                words.resize(filled, 0);
                denominators.resize(cols, Rational::Small(1));
                let denominators = &mut denominators[start..][..width];
                (0..width).for_each(|c| denominators[c] = common_denominator(rows().map(|row| &row[c])));
                let cleared: Buffer<_> =
                    rows().flat_map(|row| row.iter().zip(&*denominators)).map(|(x, d)| x.cleared_by(d)).collect();
                for t in 0..limbs::count(cleared.iter(), WORD) {
                    for row in cleared.chunks_exact(width) {
                        words.extend((0..STRIP).map(|c| row.get(c).map_or(0, |x| limbs::limb(x, WORD, t))));
                    }
                }
            }
            starts.push(words.len());
        }
        Self { layout: Layout::Words, depth, cols, denominators, starts, words }
    }

    pub(super) fn word_count(&self) -> usize {
        self.words.len()
    }

    pub(super) fn strips(&self) -> impl Iterator<Item = &[i32]> {
        self.starts.windows(2).map(|ends| &self.words[ends[0]..ends[1]])
    }
}
