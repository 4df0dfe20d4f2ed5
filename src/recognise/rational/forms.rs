//! The absolute type of an algebra over Q or a number field, and the cheap proofs that it is not split.
//!
//! A place of degree 1 above a prime `p > 3` is good if the table and the rank of the Killing form survive
//! reduction. The reduction then has the same root system, and it is split if the algebra is.

use crate::algebra::Algebra;
use crate::base::Random;
use crate::field::finite::primes;
use crate::field::places::SimplePlace;
use crate::linalg::lifting::Lifts;
use crate::linalg::quadratic::signature;
use crate::recognise::finite::absolute_form;
use crate::recognise::form::Form;
use crate::recognise::killing::Killing;
use crate::recognise::search::Effort;
use crate::recognise::simple::Named;
use crate::recognise::verdict::{Doubt, Twist, Verdict};
use crate::roots::RootDatum;

/// An outer form is twisted modulo at least half of the primes.
const PRIMES: usize = 16;

/// The primes that are tried at all, for each degree of the field.
const CANDIDATES: usize = 5000;

struct Reduction {
    prime: u64,
    form: Form,
}

/// `None` if the prime is not good, or the form was not decided.
fn reduction<F: Lifts>(algebra: &Algebra<F>, killing: &Killing<F>, prime: u64, rng: &mut Random) -> Option<Reduction> {
    let place = SimplePlace::above(algebra.field(), prime)?;
    if killing.form.at(&place)?.rank() + killing.centre.dimension() != algebra.dimension() {
        return None;
    }
    let reduced = algebra.at(&place)?;
    Some(Reduction { prime, form: absolute_form(&reduced, rng).ok()? })
}

/// Small primes come first, since they have extensions whose codes fit a word.
fn reductions<'a, F: Lifts>(
    algebra: &'a Algebra<F>,
    killing: &'a Killing<F>,
    rng: &'a mut Random,
) -> impl Iterator<Item = Reduction> + 'a {
    let candidates = (5..).filter(|&p| primes::is_prime(p)).take(CANDIDATES * algebra.field().degree());
    candidates.filter_map(move |prime| reduction(algebra, killing, prime, rng))
}

pub fn absolute_type<F: Lifts>(
    algebra: &Algebra<F>,
    killing: &Killing<F>,
    rng: &mut Random,
) -> Result<RootDatum, Verdict> {
    let first = reductions(algebra, killing, rng).next().ok_or(Doubt::NoGoodPrime)?;
    Ok(first.form.datum)
}

/// The name of a simple algebra. Its twist is known if the diagram has no symmetry, or has only one and a prime shows
/// that. `None` if no prime was good.
pub fn simple_type<F: Lifts>(
    algebra: &Algebra<F>,
    killing: &Killing<F>,
    effort: Effort,
    rng: &mut Random,
) -> Option<Named<F>> {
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
pub fn check_maybe_split<F: Lifts>(
    algebra: &Algebra<F>,
    killing: &Killing<F>,
    rng: &mut Random,
) -> Result<RootDatum, Verdict> {
    let mut reductions = reductions(algebra, killing, rng).take(PRIMES).peekable();
    let datum = reductions.peek().ok_or(Doubt::NoGoodPrime)?.form.datum.clone();

    let positive_roots = datum.system().count() / 2;
    let split = (positive_roots + datum.system().rank(), positive_roots);
    let over_q = killing.form.over_q().filter(|_| algebra.field().degree() == 1);
    if let Some(found) = over_q.map(|form| signature(&form)).filter(|&found| found != split) {
        return Err(Twist::Signature { datum, found, split }.into());
    }

    match reductions.find(|reduction| reduction.form.degree() > 1) {
        Some(Reduction { prime, form }) => Err(Twist::Reduction { datum, prime, form }.into()),
        None => Ok(datum),
    }
}
