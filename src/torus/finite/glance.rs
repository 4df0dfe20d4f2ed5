//! A guess at whether an algebra is reductive, for the price of a few adjoints. It decides only which method goes first.

use crate::algebra::Algebra;
use crate::base::{Random, monitor};
use crate::field::Finite;
use crate::linalg::{Matrix, Subspace};

/// The most random elements whose adjoints are taken for one span.
const MOST: usize = 12;

/// A reductive algebra has a perfect derived algebra, but for some with roots of two lengths or of type A1 in
/// characteristic 2. That is a complement of the centre if `p` divides the determinant of no root system that would fit.
#[inline(never)]
pub fn looks_reductive<F: Finite>(algebra: &Algebra<F>, rng: &mut Random) -> bool {
    monitor::stage(c"looking at the derived algebra");
    let (field, d) = (algebra.field(), algebra.dimension());
    let whole = Subspace::whole(field, d);
    let Some(derived) = span(algebra, &whole, &|adjoint| adjoint, rng) else { return false };
    if derived.dimension() == d {
        return true;
    }
    if field.characteristic() <= (d + 1).isqrt().max(3) as u64 {
        let second = span(algebra, &derived, &|adjoint| derived.times(&adjoint), rng);
        return derived.dimension() > 0 && second.is_some_and(|second| second.dimension() == derived.dimension());
    }
    // The columns of the adjoints are the equations of the centre.
    let Some(equations) = span(algebra, &whole, &|adjoint| adjoint.transposed(), rng) else { return false };
    let centre = equations.annihilator();
    let is_complement = derived.dimension() + centre.dimension() == d;
    derived.dimension() > 0 && is_complement && derived.reduce(centre.basis().clone()).rank() == centre.dimension()
}

/// The span of some rows for each of a few random elements of a subspace. `None` if it still grows after many.
#[inline(never)]
fn span<F: Finite>(
    algebra: &Algebra<F>,
    elements: &Subspace<F>,
    rows_of: &dyn Fn(Matrix<F>) -> Matrix<F>,
    rng: &mut Random,
) -> Option<Subspace<F>> {
    let field = algebra.field();
    let patience = (4.0 / field.random_bits()).ceil() as usize;
    let mut span = Subspace::zero(field, algebra.dimension());
    let mut idle = 0;
    for _ in 0..MOST / 3 {
        let three = Matrix::random(field, 3, elements.dimension(), rng).times(elements.basis());
        for adjoint in algebra.adjoints(&three) {
            let new = span.reduce(rows_of(adjoint)).row_space();
            idle = if new.dimension() == 0 { idle + 1 } else { 0 };
            span = span.merged(&new);
            if idle == patience || span.dimension() == elements.dimension() {
                return Some(span);
            }
        }
    }
    None
}
