//! Undoes a change of basis that is not unimodular.
//!
//! Such a change leaves denominators in the table: the caller's lattice is not closed under the bracket. A sublattice
//! of a Chevalley lattice usually generates all of it, so adding the brackets finds that without any factoring.

use crate::algebra::Algebra;
use crate::base::{Random, Result, monitor};
use crate::field::Rationals;
use crate::field::rational::common_denominator;
use crate::linalg::lifting::Lifts;
use crate::linalg::{Matrix, lattice};

/// Denominators with no more bits than this do little harm.
const HARMLESS: usize = 8;
/// Those with more bits than this leave no short vectors worth trying.
const LONG: usize = 32;
/// The most bits of the denominator, times the dimension, for which closing takes no more than seconds.
const AFFORDABLE: usize = 60_000;

/// A basis of a better lattice, and the algebra in that basis, with a table.
pub struct Closed {
    pub basis: Matrix<Rationals>,
    pub algebra: Algebra<Rationals>,
}

/// A basis over Z of a better lattice, as flattened vectors. `None` where closing is not worth trying.
pub fn lattice<F: Lifts>(algebra: &Algebra<F>, rng: &mut Random) -> Option<Matrix<Rationals>> {
    let Some(inclusion) = algebra.inclusion() else {
        return with_brackets(algebra, rng).map(|basis| lattice::shortened(&basis));
    };
    // For matrices, the natural lattice is that of all integer matrices in the algebra.
    let integral = lattice::saturation(&inclusion.vectors().restricted_to_q());
    Some(inclusion.read(&Matrix::unflattened(algebra.field(), &integral)).flattened())
}

/// The algebra in the basis of that lattice.
pub fn closed(algebra: &Algebra<Rationals>, rng: &mut Random) -> Result<Option<Closed>> {
    let basis = match algebra.inclusion() {
        Some(_) => lattice(algebra, rng),
        None => with_brackets(algebra, rng)
            .filter(|basis| !stays_open(algebra, basis, rng))
            .map(|basis| lattice::shortened(&basis)),
    };
    let Some(basis) = basis else { return Ok(None) };
    let algebra = algebra.in_basis(&basis)?.without_inclusion().tabulated()?;
    Ok(Some(Closed { basis, algebra }))
}

/// Whether long denominators remain in this basis, as they do if the caller's lattice lies in no order.
fn stays_open(algebra: &Algebra<Rationals>, basis: &Matrix<Rationals>, rng: &mut Random) -> bool {
    let samples = Matrix::random(algebra.field(), 2, basis.rows(), rng).times(basis);
    let bracket = algebra.brackets(&samples.select_rows([0]), &samples.select_rows([1]));
    let Some(coordinates) = basis.solve_left(&bracket) else { return false };
    common_denominator(coordinates.entries().iter()).bits() > LONG
}

/// A basis of the caller's lattice with its brackets added.
#[inline(never)]
fn with_brackets<F: Lifts>(algebra: &Algebra<F>, rng: &mut Random) -> Option<Matrix<Rationals>> {
    let (field, d) = (algebra.field(), algebra.dimension());
    let samples = Matrix::from_fn(field, 6, d, |_, _| field.int(rng.below(9) as i64 - 4));
    let mut brackets = Matrix::zero(field.rationals(), 0, d * field.degree());
    for adjoint in algebra.adjoints(&samples) {
        brackets = brackets.stacked(&adjoint.restricted_to_q());
    }
    let bits = common_denominator(brackets.entries().iter()).bits();
    if bits <= HARMLESS || bits * brackets.cols() > AFFORDABLE {
        return None;
    }
    monitor::stage(c"closing the lattice");
    Some(lattice::enlarged_by(&brackets))
}
