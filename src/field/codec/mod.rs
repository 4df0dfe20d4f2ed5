//! Elements as they cross the C boundary: integers of a given width, or numbers read from text. An element of a number
//! field is one number for each of its coefficients, and any other element is a single number.

mod long;

use std::fmt::Write;
use std::mem::MaybeUninit;

use super::{Code, Field, Gf, Rational, Rationals};
use crate::base::{Buffer, Result, ensure, refuse};
use crate::kernels::{Level, prefetch};

pub trait Codec: Field {
    /// How many numbers make one element.
    fn numbers(&self) -> usize {
        1
    }

    /// The element that some numbers in a text stand for, or why there is none.
    fn read_numbers(&self, numbers: &[Rational]) -> Result<Self::Elem, String>;

    /// Appends the text that reads as this element.
    fn write(&self, element: &Self::Elem, text: &mut String) {
        let _ = write!(text, "{element}");
    }

    fn check_width(width: usize) -> Result<()> {
        let is_valid = [1, 2, 4, 8].contains(&width);
        ensure!(is_valid, InvalidArgument, "the width of an entry is 1, 2, 4 or 8 bytes, not {width}");
        Ok(())
    }

    fn decode(&self, bytes: &[u8], width: usize) -> Result<Buffer<Self::Elem>>;

    /// The integers themselves, if the characteristic is 0 and all are below 2^15 in size.
    fn decode_short(&self, _bytes: &[u8], _width: usize) -> Option<Buffer<i16>> {
        None
    }

    /// Writes nothing unless every element fits.
    fn encode(&self, elements: &[Self::Elem], width: usize, out: &mut [MaybeUninit<u8>]) -> Result<()>;
}

/// A field whose elements cross the boundary as one machine integer each.
trait Words: Field {
    /// The element that an integer of `W` bytes stands for, and whether it stands for one.
    fn decode_one<const W: usize>(&self, bytes: [u8; W]) -> (Self::Elem, bool);
    /// The integer that stands for an element, if it fits `width` bytes.
    fn encode_one(&self, element: &Self::Elem, width: usize) -> Option<u64>;

    fn decode_words(&self, bytes: &[u8], width: usize) -> Result<Buffer<Self::Elem>> {
        match width {
            1 => decode::<Self, 1>(self, bytes),
            2 => decode::<Self, 2>(self, bytes),
            4 => decode::<Self, 4>(self, bytes),
            _ => decode::<Self, 8>(self, bytes),
        }
    }

    fn encode_words(&self, elements: &[Self::Elem], width: usize, out: &mut [MaybeUninit<u8>]) -> Result<()> {
        if let Some(i) = elements.iter().position(|x| self.encode_one(x, width).is_none()) {
            return too_narrow(i, &elements[i].to_string(), width);
        }
        for (element, out) in elements.iter().zip(out.chunks_exact_mut(width)) {
            put(self.encode_one(element, width).unwrap_or(0), out);
        }
        Ok(())
    }
}

fn too_narrow(index: usize, entry: &str, width: usize) -> Result<()> {
    refuse!(InvalidArgument, "entry {index} is {entry}, not an integer of {width} bytes; use more bytes or text")
}

/// Writes the low bytes of a word, in the machine's order.
#[inline(always)]
fn put(word: u64, out: &mut [MaybeUninit<u8>]) {
    let start = if cfg!(target_endian = "little") { 0 } else { 8 - out.len() };
    out.iter_mut().zip(&word.to_ne_bytes()[start..]).for_each(|(out, &byte)| _ = out.write(byte));
}

fn decode<F: Words, const W: usize>(field: &F, bytes: &[u8]) -> Result<Buffer<F::Elem>> {
    let integers = bytes.as_chunks::<W>().0;
    let mut elements = Buffer::with_capacity(integers.len());
    for chunk in integers.chunks(4096) {
        let valid = |integer: &[u8; W]| field.decode_one(*integer).1;
        if !chunk.iter().fold(true, |all, integer| all & valid(integer)) {
            let i = elements.len() + chunk.iter().take_while(|integer| valid(integer)).count();
            return refuse!(
                InvalidArgument,
                "entry {i} is {}, the code of no element of {field}",
                unsigned(integers[i])
            );
        }
        elements.extend(chunk.iter().map(|integer| field.decode_one(*integer).0));
    }
    Ok(elements)
}

#[inline(always)]
fn unsigned<const W: usize>(bytes: [u8; W]) -> u64 {
    let mut word = [0; 8];
    word[if cfg!(target_endian = "little") { 0..W } else { 8 - W..8 }].copy_from_slice(&bytes);
    u64::from_ne_bytes(word)
}

impl<T: Code> Words for Gf<T> {
    #[inline(always)]
    fn decode_one<const W: usize>(&self, bytes: [u8; W]) -> (T, bool) {
        let code = unsigned(bytes);
        (T::new(code), T::new(code).code() == code && T::new(code) <= self.last())
    }

    fn encode_one(&self, element: &T, width: usize) -> Option<u64> {
        (element.code() <= u64::MAX >> (64 - 8 * width)).then_some(element.code())
    }
}

impl<T: Code> Codec for Gf<T> {
    fn decode(&self, bytes: &[u8], width: usize) -> Result<Buffer<Self::Elem>> {
        self.decode_words(bytes, width)
    }

    fn encode(&self, elements: &[Self::Elem], width: usize, out: &mut [MaybeUninit<u8>]) -> Result<()> {
        self.encode_words(elements, width, out)
    }

    fn read_numbers(&self, numbers: &[Rational]) -> Result<T, String> {
        let number = &numbers[0];
        if self.degree() == 1 {
            return number.reduced(self).ok_or_else(|| format!("its denominator is zero in {self}"));
        }
        let code = number.to_u64().filter(|&code| code < self.order());
        code.map(T::new).ok_or_else(|| format!("the elements of {self} are the codes 0 to {}", self.last()))
    }
}

#[inline(always)]
fn signed<const W: usize>(bytes: [u8; W]) -> i64 {
    let spare = 64 - 8 * W;
    (unsigned(bytes) << spare) as i64 >> spare
}

fn decode_short<const W: usize>(level: Level, bytes: &[u8]) -> Option<Buffer<i16>> {
    let integers = bytes.as_chunks::<W>().0;
    let (mut shorts, mut part) = (Buffer::with_capacity(integers.len()), [0; 128]);
    for chunk in integers.chunks(part.len()) {
        // The processor's own guesses stop at the end of each page.
        (0..part.len()).step_by(64 / W).for_each(|line| prefetch(chunk, 4096 / W + line));
        // A size is below 2^15 exactly if n + 2^15 and 2^15 - n both lie from 0 to 2^16 - 1.
        let spread = level.vectorised(
            #[inline(always)]
            || {
                let mut spread = 0;
                for (short, &integer) in part.iter_mut().zip(chunk) {
                    let n = signed(integer);
                    spread |= n.wrapping_add(1 << 15) | (1i64 << 15).wrapping_sub(n);
                    *short = n as i16;
                }
                spread
            },
        );
        if spread >> 16 != 0 {
            return None;
        }
        shorts.extend_from_slice(&part[..chunk.len()]);
    }
    Some(shorts)
}

impl Codec for Rationals {
    fn decode(&self, bytes: &[u8], width: usize) -> Result<Buffer<Self::Elem>> {
        self.decode_words(bytes, width)
    }

    fn encode(&self, elements: &[Self::Elem], width: usize, out: &mut [MaybeUninit<u8>]) -> Result<()> {
        self.encode_words(elements, width, out)
    }

    fn decode_short(&self, bytes: &[u8], width: usize) -> Option<Buffer<i16>> {
        match width {
            1 => decode_short::<1>(self.level(), bytes),
            2 => decode_short::<2>(self.level(), bytes),
            4 => decode_short::<4>(self.level(), bytes),
            _ => decode_short::<8>(self.level(), bytes),
        }
    }

    fn read_numbers(&self, numbers: &[Rational]) -> Result<Rational, String> {
        Ok(numbers[0].clone())
    }
}

impl Words for Rationals {
    #[inline(always)]
    fn decode_one<const W: usize>(&self, bytes: [u8; W]) -> (Rational, bool) {
        (Rational::Small(signed(bytes)), true)
    }

    fn encode_one(&self, element: &Rational, width: usize) -> Option<u64> {
        let spare = 64 - 8 * width;
        element.to_i64().filter(|n| n << spare >> spare == *n).map(|n| n as u64)
    }
}
