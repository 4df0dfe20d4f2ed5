//! Algebras given by a multiplication table, dense or sparse, or lying in matrices or in a larger algebra.
//!
//! The rest of the library reads a table only through adjoints, which take one pass over it for a
//! whole batch of vectors. A table is known to be alternating; the Jacobi identity is checked on demand.

mod ambient;
mod blocks;
mod central;
mod closure;
mod dense;
mod diagonal;
mod embedded;
mod entry;
mod extension;
pub mod graded;
mod inclusion;
mod jacobi;
mod killing;
mod reduction;
mod sections;
mod sparse;
mod standard;
mod stored;
mod tabulate;

use std::sync::Arc;

pub use closure::Generate;
pub use entry::Entry;
pub use inclusion::Inclusion;
pub use standard::Signs;
pub use stored::Stored;

use crate::base::{Apart, Buffer, Result, ensure, limits, refuse};
use crate::field::Field;
use crate::linalg::{LinearAlgebra, Matrix, RightFactor};
use ambient::Ambient;
use dense::Dense;
use embedded::Embedded;
use sparse::Sparse;

/// At most this many adjoints are computed in one pass over a dense table.
const BATCH_ADJOINTS: usize = 48;
/// They take at most this many bytes, unless a single one takes more.
const BATCH_BYTES: usize = 64 << 20;

/// Matrices that are computed one after another.
pub type Matrices<'a, F> = Box<dyn Iterator<Item = Matrix<F>> + 'a>;

/// A clone shares the table.
#[derive(Clone)]
pub struct Algebra<F: Field> {
    field: F,
    dimension: usize,
    table: Apart<Table<F>>,
    inclusion: Apart<Option<Arc<Inclusion<F>>>>,
}

#[derive(Clone)]
enum Table<F: Field> {
    Dense(Arc<Dense<F>>),
    Sparse(Arc<Sparse<F>>),
    Embedded(Arc<Embedded<F>>),
}

impl<F: LinearAlgebra> Algebra<F> {
    fn new(field: &F, dimension: usize, table: Table<F>) -> Self {
        Self { field: field.clone(), dimension, table: Apart::new(table), inclusion: Apart::default() }
    }

    /// Row `i * d + j` is `[b_i, b_j]`. A table that is nearly all zero is stored as a sparse one.
    #[inline(never)]
    pub fn from_table(table: impl Into<Stored<F>>) -> Result<Self> {
        let table = table.into();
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
        let table = if table.is_as_sparse_as(Self::most_sparse_entries(d)) {
            Table::Sparse(Sparse::from_sorted(d, dense::stored_entries(&table).collect()).into())
        } else {
            Table::Dense(Dense::new(table).into())
        };
        Ok(Self::new(&field, d, table))
    }

    /// A pair may be given in one order or in both.
    pub fn from_entries(field: &F, dimension: usize, entries: Buffer<Entry<F::Elem>>) -> Result<Self> {
        let table = Sparse::completed(field, dimension, entries)?;
        Ok(Self::new(field, dimension, Table::Sparse(table.into())))
    }

    pub fn field(&self) -> &F {
        &self.field
    }

    pub fn dimension(&self) -> usize {
        self.dimension
    }

    /// For an algebra of matrices or a subalgebra, how it lies in what it came from.
    pub fn inclusion(&self) -> Option<&Inclusion<F>> {
        self.inclusion.as_deref()
    }

    fn with_inclusion(mut self, inclusion: Option<Arc<Inclusion<F>>>) -> Self {
        *self.inclusion = inclusion;
        self
    }

    pub fn without_inclusion(&self) -> Self {
        self.clone().with_inclusion(None)
    }

    fn embedded(&self) -> Option<&Embedded<F>> {
        if let Table::Embedded(embedded) = &*self.table { Some(embedded) } else { None }
    }

    /// The size of the matrices, and the basis among them, if brackets are taken there and not in a table.
    pub fn as_matrices(&self) -> Option<(usize, &Inclusion<F>)> {
        let embedded = self.embedded()?;
        match embedded.ambient() {
            Ambient::Matrices(size) if !embedded.inclusion().is_section() => Some((size, embedded.inclusion())),
            _ => None,
        }
    }

    /// For each row `x`, the matrix with `y * matrix = [x, y]`.
    #[inline(never)]
    pub fn adjoints<'a>(&'a self, vectors: &'a Matrix<F>) -> Matrices<'a, F> {
        let d = self.dimension;
        Box::new(self.batches(vectors).flat_map(move |mut batch| {
            let count = batch.rows();
            // The entries are moved out of the batch, and a batch of one is handed over whole.
            (0..count).map(move |i| {
                if count == 1 {
                    let empty = Matrix::zero(&self.field, 0, 0);
                    return std::mem::replace(&mut batch, empty).reshaped(d, d);
                }
                let entries = match std::mem::needs_drop::<F::Elem>() {
                    true => batch.row_mut(i).iter_mut().map(std::mem::take).collect(),
                    false => batch.row(i).into(),
                };
                Matrix::new(&self.field, d, d, entries)
            })
        }))
    }

    /// Some columns of the adjoint of each row.
    pub fn adjoint_columns(&self, vectors: &Matrix<F>, columns: &[usize]) -> Vec<Matrix<F>> {
        let (d, width) = (self.dimension, columns.len());
        if let Table::Dense(table) = &*self.table
            && let Stored::Full(table) = table.stored()
        {
            let all = vectors.times(&table.select_cols(columns).reshaped(d, d * width));
            return (0..all.rows()).map(|i| all.select_rows([i]).reshaped(d, width)).collect();
        }
        self.adjoints(vectors).map(|adjoint| adjoint.select_cols(columns)).collect()
    }

    /// For each row `x` of `left`, the brackets `[x, y]` with the few rows of `right`.
    pub fn brackets_with<'a>(&'a self, left: &'a Matrix<F>, right: &'a Matrix<F>) -> Matrices<'a, F> {
        let d = self.dimension;
        Box::new(self.batches(left).flat_map(move |batch| match batch.rows() {
            1 => vec![right.times(&batch.reshaped(d, d))],
            _ => batch.each_row().map(|adjoint| right.times_by_kernel(adjoint, d, None)).collect(),
        }))
    }

    /// The brackets of each row of `left` with its own share of the rows of `right`, in the order of those.
    #[inline(never)]
    pub fn brackets_in_groups(&self, left: &Matrix<F>, right: &Matrix<F>) -> Matrix<F> {
        let d = self.dimension;
        let share = right.rows() / left.rows();
        // A few whole brackets cost less than an adjoint here, unless the table has many entries or the matrices are large.
        let is_thin = match &*self.table {
            Table::Dense(_) => false,
            Table::Sparse(table) => {
                share * table.entries().len() < d * d / self.field.product_advantage() * (share + 4)
            }
            Table::Embedded(_) => self.as_matrices().is_some_and(|(size, _)| share * size < d),
        };
        if is_thin {
            return self.brackets(&left.select_rows((0..right.rows()).map(|i| i / share)), right);
        }
        let mut brackets = Matrix::zero(&self.field, 0, d);
        for batch in self.batches(left) {
            for adjoint in batch.each_row() {
                let partners = right.select_rows(brackets.rows()..brackets.rows() + share);
                brackets = brackets.stacked(&partners.times_by_kernel(adjoint, d, None));
            }
        }
        brackets
    }

    pub fn has_table(&self) -> bool {
        self.embedded().is_none()
    }

    pub fn is_sparse(&self) -> bool {
        matches!(*self.table, Table::Sparse(_))
    }

    fn batch_size(&self) -> usize {
        let fitting = |entries: usize| (BATCH_BYTES / (entries * size_of::<F::Elem>()).max(1)).clamp(1, BATCH_ADJOINTS);
        match &*self.table {
            Table::Dense(_) => fitting(self.dimension * self.dimension),
            Table::Sparse(_) => 1,
            Table::Embedded(embedded) => fitting(embedded.adjoint_entries()),
        }
    }

    /// The adjoints of each pass over the table, one in each row.
    fn batches<'a>(&'a self, vectors: &'a Matrix<F>) -> impl Iterator<Item = Matrix<F>> + 'a {
        let d = self.dimension;
        let batch = self.batch_size();
        (0..vectors.rows()).step_by(batch).map(move |start| {
            let rows = || vectors.select_rows(start..vectors.rows().min(start + batch));
            match &*self.table {
                Table::Dense(table) => table.adjoints(&rows()),
                Table::Sparse(table) => table.adjoint(&self.field, vectors.row(start)).reshaped(1, d * d),
                Table::Embedded(embedded) => embedded.adjoints(&rows()),
            }
        })
    }

    pub fn adjoint(&self, vector: &[F::Elem]) -> Matrix<F> {
        self.adjoints(&Matrix::from_row(&self.field, vector)).next().expect("one vector has one adjoint")
    }

    /// Row for row.
    #[inline(never)]
    pub fn brackets(&self, left: &Matrix<F>, right: &Matrix<F>) -> Matrix<F> {
        let d = self.dimension;
        match &*self.table {
            _ if d == 0 => left.clone(),
            Table::Sparse(table) => {
                let pairs = left.each_row().zip(right.each_row());
                Matrix::from_rows(&self.field, d, pairs.map(|(x, y)| table.bracket(&self.field, x, y)))
            }
            Table::Dense(_) => {
                let pairs = self.adjoints(left).zip(right.each_row());
                Matrix::from_rows(&self.field, d, pairs.map(|(ad_x, y)| ad_x.applied_to(y)))
            }
            Table::Embedded(embedded) => embedded.brackets(left, right),
        }
    }

    /// The nonzero entries, sorted.
    pub fn entries(&self) -> Box<dyn Iterator<Item = Entry<F::Elem>> + '_> {
        match &*self.table {
            Table::Dense(table) => dense::stored_entries(table.stored()),
            Table::Sparse(table) => Box::new(table.entries().iter().cloned()),
            Table::Embedded(_) => Box::new(self.slices().enumerate().flat_map(|(i, slice)| {
                let entries: Buffer<_> = dense::entries(&slice).collect();
                (0..entries.len())
                    .map(move |n| Entry::new([i, entries[n].j(), entries[n].k()], entries[n].value.clone()))
            })),
        }
    }

    /// Whether the two have one table, exactly. Tables that differ mostly do so in their first entries.
    #[inline(never)]
    pub fn has_the_table_of(&self, other: &Self) -> bool {
        if self.dimension != other.dimension {
            return false;
        }
        // Two algebras with no table have equal ones if their bases are the same matrices.
        if let (Some((_, ours)), Some((_, theirs))) = (self.as_matrices(), other.as_matrices())
            && ours.vectors() == theirs.vectors()
        {
            return true;
        }
        if let (Some(ours), Some(theirs)) = (self.embedded(), other.embedded())
            && std::ptr::eq(ours, theirs)
        {
            return true;
        }
        if self.embedded().is_some() || other.embedded().is_some() {
            // The entries of such an algebra come a batch of adjoints at a time, so one adjoint is compared first.
            let sum = vec![self.field.one(); self.dimension];
            if self.adjoint(&sum) != other.adjoint(&sum) {
                return false;
            }
        }
        self.entries().eq(other.entries())
    }

    /// The adjoints of the basis vectors.
    fn slices(&self) -> impl Iterator<Item = Matrix<F>> + '_ {
        let d = self.dimension;
        let units = move |start: usize| Matrix::unit_rows(&self.field, d, start..d.min(start + self.batch_size()));
        (0..d).step_by(self.batch_size()).flat_map(move |start| self.adjoints(&units(start)).collect::<Vec<_>>())
    }

    /// The table as [`Algebra::from_table`] takes it.
    #[inline(never)]
    pub fn table(&self) -> Result<Arc<Matrix<F>>> {
        let d = self.dimension;
        match &*self.table {
            Table::Dense(table) => return Ok(table.stored().to_matrix()),
            Table::Embedded(_) => return Self::stacked(&self.field, d, self.slices()),
            Table::Sparse(_) => {}
        }
        limits::entries(d * d, d)?;
        let mut table = Matrix::zero(&self.field, d * d, d);
        for entry in self.entries() {
            let place = (entry.i() * d + entry.j(), entry.k());
            table[place] = entry.value;
        }
        Ok(table.into())
    }

    /// The same algebra with the rows of `basis` as its basis. A sparse table stays sparse while the result is, and
    /// an algebra without a table gets none.
    #[inline(never)]
    pub fn in_basis(&self, basis: &Matrix<F>) -> Result<Self> {
        self.check_square(basis)?;
        let Some(inverse) = basis.inverse() else {
            return refuse!(InvalidArgument, "the rows of the new basis are linearly dependent");
        };
        if let Some(embedded) = self.embedded() {
            return Ok(self.re_embedded(&self.field, &embedded.ambient(), |old| old.in_basis(basis, &inverse)));
        }
        let sparse = match &*self.table {
            Table::Sparse(table) => table.in_sparse_basis(basis, &inverse),
            _ => None,
        };
        let mut algebra = match sparse {
            Some(table) => Self::new(&self.field, self.dimension, Table::Sparse(table.into())),
            None => {
                let back = RightFactor::new(&inverse);
                let slices = self.adjoints(basis).map(|ad| back.after(&basis.times(&ad)));
                Self::from_adjoints(&self.field, self.dimension, slices)?
            }
        };
        *algebra.inclusion = self.inclusion().map(|inclusion| inclusion.in_basis(basis, &inverse).into());
        Ok(algebra)
    }

    /// For an algebra without a table, the one whose inclusions are changed as given.
    fn re_embedded<G: LinearAlgebra>(
        &self,
        field: &G,
        ambient: &Ambient<G>,
        mut change: impl FnMut(&Inclusion<F>) -> Inclusion<G>,
    ) -> Algebra<G> {
        let old = self.embedded().expect("the algebra has no table").inclusion();
        let new = Arc::new(change(old));
        // The two inclusions differ only for a subalgebra of an algebra without a table.
        let inclusion =
            self.inclusion.as_ref().map(|own| if Arc::ptr_eq(own, old) { new.clone() } else { change(own).into() });
        let table = Table::Embedded(Embedded::new(ambient, new).into());
        Algebra::new(field, self.dimension, table).with_inclusion(inclusion)
    }

    /// The table whose basis vectors have these adjoints.
    fn stacked(field: &F, d: usize, slices: impl Iterator<Item = Matrix<F>>) -> Result<Arc<Matrix<F>>> {
        let mut entries = Buffer::with_capacity(limits::entries(d * d, d)?);
        for slice in slices {
            entries.extend_from_slice(slice.entries());
        }
        Ok(Matrix::new(field, d * d, d, entries).into())
    }

    /// The algebra over another field, given a ring homomorphism on the entries.
    pub fn mapped<G: LinearAlgebra>(&self, field: &G, mut image: impl FnMut(&F::Elem) -> G::Elem) -> Algebra<G> {
        self.mapped_by(field, &mut image)
    }

    #[inline(never)]
    fn mapped_by<G: LinearAlgebra>(&self, field: &G, image: &mut impl FnMut(&F::Elem) -> G::Elem) -> Algebra<G> {
        let table = match &*self.table {
            Table::Dense(table) => Table::Dense(Dense::new(table.stored().mapped(field, &mut *image)).into()),
            Table::Sparse(table) => Table::Sparse(table.mapped(&mut *image).into()),
            Table::Embedded(embedded) => {
                let ambient = embedded.ambient().mapped(field, image);
                return self.re_embedded(field, &ambient, |old| old.mapped(field, image));
            }
        };
        let inclusion = self.inclusion().map(|inclusion| inclusion.mapped(field, image).into());
        Algebra::new(field, self.dimension, table).with_inclusion(inclusion)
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
