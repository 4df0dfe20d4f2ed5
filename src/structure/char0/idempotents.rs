//! Cuts an algebra in characteristic 0 by the idempotents of its centroid.
//!
//! Modulo its radical the centroid is a product of fields, and its dimension is the rank of the trace form. An
//! element with that many eigenvalues generates it. So the irreducible factors of its minimal polynomial give the
//! summands, and a single factor proves that there is only one.

use crate::base::Random;
use crate::field::poly;
use crate::linalg::Matrix;
use crate::linalg::lifting::{Lifts, irreducible_factors};
use crate::structure::interface::{Decomposition, Structure};

/// Each row of `centroid` is a `d x d` matrix.
pub fn cut<F: Lifts + Structure>(centroid: &Matrix<F>, d: usize, rng: &mut Random) -> Decomposition<F> {
    let field = centroid.field();
    let square = |row: &[F::Elem]| Matrix::from_row(field, row).reshaped(d, d);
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
        return match irreducible_factors(field, &squarefree, rng) {
            None => Decomposition::Undecided,
            Some(factors) if factors.len() == 1 => Decomposition::Indecomposable,
            Some(factors) => {
                Decomposition::Summands(factors.iter().map(|f| element.evaluated(f).generalised_kernel()).collect())
            }
        };
    }
}
