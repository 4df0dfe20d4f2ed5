//! The calls that say what any Lie algebra is.

use std::ffi::c_char;
use std::mem::MaybeUninit;

use super::algebra::chevbas_algebra;
use super::boundary::{compute, given, held, make, new_handle, tell};
use super::matrix::chevbas_matrix;
use super::options::{chevbas_options, choices};
use super::parts::chevbas_parts;
use super::status::chevbas_status;
use crate::api::describe;
use crate::api::structure::{self, Ideal};

/// A few lines that say what the algebra is, such as "dimension 37 over Q: Levi subalgebra C3, radical of dimension 16,
/// nilradical 15". They are for people, and their wording may change. Free the text with chevbas_string_free.
///
/// This call and those below take any Lie algebra. They test the Jacobi identity first, and are then exact. A subspace
/// comes back as the rows of its echelon basis, which over Q are scaled to coprime integers.
#[unsafe(no_mangle)]
pub extern "C" fn chevbas_describe(
    algebra: Option<&chevbas_algebra>,
    options: Option<&chevbas_options>,
    out: Option<&mut MaybeUninit<*mut c_char>>,
) -> chevbas_status {
    tell(options, out, || describe(held(algebra, "algebra")?, choices(options)))
}

/// The largest solvable ideal.
#[unsafe(no_mangle)]
pub extern "C" fn chevbas_radical(
    algebra: Option<&chevbas_algebra>,
    options: Option<&chevbas_options>,
    out: Option<&mut MaybeUninit<*mut chevbas_matrix>>,
) -> chevbas_status {
    make(options, out, || structure::ideal(held(algebra, "algebra")?, Ideal::Radical, choices(options)))
}

/// The largest nilpotent ideal.
#[unsafe(no_mangle)]
pub extern "C" fn chevbas_nilradical(
    algebra: Option<&chevbas_algebra>,
    options: Option<&chevbas_options>,
    out: Option<&mut MaybeUninit<*mut chevbas_matrix>>,
) -> chevbas_status {
    make(options, out, || structure::ideal(held(algebra, "algebra")?, Ideal::Nilradical, choices(options)))
}

/// The centre.
#[unsafe(no_mangle)]
pub extern "C" fn chevbas_centre(
    algebra: Option<&chevbas_algebra>,
    options: Option<&chevbas_options>,
    out: Option<&mut MaybeUninit<*mut chevbas_matrix>>,
) -> chevbas_status {
    make(options, out, || structure::ideal(held(algebra, "algebra")?, Ideal::Centre, choices(options)))
}

/// The span of all brackets.
#[unsafe(no_mangle)]
pub extern "C" fn chevbas_derived_algebra(
    algebra: Option<&chevbas_algebra>,
    options: Option<&chevbas_options>,
    out: Option<&mut MaybeUninit<*mut chevbas_matrix>>,
) -> chevbas_status {
    make(options, out, || structure::ideal(held(algebra, "algebra")?, Ideal::Derived, choices(options)))
}

/// A subalgebra that is a complement of the radical. Over Q there always is one. Over a finite field the status can be
/// CHEVBAS_NO_LEVI_SUBALGEBRA, which is proved, or CHEVBAS_GAVE_UP.
#[unsafe(no_mangle)]
pub extern "C" fn chevbas_levi_subalgebra(
    algebra: Option<&chevbas_algebra>,
    options: Option<&chevbas_options>,
    out: Option<&mut MaybeUninit<*mut chevbas_matrix>>,
) -> chevbas_status {
    make(options, out, || structure::levi_subalgebra(held(algebra, "algebra")?, choices(options)))
}

/// The quotient by the ideal that the rows of `ideal` span; they may be dependent. Row i of `projection` is the image
/// of b_i. The quotient's basis is the images of the b_i for which i is no pivot of the ideal's echelon basis. Rows
/// that span no ideal give CHEVBAS_INVALID_ARGUMENT and a bracket that shows it.
#[unsafe(no_mangle)]
pub extern "C" fn chevbas_algebra_quotient(
    algebra: Option<&chevbas_algebra>,
    ideal: Option<&chevbas_matrix>,
    options: Option<&chevbas_options>,
    projection: Option<&mut MaybeUninit<*mut chevbas_matrix>>,
    out: Option<&mut MaybeUninit<*mut chevbas_algebra>>,
) -> chevbas_status {
    compute(options, || {
        let (projection, out) = (given(projection, "projection")?, given(out, "out")?);
        let (quotient, map) = structure::quotient(held(algebra, "algebra")?, held(ideal, "ideal")?)?;
        projection.write(new_handle(map));
        out.write(new_handle(quotient));
        Ok(())
    })
}

/// Ideals whose direct sum is the algebra, and none of which is itself a direct sum. They are unique if the centre is
/// zero or the algebra is perfect, and otherwise unique up to an automorphism.
#[unsafe(no_mangle)]
pub extern "C" fn chevbas_direct_summands(
    algebra: Option<&chevbas_algebra>,
    options: Option<&chevbas_options>,
    out: Option<&mut MaybeUninit<*mut chevbas_parts>>,
) -> chevbas_status {
    make(options, out, || structure::direct_summands(held(algebra, "algebra")?, choices(options)))
}

/// The factors of a composition series, from the bottom. The bases of the first i parts span a subalgebra, which is an
/// ideal of the next, and their quotient is simple or of dimension 1.
#[unsafe(no_mangle)]
pub extern "C" fn chevbas_composition_series(
    algebra: Option<&chevbas_algebra>,
    options: Option<&chevbas_options>,
    out: Option<&mut MaybeUninit<*mut chevbas_parts>>,
) -> chevbas_status {
    make(options, out, || structure::composition_series(held(algebra, "algebra")?, choices(options)))
}
