//! FindRootSpaces: the joint eigenspaces of `H`, in any characteristic.
//!
//! Each basis vector of `H` in turn splits the spaces found so far. The first is a random element, which over a
//! large field leaves nothing for the others to split. The cost is at most two products of size d^3 for each.

use super::{Finding, Shortcuts};
use crate::algebra::Algebra;
use crate::algebra::graded::WeightBasis;
use crate::base::{Buffer, Random, monitor};
use crate::field::all_zero;
use crate::linalg::{LinearAlgebra, Matrix, Obstruction, Subspace};

/// A joint eigenspace, with its weight on the elements used so far.
struct Piece<F: LinearAlgebra> {
    weight: Buffer<F::Elem>,
    space: Subspace<F>,
}

/// The rows that span `H` may be dependent.
pub fn find_root_spaces<F: Shortcuts>(
    algebra: &Algebra<F>,
    spanning: &Matrix<F>,
    rng: &mut Random,
) -> Result<WeightBasis<F>, Finding> {
    monitor::stage(c"finding the root spaces");
    let (field, d) = (algebra.field(), algebra.dimension());
    let cartan = F::good_basis(spanning);
    let acting_rows = algebra.acting_rows(&cartan);
    let acting = cartan.select_rows(acting_rows.iter().copied());

    // 1. Add random multiples of the other rows to the first. Over Q, large ones would cost more in every product
    //    than the rare collision of two weights does.
    let mut mixing = Matrix::identity(field, acting.rows());
    for j in 1..acting.rows() {
        let is_rational = field.characteristic() == 0;
        mixing[(0, j)] = if is_rational { field.int(rng.below(64) as i64 - 32) } else { field.random(rng) };
    }

    // 2. Split by each element in turn.
    let mut pieces = vec![Piece { weight: Buffer::default(), space: Subspace::whole(field, d) }];
    for adjoint in algebra.adjoints(&mixing.times(&acting)) {
        if !acting.times(&adjoint).is_zero() {
            return Err(Finding::NotAbelian);
        }
        pieces = split(pieces, &adjoint, rng).map_err(Finding::NotDiagonal)?;
    }

    // 3. The space of weight zero comes last, and ends with H.
    let centraliser = match pieces.iter().position(|piece| all_zero(&piece.weight)) {
        Some(zero) => pieces.swap_remove(zero).space,
        None => Subspace::zero(field, d),
    };
    let extra = cartan.row_space().complement_in(centraliser.basis()).into_basis().tidied();
    if extra.rows() + cartan.rows() != centraliser.dimension() {
        return Err(Finding::Inconsistent("H lies outside its own weight space"));
    }
    let mut vectors = Matrix::zero(field, 0, d);
    let mut starts = vec![0];
    for piece in &pieces {
        vectors = vectors.stacked(piece.space.basis());
        starts.push(vectors.rows());
    }
    starts.push(d);

    // 4. Undo the mixing in the weights.
    let unmixing = Matrix::identity(field, acting.rows()).scaled(&field.int(2)).minus(&mixing);
    let mixed = Matrix::from_rows(field, acting.rows(), pieces.iter().map(|piece| &piece.weight[..]));
    let unmixed = mixed.times(&unmixing.transposed());
    let mut weights = Matrix::zero(field, pieces.len() + 1, cartan.rows());
    for (u, values) in unmixed.each_row().enumerate() {
        for (&j, value) in acting_rows.iter().zip(values) {
            weights[(u, j)] = value.clone();
        }
    }
    Ok(WeightBasis { vectors: vectors.tidied().stacked(&extra).stacked(&cartan), starts, weights })
}

/// The pieces are stable under the adjoint if the Jacobi identity holds, so their coordinates can be read off.
fn split<F: LinearAlgebra>(
    pieces: Vec<Piece<F>>,
    adjoint: &Matrix<F>,
    rng: &mut Random,
) -> Result<Vec<Piece<F>>, Obstruction> {
    let (field, d) = (adjoint.field(), adjoint.rows());
    let open = pieces.iter().filter(|piece| piece.space.dimension() > 1);
    let images = Matrix::from_rows(field, d, open.flat_map(|piece| piece.space.basis().each_row())).times(adjoint);
    let mut finer = Vec::new();
    // The adjoint is y -> [h, y], and a weight is defined by [y, h].
    let mut keep = |mut weight: Buffer<F::Elem>, eigenvalue: &F::Elem, space: Subspace<F>| {
        weight.push(field.neg(eigenvalue));
        finer.push(Piece { weight, space });
    };
    let mut top = 0;
    for Piece { weight, space } in pieces {
        if let [pivot] = *space.pivots() {
            let column = adjoint.entries()[pivot..].iter().step_by(d);
            let eigenvalue = field.sum_of_products(space.basis().entries().iter().zip(column));
            keep(weight, &eigenvalue, space);
            continue;
        }
        let block = images.select(top..top + space.dimension(), space.pivots());
        top += space.dimension();
        let is_scalar = block.is_diagonal() && (1..block.rows()).all(|i| block[(i, i)] == block[(0, 0)]);
        if is_scalar {
            keep(weight, &block[(0, 0)], space);
            continue;
        }
        for (eigenvalue, eigenspace) in block.eigenspaces(rng)? {
            keep(weight.clone(), &eigenvalue, space.with_coordinates(&eigenspace));
        }
    }
    Ok(finer)
}
