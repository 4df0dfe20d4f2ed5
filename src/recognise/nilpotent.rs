//! A maximal torus over a finite field, split or not, as the centre of a nilpotent Fitting component.
//!
//! In the Lie algebra of a reductive group, the generalised kernel of `ad x` is the centraliser of the semisimple
//! part of `x`. Passing to it repeatedly ends in the centraliser `N` of a maximal torus. `N` is that torus, plus in
//! characteristic 2 the roots that vanish on it, so `[N, [N, N]] = 0` and the torus is the centre of `N`.

use crate::algebra::Algebra;
use crate::base::{Random, Result, ensure, refuse};
use crate::linalg::{Linear, Matrix, Subspace};

/// Unless the algebra is nilpotent, about half of its elements or more have an adjoint that is not.
const TRIALS: usize = 16;
const ROUNDS: usize = 8;

/// The matrix of an adjoint on a subspace that it keeps.
pub fn restricted<F: Linear>(adjoint: &Matrix<F>, subspace: &Subspace<F>) -> Matrix<F> {
    if subspace.dimension() == adjoint.rows() && subspace.pivots().is_sorted() {
        return adjoint.clone();
    }
    subspace.basis().times(&subspace.coordinates(adjoint))
}

pub fn random_elements<F: Linear>(subspace: &Subspace<F>, count: usize, rng: &mut Random) -> Matrix<F> {
    Matrix::random(subspace.basis().field(), count, subspace.dimension(), rng).times(subspace.basis())
}

fn generalised_kernel<F: Linear>(mut matrix: Matrix<F>) -> Subspace<F> {
    let mut kernel = matrix.kernel();
    while kernel.dimension() < matrix.rows() {
        matrix = matrix.times(&matrix);
        let next = matrix.kernel();
        if next.dimension() == kernel.dimension() {
            break;
        }
        kernel = next;
    }
    kernel
}

/// The elements of `within` that commute with the rows of `others`.
pub fn centraliser<F: Linear>(algebra: &Algebra<F>, others: &Matrix<F>, within: Subspace<F>) -> Subspace<F> {
    algebra.adjoints(others).fold(within, |left, adjoint| match left.basis().times(&adjoint) {
        images if images.is_zero() => left,
        images => left.part(&images.kernel()),
    })
}

/// The number of nonzero terms in the lower central series of a subalgebra, if that ends in zero.
fn nilpotency_class<F: Linear>(algebra: &Algebra<F>, subalgebra: &Subspace<F>) -> Option<usize> {
    let (mut term, mut class) = (subalgebra.clone(), 0);
    while term.dimension() > 0 {
        let add = |sum: Subspace<F>, adjoint: Matrix<F>| {
            let new = sum.complement_in(&term.basis().times(&adjoint));
            sum.merged(&new)
        };
        let next = algebra.adjoints(subalgebra.basis()).fold(Subspace::zero(algebra.field(), algebra.dimension()), add);
        (term, class) = ((next.dimension() < term.dimension()).then_some(next)?, class + 1);
    }
    Some(class)
}

/// A maximal torus inside the centraliser of a torus, if the algebra belongs to a reductive group. Whether the
/// result consists of semisimple elements is left to the caller.
pub fn maximal_torus<F: Linear>(
    algebra: &Algebra<F>,
    mut current: Subspace<F>,
    rng: &mut Random,
) -> Result<Subspace<F>> {
    for _ in 0..ROUNDS {
        let mut failures = 0;
        while failures < TRIALS {
            let adjoint = restricted(&algebra.adjoint(random_elements(&current, 1, rng).entries()), &current);
            // A central element is good evidence that nothing is left to do.
            failures += if adjoint.is_zero() { TRIALS / 2 } else { 1 };
            let kernel = generalised_kernel(adjoint);
            if kernel.dimension() < current.dimension() {
                (current, failures) = (current.part(&kernel), 0);
            }
        }
        if let Some(class) = nilpotency_class(algebra, &current) {
            let allowed = if algebra.field().characteristic() == 2 { 2 } else { 1 };
            ensure!(
                class <= allowed,
                NotRecognised,
                "the centraliser of a maximal torus is nilpotent of class {class}; it has a radical or is of Cartan type"
            );
            return Ok(if class <= 1 { current } else { centraliser(algebra, &current.basis().clone(), current) });
        }
    }
    refuse!(GaveUp, "every element tried in a subalgebra that is not nilpotent was nilpotent; try another seed")
}
