//! FindFrame: cuts the weight spaces into root lines. Section 3 of the paper, by three methods in place of its
//! cases.
//!
//! - [`pencil`] separates roots whose coroots are not proportional. That is all that characteristic 3 needs.
//! - `pairs`, in characteristic 2, finds root vectors `e, f` of opposite roots and splits everything by `ad e ad f`.
//! - `zero_weight` supplies the first such pairs where roots vanish on `H`.
//!
//! All of it runs on the graded table, on matrices whose size is a multiplicity. Over Q, [`regular`] usually
//! finds the frame without that table.

mod pairs;
pub mod pencil;
pub mod regular;
mod table;
#[cfg(test)]
mod tests;
mod zero_weight;

pub use table::Frame;

use crate::algebra::graded::{Graded, WeightBasis};
use crate::base::{Random, Result, ensure, monitor, refuse};
use crate::linalg::{LinearAlgebra, Matrix};
use pencil::{Cell, Fault};

/// Refuses weights with more vectors than a reductive algebra allows, before any work is spent on them.
pub fn check_multiplicities<F: LinearAlgebra>(spaces: &WeightBasis<F>) -> Result<()> {
    let (p, n) = (spaces.vectors.field().characteristic(), spaces.rank());
    let (most, most_at_zero) = match p {
        2 => ((2 * n).max(8), 2 * n),
        3 => (3, 0),
        _ => (1, 0),
    };
    let extra = spaces.multiplicity(spaces.zero());
    ensure!(
        extra <= most_at_zero,
        NotRecognised,
        "the centraliser of a maximal torus has {extra} dimensions more than the torus"
    );
    let found = (0..spaces.zero()).map(|u| spaces.size(u)).max().unwrap_or(0);
    ensure!(
        found <= most,
        NotRecognised,
        "a weight space has dimension {found}, but root spaces have at most {most} here; it has a radical or is of Cartan type"
    );
    Ok(())
}

impl<F: LinearAlgebra> Frame<F> {
    pub fn find(graded: &Graded<F>, rng: &mut Random) -> Result<Self> {
        monitor::stage(c"finding the frame");
        let lines =
            if graded.field().characteristic() == 2 { pairs::lines(graded, rng)? } else { odd_lines(graded, rng)? };
        Self::tabulate(graded, &lines)
    }
}

/// For each space, the rows that span its root lines, or `None` where the basis already does.
type Lines<F> = Vec<Option<Matrix<F>>>;

fn odd_lines<F: LinearAlgebra>(graded: &Graded<F>, rng: &mut Random) -> Result<Lines<F>> {
    let mut lines = vec![None; graded.basis.spaces()];
    for u in 0..graded.basis.zero() {
        let size = graded.basis.size(u);
        let Some(v) = graded.opposite(u).filter(|&v| graded.basis.size(v) == size) else {
            return refuse!(
                NotRecognised,
                "a weight and its negative differ in multiplicity, but roots come in pairs; it has a radical or is of Cartan type"
            );
        };
        if size > 1 && u < v {
            let cells = cells(graded, u, v, rng)?;
            ensure!(
                cells.len() == size,
                NotRecognised,
                "weight vectors of one weight have proportional coroots, as in psl3 and in algebras of Cartan type"
            );
            lines[u] = Some(Matrix::from_rows(graded.field(), size, cells.iter().map(|cell| cell.left.row(0))));
            lines[v] = Some(Matrix::from_rows(graded.field(), size, cells.iter().map(|cell| cell.right.row(0))));
        }
    }
    Ok(lines)
}

/// Splits the vectors outside `H` of two opposite spaces by their brackets into `H`.
fn cells<F: LinearAlgebra>(graded: &Graded<F>, u: usize, v: usize, rng: &mut Random) -> Result<Vec<Cell<F>>> {
    let (field, basis) = (graded.field(), graded.basis);
    let (size, first) = (basis.multiplicity(u), basis.multiplicity(basis.zero()));
    let mut forms = Matrix::zero(field, basis.rank(), size * size);
    for (i, x) in Matrix::unit_rows(field, basis.size(u), 0..size).each_row().enumerate() {
        let Some((_, action)) = graded.action(u, x, v) else { continue };
        for (j, k) in (0..size).flat_map(|j| (0..basis.rank()).map(move |k| (j, k))) {
            forms[(k, i * size + j)] = action[(j, first + k)].clone();
        }
    }
    pencil::split(forms, size, u == v, rng).into_iter().map(|cell| cell.or_else(explain)).collect()
}

fn explain<T>(fault: Fault) -> Result<T> {
    match fault {
        Fault::Irrational(degree) => refuse!(
            NotSplit,
            "H has its eigenvalues in the field, but its root lines need an extension of degree {degree} or a multiple of it: H is a twisted \
             torus; extend the field, or leave H out to search for a split one"
        ),
        Fault::Malformed => refuse!(
            NotRecognised,
            "a weight space is no sum of root lines with their opposites; it has a radical or is of Cartan type"
        ),
    }
}
