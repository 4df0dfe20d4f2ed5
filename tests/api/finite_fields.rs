//! Chevalley bases over finite fields, with H and the datum given.

use crate::common::*;

#[test]
fn every_isogeny_type_over_the_smallest_fields() {
    for (seed, name) in (0..).zip(simple_data(5)) {
        ["2", "2^2", "3", "3^2", "5"].into_iter().for_each(|field| _ = plant(&name, field, seed).solve(true, true));
    }
}

#[test]
fn higher_ranks_in_their_bad_characteristics() {
    let binary = ["A7(2)", "A7(4)", "B6sc", "B6ad", "C6sc", "C6ad", "D6sc", "D6(1)", "D6(5)", "D6(6)", "E7ad", "E8"];
    binary.into_iter().for_each(|name| _ = plant(name, "2", 1).solve(true, true));
    ["A8(3)", "E6sc", "E6ad"].into_iter().for_each(|name| _ = plant(name, "3", 1).solve(true, true));
}

#[test]
fn frames_that_are_not_unique_are_found_from_many_bases() {
    for (name, seed) in ["B2sc", "B2ad", "C3sc", "A3(2)", "G2", "B3sc", "A1sc", "A1ad"]
        .into_iter()
        .flat_map(|name| (0..25).map(move |seed| (name, seed)))
    {
        ["2", "2^2", "2^3"].into_iter().for_each(|field| _ = plant(name, field, seed).solve(true, true));
    }
}

#[test]
fn large_fields_of_every_representation() {
    let primes = ["251", "257", "65537", "33554467", "2147483647", "4294967291", "9223372036854775783"];
    let extensions =
        ["2^8", "3^5", "2^10", "3^7", "2^16", "251^2", "2^17", "2^32", "2^63", "3^21", "1009^3", "4294967291^2"];
    for field in primes.into_iter().chain(extensions) {
        ["A2sc", "B2sc", "G2"].into_iter().for_each(|name| _ = plant(name, field, 2).solve(true, true));
    }
}

#[test]
fn answers_satisfy_the_relations_in_independent_arithmetic() {
    for (name, field) in
        [("G2", "2"), ("G2", "3"), ("B2sc", "2^2"), ("A2ad", "3^2"), ("GL2", "2^3"), ("A2sc", "Q"), ("A1ad", "1009^3")]
    {
        let case = plant(name, field, 3);
        let answer = case.solve(true, true);
        assert!(relations_hold(&case.field, &case.algebra, &answer.basis, &answer.datum, 1), "{}", case.label);
        let other = random_basis(&case.field, dimension(&case.algebra), 4);
        assert!(!relations_hold(&case.field, &case.algebra, &other, &answer.datum, 1), "{}", case.label);
    }
}

#[test]
fn any_irreducible_modulus_serves() {
    // Neither is primitive, so x does not generate the group.
    for (p, modulus) in [(2, vec![1, 1, 1, 1, 1]), (3, vec![1, 0, 1])] {
        let field =
            make(|out| unsafe { chevbas_field_new_finite(p, modulus.len() - 1, modulus.as_ptr(), out) }).unwrap();
        let algebra = disguised(&field, &standard(&field, &datum("A2sc")), 5);
        let answer = solve(&algebra, None, None).unwrap();
        assert!(relations_hold(&field, &algebra, &answer.basis, &answer.datum, 1));
    }
}

#[test]
fn the_other_sign_convention_negates_the_basis() {
    let (case, mut options) = (plant("B2ad", "7", 6), seeded(0));
    check(chevbas_options_set_sign_convention(Some(&mut options), CHEVBAS_SIGNS_GAP)).unwrap();
    let answer = solve_with(&case.algebra, Some(&case.cartan), Some(&case.datum), Some(&options)).unwrap();
    assert!(relations_hold(&case.field, &case.algebra, &answer.basis, &answer.datum, -1));
    assert_refused(verify(&case.algebra, &answer.basis, &answer.datum), CHEVBAS_NOT_CHEVALLEY_BASIS, "(CB");
    let built =
        make(|out| chevbas_algebra_new_chevalley(Some(&case.field), Some(&case.datum), Some(&options), out)).unwrap();
    assert_eq!(entries(&built), entries(&in_basis(&case.algebra, &answer.basis)));
}

#[test]
fn chosen_signs_are_honoured_before_and_after_solving() {
    let case = plant("F4", "5", 7);
    let signs: Vec<i32> = (0..20).map(|i| if i * i % 7 < 2 { -1 } else { 1 }).collect();
    let signed =
        make(|out| unsafe { chevbas_root_datum_with_signs(Some(&case.datum), signs.as_ptr(), 20, out) }).unwrap();
    let pairs = array(40, |out, count| unsafe { chevbas_root_datum_extraspecial_pairs(Some(&signed), out, count) });
    assert_eq!(pairs.chunks(2).map(|pair| constant(&signed, pair[0], pair[1]).signum()).collect::<Vec<_>>(), signs);
    solve(&case.algebra, Some(&case.cartan), Some(&signed)).unwrap();
    let default = case.solve(true, true);
    let after = Answer::of(
        make(|out| unsafe { chevbas_result_with_signs(Some(&default.result), signs.as_ptr(), 20, out) }).unwrap(),
    );
    verify(&case.algebra, &after.basis, &signed).unwrap();
    assert!(verify(&case.algebra, &default.basis, &signed).is_err());
}

#[test]
fn a_datum_may_come_in_any_bases_and_node_order() {
    // Adjoint B3 with its nodes in the order 3, 1, 2, after the change of basis x -> (x0, x0 + x1, x2 - 2 x1).
    let (a, b) = ([0, 0, 1, 1, 1, 0, 0, 1, -2], [-2, 2, 2, 3, -1, 0, -1, 0, -1]);
    for field in ["2", "3", "Q"] {
        let (case, given) = (plant("B3ad", field, 8), datum_from(3, &a, &b).unwrap());
        let answer = solve(&case.algebra, Some(&case.cartan), Some(&given)).unwrap();
        assert_eq!(
            (&roots(&answer.datum)[..9], &coroots(&answer.datum)[..9], name(&given).as_str()),
            (&a[..], &b[..], "B3ad")
        );
    }
}

#[test]
fn the_spanning_set_may_be_dependent() {
    let case = plant("A3(2)", "2", 9);
    let mut spanning = rows(&case.cartan);
    spanning.extend([vec!["0".to_string(); 15], spanning[1].clone()]);
    assert_eq!(recognised(&case.algebra, Some(&matrix(&case.field, 15, &spanning))).unwrap(), "A3(2)");
}

#[test]
fn the_answer_depends_on_the_seed_and_not_on_the_threads() {
    let case = plant("E7sc", "3^2", 10);
    let basis = |seed: u64, threads: usize| {
        let mut options = seeded(seed);
        check(chevbas_options_set_threads(Some(&mut options), threads)).unwrap();
        text(
            &Answer::of(
                make(|out| chevbas_chevalley_basis(Some(&case.algebra), None, None, Some(&options), out)).unwrap(),
            )
            .basis,
        )
    };
    let first = basis(1, 1);
    assert!(first == basis(1, 3) && first != basis(2, 1));
}

/// Small fields, long codes in several pieces, large primes, and codes beyond a word each take their own path.
#[test]
fn extending_scalars_keeps_products() {
    let pairs =
        [("2^6", "2^12"), ("3^9", "3^18"), ("2^13", "2^26"), ("2^33", "2^66"), ("257^2", "257^4"), ("2^64", "2^128")];
    for (small, large) in pairs.map(|(small, large)| (field(small), field(large))) {
        let [left, right] = [1, 2].map(|seed| random_basis(&small, 6, seed));
        let moved = product(&extended_matrix(&left, &large), &extended_matrix(&right, &large));
        assert_eq!(text(&moved), text(&extended_matrix(&product(&left, &right), &large)));
        assert!(!rows(&moved).concat().iter().all(|word| is_zero(word)));
    }
}
