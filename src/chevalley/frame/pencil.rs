//! Diagonalises a space of bilinear forms on `U x V` simultaneously.
//!
//! The bracket of opposite weight spaces lies in `H`, so each coordinate of `H` gives a form. Root lines (in
//! characteristic 2, the planes of `a` and `-a`) are orthogonal for all of them, and a form takes on each the value
//! that its coordinate has on the coroot. A degenerate form therefore splits off its radical, and the quotient of
//! two nondegenerate ones has eigenspaces. This replaces the paper's methods \[C\] and \[Der\] where coroots differ.

use crate::base::Random;
use crate::linalg::{LinearAlgebra, Matrix, Obstruction};

/// Subspaces of `U` and `V`, orthogonal to the other cells, on which all forms are proportional.
pub struct Cell<F: LinearAlgebra> {
    pub left: Matrix<F>,
    pub right: Matrix<F>,
    /// The form that the others are multiples of, in the bases `left` and `right`.
    pub form: Matrix<F>,
}

pub enum Fault {
    /// The pieces are defined over an extension of this degree.
    Irrational(usize),
    Malformed,
}

impl From<Obstruction> for Fault {
    fn from(obstruction: Obstruction) -> Self {
        match obstruction {
            Obstruction::Irrational { degree: Some(degree), .. } => Self::Irrational(degree),
            _ => Self::Malformed,
        }
    }
}

/// Each row of `forms` is a `size x size` matrix. With `same`, `U` is `V` and the forms are alternating.
pub fn split<F: LinearAlgebra>(
    forms: Matrix<F>,
    size: usize,
    same: bool,
    rng: &mut Random,
) -> Vec<Result<Cell<F>, Fault>> {
    let (field, whole) = (forms.field().clone(), Matrix::identity(forms.field(), size));
    let (mut pending, mut cells) = (vec![(whole.clone(), whole, forms)], Vec::new());
    while let Some((left, right, forms)) = pending.pop() {
        let size = left.rows();
        let square = |form: &[F::Elem]| Matrix::from_row(&field, form).reshaped(size, size);
        let forms: Vec<Matrix<F>> = forms.row_space().basis().each_row().map(square).collect();
        if forms.len() <= 1 {
            let form = forms.into_iter().next().unwrap_or_else(|| Matrix::zero(&field, size, size));
            cells.push(Ok(Cell { left, right, form }));
            continue;
        }
        match parts(&forms, rng) {
            Ok(parts) => {
                for (u, v) in parts {
                    let v = if same { u.clone() } else { v };
                    let columns = v.transposed();
                    let restricted = forms.iter().map(|form| u.times(form).times(&columns).entries().to_vec());
                    pending.push((
                        u.times(&left),
                        v.times(&right),
                        Matrix::from_rows(&field, u.rows() * u.rows(), restricted),
                    ));
                }
            }
            Err(fault) => cells.push(Err(fault)),
        }
    }
    cells
}

type Parts<F> = Vec<(Matrix<F>, Matrix<F>)>;

/// Two or more pairs of subspaces, given two or more independent forms.
fn parts<F: LinearAlgebra>(forms: &[Matrix<F>], rng: &mut Random) -> Result<Parts<F>, Fault> {
    let (field, size) = (forms[0].field(), forms[0].rows());
    let Some(inverse) = forms[0].inverse() else {
        let radicals = (forms[0].kernel().into_basis(), forms[0].transposed().kernel().into_basis());
        let perpendicular = |rows: &mut dyn Iterator<Item = Matrix<F>>| {
            rows.fold(Matrix::zero(field, 0, size), |all, more| all.stacked(&more))
                .row_space()
                .annihilator()
                .into_basis()
        };
        let rest = (
            perpendicular(&mut forms.iter().map(|form| radicals.1.times(&form.transposed()))),
            perpendicular(&mut forms.iter().map(|form| radicals.0.times(form))),
        );
        let complementary =
            |a: &Matrix<F>, b: &Matrix<F>| a.rows() + b.rows() == size && a.clone().stacked(b).rank() == size;
        let direct = complementary(&radicals.0, &rest.0) && complementary(&radicals.1, &rest.1);
        return if direct { Ok(vec![radicals, rest]) } else { Err(Fault::Malformed) };
    };
    let spaces = forms[1].times(&inverse).eigenspaces(rng)?;
    let all = Matrix::from_rows(field, size, spaces.iter().flat_map(|(_, space)| space.basis().each_row()));
    let (dual, mut rows) = (all.times(&forms[0]).inverse().ok_or(Fault::Malformed)?.transposed(), 0..size);
    let with_dual = |u: Matrix<F>| {
        let v = dual.select_rows(rows.by_ref().take(u.rows()));
        (u, v)
    };
    Ok(spaces.into_iter().map(|(_, space)| space.into_basis()).map(with_dual).collect())
}
