//! The handle for a list of direct summands or of composition factors.

use std::ffi::c_char;
use std::mem::MaybeUninit;

use super::boundary::{UNWATCHED, get, handle, held, make, new_string};
use super::field::chevbas_field;
use super::matrix::chevbas_matrix;
use super::result::chevbas_result;
use super::status::chevbas_status;
use crate::api::parts::PartList;

/// The parts of an algebra: its direct summands, or the factors of a composition series. Their bases together are a
/// basis of the algebra. Only a composition factor has a type, a centroid, a twist and images.
pub struct chevbas_parts(PartList);
handle!(chevbas_parts, PartList);

/// The number of parts.
#[unsafe(no_mangle)]
pub extern "C" fn chevbas_parts_count(
    parts: Option<&chevbas_parts>,
    out: Option<&mut MaybeUninit<usize>>,
) -> chevbas_status {
    get(out, || Ok(held(parts, "parts")?.count()))
}

/// A basis of a summand, or the vectors that a factor adds to the term below it, in the algebra's coordinates.
#[unsafe(no_mangle)]
pub extern "C" fn chevbas_parts_basis(
    parts: Option<&chevbas_parts>,
    index: usize,
    out: Option<&mut MaybeUninit<*mut chevbas_matrix>>,
) -> chevbas_status {
    make(UNWATCHED, out, || held(parts, "parts")?.basis(index))
}

/// "abelian"; a root system such as "A6", if over the closure of its centroid the factor is the Chevalley algebra of
/// that type modulo its centre; or "other", if it is proved to be simple and none of those. Free it with
/// chevbas_string_free.
#[unsafe(no_mangle)]
pub extern "C" fn chevbas_parts_type(
    parts: Option<&chevbas_parts>,
    index: usize,
    out: Option<&mut MaybeUninit<*mut c_char>>,
) -> chevbas_status {
    get(out, || new_string(held(parts, "parts")?.label(index)?.type_name.as_bytes()))
}

/// The degree of the factor's centroid, which is a field, over the field of the algebra.
#[unsafe(no_mangle)]
pub extern "C" fn chevbas_parts_centroid_degree(
    parts: Option<&chevbas_parts>,
    index: usize,
    out: Option<&mut MaybeUninit<usize>>,
) -> chevbas_status {
    get(out, || Ok(held(parts, "parts")?.label(index)?.centroid_degree))
}

/// That centroid. If its degree is 1, it is the field of the algebra. Otherwise it is a number field, given over Q, or a
/// finite field with its default modulus.
#[unsafe(no_mangle)]
pub extern "C" fn chevbas_parts_centroid(
    parts: Option<&chevbas_parts>,
    index: usize,
    out: Option<&mut MaybeUninit<*mut chevbas_field>>,
) -> chevbas_status {
    make(UNWATCHED, out, || held(parts, "parts")?.centroid(index))
}

/// The order of the diagram symmetry that twists the factor over its centroid: 1, 2 or 3. It is 0 for a factor with no
/// diagram, and over Q where it was not determined.
#[unsafe(no_mangle)]
pub extern "C" fn chevbas_parts_twist(
    parts: Option<&chevbas_parts>,
    index: usize,
    out: Option<&mut MaybeUninit<usize>>,
) -> chevbas_status {
    get(out, || Ok(held(parts, "parts")?.label(index)?.twist))
}

/// For a split factor, a simply connected root datum and the certified images of its Chevalley basis. They are vectors
/// of the algebra that satisfy (CB1)-(CB4) modulo the term below, and span the factor. Where the Chevalley algebra has
/// a centre, they are more than the factor's dimension. A factor that is proved not to be split gives
/// CHEVBAS_NOT_SPLIT, one over Q that is neither split nor proved otherwise CHEVBAS_GAVE_UP, and one with no root
/// system CHEVBAS_INVALID_ARGUMENT.
#[unsafe(no_mangle)]
pub extern "C" fn chevbas_parts_images(
    parts: Option<&chevbas_parts>,
    index: usize,
    out: Option<&mut MaybeUninit<*mut chevbas_result>>,
) -> chevbas_status {
    make(UNWATCHED, out, || held(parts, "parts")?.images(index))
}

/// Frees a list of parts.
#[unsafe(no_mangle)]
pub extern "C" fn chevbas_parts_free(parts: Option<Box<chevbas_parts>>) {
    drop(parts);
}
