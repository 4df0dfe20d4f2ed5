//! Cuts an algebra in characteristic 0 by the idempotents of its centroid.
//!
//! Modulo its radical the centroid is a product of fields, and its dimension is the rank of the trace form. An
//! element with that many eigenvalues generates it. So the irreducible factors of its minimal polynomial give the
//! summands, and a single factor proves that there is only one.

use super::radicals::traces_of_products;
use crate::base::Random;
use crate::field::places::Place;
use crate::field::poly::{self, Poly};
use crate::field::source;
use crate::linalg::lifting::{Lifts, Modular, Residual, irreducible_factors, solve};
use crate::linalg::{Matrix, RightFactor, Subspace};
use crate::structure::interface::{Decomposition, Structure};

/// Each row of `centroid` is a `d x d` matrix.
#[inline(never)]
pub fn cut<F: Lifts + Structure>(centroid: &Matrix<F>, d: usize, rng: &mut Random) -> Decomposition<F> {
    let field = centroid.field();
    let square = |row: &[F::Elem]| Matrix::from_row(field, row).reshaped(d, d);
    let degree = traces_of_products(centroid, centroid, d).rank();
    loop {
        let element = square(Matrix::random(field, 1, centroid.rows(), rng).times(centroid).entries());
        let f = solve(field, Annihilator { map: &element, vector: Matrix::random(field, 1, d, rng) });
        let squarefree = squarefree_part(field, f);
        if squarefree.len() - 1 < degree {
            continue;
        }
        return match irreducible_factors(field, &squarefree, rng) {
            None => Decomposition::Undecided,
            Some(factors) if factors.len() == 1 => Decomposition::Indecomposable,
            Some(factors) => Decomposition::Summands(primary_parts(&element, &factors)),
        };
    }
}

/// For a monic polynomial. If it is squarefree at a place, it is, and Euclid's long fractions are spared.
fn squarefree_part<F: Lifts>(field: &F, f: Poly<F>) -> Poly<F> {
    let reduced = source::first_try(field).and_then(|place| Matrix::from_row(field, &f).at(&place));
    if reduced.is_some_and(|reduced| poly::is_squarefree(reduced.field(), reduced.entries())) {
        return f;
    }
    poly::div_rem(field, &f, &poly::gcd(field, &f, &poly::derivative(field, &f))).0
}

/// The generalised kernels of the irreducible factors. They are mostly the kernels, which cost half as much.
fn primary_parts<F: Lifts>(map: &Matrix<F>, factors: &[Poly<F>]) -> Vec<Subspace<F>> {
    let kernels: Vec<Subspace<F>> = factors.iter().map(|f| map.evaluated(f).kernel()).collect();
    if kernels.iter().map(Subspace::dimension).sum::<usize>() == map.rows() {
        return kernels;
    }
    factors.iter().map(|f| map.evaluated(f).generalised_kernel()).collect()
}

/// The monic `f` of least degree with `vector * f(map) = 0`. It is far shorter than an echelon basis of the images.
struct Annihilator<'a, F: Lifts> {
    map: &'a Matrix<F>,
    vector: Matrix<F>,
}

impl<F: Lifts> Modular<F> for Annihilator<'_, F> {
    type Answer = Poly<F>;

    fn is_rational(&self) -> bool {
        self.map.is_rational() && self.vector.is_rational()
    }

    fn solve_at<P: Place>(&mut self, place: &P) -> Option<Residual<P::Field>> {
        let f = self.map.at(place)?.annihilator_of(&self.vector.at(place)?);
        Some(Residual { shape: vec![f.len()], rows: Matrix::from_row(place.field(), &f) })
    }

    /// The degree at a place is at most the true one. So a lift that kills the vector is right.
    fn accept(&mut self, guess: Residual<F>) -> Option<Poly<F>> {
        let (f, map) = (guess.rows.entries(), RightFactor::new(self.map));
        let zero = Matrix::zero(self.map.field(), 1, self.map.rows());
        let value = f.iter().rev().fold(zero, |value, c| map.after(&value).plus_scaled(c, &self.vector));
        value.is_zero().then(|| f.to_vec())
    }
}
