//! Names the real form of a reductive algebra over Q.
//!
//! Over the reals a simple summand falls into a simple algebra for each real place of its centroid, and a complex one
//! for each pair of the others. The Killing form on each gives the dimension of a maximal compact subalgebra, which with
//! the type nearly always names it.

mod squares;

use super::centroid;
use crate::algebra::Algebra;
use crate::base::Random;
use crate::datum::realise;
use crate::field::completions::separators;
use crate::field::{NumberField, Rationals};
use crate::linalg::lattice::quadratic;
use crate::roots::real::{RealFactor, RealForm, real_forms};
use crate::torus::candidate;
use crate::torus::rational::summands::{Summand, simple_summands};
use crate::verdict::{Doubt, Verdict};

pub struct RealStructure {
    pub form: RealForm,
    /// The centroids of the simple summands, but for those that are Q.
    pub centroids: Vec<NumberField>,
}

/// For an algebra that has passed the test of the Jacobi identity.
pub fn structure(algebra: &Algebra<Rationals>, rng: &mut Random) -> Result<RealStructure, Verdict> {
    let mut factors = Vec::new();
    let mut centroids = Vec::new();
    let mut centre = algebra.dimension();
    if let Some(analysis) = candidate::in_plain_sight(algebra, rng) {
        for component in realise::for_own_datum(algebra, &analysis)?.datum.system().components() {
            factors.push(RealFactor::split(component.kind));
            centre -= component.kind.root_count() + component.kind.rank;
        }
    } else {
        for summand in simple_summands(&algebra.tabulated()?, rng)? {
            let (names, centroid) = of_summand(&summand, rng)?;
            factors.extend(names);
            centroids.extend(centroid);
            centre -= summand.algebra.dimension();
        }
    }
    Ok(RealStructure { form: RealForm::new(factors, centre), centroids })
}

/// The names at all places of the centroid, and the centroid unless it is Q.
fn of_summand(summand: &Summand, rng: &mut Random) -> Result<(Vec<RealFactor>, Option<NumberField>), Verdict> {
    let (field, degree) = (summand.algebra.field(), summand.centroid_degree());
    if degree == 1 {
        let (_, compact) = quadratic::signature(&summand.killing_form);
        return Ok((vec![named(summand, compact, rng)?], None));
    }

    // Let c generate the centroid. The form B((c - r) x, y) is a positive multiple of B at the real places where c is
    // above r, and a negative one at the others. So as r passes one, its negative squares change into positive ones.
    let generator = centroid::generator(&summand.algebra, rng);
    let negative_squares = |r| quadratic::signature(&generator.map.shifted(r).times(&summand.killing_form)).1;
    let between = separators(field, &generator.minimal_polynomial);
    let counts: Vec<usize> = between.iter().filter(|_| between.len() > 1).map(negative_squares).collect();
    let dimension = summand.algebra.dimension() / degree;
    let mut names = Vec::new();
    for pair in counts.windows(2) {
        names.push(named(summand, (dimension + pair[0] - pair[1]) / 2, rng)?);
    }
    names.extend(vec![RealFactor::complex(summand.kind()); (degree - names.len()) / 2]);
    Ok((names, Some(centroid::field_of(field, generator.minimal_polynomial))))
}

/// The form at a place where the Killing form has this many negative squares.
fn named(summand: &Summand, compact: usize, rng: &mut Random) -> Result<RealFactor, Verdict> {
    let mut forms = real_forms(summand.kind());
    forms.retain(|form| form.compact == compact);
    if forms.len() > 1 {
        if summand.centroid_degree() > 1 {
            return Err(Doubt::RealForm(forms.into_iter().map(|form| form.name).collect()).into());
        }
        let signature = squares::signature(summand, rng);
        forms.retain(|form| form.squares == signature);
    }
    forms
        .pop()
        .map(|form| RealFactor::new(summand.kind(), form))
        .ok_or(Verdict::Inconsistent("no real form has the signature that was found"))
}
