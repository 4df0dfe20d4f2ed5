//! Polynomials in a square matrix, and the part on which it is nilpotent, which takes about log d products.

use super::{LinearAlgebra, Matrix, Subspace};

impl<F: LinearAlgebra> Matrix<F> {
    /// `f(self)`, for a monic `f` that is not constant.
    pub fn evaluated(&self, f: &[F::Elem]) -> Self {
        let field = self.field();
        let degree = f.len() - 1;
        let mut value = self.shifted(&field.neg(&f[degree - 1]));
        for c in f[..degree - 1].iter().rev() {
            value = value.times(self).shifted(&field.neg(c));
        }
        value
    }

    pub fn is_nilpotent(&self) -> bool {
        let mut power = self.clone();
        let mut exponent = 1;
        while exponent < self.rows() && !power.is_zero() {
            power = power.times(&power);
            exponent *= 2;
        }
        power.is_zero()
    }

    /// The vectors that some power of the matrix kills.
    #[inline(never)]
    pub fn generalised_kernel(&self) -> Subspace<F> {
        let mut power = self.clone();
        let mut kernel = self.kernel();
        // The kernels of the powers grow until two of them agree, and never after that.
        while kernel.dimension() > 0 && kernel.dimension() < self.rows() {
            power = power.times(&power);
            let larger = power.kernel();
            if larger.dimension() == kernel.dimension() {
                break;
            }
            kernel = larger;
        }
        kernel
    }
}
