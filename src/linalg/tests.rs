//! Planted ranks, eigenspaces and lattices.

use super::lifting::Lifts;
use super::*;
use crate::field::tests::for_finite_fields;
use crate::field::{Element, Rational};
use crate::kernels::Level;

fn rationals() -> Rationals {
    Rationals::new(Level::chosen())
}

/// A product of row operations.
pub fn unimodular(field: &Rationals, n: usize, steps: usize, rng: &mut Random) -> Matrix<Rationals> {
    let mut basis = Matrix::identity(field, n);
    for step in 0..steps {
        let other = basis.row((step + 1 + rng.below(n as u64 - 1) as usize) % n).to_vec();
        field.add_scaled(basis.row_mut(step % n), &Rational::Small(1 - 2 * rng.below(2) as i64), &other);
    }
    basis
}

fn of_rank<F: LinearAlgebra>(field: &F, (rows, cols, rank): (usize, usize, usize), rng: &mut Random) -> Matrix<F> {
    let left = Matrix::random_invertible(field, rows, rng).col_range(0..rank);
    left.times(&Matrix::random_invertible(field, cols, rng).select_rows(0..rank))
}

fn elimination<F: LinearAlgebra>(field: &F) {
    let rng = &mut Random::seeded(1);
    for shape in [(0, 3, 0), (1, 1, 1), (4, 4, 0), (9, 20, 5), (21, 10, 10), (19, 19, 18), (3, 50, 2)] {
        let matrix = of_rank(field, shape, rng);
        let (space, kernel) = (matrix.row_space(), matrix.kernel());
        assert!(space == echelon::by_rows(&matrix) && space == echelon::by_blocks(&matrix, 1), "{field:?}");
        assert!(space.dimension() == shape.2 && space.contains(&matrix), "{field:?}");
        assert!(kernel.dimension() == shape.0 - shape.2 && kernel.basis().times(&matrix).is_zero(), "{field:?}");
        assert_eq!(
            matrix.inverse().map(|inverse| inverse.times(&matrix)),
            (shape == (1, 1, 1)).then(|| Matrix::identity(field, 1))
        );
        let right = Matrix::random(field, 2, shape.0, rng).times(&matrix);
        assert!(matrix.solve_left(&right).unwrap().times(&matrix) == right, "{field:?}");
        let other = Matrix::random(field, shape.1, 3, rng);
        assert!(
            matrix.times_by_rows(&other) == matrix.times_sparse(&other)
                && matrix.times(&other) == matrix.times_sparse(&other)
        );
    }
}

#[test]
fn elimination_finds_the_planted_rank() {
    for_finite_fields!(elimination);
    elimination(&rationals());
}

fn prepared_factors<F: LinearAlgebra>(field: &F) {
    let rng = &mut Random::seeded(9);
    for (depth, cols, terms) in [(3, 4, 9), (40, 50, 0), (40, 50, 30), (40, 50, 900)] {
        let mut right = Matrix::zero(field, depth, cols);
        (0..terms).for_each(|_| right.entries_mut()[rng.below((depth * cols) as u64) as usize] = field.random(rng));
        for left in [0, 1, 2, 9].map(|rows| Matrix::random(field, rows, depth, rng)) {
            assert!(RightFactor::new(&right).after(&left) == left.times_by_rows(&right), "{field:?}");
        }
    }
}

#[test]
fn a_prepared_factor_gives_the_plain_product_in_each_form() {
    for_finite_fields!(prepared_factors);
    prepared_factors(&rationals());
}

fn disguised<F: LinearAlgebra>(matrix: &Matrix<F>, rng: &mut Random) -> Matrix<F> {
    let change = Matrix::random_invertible(matrix.field(), matrix.rows(), rng);
    change.times(matrix).times(&change.inverse().unwrap())
}

fn eigenspaces<F: LinearAlgebra>(field: &F) {
    let rng = &mut Random::seeded(2);
    for multiplicities in [&[1, 1][..], &[1; 9], &[20, 1, 1, 1, 1, 1, 1, 1], &[4, 4, 4]] {
        let values: Vec<F::Elem> = multiplicities.iter().flat_map(|&m| vec![field.random(rng); m]).collect();
        let n = values.len();
        let mut diagonal =
            Matrix::from_fn(field, n, n, |i, j| if i == j { values[i].clone() } else { F::Elem::default() });
        let matrix = disguised(&diagonal, rng);
        let spaces = matrix.eigenspaces(rng).unwrap();
        assert_eq!(spaces.iter().map(|(_, space)| space.basis().rank()).sum::<usize>(), n, "{field:?}");
        for (value, space) in spaces {
            assert!(space.basis().times(&matrix.shifted(&value)).is_zero(), "{field:?}");
            assert_eq!(space.dimension(), values.iter().filter(|other| **other == value).count());
        }
        (diagonal[(0, 1)], diagonal[(1, 1)]) = (field.one(), values[0].clone());
        assert!(matches!(disguised(&diagonal, rng).eigenspaces(rng), Err(Obstruction::NotSemisimple)), "{field:?}");
    }
}

#[test]
fn planted_eigenspaces_are_found() {
    for_finite_fields!(eigenspaces);
    eigenspaces(&rationals());
}

#[test]
fn lifting_replaces_primes_that_merge_eigenvalues_or_lower_the_rank() {
    let (field, rng) = (rationals(), &mut Random::seeded(3));
    let unlucky = field
        .residue_fields()
        .take(3)
        .fold(field.one(), |product, prime| product.times(&field.int(prime.order() as i64)));
    let values = [field.int(0), unlucky.clone(), field.one(), unlucky.times(&unlucky)];
    let matrix = disguised(&Matrix::from_fn(&field, 4, 4, |i, j| values[i].times(&field.int((i == j).into()))), rng);
    let found = matrix.eigenspaces(rng).unwrap();
    assert!(values.iter().all(|value| {
        found.iter().any(|(other, space)| other == value && space.basis().times(&matrix.shifted(value)).is_zero())
    }));
    assert!(matrix.row_space() == echelon::by_rows(&matrix) && matrix.rank() == 3);
}

/// The eigenlines of a matrix whose last two rows are zero, in the given basis.
fn eigenlines(
    blocks: &[[i64; 4]; 4],
    basis: &Matrix<Rationals>,
    rng: &mut Random,
) -> Option<lifting::Eigenlines<Rationals>> {
    let field = basis.field();
    let entry =
        |i: usize, j: usize| if i < 4 && j < 4 { field.int(blocks[i][j]).over(&field.int(3)) } else { field.int(0) };
    let matrix = basis.inverse().unwrap().times(&Matrix::from_fn(field, 6, 6, entry)).times(basis);
    Rationals::eigenlines(&matrix, &basis.select_rows(4..6), rng)
}

fn diagonal(values: [i64; 4]) -> [[i64; 4]; 4] {
    std::array::from_fn(|i| std::array::from_fn(|j| if i == j { values[i] } else { 0 }))
}

#[test]
fn planted_eigenlines_are_found_with_short_and_with_long_entries() {
    let (field, rng) = (rationals(), &mut Random::seeded(6));
    for (steps, large) in [(12, 7), (12, 1 << 50), (60, 7), (300, 1 << 50)] {
        let (basis, values) = (unimodular(&field, 6, steps, rng), [2, -2, large, -large]);
        let lines = eigenlines(&diagonal(values), &basis, rng).unwrap();
        for (value, planted) in values.iter().zip(basis.tidied().each_row()) {
            let i = lines.values.iter().position(|found| found.times(&field.int(3)) == field.int(*value)).unwrap();
            assert_eq!(lines.vectors.row(i), planted);
        }
    }
}

#[test]
fn eigenlines_are_declined_where_the_matrix_is_not_of_their_kind() {
    let (field, rng) = (rationals(), &mut Random::seeded(7));
    let basis = unimodular(&field, 6, 12, rng);
    for values in [[1, -1, 1, -1], [1, -1, 0, 0], [1, -1, 2, 3]] {
        assert!(eigenlines(&diagonal(values), &basis, rng).is_none(), "{values:?}");
    }
    // One of the first three is a square modulo the prime, and 0 makes the block nilpotent.
    for square in [2, 3, 6, 0] {
        let blocks = [[0, 1, 0, 0], [square, 0, 0, 0], [0, 0, 5, 0], [0, 0, 0, -5]];
        assert!(eigenlines(&blocks, &basis, rng).is_none(), "{square}");
    }
}

#[test]
fn coordinates_and_ranks_are_exact_where_the_byte_prime_misleads() {
    let (field, rng) = (rationals(), &mut Random::seeded(8));
    let p = field.int(field.byte_field().order() as i64);
    let (basis, small) = (unimodular(&field, 9, 40, rng), unimodular(&field, 9, 20, rng));
    for factor in [field.one(), p.clone(), p.plus(&field.one()), field.inv(&p), field.inv(&field.int(2))] {
        let scaled = basis.scaled(&factor);
        assert!(Rationals::coordinates(&scaled, &small.times(&scaled)).unwrap() == small && scaled.rank() == 9);
        assert!(Rationals::coordinates(&basis, &small.times(&scaled)).unwrap() == small.scaled(&factor));
    }
    let singular = basis.select_rows([0, 1, 2, 3, 4, 5, 6, 7, 0]);
    assert!(Rationals::coordinates(&singular, &singular).is_none() && singular.rank() == 8);
}

#[test]
fn saturation_recovers_a_planted_lattice() {
    let (field, rng) = (rationals(), &mut Random::seeded(4));
    let small = Matrix::from_fn(&field, 5, 4, |_, _| field.int(rng.below(7) as i64 - 3));
    let planted = small.beside(&Matrix::identity(&field, 5));
    let found = lattice::saturation(&Matrix::random_invertible(&field, 5, rng).inverse().unwrap().times(&planted));
    assert!(lattice::is_integral(&found) && lattice::is_integral(&found.solve_left(&planted).unwrap()));
    assert!(found.entries().iter().all(|x| x.bits() <= 3));
}

#[test]
fn reduction_recovers_an_orthonormal_basis() {
    let (field, rng) = (rationals(), &mut Random::seeded(5));
    let basis = unimodular(&field, 12, 60, rng);
    let reduced = lattice::lll::reduce(&basis.times(&basis.transposed())).times(&basis);
    assert!(
        !basis.is_as_sparse_as(100)
            && reduced.entries().iter().filter(|x| !x.is_zero()).map(Rational::bits).sum::<usize>() == 12
    );
}
