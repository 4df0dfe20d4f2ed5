//! Lie orders of a semisimple algebra over Q: lattices that are closed under the bracket.
//!
//! For an order `L` with primitive Killing form `B` and a number `N`, the `x` with `B(x, L)` in `NZ` form an ideal `M`.
//! The `x` in `M / N` with `[x, M]` in `M` form an order that holds `L`. Repeating this undoes a dense change of basis.
//! `N` need not be prime, so nothing is factored. Every lattice has a multiple that is an order with a primitive
//! table, so lattices are kept only up to a factor.

use dashu_base::{BitTest, Gcd};
use dashu_int::{IBig, UBig};

use crate::algebra::Algebra;
use crate::base::{Random, Result, monitor};
use crate::field::rational::integers::CoprimeBase;
use crate::field::rational::{common_denominator, content};
use crate::field::{Element, Field, Gf, Rational, Rationals};
use crate::linalg::{Matrix, RightFactor, Subspace, lattice};
use crate::torus::char0::small_basis::{self, Prospect, SmallBasis};
use crate::torus::killing::Killing;

type Integers = Matrix<Rationals>;

const ROUNDS: usize = 64;
/// The random conditions beyond the dimension. Each halves the chance that they miss one modulo 2.
const SPARE_CONDITIONS: usize = 16;

/// A table with entries of no more bits than `SHORT_BITS` is read off modulo `PRIME`, as a first try.
const SHORT_BITS: usize = 56;
const PRIME: u64 = (1 << 61) - 1;
/// A wrong table passes its check at vectors with entries of this many bits with probability below 2^-40.
const CHECK_BITS: u32 = 42;
/// A level with more bits than this leaves no short vectors worth trying.
const LONG_LEVEL: usize = 64;
/// A modulus with no more bits than this is not worth a round on long numbers.
const SHORT_MODULUS: usize = 12;

/// An order in the derived algebra of a reductive algebra.
pub struct Order {
    /// Its basis in the reductive algebra, up to a common factor.
    pub basis: Integers,
    /// Its table has coprime integer entries, unless it is the caller's.
    pub algebra: Algebra<Rationals>,
    pub killing: Killing<Rationals>,
}

/// The multiple whose entries are coprime integers.
fn primitive(mut matrix: Integers) -> Integers {
    matrix.field().clone().tidy(matrix.entries_mut());
    matrix
}

fn most_bits(matrix: &Integers) -> usize {
    matrix.entries().iter().map(Rational::bits).max().unwrap_or(0)
}

pub fn has_long_level(form: &Integers) -> bool {
    level(form).bit_len() > LONG_LEVEL
}

/// The least number that kills the dual of the lattice modulo the lattice, for the primitive multiple of a form that
/// is not degenerate. It has the primes of the discriminant.
pub fn level(form: &Integers) -> UBig {
    let inverse = primitive(form.clone()).inverse().expect("the form is not degenerate");
    common_denominator(inverse.entries().iter()).magnitude()
}

impl Order {
    /// The vectors of the caller's lattice that lie in the derived algebra, which must not be zero.
    #[inline(never)]
    pub fn of_derived(algebra: &Algebra<Rationals>, killing: &Killing<Rationals>, rng: &mut Random) -> Result<Self> {
        let (field, d) = (algebra.field(), algebra.dimension());
        let mut algebra = algebra.without_inclusion().tabulated()?;
        let mut form = killing.form.clone();
        let denominator = algebra.entries().fold(field.one(), |multiple, entry| {
            let missing = common_denominator([entry.value.times(&multiple)].iter());
            multiple.times(&missing)
        });
        if denominator != field.one() {
            algebra = algebra.mapped(field, |x| x.cleared_by(&denominator));
            form = form.scaled(&denominator.times(&denominator));
        }
        let killing = Killing { form, centre: killing.centre.clone() };
        let whole = Self { basis: Matrix::identity(field, d), algebra, killing };
        if whole.killing.centre.dimension() == 0 {
            return Ok(whole);
        }
        let derived = small_basis::derived(&whole.algebra, &whole.killing.centre, rng);
        whole.in_basis(&lattice::saturation(derived.basis()))
    }

    /// The order with a primitive table among the multiples of the lattice of the rows. They span the derived algebra.
    #[inline(never)]
    pub fn in_basis(&self, rows: &Integers) -> Result<Self> {
        let (field, d) = (rows.field(), rows.rows());
        let rows = primitive(rows.clone());
        let inverse = rows.solve_right(&Matrix::identity(field, d)).expect("the rows are independent");
        let denominator = common_denominator(inverse.entries().iter());
        let back = RightFactor::owning(inverse.mapped(field, |x| x.cleared_by(&denominator)));

        let (algebra, common) = match self.short_table(&rows, &back, &denominator) {
            Some(found) => found,
            None => self.long_table(&rows, &back)?,
        };
        let scale = denominator.over(&common);
        let form = rows.times(&self.killing.form).times(&rows.transposed()).scaled(&scale.times(&scale));
        let killing = Killing { form, centre: Subspace::zero(field, d) };
        Ok(Self { basis: rows.times(&self.basis), algebra, killing })
    }

    /// The primitive table in the basis of the rows, and the factor by which `back` leaves it too large. That is a
    /// multiple of their inverse.
    #[inline(never)]
    fn long_table(&self, rows: &Integers, back: &RightFactor<Rationals>) -> Result<(Algebra<Rationals>, Rational)> {
        let (field, d) = (rows.field(), rows.rows());
        // Each adjoint is made primitive at once, since the common factor may be far longer than what remains.
        let mut table = Matrix::zero(field, 0, d);
        let mut factors = Matrix::zero(field, d, 1);
        for (i, adjoint) in self.algebra.adjoints(rows).enumerate() {
            let slice = back.after(&rows.times(&adjoint));
            let factor = content(slice.entries().iter());
            table = table.stacked(&slice.mapped(field, |x| exact_quotient(x, &factor)));
            factors[(i, 0)] = factor;
        }
        let common = content(factors.entries().iter());
        for (slice, factor) in table.entries_mut().chunks_exact_mut(d * d).zip(factors.entries()) {
            field.scale(slice, &factor.over(&common));
        }
        Ok((Algebra::from_table(table)?, common))
    }

    /// The same from one prime, if the rows are long and a random adjoint shows that the table is short.
    #[inline(never)]
    fn short_table(
        &self,
        rows: &Integers,
        back: &RightFactor<Rationals>,
        denominator: &Rational,
    ) -> Option<(Algebra<Rationals>, Rational)> {
        let (field, d) = (rows.field(), rows.rows());
        if d != rows.cols() || most_bits(rows) < SHORT_BITS {
            return None;
        }
        let mut rng = Random::seeded(0);
        let x = Matrix::random(field, 1, d, &mut rng);
        let sample = back.after(&rows.times(&self.algebra.adjoint(x.times(rows).entries())));
        let common = content(sample.entries().iter());
        if common.is_zero() || most_bits(&sample) > common.bits() + SHORT_BITS {
            return None;
        }
        let residues = Gf::<u64>::prime(PRIME, field.level());
        let scale = denominator.over(&common).reduced(&residues)?;
        let basis = rows.mapped(&residues, |x| x.reduced(&residues).unwrap_or_default()).scaled(&scale);
        let modular = self.algebra.partly_mapped(&residues, |x| x.reduced(&residues))?.in_basis(&basis).ok()?;
        let algebra = modular.mapped(field, |&x| field.int(x as i64 - if x > PRIME / 2 { PRIME as i64 } else { 0 }));
        let is_short = algebra.entries().all(|entry| entry.value.bits() <= SHORT_BITS);
        if !is_short {
            return None;
        }

        // Refusals rest on this table, so it is checked at vectors that no input can foresee.
        let rng = &mut Random::unpredictable().ok()?;
        let mut vector = || Matrix::from_fn(field, 1, d, |_, _| field.int(rng.below(1 << CHECK_BITS) as i64));
        let (u, v) = (vector(), vector());
        let bracket = back.after(&self.algebra.brackets(&u.times(rows), &v.times(rows)));
        (algebra.brackets(&u, &v).scaled(&common) == bracket).then_some((algebra, common))
    }

    /// The same lattice, in a basis that makes the table small.
    pub fn reduced(&self, rng: &mut Random) -> Result<Self> {
        let form = primitive(self.killing.form.clone());
        let prospect = if has_long_level(&form) { Prospect::Poor } else { Prospect::Good(&form) };
        self.in_basis(SmallBasis::find_expecting(&self.algebra, None, &self.killing.centre, prospect, rng).vectors())
    }

    /// An order that no ideal of the Killing form enlarges. The base holds the primes of the level, and is refined by
    /// the divisors that are met.
    pub fn maximal(&self, base: &mut CoprimeBase, rng: &mut Random) -> Result<Self> {
        // Small primes take the most rounds, so they are finished once the table is short.
        let mut active = base.clone();
        let mut order = self.in_basis(&self.enlargement(&mut active, SHORT_MODULUS, base, rng))?;
        if !active.product().is_one() {
            order = order.in_basis(&order.enlargement(&mut active, 1, base, rng))?;
        }
        Ok(order)
    }

    /// A short basis of a larger order. It stops once the product of the active elements has only `bits` bits.
    #[inline(never)]
    fn enlargement(&self, active: &mut CoprimeBase, bits: usize, base: &mut CoprimeBase, rng: &mut Random) -> Integers {
        monitor::stage(c"enlarging the order");
        let (field, d) = (self.algebra.field(), self.algebra.dimension());
        let form = primitive(self.killing.form.clone());
        let mut basis = Matrix::identity(field, d);
        for _ in 0..ROUNDS {
            let modulus = active.product();
            if modulus.bit_len() <= bits {
                break;
            }
            let number = Rational::from(IBig::from(modulus.clone()));

            // 1. The ideal, and then the order in terms of that.
            let gram = primitive(basis.times(&form).times(&basis.transposed()));
            let ideal = lattice::kernel_modulo(&gram, &number);
            let conditions = self.conditions(&lattice::hermite(ideal.times(&basis)), &ideal.times(&basis), rng);
            let order = lattice::kernel_modulo(&conditions, &number);
            let change = primitive(order.times(&ideal));
            basis = lattice::hermite(change.times(&basis));

            // 2. An element of the base is done with if it neither split nor changed the lattice.
            let before = active.clone();
            for i in 0..d {
                for pivot in [&ideal[(i, i)], &order[(i, i)], &change[(i, i)]] {
                    active.refine(&pivot.magnitude());
                }
            }
            active.elements().for_each(|q| base.refine(&q));
            let has_changed = |q: &UBig| (0..d).any(|i| !change[(i, i)].magnitude().gcd(q).is_one());
            active.retain(|q| has_changed(q) || before.elements().all(|old| old != *q));
        }
        lattice::shortened(&basis)
    }

    /// Random combinations of the coordinates of `[x, y]` for `y` in a lattice, as columns, with a row for each `x` in
    /// `rows`. The lattice is given twice: by `small`, a basis with small entries, and by the rows.
    #[inline(never)]
    fn conditions(&self, small: &Integers, rows: &Integers, rng: &mut Random) -> Integers {
        let (field, d) = (small.field(), small.rows());
        let mut random = |rows, cols| Matrix::from_fn(field, rows, cols, |_, _| field.int(rng.below(16) as i64 - 8));
        let back = primitive(small.inverse().expect("a basis is invertible"));
        let samples = random((512 / d).clamp(6, 32), d).times(small);
        let mut sum = Matrix::zero(field, d, d + SPARE_CONDITIONS);
        for adjoint in self.algebra.adjoints(&samples) {
            let functionals = back.times(&random(d, d + SPARE_CONDITIONS));
            sum = sum.plus_scaled(&field.one(), &adjoint.times(&functionals));
        }
        primitive(rows.times(&sum))
    }
}

/// For integers, without the gcd that a division of rationals takes.
fn exact_quotient(x: &Rational, divisor: &Rational) -> Rational {
    if x.to_i64().is_some() { x.over(divisor) } else { (&*x.numerator() / &*divisor.numerator()).into() }
}
