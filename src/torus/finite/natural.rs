//! A head start for the search, in an algebra of `N x N` matrices whose dimension is near `N^2`.
//!
//! An eigenvalue of a random element cuts the module of rows in two, and the elements that keep both parts form a
//! smaller subalgebra. In a classical algebra it is a Levi subalgebra, so repeating this ends in a split torus. All
//! steps together cost a few products of d x d matrices. In any other algebra the result is only a guess.

use super::root_pair::eigenvalues;
use crate::algebra::Algebra;
use crate::base::{Random, monitor};
use crate::field::{Element, Finite};
use crate::linalg::{LinearAlgebra, Matrix, Subspace};

/// The elements in a row that may fail to cut anything.
const TRIALS: usize = 32;
/// The most that `N^2` may be, in multiples of the dimension.
const SPARE: usize = 4;

/// A subalgebra that is likely to hold a split Cartan subalgebra, if the algebra is of this kind.
#[inline(never)]
pub fn levi<F: Finite>(algebra: &Algebra<F>, rng: &mut Random) -> Option<Subspace<F>> {
    let field = algebra.field();
    let (size, inclusion) = algebra.as_matrices().filter(|(size, _)| size * size <= SPARE * algebra.dimension())?;
    monitor::stage(c"diagonalising the matrices");
    let mut matrices = inclusion.vectors().clone();
    // The parts of the module that are not yet lines. All the matrices keep each.
    let mut parts = vec![Subspace::whole(field, size)];
    let mut failures = 0;
    while failures < TRIALS && !parts.is_empty() {
        failures += 1;
        let x = Matrix::random(field, 1, matrices.rows(), rng).times(&matrices).reshaped(size, size);
        for part in std::mem::take(&mut parts) {
            let Some(halves) = cut(&part.restrict(&x), rng) else {
                parts.push(part);
                continue;
            };
            failures = 0;
            let halves = halves.map(|half| part.with_coordinates(&half));
            let obstructions = matrices.times(&equations(&part, &halves));
            matrices = obstructions.kernel().times(&matrices);
            parts.extend(halves.into_iter().filter(|half| half.dimension() > 1));
        }
    }
    Some(inclusion.read(&matrices).row_space())
}

/// A generalised eigenspace and its stable complement. The eigenvalue 0 is of no use, since for an orthogonal algebra
/// its space carries a form that need not be split.
fn cut<F: Finite>(matrix: &Matrix<F>, rng: &mut Random) -> Option<[Subspace<F>; 2]> {
    let mut nonzero = eigenvalues(matrix, rng).into_iter().filter(|value| !value.is_zero());
    nonzero.find_map(|value| {
        let shifted = matrix.shifted(&value);
        let eigenspace = shifted.generalised_kernel();
        let is_proper = (1..matrix.rows()).contains(&eigenspace.dimension());
        is_proper.then(|| [eigenspace, shifted.transposed().generalised_kernel().annihilator()])
    })
}

/// The linear forms on `N x N` matrices, as columns, that vanish when a matrix that keeps `part` keeps both halves.
#[inline(never)]
fn equations<F: LinearAlgebra>(part: &Subspace<F>, halves: &[Subspace<F>; 2]) -> Matrix<F> {
    let (field, size) = (part.basis().field(), part.basis().cols());
    let mut forms = Matrix::zero(field, 0, size * size);
    for half in halves {
        // The form y -> (v y) . w, for v in the half and w orthogonal to it, but not to the whole part.
        let orthogonal = part.annihilator().complement_in(half.annihilator().basis());
        for v in half.basis().each_row() {
            let column = Matrix::from_row(field, v).transposed();
            for w in orthogonal.basis().each_row() {
                forms.push_row(column.times(&Matrix::from_row(field, w)).entries());
            }
        }
    }
    forms.transposed()
}
