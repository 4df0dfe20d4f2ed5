//! Compares two reductive algebras one direct summand at a time, each over its own splitting field.
//!
//! That of the sum can be far larger. In characteristic 2, moreover, a torus need not determine its root lines, and each
//! factor has its own chance to spoil a pinning. The centre can also make one factor `psl4` read as A3 and its conjugate
//! as G2. None of this matters in a single cycle of factors.

use super::compare;
use crate::algebra::Algebra;
use crate::base::Random;
use crate::chevalley::is_isomorphism;
use crate::field::Finite;
use crate::forms::naming::Comparison;
use crate::linalg::Matrix;
use crate::torus::finite::{DirectSum, Summand, direct_sum};

/// The images of the basis of one summand in the algebra that holds the other.
fn images<F: Finite>(source: &Summand<F>, target: &Summand<F>, rng: &mut Random) -> Option<Matrix<F>> {
    let shape = |summand: &Summand<F>| (summand.rows.rows(), summand.expected, summand.cycle, summand.splitting_degree);
    if shape(source) != shape(target) {
        return None;
    }
    match compare::isomorphism([&source.algebra, &target.algebra], "", source.splitting_degree, source.expected, rng) {
        Ok(Comparison::Isomorphic(map)) => Some(map.times(&target.rows)),
        _ => None,
    }
}

/// A certified isomorphism, given the summands of the second algebra. `None` proves nothing.
#[inline(never)]
pub fn isomorphism<F: Finite>(
    [first, second]: [&Algebra<F>; 2],
    target: &DirectSum<F>,
    rng: &mut Random,
) -> Option<Matrix<F>> {
    let source = direct_sum(first, rng)?;
    if (first.dimension(), source.centre.rows()) != (second.dimension(), target.centre.rows()) {
        return None;
    }
    let (mut basis, mut all_images) = (source.centre.clone(), target.centre.clone());
    let mut free: Vec<&Summand<F>> = target.summands.iter().collect();
    for summand in &source.summands {
        let (place, found) = (0..free.len()).find_map(|i| Some((i, images(summand, free[i], rng)?)))?;
        free.remove(place);
        basis = basis.stacked(&summand.rows);
        all_images = all_images.stacked(&found);
    }
    basis.solve_right(&all_images).filter(|map| is_isomorphism(first, second, map))
}
