//! Block reduction after Schnorr and Euchner, on a Gram matrix in floating point.
//!
//! A tour makes each `b_k*` the shortest vector of the projection of `b_k, ..., b_(k + block - 1)`. As in `lll.rs`,
//! rounding can only make the result less reduced.

use super::lll::Basis;
use crate::base::monitor;
use crate::field::{Rational, Rationals};
use crate::linalg::Matrix;

const TOURS: usize = 8;
/// A vector must be shorter than `b_k*` by this factor in its square.
const GAIN: f64 = 0.99;
/// The nodes that the search in one block may visit.
const NODES: usize = 200_000;

/// A unimodular `U` that makes `U * gram * U^T` small, for a positive definite `n x n` matrix. `None` if floating
/// point is too coarse for it.
#[inline(never)]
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
#[inline(never)]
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

#[cfg(test)]
mod tests {
    use super::*;
    use crate::base::Random;
    use crate::field::Field;
    use crate::kernels::Level;
    use crate::linalg::tests::unimodular;

    /// The Gram matrix of the reduced basis. It panics unless the change is unimodular.
    fn reduced(gram: &Matrix<Rationals>, block: usize) -> Matrix<Rationals> {
        let floats: Vec<f64> = gram.entries().iter().map(Rational::approximately).collect();
        let change = reduce(gram.field(), gram.rows(), &floats, block).unwrap();
        assert!(change.inverse().unwrap().entries().iter().all(|x| matches!(x, Rational::Small(_))));
        change.times(gram).times(&change.transposed())
    }

    #[test]
    fn an_orthonormal_basis_is_recovered() {
        let (field, rng) = (Rationals::new(Level::chosen()), &mut Random::seeded(1));
        for (n, block) in [(2, 2), (7, 24), (20, 10), (32, 16)] {
            let basis = unimodular(&field, n, 5 * n, rng);
            assert!(reduced(&basis.times(&basis.transposed()), block) == Matrix::identity(&field, n));
        }
    }

    #[test]
    fn one_block_finds_a_shortest_vector_where_blocks_of_two_may_not() {
        const N: usize = 7;
        let (field, rng) = (Rationals::new(Level::chosen()), &mut Random::seeded(1));
        let mut misses = 0;
        for _ in 0..400 {
            let basis = Matrix::from_fn(&field, N, N, |_, _| field.random(rng));
            let gram = basis.times(&basis.transposed());
            let (weak, strong) = (reduced(&gram, 2), reduced(&gram, N));
            // All combinations of the weakly reduced basis with the coefficients -1, 0 and 1.
            let square = |code: usize| {
                let x: [f64; N] = std::array::from_fn(|i| (code / 3usize.pow(i as u32) % 3) as f64 - 1.0);
                weak.entries().iter().enumerate().map(|(k, entry)| entry.approximately() * x[k / N] * x[k % N]).sum()
            };
            let least = (0..3usize.pow(N as u32) / 2).map(square).fold(f64::INFINITY, f64::min);
            assert!(GAIN * strong[(0, 0)].approximately() <= least);
            misses += usize::from(GAIN * weak[(0, 0)].approximately() > least);
        }
        assert!(misses > 0);
    }

    #[test]
    fn a_form_that_is_not_definite_is_declined() {
        assert!(reduce(&Rationals::new(Level::chosen()), 2, &[1.0, 2.0, 2.0, 1.0], 2).is_none());
    }
}
