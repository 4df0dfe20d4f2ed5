//! Many rationals modulo one prime.

use super::number::{Rational, to_words};
use crate::base::monitor;
use crate::field::{Code, Field, Gf};

const CHUNK: usize = 256;

/// Writes the images in a prime field of fewer than 2^31 elements, unless its characteristic divides a denominator.
pub fn reduce<T: Code>(numbers: &[Rational], field: &Gf<T>, out: &mut [T]) -> Option<()> {
    let p = field.order() as u32;
    let divide = u32::divider(field.order());
    let mut words = [0; CHUNK];
    for (numbers, out) in numbers.chunks(CHUNK).zip(out.chunks_mut(CHUNK)) {
        monitor::work(numbers.len());
        // A loop of fixed length would be unrolled into a block that is too long for Valgrind to translate.
        let words = &mut words[..numbers.len()];
        if to_words(numbers, words).is_none() {
            for (out, number) in out.iter_mut().zip(numbers) {
                *out = number.reduced(field)?;
            }
            continue;
        }
        field.level().vectorised(
            #[inline(always)]
            || {
                if words.iter().fold(0, |most, word| word.unsigned_abs().max(most)) >= p {
                    words.iter_mut().for_each(|word| *word = word.signum() * divide(word.unsigned_abs()).1 as i32);
                }
                for (out, &word) in out.iter_mut().zip(&*words) {
                    *out = T::new((word as u32).wrapping_add(if word < 0 { p } else { 0 }).into());
                }
            },
        );
    }
    Some(())
}
