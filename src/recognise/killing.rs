//! The Killing form of a reductive algebra, where the characteristic is 0 or exceeds the dimension.

use super::verdict::{Evidence, Verdict};
use crate::algebra::Algebra;
use crate::base::monitor;
use crate::field::{Element, Field, Rationals, leading};
use crate::linalg::{LinearAlgebra, Matrix, Subspace};

pub struct Killing<F: Field> {
    pub form: Matrix<F>,
    pub centre: Subspace<F>,
}

impl<F: LinearAlgebra> Killing<F> {
    /// Such an algebra is reductive exactly when the kernel of the form is its centre.
    pub fn of_reductive(algebra: &Algebra<F>) -> Result<Self, Verdict> {
        monitor::stage(c"computing the Killing form");
        let form = algebra.killing_form()?;
        let kernel = form.kernel();
        if algebra.adjoints(&algebra.acting(kernel.basis())).any(|adjoint| !adjoint.is_zero()) {
            return Err(Evidence::KillingKernel { dimension: kernel.dimension() }.into());
        }
        Ok(Self { form, centre: kernel })
    }
}

/// The numbers of positive and of negative squares, by symmetric elimination.
pub fn signature(form: &Matrix<Rationals>) -> (usize, usize) {
    monitor::stage(c"computing the signature");
    let (field, d) = (form.field(), form.rows());
    let mut form = form.clone();
    let (mut positive, mut negative) = (0, 0);
    while let Some(place) = leading(form.entries()) {
        let anisotropic = (0..d).filter(|&i| !form[(i, i)].is_zero());
        let Some(i) = anisotropic.min_by_key(|&i| form[(i, i)].bits()) else {
            // The sum of two isotropic vectors that are not orthogonal is not isotropic.
            let (i, j) = (place / d, place % d);
            let row = form.row(j).to_vec();
            field.add_scaled(form.row_mut(i), &field.one(), &row);
            for k in 0..d {
                form[(k, i)] = field.add(&form[(k, i)], &form[(k, j)]);
            }
            continue;
        };
        monitor::work(d * d);
        let pivot = form.row(i).to_vec();
        if pivot[i].is_negative() {
            negative += 1;
        } else {
            positive += 1;
        }
        for k in (0..d).filter(|&k| !pivot[k].is_zero()) {
            let multiple = field.div(&pivot[k], &pivot[i]);
            field.add_scaled(form.row_mut(k), &multiple.negated(), &pivot);
        }
    }
    (positive, negative)
}
