//! Polynomials in many variables, and small systems of them over a finite field.

mod consequences;
mod polynomials;
mod solve;
#[cfg(test)]
mod tests;

pub use polynomials::{Monomial, Polynomials, Substitution, Terms, Variable};
pub use solve::{Solvability, solve};
