//! The source of every place at which something is tested.
//!
//! A table can be built against any list of primes that is known in advance, and the primes that a seed gives are such a
//! list. So a place that may decide an outcome comes from [`random`], and depends on the very numbers that it tests.
//! Fixed primes serve only in two ways, and `tests/api/places.rs` lists the files that name any.
//!
//! - A cheap first try, whose success is a proof, and whose failure leads on to another method or to [`random`].
//! - Lifting, which takes [`Primes::primes`] until its answer is proved. An unlucky one costs only time.

use std::borrow::Borrow;
use std::hash::{DefaultHasher, Hash, Hasher};

use super::Global;
use super::finite::primes::{self, LIMB};
use super::places::SimplePlace;
use crate::base::{Random, monitor};

/// The small primes that are tried, for each degree of the field.
const SMALL_PRIMES: usize = 200;

/// Places of degree 1 without end, above the million largest primes of one limb.
///
/// The same choices and the same numbers give the same places. A change in one number gives others.
pub fn random<'a, F: Global, T: IntoIterator<Item: Borrow<F::Elem>>>(
    field: &'a F,
    tested: T,
    rng: &mut Random,
) -> impl Iterator<Item = SimplePlace> + use<'a, F, T> {
    let mut hasher = DefaultHasher::new();
    rng.below(u64::MAX).hash(&mut hasher);
    field.modulus().hash(&mut hasher);
    for number in tested {
        monitor::work(20);
        number.borrow().hash(&mut hasher);
    }
    from_seed(field, hasher.finish())
}

/// The first of [`random`].
pub fn one_random<'a, F: Global>(
    field: &F,
    tested: impl IntoIterator<Item = &'a F::Elem>,
    rng: &mut Random,
) -> SimplePlace {
    random(field, tested, rng).next().expect("the places do not end")
}

/// At least one prime in `deg f` has a place of degree 1.
fn from_seed<F: Global>(field: &F, seed: u64) -> impl Iterator<Item = SimplePlace> {
    let mut rng = Random::seeded(seed);
    let attempt = move || {
        let prime = primes::below(LIMB / 2 + rng.below(LIMB / 2)).next()?;
        let mut places = SimplePlace::all_above(field, prime);
        (!places.is_empty()).then(|| places.swap_remove(rng.below(places.len() as u64) as usize))
    };
    std::iter::repeat_with(attempt).flatten()
}

/// A first try: a place above the largest prime of one limb that has any.
pub fn first_try<F: Global>(field: &F) -> Option<SimplePlace> {
    primes::below(LIMB).find_map(|prime| first_above(field, prime))
}

/// First tries above the least primes from 5 on. Their residue fields have extensions whose codes fit a word.
pub fn small_first_tries<F: Global>(field: &F) -> impl Iterator<Item = SimplePlace> {
    let small_primes = (5..).filter(|&n| primes::is_prime(n)).take(SMALL_PRIMES * field.degree());
    small_primes.filter_map(|prime| first_above(field, prime))
}

/// First tries above the primes from 101 on. They fit a byte at first, and few tables are bad at them.
pub fn moderate_first_tries<F: Global>(field: &F) -> impl Iterator<Item = SimplePlace> {
    let moderate_primes = (101..).filter(|&n| primes::is_prime(n)).take(SMALL_PRIMES * field.degree());
    moderate_primes.filter_map(|prime| first_above(field, prime))
}

fn first_above<F: Global>(field: &F, prime: u64) -> Option<SimplePlace> {
    SimplePlace::all_above(field, prime).into_iter().next()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::field::places::Place;
    use crate::field::{Field, NumberField, Rational, Rationals};
    use crate::kernels::Level;

    fn drawn<F: Global>(field: &F, number: i64, seed: u64) -> Vec<(u64, u32)> {
        let places = random(field, [field.int(number)], &mut Random::seeded(seed));
        places.take(40).map(|place| (place.field().order(), place.root())).collect()
    }

    #[test]
    fn the_places_repeat_only_for_the_same_seed_and_the_same_numbers() {
        let field = Rationals::new(Level::chosen());
        let first = drawn(&field, 1, 0);
        assert_eq!(first, drawn(&field, 1, 0));
        for other in [drawn(&field, 2, 0), drawn(&field, 1, 1), drawn(&field, first[0].0 as i64, 0)] {
            assert!(other.iter().all(|place| !first.contains(place)));
        }
    }

    #[test]
    fn each_place_above_a_prime_has_its_turn() {
        let field = NumberField::unchecked(&Rationals::new(Level::chosen()), [1, 0, 1].map(Rational::Small).to_vec());
        let places = drawn(&field, 1, 0);
        assert!(places.iter().all(|&(p, root)| primes::is_prime(p) && (u64::from(root).pow(2) + 1) % p == 0));
        let lower_roots = places.iter().filter(|&&(p, root)| 2 * u64::from(root) < p).count();
        assert!((10..=30).contains(&lower_roots));
    }
}
