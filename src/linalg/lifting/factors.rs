//! The irreducible factors of a polynomial over Q or a number field `K`, by Trager's method.
//!
//! `K[y] / (f)` is a product of fields, one for each factor. For nearly every integer `s`, the element `y + s x`
//! generates it over Q. Each irreducible factor of its minimal polynomial then vanishes in just one of those fields.

use super::Lifts;
use crate::base::Random;
use crate::field::factoring::{Factoring, nonlinear_factor_of_any};
use crate::field::poly::{self, Poly};
use crate::field::{Field, Rationals};
use crate::linalg::{LinearAlgebra, Matrix};

/// The matrix of `y` on `K[y] / (f)`.
fn companion<F: Field>(field: &F, f: &[F::Elem]) -> Matrix<F> {
    let n = f.len() - 1;
    Matrix::from_fn(field, n, n, |i, j| if i + 1 == n { field.neg(&f[j]) } else { field.int((j == i + 1).into()) })
}

/// `None` unless all the roots lie in the field.
fn linear_factors<F: LinearAlgebra>(field: &F, f: &[F::Elem], rng: &mut Random) -> Option<Vec<Poly<F>>> {
    let roots = companion(field, f).eigenspaces(rng).ok()?;
    Some(roots.into_iter().map(|(root, _)| vec![field.neg(&root), field.one()]).collect())
}

#[inline(never)]
fn over_q(field: &Rationals, mut rest: Poly<Rationals>, rng: &mut Random) -> Option<Vec<Poly<Rationals>>> {
    let mut factors = Vec::new();
    while rest.len() > 2 {
        match nonlinear_factor_of_any(field, &rest, rng) {
            Factoring::Irreducible(factor) => {
                (rest, _) = poly::div_rem(field, &rest, &factor);
                factors.push(factor);
            }
            Factoring::Linear => break,
            Factoring::Repeated | Factoring::Rootless(_) => return None,
        }
    }
    factors.extend(linear_factors(field, &rest, rng)?);
    Some(factors)
}

/// For a monic squarefree polynomial. `None` if that was too hard.
#[inline(never)]
pub fn irreducible_factors<F: Lifts>(field: &F, f: &[F::Elem], rng: &mut Random) -> Option<Vec<Poly<F>>> {
    if field.degree() > 1
        && let Some(factors) = linear_factors(field, f, rng)
    {
        return Some(factors);
    }
    let (shift, norm) = primitive_polynomial(field, f);
    let factor = |g: &Poly<Rationals>| {
        let step = |value: Poly<F>, c| {
            let product = poly::mul_mod(field, &value, &[shift.clone(), field.one()], f);
            poly::add_scaled(field, &product, &F::with_coefficients(std::slice::from_ref(c)), &[field.one()])
        };
        poly::gcd(field, f, &g.iter().rev().fold(Vec::new(), step))
    };
    Some(over_q(field.rationals(), norm, rng)?.iter().map(factor).collect())
}

/// An `s x` for which `y + s x` generates `K[y] / (f)` over Q, and the minimal polynomial of that sum.
pub fn primitive_polynomial<F: Lifts>(field: &F, f: &[F::Elem]) -> (F::Elem, Poly<Rationals>) {
    let size = (f.len() - 1) * field.degree();
    let attempt = |s: i64| {
        let shift = field.mul(&field.int(s), &field.generator());
        let element = companion(field, f).shifted(&field.neg(&shift)).restricted_to_q();
        // The first basis vector is the element 1, which no nonzero element kills.
        (shift, element.annihilator_of(&Matrix::unit_rows(field.rationals(), size, 0..1)))
    };
    (0..).map(attempt).find(|(_, norm)| norm.len() > size).expect("only finitely many shifts fail")
}
