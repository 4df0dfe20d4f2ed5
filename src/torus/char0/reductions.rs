//! The absolute type of an algebra over Q or a number field, and the cheap proofs that it is not split.
//!
//! A place of degree 1 above a prime `p > 3` is good if the table and the rank of the Killing form survive
//! reduction. The reduction then has the same root system, and it is split if the algebra is.
//!
//! Small primes come first, since they are cheap. No search gives up before random places have had their turn.

use crate::algebra::Algebra;
use crate::base::Random;
use crate::field::places::{Place, SimplePlace};
use crate::field::{Finite, source};
use crate::linalg::lattice::quadratic::signature;
use crate::linalg::lifting::Lifts;
use crate::roots::Form;
use crate::roots::{Kind, RootDatum};
use crate::torus::finite::absolute_form;
use crate::torus::killing::Killing;
use crate::verdict::{Doubt, Twist, Verdict};

/// The good small primes that are tried. An outer form is twisted at half of all places or more.
const SMALL_PLACES: usize = 16;
/// The random places that are tried where those show nothing.
const RANDOM_PLACES: usize = 32;

struct Reduction {
    prime: u64,
    form: Form,
}

/// What a reduction is to show.
type Wanted = fn(&Form) -> bool;

/// The reductions of one algebra.
struct Reductions<'a, F: Lifts> {
    algebra: &'a Algebra<F>,
    killing: &'a Killing<F>,
}

impl<F: Lifts> Reductions<'_, F> {
    /// `None` if the place is not good, or the form was not decided.
    fn at(&self, place: &SimplePlace, rng: &mut Random) -> Option<Reduction> {
        if self.killing.form.at(place)?.rank() + self.killing.centre.dimension() != self.algebra.dimension() {
            return None;
        }
        let form = absolute_form(&self.algebra.at(place)?, rng).ok()?;
        Some(Reduction { prime: place.field().small_size(), form })
    }

    fn find_small(&self, wanted: Wanted, rng: &mut Random) -> Option<Reduction> {
        let places = source::small_first_tries(self.algebra.field());
        places.filter_map(|place| self.at(&place, rng)).take(SMALL_PLACES).find(|found| wanted(&found.form))
    }

    fn find_random(&self, wanted: Wanted, rng: &mut Random) -> Option<Reduction> {
        let table = self.algebra.entries().map(|entry| entry.value);
        let places = source::random(self.algebra.field(), table, rng).take(RANDOM_PLACES);
        places.filter_map(|place| self.at(&place, rng)).find(|found| wanted(&found.form))
    }

    fn find(&self, wanted: Wanted, rng: &mut Random) -> Option<Reduction> {
        self.find_small(wanted, rng).or_else(|| self.find_random(wanted, rng))
    }
}

pub fn absolute_type<F: Lifts>(
    algebra: &Algebra<F>,
    killing: &Killing<F>,
    rng: &mut Random,
) -> Result<RootDatum, Verdict> {
    let first = Reductions { algebra, killing }.find(|_| true, rng).ok_or(Doubt::NoGoodPrime)?;
    Ok(first.form.datum)
}

/// Whether a place shows that a diagram is twisted.
pub fn shows_twist<F: Lifts>(algebra: &Algebra<F>, rng: &mut Random) -> Result<bool, Verdict> {
    let algebra = &algebra.tabulated()?;
    let killing = &Killing::of_reductive(algebra)?;
    let is_twisted = |form: &Form| form.cycles.iter().any(|cycle| cycle.twist > 1);
    Ok(Reductions { algebra, killing }.find(is_twisted, rng).is_some())
}

/// The absolute type, unless the real numbers or a small prime show that the algebra is not split.
pub fn check_maybe_split<F: Lifts>(
    algebra: &Algebra<F>,
    killing: &Killing<F>,
    rng: &mut Random,
) -> Result<RootDatum, Verdict> {
    let datum = absolute_type(algebra, killing, rng)?;
    let positive_roots = datum.system().count() / 2;
    let split = (positive_roots + datum.system().rank(), positive_roots);
    let over_q = killing.form.over_q().filter(|_| algebra.field().degree() == 1);
    if let Some(found) = over_q.map(|form| signature(&form)).filter(|&found| found != split) {
        return Err(Twist::Signature { datum, found, split }.into());
    }

    refute(&datum, |wanted| Reductions { algebra, killing }.find_small(wanted, rng))?;
    Ok(datum)
}

/// Fails if a random place shows that the algebra, a form of the datum, is outer or has a larger centroid.
pub fn check_inner<F: Lifts>(
    algebra: &Algebra<F>,
    killing: &Killing<F>,
    datum: &RootDatum,
    rng: &mut Random,
) -> Result<(), Verdict> {
    refute(datum, |wanted| Reductions { algebra, killing }.find_random(wanted, rng))
}

/// Fails if the search finds a twisted reduction. There is none unless the diagram has a symmetry.
fn refute(datum: &RootDatum, search: impl FnOnce(Wanted) -> Option<Reduction>) -> Result<(), Verdict> {
    let kinds: Vec<Kind> = datum.system().components().iter().map(|component| component.kind).collect();
    let is_moved = |i: usize| kinds[i].symmetries().len() > 1 || kinds[..i].contains(&kinds[i]);
    if (0..kinds.len()).any(is_moved)
        && let Some(Reduction { prime, form }) = search(|form| form.degree() > 1)
    {
        return Err(Twist::Reduction { datum: datum.clone(), prime, form }.into());
    }
    Ok(())
}
