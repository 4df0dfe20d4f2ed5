//! The absolute type of an algebra over Q, and the cheap proofs that it is not split.
//!
//! A prime above 3 is good if the table and the rank of the Killing form survive reduction. The reduction then
//! has the same root system, and it is split if the algebra is.

use crate::algebra::Algebra;
use crate::base::{Random, Result, ensure, refuse};
use crate::field::finite::primes;
use crate::field::{Gf, Rationals};
use crate::recognise::finite::{Twisted, absolute_form};
use crate::recognise::killing::Killing;
use crate::roots::RootDatum;

/// An outer form is twisted modulo at least half of the primes.
const PRIMES: usize = 16;

/// The primes that are tried at all. A reduction stays undecided if it splits only beyond 2^64 elements.
const CANDIDATES: usize = 5000;

/// The forms modulo the good primes, where they are decided. Small primes leave room for large extension fields.
fn reductions<'a>(
    algebra: &'a Algebra<Rationals>,
    killing: &'a Killing,
    rng: &'a mut Random,
) -> impl Iterator<Item = (u64, Twisted)> + 'a {
    (5..).filter(|&p| primes::is_prime(p)).take(CANDIDATES).filter_map(move |p| {
        let field = Gf::<u32>::prime(p, algebra.field().level());
        if killing.form.reduced(&field)?.rank() + killing.centre.dimension() != algebra.dimension() {
            return None;
        }
        let mut good = true;
        let reduced = algebra.mapped(&field, |x| {
            x.reduced(&field).unwrap_or_else(|| {
                good = false;
                0
            })
        });
        Some((p, good.then(|| absolute_form(&reduced, rng))?.ok()?))
    })
}

fn type_of(first: Option<&(u64, Twisted)>) -> Result<RootDatum> {
    match first {
        Some((_, form)) => Ok(form.datum.clone()),
        None => refuse!(GaveUp, "the algebra is reductive, but none of {CANDIDATES} primes showed its type; pass H"),
    }
}

pub fn absolute_type(algebra: &Algebra<Rationals>, killing: &Killing, rng: &mut Random) -> Result<RootDatum> {
    type_of(reductions(algebra, killing, rng).next().as_ref())
}

/// The absolute type, unless the real numbers or a prime show that the algebra is not split.
pub fn check_maybe_split(algebra: &Algebra<Rationals>, killing: &Killing, rng: &mut Random) -> Result<RootDatum> {
    let mut forms = reductions(algebra, killing, rng).take(PRIMES).peekable();
    let datum = type_of(forms.peek())?;
    let positive_roots = datum.system().count() / 2;
    let (found, split) = (killing.signature(), (positive_roots + datum.system().rank(), positive_roots));
    ensure!(
        found == split,
        NotSplit,
        "the algebra is a {}form of {datum} that is not split even over the reals: its Killing form has the signature {found:?}, \
         and that of the split form has {split:?}",
        if found.0 == 0 { "compact " } else { "" }
    );
    for (p, form) in forms {
        let reason =
            if form.permutes_factors { "its centroid holds a proper extension of Q" } else { "it is an outer form" };
        ensure!(
            form.degree == 1,
            NotSplit,
            "the algebra is a form of {datum} that is not split: {reason}, since modulo {p} it is the twisted form {}",
            form.name
        );
    }
    Ok(datum)
}
