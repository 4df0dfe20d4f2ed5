//! The roots that vanish on `H`: in characteristic 2, the long roots of simply connected `C_n`, for `n >= 1`.
//! This replaces the paper's method \[B2sc\].
//!
//! Modulo `H`, the weight space of zero is a sum of planes, one for each long root and its negative, and the pencil
//! of brackets separates them. Each plane acts as `sl2` on a factor of the short root spaces. In characteristic 2
//! every element of `sl2` squares to a scalar, so adding the right element of `H` makes it nilpotent, and thereby a
//! root vector. Any basis of the plane will do: the choices differ by automorphisms.

use super::cells;
use crate::algebra::graded::Graded;
use crate::base::Random;
use crate::chevalley::{Anomaly, Finding};
use crate::field::leading;
use crate::linalg::{LinearAlgebra, Matrix};

/// Root vectors in the coordinates of the space of weight zero. Rows `2i` and `2i + 1` have opposite roots.
#[inline(never)]
pub fn root_vectors<F: LinearAlgebra>(graded: &Graded<F>, rng: &mut Random) -> Result<Matrix<F>, Finding> {
    let (field, basis) = (graded.field(), graded.basis);
    let zero = basis.zero();
    let count = basis.multiplicity(zero);
    if count == 0 {
        return Ok(Matrix::zero(field, 0, basis.rank()));
    }

    // 1. The planes, modulo H.
    let mut planes = Matrix::zero(field, 0, count);
    for cell in cells(graded, zero, zero, rng)? {
        planes = planes.stacked(&symplectic_basis(&cell.form).times(&cell.left));
    }
    if planes.rows() != count {
        return Err(Anomaly::StrangeCentraliser.into());
    }

    // 2. The one eigenvalue of vector i on space u is the square root of the scalar by which its square acts.
    let unlifted = planes.beside(&Matrix::zero(field, count, basis.rank()));
    let eigenvalue = |u: usize, i: usize| match graded.action(zero, unlifted.row(i), u) {
        Some((_, action)) => field.square_root(&action.applied_to(action.row(0))[0]),
        None => F::Elem::default(),
    };
    let eigenvalues = Matrix::from_fn(field, zero, count, eigenvalue);

    // 3. Add to each vector an element of H with the same eigenvalues.
    let corrections = basis.weights.select_rows(0..zero).solve_right(&eigenvalues).ok_or(Anomaly::NoRootLines)?;
    Ok(planes.beside(&corrections.transposed()))
}

/// Hyperbolic pairs of an alternating form, which span a complement of its radical.
#[inline(never)]
pub fn symplectic_basis<F: LinearAlgebra>(form: &Matrix<F>) -> Matrix<F> {
    let (field, size) = (form.field(), form.rows());
    let mut pairs = Matrix::zero(field, 0, size);
    let mut orthogonal = Matrix::identity(field, size);
    loop {
        let gram = orthogonal.times(form).times(&orthogonal.transposed());
        let Some(place) = leading(gram.entries()) else { return pairs };
        let chosen = [place / gram.cols(), place % gram.cols()];
        pairs = pairs.stacked(&orthogonal.select_rows(chosen));
        orthogonal = gram.select_cols(&chosen).kernel().basis().times(&orthogonal);
    }
}
