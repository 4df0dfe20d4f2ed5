//! The least subfield of a number field that holds the table of an algebra.

use crate::algebra::Algebra;
use crate::base::Random;
use crate::field::number::NumberEmbedding;
use crate::field::{Algebraic, Field, Global, NumberField, Rational, Rationals};
use crate::linalg::{Matrix, lattice};

/// The elements that are tried as a generator. Few of a field lie in its proper subfields.
const TRIES: usize = 32;

/// An algebra over a subfield, with the image of the subfield's `x`.
pub struct Descent<F: Field> {
    pub algebra: Algebra<F>,
    pub generator: Algebraic,
}

/// The powers `1, g, ..., g^n`, as rows of coefficients.
fn powers(field: &NumberField, g: &Algebraic) -> Matrix<Rationals> {
    let powers = std::iter::successors(Some(field.one()), |power| Some(field.mul(power, g)));
    Matrix::new(field, field.degree() + 1, 1, powers.take(field.degree() + 1).collect()).flattened()
}

/// For a table that is not rational. `None` if it needs the whole field.
#[inline(never)]
pub fn smallest(algebra: &Algebra<NumberField>, rng: &mut Random) -> Option<Descent<NumberField>> {
    let (field, d) = (algebra.field(), algebra.dimension());
    let rationals = field.rationals();

    // 1. Over Q, the entries of a few random adjoints nearly always span what those of the table span.
    let samples = Matrix::random(field, 4, d, rng);
    let span_of_entries =
        |adjoint: Matrix<NumberField>| adjoint.reshaped(d * d, 1).flattened().row_space().into_basis();
    let entries = algebra.adjoints(&samples).map(span_of_entries).reduce(|all, more| all.stacked(&more))?;
    let short = lattice::saturation(&entries);

    // 2. A short element whose powers span them all.
    let combination = |_| Matrix::from_fn(rationals, 1, short.rows(), |_, _| Rational::Small(rng.below(5) as i64 - 2));
    let singles = (0..short.rows()).map(|i| short.select_rows([i]));
    let candidates = singles.chain((0..TRIES).map(combination).map(|c| c.times(&short)));
    let mut generators = candidates.map(|row| Algebraic::new(row.entries()));
    let generator = generators.find(|g| powers(field, g).row_space().contains(&short))?;
    let powers = powers(field, &generator);
    let degree = powers.rank();
    if degree == field.degree() {
        return None;
    }

    // 3. The table in terms of those powers. Mapping it back proves each entry.
    let basis = powers.select_rows(0..degree);
    let relation = basis.solve_left(&powers.select_rows([degree]))?;
    let modulus = relation.entries().iter().map(Rational::negated).chain([rationals.one()]).collect();
    let subfield = NumberField::unchecked(rationals, modulus);
    let embedding = NumberEmbedding::new(&subfield, field, Some(&generator)).ok()?;
    let projection = basis.solve_right(&Matrix::identity(rationals, degree))?;
    let preimage = |x: &Algebraic| {
        let coordinates = Matrix::from_row(field, std::slice::from_ref(x)).flattened().times(&projection);
        Some(Algebraic::new(coordinates.entries())).filter(|y| embedding.image(y) == *x)
    };
    Some(Descent { algebra: algebra.without_inclusion().partly_mapped(&subfield, preimage)?, generator })
}
