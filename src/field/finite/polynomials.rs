//! Single elements and rows of GF(p^k), for odd `p` and more elements than logarithms can serve.
//!
//! Digits come from multiplying by a reciprocal, and a digit of a product is reduced once. It collects fewer than `2k`
//! products of residues and one residue. For `p < 2^28` that is below 2^59: `k <= 40`, and `k <= 3` if
//! `p > 2^16`. A larger `p` is below 2^32, with `k = 2`, and each product is reduced.

use super::code::{Code, divide};
use super::definition::{Definition, MAX_DIGITS};

pub struct Polynomials {
    p: u64,
    /// `2^64 / p`, rounded down.
    reciprocal: u64,
    degree: usize,
    /// The nonzero terms of `x^k`, each with its exponent.
    top_power: Vec<(usize, u32)>,
}

impl Polynomials {
    pub fn new(field: &Definition) -> Self {
        let (p, degree) = (field.p(), field.degree());
        let terms = field.modulus()[..degree].iter().enumerate().filter(|(_, f)| **f != 0);
        Self { p, reciprocal: u64::MAX / p, degree, top_power: terms.map(|(i, f)| (i, (p - f) as u32)).collect() }
    }

    pub fn degree(&self) -> usize {
        self.degree
    }

    #[inline(always)]
    fn divide(&self, n: u64) -> (u64, u64) {
        divide(n, self.p, self.reciprocal)
    }

    /// The product of two digits, for a degree of at most `N`.
    #[inline(always)]
    fn term<const N: usize>(&self, a: u32, b: u32) -> u64 {
        let product = u64::from(a) * u64::from(b);
        if N == 2 && self.p >> 28 != 0 { self.divide(product).1 } else { product }
    }

    #[inline(always)]
    fn digits<const N: usize>(&self, mut code: u64) -> [u32; N] {
        let mut digits = [0; N];
        for digit in &mut digits[..self.degree] {
            let (quotient, rest) = self.divide(code);
            *digit = rest as u32;
            code = quotient;
        }
        digits
    }

    /// The code whose digits are these sums modulo `p`.
    #[inline(always)]
    fn code(&self, sums: &[u64]) -> u64 {
        sums[..self.degree].iter().rev().fold(0, |code, &sum| code * self.p + self.divide(sum).1)
    }

    /// The sum of the codes, less `p^(i+1)` for each place `i` whose digits reach `p`. The result is a code, so
    /// wrapping on the way does no harm.
    pub fn add(&self, mut a: u64, mut b: u64) -> u64 {
        let (mut sum, mut power) = (a.wrapping_add(b), 1);
        while a != 0 && b != 0 {
            let ((a_above, a_digit), (b_above, b_digit)) = (self.divide(a), self.divide(b));
            power *= self.p;
            sum = sum.wrapping_sub(power * u64::from(a_digit + b_digit >= self.p));
            (a, b) = (a_above, b_above);
        }
        sum
    }

    /// The sum of `p^(i+1)` over the places `i` of the nonzero digits, less the code.
    pub fn neg(&self, mut a: u64) -> u64 {
        let (mut negative, mut power) = (a.wrapping_neg(), 1);
        while a != 0 {
            let (above, digit) = self.divide(a);
            power *= self.p;
            negative = negative.wrapping_add(power * u64::from(digit != 0));
            a = above;
        }
        negative
    }

    pub fn mul(&self, a: u64, b: u64) -> u64 {
        match self.degree {
            _ if a.min(b) <= 1 => a * b,
            2 => self.mul_within::<2>(a, b),
            3..=8 => self.mul_within::<8>(a, b),
            _ => self.mul_within::<MAX_DIGITS>(a, b),
        }
    }

    fn mul_within<const N: usize>(&self, a: u64, b: u64) -> u64 {
        let (k, a, b) = (self.degree, self.digits::<N>(a), self.digits::<N>(b));
        let mut sums = [[0; N]; 2];
        let sums = sums.as_flattened_mut();
        for (s, sum) in sums[..2 * k - 1].iter_mut().enumerate() {
            let places = (s + 1).saturating_sub(k)..k.min(s + 1);
            *sum = a[places.clone()].iter().zip(b[places].iter().rev()).map(|(&a, &b)| self.term::<N>(a, b)).sum();
        }
        for s in (0..k - 1).rev() {
            let (_, carry) = self.divide(sums[s + k]);
            self.top_power.iter().for_each(|&(i, c)| sums[s + i] += self.term::<N>(carry as u32, c));
        }
        self.code(sums)
    }

    /// `target += factor * source`, by the matrix over GF(p) of multiplication by `factor`.
    pub fn add_scaled<T: Code>(&self, target: &mut [T], factor: u64, source: &[T]) {
        match self.degree {
            2 => self.add_scaled_within::<T, 2>(target, factor, source),
            3..=8 => self.add_scaled_within::<T, 8>(target, factor, source),
            _ => self.add_scaled_within::<T, MAX_DIGITS>(target, factor, source),
        }
    }

    #[inline(never)]
    fn add_scaled_within<T: Code, const N: usize>(&self, target: &mut [T], factor: u64, source: &[T]) {
        // 1. Row j holds the digits of factor * x^j.
        let k = self.degree;
        let mut rows = [self.digits::<N>(factor); N];
        for j in 1..k {
            let (previous, row) = (rows[j - 1], &mut rows[j]);
            row[0] = 0;
            row[1..k].copy_from_slice(&previous[..k - 1]);
            for &(i, c) in &self.top_power {
                row[i] = self.divide(u64::from(row[i]) + self.term::<N>(previous[k - 1], c)).1 as u32;
            }
        }
        // 2. Add the rows with the digits of each source entry as coefficients.
        for (t, s) in target.iter_mut().zip(source).filter(|(_, s)| s.code() != 0) {
            let mut sums = self.digits::<N>(t.code()).map(u64::from);
            for (row, digit) in rows[..k].iter().zip(self.digits::<N>(s.code())) {
                sums.iter_mut()
                    .zip(&row[..if N <= 8 { N } else { k }])
                    .for_each(|(sum, &entry)| *sum += self.term::<N>(digit, entry));
            }
            *t = T::new(self.code(&sums));
        }
    }
}
