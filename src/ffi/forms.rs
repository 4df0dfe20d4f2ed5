//! The calls about forms over Q that need not be split.

use std::ffi::c_char;
use std::mem::MaybeUninit;

use super::algebra::{algebra_of, chevbas_algebra};
use super::any::{Any, each};
use super::boundary::{compute, make, new_string, put};
use super::field::chevbas_field;
use super::options::{chevbas_options, random};
use super::status::chevbas_status;
use crate::algebra::Algebra;
use crate::base::{Result, refuse};
use crate::field::Rationals;
use crate::recognise;

fn over_q<'a>(algebra: Option<&'a chevbas_algebra>, what: &str) -> Result<&'a Algebra<Rationals>> {
    match algebra_of(algebra)? {
        Any::Rational(algebra) => Ok(algebra),
        other => {
            let field = each!(other, algebra => algebra.field().to_string());
            refuse!(Unsupported, "{what} is computed for algebras over Q only, and this one is over {field}")
        }
    }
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
    let name = || recognise::real_form(over_q(algebra, "the real form")?, &mut random(options));
    compute(options, || put(out, || new_string(name()?.as_bytes())))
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
    make(options, out, || {
        let algebra = over_q(algebra, "a splitting field")?;
        let field = recognise::splitting_field(algebra, &random(options))?;
        Ok(chevbas_field(field.map_or_else(|| Any::Rational(algebra.field().clone()), Any::Number)))
    })
}
