//! Isomorphisms between two algebras, through a Chevalley basis of each for one datum. Section 5 of the paper.
//!
//! Two simple quotients of one Chevalley algebra are matched through the images of its basis in the same way.

mod side;

use crate::algebra::Algebra;
use crate::base::{Error, Random, Result, refuse};
use crate::chevalley::is_isomorphism;
use crate::datum::{Solution, realise};
use crate::forms::frame::analysis;
use crate::forms::simple::SimpleType;
use crate::forms::{Comparison, SimpleTypes};
use crate::linalg::Matrix;
use crate::verdict::{Difference, Feature, Twist, Verdict, leaves_open, left_open, refusal};
use side::Side;

/// The matrix whose row `i` is the image of the first algebra's `b_i`. It takes the first `H` to the second.
#[inline(never)]
pub fn isomorphism<F: SimpleTypes>(
    algebras: [&Algebra<F>; 2],
    cartans: [Option<&Matrix<F>>; 2],
    rng: &mut Random,
) -> Result<Matrix<F>> {
    let first = Side { algebra: algebras[0], cartan: cartans[0], which: "first" };
    let second = Side { algebra: algebras[1], cartan: cartans[1], which: "second" };
    for side in [&first, &second] {
        if let Some(cartan) = side.cartan {
            side.algebra.check_vectors(cartan, "H").map_err(|error| side.blamed(error))?;
        }
    }
    let has_two_cartans = matches!(cartans, [Some(one), Some(other)] if one.row_space() != other.row_space());
    let is_identity = !has_two_cartans && first.algebra.has_the_table_of(second.algebra);
    let identity = || Matrix::identity(first.algebra.field(), first.algebra.dimension());
    if is_identity && matches!(cartans, [None, None]) {
        first.check_jacobi()?;
        return Ok(identity());
    }
    // An H that is given is examined even for equal tables, since it may be no Cartan subalgebra.
    match candidate(&first, &second, rng) {
        Err(error) if !leaves_open(&error) => Err(error),
        _ if is_identity => Ok(identity()),
        Err(error) => Err(left_open(error)),
        Ok(matrix) if is_isomorphism(first.algebra, second.algebra, &matrix) => Ok(matrix),
        Ok(_) => refuse!(Internal, "the isomorphism that was found fails its certificate"),
    }
}

fn not_isomorphic<F: SimpleTypes>(side: &Side<F>, difference: Difference) -> Error {
    refusal(side.algebra, None, difference.into())
}

/// The linear map that takes the rows of one solution to those of the other. They have the same relations.
fn between<F: SimpleTypes>(source: &Solution<F>, target: &Solution<F>) -> Result<Matrix<F>> {
    match source.basis.solve_right(&target.basis) {
        Some(map) => Ok(map),
        None => refuse!(Internal, "two bases for one datum have different linear relations"),
    }
}

/// The map through a Chevalley basis of each algebra for one datum, through the images of one, or through two pinnings.
#[inline(never)]
fn candidate<F: SimpleTypes>(first: &Side<F>, second: &Side<F>, rng: &mut Random) -> Result<Matrix<F>> {
    // 1. Two split reductive algebras.
    let source =
        analysis(first.algebra, first.cartan, rng).and_then(|lines| realise::for_own_datum(first.algebra, &lines));
    let (side, other, verdict) = match source {
        Err(verdict) => (first, second, verdict),
        Ok(source) => {
            let lines = analysis(second.algebra, second.cartan, rng);
            match lines.and_then(|lines| realise::for_datum(second.algebra, &lines, &source.datum)) {
                Ok(target) => return between(&source, &target),
                Err(Verdict::WrongDatum { actual, .. }) => {
                    let names = [source.datum.name().clone(), actual.name().clone()];
                    return Err(not_isomorphic(first, Difference::Data(names)));
                }
                Err(verdict) => (second, first, verdict),
            }
        }
    };

    // 2. Two simple algebras. In characteristic 0 every one is reductive.
    if matches!(verdict, Verdict::NotReductive(_))
        && first.algebra.field().characteristic() > 0
        && let Some(map) = between_simple(first, second, rng)?
    {
        return Ok(map);
    }

    // 3. An invariant that differs.
    if matches!(verdict, Verdict::NotReductive(_) | Verdict::NotSplit(_) | Verdict::Undecided(_)) {
        first.check_jacobi()?;
        second.check_jacobi()?;
        let is_twisted = matches!(verdict, Verdict::NotSplit(_));
        if let Some(mut features) = difference(side.algebra, is_twisted, other.algebra, rng) {
            if std::ptr::eq(side, second) {
                features.reverse();
            }
            return Err(not_isomorphic(first, Difference::Features(features)));
        }
    }

    // 4. Two twisted forms over a finite field.
    if let Verdict::NotSplit(twist) = &verdict
        && let Twist::Frobenius(form) = &**twist
        && second.cartan.is_none()
    {
        match first.conclude(F::match_twisted([first.algebra, second.algebra], form, rng))? {
            Comparison::Isomorphic(map) => return Ok(map),
            Comparison::Different => return Err(not_isomorphic(first, Difference::TwistedGluing)),
            Comparison::NoMethod => {}
        }
    }
    side.conclude(Err(verdict))
}

/// `None` where it is not known.
type Invariant<F> = fn(&Algebra<F>, &mut Random) -> Option<Feature>;

/// What tells two algebras apart, of which the first has given no basis, and may be known not to be split.
#[inline(never)]
fn difference<F: SimpleTypes>(
    one: &Algebra<F>,
    is_twisted: bool,
    other: &Algebra<F>,
    rng: &mut Random,
) -> Option<[Feature; 2]> {
    let invariants: [Invariant<F>; 3] = [
        |algebra, _| Some(Feature::Dimension(algebra.dimension())),
        |algebra, rng| Some(Feature::AbsoluteType(F::absolute_type(algebra, rng).ok()?.name().clone())),
        F::form,
    ];
    for invariant in invariants {
        if let Some(ours) = invariant(one, rng)
            && let Some(theirs) = invariant(other, rng)
            && ours != theirs
        {
            return Some([ours, theirs]);
        }
    }
    let is_other_split = is_twisted && F::search(other, rng).is_ok();
    is_other_split.then_some([Feature::NotSplit, Feature::Split])
}

/// The candidate. `None` if neither algebra is a simple factor of a Chevalley algebra.
#[inline(never)]
fn between_simple<F: SimpleTypes>(first: &Side<F>, second: &Side<F>, rng: &mut Random) -> Result<Option<Matrix<F>>> {
    let types = [first.simple_type(rng)?, second.simple_type(rng)?];
    let features = types.each_ref().map(|found| match found {
        None => Feature::NotSimple,
        Some(SimpleType::Named(named)) => Feature::Simple(named.cycle()),
        Some(_) => Feature::OtherSimple,
    });
    match types {
        [Some(SimpleType::Named(source)), Some(SimpleType::Named(target))] if features[0] == features[1] => {
            // A twisted form has no split H.
            let is_free = first.cartan.is_none() && second.cartan.is_none();
            if source.images.is_none() && is_free {
                let outcome = F::match_simple([first.algebra, second.algebra], source.cycle(), rng);
                if let Comparison::Isomorphic(map) = first.conclude(outcome)? {
                    return Ok(Some(map));
                }
            }
            between(&first.conclude(source.into_images())?, &second.conclude(target.into_images())?).map(Some)
        }
        [Some(SimpleType::Named(_)), _] | [_, Some(SimpleType::Named(_))] => {
            Err(not_isomorphic(first, Difference::Features(features)))
        }
        _ => Ok(None),
    }
}
