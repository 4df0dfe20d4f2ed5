//! The eigenvectors of a matrix over Q whose kernel is known, and whose other eigenvalues are simple and come in
//! pairs `a, -a`. The adjoint of a regular element of a split Cartan subalgebra is such a matrix.
//!
//! One Krylov sequence modulo a prime gives them all. If `g(M^2)` annihilates `v`, then `w = v (g / (x - a^2))(M^2)`
//! lies in the plane of `a` and `-a`, and `w M + a w` and `w M - a w` span its two lines. The cost is about 2 d^3.

use super::{eigen, reconstruct};
use crate::base::Random;
use crate::field::finite::factor;
use crate::field::rational::Residues;
use crate::field::{Field, Rationals, poly};
use crate::linalg::{Eigenspaces, Matrix, RightFactor, Subspace};

/// Proved in the field. The eigenvalues are distinct and not zero; that they come in pairs is known modulo a prime only.
pub struct Eigenlines<F: Field> {
    pub values: Vec<F::Elem>,
    /// Each row is short and integral.
    pub vectors: Matrix<F>,
}

#[inline(never)]
pub fn eigenlines(
    matrix: &Matrix<Rationals>,
    kernel: &Matrix<Rationals>,
    rng: &mut Random,
) -> Option<Eigenlines<Rationals>> {
    let rationals = matrix.field();
    let count = matrix.rows() - kernel.rows();
    let packed = RightFactor::new(matrix);
    if count == 0 || !count.is_multiple_of(2) || !packed.after(kernel).is_zero() {
        return None;
    }
    // A square root modulo such a prime is a power.
    let field = rationals.residue_fields().find(|field| field.order() % 4 == 3)?;
    let (values, vectors) = modular(&matrix.reduced(&field)?, count / 2, rng)?;

    // One prime is enough for lines of small integers.
    if let Some(guess) = reconstruct::lines(rationals, &vectors)
        && let Some(lines) = proved(&packed, guess)
    {
        return Some(lines);
    }

    // Any others are lifted, together with the kernel.
    let lifted = eigen::lifted(matrix, spaces(values, &vectors, &kernel.reduced(&field)?))?;
    let rows = lifted[..count].iter().map(|(_, line)| Subspace::basis(line).row(0));
    proved(&packed, Matrix::from_rows(rationals, matrix.cols(), rows).tidied())
}

/// The lines, and then the kernel.
pub(super) fn spaces(values: Vec<u32>, vectors: &Matrix<Residues>, kernel: &Matrix<Residues>) -> Eigenspaces<Residues> {
    let line = |row: &[u32]| Matrix::from_row(kernel.field(), row).row_space();
    values.into_iter().zip(vectors.each_row().map(line)).chain([(0, kernel.row_space())]).collect()
}

/// For an odd prime. It is one power if the prime is 3 modulo 4.
fn square_root(field: &Residues, square: u32, rng: &mut Random) -> Option<u32> {
    match field.order() % 4 {
        3 => Some(field.pow(&square, field.order().div_ceil(4))).filter(|root| field.mul(root, root) == square),
        _ => factor::roots(field, &[field.neg(&square), 0, 1], rng).pop(),
    }
}

/// The eigenvalues and eigenvectors for this many pairs.
#[inline(never)]
pub(super) fn modular(
    matrix: &Matrix<Residues>,
    pairs: usize,
    rng: &mut Random,
) -> Option<(Vec<u32>, Matrix<Residues>)> {
    let field = matrix.field();
    let size = matrix.rows();
    let packed = RightFactor::new(matrix);

    // 1. Row k is v M^2k beside v M^(2k+1). Starting in the image leaves the kernel out.
    let mut sequence = Matrix::zero(field, 0, size);
    let mut last = Matrix::random(field, 1, size, rng);
    for _ in 0..2 * pairs + 2 {
        last = packed.after(&last);
        sequence.push_row(last.entries());
    }
    let sequence = sequence.reshaped(pairs + 1, 2 * size);

    // 2. The polynomial g is the only relation among the even powers, and has the degree `pairs`.
    let relation = sequence.col_range(0..size).kernel();
    if relation.pivots() != [pairs] {
        return None;
    }
    let g = relation.basis().row(0);

    // 3. Its roots are the a^2. They must be distinct nonzero squares.
    let squares = factor::roots(field, g, rng);
    if squares.len() != pairs {
        return None;
    }
    let mut values = Vec::new();
    for square in &squares {
        let root = square_root(field, *square, rng).filter(|&root| root != 0)?;
        values.push(root);
        values.push(field.neg(&root));
    }

    // 4. Row k of `planes` is w beside w M for pair k, which gives w M + a w for both signs of a.
    let quotients = squares.iter().map(|square| [poly::without_root(field, g, square), vec![0]].concat());
    let planes = Matrix::from_rows(field, pairs + 1, quotients).times(&sequence);
    let mut vectors = Matrix::zero(field, 2 * pairs, size);
    for (i, value) in values.iter().enumerate() {
        let (vector, image) = planes.row(i / 2).split_at(size);
        vectors.row_mut(i).copy_from_slice(image);
        field.add_scaled(vectors.row_mut(i), value, vector);
    }
    Some((values, vectors))
}

/// Rows that are eigenvectors reduce to those that they came from, so their eigenvalues differ and are not zero.
pub(super) fn proved<F: Field>(matrix: &RightFactor<F>, vectors: Matrix<F>) -> Option<Eigenlines<F>> {
    let images = matrix.after(&vectors);
    let mut values = Vec::new();
    for (image, vector) in images.each_row().zip(vectors.each_row()) {
        let value = vectors.field().ratio(image, vector)?;
        values.push(value);
    }
    Some(Eigenlines { values, vectors })
}
