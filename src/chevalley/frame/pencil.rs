//! Diagonalises a space of bilinear forms on `U x V` simultaneously.
//!
//! The bracket of opposite weight spaces lies in `H`, so each coordinate of `H` gives a form. Root lines (in
//! characteristic 2, the planes of `a` and `-a`) are orthogonal for all of them, and a form takes on each the value
//! that its coordinate has on the coroot. A degenerate form therefore splits off its radical, and the quotient of
//! two nondegenerate ones has eigenspaces. This replaces the paper's methods \[C\] and \[Der\] where coroots differ.

use crate::base::Random;
use crate::chevalley::{Anomaly, Finding};
use crate::linalg::{LinearAlgebra, Matrix, Obstruction, Subspace};

/// Subspaces of `U` and `V`, orthogonal to the other cells, on which all forms are proportional.
pub struct Cell<F: LinearAlgebra> {
    pub left: Matrix<F>,
    pub right: Matrix<F>,
    /// The form that the others are multiples of, in the bases `left` and `right`.
    pub form: Matrix<F>,
}

/// Subspaces of `U` and `V` of one dimension.
struct Pair<F: LinearAlgebra> {
    left: Matrix<F>,
    right: Matrix<F>,
}

/// What it means that a matrix whose eigenvectors should be root vectors is not diagonal.
pub fn finding(obstruction: Obstruction) -> Finding {
    match obstruction {
        Obstruction::Irrational { degree: Some(degree), .. } => Finding::IrrationalLines { degree },
        _ => Anomaly::NoRootLines.into(),
    }
}

/// Cuts the space of a matrix that is no scalar into two or more direct summands, each a sum of eigenspaces.
pub type Cut<F> = fn(&Matrix<F>, &mut Random) -> Result<Vec<Subspace<F>>, Finding>;

/// The cut for a torus that must be split.
pub fn all_eigenspaces<F: LinearAlgebra>(matrix: &Matrix<F>, rng: &mut Random) -> Result<Vec<Subspace<F>>, Finding> {
    let eigenspaces = matrix.eigenspaces(rng).map_err(finding)?;
    Ok(eigenspaces.into_iter().map(|(_, space)| space).collect())
}

/// Each row of `forms` is a `size x size` matrix. With `same`, `U` is `V` and the forms are alternating.
#[inline(never)]
pub fn split<F: LinearAlgebra>(
    forms: Matrix<F>,
    size: usize,
    same: bool,
    cut: Cut<F>,
    rng: &mut Random,
) -> Vec<Result<Cell<F>, Finding>> {
    let field = forms.field().clone();
    let whole = Matrix::identity(&field, size);
    let mut pending = vec![(Pair { left: whole.clone(), right: whole }, forms)];
    let mut cells = Vec::new();
    while let Some((Pair { left, right }, forms)) = pending.pop() {
        let size = left.rows();
        let square = |form: &[F::Elem]| Matrix::from_row(&field, form).reshaped(size, size);
        let mut forms: Vec<Matrix<F>> = forms.row_space().basis().each_row().map(square).collect();
        if forms.len() <= 1 {
            let form = forms.pop().unwrap_or_else(|| Matrix::zero(&field, size, size));
            cells.push(Ok(Cell { left, right, form }));
            continue;
        }
        let summands = match forms[0].inverse() {
            Some(inverse) => cut(&forms[1].times(&inverse), rng).map(|spaces| with_duals(spaces, &forms[0])),
            None => by_radical(&forms),
        };
        let summands = summands.unwrap_or_else(|finding| {
            cells.push(Err(finding));
            Vec::new()
        });
        for summand in summands {
            let rows = summand.left;
            let other_rows = if same { rows.clone() } else { summand.right };
            let columns = other_rows.transposed();
            let mut restricted = Matrix::zero(&field, 0, rows.rows() * rows.rows());
            for form in &forms {
                restricted.push_row(rows.times(form).times(&columns).entries());
            }
            pending.push((Pair { left: rows.times(&left), right: other_rows.times(&right) }, restricted));
        }
    }
    cells
}

/// The radicals of the first form, which is degenerate, and what is orthogonal to them for all forms.
#[inline(never)]
fn by_radical<F: LinearAlgebra>(forms: &[Matrix<F>]) -> Result<Vec<Pair<F>>, Finding> {
    let (field, size) = (forms[0].field(), forms[0].rows());
    let radical = Pair { left: forms[0].kernel().into_basis(), right: forms[0].transposed().kernel().into_basis() };
    let mut on_left = Matrix::zero(field, 0, size);
    let mut on_right = Matrix::zero(field, 0, size);
    for form in forms {
        on_left = on_left.stacked(&radical.right.times(&form.transposed()));
        on_right = on_right.stacked(&radical.left.times(form));
    }
    let solutions = |functionals: Matrix<F>| functionals.row_space().annihilator().into_basis();
    let rest = Pair { left: solutions(on_left), right: solutions(on_right) };
    let complementary =
        |a: &Matrix<F>, b: &Matrix<F>| a.rows() + b.rows() == size && a.clone().stacked(b).rank() == size;
    if !complementary(&radical.left, &rest.left) || !complementary(&radical.right, &rest.right) {
        return Err(Anomaly::NoRootLines.into());
    }
    Ok(vec![radical, rest])
}

/// Direct summands of `U`, with their duals for a form that is not degenerate.
#[inline(never)]
fn with_duals<F: LinearAlgebra>(spaces: Vec<Subspace<F>>, form: &Matrix<F>) -> Vec<Pair<F>> {
    let rows = spaces.iter().flat_map(|space| space.basis().each_row());
    let basis = Matrix::from_rows(form.field(), form.rows(), rows);
    let dual = basis.times(form).inverse().expect("both factors are invertible").transposed();
    let mut pairs = Vec::new();
    let mut top = 0;
    for space in spaces {
        let rows = top..top + space.dimension();
        top = rows.end;
        pairs.push(Pair { left: space.into_basis(), right: dual.select_rows(rows) });
    }
    pairs
}
