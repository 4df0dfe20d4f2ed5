//! The codecs of the fields whose elements are more than a machine integer.

use std::fmt::Write;
use std::mem::MaybeUninit;

use dashu_base::{BitTest, RemEuclid};
use dashu_int::{IBig, UBig};

use super::{Codec, Words, put, too_narrow};
use crate::base::{Buffer, Result, ensure, limits, monitor};
use crate::field::{Algebraic, Element, Field, Finite, Global, LargeGf, NumberField, Rational};

/// An integer of more than 8 bytes is a list of words, the least significant first.
fn code(bytes: &[u8]) -> UBig {
    let mut little_endian = bytes.to_vec();
    if cfg!(target_endian = "big") {
        little_endian.chunks_mut(8).for_each(<[u8]>::reverse);
    }
    UBig::from_le_bytes(&little_endian)
}

impl Codec for LargeGf {
    fn read_numbers(&self, numbers: &[Rational]) -> Result<Self::Elem, String> {
        let number = numbers[0].big();
        if self.degree() == 1 {
            let residue = |n: IBig| self.element(n.rem_euclid(IBig::from(self.p())));
            let denominator = residue(number.denominator().clone().into());
            return match denominator.is_zero() {
                true => Err(format!("its denominator is zero in {self}")),
                false if number.is_int() => Ok(residue(number.numerator().clone())),
                false => Ok(self.div(&residue(number.numerator().clone()), &denominator)),
            };
        }
        let code =
            UBig::try_from(number.numerator().clone()).ok().filter(|code| number.is_int() && *code < self.size());
        code.map(|code| self.element(code))
            .ok_or_else(|| format!("the elements of {self} are the codes below its order"))
    }

    fn check_width(width: usize) -> Result<()> {
        let most = limits::ORDER_BITS / 8;
        let is_valid = [1, 2, 4].contains(&width) || width.is_multiple_of(8) && (8..=most).contains(&width);
        ensure!(
            is_valid,
            InvalidArgument,
            "the width of an entry is 1, 2, 4 or a multiple of 8 up to {most}, not {width}"
        );
        Ok(())
    }

    fn decode(&self, bytes: &[u8], width: usize) -> Result<Buffer<Self::Elem>> {
        let order = self.size();
        let mut elements = Buffer::with_capacity(bytes.len() / width);
        for (i, code) in bytes.chunks_exact(width).map(code).enumerate() {
            ensure!(code < order, InvalidArgument, "entry {i} is {code}, the code of no element of {self}");
            elements.push(self.element(code));
        }
        Ok(elements)
    }

    fn encode(&self, elements: &[Self::Elem], width: usize, out: &mut [MaybeUninit<u8>]) -> Result<()> {
        if let Some(i) = elements.iter().position(|x| Self::code(x).bit_len() > 8 * width) {
            return too_narrow(i, &elements[i].to_string(), width);
        }
        for (element, out) in elements.iter().zip(out.chunks_exact_mut(width)) {
            let code = Self::code(element);
            for (i, out) in out.chunks_mut(8).enumerate() {
                put(code.as_words().get(i).copied().unwrap_or(0), out);
            }
        }
        Ok(())
    }
}

/// All `n` coefficients of an element.
fn padded(element: &Algebraic, n: usize) -> impl Iterator<Item = Rational> {
    let coefficients = element.coefficients();
    (0..n).map(move |j| coefficients.get(j).cloned().unwrap_or_default())
}

impl Codec for NumberField {
    fn numbers(&self) -> usize {
        self.degree()
    }

    fn read_numbers(&self, numbers: &[Rational]) -> Result<Algebraic, String> {
        Ok(Algebraic::new(numbers))
    }

    /// Such as `[-1/2,3]`.
    fn write(&self, element: &Algebraic, text: &mut String) {
        for (j, coefficient) in padded(element, self.degree()).enumerate() {
            let _ = write!(text, "{}{coefficient}", if j == 0 { '[' } else { ',' });
        }
        text.push(']');
    }

    fn decode(&self, bytes: &[u8], width: usize) -> Result<Buffer<Algebraic>> {
        let n = self.degree();
        let mut elements = Buffer::with_capacity(bytes.len() / width / n);
        for chunk in bytes.chunks(1024 * n * width) {
            monitor::work(chunk.len());
            elements.extend(self.rationals().decode(chunk, width)?.chunks_exact(n).map(Algebraic::new));
        }
        Ok(elements)
    }

    fn decode_short(&self, bytes: &[u8], width: usize) -> Option<Buffer<i16>> {
        let n = self.degree();
        let mut constants = Buffer::with_capacity(bytes.len() / width / n);
        for chunk in bytes.chunks(4096 * n * width) {
            let coefficients = self.rationals().decode_short(chunk, width)?;
            let start = constants.len();
            constants.extend(coefficients.iter().step_by(n).copied());
            let count = |integers: &[i16]| integers.iter().map(|&c| u32::from(c != 0)).sum::<u32>();
            if count(&coefficients) != count(&constants[start..]) {
                return None;
            }
        }
        Some(constants)
    }

    fn encode(&self, elements: &[Algebraic], width: usize, out: &mut [MaybeUninit<u8>]) -> Result<()> {
        let rationals = self.rationals();
        for (i, element) in elements.iter().enumerate() {
            if let Some(misfit) = element.coefficients().iter().find(|c| rationals.encode_one(c, width).is_none()) {
                return too_narrow(i, &format!("{element}, with the coefficient {misfit}"), width);
            }
        }
        let coefficients = elements.iter().flat_map(|element| padded(element, self.degree()));
        for (coefficient, out) in coefficients.zip(out.chunks_exact_mut(width)) {
            put(rationals.encode_one(&coefficient, width).unwrap_or(0), out);
        }
        Ok(())
    }
}
