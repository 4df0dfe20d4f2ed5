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
