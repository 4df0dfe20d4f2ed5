//! A word in root elements that takes one split Cartan subalgebra to another.
//!
//! Two Chevalley bases differ by an automorphism. Its torus element and its symmetry keep `H`, so its word does the job.
//!
//! In characteristic 2 the automorphism can be outside the group, since `H` does not always determine the root lines.
//! The weight spaces are then searched for vectors that the group takes to root vectors. There may be none, as for the
//! torus of G2 that is twisted by -1, but we never claim that.

use super::bruhat::{self, Letters, Piece, Step};
use super::word::{Group, Word};
use crate::algebra::{Algebra, Signs};
use crate::base::{Buffer, Random, Result, monitor, refuse};
use crate::chevalley::elements::Letter;
use crate::chevalley::find_root_spaces;
use crate::field::all_zero;
use crate::linalg::Matrix;
use crate::recognise::{self, TorusSearch};

/// The random vectors that are tried in one weight space. At least one in `q^3` will do, and often far more.
const VECTORS: f64 = 200_000.0;

/// The rows of `cartan` span the second subalgebra, in the caller's coordinates.
pub fn conjugating_word<F: TorusSearch>(group: &Group<F>, cartan: &Matrix<F>, rng: &mut Random) -> Result<Word<F>> {
    let (field, datum) = (group.field(), group.datum());
    let (count, d) = (datum.system().count(), datum.dimension());
    let standard = Algebra::standard(field, datum, Signs::Paper);
    standard.check_vectors(cartan, "H")?;
    let second = group.basis.solve_left(cartan).expect("a Chevalley basis is a basis");
    let solution = recognise::solve(&standard, Some(&second), Some(datum), rng)?;

    monitor::stage(c"conjugating the Cartan subalgebra");
    let span = second.row_space();
    let inverted = |back: Letters<F>| -> Letters<F> {
        back.iter().rev().map(|letter| Letter { root: letter.root, scalar: field.neg(&letter.scalar) }).collect()
    };
    let conjugates = |letters: &Letters<F>| {
        let mut columns = Matrix::unit_rows(field, d, count..d).transposed();
        group.elements.apply(letters, &mut columns);
        span.contains(&columns.transposed())
    };
    let by_basis = || bruhat::reduce(&group.elements, &solution.basis).map(|(back, _)| inverted(back));
    let found = Some(Buffer::default()).filter(conjugates).or_else(|| by_basis().filter(conjugates));
    let is_binary = field.characteristic() == 2;
    let mut by_search = || is_binary.then(|| by_weight_spaces(group, &standard, &second, rng))?.map(inverted);
    match found.or_else(|| by_search().filter(conjugates)) {
        Some(letters) => Ok(group.word_of(letters)),
        None => refuse!(
            GaveUp,
            "an automorphism of the algebra takes one Cartan subalgebra to the other, but none was found in the group of \
             {datum} over {field}, and there may be none"
        ),
    }
}

/// Letters that take the rows of `cartan` into the first `H`, if each piece yields two opposite weight vectors.
fn by_weight_spaces<F: TorusSearch>(
    group: &Group<F>,
    standard: &Algebra<F>,
    cartan: &Matrix<F>,
    rng: &mut Random,
) -> Option<Letters<F>> {
    let (field, datum, elements) = (group.field(), group.datum(), &group.elements);
    let (system, d) = (datum.system(), datum.dimension());
    let spaces = find_root_spaces(standard, cartan, rng).ok()?;
    let mut columns = spaces.vectors.transposed();
    let mut word = Buffer::default();
    let mut pending = Piece::components(datum);
    while let Some(piece) = pending.pop() {
        let outside: Vec<usize> = (0..system.count()).filter(|&root| !piece.has(datum, root)).collect();
        // After the first step H must lie in the parabolic subalgebra, and after the second in its Levi subalgebra.
        let steps = [(bruhat::raised as Step<F>, system.negative(piece.top())), (bruhat::lowered, piece.top())];
        for (step, vanishing) in steps {
            let torus = columns.col_range(d - spaces.rank()..d);
            let keeps_torus = |letters: &Letters<F>| {
                let mut moved = torus.clone();
                elements.apply(letters, &mut moved);
                all_zero(moved.row(vanishing))
            };
            let letters = (0..spaces.spaces()).find_map(|u| {
                let space = columns.col_range(spaces.rows(u)).transposed();
                let inside = space.select_cols(&outside).kernel().times(&space);
                let is_possible = match vanishing == piece.top() {
                    true => !inside.select_cols(&[system.negative(vanishing)]).is_zero(),
                    false => !inside.col_range(0..system.count()).is_zero(),
                };
                let tries = (24.0 * (field.random_bits() * (inside.rows() as f64 - 1.0)).exp2()).min(VECTORS);
                (0..if is_possible { tries as usize } else { 0 }).find_map(|_| {
                    monitor::work(1000);
                    let vector = Matrix::random(field, 1, inside.rows(), rng).times(&inside);
                    step(elements, &piece, vector.entries()).filter(keeps_torus)
                })
            })?;
            elements.apply(&letters, &mut columns);
            word.extend_from_slice(&letters);
        }
        pending.extend(piece.children(datum));
    }
    Some(word)
}
