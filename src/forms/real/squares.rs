//! Tells apart two real forms of `sl_N` or `so_N` whose Killing forms have one signature, as su(9,5) and su*(14) do.
//!
//! Over the closure the algebra consists of `N x N` matrices. The numbers `tr(x^2 y^2)` do not depend on that
//! identification, since they follow from traces of adjoints. So they are a rational quadratic form on the span of the
//! squares, and its signature differs for the two. Write `u = tr(x^2 y^2)`. The trace of `(ad x)^2 (ad y)^2` is
//!
//! - `2N u + 2 tr(x^2) tr(y^2) + 4 tr(xy)^2` in `sl_N`, where the Killing form is `2N tr(xy)`;
//! - `(N - 8) u - tr([x, y]^2) + tr(x^2) tr(y^2) + 2 tr(xy)^2` in `so_N`, where it is `(N - 2) tr(xy)`.

use crate::base::{Random, monitor};
use crate::field::{Field, Rationals};
use crate::linalg::Matrix;
use crate::linalg::lattice::quadratic;
use crate::roots::Series;
use crate::torus::rational::summands::Summand;

/// The elements beyond the dimension of the span.
const SPARE: usize = 8;

/// The positive squares less the negative ones, for an absolutely simple algebra of type A, or of type D with `N > 8`.
pub fn signature(summand: &Summand, rng: &mut Random) -> i64 {
    let (field, d, rank) = (summand.algebra.field(), summand.algebra.dimension(), summand.kind().rank);
    let dimension = if summand.kind().series == Series::A { (rank + 1).pow(2) } else { rank * (2 * rank + 1) };
    loop {
        let elements = Matrix::from_fn(field, dimension + SPARE, d, |_, _| field.int(rng.below(3) as i64 - 1));
        let (positive, negative) = quadratic::signature(&gram(summand, &elements));
        if positive + negative == dimension {
            return positive as i64 - negative as i64;
        }
    }
}

/// A positive multiple of `tr(x^2 y^2)` for all pairs of rows.
#[inline(never)]
fn gram(summand: &Summand, elements: &Matrix<Rationals>) -> Matrix<Rationals> {
    monitor::stage(c"telling two real forms apart");
    let Summand { algebra, killing_form, .. } = summand;
    let (field, d, count) = (algebra.field(), algebra.dimension(), elements.rows());
    let products = elements.times(killing_form).times(&elements.transposed());
    let mut squares = Matrix::zero(field, 0, d * d);
    let mut transposes = Matrix::zero(field, 0, d * d);
    let mut of_brackets = Matrix::zero(field, count, count);
    for (i, adjoint) in algebra.adjoints(elements).enumerate() {
        let square = adjoint.times(&adjoint);
        squares.push_row(square.entries());
        transposes.push_row(square.transposed().entries());
        let brackets = elements.times(&adjoint);
        let duals = brackets.times(killing_form);
        for j in 0..count {
            of_brackets[(i, j)] = field.dot(brackets.row(j), duals.row(j));
        }
    }
    let traces = squares.times(&transposes.transposed());

    // The formula, solved for u and cleared of its denominator.
    let rank = summand.kind().rank as i64;
    let (of_trace, of_bracket) = match summand.kind().series {
        Series::A => (2 * (rank + 1).pow(2), 0),
        _ => ((2 * rank - 2).pow(2), 2 * rank - 2),
    };
    Matrix::from_fn(field, count, count, |i, j| {
        let terms = [
            (of_trace, traces[(i, j)].clone()),
            (of_bracket, of_brackets[(i, j)].clone()),
            (-1, products[(i, i)].times(&products[(j, j)])),
            (-2, products[(i, j)].times(&products[(i, j)])),
        ];
        terms.iter().fold(field.int(0), |sum, (factor, term)| sum.plus(&term.times(&field.int(*factor))))
    })
}
