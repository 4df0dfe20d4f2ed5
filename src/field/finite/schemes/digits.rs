//! GF(9), GF(25) and GF(27): a shuffle looks up one digit of `a b` for a whole row of codes `b`. That takes `k`
//! instructions where products of digits take `k^2`, and the right-hand factor is not cut at all.

use std::ops::Range;

use super::{Scheme, appended, horner};
use crate::base::Buffer;
use crate::field::Field;
use crate::field::finite::product::Planes;
use crate::field::finite::{Code, Definition, Gf};
use crate::kernels::{Lookups, STRIP};

pub struct Digits<'a, T>(pub &'a Gf<T>, pub &'a Lookups);

/// Lookup `i q + a` gives digit `i` of the multiples of `a`, for the fields that suit this scheme.
pub fn digit_lookups(field: &Definition) -> Option<Box<Lookups>> {
    let (p, q) = (field.p(), field.order());
    let mut lookups = (p > 2 && p < q && q <= 32).then(|| Box::new([[0; 32]; 256]))?;
    for (a, b) in (0..q).flat_map(|a| (0..q).map(move |b| (a, b))) {
        let mut product = field.mul(a, b);
        for lookup in lookups[a as usize..].iter_mut().step_by(q as usize).take(field.degree()) {
            (lookup[b as usize], product) = ((product % p) as u8, product / p);
        }
    }
    Some(lookups)
}

impl<T: Code> Scheme<T> for Digits<'_, T> {
    type Left = u8;
    type Right = u8;
    type Sum = u8;
    const TERMS_PER_NANOSECOND: usize = 128;
    stored_in!(bytes);

    fn planes(&self) -> usize {
        self.0.degree()
    }

    fn strip_planes(&self) -> usize {
        1
    }

    fn pack(&self, right: &[T], cols: usize, columns: Range<usize>, strip: &mut [u8]) {
        for (row, bytes) in right.chunks_exact(cols).zip(strip.chunks_exact_mut(STRIP)) {
            bytes.iter_mut().zip(&row[columns.clone()]).for_each(|(byte, b)| *byte = b.code() as u8);
        }
    }

    fn expand(&self, row: &[T], out: &mut Buffer<u8>) {
        for (plane, i) in appended(out, self.planes() * row.len()).chunks_exact_mut(row.len()).zip(0..) {
            let first = i * self.0.order() as u8;
            plane.iter_mut().zip(row).for_each(|(lookup, a)| *lookup = first + a.code() as u8);
        }
    }

    fn kernel(&self, _: usize, left: &[u8], strip: &[u8], sums: &mut [u8]) {
        self.0.level().lookup_product(self.0.characteristic() as u8, self.1, left, strip, sums);
    }

    fn combine(&self, sums: &[u8], _: usize, out: &mut [T]) {
        horner(self.0.level(), sums, self.0.characteristic(), out);
    }
}
