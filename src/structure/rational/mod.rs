//! The structure of a Lie algebra over Q. The Killing form gives the radical. A Levi subalgebra and the centroid are
//! found modulo primes, lifted, and checked over Q.

mod idempotents;

use std::cmp::Reverse;

use super::levi::{Canonical, Lifting, are_complements};
use super::subalgebra::{centre, derived_algebra, derived_series, escaping_pair, whole};
use super::{CompositionFactor, Cut, Levi, Outline, Section, Structure, centroid, direct_summands, lines};
use crate::algebra::Algebra;
use crate::base::{Random, Result, ensure, monitor};
use crate::field::rational::Residues;
use crate::field::{Field, Rationals};
use crate::linalg::lifting::{Lift, out_of_primes};
use crate::linalg::{Matrix, Subspace};

type Space = Subspace<Rationals>;

/// The elements of each kind that a guess at a Levi subalgebra draws.
const GUESSES: usize = 3;

/// The subspace over Q that passes the check, from its echelon forms modulo primes. Each form comes with the shape
/// of its computation, and only primes in a row that agree on that are combined.
fn lifted(
    field: &Rationals,
    mut modulo: impl FnMut(&Residues) -> Option<(Subspace<Residues>, Vec<usize>)>,
    mut check: impl FnMut(&Space) -> bool,
) -> Space {
    let mut lift = Lift::default();
    let mut last_shape = Vec::new();
    for residues in field.residue_fields() {
        let Some((echelon, mut shape)) = modulo(&residues) else { continue };
        shape.extend(echelon.pivots());
        if shape != last_shape {
            lift = Lift::default();
            last_shape = shape;
        }
        if let Some(candidate) = lift.absorb(field, &echelon).filter(&mut check) {
            return candidate;
        }
    }
    out_of_primes()
}

/// By Lie's theorem the radical is triangular over the closure, and the nilradical is where all its weights vanish.
/// Each `tr(ad x (ad y)^k)` is a combination of the weights of `x`. For a `y` that tells the weights apart, enough of
/// these span them all, and that is known to have happened when what is left is nilpotent.
fn nilradical(algebra: &Algebra<Rationals>, radical: &Space, rng: &mut Random) -> Space {
    let (field, d) = (algebra.field(), algebra.dimension());
    // The weights vanish on [R, R] and on the centre, which are often most of R.
    let derived = derived_algebra(algebra, radical, rng);
    let known = derived.into_basis().stacked(centre(algebra, &whole(algebra)).basis()).row_space();
    let mut candidates = known.complement_in(radical.basis()).into_basis().tidied();
    loop {
        let acting: Vec<Matrix<Rationals>> = algebra.adjoints(&candidates).collect();
        if acting.iter().all(Matrix::is_nilpotent) {
            return known.into_basis().stacked(&candidates).row_space();
        }
        let y = algebra.adjoint(Matrix::random(field, 1, candidates.rows(), rng).times(&candidates).entries());
        let mut kernel = Subspace::whole(field, candidates.rows());
        let mut power = Matrix::identity(field, d);
        // One power can fail to be new, as the odd ones do for a rotation. At most d of them are independent.
        let mut idle = 0;
        for _ in 0..d {
            power = power.times(&y);
            let transposed = power.transposed();
            let traces =
                Matrix::from_fn(field, acting.len(), 1, |i, _| field.dot(acting[i].entries(), transposed.entries()));
            let values = kernel.times(&traces);
            if !values.is_zero() {
                kernel = kernel.with_coordinates(&values.kernel());
                idle = 0;
            } else if kernel.dimension() < candidates.rows() {
                idle += 1;
            }
            if idle == 2 || kernel.dimension() == 0 {
                break;
            }
        }
        candidates = kernel.times(&candidates).tidied();
    }
}

/// A guess that needs no lifting and has short entries. The centraliser of an `x` in the radical may be reductive and
/// map onto the quotient, as it does in a parabolic subalgebra. Its derived algebra is then a Levi subalgebra.
fn levi_by_centraliser(algebra: &Algebra<Rationals>, radical: &Space, rng: &mut Random) -> Option<Space> {
    let (field, wanted) = (algebra.field(), algebra.dimension() - radical.dimension());
    let rows = radical.basis().clone().tidied();

    // 1. Among short elements, the first whose centraliser is least. A prime is enough to compare them.
    let candidates =
        rows.select_rows(0..rows.rows().min(GUESSES)).stacked(&short_combinations(&rows, 2 * GUESSES, rng));
    let residues = field.residue_fields().next()?;
    let ranks: Vec<usize> =
        algebra.reduced(&residues)?.adjoints(&candidates.reduced(&residues)?).map(|ad| ad.rank()).collect();
    let best = (0..ranks.len()).min_by_key(|&i| Reverse(ranks[i]))?;
    if algebra.dimension() - ranks[best] <= wanted {
        return None;
    }

    // 2. In a semisimple algebra the images of a few adjoints span everything.
    let centraliser = algebra.adjoint(candidates.row(best)).kernel().into_basis().tidied();
    let elements = short_combinations(&centraliser, GUESSES, rng);
    let images = algebra.adjoints(&elements).map(|adjoint| centraliser.times(&adjoint));
    images.reduce(|first, second| first.stacked(&second)).map(|rows| rows.row_space())
}

/// With coefficients from -2 to 2.
fn short_combinations(rows: &Matrix<Rationals>, count: usize, rng: &mut Random) -> Matrix<Rationals> {
    let field = rows.field();
    Matrix::from_fn(field, count, rows.rows(), |_, _| field.int(rng.below(5) as i64 - 2)).times(rows)
}

impl Structure for Rationals {
    fn outline(algebra: &Algebra<Self>, rng: &mut Random) -> Result<Outline<Self>> {
        let radical = Self::radical(algebra, rng)?;
        let is_solvable = derived_series(algebra, &radical, rng).last().is_some_and(|last| last.dimension() == 0);
        ensure!(is_solvable, Internal, "the radical that was found is not solvable");
        monitor::stage(c"finding the nilradical");
        let nilradical = nilradical(algebra, &radical, rng);
        Ok(Outline { radical, nilradical, has_direct_quotient: true, chief_series: Vec::new() })
    }

    /// It is orthogonal to the derived algebra for the Killing form.
    fn radical(algebra: &Algebra<Self>, rng: &mut Random) -> Result<Space> {
        monitor::stage(c"finding the radical");
        let derived = derived_algebra(algebra, &whole(algebra), rng).into_basis().tidied();
        Ok(algebra.killing_form()?.times(&derived.transposed()).kernel().basis().row_space())
    }

    fn levi(algebra: &Algebra<Self>, radical: &Space, rng: &mut Random) -> Result<Levi<Self>> {
        monitor::stage(c"lifting a Levi subalgebra");
        if radical.dimension() == 0 || radical.dimension() == algebra.dimension() {
            return Ok(Levi::Found(radical.annihilator()));
        }
        let shortcut = levi_by_centraliser(algebra, radical, rng);
        let modulo = |residues: &Residues| {
            let reduced = algebra.reduced(residues)?;
            let radical = Subspace::new(radical.basis().reduced(residues)?, radical.pivots().to_vec());
            match Lifting::new(&reduced, &radical, rng)?.canonical(rng) {
                Canonical { levi: Levi::Found(subalgebra), shape } => Some((subalgebra, shape)),
                _ => None,
            }
        };
        let is_levi = |candidate: &Space| {
            let rows = candidate.basis().clone().tidied();
            are_complements(radical, candidate) && escaping_pair(algebra, &rows, &rows, candidate).is_none()
        };
        if let Some(subalgebra) = shortcut.filter(is_levi) {
            return Ok(Levi::Found(subalgebra));
        }
        Ok(Levi::Found(lifted(algebra.field(), modulo, is_levi)))
    }

    /// Lines through the derived series of the radical, and then the simple summands of the quotient.
    fn composition_series(
        algebra: &Algebra<Self>,
        outline: &Outline<Self>,
        rng: &mut Random,
    ) -> Result<Option<Vec<CompositionFactor<Self>>>> {
        monitor::stage(c"finding the composition factors");
        let mut factors = Vec::new();
        for terms in derived_series(algebra, &outline.radical, rng).windows(2).rev() {
            factors.extend(lines(&terms[1].complement_in(terms[0].basis()).into_basis().tidied()));
        }
        let top = Section::new(&outline.radical, whole(algebra).basis());
        let quotient = top.algebra(algebra)?;
        let Some(summands) = direct_summands(&quotient, rng)? else { return Ok(None) };
        for summand in summands {
            let section = Section::new(&Subspace::zero(algebra.field(), top.dimension()), summand.basis());
            let basis = section.basis().times(top.basis());
            factors.push(CompositionFactor { basis, simple: Some(section.algebra(&quotient)?) });
        }
        Ok(Some(factors))
    }

    /// The centroid modulo a prime is at least as large. So a lift of it that commutes with all adjoints is right.
    fn centroid(algebra: &Algebra<Self>, rng: &mut Random) -> Matrix<Self> {
        let (field, d) = (algebra.field(), algebra.dimension());
        let modulo = |residues: &Residues| Some((centroid::centroid(&algebra.reduced(residues)?, rng), Vec::new()));
        let commutes = |candidate: &Space| {
            let rows = candidate.basis().clone().tidied();
            let maps: Vec<Matrix<Self>> =
                rows.each_row().map(|row| Matrix::from_row(field, row).reshaped(d, d)).collect();
            let is_scalar = maps == [Matrix::identity(field, d)];
            let basis = whole(algebra).into_basis();
            is_scalar
                || algebra.adjoints(&basis).all(|adjoint| maps.iter().all(|map| map.commutator(&adjoint).is_zero()))
        };
        lifted(field, modulo, commutes).into_basis().tidied()
    }

    fn cut(centroid: &Matrix<Self>, centre: &Space, rng: &mut Random) -> Cut<Self> {
        idempotents::cut(centroid, centre.basis().cols(), rng)
    }
}
