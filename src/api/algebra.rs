//! Makes an algebra, and reads its table.

use super::any::{AnyAlgebra, AnyField, AnyMatrix, Supported, each};
use super::choices::Choices;
use crate::algebra::{Algebra, Entry, Inclusion};
use crate::base::{Buffer, Random, Result, ensure, limits, monitor, refuse};
use crate::linalg::Matrix;
use crate::roots::RootDatum;

pub fn dense(table: &AnyMatrix) -> Result<AnyAlgebra> {
    each!(table, table => Algebra::from_table(table.clone()).map(AnyAlgebra::new))
}

/// How many indices a sparse table of `count` entries has, if it is within the limits and `values` has that many.
pub fn index_count(dimension: usize, count: usize, values: &AnyMatrix) -> Result<usize> {
    limits::dimension(dimension)?;
    limits::entries(count, 1)?;
    let found = each!(values, values => values.rows() * values.cols());
    ensure!(found == count, InvalidArgument, "`values` has {found} entries, but `count` is {count}");
    Ok(3 * count)
}

/// `indices` has the length of [`index_count`].
#[inline(never)]
pub fn sparse(dimension: usize, indices: &[usize], values: &AnyMatrix) -> Result<AnyAlgebra> {
    if let Some(i) = indices.iter().position(|&index| index >= dimension) {
        return refuse!(
            InvalidArgument,
            "entry {} has the index {}, but the dimension is {dimension}",
            i / 3,
            indices[i]
        );
    }
    let (places, _) = indices.as_chunks::<3>();
    each!(values, values => {
        let pairs = places.iter().zip(values.entries());
        let entries = pairs.map(|(&place, value)| Entry::new(place, Clone::clone(value)));
        Algebra::from_entries(values.field(), dimension, entries.collect()).map(AnyAlgebra::new)
    })
}

pub fn chevalley(field: &AnyField, datum: &RootDatum, choices: Choices) -> AnyAlgebra {
    monitor::stage(c"forming the multiplication table");
    each!(field, field => AnyAlgebra::new(Algebra::standard(field, datum, choices.signs)))
}

pub fn from_matrices(generators: &AnyMatrix, size: usize) -> Result<AnyAlgebra> {
    each!(generators, rows => Algebra::of_matrices(rows, size).map(AnyAlgebra::new))
}

pub fn subalgebra(algebra: &AnyAlgebra, generators: &AnyMatrix) -> Result<AnyAlgebra> {
    each!(algebra, algebra => {
        let generators = generators.matrix(algebra.field(), "`generators`")?;
        algebra.subalgebra(generators, &mut Random::unpredictable()?).map(AnyAlgebra::new)
    })
}

pub fn change_basis(algebra: &AnyAlgebra, basis: &AnyMatrix) -> Result<AnyAlgebra> {
    monitor::stage(c"changing the basis");
    each!(algebra, algebra => algebra.in_basis(basis.matrix(algebra.field(), "`basis`")?).map(AnyAlgebra::new))
}

pub fn dimension(algebra: &AnyAlgebra) -> usize {
    each!(algebra, algebra => algebra.dimension())
}

pub fn table(algebra: &AnyAlgebra) -> Result<AnyMatrix> {
    each!(algebra, algebra => algebra.table().map(AnyMatrix::new))
}

pub fn sparse_values(algebra: &AnyAlgebra) -> AnyMatrix {
    each!(algebra, algebra => {
        let values: Buffer<_> = algebra.entries().map(|entry| entry.value).collect();
        AnyMatrix::new(Matrix::new(algebra.field(), 1, values.len(), values))
    })
}

/// The places `i, j, k` of those values.
pub fn sparse_places(algebra: &AnyAlgebra) -> Box<dyn Iterator<Item = [usize; 3]> + '_> {
    each!(algebra, algebra => Box::new(algebra.entries().map(|entry| [entry.i(), entry.j(), entry.k()])))
}

pub fn bracket(algebra: &AnyAlgebra, left: &AnyMatrix, right: &AnyMatrix) -> Result<AnyMatrix> {
    monitor::stage(c"taking brackets");
    each!(algebra, algebra => {
        let left = left.matrix(algebra.field(), "`left`")?;
        let right = right.matrix(algebra.field(), "`right`")?;
        algebra.check_vectors(left, "`left`")?;
        algebra.check_vectors(right, "`right`")?;
        ensure!(left.rows() == right.rows(), InvalidArgument, "`left` has {} rows, but `right` has {}", left.rows(), right.rows());
        Ok(AnyMatrix::new(algebra.brackets(left, right)))
    })
}

pub fn check_jacobi(algebra: &AnyAlgebra) -> Result<()> {
    each!(algebra, algebra => algebra.certify_jacobi())
}

fn inclusion<F: Supported>(algebra: &Algebra<F>) -> Result<&Inclusion<F>> {
    algebra
        .inclusion()
        .map_or_else(|| refuse!(InvalidArgument, "the algebra was made neither from matrices nor as a subalgebra"), Ok)
}

pub fn embedding(algebra: &AnyAlgebra) -> Result<AnyMatrix> {
    Ok(each!(algebra, algebra => AnyMatrix::new(inclusion(algebra)?.vectors().clone())))
}

pub fn coordinates(algebra: &AnyAlgebra, elements: &AnyMatrix) -> Result<AnyMatrix> {
    monitor::stage(c"finding coordinates");
    each!(algebra, algebra => {
        let elements = elements.matrix(algebra.field(), "`elements`")?;
        inclusion(algebra)?.coordinates(elements).map(AnyMatrix::new)
    })
}
