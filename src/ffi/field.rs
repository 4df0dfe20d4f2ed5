//! The field handle.

use std::ffi::c_char;
use std::mem::MaybeUninit;

use super::boundary::{UNWATCHED, array, call, fill, get, handle, held, make, new_string, string};
use super::options::chevbas_options;
use super::status::chevbas_status;
use crate::api::{AnyField, field};
use crate::base::limits;

/// A field. Two handles that were made with the same arguments are the same field.
pub struct chevbas_field(AnyField);
handle!(chevbas_field, AnyField);

/// GF(p^k) = GF(p)[x]/(f), for a prime p. `modulus` holds the k + 1 coefficients of the monic irreducible f, constant
/// first. NULL asks for the default, which is the Conway polynomial up to 65536 elements. The element
/// c_0 + c_1 x + ... has the code c_0 + c_1 p + ..., so in GF(p) a code is a residue. A field is *large* if p is above
/// 2^63 or its order is 2^64 or more; its arithmetic is much slower.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn chevbas_field_new_finite(
    p: u64,
    k: usize,
    modulus: *const u64,
    out: Option<&mut MaybeUninit<*mut chevbas_field>>,
) -> chevbas_status {
    make(UNWATCHED, out, || {
        let length = field::modulus_length(p, k)?;
        // SAFETY: the caller promises k + 1 coefficients.
        let modulus = (!modulus.is_null()).then(|| unsafe { array(modulus, length, "modulus") }).transpose()?;
        field::finite(p, k, modulus)
    })
}

/// The rationals.
#[unsafe(no_mangle)]
pub extern "C" fn chevbas_field_new_rationals(out: Option<&mut MaybeUninit<*mut chevbas_field>>) -> chevbas_status {
    make(UNWATCHED, out, || Ok(field::rationals()))
}

/// Any field, from text as chevbas_matrix_new_text reads it over Q. `p` holds the characteristic, and `modulus` the
/// k + 1 coefficients of f, constant first.
///
/// For a prime p this is the field of chevbas_field_new_finite, and the coefficients are integers, read modulo p. For
/// p = 0 it is the number field Q[x]/(f); f is checked to be irreducible, and need be neither monic nor integral. With
/// p = 0, k = 1 and a NULL modulus it is Q.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn chevbas_field_new_text(
    p: *const c_char,
    k: usize,
    modulus: *const c_char,
    options: Option<&chevbas_options>,
    out: Option<&mut MaybeUninit<*mut chevbas_field>>,
) -> chevbas_status {
    make(options, out, || {
        // SAFETY: the caller promises C strings.
        let (p, modulus) = unsafe {
            let modulus = (!modulus.is_null()).then(|| string(modulus, limits::TEXT, "modulus"));
            (string(p, limits::TEXT, "p")?, modulus.transpose()?)
        };
        field::from_text(p, k, modulus)
    })
}

/// Two lines, which chevbas_field_new_text reads: the characteristic, and the coefficients of the monic modulus. That of
/// Q is x. Free the text with chevbas_string_free.
#[unsafe(no_mangle)]
pub extern "C" fn chevbas_field_to_text(
    field: Option<&chevbas_field>,
    out: Option<&mut MaybeUninit<*mut c_char>>,
) -> chevbas_status {
    get(out, || new_string(field::to_text(held(field, "field")?).as_bytes()))
}

/// The characteristic p, or 0. One of more than 64 bits gives CHEVBAS_INVALID_ARGUMENT.
#[unsafe(no_mangle)]
pub extern "C" fn chevbas_field_characteristic(
    field: Option<&chevbas_field>,
    out: Option<&mut MaybeUninit<u64>>,
) -> chevbas_status {
    get(out, || field::characteristic(held(field, "field")?))
}

/// The degree k over GF(p) or Q.
#[unsafe(no_mangle)]
pub extern "C" fn chevbas_field_degree(
    field: Option<&chevbas_field>,
    out: Option<&mut MaybeUninit<usize>>,
) -> chevbas_status {
    get(out, || held(field, "field").map(field::degree))
}

/// The k + 1 coefficients of the modulus of a finite field, constant first, if its characteristic fits 64 bits.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn chevbas_field_modulus(
    field: Option<&chevbas_field>,
    out: *mut u64,
    count: usize,
) -> chevbas_status {
    call(|| {
        let modulus = field::modulus(held(field, "field")?)?;
        // SAFETY: the caller promises room for `count` entries.
        unsafe { fill(out, count, modulus.len(), modulus.iter().copied()) }
    })
}

/// Frees a field. Handles over it stay valid.
#[unsafe(no_mangle)]
pub extern "C" fn chevbas_field_free(field: Option<Box<chevbas_field>>) {
    drop(field);
}
