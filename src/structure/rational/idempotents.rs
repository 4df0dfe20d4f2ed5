//! Cuts an algebra over Q by the idempotents of its centroid.
//!
//! Modulo its radical the centroid is a product of number fields, and its dimension is the rank of the trace form. An
//! element with that many eigenvalues generates it. So the irreducible factors of its minimal polynomial give the
//! summands, and a single factor proves that there is only one.

use dashu_int::{IBig, UBig};

use crate::base::Random;
use crate::field::poly::{self, Poly};
use crate::field::rational::factor::{Factoring, nonlinear_factor};
use crate::field::{Field, Rational, Rationals};
use crate::linalg::Matrix;
use crate::structure::Cut;

/// Each row of `centroid` is a `d x d` matrix of integers.
pub fn cut(centroid: &Matrix<Rationals>, d: usize, rng: &mut Random) -> Cut<Rationals> {
    let field = centroid.field();
    let square = |row: &[Rational]| Matrix::from_row(field, row).reshaped(d, d);
    let transposes =
        Matrix::from_rows(field, d * d, centroid.each_row().map(|c| square(c).transposed().entries().to_vec()));
    let degree = centroid.times(&transposes.transposed()).rank();
    loop {
        let element = square(Matrix::random(field, 1, centroid.rows(), rng).times(centroid).entries());
        let f = element.annihilator_of(&Matrix::random(field, 1, d, rng));
        let (squarefree, _) = poly::div_rem(field, &f, &poly::gcd(field, &f, &poly::derivative(field, &f)));
        if squarefree.len() - 1 < degree {
            continue;
        }
        let row_sum = |row: &[Rational]| row.iter().map(Rational::magnitude).sum::<UBig>();
        let root_bound = element.each_row().map(row_sum).max().unwrap_or_default();
        return match irreducible_factors(field, squarefree, &root_bound.into(), rng) {
            None => Cut::Undecided,
            Some(factors) if factors.len() == 1 => Cut::Indecomposable,
            Some(factors) => Cut::Summands(factors.iter().map(|f| element.evaluated(f).generalised_kernel()).collect()),
        };
    }
}

/// For a monic squarefree polynomial with integer coefficients. `None` if that was too hard.
fn irreducible_factors(
    field: &Rationals,
    mut rest: Poly<Rationals>,
    root_bound: &IBig,
    rng: &mut Random,
) -> Option<Vec<Poly<Rationals>>> {
    let mut factors = Vec::new();
    while rest.len() > 2 {
        match nonlinear_factor(field, &rest, root_bound, rng) {
            Factoring::Irreducible(factor) => {
                (rest, _) = poly::div_rem(field, &rest, &factor);
                factors.push(factor);
            }
            Factoring::Linear => break,
            Factoring::Repeated | Factoring::Rootless(_) => return None,
        }
    }
    // What is left has rational roots, which are the eigenvalues of its companion matrix.
    let n = rest.len() - 1;
    let entry = |i: usize, j: usize| if i + 1 == n { rest[j].negated() } else { field.int((j == i + 1).into()) };
    let roots = Matrix::from_fn(field, n, n, entry).eigenspaces(rng).ok()?;
    factors.extend(roots.into_iter().map(|(root, _)| vec![root.negated(), field.one()]));
    Some(factors)
}
