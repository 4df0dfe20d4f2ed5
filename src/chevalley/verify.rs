//! The deterministic check of a proposed Chevalley basis: every bracket, exactly, in d^4.

use super::certify;
use crate::algebra::{Algebra, Signs};
use crate::base::monitor;
use crate::linalg::{LinearAlgebra, Matrix};
use crate::roots::RootDatum;

#[derive(Debug)]
pub enum BasisFault {
    /// That of the algebra, which the datum does not have.
    Dimension(usize),
    Dependent,
    /// These two rows have the wrong bracket.
    Bracket([usize; 2]),
}

/// As [`verify`], at the cost of the certificate if the basis is right. A wrong one passes with probability below 2^-40.
pub fn check_given<F: LinearAlgebra>(
    algebra: &Algebra<F>,
    basis: &Matrix<F>,
    datum: &RootDatum,
    signs: Signs,
) -> Result<(), BasisFault> {
    monitor::stage(c"verifying the basis");
    let with_paper_signs = basis.scaled(&algebra.field().int(signs.factor()));
    if datum.dimension() == algebra.dimension() && certify::on_table(algebra, datum, &with_paper_signs) {
        return Ok(());
    }
    verify(algebra, basis, datum, signs)
}

/// For a d x d matrix. Names the first pair of rows, in lexicographic order, whose bracket is wrong.
#[inline(never)]
pub fn verify<F: LinearAlgebra>(
    algebra: &Algebra<F>,
    basis: &Matrix<F>,
    datum: &RootDatum,
    signs: Signs,
) -> Result<(), BasisFault> {
    let (field, d) = (algebra.field(), algebra.dimension());
    if datum.dimension() != d {
        return Err(BasisFault::Dimension(d));
    }
    monitor::stage(c"verifying the basis");
    if basis.rank() < d {
        return Err(BasisFault::Dependent);
    }
    let standard = Algebra::standard(field, datum, signs);
    let mut entries = standard.entries().peekable();
    for (a, adjoint) in algebra.adjoints(basis).enumerate() {
        // Both tables are alternating, so the pairs with a < b decide.
        let mut expected = Matrix::zero(field, d - a - 1, d);
        for entry in std::iter::from_fn(|| entries.next_if(|entry| entry.i() == a)).filter(|entry| entry.j() > a) {
            field.add_scaled(expected.row_mut(entry.j() - a - 1), &entry.value, basis.row(entry.k()));
        }
        let found = basis.select_rows(a + 1..d).times(&adjoint);
        if let Some(offset) = found.each_row().zip(expected.each_row()).position(|(x, y)| x != y) {
            return Err(BasisFault::Bracket([a, a + 1 + offset]));
        }
    }
    Ok(())
}
