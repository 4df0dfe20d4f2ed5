//! Finding a split Cartan subalgebra over a finite field, and naming twisted forms.

use std::ffi::{CStr, c_char, c_void};

use crate::common::*;

#[test]
fn every_isogeny_type_from_its_table_alone() {
    for (seed, planted) in (0..).zip(simple_data(4)) {
        for field in ["2", "2^2", "3", "5", "2^6", "65537"] {
            let case = plant(&planted, field, seed);
            assert_eq!(name(&case.solve(false, false).datum), name(&case.solve(true, false).datum), "{}", case.label);
        }
    }
}

#[test]
fn higher_ranks_sums_and_large_fields() {
    let binary = [
        "C6sc",
        "B5sc",
        "B5ad",
        "D6sc",
        "D5(1)",
        "E7sc",
        "GL6",
        "A1+A1+A1ad+A1ad+GL2+T1",
        "B2+B2+B3+C3",
        "D4ad+A1ad+A1ad+A1ad+G2",
    ];
    binary.into_iter().for_each(|name| _ = plant(name, "2", 1).solve(false, true));
    ["E6sc", "A8(3)", "A2+A2+A2+G2", "A1+A1+A1+A1+A1+A1+A1+A1", "T2"]
        .into_iter()
        .for_each(|name| _ = plant(name, "3", 1).solve(false, true));
    ["2305843009213693951", "2^33", "1009^3"]
        .into_iter()
        .for_each(|field| _ = plant("B3ad", field, 1).solve(false, true));
}

#[test]
fn one_descent_usually_suffices_where_a_random_torus_would_not() {
    unsafe extern "C" fn count(data: *mut c_void, stage: *const c_char, step: u64) -> i32 {
        let searching = step == 0 && unsafe { CStr::from_ptr(stage) }.to_bytes().starts_with(b"searching");
        unsafe { *data.cast::<usize>() += usize::from(searching) };
        0
    }
    let names = ["A7(2)", "B6sc", "B6ad", "C7sc", "C6ad", "D6sc", "D6ad", "D6(1)", "D6(6)", "E6sc", "F4"];
    for (name, field) in names.into_iter().flat_map(|name| ["2", "2^6", "3"].map(|field| (name, field))) {
        let (case, mut descents) = (plant(name, field, 4), 0usize);
        for mut options in (0..4).map(seeded) {
            check(unsafe { chevbas_options_set_callback(Some(&mut options), Some(count), (&raw mut descents).cast()) })
                .unwrap();
            make(|out| chevbas_chevalley_basis(Some(&case.algebra), None, None, Some(&options), out)).unwrap();
        }
        assert!((4..=6).contains(&descents), "{}: {descents} descents in four searches", case.label);
    }
}

#[test]
fn twisted_forms_are_named_and_split_over_their_splitting_field() {
    let forms: [(&str, &[usize], usize, &str); 10] = [
        ("A2sc", &[1, 0], 2, "2A2"),
        ("A3sc", &[2, 1, 0], 2, "2A3"),
        ("A4sc", &[3, 2, 1, 0], 2, "2A4"),
        ("D4sc", &[0, 1, 3, 2], 2, "2D4"),
        ("D4sc", &[2, 1, 3, 0], 3, "3D4"),
        ("D5sc", &[0, 1, 2, 4, 3], 2, "2D5"),
        ("E6sc", &[5, 1, 4, 3, 2, 0], 2, "2E6"),
        ("A1sc+A1sc+A1sc", &[1, 2, 0], 3, "A1(q^3)"),
        ("A2sc+A2sc", &[2, 3, 0, 1], 2, "A2(q^2)"),
        ("A2sc+A2sc", &[2, 3, 1, 0], 4, "2A2(q^2)"),
    ];
    for ((split, nodes, degree, form), p) in forms.into_iter().flat_map(|form| [2, 3, 7].map(|p| (form, p))) {
        let algebra = disguised(&field(&p.to_string()), &twisted(split, nodes, p, degree), 2);
        assert_refused(
            solve(&algebra, None, None),
            CHEVBAS_NOT_SPLIT,
            &format!("form {form} of {split}, with splitting degree {degree}"),
        );
        assert_eq!(splitting_degree(&algebra).unwrap(), degree);
        assert_eq!(absolute_type(&algebra).unwrap(), split);
        assert_eq!(recognised(&extended(&algebra, &field(&format!("{p}^{degree}"))), None).unwrap(), split);
    }
}

#[test]
fn factors_with_a_central_torus_may_be_permuted_in_any_cycle() {
    for (nodes, degree, form) in [
        (&[1, 2, 3, 4, 0][..], 5, "A1(q^5)"),
        (&[1, 2, 0, 4, 3], 6, "A1(q^2)+A1(q^3)"),
        (&[1, 2, 3, 0, 4], 4, "A1+A1(q^4)"),
    ] {
        for seed in 0..3 {
            let algebra = disguised(&field("2"), &twisted("A1+A1+A1+A1+A1", nodes, 2, degree), seed);
            assert_refused(solve(&algebra, None, None), CHEVBAS_NOT_SPLIT, &format!("form {form} of"));
        }
    }
}

#[test]
fn sums_of_twisted_and_split_factors_have_names_that_tell_them_apart() {
    let (su3, pgu3) = (twisted("A2sc", &[1, 0], 3, 2), twisted("A2ad", &[1, 0], 3, 2));
    let (two, three) = (field("2"), field("3"));
    let g2_over_4 = restricted(&standard(&two, &datum("G2")), 2, 2);
    let cases = [
        (&three, &su3, "A2ad", "2A2sc+A2ad of A2sc+A2ad", 2),
        (&three, &pgu3, "A2sc", "A2sc+2A2ad of A2sc+A2ad", 2),
        (&two, &g2_over_4, "T0", "G2(q^2) of G2+G2", 2),
        (&two, &g2_over_4, "T1", "G2(q^2)+T1 of A3(2)+G2", 2),
        (&two, &g2_over_4, "T2", "A3(q^2) of A3(2)+A3(2)", 2),
        (&two, &g2_over_4, "G2+T1", "A3+G2(q^2) of A3(2)+G2+G2", 2),
        (&two, &g2_over_4, "D2(1)", "D2.G2(q^2) of A1.A1.G2.G2", 2),
    ];
    for (field, twisted_part, split_part, form, degree) in cases {
        let split = standard(field, &datum(split_part));
        for seed in 0..8 {
            let algebra = disguised(field, &direct_sum(field, &[twisted_part, &split]), seed);
            assert_refused(solve(&algebra, None, None), CHEVBAS_NOT_SPLIT, &format!("form {form},"));
            assert_eq!(splitting_degree(&algebra).unwrap(), degree);
        }
    }
}

#[test]
fn a_torus_that_is_not_split_does_not_make_a_radical_a_twist() {
    // (sl2 + so2) acting on the tensor product of their planes. Modulo this prime, -1 is no square.
    let terms: [&[(usize, usize, i64)]; 4] = [
        &[(0, 2, 1), (1, 3, 1)],
        &[(2, 0, 1), (3, 1, 1)],
        &[(0, 1, 1), (1, 0, -1), (2, 3, 1), (3, 2, -1)],
        &[(0, 4, 1)],
    ];
    let algebra = of_matrices(&field("2305843009213693951"), 5, &terms.map(|terms| elementary(5, terms)));
    assert_refused(solve(&algebra, None, None), CHEVBAS_NOT_RECOGNISED, "Killing form");
}

#[test]
fn a_split_algebra_has_splitting_degree_one() {
    assert_eq!(splitting_degree(&plant("B3sc", "2", 3).algebra).unwrap(), 1);
}

#[test]
fn orthogonal_algebras_follow_the_discriminant() {
    let seven = field("7");
    assert_eq!(recognised(&of_matrices(&seven, 8, &diagonal_so(&[1; 8])), None).unwrap(), "D4sc");
    assert_refused(solve(&of_matrices(&seven, 6, &diagonal_so(&[1; 6])), None, None), CHEVBAS_NOT_SPLIT, "2A3");
    // -1 is no square modulo this prime either, and the codes of its quadratic extension fit no word.
    let large = field("2305843009213693951");
    assert_refused(
        solve(&of_matrices(&large, 6, &diagonal_so(&[1; 6])), None, None),
        CHEVBAS_NOT_SPLIT,
        "2A3 of A3sc, with splitting degree 2",
    );
    assert_eq!(splitting_degree(&of_matrices(&large, 6, &diagonal_so(&[1; 6]))).unwrap(), 2);
}

#[test]
fn the_search_does_not_stop_to_doubt_type_c_in_characteristic_2() {
    unsafe extern "C" fn cancel_in_doubt(_: *mut c_void, stage: *const c_char, _: u64) -> i32 {
        i32::from(unsafe { CStr::from_ptr(stage) } == c"examining a maximal torus")
    }
    let case = plant("C7sc", "2", 1);
    let is_solved = |seed: &u64| {
        let mut options = seeded(*seed);
        check(unsafe { chevbas_options_set_callback(Some(&mut options), Some(cancel_in_doubt), std::ptr::null_mut()) })
            .unwrap();
        solve_with(&case.algebra, None, None, Some(&options)).is_ok()
    };
    // A descent that fails, which is rare, leads to that stage too.
    assert!((0..10).filter(is_solved).count() >= 8);
}
