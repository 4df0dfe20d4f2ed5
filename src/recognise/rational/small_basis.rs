//! Looks for a basis of the caller's lattice in which the multiplication table is small.
//!
//! A basis defines a norm, and that gives a second one: the size of `ad x`. The second averages over the whole
//! table, so it is nearer to a norm in which a Chevalley basis is orthogonal. Reducing the lattice for it, and
//! repeating, undoes a unimodular change of basis. A few random adjoints estimate the norm in d^3.

use crate::algebra::Algebra;
use crate::base::{Random, monitor};
use crate::field::{Field, Rational, Rationals};
use crate::linalg::{Matrix, lattice, lll};

const ROUNDS: usize = 40;
/// The rounds in a row that may bring no gain.
const PATIENCE: usize = 3;

/// A basis, as rows, and its inverse.
pub struct SmallBasis {
    pub forth: Matrix<Rationals>,
    pub back: Matrix<Rationals>,
}

impl SmallBasis {
    pub fn find(algebra: &Algebra<Rationals>, rng: &mut Random) -> Self {
        monitor::stage(c"reducing the basis");
        // For matrices, the natural lattice is that of all integer matrices in the algebra.
        let integral = algebra
            .inclusion()
            .and_then(|inclusion| inclusion.coordinates(&lattice::saturation(inclusion.vectors())).ok());
        let mut current = Self::new(integral.unwrap_or_else(|| Matrix::identity(algebra.field(), algebra.dimension())));
        let (mut best, mut least, mut idle) = (current.forth.clone(), f64::INFINITY, 0);
        for _ in 0..ROUNDS {
            let gram = current.gram(algebra, rng);
            // The geometric mean of the lengths also sees progress that a few long vectors would hide.
            let lengths = (0..gram.rows()).map(|i| gram[(i, i)].approximately()).filter(|&length| length > 0.0);
            // The top bits of a float are 256 times its logarithm, near enough, and the same on every machine.
            let size = lengths.map(|length| (length.to_bits() >> 44) as f64).sum::<f64>() / gram.rows() as f64;
            idle = if size < least - 16.0 { 0 } else { idle + 1 };
            if size < least {
                (best, least) = (current.forth.clone(), size);
            }
            match lll::reduce(&gram).filter(|_| idle < PATIENCE) {
                Some(change) => current = Self::new(change.times(&current.forth)),
                None => break,
            }
        }
        Self::new(best)
    }

    fn new(forth: Matrix<Rationals>) -> Self {
        Self { back: forth.inverse().expect("a basis is invertible"), forth }
    }

    /// The sum over some random `y` of the inner products of `[y, b_i]` and `[y, b_j]`.
    fn gram(&self, algebra: &Algebra<Rationals>, rng: &mut Random) -> Matrix<Rationals> {
        let (field, d) = (algebra.field(), algebra.dimension());
        let signs =
            Matrix::from_fn(field, (2048 / d).clamp(8, 64), d, |_, _| Rational::Small(2 * rng.below(2) as i64 - 1));
        let samples = signs.times(&self.forth);
        let adjoints = algebra.adjoints(&samples).map(|adjoint| self.forth.times(&adjoint).times(&self.back));
        adjoints.fold(Matrix::zero(field, d, d), |sum, adjoint| {
            sum.plus_scaled(&field.one(), &adjoint.times(&adjoint.transposed()))
        })
    }

    /// Short vectors of the lattice that span the same space as some independent rows.
    pub fn shortened(&self, rows: &Matrix<Rationals>) -> Matrix<Rationals> {
        lattice::saturation(&rows.times(&self.back)).times(&self.forth)
    }
}
