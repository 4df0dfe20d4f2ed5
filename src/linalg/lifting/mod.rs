//! Linear algebra over Q: solve modulo primes, lift until the answer is exact, and prove it by a product over Q.
//! An unlucky prime costs time and never correctness.

mod echelon;
mod eigen;
mod reconstruct;

pub use echelon::row_space;
pub use eigen::eigenspaces;

use super::Matrix;
use crate::field::Rationals;
use crate::field::rational::Residues;

impl Matrix<Rationals> {
    /// The matrix modulo a prime, unless the prime divides a denominator.
    pub fn reduced(&self, field: &Residues) -> Option<Matrix<Residues>> {
        let mut defined = true;
        let reduced = self.mapped(field, |x| {
            x.reduced(field).unwrap_or_else(|| {
                defined = false;
                0
            })
        });
        defined.then_some(reduced)
    }
}
