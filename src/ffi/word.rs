//! The handle for an element of the Chevalley group.

use std::mem::MaybeUninit;

use super::boundary::{UNWATCHED, array, call, fill, get, handle, held, make, optional};
use super::matrix::chevbas_matrix;
use super::options::{chevbas_options, choices};
use super::result::chevbas_result;
use super::status::chevbas_status;
use crate::api::word::{self, AnyWord};
use crate::base::limits;

/// An automorphism of an algebra, in terms of one of its Chevalley bases: a list of letters, then a torus element, then a
/// diagram symmetry. They act in that order. The letter (i, t) is the root element exp(t ad X_i), for vector i of the
/// basis, with divided powers reduced from the integers. The torus element multiplies the vector of each simple root by a
/// scalar, and the symmetry permutes those vectors. docs/conventions.md has the details.
pub struct chevbas_word(AnyWord);
handle!(chevbas_word, AnyWord);

/// The word with `count` letters (roots[i], entry i of `scalars`), the torus element with one nonzero entry of `torus` for
/// each simple root, and the symmetry that sends simple root i to diagram[i]. The matrices may have any shape. `torus`
/// and `diagram` may be NULL for the identity, and `scalars` if there are no letters.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn chevbas_word_new(
    result: Option<&chevbas_result>,
    count: usize,
    roots: *const usize,
    scalars: Option<&chevbas_matrix>,
    torus: Option<&chevbas_matrix>,
    diagram: *const usize,
    out: Option<&mut MaybeUninit<*mut chevbas_word>>,
) -> chevbas_status {
    make(UNWATCHED, out, || {
        let result = held(result, "result")?;
        // SAFETY: the caller promises `count` roots, and a node for each simple root.
        let (roots, diagram) = unsafe {
            let nodes = (!diagram.is_null()).then(|| array(diagram, result.datum.system().rank(), "diagram"));
            (array(roots, limits::entries(count, 1)?, "roots")?, nodes.transpose()?)
        };
        word::from_letters(result, roots, optional(scalars), optional(torus), diagram)
    })
}

/// The product of the Weyl elements of some roots. That of a is the word (a, 1), (-a, -1), (a, 1).
#[unsafe(no_mangle)]
pub unsafe extern "C" fn chevbas_word_new_weyl(
    result: Option<&chevbas_result>,
    count: usize,
    roots: *const usize,
    out: Option<&mut MaybeUninit<*mut chevbas_word>>,
) -> chevbas_status {
    make(UNWATCHED, out, || {
        let result = held(result, "result")?;
        // SAFETY: the caller promises `count` roots.
        let roots = unsafe { array(roots, limits::entries(count, 1)?, "roots") }?;
        word::weyl(result, roots)
    })
}

/// The normal form of the automorphism whose row i is the image of b_i, for the result's basis. Equal automorphisms give
/// equal words, with at most 4 letters for each root. The word is multiplied out and compared. A map that is no
/// automorphism gives CHEVBAS_INVALID_ARGUMENT and a witness, and one that is no such product CHEVBAS_OUTSIDE_GROUP.
#[unsafe(no_mangle)]
pub extern "C" fn chevbas_automorphism_word(
    result: Option<&chevbas_result>,
    automorphism: Option<&chevbas_matrix>,
    options: Option<&chevbas_options>,
    out: Option<&mut MaybeUninit<*mut chevbas_word>>,
) -> chevbas_status {
    make(options, out, || word::of_automorphism(held(result, "result")?, held(automorphism, "automorphism")?))
}

/// A word of letters alone that takes the result's H to the split Cartan subalgebra that the rows of `cartan` span. It is
/// multiplied out and checked. The refusals of `cartan` are those of chevbas_chevalley_basis. For some types in
/// characteristic 2 the two need not be conjugate, and CHEVBAS_OUTSIDE_GROUP proves that there is no such word.
#[unsafe(no_mangle)]
pub extern "C" fn chevbas_conjugating_word(
    result: Option<&chevbas_result>,
    cartan: Option<&chevbas_matrix>,
    options: Option<&chevbas_options>,
    out: Option<&mut MaybeUninit<*mut chevbas_word>>,
) -> chevbas_status {
    make(options, out, || word::conjugating(held(result, "result")?, held(cartan, "cartan")?, choices(options)))
}

/// The number of letters.
#[unsafe(no_mangle)]
pub extern "C" fn chevbas_word_length(
    word: Option<&chevbas_word>,
    out: Option<&mut MaybeUninit<usize>>,
) -> chevbas_status {
    get(out, || Ok(held(word, "word")?.roots.len()))
}

/// The root of each letter.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn chevbas_word_roots(
    word: Option<&chevbas_word>,
    out: *mut usize,
    count: usize,
) -> chevbas_status {
    // SAFETY: the caller promises room for `count` entries.
    call(|| {
        held(word, "word").and_then(|word| unsafe { fill(out, count, word.roots.len(), word.roots.iter().copied()) })
    })
}

/// The scalar of each letter, as one row.
#[unsafe(no_mangle)]
pub extern "C" fn chevbas_word_scalars(
    word: Option<&chevbas_word>,
    out: Option<&mut MaybeUninit<*mut chevbas_matrix>>,
) -> chevbas_status {
    make(UNWATCHED, out, || Ok(held(word, "word")?.scalars.share()))
}

/// The scalar of the torus element on each simple root, as one row.
#[unsafe(no_mangle)]
pub extern "C" fn chevbas_word_torus(
    word: Option<&chevbas_word>,
    out: Option<&mut MaybeUninit<*mut chevbas_matrix>>,
) -> chevbas_status {
    make(UNWATCHED, out, || Ok(held(word, "word")?.torus.share()))
}

/// The image of each simple root under the diagram symmetry.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn chevbas_word_diagram(
    word: Option<&chevbas_word>,
    out: *mut usize,
    count: usize,
) -> chevbas_status {
    // SAFETY: the caller promises room for `count` entries.
    call(|| {
        held(word, "word")
            .and_then(|word| unsafe { fill(out, count, word.diagram.len(), word.diagram.iter().copied()) })
    })
}

/// The automorphism, as the matrix whose row i is the image of b_i.
#[unsafe(no_mangle)]
pub extern "C" fn chevbas_word_value(
    word: Option<&chevbas_word>,
    options: Option<&chevbas_options>,
    out: Option<&mut MaybeUninit<*mut chevbas_matrix>>,
) -> chevbas_status {
    make(options, out, || word::value(held(word, "word")?))
}

/// For an algebra of matrices, an invertible g such that the word takes each y to g^-1 y g. That is checked exactly.
/// If none is found, as when the representation is not kept by the word, the status is CHEVBAS_UNSUPPORTED.
#[unsafe(no_mangle)]
pub extern "C" fn chevbas_word_matrix(
    word: Option<&chevbas_word>,
    options: Option<&chevbas_options>,
    out: Option<&mut MaybeUninit<*mut chevbas_matrix>>,
) -> chevbas_status {
    make(options, out, || word::matrix(held(word, "word")?, choices(options)))
}

/// Frees a word.
#[unsafe(no_mangle)]
pub extern "C" fn chevbas_word_free(word: Option<Box<chevbas_word>>) {
    drop(word);
}
