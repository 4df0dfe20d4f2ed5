//! The result handle.

use std::mem::MaybeUninit;

use super::algebra::{algebra_of, chevbas_algebra};
use super::any::{Any, Supported, each};
use super::boundary::{array, given, make};
use super::matrix::chevbas_matrix;
use super::options::{chevbas_options, random, signs};
use super::root_datum::{chevbas_root_datum, datum_of};
use super::status::chevbas_status;
use crate::algebra::{Algebra, Inclusion, Signs};
use crate::base::refuse;
use crate::chevalley;
use crate::linalg::Matrix;
use crate::recognise::{self, Solution};
use crate::roots::RootDatum;

/// A certified Chevalley basis with its root datum.
pub struct chevbas_result {
    pub(super) datum: RootDatum,
    pub(super) basis: chevbas_matrix,
    pub(super) embedded: Option<chevbas_matrix>,
    /// Whether the rows of `embedded` are matrices, and not vectors of a larger algebra.
    pub(super) is_of_matrices: bool,
    /// If not, the rows satisfy the relations only modulo an ideal, or are too few.
    pub(super) is_basis: bool,
    pub(super) signs: Signs,
}

impl chevbas_result {
    pub(super) fn new<F: Supported>(algebra: &Algebra<F>, solution: Solution<F>, signs: Signs) -> Self {
        let datum = solution.datum.clone();
        Self::of_basis(algebra, datum, solution.basis_with(signs), signs)
    }

    fn of_basis<F: Supported>(algebra: &Algebra<F>, datum: RootDatum, basis: Matrix<F>, signs: Signs) -> Self {
        let embedded = algebra.inclusion().map(|inclusion| chevbas_matrix::new(inclusion.embed(&basis)));
        let is_of_matrices = algebra.inclusion().is_some_and(Inclusion::is_in_matrices);
        Self { datum, basis: chevbas_matrix::new(basis), embedded, is_of_matrices, is_basis: true, signs }
    }

    pub(super) fn share(&self) -> Self {
        let embedded = self.embedded.as_ref().map(chevbas_matrix::share);
        Self { datum: self.datum.clone(), basis: self.basis.share(), embedded, ..*self }
    }
}

/// The result that holds a basis of the caller's, so that words can refer to it and nothing is solved again. The rows of
/// `basis` are in the order of chevbas_result_basis, for the datum with its signs of N and for the sign convention of the
/// options. The refusals are those of chevbas_verify_basis. A right basis costs d^3, and a wrong one passes with
/// probability below 2^-40.
#[unsafe(no_mangle)]
pub extern "C" fn chevbas_result_new(
    algebra: Option<&chevbas_algebra>,
    basis: Option<&chevbas_matrix>,
    datum: Option<&chevbas_root_datum>,
    options: Option<&chevbas_options>,
    out: Option<&mut MaybeUninit<*mut chevbas_result>>,
) -> chevbas_status {
    make(options, out, || {
        each!(algebra_of(algebra)?, algebra => {
            let basis = given(basis, "basis")?.over(algebra.field(), "`basis`")?;
            let (datum, signs) = (datum_of(datum)?, signs(options));
            let outcome = chevalley::check_given(algebra, basis, datum, signs);
            recognise::unless_jacobi_fails(algebra, outcome, &mut random(None))?;
            Ok(chevbas_result::of_basis(algebra, datum.clone(), basis.clone(), signs))
        })
    })
}

/// The d x d matrix whose rows are X_a in the order of the roots, then h_1..h_n, in the algebra's coordinates. It is
/// also the isomorphism from chevbas_algebra_new_chevalley to the algebra. From chevbas_parts_images it has a row for
/// each of those vectors, and d columns.
#[unsafe(no_mangle)]
pub extern "C" fn chevbas_result_basis(
    result: Option<&chevbas_result>,
    out: Option<&mut MaybeUninit<*mut chevbas_matrix>>,
) -> chevbas_status {
    make(None, out, || Ok(given(result, "result")?.basis.share()))
}

/// For an algebra of matrices or a subalgebra, the same basis in the caller's terms: each row is a matrix, or a vector
/// of the larger algebra.
#[unsafe(no_mangle)]
pub extern "C" fn chevbas_result_embedded_basis(
    result: Option<&chevbas_result>,
    out: Option<&mut MaybeUninit<*mut chevbas_matrix>>,
) -> chevbas_status {
    make(None, out, || match &given(result, "result")?.embedded {
        Some(embedded) => Ok(embedded.share()),
        None => refuse!(InvalidArgument, "the algebra was made neither from matrices nor as a subalgebra"),
    })
}

/// The root datum: the one that was given, in the same coordinates, or the one that was recognised.
#[unsafe(no_mangle)]
pub extern "C" fn chevbas_result_root_datum(
    result: Option<&chevbas_result>,
    out: Option<&mut MaybeUninit<*mut chevbas_root_datum>>,
) -> chevbas_status {
    make(None, out, || Ok(chevbas_root_datum(given(result, "result")?.datum.clone())))
}

/// The result for the datum that chevbas_root_datum_with_signs gives. It differs by the signs of some root vectors.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn chevbas_result_with_signs(
    result: Option<&chevbas_result>,
    signs: *const i32,
    count: usize,
    out: Option<&mut MaybeUninit<*mut chevbas_result>>,
) -> chevbas_status {
    make(None, out, || {
        let result = given(result, "result")?;
        // SAFETY: the caller promises `count` signs.
        let datum = result.datum.with_signs(unsafe { array(signs, count, "signs") }?)?;
        let flipped = result.datum.system().flipped_by(datum.system());
        let flip =
            |basis: &chevbas_matrix| each!(&basis.0, basis => chevbas_matrix::new(basis.with_rows_negated(&flipped)));
        Ok(chevbas_result {
            basis: flip(&result.basis),
            embedded: result.embedded.as_ref().map(flip),
            datum,
            ..*result
        })
    })
}

/// Frees a result.
#[unsafe(no_mangle)]
pub extern "C" fn chevbas_result_free(result: Option<Box<chevbas_result>>) {
    drop(result);
}
