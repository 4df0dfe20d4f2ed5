//! What Q and the number fields share: each is `Q[x] / (f)`.

use std::ops::Deref;

use super::{Field, Rational, Rationals};

/// The coefficients of an element, constant first. There is at least one, and the last of several is not zero.
pub enum Coefficients<'a> {
    Borrowed(&'a [Rational]),
    Few([Rational; 4], usize),
}

impl Deref for Coefficients<'_> {
    type Target = [Rational];

    #[inline]
    fn deref(&self) -> &[Rational] {
        match self {
            Self::Borrowed(coefficients) => coefficients,
            Self::Few(coefficients, count) => &coefficients[..*count],
        }
    }
}

/// A field of finite degree over Q.
pub trait Global: Field {
    fn rationals(&self) -> &Rationals;
    /// The monic `f`, which for Q is `x`.
    fn modulus(&self) -> &[Rational];

    fn coefficients(element: &Self::Elem) -> Coefficients<'_>;
    /// From at least one coefficient, and no more than the degree.
    fn with_coefficients(coefficients: &[Rational]) -> Self::Elem;

    /// The elements themselves, if the field is Q.
    fn as_rationals(_: &[Self::Elem]) -> Option<&[Rational]> {
        None
    }

    /// The element `x`.
    fn generator(&self) -> Self::Elem {
        match self.modulus() {
            [constant, _] => Self::with_coefficients(&[constant.negated()]),
            _ => Self::with_coefficients(&[Rational::Small(0), Rational::Small(1)]),
        }
    }

    fn is_rational(element: &Self::Elem) -> bool {
        Self::coefficients(element).len() == 1
    }
}

impl Global for Rationals {
    fn rationals(&self) -> &Self {
        self
    }

    fn modulus(&self) -> &[Rational] {
        static X: [Rational; 2] = [Rational::Small(0), Rational::Small(1)];
        &X
    }

    #[inline]
    fn coefficients(element: &Rational) -> Coefficients<'_> {
        Coefficients::Borrowed(std::slice::from_ref(element))
    }

    #[inline]
    fn with_coefficients(coefficients: &[Rational]) -> Rational {
        coefficients[0].clone()
    }

    fn as_rationals(elements: &[Rational]) -> Option<&[Rational]> {
        Some(elements)
    }
}
