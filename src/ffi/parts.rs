//! The handle for a list of direct summands or of composition factors.

use std::ffi::c_char;
use std::mem::MaybeUninit;

use super::any::{Any, Fields, Supported, each};
use super::boundary::{get, given, make, new_string};
use super::field::chevbas_field;
use super::matrix::chevbas_matrix;
use super::result::chevbas_result;
use super::status::chevbas_status;
use crate::algebra::{Algebra, Signs};
use crate::base::{Error, Result, refuse};
use crate::field::{Field, Finite, LargeGf, NumberField};
use crate::linalg::Matrix;
use crate::recognise::{self, Factor, SimpleType};

/// The parts of an algebra: its direct summands, or the factors of a composition series. Their bases together are a
/// basis of the algebra. Only a composition factor has a type, a centroid, a twist and images.
pub struct chevbas_parts(Vec<Part>);

struct Part {
    basis: chevbas_matrix,
    label: Option<Label>,
}

struct Label {
    type_name: String,
    centroid_degree: usize,
    /// In characteristic 0, if it is larger than the field of the algebra.
    centroid: Option<NumberField>,
    twist: usize,
    images: Result<chevbas_result, Error>,
}

impl chevbas_parts {
    pub(super) fn of_summands<F: Supported>(summands: Vec<Matrix<F>>) -> Self {
        Self(summands.into_iter().map(|basis| Part { basis: chevbas_matrix::new(basis), label: None }).collect())
    }

    pub(super) fn of_factors<F: Supported>(algebra: &Algebra<F>, factors: Vec<Factor<F>>, signs: Signs) -> Self {
        let part = |Factor { basis, simple, centroid_degree, centroid }: Factor<F>| {
            let unnamed = |name: &str| {
                (
                    name.to_string(),
                    0,
                    refuse!(InvalidArgument, "the factor is of type {name:?}, which has no Chevalley basis"),
                )
            };
            let (type_name, twist, images) = match simple {
                Some(SimpleType::Named(mut named)) => {
                    let images = named.images.take().ok_or_else(|| recognise::no_images(algebra.field(), &named));
                    let images = images.map(|images| {
                        // If the factor is the whole algebra, the images span it.
                        let is_basis = [basis.rows(), images.basis.rows()] == [algebra.dimension(); 2];
                        chevbas_result { is_basis, ..chevbas_result::new(algebra, images, signs) }
                    });
                    (named.kind.to_string(), named.twist.unwrap_or(0), images)
                }
                Some(_) => unnamed("other"),
                None => unnamed("abelian"),
            };
            Part {
                basis: chevbas_matrix::new(basis),
                label: Some(Label { type_name, centroid_degree, centroid, twist, images }),
            }
        };
        Self(factors.into_iter().map(part).collect())
    }
}

fn part(parts: Option<&chevbas_parts>, index: usize) -> Result<&Part> {
    let chevbas_parts(parts) = given(parts, "parts")?;
    parts.get(index).map_or_else(|| refuse!(InvalidArgument, "there is no part {index}: there are {}", parts.len()), Ok)
}

fn label(parts: Option<&chevbas_parts>, index: usize) -> Result<&Label> {
    let label = part(parts, index)?.label.as_ref();
    label.map_or_else(|| refuse!(InvalidArgument, "the parts are direct summands, not composition factors"), Ok)
}

/// The number of parts.
#[unsafe(no_mangle)]
pub extern "C" fn chevbas_parts_count(
    parts: Option<&chevbas_parts>,
    out: Option<&mut MaybeUninit<usize>>,
) -> chevbas_status {
    get(out, || Ok(given(parts, "parts")?.0.len()))
}

/// A basis of a summand, or the vectors that a factor adds to the term below it, in the algebra's coordinates.
#[unsafe(no_mangle)]
pub extern "C" fn chevbas_parts_basis(
    parts: Option<&chevbas_parts>,
    index: usize,
    out: Option<&mut MaybeUninit<*mut chevbas_matrix>>,
) -> chevbas_status {
    make(None, out, || Ok(part(parts, index)?.basis.share()))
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
    get(out, || new_string(label(parts, index)?.type_name.as_bytes()))
}

/// The degree of the factor's centroid, which is a field, over the field of the algebra.
#[unsafe(no_mangle)]
pub extern "C" fn chevbas_parts_centroid_degree(
    parts: Option<&chevbas_parts>,
    index: usize,
    out: Option<&mut MaybeUninit<usize>>,
) -> chevbas_status {
    get(out, || Ok(label(parts, index)?.centroid_degree))
}

/// That centroid. If its degree is 1, it is the field of the algebra. Otherwise it is a number field, given over Q, or a
/// finite field with its default modulus.
#[unsafe(no_mangle)]
pub extern "C" fn chevbas_parts_centroid(
    parts: Option<&chevbas_parts>,
    index: usize,
    out: Option<&mut MaybeUninit<*mut chevbas_field>>,
) -> chevbas_status {
    make(None, out, || {
        let (label, basis) = (label(parts, index)?, &part(parts, index)?.basis);
        if label.centroid_degree == 1 {
            return Ok(basis.field());
        }
        let centroid: Any<Fields> = each!(&basis.0,
            basis => {
                let (p, k) = (basis.field().p(), basis.field().degree() * label.centroid_degree);
                LargeGf::check_order(&p, k)?;
                Any::finite(&p, k, None)?
            },
            else _ => Any::Number(label.centroid.clone().expect("a larger centroid was computed")));
        Ok(chevbas_field(centroid))
    })
}

/// The order of the diagram symmetry that twists the factor over its centroid: 1, 2 or 3. It is 0 for a factor with no
/// diagram, and over Q where it was not determined.
#[unsafe(no_mangle)]
pub extern "C" fn chevbas_parts_twist(
    parts: Option<&chevbas_parts>,
    index: usize,
    out: Option<&mut MaybeUninit<usize>>,
) -> chevbas_status {
    get(out, || Ok(label(parts, index)?.twist))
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
    make(None, out, || label(parts, index)?.images.as_ref().map(chevbas_result::share).map_err(Clone::clone))
}

/// Frees a list of parts.
#[unsafe(no_mangle)]
pub extern "C" fn chevbas_parts_free(parts: Option<Box<chevbas_parts>>) {
    drop(parts);
}
