//! The absolute type of an algebra over Q, and the cheap proofs that it is not split.
//!
//! A prime above 3 is good if the table and the rank of the Killing form survive reduction. The reduction then
//! has the same root system, and it is split if the algebra is.

use crate::algebra::Algebra;
use crate::base::Random;
use crate::field::finite::primes;
use crate::field::{Gf, Rationals};
use crate::recognise::finite::absolute_form;
use crate::recognise::form::Form;
use crate::recognise::killing::Killing;
use crate::recognise::search::Effort;
use crate::recognise::simple::Named;
use crate::recognise::verdict::{Doubt, Twist, Verdict};
use crate::roots::RootDatum;

/// An outer form is twisted modulo at least half of the primes.
const PRIMES: usize = 16;

/// The primes that are tried at all. A reduction stays undecided if it splits only beyond 2^64 elements.
const CANDIDATES: usize = 5000;

struct Reduction {
    prime: u64,
    form: Form,
}

/// `None` if the prime is not good, or the form was not decided.
fn reduction(algebra: &Algebra<Rationals>, killing: &Killing, prime: u64, rng: &mut Random) -> Option<Reduction> {
    let field = Gf::<u32>::prime(prime, algebra.field().level());
    if killing.form.reduced(&field)?.rank() + killing.centre.dimension() != algebra.dimension() {
        return None;
    }
    let reduced = algebra.reduced(&field)?;
    Some(Reduction { prime, form: absolute_form(&reduced, rng).ok()? })
}

/// Small primes come first, since they leave room for large extension fields.
fn reductions<'a>(
    algebra: &'a Algebra<Rationals>,
    killing: &'a Killing,
    rng: &'a mut Random,
) -> impl Iterator<Item = Reduction> + 'a {
    let candidates = (5..).filter(|&p| primes::is_prime(p)).take(CANDIDATES);
    candidates.filter_map(move |prime| reduction(algebra, killing, prime, rng))
}

pub fn absolute_type(algebra: &Algebra<Rationals>, killing: &Killing, rng: &mut Random) -> Result<RootDatum, Verdict> {
    let first = reductions(algebra, killing, rng).next().ok_or(Doubt::NoGoodPrime)?;
    Ok(first.form.datum)
}

/// The name of a simple algebra. Its twist is known if the diagram has no symmetry, or has only one and a prime shows
/// that. `None` if no prime was good.
pub fn simple_type(
    algebra: &Algebra<Rationals>,
    killing: &Killing,
    effort: Effort,
    rng: &mut Random,
) -> Option<Named<Rationals>> {
    let mut reductions = reductions(algebra, killing, rng).take(PRIMES).peekable();
    let components = reductions.peek()?.form.datum.system().components();
    let (kind, centroid_degree) = (components[0].kind, components.len());
    let is_twisted = |reduction: Reduction| reduction.form.orbits.iter().any(|orbit| orbit.twist > 1);
    let twist = match kind.symmetries().len() {
        1 => Some(1),
        2 if effort == Effort::Images && reductions.any(is_twisted) => Some(2),
        _ => None,
    };
    Some(Named { kind, centroid_degree, twist, images: None, obstruction: None })
}

/// The absolute type, unless the real numbers or a prime show that the algebra is not split.
pub fn check_maybe_split(
    algebra: &Algebra<Rationals>,
    killing: &Killing,
    rng: &mut Random,
) -> Result<RootDatum, Verdict> {
    let mut reductions = reductions(algebra, killing, rng).take(PRIMES).peekable();
    let datum = reductions.peek().ok_or(Doubt::NoGoodPrime)?.form.datum.clone();

    let positive_roots = datum.system().count() / 2;
    let split = (positive_roots + datum.system().rank(), positive_roots);
    let found = killing.signature();
    if found != split {
        return Err(Twist::Signature { datum, found, split }.into());
    }

    match reductions.find(|reduction| reduction.form.degree() > 1) {
        Some(Reduction { prime, form }) => Err(Twist::Reduction { datum, prime, form }.into()),
        None => Ok(datum),
    }
}
