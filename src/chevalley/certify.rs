//! The certificate that every answer passes.
//!
//! [`on_frame`] checks (CB1)-(CB4) exactly on the frame's table, which is a proof if the input is a Lie algebra.
//! [`on_table`] then compares with the caller's own table at unpredictable vectors. It shares nothing with the
//! solver but the product, so it also guards against a table that is no Lie algebra, and against our own faults.

use super::Anomaly;
use super::frame::{Frame, Multiple};
use crate::algebra::{Algebra, Signs};
use crate::base::{Random, monitor};
use crate::field::Element;
use crate::linalg::{LinearAlgebra, Matrix, RightFactor};
use crate::roots::RootDatum;

/// A fault is missed with probability below `2^-SURE`.
const SURE: f64 = 40.1;

/// `vectors` gives each `X_a`, and `cartan` each `h_j` in the frame's basis of `H`.
#[inline(never)]
pub fn on_frame<F: LinearAlgebra>(
    frame: &Frame<F>,
    datum: &RootDatum,
    vectors: &[Multiple<F::Elem>],
    cartan: &Matrix<F>,
) -> Result<(), Anomaly> {
    let (field, system) = (frame.field(), datum.system());
    let reduced = |rows: fn(&RootDatum, usize) -> &[i64]| {
        Matrix::from_fn(field, system.count(), datum.rank(), |a, j| field.int(rows(datum, a)[j]))
    };

    // (CB2).
    let weights = frame.weights.select_rows(vectors.iter().map(|vector| vector.line));
    if weights.times(&cartan.transposed()) != reduced(RootDatum::root) {
        return Err(Anomaly::WrongWeights);
    }

    let coroots = reduced(RootDatum::coroot).times(cartan);
    for (a, x) in vectors.iter().enumerate() {
        monitor::work(20 * system.constants(a).len() * field.cost());

        // (CB3).
        let opposite = &vectors[system.negative(a)];
        let coroot = field.scaled(frame.coroots.row(x.line), &field.mul(&x.factor, &opposite.factor));
        if frame.opposites[x.line] != opposite.line || coroot != coroots.row(a) {
            return Err(Anomaly::WrongCoroots);
        }

        // (CB4), first for the brackets that are not zero. Their number then shows that the frame has no others.
        let mut matched = 0;
        for constant in system.constants(a) {
            let (y, sum) = (&vectors[constant.other()], &vectors[constant.sum()]);
            let expected = field.mul(&field.int(constant.value()), &sum.factor);
            if expected.is_zero() {
                continue;
            }
            let product = frame.product(x.line, y.line).filter(|product| product.sum == sum.line);
            let found = product.map(|product| field.mul(&field.mul(&x.factor, &y.factor), &product.value));
            if found != Some(expected) {
                return Err(Anomaly::WrongConstants);
            }
            matched += 1;
        }
        if matched != frame.products(x.line).len() {
            return Err(Anomaly::ForbiddenBracket);
        }
    }
    Ok(())
}

/// Whether the rows give a homomorphism from the algebra of the datum onto this one.
pub fn on_table<F: LinearAlgebra>(algebra: &Algebra<F>, datum: &RootDatum, basis: &Matrix<F>) -> bool {
    let (field, d) = (algebra.field(), algebra.dimension());
    // The kernel of a homomorphism is an ideal. Outside characteristics 2 and 3 the roots differ on H and no coroot
    // vanishes, so an ideal that is not zero meets H, and the rows of H decide whether the map is injective.
    let is_decided_on_cartan = basis.rows() == d && !matches!(field.characteristic(), 2 | 3);
    let first = if is_decided_on_cartan { datum.system().count() } else { 0 };
    let standard = Algebra::standard(field, datum, Signs::Paper);
    is_homomorphism(&standard, algebra, basis) && basis.select_rows(first..basis.rows()).rank() == d - first
}

/// Whether `x -> x * matrix` is an isomorphism. A wrong map passes with probability below 2^-40.
pub fn is_isomorphism<F: LinearAlgebra>(source: &Algebra<F>, target: &Algebra<F>, matrix: &Matrix<F>) -> bool {
    is_homomorphism(source, target, matrix) && matrix.rank() == source.dimension()
}

/// The defect `D(x, y)` is bilinear and alternating. If it is not zero, the `x` with `D(x, .) = 0` have codimension
/// at least 2, and for any other `x` the `y` have codimension at least 1. So with coordinates from a set of size `s`,
/// an `x` with `k` partners `y` of its own misses the fault with probability at most `1/s^2 + 1/s^k`.
#[inline(never)]
pub fn is_homomorphism<F: LinearAlgebra>(source: &Algebra<F>, target: &Algebra<F>, matrix: &Matrix<F>) -> bool {
    let (field, d) = (source.field(), source.dimension());
    let rng = &mut Random::unpredictable().unwrap_or_else(|error| monitor::stop(error.status, error.message));
    // An x costs a pass over the table, and a y very little. These partners leave 1/s^k below 1/64 of 1/s^2.
    let bits = field.random_bits();
    let partners = 2 + (6.0 / bits).ceil() as usize;
    let missed = (-2.0 * bits).exp2() + (-(partners as f64) * bits).exp2();
    let count = (SURE / -missed.log2()).ceil() as usize;
    let xs = Matrix::random(field, count, d, rng);
    let ys = Matrix::random(field, count * partners, d, rng);
    let map = RightFactor::new(matrix);
    let images_of_brackets = map.after(&source.brackets_in_groups(&xs, &ys));
    images_of_brackets == target.brackets_in_groups(&map.after(&xs), &map.after(&ys))
}
