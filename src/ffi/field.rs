//! The field handle.

use std::mem::MaybeUninit;

use super::any::{Any, Fields, each};
use super::boundary::{array, call, fill, get, given, make};
use super::status::chevbas_status;
use crate::base::refuse;
use crate::field::finite::Definition;
use crate::field::{Field, Rationals};
use crate::kernels::Level;

/// A field. Two handles that were made with the same arguments are the same field.
pub struct chevbas_field(pub(super) Any<Fields>);

/// GF(p^k) = GF(p)[x]/(f), for a prime p below 2^63 and p^k below 2^64. `modulus` holds the k + 1 coefficients of the
/// monic irreducible f, constant first. NULL asks for the default, which is the Conway polynomial up to 65536
/// elements. The element c_0 + c_1 x + ... has the code c_0 + c_1 p + ..., so in GF(p) a code is a residue.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn chevbas_field_new_finite(
    p: u64,
    k: usize,
    modulus: *const u64,
    out: Option<&mut MaybeUninit<*mut chevbas_field>>,
) -> chevbas_status {
    make(None, out, || {
        Definition::checked_order(p, k)?;
        // SAFETY: the caller promises k + 1 coefficients.
        let modulus = (!modulus.is_null()).then(|| unsafe { array(modulus, k + 1, "modulus") }).transpose()?;
        Ok(chevbas_field(Any::finite(Definition::new(p, k, modulus)?)))
    })
}

/// The rationals.
#[unsafe(no_mangle)]
pub extern "C" fn chevbas_field_new_rationals(out: Option<&mut MaybeUninit<*mut chevbas_field>>) -> chevbas_status {
    make(None, out, || Ok(chevbas_field(Any::Rational(Rationals::new(Level::chosen())))))
}

/// The characteristic p, or 0.
#[unsafe(no_mangle)]
pub extern "C" fn chevbas_field_characteristic(
    field: Option<&chevbas_field>,
    out: Option<&mut MaybeUninit<u64>>,
) -> chevbas_status {
    get(out, || Ok(each!(&given(field, "field")?.0, field => field.characteristic())))
}

/// The degree k over the prime field, which is 1 for the rationals.
#[unsafe(no_mangle)]
pub extern "C" fn chevbas_field_degree(
    field: Option<&chevbas_field>,
    out: Option<&mut MaybeUninit<usize>>,
) -> chevbas_status {
    get(out, || Ok(each!(&given(field, "field")?.0, field => field.degree(), else _ => 1)))
}

/// The k + 1 coefficients of the modulus of a finite field, constant first.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn chevbas_field_modulus(
    field: Option<&chevbas_field>,
    out: *mut u64,
    count: usize,
) -> chevbas_status {
    call(|| {
        let modulus = each!(&given(field, "field")?.0, field => field.definition().modulus(),
            else _ => return refuse!(InvalidArgument, "only a finite field has a modulus"));
        // SAFETY: the caller promises room for `count` entries.
        unsafe { fill(out, count, modulus.len(), modulus.iter().copied()) }
    })
}

/// Frees a field. Handles over it stay valid.
#[unsafe(no_mangle)]
pub extern "C" fn chevbas_field_free(field: Option<Box<chevbas_field>>) {
    drop(field);
}
