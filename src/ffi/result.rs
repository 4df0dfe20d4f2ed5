//! The result handle.

use std::mem::MaybeUninit;

use super::algebra::chevbas_algebra;
use super::boundary::{UNWATCHED, array, handle, held, make};
use super::matrix::chevbas_matrix;
use super::options::{chevbas_options, choices};
use super::root_datum::chevbas_root_datum;
use super::status::chevbas_status;
use crate::api::result::{self, Certified};

/// A certified Chevalley basis with its root datum.
pub struct chevbas_result(Certified);
handle!(chevbas_result, Certified);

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
        result::from_basis(held(algebra, "algebra")?, held(basis, "basis")?, held(datum, "datum")?, choices(options))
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
    make(UNWATCHED, out, || Ok(held(result, "result")?.basis.share()))
}

/// For an algebra of matrices or a subalgebra, the same basis in the caller's terms: each row is a matrix, or a vector
/// of the larger algebra.
#[unsafe(no_mangle)]
pub extern "C" fn chevbas_result_embedded_basis(
    result: Option<&chevbas_result>,
    out: Option<&mut MaybeUninit<*mut chevbas_matrix>>,
) -> chevbas_status {
    make(UNWATCHED, out, || held(result, "result")?.embedded_basis())
}

/// The root datum: the one that was given, in the same coordinates, or the one that was recognised.
#[unsafe(no_mangle)]
pub extern "C" fn chevbas_result_root_datum(
    result: Option<&chevbas_result>,
    out: Option<&mut MaybeUninit<*mut chevbas_root_datum>>,
) -> chevbas_status {
    make(UNWATCHED, out, || Ok(held(result, "result")?.datum.clone()))
}

/// The result for the datum that chevbas_root_datum_with_signs gives. It differs by the signs of some root vectors.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn chevbas_result_with_signs(
    result: Option<&chevbas_result>,
    signs: *const i32,
    count: usize,
    out: Option<&mut MaybeUninit<*mut chevbas_result>>,
) -> chevbas_status {
    // SAFETY: the caller promises `count` signs.
    make(UNWATCHED, out, || held(result, "result")?.with_signs(unsafe { array(signs, count, "signs") }?))
}

/// Frees a result.
#[unsafe(no_mangle)]
pub extern "C" fn chevbas_result_free(result: Option<Box<chevbas_result>>) {
    drop(result);
}
