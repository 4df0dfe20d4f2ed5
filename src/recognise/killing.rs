//! What the Killing form says about an algebra over Q.

use crate::algebra::Algebra;
use crate::base::{Result, ensure, monitor};
use crate::field::Rationals;
use crate::linalg::Matrix;

/// The Killing form and the dimension of the centre. An algebra of characteristic 0 is reductive exactly when the
/// radical of the form is its centre.
pub fn check_reductive(algebra: &Algebra<Rationals>) -> Result<(Matrix<Rationals>, usize)> {
    monitor::stage(c"computing the Killing form");
    let form = algebra.killing_form();
    let radical = form.kernel();
    let central = algebra.adjoints(radical.basis()).all(|adjoint| adjoint.is_zero());
    ensure!(
        central,
        NotRecognised,
        "the kernel of its Killing form, a solvable ideal of dimension {}, is not central: it {}",
        radical.dimension(),
        if radical.dimension() == algebra.dimension() { "is solvable" } else { "has a radical" }
    );
    Ok((form, radical.dimension()))
}
