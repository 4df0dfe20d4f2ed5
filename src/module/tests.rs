//! Planted modules in a random basis, and the equations on words against those on all entries of a matrix.

use super::*;
use crate::base::{Random, Sort};
use crate::field::tests::gf;
use crate::field::{Field, Gf};
use crate::kernels::Level;
use crate::linalg::{Matrix, Subspace};

type Small = Gf<u8>;
type Operators = Vec<Matrix<Small>>;

fn fields() -> [Small; 4] {
    [(2, 1), (3, 1), (2, 2), (101, 1)].map(|(p, k)| gf(p, k, Level::chosen()))
}

fn disguised(operators: &[Matrix<Small>], rng: &mut Random) -> Operators {
    let change = Matrix::random_invertible(operators[0].field(), operators[0].rows(), rng);
    let back = change.inverse().unwrap();
    operators.iter().map(|operator| change.times(operator).times(&back)).collect()
}

/// Block triangular operators. On each block the first is a cycle and the second a matrix unit, and those generate
/// all matrices. So the blocks are the composition factors, and two of one size are isomorphic.
fn planted(field: &Small, blocks: &[usize], is_split: bool, rng: &mut Random) -> Operators {
    let places: Vec<_> = blocks.iter().enumerate().flat_map(|(b, &size)| (0..size).map(move |i| (b, i))).collect();
    let mut operator = |is_one: &dyn Fn(usize, usize, usize) -> bool| {
        Matrix::from_fn(field, places.len(), places.len(), |row, col| match (places[row], places[col]) {
            ((b, i), (c, j)) if b == c => field.int(is_one(i, j, blocks[b]).into()),
            ((b, _), (c, _)) if c < b && !is_split => field.random(rng),
            _ => 0,
        })
    };
    let operators = [operator(&|i, j, size| j == (i + 1) % size), operator(&|i, j, _| i + j == 0)];
    disguised(&operators, rng)
}

fn is_kept(space: &Subspace<Small>, operators: &[Matrix<Small>]) -> bool {
    operators.iter().all(|operator| space.contains(&space.times(operator)))
}

#[test]
fn the_meat_axe_finds_the_planted_factors() {
    let rng = &mut Random::seeded(1);
    for field in fields() {
        for blocks in [&[1][..], &[17], &[1, 1, 1], &[2, 3, 5], &[1, 4, 4, 4, 9], &[2; 8]] {
            for is_split in [false, true] {
                let (operators, d) = (planted(&field, blocks, is_split, rng), blocks.iter().sum());
                let mut below = Matrix::zero(&field, 0, d);
                let mut sizes = Vec::new();
                for rows in composition_series(&field, d, operators.clone(), rng) {
                    below = below.stacked(&rows);
                    assert!(is_kept(&below.row_space(), &operators));
                    sizes.push(rows.rows());
                }
                sizes.order();
                assert_eq!((&sizes[..], below.rank()), (blocks, d), "over {field}");
            }
        }
    }
}

#[test]
fn the_meat_axe_keeps_a_factor_that_splits_only_over_a_larger_field() {
    // GF(4) and GF(8) over GF(2), and a module with two factors GF(4): the companion matrices of their polynomials.
    let (field, rng) = (&fields()[0], &mut Random::seeded(2));
    for (lower_terms, expected) in [(&[1, 1][..], &[2][..]), (&[1, 1, 0], &[3]), (&[1, 0, 1, 0], &[2, 2])] {
        let d = lower_terms.len();
        let companion =
            Matrix::from_fn(field, d, d, |i, j| if i + 1 == d { lower_terms[j] } else { (j == i + 1).into() });
        let series = composition_series(field, d, disguised(&[companion], rng), rng);
        assert_eq!(series.iter().map(Matrix::rows).collect::<Vec<_>>(), expected);
    }
}

#[test]
fn spinning_agrees_with_applying_every_operator_to_everything() {
    let rng = &mut Random::seeded(3);
    for field in fields() {
        let operators = planted(&field, &[2, 3, 3, 1], false, rng);
        for seed in composition_series(&field, 9, operators.clone(), rng).iter().map(|rows| rows.select_rows([0])) {
            let step = |rows: Matrix<Small>, _| {
                operators.iter().fold(rows.clone(), |all, a| all.stacked(&rows.times(a))).row_space().into_basis()
            };
            assert_eq!(submodule(&seed, &operators).basis().row_space().into_basis(), (0..9).fold(seed, step));
        }
    }
}

#[test]
fn homomorphisms_are_the_solutions_of_the_equations_on_all_entries() {
    let rng = &mut Random::seeded(4);
    for field in fields() {
        for (from, to, is_split) in [(&[2, 2, 3][..], &[2, 3, 3, 1][..], true), (&[1, 2, 1], &[1, 1, 2, 2], false)] {
            let (source, target) = (planted(&field, from, is_split, rng), planted(&field, to, true, rng));
            let (d, k) = (source[0].rows(), target[0].rows());
            let residues = Matrix::identity(&field, d * k).each_row().map(<[u8]>::to_vec).collect::<Vec<_>>();
            let residues = residues.iter().map(|unit| {
                let map = Matrix::from_row(&field, unit).reshaped(d, k);
                [0, 1].map(|i| source[i].times(&map).minus(&map.times(&target[i])).entries().to_vec()).concat()
            });
            let expected = Matrix::from_rows(&field, 2 * d * k, residues).kernel().basis().row_space();
            let module = Presentation::new(SpunBasis::of_module(&field, d, source, rng));
            let anything = Matrix::identity(&field, k * module.basis.seeds.len());
            assert_eq!(homomorphisms(&module, &target, &anything, rng), expected);
            assert!(!is_split || expected.dimension() == 4);
        }
    }
}

/// The maps `v -> [x, v]` for a combination `x` of `e`, `f` and `h`, on the forms of this degree in two variables.
fn on_forms(field: &Small, x: &[u8], degree: usize) -> Matrix<Small> {
    let n = degree as i64;
    Matrix::from_fn(field, degree + 1, degree + 1, |i, j| match (i as i64, j as i64) {
        (i, j) if j == i - 1 => field.mul(&x[0], &field.int(i)),
        (i, j) if j == i + 1 => field.mul(&x[1], &field.int(n - i)),
        (i, j) if j == i => field.mul(&x[2], &field.int(n - 2 * i)),
        _ => 0,
    })
}

fn sl2_adjoint(field: &Small, x: &[u8]) -> Matrix<Small> {
    let times = |i: usize, n: i64| field.mul(&x[i], &field.int(n));
    let rows = [[times(2, 2), 0, times(1, -1)], [0, times(2, -2), times(0, 1)], [times(0, -2), times(1, 2), 0]];
    Matrix::from_rows(field, 3, rows)
}

#[test]
fn sl2_has_cohomology_only_on_the_forms_of_degree_p_minus_2() {
    let rng = &mut Random::seeded(5);
    for p in [3, 5, 7] {
        let field = gf::<u8>(p, 1, Level::chosen());
        let adjoints = |seeds: &Matrix<Small>| seeds.each_row().map(|x| sl2_adjoint(&field, x)).collect();
        let sl2 = Presentation::new(SpunBasis::of_algebra(Subspace::zero(&field, 3), &adjoints, rng));
        for degree in 0..p as usize {
            let actions = sl2.basis.seed_vectors().each_row().map(|x| on_forms(&field, x, degree)).collect();
            let cochains = Cochains::new(&sl2, actions);
            let given = Matrix::zero(&field, 1, sl2.relations.len() * 3 * (degree + 1));
            let Primitives { solvable, cocycles, .. } = cochains.primitives(&given, rng);
            assert!(solvable.dimension() == 1 && cocycles.row_space().contains(cochains.coboundaries().basis()));
            let classes = cocycles.rows() - cochains.coboundaries().dimension();
            assert_eq!(classes, if degree + 2 == p as usize { 2 } else { 0 }, "p = {p}, degree {degree}");
        }
    }
}

#[test]
fn the_descent_in_sl2_ends_in_a_line() {
    let (field, rng) = (&fields()[1], &mut Random::seeded(6));
    let descent = EngelDescent { adjoint: &|x| sl2_adjoint(field, x), trials: 64, least: 0 };
    let whole = Subspace::whole(field, 3);
    assert_eq!(descent.within(&whole, rng).dimension(), 1);
    assert_eq!(descent.modulo(&whole, &Subspace::zero(field, 3), rng).map(|space| space.dimension()), [3, 0]);
    assert_eq!(descent.modulo(&whole, &whole, rng).map(|space| space.dimension()), [1, 1]);
}
