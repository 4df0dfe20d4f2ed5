//! Compares two algebras through a pinned basis of each over their common splitting field.

use super::pinning::Pinning;
use super::{descent, quasi_split};
use crate::algebra::Algebra;
use crate::base::{Random, monitor};
use crate::chevalley::{Mismatch, is_isomorphism};
use crate::datum::{self, realise};
use crate::field::Finite;
use crate::forms::naming::Comparison;
use crate::linalg::Matrix;
use crate::linalg::extension::{Galois, over_extension};
use crate::torus::candidate;
use crate::torus::finite::Expected;
use crate::verdict::{Doubt, Verdict};

/// The tori that are tried in an algebra that is known to be reductive. In characteristic 2, a factor B_n can spoil half.
pub const TORI: usize = 1000;
/// The pairs of pinnings that are compared.
const PAIRS: usize = 60;

/// The algebra and the torus are extended from the ground field.
pub fn pinned<E: Finite>(
    galois: &Galois<E>,
    algebra: &Algebra<E>,
    torus: &Matrix<E>,
    expected: Expected,
    rng: &mut Random,
) -> Option<Pinning<E>> {
    let analysis = candidate::analyse(algebra, torus, rng).ok()?;
    monitor::stage(c"pinning the basis");
    match expected {
        Expected::Reductive => Pinning::new(galois, realise::for_own_datum(algebra, &analysis).ok()?, torus, rng),
        Expected::Simple => Pinning::of_images(galois, algebra, datum::images(algebra, &analysis).ok()?, rng),
    }
}

/// For two algebras whose form has this name and splitting degree.
#[inline(never)]
pub fn isomorphism<F: Finite>(
    algebras: [&Algebra<F>; 2],
    name: &str,
    degree: usize,
    expected: Expected,
    rng: &mut Random,
) -> Result<Comparison<F>, Verdict> {
    let field = algebras[0].field();
    over_extension!(field, degree, rng, extension => {
        let extended = algebras.map(|algebra| extension.extended(algebra));
        for _ in 0..PAIRS {
            let mut pinning = |side: usize| (0..TORI).find_map(|_| {
                let end = quasi_split::first_descent(algebras[side], rng);
                let torus = quasi_split::quasi_split_torus(algebras[side], end, Some(degree), rng)?;
                pinned(&extension.galois, &extended[side], &extension.up(&torus), expected, rng)
            });
            let (Some(source), Some(target)) = (pinning(0), pinning(1)) else { break };
            match descent::isomorphism(&extension.galois, &source, &target, rng) {
                Ok(map) => {
                    let Some(map) = extension.down(&map) else { continue };
                    if is_isomorphism(algebras[0], algebras[1], &map) {
                        return Ok(Comparison::Isomorphic(map));
                    }
                }
                // In odd characteristic a torus determines its root lines, and any two pinnings are conjugate. So an
                // isomorphism would give a matching.
                Err(Mismatch::Relations) if field.characteristic() != 2 => return Ok(Comparison::Different),
                Err(_) => {}
            }
        }
    });
    Err(Doubt::Pinning(name.into()).into())
}
