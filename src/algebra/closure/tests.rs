//! The closure and the algebra without a table, against plain twins that multiply out every bracket.

use super::*;
use crate::algebra::Signs;
use crate::field::tests::gf;
use crate::field::{Field, Rationals};
use crate::kernels::Level;
use crate::linalg::tests::unimodular;
use crate::roots::RootDatum;

fn repeated<F: Field>(rows: &Matrix<F>, row: usize, count: usize) -> Matrix<F> {
    rows.select_rows(std::iter::repeat_n(row, count))
}

fn plain_closure<F: LinearAlgebra>(ambient: &Ambient<F>, generators: &Matrix<F>) -> Subspace<F> {
    let mut span = generators.row_space();
    loop {
        let mut all = span.basis().clone();
        for i in 0..generators.rows() {
            all = all.stacked(&ambient.brackets(&repeated(generators, i, span.dimension()), span.basis()));
        }
        if all.rank() == span.dimension() {
            return span;
        }
        span = all.row_space();
    }
}

fn assert_like_the_twins<F: Generate>(ambient: &Ambient<F>, generators: &Matrix<F>, dimension: usize) {
    let (field, rng) = (generators.field(), &mut Random::seeded(5));
    let inclusion = Arc::new(generate(ambient, generators).unwrap());
    let vectors = inclusion.vectors();
    let independent = generators.select_rows(generators.independent_rows());
    let added = independent.row_space().complement_in(plain_closure(ambient, generators).basis());
    assert!(*vectors == independent.stacked(&added.into_basis().tidied()) && vectors.rows() == dimension, "{field:?}");

    let embedded = Embedded::new(ambient, inclusion.clone());
    let xs = Matrix::random(field, 2, dimension, rng);
    for (i, adjoint) in embedded.adjoints(&xs).each_row().enumerate() {
        let brackets = ambient.brackets(&repeated(&xs.times(vectors), i, dimension), vectors);
        assert!(
            Matrix::from_row(field, adjoint).reshaped(dimension, dimension).times(vectors) == brackets,
            "{field:?}"
        );
    }
}

fn cases<F: Generate>(field: &F, change: impl Fn(usize, &mut Random) -> Matrix<F>) {
    let rng = &mut Random::seeded(1);
    let algebra = Algebra::standard(field, &RootDatum::named("B3ad").unwrap(), Signs::Paper);
    let basis = change(21, rng);
    let (algebra, planted) = (algebra.in_basis(&basis).unwrap(), basis.inverse().unwrap());
    // A Borel subalgebra from a basis, and a Levi subalgebra from a list with a repetition.
    for (roots, dimension) in [(Vec::from_iter((0..9).chain(18..21)), 12), (vec![0, 1, 9, 0, 10], 8)] {
        let generators = planted.select_rows(roots);
        let ambient = Ambient::Algebra(algebra.clone());
        assert_like_the_twins(&ambient, &generators, dimension);
        let adjoints =
            Matrix::from_rows(field, 441, algebra.adjoints(&generators).map(|adjoint| adjoint.entries().to_vec()));
        assert_like_the_twins(&Ambient::Matrices(21), &adjoints, dimension);
    }
    // Twelve generators that no four combinations replace, and a last row that eight probes do not tell apart.
    let elementary = |places: Vec<usize>| Matrix::unit_rows(field, 18 * 18, places.into_iter());
    let heisenberg = elementary((1..7).flat_map(|i| [i, 18 * i + 17]).collect());
    assert_like_the_twins(&Ambient::Matrices(18), &heisenberg, 13);
    let shift = Matrix::from_fn(field, 1, 18 * 18, |_, place| field.int((place % 19 == 1 && place < 16 * 18).into()));
    assert_like_the_twins(&Ambient::Matrices(18), &shift.stacked(&elementary(vec![16 * 18 + 17])), 18);
}

#[test]
fn the_closure_and_its_adjoints_agree_with_plain_brackets_at_every_level() {
    for level in Level::available() {
        for field in [gf::<u8>(2, 1, level), gf(3, 2, level), gf(17, 1, level)] {
            cases(&field, |d, rng| Matrix::random_invertible(&field, d, rng));
        }
        let rationals = Rationals::new(level);
        cases(&rationals, |d, rng| unimodular(&rationals, d, 2 * d, rng));
    }
}

#[test]
fn the_certificate_finds_the_one_bracket_that_is_missing() {
    let field = gf::<u8>(2, 1, Level::chosen());
    let span = |places: &[usize]| Subspace::spanned_by_units(&field, 9, places.to_vec());
    for _ in 0..50 {
        assert!(!escaping_brackets(&Ambient::Matrices(3), &span(&[1]), &span(&[5])).unwrap().is_zero());
        assert!(escaping_brackets(&Ambient::Matrices(3), &span(&[1]), &span(&[2, 5])).unwrap().is_zero());
    }
}
