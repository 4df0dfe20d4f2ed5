//! The signature of a dense form over Q, without the long minors of exact elimination.
//!
//! Floating point suggests an integer matrix `T`, and `T B T^t` is computed exactly. That is repeated until the diagonal
//! dominates each row. Such a form is nondegenerate, and stays so while the other entries shrink to zero. So every `T` was
//! invertible, and the diagonal has the signature of `B`. Rounding errors can only cost further rounds.

use dashu_base::BitTest;
use dashu_int::IBig;

use crate::base::{Buffer, monitor};
use crate::field::rational::content;
use crate::field::{Field, Rational, Rationals};
use crate::linalg::Matrix;

/// The bits of an entry of `T`: two limbs of the integer kernel.
const PRECISION: i32 = 46;
/// A smaller pivot is noise, beside entries of size 1.
const NOISE: f64 = 1e-14;
/// A round gains more bits than this of the ratio between the largest and the least eigenvalue.
const GAIN: usize = 16;
/// The passes that bring the largest entries of all rows to one size.
const PASSES: usize = 6;

/// The numbers of positive and of negative squares. `None` if the rounds ran out.
#[inline(never)]
pub fn signature(form: &Matrix<Rationals>) -> Option<(usize, usize)> {
    monitor::stage(c"finding the signature of a quadratic form");
    let field = form.field();

    // 1. The basis vectors whose rows are independent span a complement of the kernel.
    let independent = form.row_space().pivots().to_vec();
    let form = form.select_rows(independent.iter().copied()).select_cols(&independent);
    let mut form = form.scaled(&field.inv(&content(form.entries().iter())));
    let d = form.rows();

    // 2. The rounds.
    let bits = form.entries().iter().map(Rational::bits).max()?;
    for _ in 0..4 + 2 * bits / GAIN {
        let exponents = exponents(&form);
        let approximate = approximation(&form, &exponents);
        if is_dominant(&approximate, d) {
            let negative = (0..d).filter(|&i| form[(i, i)].is_negative()).count();
            return Some((d - negative, negative));
        }
        let change = rounded(field, &diagonalising(approximate, d), &exponents);
        form = change.times(&form).times(&change.transposed());
    }
    None
}

/// Numbers `e_i` for which the entries `B_ij / 2^(e_i + e_j)` are at most about 1, and one in each row is near that.
#[inline(never)]
fn exponents(form: &Matrix<Rationals>) -> Vec<i64> {
    let d = form.rows();
    let length = |entry: &Rational| entry.magnitude().bit_len() as i64;
    let lengths: Buffer<i64> = form.entries().iter().map(length).collect();
    let mut exponents = vec![0; d];
    for _ in 0..PASSES {
        monitor::work(d * d);
        let excess = |i: usize| {
            let nonzero = (0..d).filter(|&j| lengths[i * d + j] > 0);
            nonzero.map(|j| lengths[i * d + j] - exponents[i] - exponents[j]).max().unwrap_or(0)
        };
        exponents = (0..d).map(|i| exponents[i] + (excess(i) + 1).div_euclid(2)).collect();
    }
    exponents
}

/// Those entries, each with a relative error below 2^-50, or else below 2^-900 in size.
fn approximation(form: &Matrix<Rationals>, exponents: &[i64]) -> Buffer<f64> {
    let d = form.rows();
    let entry = |place: usize| {
        monitor::work(30);
        let whole = form.entries()[place].numerator();
        let dropped = whole.bit_len().saturating_sub(60);
        let exponent = dropped as i64 - exponents[place / d] - exponents[place % d];
        (&*whole >> dropped).to_f64().value() * 2f64.powi(exponent.max(-1000) as i32)
    };
    (0..d * d).map(entry).collect()
}

/// With a margin far above the errors of the approximation.
fn is_dominant(form: &[f64], d: usize) -> bool {
    form.chunks_exact(d).enumerate().all(|(i, row)| {
        let sum: f64 = row.iter().map(|entry| entry.abs()).sum();
        row[i].abs() > NOISE && row[i].abs() > 0.6 * sum
    })
}

/// `target += factor * source`, for two rows of a square matrix.
fn add_row(matrix: &mut [f64], d: usize, target: usize, factor: f64, source: usize) {
    let rows = [target, source].map(|row| row * d..(row + 1) * d);
    let [target, source] = matrix.get_disjoint_mut(rows).expect("the rows differ");
    for (sum, term) in target.iter_mut().zip(source) {
        *sum += factor * *term;
    }
}

/// Rows that are nearly orthogonal for the form, by symmetric elimination with a pivot near the largest entry.
#[inline(never)]
fn diagonalising(mut form: Buffer<f64>, d: usize) -> Buffer<f64> {
    let mut change = Buffer::filled(d * d, 0.0);
    for i in 0..d {
        change[i * d + i] = 1.0;
    }
    let mut active: Vec<usize> = (0..d).collect();
    while !active.is_empty() {
        monitor::work(2 * d * active.len());

        // 1. The largest diagonal entry, and the largest entry.
        let size = |i: usize, j: usize| form[i * d + j].abs();
        let larger = |one: (usize, usize), other: (usize, usize)| match size(one.0, one.1) < size(other.0, other.1) {
            true => other,
            false => one,
        };
        let start = (active[0], active[0]);
        let (mut pivot, _) = active.iter().map(|&i| (i, i)).fold(start, larger);
        let (i, j) = active.iter().flat_map(|&i| active.iter().map(move |&j| (i, j))).fold(start, larger);
        if size(i, j) < NOISE {
            break;
        }

        // 2. If the diagonal is small, the sum of two vectors has a large square.
        if 2.0 * size(pivot, pivot) < size(i, j) {
            add_row(&mut change, d, i, 1.0, j);
            add_row(&mut form, d, i, 1.0, j);
            for &k in &active {
                form[k * d + i] += form[k * d + j];
            }
            pivot = i;
        }

        // 3. Make the other vectors orthogonal to it.
        active.retain(|&k| k != pivot);
        for &k in &active {
            let factor = -form[k * d + pivot] / form[pivot * d + pivot];
            add_row(&mut form, d, k, factor, pivot);
            add_row(&mut change, d, k, factor, pivot);
        }
    }
    change
}

/// Integer multiples of the rows, in the coordinates that the form had before it was scaled by the exponents.
fn rounded(field: &Rationals, change: &[f64], exponents: &[i64]) -> Matrix<Rationals> {
    let d = exponents.len();
    let top = exponents.iter().copied().max().unwrap_or(0);
    let scale = |row: &[f64]| 2f64.powi(PRECISION) / row.iter().fold(0.0, |most: f64, entry| most.max(entry.abs()));
    let scales: Vec<f64> = change.chunks_exact(d).map(scale).collect();
    Matrix::from_fn(field, d, d, |i, j| {
        let digits = IBig::from((change[i * d + j] * scales[i]).round() as i64);
        (digits << (top - exponents[j]) as usize).into()
    })
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::base::Random;
    use crate::kernels::Level;

    #[test]
    fn a_planted_signature_is_found_however_badly_it_is_disguised() {
        let (field, rng) = (Rationals::new(Level::chosen()), &mut Random::seeded(1));
        for (planes, positive, negative, zero) in [(0, 20, 0, 0), (9, 0, 0, 0), (3, 5, 11, 0), (2, 1, 14, 3)] {
            let squares = [vec![1; positive], vec![-3; negative], vec![0; zero + 2 * planes]].concat();
            let d = squares.len();
            let is_plane = |i: usize, j: usize| (d - 1 - i) ^ 1 == d - 1 - j && i >= d - 2 * planes;
            let mut form = Matrix::from_fn(&field, d, d, |i, j| {
                field.int(if i == j { squares[i] } else { is_plane(i, j).into() })
            });
            // Each unitriangular change moves the eigenvalues further apart.
            for round in 0..6 {
                assert_eq!(signature(&form), Some((planes + positive, planes + negative)), "round {round}");
                let is_free = |i: usize, j: usize| i != j && (i < j) == (round % 2 == 0);
                let entry = |i, j| field.int(if is_free(i, j) { rng.below(7) as i64 - 3 } else { (i == j).into() });
                let change = Matrix::from_fn(&field, d, d, entry);
                form = change.times(&form).times(&change.transposed());
            }
        }
    }
}
