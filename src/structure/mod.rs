//! The structure of any Lie algebra, with no reference to roots. A subalgebra is a [`Subspace`] of its algebra.
//!
//! All answers here are exact for a table that satisfies the Jacobi identity. Random choices affect only the time, and
//! which answer is given where there are several.

mod centroid;
mod engel;
mod finite;
mod ideals;
mod levi;
mod rational;
mod section;
mod subalgebra;
mod summands;
#[cfg(test)]
mod tests;
mod words;

pub use engel::engel_descent;
pub use finite::restricted::{has_semisimple_element, is_closed_under_powers};
pub use levi::Levi;
pub use section::{Section, quotient};
pub use subalgebra::{LowerSeries, centre, derived_algebra, lower_series, random_elements, whole};
pub use summands::direct_summands;

use crate::algebra::{Algebra, Generate};
use crate::base::{Random, Result};
use crate::linalg::{Matrix, Subspace};

/// The ideals that every description starts from.
pub struct Outline<F: Structure> {
    pub radical: Subspace<F>,
    pub nilradical: Subspace<F>,
    /// Whether the quotient by the radical is a direct sum of simple algebras, as it always is in characteristic 0.
    pub has_direct_quotient: bool,
    /// Over a finite field, a chief series from the bottom, as the rows that each term adds.
    chief_series: Vec<Matrix<F>>,
}

impl<F: Structure> Outline<F> {
    /// Over a finite field.
    pub fn is_simple(&self) -> bool {
        self.chief_series.len() == 1 && self.radical.dimension() == 0
    }
}

/// A factor of a composition series.
pub struct CompositionFactor<F: Structure> {
    /// The vectors that it adds to the term below.
    pub basis: Matrix<F>,
    /// The factor in that basis, unless it is abelian. It is then simple.
    pub simple: Option<Algebra<F>>,
}

/// How a centroid cuts its algebra.
pub enum Cut<F: Structure> {
    Indecomposable,
    /// Two or more direct summands, which may have summands of their own.
    Summands(Vec<Subspace<F>>),
    /// A polynomial was too hard to factor.
    Undecided,
}

/// The questions whose methods depend on the characteristic.
pub trait Structure: Generate {
    fn outline(algebra: &Algebra<Self>, rng: &mut Random) -> Result<Outline<Self>>;

    fn radical(algebra: &Algebra<Self>, rng: &mut Random) -> Result<Subspace<Self>> {
        Ok(Self::outline(algebra, rng)?.radical)
    }

    /// A subalgebra that is a complement of the radical.
    fn levi(algebra: &Algebra<Self>, radical: &Subspace<Self>, rng: &mut Random) -> Result<Levi<Self>>;

    /// From the bottom. `None` if a polynomial was too hard to factor.
    fn composition_series(
        algebra: &Algebra<Self>,
        outline: &Outline<Self>,
        rng: &mut Random,
    ) -> Result<Option<Vec<CompositionFactor<Self>>>>;

    /// A basis of the maps that commute with all adjoints, each as a row.
    fn centroid(algebra: &Algebra<Self>, rng: &mut Random) -> Matrix<Self>;

    /// For an algebra whose centre lies in its derived algebra.
    fn cut(centroid: &Matrix<Self>, centre: &Subspace<Self>, rng: &mut Random) -> Cut<Self>;
}

/// The factors of an abelian section: a line for each row.
fn lines<F: Structure>(rows: &Matrix<F>) -> impl Iterator<Item = CompositionFactor<F>> {
    (0..rows.rows()).map(|i| CompositionFactor { basis: rows.select_rows([i]), simple: None })
}
