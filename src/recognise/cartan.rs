//! Tries a candidate for `H`, and tells its faults from those of the algebra.

use super::Search;
use crate::algebra::Algebra;
use crate::algebra::graded::WeightBasis;
use crate::base::{Random, Result, ensure};
use crate::chevalley::{Analysis, find_root_spaces};
use crate::linalg::Matrix;

/// `NOT_RECOGNISED` from here is a proof, since it is returned only for a maximal torus, and in the Lie algebra of a
/// reductive group those are all conjugate over the closure.
pub fn analyse<F: Search>(algebra: &Algebra<F>, cartan: &Matrix<F>, rng: &mut Random) -> Result<Analysis<F>> {
    if let Some(frame) = F::quick_frame(algebra, cartan, rng) {
        return Analysis::of_frame(frame);
    }
    let spaces = find_root_spaces(algebra, cartan, rng)?;
    Analysis::new(algebra, &spaces, rng).or_else(|error| check_maximal(algebra, &spaces, rng).and(Err(error)))
}

/// Only a centraliser larger than `H` can hold a larger torus.
fn check_maximal<F: Search>(algebra: &Algebra<F>, spaces: &WeightBasis<F>, rng: &mut Random) -> Result<()> {
    let (n, rows) = (spaces.rank(), spaces.rows(spaces.zero()));
    if rows.len() > n {
        let cartan = spaces.vectors.select_rows(rows.end - n..rows.end).row_space();
        let centraliser = spaces.vectors.select_rows(rows.clone()).row_space();
        ensure!(
            !F::lies_in_larger_torus(algebra, &cartan, centraliser, rng)?,
            NotCartan,
            "H is not maximal: it has dimension {n}, and its centraliser, of dimension {}, holds a larger torus",
            rows.len()
        );
    }
    Ok(())
}

/// The frame of the basis vectors whose adjoints are diagonal. In a standard table, however permuted, they span `H`.
pub fn in_plain_sight<F: Search>(algebra: &Algebra<F>, rng: &mut Random) -> Option<Analysis<F>> {
    let cartan = Matrix::unit_rows(algebra.field(), algebra.dimension(), algebra.diagonal_vectors().into_iter());
    Analysis::new(algebra, &find_root_spaces(algebra, &cartan, rng).ok()?, rng).ok()
}
