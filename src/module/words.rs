//! Bases of words: each vector is a seed, or the image of an earlier one under an operator.
//!
//! A map that respects the operators is known by its values on the seeds. A subspace of a Lie algebra that holds some
//! elements and that their adjoints keep holds the subalgebra which they generate. So a basis of words in those
//! adjoints proves that the elements generate, and the few adjoints then stand for the whole table.

use super::spin::{Growth, Spinner, spin};
use crate::base::Random;
use crate::linalg::{LinearAlgebra, Matrix, Subspace};

/// Where a basis vector came from.
#[derive(Clone, Copy)]
pub enum Origin {
    /// The seed with this number.
    Seed(usize),
    Image {
        operator: usize,
        of: usize,
    },
}

pub struct SpunBasis<F: LinearAlgebra> {
    pub operators: Vec<Matrix<F>>,
    /// A row for each word.
    pub words: Matrix<F>,
    pub origins: Vec<Origin>,
    /// The words that are seeds.
    pub seeds: Vec<usize>,
}

impl<F: LinearAlgebra> SpunBasis<F> {
    /// From random seeds that generate the whole space under these operators.
    pub fn of_module(field: &F, dimension: usize, operators: Vec<Matrix<F>>, rng: &mut Random) -> Self {
        Self::modulo(Subspace::zero(field, dimension), operators, &|_| Vec::new(), rng)
    }

    /// From random generators of a Lie algebra modulo an ideal, with `adjoints` of them as the operators.
    pub fn of_algebra(ideal: Subspace<F>, adjoints: &dyn Fn(&Matrix<F>) -> Vec<Matrix<F>>, rng: &mut Random) -> Self {
        Self::modulo(ideal, Vec::new(), adjoints, rng)
    }

    /// A basis modulo `known`, which the operators must keep.
    #[inline(never)]
    fn modulo(
        known: Subspace<F>,
        operators: Vec<Matrix<F>>,
        operators_of_seeds: &dyn Fn(&Matrix<F>) -> Vec<Matrix<F>>,
        rng: &mut Random,
    ) -> Self {
        let words = known.basis().select_rows(0..0);
        let mut spinner = WordSpinner {
            done: vec![0; operators.len()],
            batch: words.clone(),
            source: None,
            basis: Self { operators, words, origins: Vec::new(), seeds: Vec::new() },
            operators_of_seeds,
            rng,
        };
        spin(known, &mut spinner);
        spinner.basis
    }

    pub fn seed_vectors(&self) -> Matrix<F> {
        self.words.select_rows(self.seeds.iter().copied())
    }
}

struct WordSpinner<'a, F: LinearAlgebra> {
    basis: SpunBasis<F>,
    /// For each operator, how many words have had their images offered.
    done: Vec<usize>,
    batch: Matrix<F>,
    /// The operator that gave the batch, and the word that gave its first row. `None` for a batch of seeds.
    source: Option<(usize, usize)>,
    operators_of_seeds: &'a dyn Fn(&Matrix<F>) -> Vec<Matrix<F>>,
    rng: &'a mut Random,
}

impl<F: LinearAlgebra> Spinner<F> for WordSpinner<'_, F> {
    /// The images under the operator that is most behind. If none is, random seeds, the more the more were needed.
    #[inline(never)]
    fn next_batch(&mut self) -> Option<Matrix<F>> {
        let SpunBasis { operators, words, seeds, .. } = &self.basis;
        let behind = (0..operators.len()).filter(|&operator| self.done[operator] < words.rows());
        self.source =
            behind.min_by_key(|&operator| self.done[operator]).map(|operator| (operator, self.done[operator]));
        self.batch = match self.source {
            Some((operator, first)) => {
                self.done[operator] = words.rows();
                words.select_rows(first..words.rows()).times(&operators[operator])
            }
            None => Matrix::random(words.field(), 1 + seeds.len() / 3, words.cols(), self.rng),
        };
        Some(self.batch.clone())
    }

    #[inline(never)]
    fn keep(&mut self, growth: &Growth<F>) {
        let SpunBasis { operators, words, origins, seeds } = &mut self.basis;
        let rows = growth.new_rows();
        for &row in &rows {
            if let Some((operator, first)) = self.source {
                origins.push(Origin::Image { operator, of: first + row });
            } else {
                origins.push(Origin::Seed(seeds.len()));
                seeds.push(words.rows());
            }
            words.push_row(self.batch.row(row));
        }
        if self.source.is_none() {
            operators.extend((self.operators_of_seeds)(&self.batch.select_rows(rows)));
            self.done.resize(operators.len(), 0);
        }
    }
}

/// A basis of words of the whole space, with the relations that give the image of each word under each operator.
pub struct Presentation<F: LinearAlgebra> {
    pub basis: SpunBasis<F>,
    /// Row `i` holds the coordinates of unit vector `i` on the words.
    pub to_words: Matrix<F>,
    /// The matrix of each operator on the words.
    pub relations: Vec<Matrix<F>>,
}

impl<F: LinearAlgebra> Presentation<F> {
    pub fn new(basis: SpunBasis<F>) -> Self {
        let to_words = basis.words.inverse().expect("the words are a basis");
        let relations = basis.operators.iter().map(|operator| basis.words.times(operator).times(&to_words)).collect();
        Self { basis, to_words, relations }
    }

    pub fn field(&self) -> &F {
        self.to_words.field()
    }

    pub fn dimension(&self) -> usize {
        self.to_words.rows()
    }
}
