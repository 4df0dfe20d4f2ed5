//! The lattice reduction of Lenstra, Lenstra and Lovász, on a Gram matrix in floating point.
//!
//! A pass in floating point gains up to 20 bits, and passes are repeated on the exact Gram matrix. Rounding can only make the result less reduced: the change of basis is a product of integer row operations.

use super::Matrix;
use crate::base::{Buffer, monitor};
use crate::field::rational::common_denominator;
use crate::field::{Element, Rational, Rationals};

const DELTA: f64 = 0.99;
/// Added to the diagonal, relative to its largest entry, to keep the matrix definite in spite of rounding.
const RIDGE: f64 = 1e-12;

/// A unimodular `U` that makes `U * gram * U^T` small, for a positive semidefinite matrix.
pub fn reduce(gram: &Matrix<Rationals>) -> Matrix<Rationals> {
    let denominator = common_denominator(gram.entries().iter());
    let (mut gram, mut total) =
        (gram.mapped(gram.field(), |x| x.cleared_by(&denominator)), Matrix::identity(gram.field(), gram.rows()));
    let bits = |gram: &Matrix<Rationals>| (0..gram.rows()).map(|i| gram[(i, i)].bits()).max().unwrap_or(0);
    for _ in 0..=bits(&gram) / 8 {
        let Some((change, is_final)) = pass(&gram, bits(&gram).saturating_sub(62)) else { break };
        total = change.times(&total);
        if is_final || change.is_as_sparse_as(change.rows()) {
            break;
        }
        gram = change.times(&gram).times(&change.transposed());
    }
    total
}

/// Reduces for the integer matrix without its lowest `shift` bits, and says whether the ridge hid nothing. `None` on
/// overflow.
fn pass(gram: &Matrix<Rationals>, shift: usize) -> Option<(Matrix<Rationals>, bool)> {
    let (n, entry) = (gram.rows(), |i: usize, j: usize| (&*gram[(i, j)].numerator() >> shift).to_f64().value());
    let largest = (0..n).map(|i| entry(i, i)).fold(0.0, f64::max);
    // Gram and Schmidt: b_i = b_i* + the sum of mu[i][j] b_j*, and lengths[i] is the square of b_i*.
    let (mut mu, mut lengths): (Vec<Buffer<f64>>, Vec<f64>) = (Vec::new(), Vec::new());
    for i in 0..n {
        monitor::work(i * i);
        let mut row = Buffer::filled(n, 0.0);
        for j in 0..i {
            let known: f64 = (0..j).map(|k| row[k] * mu[j][k] * lengths[k]).sum();
            row[j] = (entry(i, j) - known) / lengths[j];
        }
        let known: f64 = (0..i).map(|k| row[k] * row[k] * lengths[k]).sum();
        lengths.push(Some(entry(i, i) + RIDGE * largest - known).filter(|&x| x > 0.0 && x.is_finite())?);
        mu.push(row);
    }
    let is_final = (0..n).all(|i| lengths[i] > 1e3 * RIDGE * largest || gram[(i, i)].is_zero());
    let mut change: Vec<Buffer<i64>> = (0..n).map(|i| (0..n).map(|j| i64::from(i == j)).collect()).collect();
    let (mut k, mut budget) = (1, 200 * n * n);
    while k < n && budget > 0 {
        monitor::work(4 * n);
        budget -= 1;
        let ((mu_before, mu_rest), (before, rest)) = (mu.split_at_mut(k), change.split_at_mut(k));
        for j in (0..k).rev() {
            let quotient = mu_rest[0][j].round();
            if mu_rest[0][j].abs() > 0.501 {
                mu_rest[0][..j].iter_mut().zip(&*mu_before[j]).for_each(|(x, y)| *x -= quotient * y);
                mu_rest[0][j] -= quotient;
                for (x, y) in rest[0].iter_mut().zip(&*before[j]) {
                    *x = x.checked_sub(y.checked_mul(quotient as i64)?)?;
                }
            }
        }
        let overlap = mu[k][k - 1];
        let joint = lengths[k] + overlap * overlap * lengths[k - 1];
        if joint >= DELTA * lengths[k - 1] {
            k += 1;
            continue;
        }
        let swapped = overlap * lengths[k - 1] / joint;
        (lengths[k], lengths[k - 1]) = (lengths[k - 1] * lengths[k] / joint, joint);
        change.swap(k - 1, k);
        mu.swap(k - 1, k);
        mu[k][k - 1] = swapped;
        for row in &mut mu[k + 1..] {
            let old = row[k];
            row[k] = row[k - 1] - overlap * old;
            row[k - 1] = old + swapped * row[k];
        }
        k = (k - 1).max(1);
    }
    Some((Matrix::from_fn(gram.field(), n, n, |i, j| Rational::Small(change[i][j])), is_final))
}
