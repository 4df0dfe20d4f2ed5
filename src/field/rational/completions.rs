//! Q within its completions: real roots of a polynomial, and squares, Hilbert symbols and roots in Q_p.

use dashu_base::{RemEuclid, SquareRoot};
use dashu_int::fast_div::ConstDivisor;
use dashu_int::{IBig, UBig};

use super::{Rational, Rationals, content};
use crate::base::{Random, monitor};
use crate::field::finite::{factor, primes};
use crate::field::poly::{self, Poly};
use crate::field::{Element, Field, Gf};

/// Rationals `r_0 < r_1 < ...` with one real root between any two neighbours, and none outside, by Sturm's theorem.
/// The monic polynomial is irreducible and not linear.
pub fn separators(field: &Rationals, f: &[Rational]) -> Vec<Rational> {
    let mut chain = vec![f.to_vec(), poly::derivative(field, f)];
    while let [.., before, last] = &chain[..]
        && last.len() > 1
    {
        let (_, remainder) = poly::div_rem(field, before, last);
        chain.push(field.scaled(&remainder, &field.inv(&content(remainder.iter()).negated())));
    }
    let changes = |at: &Rational| {
        let values = chain.iter().map(|g| poly::evaluate(field, g, at)).filter(|value| !value.is_zero());
        let signs: Vec<bool> = values.map(|value| value.is_negative()).collect();
        signs.windows(2).filter(|pair| pair[0] != pair[1]).count()
    };
    // Cauchy's bound.
    let bound = Rational::from(IBig::from(2) << f.iter().map(Rational::bits).max().unwrap_or(0));
    let mut found = vec![bound.negated()];
    let mut pending = vec![(bound.negated(), bound)];
    while let Some((left, right)) = pending.pop() {
        match changes(&left) - changes(&right) {
            0 => {}
            1 => found.push(right),
            _ => {
                let middle = left.plus(&right).over(&field.int(2));
                pending.extend([(middle.clone(), right), (left, middle)]);
            }
        }
    }
    found
}

/// A nonzero rational times a square: an integer with no repeated prime below 2^16, and no larger ones if those are a
/// square together.
pub fn without_squares(number: &Rational) -> Rational {
    let mut rest = number.magnitude() * number.big().denominator();
    let mut kept = UBig::ONE;
    for p in 2..1u64 << 16 {
        if UBig::from(p * p) > rest {
            break;
        }
        if &rest % p == 0 && rest.remove(&p.into()).is_some_and(|count| count % 2 == 1) {
            kept *= p;
        }
    }
    let size = IBig::from(if rest.sqrt().sqr() == rest { kept } else { kept * rest });
    (if number.is_negative() { -size } else { size }).into()
}

/// A nonzero element of Q_p modulo squares.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct SquareClass {
    has_odd_valuation: bool,
    /// For odd `p`, 1 if the unit is a square and 3 if not. For `p = 2`, the unit modulo 8.
    unit: u8,
}

/// The field Q_p.
pub struct Padic {
    p: UBig,
    divisor: ConstDivisor,
}

impl Padic {
    pub fn new(p: &UBig) -> Self {
        Self { p: p.clone(), divisor: ConstDivisor::new(p.clone()) }
    }

    fn is_dyadic(&self) -> bool {
        self.p == UBig::from(2u8)
    }

    /// Of a nonzero integer.
    pub fn valuation(&self, number: &Rational) -> usize {
        number.magnitude().remove(&self.p).expect("the number is not zero")
    }

    pub fn class(&self, number: &Rational) -> SquareClass {
        monitor::work(10_000);
        let mut size = number.magnitude() * number.big().denominator();
        let valuation = size.remove(&self.p).expect("the number is not zero");
        let unit = if number.is_negative() { -IBig::from(size) } else { size.into() };
        let unit = match self.is_dyadic() {
            true => u8::try_from(unit.rem_euclid(IBig::from(8))).expect("a remainder is below 8"),
            false if self.divisor.reduce(unit).pow(&(&self.p >> 1)).residue().is_one() => 1,
            false => 3,
        };
        SquareClass { has_odd_valuation: valuation % 2 == 1, unit }
    }

    /// Whether `z^2 = a x^2 + b y^2` has no solution but zero: the Hilbert symbol is -1.
    pub fn is_ramified(&self, a: SquareClass, b: SquareClass) -> bool {
        let (s, t) = (a.has_odd_valuation, b.has_odd_valuation);
        // Whether a prime element pairs with the unit to -1. For odd p, that is whether the unit is no square.
        let meets_prime = |class: SquareClass| class.unit == 3 || class.unit == 5;
        let own = match self.is_dyadic() {
            true => a.unit % 4 == 3 && b.unit % 4 == 3,
            false => s && t && &self.p % 4u8 == 3,
        };
        own ^ (s && meets_prime(b)) ^ (t && meets_prime(a))
    }

    /// The discriminant and the Hasse invariant of a diagonal form. With its dimension they determine it over Q_p.
    pub fn invariants(&self, diagonal: &[Rational]) -> (SquareClass, bool) {
        let mut discriminant = SquareClass::SQUARE;
        let mut hasse = false;
        for class in diagonal.iter().map(|entry| self.class(entry)) {
            hasse ^= self.is_ramified(discriminant, class);
            discriminant.has_odd_valuation ^= class.has_odd_valuation;
            discriminant.unit = discriminant.unit * class.unit % 8;
        }
        (discriminant, hasse)
    }

    /// An integer that agrees with a root in Z_p to at least this many digits, for a squarefree polynomial with integer
    /// coefficients. `None` if it has no root, or if `p` has 63 bits or more.
    pub fn root(&self, field: &Rationals, f: &[Rational], digits: usize, rng: &mut Random) -> Option<Rational> {
        let word = u64::try_from(&self.p).ok().filter(|&p| p >> 62 == 0 && primes::is_prime(p))?;
        let (residues, p) = (Gf::<u64>::prime(word, field.level()), field.int(word as i64));
        // Each entry stands for the roots `start + unit z` of f, where z is a root of the polynomial beside them.
        let mut pending: Vec<(Poly<Rationals>, Rational, Rational, usize)> =
            vec![(f.to_vec(), field.int(0), field.one(), 0)];
        while let Some((mut g, start, unit, known)) = pending.pop() {
            field.tidy(&mut g);
            let reduced = poly::trimmed(g.iter().map(|c| c.reduced(&residues)).collect::<Option<_>>()?);
            // By Hensel's lemma, a polynomial that reduces to a linear one has a root.
            if reduced.len() == 2 && known >= digits {
                return Some(start);
            }
            let monic = poly::gcd(&residues, &reduced, &[]);
            for digit in factor::roots(&residues, &monic, rng).into_iter().map(|digit| field.int(digit as i64)) {
                let step = |value: Poly<Rationals>, c| {
                    poly::add_scaled(field, &poly::mul(field, &value, &[digit.clone(), p.clone()]), c, &[field.one()])
                };
                let shifted = g.iter().rev().fold(Vec::new(), step);
                pending.push((shifted, start.plus(&unit.times(&digit)), unit.times(&p), known + 1));
            }
        }
        None
    }
}

impl SquareClass {
    pub const SQUARE: Self = Self { has_odd_valuation: false, unit: 1 };
}
