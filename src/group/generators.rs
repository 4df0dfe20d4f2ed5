//! An automorphism from its values on generators, where the characteristic is 0 or above 3.
//!
//! No structure constant vanishes there. So the simple root vectors and the lowest one of each component generate all root
//! vectors and coroots, and a few vectors of `H` complete those. Over Q a letter costs a greatest common divisor for each
//! entry that it changes, so a long word is applied to the generators alone. The brackets then cost one matrix product.

use super::bruhat::Piece;
use crate::algebra::{Algebra, Signs};
use crate::chevalley::elements::{Letter, RootElements};
use crate::field::{Field, leading};
use crate::linalg::{LinearAlgebra, Matrix, RightFactor};
use crate::roots::RootDatum;

/// The simple coroots, in the basis of `H`.
pub fn coroots<F: Field>(field: &F, datum: &RootDatum) -> Matrix<F> {
    Matrix::from_fn(field, datum.system().rank(), datum.rank(), |i, j| field.int(datum.coroot(i)[j]))
}

/// The places of vectors of the Chevalley basis that generate the algebra, in order. In characteristics 2 and 3 that is all.
pub fn places<F: LinearAlgebra>(field: &F, datum: &RootDatum) -> Vec<usize> {
    if matches!(field.characteristic(), 2 | 3) {
        return (0..datum.dimension()).collect();
    }
    let system = datum.system();
    let mut places: Vec<usize> = (0..system.rank()).collect();
    places.extend(Piece::components(datum).iter().map(|piece| system.negative(piece.top())));
    places.extend(coroots(field, datum).row_space().free_columns().iter().map(|j| system.count() + j));
    places.sort_unstable();
    places
}

/// The images of the generators at [`places`] under some letters and then a monomial matrix. In a normal form that
/// matrix cancels long denominators, so it comes before any bracket.
///
/// In characteristic 0 two vectors can stand for all `l` simple ones: their sum `e`, and an `h` with `[h, X_i] = i X_i`. The
/// image of `(ad h)^k e` is the sum of those of the `i^k X_i`, and a Vandermonde matrix separates them.
#[inline(never)]
pub fn images<F: LinearAlgebra>(
    elements: &RootElements<F>,
    letters: &[Letter<F::Elem>],
    monomial: &Matrix<F>,
) -> Matrix<F> {
    let (field, datum, system) = (elements.field, elements.datum, elements.datum.system());
    let (l, count, d) = (system.rank(), system.count(), datum.dimension());
    let moved = |rows: Matrix<F>| {
        let mut columns = rows.transposed();
        elements.apply(letters, &mut columns);
        columns.transposed().times(monomial)
    };
    let units = Matrix::unit_rows(field, d, places(field, datum).into_iter());
    if !is_long(field, datum, letters) || l <= 2 * system.components().len() {
        return moved(units);
    }

    // 1. With the paper's signs, [h, X_a] = -a(h) X_a.
    let values = Matrix::from_fn(field, l, 1, |i, _| field.int(-(i as i64)));
    let roots = Matrix::from_fn(field, l, d - count, |i, j| field.int(datum.root(i)[j]));
    let h = Matrix::zero(field, 1, count)
        .beside(&roots.solve_right(&values).expect("simple roots are independent").transposed());
    let e = Matrix::from_fn(field, 1, d, |_, j| field.int(i64::from(j < l)));
    let found = moved(h.stacked(&e).stacked(&units.select_rows(l..units.rows())));

    // 2. Row k of both matrices belongs to the power k.
    let h = Scaled::of(found.select_rows([0]));
    let adjoint = RightFactor::owning(Algebra::standard(field, datum, Signs::Paper).adjoint(h.rows.entries()));
    let mut sums = found.select_rows([1]);
    let mut powers = Matrix::from_fn(field, 1, l, |_, _| field.one());
    for k in 0..l - 1 {
        let next_sum = adjoint.after(&sums.select_rows([k])).scaled(&h.factors[0]);
        let next_powers = Matrix::from_fn(field, 1, l, |_, i| field.mul(&powers[(k, i)], &field.int(i as i64)));
        (sums, powers) = (sums.stacked(&next_sum), powers.stacked(&next_powers));
    }
    let simple = powers.inverse().expect("the eigenvalues differ").times(&sums);
    simple.stacked(&found.select_rows(2..found.rows()))
}

/// Whether the letters cost more than the brackets that can replace most of their work.
pub fn is_long<F: Field>(field: &F, datum: &RootDatum, letters: &[Letter<F::Elem>]) -> bool {
    field.characteristic() == 0 && 2 * letters.len() > datum.dimension()
}

/// The automorphism of the standard algebra with these images of the generators at [`places`].
#[inline(never)]
pub fn completed<F: LinearAlgebra>(datum: &RootDatum, images: &Matrix<F>) -> Matrix<F> {
    let (field, system) = (images.field(), datum.system());
    let (l, count, d) = (system.rank(), system.count(), datum.dimension());
    let standard = Algebra::standard(field, datum, Signs::Paper);
    let places = places(field, datum);
    let mut map = Matrix::zero(field, d, d);
    let mut is_known = vec![false; d];
    for (&place, image) in places.iter().zip(images.each_row()) {
        map.row_mut(place).clone_from_slice(image);
        is_known[place] = true;
    }

    // 1. The root vectors. Each round forms one adjoint, that of the known vector which gives the most new ones.
    loop {
        let steps_of =
            |a: usize| system.constants(a).iter().filter(|step| is_known[step.other()] && !is_known[step.sum()]);
        let best = (0..count).filter(|&a| is_known[a]).max_by_key(|&a| steps_of(a).count());
        let Some(a) = best.filter(|&a| steps_of(a).next().is_some()) else { break };
        let steps: Vec<_> = steps_of(a).collect();
        let partners = map.select_rows(steps.iter().map(|step| step.other()));
        let divisors = steps.iter().map(|step| field.int(step.value()));
        let sums = divided_brackets(&standard, map.row(a), partners, divisors);
        for (step, sum) in steps.iter().zip(sums.each_row()) {
            map.row_mut(step.sum()).clone_from_slice(sum);
            is_known[step.sum()] = true;
        }
    }

    // 2. The coroot of a is [X_-a, X_a]. With the generators in H, the simple ones span H.
    let in_cartan: Vec<usize> = places.into_iter().filter(|&place| place >= count).collect();
    let spanning =
        coroots(field, datum).stacked(&Matrix::unit_rows(field, datum.rank(), in_cartan.iter().map(|i| i - count)));
    let mut spanning_images = Matrix::zero(field, 0, d);
    for a in 0..l {
        let coroot = divided_brackets(&standard, map.row(system.negative(a)), map.select_rows([a]), [field.one()]);
        spanning_images = spanning_images.stacked(&coroot);
    }
    spanning_images = spanning_images.stacked(&map.select_rows(in_cartan));
    let combinations = spanning.solve_left(&Matrix::identity(field, datum.rank())).expect("they span H");
    map.entries_mut()[count * d..].clone_from_slice(combinations.times(&spanning_images).entries());
    map
}

/// The brackets of a nonzero `x` with some nonzero rows, each divided by its own number. Fractions appear only at the end.
#[inline(never)]
fn divided_brackets<F: LinearAlgebra>(
    algebra: &Algebra<F>,
    x: &[F::Elem],
    rows: Matrix<F>,
    divisors: impl IntoIterator<Item = F::Elem>,
) -> Matrix<F> {
    let field = algebra.field();
    let left = Scaled::of(Matrix::from_row(field, x));
    let right = Scaled::of(rows);
    let mut brackets = algebra.brackets_in_groups(&left.rows, &right.rows);
    for (i, divisor) in divisors.into_iter().enumerate() {
        let factor = field.div(&field.mul(&left.factors[0], &right.factors[i]), &divisor);
        if factor != field.one() {
            field.scale(brackets.row_mut(i), &factor);
        }
    }
    brackets
}

/// Nonzero vectors, each as a factor times a row with no fractions.
struct Scaled<F: Field> {
    rows: Matrix<F>,
    factors: Vec<F::Elem>,
}

impl<F: Field> Scaled<F> {
    fn of(vectors: Matrix<F>) -> Self {
        let rows = vectors.clone().tidied();
        let factor = |(vector, row): (&[F::Elem], &[F::Elem])| {
            let pivot = leading(row).expect("the vector is not zero");
            rows.field().div(&vector[pivot], &row[pivot])
        };
        Self { factors: vectors.each_row().zip(rows.each_row()).map(factor).collect(), rows }
    }
}
