//! The first cochains of a Lie algebra with values in a module, in any characteristic.
//!
//! The algebra is presented by the adjoints of its generators `x`, which act on the module as `v -> [x, v]`. A cochain
//! `f` is a *primitive* of a 2-cochain `e` if `f([x, w]) = [x, f(w)] + [f(x), w] + e(x, w)` for each generator `x` and
//! each word `w`. The primitives of zero are the cocycles. The unknowns are the values on the generators.

use super::equations::{Dependence, WordEquations};
use super::words::{Origin, Presentation};
use crate::base::Random;
use crate::linalg::{LinearAlgebra, Matrix, Subspace};

/// A cochain is a row, which holds its value on each word in turn.
pub struct Cochains<'a, F: LinearAlgebra> {
    algebra: &'a Presentation<F>,
    /// For each generator, its action on the module.
    actions: Vec<Matrix<F>>,
    /// Row `w` holds `[v, w]` for each basis vector `v` of the module.
    brackets: Matrix<F>,
}

pub struct Primitives<F: LinearAlgebra> {
    /// The combinations of the given 2-cochains that have a primitive.
    pub solvable: Subspace<F>,
    /// A primitive for each basis vector of that.
    pub particular: Matrix<F>,
    /// A basis of the cocycles.
    pub cocycles: Matrix<F>,
}

impl<'a, F: LinearAlgebra> Cochains<'a, F> {
    /// Neither the algebra nor the module is zero.
    #[inline(never)]
    pub fn new(algebra: &'a Presentation<F>, actions: Vec<Matrix<F>>) -> Self {
        let (field, k) = (algebra.field(), actions[0].rows());
        // The action of a word is a commutator of earlier ones.
        let mut brackets = Matrix::zero(field, 0, k * k);
        for origin in &algebra.basis.origins {
            let negated_action = match *origin {
                Origin::Seed(generator) => actions[generator].scaled(&field.int(-1)),
                Origin::Image { operator, of } => {
                    brackets.select_rows([of]).reshaped(k, k).commutator(&actions[operator])
                }
            };
            brackets.push_row(negated_action.entries());
        }
        Self { algebra, actions, brackets }
    }

    /// The span of the cocycles `w -> [v, w]`.
    pub fn coboundaries(&self) -> Subspace<F> {
        self.brackets.transposed_in_runs(self.actions[0].rows()).row_space()
    }

    /// Each row of `given` is a 2-cochain `e`. It holds `e(x, w)` for each word `w`, for one generator after another.
    #[inline(never)]
    pub fn primitives(&self, given: &Matrix<F>, rng: &mut Random) -> Primitives<F> {
        let (field, s, k) = (self.algebra.field(), self.algebra.dimension(), self.actions[0].rows());
        let (count, generators) = (given.rows(), 0..self.actions.len());

        // 1. The unknowns are the coefficients of the given cochains, and then the values on the generators.
        let value_on = |generator: usize| count + generator * k;
        let length = generators.len() * k;
        let on_generators = Matrix::zero(field, count, length).stacked(&Matrix::identity(field, length));
        let given_on = |x: usize| given.col_range(x * s * k..(x + 1) * s * k).transposed_in_runs(k);
        let given: Vec<Matrix<F>> = generators.clone().map(given_on).collect();
        let offsets = |x: usize| {
            vec![
                Dependence { first_unknown: 0, rows: &given[x] },
                Dependence { first_unknown: value_on(x), rows: &self.brackets },
            ]
        };
        let equations = WordEquations {
            source: self.algebra,
            targets: &self.actions,
            target_dimension: k,
            on_seeds: on_generators.transposed_in_runs(k),
            offsets: generators.map(offsets).collect(),
        };
        let solutions = equations.solve(rng);

        // 2. In echelon form, the solutions in which a given cochain has a part come first.
        let coefficients = solutions.unknowns.basis().col_range(0..count);
        let echelon = coefficients.beside(&solutions.on_words.transposed_in_runs(k)).row_space();
        let rank = echelon.pivots().partition_point(|&pivot| pivot < count);
        let solvable = echelon.basis().select_rows(0..rank).col_range(0..count);
        let cochains = echelon.basis().col_range(count..count + s * k);
        Primitives {
            solvable: Subspace::new(solvable, echelon.pivots()[..rank].to_vec()),
            particular: cochains.select_rows(0..rank),
            cocycles: cochains.select_rows(rank..cochains.rows()),
        }
    }
}
