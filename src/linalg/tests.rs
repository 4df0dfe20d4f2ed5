//! Planted ranks, eigenspaces and lattices.

use super::*;
use crate::field::tests::for_finite_fields;
use crate::field::{Element, Rational};
use crate::kernels::Level;

fn rationals() -> Rationals {
    Rationals::new(Level::chosen())
}

fn of_rank<F: Linear>(field: &F, (rows, cols, rank): (usize, usize, usize), rng: &mut Random) -> Matrix<F> {
    let left = Matrix::random_invertible(field, rows, rng).col_range(0..rank);
    left.times(&Matrix::random_invertible(field, cols, rng).select_rows(0..rank))
}

fn elimination<F: Linear>(field: &F) {
    let rng = &mut Random::seeded(1);
    for shape in [(0, 3, 0), (1, 1, 1), (4, 4, 0), (9, 20, 5), (21, 10, 10), (19, 19, 18)] {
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

fn disguised<F: Linear>(matrix: &Matrix<F>, rng: &mut Random) -> Matrix<F> {
    let change = Matrix::random_invertible(matrix.field(), matrix.rows(), rng);
    change.times(matrix).times(&change.inverse().unwrap())
}

fn eigenspaces<F: Linear>(field: &F) {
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
    let mut basis = Matrix::identity(&field, 12);
    for step in 0..60 {
        let other = basis.row((step + 1 + rng.below(11) as usize) % 12).to_vec();
        field.add_scaled(basis.row_mut(step % 12), &Rational::Small(1 - 2 * rng.below(2) as i64), &other);
    }
    let reduced = lll::reduce(&basis.times(&basis.transposed())).times(&basis);
    assert!(
        !basis.is_as_sparse_as(100)
            && reduced.entries().iter().filter(|x| !x.is_zero()).map(Rational::bits).sum::<usize>() == 12
    );
}
