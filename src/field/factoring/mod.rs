//! Factors of a monic polynomial with integer coefficients, by Zassenhaus's method: factor modulo a prime, lift
//! the factors, and try their products.

mod recombination;

use dashu_base::{DivEuclid, RemEuclid};
use dashu_int::IBig;

use super::rational::{Rational, Rationals, Residues, common_denominator, heap_bytes};
use crate::base::{Charge, Random, monitor};
use crate::field::finite::factor;
use crate::field::places::Place;
use crate::field::{Field, poly, source};

/// The products of modular factors that are tried before giving up.
const PRODUCTS: usize = 2_000_000;
/// The subsets of this many modular factors are tried one by one.
const FEW: usize = 12;
/// The random primes from which the one with the fewest factors is picked.
const PRIMES: usize = 6;

pub enum Factoring {
    /// A factor is repeated.
    Repeated,
    /// All roots are rational.
    Linear,
    /// An irreducible factor of degree above 1.
    Irreducible(Vec<Rational>),
    /// A factor that has no rational root, too hard to factor further.
    Rootless(Vec<Rational>),
}

fn reduced(field: &Residues, f: &[Rational]) -> Vec<u32> {
    poly::trimmed(f.iter().map(|c| c.reduced(field).expect("the coefficients are integers")).collect())
}

/// The remainder of least absolute value.
pub fn balanced(n: &IBig, modulus: &IBig) -> IBig {
    n - (n + (modulus >> 1)).div_euclid(modulus) * modulus
}

/// As [`nonlinear_factor`], for a monic polynomial with any rational coefficients.
pub fn nonlinear_factor_of_any(field: &Rationals, f: &[Rational], rng: &mut Random) -> Factoring {
    let scale = common_denominator(f.iter());
    let integral = poly::with_roots_scaled(field, f, &scale);
    // By Fujiwara's bound, no root is above twice the largest i-th root of the i-th coefficient from the top.
    let by_codegree = integral.iter().rev().zip(0..).skip(1);
    let bits = by_codegree.map(|(c, i)| c.bits().div_ceil(i)).max().unwrap_or(0);
    let unscaled = |g: Vec<Rational>| poly::with_roots_scaled(field, &g, &field.inv(&scale));
    match nonlinear_factor(field, &integral, &(IBig::ONE << (bits + 1)), rng) {
        Factoring::Irreducible(g) => Factoring::Irreducible(unscaled(g)),
        Factoring::Rootless(g) => Factoring::Rootless(unscaled(g)),
        other => other,
    }
}

/// `root_bound` is at least the absolute value of every complex root.
pub fn nonlinear_factor(field: &Rationals, f: &[Rational], root_bound: &IBig, rng: &mut Random) -> Factoring {
    let is_good = |residues: &Residues| poly::is_squarefree(residues, &reduced(residues, f));
    let mut primes = source::random(field, f, rng).map(|place| place.field().clone());
    if !primes.by_ref().take(3).any(|residues| is_good(&residues)) && !poly::is_squarefree(field, f) {
        return Factoring::Repeated;
    }
    let factored = |residues: Residues| (factor::factors(&residues, &reduced(&residues, f), rng), residues);
    let choices = primes.filter(is_good).take(PRIMES).map(factored);
    let (factors, residues) =
        choices.min_by_key(|(factors, _)| factors.len()).expect("few primes divide the discriminant");

    // A factor of degree m has coefficients below (1 + root_bound)^m, and only m <= deg f / 2 is tried.
    let bound: IBig =
        (root_bound + IBig::ONE).pow(f.len() / 2) << if factors.len() > FEW { recombination::SPARE } else { 1 };
    // The lifted factors, their power sums and the products of two steps have at most 10 coefficients for each of f,
    // counting twice those that are not yet reduced.
    let words = bound.as_sign_words().1.len() + 1;
    let _integers = Charge::new(10 * f.len() * (size_of::<IBig>() + heap_bytes(words)));
    let (mut lifted, modulus) = lift(&residues, f, &factors, &bound);
    let mut power_sums: Vec<_> = lifted.iter().map(|g| recombination::power_sums(g, 2, &modulus)).collect();
    let (mut rest, mut budget) = (f.to_vec(), PRODUCTS);
    let quotient_by = |rest: &[Rational], lifted: &[Vec<IBig>], subset: &[usize]| {
        let product = subset.iter().fold(vec![IBig::ONE], |product, &i| mul_mod(&product, &lifted[i], &modulus));
        let candidate: Vec<Rational> = product.into_iter().map(Rational::from).collect();
        let (quotient, remainder) = poly::div_rem(field, rest, &candidate);
        remainder.is_empty().then_some((candidate, quotient))
    };
    for size in 1.. {
        // The linear factors are gone by now, so the least factor that is left is irreducible and not linear.
        if size == 2 && (FEW + 1..=recombination::MOST).contains(&lifted.len()) {
            let mut subsets = recombination::likely_subsets(&lifted, &modulus, rng);
            let least = subsets.find_map(|subset| quotient_by(&rest, &lifted, &subset));
            return Factoring::Irreducible(least.map_or(rest, |(factor, _)| factor));
        }
        let mut subset: Vec<usize> = (0..size).collect();
        while subset[size - 1] < lifted.len() {
            let degree: usize = subset.iter().map(|&i| lifted[i].len() - 1).sum();
            // The sums of the roots and of their squares add up over the factors, and are small for a true factor.
            let is_small = |power: usize| {
                let sum: IBig = subset.iter().map(|&i| &power_sums[i][power - 1]).sum();
                let bound = root_bound.pow(power) * degree;
                (sum + &bound).rem_euclid(&modulus).as_ibig() <= &(bound * 2)
            };
            monitor::work(1000);
            let is_likely = 2 * degree <= rest.len() && is_small(1) && is_small(2);
            if is_likely && let Some((candidate, quotient)) = quotient_by(&rest, &lifted, &subset) {
                // Smaller subsets were tried first, so this factor has no proper one.
                if degree > 1 {
                    return Factoring::Irreducible(candidate);
                }
                rest = quotient;
                lifted.remove(subset[0]);
                power_sums.remove(subset[0]);
                continue;
            }
            budget -= 1;
            if budget == 0 {
                return Factoring::Rootless(rest);
            }
            advance(&mut subset, lifted.len());
        }
        if size + 1 >= lifted.len() {
            break;
        }
    }
    if rest.len() > 2 { Factoring::Irreducible(rest) } else { Factoring::Linear }
}

/// The next subset in colexicographic order. After the last, the final index reaches `count`.
fn advance(subset: &mut [usize], count: usize) {
    let moved = (0..subset.len() - 1).find(|&i| subset[i] + 1 < subset[i + 1].min(count)).unwrap_or(subset.len() - 1);
    subset[moved] += 1;
    (0..moved).for_each(|i| subset[i] = i);
}

fn mul_mod(f: &[IBig], g: &[IBig], modulus: &IBig) -> Vec<IBig> {
    monitor::work(f.len() * g.len() * 20 * modulus.as_sign_words().1.len());
    let mut product = vec![IBig::ZERO; f.len() + g.len() - 1];
    for (i, a) in f.iter().enumerate() {
        product[i..].iter_mut().zip(g).for_each(|(sum, b)| *sum += a * b);
    }
    product.iter().map(|c| balanced(c, modulus)).collect()
}

/// Hensel lifting, one digit at a time, to a modulus above `bound`. If `f - prod g_i = p^k e`, then adding
/// `p^k (e / prod_(j != i) g_j mod g_i)` to each `g_i` makes the product right to one more digit.
fn lift(field: &Residues, f: &[Rational], factors: &[Vec<u32>], bound: &IBig) -> (Vec<Vec<IBig>>, IBig) {
    let (p, whole) = (IBig::from(field.characteristic()), reduced(field, f));
    let inverse_of_cofactor = |g: &[u32]| poly::inv_mod(field, &poly::div_rem(field, &whole, g).0, g);
    let inverses: Vec<_> = factors.iter().map(|g| inverse_of_cofactor(g).expect("no factor is repeated")).collect();
    let mut lifted: Vec<Vec<IBig>> = Vec::new();
    for g in factors.iter() {
        lifted.push(g.iter().map(|&c| c.into()).collect());
    }
    let mut modulus = p.clone();
    while modulus <= *bound {
        let next = &modulus * &p;
        let product = lifted.iter().fold(vec![IBig::ONE], |product, g| mul_mod(&product, g, &next));
        let error: Vec<Rational> =
            f.iter().zip(product).map(|(c, d)| ((&*c.numerator() - d) / &modulus).into()).collect();
        let error = reduced(field, &error);
        for ((lifted, g), inverse) in lifted.iter_mut().zip(factors).zip(&inverses) {
            let digits = poly::mul_mod(field, &error, inverse, g);
            for (coefficient, digit) in lifted.iter_mut().zip(digits) {
                *coefficient += &modulus * digit;
            }
        }
        modulus = next;
    }
    (lifted, modulus)
}
