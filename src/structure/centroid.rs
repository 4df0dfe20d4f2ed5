//! The centroid: the linear maps `c` with `c [x, y] = [x, c y]`, in any characteristic.
//!
//! Such a map is known by its values on a few seeds that generate the algebra as an ideal. It sends a seed `v` into
//! the centraliser of `v`, since `[v, c v] = c [v, v] = 0`. So the unknowns are few, unless the algebra is far from
//! perfect. The equations say that `c` commutes with the adjoints of generators.

use super::subalgebra::whole;
use super::words::{Word, Words, generating_adjoints, regrouped};
use crate::algebra::Algebra;
use crate::base::{Random, monitor};
use crate::linalg::{LinearAlgebra, Matrix, Subspace};

/// The random combinations of the relations of each generator that are tried before all of them.
const COMBINATIONS: usize = 4;

/// Each row is a `d x d` matrix.
pub fn centroid<F: LinearAlgebra>(algebra: &Algebra<F>, rng: &mut Random) -> Subspace<F> {
    monitor::stage(c"computing the centroid");
    let (field, d) = (algebra.field(), algebra.dimension());
    let words = Words::of_module(&whole(algebra), generating_adjoints(algebra, rng), rng);
    let to_words = words.basis.inverse().expect("the words are a basis");

    // 1. Row w holds the image of word w, for each unknown in turn.
    let seeds = words.basis.select_rows(words.seeds.iter().copied());
    let centralisers: Vec<Subspace<F>> = algebra.adjoints(&seeds).map(|adjoint| adjoint.kernel()).collect();
    let unknowns: usize = centralisers.iter().map(Subspace::dimension).sum();
    let mut images = Matrix::zero(field, d, unknowns * d);
    let mut next_unknown = 0;
    for (w, word) in words.words.iter().enumerate() {
        match *word {
            Word::Seed(seed) => {
                let values = centralisers[seed].basis();
                images.row_mut(w)[next_unknown * d..][..values.entries().len()].clone_from_slice(values.entries());
                next_unknown += values.rows();
            }
            Word::Image { operator, of } => {
                let image = images.select_rows([of]).reshaped(unknowns, d).times(&words.operators[operator]);
                images.row_mut(w).clone_from_slice(image.entries());
            }
        }
    }

    // 2. The relations: first a few combinations, which leave few unknowns, and then all.
    let relations = words.operators_on_words(&to_words);
    for combinations in [Matrix::random(field, COMBINATIONS, d, rng), Matrix::identity(field, d)] {
        for (operator, relation) in words.operators.iter().zip(&relations) {
            let (count, length) = (combinations.rows(), images.cols());
            let found = combinations.times(&images).reshaped(count * length / d, d).times(operator);
            let residues = found.reshaped(count, length).minus(&combinations.times(relation).times(&images));
            if !residues.is_zero() {
                let solutions = regrouped(&residues, d).kernel();
                images = regrouped(&solutions.times(&regrouped(&images, d)), d);
            }
        }
    }
    regrouped(&to_words.times(&images), d).row_space()
}
