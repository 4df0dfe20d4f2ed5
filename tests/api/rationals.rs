//! Chevalley bases over Q, with H given.

use rand::RngExt;

use crate::common::*;

#[test]
fn a_chevalley_lattice_gives_an_integral_basis() {
    let sums = [
        "GL1",
        "GL4",
        "GL2+GL3+T1",
        "A1sc+A1ad+A1sc",
        "D2(1)",
        "D4(3)+D4(4)",
        "B2ad+T2",
        "A7(2)+A7(4)",
        "D6(5)",
        "D6(6)",
    ];
    for (seed, name) in (0..).zip(simple_data(4).into_iter().chain(sums.map(String::from))) {
        let case = plant(&name, "Q", seed);
        let basis = case.solve(true, true).basis;
        assert!(!text(&basis).contains('/') && !text(&inverse(&basis)).contains('/'), "{}", case.label);
        assert!(!text(&case.solve(true, false).basis).contains('/'), "{}", case.label);
    }
}

#[test]
fn a_dense_change_with_long_entries_and_a_fractional_cartan_subalgebra() {
    for (seed, name) in (0..).zip(["G2", "B3sc", "F4"]) {
        let (datum, mut rng) = (datum(name), generator(seed));
        let (n, d) = (rank(&datum), root_count(&datum) + rank(&datum));
        let mut case = plant_in(datum, "Q", &random_basis(&field("Q"), d, seed), seed);
        assert!(entries(&case.algebra)[0].1.len() > 72, "the entries have dozens of digits");
        let mut fraction = |_| format!("{}/{}", rng.random_range(-999..999), rng.random_range(1..999));
        let combinations: Vec<Vec<String>> = (0..n + 1).map(|_| (0..n).map(&mut fraction).collect()).collect();
        case.cartan = product(&matrix(&case.field, n, &combinations), &case.cartan);
        case.solve(true, true);
    }
}

#[test]
fn the_first_primes_may_all_be_unlucky() {
    // The product of the three largest primes below 2^25, which are tried first.
    let unlucky = (33_554_393u128 * 33_554_383 * 33_554_371).to_string();
    let q = field("Q");
    for entry in [unlucky.clone(), format!("1/{unlucky}")] {
        let scale = |i: usize| {
            (0..8)
                .map(|j| {
                    if i != j {
                        "0"
                    } else if i.is_multiple_of(3) {
                        &entry
                    } else {
                        "1"
                    }
                })
                .collect()
        };
        let scaling = matrix(&q, 8, &(0..8).map(scale).collect::<Vec<_>>());
        for change in [product(&scaling, &unimodular(&q, 8, 24, 1)), product(&unimodular(&q, 8, 24, 2), &scaling)] {
            let case = plant_in(datum("A2sc"), "Q", &change, 1);
            case.solve(true, true);
            assert_eq!(absolute_type(&case.algebra).unwrap(), "A2sc");
        }
    }
}

#[test]
fn irrational_eigenvalues_are_shown_by_an_irreducible_factor() {
    let q = field("Q");
    let refusal = |size: usize, cartan: &[Vec<i64>]| {
        let algebra = of_matrices(&q, size, &gl(size));
        solve(&algebra, Some(&matrix(&q, size * size, cartan)), None)
    };
    assert_refused(
        refusal(2, &[vec![0, 1, -1, 0], vec![1, 0, 0, 1]]),
        CHEVBAS_NOT_SPLIT,
        "irreducible factor x^2 + 4,",
    );
    assert_refused(refusal(2, &[vec![0, 1, 2, 0], vec![1, 0, 0, 1]]), CHEVBAS_NOT_SPLIT, "irreducible factor x^2 - 8,");
    // The differences of the cube roots of 2 are the roots of x^6 + 108, which factors modulo every prime.
    let cubic = [vec![0, 1, 0, 0, 0, 1, 2, 0, 0], vec![0, 0, 1, 2, 0, 0, 0, 2, 0], vec![1, 0, 0, 0, 1, 0, 0, 0, 1]];
    assert_refused(refusal(3, &cubic), CHEVBAS_NOT_SPLIT, "irreducible factor x^6 + 108,");
}

#[test]
fn a_standard_table_keeps_its_basis() {
    let q = field("Q");
    for name in ["A3sc", "B3sc", "D4sc", "F4", "G2", "E6sc"] {
        let algebra = standard(&q, &datum(name));
        let (d, answer) = (dimension(&algebra), solve(&algebra, None, None).unwrap());
        assert!(text(&answer.basis) == text(&matrix(&q, d, &(0..d).map(|i| unit(d, i)).collect::<Vec<_>>())), "{name}");
    }
}
