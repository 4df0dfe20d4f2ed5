//! Reductive groups that are no direct products: their data are recognised, matched and told apart.

use rand::RngExt;
use rand::seq::IndexedRandom;

use crate::common::*;

/// `SL_n^k / mu_n`, where the central element has the given exponent in each factor.
fn glued(n: i64, exponents: &[i64]) -> Box<chevbas_root_datum> {
    let central: Vec<i64> = exponents.iter().flat_map(|e| (1..n).map(move |i| e * i % n)).collect();
    Quotient::of(&vec![format!("A{}", n - 1); exponents.len()].join("+")).by(&central, n).datum()
}

#[test]
fn every_maximal_levi_subalgebra_of_an_exceptional_algebra_is_solved_with_no_hint() {
    for (whole, p) in ["G2", "F4", "E6", "E7", "E8"].into_iter().flat_map(|whole| ["2", "3"].map(|p| (datum(whole), p)))
    {
        let n = rank(&whole);
        for removed in 0..n {
            let kept = |all: Vec<i64>| [&all[..removed * n], &all[(removed + 1) * n..n * n]].concat();
            let case =
                plant_datum(datum_from(n, &kept(roots(&whole)), &kept(coroots(&whole))).unwrap(), p, removed as u64);
            let found = case.solve(false, false).datum;
            isomorphism_between(&standard(&case.field, &found), &standard(&case.field, &case.datum)).unwrap();
        }
    }
}

#[test]
fn random_central_products_are_solved_with_any_hints() {
    let binary =
        ["A1", "A1", "A1", "A1", "A3", "A3", "B2", "B3", "C3", "D4", "G2", "A2", "T1", "T1", "A5", "A7", "B4", "D5"];
    let ternary = ["A2", "A2", "A2", "A5", "A8", "G2", "A1", "T1", "T1"];
    let mut glued = 0;
    for seed in 0..crate::soak::cases() {
        let mut rng = generator(seed);
        let (field, p, types) = match rng.random_range(0..10) {
            0..4 => ("2", 2, &binary[..]),
            4..6 => ("2^2", 2, &binary[..]),
            6 => ("2^3", 2, &binary[..6]),
            7 => ("3", 3, &ternary[..]),
            8 => ("3^2", 3, &ternary[..]),
            _ => ("5", 5, &["A4", "T1"][..]),
        };
        let cover: Vec<&str> = (0..rng.random_range(2..=5)).map(|_| *types.choose(&mut rng).unwrap()).collect();
        if root_count(&datum(&cover.join("+"))) > 90 {
            continue;
        }
        let steps = rng.random_range(1..=4);
        let case =
            plant_datum(Quotient::of(&cover.join("+")).by_random_elements(p, steps, &mut rng).datum(), field, seed);
        let [from_table, from_cartan] = [false, true].map(|with_cartan| case.solve(with_cartan, false).datum);
        assert_eq!(name(&from_table), name(&from_cartan), "{}", case.label);
        case.solve(rng.random(), true);
        solve(&case.algebra, Some(&case.cartan), Some(&from_table)).expect(&case.label);
        glued += u64::from(name(&from_table).contains('.'));
    }
    assert!(5 * glued > crate::soak::cases());
}

#[test]
fn equal_names_do_not_make_central_products_isomorphic() {
    assert_eq!(name(&glued(5, &[1, 1])), "A4.A4");
    for (n, field) in [(5, "5"), (5, "7"), (3, "3"), (4, "2"), (2, "2^2"), (2, "Q")] {
        plant_datum(glued(n, &[1, 1]), field, 1).solve(true, true);
    }
    let [case, inverted, other] = [1, 4, 2].map(|exponent| plant_datum(glued(5, &[1, exponent]), "5", 2));
    assert_eq!(recognised(&case.algebra, None).unwrap(), "A4.A4");
    // A symmetry of the diagram inverts the centre.
    isomorphism_between(&case.algebra, &inverted.algebra).unwrap();
    assert_refused(
        isomorphism_between(&case.algebra, &other.algebra),
        CHEVBAS_NOT_ISOMORPHIC,
        "glued in different ways",
    );
    for wrong in [other.datum, datum("A4+A4ad")] {
        assert_refused(solve(&case.algebra, Some(&case.cartan), Some(&wrong)), CHEVBAS_WRONG_ROOT_DATUM, "isogeny");
    }
}

#[test]
fn the_centre_of_gl_n_stands_in_for_that_of_psl_only_where_a_group_has_it() {
    let two = field("2");
    let sum =
        |n: usize, rest: &str| disguised(&two, &direct_sum(&two, &[&psl(n, &two), &standard(&two, &datum(rest))]), 1);
    // This is the algebra of (SL8 x SL2) / mu_4.
    assert_eq!(recognised(&sum(8, "GL2"), None).unwrap(), "A1.A7");
    assert_eq!(recognised(&sum(8, "GL2+T1"), None).unwrap(), "A7(2)+GL2");
    assert_eq!(recognised(&sum(4, "GL2"), None).unwrap(), "G2+GL2");
    assert_refused(solve(&sum(8, "GL4"), None, None), CHEVBAS_NOT_RECOGNISED, "need a torus of rank 11");
    assert_refused(solve(&sum(12, "GL2"), None, None), CHEVBAS_NOT_RECOGNISED, "need a torus of rank 13");
}

#[test]
fn many_equal_factors_are_matched_without_trying_their_permutations() {
    let (two, five) = (field("2"), field("5"));
    let sum = |last: &str| datum(&(["D6(1)+"; 9].concat() + last));
    let outcome = solve(&standard(&two, &sum("D6(1)")), None, Some(&sum("D6(6)")));
    assert_refused(outcome, CHEVBAS_WRONG_ROOT_DATUM, "isogeny");

    let algebra = standard(&five, &glued(5, &[1; 12]));
    let with_last = |exponent: i64| glued(5, &[&[1; 11][..], &[exponent]].concat());
    assert_refused(solve(&algebra, None, Some(&with_last(2))), CHEVBAS_WRONG_ROOT_DATUM, "isogeny");
    solve(&algebra, None, Some(&with_last(4))).unwrap();
}

#[test]
fn twisted_central_products_are_named_with_their_splitting_degree() {
    let cases = [
        (glued(2, &[1, 1]), 2, "D2(q^2) of A1.A1.A1.A1"),
        (glued(2, &[1, 1, 1]), 2, "A1(q^2).A1(q^2).A1(q^2) of"),
        (glued(3, &[1, 1]), 3, "A2(q^2).A2(q^2) of"),
    ];
    for (datum, p, form) in cases {
        let prime = field(&p.to_string());
        for seed in 0..6 {
            let algebra = disguised(&prime, &restricted(&standard(&prime, &datum), p, 2), seed);
            assert_refused(solve(&algebra, None, None), CHEVBAS_NOT_SPLIT, form);
            assert_eq!(splitting_degree(&algebra).unwrap(), 2);
            solve(&extended(&algebra, &field(&format!("{p}^2"))), None, None).unwrap();
        }
    }
}
