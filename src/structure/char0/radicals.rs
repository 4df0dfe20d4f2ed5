//! The radical and the nilradical in characteristic 0, from traces.

use crate::algebra::Algebra;
use crate::base::{Random, Result, monitor};
use crate::field::source;
use crate::linalg::lifting::Lifts;
use crate::linalg::{Matrix, Subspace};
use crate::structure::interface::Structure;
use crate::structure::subalgebra::{bracket, centre, derived_algebra, kernel_on_blocks, whole};

/// The adjoints that are kept at a time.
const BATCH: usize = 16;

/// By Cartan's criterion it is orthogonal to the derived algebra, for the Killing form and for the trace form of any
/// module that is faithful modulo the centre. The second needs no table.
pub fn radical<F: Lifts + Structure>(algebra: &Algebra<F>, rng: &mut Random) -> Result<Subspace<F>> {
    monitor::stage(c"finding the radical");
    let derived = derived_algebra(algebra, &whole(algebra), rng).into_basis().tidied();
    if let Some(centre) = centre_if_reductive(algebra, derived.rows()) {
        return Ok(centre);
    }
    let form = algebra.trace_form()?;
    Ok(form.times(&derived.transposed()).kernel().basis().row_space())
}

/// The kernel of the Killing form holds the centre, and is no larger than at a place. If the two are equal, the
/// quotient by the centre is semisimple. That spares the d^4 products of long numbers that a dense table takes.
fn centre_if_reductive<F: Lifts + Structure>(algebra: &Algebra<F>, derived: usize) -> Option<Subspace<F>> {
    if algebra.is_sparse() || algebra.as_matrices().is_some() {
        return None;
    }
    let centre = centre(algebra, &whole(algebra));
    if centre.dimension() + derived != algebra.dimension() {
        return None;
    }
    let form = algebra.at(&source::first_try(algebra.field())?)?.killing_form().ok()?;
    (form.rank() == derived).then(|| centre.basis().row_space())
}

/// Entry `(i, j)` is the trace of the product of two square matrices, which are row `i` and row `j` of these.
pub fn traces_of_products<F: Lifts>(left: &Matrix<F>, right: &Matrix<F>, size: usize) -> Matrix<F> {
    let mirrored = (0..size * size).map(|place| place % size * size + place / size);
    left.times(&right.transposed().select_rows(mirrored))
}

/// The Killing form on some elements.
#[inline(never)]
fn killing_form_on<F: Lifts>(algebra: &Algebra<F>, rows: &Matrix<F>) -> Result<Matrix<F>> {
    if algebra.is_sparse() {
        return Ok(rows.times(&algebra.killing_form()?).times(&rows.transposed()));
    }
    let (field, d, count) = (algebra.field(), algebra.dimension(), rows.rows());
    let adjoints_from = |first: usize| {
        let batch = rows.select_rows(first..count.min(first + BATCH));
        algebra.adjoints(&batch).fold(Matrix::zero(field, 0, d * d), |all, ad| all.stacked(&ad.reshaped(1, d * d)))
    };
    let mut form = Matrix::zero(field, 0, count);
    for left in (0..count).step_by(BATCH).map(adjoints_from) {
        let parts = (0..count).step_by(BATCH).map(|first| traces_of_products(&left, &adjoints_from(first), d));
        form = form.stacked(&parts.fold(Matrix::zero(field, left.rows(), 0), |all, part| all.beside(&part)));
    }
    Ok(form)
}

/// A place shows most matrices not to be nilpotent, before their powers have long entries.
fn are_nilpotent<F: Lifts>(algebra: &Algebra<F>, rows: &Matrix<F>) -> bool {
    let place = source::first_try(algebra.field());
    algebra.adjoints(rows).all(|adjoint| {
        let reduced = place.as_ref().and_then(|place| adjoint.at(place));
        reduced.is_none_or(|reduced| reduced.is_nilpotent()) && adjoint.is_nilpotent()
    })
}

/// By Lie's theorem the radical is triangular over the closure, and the nilradical is where all its weights vanish.
#[inline(never)]
pub fn nilradical<F: Lifts + Structure>(
    algebra: &Algebra<F>,
    radical: &Subspace<F>,
    rng: &mut Random,
) -> Result<Subspace<F>> {
    monitor::stage(c"finding the nilradical");
    // 1. They vanish on [L, R] and on what kills a series of ideals, which are often most of R.
    let moved = bracket(algebra, &whole(algebra), radical, rng).into_basis();
    let known = moved.stacked(kernel_on_blocks(algebra, &algebra.ideal_blocks()).basis()).row_space();
    let mut candidates = known.complement_in(radical.basis()).into_basis().tidied();

    // 2. The Killing form is the sum of their squares. If they are real, its kernel is where they vanish.
    if !are_nilpotent(algebra, &candidates) {
        candidates = killing_form_on(algebra, &candidates)?.kernel().times(&candidates).tidied();
        while !are_nilpotent(algebra, &candidates) {
            candidates = cut_by_powers(algebra, &candidates, rng);
        }
    }
    Ok(known.into_basis().stacked(&candidates).row_space())
}

/// Each `tr(ad x (ad y)^k)` is a combination of the weights of `x`. For a `y` that tells the weights apart, enough of
/// these span them all. This gives the combinations of the candidates on which some of them vanish.
#[inline(never)]
fn cut_by_powers<F: Lifts>(algebra: &Algebra<F>, candidates: &Matrix<F>, rng: &mut Random) -> Matrix<F> {
    let (field, d, count) = (algebra.field(), algebra.dimension(), candidates.rows());
    let y = algebra.adjoint(Matrix::random(field, 1, count, rng).times(candidates).entries());
    let mut kernel = Subspace::whole(field, count);
    let mut power = Matrix::identity(field, d);
    // One power can fail to be new, as the odd ones do for a rotation. At most d of them are independent.
    let mut idle = 0;
    for _ in 0..d {
        power = power.times(&y);
        let transposed = power.transposed();
        let traces = algebra.adjoints(candidates).map(|adjoint| [field.dot(adjoint.entries(), transposed.entries())]);
        let values = kernel.times(&Matrix::from_rows(field, 1, traces));
        if !values.is_zero() {
            kernel = kernel.with_coordinates(&values.kernel());
            idle = 0;
        } else if kernel.dimension() < count {
            idle += 1;
        }
        if idle == 2 || kernel.dimension() == 0 {
            break;
        }
    }
    kernel.times(candidates).tidied()
}
