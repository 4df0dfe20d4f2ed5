//! Algebras given by a multiplication table.
//!
//! The rest of the library reads a table only through adjoints, which take one pass over it for a
//! whole batch of vectors. A table is known to be alternating; the Jacobi identity is checked on demand.

mod central;
mod closure;
mod dense;
pub mod graded;
mod jacobi;
mod killing;
mod sparse;
mod standard;

use std::sync::Arc;

pub use closure::Inclusion;
pub use sparse::Entry;
pub use standard::Signs;

use crate::base::{Buffer, Result, ensure, limits, refuse};
use crate::field::Field;
use crate::linalg::{LinearAlgebra, Matrix, RightFactor};
use dense::Dense;
use sparse::Sparse;

/// At most this many adjoints are computed in one pass over a dense table.
const BATCH_ADJOINTS: usize = 48;
/// They take at most this many bytes, unless a single one takes more.
const BATCH_BYTES: usize = 64 << 20;

pub struct Algebra<F: Field> {
    field: F,
    dimension: usize,
    table: Table<F>,
    inclusion: Option<Inclusion<F>>,
}

enum Table<F: Field> {
    Dense(Dense<F>),
    Sparse(Sparse<F>),
}

impl<F: LinearAlgebra> Algebra<F> {
    fn new(field: &F, dimension: usize, table: Table<F>) -> Self {
        Self { field: field.clone(), dimension, table, inclusion: None }
    }

    /// Row `i * d + j` is `[b_i, b_j]`. A table that is nearly all zero is stored as a sparse one.
    pub fn from_table(table: Arc<Matrix<F>>) -> Result<Self> {
        let field = table.field().clone();
        let d = table.cols();
        let rows = table.rows();
        limits::dimension(d)?;
        ensure!(
            rows == d * d,
            InvalidArgument,
            "a table with {d} columns needs {} rows, one for each pair, not {rows}",
            d * d
        );
        dense::check_alternating(&table)?;
        // The list of entries must take at most half the room of the table, counted at up to two bytes an element.
        let dense_bytes = rows * d * size_of::<F::Elem>().min(2);
        let most_entries = dense_bytes / (2 * size_of::<Entry<F::Elem>>());
        let table = if table.is_as_sparse_as(most_entries) {
            Table::Sparse(Sparse::from_sorted(d, dense::entries(&table).collect()))
        } else {
            Table::Dense(Dense::new(table))
        };
        Ok(Self::new(&field, d, table))
    }

    /// A pair may be given in one order or in both.
    pub fn from_entries(field: &F, dimension: usize, entries: Buffer<Entry<F::Elem>>) -> Result<Self> {
        let table = Sparse::completed(field, dimension, entries)?;
        Ok(Self::new(field, dimension, Table::Sparse(table)))
    }

    pub fn field(&self) -> &F {
        &self.field
    }

    pub fn dimension(&self) -> usize {
        self.dimension
    }

    /// For an algebra of matrices or a subalgebra, how it lies in what it came from.
    pub fn inclusion(&self) -> Option<&Inclusion<F>> {
        self.inclusion.as_ref()
    }

    /// For each row `x`, the matrix with `y * matrix = [x, y]`.
    pub fn adjoints<'a>(&'a self, vectors: &'a Matrix<F>) -> impl Iterator<Item = Matrix<F>> + 'a {
        let d = self.dimension;
        self.batches(vectors).flat_map(move |mut batch| {
            let count = batch.rows();
            // The entries are moved out of the batch, and a batch of one is handed over whole.
            (0..count).map(move |i| {
                if count == 1 {
                    let empty = Matrix::zero(&self.field, 0, 0);
                    return std::mem::replace(&mut batch, empty).reshaped(d, d);
                }
                let entries = batch.row_mut(i).iter_mut().map(std::mem::take).collect();
                Matrix::new(&self.field, d, d, entries)
            })
        })
    }

    /// For each row `x` of `left`, the brackets `[x, y]` with the few rows of `right`.
    pub fn brackets_with<'a>(
        &'a self,
        left: &'a Matrix<F>,
        right: &'a Matrix<F>,
    ) -> impl Iterator<Item = Matrix<F>> + 'a {
        let d = self.dimension;
        self.batches(left).flat_map(move |batch| match batch.rows() {
            1 => vec![right.times(&batch.reshaped(d, d))],
            _ => batch.each_row().map(|adjoint| right.times_by_kernel(adjoint, d, None)).collect(),
        })
    }

    /// The adjoints of each pass over the table, one in each row.
    fn batches<'a>(&'a self, vectors: &'a Matrix<F>) -> impl Iterator<Item = Matrix<F>> + 'a {
        let d = self.dimension;
        let adjoint_bytes = (d * d * size_of::<F::Elem>()).max(1);
        let batch = match self.table {
            Table::Dense(_) => (BATCH_BYTES / adjoint_bytes).clamp(1, BATCH_ADJOINTS),
            Table::Sparse(_) => 1,
        };
        (0..vectors.rows()).step_by(batch).map(move |start| match &self.table {
            Table::Dense(table) => {
                let end = vectors.rows().min(start + batch);
                table.adjoints(&vectors.select_rows(start..end))
            }
            Table::Sparse(table) => table.adjoint(&self.field, vectors.row(start)).reshaped(1, d * d),
        })
    }

    pub fn adjoint(&self, vector: &[F::Elem]) -> Matrix<F> {
        self.adjoints(&Matrix::from_row(&self.field, vector)).next().expect("one vector has one adjoint")
    }

    /// Row for row.
    pub fn brackets(&self, left: &Matrix<F>, right: &Matrix<F>) -> Matrix<F> {
        let d = self.dimension;
        match &self.table {
            _ if d == 0 => left.clone(),
            Table::Sparse(table) => {
                let pairs = left.each_row().zip(right.each_row());
                Matrix::from_rows(&self.field, d, pairs.map(|(x, y)| table.bracket(&self.field, x, y)))
            }
            Table::Dense(_) => {
                let pairs = self.adjoints(left).zip(right.each_row());
                Matrix::from_rows(&self.field, d, pairs.map(|(ad_x, y)| ad_x.applied_to(y)))
            }
        }
    }

    /// The nonzero entries, sorted.
    pub fn entries(&self) -> Box<dyn Iterator<Item = Entry<F::Elem>> + '_> {
        match &self.table {
            Table::Dense(table) => Box::new(dense::entries(table.matrix())),
            Table::Sparse(table) => Box::new(table.entries().iter().cloned()),
        }
    }

    /// The basis vectors whose adjoints are diagonal.
    pub fn diagonal_vectors(&self) -> Vec<usize> {
        let is_diagonal = |&i: &usize| match &self.table {
            Table::Dense(table) => table.is_diagonal(i),
            Table::Sparse(table) => table.row(i).iter().all(|entry| entry.j() == entry.k()),
        };
        (0..self.dimension).filter(is_diagonal).collect()
    }

    /// The table as [`Algebra::from_table`] takes it.
    pub fn table(&self) -> Result<Arc<Matrix<F>>> {
        let d = self.dimension;
        if let Table::Dense(table) = &self.table {
            return Ok(table.matrix().clone());
        }
        limits::entries(d * d, d)?;
        let mut table = Matrix::zero(&self.field, d * d, d);
        for entry in self.entries() {
            let place = (entry.i() * d + entry.j(), entry.k());
            table[place] = entry.value;
        }
        Ok(table.into())
    }

    /// The same algebra with the rows of `basis` as its basis. A sparse table stays sparse while the result is.
    pub fn in_basis(&self, basis: &Matrix<F>) -> Result<Self> {
        self.check_square(basis)?;
        let Some(inverse) = basis.inverse() else {
            return refuse!(InvalidArgument, "the rows of the new basis are linearly dependent");
        };
        let table = match &self.table {
            Table::Sparse(table) => table.in_sparse_basis(basis, &inverse),
            Table::Dense(_) => None,
        };
        let mut algebra = match table {
            Some(table) => Self::new(&self.field, self.dimension, Table::Sparse(table)),
            None => {
                let back = RightFactor::new(&inverse);
                let slices = self.adjoints(basis).map(|ad| back.after(&basis.times(&ad)));
                Self::from_slices(&self.field, self.dimension, slices)?
            }
        };
        algebra.inclusion = self.inclusion.as_ref().map(|inclusion| inclusion.in_basis(basis, &inverse));
        Ok(algebra)
    }

    /// From the adjoints of the basis vectors.
    fn from_slices(field: &F, d: usize, slices: impl Iterator<Item = Matrix<F>>) -> Result<Self> {
        let mut entries = Buffer::with_capacity(limits::entries(d * d, d)?);
        for slice in slices {
            entries.extend_from_slice(slice.entries());
        }
        Self::from_table(Matrix::new(field, d * d, d, entries).into())
    }

    /// The algebra over another field, given a ring homomorphism on the entries.
    pub fn mapped<G: LinearAlgebra>(&self, field: &G, mut image: impl FnMut(&F::Elem) -> G::Elem) -> Algebra<G> {
        let table = match &self.table {
            Table::Dense(table) => Table::Dense(Dense::new(table.matrix().mapped(field, &mut image).into())),
            Table::Sparse(table) => Table::Sparse(table.mapped(&mut image)),
        };
        let inclusion = self.inclusion.as_ref().map(|inclusion| inclusion.mapped(field, image));
        Algebra { inclusion, ..Algebra::new(field, self.dimension, table) }
    }

    /// Checks that a matrix from the caller holds vectors of this algebra.
    pub fn check_vectors(&self, vectors: &Matrix<F>, what: &str) -> Result<()> {
        let cols = vectors.cols();
        let d = self.dimension;
        ensure!(
            cols == d,
            InvalidArgument,
            "the rows of {what} have {cols} entries, but the algebra has dimension {d}"
        );
        Ok(())
    }

    /// Checks that a matrix from the caller has the shape of a basis.
    pub fn check_square(&self, basis: &Matrix<F>) -> Result<()> {
        let rows = basis.rows();
        let d = self.dimension;
        ensure!(rows == d, InvalidArgument, "the basis has {rows} rows, but the algebra has dimension {d}");
        self.check_vectors(basis, "the basis")
    }
}
