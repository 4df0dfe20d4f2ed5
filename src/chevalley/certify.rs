//! The certificate that every answer passes.
//!
//! [`on_frame`] checks (CB1)-(CB4) exactly on the frame's table, which is a proof if the input is a Lie algebra.
//! [`on_table`] then compares with the caller's own table at unpredictable vectors. It shares nothing with the
//! solver but the product, so it also guards against a table that is no Lie algebra, and against our own faults.

use super::frame::Frame;
use crate::algebra::{Algebra, Signs};
use crate::base::{Random, Result, ensure, monitor};
use crate::field::Element;
use crate::linalg::{LinearAlgebra, Matrix, RightFactor};
use crate::roots::RootDatum;

/// Each of the two random choices misses a fault with probability below `2^-SURE`, so both together below 2^-40.
const SURE: f64 = 41.5;

/// `vectors` gives each `X_a` as a multiple of a line, and `cartan` each `h_j` in the frame's basis of `H`.
pub fn on_frame<F: LinearAlgebra>(
    frame: &Frame<F>,
    datum: &RootDatum,
    vectors: &[(usize, F::Elem)],
    cartan: &Matrix<F>,
) -> Result<()> {
    let (field, system, n) = (frame.field(), datum.system(), datum.rank());
    let reduced = |rows: fn(&RootDatum, usize) -> &[i64]| {
        Matrix::from_fn(field, system.count(), n, |a, j| field.int(rows(datum, a)[j]))
    };
    let weights = frame.weights.select_rows(vectors.iter().map(|vector| vector.0)).times(&cartan.transposed());
    ensure!(weights == reduced(RootDatum::root), NotRecognised, "its weights do not add up as its root system demands");
    let coroots = reduced(RootDatum::coroot).times(cartan);
    for (a, (line, factor)) in vectors.iter().enumerate() {
        monitor::work(20 * system.constants(a).len() * field.cost());
        let (opposite, opposite_factor) = &vectors[system.negative(a)];
        let coroot = field.scaled(frame.coroots.row(*line), &field.mul(factor, opposite_factor));
        ensure!(
            frame.opposites[*line] == *opposite && coroot == coroots.row(a),
            NotRecognised,
            "no scaling of its root vectors gives the right coroots"
        );
        let mut unmatched = frame.products(*line).len();
        for constant in system.constants(a) {
            let ((other, other_factor), (sum, sum_factor)) = (&vectors[constant.other()], &vectors[constant.sum()]);
            let expected = field.mul(&field.int(constant.value()), sum_factor);
            if !expected.is_zero() {
                let found = frame.product(*line, *other).filter(|product| product.sum == *sum);
                let holds = found
                    .is_some_and(|product| field.mul(&field.mul(factor, other_factor), &product.value) == expected);
                ensure!(holds, NotRecognised, "no scaling of its root vectors gives the right structure constants");
                unmatched = unmatched.wrapping_sub(1);
            }
        }
        ensure!(unmatched == 0, NotRecognised, "two root vectors have a bracket that their root system forbids");
    }
    Ok(())
}

pub fn on_table<F: LinearAlgebra>(algebra: &Algebra<F>, datum: &RootDatum, basis: &Matrix<F>) -> Result<()> {
    let (field, d) = (algebra.field(), algebra.dimension());
    // The kernel of a homomorphism is an ideal. Outside characteristics 2 and 3 the roots differ on H and no coroot
    // vanishes, so an ideal that is not zero meets H, and the rows of H decide whether the map is injective.
    let first = if matches!(field.characteristic(), 2 | 3) { 0 } else { datum.system().count() };
    let holds = is_homomorphism(&Algebra::standard(field, datum, Signs::Paper), algebra, basis)?
        && basis.select_rows(first..d).rank() == d - first;
    ensure!(holds, Internal, "the basis that was found fails its certificate");
    Ok(())
}

/// Whether `x -> x * matrix` is an isomorphism. A wrong map passes with probability below 2^-40.
pub fn is_isomorphism<F: LinearAlgebra>(source: &Algebra<F>, target: &Algebra<F>, matrix: &Matrix<F>) -> Result<bool> {
    Ok(is_homomorphism(source, target, matrix)? && matrix.rank() == source.dimension())
}

/// The defect `D(x, y)` is bilinear and alternating. If it is not zero, the `x` with `D(x, .) = 0` have codimension
/// at least 2, so each `x` is worth twice the bits of a coordinate. The `y` that expose one `x` serve all.
pub fn is_homomorphism<F: LinearAlgebra>(source: &Algebra<F>, target: &Algebra<F>, matrix: &Matrix<F>) -> Result<bool> {
    let (field, d, rng) = (source.field(), source.dimension(), &mut Random::unpredictable()?);
    let count = |bits_each: f64| (SURE / bits_each).ceil() as usize;
    // A basis is as good as any number of random vectors.
    let mut sample =
        |count: usize| if count >= d { Matrix::identity(field, d) } else { Matrix::random(field, count, d, rng) };
    let (xs, ys) = (sample(count(2.0 * field.random_bits())), sample(count(field.random_bits())));
    let map = RightFactor::new(matrix);
    let (x_images, y_images) = (map.after(&xs), map.after(&ys));
    let before = source.brackets_with(&xs, &ys).map(|brackets| map.after(&brackets));
    Ok(before.eq(target.brackets_with(&x_images, &y_images)))
}
