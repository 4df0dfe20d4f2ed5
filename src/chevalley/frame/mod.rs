//! FindFrame: cuts the weight spaces into root lines. Section 3 of the paper, by three methods in place of its
//! cases.
//!
//! - [`pencil`] separates roots whose coroots are not proportional. That is all that characteristic 3 needs.
//! - `pairs`, in characteristic 2, finds root vectors `e, f` of opposite roots and splits everything by `ad e ad f`.
//! - `zero_weight` supplies the first such pairs where roots vanish on `H`.
//!
//! All of it runs on the graded table, on matrices whose size is a multiplicity. Over Q, [`regular`] usually
//! finds the frame without that table, and over a finite field [`sampled`] finds the table from fewer adjoints.

mod pairs;
pub mod pencil;
pub mod regular;
pub mod sampled;
mod table;
#[cfg(test)]
mod tests;
mod zero_weight;

pub use table::{Frame, Multiple, Product};

use super::{Anomaly, Finding};
use crate::algebra::graded::{Graded, WeightBasis};
use crate::base::{Random, monitor};
use crate::field::zeros;
use crate::linalg::{LinearAlgebra, Matrix};
use pencil::Cell;

/// Finds weights with more vectors than a reductive algebra allows, before any work is spent on them.
///
/// The bounds are those of the paper's Table 1. Roots of two components share a weight only in characteristic 2, and
/// only if both are long roots of type C, of which there are at most `2n`.
#[inline(never)]
pub fn check_multiplicities<F: LinearAlgebra>(spaces: &WeightBasis<F>) -> Result<(), Anomaly> {
    let n = spaces.rank();
    let (most, most_at_zero) = match spaces.vectors.field().characteristic() {
        2 => ((2 * n).max(8), 2 * n),
        3 => (3, 0),
        _ => (1, 0),
    };
    let extra = spaces.multiplicity(spaces.zero());
    if extra > most_at_zero {
        return Err(Anomaly::LargeCentraliser { extra });
    }
    let dimension = (0..spaces.zero()).map(|u| spaces.size(u)).max().unwrap_or(0);
    if dimension > most {
        return Err(Anomaly::LargeWeightSpace { dimension, most });
    }
    Ok(())
}

impl<F: LinearAlgebra> Frame<F> {
    pub fn find(graded: &Graded<F>, rng: &mut Random) -> Result<Self, Finding> {
        monitor::stage(c"finding the frame");
        let is_binary = graded.field().characteristic() == 2;
        let lines = if is_binary { pairs::lines(graded, rng)? } else { odd_lines(graded, rng)? };
        Ok(Self::tabulate(graded, &lines)?)
    }
}

/// For each space, the rows that span its root lines, or `None` where the basis already does. For weight zero they
/// are followed by the basis of `H`.
type Lines<F> = Vec<Option<Matrix<F>>>;

#[inline(never)]
fn odd_lines<F: LinearAlgebra>(graded: &Graded<F>, rng: &mut Random) -> Result<Lines<F>, Finding> {
    let (field, basis) = (graded.field(), graded.basis);
    let mut lines = vec![None; basis.spaces()];
    for u in 0..basis.zero() {
        let size = basis.size(u);
        let v = graded.opposite(u).filter(|&v| basis.size(v) == size).ok_or(Anomaly::UnpairedWeight)?;
        if size > 1 && u < v {
            let (left, right) = match &cells(graded, u, v, rng)?[..] {
                // In psl3 the three coroots are equal. SL3 acts on the space, so any two dual bases are a frame.
                [Cell { left, right, form }] => {
                    let dual = form.inverse().ok_or(Anomaly::ProportionalCoroots)?.transposed();
                    (left.clone(), dual.times(right))
                }
                cells if cells.len() == size => (
                    Matrix::from_rows(field, size, cells.iter().map(|cell| cell.left.row(0))),
                    Matrix::from_rows(field, size, cells.iter().map(|cell| cell.right.row(0))),
                ),
                _ => return Err(Anomaly::ProportionalCoroots.into()),
            };
            lines[u] = Some(left);
            lines[v] = Some(right);
        }
    }
    Ok(lines)
}

/// Splits the vectors outside `H` of two opposite spaces by their brackets into `H`.
#[inline(never)]
fn cells<F: LinearAlgebra>(graded: &Graded<F>, u: usize, v: usize, rng: &mut Random) -> Result<Vec<Cell<F>>, Finding> {
    let (field, basis) = (graded.field(), graded.basis);
    let size = basis.multiplicity(u);
    let first_of_cartan = basis.multiplicity(basis.zero());
    // Row k is the form that gives coordinate k of the bracket.
    let mut forms = Matrix::zero(field, basis.rank(), size * size);
    for i in 0..size {
        let mut x = zeros(basis.size(u));
        x[i] = field.one();
        let Some((_, action)) = graded.action(u, &x, v) else { continue };
        for j in 0..size {
            for k in 0..basis.rank() {
                forms[(k, i * size + j)] = action[(j, first_of_cartan + k)].clone();
            }
        }
    }
    pencil::split(forms, size, u == v, pencil::all_eigenspaces, rng).into_iter().collect()
}
