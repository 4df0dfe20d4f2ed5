//! Cuts integers into signed limbs for the kernels, and joins the sums that come back.

use dashu_base::Sign;
use dashu_int::{IBig, UBig};

use crate::field::rational::number::{Rational, to_words};

/// The bits of a limb that has a word to itself. 4096 products of two such limbs add up within 2^62.
pub const WORD: usize = 25;
/// The most bits of a limb that has half a word.
pub const HALF: usize = 15;

/// The number of limbs of `width` bits that the largest of the integers needs.
pub fn count<'a>(integers: impl Iterator<Item = &'a Rational>, width: usize) -> usize {
    integers.map(Rational::bits).max().unwrap_or(0).div_ceil(width)
}

/// Limb `t` of an integer, with the integer's sign.
#[inline]
pub fn limb(integer: &Rational, width: usize, t: usize) -> i32 {
    let cut = |words: &[u64]| {
        let word = |i: usize| u128::from(words.get(width * t / 64 + i).copied().unwrap_or(0));
        ((word(0) | word(1) << 64) >> (width * t % 64)) as i32 & ((1 << width) - 1)
    };
    match integer {
        Rational::Small(n) => n.signum() as i32 * cut(&[n.unsigned_abs()]),
        Rational::Big(number) => match number.numerator().as_sign_words() {
            (Sign::Positive, words) => cut(words),
            (Sign::Negative, words) => -cut(words),
        },
    }
}

/// Copies the numbers over zeros if all are integers of at most `width` bits. Returns the bits of the largest.
#[inline(always)]
pub fn copy_single(numbers: &[Rational], width: usize, words: &mut [i32]) -> Option<usize> {
    to_words(numbers, words)?;
    let sizes = words.iter().fold(0, |sizes, word| sizes | word.unsigned_abs());
    (sizes >> width == 0).then(|| 32 - sizes.leading_zeros() as usize)
}

/// Two limbs in one word.
#[inline(always)]
pub fn pair(low: i32, high: i32) -> i32 {
    low & 0xffff | high << 16
}

/// Two pairs of bytes in one word.
#[inline(always)]
pub fn narrow_pairs(pairs: &[i32; 2]) -> i32 {
    let [first, second] = pairs.map(|pair| pair & 0xff | pair >> 8 & 0xff00);
    first | second << 16
}

/// The sum of `planes[t] * 2^(width t)`. Two planes are each below 2^90, so they fit 128 bits together.
pub fn join(planes: impl DoubleEndedIterator<Item = i128> + ExactSizeIterator + Clone, width: usize) -> Rational {
    if planes.len() <= 2 {
        return planes.rev().fold(0, |total, sum| (total << width) + sum).into();
    }
    if planes.clone().all(|sum| sum == 0) {
        return Rational::default();
    }
    let bits = planes.len() * width;
    let (mut words, mut carry) = (vec![0; bits / 64 + 2], 0);
    for (t, sum) in planes.enumerate() {
        carry += sum;
        let placed = u128::from(carry as u64 & ((1 << width) - 1)) << (width * t % 64);
        words[width * t / 64] |= placed as u64;
        words[width * t / 64 + 1] |= (placed >> 64) as u64;
        carry >>= width;
    }
    ((IBig::from(carry) << bits) + UBig::from_words(&words)).into()
}
