//! The structure of a Lie algebra over a finite field, where the Killing form is of no use and the Meat-axe serves.

mod radical;
pub mod restricted;

use super::centroid::centroid;
use super::ideals::generating_adjoints;
use super::interface::{CompositionFactor, Decomposition, Outline, Structure, lines};
use super::levi::{LeviOutcome, search};
use super::subalgebra::{equations, whole};
use crate::algebra::Algebra;
use crate::base::{Random, Result, monitor};
use crate::field::Finite;
use crate::linalg::{Matrix, Subspace};
use crate::module::{self, Section};
use restricted::power;

impl<F: Finite> Structure for F {
    fn outline(algebra: &Algebra<Self>, rng: &mut Random) -> Result<Outline<Self>> {
        radical::outline(algebra, rng)
    }

    fn proper_levi(algebra: &Algebra<Self>, radical: &Subspace<Self>, rng: &mut Random) -> Result<LeviOutcome<Self>> {
        search(algebra, radical, rng)
    }

    /// A chief factor is abelian, or else it has a chief series of its own, as `S (x) F[x] / (x^p)` has.
    fn composition_series(
        algebra: &Algebra<Self>,
        outline: &Outline<Self>,
        rng: &mut Random,
    ) -> Result<Option<Vec<CompositionFactor<Self>>>> {
        monitor::stage(c"finding the composition factors");
        let mut factors = Vec::new();
        // The sections that are still to be cut, with the lowest last.
        let mut pending = sections(algebra, &outline.chief_series, whole(algebra).basis())?;
        while let Some(factor) = pending.pop() {
            let Some(section) = &factor.simple else {
                factors.extend(lines(&factor.basis));
                continue;
            };
            let is_known_simple = section.dimension() == algebra.dimension();
            let series = match is_known_simple {
                true => Vec::new(),
                false => module::composition_series(
                    section.field(),
                    section.dimension(),
                    generating_adjoints(section, rng),
                    rng,
                ),
            };
            match series.len() {
                0 | 1 => factors.push(factor),
                _ => pending.extend(sections(section, &series, &factor.basis)?),
            }
        }
        Ok(Some(factors))
    }

    fn centroid(algebra: &Algebra<Self>, rng: &mut Random) -> Matrix<Self> {
        centroid(algebra, rng).into_basis()
    }

    /// Berlekamp's method. Modulo the centre the centroid is commutative, so there `c -> c^q - c` is linear, and its
    /// kernel is spanned by the idempotents. What acts as zero there has square zero, so for such a `c`, `c^q` is
    /// diagonal over the field, and its eigenspaces are summands.
    fn cut(centroid: &Matrix<Self>, centre: &Subspace<Self>, rng: &mut Random) -> Decomposition<Self> {
        let (field, d) = (centroid.field(), centre.basis().cols());
        let square = |row: &[F::Elem]| Matrix::from_row(field, row).reshaped(d, d);
        let modulo_centre = equations(centre);
        let mut moved = Matrix::zero(field, 0, d * modulo_centre.cols());
        for c in centroid.each_row().map(square) {
            moved.push_row(power(&c, &field.size()).minus(&c).times(&modulo_centre).entries());
        }
        let fixed = moved.kernel();
        // A random element cuts into many summands at once. If no basis vector cuts, no element does.
        for c in fixed.random_elements(1, rng).stacked(fixed.basis()).times(centroid).each_row() {
            let spaces = power(&square(c), &field.size()).eigenspaces(rng).expect("the matrix is fixed by Frobenius");
            if spaces.len() > 1 {
                return Decomposition::Summands(spaces.into_iter().map(|(_, space)| space).collect());
            }
        }
        Decomposition::Indecomposable
    }
}

/// The factors of a chief series, from the top, with a table for each that is not abelian. The rows of `lifts` are the
/// algebra's basis in the caller's coordinates.
fn sections<F: Finite>(
    algebra: &Algebra<F>,
    series: &[Matrix<F>],
    lifts: &Matrix<F>,
) -> Result<Vec<CompositionFactor<F>>> {
    let mut lower = Subspace::zero(algebra.field(), algebra.dimension());
    let mut factors = Vec::new();
    for rows in series {
        let section = Section::new(&lower, rows);
        // The centre of a chief factor is an ideal, so one vector shows whether it is abelian.
        let is_abelian =
            section.dimension() == 1 || section.induced(&algebra.adjoint(section.basis().row(0))).is_zero();
        let simple = if is_abelian { None } else { Some(section.algebra(algebra)?) };
        factors.push(CompositionFactor { basis: section.basis().times(lifts), simple });
        lower = lower.merged(section.complement());
    }
    factors.reverse();
    Ok(factors)
}
