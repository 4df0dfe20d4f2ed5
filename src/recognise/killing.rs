//! The Killing form of a reductive algebra, where the characteristic is 0 or exceeds the dimension.

use crate::algebra::Algebra;
use crate::base::{Result, ensure, monitor};
use crate::field::{Element, Field, Rationals, leading};
use crate::linalg::{LinearAlgebra, Matrix, Subspace};

pub struct Killing<F: Field = Rationals> {
    pub form: Matrix<F>,
    pub centre: Subspace<F>,
}

impl<F: LinearAlgebra> Killing<F> {
    /// Such an algebra is reductive exactly when the kernel of the form is its centre.
    pub fn of_reductive(algebra: &Algebra<F>) -> Result<Self> {
        monitor::stage(c"computing the Killing form");
        let form = algebra.killing_form();
        let centre = form.kernel();
        ensure!(
            algebra.adjoints(centre.basis()).all(|adjoint| adjoint.is_zero()),
            NotRecognised,
            "the kernel of its Killing form, an ideal of dimension {}, is not central; it is solvable or has a radical{}",
            centre.dimension(),
            if algebra.field().characteristic() == 0 { "" } else { ", or is of Cartan type" }
        );
        Ok(Self { form, centre })
    }
}

impl Killing {
    /// The numbers of positive and of negative squares, by symmetric elimination.
    pub fn signature(&self) -> (usize, usize) {
        monitor::stage(c"computing the signature");
        let (field, mut form, mut signature) = (self.form.field(), self.form.clone(), (0, 0));
        let d = form.rows();
        let add_row = |form: &mut Matrix<Rationals>, to: usize, factor: &_, row: &[_]| {
            field.add_scaled(form.row_mut(to), factor, row)
        };
        loop {
            let diagonal = (0..d).filter(|&i| !form[(i, i)].is_zero()).min_by_key(|&i| form[(i, i)].bits());
            let Some(i) = diagonal else {
                // The sum of two isotropic vectors that are not orthogonal is not isotropic.
                let Some((i, j)) = leading(form.entries()).map(|place| (place / d, place % d)) else {
                    return signature;
                };
                let row = form.row(j).to_vec();
                add_row(&mut form, i, &field.one(), &row);
                (0..d).for_each(|k| form[(k, i)] = field.add(&form[(k, i)], &form[(k, j)]));
                continue;
            };
            monitor::work(d * d);
            let pivot = form.row(i).to_vec();
            *(if pivot[i].is_negative() { &mut signature.1 } else { &mut signature.0 }) += 1;
            for k in (0..d).filter(|&k| !pivot[k].is_zero()) {
                add_row(&mut form, k, &field.div(&pivot[k], &pivot[i]).negated(), &pivot);
            }
        }
    }
}
