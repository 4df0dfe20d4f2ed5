//! The algebra handle.

use std::mem::MaybeUninit;

use super::any::{Algebras, Any, Supported, each};
use super::boundary::{array, call, compute, fill, get, given, make};
use super::field::chevbas_field;
use super::matrix::chevbas_matrix;
use super::options::{chevbas_options, signs};
use super::root_datum::{chevbas_root_datum, datum_of};
use super::status::chevbas_status;
use crate::algebra::{Algebra, Entry, Inclusion};
use crate::base::{Buffer, Random, Result, ensure, limits, refuse};
use crate::linalg::Matrix;

/// An algebra of dimension d with a basis b_0, ..., b_(d-1). Its table is known to be alternating. The Jacobi identity
/// is proved by any Chevalley basis that is found, and is tested before any other mathematical refusal.
pub struct chevbas_algebra(pub(super) Any<Algebras>);

impl chevbas_algebra {
    pub(super) fn new<F: Supported>(algebra: Algebra<F>) -> Self {
        Self(F::wrap::<Algebras>(algebra))
    }
}

pub(super) fn algebra_of(algebra: Option<&chevbas_algebra>) -> Result<&Any<Algebras>> {
    Ok(&given(algebra, "algebra")?.0)
}

fn inclusion<F: Supported>(algebra: &Algebra<F>) -> Result<&Inclusion<F>> {
    algebra
        .inclusion()
        .map_or_else(|| refuse!(InvalidArgument, "the algebra was made neither from matrices nor as a subalgebra"), Ok)
}

/// The algebra with a table of d * d rows of d entries: row i * d + j is [b_i, b_j].
#[unsafe(no_mangle)]
pub extern "C" fn chevbas_algebra_new_dense(
    table: Option<&chevbas_matrix>,
    out: Option<&mut MaybeUninit<*mut chevbas_algebra>>,
) -> chevbas_status {
    make(None, out, || {
        let table = given(table, "table")?;
        each!(&table.0, table => Algebra::from_table(table.clone()).map(chevbas_algebra::new))
    })
}

/// The algebra with the given entries (i, j, k, value): [b_i, b_j] has the coefficient `value` at b_k. `indices` holds
/// i, j and k for each of the `count` entries, and `values`, of any shape, holds the `count` values and fixes the field.
/// A pair i, j may be given in one order, or completely in both. No i, j, k may be given twice.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn chevbas_algebra_new_sparse(
    dimension: usize,
    count: usize,
    indices: *const usize,
    values: Option<&chevbas_matrix>,
    out: Option<&mut MaybeUninit<*mut chevbas_algebra>>,
) -> chevbas_status {
    make(None, out, || {
        limits::dimension(dimension)?;
        limits::entries(count, 1)?;
        each!(&given(values, "values")?.0, values => {
            let found = values.entries().len();
            ensure!(found == count, InvalidArgument, "`values` has {found} entries, but `count` is {count}");
            // SAFETY: the caller promises three indices for each entry.
            let indices = unsafe { array(indices, 3 * count, "indices") }?;
            if let Some(i) = indices.iter().position(|&index| index >= dimension) {
                return refuse!(InvalidArgument, "entry {} has the index {}, but the dimension is {dimension}", i / 3, indices[i]);
            }
            let (places, _) = indices.as_chunks::<3>();
            let pairs = places.iter().zip(values.entries());
            let entries = pairs.map(|(&place, value)| Entry::new(place, Clone::clone(value)));
            Algebra::from_entries(values.field(), dimension, entries.collect()).map(chevbas_algebra::new)
        })
    })
}

/// The Chevalley Lie algebra of a root datum, as a sparse table. Its basis is X_a in the order of the roots, then
/// h_1..h_n, with the sign convention of the options.
#[unsafe(no_mangle)]
pub extern "C" fn chevbas_algebra_new_chevalley(
    field: Option<&chevbas_field>,
    datum: Option<&chevbas_root_datum>,
    options: Option<&chevbas_options>,
    out: Option<&mut MaybeUninit<*mut chevbas_algebra>>,
) -> chevbas_status {
    make(options, out, || {
        let field = given(field, "field")?;
        let datum = datum_of(datum)?;
        Ok(each!(&field.0, field => chevbas_algebra::new(Algebra::standard(field, datum, signs(options)))))
    })
}

/// The Lie algebra that some matrices generate under [x, y] = xy - yx. Each row of `generators` is one matrix of
/// `size * size` entries. The basis starts with the generators that are independent of earlier ones, so a basis that
/// is given is kept. chevbas_algebra_embedding returns the basis as matrices.
#[unsafe(no_mangle)]
pub extern "C" fn chevbas_algebra_new_from_matrices(
    generators: Option<&chevbas_matrix>,
    size: usize,
    options: Option<&chevbas_options>,
    out: Option<&mut MaybeUninit<*mut chevbas_algebra>>,
) -> chevbas_status {
    make(options, out, || {
        let generators = given(generators, "generators")?;
        each!(&generators.0, rows => Algebra::of_matrices(rows, size).map(chevbas_algebra::new))
    })
}

/// The subalgebra that the rows of `generators` generate, with a basis as in chevbas_algebra_new_from_matrices.
#[unsafe(no_mangle)]
pub extern "C" fn chevbas_algebra_subalgebra(
    algebra: Option<&chevbas_algebra>,
    generators: Option<&chevbas_matrix>,
    options: Option<&chevbas_options>,
    out: Option<&mut MaybeUninit<*mut chevbas_algebra>>,
) -> chevbas_status {
    make(options, out, || {
        each!(algebra_of(algebra)?, algebra => {
            let generators = given(generators, "generators")?.over(algebra.field(), "`generators`")?;
            algebra.subalgebra(generators, &mut Random::unpredictable()?).map(chevbas_algebra::new)
        })
    })
}

/// The same algebra with the d rows of `basis` as its basis. A vector v of the result is `v * basis` in the original.
#[unsafe(no_mangle)]
pub extern "C" fn chevbas_algebra_change_basis(
    algebra: Option<&chevbas_algebra>,
    basis: Option<&chevbas_matrix>,
    options: Option<&chevbas_options>,
    out: Option<&mut MaybeUninit<*mut chevbas_algebra>>,
) -> chevbas_status {
    make(options, out, || {
        each!(algebra_of(algebra)?, algebra => {
            let basis = given(basis, "basis")?.over(algebra.field(), "`basis`")?;
            algebra.in_basis(basis).map(chevbas_algebra::new)
        })
    })
}

/// The dimension d.
#[unsafe(no_mangle)]
pub extern "C" fn chevbas_algebra_dimension(
    algebra: Option<&chevbas_algebra>,
    out: Option<&mut MaybeUninit<usize>>,
) -> chevbas_status {
    get(out, || Ok(each!(algebra_of(algebra)?, algebra => algebra.dimension())))
}

/// The table, as chevbas_algebra_new_dense takes it.
#[unsafe(no_mangle)]
pub extern "C" fn chevbas_algebra_table(
    algebra: Option<&chevbas_algebra>,
    out: Option<&mut MaybeUninit<*mut chevbas_matrix>>,
) -> chevbas_status {
    make(None, out, || each!(algebra_of(algebra)?, algebra => algebra.table().map(chevbas_matrix::new)))
}

/// The nonzero entries of the table, as one row, sorted by i, j and k. Both orders of a pair appear.
#[unsafe(no_mangle)]
pub extern "C" fn chevbas_algebra_sparse_values(
    algebra: Option<&chevbas_algebra>,
    out: Option<&mut MaybeUninit<*mut chevbas_matrix>>,
) -> chevbas_status {
    make(None, out, || {
        each!(algebra_of(algebra)?, algebra => {
            let values: Buffer<_> = algebra.entries().map(|entry| entry.value).collect();
            Ok(chevbas_matrix::new(Matrix::new(algebra.field(), 1, values.len(), values)))
        })
    })
}

/// The indices i, j and k for each entry of chevbas_algebra_sparse_values: three times as many numbers.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn chevbas_algebra_sparse_indices(
    algebra: Option<&chevbas_algebra>,
    out: *mut usize,
    count: usize,
) -> chevbas_status {
    call(|| {
        each!(algebra_of(algebra)?, algebra => {
            let indices = algebra.entries().flat_map(|entry| [entry.i(), entry.j(), entry.k()]);
            // SAFETY: the caller promises room for `count` entries.
            unsafe { fill(out, count, 3 * algebra.entries().count(), indices) }
        })
    })
}

/// The brackets of the rows of `left` with the rows of `right`, row for row.
#[unsafe(no_mangle)]
pub extern "C" fn chevbas_algebra_bracket(
    algebra: Option<&chevbas_algebra>,
    left: Option<&chevbas_matrix>,
    right: Option<&chevbas_matrix>,
    options: Option<&chevbas_options>,
    out: Option<&mut MaybeUninit<*mut chevbas_matrix>>,
) -> chevbas_status {
    make(options, out, || {
        each!(algebra_of(algebra)?, algebra => {
            let left = given(left, "left")?.over(algebra.field(), "`left`")?;
            let right = given(right, "right")?.over(algebra.field(), "`right`")?;
            algebra.check_vectors(left, "`left`")?;
            algebra.check_vectors(right, "`right`")?;
            ensure!(left.rows() == right.rows(), InvalidArgument, "`left` has {} rows, but `right` has {}", left.rows(), right.rows());
            Ok(chevbas_matrix::new(algebra.brackets(left, right)))
        })
    })
}

/// Tests the Jacobi identity. A failure is proved by three basis vectors; a table that is no Lie algebra passes with
/// probability below 2^-40.
#[unsafe(no_mangle)]
pub extern "C" fn chevbas_algebra_check_jacobi(
    algebra: Option<&chevbas_algebra>,
    options: Option<&chevbas_options>,
) -> chevbas_status {
    compute(options, || each!(algebra_of(algebra)?, algebra => algebra.check_jacobi(&mut Random::unpredictable()?)))
}

/// For an algebra of matrices or a subalgebra, its basis in the caller's terms: row i is b_i as a matrix, or as a
/// vector of the larger algebra.
#[unsafe(no_mangle)]
pub extern "C" fn chevbas_algebra_embedding(
    algebra: Option<&chevbas_algebra>,
    out: Option<&mut MaybeUninit<*mut chevbas_matrix>>,
) -> chevbas_status {
    make(None, out, || {
        Ok(each!(algebra_of(algebra)?, algebra => chevbas_matrix::new(inclusion(algebra)?.vectors().clone())))
    })
}

/// For an algebra of matrices or a subalgebra, the coordinates of elements that are given like the generators. Use it
/// to pass H. A row outside the algebra gives CHEVBAS_INVALID_ARGUMENT.
#[unsafe(no_mangle)]
pub extern "C" fn chevbas_algebra_coordinates(
    algebra: Option<&chevbas_algebra>,
    elements: Option<&chevbas_matrix>,
    options: Option<&chevbas_options>,
    out: Option<&mut MaybeUninit<*mut chevbas_matrix>>,
) -> chevbas_status {
    make(options, out, || {
        each!(algebra_of(algebra)?, algebra => {
            let elements = given(elements, "elements")?.over(algebra.field(), "`elements`")?;
            inclusion(algebra)?.coordinates(elements).map(chevbas_matrix::new)
        })
    })
}

/// Frees an algebra.
#[unsafe(no_mangle)]
pub extern "C" fn chevbas_algebra_free(algebra: Option<Box<chevbas_algebra>>) {
    drop(algebra);
}
