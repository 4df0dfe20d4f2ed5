//! Isomorphisms between two algebras, through a Chevalley basis of each. Section 5 of the paper.

use super::{Search, solve};
use crate::algebra::Algebra;
use crate::base::{Error, Random, Result, ensure, refuse};
use crate::chevalley::is_isomorphism;
use crate::linalg::Matrix;

/// The matrix whose row `i` is the image of the first algebra's `b_i`. It takes the first `H` to the second.
pub fn isomorphism<F: Search>(
    algebras: [&Algebra<F>; 2],
    cartans: [Option<&Matrix<F>>; 2],
    rng: &mut Random,
) -> Result<Matrix<F>> {
    let mut named = |side: usize, which: &str| {
        let solved = solve(algebras[side], cartans[side], None, rng);
        solved.map_err(|error| Error { message: format!("in the {which} algebra: {error}"), ..error })
    };
    let (first, second) = (named(0, "first")?, named(1, "second")?);
    // Recognition picks one datum for each isomorphism class, so equal algebras have equal names.
    let same = first.datum.to_string() == second.datum.to_string();
    ensure!(same, NotIsomorphic, "the first algebra is {}, and the second is {}", first.datum, second.datum);
    match first.basis.solve_right(&second.basis) {
        Some(matrix) if is_isomorphism(algebras[0], algebras[1], &matrix)? => Ok(matrix),
        _ => refuse!(Internal, "the isomorphism that was found fails its certificate"),
    }
}
