//! The algebra handle.

use std::mem::MaybeUninit;

use super::boundary::{UNWATCHED, array, call, compute, fill, get, handle, held, make};
use super::field::chevbas_field;
use super::matrix::chevbas_matrix;
use super::options::{chevbas_options, choices};
use super::root_datum::chevbas_root_datum;
use super::status::chevbas_status;
use crate::api::{AnyAlgebra, algebra};

/// An algebra of dimension d with a basis b_0, ..., b_(d-1). Its table is known to be alternating. The Jacobi identity
/// is proved by any Chevalley basis that is found, and is tested before any other mathematical refusal.
pub struct chevbas_algebra(AnyAlgebra);
handle!(chevbas_algebra, AnyAlgebra);

/// The algebra with a table of d * d rows of d entries: row i * d + j is [b_i, b_j].
#[unsafe(no_mangle)]
pub extern "C" fn chevbas_algebra_new_dense(
    table: Option<&chevbas_matrix>,
    out: Option<&mut MaybeUninit<*mut chevbas_algebra>>,
) -> chevbas_status {
    make(UNWATCHED, out, || algebra::dense(held(table, "table")?))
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
    make(UNWATCHED, out, || {
        let values = held(values, "values")?;
        let length = algebra::index_count(dimension, count, values)?;
        // SAFETY: the caller promises three indices for each entry.
        algebra::sparse(dimension, unsafe { array(indices, length, "indices") }?, values)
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
    make(options, out, || Ok(algebra::chevalley(held(field, "field")?, held(datum, "datum")?, choices(options))))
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
    make(options, out, || algebra::from_matrices(held(generators, "generators")?, size))
}

/// The subalgebra that the rows of `generators` generate, with a basis as in chevbas_algebra_new_from_matrices.
#[unsafe(no_mangle)]
pub extern "C" fn chevbas_algebra_subalgebra(
    algebra: Option<&chevbas_algebra>,
    generators: Option<&chevbas_matrix>,
    options: Option<&chevbas_options>,
    out: Option<&mut MaybeUninit<*mut chevbas_algebra>>,
) -> chevbas_status {
    make(options, out, || algebra::subalgebra(held(algebra, "algebra")?, held(generators, "generators")?))
}

/// The same algebra with the d rows of `basis` as its basis. A vector v of the result is `v * basis` in the original.
#[unsafe(no_mangle)]
pub extern "C" fn chevbas_algebra_change_basis(
    algebra: Option<&chevbas_algebra>,
    basis: Option<&chevbas_matrix>,
    options: Option<&chevbas_options>,
    out: Option<&mut MaybeUninit<*mut chevbas_algebra>>,
) -> chevbas_status {
    make(options, out, || algebra::change_basis(held(algebra, "algebra")?, held(basis, "basis")?))
}

/// The dimension d.
#[unsafe(no_mangle)]
pub extern "C" fn chevbas_algebra_dimension(
    algebra: Option<&chevbas_algebra>,
    out: Option<&mut MaybeUninit<usize>>,
) -> chevbas_status {
    get(out, || held(algebra, "algebra").map(algebra::dimension))
}

/// The table, as chevbas_algebra_new_dense takes it.
#[unsafe(no_mangle)]
pub extern "C" fn chevbas_algebra_table(
    algebra: Option<&chevbas_algebra>,
    out: Option<&mut MaybeUninit<*mut chevbas_matrix>>,
) -> chevbas_status {
    make(UNWATCHED, out, || algebra::table(held(algebra, "algebra")?))
}

/// The nonzero entries of the table, as one row, sorted by i, j and k. Both orders of a pair appear.
#[unsafe(no_mangle)]
pub extern "C" fn chevbas_algebra_sparse_values(
    algebra: Option<&chevbas_algebra>,
    out: Option<&mut MaybeUninit<*mut chevbas_matrix>>,
) -> chevbas_status {
    make(UNWATCHED, out, || held(algebra, "algebra").map(algebra::sparse_values))
}

/// The indices i, j and k for each entry of chevbas_algebra_sparse_values: three times as many numbers.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn chevbas_algebra_sparse_indices(
    algebra: Option<&chevbas_algebra>,
    out: *mut usize,
    count: usize,
) -> chevbas_status {
    call(|| {
        let algebra = held(algebra, "algebra")?;
        let needed = 3 * algebra::sparse_places(algebra).count();
        // SAFETY: the caller promises room for `count` entries.
        unsafe { fill(out, count, needed, algebra::sparse_places(algebra).flatten()) }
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
    make(options, out, || algebra::bracket(held(algebra, "algebra")?, held(left, "left")?, held(right, "right")?))
}

/// Tests the Jacobi identity. A failure is proved by three basis vectors; a table that is no Lie algebra passes with
/// probability below 2^-40.
#[unsafe(no_mangle)]
pub extern "C" fn chevbas_algebra_check_jacobi(
    algebra: Option<&chevbas_algebra>,
    options: Option<&chevbas_options>,
) -> chevbas_status {
    compute(options, || algebra::check_jacobi(held(algebra, "algebra")?))
}

/// For an algebra of matrices or a subalgebra, its basis in the caller's terms: row i is b_i as a matrix, or as a
/// vector of the larger algebra.
#[unsafe(no_mangle)]
pub extern "C" fn chevbas_algebra_embedding(
    algebra: Option<&chevbas_algebra>,
    out: Option<&mut MaybeUninit<*mut chevbas_matrix>>,
) -> chevbas_status {
    make(UNWATCHED, out, || algebra::embedding(held(algebra, "algebra")?))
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
    make(options, out, || algebra::coordinates(held(algebra, "algebra")?, held(elements, "elements")?))
}

/// Frees an algebra.
#[unsafe(no_mangle)]
pub extern "C" fn chevbas_algebra_free(algebra: Option<Box<chevbas_algebra>>) {
    drop(algebra);
}
