//! The root lines of a second Cartan subalgebra in characteristic 2, as the group sees them.
//!
//! Roots that agree modulo 2 share a weight space, and the bracket may leave a choice of lines in it. The divided square
//! `x^(2) = (x^2 - x^[2]) / 2`, reduced from the integers, does not. The group keeps it up to an inner derivation, whose
//! block on a weight space is a scalar. For `x` in the first `H` it is diagonal, and its values on two roots `a` and `b`
//! of one space differ by the square of the value of `(a - b) / 2` on `x`.
//!
//! Simply connected Cn and A1 are the exception. Their long roots vanish on `H`, and the bracket does show their lines.

use super::bruhat::Piece;
use super::word::Group;
use crate::algebra::graded::WeightBasis;
use crate::base::Random;
use crate::linalg::{LinearAlgebra, Matrix, Obstruction};

/// Whether a root is zero on `H`.
pub fn vanishes<F: LinearAlgebra>(group: &Group<F>, root: usize) -> bool {
    group.datum().root(root).iter().all(|value| value % 2 == 0)
}

/// A vector on each root line, outside the components in which a root vanishes. `spaces` are the weight spaces of the
/// second subalgebra in the standard algebra.
///
/// An obstruction proves that the subalgebra is no conjugate of the first: for a conjugate, each block is diagonal.
#[inline(never)]
pub fn root_lines<F: LinearAlgebra>(
    group: &Group<F>,
    spaces: &WeightBasis<F>,
    rng: &mut Random,
) -> Result<Matrix<F>, Obstruction> {
    let (field, datum) = (group.field(), group.datum());
    let d = datum.dimension();
    let mut exceptions = Piece::components(datum);
    exceptions.retain(|piece| vanishes(group, piece.top()));
    let is_exceptional = |&root: &usize| exceptions.iter().any(|piece| piece.has(datum, root));
    let exceptional: Vec<usize> = (0..datum.system().count()).filter(is_exceptional).collect();
    let is_ordinary = |&u: &usize| spaces.vectors.select(spaces.rows(u), &exceptional).is_zero();

    // Each part is a weight space, and a subspace in its coordinates.
    let whole = |u: usize| (u, Matrix::identity(field, spaces.size(u)).row_space());
    let mut parts: Vec<_> = (0..spaces.zero()).filter(is_ordinary).map(whole).collect();
    let back = spaces.vectors.inverse().expect("the weight vectors are a basis");
    let cartan = spaces.vectors.select_rows(d - spaces.rank()..d);
    // The centre counts too: `(a - b) / 2` need not be a sum of roots, as the spin weights of Bn show.
    for x in cartan.each_row() {
        if parts.iter().all(|(_, part)| part.dimension() == 1) {
            break;
        }
        let square = spaces.vectors.times(&group.elements.divided_square(x)).times(&back);
        let mut finer = Vec::new();
        for (u, part) in parts {
            let block = square.select_rows(spaces.rows(u)).col_range(spaces.rows(u));
            for (_, eigenspace) in part.restrict(&block).eigenspaces(rng)? {
                finer.push((u, part.with_coordinates(&eigenspace)));
            }
        }
        parts = finer;
    }
    let mut lines = Matrix::zero(field, 0, d);
    for (u, part) in parts {
        let space = spaces.vectors.select_rows(spaces.rows(u));
        lines = lines.stacked(&part.times(&space));
    }
    Ok(lines)
}
