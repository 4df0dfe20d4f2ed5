//! Eigenspaces over Q, by Hensel lifting from one prime.
//!
//! After clearing denominators the matrix has integer entries, so its rational eigenvalues are integers. Lifting ends
//! as soon as the fractions are exact.

use dashu_int::{IBig, UBig};

use super::hensel::Hensel;
use crate::base::Random;
use crate::field::factoring::{self, Factoring};
use crate::field::rational::{Residues, common_denominator};
use crate::field::{Field, Rational, Rationals, poly};
use crate::linalg::{Eigenspaces, Matrix, Obstruction};

/// A matrix over Q as `integral / scale`.
struct Cleared {
    integral: Matrix<Rationals>,
    scale: Rational,
    /// On the eigenvalues of `integral`.
    bound: IBig,
}

impl Cleared {
    fn new(matrix: &Matrix<Rationals>) -> Self {
        let scale = common_denominator(matrix.entries().iter());
        let integral = matrix.mapped(matrix.field(), |x| x.cleared_by(&scale));
        let row_sum = |row: &[Rational]| row.iter().map(Rational::magnitude).sum::<UBig>();
        let bound = integral.each_row().map(row_sum).max().unwrap_or_default();
        Self { integral, scale, bound: bound.into() }
    }

    /// The eigenspaces of the matrix over Q, from those of `integral` modulo a prime.
    fn lift(&self, modular: &Eigenspaces<Residues>) -> Option<Eigenspaces<Rationals>> {
        let spaces = Hensel::exact(&self.integral, modular, &self.bound)?;
        Some(spaces.into_iter().map(|(value, space)| (value.over(&self.scale), space)).collect())
    }
}

/// The eigenspaces over Q that reduce to the given ones, in their order. `None` proves nothing.
pub(super) fn lifted(matrix: &Matrix<Rationals>, mut modular: Eigenspaces<Residues>) -> Option<Eigenspaces<Rationals>> {
    let cleared = Cleared::new(matrix);
    let (_, first_space) = &modular[0];
    let field = first_space.basis().field().clone();
    let scale = cleared.scale.reduced(&field)?;
    for (value, _) in &mut modular {
        *value = field.mul(value, &scale);
    }
    cleared.lift(&modular)
}

#[inline(never)]
pub fn eigenspaces(matrix: &Matrix<Rationals>, rng: &mut Random) -> Result<Eigenspaces<Rationals>, Obstruction> {
    let cleared = Cleared::new(matrix);
    for (attempt, residues) in matrix.field().residue_fields().enumerate() {
        let reduced = cleared.integral.reduced(&residues).expect("the entries are integers");
        if let Ok(modular) = reduced.eigenspaces(rng)
            && let Some(spaces) = cleared.lift(&modular)
        {
            return Ok(spaces);
        }
        // A second failure is hardly bad luck. Look for a proof, and go on if there is none.
        if attempt % 2 == 1 {
            obstruction(&cleared, rng)?;
        }
    }
    unreachable!("only finitely many primes are unlucky")
}

/// Examines the minimal polynomial of a random vector, exactly.
fn obstruction(Cleared { integral, scale, bound }: &Cleared, rng: &mut Random) -> Result<(), Obstruction> {
    let field = integral.field();
    let minimal = integral.annihilator_of(&Matrix::random(field, 1, integral.rows(), rng));
    let show = |f: Vec<Rational>| poly::show(&poly::with_roots_scaled(field, &f, &field.inv(scale)));
    match factoring::nonlinear_factor(field, &minimal, bound, rng) {
        Factoring::Linear => Ok(()),
        Factoring::Repeated => Err(Obstruction::NotSemisimple),
        Factoring::Irreducible(f) => Err(Obstruction::Irrational { degree: Some(f.len() - 1), factor: show(f) }),
        Factoring::Rootless(f) => Err(Obstruction::Irrational { degree: None, factor: show(f) }),
    }
}
