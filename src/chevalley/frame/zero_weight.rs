//! The roots that vanish on `H`: in characteristic 2, the long roots of simply connected `C_n`, for `n >= 1`.
//! This replaces the paper's method \[B2sc\].
//!
//! Modulo `H`, the weight space of zero is a sum of planes, one for each long root and its negative, and the pencil
//! of brackets separates them. Each plane acts as `sl2` on a factor of the short root spaces. In characteristic 2
//! every element of `sl2` squares to a scalar, so adding the right element of `H` makes it nilpotent, and thereby a
//! root vector. Any basis of the plane will do: the choices differ by automorphisms.

use super::pencil::Fault;
use super::{cells, explain};
use crate::algebra::graded::Graded;
use crate::base::{Random, Result, ensure};
use crate::field::leading;
use crate::linalg::{LinearAlgebra, Matrix};

/// Root vectors in the coordinates of the space of weight zero. Rows `2i` and `2i + 1` have opposite roots.
pub fn root_vectors<F: LinearAlgebra>(graded: &Graded<F>, rng: &mut Random) -> Result<Matrix<F>> {
    let (field, basis, zero) = (graded.field(), graded.basis, graded.basis.zero());
    let mut planes = Matrix::zero(field, 0, basis.multiplicity(zero));
    if planes.cols() == 0 {
        return Ok(Matrix::zero(field, 0, basis.rank()));
    }
    for cell in cells(graded, zero, zero, rng)? {
        planes = planes.stacked(&symplectic_basis(&cell.form).times(&cell.left));
    }
    ensure!(
        planes.rows() == planes.cols(),
        NotRecognised,
        "the centraliser of a maximal torus has a nilpotent part that no root accounts for"
    );

    let unlifted = planes.beside(&Matrix::zero(field, planes.rows(), basis.rank()));
    let eigenvalue = |u: usize, i: usize| match graded.action(zero, unlifted.row(i), u) {
        Some((_, action)) => field.square_root(&action.applied_to(action.row(0))[0]),
        None => F::Elem::default(),
    };
    match basis.weights.select_rows(0..zero).solve_right(&Matrix::from_fn(field, zero, planes.rows(), eigenvalue)) {
        Some(corrections) => Ok(planes.beside(&corrections.transposed())),
        None => explain(Fault::Malformed),
    }
}

/// Hyperbolic pairs of an alternating form, which span a complement of its radical.
pub fn symplectic_basis<F: LinearAlgebra>(form: &Matrix<F>) -> Matrix<F> {
    let (field, size) = (form.field(), form.rows());
    let (mut rest, mut pairs) = (Matrix::identity(field, size), Matrix::zero(field, 0, size));
    loop {
        let gram = rest.times(form).times(&rest.transposed());
        let Some(place) = leading(gram.entries()) else { return pairs };
        let chosen = [place / gram.cols(), place % gram.cols()];
        pairs = pairs.stacked(&rest.select_rows(chosen));
        rest = gram.select_cols(&chosen).kernel().basis().times(&rest);
    }
}
