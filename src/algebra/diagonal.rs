//! The basis vectors whose adjoints are diagonal. In a standard table, however permuted, they span `H`.

use super::{Algebra, Table};
use crate::base::Random;
use crate::field::Element;
use crate::linalg::{LinearAlgebra, Matrix};

impl<F: LinearAlgebra> Algebra<F> {
    pub fn diagonal_vectors(&self) -> Matrix<F> {
        let all = 0..self.dimension;
        let positions: Vec<usize> = match &*self.table {
            Table::Dense(table) => all.filter(|&i| table.is_diagonal(i)).collect(),
            Table::Sparse(table) => all.filter(|&i| table.row(i).iter().all(|entry| entry.j() == entry.k())).collect(),
            Table::Embedded(_) => self.diagonal_by_adjoints(),
        };
        Matrix::unit_rows(&self.field, self.dimension, positions.into_iter())
    }

    /// If `ad b_i` is diagonal, `[y, b_i]` is zero wherever `y` is. Random `y` rule out most `i` at an adjoint each.
    #[inline(never)]
    fn diagonal_by_adjoints(&self) -> Vec<usize> {
        let (field, d) = (&self.field, self.dimension);
        let mut rng = Random::seeded(0);
        let mut candidates: Vec<usize> = (0..d).collect();
        while !candidates.is_empty() {
            let y = Matrix::from_fn(field, 1, d, |_, _| field.int(rng.below(2) as i64));
            let zeros: Vec<usize> = (0..d).filter(|&k| y[(0, k)].is_zero()).collect();
            let adjoint = self.adjoint(y.entries());
            let before = candidates.len();
            candidates.retain(|&i| zeros.iter().all(|&k| adjoint[(i, k)].is_zero()));
            if candidates.len() == before {
                break;
            }
        }
        let units = Matrix::unit_rows(field, d, candidates.iter().copied());
        let with_adjoints = candidates.into_iter().zip(self.adjoints(&units));
        with_adjoints.filter(|(_, adjoint)| adjoint.is_diagonal()).map(|(i, _)| i).collect()
    }
}
