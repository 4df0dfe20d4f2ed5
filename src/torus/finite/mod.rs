//! Finds a split Cartan subalgebra over a finite field, or names the twisted form.
//!
//! Two opposite root vectors that are defined over the field determine a cocharacter. The normaliser of their lines
//! is its centraliser: a Levi subalgebra, which is split if the algebra is. So we descend through such pairs until
//! none is left, and take a maximal torus of what remains. This needs no regular element, and it cannot fall for a
//! torus that merely has its eigenvalues in the field, since only a frame counts as success.

mod adjoints;
mod examine;
mod expected;
mod frobenius;
mod glance;
pub mod maximal;
mod natural;
mod no_extension;
pub mod root_pair;
mod summands;

pub use examine::{LOW_DEGREE, eigenvalue_degree};
pub use expected::Expected;
pub use summands::{DirectSum, Summand};

use super::candidate::{self, Setback};
use super::search::TorusSearch;
use crate::algebra::Algebra;
use crate::base::{Random, monitor};
use crate::chevalley::Analysis;
use crate::field::Finite;
use crate::linalg::{Matrix, Subspace};
use crate::roots::Form;
use crate::verdict::{Doubt, Twist, Verdict};
use root_pair::DescentEnd;

/// The tori tried at the end of a descent. In characteristic 2, a factor B_n can spoil half of them.
const TORI: usize = 8;
/// The descents before giving up, while the form is not known.
const DESCENTS: usize = 12;
/// The same, once the algebra is known to be split.
const DESCENTS_IF_SPLIT: usize = 400;

pub enum Class<F: Finite> {
    Split(Box<Analysis<F>>),
    Twisted(Form),
}

impl<F: Finite> Class<F> {
    fn into_form(self, algebra: &Algebra<F>, expected: Expected) -> Result<Form, Verdict> {
        match self {
            Self::Split(analysis) => Ok(Form::split(expected.solution(algebra, &analysis)?.datum)),
            Self::Twisted(form) => Ok(form),
        }
    }
}

pub fn classify<F: Finite>(algebra: &Algebra<F>, expected: Expected, rng: &mut Random) -> Result<Class<F>, Verdict> {
    class_of(algebra, expected, expected == Expected::Reductive, rng)
}

#[inline(never)]
fn class_of<F: Finite>(
    algebra: &Algebra<F>,
    expected: Expected,
    may_be_a_sum: bool,
    rng: &mut Random,
) -> Result<Class<F>, Verdict> {
    if let Some(analysis) = candidate::in_plain_sight(algebra, rng) {
        return Ok(Class::Split(analysis.into()));
    }
    if let Some(guess) = natural::levi(algebra, rng) {
        let levi = root_pair::descend(algebra, guess, rng);
        if let Some(analysis) = split_torus(algebra, &levi, TORI, rng)? {
            return Ok(Class::Split(analysis.into()));
        }
        if let Some(form) = twist_of_torus(algebra, &levi, expected, rng)? {
            return Ok(Class::Twisted(form));
        }
    }
    let mut is_split = false;
    for descent in 0..DESCENTS_IF_SPLIT {
        if descent == DESCENTS && !is_split {
            no_extension::check(algebra, rng)?;
            return Err(Doubt::FormUnknown.into());
        }
        monitor::stage(c"searching for a split Cartan subalgebra");
        let whole = Subspace::whole(algebra.field(), algebra.dimension());
        let check = |rng: &mut Random| {
            monitor::interlude(c"testing whether the algebra is reductive", || {
                check_if_doubtful(algebra, expected, rng)
            })
        };
        let levi = match descent {
            0 => root_pair::descend_warily(algebra, whole, &check, rng)?,
            _ => root_pair::descend(algebra, whole, rng),
        };
        if descent == 0
            && may_be_a_sum
            && let Some(form) = sum_of_high_degree(algebra, &levi, rng)?.and_then(|sum| sum.form(rng))
            && form.degree() > 1
        {
            return Ok(Class::Twisted(form));
        }
        if let Some(analysis) = split_torus(algebra, &levi, TORI, rng)? {
            return Ok(Class::Split(analysis.into()));
        }
        if descent == 0 {
            algebra.check_jacobi(rng)?;
            if let Some(form) = twist_of_torus(algebra, &levi, expected, rng)? {
                return Ok(Class::Twisted(form));
            }
        }
        if is_split {
            continue;
        }
        // One Cartan subalgebra of an algebra that is not reductive can look right where the next does not.
        maximal::check_plausible(algebra, expected, rng)?;
        if descent == examine::FRUGAL_DESCENTS
            && may_be_a_sum
            && let Some(form) = direct_sum(algebra, rng).and_then(|sum| sum.form(rng))
            && form.degree() > 1
        {
            return Ok(Class::Twisted(form));
        }
        if let Some(form) = examine::examine(algebra, &levi.subalgebra, expected, descent, rng)? {
            if form.degree() > 1 {
                return Ok(Class::Twisted(form));
            }
            is_split = true;
        }
    }
    Err(Doubt::SplitTorusMissed.into())
}

/// The twisted form, if a descent has ended in a torus that shows it. An algebra that is not reductive seldom ends so, and
/// is not worth a look at other tori first.
#[inline(never)]
fn twist_of_torus<F: Finite>(
    algebra: &Algebra<F>,
    end: &DescentEnd<F>,
    expected: Expected,
    rng: &mut Random,
) -> Result<Option<Form>, Verdict> {
    if !end.seems_abelian {
        return Ok(None);
    }
    Ok(examine::examine_torus(algebra, &end.subalgebra, expected, rng)?.filter(|form| form.degree() > 1))
}

/// Seeks the proof that an algebra is not reductive, if a glance suggests that. In characteristic 2 it would suggest that
/// of type C too.
#[inline(never)]
fn check_if_doubtful<F: Finite>(algebra: &Algebra<F>, expected: Expected, rng: &mut Random) -> Result<(), Verdict> {
    if expected == Expected::Reductive
        && algebra.field().characteristic() != 2
        && !glance::looks_reductive(algebra, rng)
    {
        algebra.check_jacobi(rng)?;
        if let Err(verdict @ Verdict::NotReductive(_)) = maximal::check_plausible(algebra, expected, rng) {
            return Err(verdict);
        }
        if let Err(verdict @ Verdict::NotReductive(_)) = no_extension::check(algebra, rng) {
            return Err(verdict);
        }
    }
    Ok(())
}

/// The frame of one of so many maximal tori in the subalgebra, if one of them is split.
#[inline(never)]
pub fn split_torus<F: Finite>(
    algebra: &Algebra<F>,
    levi: &DescentEnd<F>,
    tries: usize,
    rng: &mut Random,
) -> Result<Option<Analysis<F>>, Verdict> {
    let DescentEnd { subalgebra: levi, seems_abelian } = levi;
    if *seems_abelian {
        match candidate::analyse(algebra, levi.basis(), rng) {
            Ok(analysis) => return Ok(Some(analysis)),
            Err(Setback::Final(verdict)) => return Err(verdict),
            Err(Setback::NoTorus) => {}
            Err(_) => return Ok(None),
        }
    }
    for _ in 0..tries {
        let torus = match maximal::maximal_torus(algebra, levi, rng) {
            Ok(torus) => torus,
            Err(verdict @ Verdict::NotReductive(_)) if levi.dimension() == algebra.dimension() => return Err(verdict),
            // A bad pair can leave a subalgebra that holds no maximal torus, so its faults prove nothing.
            Err(_) => break,
        };
        let has_other_tori = torus.dimension() < levi.dimension();
        match candidate::analyse(algebra, torus.basis(), rng) {
            Ok(analysis) => return Ok(Some(analysis)),
            Err(Setback::Final(verdict)) => return Err(verdict),
            Err(Setback::IrrationalEigenvalue | Setback::IrrationalLines { .. }) if has_other_tori => {}
            Err(_) => break,
        }
    }
    Ok(None)
}

/// The datum over the closure, and the action of Frobenius.
pub fn absolute_form<F: Finite>(algebra: &Algebra<F>, rng: &mut Random) -> Result<Form, Verdict> {
    classify(algebra, Expected::Reductive, rng)?.into_form(algebra, Expected::Reductive)
}

/// As [`absolute_form`], unless a glance suggests that the algebra is not reductive. `None` proves nothing.
pub fn form_at_first_try<F: Finite>(algebra: &Algebra<F>, rng: &mut Random) -> Option<Form> {
    glance::looks_reductive(algebra, rng).then(|| absolute_form(algebra, rng).ok())?
}

/// The same as [`direct_sum`], unless the end of a descent has a torus whose splitting field is cheap.
#[inline(never)]
pub fn sum_of_high_degree<F: Finite>(
    algebra: &Algebra<F>,
    end: &DescentEnd<F>,
    rng: &mut Random,
) -> Result<Option<DirectSum<F>>, Verdict> {
    if end.seems_abelian || !examine::needs_high_degree(algebra, &end.subalgebra, rng) {
        return Ok(None);
    }
    algebra.check_jacobi(rng)?;
    Ok(direct_sum(algebra, rng))
}

/// The direct summands with their names. `None` if there is only one, or if one has no name.
pub fn direct_sum<F: Finite>(algebra: &Algebra<F>, rng: &mut Random) -> Option<DirectSum<F>> {
    DirectSum::new(
        algebra,
        |summand, expected, rng| class_of(summand, expected, false, rng)?.into_form(summand, expected),
        rng,
    )
}

impl<F: Finite> TorusSearch for F {
    fn search(algebra: &Algebra<Self>, rng: &mut Random) -> Result<Analysis<Self>, Verdict> {
        match classify(algebra, Expected::Reductive, rng)? {
            Class::Split(analysis) => Ok(*analysis),
            Class::Twisted(form) => Err(Twist::Frobenius(form).into()),
        }
    }

    fn has_nilpotent_part(adjoint: &Matrix<Self>, rng: &mut Random) -> bool {
        !adjoint.is_semisimple(rng)
    }

    fn lies_in_larger_torus(
        algebra: &Algebra<Self>,
        torus: &Subspace<Self>,
        centraliser: &Subspace<Self>,
        rng: &mut Random,
    ) -> Result<bool, Verdict> {
        maximal::lies_in_larger_torus(algebra, torus, centraliser, rng)
    }
}
