//! Primes, and products modulo those of one word.

use dashu_base::BitTest;
use dashu_int::UBig;
use dashu_int::fast_div::ConstDivisor;

use crate::base::{Random, Result, monitor};

/// The primes of one limb of the integer kernel lie below this.
pub const LIMB: u64 = 1 << 25;

#[inline]
pub fn mul_mod(a: u64, b: u64, p: u64) -> u64 {
    if p >> 32 == 0 { a * b % p } else { (u128::from(a) * u128::from(b) % u128::from(p)) as u64 }
}

pub fn power(base: u64, exponent: u64, mul: impl Fn(u64, u64) -> u64) -> u64 {
    (0..64 - exponent.leading_zeros()).rev().fold(1, |power, bit| {
        let square = mul(power, power);
        if exponent >> bit & 1 == 1 { mul(square, base) } else { square }
    })
}

/// Miller and Rabin's test. The first twelve primes as bases decide every number below 2^64.
pub fn is_prime(n: u64) -> bool {
    const BASES: [u64; 12] = [2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37];
    if n < 2 || BASES.iter().any(|&base| n.is_multiple_of(base)) {
        return BASES.contains(&n);
    }
    let twos = (n - 1).trailing_zeros();
    BASES.iter().all(|&base| {
        let odd_power = power(base, (n - 1) >> twos, |a, b| mul_mod(a, b, n));
        let squares = std::iter::successors(Some(odd_power), |&x| Some(mul_mod(x, x, n)));
        odd_power == 1 || squares.take(twos as usize).any(|x| x == n - 1)
    })
}

/// The primes below `bound`, largest first.
pub fn below(bound: u64) -> impl Iterator<Item = u64> {
    (2..bound).rev().filter(|&n| is_prime(n))
}

/// The primes that divide a small number.
pub fn divisors(mut n: u64) -> Vec<u64> {
    let mut primes = Vec::new();
    let mut p = 2;
    while n > 1 {
        p = if p * p > n { n } else { p };
        if n.is_multiple_of(p) {
            primes.push(p);
        }
        while n.is_multiple_of(p) {
            n /= p;
        }
        p += 1;
    }
    primes
}

/// A composite number passes one round with probability at most 1/4.
const ROUNDS: usize = 21;

/// Miller and Rabin's test. Beyond a word its bases are unpredictable, and a composite number passes with
/// probability below 2^-40.
pub fn is_long_prime(n: &UBig) -> Result<bool> {
    if let Ok(word) = n.try_into() {
        return Ok(is_prime(word));
    }
    if below(256).any(|p| n % p == 0) {
        return Ok(false);
    }
    let rng = &mut Random::unpredictable()?;
    let divisor = ConstDivisor::new(n.clone());
    let last = n - UBig::ONE;
    let twos = last.trailing_zeros().expect("the number is above 1");
    let mut passes = || {
        monitor::work(n.bit_len().pow(3) / 1024);
        // So many bytes leave the base as good as uniform from 2 to n - 2.
        let bytes: Vec<u8> = (0..n.bit_len() / 8 + 9).map(|_| rng.below(256) as u8).collect();
        let base = UBig::from_le_bytes(&bytes) % (n - 3u8) + 2u8;
        let odd_power = divisor.reduce(base).pow(&(&last >> twos));
        let is_one = odd_power.residue() == UBig::ONE;
        let mut squares = std::iter::successors(Some(odd_power), |x| Some(x.sqr())).take(twos);
        is_one || squares.any(|x| x.residue() == last)
    };
    Ok((0..ROUNDS).all(|_| passes()))
}
