//! Sums and products of single codes: residues, logarithms up to 2^16 elements, and polynomials beyond.

use super::Code;
use super::definition::{Definition, MAX_DIGITS};
use super::polynomials::Polynomials;
use super::primes::{self, mul_mod, power};
use crate::base::Buffer;
use crate::kernels::Carryless;

pub enum Arithmetic {
    Residues(u64),
    Logarithms(Logarithms),
    Carryless(Carryless),
    Polynomials(Polynomials),
    /// Characteristic 2, straight from the definition.
    Plain(Definition),
}

/// Tables for a generator `g` of the multiplicative group, of order `n`.
pub struct Logarithms {
    binary: bool,
    /// `g^i` for `i < 2n`.
    powers: Buffer<u16>,
    logs: Buffer<u16>,
    /// The logarithm of `1 + g^i` for `i < 3n`, or `NO_LOG` where that is zero. Empty in characteristic 2.
    successors: Buffer<u16>,
}

/// A logarithm is below `n <= 65535`.
const NO_LOG: u16 = u16::MAX;

impl Arithmetic {
    pub fn new(field: &Definition, carryless: Option<Carryless>) -> Self {
        match (field.degree(), field.order()) {
            (1, p) => Self::Residues(p),
            (_, ..=65536) => Self::Logarithms(Logarithms::new(field)),
            _ if field.p() > 2 => Self::Polynomials(Polynomials::new(field)),
            _ => carryless.map_or_else(|| Self::Plain(field.clone()), Self::Carryless),
        }
    }

    pub fn cost(&self) -> usize {
        match self {
            Self::Plain(field) => 2 * field.degree(),
            Self::Polynomials(field) => field.degree() * (field.degree() + 10),
            Self::Carryless(_) => 5,
            _ => 2,
        }
    }

    // Only residues are inlined: every algorithm would otherwise carry a copy of each case at each use.
    #[inline]
    pub fn add(&self, a: u64, b: u64) -> u64 {
        match self {
            Self::Residues(p) => (a + b).min((a + b).wrapping_sub(*p)),
            _ => self.add_in_extension(a, b),
        }
    }

    #[inline(never)]
    fn add_in_extension(&self, a: u64, b: u64) -> u64 {
        match self {
            Self::Logarithms(tables) => tables.add(a, b),
            Self::Polynomials(field) => field.add(a, b),
            Self::Carryless(_) | Self::Plain(_) => a ^ b,
            Self::Residues(_) => unreachable!("a prime field is no extension"),
        }
    }

    #[inline]
    pub fn neg(&self, a: u64) -> u64 {
        match self {
            _ if a == 0 => 0,
            Self::Residues(p) => p - a,
            _ => self.neg_in_extension(a),
        }
    }

    /// For a nonzero `a`.
    #[inline(never)]
    fn neg_in_extension(&self, a: u64) -> u64 {
        match self {
            Self::Logarithms(tables) if tables.binary => a,
            Self::Logarithms(tables) => tables.powers[tables.log(a) + tables.logs.len() / 2].into(),
            Self::Polynomials(field) => field.neg(a),
            Self::Carryless(_) | Self::Plain(_) => a,
            Self::Residues(_) => unreachable!("a prime field is no extension"),
        }
    }

    #[inline]
    pub fn mul(&self, a: u64, b: u64) -> u64 {
        match self {
            Self::Residues(p) => mul_mod(a, b, *p),
            _ => self.mul_in_extension(a, b),
        }
    }

    #[inline(never)]
    fn mul_in_extension(&self, a: u64, b: u64) -> u64 {
        match self {
            Self::Logarithms(tables) => tables.mul(a, b),
            Self::Polynomials(field) => field.mul(a, b),
            Self::Plain(field) => field.mul(a, b),
            Self::Carryless(field) => field.mul(a, b),
            Self::Residues(_) => unreachable!("a prime field is no extension"),
        }
    }

    /// `target += factor * source`, for a nonzero factor.
    pub fn add_scaled<T: Code>(&self, target: &mut [T], factor: u64, source: &[T]) {
        match self {
            Self::Logarithms(tables) => tables.add_scaled(target, factor, source),
            Self::Polynomials(field) => field.add_scaled(target, factor, source),
            Self::Carryless(field) => {
                for (t, s) in target.iter_mut().zip(source).filter(|(_, s)| s.code() != 0) {
                    *t = T::new(t.code() ^ field.mul(factor, s.code()));
                }
            }
            _ => {
                for (t, s) in target.iter_mut().zip(source) {
                    *t = T::new(self.add(t.code(), self.mul(factor, s.code())));
                }
            }
        }
    }

    /// The inverse of a nonzero `a`, in a field of this order.
    pub fn inv(&self, a: u64, order: u64) -> u64 {
        match self {
            _ if a == 1 => 1,
            Self::Residues(p) => {
                // Each pair (r, s) keeps r = s a, with |s| <= p.
                let (mut old_r, mut old_s) = (*p, 0i64);
                let (mut r, mut s) = (a, 1);
                while r > 1 {
                    let quotient = (old_r / r) as i64;
                    (old_r, r) = (r, old_r % r);
                    (old_s, s) = (s, old_s - quotient * s);
                }
                s.rem_euclid(*p as i64) as u64
            }
            Self::Logarithms(tables) => tables.powers[tables.logs.len() - 1 - tables.log(a)].into(),
            _ => power(a, order - 2, |a, b| self.mul(a, b)),
        }
    }
}

impl Logarithms {
    fn new(field: &Definition) -> Self {
        let (p, q) = (field.p(), field.order());
        let generator = (p..q).find(|&g| field.generates(g)).expect("the multiplicative group is cyclic");
        let n = q as usize - 1;
        let mut powers = Buffer::filled(2 * n, 0);
        let mut logs = Buffer::filled(n + 1, 0);
        let mut power = 1;
        for i in 0..n {
            powers[i] = power as u16;
            powers[i + n] = power as u16;
            logs[power as usize] = i as u16;
            power = field.mul(power, generator);
        }
        // Adding 1 changes only the lowest digit.
        let successor = |power: u64| if power % p == p - 1 { power + 1 - p } else { power + 1 };
        let log = |a: u64| if a == 0 { NO_LOG } else { logs[a as usize] };
        let mut successors = Buffer::with_capacity(if p == 2 { 0 } else { 3 * n });
        for _ in (0..3).filter(|_| p != 2) {
            successors.extend(powers[..n].iter().map(|&power| log(successor(power.into()))));
        }
        Self { binary: p == 2, powers, logs, successors }
    }

    #[inline]
    fn log(&self, a: u64) -> usize {
        self.logs[a as usize].into()
    }

    #[inline]
    fn mul(&self, a: u64, b: u64) -> u64 {
        if a == 0 || b == 0 { 0 } else { self.powers[self.log(a) + self.log(b)].into() }
    }

    /// `a + g^exponent`, for an exponent below `2n`. For a nonzero `a` it is `a (1 + g^exponent / a)`.
    #[inline(always)]
    fn add_power(&self, a: u64, exponent: usize) -> u64 {
        if self.binary || a == 0 {
            return a ^ u64::from(self.powers[exponent]);
        }
        match self.successors[exponent + self.logs.len() - 1 - self.log(a)] {
            NO_LOG => 0,
            log => self.powers[self.log(a) + usize::from(log)].into(),
        }
    }

    #[inline]
    fn add(&self, a: u64, b: u64) -> u64 {
        if self.binary || b == 0 { a ^ b } else { self.add_power(a, self.log(b)) }
    }

    fn add_scaled<T: Code>(&self, target: &mut [T], factor: u64, source: &[T]) {
        let shift = self.log(factor);
        for (t, s) in target.iter_mut().zip(source).filter(|(_, s)| s.code() != 0) {
            *t = T::new(self.add_power(t.code(), shift + self.log(s.code())));
        }
    }
}

/// Arithmetic in GF(p)[x]/(f) straight from the definition. It does not need `f` to be irreducible.
impl Definition {
    fn digits(&self, mut code: u64) -> [u64; MAX_DIGITS] {
        let mut digits = [0; MAX_DIGITS];
        for digit in &mut digits[..self.degree()] {
            (code, *digit) = (code / self.p(), code % self.p());
        }
        digits
    }

    fn digitwise(&self, a: u64, b: u64, operation: impl Fn(u64, u64) -> u64) -> u64 {
        let (p, a, b) = (self.p(), self.digits(a), self.digits(b));
        let reduced = |sum: u64| sum.min(sum.wrapping_sub(p));
        (0..self.degree()).rev().fold(0, |code, i| code * p + reduced(operation(a[i], b[i])))
    }

    pub fn add(&self, a: u64, b: u64) -> u64 {
        if self.p() == 2 { a ^ b } else { self.digitwise(a, b, |a, b| a + b) }
    }

    #[cfg(test)]
    pub fn neg(&self, a: u64) -> u64 {
        if self.p() == 2 { a } else { self.digitwise(a, 0, |a, _| self.p() - a) }
    }

    /// `a x`, in characteristic 2.
    #[inline]
    pub fn shifted(&self, a: u64) -> u64 {
        a << 1 ^ if a >> (self.degree() - 1) == 1 { self.modulus_bits() } else { 0 }
    }

    pub fn mul(&self, a: u64, b: u64) -> u64 {
        let (p, k) = (self.p(), self.degree());
        if k == 1 {
            return mul_mod(a, b, p);
        }
        if p == 2 {
            return (0..64 - b.leading_zeros()).rev().fold(0, |sum, bit| self.shifted(sum) ^ (a * (b >> bit & 1)));
        }
        // A place collects fewer than 2k products. They fit a word unless p > 2^28, and then k = 2.
        let term = |a: u64, b: u64| if p >> 28 == 0 { a * b } else { a * b % p };
        let (a, b, mut sums) = (self.digits(a), self.digits(b), [0; 2 * MAX_DIGITS]);
        for (i, &b) in b[..k].iter().enumerate().filter(|(_, b)| **b != 0) {
            sums[i..i + k].iter_mut().zip(a).for_each(|(sum, a)| *sum += term(a, b));
        }
        for i in (0..k - 1).rev() {
            let carry = p - sums[i + k] % p;
            sums[i..i + k].iter_mut().zip(self.modulus()).for_each(|(sum, &f)| *sum += term(carry, f));
        }
        sums[..k].iter().rev().fold(0, |code, sum| code * p + sum % p)
    }

    pub fn pow(&self, a: u64, exponent: u64) -> u64 {
        power(a, exponent, |a, b| self.mul(a, b))
    }

    /// Whether `a` has order `q - 1`, for a small `q`.
    pub fn generates(&self, a: u64) -> bool {
        let n = self.order() - 1;
        self.pow(a, n) == 1 && primes::divisors(n).into_iter().all(|r| self.pow(a, n / r) != 1)
    }

    /// The digits of `x^k`, then of `x^(k+1)`, and so on up to `x^(2k-2)`.
    pub fn high_powers(&self) -> Buffer<u32> {
        let (x, k) = (self.p(), self.degree());
        let mut digits = Buffer::default();
        for exponent in k..2 * k - 1 {
            // In a proper extension, p is below 2^32.
            digits.extend(self.digits(self.pow(x, exponent as u64))[..k].iter().map(|&digit| digit as u32));
        }
        digits
    }

    /// Visits the digits of `a`, then of `a x`, and so on up to `a x^(k-1)`. The characteristic is odd.
    #[inline]
    pub fn for_each_regular_entry(&self, a: u64, mut visit: impl FnMut(u64)) {
        let (p, k) = (self.p(), self.degree());
        if k == 1 {
            return visit(a);
        }
        let digits = &mut self.digits(a)[..k];
        for _ in 0..k {
            digits.iter().for_each(|&digit| visit(digit));
            let top = digits.iter_mut().fold(0, |lower, digit| std::mem::replace(digit, lower));
            let carry = p - top;
            for (digit, &f) in digits.iter_mut().zip(self.modulus()).filter(|(_, f)| **f != 0) {
                *digit = (*digit + carry * f) % p;
            }
        }
    }
}
