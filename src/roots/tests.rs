//! Root data against their axioms.

use super::*;
use crate::base::Random;

fn kinds() -> impl Iterator<Item = Kind> {
    (1..=9).flat_map(Kind::all_of_rank)
}

fn dot(x: &[i64], y: &[i64]) -> i64 {
    x.iter().zip(y).map(|(x, y)| x * y).sum()
}

#[test]
fn diagrams_are_recognised_in_any_order() {
    let rng = &mut Random::seeded(1);
    for kind in kinds() {
        let mut order: Vec<usize> = (0..kind.rank).collect();
        let classified = |order: &[usize]| classify(kind.rank, |i, j| kind.cartan(order[i], order[j])).unwrap();
        assert_eq!(classified(&order), [Component { kind, nodes: order.clone() }]);
        (1..kind.rank).for_each(|i| order.swap(i, rng.below(i as u64 + 1) as usize));
        let found = classified(&order)[0].normalised();
        assert!(
            found.kind == kind && kind.symmetries().contains(&found.nodes.iter().map(|&node| order[node]).collect()),
            "{kind}"
        );
    }
}

#[test]
fn affine_and_lopsided_matrices_are_refused() {
    let star: Vec<Vec<i64>> =
        (0..5).map(|i| (0..5).map(|j| if i == j { 2 } else { -i64::from(i * j == 0) }).collect()).collect();
    let cycle = vec![vec![2, -1, -1], vec![-1, 2, -1], vec![-1, -1, 2]];
    for matrix in [
        vec![vec![2, -2], vec![-2, 2]],
        vec![vec![2, -1], vec![0, 2]],
        vec![vec![2, 1], vec![1, 2]],
        vec![vec![0]],
        cycle,
        star,
    ] {
        assert_eq!(classify(matrix.len(), |i, j| matrix[i][j]), None, "{matrix:?}");
    }
}

#[test]
fn roots_are_closed_under_reflection_and_constants_count_strings() {
    for kind in kinds() {
        let datum = RootDatum::product(&[DirectFactor::Simple(kind, Isogeny::Adjoint)]).unwrap();
        let (system, count) = (datum.system(), kind.root_count());
        let index: std::collections::HashMap<&[i64], usize> = (0..system.count()).map(|a| (datum.root(a), a)).collect();
        let plus = |b: usize, times: i64, a: usize| {
            index
                .get(&datum.root(b).iter().zip(datum.root(a)).map(|(y, x)| y + times * x).collect::<Vec<_>>()[..])
                .copied()
        };
        assert_eq!(index.len(), count);
        for (a, b) in (0..count).flat_map(|a| (0..count).map(move |b| (a, b))) {
            assert!(plus(b, -dot(datum.root(b), datum.coroot(a)), a).is_some(), "{kind}");
            let expected =
                plus(b, 1, a).map(|sum| (sum, (0..4).take_while(|&r| plus(b, -r, a).is_some()).count() as i64));
            assert_eq!(system.constant(a, b).map(|n| (n.sum(), n.value().abs())), expected, "{kind}");
        }
    }
}

#[test]
fn named_isogeny_types_are_read_back_from_their_matrices() {
    for name in
        ["A11(2)", "A11(3)", "A11(4)", "A11(6)", "D7(1)", "D8(1)", "D8(7)", "D8(8)", "E6ad", "E7sc", "C5ad+B4sc+T2"]
    {
        let datum = RootDatum::named(name).unwrap();
        let (l, n) = (datum.system().rank(), datum.rank());
        let rows =
            |row: fn(&RootDatum, usize) -> &[i64]| (0..l).flat_map(|i| row(&datum, i).to_vec()).collect::<Vec<_>>();
        assert_eq!(
            RootDatum::from_matrices(l, n, &rows(RootDatum::root), &rows(RootDatum::coroot)).unwrap().to_string(),
            name
        );
    }
}

#[test]
fn a_half_spin_lattice_holds_the_weight_that_names_it() {
    for (name, node) in [("D6(1)", 0), ("D6(5)", 4), ("D6(6)", 5), ("D5(1)", 0)] {
        let datum = RootDatum::named(name).unwrap();
        let n = datum.rank();
        let vectors = (0..3usize.pow(n as u32))
            .map(|code| (0..n).map(|i| (code / 3usize.pow(i as u32) % 3) as i64 - 1).collect::<Vec<_>>());
        let is_the_weight = |x: &Vec<i64>| (0..n).all(|i| dot(x, datum.coroot(i)) == i64::from(i == node));
        assert_eq!(vectors.filter(is_the_weight).count(), 1, "{name}");
    }
}

#[test]
fn a_matrix_without_zeros_is_refused_at_its_first_row() {
    let last_row = std::cell::Cell::new(0);
    let complete_graph = |i: usize, j: usize| {
        last_row.set(last_row.get().max(i));
        if i == j { 2 } else { -1 }
    };
    assert_eq!(classify(1000, complete_graph), None);
    assert_eq!(last_row.get(), 0);
}

#[test]
fn positive_roots_come_once_each_by_height_and_then_decreasing() {
    for (name, count) in [("A40", 820), ("B20+G2+C20", 806), ("D30+T500", 870), ("E8+F4+A1+A1", 146)] {
        let datum = RootDatum::named(name).unwrap();
        let system = datum.system();
        let key = |root| (system.coefficients(root).sum::<i64>(), system.coefficients(root).map(|c| -c).collect());
        let keys: Vec<(i64, Vec<i64>)> = (0..system.count() / 2).map(key).collect();
        assert_eq!(keys.len(), count, "{name}");
        assert!(keys.is_sorted_by(|one, next| one < next), "{name}");
    }
}
