//! The brackets of two lists of vectors, term by term, and the algebra on a section. Neither writes out d^3 entries for
//! a sparse table or for a large algebra that has none.

use super::ambient::Ambient;
use super::embedded::Embedded;
use super::sparse::Sparse;
use super::{Algebra, Entry, Inclusion, Table};
use crate::base::{Buffer, Result};
use crate::linalg::{LinearAlgebra, Matrix, RightFactor, SparseRows, Subspace};

/// Up to this dimension, a section that is not sparse gets a dense table in any case.
const TABULATED: usize = 100;

impl<F: LinearAlgebra> Algebra<F> {
    /// The most terms that are worth adding up one by one: a few for each entry of a sparse table or of an adjoint.
    pub fn term_limit(&self) -> Option<usize> {
        let Table::Sparse(table) = &*self.table else { return None };
        Some(8 * table.entries().len() + 2 * self.dimension * self.dimension)
    }

    /// The sorted entries `(a, b, c)` of `[left_a, right_b] * columns`, where `None` stands for the identity. There is
    /// no answer if the table is not sparse, or if they have too many terms.
    pub fn sparse_brackets(
        &self,
        left: &Matrix<F>,
        right: &Matrix<F>,
        columns: Option<&Matrix<F>>,
    ) -> Option<Buffer<Entry<F::Elem>>> {
        let Table::Sparse(table) = &*self.table else { return None };
        let columns = columns.map_or_else(|| SparseRows::identity(&self.field, self.dimension), SparseRows::of);
        table.brackets(left, right, &columns, self.term_limit()?)
    }

    /// A subalgebra, in its echelon basis.
    pub fn on_subalgebra(&self, subalgebra: &Subspace<F>) -> Result<Self> {
        let pivots = Matrix::unit_rows(&self.field, self.dimension, subalgebra.pivots().iter().copied());
        self.section(subalgebra.basis(), &pivots.transposed())
    }

    /// A subalgebra modulo one of its ideals. The rows of `basis` span a complement of the ideal in the subalgebra, on
    /// which the `projection` gives the coordinates modulo the ideal.
    #[inline(never)]
    pub fn section(&self, basis: &Matrix<F>, projection: &Matrix<F>) -> Result<Self> {
        let dimension = basis.rows();
        if dimension == self.dimension && *basis == Matrix::identity(&self.field, dimension) {
            return Ok(self.without_inclusion());
        }
        if let Some(entries) = self.sparse_brackets(basis, basis, Some(projection)) {
            let table = Table::Sparse(Sparse::from_sorted(dimension, entries).into());
            return Ok(Self::new(&self.field, dimension, table));
        }
        if dimension > TABULATED && !matches!(*self.table, Table::Dense(_)) {
            let inclusion = Inclusion::of_section(basis.clone(), projection);
            let embedded = Embedded::new(&Ambient::Algebra(self.clone()), inclusion.into());
            return Ok(Self::new(&self.field, dimension, Table::Embedded(embedded.into())));
        }
        let projection = RightFactor::new(projection);
        let adjoints = self.adjoints(basis).map(|adjoint| projection.after(&basis.times(&adjoint)));
        Self::from_adjoints(&self.field, dimension, adjoints)
    }
}
