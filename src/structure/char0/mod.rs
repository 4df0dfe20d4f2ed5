//! The structure of a Lie algebra over Q or a number field. The Killing form gives the radical. A Levi subalgebra and
//! the centroid are found modulo primes.

mod idempotents;
mod lifted;
mod radicals;
mod spans;

use std::cmp::Reverse;

use super::interface::{
    Batches, CentralMaps, CompositionFactor, Decomposition, LeviOutcome, Outline, Structure, lines,
};
use super::levi::from_basis_vectors;
use super::subalgebra::{derived_series, whole};
use super::summands::direct_summands;
use crate::algebra::Algebra;
use crate::base::{Random, Result, ensure, monitor};
use crate::field::source;
use crate::field::{NumberField, Rationals};
use crate::linalg::lifting::{self, Lifts};
use crate::linalg::{Matrix, Subspace};
use crate::module::Section;
use lifted::{Centroid, LeviSubalgebra, is_levi};
use radicals::{nilradical, radical};
use spans::short_combinations;

/// The elements of each kind that a guess at a Levi subalgebra draws.
const GUESSES: usize = 3;

/// A guess that needs no lifting and has short entries. The centraliser of an `x` in the radical may be reductive and
/// map onto the quotient, as it does in a parabolic subalgebra. Its derived algebra is then a Levi subalgebra.
#[inline(never)]
fn levi_by_centraliser<F: Lifts>(algebra: &Algebra<F>, radical: &Subspace<F>, rng: &mut Random) -> Option<Subspace<F>> {
    let (field, wanted) = (algebra.field(), algebra.dimension() - radical.dimension());
    let rows = radical.basis().clone().tidied();

    // 1. Among short elements, the first whose centraliser is least. A prime is enough to compare them.
    let candidates =
        rows.select_rows(0..rows.rows().min(GUESSES)).stacked(&short_combinations(&rows, 2 * GUESSES, rng));
    let place = source::first_try(field)?;
    let (reduced, elements) = (algebra.at(&place)?, candidates.at(&place)?);
    let ranks: Vec<usize> = reduced.adjoints(&elements).map(|ad| ad.rank()).collect();
    let best = (0..ranks.len()).min_by_key(|&i| Reverse(ranks[i]))?;
    if algebra.dimension() - ranks[best] <= wanted {
        return None;
    }

    // 2. In a semisimple algebra the images of a few adjoints span everything.
    let centraliser = algebra.adjoint(candidates.row(best)).kernel().into_basis().tidied();
    let elements = short_combinations(&centraliser, GUESSES, rng);
    let images = algebra.adjoints(&elements).map(|adjoint| centraliser.times(&adjoint));
    images.reduce(|first, second| first.stacked(&second)).map(|rows| rows.row_space())
}

fn outline<F: Lifts + Structure>(algebra: &Algebra<F>, rng: &mut Random) -> Result<Outline<F>> {
    let radical = radical(algebra, rng)?;
    let is_solvable = derived_series(algebra, &radical, rng).last().is_some_and(|last| last.dimension() == 0);
    ensure!(is_solvable, Internal, "the radical that was found is not solvable");
    let nilradical = nilradical(algebra, &radical, rng)?;
    Ok(Outline { radical, nilradical, has_direct_quotient: true, chief_series: Vec::new() })
}

fn levi<F: Lifts + Structure>(algebra: &Algebra<F>, radical: &Subspace<F>, rng: &mut Random) -> Result<LeviOutcome<F>> {
    let shortcut = from_basis_vectors(algebra, radical)
        .or_else(|| levi_by_centraliser(algebra, radical, rng).filter(|guess| is_levi(algebra, radical, guess, rng)));
    Ok(LeviOutcome::Found(
        shortcut.unwrap_or_else(|| lifting::solve(algebra.field(), LeviSubalgebra { algebra, radical, rng })),
    ))
}

/// Lines through the derived series of the radical, and then the simple summands of the quotient.
#[inline(never)]
fn composition_series<F: Lifts + Structure>(
    algebra: &Algebra<F>,
    outline: &Outline<F>,
    rng: &mut Random,
) -> Result<Option<Vec<CompositionFactor<F>>>> {
    monitor::stage(c"finding the composition factors");
    let mut factors = Vec::new();
    for terms in derived_series(algebra, &outline.radical, rng).windows(2).rev() {
        factors.extend(lines(&terms[1].complement_in(terms[0].basis()).into_basis().tidied()));
    }
    let top = Section::new(&outline.radical, whole(algebra).basis());
    let quotient = top.algebra(algebra)?;
    let Some(summands) = direct_summands(&quotient, rng)? else { return Ok(None) };
    for summand in summands {
        let basis = summand.times(top.basis());
        factors.push(CompositionFactor { basis, simple: Some(quotient.on_subalgebra(&summand)?) });
    }
    Ok(Some(factors))
}

/// Rust allows only one implementation for all types with a property, and the finite fields have that.
macro_rules! in_characteristic_zero {
    ($field:ty) => {
        impl Structure for $field {
            fn generators(algebra: &Algebra<Self>, subspace: &Subspace<Self>, rng: &mut Random) -> Matrix<Self> {
                spans::generators(algebra, subspace, rng)
            }

            fn span(within: &Subspace<Self>, batches: Batches<Self>) -> Subspace<Self> {
                spans::span(within, batches)
            }

            fn outline(algebra: &Algebra<Self>, rng: &mut Random) -> Result<Outline<Self>> {
                outline(algebra, rng)
            }

            fn radical(algebra: &Algebra<Self>, rng: &mut Random) -> Result<Subspace<Self>> {
                radical(algebra, rng)
            }

            fn proper_levi(
                algebra: &Algebra<Self>,
                radical: &Subspace<Self>,
                rng: &mut Random,
            ) -> Result<LeviOutcome<Self>> {
                levi(algebra, radical, rng)
            }

            fn composition_series(
                algebra: &Algebra<Self>,
                outline: &Outline<Self>,
                rng: &mut Random,
            ) -> Result<Option<Vec<CompositionFactor<Self>>>> {
                composition_series(algebra, outline, rng)
            }

            fn centroid_modulo(
                algebra: &Algebra<Self>,
                left_out: &CentralMaps<Self>,
                rng: &mut Random,
            ) -> Matrix<Self> {
                lifting::solve(algebra.field(), Centroid { algebra, left_out, rng })
            }

            fn cut(centroid: &Matrix<Self>, centre: &Subspace<Self>, rng: &mut Random) -> Decomposition<Self> {
                idempotents::cut(centroid, centre.basis().cols(), rng)
            }
        }
    };
}
in_characteristic_zero!(Rationals);
in_characteristic_zero!(NumberField);
