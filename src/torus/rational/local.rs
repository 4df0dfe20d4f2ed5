//! Proves that an algebra over Q is not split over some Q_p.
//!
//! The Killing form of a split algebra is isometric to that of the standard one. For types A1 and B, its Hasse invariant
//! is that of the Clifford algebra up to a constant, so this test decides them. For type C it can be blind, and the
//! `sl2` of a long root decides in its place. By the Hasse principle, a form of one of these types that is split over
//! the reals and not over Q fails at two primes or more, and they divide the discriminant of any order.

use dashu_int::UBig;

use super::summands::{Summand, simple_summands};
use crate::algebra::{Algebra, Signs};
use crate::base::{Random, Sort, monitor};
use crate::field::completions::{Padic, SquareClass};
use crate::field::finite::is_long_prime;
use crate::field::poly::{self, Poly};
use crate::field::rational::common_denominator;
use crate::field::{Element, Field, Rational, Rationals};
use crate::linalg::Matrix;
use crate::linalg::lattice::quadratic;
use crate::roots::{RootDatum, Series};
use crate::verdict::{LocalWitness, Twist, Verdict};

/// The tori in which a long root over Q_p is sought.
const TORI: usize = 200;

/// Fails if the algebra, which is a form of the datum, is shown not to be split at one of the primes or at 2.
#[inline(never)]
pub fn check(
    algebra: &Algebra<Rationals>,
    datum: &RootDatum,
    primes: &[UBig],
    rng: &mut Random,
) -> Result<(), Verdict> {
    let Some((prime, witness)) = obstruction(algebra, primes, rng)? else { return Ok(()) };
    Err(Twist::Local { datum: datum.clone(), prime, witness, is_in_centraliser: false }.into())
}

/// The same, from the centraliser of a split torus, which the rows span. Its summands are often of type A1.
#[inline(never)]
pub fn check_centraliser(
    algebra: &Algebra<Rationals>,
    rows: &Matrix<Rationals>,
    datum: &RootDatum,
    primes: &[UBig],
    rng: &mut Random,
) -> Result<(), Verdict> {
    let centraliser = algebra.on_basis(rows, rng)?;
    let Some((prime, witness)) = obstruction(&centraliser, primes, rng)? else { return Ok(()) };
    let is_in_centraliser = centraliser.dimension() < algebra.dimension();
    Err(Twist::Local { datum: datum.clone(), prime, witness, is_in_centraliser }.into())
}

#[inline(never)]
fn obstruction(
    algebra: &Algebra<Rationals>,
    candidates: &[UBig],
    rng: &mut Random,
) -> Result<Option<(UBig, LocalWitness)>, Verdict> {
    // An odd prime says more than 2 does, which any form may have in its discriminant. So 2 comes last.
    let two = [UBig::from(2u8)];
    let mut odd_primes = Vec::new();
    for p in candidates {
        if !two.contains(p) && !odd_primes.contains(p) && is_long_prime(p)? {
            odd_primes.push(p.clone());
        }
    }
    odd_primes.order();
    let summands = match simple_summands(algebra, rng) {
        Err(Verdict::Undecided(_)) => return Ok(None),
        outcome => outcome?,
    };
    monitor::stage(c"looking for a local obstruction");
    for summand in &summands {
        let standard = Algebra::standard(algebra.field(), &summand.datum, Signs::Paper).killing_form()?;
        let (ours, split) = (quadratic::diagonal(&summand.killing_form), quadratic::diagonal(&standard));
        let differs = |p: &&UBig| Padic::new(p).invariants(&ours) != Padic::new(p).invariants(&split);
        if let Some(p) = odd_primes.iter().chain(&two).find(differs) {
            return Ok(Some((p.clone(), LocalWitness::KillingForm(summand.kind()))));
        }
        if summand.kind().series == Series::C
            && summand.centroid_degree() == 1
            && let Some(p) =
                ramified_long_root(summand, &odd_primes, rng).or_else(|| ramified_long_root(summand, &two, rng))
        {
            return Ok(Some((p, LocalWitness::LongRoot(summand.kind()))));
        }
    }
    Ok(None)
}

/// The long roots of the torus of a regular `x` in type Cn, seen from a vector `v` in the sum of their root spaces.
struct LongRoots {
    /// Its roots are the squares of their values on `x`.
    polynomial: Poly<Rationals>,
    /// The integers `B(v (ad x)^2j, v)`.
    moments: Vec<Rational>,
}

impl LongRoots {
    #[inline(never)]
    fn random(summand: &Summand, rng: &mut Random) -> Option<Self> {
        let Summand { algebra, killing_form, .. } = summand;
        let (field, d, n) = (algebra.field(), algebra.dimension(), summand.kind().rank);
        let mut short = || Matrix::from_fn(field, 1, d, |_, _| field.int(rng.below(7) as i64 - 3));
        let mut adjoint = algebra.adjoint(short().entries());
        field.tidy(adjoint.entries_mut());
        let torus = adjoint.kernel().into_basis().tidied();
        if torus.rows() != n {
            return None;
        }

        // 1. Only for a semisimple x is the Killing form on its centraliser nondegenerate. The Casimir operator of the
        //    torus then multiplies a root space by the square of its root, which is 1 / (2n + 2) if that is short.
        let dual = torus.times(killing_form).times(&torus.transposed()).inverse()?.times(&torus);
        let pairs: Vec<_> = algebra.adjoints(&torus).zip(algebra.adjoints(&dual)).collect();
        let casimir = |v: &Matrix<Rationals>| {
            let terms = pairs.iter().map(|(first, second)| v.times(first).times(second));
            terms.fold(Matrix::zero(field, 1, d), |sum, term| sum.plus_scaled(&field.one(), &term))
        };
        let off_torus = casimir(&short());
        let v = casimir(&off_torus).scaled(&field.int(2 * n as i64 + 2)).minus(&off_torus).tidied();

        // 2. With n distinct squares, each belongs to one pair of opposite roots.
        let square = adjoint.times(&adjoint);
        let polynomial = square.annihilator_of(&v);
        let denominator = common_denominator(killing_form.entries().iter());
        let functional = v.times(killing_form).scaled(&denominator.times(&denominator));
        let images = std::iter::successors(Some(v), |image| Some(image.times(&square))).take(n);
        let moments = images.map(|image| field.dot(image.entries(), functional.entries())).collect();
        (polynomial.len() == n + 1).then_some(Self { polynomial, moments })
    }

    /// Whether a pair of long roots over Q_p has a division algebra as its `sl2`. `None` if there is no such pair.
    ///
    /// Let `a` be the square of the roots, and `w` a vector in their plane. The `sl2` is that of the quaternion algebra
    /// `(a, (n + 1) B(w, w))`, since `B(e + f, e + f) = 4 (n + 1)` in the split one.
    #[inline(never)]
    fn is_ramified(&self, field: &Rationals, padic: &Padic, rng: &mut Random) -> Option<bool> {
        let mut digits = 8;
        loop {
            // Three more digits than its valuation fix the class of a number.
            let class = |x: &Rational| (!x.is_zero() && padic.valuation(x) + 3 <= digits).then(|| padic.class(x));
            let a = padic.root(field, &self.polynomial, digits, rng)?;
            // For w = v q((ad x)^2), where q is the polynomial without that root, B(w, w) = q(a) B(w, v).
            let q = poly::without_root(field, &self.polynomial, &a);
            let norm = poly::evaluate(field, &q, &a).times(&field.dot(&q, &self.moments));
            match (class(&a), class(&norm.times(&field.int(self.moments.len() as i64 + 1)))) {
                (Some(SquareClass::SQUARE), _) => return Some(false),
                (Some(first), Some(second)) => return Some(padic.is_ramified(first, second)),
                // The plane is anisotropic, so neither number is zero.
                _ => digits *= 2,
            }
        }
    }
}

#[inline(never)]
fn ramified_long_root(summand: &Summand, primes: &[UBig], rng: &mut Random) -> Option<UBig> {
    let mut open: Vec<&UBig> = primes.iter().collect();
    for _ in 0..TORI {
        if open.is_empty() {
            break;
        }
        let Some(roots) = LongRoots::random(summand, rng) else { continue };
        for p in std::mem::take(&mut open) {
            match roots.is_ramified(summand.algebra.field(), &Padic::new(p), rng) {
                Some(true) => return Some(p.clone()),
                Some(false) => {}
                None => open.push(p),
            }
        }
    }
    None
}
