//! Building tables, reading them back, brackets, and changes of basis and of field.

use rand::RngExt;
use rand::seq::SliceRandom;

use crate::common::*;

#[test]
fn dense_and_sparse_tables_agree() {
    for field_name in ["2", "3^2", "65537", "Q"] {
        let case = plant("B2ad", field_name, 1);
        let all = entries(&case.algebra);
        let half: Vec<_> = all.iter().rev().filter(|entry| entry.0[0] > entry.0[1]).cloned().collect();
        let (x, y) = (random_basis(&case.field, 10, 2), random_basis(&case.field, 10, 3));
        let brackets = |algebra: &chevbas_algebra| {
            text(&make(|out| chevbas_algebra_bracket(Some(algebra), Some(&x), Some(&y), None, out)).unwrap())
        };
        for copy in [sparse(&case.field, 10, &all), sparse(&case.field, 10, &half), dense(&table(&case.algebra))]
            .map(Result::unwrap)
        {
            assert_eq!((text(&table(&copy)), brackets(&copy)), (text(&table(&case.algebra)), brackets(&case.algebra)));
            assert_eq!(entries(&in_basis(&copy, &case.planted)), entries(&standard(&case.field, &case.datum)));
            solve(&copy, Some(&case.cartan), Some(&case.datum)).unwrap();
        }
    }
}

#[test]
fn the_bracket_follows_the_papers_signs() {
    let q = field("Q");
    let (left, right) = (matrix(&q, 3, &[unit(3, 0), unit(3, 1)]), matrix(&q, 3, &[unit(3, 2), unit(3, 0)]));
    let brackets =
        make(|out| chevbas_algebra_bracket(Some(&standard(&q, &datum("A1"))), Some(&left), Some(&right), None, out));
    assert_eq!(text(&brackets.unwrap()), "2 0 0\n0 0 1\n");
}

#[test]
fn sparse_entries_that_conflict_are_refused() {
    let five = field("5");
    assert_refused(sparse(&five, 3, &[([0, 1, 2], 1), ([0, 1, 2], 1)]), CHEVBAS_INVALID_ARGUMENT, "twice");
    assert_refused(
        sparse(&five, 3, &[([0, 1, 2], 1), ([0, 3, 2], 1)]),
        CHEVBAS_INVALID_ARGUMENT,
        "entry 1 has the index 3",
    );
    assert_refused(sparse(&five, 3, &[([1, 1, 2], 1)]), CHEVBAS_NOT_LIE_ALGEBRA, "[b_1, b_1]");
    assert_refused(sparse(&five, 3, &[([0, 1, 2], 1), ([1, 0, 2], 1)]), CHEVBAS_NOT_LIE_ALGEBRA, "at b_2");
    assert_refused(
        sparse(&five, 3, &[([0, 1, 1], 1), ([0, 1, 2], 1), ([1, 0, 2], 4)]),
        CHEVBAS_NOT_LIE_ALGEBRA,
        "at b_1",
    );
    assert_eq!(
        entries(&sparse(&five, 3, &[([0, 0, 0], 0), ([1, 0, 2], 1)]).unwrap()),
        [([0, 1, 2], "4".into()), ([1, 0, 2], "1".into())]
    );
}

#[test]
fn a_permuted_and_scaled_table_stays_sparse() {
    for (field_name, p) in [("13", 13), ("2", 2)] {
        let (field, datum, mut rng) = (field(field_name), datum("D13"), generator(4));
        let mut order: Vec<usize> = (0..325).collect();
        order.shuffle(&mut rng);
        let scaled = |&i: &usize| unit(325, i).iter().map(|x| x * rng.random_range(1..p)).collect();
        let change = matrix(&field, 325, &order.iter().map(scaled).collect::<Vec<Vec<i64>>>());
        // A dense table would take 34 MB.
        let mut options = seeded(0);
        check(chevbas_options_set_memory_limit(Some(&mut options), 8 << 20)).unwrap();
        let algebra = make(|out| {
            chevbas_algebra_change_basis(Some(&standard(&field, &datum)), Some(&change), Some(&options), out)
        })
        .unwrap();
        assert_eq!(name(&solve_with(&algebra, None, None, Some(&options)).unwrap().datum), "D13sc");
    }
}

#[test]
fn extension_of_scalars_is_a_homomorphism() {
    for (small, large) in [("2^2", "2^6"), ("3", "3^7"), ("2^8", "2^40"), ("3^10", "3^20")] {
        let (small, large) = (field(small), field(large));
        let extend = |matrix: &chevbas_matrix| {
            make(|out| chevbas_matrix_extend_scalars(Some(matrix), Some(&large), out)).unwrap()
        };
        let (x, y) = (random_basis(&small, 5, 5), random_basis(&small, 5, 6));
        assert_eq!(text(&extend(&product(&x, &y))), text(&product(&extend(&x), &extend(&y))));
        assert_eq!(text(&extend(&inverse(&x))), text(&inverse(&extend(&x))));
    }
    let x = random_basis(&field("2^2"), 2, 7);
    assert_refused(
        make(|out| chevbas_matrix_extend_scalars(Some(&x), Some(&field("2^3")), out)),
        CHEVBAS_INVALID_ARGUMENT,
        "not a subfield",
    );
}
