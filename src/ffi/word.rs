//! The handle for an element of the Chevalley group.

use std::mem::MaybeUninit;

use super::any::{Any, Supported, each};
use super::boundary::{array, call, fill, get, given, make};
use super::matrix::chevbas_matrix;
use super::options::{chevbas_options, random};
use super::result::chevbas_result;
use super::status::chevbas_status;
use crate::base::{Buffer, Result, ensure, limits, refuse};
use crate::chevalley::elements::Letter;
use crate::field::Field;
use crate::group::{self, Group, Word};
use crate::linalg::Matrix;

/// An automorphism of an algebra, in terms of one of its Chevalley bases: a list of letters, then a torus element, then a
/// diagram symmetry. They act in that order. The letter (i, t) is the root element exp(t ad X_i), for vector i of the
/// basis, with divided powers reduced from the integers. The torus element multiplies the vector of each simple root by a
/// scalar, and the symmetry permutes those vectors. docs/conventions.md has the details.
pub struct chevbas_word {
    result: chevbas_result,
    roots: Buffer<usize>,
    /// With the signs of the result.
    scalars: chevbas_matrix,
    torus: chevbas_matrix,
    diagram: Vec<usize>,
}

impl chevbas_word {
    fn new<F: Supported>(result: &chevbas_result, field: &F, Word { letters, torus, diagram }: Word<F>) -> Self {
        let scalars = Matrix::from_fn(field, 1, letters.len(), |_, i| letters[i].scalar.clone());
        Self {
            result: result.share(),
            roots: letters.iter().map(|letter| letter.root).collect(),
            scalars: chevbas_matrix::new(scalars.scaled(&field.int(result.signs.factor()))),
            torus: chevbas_matrix::new(Matrix::from_row(field, &torus)),
            diagram,
        }
    }

    fn word<F: Supported>(&self, field: &F) -> Result<Word<F>> {
        let letters = letters(&self.result, field, &self.roots, Some(&self.scalars))?;
        Ok(Word {
            letters,
            torus: self.torus.over(field, "`torus`")?.entries().to_vec(),
            diagram: self.diagram.clone(),
        })
    }
}

/// `basis` is that of the result.
fn group_of<'a, F: Supported>(result: &'a chevbas_result, basis: &'a Matrix<F>) -> Result<Group<'a, F>> {
    ensure!(
        result.is_basis,
        InvalidArgument,
        "the result holds the images in a composition factor, which are no basis"
    );
    Ok(Group::new(&result.datum, basis))
}

/// With the paper's signs, for which each vector of the other convention is the negative.
fn letters<F: Supported>(
    result: &chevbas_result,
    field: &F,
    roots: &[usize],
    scalars: Option<&chevbas_matrix>,
) -> Result<Buffer<Letter<F::Elem>>> {
    let scalars = scalars.map(|scalars| scalars.over(field, "`scalars`")).transpose()?.map_or(&[][..], Matrix::entries);
    let (found, count) = (scalars.len(), roots.len());
    ensure!(found == count, InvalidArgument, "`scalars` has {found} entries, but `count` is {count}");
    let sign = field.int(result.signs.factor());
    Ok(roots.iter().zip(scalars).map(|(&root, scalar)| Letter { root, scalar: field.mul(&sign, scalar) }).collect())
}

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
    make(None, out, || {
        let result = given(result, "result")?;
        // SAFETY: the caller promises `count` roots, and a node for each simple root.
        let (roots, diagram) = unsafe {
            let nodes = (!diagram.is_null()).then(|| array(diagram, result.datum.system().rank(), "diagram"));
            (array(roots, limits::entries(count, 1)?, "roots")?, nodes.transpose()?)
        };
        each!(&result.basis.0, basis => {
            let (field, group) = (basis.field(), group_of(result, basis)?);
            group.check_roots(roots)?;
            let mut word = group.word_of(letters(result, field, roots, scalars)?);
            if let Some(torus) = torus {
                word.torus = torus.over(field, "`torus`")?.entries().to_vec();
            }
            word.diagram = diagram.map_or(word.diagram, <[usize]>::to_vec);
            group.check(&word)?;
            Ok(chevbas_word::new(result, field, word))
        })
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
    make(None, out, || {
        let result = given(result, "result")?;
        // SAFETY: the caller promises `count` roots.
        let roots = unsafe { array(roots, limits::entries(count, 1)?, "roots") }?;
        each!(&result.basis.0, basis => {
            let group = group_of(result, basis)?;
            group.check_roots(roots)?;
            let letters = roots.iter().flat_map(|&root| group.elements.weyl(root));
            let field = basis.field();
            let sign = field.int(result.signs.factor());
            let signed = letters.map(|Letter { root, scalar }| Letter { root, scalar: field.mul(&sign, &scalar) });
            Ok(chevbas_word::new(result, field, group.word_of(signed.collect())))
        })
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
    make(options, out, || {
        let result = given(result, "result")?;
        each!(&result.basis.0, basis => {
            let map = given(automorphism, "automorphism")?.over(basis.field(), "`automorphism`")?;
            let word = group::automorphism_word(&group_of(result, basis)?, map)?;
            Ok(chevbas_word::new(result, basis.field(), word))
        })
    })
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
    make(options, out, || {
        let result = given(result, "result")?;
        each!(&result.basis.0, basis => {
            let cartan = given(cartan, "cartan")?.over(basis.field(), "H")?;
            let word = group::conjugating_word(&group_of(result, basis)?, cartan, &mut random(options))?;
            Ok(chevbas_word::new(result, basis.field(), word))
        })
    })
}

/// The number of letters.
#[unsafe(no_mangle)]
pub extern "C" fn chevbas_word_length(
    word: Option<&chevbas_word>,
    out: Option<&mut MaybeUninit<usize>>,
) -> chevbas_status {
    get(out, || Ok(given(word, "word")?.roots.len()))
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
        given(word, "word").and_then(|word| unsafe { fill(out, count, word.roots.len(), word.roots.iter().copied()) })
    })
}

/// The scalar of each letter, as one row.
#[unsafe(no_mangle)]
pub extern "C" fn chevbas_word_scalars(
    word: Option<&chevbas_word>,
    out: Option<&mut MaybeUninit<*mut chevbas_matrix>>,
) -> chevbas_status {
    make(None, out, || Ok(given(word, "word")?.scalars.share()))
}

/// The scalar of the torus element on each simple root, as one row.
#[unsafe(no_mangle)]
pub extern "C" fn chevbas_word_torus(
    word: Option<&chevbas_word>,
    out: Option<&mut MaybeUninit<*mut chevbas_matrix>>,
) -> chevbas_status {
    make(None, out, || Ok(given(word, "word")?.torus.share()))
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
        given(word, "word")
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
    make(options, out, || {
        let word = given(word, "word")?;
        each!(&word.result.basis.0, basis => {
            Ok(chevbas_matrix::new(group_of(&word.result, basis)?.value(&word.word(basis.field())?)))
        })
    })
}

/// For an algebra of matrices, an invertible g such that the word takes each y to g^-1 y g. That is checked on a basis.
/// If none is found, as when the representation is not kept by the word, the status is CHEVBAS_UNSUPPORTED.
#[unsafe(no_mangle)]
pub extern "C" fn chevbas_word_matrix(
    word: Option<&chevbas_word>,
    options: Option<&chevbas_options>,
    out: Option<&mut MaybeUninit<*mut chevbas_matrix>>,
) -> chevbas_status {
    make(options, out, || {
        let word = given(word, "word")?;
        let result = &word.result;
        let Some(matrices) = result.embedded.as_ref().filter(|_| result.is_of_matrices) else {
            return refuse!(InvalidArgument, "the algebra was not made from matrices");
        };
        each!(&result.basis.0, basis => {
            let (field, group) = (basis.field(), group_of(result, basis)?);
            let matrices = matrices.over(field, "the matrices")?.scaled(&field.int(result.signs.factor()));
            group::matrix_of(&group, &word.word(field)?, &matrices, &mut random(options)).map(chevbas_matrix::new)
        })
    })
}

/// Frees a word.
#[unsafe(no_mangle)]
pub extern "C" fn chevbas_word_free(word: Option<Box<chevbas_word>>) {
    drop(word);
}
