//! The search for a split Cartan subalgebra over Q, its proofs of failure, and the absolute type.

use crate::common::*;

#[test]
fn small_unimodular_changes_are_undone() {
    for (seed, planted) in
        (0..).zip(["A1sc", "A1ad", "A2sc", "B2ad", "G2", "A3(2)", "B3sc", "C3ad", "D4sc", "F4", "A1+A1+T1", "GL4"])
    {
        plant(planted, "Q", seed).solve(false, true);
    }
}

#[test]
fn a_dense_integer_change_is_undone() {
    for (seed, planted) in (0..).zip(["A1sc", "A2sc", "G2", "GL3"]) {
        let datum = datum(planted);
        let change = random_basis(&field("Q"), root_count(&datum) + rank(&datum), seed);
        plant_in(datum, "Q", &change, seed).solve(false, true);
    }
}

#[test]
fn no_prime_in_the_table_defeats_the_search() {
    let q = field("Q");
    // The largest primes below 2^25, and the largest below 2^8.
    for factor in [33_554_393i128, 33_554_383, 33_554_393 * 33_554_383 * 33_554_371, 251] {
        for (seed, planted) in (0..).zip(["A1sc", "A2sc", "B2sc", "G2"]) {
            let datum = datum(planted);
            let d = root_count(&datum) + rank(&datum);
            let scaled = |row: &Vec<String>| row.iter().map(|x| x.parse::<i128>().unwrap() * factor).collect();
            let change: Vec<Vec<i128>> = rows(&unimodular(&q, d, 3 * d, seed)).iter().map(scaled).collect();
            plant_in(datum, "Q", &matrix(&q, d, &change), seed).solve(false, false);
        }
    }
}

#[test]
fn matrix_algebras_from_small_generators() {
    let q = field("Q");
    let cycle = elementary(4, &[(0, 1, 1), (1, 2, 1), (2, 3, 1), (3, 0, 2)]);
    assert_eq!(
        recognised(&of_matrices(&q, 4, &[cycle, elementary(4, &[(0, 1, 1), (1, 0, 3), (2, 0, 1)])]), None).unwrap(),
        "A3sc"
    );
    for (form, expected) in [
        (&[1, 1, -1][..], "A1sc"),
        (&[1, 1, -2], "A1sc"),
        (&[1, 1, 1, -1, -1], "B2sc"),
        (&[1, 1, 1, 1, -1, -1, -1, -1], "D4sc"),
    ] {
        assert_eq!(recognised(&of_matrices(&q, form.len(), &diagonal_so(form)), None).unwrap(), expected);
    }
}

#[test]
fn the_signature_proves_real_forms_not_split() {
    let q = field("Q");
    for (form, absolute, words) in [
        (&[1, 1, 1][..], "A1sc", "compact"),
        (&[1; 7], "B3sc", "(0, 21)"),
        (&[1, 1, 1, -1], "A1sc+A1sc", "(3, 3)"),
        (&[1, 1, 1, 1, -1], "B2sc", "signature"),
    ] {
        let algebra = disguised(&q, &of_matrices(&q, form.len(), &diagonal_so(form)), 1);
        assert_refused(solve(&algebra, None, None), CHEVBAS_NOT_SPLIT, words);
        assert_eq!(absolute_type(&algebra).unwrap(), absolute);
    }
}

#[test]
fn a_prime_proves_outer_forms_not_split() {
    // Both are split over the reals, but their discriminant is 2. The first is sl2 over Q(sqrt 2).
    let q = field("Q");
    assert_refused(
        solve(&of_matrices(&q, 4, &diagonal_so(&[1, 1, -1, -2])), None, None),
        CHEVBAS_NOT_SPLIT,
        "centroid",
    );
    assert_refused(
        solve(&of_matrices(&q, 6, &diagonal_so(&[1, 1, 2, -1, -1, -1])), None, None),
        CHEVBAS_NOT_SPLIT,
        "outer form",
    );
}

#[test]
fn the_absolute_type_does_not_depend_on_the_first_prime() {
    // sl2 over the field of the 11th roots of unity, whose generator acts by this companion matrix.
    let root = |row: usize, col: usize| -> Vec<_> {
        (0..9).map(|i| (row + i, col + i + 1, 1)).chain((0..10).map(|j| (row + 9, col + j, -1))).collect()
    };
    let one = |row: usize, col: usize| (0..10).map(|i| (row + i, col + i, 1)).collect::<Vec<_>>();
    let algebra =
        of_matrices(&field("Q"), 20, &[one(0, 10), one(10, 0), root(0, 10)].map(|terms| elementary(20, &terms)));
    assert_eq!(absolute_type(&algebra).unwrap(), ["A1sc"; 10].join("+"));
}

#[test]
fn the_absolute_type_survives_any_basis() {
    for planted in ["G2", "B2sc+T1"] {
        let datum = datum(planted);
        let change = random_basis(&field("Q"), root_count(&datum) + rank(&datum), 2);
        assert_eq!(absolute_type(&plant_in(datum, "Q", &change, 2).algebra).unwrap(), planted);
    }
    // Modulo 5 this Heisenberg algebra is abelian.
    assert_refused(
        absolute_type(&sparse(&field("Q"), 3, &[([0, 1, 2], 5)]).unwrap()),
        CHEVBAS_NOT_RECOGNISED,
        "solvable",
    );
}
