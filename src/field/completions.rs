//! Q within its completions: real roots of a polynomial, and squares, Hilbert symbols and roots in Q_p.

use dashu_base::{RemEuclid, SquareRoot};
use dashu_int::fast_div::ConstDivisor;
use dashu_int::{IBig, UBig};

use super::rational::{Rational, Rationals, content};
use crate::base::{Random, monitor};
use crate::field::LargeGf;
use crate::field::finite::factor;
use crate::field::poly::{self, Poly};
use crate::field::{Element, Field, Finite};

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
    /// coefficients. `None` if it has no root.
    pub fn root(&self, field: &Rationals, f: &[Rational], digits: usize, rng: &mut Random) -> Option<Rational> {
        let residues = LargeGf::of_prime(&self.p, field.level());
        let p = Rational::from(IBig::from(self.p.clone()));
        let residue = |c: &Rational| residues.element(self.divisor.reduce(c.numerator().into_owned()).residue());
        // Each entry stands for the roots `start + unit z` of f, where z is a root of the polynomial beside them.
        let mut pending: Vec<(Poly<Rationals>, Rational, Rational, usize)> =
            vec![(f.to_vec(), field.int(0), field.one(), 0)];
        while let Some((mut g, start, unit, known)) = pending.pop() {
            field.tidy(&mut g);
            let reduced = poly::trimmed(g.iter().map(residue).collect());
            // By Hensel's lemma, a polynomial that reduces to a linear one has a root.
            if reduced.len() == 2 && known >= digits {
                return Some(start);
            }
            let monic = poly::gcd(&residues, &reduced, &[]);
            for root in factor::roots(&residues, &monic, rng) {
                let digit = Rational::from(IBig::from(LargeGf::code(&root)));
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

#[cfg(test)]
mod tests {
    use super::*;
    use crate::kernels::Level;

    fn padic(p: i64) -> Padic {
        Padic::new(&UBig::from(p as u64))
    }

    fn is_ramified(p: i64, a: i64, b: i64) -> bool {
        let field = padic(p);
        field.is_ramified(field.class(&Rational::Small(a)), field.class(&Rational::Small(b)))
    }

    /// Small numbers in which `p^2` does not occur.
    fn samples(p: i64) -> impl Iterator<Item = i64> + Clone {
        (-15..=15).filter(move |n| n % (p * p) != 0)
    }

    #[test]
    fn squares_are_those_modulo_a_high_power() {
        for (p, modulus) in [(2, 1 << 10), (3, 729), (5, 625), (7, 343), (13, 169)] {
            for n in (-100..100).filter(|&n| n != 0) {
                let is_square = (0..modulus).any(|x| (x * x - n) % modulus == 0);
                let class = padic(p).class(&Rational::Small(n));
                assert_eq!(class == SquareClass::SQUARE, is_square, "{n} in Q_{p}");
                assert!(class == padic(p).class(&Rational::Small(9).over(&Rational::Small(n))));
            }
        }
    }

    /// By Hensel's lemma a solution modulo these powers lifts, if `x` or `y` is a unit.
    #[test]
    fn hilbert_symbols_agree_with_a_search_for_points() {
        for (p, modulus) in [(2, 32), (3, 27), (5, 125), (7, 343)] {
            let squares: Vec<i64> = (0..modulus).map(|z| z * z % modulus).collect();
            let is_square: Vec<bool> = (0..modulus).map(|n| squares.contains(&n)).collect();
            for (a, b) in samples(p).flat_map(|a| samples(p).map(move |b| (a, b))) {
                let values = squares.iter().flat_map(|t| [a + b * t, a * t + b]);
                let has_point = values.into_iter().any(|n| is_square[n.rem_euclid(modulus) as usize]);
                assert_eq!(is_ramified(p, a, b), !has_point, "({a}, {b}) over Q_{p}");
            }
        }
    }

    #[test]
    fn hilbert_symbols_obey_the_product_formula() {
        let small = [2u8, 3, 5, 7].map(UBig::from);
        let long = [(UBig::ONE << 63) + 99u8, (UBig::ONE << 127) - 1u8, UBig::from(10u8).pow(30) + 57u8];
        let primes = [&small[..], &long[..]].concat();
        let rng = &mut Random::seeded(1);
        let mut number = || {
            let size: UBig = primes.iter().map(|p| p.pow(rng.below(3) as usize)).product();
            Rational::from(IBig::from(size) * (2 * rng.below(2) as i64 - 1))
        };
        for _ in 0..200 {
            let (a, b) = (number(), number());
            let ramified =
                primes.iter().map(Padic::new).filter(|field| field.is_ramified(field.class(&a), field.class(&b)));
            assert_eq!(ramified.count() % 2 == 1, a.is_negative() && b.is_negative(), "({a}, {b})");
        }
    }

    #[test]
    fn roots_are_found_for_primes_of_any_size() {
        let (field, rng) = (Rationals::new(Level::chosen()), &mut Random::seeded(1));
        let long = [(UBig::ONE << 63) + 99u8, (UBig::ONE << 521) - 1u8];
        for p in [2u16, 3, 251, 257].map(UBig::from).into_iter().chain(long) {
            let (padic, prime) = (Padic::new(&p), Rational::from(IBig::from(p)));
            // The roots of (x - 1)^2 - n agree to as many digits as n has factors p^2.
            let factors = [field.one(), prime.clone(), prime.times(&prime)];
            for n in factors.iter().flat_map(|factor| [-7, -1, 2, 3, 5, 17].map(|n| factor.times(&field.int(n)))) {
                let f = [field.one().plus(&n.negated()), field.int(-2), field.one()];
                let root = padic.root(&field, &f, 6, rng);
                assert_eq!(root.is_some(), padic.class(&n) == SquareClass::SQUARE, "{n} in Q_{prime}");
                let values = root.map(|root| poly::evaluate(&field, &f, &root));
                assert!(values.is_none_or(|value| value.is_zero() || padic.valuation(&value) >= 6));
            }
        }
    }
}
