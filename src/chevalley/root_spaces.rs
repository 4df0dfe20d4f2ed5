//! FindRootSpaces: the joint eigenspaces of `H`, in any characteristic.
//!
//! Each basis vector of `H` in turn splits the spaces found so far. The first is a random element, which over a
//! large field leaves nothing for the others to split. The cost is at most two products of size d^3 for each.

use super::Shortcuts;
use crate::algebra::Algebra;
use crate::algebra::graded::WeightBasis;
use crate::base::{Random, Result, ensure, monitor, refuse};
use crate::field::{all_zero, zeros};
use crate::linalg::{Matrix, Obstruction, Subspace};

/// A joint eigenspace, with its weight on the elements used so far.
type Piece<F, E> = (Vec<E>, Subspace<F>);

/// Refuses an `H` that is not abelian, not semisimple or not split. Its rows may be dependent.
pub fn find_root_spaces<F: Shortcuts>(
    algebra: &Algebra<F>,
    spanning: &Matrix<F>,
    rng: &mut Random,
) -> Result<WeightBasis<F>> {
    monitor::stage(c"finding the root spaces");
    let (field, d) = (algebra.field(), algebra.dimension());
    let cartan = F::good_basis(spanning);
    let n = cartan.rows();
    // Over Q, large coefficients would cost more in every product than the rare collision of two weights does.
    let mut mixing = Matrix::identity(field, n);
    (1..n).for_each(|j| {
        mixing[(0, j)] =
            if field.characteristic() == 0 { field.int(rng.below(64) as i64 - 32) } else { field.random(rng) }
    });
    let elements = mixing.times(&cartan);

    let mut pieces: Vec<Piece<F, F::Elem>> = vec![(Vec::new(), Subspace::whole(field, d))];
    for adjoint in algebra.adjoints(&elements) {
        match cartan.times(&adjoint).is_zero().then(|| split(pieces, &adjoint, rng)) {
            Some(Ok(finer)) => pieces = finer,
            Some(Err(obstruction)) => return explain(algebra, spanning, Some(obstruction), rng),
            None => return explain(algebra, spanning, None, rng),
        }
    }

    let zero = pieces.iter().position(|piece| all_zero(&piece.0)).map(|zero| pieces.swap_remove(zero).1);
    let zero = zero.unwrap_or_else(|| Subspace::zero(field, d));
    let extra = cartan.row_space().complement_in(zero.basis()).into_basis().tidied();
    ensure!(extra.rows() + n == zero.dimension(), Internal, "H lies outside its own weight space");
    let (mut vectors, mut starts) = (Matrix::zero(field, 0, d), vec![0]);
    for (_, space) in &pieces {
        vectors = vectors.stacked(space.basis());
        starts.push(vectors.rows());
    }
    starts.push(d);
    let mixed = Matrix::from_rows(field, n, pieces.into_iter().map(|piece| piece.0).chain([zeros(n)]));
    let unmixing = Matrix::identity(field, n).scaled(&field.int(2)).minus(&mixing);
    Ok(WeightBasis {
        vectors: vectors.tidied().stacked(&extra).stacked(&cartan),
        starts,
        weights: mixed.times(&unmixing.transposed()),
    })
}

/// The pieces are stable under the adjoint if the Jacobi identity holds, so their coordinates can be read off.
fn split<F: Shortcuts>(
    pieces: Vec<Piece<F, F::Elem>>,
    adjoint: &Matrix<F>,
    rng: &mut Random,
) -> Result<Vec<Piece<F, F::Elem>>, Obstruction> {
    let (field, d) = (adjoint.field(), adjoint.rows());
    let mut vectors = Matrix::zero(field, 0, d);
    let open = pieces.iter().filter(|piece| piece.1.dimension() > 1);
    open.flat_map(|piece| piece.1.basis().each_row()).for_each(|row| vectors.push_row(row));
    let (images, mut top, mut finer) = (vectors.times(adjoint), 0, Vec::new());
    // The adjoint is y -> [h, y], and a weight is defined by [y, h].
    for (mut weight, space) in pieces {
        if let [pivot] = *space.pivots() {
            let terms = space.basis().entries().iter().zip(adjoint.entries()[pivot..].iter().step_by(d));
            weight.push(field.neg(&field.sum_of_products(terms)));
            finer.push((weight, space));
            continue;
        }
        let block = images.select(top..top + space.dimension(), space.pivots());
        top += space.dimension();
        if block.is_diagonal() && (1..block.rows()).all(|i| block[(i, i)] == block[(0, 0)]) {
            weight.push(field.neg(&block[(0, 0)]));
            finer.push((weight, space));
            continue;
        }
        for (value, part) in block.eigenspaces(rng)? {
            finer.push(([&weight[..], &[field.neg(&value)]].concat(), space.with_coordinates(&part)));
        }
    }
    Ok(finer)
}

/// Restates a fault of a random element in terms of the caller's rows, the gravest fault first.
fn explain<F: Shortcuts, T>(
    algebra: &Algebra<F>,
    spanning: &Matrix<F>,
    found: Option<Obstruction>,
    rng: &mut Random,
) -> Result<T> {
    let indices = spanning.independent_rows();
    let rows = spanning.select_rows(indices.iter().copied());
    for (i, brackets) in indices.iter().zip(algebra.brackets_with(&rows, &rows)) {
        if let Some(j) = brackets.each_row().position(|bracket| !all_zero(bracket)) {
            return refuse!(NotCartan, "H is not abelian: its rows {i} and {} do not commute", indices[j]);
        }
    }
    let mut faults = indices
        .iter()
        .zip(algebra.adjoints(&rows))
        .filter_map(|(i, ad)| Some((format!("row {i}"), ad.eigenspaces(rng).err()?)));
    let is_grave = |fault: &Obstruction| matches!(fault, Obstruction::NotSemisimple);
    // Over Q each further row may cost a factorisation, and the random element has seen any nilpotent part.
    let field = algebra.field();
    let first = match field.characteristic() == 0 && !found.as_ref().is_some_and(is_grave) {
        true => faults.next(),
        false => faults.min_by_key(|fault| !is_grave(&fault.1)),
    };
    match first.or(found.map(|fault| ("an element".to_string(), fault))) {
        Some((which, Obstruction::NotSemisimple)) => {
            refuse!(NotCartan, "H is not semisimple: the adjoint of {which} of H is diagonal over no field")
        }
        Some((which, Obstruction::Irrational { factor, degree: Some(degree) })) => refuse!(
            NotSplit,
            "H is not split over {field}: the minimal polynomial of the adjoint of {which} of H has the irreducible \
             factor {factor}, of degree {degree}; extend the field, or leave H out to search for a split one"
        ),
        Some((which, Obstruction::Irrational { factor, degree: None })) => refuse!(
            NotSplit,
            "H is not split over {field}: the minimal polynomial of the adjoint of {which} of H has the factor \
             {factor}, which has no root; leave H out to search for a split one"
        ),
        None => refuse!(Internal, "the rows of H commute, but their combinations do not"),
    }
}
