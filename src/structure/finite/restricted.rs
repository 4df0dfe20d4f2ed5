//! The `p`-th powers of adjoints, over a finite field of characteristic `p` and order `q`.

use dashu_base::BitTest;
use dashu_int::UBig;

use crate::algebra::Algebra;
use crate::base::Random;
use crate::field::{Field, Finite};
use crate::linalg::{LinearAlgebra, Matrix, Subspace};

/// A subalgebra that is not closed under powers passes for one with probability below `2^-SURE`.
const SURE: f64 = 40.0;

/// For an exponent of at least 1.
pub(super) fn power<F: Field>(matrix: &Matrix<F>, exponent: &UBig) -> Matrix<F> {
    let mut power = matrix.clone();
    for bit in (0..exponent.bit_len() - 1).rev() {
        power = power.times(&power);
        if exponent.bit(bit) {
            power = power.times(matrix);
        }
    }
    power
}

/// Whether `(ad x)^p` is the adjoint of an element of the subalgebra, for each of its `x`. "No" is proved by an `x`.
///
/// By Jacobson's formula, `x -> (ad x)^p` is additive and semilinear modulo those adjoints. So the `x` that pass
/// form a subspace, and a random one lies in a proper subspace with probability at most `1 / q`.
pub fn is_closed_under_powers<F: Finite>(algebra: &Algebra<F>, subalgebra: &Subspace<F>, rng: &mut Random) -> bool {
    let field = algebra.field();
    let trials = (SURE / field.random_bits()).ceil() as usize;
    let elements = if subalgebra.dimension() <= trials {
        subalgebra.basis().clone()
    } else {
        subalgebra.random_elements(trials, rng)
    };
    let powers: Vec<Matrix<F>> = algebra.adjoints(&elements).map(|adjoint| power(&adjoint, &field.p())).collect();
    are_adjoints(algebra, &powers, subalgebra, rng)
}

/// Whether each map is `ad y` for some `y` in the subspace.
#[inline(never)]
fn are_adjoints<F: LinearAlgebra>(
    algebra: &Algebra<F>,
    maps: &[Matrix<F>],
    within: &Subspace<F>,
    rng: &mut Random,
) -> bool {
    let (field, d) = (algebra.field(), algebra.dimension());
    // Row i plus `freedom` is the set of those y that agree with map i on all the vectors tried so far.
    let mut solutions = Matrix::zero(field, maps.len(), d);
    let mut freedom = within.clone();
    let acts = |space: &Subspace<F>| algebra.adjoints(&algebra.acting(space.basis())).any(|adjoint| !adjoint.is_zero());
    while acts(&freedom) {
        let vector = Matrix::random(field, 1, d, rng);
        // The matrix of y -> [y, vector].
        let evaluation = algebra.adjoint(vector.entries()).scaled(&field.int(-1));
        let wanted = Matrix::from_rows(field, d, maps.iter().map(|map| map.applied_to(vector.entries())));
        let missing = wanted.minus(&solutions.times(&evaluation));
        let reachable = freedom.basis().times(&evaluation);
        let Some(correction) = reachable.solve_left(&missing) else { return false };
        solutions = solutions.plus_scaled(&field.one(), &correction.times(freedom.basis()));
        freedom = freedom.with_coordinates(&reachable.kernel());
    }
    algebra.adjoints(&solutions).zip(maps).all(|(adjoint, map)| adjoint == *map)
}

/// Whether some nonzero combination of independent rows, which commute, has a semisimple adjoint. It is exact.
///
/// On commuting matrices, `w -> w^q` is linear. A high power of it kills the nilpotent parts, and it permutes the
/// semisimple ones. So the semisimple parts lie in the least stable space `T` that holds those high powers, all of
/// `T` is semisimple, and the question is whether a combination of the adjoints lies in `T`.
#[inline(never)]
pub fn has_semisimple_element<F: Finite>(algebra: &Algebra<F>, rows: &Matrix<F>, rng: &mut Random) -> bool {
    let (field, d) = (algebra.field(), algebra.dimension());
    if algebra.adjoints(rows).any(|adjoint| adjoint.is_semisimple(rng)) {
        return true;
    }
    let q = &field.size();
    // A nilpotent part has the index d at most.
    let steps = (d as u64).max(1).ilog(field.small_size()) + 1;
    let mut semisimple = Subspace::zero(field, d * d);
    let mut adjoints = Matrix::zero(field, 0, d * d);
    for adjoint in algebra.adjoints(rows) {
        adjoints.push_row(adjoint.entries());
        let mut image = (0..steps).fold(adjoint, |image, _| power(&image, q));
        loop {
            let new = semisimple.complement_in(&Matrix::from_row(field, image.entries()));
            if new.dimension() == 0 {
                break;
            }
            semisimple = semisimple.merged(&new);
            image = power(&image, q);
        }
    }
    semisimple.complement_in(&adjoints).dimension() < rows.rows()
}
