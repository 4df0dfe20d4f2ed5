//! The calls about forms that need not be split.

use std::ffi::c_char;
use std::mem::MaybeUninit;

use super::algebra::chevbas_algebra;
use super::boundary::{compute, given, held, make, new_handle, new_string, put, string, tell};
use super::field::chevbas_field;
use super::matrix::chevbas_matrix;
use super::options::{chevbas_options, choices};
use super::root_datum::chevbas_root_datum;
use super::status::chevbas_status;
use crate::api::forms;
use crate::base::limits;

/// The root datum of a reductive algebra over the algebraic closure, whether or not the algebra is split. In
/// characteristic 0 it is simply connected, plus a torus for the centre.
#[unsafe(no_mangle)]
pub extern "C" fn chevbas_absolute_type(
    algebra: Option<&chevbas_algebra>,
    options: Option<&chevbas_options>,
    out: Option<&mut MaybeUninit<*mut chevbas_root_datum>>,
) -> chevbas_status {
    make(options, out, || forms::absolute_type(held(algebra, "algebra")?, choices(options)))
}

/// For a reductive algebra over GF(q), the least e such that it is split over GF(q^e). In characteristic 0 the
/// status is CHEVBAS_UNSUPPORTED.
#[unsafe(no_mangle)]
pub extern "C" fn chevbas_splitting_degree(
    algebra: Option<&chevbas_algebra>,
    options: Option<&chevbas_options>,
    out: Option<&mut MaybeUninit<usize>>,
) -> chevbas_status {
    compute(options, || put(out, || forms::splitting_degree(held(algebra, "algebra")?, choices(options))))
}

/// The real form of a reductive algebra over Q: names such as "so(5,2)", "su(3)", "sl(2,C)" and "E6(-26)", joined by
/// "+", and then "R" or "R^k" for the centre. docs/conventions.md lists them. Two real forms are isomorphic exactly when
/// their names are equal. Free the text with chevbas_string_free.
#[unsafe(no_mangle)]
pub extern "C" fn chevbas_real_form(
    algebra: Option<&chevbas_algebra>,
    options: Option<&chevbas_options>,
    out: Option<&mut MaybeUninit<*mut c_char>>,
) -> chevbas_status {
    tell(options, out, || forms::real_form(held(algebra, "algebra")?, choices(options)))
}

/// For a reductive algebra over Q, a number field of small degree, or Q itself, that splits it. After
/// chevbas_algebra_extend_scalars to that field, chevbas_chevalley_basis succeeds with no H and the same options. The
/// degree need not be the least. If it would be above 24, the status is CHEVBAS_GAVE_UP.
#[unsafe(no_mangle)]
pub extern "C" fn chevbas_splitting_field(
    algebra: Option<&chevbas_algebra>,
    options: Option<&chevbas_options>,
    out: Option<&mut MaybeUninit<*mut chevbas_field>>,
) -> chevbas_status {
    make(options, out, || forms::splitting_field(held(algebra, "algebra")?, choices(options)))
}

/// The standard algebra over a finite field GF(q) of a name such as "2A4", "2A5(3)", "3D4ad", "2GL3", "A1(q^3)" or
/// "2A2(q^2)+G2+T1". A factor is that of a root datum, with the order of its twist before it and its field after it.
/// docs/conventions.md gives the basis. With no twist and no larger field, this is chevbas_algebra_new_chevalley.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn chevbas_algebra_new_twisted(
    field: Option<&chevbas_field>,
    name: *const c_char,
    options: Option<&chevbas_options>,
    out: Option<&mut MaybeUninit<*mut chevbas_algebra>>,
) -> chevbas_status {
    make(options, out, || {
        // SAFETY: the caller promises a C string.
        let name = String::from_utf8_lossy(unsafe { string(name, limits::NAME, "name") }?);
        forms::twisted_algebra(held(field, "field")?, &name, choices(options))
    })
}

/// For a reductive algebra over a finite field, split or not, its name for chevbas_algebra_new_twisted, and a certified
/// isomorphism from that algebra: row i of the basis is the image of its b_i. A central product that is no direct sum has
/// no such name, and gives CHEVBAS_UNSUPPORTED; chevbas_isomorphism still compares two. Free the name with
/// chevbas_string_free.
#[unsafe(no_mangle)]
pub extern "C" fn chevbas_twisted_basis(
    algebra: Option<&chevbas_algebra>,
    options: Option<&chevbas_options>,
    name: Option<&mut MaybeUninit<*mut c_char>>,
    out: Option<&mut MaybeUninit<*mut chevbas_matrix>>,
) -> chevbas_status {
    compute(options, || {
        let (algebra, name, out) = (held(algebra, "algebra")?, given(name, "name")?, given(out, "out")?);
        let (form, basis) = forms::twisted_basis(algebra, choices(options))?;
        name.write(new_string(form.to_string().as_bytes())?);
        out.write(new_handle(basis));
        Ok(())
    })
}
