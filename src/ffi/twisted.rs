//! The calls about twisted forms over finite fields.

use std::ffi::c_char;
use std::mem::MaybeUninit;

use super::algebra::{algebra_of, chevbas_algebra};
use super::any::{Any, each};
use super::boundary::{compute, given, make, new_string, string};
use super::field::chevbas_field;
use super::matrix::chevbas_matrix;
use super::options::{chevbas_options, random, signs};
use super::status::chevbas_status;
use crate::base::{limits, refuse};
use crate::recognise;
use crate::roots::TwistedType;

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
        let name = TwistedType::parse(&String::from_utf8_lossy(unsafe { string(name, limits::NAME, "name") }?))?;
        each!(&given(field, "field")?.0,
            field => recognise::twisted_algebra(field, &name, signs(options), &mut random(options)).map(chevbas_algebra::new),
            else field => refuse!(InvalidArgument, "the name of a twisted form needs a finite field, not {field}"))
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
        let (algebra, name, out) = (algebra_of(algebra)?, given(name, "name")?, given(out, "out")?);
        let (text, basis) = each!(algebra,
            algebra => {
                let (found, basis) = recognise::twisted_basis(algebra, signs(options), &mut random(options))?;
                (found.to_string(), chevbas_matrix::new(basis))
            },
            else _ => return refuse!(Unsupported, "twisted forms have a standard basis over finite fields only"));
        name.write(new_string(text.as_bytes())?);
        out.write(Box::into_raw(Box::new(basis)));
        Ok(())
    })
}
