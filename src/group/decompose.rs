//! Writes an automorphism as a word, or says why it is none.

use super::bruhat;
use super::word::{Group, Word, single_entry};
use crate::algebra::{Algebra, Signs};
use crate::base::{Result, ensure, monitor, refuse};
use crate::chevalley::is_isomorphism;
use crate::field::all_zero;
use crate::linalg::{LinearAlgebra, Matrix};
use crate::verdict::GroupFault;

/// The normal form of the map whose row `i` is the image of the caller's `b_i`.
pub fn automorphism_word<F: LinearAlgebra>(group: &Group<F>, map: &Matrix<F>) -> Result<Word<F>> {
    let (d, rows, cols) = (group.basis.rows(), map.rows(), map.cols());
    ensure!((rows, cols) == (d, d), InvalidArgument, "the map is {rows} x {cols}, but the algebra has dimension {d}");
    monitor::stage(c"writing the automorphism as a word");
    let images = group.basis.times(map);
    // The inverse of the map, on the Chevalley basis.
    let Some(inverse) = images.solve_left(group.basis) else {
        let killed = map.kernel().into_basis().select_rows([0]).tidied();
        let entries: Vec<String> = killed.entries().iter().take(24).map(ToString::to_string).collect();
        return Err(group.refusal(GroupFault::Kernel { has_more: d > entries.len(), entries }));
    };
    let value = |word: &Word<F>| group.on_standard_basis(word).map(|value| value.times(group.basis));
    let mut agrees_on_roots = false;
    if let Some(word) = candidate(group, &inverse)
        && let Some(value) = value(&word)
    {
        if value == images {
            return Ok(word);
        }
        let roots = 0..group.datum().system().count();
        agrees_on_roots = value.select_rows(roots.clone()) == images.select_rows(roots);
    }
    check_brackets(group, &inverse.inverse().expect("it is an inverse"))?;
    Err(group.refusal(GroupFault::NoWord { datum: group.datum().clone(), agrees_on_roots }))
}

/// If `g w = m` for the inverse `g` of the map and a monomial `m`, then the map is `w m^-1`.
fn candidate<F: LinearAlgebra>(group: &Group<F>, inverse: &Matrix<F>) -> Option<Word<F>> {
    let (letters, simple) = bruhat::reduce(&group.elements, inverse)?;
    let mut word = group.word_of(letters);
    for (i, image) in simple.each_row().enumerate() {
        let (node, factor) = single_entry(image)?;
        *word.diagram.get_mut(node)? = i;
        word.torus[node] = group.field().inv(factor);
    }
    group.is_symmetry(&word.diagram).then_some(word)
}

/// Names two vectors of the Chevalley basis whose bracket the map does not keep, if a random test shows that there are.
fn check_brackets<F: LinearAlgebra>(group: &Group<F>, map: &Matrix<F>) -> Result<()> {
    let standard = Algebra::standard(group.field(), group.datum(), Signs::Paper);
    if is_isomorphism(&standard, &standard, map) {
        return Ok(());
    }
    let units = Matrix::identity(group.field(), map.rows());
    for (i, (before, after)) in standard.adjoints(&units).zip(standard.adjoints(map)).enumerate() {
        // Row j is f([b_i, b_j]) - [f(b_i), f(b_j)].
        let defects = before.times(map).minus(&map.times(&after));
        if let Some(j) = defects.each_row().position(|defect| !all_zero(defect)) {
            return Err(group.refusal(GroupFault::BrokenBracket([i, j])));
        }
    }
    refuse!(Internal, "a map that fails the random test keeps all brackets")
}
