//! Isomorphisms between two algebras, and automorphisms between two Cartan subalgebras.

use crate::common::*;

fn isomorphism(first: &Planted, second: &Planted) -> Outcome<Box<chevbas_matrix>> {
    make(|out| {
        chevbas_isomorphism(
            Some(&first.algebra),
            Some(&first.cartan),
            Some(&second.algebra),
            Some(&second.cartan),
            None,
            out,
        )
    })
}

#[track_caller]
fn assert_isomorphic(first: &Planted, second: &Planted) {
    let map = isomorphism(first, second).unwrap();
    assert!(entries(&in_basis(&second.algebra, &map)) == entries(&first.algebra), "{}", first.label);
    let images = rows(&product(&product(&first.cartan, &map), &inverse(&second.planted)));
    assert!(images.iter().all(|h| h[..root_count(&second.datum)].iter().all(|x| x == "0")), "{}", first.label);
}

#[test]
fn equal_algebras_under_different_names() {
    let pairs = [
        ("B2", "C2"),
        ("B2ad", "C2ad"),
        ("A3", "D3"),
        ("A3(2)", "D3(1)"),
        ("D4(1)", "D4(3)"),
        ("D4(3)", "D4(4)"),
        ("A1+G2", "G2+A1"),
    ];
    for ((first, second), field) in pairs.into_iter().flat_map(|pair| ["2", "3", "Q"].map(|field| (pair, field))) {
        assert_isomorphic(&plant(first, field, 1), &plant(second, field, 2));
    }
    assert_isomorphic(&plant("G2+A3(2)", "2", 1), &plant("T1+G2+G2", "2", 2));
}

#[test]
fn different_algebras_of_one_dimension_are_both_named() {
    let pairs = [
        ("B3sc", "C3sc", "2"),
        ("B3sc", "C3sc", "Q"),
        ("B6sc", "E6sc", "5"),
        ("A2sc", "A2ad", "3"),
        ("GL2", "A1sc+T1", "2"),
        ("A3sc", "G2+T1", "7"),
    ];
    for (first, second, field) in pairs {
        let words = format!("is {first}, and the second is {second}");
        assert_refused(isomorphism(&plant(first, field, 1), &plant(second, field, 2)), CHEVBAS_NOT_ISOMORPHIC, &words);
    }
}

#[test]
fn an_automorphism_conjugates_two_cartan_subalgebras() {
    for (datum, field) in [("G2", "2^2"), ("C3sc", "2"), ("F4", "3")] {
        let (first, mut second) = (plant(datum, field, 3), plant(datum, field, 3));
        second.cartan = make(|out| chevbas_split_cartan_subalgebra(Some(&second.algebra), None, out)).unwrap();
        second.planted = solve(&second.algebra, Some(&second.cartan), None).unwrap().basis;
        let moved = rows(&product(&second.cartan, &inverse(&first.planted)));
        assert!(moved.iter().any(|h| h[..root_count(&first.datum)].iter().any(|x| x != "0")), "the two H differ");
        assert_isomorphic(&first, &second);
    }
}

fn heisenberg(field: &chevbas_field) -> Box<chevbas_algebra> {
    of_matrices(field, 3, &[elementary(3, &[(0, 1, 1)]), elementary(3, &[(1, 2, 1)])])
}

#[test]
fn equal_tables_get_the_identity() {
    let (q, seven) = (field("Q"), field("7"));
    let cases = [
        (&q, of_matrices(&q, 3, &diagonal_so(&[1, 1, 1]))),
        (&q, heisenberg(&q)),
        (&seven, witt(7, 1)),
        (&seven, of_matrices(&seven, 9, &sl(9))),
        (&seven, disguised(&seven, &twisted_algebra(&seven, "2A2").unwrap(), 1)),
        (&seven, plant("G2", "7", 1).algebra),
    ];
    for (field, algebra) in &cases {
        let d = dimension(algebra);
        let identity = matrix(field, d, &(0..d).map(|i| unit(d, i)).collect::<Vec<_>>());
        for copy in [algebra, &dense(&table(algebra)).unwrap()] {
            let map = make(|out| chevbas_isomorphism(Some(algebra), None, Some(copy), None, None, out)).unwrap();
            assert_eq!(text(&map), text(&identity));
        }
    }
}

#[test]
fn equal_tables_keep_the_refusals_of_bad_input() {
    let case = plant("A2", "5", 1);
    let too_small = matrix(&case.field, 8, &rows(&case.cartan)[..1]);
    let (algebra, cartan) = (Some(&*case.algebra), Some(&*too_small));
    assert_refused(
        make(|out| chevbas_isomorphism(algebra, cartan, algebra, cartan, None, out)),
        CHEVBAS_NOT_CARTAN,
        "",
    );
    let no_lie_algebra = sparse(&case.field, 3, &[([0, 1, 0], 1), ([0, 2, 1], 1)]).unwrap();
    assert_refused(isomorphism_between(&no_lie_algebra, &no_lie_algebra), CHEVBAS_NOT_LIE_ALGEBRA, "Jacobi");
}

#[test]
fn a_question_that_stays_open_says_so() {
    let q = field("Q");
    let cases =
        [(of_matrices(&q, 3, &diagonal_so(&[1, 1, 1])), CHEVBAS_NOT_SPLIT), (heisenberg(&q), CHEVBAS_NOT_RECOGNISED)];
    for (algebra, status) in cases {
        // The two are isomorphic, so any answer but "no" is true.
        let outcome = isomorphism_between(&algebra, &disguised(&q, &algebra, 3));
        if outcome.is_err() {
            assert_refused(outcome, status, "Whether the two algebras are isomorphic is left open");
        }
    }
}
