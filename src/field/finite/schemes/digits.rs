//! GF(9), GF(25) and GF(27): a shuffle looks up one digit of `a b` for a whole row of codes `b`. That takes `k`
//! instructions where products of digits take `k^2`, and the right-hand factor is not cut at all.
//!
//! Where a shuffle reaches only 16 values, characteristic 3 reads its digits as -1, 0 and 1. Then `-b` has the negative
//! number of `b`, so 14 values are enough, and two digits of a product share a byte.

use std::ops::Range;

use super::Planes;
use super::{Scheme, appended, horner};
use crate::base::Buffer;
use crate::field::Field;
use crate::field::finite::{Code, Definition, Gf};
use crate::kernels::{Lookups, STRIP};

pub struct Digits<'a, T>(pub &'a Gf<T>, pub &'a Lookups);

/// The first lookup for the ternary kernel. The others end at `3 * 27`.
const TERNARY: u8 = 128;

/// The number of a code below 27, with each digit 2 read as -1.
#[inline(always)]
fn balanced(code: u8) -> i8 {
    let reduced = |n: u8, m: u8| n.min(n.wrapping_sub(m));
    let two_digits = reduced(reduced(code, 18), 9);
    let one_digit = reduced(reduced(two_digits, 6), 3);
    code as i8 - 27 * i8::from(code >= 18) - 9 * i8::from(two_digits >= 6) - 3 * i8::from(one_digit == 2)
}

impl<T: Code> Digits<'_, T> {
    fn is_ternary(&self) -> bool {
        self.0.characteristic() == 3 && self.0.level().has_short_shuffles()
    }
}

/// Lookup `i q + a` gives digit `i` of the multiples of `a`, for the fields that suit this scheme. In characteristic 3,
/// lookup `TERNARY + a` gives them all as the ternary kernel wants them.
pub fn digit_lookups(field: &Definition) -> Option<Box<Lookups>> {
    let (p, q) = (field.p(), field.order());
    let mut lookups = (p > 2 && p < q && q <= 32).then(|| Box::new([[0; 32]; 256]))?;
    for (a, b) in (0..q).flat_map(|a| (0..q).map(move |b| (a, b))) {
        let mut product = field.mul(a, b);
        if p == 3
            && let Ok(place) = usize::try_from(balanced(b as u8))
        {
            let [first, second, third] = [1, 3, 9].map(|power| balanced((product / power % 3) as u8));
            let lookup = &mut lookups[usize::from(TERNARY) + a as usize];
            lookup[place] = (first + 16 * second) as u8;
            lookup[16 + place] = third as u8;
        }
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
            // An earlier strip may have left balanced numbers here.
            bytes[columns.len()..].fill(0);
        }
        if self.is_ternary() {
            self.0.level().vectorised(
                #[inline(always)]
                || strip.iter_mut().for_each(|byte| *byte = balanced(*byte) as u8),
            );
        }
    }

    fn expand(&self, row: &[T], out: &mut Buffer<u8>) {
        if self.is_ternary() {
            return out.extend(row.iter().map(|a| TERNARY + a.code() as u8));
        }
        for (plane, i) in appended(out, self.planes() * row.len()).chunks_exact_mut(row.len()).zip(0..) {
            let first = i * self.0.order() as u8;
            plane.iter_mut().zip(row).for_each(|(lookup, a)| *lookup = first + a.code() as u8);
        }
    }

    fn kernel(&self, _: usize, left: &[u8], strip: &[u8], sums: &mut [u8]) {
        let level = self.0.level();
        match (self.is_ternary(), self.planes()) {
            (true, 2) => level.ternary_product::<2>(self.1, left, strip, sums),
            (true, _) => level.ternary_product::<3>(self.1, left, strip, sums),
            (false, _) => level.lookup_product(self.0.characteristic() as u8, self.1, left, strip, sums),
        }
    }

    fn combine(&self, sums: &[u8], _: usize, out: &mut [T]) {
        horner(self.0.level(), sums, self.0.characteristic(), out);
    }
}
