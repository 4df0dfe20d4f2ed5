//! The Lie algebra that some matrices, or some vectors of an algebra, generate.
//!
//! Its basis starts with the generators that are independent of earlier ones, so a basis that is given is kept. The
//! rest is the echelon basis of the elements that vanish at the generators' pivots, which no random choice affects.
//!
//! The span is built from brackets of the generators, so it is not too large. That it is closed is certified by
//! whole brackets of unpredictable elements, and a span that is not passes with probability below 2^-40.

mod lifted;
mod spin;
#[cfg(test)]
mod tests;

use std::sync::Arc;

use super::ambient::Ambient;
use super::embedded::Embedded;
use super::{Algebra, Inclusion, Table};
use crate::base::{Random, Result, ensure, monitor};
use crate::field::Finite;
use crate::linalg::{LinearAlgebra, Matrix, Subspace};

/// A span that is not closed passes with probability below `2^-SURE`. Several spans may be tested in one call.
const SURE: f64 = 46.0;
/// Up to this dimension, a table costs fewer adjoints than one search does.
const SMALL: usize = 64;
/// Up to this dimension, a subalgebra of at most half the dimension of its algebra gets a table too.
const MODERATE: usize = 400;

/// The one step of the closure whose method depends on the kind of field.
pub trait Generate: LinearAlgebra {
    /// The echelon basis of the elements that vanish at the pivots of `given`, in the algebra which that generates.
    fn closure(ambient: &Ambient<Self>, given: &Subspace<Self>) -> Result<Subspace<Self>>;
}

impl<F: Finite> Generate for F {
    fn closure(ambient: &Ambient<Self>, given: &Subspace<Self>) -> Result<Subspace<Self>> {
        spin::closure(ambient, given)
    }
}

/// Some brackets of the span of `given` and `added` that lie outside it, reduced modulo it.
///
/// The bracket modulo the span is bilinear and alternating. If it is not zero, the `x` that it kills have codimension
/// at least 2, and for any other `x` the `y` have codimension at least 1.
fn escaping_brackets<F: LinearAlgebra>(
    ambient: &Ambient<F>,
    given: &Subspace<F>,
    added: &Subspace<F>,
) -> Result<Matrix<F>> {
    let field = given.basis().field();
    let rng = &mut Random::unpredictable()?;
    let chance = (-field.random_bits()).exp2();
    let missed = chance + chance * chance * (1.0 - chance);
    let trials = (SURE / -missed.log2()).ceil() as usize;
    let mut part = |space: &Subspace<F>| Matrix::random(field, 2 * trials, space.dimension(), rng).times(space.basis());
    let elements = part(given).plus_scaled(&field.one(), &part(added));
    let brackets = ambient.brackets(&elements.select_rows(0..trials), &elements.select_rows(trials..2 * trials));
    Ok(added.reduce(given.reduce(brackets)))
}

impl<F: Generate> Algebra<F> {
    /// Each row of `generators` is a `size x size` matrix.
    pub fn of_matrices(generators: &Matrix<F>, size: usize) -> Result<Self> {
        let cols = generators.cols();
        ensure!(
            size.checked_mul(size) == Some(cols),
            InvalidArgument,
            "a row of {cols} entries is not a {size} x {size} matrix"
        );
        let ambient = Ambient::Matrices(size);
        let inclusion = generate(&ambient, generators)?.with_diagonal_matrices(size);
        Self::within(&ambient, inclusion)
    }

    /// The subalgebra that has these rows as its basis, with a table of its own.
    pub fn on_basis(&self, rows: &Matrix<F>, rng: &mut Random) -> Result<Self> {
        if *rows == Matrix::identity(&self.field, self.dimension) {
            return self.tabulated();
        }
        self.without_inclusion().subalgebra(rows, rng)?.tabulated()
    }

    pub fn subalgebra(&self, generators: &Matrix<F>, rng: &mut Random) -> Result<Self> {
        self.check_vectors(generators, "the generators")?;
        self.check_jacobi(rng)?;
        let ambient = Ambient::Algebra(self.clone());
        let diagonal = match self.inclusion() {
            Some(inclusion) if inclusion.diagonal().rows() > 0 => inclusion.diagonal().clone(),
            _ => self.diagonal_vectors(),
        };
        Self::within(&ambient, generate(&ambient, generators)?.with_diagonal(&diagonal))
    }
}

fn generate<F: Generate>(ambient: &Ambient<F>, generators: &Matrix<F>) -> Result<Inclusion<F>> {
    monitor::stage(c"closing under the bracket");
    let given = generators.row_space();
    let independent = generators.select_cols(given.pivots()).independent_rows();
    let added = F::closure(ambient, &given)?;
    let pivots = [given.pivots(), added.pivots()].concat();
    Ok(Inclusion::new(generators.select_rows(independent).stacked(&added.into_basis().tidied()), pivots))
}

impl<F: LinearAlgebra> Algebra<F> {
    /// The algebra on a span that is closed under the bracket.
    fn within(ambient: &Ambient<F>, inclusion: Inclusion<F>) -> Result<Self> {
        let (field, d) = (inclusion.vectors().field().clone(), inclusion.vectors().rows());
        let deserves_table = match ambient {
            Ambient::Matrices(_) => d <= SMALL,
            Ambient::Algebra(algebra) => d <= SMALL || d <= MODERATE && 2 * d <= algebra.dimension,
        };
        let inclusion = Arc::new(inclusion);
        let table = Table::Embedded(Embedded::new(ambient, inclusion.clone()).into());
        let algebra = Self::new(&field, d, table).with_inclusion(Some(inclusion));
        if deserves_table { algebra.tabulated() } else { Ok(algebra) }
    }
}
