//! The calls that say what any Lie algebra is.

use std::ffi::c_char;
use std::mem::MaybeUninit;

use super::algebra::{algebra_of, chevbas_algebra};
use super::any::{Any, each};
use super::boundary::{compute, given, make, new_string, put};
use super::matrix::chevbas_matrix;
use super::options::{chevbas_options, random, signs};
use super::parts::chevbas_parts;
use super::status::chevbas_status;
use crate::recognise::{self, Ideal};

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
    let text = || each!(algebra_of(algebra)?, algebra => recognise::describe(algebra, &mut random(options)));
    compute(options, || put(out, || new_string(text()?.as_bytes())))
}

fn ideal(
    algebra: Option<&chevbas_algebra>,
    which: Ideal,
    options: Option<&chevbas_options>,
    out: Option<&mut MaybeUninit<*mut chevbas_matrix>>,
) -> chevbas_status {
    make(options, out, || {
        let rng = &mut random(options);
        each!(algebra_of(algebra)?, algebra => recognise::ideal(algebra, which, rng).map(chevbas_matrix::new))
    })
}

/// The largest solvable ideal.
#[unsafe(no_mangle)]
pub extern "C" fn chevbas_radical(
    algebra: Option<&chevbas_algebra>,
    options: Option<&chevbas_options>,
    out: Option<&mut MaybeUninit<*mut chevbas_matrix>>,
) -> chevbas_status {
    ideal(algebra, Ideal::Radical, options, out)
}

/// The largest nilpotent ideal.
#[unsafe(no_mangle)]
pub extern "C" fn chevbas_nilradical(
    algebra: Option<&chevbas_algebra>,
    options: Option<&chevbas_options>,
    out: Option<&mut MaybeUninit<*mut chevbas_matrix>>,
) -> chevbas_status {
    ideal(algebra, Ideal::Nilradical, options, out)
}

/// The centre.
#[unsafe(no_mangle)]
pub extern "C" fn chevbas_centre(
    algebra: Option<&chevbas_algebra>,
    options: Option<&chevbas_options>,
    out: Option<&mut MaybeUninit<*mut chevbas_matrix>>,
) -> chevbas_status {
    ideal(algebra, Ideal::Centre, options, out)
}

/// The span of all brackets.
#[unsafe(no_mangle)]
pub extern "C" fn chevbas_derived_algebra(
    algebra: Option<&chevbas_algebra>,
    options: Option<&chevbas_options>,
    out: Option<&mut MaybeUninit<*mut chevbas_matrix>>,
) -> chevbas_status {
    ideal(algebra, Ideal::Derived, options, out)
}

/// A subalgebra that is a complement of the radical. Over Q there always is one. Over a finite field the status can be
/// CHEVBAS_NO_LEVI_SUBALGEBRA, which is proved, or CHEVBAS_GAVE_UP.
#[unsafe(no_mangle)]
pub extern "C" fn chevbas_levi_subalgebra(
    algebra: Option<&chevbas_algebra>,
    options: Option<&chevbas_options>,
    out: Option<&mut MaybeUninit<*mut chevbas_matrix>>,
) -> chevbas_status {
    make(options, out, || {
        let rng = &mut random(options);
        each!(algebra_of(algebra)?, algebra => recognise::levi_subalgebra(algebra, rng).map(chevbas_matrix::new))
    })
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
        let (quotient, map) = each!(algebra_of(algebra)?, algebra => {
            let ideal = given(ideal, "ideal")?.over(algebra.field(), "`ideal`")?;
            let (quotient, map) = recognise::quotient(algebra, ideal)?;
            (Box::new(chevbas_algebra::new(quotient)), Box::new(chevbas_matrix::new(map)))
        });
        projection.write(Box::into_raw(map));
        out.write(Box::into_raw(quotient));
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
    make(options, out, || {
        let rng = &mut random(options);
        each!(algebra_of(algebra)?, algebra => recognise::direct_summands(algebra, rng).map(chevbas_parts::of_summands))
    })
}

/// The factors of a composition series, from the bottom. The bases of the first i parts span a subalgebra, which is an
/// ideal of the next, and their quotient is simple or of dimension 1.
#[unsafe(no_mangle)]
pub extern "C" fn chevbas_composition_series(
    algebra: Option<&chevbas_algebra>,
    options: Option<&chevbas_options>,
    out: Option<&mut MaybeUninit<*mut chevbas_parts>>,
) -> chevbas_status {
    make(options, out, || {
        each!(algebra_of(algebra)?, algebra => {
            let factors = recognise::composition_series(algebra, &mut random(options))?;
            Ok(chevbas_parts::of_factors(algebra, factors, signs(options)))
        })
    })
}
