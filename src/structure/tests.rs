//! Subalgebras of matrices whose structure is known, in a random basis.

use super::*;
use crate::algebra::Algebra;
use crate::base::Random;
use crate::field::tests::gf;
use crate::field::{Field, Gf};
use crate::kernels::Level;
use crate::linalg::Matrix;

/// A sum of elementary matrices.
type Places = &'static [(usize, usize)];

/// The algebra that some sums of elementary 5 x 5 matrices generate, and those generators in its coordinates.
fn disguised(p: u64, generators: &[Places], rng: &mut Random) -> (Algebra<Gf<u8>>, Matrix<Gf<u8>>) {
    let field = gf::<u8>(p, 1, Level::chosen());
    let entry = |i: usize, place: usize| field.int(generators[i].contains(&(place / 5, place % 5)).into());
    let plain = Algebra::of_matrices(&Matrix::from_fn(&field, generators.len(), 25, entry), 5).unwrap();
    let change = Matrix::random_invertible(&field, plain.dimension(), rng);
    (plain.in_basis(&change).unwrap(), change.inverse().unwrap().select_rows(0..generators.len()))
}

#[test]
fn the_lower_series_and_the_centre_of_triangular_algebras() {
    let cases: [(&[Places], _, _); 4] = [
        (&[&[(0, 1)], &[(2, 3)]], LowerSeries::Abelian, 2),
        (&[&[(0, 1)], &[(1, 2)]], LowerSeries::ClassTwo, 1),
        (&[&[(0, 1)], &[(1, 2)], &[(2, 3)]], LowerSeries::StillFalling, 1),
        (&[&[(0, 1)], &[(1, 2)], &[(0, 0)], &[(2, 2)]], LowerSeries::Stable, 0),
    ];
    for p in [2, 3, 7] {
        for (generators, series, central) in cases {
            let rng = &mut Random::seeded(p);
            let (algebra, _) = disguised(p, generators, rng);
            assert_eq!(lower_series(&algebra, &whole(&algebra), rng), series);
            assert_eq!(centre(&algebra, &whole(&algebra)).dimension(), central);
            let engel = engel_descent(&algebra, &whole(&algebra), 64, rng);
            assert_eq!(engel.dimension(), if series == LowerSeries::Stable { 2 } else { algebra.dimension() });
        }
    }
}

#[test]
fn a_semisimple_combination_is_found_although_no_row_is_semisimple() {
    for p in [2, 3, 7] {
        let rng = &mut Random::seeded(p);
        // The first two generators differ by a diagonal matrix. The first and third have independent nilpotent parts.
        let generators: [Places; 5] = [&[(0, 0), (1, 1), (0, 1)], &[(0, 1)], &[(2, 3)], &[(1, 4)], &[(3, 4)]];
        let (algebra, rows) = disguised(p, &generators, rng);
        assert!(has_semisimple_element(&algebra, &rows.select_rows([0, 1]), rng));
        assert!(!has_semisimple_element(&algebra, &rows.select_rows([0, 2]), rng));
    }
}

#[test]
fn a_jordan_block_needs_its_semisimple_part_to_be_closed_under_powers() {
    for p in [2, 3, 7] {
        let rng = &mut Random::seeded(p);
        let generators: [Places; 3] = [&[(0, 0), (1, 1), (0, 1)], &[(1, 4)], &[(0, 1)]];
        for (count, closed) in [(2, false), (3, true)] {
            let (algebra, _) = disguised(p, &generators[..count], rng);
            assert_eq!(is_closed_under_powers(&algebra, &whole(&algebra), rng), closed);
        }
    }
}
