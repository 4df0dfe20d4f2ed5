//! FindRootSpaces and FindFrame at once, in characteristic 0, from two adjoints.
//!
//! A random element `h` of a split Cartan subalgebra has a different value on each root, and `H` as its centraliser.
//! So its eigenvectors are the frame, and its eigenvalues alone grade the table: if `x` is the sum of the
//! eigenvectors, each entry of `ad x` in the eigenbasis comes from one summand. The rows of `H` hold the weights.
//!
//! Given the Jacobi identity, a frame from here is exact. Any other outcome is left to the general stages, which
//! name its cause.

use rustc_hash::FxHashMap;

use super::Frame;
use crate::algebra::Algebra;
use crate::base::{Random, monitor};
use crate::field::Element;
use crate::linalg::Matrix;
use crate::linalg::lifting::{Eigenlines, Lifts};

/// The elements that are tried. One rarely has the same value on two roots.
const TRIES: usize = 2;

/// `cartan` is a basis of `H`.
#[inline(never)]
pub fn frame<F: Lifts>(algebra: &Algebra<F>, cartan: &Matrix<F>, rng: &mut Random) -> Option<Frame<F>> {
    let (field, d) = (algebra.field(), algebra.dimension());
    // Larger coefficients would cost a second limb in the products.
    let bound = (2 * d * d).clamp(1 << 10, 1 << 22) as i64;
    for _ in 0..TRIES {
        let mixing: Vec<_> = cartan.each_row().map(|_| field.int(rng.below(2 * bound as u64) as i64 - bound)).collect();
        let adjoint = algebra.adjoint(&cartan.applied_to(&mixing));
        // The general stages need no elimination then, and keep a sparse table sparse.
        if adjoint.is_diagonal() {
            return None;
        }
        if let Some(lines) = F::eigenlines(&adjoint, cartan, rng) {
            drop(adjoint);
            return on_lines(algebra, lines, cartan);
        }
    }
    None
}

/// The frame on the eigenlines of an element whose centraliser is `H`.
pub(super) fn on_lines<F: Lifts>(algebra: &Algebra<F>, lines: Eigenlines<F>, cartan: &Matrix<F>) -> Option<Frame<F>> {
    monitor::stage(c"grading the table");
    let frame = tabulate(algebra, lines, cartan)?;
    frame.has_abelian_cartan(algebra).then_some(frame)
}

#[inline(never)]
fn tabulate<F: Lifts>(algebra: &Algebra<F>, lines: Eigenlines<F>, cartan: &Matrix<F>) -> Option<Frame<F>> {
    let field = algebra.field();
    let Eigenlines { values, vectors } = lines;
    let (count, d) = (vectors.rows(), vectors.cols());
    let sum = vectors.applied_to(&vec![field.one(); count]);
    let vectors = vectors.stacked(cartan);
    let images = vectors.times(&algebra.adjoint(&sum));
    let brackets = F::coordinates(&vectors, &images)?;
    let weights = brackets.select_rows(count..d).col_range(0..count).transposed();

    let index: FxHashMap<&F::Elem, usize> = values.iter().zip(0..).collect();
    let mut frame = Frame::without_brackets(vectors, weights);
    for (b, (row, value)) in brackets.each_row().zip(&values).enumerate() {
        monitor::work(4 * d);
        for (sum, entry) in row[..count].iter().enumerate().filter(|(_, entry)| !entry.is_zero()) {
            let a = *index.get(&field.sub(&values[sum], value))?;
            if a < b {
                frame.enter(a, b, sum, std::slice::from_ref(entry)).ok()?;
            }
        }
        let opposite = *index.get(&field.neg(value))?;
        if opposite < b {
            frame.enter(opposite, b, count, &row[count..]).ok()?;
        }
    }
    frame.sort_products();
    (0..count).all(|a| frame.opposites[a] != a).then_some(frame)
}
