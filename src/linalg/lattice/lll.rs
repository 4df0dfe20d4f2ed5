//! The lattice reduction of Lenstra, Lenstra and Lovász, on a Gram matrix in floating point.
//!
//! A pass in floating point gains up to 20 bits, and passes are repeated on the exact Gram matrix. Rounding can only
//! make the result less reduced: the change of basis is a product of integer row operations.

use std::ops::Range;

use crate::base::{Buffer, monitor};
use crate::field::rational::common_denominator;
use crate::field::{Element, Rational, Rationals};
use crate::linalg::Matrix;

const DELTA: f64 = 0.99;
/// Added to the diagonal, relative to its largest entry, to keep the matrix definite in spite of rounding.
const RIDGE: f64 = 1e-12;
/// A vector whose square has this many bits fewer than the largest may be hidden by the ridge.
const HIDDEN_BITS: usize = 24;
/// The leading bits of a long Gram matrix that serve for several passes.
const LEADING_BITS: usize = 256;

/// A unimodular `U` that makes `U * gram * U^T` small, for a positive semidefinite matrix.
#[inline(never)]
pub fn reduce(gram: &Matrix<Rationals>) -> Matrix<Rationals> {
    let (field, n) = (gram.field(), gram.rows());
    let denominator = common_denominator(gram.entries().iter());
    let mut gram = gram.mapped(field, |x| x.cleared_by(&denominator));
    let Pass { change: mut total, mut is_final } = passes(gram.clone());
    if is_final {
        return total;
    }
    gram = transformed(&gram, &total);

    // The long vectors have stopped shrinking. Those that they hid are reduced alone, and then subtracted from them.
    let mut visible: Vec<usize> = (0..n).collect();
    while !is_final {
        let top = visible.iter().map(|&i| gram[(i, i)].bits()).max().unwrap_or(0);
        visible.retain(|&i| !gram[(i, i)].is_zero() && gram[(i, i)].bits() + HIDDEN_BITS < top);
        if visible.is_empty() {
            break;
        }
        let products = gram.select_cols(&visible);
        let inner = passes(products.select_rows(visible.iter().copied()));
        let products = products.times(&inner.change.transposed());
        let inner_gram = inner.change.times(&products.select_rows(visible.iter().copied()));
        let Some(projections) = inner_gram.solve_left(&products) else { break };
        let mut multiples = projections.mapped(field, |x| rounded(x).negated()).times(&inner.change);
        let mut change = Matrix::identity(field, n);
        for (place, &i) in visible.iter().enumerate() {
            multiples.row_mut(i).clone_from_slice(inner.change.row(place));
        }
        for (place, &i) in visible.iter().enumerate() {
            (0..n).for_each(|j| change[(j, i)] = multiples[(j, place)].clone());
        }
        gram = transformed(&gram, &change);
        total = change.times(&total);
        is_final = inner.is_final;
    }
    total
}

fn rounded(x: &Rational) -> Rational {
    x.big().round().into()
}

fn transformed(gram: &Matrix<Rationals>, change: &Matrix<Rationals>) -> Matrix<Rationals> {
    change.times(gram).times(&change.transposed())
}

/// Passes on an integer matrix, until its longest vectors stop shrinking.
#[inline(never)]
fn passes(mut gram: Matrix<Rationals>) -> Pass {
    let (field, n) = (gram.field().clone(), gram.rows());
    let mut total = Matrix::identity(&field, n);
    let mut passes_left = diagonal_bits(&gram) / 8 + 1;
    loop {
        // As in Lehmer's gcd, the leading bits are used until the change has magnified their error too much.
        let dropped = diagonal_bits(&gram).saturating_sub(LEADING_BITS);
        let mut leading = gram.mapped(&field, |x| (&*x.numerator() >> dropped).into());
        let mut recent = Matrix::identity(&field, n);
        loop {
            let Some(Pass { change, is_final }) = pass(&leading, diagonal_bits(&leading).saturating_sub(62)) else {
                return Pass { change: recent.times(&total), is_final: false };
            };
            recent = change.times(&recent);
            passes_left -= 1;
            let only_permutes = change.is_as_sparse_as(n);
            if is_final || only_permutes || passes_left == 0 {
                let has_lost_vectors = dropped > 0 && (0..n).any(|i| leading[(i, i)].is_zero());
                return Pass { change: recent.times(&total), is_final: is_final && !has_lost_vectors };
            }
            leading = transformed(&leading, &change);
            let error_bits = 2 * recent.entries().iter().map(Rational::bits).max().unwrap_or(0);
            if dropped > 0 && diagonal_bits(&leading) < error_bits + 64 {
                break;
            }
        }
        gram = transformed(&gram, &recent);
        total = recent.times(&total);
    }
}

/// The bits of the largest entry on the diagonal.
fn diagonal_bits(gram: &Matrix<Rationals>) -> usize {
    (0..gram.rows()).map(|i| gram[(i, i)].bits()).max().unwrap_or(0)
}

struct Pass {
    change: Matrix<Rationals>,
    /// Whether the ridge hid nothing.
    is_final: bool,
}

/// Reduces for the integer matrix without its lowest `shift` bits. `None` on overflow.
#[inline(never)]
fn pass(gram: &Matrix<Rationals>, shift: usize) -> Option<Pass> {
    let n = gram.rows();
    let entry = |i: usize, j: usize| (&*gram[(i, j)].numerator() >> shift).to_f64().value();
    let largest = (0..n).map(|i| entry(i, i)).fold(0.0, f64::max);
    let mut basis = Basis::orthogonalised(n, entry, RIDGE * largest)?;
    let mut is_final = (0..n).all(|i| basis.lengths[i] > 1e3 * RIDGE * largest || gram[(i, i)].is_zero());

    basis.reduce(1..n)?;
    // The ridge also adds to the square of a combination, in proportion to those of its coefficients.
    is_final &= basis.change.chunks(n.max(1)).zip(&basis.lengths).all(|(row, &length)| {
        let coefficients = (0..n).filter(|&j| !gram[(j, j)].is_zero()).map(|j| row[j] as f64);
        RIDGE * largest * coefficients.map(|c| c * c).sum::<f64>() <= length / 16.0
    });
    let change = Matrix::from_fn(gram.field(), n, n, |i, j| Rational::Small(basis.change[i * n + j]));
    Some(Pass { change, is_final })
}

/// Vectors `b_i` with Gram and Schmidt's orthogonal `b_i*`. Both matrices are `n x n`, row after row.
pub(super) struct Basis {
    pub n: usize,
    /// `b_i` is `b_i*` plus the sum over `j < i` of `mu[i, j] b_j*`.
    pub mu: Buffer<f64>,
    /// The square of each `b_i*`.
    pub lengths: Vec<f64>,
    /// Each `b_i` in terms of the vectors at the start.
    pub change: Buffer<i64>,
}

/// Rows `j` and `k` of a matrix with `n` columns, for `j < k`.
fn two_rows<T>(matrix: &mut [T], n: usize, j: usize, k: usize) -> (&mut [T], &mut [T]) {
    let (above, below) = matrix.split_at_mut(k * n);
    (&mut above[j * n..(j + 1) * n], &mut below[..n])
}

impl Basis {
    /// From a Gram matrix, with `ridge` added to its diagonal. `None` if rounding leaves it not definite.
    #[inline(never)]
    pub(super) fn orthogonalised(n: usize, gram: impl Fn(usize, usize) -> f64, ridge: f64) -> Option<Self> {
        let mut mu = Buffer::filled(n * n, 0.0);
        let mut lengths: Vec<f64> = Vec::new();
        let mut change = Buffer::filled(n * n, 0);
        for i in 0..n {
            // Row i of mu is zero as far as that of the Gram matrix is, so orthogonal vectors cost little.
            let first = (0..i).find(|&j| gram(i, j) != 0.0).unwrap_or(i);
            monitor::work(10 * i + (i - first) * (i - first));
            for j in first..i {
                let (earlier, row) = two_rows(&mut mu, n, j, i);
                let known: f64 = (first..j).map(|k| row[k] * earlier[k] * lengths[k]).sum();
                row[j] = (gram(i, j) - known) / lengths[j];
            }
            let row = &mu[i * n..(i + 1) * n];
            let known: f64 = (0..i).map(|k| row[k] * row[k] * lengths[k]).sum();
            let length = gram(i, i) + ridge - known;
            if !length.is_finite() || length <= 0.0 {
                return None;
            }
            lengths.push(length);
            change[i * n + i] = 1;
        }
        Some(Self { n, mu, lengths, change })
    }

    /// Reduces the vectors up to the end of the range, if those before it are reduced. `None` on overflow.
    #[inline(never)]
    pub(super) fn reduce(&mut self, range: Range<usize>) -> Option<()> {
        // The vectors before b_k are reduced. Rounding could keep the swaps going for ever, so they have a budget.
        let n = self.n;
        let mut k = range.start;
        let mut budget = 200 * n * n;
        while k < range.end && budget > 0 {
            monitor::work(4 * n);
            budget -= 1;
            self.size_reduce(k)?;
            let meets_lovasz_condition = self.length_if_swapped(k) >= DELTA * self.lengths[k - 1];
            if meets_lovasz_condition {
                k += 1;
            } else {
                self.swap_with_previous(k);
                k = (k - 1).max(1);
            }
        }
        Some(())
    }

    /// Subtracts an integer multiple of `b_j` from the later `b_k`. `None` on overflow.
    #[inline(never)]
    pub(super) fn subtract(&mut self, k: usize, j: usize, quotient: f64) -> Option<()> {
        let n = self.n;
        let (earlier, row) = two_rows(&mut self.mu, n, j, k);
        for (x, y) in row[..j].iter_mut().zip(earlier) {
            *x -= quotient * *y;
        }
        row[j] -= quotient;
        let (earlier, row) = two_rows(&mut self.change, n, j, k);
        for (x, y) in row.iter_mut().zip(earlier) {
            let multiple = y.checked_mul(quotient as i64)?;
            *x = x.checked_sub(multiple)?;
        }
        Some(())
    }

    /// Subtracts earlier vectors from `b_k` until no `mu[k, j]` is much above a half. `None` on overflow.
    fn size_reduce(&mut self, k: usize) -> Option<()> {
        let n = self.n;
        for j in (0..k).rev() {
            let overlap = self.mu[k * n + j];
            if overlap.abs() > 0.501 {
                self.subtract(k, j, overlap.round())?;
            }
        }
        Some(())
    }

    /// The square that `b_(k-1)*` would have after a swap with `b_k`.
    fn length_if_swapped(&self, k: usize) -> f64 {
        let overlap = self.mu[k * self.n + k - 1];
        self.lengths[k] + overlap * overlap * self.lengths[k - 1]
    }

    #[inline(never)]
    pub(super) fn swap_with_previous(&mut self, k: usize) {
        let n = self.n;
        let overlap = self.mu[k * n + k - 1];
        let new_length = self.length_if_swapped(k);
        let new_overlap = overlap * self.lengths[k - 1] / new_length;

        // 1. The product of the two squares stays.
        self.lengths[k] = self.lengths[k - 1] * self.lengths[k] / new_length;
        self.lengths[k - 1] = new_length;

        // 2. The two vectors change places.
        let (previous, row) = two_rows(&mut self.change, n, k - 1, k);
        previous.swap_with_slice(row);
        let (previous, row) = two_rows(&mut self.mu, n, k - 1, k);
        previous[..k - 1].swap_with_slice(&mut row[..k - 1]);
        row[k - 1] = new_overlap;

        // 3. The later vectors, in terms of the new orthogonal pair.
        for row in self.mu[(k + 1) * n..].chunks_exact_mut(n) {
            let old = row[k];
            row[k] = row[k - 1] - overlap * old;
            row[k - 1] = old + new_overlap * row[k];
        }
    }
}
