//! Grows a split torus `S` in characteristic 0 from nilpotent elements.
//!
//! If `h = [e, f]` satisfies `[h, e] = 2e`, then by Morozov's lemma `h` lies in an `sl2`-triple, and so has integer
//! eigenvalues. For a weight vector `e` of `S`, one linear system finds such an `f` of the opposite weight, and `h`
//! commutes with `S`. Every vector of nonzero weight is nilpotent. In the centraliser of `S`, we try short isotropic
//! vectors, and the eigenvectors of short vectors that have an eigenvalue in the field.

use dashu_int::IBig;

use super::small_basis::SmallBasis;
use crate::algebra::Algebra;
use crate::algebra::graded::WeightBasis;
use crate::base::{Random, Sort, monitor};
use crate::chevalley::{Shortcuts, find_root_spaces};
use crate::field::finite::factor;
use crate::field::places::Place;
use crate::field::{Element, Field, source};
use crate::linalg::lifting::{Lifts, Rounding};
use crate::linalg::{Matrix, Subspace};
use crate::torus::killing::Killing;
use crate::verdict::Verdict;

/// The short combinations that are tested for isotropy, which is cheap.
const COMBINATIONS: usize = 20_000;

/// The bits that all coefficients of an eigenvalue may have together. Few chance roots modulo a prime are so small.
const EIGENVALUE_BITS: usize = 16;

/// The centraliser of a split torus.
pub struct Centraliser<F: Field> {
    /// Short rows that span it.
    pub rows: Matrix<F>,
    pub is_abelian: bool,
}

/// How many candidates of each kind may cost an adjoint.
pub fn effort<F: Lifts>(algebra: &Algebra<F>) -> usize {
    (6000 / algebra.dimension()).clamp(24, 300)
}

/// The torus grows until its centraliser is abelian, or until no candidate enlarges it.
#[inline(never)]
pub fn centraliser_of_split_torus<F: Lifts + Shortcuts>(
    algebra: &Algebra<F>,
    killing: &Killing<F>,
    small: &SmallBasis,
    rng: &mut Random,
) -> Result<Centraliser<F>, Verdict> {
    let mut torus = killing.centre.clone();
    loop {
        let spaces = find_root_spaces(algebra, torus.basis(), rng);
        let spaces =
            spaces.map_err(|_| Verdict::Inconsistent("neutral elements of sl2-triples span no split torus"))?;
        monitor::stage(c"searching for a split Cartan subalgebra");
        let centraliser = small.shortened(&spaces.vectors.select_rows(spaces.rows(spaces.zero())));
        let acting = algebra.acting(&centraliser);
        if acting.each_row().all(|x| acting.times(&algebra.adjoint(x)).is_zero()) {
            return Ok(Centraliser { rows: centraliser, is_abelian: true });
        }
        let grower = Grower { algebra, small, torus: &torus, effort: effort(algebra) };
        let found = grower.in_weight_spaces(&spaces, rng).or_else(|| grower.in_centraliser(&centraliser, killing, rng));
        let Some(h) = found else { return Ok(Centraliser { rows: centraliser, is_abelian: false }) };
        let new = torus.complement_in(&h);
        torus = torus.merged(&new);
    }
}

struct Grower<'a, F: Lifts> {
    algebra: &'a Algebra<F>,
    small: &'a SmallBasis,
    torus: &'a Subspace<F>,
    effort: usize,
}

/// A small multiple of a basis vector.
struct Term {
    index: usize,
    coefficient: i64,
}

/// The unit vectors, then random combinations of a few of them with small coefficients, which slowly grow.
fn short_combinations(size: usize, rng: &mut Random) -> impl Iterator<Item = Vec<Term>> + use<> {
    let mut rng = Random::seeded(rng.below(u64::MAX));
    let combination = move |number: usize| {
        let bound = 1 + (number / (8 * size)).isqrt() as u64 / 2;
        let mut terms = Vec::new();
        for _ in 0..2 + rng.below(3) {
            let index = rng.below(size as u64) as usize;
            let magnitude = 1 + rng.below(bound) as i64;
            let sign = 2 * rng.below(2) as i64 - 1;
            terms.push(Term { index, coefficient: sign * magnitude });
        }
        terms
    };
    let units = (0..size).map(|index| vec![Term { index, coefficient: 1 }]);
    let count = if size > 1 { usize::MAX } else { 0 };
    units.chain((0..count).map(combination))
}

fn combine<F: Field>(terms: &[Term], basis: &Matrix<F>) -> Matrix<F> {
    let field = basis.field();
    let mut sum = Matrix::zero(field, 1, basis.cols());
    for term in terms {
        field.add_scaled(sum.entries_mut(), &field.int(term.coefficient), basis.row(term.index));
    }
    sum
}

/// The rows, then short combinations of them.
pub fn short_elements<'a, F: Field>(
    basis: &'a Matrix<F>,
    rng: &mut Random,
) -> impl Iterator<Item = Matrix<F>> + use<'a, F> {
    short_combinations(basis.rows(), rng).map(|terms| combine(&terms, basis))
}

fn is_isotropic<F: Field>(terms: &[Term], gram: &Matrix<F>) -> bool {
    monitor::work(500);
    let mut square = F::Elem::default();
    for a in terms {
        for b in terms {
            let coefficient = gram.field().int(a.coefficient * b.coefficient);
            gram.field().add_product(&mut square, &gram[(a.index, b.index)], &coefficient);
        }
    }
    square.is_zero()
}

impl<F: Lifts> Grower<'_, F> {
    /// The `h` of a triple through `e`, with `f` in the span of `opposite`, if it enlarges the torus.
    #[inline(never)]
    fn neutral(&self, e: &Matrix<F>, opposite: &Matrix<F>, rng: &mut Random) -> Option<Matrix<F>> {
        let adjoint = self.algebra.adjoint(e.entries());
        let once = opposite.times(&adjoint);
        let twice = once.times(&adjoint);
        let target = e.scaled(&e.field().int(-2));
        // Most candidates fail, and a prime shows that sooner.
        let place = source::one_random(e.field(), twice.entries().iter().chain(e.entries()), rng);
        if let (Some(twice), Some(target)) = (twice.at(&place), target.at(&place)) {
            twice.solve_left(&target)?;
        }
        let h = twice.solve_left(&target)?.times(&once);
        (!self.torus.contains(&h)).then_some(h)
    }

    /// A generic weight vector gives an `h` that is already in the torus, but a short one is seldom generic.
    #[inline(never)]
    fn in_weight_spaces(&self, spaces: &WeightBasis<F>, rng: &mut Random) -> Option<Matrix<F>> {
        let field = self.algebra.field();
        let mut order: Vec<usize> = (0..spaces.zero()).collect();
        // A line is a root space, and its coroot is seldom new.
        order.order_by(|&u| (spaces.size(u) == 1, spaces.size(u)));
        let short_basis = |u: usize| self.small.shortened(&spaces.vectors.select_rows(spaces.rows(u)));
        let effort = (self.effort / order.len().max(1)).max(3);
        order.into_iter().find_map(|u| {
            let negative = field.scaled(spaces.weights.row(u), &field.int(-1));
            let opposite = short_basis(spaces.weights.each_row().position(|weight| weight == negative)?);
            let basis = short_basis(u);
            short_elements(&basis, rng).take(effort).find_map(|e| self.neutral(&e, &opposite, rng))
        })
    }

    #[inline(never)]
    fn in_centraliser(&self, centraliser: &Matrix<F>, killing: &Killing<F>, rng: &mut Random) -> Option<Matrix<F>> {
        // 1. Nilpotent elements are orthogonal to the torus.
        let orthogonal = centraliser.times(&killing.form).times(&self.torus.basis().transposed()).kernel();
        let basis = self.small.shortened(&orthogonal.basis().times(centraliser));

        // 2. Short isotropic vectors.
        let gram = basis.times(&killing.form).times(&basis.transposed());
        let combinations = short_combinations(basis.rows(), rng).take(COMBINATIONS);
        let isotropic = combinations.filter(|terms| is_isotropic(terms, &gram)).map(|terms| combine(&terms, &basis));
        let mut candidates = isotropic.filter(|e| !e.is_zero()).take(self.effort);
        if let Some(h) = candidates.find_map(|e| self.neutral(&e, centraliser, rng)) {
            return Some(h);
        }

        // 3. Eigenvectors of short vectors.
        let span = centraliser.row_space();
        short_elements(&basis, rng).take(self.effort).find_map(|x| {
            let e = self.eigenvector(&x, &span, rng)?;
            self.neutral(&e, centraliser, rng)
        })
    }

    /// A short vector of `span` for a small eigenvalue of `ad x` other than zero.
    #[inline(never)]
    fn eigenvector(&self, x: &Matrix<F>, span: &Subspace<F>, rng: &mut Random) -> Option<Matrix<F>> {
        let field = self.algebra.field();
        // With coprime integer entries, the eigenvalues do not depend on a common factor of the table.
        let mut adjoint = self.algebra.adjoint(x.entries());
        field.tidy(adjoint.entries_mut());
        let restricted = span.restrict(&adjoint);
        let place = source::one_random(field, restricted.entries(), rng);
        let start = Matrix::random(place.field(), 1, span.dimension(), rng);
        let roots = factor::roots(place.field(), &restricted.at(&place)?.annihilator_of(&start), rng);
        let images: Vec<IBig> = roots.into_iter().filter(|&root| root != 0).map(IBig::from).collect();
        let guesses = Rounding::new(field, &place, 1).coefficients(&images);
        let value = guesses.each_row().find(|row| row.iter().map(|c| c.bits()).sum::<usize>() <= EIGENVALUE_BITS)?;
        let space = span.with_coordinates(&restricted.shifted(&F::with_coefficients(value)).kernel());
        (space.dimension() > 0).then(|| self.small.shortened(space.basis()).select_rows([0]))
    }
}
