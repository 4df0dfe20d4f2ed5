//! The structure of a Lie algebra over a finite field, where the Killing form is of no use and the Meat-axe serves.

mod chief;
mod radical;
pub mod restricted;

use super::centroid::centroid;
use super::generators::{DRAWN, Gathered, left_over};
use super::interface::{
    Batches, CentralMaps, ChiefFactor, CompositionFactor, Decomposition, LeviOutcome, Outline, Structure, lines,
};
use super::levi::search;
use crate::algebra::Algebra;
use crate::base::{Random, Result, monitor};
use crate::field::Finite;
use crate::linalg::{Matrix, Subspace};
use chief::ChiefSeries;
use restricted::power;

impl<F: Finite> Structure for F {
    fn generators(algebra: &Algebra<Self>, subspace: &Subspace<Self>, rng: &mut Random) -> Matrix<Self> {
        let elements = subspace.random_elements(DRAWN, rng);
        let others = subspace.basis().select_rows(left_over(algebra, &elements, subspace.basis()));
        elements.stacked(&others)
    }

    fn span(within: &Subspace<Self>, batches: Batches<Self>) -> Subspace<Self> {
        let mut gathered = Gathered::new(within.basis().field(), within.basis().cols());
        for batch in batches() {
            gathered.add(&batch);
            if gathered.span().dimension() == within.dimension() {
                break;
            }
        }
        gathered.span().clone()
    }

    fn outline(algebra: &Algebra<Self>, rng: &mut Random) -> Result<Outline<Self>> {
        radical::outline(algebra, rng)
    }

    fn proper_levi(algebra: &Algebra<Self>, radical: &Subspace<Self>, rng: &mut Random) -> Result<LeviOutcome<Self>> {
        search(algebra, radical, rng)
    }

    /// A chief factor is abelian, or else it has a chief series of its own, as `S (x) F[x] / (x^p)` has.
    #[inline(never)]
    fn composition_series(
        algebra: &Algebra<Self>,
        outline: &Outline<Self>,
        rng: &mut Random,
    ) -> Result<Option<Vec<CompositionFactor<Self>>>> {
        monitor::stage(c"finding the composition factors");
        let mut factors = Vec::new();
        // The sections that are still to be cut, with the lowest last.
        let mut pending = sections(algebra, &outline.chief_series, None)?;
        while let Some(factor) = pending.pop() {
            let Some(section) = &factor.simple else {
                factors.extend(lines(&factor.basis));
                continue;
            };
            let is_known_simple = section.dimension() == algebra.dimension();
            let series = if is_known_simple { Vec::new() } else { ChiefSeries::new(section, rng)?.factors() };
            match series.len() {
                0 | 1 => factors.push(factor),
                _ => pending.extend(sections(section, &series, Some(&factor.basis))?),
            }
        }
        Ok(Some(factors))
    }

    fn centroid_modulo(algebra: &Algebra<Self>, left_out: &CentralMaps<Self>, rng: &mut Random) -> Matrix<Self> {
        centroid(algebra, left_out, rng).into_basis()
    }

    /// Berlekamp's method. Modulo the centre the centroid is commutative, so there `c -> c^q - c` is linear, and its
    /// kernel is spanned by the idempotents. What acts as zero there has square zero, so for such a `c`, `c^q` is
    /// diagonal over the field, and its eigenspaces are summands.
    #[inline(never)]
    fn cut(centroid: &Matrix<Self>, centre: &Subspace<Self>, rng: &mut Random) -> Decomposition<Self> {
        let (field, d) = (centroid.field(), centre.basis().cols());
        let square = |row: &[F::Elem]| Matrix::from_row(field, row).reshaped(d, d);
        let modulo_centre = centre.equations();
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

/// The factors of a chief series, from the top, with an algebra for each that is not abelian. The rows of `lifts` are
/// the algebra's basis in the caller's coordinates, if those are others.
fn sections<F: Finite>(
    algebra: &Algebra<F>,
    series: &[ChiefFactor<F>],
    lifts: Option<&Matrix<F>>,
) -> Result<Vec<CompositionFactor<F>>> {
    let mut factors = Vec::new();
    for ChiefFactor { basis, projection } in series.iter().rev() {
        let simple = projection.as_ref().map(|projection| algebra.section(basis, projection)).transpose()?;
        factors
            .push(CompositionFactor { basis: lifts.map_or_else(|| basis.clone(), |lifts| basis.times(lifts)), simple });
    }
    Ok(factors)
}
