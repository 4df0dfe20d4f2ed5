//! The matrix `g` of a word in an algebra of `N x N` matrices: the word takes each `y` to `g^-1 y g`.
//!
//! For root elements it is a product of exponentials, where the characteristic allows those. A torus element and a
//! symmetry keep the highest weight vectors, and their matrix follows from what it does to those. In characteristic 0 that
//! covers every word. Otherwise `g` is an invertible solution of the linear equations `y g = g y'`.

use super::generators;
use super::word::{Group, Word};
use crate::base::{Random, Result, monitor};
use crate::chevalley::elements::Letter;
use crate::field::Element;
use crate::linalg::{LinearAlgebra, Matrix, Subspace};
use crate::module::{Presentation, SpunBasis, homomorphisms, submodule};
use crate::verdict::GroupFault;

/// The largest matrices for which the linear equations are solved.
const SIZE: usize = 64;
/// The random solutions among which an invertible one is sought.
const TRIES: usize = 64;

/// Row `i` of `matrices` is vector `i` of the Chevalley basis, with the paper's signs.
#[inline(never)]
pub fn matrix_of<F: LinearAlgebra>(
    group: &Group<F>,
    word: &Word<F>,
    matrices: &Matrix<F>,
    rng: &mut Random,
) -> Result<Matrix<F>> {
    monitor::stage(c"forming the matrix of a word");
    let (field, size) = (group.field(), matrices.cols().isqrt());
    let monomial = group.monomial(word).expect("the word was checked");

    // Two homomorphisms that agree on generators are equal.
    let places = generators::places(field, group.datum());
    let images = generators::images(&group.elements, &word.letters, &monomial).times(matrices);
    let action = Action { matrices: matrices.select_rows(places), images, size };
    if let Some(product) = product_of_exponentials(&word.letters, matrices) {
        if action.is_conjugation_by(&product) {
            return Ok(product);
        }
        if let Some(last) = matrix_of_monomial(group, &monomial, matrices, rng) {
            let g = tidied(product.times(&last));
            if action.is_conjugation_by(&g) {
                return Ok(g);
            }
        }
    }
    if field.characteristic() == 0 {
        return Err(group.refusal(GroupFault::NoMatrix));
    }
    if size > SIZE {
        return Err(group.refusal(GroupFault::LargeMatrices { size: SIZE }));
    }
    action.invertible_solution(rng).ok_or_else(|| group.refusal(GroupFault::NoMatrix))
}

/// The matrix whose entries fill a row.
fn square<F: LinearAlgebra>(matrices: &Matrix<F>, row: usize) -> Matrix<F> {
    let size = matrices.cols().isqrt();
    matrices.select_rows([row]).reshaped(size, size)
}

/// The multiple that is easiest to read.
fn tidied<F: LinearAlgebra>(mut matrix: Matrix<F>) -> Matrix<F> {
    matrix.field().clone().tidy(matrix.entries_mut());
    matrix
}

/// The product of the `exp(-t X_a)`. `None` unless a power of each `X_a` vanishes before its factorial does.
#[inline(never)]
fn product_of_exponentials<F: LinearAlgebra>(letters: &[Letter<F::Elem>], matrices: &Matrix<F>) -> Option<Matrix<F>> {
    let (field, size) = (matrices.field(), matrices.cols().isqrt());
    let mut product = Matrix::identity(field, size);
    // From the left, a sparse root vector touches few rows.
    for letter in letters.iter().rev().filter(|letter| !letter.scalar.is_zero()) {
        let root_vector = square(matrices, letter.root);
        let mut term = root_vector.times(&product);
        let mut factor = field.one();
        for k in 1.. {
            if term.is_zero() {
                break;
            }
            let divisor = field.int(-(k as i64));
            if divisor.is_zero() || k == size {
                return None;
            }
            factor = field.mul(&factor, &field.div(&letter.scalar, &divisor));
            product = product.plus_scaled(&factor, &term);
            term = root_vector.times(&term);
        }
    }
    Some(product)
}

/// An invertible matrix that is that of a torus element and a symmetry, if the characteristic is 0 and they have one.
///
/// There the module is a direct sum of highest weight modules for the derived algebra. So a map on the highest weight
/// vectors extends in one way, provided that it turns the action of `H` into that of its image.
#[inline(never)]
fn matrix_of_monomial<F: LinearAlgebra>(
    group: &Group<F>,
    monomial: &Matrix<F>,
    matrices: &Matrix<F>,
    rng: &mut Random,
) -> Option<Matrix<F>> {
    let (field, system) = (group.field(), group.datum().system());
    let size = matrices.cols().isqrt();

    // 1. The vectors that the simple root vectors kill.
    let mut highest = Subspace::whole(field, size);
    for root in 0..system.rank() {
        highest = highest.with_coordinates(&highest.times(&square(matrices, root)).kernel());
    }

    // 2. The map on those. For a torus element alone, it is the identity.
    let n = highest.dimension();
    let restricted = |rows: Matrix<F>| {
        let each = (0..rows.rows()).map(|i| highest.restrict(&square(&rows, i)).entries().to_vec());
        Matrix::from_rows(field, n * n, each)
    };
    let cartan = system.count()..matrices.rows();
    let action = Action {
        matrices: restricted(matrices.select_rows(cartan.clone())),
        images: restricted(monomial.select_rows(cartan).times(matrices)),
        size: n,
    };
    let on_highest = match action.matrices == action.images {
        true => Matrix::identity(field, n),
        false => (n <= SIZE).then(|| action.invertible_solution(rng))??,
    };

    // 3. The graph of g holds (v y, v g y') with (v, v g). Its echelon basis is 1 beside g.
    let zero = Matrix::zero(field, size, size);
    let on_graph = |root: usize| {
        let image = square(&monomial.select_rows([root]).times(matrices), 0);
        square(matrices, root).beside(&zero).stacked(&zero.beside(&image))
    };
    let lowering: Vec<Matrix<F>> = (0..system.rank()).map(|root| on_graph(system.negative(root))).collect();
    let graph = submodule(&highest.basis().beside(&on_highest.times(highest.basis())), &lowering);
    let is_a_map = graph.pivots().iter().copied().eq(0..size);
    is_a_map.then(|| graph.basis().col_range(size..2 * size)).filter(|g| g.rank() == size)
}

/// Some matrices, and what a word makes of them. Each row holds the entries of one matrix.
struct Action<F: LinearAlgebra> {
    matrices: Matrix<F>,
    images: Matrix<F>,
    size: usize,
}

impl<F: LinearAlgebra> Action<F> {
    fn is_conjugation_by(&self, g: &Matrix<F>) -> bool {
        let g = tidied(g.clone());
        (0..self.matrices.rows()).all(|i| square(&self.matrices, i).times(&g) == g.times(&square(&self.images, i)))
    }

    /// A map between the two modules for a few random combinations of the matrices. It takes more until a random map passes
    /// for all.
    #[inline(never)]
    fn invertible_solution(&self, rng: &mut Random) -> Option<Matrix<F>> {
        let (field, size) = (self.matrices.field(), self.size);
        let mut count = 1;
        'solving: loop {
            count *= 2;
            let coefficients = Matrix::random(field, count, self.matrices.rows(), rng);
            let [before, after] = [&self.matrices, &self.images].map(|rows| {
                let combinations = coefficients.times(rows);
                (0..count).map(|i| square(&combinations, i)).collect::<Vec<_>>()
            });
            let source = Presentation::new(SpunBasis::of_module(field, size, before, rng));
            let anywhere = Matrix::identity(field, size * source.basis.seeds.len());
            let solutions = homomorphisms(&source, &after, &anywhere, rng);
            for _ in 0..TRIES {
                let g = square(&solutions.random_elements(1, rng), 0);
                if !self.is_conjugation_by(&g) {
                    continue 'solving;
                }
                if g.rank() == size {
                    return Some(tidied(g));
                }
            }
            return None;
        }
    }
}
