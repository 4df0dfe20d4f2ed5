//! Powers modulo a polynomial over GF(q), which are nearly all the cost of finding its roots.

use super::{Code, Gf};
use crate::base::monitor;
use crate::field::Field;
use crate::field::poly::{self, Poly};

/// Below this prime and this degree, the `2 * degree` products that meet in one coefficient fit a word.
const PRIME_BOUND: u64 = 1 << 25;
const DEGREE_BOUND: usize = 1 << 13;

/// `f^exponent` modulo a monic polynomial.
pub fn pow_mod<T: Code>(field: &Gf<T>, f: &[T], exponent: u64, modulus: &[T]) -> Poly<Gf<T>> {
    let (p, degree) = (field.order(), modulus.len() - 1);
    let sums_fit = field.degree() == 1 && p < PRIME_BOUND && (1..DEGREE_BOUND).contains(&degree);
    if T::IS_BYTE || !sums_fit {
        return poly::pow_mod(field, f, &exponent.into(), modulus);
    }
    let (_, remainder) = poly::div_rem(field, f, modulus);
    let base: Vec<u32> = remainder.iter().map(|c| c.code() as u32).collect();
    let overflow: Vec<u32> = modulus[..degree].iter().map(|c| field.neg(c).code() as u32).collect();
    let (mut power, mut sums) = (vec![0; degree], vec![0; 2 * degree]);
    power[0] = 1;
    field.level().vectorised(
        #[inline(always)]
        || {
            for bit in (0..64 - exponent.leading_zeros()).rev() {
                monitor::work(degree * degree);
                multiply(&power, &power, &mut sums);
                reduce(&mut sums[..2 * degree - 1], &overflow, p, &mut power);
                if exponent >> bit & 1 == 1 {
                    multiply(&base, &power, &mut sums);
                    reduce(&mut sums[..degree + base.len().saturating_sub(1)], &overflow, p, &mut power);
                }
            }
        },
    );
    poly::trimmed(power.into_iter().map(|c| T::new(c.into())).collect())
}

#[inline(always)]
fn add_multiple(sums: &mut [u64], factor: u32, f: &[u32]) {
    sums.iter_mut().zip(f).for_each(|(sum, &c)| *sum += u64::from(factor) * u64::from(c));
}

#[inline(always)]
fn multiply(f: &[u32], g: &[u32], sums: &mut [u64]) {
    sums.fill(0);
    for (i, &c) in f.iter().enumerate() {
        add_multiple(&mut sums[i..], c, g);
    }
}

/// The remainder of `sums`, where `overflow` is that of `x^degree`.
#[inline(always)]
fn reduce(sums: &mut [u64], overflow: &[u32], p: u64, out: &mut [u32]) {
    for i in (0..sums.len() - overflow.len()).rev() {
        let carry = sums[i + overflow.len()] % p;
        add_multiple(&mut sums[i..], carry as u32, overflow);
    }
    out.iter_mut().zip(sums).for_each(|(out, sum)| *out = (*sum % p) as u32);
}
