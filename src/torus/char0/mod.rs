//! The steps that the searches over Q and over number fields share.

pub mod closure;
pub mod reductions;
pub mod reductive;
pub mod small_basis;
pub mod triples;

use crate::base::Random;
use crate::field::{poly, source};
use crate::linalg::Matrix;
use crate::linalg::lifting::Lifts;

/// Let `x = s + n` in a reductive algebra. If `n` is not zero, an `sl2` through `n` that commutes with `s` has an
/// `h` that `(ad x)^2` kills and `ad x` does not. In any other algebra a prime shows where to look.
#[inline(never)]
pub fn has_nilpotent_part<F: Lifts>(adjoint: &Matrix<F>, rng: &mut Random) -> bool {
    let field = adjoint.field();
    if adjoint.times(adjoint).rank() < adjoint.rank() {
        return true;
    }
    loop {
        let Some(reduced) = adjoint.at(&source::one_random(field, adjoint.entries(), rng)) else { continue };
        if reduced.is_semisimple(rng) {
            return false;
        }
        let polynomial = adjoint.annihilator_of(&Matrix::random(field, 1, adjoint.rows(), rng));
        if !poly::is_squarefree(field, &polynomial) {
            return true;
        }
    }
}
