//! The three widths of an element's code, and the loops that depend on the width.

use super::Gf;
use crate::base::Buffer;
use crate::field::{Element, Field};

/// The quotient and remainder of `n` by `p`. Rounding `2^64 / p` down makes the estimate at most 1 too small.
#[inline(always)]
pub fn divide(n: u64, p: u64, reciprocal: u64) -> (u64, u64) {
    let estimate = ((u128::from(n) * u128::from(reciprocal)) >> 64) as u64;
    let rest = n - estimate * p;
    (estimate + u64::from(rest >= p), rest.min(rest.wrapping_sub(p)))
}

pub trait Code: Element + Copy + Ord {
    const IS_BYTE: bool = false;

    /// Truncates.
    fn new(code: u64) -> Self;
    fn code(self) -> u64;

    /// The function that gives the quotient and remainder of a code by `p`.
    #[inline(always)]
    fn divider(p: u64) -> impl Fn(Self) -> (Self, Self) + Copy {
        let reciprocal = u64::MAX / p;
        move |code| {
            let (quotient, rest) = divide(code.code(), p, reciprocal);
            (Self::new(quotient), Self::new(rest))
        }
    }

    /// `target += factor * source`, for a nonzero factor.
    fn add_scaled(field: &Gf<Self>, target: &mut [Self], factor: Self, source: &[Self]) {
        add_scaled_wide(field, target, factor, source);
    }
}

/// [`Code::add_scaled`] beyond bytes. With many small digits it is the product of `(1, factor)` with the two rows,
/// since the kernel takes 64 entries at once.
fn add_scaled_wide<T: Code>(field: &Gf<T>, target: &mut [T], factor: T, source: &[T]) {
    let has_small_digits = (3..256).contains(&field.characteristic()) && field.order() > 1 << 16;
    if !has_small_digits || source.len() != target.len() || source.len() * field.degree() < 256 {
        return field.shared.arithmetic.add_scaled(target, factor.code(), source);
    }
    let mut rows = Buffer::with_capacity(2 * source.len());
    rows.extend_from_slice(target);
    rows.extend_from_slice(source);
    field.multiply(&[T::new(1), factor], &rows, source.len(), None, target);
}

macro_rules! conversions {
    () => {
        #[inline(always)]
        fn new(code: u64) -> Self {
            code as Self
        }

        #[inline(always)]
        fn code(self) -> u64 {
            self.into()
        }
    };
}

macro_rules! elements {
    ($($width:ty),*) => {$(
        impl Element for $width {
            #[inline(always)]
            fn is_zero(&self) -> bool {
                *self == 0
            }
        }
    )*};
}
elements!(u8, u32, u64);

impl Code for u8 {
    const IS_BYTE: bool = true;
    conversions!();

    fn add_scaled(field: &Gf<u8>, target: &mut [u8], factor: u8, source: &[u8]) {
        let (p, level) = (field.characteristic() as u16, field.level());
        let has_vectors = level.has_vectors() && source.len() >= 32 && source.len() == target.len();
        if p == 2 {
            let words = level.map_words();
            level.binary_row(&field.shared.tables.maps[usize::from(factor) * words..][..words], source, target);
        } else if field.degree() == 1 {
            let length = source.len().min(target.len());
            level.byte_row(p as u8, factor, &source[..length], &mut target[..length]);
        } else if let Some(lookups) = field.shared.tables.lookups.as_deref().filter(|_| has_vectors) {
            // The digits of the target are those of its multiple by 1.
            let q = field.order() as usize;
            let digit = |i: usize| [&lookups[i * q + 1], &lookups[i * q + usize::from(factor)]];
            match field.degree() {
                2 => level.lookup_row(p as u8, [digit(0), digit(1)], source, target),
                _ => level.lookup_row(p as u8, [digit(0), digit(1), digit(2)], source, target),
            }
        } else {
            let tables = &field.shared.tables;
            let (multiples, sums) = (&tables.products[256 * usize::from(factor)..][..256], &tables.sums[..]);
            for (t, &s) in target.iter_mut().zip(source) {
                *t = sums[256 * usize::from(*t) + usize::from(multiples[usize::from(s)])];
            }
        }
    }
}

impl Code for u32 {
    conversions!();

    #[inline(always)]
    fn divider(p: u64) -> impl Fn(u32) -> (u32, u32) + Copy {
        // Rounding down makes the quotient at most 1 too small.
        let (reciprocal, p) = (((1 << 32) / p) as u32, p as u32);
        move |code| {
            let quotient = ((u64::from(code) * u64::from(reciprocal)) >> 32) as u32;
            let rest = code - quotient * p;
            if rest >= p { (quotient + 1, rest - p) } else { (quotient, rest) }
        }
    }

    fn add_scaled(field: &Gf<u32>, target: &mut [u32], factor: u32, source: &[u32]) {
        if field.degree() > 1 || field.order() >= 1 << 31 {
            return add_scaled_wide(field, target, factor, source);
        }
        // Shoup's product: with factor / p to 32 places, the quotient is at most 1 too small, and 2p fits.
        let (p, scaled) = (field.order() as u32, ((u64::from(factor) << 32) / field.order()) as u32);
        field.level().vectorised(
            #[inline(always)]
            move || {
                let reduce = |x: u32| x.min(x.wrapping_sub(p));
                for (t, &s) in target.iter_mut().zip(source) {
                    let quotient = ((u64::from(s) * u64::from(scaled)) >> 32) as u32;
                    *t = reduce(*t + reduce(s.wrapping_mul(factor).wrapping_sub(quotient.wrapping_mul(p))));
                }
            },
        );
    }
}

impl Code for u64 {
    conversions!();
}
