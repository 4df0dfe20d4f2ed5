//! Block reduction after Schnorr and Euchner, on a Gram matrix in floating point.
//!
//! A tour makes each `b_k*` the shortest vector of the projection of `b_k, ..., b_(k + block - 1)`. As in `lll.rs`,
//! rounding can only make the result less reduced.

use super::Matrix;
use super::lll::Basis;
use crate::base::monitor;
use crate::field::{Rational, Rationals};

const TOURS: usize = 8;
/// A vector must be shorter than `b_k*` by this factor in its square.
const GAIN: f64 = 0.99;
/// The nodes that the search in one block may visit.
const NODES: usize = 200_000;

/// A unimodular `U` that makes `U * gram * U^T` small, for a positive definite `n x n` matrix. `None` if floating
/// point is too coarse for it.
pub fn reduce(field: &Rationals, n: usize, gram: &[f64], block: usize) -> Option<Matrix<Rationals>> {
    let mut basis = Basis::orthogonalised(n, |i, j| gram[i * n + j], 0.0)?;
    basis.reduce(1..n)?;
    for _ in 0..TOURS {
        let mut has_changed = false;
        for k in 0..n - 1 {
            let end = n.min(k + block);
            basis.reduce(end - 1..end)?;
            if let Some(coefficients) = shortest(&basis, k, end - k) {
                insert(&mut basis, k, coefficients)?;
                basis.reduce(k.max(1)..end)?;
                has_changed = true;
            }
        }
        if !has_changed {
            break;
        }
    }
    basis.reduce(1..n)?;
    Some(Matrix::from_fn(field, n, n, |i, j| Rational::Small(basis.change[i * n + j])))
}

/// The coefficients of the shortest projected vector in the block from `b_k`, if that is shorter than `b_k*`.
fn shortest(basis: &Basis, k: usize, size: usize) -> Option<Vec<i64>> {
    let mut bound = GAIN * basis.lengths[k];
    let mut best = None;
    // At each level: the coefficient, the real number that would be best there, and the square of the levels above.
    let mut x = vec![0.0; size];
    let mut centre = vec![0.0; size];
    let mut above = vec![0.0; size];
    let mut level = 0;
    x[0] = 1.0;
    for _ in 0..NODES {
        monitor::work(size);
        let offset: f64 = x[level] - centre[level];
        let square = above[level] + offset * offset * basis.lengths[k + level];
        if square < bound && level > 0 {
            level -= 1;
            above[level] = square;
            centre[level] = -(level + 1..size).map(|i| x[i] * basis.mu[(k + i) * basis.n + k + level]).sum::<f64>();
            x[level] = centre[level].round();
            continue;
        }
        if square < bound {
            bound = square;
            best = Some(x.iter().map(|&c| c as i64).collect());
        }
        level += 1;
        if level == size {
            break;
        }
        // The next integer in order of distance from the centre. The last nonzero coefficient is kept positive.
        let nearest = centre[level].round();
        let side = if centre[level] >= nearest { 1.0 } else { -1.0 };
        let step = x[level] - nearest;
        x[level] = match above[level] == 0.0 {
            true => x[level] + 1.0,
            false if step * side > 0.0 => nearest - step,
            false => nearest - step + side,
        };
    }
    best
}

/// Makes a combination of `b_k, b_(k+1), ...` the new `b_k`, by Euclid's algorithm on neighbours. `None` on overflow.
fn insert(basis: &mut Basis, k: usize, mut x: Vec<i64>) -> Option<()> {
    for i in (1..x.len()).rev() {
        while x[i] != 0 {
            let quotient = x[i - 1].checked_div(x[i])?;
            basis.subtract(k + i, k + i - 1, -(quotient as f64))?;
            basis.swap_with_previous(k + i);
            (x[i - 1], x[i]) = (x[i], x[i - 1] % x[i]);
        }
    }
    Some(())
}
