//! Primes of one word.

use super::arithmetic::{mul_mod, power};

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
