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
        let bound = integral.each_row().map(row_sum).max().unwrap_or_default();
        Self { integral, scale, bound: bound.into() }
    }

    /// The eigenspaces of the matrix over Q, from those of `integral` modulo a prime.
    fn lift(&self, modular: &Eigenspaces<Residues>) -> Option<Eigenspaces<Rationals>> {
        let spaces = Lift::new(self.integral.field(), modular).run(&self.integral, &self.bound)?;
        Some(spaces.into_iter().map(|(value, space)| (value.over(&self.scale), space)).collect())
    }
}

/// The eigenspaces over Q that reduce to the given ones, in their order. `None` proves nothing.
pub(super) fn lifted(matrix: &Matrix<Rationals>, mut modular: Eigenspaces<Residues>) -> Option<Eigenspaces<Rationals>> {
    let cleared = Cleared::new(matrix);
    let (_, first_space) = &modular[0];
    let field = first_space.basis().field().clone();
    let scale = cleared.scale.reduced(&field)?;
    for (value, _) in &mut modular {
        *value = field.mul(value, &scale);
    }
    cleared.lift(&modular)
}

pub fn eigenspaces(matrix: &Matrix<Rationals>, rng: &mut Random) -> Result<Eigenspaces<Rationals>, Obstruction> {
    let cleared = Cleared::new(matrix);
    for (attempt, residues) in matrix.field().residue_fields().enumerate() {
        let reduced = cleared.integral.reduced(&residues).expect("the entries are integers");
        if let Ok(modular) = reduced.eigenspaces(rng)
            && let Some(spaces) = cleared.lift(&modular)
        {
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
        for end in 1..f.len() {
            field.scale(&mut f[..end], &field.inv(scale));
        }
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

/// The next digits `dL`, one for each eigenspace, and `dV`.
struct Digits {
    values: Vec<u32>,
    vectors: Matrix<Residues>,
}

impl<'a> Lift<'a> {
    fn new(rationals: &Rationals, modular: &'a Eigenspaces<Residues>) -> Self {
        let (_, first_space) = &modular[0];
        let field = first_space.basis().field();
        let mut basis = Matrix::zero(field, 0, first_space.basis().cols());
        let mut owners = Vec::new();
        let mut values = Vec::new();
        for (owner, (value, space)) in modular.iter().enumerate() {
            basis = basis.stacked(space.basis());
            owners.resize(basis.rows(), owner);
            values.push(balanced(field, *value));
        }
        let vectors = basis.mapped(rationals, |&x| balanced(field, x));
        Self { modular, owners, basis, vectors, values }
    }

    /// `product - diag(values) * vectors`.
    fn residual(
        &self,
        mut product: Matrix<Rationals>,
        values: &[Rational],
        vectors: &Matrix<Rationals>,
    ) -> Matrix<Rationals> {
        for (i, &owner) in self.owners.iter().enumerate() {
            let value = &values[owner];
            if !value.is_zero() {
                vectors.field().add_scaled(product.row_mut(i), &value.negated(), vectors.row(i));
            }
        }
        product
    }

    /// `None` if the prime is unlucky, or the matrix is not diagonalisable over Q.
    fn run(mut self, matrix: &Matrix<Rationals>, bound: &IBig) -> Option<Eigenspaces<Rationals>> {
        let rationals = matrix.field();
        let field = self.basis.field().clone();
        let p = rationals.int(field.order() as i64);
        let packed = RightFactor::new(matrix);
        let inverse = self.basis.inverse()?;
        let gaps = self.inverse_gaps();
        let mut modulus = p.clone();
        let mut residual = self.residual(packed.after(&self.vectors), &self.values, &self.vectors);
        for known_digits in 1.. {
            // 1. R = (V M - L V) / p^k, and the digits that it asks for.
            for x in residual.entries_mut() {
                *x = x.over(&p);
            }
            let in_eigenbasis = residual.reduced(&field)?.times(&inverse);
            let digits = self.next_digits(&in_eigenbasis, &gaps)?;

            // 2. An integer eigenvalue has no more digits once the modulus is above twice the bound.
            let values_are_settled = digits.values.iter().all(Element::is_zero);
            if !values_are_settled && *modulus.numerator() > bound * 2 {
                return None;
            }
            if values_are_settled
                && reconstruct::is_due(known_digits)
                && let Some(exact) = self.exact_vectors(&packed, &modulus)
            {
                return Some(self.finish(&exact));
            }

            // 3. L gains p^k dL, then R gains dV M - L dV - dL V, and then V gains p^k dV.
            let value_digits: Vec<_> = digits.values.iter().map(|&digit| balanced(&field, digit)).collect();
            let vector_digits = digits.vectors.mapped(rationals, |&digit| balanced(&field, digit));
            rationals.add_scaled(&mut self.values, &modulus, &value_digits);
            residual = residual.plus_scaled(&rationals.one(), &packed.after(&vector_digits));
            residual = self.residual(residual, &self.values, &vector_digits);
            residual = self.residual(residual, &value_digits, &self.vectors);
            rationals.add_scaled(self.vectors.entries_mut(), &modulus, vector_digits.entries());
            modulus = modulus.times(&p);
        }
        None
    }

    /// The vectors as small fractions, if those are eigenvectors over Q for the values.
    fn exact_vectors(&self, matrix: &RightFactor<Rationals>, modulus: &Rational) -> Option<Matrix<Rationals>> {
        let exact = reconstruct::fractions(&self.vectors, &modulus.numerator())?;
        let integral = exact.clone().tidied();
        let residual = self.residual(matrix.after(&integral), &self.values, &integral);
        if residual.is_zero() { Some(exact) } else { None }
    }

    /// `1 / (a_s - a_t)` for the eigenvalues modulo `p`, and 0 on the diagonal. One inversion serves a row.
    fn inverse_gaps(&self) -> Matrix<Residues> {
        let field = self.basis.field();
        let values: Vec<u32> = self.modular.iter().map(|&(value, _)| value).collect();
        let mut gaps = Matrix::zero(field, values.len(), values.len());
        for s in 0..values.len() {
            let gap = |t: usize| field.sub(&values[s], &values[t]);
            // 1. Entry t is the product of the gaps before t.
            let mut product = 1;
            for t in 0..s {
                gaps[(s, t)] = product;
                product = field.mul(&product, &gap(t));
            }
            // 2. Going back, `inverse` inverts the product of the gaps up to and including t.
            let mut inverse = field.inv(&product);
            for t in (0..s).rev() {
                gaps[(s, t)] = field.mul(&gaps[(s, t)], &inverse);
                gaps[(t, s)] = field.neg(&gaps[(s, t)]);
                inverse = field.mul(&inverse, &gap(t));
            }
        }
        gaps
    }

    /// From the residual in the eigenbasis. Within an eigenspace it must be scalar, or the eigenvalue splits.
    fn next_digits(&self, residual: &Matrix<Residues>, gaps: &Matrix<Residues>) -> Option<Digits> {
        let field = self.basis.field();
        let size = self.basis.rows();
        let gap = |i: usize, j: usize| &gaps[(self.owners[i], self.owners[j])];
        let in_eigenbasis = Matrix::from_fn(field, size, size, |i, j| field.mul(&residual[(i, j)], gap(i, j)));
        let corrections = in_eigenbasis.times(&self.basis);
        let mut values = Vec::new();
        let mut vectors = Matrix::zero(field, 0, size);
        for (_, space) in self.modular {
            let rows = vectors.rows()..vectors.rows() + space.dimension();
            let cols: Vec<usize> = rows.clone().collect();
            let block = residual.select(rows.clone(), &cols);
            let value = residual[(rows.start, rows.start)];
            if !block.shifted(&value).is_zero() {
                return None;
            }
            values.push(value);
            // Keeping the pivots fixed makes the limit the echelon basis, whose entries are small.
            vectors = vectors.stacked(&space.reduce(corrections.select_rows(rows)));
        }
        Some(Digits { values, vectors })
    }

    fn finish(self, exact: &Matrix<Rationals>) -> Eigenspaces<Rationals> {
        let mut spaces = Vec::new();
        let mut start = 0;
        for (value, (_, modular)) in self.values.into_iter().zip(self.modular) {
            let end = start + modular.dimension();
            let space = Subspace::new(exact.select_rows(start..end), modular.pivots().to_vec());
            spaces.push((value, space));
            start = end;
        }
        spaces
    }
}
