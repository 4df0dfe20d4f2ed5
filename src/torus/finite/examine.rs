//! Solves an algebra over the splitting field of one of its tori, to learn its form.

use dashu_int::UBig;

use super::maximal::maximal_torus;
use super::{Expected, frobenius, no_extension};
use crate::algebra::Algebra;
use crate::base::{Random, monitor};
use crate::field::Finite;
use crate::field::finite::factor;
use crate::linalg::extension::{is_small, over_extension};
use crate::linalg::{Matrix, Subspace};
use crate::roots::{Form, lcm};
use crate::torus::candidate::{self, Setback};
use crate::torus::killing::Killing;
use crate::verdict::Verdict;

/// The tori among which the one with the least splitting field is chosen.
const SAMPLES: usize = 40;
/// The descents that look for a torus with a small splitting field, before a large one will do.
pub const FRUGAL_DESCENTS: usize = 3;
/// Large fields are tried blindly up to this multiple of the degree that the eigenvalues need.
const MULTIPLES: usize = 6;
/// Up to this degree an extension costs so little that a whole sum is solved over it.
pub const LOW_DEGREE: usize = 4;

/// A torus with the degree of the field that its eigenvalues generate.
struct Sample<F: Finite> {
    torus: Subspace<F>,
    degree: usize,
}

/// What a torus shows over one extension.
enum Sight {
    Form(Form),
    NeedsLargerField,
    /// Its root lines need this multiple of the degree, or more.
    NeedsMultiple(usize),
    Nothing,
}

/// The form of the algebra, from a torus of the subalgebra in which a descent ended. `None` if that was undecided.
/// `descent` counts the earlier ones.
#[inline(never)]
pub fn examine<F: Finite>(
    algebra: &Algebra<F>,
    levi: &Subspace<F>,
    expected: Expected,
    descent: usize,
    rng: &mut Random,
) -> Result<Option<Form>, Verdict> {
    monitor::stage(c"looking for a twist");
    let Some(sample) = best_torus(algebra, levi, rng) else { return Ok(None) };
    over_extensions(algebra, sample, expected, descent, rng)
}

/// The same at the end of a first descent, in what seems to be a torus. A few of its elements suggest the degree.
#[inline(never)]
pub fn examine_torus<F: Finite>(
    algebra: &Algebra<F>,
    torus: &Subspace<F>,
    expected: Expected,
    rng: &mut Random,
) -> Result<Option<Form>, Verdict> {
    monitor::stage(c"looking for a twist");
    let Some(degree) = eigenvalue_degree(algebra, torus.basis(), rng) else { return Ok(None) };
    over_extensions(algebra, Sample { torus: torus.clone(), degree }, expected, 0, rng)
}

/// The degree of the field of the eigenvalues of a few random elements of a torus.
pub fn eigenvalue_degree<F: Finite>(algebra: &Algebra<F>, torus: &Matrix<F>, rng: &mut Random) -> Option<usize> {
    let field = algebra.field();
    let count = (8.0 / field.random_bits()).ceil() as usize;
    let elements = Matrix::random(field, count, torus.rows(), rng).times(torus);
    let mut degree = 1;
    for adjoint in algebra.adjoints(&elements) {
        let f = adjoint.annihilator_of(&Matrix::random(field, 1, adjoint.rows(), rng));
        degree = factor::degrees(field, &f)?.into_iter().fold(degree, lcm);
    }
    Some(degree)
}

#[inline(never)]
fn over_extensions<F: Finite>(
    algebra: &Algebra<F>,
    Sample { torus, degree: least }: Sample<F>,
    expected: Expected,
    descent: usize,
    rng: &mut Random,
) -> Result<Option<Form>, Verdict> {
    let field = algebra.field();
    let may_be_large = descent >= FRUGAL_DESCENTS || !is_small(field, 2);

    // Root lines can need a larger field than eigenvalues do. Among small fields we try each in turn, and beyond them the
    // one that the lines have asked for: in characteristic 2, those of A1sc(q^7) need a degree that no eigenvalue shows.
    let mut is_checked = false;
    let mut asked_for = None;
    let mut degree = least.max(2);
    loop {
        if !is_small(field, degree) {
            match asked_for.take().filter(|wanted| (degree..=least * algebra.dimension()).contains(wanted)) {
                _ if !may_be_large => break,
                Some(wanted) => degree = wanted,
                None if degree / least > MULTIPLES => break,
                None => {}
            }
            if !std::mem::replace(&mut is_checked, true) {
                check_without_extension(algebra, rng)?;
            }
        }
        let sight = over_extension!(field, degree, rng, extension => {
            look(&extension.extended(algebra), &extension.up(torus.basis()), expected, &field.size(), rng)?
        });
        match sight {
            Sight::Form(form) => return Ok(Some(form)),
            Sight::NeedsLargerField => {}
            Sight::NeedsMultiple(factor) => asked_for = asked_for.or(Some(degree * factor)),
            Sight::Nothing => break,
        }
        degree += least;
    }
    Ok(None)
}

/// Whether a few tori of the subalgebra all need an extension that costs more than a search for direct summands does.
pub fn needs_high_degree<F: Finite>(algebra: &Algebra<F>, levi: &Subspace<F>, rng: &mut Random) -> bool {
    (0..3).all(|_| sample(algebra, levi, rng).is_some_and(|sample| sample.degree > LOW_DEGREE))
}

fn check_without_extension<F: Finite>(algebra: &Algebra<F>, rng: &mut Random) -> Result<(), Verdict> {
    if algebra.field().characteristic() > algebra.dimension().max(3) as u64 {
        return Killing::of_reductive(algebra).map(drop);
    }
    no_extension::check(algebra, rng)
}

/// The algebra and the torus are extended from a field of order `q`.
fn look<F: Finite>(
    extended: &Algebra<F>,
    torus: &Matrix<F>,
    expected: Expected,
    q: &UBig,
    rng: &mut Random,
) -> Result<Sight, Verdict> {
    let analysis = match candidate::analyse(extended, torus, rng) {
        Ok(analysis) => analysis,
        Err(Setback::IrrationalEigenvalue) => return Ok(Sight::NeedsLargerField),
        Err(Setback::IrrationalLines { degree }) => return Ok(Sight::NeedsMultiple(degree)),
        Err(Setback::NoTorus | Setback::NotMaximal { .. }) => return Ok(Sight::Nothing),
        Err(Setback::Final(verdict)) => return Err(verdict),
    };
    let solution = expected.solution(extended, &analysis)?;
    Ok(frobenius::form(solution, q).map_or(Sight::Nothing, Sight::Form))
}

/// `None` if the subalgebra gives something that is no torus.
#[inline(never)]
fn best_torus<F: Finite>(algebra: &Algebra<F>, levi: &Subspace<F>, rng: &mut Random) -> Option<Sample<F>> {
    let mut best = sample(algebra, levi, rng)?;
    let is_the_only_one = best.torus.dimension() == levi.dimension();
    for tried in 1..SAMPLES {
        // The longer the search, the larger the field that is good enough.
        let is_affordable = is_small(algebra.field(), best.degree) || !is_small(algebra.field(), 2);
        let is_good_enough = best.degree <= 1 + tried && is_affordable;
        if is_the_only_one || is_good_enough {
            break;
        }
        let other = sample(algebra, levi, rng)?;
        if other.degree < best.degree {
            best = other;
        }
    }
    Some(best)
}

#[inline(never)]
fn sample<F: Finite>(algebra: &Algebra<F>, levi: &Subspace<F>, rng: &mut Random) -> Option<Sample<F>> {
    let field = algebra.field();
    let torus = maximal_torus(algebra, levi, rng).ok()?;
    // The degree of the only torus must be exact. For the others it only guides the choice.
    let is_the_only_one = torus.dimension() == levi.dimension();
    let mut degree = 1;
    for adjoint in algebra.adjoints(&algebra.acting(torus.basis())) {
        let polynomial = match is_the_only_one {
            true => adjoint.minimal_polynomial(rng),
            false => adjoint.annihilator_of(&Matrix::random(field, 1, adjoint.rows(), rng)),
        };
        degree = factor::degrees(field, &polynomial)?.into_iter().fold(degree, lcm);
    }
    Some(Sample { torus, degree })
}
