//! Examines the caller's `H`. The verdict does not depend on which fault a random element met first.

use super::candidate::{Setback, analyse};
use super::search::TorusSearch;
use crate::algebra::Algebra;
use crate::base::Random;
use crate::chevalley::Analysis;
use crate::field::all_zero;
use crate::linalg::{Matrix, Obstruction};
use crate::verdict::{CartanFault, Irrationality, Verdict};

/// An `H` that is abelian and semisimple, and was not shown to lie in a larger torus.
pub enum GivenTorus<F: TorusSearch> {
    Split(Box<Analysis<F>>),
    NotSplit(Irrationality),
}

#[inline(never)]
pub fn examine<F: TorusSearch>(
    algebra: &Algebra<F>,
    cartan: &Matrix<F>,
    rng: &mut Random,
) -> Result<GivenTorus<F>, Verdict> {
    match analyse(algebra, cartan, rng) {
        Ok(analysis) => Ok(GivenTorus::Split(analysis.into())),
        Err(Setback::Final(verdict)) => Err(verdict),
        Err(Setback::NotMaximal { dimension, centraliser }) => {
            Err(Verdict::NotCartan(CartanFault::LargerTorus { dimension, centraliser }))
        }
        Err(Setback::IrrationalLines { degree }) => Ok(GivenTorus::NotSplit(Irrationality::RootLine { degree })),
        Err(Setback::NoTorus | Setback::IrrationalEigenvalue) => {
            examine_rows(algebra, cartan, rng).map(GivenTorus::NotSplit)
        }
    }
}

/// Finds the gravest fault of rows that span no split torus. If they span a torus, it is an irrational eigenvalue.
#[inline(never)]
fn examine_rows<F: TorusSearch>(
    algebra: &Algebra<F>,
    cartan: &Matrix<F>,
    rng: &mut Random,
) -> Result<Irrationality, Verdict> {
    let acting = algebra.acting_rows(cartan);
    let numbers: Vec<usize> = cartan.independent_rows().into_iter().filter(|row| acting.contains(row)).collect();
    let rows = cartan.select_rows(numbers.iter().copied());

    // 1. The rows commute.
    for (&row, brackets) in numbers.iter().zip(algebra.brackets_with(&rows, &rows)) {
        if let Some(other) = brackets.each_row().position(|bracket| !all_zero(bracket)) {
            return Err(Verdict::NotCartan(CartanFault::Noncommuting { rows: [row, numbers[other]] }));
        }
    }

    // 2. Each is semisimple. Then so are their combinations.
    for (&row, adjoint) in numbers.iter().zip(algebra.adjoints(&rows)) {
        if F::has_nilpotent_part(&adjoint, rng) {
            return Err(Verdict::NotCartan(CartanFault::NilpotentPart { row }));
        }
    }

    // 3. If each were diagonal over the field, their combinations would be.
    for (&row, adjoint) in numbers.iter().zip(algebra.adjoints(&rows)) {
        match adjoint.eigenspaces(rng) {
            Ok(_) => {}
            Err(Obstruction::NotSemisimple) => return Err(Verdict::NotCartan(CartanFault::NilpotentPart { row })),
            Err(Obstruction::Irrational { factor, degree }) => {
                return Ok(Irrationality::Eigenvalue { row, factor, degree });
            }
            Err(Obstruction::IrrationalModulo { prime }) => return Ok(Irrationality::EigenvalueModulo { row, prime }),
        }
    }
    Err(Verdict::Inconsistent("the rows of H are diagonal and commute, but their combinations are not"))
}
