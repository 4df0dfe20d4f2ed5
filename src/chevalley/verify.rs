//! The deterministic check of a proposed Chevalley basis: every bracket, exactly, in d^4.

use super::certify;
use crate::algebra::{Algebra, Signs};
use crate::base::{Result, ensure, monitor, refuse};
use crate::linalg::{LinearAlgebra, Matrix};
use crate::roots::RootDatum;

/// As [`verify`], at the cost of the certificate if the basis is right. A wrong one passes with probability below 2^-40.
pub fn check_given<F: LinearAlgebra>(
    algebra: &Algebra<F>,
    basis: &Matrix<F>,
    datum: &RootDatum,
    signs: Signs,
) -> Result<()> {
    algebra.check_square(basis)?;
    monitor::stage(c"verifying the basis");
    let with_paper_signs = basis.scaled(&algebra.field().int(signs.factor()));
    if datum.dimension() == algebra.dimension() && certify::on_table(algebra, datum, &with_paper_signs) {
        return Ok(());
    }
    verify(algebra, basis, datum, signs)
}

/// Names the first pair of rows, in lexicographic order, whose bracket is wrong.
pub fn verify<F: LinearAlgebra>(
    algebra: &Algebra<F>,
    basis: &Matrix<F>,
    datum: &RootDatum,
    signs: Signs,
) -> Result<()> {
    let (field, d) = (algebra.field(), algebra.dimension());
    algebra.check_square(basis)?;
    ensure!(
        datum.dimension() == d,
        WrongRootDatum,
        "the algebra has dimension {d}, but that of {datum} has {}",
        datum.dimension()
    );
    monitor::stage(c"verifying the basis");
    ensure!(basis.rank() == d, NotChevalleyBasis, "the rows of the basis are linearly dependent");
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
            let b = a + 1 + offset;
            return refuse!(NotChevalleyBasis, "rows {a} and {b} of the basis break {}", relation(datum, signs, a, b));
        }
    }
    Ok(())
}

/// What the bracket of rows `a < b` should be.
fn relation(datum: &RootDatum, signs: Signs, a: usize, b: usize) -> String {
    let (system, sign) = (datum.system(), signs.factor());
    let h = |row: usize| row - system.count() + 1;
    if a >= system.count() {
        format!("(CB1): [h_{}, h_{}] should be 0", h(a), h(b))
    } else if b >= system.count() {
        format!("(CB2): [X_{a}, h_{}] should be {} X_{a}", h(b), sign * datum.root(a)[h(b) - 1])
    } else if b == system.negative(a) {
        let coordinates: Vec<i64> = datum.coroot(b).iter().map(|c| sign * c).collect();
        format!("(CB3): [X_{a}, X_{b}] should be the coroot with the coordinates {coordinates:?}")
    } else if let Some(constant) = system.constant(a, b) {
        format!("(CB4): [X_{a}, X_{b}] should be {} X_{}", sign * constant.value(), constant.sum())
    } else {
        format!("(CB4): [X_{a}, X_{b}] should be 0")
    }
}
