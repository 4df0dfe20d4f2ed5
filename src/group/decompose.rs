//! Writes an automorphism as a word, or says why it is none.

use super::bruhat::{self, single_entry};
use super::generators;
use super::word::{Group, Word};
use crate::algebra::{Algebra, Signs};
use crate::base::{Result, ensure, monitor, refuse};
use crate::chevalley::is_isomorphism;
use crate::field::all_zero;
use crate::linalg::{LinearAlgebra, Matrix};
use crate::verdict::GroupFault;

/// The normal form of the map whose row `i` is the image of the caller's `b_i`.
#[inline(never)]
pub fn automorphism_word<F: LinearAlgebra>(group: &Group<F>, map: &Matrix<F>) -> Result<Word<F>> {
    let (d, rows, cols) = (group.basis.rows(), map.rows(), map.cols());
    ensure!((rows, cols) == (d, d), InvalidArgument, "the map is {rows} x {cols}, but the algebra has dimension {d}");
    monitor::stage(c"writing the automorphism as a word");
    let on_basis = group.basis.times(map).times(&group.inverse_basis());
    let mut agrees_on_roots = false;
    if let Some(word) = candidate(group, &on_basis)
        && let Some(value) = group.on_standard_basis(&word)
    {
        if value == on_basis {
            return Ok(word);
        }
        agrees_on_roots = (0..group.datum().system().count()).all(|root| value.row(root) == on_basis.row(root));
    }
    if let Some(killed) = map.kernel().into_basis().tidied().each_row().next() {
        let entries: Vec<String> = killed.iter().take(24).map(ToString::to_string).collect();
        return Err(group.refusal(GroupFault::Kernel { has_more: d > entries.len(), entries }));
    }
    check_brackets(group, &on_basis)?;
    Err(group.refusal(GroupFault::NoWord { datum: group.datum().clone(), agrees_on_roots }))
}

/// If `g w = m` for the inverse `g` of the map and a monomial `m`, then the map is `w m^-1`. A few rows of `g` are enough.
#[inline(never)]
fn candidate<F: LinearAlgebra>(group: &Group<F>, map: &Matrix<F>) -> Option<Word<F>> {
    let l = group.datum().system().rank();
    let roots: Vec<usize> = (0..l).chain(bruhat::extreme_roots(group.datum())).collect();
    let inverse = preimages(group, map, &roots)?;
    let letters = bruhat::reduce(&group.elements, &inverse.select_rows(l..inverse.rows()))?;
    let mut simple = inverse.select_rows(0..l).transposed();
    group.elements.apply(&letters, &mut simple);

    let mut word = group.word_of(letters);
    for (i, image) in simple.transposed().each_row().enumerate() {
        let (node, factor) = single_entry(image)?;
        *word.diagram.get_mut(node)? = i;
        word.torus[node] = group.field().inv(factor);
    }
    group.is_symmetry(&word.diagram).then_some(word)
}

/// The vectors that the map takes to those of the roots, if it is an automorphism.
///
/// In characteristic 0 that needs no elimination. The map keeps the Killing form `K`, so the preimage of `X_a` is the `v` in
/// the derived algebra with `K(v, y) = K(X_a, f(y))` for all `y`.
#[inline(never)]
fn preimages<F: LinearAlgebra>(group: &Group<F>, map: &Matrix<F>, roots: &[usize]) -> Option<Matrix<F>> {
    let (field, datum, system) = (group.field(), group.datum(), group.datum().system());
    let (count, d) = (system.count(), map.rows());
    if field.characteristic() != 0 {
        return map.solve_left(&Matrix::unit_rows(field, d, roots.iter().copied()));
    }
    let form = Algebra::standard(field, datum, Signs::Paper).killing_form().ok()?;
    let with_opposite = |root: usize| &form[(root, system.negative(root))];
    let value = |i: usize, y: usize| field.mul(with_opposite(roots[i]), &map[(y, system.negative(roots[i]))]);

    // A root vector pairs only with its opposite, and the span of the coroots only with H.
    let of_roots =
        Matrix::from_fn(field, roots.len(), count, |i, b| field.div(&value(i, system.negative(b)), with_opposite(b)));
    let on_cartan = Matrix::from_fn(field, roots.len(), d - count, |i, j| value(i, count + j));
    let coroots = generators::coroots(field, datum);
    let pairings = coroots.times(&form.select_rows(count..d).col_range(count..d));
    Some(of_roots.beside(&pairings.solve_left(&on_cartan)?.times(&coroots)))
}

/// Names two vectors of the Chevalley basis whose bracket the map does not keep, if a random test shows that there are.
#[inline(never)]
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
