//! Exact products of rational matrices on the integer kernels.
//!
//! Each left-hand row and each right-hand column is cleared of denominators and cut into as many signed limbs as
//! its neighbourhood needs, which makes the cost follow the size of the numbers. A right-hand factor of short
//! integers, as most tables are, takes a quarter of the instructions and at most half the memory.

mod limbs;
mod packed;

pub use packed::Packed;

use super::{Rational, common_denominator};
use crate::base::{Buffer, monitor, threads};
use crate::field::Element;
use crate::kernels::{Level, STRIP};
use packed::Layout;

/// The most rows of a strip in one call of a kernel.
const DEPTH: usize = 4096;
/// The left-hand rows that share one pass over the right-hand factor.
const BLOCK: usize = 48;

/// Some rows of the left-hand factor. `parts[i]` holds the columns from `i * DEPTH` on, limb after limb.
struct Block {
    denominators: Vec<Rational>,
    limbs: usize,
    parts: Buffer<Buffer<i32>>,
}

impl Block {
    fn new(level: Level, left: &[Rational], depth: usize, layout: Layout) -> Self {
        let width = if let Layout::Pairs(width) = layout { width } else { limbs::WORD };
        let mut block =
            Self::of_single_limbs(level, left, depth, width).unwrap_or_else(|| Self::cut(left, depth, width));
        if layout != Layout::Words {
            let mut pairs = Buffer::with_capacity(block.limbs * block.denominators.len() * depth.div_ceil(2));
            for (full, rest) in block.parts[0].chunks_exact(depth).map(<[i32]>::as_chunks) {
                pairs.extend(full.iter().map(|&[low, high]| limbs::pair(low, high)));
                pairs.extend(rest.iter().map(|&low| limbs::pair(low, 0)));
            }
            block.parts[0] = pairs;
        }
        block
    }

    fn of_single_limbs(level: Level, left: &[Rational], depth: usize, width: usize) -> Option<Self> {
        let mut words = (depth <= DEPTH).then(|| Buffer::filled(left.len(), 0))?;
        level.vectorised(
            #[inline(always)]
            || limbs::copy_single(left, width, &mut words),
        )?;
        Some(Self {
            denominators: vec![Rational::Small(1); left.len() / depth],
            limbs: 1,
            parts: [words].into_iter().collect(),
        })
    }

    fn cut(left: &[Rational], depth: usize, width: usize) -> Self {
        let denominators: Vec<_> = left.chunks(depth).map(|row| common_denominator(row.iter())).collect();
        let cleared: Buffer<Rational>;
        let mut integers = left;
        if denominators.iter().any(|d| *d != Rational::Small(1)) {
            cleared = left.iter().enumerate().map(|(i, x)| x.cleared_by(&denominators[i / depth])).collect();
            integers = &cleared;
        }
        let limbs = limbs::count(integers.iter(), width).max(1);
        let part = |top: usize| {
            let columns = top..depth.min(top + DEPTH);
            let mut words = Buffer::with_capacity(limbs * denominators.len() * columns.len());
            for (t, row) in (0..limbs).flat_map(|t| integers.chunks(depth).map(move |row| (t, row))) {
                words.extend(row[columns.clone()].iter().map(|x| limbs::limb(x, width, t)));
            }
            words
        };
        Self { limbs, parts: (0..depth).step_by(DEPTH).map(part).collect(), denominators }
    }
}

pub fn multiply(level: Level, left: &[Rational], right: &Packed, out: &mut [Rational]) {
    let (depth, cols) = (right.depth, right.cols);
    let threads = threads::count_for(left.len() / depth * (right.word_count() / 16 + 2 * cols));
    let height = BLOCK.min((left.len() / depth).div_ceil(threads));
    let jobs = left.chunks(height * depth).zip(out.chunks_mut(height * cols));
    threads::for_each(threads, jobs, &|(left, out)| {
        let block = Block::new(level, left, depth, right.layout);
        match right.layout {
            Layout::Words => by_words(level, &block, right, out),
            Layout::Pairs(width) => by_pairs(level, &block, width, right, out),
        }
        divide(out, &block.denominators, &right.denominators);
    });
}

fn by_words(level: Level, left: &Block, right: &Packed, out: &mut [Rational]) {
    let plane = left.denominators.len() * STRIP;
    let (mut tile, mut sums) = (Buffer::filled(left.limbs * plane, 0), Buffer::<i128>::default());
    for (s, strips) in right.strips().map(|words| words.chunks_exact(right.depth * STRIP)).enumerate() {
        // Plane t of `sums` collects the products of limbs i and j with i + j = t.
        let single = strips.len() == 1 && left.parts.len() == 1;
        sums.clear();
        sums.resize(if single { 0 } else { (left.limbs + strips.len() - 1) * plane }, 0);
        for (j, strip) in strips.enumerate() {
            for (part, strip) in left.parts.iter().zip(strip.chunks(DEPTH * STRIP)) {
                monitor::work(4 * part.len() + tile.len());
                level.word_product(part, strip, &mut tile);
                sums.iter_mut().skip(j * plane).zip(&*tile).for_each(|(sum, &term)| *sum += i128::from(term));
            }
        }
        match single {
            true => write(&tile, limbs::WORD, s, right.cols, out),
            false => write(&sums, limbs::WORD, s, right.cols, out),
        }
    }
}

fn by_pairs(level: Level, left: &Block, width: usize, right: &Packed, out: &mut [Rational]) {
    let (plane, mut sums) = (left.denominators.len() * STRIP, Buffer::default());
    let mut tile = Buffer::filled(left.limbs * plane, 0);
    // This many planes of 32 bits add up within 64.
    let group = 30 / width + 1;
    for (s, strip) in right.strips().enumerate() {
        monitor::work(2 * left.parts[0].len() + tile.len());
        match strip.len() == right.depth.div_ceil(2) * STRIP {
            true => level.pair_product(&left.parts[0], strip, &mut tile),
            false => level.narrow_pair_product(&left.parts[0], strip, &mut tile),
        }
        sums.clear();
        for planes in tile.chunks_mut(group * plane).filter(|_| left.limbs > 1) {
            let (lowest, higher) = planes.split_at_mut(plane);
            for (terms, t) in higher.chunks_exact(plane).zip(1..) {
                lowest.iter_mut().zip(terms).for_each(|(sum, term)| *sum += term << (width * t));
            }
            sums.extend_from_slice(lowest);
        }
        write(if left.limbs > 1 { &sums } else { &tile }, group * width, s, right.cols, out);
    }
}

/// Joins tiles whose weights are `width` bits apart into strip `s` of `out`.
fn write<S: Copy + Into<i128>>(planes: &[S], width: usize, s: usize, cols: usize, out: &mut [Rational]) {
    let plane = out.len() / cols * STRIP;
    for (r, row) in out.chunks_exact_mut(cols).enumerate() {
        let row = &mut row[s * STRIP..cols.min((s + 1) * STRIP)];
        if planes.len() == plane {
            row.iter_mut().zip(&planes[r * STRIP..]).for_each(|(out, &sum)| *out = sum.into().into());
            continue;
        }
        for (out, place) in row.iter_mut().zip(r * STRIP..) {
            *out = limbs::join(planes.chunks_exact(plane).map(|sums| sums[place].into()), width);
        }
    }
}

/// Divides by the denominators of the rows and, if there are any, of the columns.
fn divide(out: &mut [Rational], of_rows: &[Rational], of_columns: &[Rational]) {
    let one = Rational::Small(1);
    for (row, above) in out.chunks_exact_mut(out.len() / of_rows.len()).zip(of_rows) {
        if *above == one && of_columns.is_empty() {
            continue;
        }
        for (c, entry) in row.iter_mut().enumerate().filter(|(_, entry)| !entry.is_zero()) {
            let denominator = above.times(of_columns.get(c).unwrap_or(&one));
            if denominator != one {
                *entry = entry.over(&denominator);
            }
        }
    }
}
