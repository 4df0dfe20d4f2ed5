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

/// Each of the two random choices misses a fault with probability below `2^-SURE`, so both together below 2^-40.
const SURE: f64 = 41.5;

/// `vectors` gives each `X_a`, and `cartan` each `h_j` in the frame's basis of `H`.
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

pub fn on_table<F: LinearAlgebra>(algebra: &Algebra<F>, datum: &RootDatum, basis: &Matrix<F>) -> bool {
    let (field, d) = (algebra.field(), algebra.dimension());
    // The kernel of a homomorphism is an ideal. Outside characteristics 2 and 3 the roots differ on H and no coroot
    // vanishes, so an ideal that is not zero meets H, and the rows of H decide whether the map is injective.
    let first = if matches!(field.characteristic(), 2 | 3) { 0 } else { datum.system().count() };
    let standard = Algebra::standard(field, datum, Signs::Paper);
    is_homomorphism(&standard, algebra, basis) && basis.select_rows(first..d).rank() == d - first
}

/// Whether `x -> x * matrix` is an isomorphism. A wrong map passes with probability below 2^-40.
pub fn is_isomorphism<F: LinearAlgebra>(source: &Algebra<F>, target: &Algebra<F>, matrix: &Matrix<F>) -> bool {
    is_homomorphism(source, target, matrix) && matrix.rank() == source.dimension()
}

/// The defect `D(x, y)` is bilinear and alternating. If it is not zero, the `x` with `D(x, .) = 0` have codimension
/// at least 2, so each `x` is worth twice the bits of a coordinate. The `y` that expose one `x` serve all.
pub fn is_homomorphism<F: LinearAlgebra>(source: &Algebra<F>, target: &Algebra<F>, matrix: &Matrix<F>) -> bool {
    let (field, d) = (source.field(), source.dimension());
    let mut rng = Random::unpredictable().unwrap_or_else(|error| monitor::stop(error.status, error.message));
    let mut sample = |bits_each: f64| {
        let count = (SURE / bits_each).ceil() as usize;
        // A basis is as good as any number of random vectors.
        if count >= d { Matrix::identity(field, d) } else { Matrix::random(field, count, d, &mut rng) }
    };
    let xs = sample(2.0 * field.random_bits());
    let ys = sample(field.random_bits());
    let map = RightFactor::new(matrix);
    let (x_images, y_images) = (map.after(&xs), map.after(&ys));
    let images_of_brackets = source.brackets_with(&xs, &ys).map(|brackets| map.after(&brackets));
    images_of_brackets.eq(target.brackets_with(&x_images, &y_images))
}
