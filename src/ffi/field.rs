//! The field handle.

use std::ffi::c_char;
use std::mem::MaybeUninit;

use dashu_base::RemEuclid;
use dashu_int::{IBig, UBig};

use super::any::{Any, Fields, each};
use super::boundary::{array, call, fill, get, given, make, new_string, string};
use super::options::chevbas_options;
use super::status::chevbas_status;
use crate::base::{Buffer, Error, Result, ensure, limits, refuse};
use crate::field::{Field, Finite, Global, LargeGf, NumberField, Rational, Rationals, text};
use crate::kernels::Level;

/// A field. Two handles that were made with the same arguments are the same field.
pub struct chevbas_field(pub(super) Any<Fields>);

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
    make(None, out, || {
        LargeGf::check_order(&p.into(), k)?;
        // SAFETY: the caller promises k + 1 coefficients.
        let modulus = (!modulus.is_null()).then(|| unsafe { array(modulus, k + 1, "modulus") }).transpose()?;
        let modulus: Option<Buffer<UBig>> = modulus.map(|words| words.iter().map(|&c| c.into()).collect());
        Any::finite(&p.into(), k, modulus.as_deref()).map(chevbas_field)
    })
}

/// The rationals.
#[unsafe(no_mangle)]
pub extern "C" fn chevbas_field_new_rationals(out: Option<&mut MaybeUninit<*mut chevbas_field>>) -> chevbas_status {
    make(None, out, || Ok(chevbas_field(Any::Rational(Rationals::new(Level::chosen())))))
}

fn numbers(rationals: &Rationals, text: &[u8], count: usize, what: &str) -> Result<Buffer<Rational>> {
    text::read(rationals, text, count).map_err(|error| Error { message: format!("in `{what}`: {error}"), ..error })
}

fn from_text(p: &[u8], k: usize, modulus: Option<&[u8]>) -> Result<Any<Fields>> {
    let rationals = Rationals::new(Level::chosen());
    let p = &numbers(&rationals, p, 1, "p")?[0];
    ensure!(p.is_integer() && !p.is_negative(), InvalidArgument, "the characteristic {p} is neither 0 nor a prime");
    let p = p.magnitude();
    if p.is_zero() {
        NumberField::check_degree(k)?;
        return match modulus {
            Some(modulus) => {
                Ok(Any::Number(NumberField::new(&rationals, &numbers(&rationals, modulus, k + 1, "modulus")?)?))
            }
            None if k == 1 => Ok(Any::Rational(rationals)),
            None => refuse!(InvalidArgument, "`modulus` is NULL, but a number field of degree {k} has no default"),
        };
    }
    LargeGf::check_order(&p, k)?;
    let Some(modulus) = modulus else { return Any::finite(&p, k, None) };
    let coefficients = numbers(&rationals, modulus, k + 1, "modulus")?;
    if let Some(i) = coefficients.iter().position(|c| !c.is_integer()) {
        return refuse!(InvalidArgument, "coefficient {i} of the modulus is {}, not an integer", coefficients[i]);
    }
    let residue = |c: &Rational| c.numerator().into_owned().rem_euclid(IBig::from(p.clone()));
    Any::finite(&p, k, Some(&coefficients.iter().map(residue).collect::<Buffer<UBig>>()))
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
        from_text(p, k, modulus).map(chevbas_field)
    })
}

/// Two lines, which chevbas_field_new_text reads: the characteristic, and the coefficients of the monic modulus. That of
/// Q is x. Free the text with chevbas_string_free.
#[unsafe(no_mangle)]
pub extern "C" fn chevbas_field_to_text(
    field: Option<&chevbas_field>,
    out: Option<&mut MaybeUninit<*mut c_char>>,
) -> chevbas_status {
    fn joined<T: ToString>(coefficients: &[T]) -> String {
        coefficients.iter().map(T::to_string).collect::<Vec<_>>().join(" ")
    }
    get(out, || {
        let text = each!(&given(field, "field")?.0, field => format!("{}\n{}\n", field.p(), joined(&field.modulus_codes())),
            else field => format!("0\n{}\n", joined(field.modulus())));
        new_string(text.as_bytes())
    })
}

fn word(number: UBig) -> Result<u64> {
    let too_long = |_| refuse!(InvalidArgument, "the characteristic does not fit 64 bits; use chevbas_field_to_text");
    number.try_into().or_else(too_long)
}

/// The characteristic p, or 0. One of more than 64 bits gives CHEVBAS_INVALID_ARGUMENT.
#[unsafe(no_mangle)]
pub extern "C" fn chevbas_field_characteristic(
    field: Option<&chevbas_field>,
    out: Option<&mut MaybeUninit<u64>>,
) -> chevbas_status {
    get(out, || each!(&given(field, "field")?.0, field => word(field.p()), else _ => Ok(0)))
}

/// The degree k over GF(p) or Q.
#[unsafe(no_mangle)]
pub extern "C" fn chevbas_field_degree(
    field: Option<&chevbas_field>,
    out: Option<&mut MaybeUninit<usize>>,
) -> chevbas_status {
    get(out, || Ok(each!(&given(field, "field")?.0, field => field.degree())))
}

/// The k + 1 coefficients of the modulus of a finite field, constant first, if its characteristic fits 64 bits.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn chevbas_field_modulus(
    field: Option<&chevbas_field>,
    out: *mut u64,
    count: usize,
) -> chevbas_status {
    call(|| {
        let (p, codes) = each!(&given(field, "field")?.0, field => (field.p(), field.modulus_codes()),
            else _ => return refuse!(InvalidArgument, "only a finite field has a modulus of words; use chevbas_field_to_text"));
        word(p)?;
        let modulus: Vec<u64> = codes.into_iter().map(word).collect::<Result<_>>()?;
        // SAFETY: the caller promises room for `count` entries.
        unsafe { fill(out, count, modulus.len(), modulus.iter().copied()) }
    })
}

/// Frees a field. Handles over it stay valid.
#[unsafe(no_mangle)]
pub extern "C" fn chevbas_field_free(field: Option<Box<chevbas_field>>) {
    drop(field);
}
