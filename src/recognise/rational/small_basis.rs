//! Looks for a basis of the caller's lattice in which the multiplication table is small.
//!
//! A basis defines a norm, and that gives a second one: the size of `ad x`. The second averages over the whole
//! table, so it is nearer to a norm in which a Chevalley basis is orthogonal. Reducing the lattice for it, and
//! repeating, undoes a unimodular change of basis. A few random adjoints estimate the norm in d^3.

use crate::algebra::Algebra;
use crate::base::{Random, monitor};
use crate::field::rational::common_denominator;
use crate::field::{Rational, Rationals};
use crate::linalg::{Matrix, Subspace, lattice, lll};

const ROUNDS: usize = 40;
/// The bits of a denominator that is long.
const LONG: usize = 256;
/// The rounds in a row that may bring no gain.
const PATIENCE: usize = 3;

/// A basis, as rows, and its inverse.
pub struct SmallBasis {
    pub forth: Matrix<Rationals>,
    pub back: Matrix<Rationals>,
}

impl SmallBasis {
    pub fn find(algebra: &Algebra<Rationals>, centre: &Subspace<Rationals>, rng: &mut Random) -> Self {
        monitor::stage(c"reducing the basis");
        let (field, d) = (algebra.field(), algebra.dimension());
        let mut current = Self::new(Matrix::identity(field, d));
        if centre.dimension() > 0 {
            // The norm does not see the centre, so that is set apart from the derived algebra.
            let mut derived = Subspace::zero(field, d);
            while derived.dimension() + centre.dimension() < d {
                let new = derived.complement_in(&algebra.adjoint(Matrix::random(field, 1, d, rng).entries()));
                derived = derived.merged(&new);
            }
            current = Self::new(current.shortened(derived.basis()).stacked(centre.basis()));
        }
        let mut best = current.forth.clone();
        let mut least = f64::INFINITY;
        let mut idle = 0;
        for _ in 0..ROUNDS {
            let gram = current.gram(algebra, rng);
            // The geometric mean of the lengths also sees progress that a few long vectors would hide.
            let lengths = (0..gram.rows()).map(|i| gram[(i, i)].approximately()).filter(|&length| length > 0.0);
            // The top bits of a float are 256 times its logarithm, near enough, and the same on every machine.
            let size = lengths.map(|length| (length.to_bits() >> 44) as f64).sum::<f64>() / gram.rows() as f64;
            idle = if size < least - 16.0 { 0 } else { idle + 1 };
            if size < least {
                best = current.forth.clone();
                least = size;
            }
            // No unimodular change removes denominators, and long ones make every round slow.
            if idle == PATIENCE || common_denominator(gram.entries().iter()).bits() > LONG {
                break;
            }
            current = Self::new(lll::reduce(&gram).times(&current.forth));
        }
        Self::new(best)
    }

    fn new(forth: Matrix<Rationals>) -> Self {
        Self { back: forth.inverse().expect("a basis is invertible"), forth }
    }

    /// The sum over some random `y` of the inner products of `[y, b_i]` and `[y, b_j]`.
    fn gram(&self, algebra: &Algebra<Rationals>, rng: &mut Random) -> Matrix<Rationals> {
        let (field, d) = (algebra.field(), algebra.dimension());
        let count = (512 / d.max(1)).clamp(8, 64);
        let signs = Matrix::from_fn(field, count, d, |_, _| Rational::Small(rng.below(3) as i64 - 1));
        let mut all = Matrix::zero(field, d, 0);
        for adjoint in algebra.adjoints(&signs.times(&self.forth)) {
            all = all.beside(&self.forth.times(&adjoint).times(&self.back));
        }
        all.times(&all.transposed())
    }

    /// Short vectors of the lattice that span the same space as some independent rows.
    pub fn shortened(&self, rows: &Matrix<Rationals>) -> Matrix<Rationals> {
        lattice::saturation(&rows.times(&self.back)).times(&self.forth)
    }
}
