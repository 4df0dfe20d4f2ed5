//! Lattices of integer vectors, for answers over Q that people can read.

use dashu_base::DivEuclid;
use dashu_int::IBig;

use super::{Matrix, lll};
use crate::base::{Buffer, monitor};
use crate::field::rational::common_denominator;
use crate::field::{Element, Field, Rational, Rationals, all_zero, leading};

type Integers = Matrix<Rationals>;

const SWEEPS: usize = 64;

/// The integer nearest to `a / b`.
fn nearest(a: &Rational, b: &Rational) -> Rational {
    let (a, b) = if b.is_negative() { (a.negated(), b.negated()) } else { (a.clone(), b.clone()) };
    let twice: IBig = &*b.numerator() * 2;
    let shifted: IBig = &*a.numerator() * 2 + &*b.numerator();
    shifted.div_euclid(twice).into()
}

/// An echelon basis of the lattice that the rows generate, by Euclid's algorithm down each column. With a modulus,
/// its multiples of the unit vectors are generators too, which keeps all entries below it.
fn echelon(matrix: &Integers, modulus: Option<&Rational>) -> Integers {
    let field = matrix.field();
    let mut rows: Vec<Buffer<Rational>> = matrix.each_row().map(Buffer::from).collect();
    let mut basis = Matrix::zero(field, 0, matrix.cols());
    for j in 0..matrix.cols() {
        rows.extend(
            modulus.map(|modulus| {
                (0..matrix.cols()).map(|k| if k == j { modulus.clone() } else { field.int(0) }).collect()
            }),
        );
        while let Some(least) = (0..rows.len()).filter(|&i| !rows[i][j].is_zero()).min_by_key(|&i| rows[i][j].bits()) {
            monitor::work(rows.len() * matrix.cols());
            let pivot = rows.swap_remove(least);
            for row in rows.iter_mut().filter(|row| !row[j].is_zero()) {
                let factor = nearest(&row[j], &pivot[j]).negated();
                field.add_scaled(row, &factor, &pivot);
                for (x, modulus) in
                    row[j + 1..].iter_mut().zip(modulus.into_iter().cycle()).filter(|(x, m)| x.bits() > m.bits())
                {
                    *x = field.sub(x, &nearest(x, modulus).times(modulus));
                }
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
    shortened(basis)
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

/// A short basis of the same lattice. Floating point reduces it well, once exact steps have removed the worst.
pub fn shortened(mut basis: Integers) -> Integers {
    let field = basis.field().clone();
    for _ in 0..SWEEPS {
        let gram = basis.times(&basis.transposed());
        let mut changed = false;
        if gram.entries().iter().all(|x| x.bits() < 40) {
            return lll::reduce(&gram).map_or(basis.clone(), |change| change.times(&basis));
        }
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
    let both = echelon(&matrix.beside(&Matrix::identity(matrix.field(), matrix.rows())), None);
    let rank = both.each_row().take_while(|row| leading(row) < Some(matrix.cols())).count();
    (both.col_range(matrix.cols()..both.cols()), rank)
}

pub fn is_integral(matrix: &Integers) -> bool {
    matrix.entries().iter().all(Rational::is_integer)
}
