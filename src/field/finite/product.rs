//! Matrix products over GF(q): cuts them into blocks of rows and strips of columns for a [`Scheme`].

use std::borrow::Cow;
use std::ops::Range;

use super::schemes::{Bits, Bytes, Digits, Karatsuba, LIMB, Planes, RegularRow, Scheme, Whole, WideBytes, Words};
use super::{Code, Gf};
use crate::base::{Buffer, monitor, threads};
use crate::field::Field;
use crate::kernels::STRIP;

/// The most rows of a strip in one call of a kernel; the schemes' bounds on their sums assume it.
pub const DEPTH: usize = 4096;
/// The left-hand rows that share one pass over the right-hand factor.
const BLOCK: usize = 48;

/// The strips of a matrix, one after another.
pub enum Packed<T> {
    Planes(Planes),
    /// Not yet cut into planes, but in the order in which they are read.
    Codes(Buffer<T>),
}

/// Evaluates `$body` with the scheme for a right-hand factor of `$cols` columns. The first test is a constant, so a
/// width of code keeps only the schemes that it can use.
macro_rules! with_scheme {
    ($field:expr, $cols:expr, $scheme:ident => $body:expr) => {{
        macro_rules! using {
            ($chosen:expr) => {{
                let $scheme = $chosen;
                $body
            }};
        }
        let (p, is_prime) = ($field.characteristic(), $field.degree() == 1);
        if T::IS_BYTE {
            match $field.shared.tables.lookups.as_deref() {
                Some(lookups) => using!(Digits($field, lookups)),
                None if p == 2 => using!(Bits($field)),
                None => using!(Bytes($field)),
            }
        } else {
            match Whole::suiting($field, $cols) {
                Some(whole) => using!(whole),
                None if p == 2 => using!(Bits($field)),
                None if p < 256 => using!(WideBytes::new($field)),
                None if p >> LIMB == 0 && !is_prime => using!(Karatsuba($field)),
                None => using!(Words($field)),
            }
        }
    }};
}

pub fn pack<T: Code>(field: &Gf<T>, right: &[T], cols: usize) -> Packed<T> {
    Packed::Planes(with_scheme!(field, cols, scheme => pack_with(&scheme, right, cols)))
}

pub fn pack_compactly<T: Code>(field: &Gf<T>, right: &[T], cols: usize) -> Packed<T> {
    fn fits<T, S: Scheme<T>>(scheme: &S) -> bool {
        scheme.strip_planes() * size_of::<S::Right>() <= size_of::<T>() * S::GROUP
    }
    if with_scheme!(field, cols, scheme => fits::<T, _>(&scheme)) {
        return pack(field, right, cols);
    }
    let mut codes = Buffer::with_capacity(right.len() / cols * cols.next_multiple_of(STRIP));
    for_each_strip(right, cols, |part, cols, columns| {
        for row in part.chunks_exact(cols) {
            codes.extend_from_slice(&row[columns.clone()]);
            codes.resize(codes.len().next_multiple_of(STRIP), T::default());
        }
    });
    Packed::Codes(codes)
}

pub fn multiply<T: Code>(
    field: &Gf<T>,
    left: &[T],
    right: &[T],
    cols: usize,
    packed: Option<&Packed<T>>,
    out: &mut [T],
) {
    let own = (packed.is_none() && out.len() > BLOCK * cols).then(|| pack(field, right, cols));
    let (packed, depth) = (packed.or(own.as_ref()), right.len() / cols);
    with_scheme!(field, cols, scheme => Product { field, scheme, right, depth, cols, packed }.run(left, out));
}

/// The length of the strip that holds this many rows.
fn strip_length<T, S: Scheme<T>>(scheme: &S, rows: usize) -> usize {
    rows.div_ceil(S::GROUP) * scheme.strip_planes() * STRIP
}

/// Visits a matrix that holds each strip in turn, with its width and the strip's columns in it. A strip of a table has
/// one cache line on each page, so wide matrices are fetched many strips at a time.
fn for_each_strip<T: Code>(right: &[T], cols: usize, mut visit: impl FnMut(&[T], usize, Range<usize>)) {
    let (band, mut fetched) = (1024 / size_of::<T>() + STRIP, Buffer::default());
    for first in (0..cols).step_by(band) {
        let width = band.min(cols - first);
        monitor::work(right.len() / cols * width);
        if cols > band {
            fetched.clear();
            right.chunks_exact(cols).for_each(|row| fetched.extend_from_slice(&row[first..first + width]));
        }
        let part = if cols > band { &fetched[..] } else { right };
        (0..width).step_by(STRIP).for_each(|start| visit(part, width, start..width.min(start + STRIP)));
    }
}

fn pack_with<T: Code, S: Scheme<T>>(scheme: &S, right: &[T], cols: usize) -> Planes {
    let (mut packed, length) = (Planes::default(), strip_length(scheme, right.len() / cols));
    let strips = S::strips_mut(&mut packed);
    *strips = Buffer::with_capacity(length * cols.div_ceil(STRIP));
    for_each_strip(right, cols, |part, cols, columns| {
        let filled = strips.len();
        strips.resize(filled + length, S::Right::default());
        scheme.pack(part, cols, columns, &mut strips[filled..]);
    });
    packed
}

struct Product<'a, T, S> {
    field: &'a Gf<T>,
    scheme: S,
    right: &'a [T],
    depth: usize,
    cols: usize,
    packed: Option<&'a Packed<T>>,
}

/// Some rows of the left-hand factor, and the part of each row of the result that lies in `columns`.
struct Job<'a, T> {
    left: &'a [T],
    columns: Range<usize>,
    out: Buffer<&'a mut [T]>,
}

impl<T: Code, S: Scheme<T>> Product<'_, T, S> {
    /// The nanoseconds for one strip and this many rows. Reading the strip costs about as much as four rows.
    fn work(&self, rows: usize) -> usize {
        (rows.div_ceil(self.scheme.lanes()) * self.scheme.planes() + 4) * strip_length(&self.scheme, self.depth)
            / S::TERMS_PER_NANOSECOND
            + 4 * rows
    }

    fn run(&self, left: &[T], out: &mut [T]) {
        let (rows, strips) = (left.len() / self.depth, self.cols.div_ceil(STRIP));
        let threads = threads::count_for(self.work(rows) * strips);
        // Few blocks are cut by columns too, into several jobs for each thread.
        let pieces = if threads == 1 { 1 } else { (4 * threads).div_ceil(rows.div_ceil(BLOCK)) };
        let width = strips.div_ceil(pieces) * STRIP;
        let mut jobs = Buffer::with_capacity(rows.div_ceil(BLOCK) * self.cols.div_ceil(width));
        for (left, out) in left.chunks(BLOCK * self.depth).zip(out.chunks_mut(BLOCK * self.cols)) {
            let first = jobs.len();
            let height = left.len() / self.depth;
            for start in (0..self.cols).step_by(width) {
                let columns = start..self.cols.min(start + width);
                jobs.push(Job { left, columns, out: Buffer::with_capacity(height) });
            }
            for row in out.chunks_mut(self.cols) {
                for (job, part) in jobs[first..].iter_mut().zip(row.chunks_mut(width)) {
                    job.out.push(part);
                }
            }
        }
        threads::for_each(threads, jobs.iter_mut(), &|job| self.run_job(job));
    }

    /// Some columns of the rows that share a row of the kernel, each row shifted into its lane.
    fn interleaved<'b>(&self, rows: &'b [T], inner: Range<usize>) -> Cow<'b, [T]> {
        let mut shared = Cow::Borrowed(&rows[inner.clone()]);
        for (lane, row) in rows.chunks(self.depth).enumerate().skip(1) {
            let shift = (lane * self.field.degree()) as u32;
            let shifted = |a: &T| u64::from((a.code() as u8).wrapping_shl(shift));
            shared
                .to_mut()
                .iter_mut()
                .zip(&row[inner.clone()])
                .for_each(|(byte, a)| *byte = T::new(byte.code() | shifted(a)));
        }
        shared
    }

    fn run_job(&self, job: &mut Job<T>) {
        let (scheme, rows, lanes) = (&self.scheme, job.out.len(), self.scheme.lanes());
        let mut sums = Buffer::filled(rows.div_ceil(lanes) * scheme.planes() * STRIP, S::Sum::default());
        let (mut scratch, mut values) = (Buffer::default(), [T::default(); STRIP]);
        let step = DEPTH / scheme.strip_planes() * S::GROUP;
        for top in (0..self.depth).step_by(step) {
            let inner = top..self.depth.min(top + step);
            let length = strip_length(scheme, inner.len());
            let mut expanded = Buffer::default();
            for (index, shared) in job.left.chunks(lanes * self.depth).enumerate() {
                if index == 1 {
                    // Each row takes as much room as the first. Growing step by step would copy them all twice.
                    // One scheme spills a `RegularRow` beyond the end.
                    let first = std::mem::take(&mut expanded);
                    expanded = Buffer::with_capacity(first.len() * rows.div_ceil(lanes) + size_of::<RegularRow>());
                    expanded.extend_from_slice(&first);
                }
                scheme.expand(&self.interleaved(shared, inner.clone()), &mut expanded);
            }
            for start in job.columns.clone().step_by(STRIP) {
                monitor::work(self.work(rows));
                let width = STRIP.min(self.cols - start);
                let strip = match self.packed {
                    Some(Packed::Planes(packed)) => {
                        let offset = start / STRIP * strip_length(scheme, self.depth) + strip_length(scheme, top);
                        &S::strips(packed)[offset..offset + length]
                    }
                    Some(Packed::Codes(codes)) => {
                        scratch.resize(length, S::Right::default());
                        scheme.pack(
                            &codes[start * self.depth..][top * STRIP..inner.end * STRIP],
                            STRIP,
                            0..STRIP,
                            &mut scratch,
                        );
                        &scratch
                    }
                    None => {
                        scratch.resize(length, S::Right::default());
                        let right = &self.right[inner.start * self.cols..inner.end * self.cols];
                        scheme.pack(right, self.cols, start..start + width, &mut scratch);
                        &scratch
                    }
                };
                scheme.kernel(width, &expanded, strip, &mut sums);
                for (outs, sums) in job.out.chunks_mut(lanes).zip(sums.chunks_exact(scheme.planes() * STRIP)) {
                    for (lane, out) in outs.iter_mut().enumerate() {
                        let out = &mut out[start - job.columns.start..][..width];
                        if top == 0 {
                            scheme.combine(sums, lane, out);
                        } else {
                            scheme.combine(sums, lane, &mut values[..width]);
                            self.field.add_scaled(out, &self.field.one(), &values[..width]);
                        }
                    }
                }
            }
        }
    }
}
