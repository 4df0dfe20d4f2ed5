//! Names the real form of a reductive algebra over Q.
//!
//! Over the reals a simple summand falls into a simple algebra for each real place of its centroid, and a complex one
//! for each pair of the others. The Killing form on each gives the dimension of a maximal compact subalgebra, which with
//! the type nearly always names it.

mod squares;

use super::centroid;
use super::summary::{FactorName, absolutely_simple_factors};
use crate::algebra::Algebra;
use crate::base::{Random, monitor};
use crate::field::completions::separators;
use crate::field::{NumberField, Rationals};
use crate::linalg::Matrix;
use crate::linalg::lattice::quadratic;
use crate::roots::Kind;
use crate::roots::real::{RealFactor, RealForm, real_forms};
use crate::torus::char0::reductive::{self, Reductive};
use crate::torus::rational::summands::{Summand, simple_summands};
use crate::verdict::{Doubt, Verdict};

pub struct RealStructure {
    pub form: RealForm,
    /// The simple summands over Q.
    pub factors: Vec<FactorName>,
}

/// For an algebra that has passed the test of the Jacobi identity.
pub fn structure(algebra: &Algebra<Rationals>, rng: &mut Random) -> Result<RealStructure, Verdict> {
    of_reductive(algebra, reductive::at_first_try(algebra, rng), rng)
}

/// The real form alone. That of a compact algebra needs no centroid, since all its factors are compact.
pub fn form(algebra: &Algebra<Rationals>, rng: &mut Random) -> Result<RealForm, Verdict> {
    let found = reductive::at_first_try(algebra, rng);
    if let Some(found) = &found
        && let Some(form) = without_summands(algebra, found)?
    {
        return Ok(form);
    }
    Ok(of_reductive(algebra, None, rng)?.form)
}

/// As [`structure`], given what the first try found.
#[inline(never)]
pub fn of_reductive(
    algebra: &Algebra<Rationals>,
    found: Option<Reductive<Rationals>>,
    rng: &mut Random,
) -> Result<RealStructure, Verdict> {
    if let Some(found) = found
        && let Some(factors) = absolutely_simple_factors(&found)
        && let Some(form) = without_summands(algebra, &found)?
    {
        return Ok(RealStructure { form, factors });
    }
    let (mut real_factors, mut factors) = (Vec::new(), Vec::new());
    let mut centre = algebra.dimension();
    for summand in simple_summands(&algebra.tabulated()?, rng)? {
        let (names, centroid) = of_summand(&summand, rng)?;
        real_factors.extend(names);
        factors.push(FactorName::new(summand.kind(), summand.centroid_degree(), centroid));
        centre -= summand.algebra.dimension();
    }
    Ok(RealStructure { form: RealForm::new(real_factors, centre), factors })
}

/// The real form, if the algebra is split, is compact, or has one simple factor that its signature names.
#[inline(never)]
fn without_summands(algebra: &Algebra<Rationals>, found: &Reductive<Rationals>) -> Result<Option<RealForm>, Verdict> {
    let kinds = found.datum.system().components().iter().map(|component| component.kind);
    let with_centre = |factors| RealForm::new(factors, found.datum.rank() - found.datum.system().rank());
    let Some(centre) = &found.centre else { return Ok(Some(with_centre(kinds.map(RealFactor::split).collect()))) };
    let compact = compact_dimension(algebra, centre)?;
    let is_compact = compact + centre.rows() == algebra.dimension();
    if kinds.len() > 1 && !is_compact {
        return Ok(None);
    }
    let only_form = |kind: Kind| {
        let wanted = if is_compact { kind.root_count() + kind.rank } else { compact };
        let mut forms = real_forms(kind);
        forms.retain(|form| form.compact == wanted);
        (forms.len() == 1).then(|| RealFactor::new(kind, forms.remove(0)))
    };
    Ok(kinds.map(only_form).collect::<Option<_>>().map(with_centre))
}

/// The negative squares of the Killing form of a reductive algebra.
///
/// Over the reals the simple factors and the centre are orthogonal for the trace form of a faithful module. On a complex
/// factor both forms have as many positive squares as negative ones, and on any other they differ by a positive number.
fn compact_dimension(algebra: &Algebra<Rationals>, centre: &Matrix<Rationals>) -> Result<usize, Verdict> {
    monitor::stage(c"computing an invariant form");
    let form = algebra.trace_form()?;
    let (_, on_centre) = quadratic::signature(&centre.times(&form).times(&centre.transposed()));
    let (_, negative) = quadratic::signature(&form);
    Ok(negative - on_centre)
}

/// The names at all places of the centroid, and the centroid unless it is Q.
#[inline(never)]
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
#[inline(never)]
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
