//! Linear algebra over Q: solve modulo primes, lift until the answer is exact, and prove it by a product over Q.
//! An unlucky prime costs time and never correctness.

mod echelon;
mod eigen;
mod lines;
mod reconstruct;
mod small;

pub use echelon::{Lift, out_of_primes, row_space};
pub use eigen::eigenspaces;
pub use lines::{Eigenlines, eigenlines};
pub use small::coordinates;

use super::Matrix;
use crate::field::{Code, Gf, Rational, Rationals, rational};

impl Matrix<Rationals> {
    /// The matrix modulo a prime, unless the prime divides a denominator.
    pub fn reduced<T: Code>(&self, field: &Gf<T>) -> Option<Matrix<Gf<T>>> {
        let mut reduced = Matrix::zero(field, self.rows(), self.cols());
        rational::reduce(self.entries(), field, reduced.entries_mut())?;
        Some(reduced)
    }
}

/// The integer of least absolute value in a residue class.
#[inline]
fn balanced<T: Code>(field: &Gf<T>, residue: T) -> Rational {
    let residue = residue.code() as i64;
    let p = field.order() as i64;
    Rational::Small(if 2 * residue > p { residue - p } else { residue })
}
