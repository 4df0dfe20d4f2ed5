//! Linear algebra over Q and number fields: solve modulo primes, lift until the answer is exact, and prove it by a
//! product in the field itself. An unlucky prime costs time and never correctness.

mod algebraic;
mod echelon;
mod eigen;
mod factors;
mod hensel;
mod lines;
mod reconstruct;
mod remainders;
mod rounding;
mod short_lines;
mod small;

pub use algebraic::algebraic_eigenspaces;
pub use echelon::row_space;
pub use eigen::eigenspaces;
pub use factors::{irreducible_factors, primitive_polynomial};
pub use lines::Eigenlines;
pub use remainders::{Modular, Residual, solve};
pub use rounding::Rounding;
pub use short_lines::{Choice, chosen_lines};

use super::{LinearAlgebra, Matrix, Subspace};
use crate::base::Random;
use crate::field::places::Place;
use crate::field::places::Primes;
use crate::field::{Code, Gf, Global, NumberField, Rational, Rationals, rational};

/// The linear algebra of a field that lifts from its places, with two shortcuts for small answers.
pub trait Lifts: Primes + LinearAlgebra {
    /// The lines that complete the independent rows of `kernel` to a basis of eigenvectors. `None` proves nothing.
    fn eigenlines(matrix: &Matrix<Self>, kernel: &Matrix<Self>, rng: &mut Random) -> Option<Eigenlines<Self>>;

    /// The `x` with `x * basis = rows`, unless the square `basis` is singular.
    fn coordinates(basis: &Matrix<Self>, rows: &Matrix<Self>) -> Option<Matrix<Self>>;
}

impl Lifts for Rationals {
    fn eigenlines(matrix: &Matrix<Self>, kernel: &Matrix<Self>, rng: &mut Random) -> Option<Eigenlines<Self>> {
        lines::eigenlines(matrix, kernel, rng)
    }

    fn coordinates(basis: &Matrix<Self>, rows: &Matrix<Self>) -> Option<Matrix<Self>> {
        small::coordinates(basis, rows)
    }
}

impl Lifts for NumberField {
    fn eigenlines(matrix: &Matrix<Self>, kernel: &Matrix<Self>, rng: &mut Random) -> Option<Eigenlines<Self>> {
        short_lines::eigenlines(matrix, kernel, rng)
    }

    /// Only `x` is lifted, which is often much smaller than the inverse.
    fn coordinates(basis: &Matrix<Self>, rows: &Matrix<Self>) -> Option<Matrix<Self>> {
        let d = basis.rows();
        let echelon = basis.clone().stacked(rows).transposed().row_space();
        let is_invertible = echelon.pivots().iter().copied().eq(0..d);
        is_invertible.then(|| echelon.basis().col_range(d..d + rows.rows()).transposed())
    }
}

impl Matrix<Rationals> {
    /// The matrix modulo a prime, unless the prime divides a denominator.
    pub fn reduced<T: Code>(&self, field: &Gf<T>) -> Option<Matrix<Gf<T>>> {
        let mut reduced = Matrix::zero(field, self.rows(), self.cols());
        rational::reduce(self.entries(), field, reduced.entries_mut())?;
        Some(reduced)
    }
}

impl<F: Global> Matrix<F> {
    /// The matrix at a place, unless its prime divides a denominator.
    pub fn at<P: Place>(&self, place: &P) -> Option<Matrix<P::Field>> {
        let mut reduced = Matrix::zero(place.field(), self.rows(), self.cols());
        place.reduce::<F>(self.entries(), reduced.entries_mut())?;
        Some(reduced)
    }
}

impl<F: Lifts> Subspace<F> {
    /// As [`Matrix::at`].
    pub fn at<P: Place>(&self, place: &P) -> Option<Subspace<P::Field>> {
        Some(Subspace::new(self.basis().at(place)?, self.pivots().to_vec()))
    }
}

/// The integer of least absolute value in a residue class.
#[inline]
fn balanced<T: Code>(field: &Gf<T>, residue: T) -> Rational {
    let residue = residue.code() as i64;
    let p = field.order() as i64;
    Rational::Small(if 2 * residue > p { residue - p } else { residue })
}
