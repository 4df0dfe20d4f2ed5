//! Makes a field, and reads what defines it.

use dashu_base::RemEuclid;
use dashu_int::{IBig, UBig};

use super::any::{Any, AnyField, each};
use crate::base::{Buffer, Error, Result, ensure, refuse};
use crate::field::{Field, Finite, Global, LargeGf, NumberField, Rational, Rationals, text};
use crate::kernels::Level;

/// The coefficients that the modulus of GF(p^k) has, if that field is within the limits.
pub fn modulus_length(p: u64, k: usize) -> Result<usize> {
    LargeGf::check_order(&p.into(), k)?;
    Ok(k + 1)
}

/// For an order that has passed [`modulus_length`].
pub fn finite(p: u64, k: usize, modulus: Option<&[u64]>) -> Result<AnyField> {
    let modulus: Option<Buffer<UBig>> = modulus.map(|words| words.iter().map(|&c| c.into()).collect());
    Any::finite(&p.into(), k, modulus.as_deref())
}

pub fn rationals() -> AnyField {
    Any::Rational(Rationals::new(Level::chosen()))
}

fn numbers(rationals: &Rationals, text: &[u8], count: usize, what: &str) -> Result<Buffer<Rational>> {
    text::read(rationals, text, count).map_err(|error| Error { message: format!("in `{what}`: {error}"), ..error })
}

#[inline(never)]
pub fn from_text(p: &[u8], k: usize, modulus: Option<&[u8]>) -> Result<AnyField> {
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

pub fn to_text(field: &AnyField) -> String {
    fn joined<T: ToString>(coefficients: &[T]) -> String {
        coefficients.iter().map(T::to_string).collect::<Vec<_>>().join(" ")
    }
    each!(field, field => format!("{}\n{}\n", field.p(), joined(&field.modulus_codes())),
        else field => format!("0\n{}\n", joined(field.modulus())))
}

fn word(number: UBig) -> Result<u64> {
    let too_long = |_| refuse!(InvalidArgument, "the characteristic does not fit 64 bits; use chevbas_field_to_text");
    number.try_into().or_else(too_long)
}

pub fn characteristic(field: &AnyField) -> Result<u64> {
    each!(field, field => word(field.p()), else _ => Ok(0))
}

pub fn degree(field: &AnyField) -> usize {
    each!(field, field => field.degree())
}

pub fn modulus(field: &AnyField) -> Result<Vec<u64>> {
    let (p, codes) = each!(field, field => (field.p(), field.modulus_codes()),
        else _ => return refuse!(InvalidArgument, "only a finite field has a modulus of words; use chevbas_field_to_text"));
    word(p)?;
    codes.into_iter().map(word).collect()
}
