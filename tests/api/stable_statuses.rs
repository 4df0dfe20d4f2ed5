//! A status is a theorem about the input, so it cannot depend on the seed or the basis, and it must agree with the
//! status over a larger field.

use std::collections::BTreeMap;

use rand::RngExt;

use crate::common::*;

fn status(field: &chevbas_field, algebra: &chevbas_algebra, cartan: Option<&chevbas_matrix>) -> chevbas_status {
    stable_verdict(field, algebra, cartan, 0..40).0
}

#[test]
fn a_nilpotent_algebra_is_not_said_to_split_over_an_extension() {
    let two = field("2");
    let over_four = restricted(&standard(&two, &datum("A1")), 2, 2);
    let heisenberg = sparse(&two, 6, &[([0, 1, 4], 1), ([2, 3, 4], 1)]).unwrap();
    let algebra = direct_sum(&two, &[&over_four, &heisenberg]);
    let centre = matrix(&two, 12, &[4, 5, 10, 11].map(|i| unit(12, i)));
    assert_eq!(status(&two, &algebra, Some(&centre)), CHEVBAS_NOT_RECOGNISED);
    assert_eq!(status(&two, &algebra, None), CHEVBAS_NOT_RECOGNISED);
}

#[test]
fn a_nilpotent_part_is_blamed_beside_an_irrational_eigenvalue() {
    // The companion matrix of a quadratic with no root, beside a Jordan block.
    for (field_name, constant, linear) in [("2", 1, 1), ("3", 2, 0), ("5", 2, 0), ("Q", 2, 0)] {
        let field = field(field_name);
        let rotation = [(0, 1, 1), (1, 0, constant), (1, 1, linear)];
        let x = elementary(5, &[&rotation[..], &[(2, 3, 1)]].concat());
        let translations = (0..4).map(|i| elementary(5, &[(i, 4, 1)]));
        for generators in [gl(5), [x.clone()].into_iter().chain(translations).collect()] {
            let algebra = of_matrices(&field, 5, &generators);
            let cartan = coordinates(&algebra, &matrix(&field, 25, std::slice::from_ref(&x))).unwrap();
            assert_eq!(status(&field, &algebra, Some(&cartan)), CHEVBAS_NOT_CARTAN, "{field_name}");
        }

        // Without the Jordan block H is a torus. But no field gives the motions of a plane a Chevalley basis.
        let x = elementary(3, &rotation);
        let motions = of_matrices(&field, 3, &[x.clone(), elementary(3, &[(0, 2, 1)])]);
        assert_eq!(status(&field, &motions, Some(&matrix(&field, 3, &[unit(3, 0)]))), CHEVBAS_NOT_RECOGNISED);
        let outcome = solve(&of_matrices(&field, 3, &gl(3)), Some(&matrix(&field, 9, &[x])), None);
        assert_refused(outcome, CHEVBAS_NOT_SPLIT, "nor is H maximal");
    }
}

#[test]
fn a_small_torus_in_a_borel_subalgebra_is_not_maximal() {
    for field in ["2", "3", "5"].map(field) {
        let upper: Vec<_> = gl(3).into_iter().enumerate().filter(|(i, _)| i / 3 <= i % 3).map(|(_, x)| x).collect();
        let algebra = of_matrices(&field, 3, &upper);
        let scalars = coordinates(&algebra, &matrix(&field, 9, &[elementary(3, &[(0, 0, 1), (1, 1, 1), (2, 2, 1)])]));
        assert_eq!(status(&field, &algebra, Some(&scalars.unwrap())), CHEVBAS_NOT_CARTAN);
    }
}

/// The status with no hint, which must hold up over a larger field and in the other calls.
fn checked_status(p: i64, algebra: &chevbas_algebra, seed: u64) -> chevbas_status {
    let (status, _) = stable_verdict(&field(&p.to_string()), algebra, None, seed..seed + 2);
    let over = |degree: usize| solve(&extended(algebra, &field(&format!("{p}^{degree}"))), None, None);
    match status {
        CHEVBAS_NOT_RECOGNISED => {
            assert_refused(over(6), status, "no split reductive group: ");
            assert_refused(absolute_type(algebra), status, "no split reductive group: ");
            assert_refused(splitting_degree(algebra), status, "no split reductive group: ");
        }
        CHEVBAS_NOT_SPLIT => _ = over(splitting_degree(algebra).unwrap()).unwrap(),
        _ => assert_eq!(status, CHEVBAS_OK),
    }
    status
}

#[test]
fn deformations_by_cocycles_are_solved_or_proved_not_reductive() {
    let binary =
        ["G2", "G2", "A3sc", "A3(2)", "B2sc", "B2ad", "B3sc", "B3ad", "C3sc", "C3ad", "D4sc", "A1+A1", "D2(1)", "GL2"];
    let ternary = ["A2sc", "A2ad", "GL3", "B2", "B2", "G2", "A1+T1"];
    let mut counts = BTreeMap::new();
    for seed in 0..2 * crate::soak::cases() {
        let (p, names) = if seed % 3 == 0 { (3, &ternary[..]) } else { (2, &binary[..]) };
        let planted = datum(names[generator(!seed).random_range(0..names.len())]);
        let Some(algebra) = deformation(&name(&planted), p, seed) else { continue };
        let outcome = std::panic::catch_unwind(std::panic::AssertUnwindSafe(|| {
            let status = checked_status(p, &algebra, seed);
            let (field, d) = (field(&p.to_string()), dimension(&algebra));
            let cartan = matrix(&field, d, &(root_count(&planted)..d).map(|i| unit(d, i)).collect::<Vec<_>>());
            let (given, _) = stable_verdict(&field, &algebra, Some(&cartan), seed..seed + 2);
            let about_h = given == CHEVBAS_NOT_CARTAN || given == CHEVBAS_NOT_SPLIT && status != CHEVBAS_NOT_RECOGNISED;
            assert!(about_h || given == status, "{given} and {status}");
            if status == CHEVBAS_NOT_RECOGNISED {
                assert_refused(
                    solve(&algebra, None, Some(&planted)),
                    CHEVBAS_WRONG_ROOT_DATUM,
                    "is not the Lie algebra of",
                );
            }
            status
        }));
        *counts.entry((p, outcome.unwrap_or_else(|_| panic!("{}, seed {seed}", name(&planted))))).or_insert(0) += 1;
    }
    println!("characteristics and statuses: {counts:?}");
    assert!([2, 3].iter().all(|&p| counts[&(p, CHEVBAS_OK)] > 5 && counts[&(p, CHEVBAS_NOT_RECOGNISED)] > 5));
}

#[test]
fn g2_with_the_brackets_that_vanish_modulo_2_is_not_recognised() {
    let (two, g2) = (field("2"), datum("G2"));
    let mut table = entries(&standard(&two, &g2));
    table.retain(|(at, _)| at[0] < at[1]);
    // The three brackets among the short roots of a triangle.
    table.extend([[0, 2, 3], [0, 9, 8], [2, 9, 6]].map(|at| (at, "1".into())));
    let algebra = sparse(&two, 14, &table).unwrap();
    assert_eq!(checked_status(2, &algebra, 0), CHEVBAS_NOT_RECOGNISED);
    assert_refused(solve(&algebra, None, Some(&g2)), CHEVBAS_WRONG_ROOT_DATUM, "of G2 over GF(2): ");
}

#[test]
fn long_nilpotent_algebras_and_large_centres_are_refused_with_their_cause() {
    for field in ["2", "5"].map(field) {
        let filiform = sparse(&field, 200, &(1..199).map(|i| ([0, i, i + 1], 1)).collect::<Vec<_>>()).unwrap();
        assert_refused(solve(&filiform, None, None), CHEVBAS_NOT_RECOGNISED, "lower central series");
        let outcome = solve(&sparse::<i64>(&field, 1025, &[]).unwrap(), None, None);
        assert_refused(outcome, CHEVBAS_LIMIT_EXCEEDED, "the centre has dimension 1025");
    }
}
