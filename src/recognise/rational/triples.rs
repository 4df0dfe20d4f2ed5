//! Grows a split torus `S` over Q from nilpotent elements.
//!
//! If `h = [e, f]` satisfies `[h, e] = 2e`, then by Morozov's lemma `h` lies in an `sl2`-triple, and so has integer
//! eigenvalues. For a weight vector `e` of `S`, one linear system finds such an `f` of the opposite weight, and `h`
//! commutes with `S`. Every vector of nonzero weight is nilpotent. In the centraliser of `S`, we try short isotropic
//! vectors, and the eigenvectors of short vectors that have a rational eigenvalue.

use super::small_basis::SmallBasis;
use crate::algebra::Algebra;
use crate::algebra::graded::WeightBasis;
use crate::base::{Random, Result, monitor};
use crate::chevalley::find_root_spaces;
use crate::field::finite::factor;
use crate::field::rational::{Residues, common_denominator};
use crate::field::{Element, Field, Rational, Rationals};
use crate::linalg::{Matrix, Subspace};
use crate::recognise::killing::Killing;

type Vectors = Matrix<Rationals>;

/// The short combinations that are tested for isotropy, which is cheap.
const COMBINATIONS: usize = 20_000;

/// The centraliser of a split torus, once that is abelian. `None` if the torus stops growing before.
pub fn self_centralising_torus(
    algebra: &Algebra<Rationals>,
    killing: &Killing,
    rng: &mut Random,
) -> Result<Option<Vectors>> {
    let small = SmallBasis::find(algebra, &killing.centre, rng);
    let mut torus = killing.centre.clone();
    loop {
        let spaces = find_root_spaces(algebra, torus.basis(), rng)?;
        monitor::stage(c"searching for a split Cartan subalgebra");
        let centraliser = small.shortened(&spaces.vectors.select_rows(spaces.rows(spaces.zero())));
        let commutes = |x: &[Rational]| centraliser.times(&algebra.adjoint(x)).is_zero();
        if centraliser.each_row().all(commutes) {
            return Ok(Some(centraliser));
        }
        let grower =
            Grower { algebra, small: &small, torus: &torus, effort: (6000 / algebra.dimension()).clamp(24, 300) };
        let Some(h) =
            grower.in_weight_spaces(&spaces, rng).or_else(|| grower.in_centraliser(&centraliser, killing, rng))
        else {
            return Ok(None);
        };
        let new = torus.complement_in(&h);
        torus = torus.merged(&new);
    }
}

struct Grower<'a> {
    algebra: &'a Algebra<Rationals>,
    small: &'a SmallBasis,
    torus: &'a Subspace<Rationals>,
    /// How many candidates of each kind may cost an adjoint.
    effort: usize,
}

/// The unit vectors, then random combinations of a few of them with small coefficients, which slowly grow.
fn short_combinations(size: usize, rng: &mut Random) -> impl Iterator<Item = Vec<(usize, i64)>> + use<> {
    let mut rng = Random::seeded(rng.below(u64::MAX));
    let combination = move |index: usize| {
        let bound = 1 + (index / (8 * size)).isqrt() as u64 / 2;
        let mut terms = Vec::new();
        for _ in 0..2 + rng.below(3) {
            terms
                .push((rng.below(size as u64) as usize, (1 + rng.below(bound) as i64) * (2 * rng.below(2) as i64 - 1)));
        }
        terms
    };
    (0..size).map(|i| vec![(i, 1)]).chain((0..if size > 1 { usize::MAX } else { 0 }).map(combination))
}

fn combine(terms: &[(usize, i64)], basis: &Vectors) -> Vectors {
    let mut sum = Matrix::zero(basis.field(), 1, basis.cols());
    terms.iter().for_each(|&(i, c)| basis.field().add_scaled(sum.entries_mut(), &Rational::Small(c), basis.row(i)));
    sum
}

impl Grower<'_> {
    fn residues(&self) -> Residues {
        self.algebra.field().residue_fields().next().expect("there are primes")
    }

    /// The `h` of a triple through `e`, with `f` in the span of `opposite`, if it enlarges the torus.
    fn neutral(&self, e: &Vectors, opposite: &Vectors) -> Option<Vectors> {
        let adjoint = self.algebra.adjoint(e.entries());
        let once = opposite.times(&adjoint);
        let (twice, target) = (once.times(&adjoint), e.scaled(&Rational::Small(-2)));
        // Most candidates fail, and a prime shows that sooner.
        let residues = self.residues();
        twice.reduced(&residues)?.solve_left(&target.reduced(&residues)?)?;
        Some(twice.solve_left(&target)?.times(&once)).filter(|h| !self.torus.contains(h))
    }

    /// A generic weight vector gives an `h` that is already in the torus, but a short one is seldom generic.
    fn in_weight_spaces(&self, spaces: &WeightBasis<Rationals>, rng: &mut Random) -> Option<Vectors> {
        let field = self.algebra.field();
        let mut order: Vec<usize> = (0..spaces.zero()).collect();
        // A line is a root space, and its coroot is seldom new.
        order.sort_by_key(|&u| (spaces.size(u) == 1, spaces.size(u)));
        let vectors = |u: usize| self.small.shortened(&spaces.vectors.select_rows(spaces.rows(u)));
        let effort = (self.effort / order.len().max(1)).max(3);
        order.into_iter().find_map(|u| {
            let negative = field.scaled(spaces.weights.row(u), &field.int(-1));
            let (basis, opposite) =
                (vectors(u), vectors(spaces.weights.each_row().position(|weight| weight == negative)?));
            short_combinations(basis.rows(), rng)
                .take(effort)
                .find_map(|terms| self.neutral(&combine(&terms, &basis), &opposite))
        })
    }

    fn in_centraliser(&self, centraliser: &Vectors, killing: &Killing, rng: &mut Random) -> Option<Vectors> {
        // Nilpotent elements are orthogonal to the torus.
        let orthogonal = centraliser.times(&killing.form).times(&self.torus.basis().transposed()).kernel();
        let basis = self.small.shortened(&orthogonal.basis().times(centraliser));
        let gram = basis.times(&killing.form).times(&basis.transposed());
        let is_isotropic = |terms: &Vec<(usize, i64)>| {
            monitor::work(500);
            let products =
                terms.iter().flat_map(|a| terms.iter().map(|b| gram[(a.0, b.0)].times(&Rational::Small(a.1 * b.1))));
            products.fold(Rational::default(), |sum, product| sum.plus(&product)).is_zero()
        };
        let isotropic = short_combinations(basis.rows(), rng).take(COMBINATIONS).filter(is_isotropic);
        let mut nonzero = isotropic.map(|terms| combine(&terms, &basis)).filter(|e| !e.is_zero()).take(self.effort);
        nonzero.find_map(|e| self.neutral(&e, centraliser)).or_else(|| {
            let span = centraliser.row_space();
            let mut elements = short_combinations(basis.rows(), rng).take(self.effort);
            elements
                .find_map(|terms| self.neutral(&self.eigenvector(&combine(&terms, &basis), &span, rng)?, centraliser))
        })
    }

    /// A short vector of `span` for a small rational eigenvalue of `ad x` other than zero.
    fn eigenvector(&self, x: &Vectors, span: &Subspace<Rationals>, rng: &mut Random) -> Option<Vectors> {
        let (adjoint, residues) = (self.algebra.adjoint(x.entries()), self.residues());
        let integral = span.restrict(&adjoint.scaled(&common_denominator(adjoint.entries().iter())));
        let minimal = integral.reduced(&residues)?.annihilator_of(&Matrix::random(&residues, 1, span.dimension(), rng));
        // Eigenvalues come with their negatives. Few chance roots modulo the prime are this small.
        let value = factor::roots(&residues, &minimal, rng).into_iter().find(|root| (1..1 << 16).contains(root))?;
        let space = span.with_coordinates(&integral.shifted(&Rational::Small(value.into())).kernel());
        (space.dimension() > 0).then(|| self.small.shortened(space.basis()).select_rows([0]))
    }
}
