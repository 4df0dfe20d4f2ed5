//! Matrices, which is how field elements cross the boundary.

use std::mem::MaybeUninit;

use super::any::{AnyField, AnyMatrix, Supported, each};
use super::choices::Choices;
use crate::algebra::Stored;
use crate::base::{Result, ensure, limits, monitor, refuse};
use crate::field::{Codec, text};
use crate::linalg::Matrix;

/// How many integers of this width the entries of such a matrix are.
pub fn integers(field: &AnyField, rows: usize, cols: usize, width: usize) -> Result<usize> {
    fn over<F: Codec>(field: &F, rows: usize, cols: usize, width: usize) -> Result<usize> {
        F::check_width(width)?;
        Ok(limits::entries(rows, cols)? * field.numbers())
    }
    each!(field, field => over(field, rows, cols, width))
}

/// `bytes` holds as many integers as [`integers`] says.
pub fn decoded(field: &AnyField, rows: usize, cols: usize, bytes: &[u8], width: usize) -> Result<AnyMatrix> {
    fn over<F: Supported>(field: &F, rows: usize, cols: usize, bytes: &[u8], width: usize) -> Result<AnyMatrix> {
        let is_table = cols > 1 && cols.checked_mul(cols) == Some(rows);
        if is_table && let Some(integers) = field.decode_short(bytes, width) {
            return Ok(AnyMatrix::new(Stored::short_table(field, cols, integers)));
        }
        Ok(AnyMatrix::new(Matrix::new(field, rows, cols, field.decode(bytes, width)?)))
    }
    each!(field, field => over(field, rows, cols, bytes, width))
}

/// The bytes that the entries need, if `count` integers of this width have room for them.
pub fn encoded_size(matrix: &AnyMatrix, width: usize, count: usize) -> Result<usize> {
    fn over<F: Codec>(matrix: &Stored<F>, width: usize) -> Result<usize> {
        F::check_width(width)?;
        Ok(matrix.rows() * matrix.cols() * matrix.field().numbers())
    }
    let needed = each!(matrix, matrix => over(matrix, width))?;
    ensure!(count >= needed, InvalidArgument, "the array `out` holds {count} entries, but {needed} are needed");
    Ok(needed * width)
}

/// `bytes` has the [`encoded_size`].
pub fn encode(matrix: &AnyMatrix, width: usize, bytes: &mut [MaybeUninit<u8>]) -> Result<()> {
    each!(matrix, matrix => matrix.field().encode(matrix.to_matrix().entries(), width, bytes))
}

pub fn from_text(field: &AnyField, rows: usize, cols: usize, text: &[u8]) -> Result<AnyMatrix> {
    let count = limits::entries(rows, cols)?;
    Ok(each!(field, field => AnyMatrix::new(Matrix::new(field, rows, cols, text::read(field, text, count)?))))
}

pub fn to_text(matrix: &AnyMatrix) -> Vec<u8> {
    each!(matrix, matrix => text::write(matrix.field(), matrix.to_matrix().entries(), matrix.cols()))
}

pub fn random_basis(field: &AnyField, size: usize, choices: Choices) -> Result<AnyMatrix> {
    monitor::stage(c"drawing a random basis");
    limits::dimension(size)?;
    Ok(each!(field, field => AnyMatrix::new(Matrix::random_invertible(field, size, &mut choices.random()))))
}

pub fn rows(matrix: &AnyMatrix) -> usize {
    each!(matrix, matrix => matrix.rows())
}

pub fn cols(matrix: &AnyMatrix) -> usize {
    each!(matrix, matrix => matrix.cols())
}

pub fn product(left: &AnyMatrix, right: &AnyMatrix) -> Result<AnyMatrix> {
    monitor::stage(c"multiplying matrices");
    each!(left, left => {
        let right = right.matrix(left.field(), "`right`")?;
        let (cols, rows) = (left.cols(), right.rows());
        ensure!(cols == rows, InvalidArgument, "`left` has {cols} columns, but `right` has {rows} rows");
        limits::entries(left.rows(), right.cols())?;
        Ok(AnyMatrix::new(left.times(right)))
    })
}

pub fn inverse(matrix: &AnyMatrix) -> Result<AnyMatrix> {
    monitor::stage(c"inverting a matrix");
    match each!(matrix, matrix => matrix.inverse().map(AnyMatrix::new)) {
        Some(inverse) => Ok(inverse),
        None => refuse!(InvalidArgument, "the {} x {} matrix has no inverse", rows(matrix), cols(matrix)),
    }
}
