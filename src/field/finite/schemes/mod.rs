//! How each finite field reaches a kernel.
//!
//! A right-hand entry `b` is cut into small *planes*, `b = sum of b_j e_j` for fixed `e_j`. A left-hand entry `a`
//! becomes the matrix whose entry `(i, j)` is plane `i` of `a e_j`. The product over the field is then a product
//! of small integers, or of maps on bytes, with as many times the rows and the depth as there are planes.
//! [`Digits`] leaves `b` whole, and [`Whole`] both factors. [`Karatsuba`] cuts both into
//! digits, and multiplies them as polynomials.

use std::ops::Range;

use super::Code;
use crate::base::Buffer;
use crate::kernels::{Level, STRIP};

/// Only the buffer of the field's scheme is used.
#[derive(Default)]
pub struct Planes {
    pub bytes: Buffer<u8>,
    pub fours: Buffer<u32>,
    pub words: Buffer<i32>,
    pub wide: Buffer<u64>,
}

pub trait Scheme<T>: Sync {
    type Left: Copy;
    type Right: Copy + Default;
    type Sum: Copy + Default;
    /// The rows of a matrix that share one row of a strip.
    const GROUP: usize = 1;
    /// The speed of the kernel, roughly.
    const TERMS_PER_NANOSECOND: usize;

    fn planes(&self) -> usize;
    /// The planes of a right-hand entry, if they are not those of the result.
    fn strip_planes(&self) -> usize {
        self.planes()
    }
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
    fn expand(&self, row: &[T], out: &mut Buffer<Self::Left>);
    /// Only the first `width` columns are wanted.
    fn kernel(&self, width: usize, left: &[Self::Left], strip: &[Self::Right], sums: &mut [Self::Sum]);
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
fn appended<L: Clone + Default>(out: &mut Buffer<L>, count: usize) -> &mut [L] {
    let start = out.len();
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

// These come after the macro that they use.
mod bits;
mod bytes;
mod digits;
mod karatsuba;
mod whole;
mod wide_bytes;
mod words;

pub use bits::{Bits, byte_maps};
pub use bytes::{Bytes, RegularRow, regular_rows};
pub use digits::{Digits, digit_lookups};
pub use karatsuba::Karatsuba;
pub use whole::Whole;
pub use wide_bytes::WideBytes;
pub use words::{LIMB, Words};
