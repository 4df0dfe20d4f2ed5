//! Generators and spans in characteristic 0. A place chooses the vectors, so that only the answer is lifted: the span
//! of some random brackets has far longer entries than that of all.
//!
//! Vectors that are independent at a place are independent. An unlucky place makes more generators, or a second lift.

use crate::algebra::Algebra;
use crate::base::Random;
use crate::field::places::Place;
use crate::field::{Field, source};
use crate::linalg::lifting::Lifts;
use crate::linalg::{Matrix, Subspace};
use crate::structure::generators::{DRAWN, Gathered, left_over};
use crate::structure::interface::Batches;

/// With coefficients from -2 to 2.
pub fn short_combinations<F: Field>(rows: &Matrix<F>, count: usize, rng: &mut Random) -> Matrix<F> {
    let field = rows.field();
    Matrix::from_fn(field, count, rows.rows(), |_, _| field.int(rng.below(5) as i64 - 2)).times(rows)
}

#[inline(never)]
pub fn generators<F: Lifts>(algebra: &Algebra<F>, subalgebra: &Subspace<F>, rng: &mut Random) -> Matrix<F> {
    let basis = subalgebra.basis().clone().tidied();
    let elements = short_combinations(&basis, DRAWN, rng);
    let at_a_place = || {
        let place = source::first_try(algebra.field())?;
        // An echelon basis that has an image keeps its rank there.
        Some(left_over(&algebra.at(&place)?, &elements.at(&place)?, subalgebra.at(&place)?.basis()))
    };
    match at_a_place() {
        Some(rows) => elements.stacked(&basis.select_rows(rows)),
        None => basis,
    }
}

#[inline(never)]
pub fn span<F: Lifts>(within: &Subspace<F>, batches: Batches<F>) -> Subspace<F> {
    let (field, cols) = (within.basis().field(), within.basis().cols());

    // 1. Rows that are independent at a place.
    let mut chosen = Matrix::zero(field, 0, cols);
    // The batches themselves, while they are so few that they need not be made again.
    let mut kept = None;
    if let Some(place) = source::first_try(field) {
        let mut gathered = Gathered::new(place.field(), cols);
        kept = Some(Vec::new());
        for batch in batches() {
            if let Some(residues) = batch.at(&place).and_then(|reduced| gathered.add(&reduced)) {
                chosen = chosen.stacked(&batch.select_rows(residues.independent_rows()));
            }
            if chosen.rows() == within.dimension() {
                return within.clone();
            }
            kept = kept.filter(|kept| kept.len() <= DRAWN);
            kept.iter_mut().for_each(|kept| kept.push(batch.clone()));
        }
    }

    // 2. Their span holds the other rows, unless the place was unlucky.
    let mut span = chosen.row_space();
    let mut equations = span.equations();
    for batch in kept.map_or_else(batches, |kept| Box::new(kept.into_iter())) {
        if !batch.times(&equations).is_zero() {
            span = span.into_basis().stacked(&batch).row_space();
            equations = span.equations();
        }
    }
    span
}
