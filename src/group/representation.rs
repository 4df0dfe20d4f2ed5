//! The matrix `g` of a word in an algebra of `N x N` matrices: the word takes each `y` to `g^-1 y g`.
//!
//! For root elements it is a product of exponentials, where the characteristic allows those. Otherwise it is an
//! invertible solution of the linear equations `y g = g y'`, which are `N^2` for each generator.

use super::word::{Group, Word};
use crate::base::{Random, Result, monitor};
use crate::field::Element;
use crate::linalg::{LinearAlgebra, Matrix};
use crate::verdict::GroupFault;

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
    let size = matrices.cols().isqrt();
    let images = group.on_standard_basis(word).expect("the word was checked").times(matrices);
    let action = Action { matrices, images, size };
    if let Some(g) = action.product_of_exponentials(word)
        && action.is_conjugation_by(&g)
    {
        return Ok(g);
    }
    if size > SIZE {
        return Err(group.refusal(GroupFault::LargeMatrices { size: SIZE }));
    }
    action.invertible_solution(rng).ok_or_else(|| group.refusal(GroupFault::NoMatrix))
}

/// What a word does to the basis. Each row holds the entries of one matrix.
struct Action<'a, F: LinearAlgebra> {
    matrices: &'a Matrix<F>,
    images: Matrix<F>,
    size: usize,
}

impl<F: LinearAlgebra> Action<'_, F> {
    fn square(&self, entries: &[F::Elem]) -> Matrix<F> {
        Matrix::from_row(self.matrices.field(), entries).reshaped(self.size, self.size)
    }

    /// The difference `y g - g y'`.
    fn defect(&self, y: &[F::Elem], image: &[F::Elem], g: &Matrix<F>) -> Matrix<F> {
        let left = self.square(y).times(g);
        let right = g.times(&self.square(image));
        left.minus(&right)
    }

    fn is_conjugation_by(&self, g: &Matrix<F>) -> bool {
        let mut pairs = self.matrices.each_row().zip(self.images.each_row());
        pairs.all(|(y, image)| self.defect(y, image, g).is_zero())
    }

    /// The product of the `exp(-t X_a)`, if they all exist.
    fn product_of_exponentials(&self, word: &Word<F>) -> Option<Matrix<F>> {
        let field = self.matrices.field();
        let mut product = Matrix::identity(field, self.size);
        for letter in word.letters.iter() {
            let root_vector = self.square(self.matrices.row(letter.root));
            let exponent = root_vector.scaled(&field.neg(&letter.scalar));
            product = product.times(&exponential(&exponent)?);
        }
        Some(product)
    }

    /// Random elements of the algebra cut the solutions down until a random one passes for the whole basis.
    fn invertible_solution(&self, rng: &mut Random) -> Option<Matrix<F>> {
        let (field, size) = (self.matrices.field(), self.size);
        let mut solutions = Matrix::identity(field, size * size);
        let mut tries = 0;
        while tries < TRIES && solutions.rows() > 0 {
            let solution = Matrix::random(field, 1, solutions.rows(), rng).times(&solutions);
            let g = self.square(solution.entries());
            if !self.is_conjugation_by(&g) {
                solutions = self.narrowed(&solutions, rng);
            } else if g.rank() == size {
                return Some(solution.tidied().reshaped(size, size));
            } else {
                tries += 1;
            }
        }
        None
    }

    /// The combinations of the rows that also solve the equations of one more random element.
    fn narrowed(&self, solutions: &Matrix<F>, rng: &mut Random) -> Matrix<F> {
        let field = self.matrices.field();
        let coefficients = Matrix::random(field, 1, self.matrices.rows(), rng);
        let y = coefficients.times(self.matrices);
        let image = coefficients.times(&self.images);
        let mut defects = Matrix::zero(field, solutions.rows(), solutions.cols());
        for (i, g) in solutions.each_row().enumerate() {
            let defect = self.defect(y.entries(), image.entries(), &self.square(g));
            defects.row_mut(i).clone_from_slice(defect.entries());
        }
        defects.kernel().times(solutions).tidied()
    }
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
        let divisor = field.int(k);
        if divisor.is_zero() {
            return None;
        }
        term = term.scaled(&field.inv(&divisor));
        sum = sum.plus_scaled(&field.one(), &term);
    }
    None
}
