//! Lattices of integer vectors, for answers over Q that people can read.

pub mod bkz;
mod dominant;
pub mod lll;
pub mod quadratic;

use std::mem::take;

use dashu_base::{DivEuclid, ExtendedGcd, RemEuclid};
use dashu_int::IBig;

use super::Matrix;
use crate::base::{Buffer, monitor};
use crate::field::rational::common_denominator;
use crate::field::{Element, Field, Rational, Rationals, all_zero, leading};

type Integers = Matrix<Rationals>;

/// The integer nearest to `a / b`.
fn nearest(a: &Rational, b: &Rational) -> Rational {
    let (a, b) = if b.is_negative() { (a.negated(), b.negated()) } else { (a.clone(), b.clone()) };
    // The floor of (2a + b) / 2b.
    let numerator: IBig = &*a.numerator() * 2 + &*b.numerator();
    let denominator: IBig = &*b.numerator() * 2;
    numerator.div_euclid(denominator).into()
}

/// The residue of least size, for a positive modulus.
fn balanced(x: &Rational, modulus: &Rational) -> Rational {
    let modulus = modulus.numerator();
    let residue = IBig::from((&*x.numerator()).rem_euclid(&*modulus));
    if &residue * 2 >= *modulus { (residue - &*modulus).into() } else { residue.into() }
}

/// `s x + t y`, less a multiple of the modulus if it has as many bits as that.
fn combined(s: &Rational, x: &Rational, t: &Rational, y: &Rational, modulus: Option<&Rational>) -> Rational {
    if x.is_zero() && y.is_zero() {
        return Rational::default();
    }
    let sum = s.times(x).plus(&t.times(y));
    match modulus {
        Some(modulus) if sum.bits() >= modulus.bits() => balanced(&sum, modulus),
        _ => sum,
    }
}

/// Makes `row[j]` zero by a unimodular operation on the two rows. It leaves their gcd at `pivot[j]`.
#[inline(never)]
fn clear_entry(pivot: &mut [Rational], row: &mut [Rational], j: usize, modulus: Option<&Rational>) {
    let quotient = row[j].over(&pivot[j]);
    if quotient.is_integer() {
        let factor = quotient.negated();
        for (x, y) in pivot.iter().zip(row) {
            *y = combined(&Rational::Small(1), y, &factor, x, modulus);
        }
        return;
    }
    // With s pivot[j] + t row[j] = gcd, the matrix with rows (s, t) and (u, v) has determinant 1.
    let (gcd, s, t) = (&*pivot[j].numerator()).gcd_ext(&*row[j].numerator());
    let gcd = Rational::from(IBig::from(gcd));
    let s = Rational::from(s);
    let t = Rational::from(t);
    let u = row[j].over(&gcd).negated();
    let v = pivot[j].over(&gcd);
    for (x, y) in pivot.iter_mut().zip(row) {
        let new_x = combined(&s, x, &t, y, modulus);
        *y = combined(&u, x, &v, y, modulus);
        *x = new_x;
    }
}

/// An echelon basis of the lattice that the rows generate, by Euclid's algorithm down each column. With a modulus,
/// its multiples of the unit vectors are generators too, which keeps all entries below it.
#[inline(never)]
fn echelon(matrix: &Integers, modulus: Option<&Rational>) -> Integers {
    let field = matrix.field();
    let cols = matrix.cols();
    let extra_rows = if modulus.is_some() { cols } else { 0 };
    let mut generators = Matrix::zero(field, matrix.rows() + extra_rows, cols);
    generators.entries_mut()[..matrix.entries().len()].clone_from_slice(matrix.entries());
    // The generators that have not yet become zero or entered the basis.
    let mut pending: Buffer<usize> = (0..matrix.rows()).filter(|&i| !all_zero(matrix.row(i))).collect();
    let mut basis = Matrix::zero(field, 0, cols);
    for j in 0..cols {
        // 1. The modulus times unit vector j joins them.
        if let Some(modulus) = modulus {
            generators[(matrix.rows() + j, j)] = modulus.clone();
            pending.push(matrix.rows() + j);
        }

        // 2. The one with the shortest nonzero entry in column j leaves them, as the pivot row.
        let entry = |place: usize| &generators[(pending[place], j)];
        let nonzero = (0..pending.len()).filter(|&place| !entry(place).is_zero());
        let Some(shortest) = nonzero.min_by_key(|&place| entry(place).bits()) else { continue };
        let mut pivot: Buffer<Rational> = generators.row_mut(pending[shortest]).iter_mut().map(take).collect();
        let last = pending.len() - 1;
        pending.swap(shortest, last);
        let others = &pending[..last];

        // 3. It clears the column in the others.
        let mut remaining = Buffer::with_capacity(others.len());
        for &i in others {
            if !generators[(i, j)].is_zero() {
                monitor::work(8 * cols);
                clear_entry(&mut pivot, generators.row_mut(i), j, modulus);
                if all_zero(generators.row(i)) {
                    continue;
                }
            }
            remaining.push(i);
        }
        pending = remaining;
        basis.push_row(&pivot);
    }
    basis
}

/// A short basis of the integer vectors in the span of the rows.
pub fn saturation(rows: &Integers) -> Integers {
    let mut basis = rows.row_space().into_basis();
    let denominator = common_denominator(basis.entries().iter());
    if denominator != Rational::Small(1) {
        // A combination of the rows is integral when its coefficients are dual to the lattice of the columns.
        let integral = basis.mapped(rows.field(), |x| x.cleared_by(&denominator));
        let columns = echelon(&integral.transposed(), Some(&denominator)).transposed();
        basis = columns.solve_right(&integral).expect("the columns span a lattice of full rank");
    }
    shortened(&basis)
}

/// Subtracts the multiple of `by` that leaves `row` shortest.
pub fn shorten(field: &Rationals, row: &mut [Rational], by: &[Rational]) {
    let product = field.dot(row, by);
    let length = field.dot(by, by);
    if product.magnitude() * 2u8 > length.magnitude() {
        field.add_scaled(row, &nearest(&product, &length).negated(), by);
    }
}

/// A short basis of the same lattice.
pub fn shortened(basis: &Integers) -> Integers {
    let gram = basis.times(&basis.transposed());
    lll::reduce(&gram).times(basis)
}

/// A basis of the lattice that rational rows generate together with the unit vectors.
pub fn enlarged_by(rows: &Matrix<Rationals>) -> Matrix<Rationals> {
    let denominator = common_denominator(rows.entries().iter());
    let integral = rows.mapped(rows.field(), |x| x.cleared_by(&denominator));
    echelon(&integral, Some(&denominator)).scaled(&rows.field().inv(&denominator))
}

/// An upper triangular basis of the integer vectors `x` for which the modulus divides `x * matrix`.
pub fn kernel_modulo(matrix: &Integers, modulus: &Rational) -> Integers {
    let (field, rows, cols) = (matrix.field(), matrix.rows(), matrix.cols());
    let residues = matrix.mapped(field, |x| (&*x.numerator() % &*modulus.numerator()).into());
    let both = echelon(&residues.beside(&Matrix::identity(field, rows)), Some(modulus));
    hermite(both.select_rows(cols..cols + rows).col_range(cols..cols + rows))
}

/// Makes the entries above the diagonal of an upper triangular basis at most half of those on it.
#[inline(never)]
pub fn hermite(mut basis: Integers) -> Integers {
    let (field, n) = (basis.field().clone(), basis.rows());
    for i in (0..n).rev() {
        let (upper, lower) = basis.entries_mut().split_at_mut((i + 1) * n);
        let row = &mut upper[i * n..];
        for (j, below) in (i + 1..).zip(lower.chunks_exact(n)) {
            monitor::work(n);
            if row[j].bits() >= below[j].bits() {
                let quotient = nearest(&row[j], &below[j]);
                field.add_scaled(&mut row[j..], &quotient.negated(), &below[j..]);
            }
        }
    }
    basis
}

/// A unimodular `U` with `U * matrix` in echelon form, and the rank. The last rows of `U` span the kernel.
pub fn transformation(matrix: &Integers) -> (Integers, usize) {
    let identity = Matrix::identity(matrix.field(), matrix.rows());
    let both = echelon(&matrix.beside(&identity), None);
    let rank = both.each_row().take_while(|row| leading(row) < Some(matrix.cols())).count();
    (both.col_range(matrix.cols()..both.cols()), rank)
}

pub fn is_integral(matrix: &Integers) -> bool {
    matrix.entries().iter().all(Rational::is_integer)
}
