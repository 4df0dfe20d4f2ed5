//! The matrix `g` of a word in an algebra of `N x N` matrices: the word takes each `y` to `g^-1 y g`.
//!
//! For root elements it is a product of exponentials, where the characteristic allows those. Otherwise it is an
//! invertible solution of the linear equations `y g = g y'`, which are `N^2` for each generator.

use super::word::{Group, Word};
use crate::base::{Random, Result, monitor, refuse};
use crate::field::Element;
use crate::linalg::{LinearAlgebra, Matrix};

/// The largest matrices for which the linear equations are solved.
const SIZE: usize = 64;
/// The random solutions among which an invertible one is sought.
const TRIES: usize = 64;

/// Row `i` of `matrices` is vector `i` of the Chevalley basis, with the paper's signs.
pub fn matrix_of<F: LinearAlgebra>(
    group: &Group<F>,
    word: &Word<F>,
    matrices: &Matrix<F>,
    rng: &mut Random,
) -> Result<Matrix<F>> {
    monitor::stage(c"forming the matrix of a word");
    let (field, size) = (group.field(), matrices.cols().isqrt());
    let square = |row: &[F::Elem]| Matrix::from_row(field, row).reshaped(size, size);
    let images = group.on_standard_basis(word).expect("the word was checked").times(matrices);
    let intertwines = |g: &Matrix<F>| {
        matrices.each_row().zip(images.each_row()).all(|(y, image)| square(y).times(g) == g.times(&square(image)))
    };
    let product = word.letters.iter().try_fold(Matrix::identity(field, size), |product, letter| {
        Some(product.times(&exponential(&square(matrices.row(letter.root)).scaled(&field.neg(&letter.scalar)))?))
    });
    if let Some(g) = product.filter(intertwines) {
        return Ok(g);
    }
    if size > SIZE {
        return refuse!(
            Unsupported,
            "the word is no product of exponentials, and the matrices are larger than {SIZE} x {SIZE}"
        );
    }

    // Random elements cut the solutions down until a random one passes for the whole basis.
    let mut solutions = Matrix::identity(field, size * size);
    let mut tries = 0;
    while tries < TRIES && solutions.rows() > 0 {
        let g = square(Matrix::random(field, 1, solutions.rows(), rng).times(&solutions).entries());
        if !intertwines(&g) {
            let coefficients = Matrix::random(field, 1, matrices.rows(), rng);
            let [y, image] = [matrices, &images].map(|rows| square(coefficients.times(rows).entries()));
            let defect = |g: &[F::Elem]| y.times(&square(g)).minus(&square(g).times(&image)).entries().to_vec();
            solutions = Matrix::from_rows(field, size * size, solutions.each_row().map(defect))
                .kernel()
                .times(&solutions)
                .tidied();
        } else if g.rank() == size {
            return Ok(g.reshaped(1, size * size).tidied().reshaped(size, size));
        } else {
            tries += 1;
        }
    }
    refuse!(Unsupported, "no invertible matrix was found that conjugates the matrices as the word does")
}

/// `None` unless a power vanishes before its factorial does.
fn exponential<F: LinearAlgebra>(matrix: &Matrix<F>) -> Option<Matrix<F>> {
    let field = matrix.field();
    let mut sum = Matrix::identity(field, matrix.rows());
    let mut term = sum.clone();
    for k in 1..=matrix.rows() as i64 {
        term = term.times(matrix);
        if term.is_zero() {
            return Some(sum);
        }
        term = term.scaled(&field.inv(&Some(field.int(k)).filter(|k| !k.is_zero())?));
        sum = sum.plus_scaled(&field.one(), &term);
    }
    None
}
