//! A word in root elements that takes one split Cartan subalgebra to another.
//!
//! Two Chevalley bases differ by an automorphism. Its torus element and its symmetry keep `H`, so its word does the job.
//! In characteristic 2 that automorphism can be outside the group, and `lines.rs` then finds better root lines.

use super::bruhat::{self, Letters, Piece, Step};
use super::lines;
use super::word::{Group, Word};
use crate::algebra::{Algebra, Signs};
use crate::base::{Buffer, Random, Result, monitor, refuse};
use crate::chevalley::elements::Letter;
use crate::chevalley::find_root_spaces;
use crate::forms::{Forms, frame};
use crate::linalg::Matrix;
use crate::verdict::{GroupFault, conclude};

/// The rows of `cartan` span the second subalgebra, in the caller's coordinates.
pub fn conjugating_word<F: Forms>(group: &Group<F>, cartan: &Matrix<F>, rng: &mut Random) -> Result<Word<F>> {
    let (field, datum) = (group.field(), group.datum());
    let (count, d) = (datum.system().count(), datum.dimension());
    let standard = Algebra::standard(field, datum, Signs::Paper);
    standard.check_vectors(cartan, "H")?;
    let second = group.basis.solve_left(cartan).expect("a Chevalley basis is a basis");
    let solution = conclude(&standard, Some(datum), frame::solve(&standard, Some(&second), Some(datum), rng))?;

    // The inverse of some letters, if it takes the first H to the second.
    monitor::stage(c"conjugating the Cartan subalgebra");
    let span = second.row_space();
    let checked = |back: Letters<F>| {
        let inverse = |letter: &Letter<F::Elem>| Letter { root: letter.root, scalar: field.neg(&letter.scalar) };
        let letters: Letters<F> = back.iter().rev().map(inverse).collect();
        let mut columns = Matrix::unit_rows(field, d, count..d).transposed();
        group.elements.apply(&letters, &mut columns);
        span.contains(&columns.transposed()).then(|| group.word_of(letters))
    };
    let extreme_lines = solution.basis.select_rows(bruhat::extreme_roots(datum));
    let by_basis = || bruhat::reduce(&group.elements, &extreme_lines).and_then(checked);
    if let Some(word) = checked(Buffer::default()).or_else(by_basis) {
        return Ok(word);
    }

    if field.characteristic() == 2
        && let Ok(spaces) = find_root_spaces(&standard, &second, rng)
    {
        let Ok(ordinary) = lines::root_lines(group, &spaces, rng) else {
            return Err(group.refusal(GroupFault::NotConjugate { datum: datum.clone() }));
        };
        let vanishing = solution.basis.select_rows((0..count).filter(|&root| lines::vanishes(group, root)));
        if let Some(word) = checked(straightening(group, &ordinary.stacked(&vanishing))) {
            return Ok(word);
        }
    }
    // In odd characteristic H determines its root lines, so the automorphism is in the group on all root vectors. In
    // characteristic 2 the lines are those of a split maximal torus, and all those are conjugate.
    refuse!(Internal, "two split tori in the group of {datum} over {field} were not conjugated")
}

/// Letters that take the torus with these root lines to the first. In each piece, any long root can become the highest.
fn straightening<F: Forms>(group: &Group<F>, lines: &Matrix<F>) -> Letters<F> {
    let mut columns = lines.transposed();
    let mut word = Buffer::default();
    let mut pending = Piece::components(group.datum());
    while let Some(piece) = pending.pop() {
        for step in [bruhat::raised as Step<F>, bruhat::lowered] {
            let found = columns.transposed().each_row().find_map(|vector| step(&group.elements, &piece, vector));
            let letters = found.unwrap_or_default();
            group.elements.apply(&letters, &mut columns);
            word.extend_from_slice(&letters);
        }
        pending.extend(piece.children(group.datum()));
    }
    word
}
