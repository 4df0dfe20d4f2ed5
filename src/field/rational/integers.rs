//! Coprime bases, and the prime factors of an integer as far as they are cheap.
//!
//! Trial division and perfect powers come first. Lenstra's method of elliptic curves, in Montgomery's coordinates and
//! with two stages, then finds factors of up to 12 digits almost always, and often those of 15.

use dashu_base::{BitTest, Gcd};

use dashu_int::fast_div::ConstDivisor;
use dashu_int::modular::Reduced;
use dashu_int::{IBig, UBig};

use super::Rational;
use crate::base::{Buffer, Charge, Random, Result, Sort, limits, monitor};
use crate::field::finite::{is_long_prime, primes};

const TRIAL_BITS: usize = 12;
/// A curve finds `p` if its order there has one prime factor up to `SECOND_BOUND`, and the others up to `FIRST_BOUND`.
const FIRST_BOUND: u64 = 1000;
const SECOND_BOUND: u64 = 50_000;
const GIANT_STEP: u64 = 210;
/// The curves in a row that may fail. About one in ten finds a given prime of 12 digits.
const CURVES: usize = 120;
/// Beyond this many bits a number gets fewer curves, so that giving up takes no longer.
const FULL_EFFORT_BITS: usize = 512;

/// Pairwise coprime numbers above 1, none a perfect power. Each number that was added is a product of their powers.
#[derive(Clone, Default)]
pub struct CoprimeBase {
    /// Long numbers are counted as rationals.
    elements: Buffer<Rational>,
}

fn counted(n: UBig) -> Rational {
    IBig::from(n).into()
}

/// `n` without the primes of `other`.
pub fn coprime_part(mut n: UBig, other: &UBig) -> UBig {
    let mut common = (&n).gcd(other);
    while !common.is_one() {
        monitor::work(n.bit_len().pow(2) / 64);
        n /= &common;
        common = (&n).gcd(common.sqr());
    }
    n
}

/// The least number of which `n` is a power, if `n` is a prime or has no factor that trial division finds.
fn least_root(mut n: UBig) -> UBig {
    for exponent in (2..).filter(|&k| primes::is_prime(k as u64)) {
        if exponent * TRIAL_BITS > n.bit_len() {
            break;
        }
        loop {
            monitor::work(n.bit_len().pow(2) / 16);
            let root = n.nth_root(exponent);
            if root.pow(exponent) != n {
                break;
            }
            n = root;
        }
    }
    n
}

impl CoprimeBase {
    /// The base of a positive number. Its small primes are elements.
    pub fn of(n: &UBig) -> Self {
        let mut base = Self::default();
        let mut rest = n.clone();
        for p in primes::below(1 << TRIAL_BITS).filter(|&p| n % p == 0) {
            rest = coprime_part(rest, &p.into());
            base.elements.push(counted(p.into()));
        }
        if !rest.is_one() {
            base.elements.push(counted(least_root(rest)));
        }
        base
    }

    pub fn elements(&self) -> impl Iterator<Item = UBig> {
        self.elements.iter().map(Rational::magnitude)
    }

    pub fn product(&self) -> UBig {
        self.elements().product()
    }

    pub fn retain(&mut self, mut is_kept: impl FnMut(&UBig) -> bool) {
        self.elements = self.elements.iter().filter(|q| is_kept(&q.magnitude())).cloned().collect();
    }

    /// Splits the elements until the part of `n` that is made of their primes is a product of their powers.
    pub fn refine(&mut self, n: &UBig) {
        if n.is_zero() {
            return;
        }
        let own_part = n / coprime_part(n.clone(), &self.product());
        let mut pending: Buffer<_> = [counted(own_part)].into_iter().collect();
        // Each split divides the product of the elements and the pending numbers by a common divisor.
        while let Some(next) = pending.last().map(Rational::magnitude) {
            pending.truncate(pending.len() - 1);
            monitor::work(self.elements.len() * next.bit_len().pow(2) / 64);
            let Some(element) = self.elements().find(|q| !q.gcd(&next).is_one()) else {
                if !next.is_one() {
                    self.elements.push(counted(least_root(next)));
                }
                continue;
            };
            let common = (&element).gcd(&next);
            pending.push(counted(next / &common));
            if common != element {
                self.retain(|q| *q != element);
                pending.push(counted(element / &common));
                pending.push(counted(common));
            }
        }
    }

    /// Splits the elements into primes, as far as that is cheap.
    pub fn factored(mut self, rng: &mut Random) -> Result<Factors> {
        let charge = Charge::new(self.elements.len() * 64 + 4 * self.product().bit_len());
        let mut factors = Factors { primes: Vec::new(), cofactor: UBig::ONE, _charge: charge };
        while let Some(n) = self.elements.last().map(Rational::magnitude) {
            if n.bit_len() > limits::PRIME_BITS {
                factors.cofactor *= &n;
            } else if is_long_prime(&n)? {
                factors.primes.push(n.clone());
            } else if let Some(divisor) = proper_divisor(&n, rng) {
                self.refine(&divisor);
                continue;
            } else {
                factors.cofactor *= &n;
            }
            self.retain(|q| *q != n);
        }
        factors.primes.order();
        Ok(factors)
    }
}

#[derive(Default)]
pub struct Factors {
    /// In increasing order.
    pub primes: Vec<UBig>,
    /// The product of the elements that resisted, or 1.
    pub cofactor: UBig,
    _charge: Charge,
}

/// For a composite number with no small factor. `None` proves nothing.
fn proper_divisor(n: &UBig, rng: &mut Random) -> Option<UBig> {
    monitor::stage(c"factoring the discriminant");
    // The baby steps and a few more points.
    let _points = Charge::new(GIANT_STEP as usize * (n.bit_len() / 8 + 64));
    let ring = ConstDivisor::new(n.clone());
    let curves = CURVES * FULL_EFFORT_BITS.pow(2) / n.bit_len().max(FULL_EFFORT_BITS).pow(2);
    (0..curves).find_map(|_| try_curve(n, &ring, 6 + rng.below(1 << 32)).filter(|divisor| divisor != n))
}

/// A point `(x : z)`, up to sign.
#[derive(Clone)]
struct Point<'a> {
    x: Reduced<'a>,
    z: Reduced<'a>,
}

/// The curve `b y^2 = x^3 + a x^2 + x`.
struct Curve<'a> {
    /// `(a + 2) / 4`.
    constant: Reduced<'a>,
    /// The work of one step.
    cost: usize,
}

impl<'a> Curve<'a> {
    fn double(&self, p: &Point<'a>) -> Point<'a> {
        let sum = (&p.x + &p.z).sqr();
        let difference = (&p.x - &p.z).sqr();
        let cross = &sum - &difference;
        Point { x: sum * &difference, z: (&self.constant * &cross + difference) * cross }
    }

    /// `p + q`, given `p - q`.
    fn add(&self, p: &Point<'a>, q: &Point<'a>, difference: &Point<'a>) -> Point<'a> {
        monitor::work(self.cost);
        let first = (&p.x - &p.z) * (&q.x + &q.z);
        let second = (&p.x + &p.z) * (&q.x - &q.z);
        Point { x: (&first + &second).sqr() * &difference.z, z: (first - second).sqr() * &difference.x }
    }

    /// Montgomery's ladder, on which `high - low = p`.
    fn multiple(&self, p: &Point<'a>, k: u64) -> Point<'a> {
        let (mut low, mut high) = (p.clone(), self.double(p));
        for bit in (0..k.ilog2()).rev() {
            let sum = self.add(&low, &high, p);
            (low, high) = if k >> bit & 1 == 1 { (sum, self.double(&high)) } else { (self.double(&low), sum) };
        }
        low
    }
}

/// A divisor above 1, from Suyama's curve for `sigma`, whose order is a multiple of 12.
fn try_curve(n: &UBig, ring: &ConstDivisor, sigma: u64) -> Option<UBig> {
    let divisor_in = |x: &Reduced| Some(x.residue().gcd(n)).filter(|divisor| !divisor.is_one());
    let cube = |x: &Reduced<'_>| ring.reduce(x.residue().cubic());
    let u = ring.reduce(u128::from(sigma).pow(2) - 5);
    let v = ring.reduce(4 * sigma);
    let denominator = ring.reduce(16u8) * cube(&u) * &v;
    let Some(inverse) = denominator.clone().inv() else { return divisor_in(&denominator) };
    let constant = cube(&(&v - &u)) * (ring.reduce(3u8) * &u + &v) * inverse;
    let curve = Curve { constant, cost: 500 + n.bit_len().pow(2) / 64 };
    let mut point = Point { x: cube(&u), z: cube(&v) };

    // 1. The small prime powers. A look after each keeps two small factors from showing at once.
    for p in (2..FIRST_BOUND).filter(|&p| primes::is_prime(p)) {
        point = curve.multiple(&point, p.pow(FIRST_BOUND.ilog(p)));
        if let Some(divisor) = divisor_in(&point.z) {
            return Some(divisor);
        }
    }

    // 2. One more prime, `giant + baby` or `giant - baby`. It kills the point if those two multiples have the same x.
    let steps = (1..GIANT_STEP / 2).filter(|&baby| baby.gcd(GIANT_STEP) == 1);
    let babies: Vec<Point> = steps.map(|baby| curve.multiple(&point, baby)).collect();
    let step = curve.multiple(&point, GIANT_STEP);
    let (mut previous, mut giant) = (step.clone(), curve.double(&step));
    for _ in 2..SECOND_BOUND / GIANT_STEP {
        monitor::work(babies.len() * curve.cost / 4);
        let gaps = babies.iter().map(|baby| &giant.x * &baby.z - &baby.x * &giant.z);
        if let Some(divisor) = divisor_in(&gaps.fold(ring.reduce(1u8), |product, gap| product * gap)) {
            return Some(divisor);
        }
        let next = curve.add(&giant, &step, &previous);
        previous = std::mem::replace(&mut giant, next);
    }
    None
}
