//! A certified Chevalley basis with its root datum.

use super::any::{AnyAlgebra, AnyMatrix, Supported, each};
use super::choices::Choices;
use crate::algebra::{Algebra, Inclusion, Signs};
use crate::base::{Random, Result, refuse};
use crate::chevalley::{self, BasisFault};
use crate::datum::Solution;
use crate::linalg::Matrix;
use crate::roots::RootDatum;
use crate::verdict::{not_a_basis, unless_jacobi_fails};

pub struct Certified {
    pub datum: RootDatum,
    pub basis: AnyMatrix,
    pub(super) embedded: Option<AnyMatrix>,
    /// Whether the rows of `embedded` are matrices, and not vectors of a larger algebra.
    pub(super) is_of_matrices: bool,
    /// If not, the rows satisfy the relations only modulo an ideal, or are too few.
    pub(super) is_basis: bool,
    pub(super) signs: Signs,
}

impl Certified {
    pub(super) fn new<F: Supported>(algebra: &Algebra<F>, solution: Solution<F>, signs: Signs) -> Self {
        let datum = solution.datum.clone();
        Self::of_basis(algebra, datum, solution.basis_with(signs), signs)
    }

    fn of_basis<F: Supported>(algebra: &Algebra<F>, datum: RootDatum, basis: Matrix<F>, signs: Signs) -> Self {
        let embedded = algebra.inclusion().map(|inclusion| AnyMatrix::new(inclusion.embed(&basis)));
        let is_of_matrices = algebra.inclusion().is_some_and(Inclusion::is_in_matrices);
        Self { datum, basis: AnyMatrix::new(basis), embedded, is_of_matrices, is_basis: true, signs }
    }

    pub(super) fn share(&self) -> Self {
        let embedded = self.embedded.as_ref().map(AnyMatrix::share);
        Self { datum: self.datum.clone(), basis: self.basis.share(), embedded, ..*self }
    }

    pub fn embedded_basis(&self) -> Result<AnyMatrix> {
        match &self.embedded {
            Some(embedded) => Ok(embedded.share()),
            None => refuse!(InvalidArgument, "the algebra was made neither from matrices nor as a subalgebra"),
        }
    }

    pub fn with_signs(&self, signs: &[i32]) -> Result<Self> {
        let datum = self.datum.with_signs(signs)?;
        let flipped = self.datum.system().flipped_by(datum.system());
        let flip = |basis: &AnyMatrix| each!(basis, basis => AnyMatrix::new(basis.with_rows_negated(&flipped)));
        Ok(Self { basis: flip(&self.basis), embedded: self.embedded.as_ref().map(flip), datum, ..*self })
    }
}

type Check<F> = fn(&Algebra<F>, &Matrix<F>, &RootDatum, Signs) -> Result<(), BasisFault>;

/// The caller's basis, if it passes the check.
fn checked<'a, F: Supported>(
    algebra: &Algebra<F>,
    basis: &'a AnyMatrix,
    datum: &RootDatum,
    signs: Signs,
    check: Check<F>,
) -> Result<&'a Matrix<F>> {
    let basis = basis.matrix(algebra.field(), "`basis`")?;
    algebra.check_square(basis)?;
    let Err(fault) = check(algebra, basis, datum, signs) else { return Ok(basis) };
    Err(unless_jacobi_fails(algebra, not_a_basis(fault, datum, signs), &mut Random::seeded(0)))
}

pub fn from_basis(algebra: &AnyAlgebra, basis: &AnyMatrix, datum: &RootDatum, choices: Choices) -> Result<Certified> {
    each!(algebra, algebra => {
        let basis = checked(algebra, basis, datum, choices.signs, chevalley::check_given)?;
        Ok(Certified::of_basis(algebra, datum.clone(), basis.clone(), choices.signs))
    })
}

pub fn verify(algebra: &AnyAlgebra, basis: &AnyMatrix, datum: &RootDatum, choices: Choices) -> Result<()> {
    each!(algebra, algebra => checked(algebra, basis, datum, choices.signs, chevalley::verify).map(drop))
}
