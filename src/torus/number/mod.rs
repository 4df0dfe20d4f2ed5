//! Searches for a split Cartan subalgebra over a number field: first in the least subfield that holds the table, where
//! the lattices are smallest, and then over the field itself.

pub mod descent;
mod subfield;

use super::candidate::{self, Setback};
use super::char0::triples::Centraliser;
use super::char0::{self, reductions};
use super::killing::Killing;
use super::rational;
use super::search::TorusSearch;
use crate::algebra::{Algebra, Generate};
use crate::base::Random;
use crate::chevalley::{Analysis, Shortcuts};
use crate::datum::{Solution, realise};
use crate::field::number::NumberEmbedding;
use crate::field::places::SimplePlace;
use crate::field::{Algebraic, NumberField, Rationals, source};
use crate::linalg::lifting::Lifts;
use crate::linalg::{Matrix, Subspace};
use crate::roots::RootDatum;
use crate::verdict::{Doubt, Verdict};
use descent::Descender;
use subfield::Descent;

/// A polynomial that does not split passes the test at this many places with a chance of about 2^-20.
pub const PLACES: usize = 20;

/// The end of the descent over a subfield, as vectors over the field.
fn over_subfield<F: Lifts + Generate + Shortcuts>(
    field: &NumberField,
    Descent { algebra, generator }: &Descent<F>,
    places: &[SimplePlace],
    rng: &mut Random,
) -> Result<Centraliser<NumberField>, Verdict> {
    let places: Vec<_> = places.iter().filter_map(|place| place.restricted::<NumberField>(generator)).collect();
    let embedding = NumberEmbedding::new(algebra.field(), field, Some(generator))?;
    let Centraliser { rows, is_abelian } = Descender { places: &places }.descend(algebra, rng);
    Ok(Centraliser { rows: rows.mapped(field, |x| embedding.image(x)), is_abelian })
}

/// The same for a rational table. If the caller's lattice leads nowhere, a better one gets a turn.
#[inline(never)]
fn over_q(
    field: &NumberField,
    algebra: Algebra<Rationals>,
    places: &[SimplePlace],
    rng: &mut Random,
) -> Result<Centraliser<NumberField>, Verdict> {
    let given = Descent { algebra, generator: Algebraic::default() };
    let first = over_subfield(field, &given, places, rng)?;
    if first.is_abelian {
        return Ok(first);
    }
    let killing = Killing::of_reductive(&given.algebra)?;
    let Some(order) = rational::best_order(&given.algebra, &killing, rng)? else { return Ok(first) };
    let better = Descent { algebra: order.algebra, ..given };
    let Centraliser { rows, is_abelian } = over_subfield(field, &better, places, rng)?;
    let rows = rows.times(&extended(&order.basis, field)).stacked(&extended(killing.centre.basis(), field));
    Ok(if rows.rows() <= first.rows.rows() { Centraliser { rows, is_abelian } } else { first })
}

/// Rows that span a Cartan subalgebra of a reductive algebra, which is very likely split if the algebra is.
#[inline(never)]
fn likely_torus(algebra: &Algebra<NumberField>, rng: &mut Random) -> Result<Option<Matrix<NumberField>>, Verdict> {
    let field = algebra.field();
    let places: Vec<SimplePlace> =
        source::random(field, algebra.entries().map(|entry| entry.value), rng).take(PLACES).collect();
    let first = if let Some(rational) = algebra.over_q() {
        over_q(field, rational, &places, rng)?
    } else if let Some(descent) = subfield::smallest(algebra, rng) {
        over_subfield(field, &descent, &places, rng)?
    } else {
        Centraliser { rows: Matrix::identity(field, algebra.dimension()), is_abelian: false }
    };
    if first.is_abelian {
        return Ok(Some(first.rows));
    }
    let rest = algebra.on_basis(&first.rows, rng)?;
    let second = Descender { places: &places }.descend(&rest, rng);
    Ok(second.is_abelian.then(|| second.rows.times(&first.rows)))
}

/// The form is computed over Q if the table is rational.
fn killing(algebra: &Algebra<NumberField>) -> Result<Killing<NumberField>, Verdict> {
    let Some(over_q) = algebra.over_q() else { return Killing::of_reductive(algebra) };
    let Killing { form, centre } = Killing::of_reductive(&over_q)?;
    let field = algebra.field();
    let centre = Subspace::new(extended(centre.basis(), field), centre.pivots().to_vec());
    Ok(Killing { form: extended(&form, field), centre })
}

fn extended(matrix: &Matrix<Rationals>, field: &NumberField) -> Matrix<NumberField> {
    Matrix::of_coefficients(field, matrix, 1)
}

impl TorusSearch for NumberField {
    #[inline(never)]
    fn search(algebra: &Algebra<Self>, rng: &mut Random) -> Result<Analysis<Self>, Verdict> {
        if let Some(analysis) = candidate::in_plain_sight(algebra, rng) {
            return Ok(analysis);
        }
        algebra.check_jacobi(rng)?;
        let tabulated = algebra.tabulated()?;
        let killing = killing(&tabulated)?;
        match likely_torus(&tabulated, rng)?.map(|torus| candidate::analyse(algebra, &torus, rng)) {
            Some(Ok(analysis)) => Ok(analysis),
            Some(Err(Setback::Final(verdict))) => Err(verdict),
            _ => {
                let datum = reductions::check_maybe_split(&tabulated, &killing, rng)?;
                reductions::check_inner(&tabulated, &killing, &datum, rng)?;
                Err(Doubt::NoRationalTorus(datum).into())
            }
        }
    }

    /// A rational table with an `H` that is plainly split over Q gets the answer that it has over Q.
    #[inline(never)]
    fn solve_in_subfield(
        algebra: &Algebra<Self>,
        cartan: Option<&Matrix<Self>>,
        given: Option<&RootDatum>,
        rng: &mut Random,
    ) -> Option<Solution<Self>> {
        let over_q = algebra.over_q()?;
        let analysis = match cartan {
            None => candidate::in_plain_sight(&over_q, rng)?,
            Some(cartan) => {
                let cartan = cartan.over_q().or_else(|| cartan.row_space().basis().over_q())?;
                match Rationals::quick_frame(&over_q, &cartan, rng) {
                    Some(frame) => Analysis::of_frame(frame).ok()?,
                    // The general stages would take long to find that an eigenvalue is irrational.
                    None if !over_q.adjoints(&over_q.acting(&cartan)).all(|adjoint| adjoint.is_diagonal()) => {
                        return None;
                    }
                    None => candidate::analyse(&over_q, &cartan, rng).ok()?,
                }
            }
        };
        let Solution { datum, basis } = realise::for_any_datum(&over_q, &analysis, given).ok()?;
        Some(Solution { datum, basis: extended(&basis, algebra.field()) })
    }

    fn has_nilpotent_part(adjoint: &Matrix<Self>, rng: &mut Random) -> bool {
        char0::has_nilpotent_part(adjoint, rng)
    }

    /// As over Q.
    fn lies_in_larger_torus(
        algebra: &Algebra<Self>,
        _: &Subspace<Self>,
        _: &Subspace<Self>,
        _: &mut Random,
    ) -> Result<bool, Verdict> {
        killing(algebra).map(|_| true)
    }
}
