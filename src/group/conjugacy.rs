//! A word in root elements that takes one split Cartan subalgebra to another.
//!
//! Two Chevalley bases differ by an automorphism. Its torus element and its symmetry keep `H`, so its word does the job.
//! In characteristic 2 that automorphism can be outside the group, and `lines.rs` then finds better root lines.

use super::bruhat::{self, Letters, Piece, Step};
use super::lines;
use super::word::{Group, Word};
use crate::algebra::{Algebra, Signs};
use crate::base::{Buffer, Random, Result, monitor, refuse};
use crate::chevalley::elements::{Letter, RootElements};
use crate::chevalley::find_root_spaces;
use crate::field::Field;
use crate::field::rational::Residues;
use crate::forms::{Forms, frame};
use crate::linalg::Matrix;
use crate::roots::RootDatum;
use crate::verdict::{GroupFault, conclude};

/// The random elements of `H` whose eigenlines are sought. One rarely has the same value on two roots.
const TRIES: usize = 2;

/// The rows of `cartan` span the second subalgebra, in the caller's coordinates.
#[inline(never)]
pub fn conjugating_word<F: Forms>(group: &Group<F>, cartan: &Matrix<F>, rng: &mut Random) -> Result<Word<F>> {
    let (field, datum) = (group.field(), group.datum());
    let (count, d) = (datum.system().count(), datum.dimension());
    let standard = Algebra::standard(field, datum, Signs::Paper);
    standard.check_vectors(cartan, "H")?;
    let second = group.basis.solve_left(cartan).expect("a Chevalley basis is a basis");
    let integral = second.clone().tidied();

    // The inverse of some letters, if they take the second H onto the first.
    let checked = |back: Letters<F>| {
        let mut columns = integral.transposed();
        group.elements.apply(&back, &mut columns);
        let is_onto = columns.select_rows(0..count).is_zero() && columns.select_rows(count..d).rank() == d - count;
        let inverse = |letter: &Letter<F::Elem>| Letter { root: letter.root, scalar: field.neg(&letter.scalar) };
        is_onto.then(|| group.word_of(back.iter().rev().map(inverse).collect()))
    };
    let by_lines = |lines: Matrix<F>| bruhat::reduce(&group.elements, &lines).and_then(checked);
    monitor::stage(c"conjugating the Cartan subalgebra");
    if let Some(word) =
        checked(Buffer::default()).or_else(|| by_lines(extreme_lines(datum, &standard, &integral, rng)?))
    {
        return Ok(word);
    }

    // The solver also finds what is wrong with a subalgebra that is no split Cartan subalgebra.
    let solution = conclude(&standard, Some(datum), frame::solve(&standard, Some(&second), Some(datum), rng))?;
    monitor::stage(c"conjugating the Cartan subalgebra");
    if let Some(word) = by_lines(solution.basis.select_rows(bruhat::extreme_roots(datum))) {
        return Ok(word);
    }

    if field.characteristic() == 2
        && let Ok(spaces) = find_root_spaces(&standard, &second, rng)
    {
        let Ok(ordinary) = lines::root_lines(group, &spaces, rng) else {
            return Err(group.refusal(GroupFault::NotConjugate { datum: datum.clone() }));
        };
        let vanishing = solution.basis.select_rows((0..count).filter(|&root| lines::vanishes(group, root)));
        if let Some(word) = checked(Straightening::of(&group.elements, &ordinary.stacked(&vanishing)).letters) {
            return Ok(word);
        }
    }
    // In odd characteristic H determines its root lines, so the automorphism is in the group on all root vectors. In
    // characteristic 2 the lines are those of a split maximal torus, and all those are conjugate.
    refuse!(Internal, "two split tori in the group of {datum} over {field} were not conjugated")
}

/// In characteristic 0, the few root lines that [`bruhat::reduce`] reads, without the long vectors of all the others. They
/// are eigenlines of a random element, chosen modulo a prime. `None` proves nothing.
#[inline(never)]
fn extreme_lines<F: Forms>(
    datum: &RootDatum,
    standard: &Algebra<F>,
    cartan: &Matrix<F>,
    rng: &mut Random,
) -> Option<Matrix<F>> {
    let (field, d) = (standard.field(), standard.dimension());
    if field.characteristic() != 0 {
        return None;
    }
    let choose = |lines: &Matrix<Residues>| Straightening::of(&RootElements::new(lines.field(), datum), lines).used;
    // There are about d^2 / 4 differences of roots, and none may vanish on the element.
    let bound = (4 * d * d).max(1 << 10) as u64;
    (0..TRIES).find_map(|_| {
        let element = Matrix::from_fn(field, 1, cartan.rows(), |_, _| field.int(rng.below(bound) as i64)).times(cartan);
        F::chosen_eigenlines(&standard.adjoint(element.entries()), cartan, &choose, rng)
    })
}

/// Letters that take a torus to the first. In each piece, any long root can become the highest.
struct Straightening<F: Field> {
    letters: Letters<F>,
    /// The root lines that became the highest and the lowest of each piece.
    used: Vec<usize>,
}

impl<F: Field> Straightening<F> {
    /// The rows span the root lines of the torus.
    #[inline(never)]
    fn of(elements: &RootElements<F>, lines: &Matrix<F>) -> Self {
        let mut columns = lines.transposed();
        let mut found = Self { letters: Buffer::default(), used: Vec::new() };
        let mut pending = Piece::components(elements.datum);
        while let Some(piece) = pending.pop() {
            for step in [bruhat::raised as Step<F>, bruhat::lowered] {
                let attempt =
                    |line: usize| Some((line, step(elements, &piece, columns.select_cols(&[line]).entries())?));
                let Some((line, letters)) = (0..lines.rows()).find_map(attempt) else { continue };
                elements.apply(&letters, &mut columns);
                found.letters.extend_from_slice(&letters);
                found.used.push(line);
            }
            pending.extend(piece.children(elements.datum));
        }
        found
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::field::{Global, NumberField, Rational, Rationals};
    use crate::kernels::Level;

    /// The solver would give the same word, so only this shows that the few lines are found.
    fn few_lines_straighten_a_torus<F: Forms>(field: &F, scalar: F::Elem) {
        let (datum, rng) = (RootDatum::named("B3+GL2").unwrap(), &mut Random::seeded(1));
        let (count, d) = (datum.system().count(), datum.dimension());
        let elements = RootElements::new(field, &datum);
        let letter = |_| Letter { root: rng.below(count as u64) as usize, scalar: scalar.clone() };
        let mut columns = Matrix::unit_rows(field, d, count..d).transposed();
        elements.apply(&(0..60).map(letter).collect::<Vec<_>>(), &mut columns);
        let standard = Algebra::standard(field, &datum, Signs::Paper);
        let lines = extreme_lines(&datum, &standard, &columns.transposed().tidied(), rng).unwrap();
        assert_eq!(lines.rows(), bruhat::extreme_roots(&datum).len());
        elements.apply(&bruhat::reduce(&elements, &lines).unwrap(), &mut columns);
        assert!(columns.select_rows(0..count).is_zero());
    }

    #[test]
    fn few_lines_are_enough_over_q_and_a_number_field() {
        let rationals = Rationals::new(Level::chosen());
        few_lines_straighten_a_torus(&rationals, Rational::Small(1000).over(&Rational::Small(7)));
        let cubic = NumberField::unchecked(&rationals, [-2, 0, 0, 1].map(Rational::Small).to_vec());
        few_lines_straighten_a_torus(&cubic, cubic.add(&cubic.generator(), &cubic.int(3)));
    }
}
