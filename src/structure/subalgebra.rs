//! Centres, brackets of subspaces, and the start of the lower central series, in any characteristic.
//!
//! All answers are exact. Each costs an adjoint for every basis vector of the subalgebra that acts.

use crate::algebra::Algebra;
use crate::base::Random;
use crate::linalg::{LinearAlgebra, Matrix, Subspace};

/// The random elements that give a first guess at the span of some brackets.
const GUESSES: usize = 3;

pub fn random_elements<F: LinearAlgebra>(subspace: &Subspace<F>, count: usize, rng: &mut Random) -> Matrix<F> {
    let basis = subspace.basis();
    Matrix::random(basis.field(), count, basis.rows(), rng).times(basis)
}

pub fn centre<F: LinearAlgebra>(algebra: &Algebra<F>, subalgebra: &Subspace<F>) -> Subspace<F> {
    let mut commuting = subalgebra.clone();
    for adjoint in algebra.adjoints(&algebra.acting(subalgebra.basis())) {
        let images = commuting.basis().times(&adjoint);
        if !images.is_zero() {
            commuting = commuting.with_coordinates(&images.kernel());
        }
    }
    commuting
}

/// `[S, I]`, for an ideal `I` of a subalgebra `S`.
fn bracket<F: LinearAlgebra>(
    algebra: &Algebra<F>,
    subalgebra: &Subspace<F>,
    ideal: &Subspace<F>,
    rng: &mut Random,
) -> Subspace<F> {
    let (field, d) = (algebra.field(), algebra.dimension());
    let mut span = Subspace::zero(field, d);
    // The columns cut out the span. After the random elements they are often few, which makes each test cheap.
    let mut equations = Matrix::identity(field, d);
    let elements = random_elements(subalgebra, GUESSES, rng).stacked(subalgebra.basis());
    for adjoint in algebra.adjoints(&algebra.acting(&elements)) {
        if span.dimension() == ideal.dimension() {
            break;
        }
        let residue = if equations.cols() < ideal.dimension() {
            ideal.basis().times(&adjoint.times(&equations))
        } else {
            ideal.basis().times(&adjoint).times(&equations)
        };
        if !residue.is_zero() {
            let new = span.complement_in(&ideal.basis().times(&adjoint));
            span = span.merged(&new);
            equations = span.annihilator().basis().transposed();
        }
    }
    span
}

/// How the series `S, S^2 = [S, S], S^3 = [S, S^2], ...` begins.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum LowerSeries {
    /// `S^2 = 0`.
    Abelian,
    /// `S^3 = 0`, but `S^2` is not zero.
    ClassTwo,
    /// `S^4 = S^3`, which is not zero. So `S` is not nilpotent.
    Stable,
    /// `S^4` is smaller than `S^3`.
    StillFalling,
}

pub fn lower_series<F: LinearAlgebra>(algebra: &Algebra<F>, subalgebra: &Subspace<F>, rng: &mut Random) -> LowerSeries {
    let second = bracket(algebra, subalgebra, subalgebra, rng);
    if second.dimension() == 0 {
        return LowerSeries::Abelian;
    }
    let third = bracket(algebra, subalgebra, &second, rng);
    if third.dimension() == 0 {
        return LowerSeries::ClassTwo;
    }
    let fourth = bracket(algebra, subalgebra, &third, rng);
    if fourth.dimension() == third.dimension() { LowerSeries::Stable } else { LowerSeries::StillFalling }
}
