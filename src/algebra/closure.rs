//! The Lie algebra that some matrices, or some vectors of an algebra, generate.
//!
//! The generated algebra is the least subspace that holds the generators and is stable under their adjoints. Its
//! basis starts with the generators that are independent of earlier ones, so a basis that is given is kept.

use super::Algebra;
use crate::base::{Random, Result, ensure, limits, monitor, refuse};
use crate::field::Field;
use crate::linalg::{LinearAlgebra, Matrix, RightFactor, Subspace};

/// How an algebra lies in a space of matrices or in a larger algebra.
pub struct Inclusion<F: Field> {
    /// A row for each basis vector.
    vectors: Matrix<F>,
    /// A vector's entries at `pivots`, times `back`, are its coordinates.
    pivots: Vec<usize>,
    back: Matrix<F>,
}

impl<F: LinearAlgebra> Inclusion<F> {
    pub fn vectors(&self) -> &Matrix<F> {
        &self.vectors
    }

    pub fn coordinates(&self, rows: &Matrix<F>) -> Result<Matrix<F>> {
        let (cols, wanted) = (rows.cols(), self.vectors.cols());
        ensure!(cols == wanted, InvalidArgument, "the rows have {cols} entries, but the generators had {wanted}");
        if cols == 0 {
            return Ok(rows.clone());
        }
        let coordinates = rows.select_cols(&self.pivots).times(&self.back);
        match coordinates.times(&self.vectors).each_row().zip(rows.each_row()).position(|(a, b)| a != b) {
            Some(i) => refuse!(InvalidArgument, "row {i} does not lie in the algebra"),
            None => Ok(coordinates),
        }
    }

    pub(super) fn in_basis(&self, basis: &Matrix<F>, inverse: &Matrix<F>) -> Self {
        Self { vectors: basis.times(&self.vectors), pivots: self.pivots.clone(), back: self.back.times(inverse) }
    }

    pub(super) fn mapped<G: Field>(&self, field: &G, mut image: impl FnMut(&F::Elem) -> G::Elem) -> Inclusion<G> {
        let (vectors, back) = (self.vectors.mapped(field, &mut image), self.back.mapped(field, &mut image));
        Inclusion { vectors, pivots: self.pivots.clone(), back }
    }
}

/// The space in which an algebra is generated.
enum Ambient<'a, F: Field> {
    Matrices(usize),
    Algebra(&'a Algebra<F>),
}

impl<F: LinearAlgebra> Ambient<'_, F> {
    /// For each row `x` of `left`, the brackets of `x` with the rows of `right`.
    fn brackets<'a>(&'a self, left: &'a Matrix<F>, right: &'a Matrix<F>) -> Box<dyn Iterator<Item = Matrix<F>> + 'a> {
        let (size, count) = match *self {
            Self::Algebra(algebra) => return Box::new(algebra.adjoints(left).map(|ad| right.times(&ad))),
            Self::Matrices(size) => (size, right.rows()),
        };
        // With the matrices y on top of each other, y x is one product, and so is x y with them side by side.
        let regrouped = move |matrix: Matrix<F>, outer: usize, inner: usize| {
            matrix.reshaped(outer * inner, size).select_rows((0..outer * inner).map(|i| i % outer * inner + i / outer))
        };
        let tall = right.clone().reshaped(count * size, size);
        let wide = regrouped(tall.clone(), count, size).reshaped(size, count * size);
        Box::new(left.each_row().map(move |x| {
            let x = Matrix::from_row(left.field(), x).reshaped(size, size);
            regrouped(x.times(&wide), size, count).minus(&tall.times(&x)).reshaped(count, size * size)
        }))
    }

    fn generate(&self, generators: &Matrix<F>) -> Result<Algebra<F>> {
        monitor::stage(c"closing under the bracket");
        let generators = generators.select_rows(generators.independent_rows());
        let (mut basis, mut span, mut done) = (generators.clone(), generators.row_space(), 0);
        while done < basis.rows() {
            let newest = basis.select_rows(done..basis.rows());
            done = basis.rows();
            for brackets in self.brackets(&generators, &newest) {
                let rest = span.reduce(brackets);
                if !rest.is_zero() {
                    let new = rest.row_space();
                    (basis, span) = (basis.stacked(&new.basis().clone().tidied()), span.merged(&new));
                    limits::dimension(basis.rows())?;
                }
            }
        }
        // The final echelon form has smaller entries over Q than the vectors found on the way.
        let added = generators.row_space().complement_in(span.basis()).into_basis().tidied();
        self.tabulate(generators.stacked(&added), &span)
    }

    fn tabulate(&self, vectors: Matrix<F>, span: &Subspace<F>) -> Result<Algebra<F>> {
        let back = span.coordinates(&vectors).inverse().expect("the vectors are a basis of their span");
        let factor = RightFactor::new(&back);
        let slices = self.brackets(&vectors, &vectors).map(|brackets| factor.after(&span.coordinates(&brackets)));
        let algebra = Algebra::from_slices(vectors.field(), vectors.rows(), slices)?;
        Ok(Algebra { inclusion: Some(Inclusion { vectors, pivots: span.pivots().to_vec(), back }), ..algebra })
    }
}

impl<F: LinearAlgebra> Algebra<F> {
    /// Each row of `generators` is a `size x size` matrix.
    pub fn of_matrices(generators: &Matrix<F>, size: usize) -> Result<Self> {
        let cols = generators.cols();
        ensure!(
            size.checked_mul(size) == Some(cols),
            InvalidArgument,
            "a row of {cols} entries is not a {size} x {size} matrix"
        );
        Ambient::Matrices(size).generate(generators)
    }

    pub fn subalgebra(&self, generators: &Matrix<F>, rng: &mut Random) -> Result<Self> {
        self.check_vectors(generators, "the generators")?;
        self.check_jacobi(rng)?;
        Ambient::Algebra(self).generate(generators)
    }
}
