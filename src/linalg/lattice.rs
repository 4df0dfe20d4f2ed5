//! Lattices of integer vectors, for answers over Q that people can read.

use dashu_base::{DivEuclid, ExtendedGcd};
use dashu_int::IBig;

use super::{Matrix, lll};
use crate::base::{Buffer, monitor};
use crate::field::rational::common_denominator;
use crate::field::{Element, Field, Rational, Rationals, all_zero, leading};

type Integers = Matrix<Rationals>;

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
        let Some(least) = (0..rows.len()).filter(|&i| !rows[i][j].is_zero()).min_by_key(|&i| rows[i][j].bits()) else {
            continue;
        };
        let mut pivot = rows.swap_remove(least);
        let combined = |s: &Rational, x: &[Rational], t: &Rational, y: &[Rational]| {
            let reduced = |x: Rational| match modulus {
                Some(modulus) if x.bits() >= modulus.bits() => field.sub(&x, &nearest(&x, modulus).times(modulus)),
                _ => x,
            };
            x.iter().zip(y).map(|(x, y)| reduced(s.times(x).plus(&t.times(y)))).collect::<Buffer<_>>()
        };
        for row in rows.iter_mut().filter(|row| !row[j].is_zero()) {
            monitor::work(8 * matrix.cols());
            let quotient = row[j].over(&pivot[j]);
            if quotient.is_integer() {
                *row = combined(&field.one(), row, &quotient.negated(), &pivot);
                continue;
            }
            let (gcd, s, t) = (&*pivot[j].numerator()).gcd_ext(&*row[j].numerator());
            let [a, b] = [&pivot[j], &row[j]].map(|x| x.over(&IBig::from(gcd.clone()).into()));
            (pivot, *row) = (combined(&s.into(), &pivot, &t.into(), row), combined(&a, row, &b.negated(), &pivot));
        }
        rows.retain(|row| !all_zero(row));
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
    let (product, length) = (field.dot(row, by), field.dot(by, by));
    if product.magnitude() * 2u8 > length.magnitude() {
        field.add_scaled(row, &nearest(&product, &length).negated(), by);
    }
}

/// A short basis of the same lattice.
pub fn shortened(basis: &Integers) -> Integers {
    lll::reduce(&basis.times(&basis.transposed())).times(basis)
}

/// A basis of the lattice that rational rows generate together with the unit vectors.
pub fn enlarged_by(rows: &Matrix<Rationals>) -> Matrix<Rationals> {
    let denominator = common_denominator(rows.entries().iter());
    let integral = rows.mapped(rows.field(), |x| x.cleared_by(&denominator));
    echelon(&integral, Some(&denominator)).scaled(&rows.field().inv(&denominator))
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
