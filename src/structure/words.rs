//! Subspaces that some operators keep, and bases in which each vector is a seed or the image of an earlier one.
//!
//! A subspace that the adjoints of generators of a Lie algebra keep is an ideal. So a few adjoints stand for the whole
//! table, once they are proved to generate. Spinning costs one product of d x d matrices for each operator.

use super::subalgebra::{centre, whole};
use crate::algebra::Algebra;
use crate::base::Random;
use crate::linalg::{LinearAlgebra, Matrix, Subspace};

/// The least subspace that holds the rows and that the operators keep.
pub fn spin<F: LinearAlgebra>(rows: &Matrix<F>, operators: &[Matrix<F>]) -> Subspace<F> {
    spin_onto(Subspace::zero(rows.field(), rows.cols()), rows, operators)
}

/// The same, added to a subspace that the operators keep already.
pub fn spin_onto<F: LinearAlgebra>(kept: Subspace<F>, rows: &Matrix<F>, operators: &[Matrix<F>]) -> Subspace<F> {
    let new = kept.complement_in(rows);
    let mut span = kept.merged(&new);
    let mut newest = new.into_basis();
    while newest.rows() > 0 && span.dimension() < rows.cols() {
        let mut images = Matrix::zero(rows.field(), 0, rows.cols());
        for operator in operators {
            images = images.stacked(&newest.times(operator));
        }
        let new = span.complement_in(&images);
        span = span.merged(&new);
        newest = new.into_basis();
    }
    span
}

/// Where a basis vector came from.
#[derive(Clone, Copy)]
pub enum Word {
    /// The seed with this number.
    Seed(usize),
    Image {
        operator: usize,
        of: usize,
    },
}

pub struct Words<F: LinearAlgebra> {
    pub operators: Vec<Matrix<F>>,
    pub basis: Matrix<F>,
    pub words: Vec<Word>,
    /// The rows of `basis` that are seeds.
    pub seeds: Vec<usize>,
    span: Subspace<F>,
    /// For each operator, the rows of `basis` whose images are known to lie in the span.
    done: Vec<usize>,
}

impl<F: LinearAlgebra> Words<F> {
    /// The words will be a basis modulo `known`, which the operators must keep.
    fn modulo(known: Subspace<F>) -> Self {
        let basis = known.basis().select_rows(0..0);
        Self { operators: Vec::new(), basis, words: Vec::new(), seeds: Vec::new(), span: known, done: Vec::new() }
    }

    /// Random seeds that generate the whole space under these operators.
    pub fn of_module(whole: &Subspace<F>, operators: Vec<Matrix<F>>, rng: &mut Random) -> Self {
        let mut words = Self::modulo(Subspace::zero(whole.basis().field(), whole.dimension()));
        words.done = vec![0; operators.len()];
        words.operators = operators;
        while !words.is_complete() {
            words.add_seeds(rng);
            words.close();
        }
        words
    }

    /// Random generators of a Lie algebra modulo an ideal, as the seeds, with `adjoints` of them as the operators.
    pub fn of_algebra(ideal: Subspace<F>, adjoints: impl Fn(&Matrix<F>) -> Vec<Matrix<F>>, rng: &mut Random) -> Self {
        let mut words = Self::modulo(ideal);
        while !words.is_complete() {
            let seeds = words.add_seeds(rng);
            words.operators.extend(adjoints(&seeds));
            words.done.resize(words.operators.len(), 0);
            words.close();
        }
        words
    }

    fn is_complete(&self) -> bool {
        self.span.dimension() == self.basis.cols()
    }

    /// Adds random vectors outside the span, the more the more have been needed, and returns them.
    fn add_seeds(&mut self, rng: &mut Random) -> Matrix<F> {
        let first = self.basis.rows();
        let candidates = Matrix::random(self.basis.field(), 1 + self.seeds.len() / 3, self.basis.cols(), rng);
        for _ in self.admit(&candidates) {
            self.words.push(Word::Seed(self.seeds.len()));
            self.seeds.push(self.words.len() - 1);
        }
        self.basis.select_rows(first..self.basis.rows())
    }

    /// Appends those rows to the basis that enlarge the span, and returns their numbers.
    fn admit(&mut self, rows: &Matrix<F>) -> Vec<usize> {
        let unknown = self.span.reduce(rows.clone());
        if unknown.is_zero() {
            return Vec::new();
        }
        let new = unknown.row_space();
        let chosen = new.coordinates(&unknown).independent_rows();
        chosen.iter().for_each(|&i| self.basis.push_row(rows.row(i)));
        let span = std::mem::replace(&mut self.span, new.clone());
        self.span = span.merged(&new);
        chosen
    }

    fn close(&mut self) {
        while !self.is_complete() && self.done.iter().any(|&done| done < self.basis.rows()) {
            let end = self.basis.rows();
            for operator in 0..self.operators.len() {
                let first = std::mem::replace(&mut self.done[operator], end);
                let images = self.basis.select_rows(first..end).times(&self.operators[operator]);
                let new = self.admit(&images);
                self.words.extend(new.into_iter().map(|i| Word::Image { operator, of: first + i }));
            }
        }
    }

    /// The matrix of each operator in the basis of words, if that is a basis of the whole space.
    pub fn operators_on_words(&self, to_words: &Matrix<F>) -> Vec<Matrix<F>> {
        self.operators.iter().map(|operator| self.basis.times(operator).times(to_words)).collect()
    }
}

/// The adjoints of elements that generate the algebra together with its centre.
pub fn generating_adjoints<F: LinearAlgebra>(algebra: &Algebra<F>, rng: &mut Random) -> Vec<Matrix<F>> {
    let centre = centre(algebra, &whole(algebra));
    Words::of_algebra(centre, |seeds| algebra.adjoints(seeds).collect(), rng).operators
}

/// From a row for each word that holds `k` entries for each unknown, to a row for each unknown.
pub fn regrouped<F: LinearAlgebra>(by_words: &Matrix<F>, k: usize) -> Matrix<F> {
    let (words, unknowns) = (by_words.rows(), by_words.cols() / k);
    let pieces = (0..unknowns * words).map(|piece| &by_words.row(piece % words)[piece / words * k..][..k]);
    Matrix::from_rows(by_words.field(), k, pieces).reshaped(unknowns, words * k)
}
