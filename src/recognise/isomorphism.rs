//! Isomorphisms between two algebras, through a Chevalley basis of each for one datum. Section 5 of the paper.

use super::realise;
use super::refusal::not_isomorphic;
use super::search::TorusSearch;
use super::solve::{analysis, check_cartan, conclude, solve};
use super::verdict::Verdict;
use crate::algebra::Algebra;
use crate::base::{Error, Random, Result, refuse};
use crate::chevalley::is_isomorphism;
use crate::linalg::Matrix;

/// The matrix whose row `i` is the image of the first algebra's `b_i`. It takes the first `H` to the second.
pub fn isomorphism<F: TorusSearch>(
    algebras: [&Algebra<F>; 2],
    cartans: [Option<&Matrix<F>>; 2],
    rng: &mut Random,
) -> Result<Matrix<F>> {
    let [source, target] = algebras;
    let [source_cartan, target_cartan] = cartans;
    let within = |which: &'static str| {
        move |error: Error| Error { message: format!("in the {which} algebra: {error}"), ..error }
    };

    let first = solve(source, source_cartan, None, rng).map_err(within("first"))?;
    check_cartan(target, target_cartan).map_err(within("second"))?;
    let outcome =
        analysis(target, target_cartan, rng).and_then(|lines| realise::for_datum(target, &lines, &first.datum));
    if let Err(Verdict::WrongDatum { actual, .. }) = &outcome {
        return Err(not_isomorphic(&first.datum, actual));
    }
    let second = conclude(target, None, outcome).map_err(within("second"))?;

    match first.basis.solve_right(&second.basis) {
        Some(matrix) if is_isomorphism(source, target, &matrix) => Ok(matrix),
        _ => refuse!(Internal, "the isomorphism that was found fails its certificate"),
    }
}
