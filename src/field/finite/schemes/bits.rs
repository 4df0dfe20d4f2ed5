//! Characteristic 2: the planes are the bytes of the code. Up to GF(16), a byte of the result has room for the
//! entries of several rows, so GF(2) takes an eighth of the work.

use std::ops::Range;

use super::Planes;
use super::{Scheme, appended, horner};
use crate::base::Buffer;
use crate::field::Field;
use crate::field::finite::{Code, Definition, Gf};
use crate::kernels::{Level, STRIP};

pub struct Bits<'a, T>(pub &'a Gf<T>);

/// The maps of a field of bytes: for each byte `a`, the one from `b` to the products of `b` with the lanes of `a`.
pub fn byte_maps(field: &Definition, level: Level) -> Buffer<u64> {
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
    Buffer::from(&maps[..])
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
    stored_in!(bytes);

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

    fn expand(&self, row: &[T], out: &mut Buffer<u64>) {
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

    fn kernel(&self, _: usize, left: &[u64], strip: &[u8], sums: &mut [u8]) {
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
