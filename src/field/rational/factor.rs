//! Factors of a monic polynomial with integer coefficients, by Zassenhaus's method: factor modulo a prime, lift
//! the factors, and try their products.

use dashu_base::{DivEuclid, RemEuclid};
use dashu_int::IBig;

use super::number::heap_bytes;
use super::{Rational, Rationals, Residues};
use crate::base::{Charge, Random, monitor};
use crate::field::finite::factor;
use crate::field::{Field, poly};

/// The products of modular factors that are tried before giving up.
const PRODUCTS: usize = 2_000_000;
/// The primes from which the one with the fewest factors is picked.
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

/// `root_bound` is at least the absolute value of every complex root.
pub fn nonlinear_factor(field: &Rationals, f: &[Rational], root_bound: &IBig, rng: &mut Random) -> Factoring {
    let is_good = |residues: &Residues| poly::is_squarefree(residues, &reduced(residues, f));
    if !field.residue_fields().take(3).any(|residues| is_good(&residues)) && !poly::is_squarefree(field, f) {
        return Factoring::Repeated;
    }
    let factored = |residues: Residues| (factor::factors(&residues, &reduced(&residues, f), rng), residues);
    let choices = field.residue_fields().filter(is_good).take(PRIMES).map(factored);
    let (factors, residues) =
        choices.min_by_key(|(factors, _)| factors.len()).expect("few primes divide the discriminant");

    // A factor of degree m has coefficients below (1 + root_bound)^m, and only m <= deg f / 2 is tried.
    let bound: IBig = (root_bound + IBig::ONE).pow(f.len() / 2) * 2;
    // The lifted factors, their power sums and the products of two steps have at most 10 coefficients for each of f,
    // counting twice those that are not yet reduced.
    let words = bound.as_sign_words().1.len() + 1;
    let _integers = Charge::new(10 * f.len() * (size_of::<IBig>() + heap_bytes(words)));
    let (mut lifted, modulus) = lift(&residues, f, &factors, &bound);
    let mut power_sums: Vec<[IBig; 2]> = lifted.iter().map(|g| first_power_sums(g, &modulus)).collect();
    let (mut rest, mut budget) = (f.to_vec(), PRODUCTS);
    for size in 1.. {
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
            if 2 * degree <= rest.len() && is_small(1) && is_small(2) {
                let product =
                    subset.iter().fold(vec![IBig::ONE], |product, &i| mul_mod(&product, &lifted[i], &modulus));
                let candidate: Vec<Rational> = product.into_iter().map(Rational::from).collect();
                let (quotient, remainder) = poly::div_rem(field, &rest, &candidate);
                if remainder.is_empty() {
                    // Smaller subsets were tried first, so this factor has no proper one.
                    if degree > 1 {
                        return Factoring::Irreducible(candidate);
                    }
                    rest = quotient;
                    lifted.remove(subset[0]);
                    power_sums.remove(subset[0]);
                    continue;
                }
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

/// The sum of the roots of a monic `g` and the sum of their squares, by Newton's identities.
fn first_power_sums(g: &[IBig], modulus: &IBig) -> [IBig; 2] {
    let below_leading = |i: usize| g.iter().rev().nth(i).cloned().unwrap_or_default();
    let (first, second) = (below_leading(1), below_leading(2));
    let squares = &first * &first - second * 2;
    [-first, balanced(&squares, modulus)]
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
    let inverses: Vec<_> =
        factors.iter().map(|g| poly::inv_mod(field, &poly::div_rem(field, &whole, g).0, g)).collect();
    let mut lifted: Vec<Vec<IBig>> = factors.iter().map(|g| g.iter().map(|&c| c.into()).collect()).collect();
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
