//! Random systems against a search through all points, and planted ones over fields that are too large for that.

use super::*;
use crate::base::Random;
use crate::field::tests::gf;
use crate::field::{Field, Finite, Gf};
use crate::kernels::Level;
use crate::linalg::Matrix;

type Small = Gf<u8>;

fn random_system(field: &Small, [variables, count, terms, degree]: [usize; 4], rng: &mut Random) -> Polynomials<Small> {
    let mut sum = Terms::new(field, count);
    for _ in 0..terms {
        let factors = (0..rng.below(degree as u64 + 1)).map(|_| rng.below(variables as u64) as usize);
        let monomial = factors.fold(Monomial::default(), |product, x| product.times(&Monomial::power(x, 1)));
        sum.add(monomial, 0, &field.one(), Matrix::random(field, 1, count, rng).entries());
    }
    sum.total()
}

/// The point that the steps give for these values of the free variables.
fn image(steps: &[Substitution<Small>], mut point: Vec<u8>) -> Vec<u8> {
    for step in steps.iter().rev() {
        point[step.variable] = step.value.at(&point)[(0, 0)];
    }
    point
}

#[test]
fn every_claim_agrees_with_a_search_through_all_points() {
    let rng = &mut Random::seeded(1);
    let mut seen = [0; 3];
    for (p, k) in [(2, 1), (3, 1), (2, 2), (5, 1), (2, 3), (3, 2)] {
        let field = gf::<u8>(p, k, Level::chosen());
        let q = field.small_size() as usize;
        let points: Vec<Vec<u8>> =
            (0..q * q * q).map(|i| [i, i / q, i / q / q].map(|x| (x % q) as u8).to_vec()).collect();
        for case in 0..150 {
            let system = random_system(&field, [3, 1 + case % 4, 2 + case % 7, 3], rng);
            let is_solution = |point: &Vec<u8>| system.at(point).is_zero();
            match solve(&system, case % 3 == 0, rng) {
                Solvability::Solved { steps, is_complete } => {
                    let images: Vec<Vec<u8>> = points.iter().map(|point| image(&steps, point.clone())).collect();
                    assert!(images.iter().all(is_solution));
                    assert!(!is_complete || points.iter().all(|point| !is_solution(point) || images.contains(point)));
                    seen[usize::from(is_complete)] += 1;
                }
                Solvability::Unsolvable => {
                    assert!(!points.iter().any(is_solution));
                    seen[2] += 1;
                }
                Solvability::Unknown => {}
            }
        }
    }
    assert!(seen.iter().all(|&count| count > 50), "{seen:?}");
}

#[test]
fn dense_quadrics_through_a_planted_point_are_solved() {
    let rng = &mut Random::seeded(2);
    for ((p, k), (variables, count)) in [((2, 8), (4, 4)), ((3, 5), (9, 3)), ((251, 1), (5, 9))] {
        let field = gf::<u8>(p, k, Level::chosen());
        let quadrics = random_system(&field, [variables, count, 400, 2], rng);
        let planted = Matrix::random(&field, 1, variables, rng);
        let mut sum = Terms::new(&field, count);
        quadrics.terms().for_each(|(monomial, row)| sum.add(monomial.clone(), 0, &field.one(), row));
        sum.add(Monomial::default(), 0, &field.int(-1), quadrics.at(planted.entries()).entries());
        let system = sum.total();
        let Solvability::Solved { steps, .. } = solve(&system, true, rng) else { panic!("over {field}") };
        assert!(system.at(&image(&steps, vec![1; variables])).is_zero());
    }
}
