//! The calls that answer questions about an algebra.

use std::mem::MaybeUninit;

use super::algebra::chevbas_algebra;
use super::boundary::{compute, held, make, optional};
use super::matrix::chevbas_matrix;
use super::options::{chevbas_options, choices};
use super::result::chevbas_result;
use super::root_datum::chevbas_root_datum;
use super::status::chevbas_status;
use crate::api::{result, solve};

/// Finds and certifies a Chevalley basis. The rows of `cartan` span a split Cartan subalgebra H and may be dependent;
/// if it is NULL, the library searches for one. If `datum` is NULL, the library recognises it, central products included.
/// A table that is in a Chevalley basis for H and the datum gets that basis back.
///
/// The relations are checked exactly on the table as graded by H, which is a proof if the table is a Lie algebra. Any
/// other table is caught by a random test, except with probability below 2^-40. chevbas_verify_basis leaves no chance.
#[unsafe(no_mangle)]
pub extern "C" fn chevbas_chevalley_basis(
    algebra: Option<&chevbas_algebra>,
    cartan: Option<&chevbas_matrix>,
    datum: Option<&chevbas_root_datum>,
    options: Option<&chevbas_options>,
    out: Option<&mut MaybeUninit<*mut chevbas_result>>,
) -> chevbas_status {
    make(options, out, || {
        solve::chevalley_basis(held(algebra, "algebra")?, optional(cartan), optional(datum), choices(options))
    })
}

/// Checks exactly, with no random choice, that the rows of `basis` are a Chevalley basis for the datum, in the order of
/// chevbas_result_basis and with the sign convention of the options. If not, the status is
/// CHEVBAS_NOT_CHEVALLEY_BASIS and the message names the first relation that fails. The cost is d^4.
#[unsafe(no_mangle)]
pub extern "C" fn chevbas_verify_basis(
    algebra: Option<&chevbas_algebra>,
    basis: Option<&chevbas_matrix>,
    datum: Option<&chevbas_root_datum>,
    options: Option<&chevbas_options>,
) -> chevbas_status {
    compute(options, || {
        result::verify(held(algebra, "algebra")?, held(basis, "basis")?, held(datum, "datum")?, choices(options))
    })
}

/// A certified isomorphism: row i of the matrix is the image of the first algebra's b_i. It takes the first H to the
/// second; either may be NULL, and is then searched for. With one algebra and two H it is an automorphism. The algebras
/// may be reductive, or simple factors of Chevalley algebras, such as psl_n. Algebras
/// that differ give CHEVBAS_NOT_ISOMORPHIC and both names, which for two central products can be equal. So do any two
/// of different dimensions, absolute types, twisted or real forms, and a split one beside one that is proved not split.
///
/// Only that status means "no": CHEVBAS_NOT_SPLIT, CHEVBAS_NOT_RECOGNISED and CHEVBAS_GAVE_UP leave the question open.
/// Equal tables of any Lie algebra get the identity, unless two different H are given.
#[unsafe(no_mangle)]
pub extern "C" fn chevbas_isomorphism(
    first: Option<&chevbas_algebra>,
    first_cartan: Option<&chevbas_matrix>,
    second: Option<&chevbas_algebra>,
    second_cartan: Option<&chevbas_matrix>,
    options: Option<&chevbas_options>,
    out: Option<&mut MaybeUninit<*mut chevbas_matrix>>,
) -> chevbas_status {
    make(options, out, || {
        let algebras = [held(first, "first")?, held(second, "second")?];
        solve::isomorphism(algebras, [first_cartan, second_cartan].map(optional), choices(options))
    })
}

/// A basis of a split Cartan subalgebra that has a certified Chevalley basis. Over a finite field, a twisted form gives
/// CHEVBAS_NOT_SPLIT with its name and splitting degree. The search may give CHEVBAS_GAVE_UP: in characteristic 0,
/// and over a finite field in the few cases that docs/statuses.md lists.
#[unsafe(no_mangle)]
pub extern "C" fn chevbas_split_cartan_subalgebra(
    algebra: Option<&chevbas_algebra>,
    options: Option<&chevbas_options>,
    out: Option<&mut MaybeUninit<*mut chevbas_matrix>>,
) -> chevbas_status {
    make(options, out, || solve::split_cartan(held(algebra, "algebra")?, choices(options)))
}
