//! Hensel lifting of the eigenspaces of an integer matrix `M`.
//!
//! Suppose `V M - L V = p^k R`, where the rows of `V` are eigenvectors modulo `p^k` and `L` is diagonal. The next
//! digits `dV` and `dL` solve `R + dV M - L dV - dL V = 0` modulo `p`, and in the eigenbasis modulo `p` that system is
//! diagonal. Each digit costs three matrix products.

use dashu_int::IBig;

use super::{balanced, reconstruct};
use crate::field::rational::Residues;
use crate::field::{Element, Field, Rational, Rationals};
use crate::linalg::{Eigenspaces, Matrix, RightFactor, Subspace};

pub struct Hensel<'a> {
    matrix: RightFactor<'a, Rationals>,
    /// The eigenspaces that are lifted. They are the first of those in `basis`.
    modular: &'a [(u32, Subspace<Residues>)],
    /// The eigenspace that each row belongs to.
    owners: Vec<usize>,
    basis: Matrix<Residues>,
    inverse: Matrix<Residues>,
    /// `1 / (a_s - a_t)` for the eigenvalues modulo `p`, and 0 on the diagonal.
    gaps: Matrix<Residues>,
    /// `V`, and the diagonal of `L` for each eigenspace.
    pub vectors: Matrix<Rationals>,
    pub values: Vec<Rational>,
    /// `p^k`.
    modulus: Rational,
    /// `R`, once its first digit has been asked for, and `p R` before.
    residual: Matrix<Rationals>,
}

/// The next digits `dL`, one for each eigenspace, and `dV`.
struct Digits {
    values: Vec<u32>,
    vectors: Matrix<Residues>,
}

impl<'a> Hensel<'a> {
    /// Only the first `spaces` are lifted. `None` if all are not independent.
    #[inline(never)]
    fn new(matrix: &'a Matrix<Rationals>, modular: &'a Eigenspaces<Residues>, spaces: usize) -> Option<Self> {
        let rationals = matrix.field();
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
        values.truncate(spaces);
        let rows = owners.partition_point(|&owner| owner < spaces);
        let mut lift = Self {
            matrix: RightFactor::new(matrix),
            inverse: basis.inverse()?,
            gaps: inverse_gaps(field, modular),
            vectors: basis.select_rows(0..rows).mapped(rationals, |&x| balanced(field, x)),
            modulus: rationals.int(field.order() as i64),
            residual: Matrix::zero(rationals, 0, 0),
            modular: &modular[..spaces],
            owners,
            basis,
            values,
        };
        lift.residual = lift.residual(lift.matrix.after(&lift.vectors), &lift.values, &lift.vectors);
        Some(lift)
    }

    /// The lift of the first `spaces` to this many digits. `None` if an eigenvalue splits on the way.
    pub fn with_digits(
        matrix: &'a Matrix<Rationals>,
        modular: &'a Eigenspaces<Residues>,
        spaces: usize,
        count: usize,
    ) -> Option<Self> {
        let mut lift = Self::new(matrix, modular, spaces)?;
        for known in 1..count {
            let digits = lift.next_digits()?;
            lift.advance(&digits, known + 1 < count);
        }
        Some(lift)
    }

    /// The eigenspaces over Q, whose eigenvalues are at most `bound` in size. `None` if the prime is unlucky, or the
    /// matrix is not diagonalisable over Q.
    #[inline(never)]
    pub fn exact(
        matrix: &'a Matrix<Rationals>,
        modular: &'a Eigenspaces<Residues>,
        bound: &IBig,
    ) -> Option<Eigenspaces<Rationals>> {
        let mut lift = Self::new(matrix, modular, modular.len())?;
        for known in 1.. {
            let digits = lift.next_digits()?;
            // An integer eigenvalue has no more digits once the modulus is above twice the bound.
            let values_are_settled = digits.values.iter().all(Element::is_zero);
            if !values_are_settled && *lift.modulus.numerator() > bound * 2 {
                return None;
            }
            if values_are_settled
                && reconstruct::is_due(known)
                && let Some(exact) = lift.exact_vectors()
            {
                return Some(lift.finish(&exact));
            }
            lift.advance(&digits, true);
        }
        None
    }

    /// `L` gains `p^k dL`, then `R` gains `dV M - L dV - dL V` if more digits will follow, and then `V` gains `p^k dV`.
    #[inline(never)]
    fn advance(&mut self, digits: &Digits, goes_on: bool) {
        let (field, rationals) = (self.basis.field(), self.vectors.field().clone());
        let value_digits: Vec<_> = digits.values.iter().map(|&digit| balanced(field, digit)).collect();
        let vector_digits = digits.vectors.mapped(&rationals, |&digit| balanced(field, digit));
        rationals.add_scaled(&mut self.values, &self.modulus, &value_digits);
        if goes_on {
            let mut residual = self.matrix.after(&vector_digits).plus_scaled(&rationals.one(), &self.residual);
            residual = self.residual(residual, &self.values, &vector_digits);
            self.residual = self.residual(residual, &value_digits, &self.vectors);
        }
        rationals.add_scaled(self.vectors.entries_mut(), &self.modulus, vector_digits.entries());
        self.modulus = self.modulus.times(&rationals.int(field.order() as i64));
    }

    /// `product - diag(values) * vectors`.
    fn residual(
        &self,
        mut product: Matrix<Rationals>,
        values: &[Rational],
        vectors: &Matrix<Rationals>,
    ) -> Matrix<Rationals> {
        for (i, &owner) in self.owners[..vectors.rows()].iter().enumerate() {
            let value = &values[owner];
            if !value.is_zero() {
                vectors.field().add_scaled(product.row_mut(i), &value.negated(), vectors.row(i));
            }
        }
        product
    }

    /// The vectors as small fractions, if those are eigenvectors over Q for the values.
    fn exact_vectors(&self) -> Option<Matrix<Rationals>> {
        let exact = reconstruct::fractions(&self.vectors, &self.modulus.numerator())?;
        let integral = exact.clone().tidied();
        let residual = self.residual(self.matrix.after(&integral), &self.values, &integral);
        if residual.is_zero() { Some(exact) } else { None }
    }

    /// From `R` in the eigenbasis. Within an eigenspace that must be scalar, or the eigenvalue splits.
    #[inline(never)]
    fn next_digits(&mut self) -> Option<Digits> {
        let field = self.basis.field();
        let p = Rational::Small(field.order() as i64);
        self.residual.entries_mut().iter_mut().for_each(|x| *x = x.over(&p));
        let residual = self.residual.reduced(field)?.times(&self.inverse);
        let size = self.basis.rows();
        let gap = |i: usize, j: usize| &self.gaps[(self.owners[i], self.owners[j])];
        let in_eigenbasis =
            Matrix::from_fn(field, residual.rows(), size, |i, j| field.mul(&residual[(i, j)], gap(i, j)));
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

/// One inversion serves a row.
#[inline(never)]
fn inverse_gaps(field: &Residues, modular: &Eigenspaces<Residues>) -> Matrix<Residues> {
    let values: Vec<u32> = modular.iter().map(|&(value, _)| value).collect();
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
