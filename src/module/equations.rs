//! Linear equations on words, in any characteristic. Homomorphisms, the centroid and cocycles are all found here.
//!
//! We seek the linear maps `f` from a presented module to a space of dimension `k` with
//!
//! ```text
//! f(w A) = f(w) B + offset(A, w)
//! ```
//!
//! for each word `w` and each operator `A`, which acts as `B` on that space. The values on the seeds and the offsets
//! are linear in `n` unknowns. Following the words makes each `f(w)` linear in them too, at a cost of `n k^2` a word.
//! A few random combinations of the relations then leave few unknowns, so that trying all of them costs little.

use super::words::{Origin, Presentation};
use crate::base::Random;
use crate::linalg::{LinearAlgebra, Matrix, Subspace};

/// The random combinations of the relations of each operator that are tried before all of them.
const COMBINATIONS: usize = 6;

/// Vectors that are linear in a run of the unknowns. Each row holds `k` entries for each unknown of the run.
pub struct Dependence<'a, F: LinearAlgebra> {
    pub first_unknown: usize,
    pub rows: &'a Matrix<F>,
}

pub struct WordEquations<'a, F: LinearAlgebra> {
    pub source: &'a Presentation<F>,
    /// For each operator of the source, its matrix on the target.
    pub targets: &'a [Matrix<F>],
    pub target_dimension: usize,
    /// For each seed, a row that holds its value for each unknown in turn.
    pub on_seeds: Matrix<F>,
    /// For each operator, the terms of its offsets, with a row for each word.
    pub offsets: Vec<Vec<Dependence<'a, F>>>,
}

/// A basis of the solutions.
pub struct WordSolutions<F: LinearAlgebra> {
    /// Each row holds the values of the unknowns.
    pub unknowns: Subspace<F>,
    /// Row `w` holds `f(w)` for each solution in turn.
    pub on_words: Matrix<F>,
}

impl<F: LinearAlgebra> WordEquations<'_, F> {
    /// The target must not be zero.
    #[inline(never)]
    pub fn solve(&self, rng: &mut Random) -> WordSolutions<F> {
        let (field, s, k) = (self.source.field(), self.source.dimension(), self.target_dimension);
        let mut candidates =
            WordSolutions { unknowns: Subspace::whole(field, self.on_seeds.cols() / k), on_words: self.spread() };
        for combinations in [Matrix::random(field, COMBINATIONS.min(s), s, rng), Matrix::identity(field, s)] {
            for operator in 0..self.targets.len() {
                let residues = self.residues(&candidates, operator, &combinations);
                if !residues.is_zero() {
                    let kernel = residues.kernel();
                    candidates.on_words =
                        kernel.times(&candidates.on_words.transposed_in_runs(k)).transposed_in_runs(k);
                    candidates.unknowns = candidates.unknowns.with_coordinates(&kernel);
                }
            }
        }
        candidates
    }

    /// Row `w` holds `f(w)` for each unknown in turn.
    #[inline(never)]
    fn spread(&self) -> Matrix<F> {
        let (field, k) = (self.source.field(), self.target_dimension);
        let n = self.on_seeds.cols() / k;
        let mut values = Matrix::zero(field, self.source.dimension(), n * k);
        let add = |value: &mut [F::Elem], term: &Dependence<F>, row: usize| {
            let run = &mut value[term.first_unknown * k..][..term.rows.cols()];
            field.add_scaled(run, &field.one(), term.rows.row(row));
        };
        for (w, origin) in self.source.basis.origins.iter().enumerate() {
            match *origin {
                Origin::Seed(seed) => values.row_mut(w).clone_from_slice(self.on_seeds.row(seed)),
                Origin::Image { operator, of } => {
                    let image = values.select_rows([of]).reshaped(n, k).times(&self.targets[operator]);
                    values.row_mut(w).clone_from_slice(image.entries());
                    self.offsets[operator].iter().for_each(|term| add(values.row_mut(w), term, of));
                }
            }
        }
        values
    }

    /// By how much each candidate, in its row, misses the relations of an operator on these combinations of words.
    #[inline(never)]
    fn residues(&self, candidates: &WordSolutions<F>, operator: usize, combinations: &Matrix<F>) -> Matrix<F> {
        let (count, n, k) = (combinations.rows(), candidates.unknowns.dimension(), self.target_dimension);
        let values = combinations.times(&candidates.on_words);
        let found = values.reshaped(count * n, k).times(&self.targets[operator]).reshaped(count, n * k);
        let wanted = combinations.times(&self.source.relations[operator]).times(&candidates.on_words);
        let mut residues = found.minus(&wanted).transposed_in_runs(k);
        for term in &self.offsets[operator] {
            let run = term.first_unknown..term.first_unknown + term.rows.cols() / k;
            let of_each_unknown = combinations.times(term.rows).transposed_in_runs(k);
            let offsets = candidates.unknowns.basis().col_range(run).times(&of_each_unknown);
            residues = residues.plus_scaled(&self.source.field().one(), &offsets);
        }
        residues
    }
}
