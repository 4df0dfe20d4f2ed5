//! The structure of a Lie algebra over Q or a number field. The Killing form gives the radical. A Levi subalgebra and
//! the centroid are found modulo primes.

mod idempotents;
mod lifted;

use std::cmp::Reverse;

use super::interface::{CompositionFactor, Decomposition, Outline, Structure, lines};
use super::levi::LeviOutcome;
use super::subalgebra::{centre, derived_algebra, derived_series, whole};
use super::summands::direct_summands;
use crate::algebra::Algebra;
use crate::base::{Random, Result, ensure, monitor};
use crate::field::source;
use crate::field::{Field, NumberField, Rationals};
use crate::linalg::lifting::{self, Lifts};
use crate::linalg::{Matrix, Subspace};
use crate::module::Section;
use lifted::{Centroid, LeviSubalgebra, is_levi};

/// The elements of each kind that a guess at a Levi subalgebra draws.
const GUESSES: usize = 3;

/// By Lie's theorem the radical is triangular over the closure, and the nilradical is where all its weights vanish.
/// Each `tr(ad x (ad y)^k)` is a combination of the weights of `x`. For a `y` that tells the weights apart, enough of
/// these span them all, and that is known to have happened when what is left is nilpotent.
fn nilradical<F: Lifts>(algebra: &Algebra<F>, radical: &Subspace<F>, rng: &mut Random) -> Subspace<F> {
    let (field, d) = (algebra.field(), algebra.dimension());
    // The weights vanish on [R, R] and on the centre, which are often most of R.
    let derived = derived_algebra(algebra, radical, rng);
    let known = derived.into_basis().stacked(centre(algebra, &whole(algebra)).basis()).row_space();
    let mut candidates = known.complement_in(radical.basis()).into_basis().tidied();
    loop {
        let acting: Vec<Matrix<F>> = algebra.adjoints(&candidates).collect();
        if acting.iter().all(Matrix::is_nilpotent) {
            return known.into_basis().stacked(&candidates).row_space();
        }
        let y = algebra.adjoint(Matrix::random(field, 1, candidates.rows(), rng).times(&candidates).entries());
        let mut kernel = Subspace::whole(field, candidates.rows());
        let mut power = Matrix::identity(field, d);
        // One power can fail to be new, as the odd ones do for a rotation. At most d of them are independent.
        let mut idle = 0;
        for _ in 0..d {
            power = power.times(&y);
            let transposed = power.transposed();
            let traces =
                Matrix::from_fn(field, acting.len(), 1, |i, _| field.dot(acting[i].entries(), transposed.entries()));
            let values = kernel.times(&traces);
            if !values.is_zero() {
                kernel = kernel.with_coordinates(&values.kernel());
                idle = 0;
            } else if kernel.dimension() < candidates.rows() {
                idle += 1;
            }
            if idle == 2 || kernel.dimension() == 0 {
                break;
            }
        }
        candidates = kernel.times(&candidates).tidied();
    }
}

/// A guess that needs no lifting and has short entries. The centraliser of an `x` in the radical may be reductive and
/// map onto the quotient, as it does in a parabolic subalgebra. Its derived algebra is then a Levi subalgebra.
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

/// With coefficients from -2 to 2.
fn short_combinations<F: Field>(rows: &Matrix<F>, count: usize, rng: &mut Random) -> Matrix<F> {
    let field = rows.field();
    Matrix::from_fn(field, count, rows.rows(), |_, _| field.int(rng.below(5) as i64 - 2)).times(rows)
}

fn outline<F: Lifts + Structure>(algebra: &Algebra<F>, rng: &mut Random) -> Result<Outline<F>> {
    let radical = radical(algebra, rng)?;
    let is_solvable = derived_series(algebra, &radical, rng).last().is_some_and(|last| last.dimension() == 0);
    ensure!(is_solvable, Internal, "the radical that was found is not solvable");
    monitor::stage(c"finding the nilradical");
    let nilradical = nilradical(algebra, &radical, rng);
    Ok(Outline { radical, nilradical, has_direct_quotient: true, chief_series: Vec::new() })
}

/// It is orthogonal to the derived algebra for the Killing form.
fn radical<F: Lifts + Structure>(algebra: &Algebra<F>, rng: &mut Random) -> Result<Subspace<F>> {
    monitor::stage(c"finding the radical");
    let derived = derived_algebra(algebra, &whole(algebra), rng).into_basis().tidied();
    let pairings = algebra.killing_form()?.times(&derived.transposed());
    Ok(pairings.kernel().basis().row_space())
}

fn levi<F: Lifts + Structure>(algebra: &Algebra<F>, radical: &Subspace<F>, rng: &mut Random) -> Result<LeviOutcome<F>> {
    let shortcut = levi_by_centraliser(algebra, radical, rng).filter(|guess| is_levi(algebra, radical, guess));
    Ok(LeviOutcome::Found(
        shortcut.unwrap_or_else(|| lifting::solve(algebra.field(), LeviSubalgebra { algebra, radical, rng })),
    ))
}

/// Lines through the derived series of the radical, and then the simple summands of the quotient.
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
        let section = Section::new(&Subspace::zero(algebra.field(), top.dimension()), summand.basis());
        let basis = section.basis().times(top.basis());
        factors.push(CompositionFactor { basis, simple: Some(section.algebra(&quotient)?) });
    }
    Ok(Some(factors))
}

/// Rust allows only one implementation for all types with a property, and the finite fields have that.
macro_rules! in_characteristic_zero {
    ($field:ty) => {
        impl Structure for $field {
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

            fn centroid(algebra: &Algebra<Self>, rng: &mut Random) -> Matrix<Self> {
                lifting::solve(algebra.field(), Centroid { algebra, rng })
            }

            fn cut(centroid: &Matrix<Self>, centre: &Subspace<Self>, rng: &mut Random) -> Decomposition<Self> {
                idempotents::cut(centroid, centre.basis().cols(), rng)
            }
        }
    };
}
in_characteristic_zero!(Rationals);
in_characteristic_zero!(NumberField);
