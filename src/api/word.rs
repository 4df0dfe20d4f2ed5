//! An element of the Chevalley group, with the basis that it refers to.

use super::any::{AnyMatrix, Supported, each};
use super::choices::Choices;
use super::result::Certified;
use crate::base::{Buffer, Result, ensure, monitor, refuse};
use crate::chevalley::elements::Letter;
use crate::field::Field;
use crate::group::{self, Group, Word};
use crate::linalg::Matrix;

pub struct AnyWord {
    result: Certified,
    pub roots: Buffer<usize>,
    /// With the signs of the result.
    pub scalars: AnyMatrix,
    pub torus: AnyMatrix,
    pub diagram: Vec<usize>,
}

impl AnyWord {
    fn new<F: Supported>(result: &Certified, field: &F, Word { letters, torus, diagram }: Word<F>) -> Self {
        let scalars = Matrix::from_fn(field, 1, letters.len(), |_, i| letters[i].scalar.clone());
        Self {
            result: result.share(),
            roots: letters.iter().map(|letter| letter.root).collect(),
            scalars: AnyMatrix::new(scalars.scaled(&field.int(result.signs.factor()))),
            torus: AnyMatrix::new(Matrix::from_row(field, &torus)),
            diagram,
        }
    }

    fn word<F: Supported>(&self, field: &F) -> Result<Word<F>> {
        let letters = letters(&self.result, field, &self.roots, Some(&self.scalars))?;
        Ok(Word {
            letters,
            torus: self.torus.matrix(field, "`torus`")?.entries().to_vec(),
            diagram: self.diagram.clone(),
        })
    }
}

/// `basis` is that of the result.
fn group_of<'a, F: Supported>(result: &'a Certified, basis: &'a Matrix<F>) -> Result<Group<'a, F>> {
    ensure!(
        result.is_basis,
        InvalidArgument,
        "the result holds the images in a composition factor, which are no basis"
    );
    Ok(Group::new(&result.datum, basis))
}

/// With the paper's signs, for which each vector of the other convention is the negative.
fn letters<F: Supported>(
    result: &Certified,
    field: &F,
    roots: &[usize],
    scalars: Option<&AnyMatrix>,
) -> Result<Buffer<Letter<F::Elem>>> {
    let scalars =
        scalars.map(|scalars| scalars.matrix(field, "`scalars`")).transpose()?.map_or(&[][..], Matrix::entries);
    let (found, count) = (scalars.len(), roots.len());
    ensure!(found == count, InvalidArgument, "`scalars` has {found} entries, but `count` is {count}");
    let sign = field.int(result.signs.factor());
    Ok(roots.iter().zip(scalars).map(|(&root, scalar)| Letter { root, scalar: field.mul(&sign, scalar) }).collect())
}

#[inline(never)]
pub fn from_letters(
    result: &Certified,
    roots: &[usize],
    scalars: Option<&AnyMatrix>,
    torus: Option<&AnyMatrix>,
    diagram: Option<&[usize]>,
) -> Result<AnyWord> {
    each!(&result.basis, basis => {
        let (field, group) = (basis.field(), group_of(result, basis)?);
        group.check_roots(roots)?;
        let mut word = group.word_of(letters(result, field, roots, scalars)?);
        if let Some(torus) = torus {
            word.torus = torus.matrix(field, "`torus`")?.entries().to_vec();
        }
        word.diagram = diagram.map_or(word.diagram, <[usize]>::to_vec);
        group.check(&word)?;
        Ok(AnyWord::new(result, field, word))
    })
}

pub fn weyl(result: &Certified, roots: &[usize]) -> Result<AnyWord> {
    each!(&result.basis, basis => {
        let (field, group) = (basis.field(), group_of(result, basis)?);
        group.check_roots(roots)?;
        let letters = roots.iter().flat_map(|&root| group.elements.weyl(root));
        let sign = field.int(result.signs.factor());
        let signed = letters.map(|Letter { root, scalar }| Letter { root, scalar: field.mul(&sign, &scalar) });
        Ok(AnyWord::new(result, field, group.word_of(signed.collect())))
    })
}

pub fn of_automorphism(result: &Certified, automorphism: &AnyMatrix) -> Result<AnyWord> {
    each!(&result.basis, basis => {
        let map = automorphism.matrix(basis.field(), "`automorphism`")?;
        let word = group::automorphism_word(&group_of(result, basis)?, map)?;
        Ok(AnyWord::new(result, basis.field(), word))
    })
}

pub fn conjugating(result: &Certified, cartan: &AnyMatrix, choices: Choices) -> Result<AnyWord> {
    each!(&result.basis, basis => {
        let cartan = cartan.matrix(basis.field(), "H")?;
        let word = group::conjugating_word(&group_of(result, basis)?, cartan, &mut choices.random())?;
        Ok(AnyWord::new(result, basis.field(), word))
    })
}

pub fn value(word: &AnyWord) -> Result<AnyMatrix> {
    monitor::stage(c"multiplying out a word");
    each!(&word.result.basis, basis => {
        let group = group_of(&word.result, basis)?;
        Ok(AnyMatrix::new(group.value(&word.word(basis.field())?)))
    })
}

pub fn matrix(word: &AnyWord, choices: Choices) -> Result<AnyMatrix> {
    let result = &word.result;
    let Some(matrices) = result.embedded.as_ref().filter(|_| result.is_of_matrices) else {
        return refuse!(InvalidArgument, "the algebra was not made from matrices");
    };
    each!(&result.basis, basis => {
        let (field, group) = (basis.field(), group_of(result, basis)?);
        let matrices = matrices.matrix(field, "the matrices")?.scaled(&field.int(result.signs.factor()));
        group::matrix_of(&group, &word.word(field)?, &matrices, &mut choices.random()).map(AnyMatrix::new)
    })
}
