//! The Killing form of a reductive algebra, where the characteristic is 0 or exceeds the dimension.

use crate::algebra::Algebra;
use crate::base::monitor;
use crate::field::Field;
use crate::linalg::{LinearAlgebra, Matrix, Subspace};
use crate::verdict::{Evidence, Verdict};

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
