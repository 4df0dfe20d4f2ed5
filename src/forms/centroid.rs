//! The centroid of a simple algebra in characteristic 0, as a number field.

use crate::algebra::Algebra;
use crate::base::Random;
use crate::field::completions::without_squares;
use crate::field::poly::Poly;
use crate::field::{Field, NumberField, Rationals};
use crate::linalg::lifting::Lifts;
use crate::linalg::{Matrix, lattice};
use crate::structure::Structure;

/// An element that generates the centroid over Q.
pub struct Generator<F: Field> {
    pub map: Matrix<F>,
    pub minimal_polynomial: Poly<Rationals>,
}

/// A short one. Few elements lie in a proper subfield.
#[inline(never)]
pub fn generator<F: Lifts + Structure>(simple: &Algebra<F>, rng: &mut Random) -> Generator<F> {
    let (field, d) = (simple.field(), simple.dimension());
    let rationals = field.rationals();
    let basis = lattice::saturation(&F::centroid(simple, rng).restricted_to_q());
    let degree = basis.rows();
    let singles = (0..degree).map(|i| basis.select_rows([i]));
    let combination = |size: u64| {
        Matrix::from_fn(rationals, 1, degree, |_, _| rationals.int(rng.below(2 + size / 4) as i64)).times(&basis)
    };
    let generator = |row: Matrix<Rationals>| {
        let map = Matrix::unflattened(field, &row).reshaped(d, d);
        // In a field, only zero kills a vector.
        let vector = Matrix::unit_rows(rationals, d * field.degree(), 0..1);
        Generator { minimal_polynomial: map.restricted_to_q().annihilator_of(&vector), map }
    };
    let mut candidates = singles.chain((0..).map(combination)).map(generator);
    candidates.find(|found| found.minimal_polynomial.len() == degree + 1).expect("the candidates do not end")
}

/// The field of a monic irreducible polynomial. A quadratic one gets the modulus `x^2 - D`.
pub fn field_of(rationals: &Rationals, f: Poly<Rationals>) -> NumberField {
    let modulus = match &f[..] {
        [c, b, _] => {
            let discriminant = b.times(b).plus(&c.times(&rationals.int(-4)));
            vec![without_squares(&discriminant).negated(), rationals.int(0), rationals.one()]
        }
        _ => f,
    };
    NumberField::unchecked(rationals, modulus)
}

pub fn field<F: Lifts + Structure>(simple: &Algebra<F>, rng: &mut Random) -> NumberField {
    field_of(simple.field().rationals(), generator(simple, rng).minimal_polynomial)
}
