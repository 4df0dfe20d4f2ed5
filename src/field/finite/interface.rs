//! What the methods for finite fields need, whether a code fits a word or not.

use dashu_base::BitTest;
use dashu_int::UBig;

use super::{Code, Definition, Gf, power};
use crate::field::Field;
use crate::field::poly::{self, Poly};

/// GF(q). Elements are ordered as their codes are.
pub trait Finite: Field<Elem: Ord> {
    /// The characteristic.
    fn p(&self) -> UBig;
    /// The order `q`.
    fn size(&self) -> UBig;
    /// The order, or `u64::MAX` for any that is larger.
    fn small_size(&self) -> u64;
    /// The coefficients of the polynomial over GF(p) that defines the codes.
    fn modulus_codes(&self) -> Vec<UBig>;

    fn element(&self, code: UBig) -> Self::Elem;
    fn code(element: &Self::Elem) -> UBig;

    /// The definition, if the codes fit a word.
    fn small_definition(&self) -> Option<&Definition> {
        None
    }

    fn power(&self, a: &Self::Elem, exponent: &UBig) -> Self::Elem {
        let mut power = self.one();
        for bit in (0..exponent.bit_len()).rev() {
            power = self.mul(&power, &power);
            if exponent.bit(bit) {
                power = self.mul(&power, a);
            }
        }
        power
    }

    /// `f^exponent` modulo a monic polynomial.
    fn pow_mod(&self, f: &[Self::Elem], exponent: &UBig, modulus: &[Self::Elem]) -> Poly<Self>;

    /// All the elements of a field that is small enough for that, in order.
    fn elements(&self) -> impl Iterator<Item = Self::Elem> {
        (0..self.small_size()).map(|code| self.element(code.into()))
    }
}

impl<T: Code> Finite for Gf<T> {
    fn p(&self) -> UBig {
        self.characteristic().into()
    }

    fn size(&self) -> UBig {
        self.order().into()
    }

    fn small_size(&self) -> u64 {
        self.order()
    }

    fn modulus_codes(&self) -> Vec<UBig> {
        self.definition().modulus().iter().map(|&c| c.into()).collect()
    }

    #[inline]
    fn element(&self, code: UBig) -> T {
        T::new(code.try_into().expect("a code is below the order"))
    }

    #[inline]
    fn code(element: &T) -> UBig {
        element.code().into()
    }

    fn small_definition(&self) -> Option<&Definition> {
        Some(self.definition())
    }

    fn pow_mod(&self, f: &[T], exponent: &UBig, modulus: &[T]) -> Poly<Self> {
        match exponent.try_into() {
            Ok(word) => power::pow_mod(self, f, word, modulus),
            Err(_) => poly::pow_mod(self, f, exponent, modulus),
        }
    }
}
