//! The norm that a Cartan involution gives a semisimple algebra, in floating point.
//!
//! Such a norm is its own size of `ad x`, up to a factor, and passing from a norm to the size of `ad x` converges to
//! one. A Chevalley lattice has vectors that are unusually short for it, which block reduction can find. A step costs
//! 1.5 d^4, and uses only operations that every processor rounds alike.

use crate::algebra::Algebra;
use crate::base::{Buffer, monitor};
use crate::field::Rationals;

/// The number of steps is this over d^4, within these bounds.
const BUDGET: usize = 10_000_000;
const LEAST_STEPS: usize = 4;
const MOST_STEPS: usize = 32;

/// The Gram matrix, row after row, for a norm near that in which the basis is orthonormal. `None` if floating point
/// is too coarse.
#[inline(never)]
pub fn balanced(algebra: &Algebra<Rationals>) -> Option<Buffer<f64>> {
    let d = algebra.dimension();
    let mut table = Buffer::filled(d * d * d, 0.0);
    for entry in algebra.entries() {
        table[(entry.j() * d + entry.k()) * d + entry.i()] = entry.value.approximately();
    }
    let mut gram = squares(&table, d);
    for _ in 1..(BUDGET / d.pow(4)).clamp(LEAST_STEPS, MOST_STEPS) {
        gram = squares(&in_orthonormal_basis(&table, &cholesky(&gram, d)?, d), d);
    }
    Some(gram)
}

fn add_scaled(target: &mut [f64], factor: f64, source: &[f64]) {
    monitor::work(source.len());
    for (t, s) in target.iter_mut().zip(source) {
        *t += factor * s;
    }
}

/// The sum of `v^T v` over the rows `v` of length `d`.
#[inline(never)]
fn squares(rows: &[f64], d: usize) -> Buffer<f64> {
    let mut gram = Buffer::filled(d * d, 0.0);
    for row in rows.chunks_exact(d) {
        for i in (0..d).filter(|&i| row[i] != 0.0) {
            add_scaled(&mut gram[i * d..=i * d + i], row[i], &row[..=i]);
        }
    }
    for i in 0..d {
        for j in 0..i {
            gram[j * d + i] = gram[i * d + j];
        }
    }
    gram
}

/// The lower triangular `C` with `C C^T = gram`. Its rows are the basis vectors in terms of orthonormal ones.
#[inline(never)]
fn cholesky(gram: &[f64], d: usize) -> Option<Buffer<f64>> {
    let mut factor = Buffer::filled(d * d, 0.0);
    for i in 0..d {
        monitor::work(i * i);
        for j in 0..=i {
            let known: f64 = (0..j).map(|k| factor[i * d + k] * factor[j * d + k]).sum();
            let rest = gram[i * d + j] - known;
            if !rest.is_finite() || i == j && rest <= 0.0 {
                return None;
            }
            factor[i * d + j] = if i == j { rest.sqrt() } else { rest / factor[j * d + j] };
        }
    }
    Some(factor)
}

/// `C^-1 (ad b_i) C` for all `i`. Entry `(j, k)` of `ad b_i` has the place `(j, k, i)`.
#[inline(never)]
fn in_orthonormal_basis(table: &[f64], factor: &[f64], d: usize) -> Buffer<f64> {
    let mut result = Buffer::filled(d * d * d, 0.0);
    for (j, old) in table.chunks_exact(d * d).enumerate() {
        let (earlier, later) = result.split_at_mut(j * d * d);
        let new = &mut later[..d * d];
        // 1. Row j of the product with C.
        for (k, target) in new.chunks_exact_mut(d).enumerate() {
            for l in k..d {
                add_scaled(target, factor[l * d + k], &old[l * d..(l + 1) * d]);
            }
        }
        // 2. Forward substitution.
        for (l, known) in earlier.chunks_exact(d * d).enumerate() {
            add_scaled(new, -factor[j * d + l], known);
        }
        new.iter_mut().for_each(|x| *x /= factor[j * d + j]);
    }
    result
}
