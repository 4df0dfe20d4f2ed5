//! The reduced echelon form over Q, by Chinese remaindering with early termination.

use std::cmp::Reverse;

use dashu_int::IBig;

use super::reconstruct;
use crate::base::{Status, monitor};
use crate::field::rational::Residues;
use crate::field::{Field, Rational, Rationals};
use crate::linalg::{Matrix, Subspace};

/// The echelon form modulo a product of primes that agree on the pivots.
struct Accumulator {
    pivots: Vec<usize>,
    residues: Matrix<Rationals>,
    modulus: Rational,
    primes: usize,
}

impl Accumulator {
    fn new(field: &Rationals, echelon: &Subspace<Residues>) -> Self {
        let residues = Matrix::zero(field, echelon.dimension(), echelon.basis().cols());
        Self { pivots: echelon.pivots().to_vec(), residues, modulus: field.one(), primes: 0 }
    }

    fn absorb(mut self, echelon: &Matrix<Residues>) -> Self {
        let rationals = self.residues.field().clone();
        let field = echelon.field();
        let known = self.residues.reduced(field).expect("residues are integers");
        let inverse = field.inv(&self.modulus.reduced(field).expect("the modulus is an integer"));
        let digits = echelon.clone().minus(&known).scaled(&inverse);
        let digits = digits.mapped(&rationals, |&digit| rationals.int(digit.into()));
        self.residues = self.residues.plus_scaled(&self.modulus, &digits);
        self.modulus = self.modulus.times(&rationals.int(field.order() as i64));
        self.primes += 1;
        self
    }

    /// The subspace with small fractions that has these residues, if there is one and it is time to look.
    fn candidate(&self) -> Option<Subspace<Rationals>> {
        if !reconstruct::is_due(self.primes) {
            return None;
        }
        let modulus: &IBig = &self.modulus.numerator();
        let basis = reconstruct::fractions(&self.residues, modulus)?;
        Some(Subspace::new(basis, self.pivots.clone()))
    }
}

/// A subspace over Q, while its echelon forms modulo primes come in.
#[derive(Default)]
pub struct Lift {
    best: Option<Accumulator>,
}

impl Lift {
    /// Takes the form modulo one more prime, and returns a guess if it is time for one. An unlucky prime lowers the
    /// rank or moves a pivot to the right, so the best pivots seen are kept.
    pub fn absorb(&mut self, field: &Rationals, echelon: &Subspace<Residues>) -> Option<Subspace<Rationals>> {
        let quality = |pivots: &[usize]| (pivots.len(), Reverse(pivots.to_vec()));
        if self.best.as_ref().is_some_and(|best| quality(&best.pivots) > quality(echelon.pivots())) {
            return None;
        }
        let known = match self.best.take() {
            Some(known) if known.pivots == echelon.pivots() => known,
            _ => Accumulator::new(field, echelon),
        };
        self.best.insert(known.absorb(echelon.basis())).candidate()
    }
}

pub fn out_of_primes() -> ! {
    monitor::stop(Status::LimitExceeded, "an answer over Q has millions of digits".into())
}

/// A candidate is right if it contains the rows, since its dimension, a rank modulo a prime, is at most theirs.
pub fn row_space(matrix: &Matrix<Rationals>) -> Subspace<Rationals> {
    let field = matrix.field();
    let integral = matrix.clone().tidied();
    let mut lift = Lift::default();
    for residues in field.residue_fields() {
        let echelon = integral.reduced(&residues).expect("the rows were cleared of denominators").row_space();
        if echelon.dimension() == matrix.cols() {
            return Subspace::whole(field, matrix.cols());
        }
        if let Some(candidate) = lift.absorb(field, &echelon)
            && candidate.contains(&integral)
        {
            return candidate;
        }
    }
    out_of_primes()
}
