//! The stages of the search over Q, from the cheapest on. Each ends by growing a split torus from short vectors.
//!
//! The caller's lattice comes first. Then come a maximal order, which needs no factoring, a Chevalley order at the
//! primes of its discriminant, and ever stronger reductions of that.

use dashu_base::{BitTest, Gcd};
use dashu_int::UBig;

use super::order::{self, Order};
use super::{local, norm, vertex};
use crate::algebra::Algebra;
use crate::base::{Random, monitor};
use crate::field::rational::content;
use crate::field::rational::integers::{CoprimeBase, Factors};
use crate::field::{Element, Rationals};
use crate::linalg::Matrix;
use crate::linalg::lattice::bkz;
use crate::torus::char0::reductions;
use crate::torus::char0::small_basis::SmallBasis;
use crate::torus::char0::triples::{self, Centraliser};
use crate::torus::killing::Killing;
use crate::verdict::{Doubt, Verdict};

/// Beyond this dimension the later stages are slow, and seldom succeed.
const MOST_DIMENSION: usize = 140;
/// Up to this dimension, growing a torus costs little more than a reduction.
const SMALL_DIMENSION: usize = 30;
/// Small primes alone seldom leave a level with more bits than this.
const BAD_LEVEL: usize = 32;
/// In so many rounds, an exact reduction stands in if floating point is too coarse.
const EXACT_ROUNDS: usize = 2;
/// The block size in each round of the strong reduction.
const BLOCKS: [usize; 12] = [2, 10, 10, 16, 16, 20, 20, 20, 24, 24, 24, 24];

/// Rows that span an abelian centraliser of a split torus.
#[inline(never)]
pub fn abelian_centraliser(
    algebra: &Algebra<Rationals>,
    killing: &Killing<Rationals>,
    rng: &mut Random,
) -> Result<Matrix<Rationals>, Verdict> {
    // 1. The caller's lattice.
    let is_affordable = algebra.dimension() <= MOST_DIMENSION;
    let is_hopeless = is_affordable && is_far_from_maximal(algebra, killing);
    let mut absolute = None;
    if !is_hopeless {
        let small = SmallBasis::find(algebra, None, &killing.centre, rng);
        let centraliser = triples::centraliser_of_split_torus(algebra, killing, &small, rng)?;
        if centraliser.is_abelian {
            return Ok(centraliser.rows);
        }
        let datum = reductions::check_maybe_split(algebra, killing, rng)?;
        if !is_affordable {
            let Factors { primes, .. } = &CoprimeBase::of(&bad_primes(&killing.form)).factored(rng)?;
            local::check(algebra, &datum, primes, rng)?;
            local::check_centraliser(algebra, &centraliser.rows, &datum, primes, rng)?;
            reductions::check_inner(algebra, killing, &datum, rng)?;
            return Err(Doubt::NoRationalTorus(datum).into());
        }
        absolute = Some(datum);
    }

    // 2. A maximal order. In a hopeless basis, it is also the fastest way to the cheap proofs.
    let (mut order, base) = maximal_order(algebra, killing, rng)?;
    let in_algebra = |rows: &Matrix<Rationals>, order: &Order| rows.times(&order.basis).stacked(killing.centre.basis());
    let needs_primes = order::has_long_level(&order.killing.form);
    if !needs_primes {
        order = order.reduced(rng)?;
        if is_promising(&order)
            && let Centraliser { rows, is_abelian: true } = grow(&order, rng)?
        {
            return Ok(in_algebra(&rows, &order));
        }
    }
    // A hopeless algebra has no centre, so the order has its type.
    let datum = absolute.map_or_else(|| reductions::check_maybe_split(&order.algebra, &order.killing, rng), Ok)?;

    // 3. A Chevalley order.
    let Factors { primes, cofactor, .. } = &base.factored(rng)?;
    local::check(&order.algebra, &datum, primes, rng)?;
    if let Some(basis) = vertex::chevalley_lattice(&order, primes, rng) {
        order = order.in_basis(&basis)?.reduced(rng)?;
    } else if needs_primes {
        order = order.reduced(rng)?;
    }

    // 4. Stronger reductions. They are of little use if the order is still bad at a large prime.
    let is_bad = order::level(&order.killing.form).bit_len() > BAD_LEVEL;
    let rounds = BLOCKS.len().min(3 + order.algebra.dimension() / 6);
    let centraliser = grow_patiently(&mut order, if is_bad { 1 } else { rounds }, rng)?;
    if centraliser.is_abelian {
        return Ok(in_algebra(&centraliser.rows, &order));
    }
    local::check_centraliser(&order.algebra, &centraliser.rows, &datum, primes, rng)?;
    reductions::check_inner(&order.algebra, &order.killing, &datum, rng)?;
    Err(match cofactor.is_one() {
        true => Doubt::NoRationalTorus(datum).into(),
        false => Doubt::Cofactor { datum, cofactor: cofactor.clone() }.into(),
    })
}

/// A short basis of an order that is as near to a Chevalley order as the form allows. `None` if the algebra is abelian
/// or too large.
pub fn best_order(
    algebra: &Algebra<Rationals>,
    killing: &Killing<Rationals>,
    rng: &mut Random,
) -> Result<Option<Order>, Verdict> {
    if algebra.dimension() > MOST_DIMENSION || algebra.dimension() == killing.centre.dimension() {
        return Ok(None);
    }
    let (mut order, base) = maximal_order(algebra, killing, rng)?;
    if let Some(basis) = vertex::chevalley_lattice(&order, &base.factored(rng)?.primes, rng) {
        order = order.in_basis(&basis)?;
    }
    Ok(Some(order.reduced(rng)?))
}

/// Whether the algebra is semisimple, and has a dense Killing form of a long level.
fn is_far_from_maximal(algebra: &Algebra<Rationals>, killing: &Killing<Rationals>) -> bool {
    let d = algebra.dimension();
    let is_dense = !killing.form.is_as_sparse_as(d * d / 2);
    killing.centre.dimension() == 0 && is_dense && order::has_long_level(&killing.form)
}

/// A maximal order, and a coprime base for the primes of its discriminant.
#[inline(never)]
fn maximal_order(
    algebra: &Algebra<Rationals>,
    killing: &Killing<Rationals>,
    rng: &mut Random,
) -> Result<(Order, CoprimeBase), Verdict> {
    let given = Order::of_derived(algebra, killing, rng)?;
    let mut base = base_with_hints(&order::level(&given.killing.form));
    let order = given.maximal(&mut base, rng)?;

    // The Killing form itself may be a multiple of a prime at which the level is 1.
    let common = content(order.killing.form.entries().iter());
    let bad = order::level(&order.killing.form) * common.magnitude();
    let mut remaining = base_with_hints(&bad);
    for divisor in base.elements() {
        remaining.refine(&divisor.gcd(&bad));
    }
    Ok((order, remaining))
}

/// The base of a number, split by the caller's primes.
fn base_with_hints(n: &UBig) -> CoprimeBase {
    let mut base = CoprimeBase::of(n);
    for hint in monitor::primes().iter().flat_map(|primes| primes.iter()) {
        base.refine(hint);
    }
    base
}

/// Whether growing a torus is cheap, or some basis vector is isotropic, as a nilpotent one would be.
fn is_promising(order: &Order) -> bool {
    let d = order.algebra.dimension();
    d <= SMALL_DIMENSION || (0..d).any(|i| order.killing.form[(i, i)].is_zero())
}

fn grow(order: &Order, rng: &mut Random) -> Result<Centraliser<Rationals>, Verdict> {
    let own_basis = SmallBasis::new(Matrix::identity(order.algebra.field(), order.algebra.dimension()));
    triples::centraliser_of_split_torus(&order.algebra, &order.killing, &own_basis, rng)
}

/// Changes the basis of the order in each round. The centraliser is in terms of the last basis.
#[inline(never)]
fn grow_patiently(order: &mut Order, rounds: usize, rng: &mut Random) -> Result<Centraliser<Rationals>, Verdict> {
    for (round, &block) in BLOCKS[..rounds].iter().enumerate() {
        monitor::stage(c"reducing the basis in blocks");
        let (field, d) = (order.algebra.field(), order.algebra.dimension());
        let change = norm::balanced(&order.algebra).and_then(|gram| bkz::reduce(field, d, &gram, block));
        *order = match change {
            Some(change) => order.in_basis(&change)?,
            None if round < EXACT_ROUNDS => order.reduced(rng)?,
            None => break,
        };
        if round + 1 < rounds && is_promising(order) {
            let centraliser = grow(order, rng)?;
            if centraliser.is_abelian {
                return Ok(centraliser);
            }
        }
    }
    grow(order, rng)
}

/// A multiple of each prime at which the form on the derived algebra is degenerate or has a denominator.
fn bad_primes(form: &Matrix<Rationals>) -> UBig {
    let independent = form.independent_rows();
    let on_derived = form.select_rows(independent.iter().copied()).select_cols(&independent);
    let common = content(on_derived.entries().iter());
    order::level(&on_derived) * common.magnitude() * common.big().denominator()
}
