//! Lattices of integer vectors, for answers over Q that people can read. These have few rows.

use dashu_base::DivEuclid;
use dashu_int::IBig;

use super::Matrix;
use crate::base::monitor;
use crate::field::{Element, Field, Rational, Rationals, all_zero, leading};

type Integers = Matrix<Rationals>;

/// The integer nearest to `a / b`.
fn nearest(a: &Rational, b: &Rational) -> Rational {
    let (a, b) = if b.is_negative() { (a.negated(), b.negated()) } else { (a.clone(), b.clone()) };
    let twice: IBig = &*b.numerator() * 2;
    let shifted: IBig = &*a.numerator() * 2 + &*b.numerator();
    shifted.div_euclid(twice).into()
}

/// An echelon basis of the lattice that the rows generate, by Euclid's algorithm down each column.
pub fn echelon(matrix: &Integers) -> Integers {
    let field = matrix.field();
    let mut rows: Vec<Vec<Rational>> = matrix.each_row().map(<[_]>::to_vec).collect();
    let mut basis = Matrix::zero(field, 0, matrix.cols());
    for j in 0..matrix.cols() {
        while let Some(least) = (0..rows.len()).filter(|&i| !rows[i][j].is_zero()).min_by_key(|&i| rows[i][j].bits()) {
            monitor::work(rows.len() * matrix.cols());
            let pivot = rows.swap_remove(least);
            for row in rows.iter_mut().filter(|row| !row[j].is_zero()) {
                let factor = nearest(&row[j], &pivot[j]).negated();
                field.add_scaled(row, &factor, &pivot);
            }
            rows.retain(|row| !all_zero(row));
            if rows.iter().all(|row| row[j].is_zero()) {
                basis.push_row(&pivot);
            } else {
                rows.push(pivot);
            }
        }
    }
    basis
}

/// A short basis of the integer vectors in the span of independent rows.
pub fn saturation(rows: &Integers) -> Integers {
    // A combination of the rows is integral when its coefficients are dual to the lattice of the columns.
    let integral = rows.clone().tidied();
    let columns = echelon(&integral.transposed()).transposed();
    shortened(columns.solve_right(&integral).expect("the rows are independent"))
}

/// Subtracts the multiple of `by` that leaves `row` shortest. Returns whether that made it shorter.
pub fn shorten(field: &Rationals, row: &mut [Rational], by: &[Rational]) -> bool {
    let (product, length) = (field.dot(row, by), field.dot(by, by));
    let shrinks = product.magnitude() * 2u8 > length.magnitude();
    if shrinks {
        field.add_scaled(row, &nearest(&product, &length).negated(), by);
    }
    shrinks
}

/// The same lattice, after shortening each row by the others for some sweeps.
pub fn shortened(mut basis: Integers) -> Integers {
    let field = basis.field().clone();
    for _ in 0..64 {
        let mut changed = false;
        for j in 0..basis.rows() {
            monitor::work(4 * basis.entries().len());
            let by = basis.row(j).to_vec();
            (0..basis.rows()).filter(|&i| i != j).for_each(|i| changed |= shorten(&field, basis.row_mut(i), &by));
        }
        if !changed {
            break;
        }
    }
    basis
}

/// A unimodular `U` with `U * matrix` in echelon form, and the rank. The last rows of `U` span the kernel.
pub fn transformation(matrix: &Integers) -> (Integers, usize) {
    let both = echelon(&matrix.beside(&Matrix::identity(matrix.field(), matrix.rows())));
    let rank = both.each_row().take_while(|row| leading(row) < Some(matrix.cols())).count();
    (both.col_range(matrix.cols()..both.cols()), rank)
}

pub fn is_integral(matrix: &Integers) -> bool {
    matrix.entries().iter().all(Rational::is_integer)
}
