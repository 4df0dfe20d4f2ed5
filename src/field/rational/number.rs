//! A rational number in 16 bytes. Most entries of a table are small integers, and those need no allocation.

use std::borrow::Cow;
use std::fmt;
use std::hash::{Hash, Hasher};
use std::ops::Deref;
use std::sync::Arc;

use dashu_base::{Gcd, Sign, UnsignedAbs};
use dashu_int::{IBig, UBig};
use dashu_ratio::RBig;

use crate::base::{Apart, BLOCK_OVERHEAD, Charge, monitor};
use crate::field::{Code, Element, Field, Gf};

/// `Big` holds only what `Small` cannot, so equal numbers have equal representations.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Rational {
    Small(i64),
    Big(Apart<Arc<Counted>>),
}

use Rational::{Big, Small};

/// A large number, which counts against the memory limit of the call that made it for as long as it lives.
#[derive(Debug)]
pub struct Counted {
    number: RBig,
    _charge: Charge,
}

impl Deref for Counted {
    type Target = RBig;

    #[inline]
    fn deref(&self) -> &RBig {
        &self.number
    }
}

impl PartialEq for Counted {
    fn eq(&self, other: &Self) -> bool {
        self.number == other.number
    }
}

impl Eq for Counted {}

impl Hash for Counted {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.number.hash(state);
    }
}

/// The most bytes that an integer of this many words keeps on the heap. Two words need none, and a longer integer may
/// have spare room for a quarter of its words and four more.
pub fn heap_bytes(words: usize) -> usize {
    if words <= 2 { 0 } else { 8 * (words + words / 4 + 4) + BLOCK_OVERHEAD }
}

impl Default for Rational {
    #[inline]
    fn default() -> Self {
        Small(0)
    }
}

impl Element for Rational {
    #[inline(always)]
    fn is_zero(&self) -> bool {
        matches!(self, Small(0))
    }
}

impl From<RBig> for Rational {
    fn from(number: RBig) -> Self {
        if number.is_int()
            && let Ok(small) = i64::try_from(number.numerator())
        {
            return Small(small);
        }
        // Every large result passes through here, so this is where its cost is accounted for.
        let (_, numerator_words) = number.numerator().as_sign_words();
        let top = numerator_words.len();
        let bottom = number.denominator().as_words().len();
        // An `Arc` puts two counters before its value.
        let shared_block = size_of::<([usize; 2], Counted)>() + BLOCK_OVERHEAD;
        let charge = Charge::new(shared_block + heap_bytes(top) + heap_bytes(bottom));
        monitor::work(100 + 8 * top * bottom + top * top / 8);
        Big(Apart::new(Arc::new(Counted { number, _charge: charge })))
    }
}

impl From<IBig> for Rational {
    fn from(integer: IBig) -> Self {
        i64::try_from(&integer).map_or_else(|_| RBig::from(integer).into(), Small)
    }
}

impl From<i128> for Rational {
    #[inline]
    fn from(integer: i128) -> Self {
        i64::try_from(integer).map_or_else(|_| IBig::from(integer).into(), Small)
    }
}

impl Rational {
    pub fn fraction(numerator: IBig, denominator: UBig) -> Self {
        RBig::from_parts(numerator, denominator).into()
    }

    pub fn big(&self) -> Cow<'_, RBig> {
        match self {
            Small(n) => Cow::Owned(RBig::from(*n)),
            Big(number) => Cow::Borrowed(number),
        }
    }

    pub fn numerator(&self) -> Cow<'_, IBig> {
        match self {
            Small(n) => Cow::Owned(IBig::from(*n)),
            Big(number) => Cow::Borrowed(number.numerator()),
        }
    }

    #[inline]
    pub fn is_integer(&self) -> bool {
        match self {
            Small(_) => true,
            Big(number) => number.is_int(),
        }
    }

    pub fn is_negative(&self) -> bool {
        self.numerator().sign() == Sign::Negative
    }

    #[inline]
    pub fn to_i64(&self) -> Option<i64> {
        match self {
            Small(n) => Some(*n),
            Big(_) => None,
        }
    }

    /// The nearest float, which may be infinite.
    pub fn approximately(&self) -> f64 {
        match self {
            Small(n) => *n as f64,
            Big(number) => number.to_f64().value(),
        }
    }

    pub fn to_u64(&self) -> Option<u64> {
        u64::try_from(&*self.numerator()).ok().filter(|_| self.is_integer())
    }

    /// The number of bits in the numerator's absolute value.
    #[inline]
    pub fn bits(&self) -> usize {
        let length = |word: u64| 64 - word.leading_zeros() as usize;
        match self {
            Small(n) => length(n.unsigned_abs()),
            Big(number) => {
                let words = number.numerator().as_sign_words().1;
                64 * (words.len() - 1) + length(words[words.len() - 1])
            }
        }
    }

    /// The image in the prime field, unless the characteristic divides the denominator.
    #[inline]
    pub fn reduced<T: Code>(&self, field: &Gf<T>) -> Option<T> {
        let number = match self {
            Small(n) => return Some(field.int(*n)),
            Big(number) => number,
        };
        let p = field.characteristic();
        let (top, bottom) = (field.int(number.numerator() % p as i64), T::new(number.denominator() % p));
        (!bottom.is_zero()).then(|| field.div(&top, &bottom))
    }

    #[inline]
    pub fn plus(&self, other: &Self) -> Self {
        match (self, other) {
            (Small(a), Small(b)) => (i128::from(*a) + i128::from(*b)).into(),
            _ => self.slowly(other, |a, b| a + b),
        }
    }

    #[inline]
    pub fn times(&self, other: &Self) -> Self {
        match (self, other) {
            (Small(a), Small(b)) => (i128::from(*a) * i128::from(*b)).into(),
            (Small(0), _) | (_, Small(0)) => Small(0),
            _ => self.slowly(other, |a, b| a * b),
        }
    }

    /// `self + a * b`, with no room taken for the product.
    #[inline]
    pub fn plus_product(&self, a: &Self, b: &Self) -> Self {
        match (self, a, b) {
            (Small(sum), Small(a), Small(b)) => (i128::from(*sum) + i128::from(*a) * i128::from(*b)).into(),
            (_, Small(0), _) | (_, _, Small(0)) => self.clone(),
            _ => self.plus_long_product(a, b),
        }
    }

    #[inline(never)]
    fn plus_long_product(&self, a: &Self, b: &Self) -> Self {
        monitor::work((a.bits() * b.bits() + self.bits() * (a.bits() + b.bits())) / 256);
        match self.is_integer() && a.is_integer() && b.is_integer() {
            true => (&*a.numerator() * &*b.numerator() + &*self.numerator()).into(),
            false => (&*a.big() * &*b.big() + &*self.big()).into(),
        }
    }

    #[inline]
    pub fn negated(&self) -> Self {
        match self {
            Small(n) => (-i128::from(*n)).into(),
            Big(number) => (-&number.number).into(),
        }
    }

    /// The quotient by a nonzero number.
    #[inline]
    pub fn over(&self, other: &Self) -> Self {
        match (self, other) {
            (Small(a), Small(b)) if a.checked_rem(*b) == Some(0) => Small(a / b),
            _ => self.slowly(other, |a, b| a / b),
        }
    }

    #[inline(never)]
    fn slowly(&self, other: &Self, operation: fn(&RBig, &RBig) -> RBig) -> Self {
        // The result can be small although the operands were not.
        monitor::work(self.bits() * other.bits() / 256);
        operation(&self.big(), &other.big()).into()
    }

    /// The product with a multiple of the denominator, without the gcd that `times` would take.
    #[inline]
    pub fn cleared_by(&self, multiple: &Self) -> Self {
        match (self, multiple) {
            (_, Small(1)) => self.clone(),
            (Small(_), _) => self.times(multiple),
            (Big(number), _) => (&*multiple.numerator() / number.denominator() * number.numerator()).into(),
        }
    }

    /// The greatest common divisor of two integers.
    pub fn gcd(&self, other: &Self) -> Self {
        match (self, other) {
            (Small(1), _) => Small(1),
            (Small(0), Small(0)) => Small(0),
            (Small(a), Small(b)) => i128::from(a.unsigned_abs().gcd(b.unsigned_abs())).into(),
            _ => IBig::from((&*self.numerator()).gcd(&*other.numerator())).into(),
        }
    }

    pub fn magnitude(&self) -> UBig {
        self.numerator().into_owned().unsigned_abs()
    }
}

/// Copies as many numbers as there are words, if all are integers that fit.
#[inline]
pub fn to_words(numbers: &[Rational], words: &mut [i32]) -> Option<()> {
    for (word, number) in words.iter_mut().zip(numbers) {
        *word = number.to_i64()?.try_into().ok()?;
    }
    Some(())
}

/// The least common multiple of the denominators.
pub fn common_denominator<'a>(numbers: impl Iterator<Item = &'a Rational>) -> Rational {
    let mut multiple = UBig::ONE;
    for number in numbers {
        if let Big(number) = number
            && !(&multiple % number.denominator()).is_zero()
        {
            monitor::work(8 * multiple.as_words().len() * number.denominator().as_words().len());
            multiple = number.denominator() / (&multiple).gcd(number.denominator()) * multiple;
        }
    }
    IBig::from(multiple).into()
}

/// The positive number by which these must be divided to be coprime integers, or zero if all are.
pub fn content<'a>(numbers: impl Iterator<Item = &'a Rational> + Clone) -> Rational {
    let denominator = common_denominator(numbers.clone());
    let numerator = numbers.fold(Rational::default(), |gcd, x| gcd.gcd(&x.cleared_by(&denominator)));
    numerator.over(&denominator)
}

impl fmt::Display for Rational {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Small(n) => n.fmt(out),
            Big(number) => number.fmt(out),
        }
    }
}
