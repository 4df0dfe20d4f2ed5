//! An element of a number field, in 24 bytes. Rationals, and small integers of a field of degree up to 4, need no
//! allocation.

use std::fmt;
use std::hash::{Hash, Hasher};
use std::sync::Arc;

use crate::base::{Apart, BLOCK_OVERHEAD, Buffer, Charge};
use crate::field::global::Coefficients;
use crate::field::{Element, Rational, poly};

/// Each variant holds only what those before it cannot, so equal elements have equal representations.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Algebraic {
    Rational(Rational),
    Short([i32; 4]),
    Long(Apart<Arc<Counted>>),
}

#[derive(Debug)]
pub struct Counted {
    coefficients: Buffer<Rational>,
    _charge: Charge,
}

impl PartialEq for Counted {
    fn eq(&self, other: &Self) -> bool {
        self.coefficients[..] == other.coefficients[..]
    }
}

impl Eq for Counted {}

impl Hash for Counted {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.coefficients.hash(state);
    }
}

impl Default for Algebraic {
    #[inline]
    fn default() -> Self {
        Self::Rational(Rational::Small(0))
    }
}

impl Element for Algebraic {
    #[inline(always)]
    fn is_zero(&self) -> bool {
        matches!(self, Self::Rational(Rational::Small(0)))
    }
}

impl Algebraic {
    #[inline]
    pub fn new(coefficients: &[Rational]) -> Self {
        let length = coefficients.iter().rposition(|c| !c.is_zero()).map_or(1, |last| last + 1);
        if length == 1 {
            return Self::Rational(coefficients[0].clone());
        }
        let mut short = [0; 4];
        if length <= short.len() && crate::field::rational::to_words(&coefficients[..length], &mut short).is_some() {
            return Self::Short(short);
        }
        Self::long(&coefficients[..length])
    }

    #[inline(never)]
    fn long(coefficients: &[Rational]) -> Self {
        // An `Arc` puts two counters before its value.
        let _charge = Charge::new(size_of::<([usize; 2], Counted)>() + BLOCK_OVERHEAD);
        Self::Long(Apart::new(Arc::new(Counted { coefficients: coefficients.into(), _charge })))
    }

    /// The element with `length` coefficients, which `fill` writes into a list of zeros.
    #[inline]
    pub fn filled(length: usize, fill: impl FnOnce(&mut [Rational])) -> Self {
        let mut few: [Rational; 7] = Default::default();
        let mut many = Vec::new();
        let coefficients = few.get_mut(..length).unwrap_or_else(|| {
            many.resize(length, Rational::default());
            &mut many
        });
        fill(coefficients);
        Self::new(coefficients)
    }

    #[inline]
    pub fn coefficients(&self) -> Coefficients<'_> {
        match self {
            Self::Rational(number) => Coefficients::Borrowed(std::slice::from_ref(number)),
            Self::Short(words) => {
                let count = words.iter().rposition(|&word| word != 0).map_or(1, |last| last + 1);
                Coefficients::Few(words.map(|word| Rational::Small(word.into())), count)
            }
            Self::Long(long) => Coefficients::Borrowed(&long.coefficients),
        }
    }

    /// The coefficients, or none if they are known to be short integers.
    pub fn long_coefficients(&self) -> &[Rational] {
        match self {
            Self::Rational(number) => std::slice::from_ref(number),
            Self::Short(_) => &[],
            Self::Long(long) => &long.coefficients,
        }
    }

    /// The element whose coefficients are the images of these.
    #[inline]
    pub fn mapped(&self, image: impl Fn(&Rational) -> Rational) -> Self {
        if let Self::Rational(number) = self {
            return Self::Rational(image(number));
        }
        let coefficients = self.coefficients();
        Self::filled(coefficients.len(), |out| out.iter_mut().zip(&*coefficients).for_each(|(out, c)| *out = image(c)))
    }
}

/// Such as `(3*a - 1/2)`, where `a` is the class of `x`.
impl fmt::Display for Algebraic {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Rational(number) => number.fmt(out),
            _ => write!(out, "({})", poly::show(&self.coefficients()).replace('x', "a")),
        }
    }
}
