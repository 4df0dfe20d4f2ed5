//! Recovers an element of a number field from its image modulo `p^k` at one place of degree 1.
//!
//! The coefficient vectors whose image is zero form a lattice of index `p^k`. An element with small integer
//! coefficients is the short vector of its coset, which rounding in a reduced basis finds. In degree `n`, that works
//! for coefficients up to nearly `p^(k/n)`. The basis is reduced one digit at a time, so that floats are enough.

use dashu_base::RemEuclid;
use dashu_int::IBig;

use crate::base::monitor;
use crate::field::factoring::balanced;
use crate::field::places::{Place, SimplePlace};
use crate::field::{Field, Global, Rational, Rationals, poly};
use crate::linalg::{Matrix, lattice};

pub struct Rounding<F: Global> {
    field: F,
    modulus: IBig,
    /// The images of `1, x, ..., x^(n-1)`.
    powers: Vec<IBig>,
    /// A reduced basis of the lattice.
    basis: Matrix<Rationals>,
    /// The coordinates in that basis of the modulus, as an element.
    dual: Vec<IBig>,
}

/// The root of the modulus at the place, to this many digits. Each step of Newton's method adds one.
#[inline(never)]
fn lifted_root<F: Global>(field: &F, place: &SimplePlace, digits: usize) -> IBig {
    let (rationals, residues) = (field.rationals(), place.field());
    let p = rationals.int(residues.order() as i64);
    let mut root = rationals.int(place.root().into());
    let slope = poly::evaluate(rationals, &poly::derivative(rationals, field.modulus()), &root);
    let mut unit = rationals.one();
    for _ in 1..digits {
        unit = unit.times(&p);
        let error = poly::evaluate(rationals, field.modulus(), &root).over(&unit);
        let digit = error.over(&slope).negated().reduced(residues).expect("the root is simple");
        root = root.plus(&unit.times(&rationals.int(digit.into())));
    }
    root.numerator().into_owned()
}

impl<F: Global> Rounding<F> {
    #[inline(never)]
    pub fn new(field: &F, place: &SimplePlace, digits: usize) -> Self {
        let (rationals, residues, n) = (field.rationals(), place.field(), field.degree());
        let p = rationals.int(residues.order() as i64);
        let modulus = IBig::from(residues.order()).pow(digits);
        let root = lifted_root(field, place, digits);
        let next_power = |power: &IBig| Some((power * &root).rem_euclid(&modulus).into());
        let powers: Vec<IBig> = std::iter::successors(Some(IBig::ONE), next_power).take(n).collect();

        let column = Matrix::from_fn(rationals, n, 1, |j, _| powers[j].clone().into());
        let mut basis = Matrix::identity(rationals, n);
        let mut unit = rationals.one();
        for _ in 0..digits {
            // The vectors whose next digit is zero too: one row is multiplied by p, and clears it in the others.
            let images = basis.times(&column).mapped(rationals, |image| image.over(&unit));
            let next = images.reduced(residues).expect("the images are multiples of the unit");
            let pivot = next.entries().iter().position(|&digit| digit != 0).expect("the image of 1 is 1");
            let mut change = Matrix::identity(rationals, n);
            for i in 0..n {
                let multiple = super::balanced(residues, residues.div(&next[(i, 0)], &next[(pivot, 0)]));
                change[(i, pivot)] = if i == pivot { p.clone() } else { multiple.negated() };
            }
            basis = lattice::shortened(&change.times(&basis));
            unit = unit.times(&p);
        }

        let element = Matrix::unit_rows(rationals, n, 0..1).scaled(&unit);
        let dual = basis.solve_left(&element).expect("the modulus lies in the lattice");
        let dual = dual.entries().iter().map(|c| c.numerator().into_owned()).collect();
        Self { field: field.clone(), modulus, powers, basis, dual }
    }

    pub fn modulus(&self) -> &IBig {
        &self.modulus
    }

    pub fn basis(&self) -> &Matrix<Rationals> {
        &self.basis
    }

    /// The images of `1, x, ..., x^(n-1)`.
    pub fn powers(&self) -> &[IBig] {
        &self.powers
    }

    /// The image of an element with integer coefficients.
    pub fn image(&self, element: &F::Elem) -> IBig {
        let sum: IBig =
            F::coefficients(element).iter().zip(&self.powers).map(|(c, power)| &*c.numerator() * power).sum();
        balanced(&sum, &self.modulus)
    }

    /// A row of short integer coefficients for each image.
    pub fn coefficients(&self, images: &[IBig]) -> Matrix<Rationals> {
        // The fractional parts of the coordinates of each image, times the modulus.
        let fractions = Matrix::from_fn(self.field.rationals(), images.len(), self.dual.len(), |i, j| {
            monitor::work(20 * self.modulus.as_sign_words().1.len());
            balanced(&(&images[i] * &self.dual[j]), &self.modulus).into()
        });
        let modulus = Rational::from(self.modulus.clone());
        fractions.times(&self.basis).mapped(self.field.rationals(), |c| c.over(&modulus))
    }

    /// The elements with those coefficients, as a column.
    pub fn elements(&self, images: &[IBig]) -> Matrix<F> {
        Matrix::unflattened(&self.field, &self.coefficients(images))
    }
}
