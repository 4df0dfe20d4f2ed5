//! Finding the root datum from the algebra and H.

use crate::common::*;

#[track_caller]
fn assert_recognised(cases: &[(&str, &str, &str)]) {
    for (seed, &(planted, field, expected)) in (0..).zip(cases) {
        let case = plant(planted, field, seed);
        assert_eq!(name(&case.solve(true, false).datum), expected, "{}", case.label);
        case.solve(true, true);
        // Either of two data with one Lie algebra is accepted as given.
        assert!(solve(&case.algebra, Some(&case.cartan), Some(&datum(expected))).is_ok(), "{}", case.label);
    }
}

#[test]
fn every_simple_type_is_recognised_in_characteristic_2() {
    for planted in simple_data(5) {
        let expected = match planted.as_str() {
            "A2ad" | "A4ad" | "A5(2)" => planted.replace("ad", "sc").replace("(2)", "sc"),
            "A5(3)" => "A5ad".into(),
            "D4(3)" | "D4(4)" => "D4(1)".into(),
            other => other.replace("C2", "B2"),
        };
        assert_recognised(&[(&planted, "2", &expected)]);
    }
}

#[test]
fn the_three_types_of_dimension_78_are_told_apart() {
    assert_recognised(&[
        ("B6", "2", "B6sc"),
        ("C6", "2", "C6sc"),
        ("E6", "2", "E6sc"),
        ("B6ad", "2^2", "B6ad"),
        ("C6ad", "2^2", "C6ad"),
    ]);
    assert_recognised(&[("B6ad", "3", "B6sc"), ("C6ad", "Q", "C6sc"), ("E6ad", "3", "E6ad"), ("E6ad", "5", "E6sc")]);
}

#[test]
fn data_with_one_algebra_have_one_representative() {
    assert_recognised(&[
        ("C2", "3", "B2sc"),
        ("C2ad", "2", "B2ad"),
        ("D3", "Q", "A3sc"),
        ("D3(1)", "2", "A3(2)"),
        ("D3ad", "2", "A3ad"),
        ("D2", "5", "A1sc+A1sc"),
        ("B1", "2", "A1sc"),
        ("D6(5)", "2", "D6(6)"),
        ("D6(1)", "2", "D6(1)"),
        ("D8(7)", "2", "D8(8)"),
        ("A7(4)", "2", "A7(2)"),
        ("A8(3)", "3", "A8(3)"),
        ("A4ad", "5", "A4ad"),
        ("G2+T1", "2", "A3(2)"),
        ("G2+G2+T1", "2^2", "A3(2)+G2"),
        ("GL3", "2", "A2sc+T1"),
    ]);
}

#[test]
fn sums_with_repeated_factors_and_a_centre() {
    assert_recognised(&[
        ("A1+A1+A1", "2", "A1sc+A1sc+A1sc"),
        ("A1ad+A1+T2+A1ad+GL2", "2", "A1sc+A1ad+A1ad+GL2+T2"),
        ("C3+A1+B2+B2+T1", "2^2", "A1sc+B2sc+B2sc+C3sc+T1"),
        ("B3ad+B3+C3ad", "2", "B3sc+B3ad+C3ad"),
        ("D4(3)+D4(4)+G2", "2", "D4(1)+D4(1)+G2"),
        ("G2+A2ad+A2+A2+G2", "3", "A2sc+A2sc+A2ad+G2+G2"),
        ("B2+A1ad+B2+T3", "Q", "A1sc+B2sc+B2sc+T3"),
        ("T3", "2", "T3"),
        ("T1", "Q", "T1"),
    ]);
}

#[test]
fn gl_n_where_the_characteristic_divides_n() {
    assert_recognised(&[
        ("GL2", "2", "GL2"),
        ("GL4", "2", "GL4"),
        ("GL6", "3^2", "GL6"),
        ("GL5+T1", "5", "GL5+T1"),
        ("GL3+GL3+A2", "3", "A2sc+GL3+GL3"),
    ]);
}

#[test]
fn the_zero_algebra_is_a_torus() {
    let algebra = sparse::<i64>(&field("2"), 0, &[]).unwrap();
    assert_eq!(recognised(&algebra, None).unwrap(), "T0");
    assert_eq!(recognised(&dense(&read(&field("Q"), 0, 0, "").unwrap()).unwrap(), None).unwrap(), "T0");
}
