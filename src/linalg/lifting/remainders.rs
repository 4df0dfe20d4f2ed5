//! Lifts a matrix from its images at the places of many primes, by Chinese remaindering with early termination.

use dashu_int::IBig;

use super::reconstruct;
use crate::base::{Status, monitor};
use crate::field::places::{Place, Places, Prime, Primes};
use crate::field::rational::Residues;
use crate::field::{Field, Global, Rational, Rationals};
use crate::linalg::{LinearAlgebra, Matrix, Subspace};

/// The solution of a problem over some field, in a form that no choice affects.
pub struct Residual<F: Field> {
    pub rows: Matrix<F>,
    /// What an unlucky prime may change: the pivots of the rows, and then any other sizes.
    pub shape: Vec<usize>,
}

impl<F: LinearAlgebra> Residual<F> {
    pub fn of(echelon: Subspace<F>) -> Self {
        Self { shape: echelon.pivots().to_vec(), rows: echelon.into_basis() }
    }

    pub fn into_subspace(self) -> Subspace<F> {
        let pivots = self.shape[..self.rows.rows()].to_vec();
        Subspace::new(self.rows, pivots)
    }
}

/// A problem whose solution reduces to the solution at nearly every place.
pub trait Modular<F: Global> {
    type Answer;

    /// Whether all its data lie in Q, so that one place of each prime is enough.
    fn is_rational(&self) -> bool;

    /// `None` if the place is of no use.
    fn solve_at<P: Place>(&mut self, place: &P) -> Option<Residual<P::Field>>;

    /// The answer, if the guess is proved to be the solution.
    fn accept(&mut self, guess: Residual<F>) -> Option<Self::Answer>;
}

/// The coefficients of a solution modulo a product of primes that agree on its shape.
struct Accumulator {
    shape: Vec<usize>,
    residues: Matrix<Rationals>,
    modulus: Rational,
    primes: usize,
}

impl Accumulator {
    fn new(rationals: &Rationals, first: Residual<Residues>) -> Self {
        let residues = first.rows.mapped(rationals, |&residue| rationals.int(residue.into()));
        let modulus = rationals.int(first.rows.field().order() as i64);
        Self { shape: first.shape, residues, modulus, primes: 1 }
    }

    #[inline(never)]
    fn absorb(mut self, rows: Matrix<Residues>) -> Self {
        let rationals = self.residues.field().clone();
        let field = rows.field().clone();
        let known = self.residues.reduced(&field).expect("residues are integers");
        let inverse = field.inv(&self.modulus.reduced(&field).expect("the modulus is an integer"));
        let digits = rows.minus(&known).scaled(&inverse);
        let digits = digits.mapped(&rationals, |&digit| rationals.int(digit.into()));
        self.residues = self.residues.plus_scaled(&self.modulus, &digits);
        self.modulus = self.modulus.times(&rationals.int(field.order() as i64));
        self.primes += 1;
        self
    }

    /// The small fractions that have these residues, if there are any and it is time to look.
    fn guess(&self) -> Option<Matrix<Rationals>> {
        let modulus: &IBig = &self.modulus.numerator();
        reconstruct::is_due(self.primes).then(|| reconstruct::fractions(&self.residues, modulus))?
    }
}

/// The coefficients modulo a prime, from the solutions at all its places. `None` unless those agree on the shape.
#[inline(never)]
fn coefficients<F: Global, P: Place>(
    problem: &mut impl Modular<F>,
    prime: &Prime,
    places: &[P],
) -> Option<Residual<Residues>> {
    let n: usize = places.iter().map(|place| place.field().degree()).sum();
    let Residual { rows: first, shape } = problem.solve_at(&places[0])?;
    let (height, width) = (first.rows(), first.cols());

    // 1. A row for each entry, with the coefficients of its images side by side.
    let mut images = Matrix::zero(prime.residues(), height * width, n);
    let mut pending = Some(first);
    let mut start = 0;
    for place in places {
        let rows =
            pending.take().or_else(|| problem.solve_at(place).filter(|at| at.shape == shape).map(|at| at.rows))?;
        let end = start + place.field().degree();
        for (image, out) in rows.entries().iter().zip(images.entries_mut().chunks_exact_mut(n)) {
            place.spread(image, &mut out[start..end]);
        }
        start = end;
    }

    // 2. The coefficients of the entries themselves.
    if n > 1 {
        images = images.times(&Matrix::from_row(prime.residues(), prime.interpolation()).reshaped(n, n));
    }
    Some(Residual { rows: images.reshaped(height, width * n), shape })
}

/// For a problem that is known to have a solution.
pub fn solve<F: Primes, M: Modular<F>>(field: &F, problem: M) -> M::Answer {
    try_to_solve(field, problem, usize::MAX).expect("the primes run out before the patience does")
}

/// `None` once `patience` primes in a row were of no use. Only primes in a row that agree on the shape are combined.
#[inline(never)]
pub fn try_to_solve<F: Primes, M: Modular<F>>(field: &F, mut problem: M, patience: usize) -> Option<M::Answer> {
    let rationals = field.rationals();
    let (mut own, mut of_rationals) = (field.primes(), rationals.primes());
    let (primes, n): (&mut dyn Iterator<Item = Prime>, _) =
        if problem.is_rational() { (&mut of_rationals, 1) } else { (&mut own, field.degree()) };
    let mut known: Option<Accumulator> = None;
    let mut failures = 0;
    for prime in primes {
        let found = match prime.places() {
            Places::Simple(places) => coefficients(&mut problem, &prime, places),
            Places::Wide(places) => coefficients(&mut problem, &prime, places),
        };
        let Some(found) = found else {
            failures += 1;
            if failures == patience {
                return None;
            }
            continue;
        };
        failures = 0;
        let sum = match known.take().filter(|known| known.shape == found.shape) {
            Some(known) => known.absorb(found.rows),
            None => Accumulator::new(rationals, found),
        };
        let guess = sum.guess().map(|flat| Matrix::of_coefficients(field, &flat, n));
        if let Some(answer) = guess.and_then(|rows| problem.accept(Residual { rows, shape: sum.shape.clone() })) {
            return Some(answer);
        }
        known = Some(sum);
    }
    monitor::stop(Status::LimitExceeded, format!("an answer over {field} has millions of digits"))
}
