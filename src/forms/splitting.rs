//! A number field of small degree that splits a reductive algebra over Q.
//!
//! Where the descent of `torus/number/descent.rs` stalls, the eigenvalues of a short element are adjoined, and it goes on. Several
//! quadratic fields are tried first. A field counts only once the search has found a Chevalley basis over it.

use std::cmp::Reverse;

use super::centroid;
use crate::algebra::Algebra;
use crate::base::{Random, Sort};
use crate::datum::realise;
use crate::field::finite::factor;
use crate::field::places::{Place, SimplePlace};
use crate::field::poly::{self, Poly};
use crate::field::{Algebraic, Field, Global, NumberField, Rationals, source};
use crate::linalg::lifting::{irreducible_factors, primitive_polynomial};
use crate::linalg::{Matrix, lattice};
use crate::torus::TorusSearch;
use crate::torus::char0::small_basis::SmallBasis;
use crate::torus::char0::{closure, triples};
use crate::torus::killing::Killing;
use crate::torus::number::PLACES;
use crate::torus::number::descent::{self, Descender};
use crate::torus::rational::best_order;
use crate::verdict::{Doubt, Verdict};

/// The largest degree that is tried.
const DEGREE: usize = 24;
/// The quadratic fields that are tried.
const QUADRATIC: usize = 5;
/// Up to this dimension every table looks sparse.
const ALWAYS_REDUCED: usize = 4;
/// The elements whose eigenvalues are compared, and the most eigenvalues that one of them may have.
const ELEMENTS: usize = 32;
const EIGENVALUES: usize = 33;
/// The places at which the degree of a splitting field is estimated.
const SAMPLES: usize = 96;

/// The eigenvalues of an element that are not in the field yet.
struct Adjunction {
    /// Irreducible over Q.
    factors: Vec<Poly<Rationals>>,
    /// At which of the sample places they all split. That is about one in the degree of their field.
    pattern: Vec<bool>,
}

impl Adjunction {
    fn is_quadratic(&self) -> bool {
        self.factors.iter().all(|f| f.len() == 3) && 3 * self.hits() > SAMPLES
    }

    fn hits(&self) -> usize {
        self.pattern.iter().filter(|&&splits| splits).count()
    }
}

/// `None` stands for Q. `start` holds the random choices that a search from the caller's seed makes.
#[inline(never)]
pub fn splitting_field(algebra: &Algebra<Rationals>, start: &Random) -> Result<Option<NumberField>, Verdict> {
    if is_split(algebra, start)? {
        return Ok(None);
    }
    let splits = |field: &NumberField| is_split(&algebra.mapped(field, |x| Algebraic::Rational(x.clone())), start);
    let (rationals, rng) = (algebra.field(), &mut start.clone());
    let simpler = with_short_basis(algebra, rng)?;

    let mut field = NumberField::unchecked(rationals, poly::x(rationals));
    loop {
        let choices = extensions(&simpler, &field, rng)?;
        let quadratics = if field.degree() == 1 { quadratic_fields(rationals, &choices) } else { Vec::new() };
        for quadratic in &quadratics {
            if splits(quadratic)? {
                return Ok(Some(quadratic.clone()));
            }
        }
        let beyond_reach = || Doubt::SplittingField { degree: DEGREE };
        let best = choices.first().ok_or_else(beyond_reach)?;
        for f in &best.factors {
            field = adjoined(field, f, rng).ok_or_else(beyond_reach)?;
        }
        if quadratics.is_empty() && splits(&field)? {
            return Ok(Some(field));
        }
    }
}

/// An algebra with the same splitting fields, in whose basis the short elements have simple eigenvalues.
#[inline(never)]
fn with_short_basis(algebra: &Algebra<Rationals>, rng: &mut Random) -> Result<Algebra<Rationals>, Verdict> {
    let mut table = algebra.tabulated()?;
    if let Some(basis) = closure::lattice(&table, rng) {
        table = table.without_inclusion().in_basis(&basis)?;
    }
    if descent::has_usual_basis(&table) && table.dimension() > ALWAYS_REDUCED {
        return Ok(table);
    }
    let order = best_order(&table, &Killing::of_reductive(&table)?, rng)?;
    Ok(order.map_or(table, |order| order.algebra))
}

/// The most frequent quadratic fields among the choices, with the least discriminant first.
fn quadratic_fields(rationals: &Rationals, choices: &[Adjunction]) -> Vec<NumberField> {
    let frequent = choices.iter().take(QUADRATIC).take_while(|choice| choice.is_quadratic());
    let field = |choice: &Adjunction| centroid::field_of(rationals, choice.factors[0].clone());
    let mut fields: Vec<NumberField> = frequent.map(field).collect();
    fields.order_by(|field| field.modulus()[0].magnitude());
    fields
}

/// Whether the search finds a certified basis.
fn is_split<F: TorusSearch>(algebra: &Algebra<F>, start: &Random) -> Result<bool, Verdict> {
    let rng = &mut start.clone();
    if F::solve_in_subfield(algebra, None, None, rng).is_some() {
        return Ok(true);
    }
    match F::search(algebra, rng) {
        Ok(analysis) => realise::for_own_datum(algebra, &analysis).map(|_| true),
        Err(Verdict::NotSplit(_) | Verdict::Undecided(_)) => Ok(false),
        Err(verdict) => Err(verdict),
    }
}

/// The field with all roots of `f`, unless its degree is beyond the limit or `f` is too hard to factor.
#[inline(never)]
fn adjoined(mut field: NumberField, f: &Poly<Rationals>, rng: &mut Random) -> Option<NumberField> {
    let over_field: Vec<Algebraic> = f.iter().cloned().map(Algebraic::Rational).collect();
    loop {
        let factors = irreducible_factors(&field, &over_field, rng)?;
        let nonlinear = factors.iter().filter(|g| g.len() > 2);
        let Some(g) = nonlinear.min_by_key(|g| g.len()) else { return Some(field) };
        if field.degree() * (g.len() - 1) > DEGREE {
            return None;
        }
        let (_, modulus) = primitive_polynomial(&field, g);
        field = centroid::field_of(field.rationals(), modulus);
    }
}

/// The ways to go on from where the descent over this field ends: by degree, and then the most frequent first.
#[inline(never)]
fn extensions(algebra: &Algebra<Rationals>, field: &NumberField, rng: &mut Random) -> Result<Vec<Adjunction>, Verdict> {
    let table = algebra.entries().map(|entry| Algebraic::Rational(entry.value));
    let places: Vec<SimplePlace> = source::random(field, table, rng).take(SAMPLES).collect();
    let end = Descender { places: &places[..PLACES] }.descend(algebra, rng);
    let levi = algebra.on_basis(&lattice::saturation(&end.rows), rng)?;

    // A torus must split on the whole algebra. In any other centraliser, one element that splits there is progress.
    let (acted_on, elements) = if end.is_abelian {
        (algebra, lattice::saturation(&end.rows))
    } else {
        let (d, centre) = (levi.dimension(), Killing::of_reductive(&levi)?.centre);
        let units = Matrix::identity(algebra.field(), d);
        let short = SmallBasis::find(&levi, closure::lattice(&levi, rng), &centre, rng).shortened(&units);
        let spread = units.select_rows((0..d).step_by(d.div_ceil(ELEMENTS / 4)));
        let short_elements = triples::short_elements(&short, rng).take(ELEMENTS);
        (&levi, short_elements.fold(spread, |all, x| all.stacked(&x)))
    };
    let mut found: Vec<(Adjunction, usize)> = Vec::new();
    for adjoint in acted_on.adjoints(&elements) {
        let Some(extension) = eigenvalues(&adjoint, &places, rng) else { continue };
        match found.iter_mut().find(|(known, _)| known.pattern == extension.pattern) {
            Some((_, count)) => *count += 1,
            None => found.push((extension, 1)),
        }
    }
    let estimated_degree = |extension: &Adjunction| (3 * SAMPLES / (2 * extension.hits()).max(1)).ilog2();
    found.order_by(|(extension, count)| (!extension.is_quadratic(), estimated_degree(extension), Reverse(*count)));
    Ok(found.into_iter().map(|(extension, _)| extension).collect())
}

/// `None` if they are too many, or seem to lie in the field.
#[inline(never)]
fn eigenvalues(adjoint: &Matrix<Rationals>, places: &[SimplePlace], rng: &mut Random) -> Option<Adjunction> {
    let (rationals, d) = (adjoint.field(), adjoint.rows());
    let vector = Matrix::random(rationals, 1, d, rng);
    // One place shows the degree at little cost.
    let modular = adjoint.at(&places[0])?.annihilator_of(&vector.at(&places[0])?);
    if modular.len() > EIGENVALUES + 1 {
        return None;
    }
    let f = adjoint.annihilator_of(&vector);
    if !poly::is_squarefree(rationals, &f) {
        return None;
    }
    let mut factors = irreducible_factors(rationals, &f, rng)?;
    let splits_at = |f: &Poly<Rationals>, place: &SimplePlace| {
        let reduced = Matrix::from_row(rationals, f).at(place);
        reduced.is_none_or(|f| factor::has_distinct_roots_only(place.field(), f.entries()))
    };
    factors.retain(|f| !places.iter().all(|place| splits_at(f, place)));
    let size = |f: &Poly<Rationals>| f.iter().map(|c| c.bits()).sum::<usize>();
    factors.order_by(|f| (f.len(), size(f)));
    let all_split_at = |place: &SimplePlace| factors.iter().all(|f| splits_at(f, place));
    let pattern = places.iter().map(all_split_at).collect();
    (!factors.is_empty()).then_some(Adjunction { factors, pattern })
}
