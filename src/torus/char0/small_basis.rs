//! Looks for a basis of the caller's lattice in which the multiplication table is small.
//!
//! A basis defines a norm, and that gives a second one: the size of `ad x`. The second averages over the whole
//! table, so it is nearer to a norm in which a Chevalley basis is orthogonal. Reducing the lattice for it, and
//! repeating, undoes a unimodular change of basis. A few random adjoints estimate the norm in d^3.

use dashu_int::IBig;

use crate::algebra::Algebra;
use crate::base::{Random, monitor};
use crate::field::rational::common_denominator;
use crate::field::{Element, Rational, Rationals};
use crate::linalg::lattice::lll;
use crate::linalg::lifting::Lifts;
use crate::linalg::{Matrix, Subspace, lattice};

const ROUNDS: usize = 40;
/// The bits of a denominator that is long.
const LONG: usize = 256;
/// The rounds in a row that may bring no gain.
const PATIENCE: usize = 3;

/// The bits of a square that is small enough, for each dimension and at most. Floating point takes over from there.
const SMALL_BITS: usize = 3;
const MOST_SMALL_BITS: usize = 48;

/// Whether the lattice has a small table, as far as its discriminant tells. On the way to one, the table may grow.
#[derive(Clone, Copy)]
pub enum Prospect<'a> {
    /// With the primitive Killing form.
    Good(&'a Matrix<Rationals>),
    Unknown,
    Poor,
}

/// A basis over Z, as flattened vectors, and its inverse.
pub struct SmallBasis {
    forth: Matrix<Rationals>,
    back: Matrix<Rationals>,
}

/// The derived algebra of a reductive algebra.
pub fn derived<F: Lifts>(algebra: &Algebra<F>, centre: &Subspace<F>, rng: &mut Random) -> Subspace<F> {
    let (field, d) = (algebra.field(), algebra.dimension());
    let mut derived = Subspace::zero(field, d);
    while derived.dimension() + centre.dimension() < d {
        let new = derived.complement_in(&algebra.adjoint(Matrix::random(field, 1, d, rng).entries()));
        derived = derived.merged(&new);
    }
    derived
}

/// 256 times the logarithm of a positive number, plus a constant. The top bits of a float are near enough to that, and
/// the same on every machine.
fn logarithm(x: &Rational) -> f64 {
    let float = x.approximately();
    if float.is_finite() { (float.to_bits() >> 44) as f64 } else { 256.0 * (1023 + x.bits()) as f64 }
}

/// The size of `ad x` gains only a bit in each round against a few long directions of the Killing form `B`. The norm
/// `|B|` would remove them at once, and this is `B^2 + c` for a `c` near the largest entry of `B`.
fn majorant(form: &Matrix<Rationals>) -> Matrix<Rationals> {
    let bits = form.entries().iter().map(Rational::bits).max().unwrap_or(0);
    form.times(form).shifted(&(IBig::NEG_ONE << bits).into())
}

impl SmallBasis {
    /// The lattice is that of the integer coefficients, unless another is given.
    pub fn find<F: Lifts>(
        algebra: &Algebra<F>,
        lattice: Option<Matrix<Rationals>>,
        centre: &Subspace<F>,
        rng: &mut Random,
    ) -> Self {
        Self::find_expecting(algebra, lattice, centre, Prospect::Unknown, rng)
    }

    #[inline(never)]
    pub fn find_expecting<F: Lifts>(
        algebra: &Algebra<F>,
        lattice: Option<Matrix<Rationals>>,
        centre: &Subspace<F>,
        prospect: Prospect,
        rng: &mut Random,
    ) -> Self {
        monitor::stage(c"reducing the basis");
        let (field, d) = (algebra.field(), algebra.dimension());
        let mut current = Self::new(lattice.unwrap_or_else(|| Matrix::identity(field.rationals(), d * field.degree())));
        if centre.dimension() > 0 {
            // The norm does not see the centre, so that is set apart from the derived algebra.
            let short = current.shortened(derived(algebra, centre, rng).basis()).flattened();
            current = Self::new(short.stacked(&centre.basis().restricted_to_q()));
        }
        let mut best = current.forth.clone();
        let mut least = f64::INFINITY;
        let mut idle = 0;
        let small = logarithm(&Rational::Small(1 << MOST_SMALL_BITS.min(SMALL_BITS * d)));
        let rounds = if matches!(prospect, Prospect::Poor) { PATIENCE + 1 } else { ROUNDS };
        for round in 0..rounds {
            let mut gram = current.gram(algebra, rng);
            // The geometric mean of the lengths also sees progress that a few long vectors would hide.
            let lengths = (0..gram.rows()).map(|i| &gram[(i, i)]).filter(|length| !length.is_zero());
            let size = lengths.map(logarithm).sum::<f64>() / gram.rows() as f64;
            idle = if size < least - 16.0 { 0 } else { idle + 1 };
            if size < least {
                best = current.forth.clone();
                least = size;
            }
            let is_stuck = idle >= PATIENCE && (!matches!(prospect, Prospect::Good(_)) || least < small);
            // No unimodular change removes denominators, and long ones make every round slow.
            if is_stuck || common_denominator(gram.entries().iter()).bits() > LONG {
                break;
            }
            if let Prospect::Good(form) = prospect
                && size >= small
                && round % 2 == 1
            {
                gram = majorant(&current.forth.times(form).times(&current.forth.transposed()));
            }
            current = Self::new(lll::reduce(&gram).times(&current.forth));
        }
        Self::new(best)
    }

    pub fn vectors(&self) -> &Matrix<Rationals> {
        &self.forth
    }

    pub fn new(forth: Matrix<Rationals>) -> Self {
        Self { back: forth.inverse().expect("a basis is invertible"), forth }
    }

    /// The sum over some random `y` of the inner products of `[y, b_i]` and `[y, b_j]`.
    fn gram<F: Lifts>(&self, algebra: &Algebra<F>, rng: &mut Random) -> Matrix<Rationals> {
        let (rationals, size) = (self.forth.field(), self.forth.rows());
        let count = (512 / size.max(1)).clamp(8, 64);
        let signs = Matrix::from_fn(rationals, count, size, |_, _| Rational::Small(rng.below(3) as i64 - 1));
        let vectors = Matrix::unflattened(algebra.field(), &self.forth);
        let mut all = Matrix::zero(rationals, size, 0);
        for adjoint in algebra.adjoints(&Matrix::unflattened(algebra.field(), &signs.times(&self.forth))) {
            all = all.beside(&vectors.times(&adjoint).flattened().times(&self.back));
        }
        all.times(&all.transposed())
    }

    /// A short basis over Z of the vectors of the lattice in the span of the rows.
    pub fn shortened<F: Lifts>(&self, rows: &Matrix<F>) -> Matrix<F> {
        let flat = lattice::saturation(&rows.restricted_to_q().times(&self.back)).times(&self.forth);
        Matrix::unflattened(rows.field(), &flat)
    }
}
