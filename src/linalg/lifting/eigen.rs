//! Eigenspaces over Q, by Hensel lifting from one prime.
//!
//! After clearing denominators, `M` has integer entries, so its rational eigenvalues are integers. Suppose
//! `V M - L V = p^k R`, where the rows of `V` are eigenvectors modulo `p^k` and `L` is diagonal. The next digits
//! `dV` and `dL` solve `R + dV M - L dV - dL V = 0` modulo `p`, and in the eigenbasis modulo `p` that system is
//! diagonal. Each digit costs three matrix products, and lifting ends as soon as the fractions are exact.

use dashu_int::{IBig, UBig};

use super::{balanced, reconstruct};
use crate::base::Random;
use crate::field::rational::factor::{self, Factoring};
use crate::field::rational::{Residues, common_denominator};
use crate::field::{Element, Field, Rational, Rationals, poly};
use crate::linalg::{Eigenspaces, Matrix, Obstruction, RightFactor, Subspace};

/// A matrix over Q as `integral / scale`.
struct Cleared {
    integral: Matrix<Rationals>,
    scale: Rational,
    /// On the eigenvalues of `integral`.
    bound: IBig,
}

impl Cleared {
    fn new(matrix: &Matrix<Rationals>) -> Self {
        let scale = common_denominator(matrix.entries().iter());
        let integral = matrix.mapped(matrix.field(), |x| x.cleared_by(&scale));
        let row_sum = |row: &[Rational]| row.iter().map(Rational::magnitude).sum::<UBig>();
        Self { bound: integral.each_row().map(row_sum).max().unwrap_or_default().into(), integral, scale }
    }

    /// The eigenspaces of the matrix over Q, from those of `integral` modulo a prime.
    fn lift(&self, modular: &Eigenspaces<Residues>) -> Option<Eigenspaces<Rationals>> {
        let spaces = Lift::new(self.integral.field(), modular).run(&self.integral, &self.bound)?;
        Some(spaces.into_iter().map(|(value, space)| (value.over(&self.scale), space)).collect())
    }
}

/// The eigenspaces over Q that reduce to the given ones, in their order. `None` proves nothing.
pub(super) fn lifted(matrix: &Matrix<Rationals>, mut modular: Eigenspaces<Residues>) -> Option<Eigenspaces<Rationals>> {
    let (cleared, field) = (Cleared::new(matrix), modular[0].1.basis().field().clone());
    let scale = cleared.scale.reduced(&field)?;
    modular.iter_mut().for_each(|(value, _)| *value = field.mul(value, &scale));
    cleared.lift(&modular)
}

pub fn eigenspaces(matrix: &Matrix<Rationals>, rng: &mut Random) -> Result<Eigenspaces<Rationals>, Obstruction> {
    let cleared = Cleared::new(matrix);
    for (attempt, residues) in matrix.field().residue_fields().enumerate() {
        let modular = cleared.integral.reduced(&residues).expect("the entries are integers").eigenspaces(rng);
        if let Some(spaces) = modular.ok().and_then(|spaces| cleared.lift(&spaces)) {
            return Ok(spaces);
        }
        // A second failure is hardly bad luck. Look for a proof, and go on if there is none.
        if attempt % 2 == 1 {
            obstruction(&cleared, rng)?;
        }
    }
    unreachable!("only finitely many primes are unlucky")
}

/// Examines the minimal polynomial of a random vector, exactly.
fn obstruction(Cleared { integral, scale, bound }: &Cleared, rng: &mut Random) -> Result<(), Obstruction> {
    let field = integral.field();
    let minimal = integral.annihilator_of(&Matrix::random(field, 1, integral.rows(), rng));
    // The factor f of the integral matrix corresponds to f(scale x) / scale^deg f.
    let show = |mut f: Vec<Rational>| {
        (1..f.len()).for_each(|end| field.scale(&mut f[..end], &field.inv(scale)));
        poly::show(&f)
    };
    match factor::nonlinear_factor(field, &minimal, bound, rng) {
        Factoring::Linear => Ok(()),
        Factoring::Repeated => Err(Obstruction::NotSemisimple),
        Factoring::Irreducible(f) => Err(Obstruction::Irrational { degree: Some(f.len() - 1), factor: show(f) }),
        Factoring::Rootless(f) => Err(Obstruction::Irrational { degree: None, factor: show(f) }),
    }
}

struct Lift<'a> {
    modular: &'a Eigenspaces<Residues>,
    /// The eigenspace that each row belongs to.
    owners: Vec<usize>,
    basis: Matrix<Residues>,
    vectors: Matrix<Rationals>,
    values: Vec<Rational>,
}

impl<'a> Lift<'a> {
    fn new(rationals: &Rationals, modular: &'a Eigenspaces<Residues>) -> Self {
        let (field, size) = (modular[0].1.basis().field(), modular[0].1.basis().cols());
        let basis = Matrix::from_rows(field, size, modular.iter().flat_map(|(_, space)| space.basis().each_row()));
        let owners = modular.iter().enumerate().flat_map(|(s, (_, space))| vec![s; space.dimension()]).collect();
        let values = modular.iter().map(|(value, _)| balanced(field, *value)).collect();
        Self { modular, owners, vectors: basis.mapped(rationals, |&x| balanced(field, x)), basis, values }
    }

    /// `product - diag(values) * vectors`.
    fn residual(
        &self,
        mut product: Matrix<Rationals>,
        values: &[Rational],
        vectors: &Matrix<Rationals>,
    ) -> Matrix<Rationals> {
        for (i, &s) in self.owners.iter().enumerate().filter(|(_, s)| !values[**s].is_zero()) {
            vectors.field().add_scaled(product.row_mut(i), &values[s].negated(), vectors.row(i));
        }
        product
    }

    /// `None` if the prime is unlucky, or the matrix is not diagonalisable over Q.
    fn run(mut self, matrix: &Matrix<Rationals>, bound: &IBig) -> Option<Eigenspaces<Rationals>> {
        let (rationals, field) = (matrix.field(), self.basis.field().clone());
        let (p, packed) = (rationals.int(field.order() as i64), RightFactor::new(matrix));
        let (inverse, gaps) = (self.basis.inverse()?, self.inverse_gaps());
        let (mut modulus, mut residual) =
            (p.clone(), self.residual(packed.after(&self.vectors), &self.values, &self.vectors));
        for digits in 1.. {
            residual.entries_mut().iter_mut().for_each(|x| *x = x.over(&p));
            let (value_digits, vector_digits) = self.next_digits(&residual.reduced(&field)?.times(&inverse), &gaps)?;
            if value_digits.iter().all(Element::is_zero) {
                if reconstruct::is_due(digits)
                    && let Some(exact) = reconstruct::fractions(&self.vectors, &modulus.numerator())
                    && let integral = exact.clone().tidied()
                    && self.residual(packed.after(&integral), &self.values, &integral).is_zero()
                {
                    return Some(self.finish(&exact));
                }
            } else if *modulus.numerator() > bound * 2 {
                return None;
            }
            let value_digits: Vec<_> = value_digits.into_iter().map(|digit| balanced(&field, digit)).collect();
            let vector_digits = vector_digits.mapped(rationals, |&digit| balanced(&field, digit));
            rationals.add_scaled(&mut self.values, &modulus, &value_digits);
            residual = residual.plus_scaled(&rationals.one(), &packed.after(&vector_digits));
            residual =
                self.residual(self.residual(residual, &self.values, &vector_digits), &value_digits, &self.vectors);
            rationals.add_scaled(self.vectors.entries_mut(), &modulus, vector_digits.entries());
            modulus = modulus.times(&p);
        }
        None
    }

    /// `1 / (a_s - a_t)` for the eigenvalues modulo `p`, and 0 on the diagonal. One inversion serves a row.
    fn inverse_gaps(&self) -> Matrix<Residues> {
        let (field, count) = (self.basis.field(), self.modular.len());
        let mut gaps = Matrix::zero(field, count, count);
        for s in 0..count {
            let gap = |t: usize| field.sub(&self.modular[s].0, &self.modular[t].0);
            let mut product = 1;
            for t in 0..s {
                (gaps[(s, t)], product) = (product, field.mul(&product, &gap(t)));
            }
            let mut inverse = field.inv(&product);
            for t in (0..s).rev() {
                (gaps[(s, t)], inverse) = (field.mul(&gaps[(s, t)], &inverse), field.mul(&inverse, &gap(t)));
                gaps[(t, s)] = field.neg(&gaps[(s, t)]);
            }
        }
        gaps
    }

    /// From the residual in the eigenbasis. Within an eigenspace it must be scalar, or the eigenvalue splits.
    fn next_digits(
        &self,
        residual: &Matrix<Residues>,
        gaps: &Matrix<Residues>,
    ) -> Option<(Vec<u32>, Matrix<Residues>)> {
        let (field, size) = (self.basis.field(), self.basis.rows());
        let gap = |i: usize, j: usize| &gaps[(self.owners[i], self.owners[j])];
        let raw = Matrix::from_fn(field, size, size, |i, j| field.mul(&residual[(i, j)], gap(i, j))).times(&self.basis);
        let (mut values, mut vectors) = (Vec::new(), Matrix::zero(field, 0, size));
        for (_, space) in self.modular {
            let rows = vectors.rows()..vectors.rows() + space.dimension();
            let value = residual[(rows.start, rows.start)];
            residual.select(rows.clone(), &rows.clone().collect::<Vec<_>>()).shifted(&value).is_zero().then_some(())?;
            values.push(value);
            // Keeping the pivots fixed makes the limit the echelon basis, whose entries are small.
            vectors = vectors.stacked(&space.reduce(raw.select_rows(rows)));
        }
        Some((values, vectors))
    }

    fn finish(self, exact: &Matrix<Rationals>) -> Eigenspaces<Rationals> {
        let mut rows = 0..exact.rows();
        let mut lifted = |space: &Subspace<Residues>| {
            Subspace::new(exact.select_rows(rows.by_ref().take(space.dimension())), space.pivots().to_vec())
        };
        self.values.into_iter().zip(self.modular).map(|(value, (_, space))| (value, lifted(space))).collect()
    }
}
