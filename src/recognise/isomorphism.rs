//! Isomorphisms between two algebras, through a Chevalley basis of each for one datum. Section 5 of the paper.
//!
//! Two simple quotients of one Chevalley algebra are matched through the images of its basis in the same way.

use super::composition::check_jacobi;
use super::realise::{self, Solution};
use super::refusal::{left_open, no_images, not_isomorphic, not_isomorphic_by_phrases, not_isomorphic_twisted};
use super::search::{Effort, TorusSearch};
use super::simple::{self, Named, SimpleType};
use super::solve::{analysis, check_cartan, conclude};
use super::verdict::{CartanFault, Verdict};
use crate::algebra::Algebra;
use crate::base::{Error, Random, Result, Status, refuse};
use crate::chevalley::is_isomorphism;
use crate::linalg::Matrix;

/// One of the two algebras.
struct Side<'a, F: TorusSearch> {
    algebra: &'a Algebra<F>,
    cartan: Option<&'a Matrix<F>>,
    which: &'static str,
}

impl<F: TorusSearch> Side<'_, F> {
    fn blamed(&self, error: Error) -> Error {
        Error { message: format!("in the {} algebra: {error}", self.which), ..error }
    }

    fn conclude<T>(&self, outcome: Result<T, Verdict>) -> Result<T> {
        conclude(self.algebra, None, outcome).map_err(|error| self.blamed(error))
    }

    /// `None` if the algebra is not simple. Images are those for the given `H`, if there is one.
    fn simple_type(&self, rng: &mut Random) -> Result<Option<SimpleType<F>>> {
        check_jacobi(self.algebra).map_err(|error| self.blamed(error))?;
        if !F::outline(self.algebra, rng)?.is_simple() {
            return Ok(None);
        }
        let found = match (self.conclude(F::simple_type(self.algebra, Effort::Images, rng))?, self.cartan) {
            (SimpleType::Named(Named { images: Some(_), .. }), Some(cartan)) => {
                let images =
                    analysis(self.algebra, Some(cartan), rng).and_then(|lines| simple::images(self.algebra, &lines));
                // The algebra is known by now, so whatever fails is a fault of H.
                let images = match images {
                    Err(Verdict::NotReductive(_)) => Err(Verdict::NotCartan(CartanFault::NoFrame)),
                    outcome => outcome,
                };
                SimpleType::Named(Named::split(self.conclude(images)?))
            }
            (SimpleType::Undecided(doubt), _) => return self.conclude(Err(doubt.into())),
            (found, _) => found,
        };
        Ok(Some(found))
    }
}

/// The matrix whose row `i` is the image of the first algebra's `b_i`. It takes the first `H` to the second.
pub fn isomorphism<F: TorusSearch>(
    algebras: [&Algebra<F>; 2],
    cartans: [Option<&Matrix<F>>; 2],
    rng: &mut Random,
) -> Result<Matrix<F>> {
    let first = Side { algebra: algebras[0], cartan: cartans[0], which: "first" };
    let second = Side { algebra: algebras[1], cartan: cartans[1], which: "second" };
    for side in [&first, &second] {
        check_cartan(side.algebra, side.cartan).map_err(|error| side.blamed(error))?;
    }
    let has_two_cartans = matches!(cartans, [Some(one), Some(other)] if one.row_space() != other.row_space());
    let is_identity = !has_two_cartans && first.algebra.has_the_table_of(second.algebra);
    let identity = || Matrix::identity(first.algebra.field(), first.algebra.dimension());
    if is_identity && matches!(cartans, [None, None]) {
        check_jacobi(first.algebra).map_err(|error| first.blamed(error))?;
        return Ok(identity());
    }
    // An H that is given is examined even for equal tables, since it may be no Cartan subalgebra.
    match candidate(&first, &second, rng) {
        Err(error) if !leaves_open(&error) => Err(error),
        _ if is_identity => Ok(identity()),
        Err(error) => Err(left_open(error)),
        Ok(Some(matrix)) if is_isomorphism(first.algebra, second.algebra, &matrix) => Ok(matrix),
        Ok(_) => refuse!(Internal, "the isomorphism that was found fails its certificate"),
    }
}

/// Whether a refusal is about the reach of the method, and says nothing on whether there is an isomorphism.
fn leaves_open(error: &Error) -> bool {
    matches!(error.status, Status::NotSplit | Status::NotRecognised | Status::GaveUp)
}

/// The linear map that takes the rows of one solution to those of the other, if there is one.
fn between<F: TorusSearch>(source: &Solution<F>, target: &Solution<F>) -> Option<Matrix<F>> {
    source.basis.solve_right(&target.basis)
}

/// The map through a Chevalley basis of each algebra for one datum, through the images of one, or through two pinnings.
fn candidate<F: TorusSearch>(first: &Side<F>, second: &Side<F>, rng: &mut Random) -> Result<Option<Matrix<F>>> {
    let source =
        analysis(first.algebra, first.cartan, rng).and_then(|lines| realise::for_own_datum(first.algebra, &lines));
    let (side, verdict) = match source {
        Err(verdict) => (first, verdict),
        Ok(source) => {
            let lines = analysis(second.algebra, second.cartan, rng);
            match lines.and_then(|lines| realise::for_datum(second.algebra, &lines, &source.datum)) {
                Ok(target) => return Ok(between(&source, &target)),
                Err(Verdict::WrongDatum { actual, .. }) => return Err(not_isomorphic(&source.datum, &actual)),
                Err(verdict) => (second, verdict),
            }
        }
    };
    // In characteristic 0 every simple algebra is reductive.
    if matches!(verdict, Verdict::NotReductive(_))
        && first.algebra.field().characteristic() > 0
        && let Some(map) = between_simple(first, second, rng)?
    {
        return Ok(map);
    }
    if matches!(verdict, Verdict::NotReductive(_) | Verdict::NotSplit(_) | Verdict::Undecided(_)) {
        let other = if std::ptr::eq(side, first) { second } else { first };
        for side in [first, second] {
            check_jacobi(side.algebra).map_err(|error| side.blamed(error))?;
        }
        let is_twisted = matches!(verdict, Verdict::NotSplit(_));
        if let Some(mut phrases) = difference(side.algebra, is_twisted, other.algebra, rng) {
            phrases.rotate_left(usize::from(std::ptr::eq(side, second)));
            return Err(not_isomorphic_by_phrases(&phrases[0], &phrases[1]));
        }
    }
    if let Verdict::NotSplit(twist) = &verdict
        && second.cartan.is_none()
        && let Some(outcome) = F::twisted_isomorphism([first.algebra, second.algebra], twist, rng)
    {
        return first.conclude(outcome)?.map(Some).ok_or_else(not_isomorphic_twisted);
    }
    side.conclude(Err(verdict))
}

/// What tells two algebras apart, of which the first has given no basis, and may be known not to be split.
fn difference<F: TorusSearch>(
    one: &Algebra<F>,
    is_twisted: bool,
    other: &Algebra<F>,
    rng: &mut Random,
) -> Option<[String; 2]> {
    let mut differing = |invariant: &dyn Fn(&Algebra<F>, &mut Random) -> Option<String>| {
        let values = [invariant(one, rng)?, invariant(other, rng)?];
        (values[0] != values[1]).then_some(values)
    };
    let article = if one.field().characteristic() == 0 { "over the reals " } else { "" };
    differing(&|algebra, _| Some(format!("of dimension {}", algebra.dimension())))
        .or_else(|| {
            differing(&|algebra, rng| Some(format!("of the absolute type {}", F::absolute_type(algebra, rng).ok()?)))
        })
        .or_else(|| differing(&|algebra, rng| Some(format!("{article}{}", F::form_name(algebra, rng)?))))
        .or_else(|| {
            let is_other_split = is_twisted && F::search(other, rng).is_ok();
            is_other_split.then(|| ["not split".into(), "split".into()])
        })
}

/// The candidate, if one of the algebras is a simple factor of a Chevalley algebra.
fn between_simple<F: TorusSearch>(
    first: &Side<F>,
    second: &Side<F>,
    rng: &mut Random,
) -> Result<Option<Option<Matrix<F>>>> {
    let types = [first.simple_type(rng)?, second.simple_type(rng)?];
    let [ours, theirs] = types.each_ref().map(phrase);
    match types {
        [Some(SimpleType::Named(source)), Some(SimpleType::Named(target))] if ours == theirs => {
            if let (Some(source), Some(target)) = (&source.images, &target.images) {
                return Ok(Some(between(source, target)));
            }
            // A twisted form has no split H.
            let is_free = first.cartan.is_none() && second.cartan.is_none();
            match is_free
                .then(|| F::simple_isomorphism([first.algebra, second.algebra], &source.orbit(), rng))
                .flatten()
            {
                Some(outcome) => first.conclude(outcome).map(Some),
                None => Err(first.blamed(no_images(first.algebra.field(), &source))),
            }
        }
        [Some(SimpleType::Named(_)), _] | [_, Some(SimpleType::Named(_))] => {
            Err(not_isomorphic_by_phrases(&ours, &theirs))
        }
        _ => Ok(None),
    }
}

/// Over a finite field, this determines a simple factor of a Chevalley algebra.
fn phrase<F: TorusSearch>(found: &Option<SimpleType<F>>) -> String {
    match found {
        None => "not simple".into(),
        Some(SimpleType::Named(named)) => format!("simple of type {}", named.orbit()),
        Some(_) => "simple, but no factor of a Chevalley algebra".into(),
    }
}
