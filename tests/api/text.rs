//! Entries and names as people type and paste them.

use crate::common::*;

#[test]
fn pasted_lists_are_read() {
    let q = field("Q");
    let forms = [
        "1 -2 3/4 0",
        "\u{feff}+1\t-2\r\n6/8 -0/5\r\n",
        "[ [ 1, -2 ], [ 3/4, 0 ] ]",
        "[(1, -2), (3/4, 0),]",
        "[  1  -2]\n[3/4   0]",
        "{{1, -2}, {3/4, 0}}",
        "[1 -2; 3//4 0//1]",
        "[1,-2;3/4,0;];",
        "(1; -2; 3/4; 0)",
        "[ [ 1, -2 ], [ 3/4, 0 ] ];;\n",
        "1;\u{2212}2\r\n;\r\n3/4;0\r\n;\r\n",
        ",\n\"1\",\"-2\"\n\"\",\"\"\n\" 3/4 \",\"0\"\n,",
        "['1', '-2', '3/4', '0']",
        "1.0 -2. 3/4 -0.000",
        "1.000000000000000000e+00 -20E\u{2212}1 3/4 0E+99",
        "1,\u{a0}-002,3\\\n00/40\\\r\n0,0",
    ];
    forms.into_iter().for_each(|form| assert_eq!(text(&read(&q, 2, 2, form).unwrap()), "1 -2\n3/4 0\n", "{form:?}"));
    assert_eq!(text(&read(&q, 1, 5, "1E+02 1.00E+02 1e3 -1.25e+06 1234.000").unwrap()), "100 100 1000 -1250000 1234\n");
    let long = format!("-{}/7", "9".repeat(2000));
    assert_eq!(text(&read(&q, 1, 1, &long).unwrap()).trim(), long);
}

#[test]
fn anything_else_is_refused_with_its_position() {
    let q = field("Q");
    let faults = [
        ("1 2\n3 4.5", "entry 3 (line 2, column 3) is \"4.5\": a decimal point"),
        ("1 2 1e-1 4", "column 5) is \"1e-1\": a decimal point"),
        ("1 2 1.000 4", "column 5) is \"1.000\": a point before three digits"),
        ("1 2 1.23457E+06 4", "column 5) is \"1.23457E+06\": it may have been rounded"),
        ("1 2 1.2E+11 4", "rounded"),
        ("1 2 9007199254740993.0 4", "rounded"),
        ("1 2 1e2000000000 4", "rounded"),
        ("1 2 1.0/2 4", "column 5"),
        ("1 2 1///2 4", "column 5"),
        ("1 2 . 4", "column 5"),
        ("1,\"2,5\",3", "entry 1 (line 1, column 3) is \"2,5\""),
        ("1,\"2 000\",3", "entry 1 (line 1, column 3)"),
        ("1,\"\",3,4", "entry 1 (line 1, column 3)"),
        ("1 2 \"3 4", "the quote at line 1, column 5 is never closed"),
        ("1 2 \"3\"4", "at line 1, column 5 has no separator"),
        ("1;;2;3;4", "no entry before the semicolon at line 1, column 3"),
        ("1,5;2;3", "the list that ends at line 1, column 6 has 1 entries"),
        ("[1 2 3; 4]", "the list that ends at line 1, column 10 has 1 entries"),
        ("1 2 3; 4", "the list that ends at line 1, column 9 has 1 entries"),
        ("{{1, 2}, {}, {3, 4}}", "has 0 entries"),
        ("1 2/0 3 4", "entry 1 (line 1, column 3) is \"2/0\": its denominator is zero"),
        ("1 2 3", "too few entries: the text ends at line 1, column 6 after 3 of 4"),
        ("1 2 3 4\r\n5", "too many entries: 4 are wanted, and another starts at line 2, column 1"),
        ("1, 2,, 3, 4", "no entry before the comma at line 1, column 6"),
        ("[[1, 2, 3], [4]]", "the list that ends at line 1, column 15 has 1 entries"),
        ("1,(2),3,4", "at line 1, column 5, may mean its negative"),
        ("1 2 - 3", "column 5"),
        ("1 2 3/-4 5", "column 5"),
        ("1 2 1_000 4", "column 5"),
        ("1 2 --3 4", "column 5"),
        ("1 2 3/4/5 4", "column 5"),
    ];
    faults.into_iter().for_each(|(form, words)| assert_refused(read(&q, 2, 2, form), CHEVBAS_INVALID_ARGUMENT, words));
}

#[test]
fn finite_fields_reduce_numbers_but_not_codes() {
    assert_eq!(text(&read(&field("7"), 1, 4, "-1 1/2 14/7 100000000000000000000000").unwrap()), "6 4 2 5\n");
    assert_refused(read(&field("7"), 1, 1, "1/14"), CHEVBAS_INVALID_ARGUMENT, "denominator is zero in GF(7)");
    assert_eq!(text(&read(&field("4294967291^2"), 1, 1, "18446744030759878680").unwrap()), "18446744030759878680\n");
    ["9", "-1", "1/2"]
        .into_iter()
        .for_each(|word| assert_refused(read(&field("3^2"), 1, 1, word), CHEVBAS_INVALID_ARGUMENT, "codes 0 to 8"));
}

#[test]
fn binary_entries_have_a_width_and_a_range() {
    let new = |field: &chevbas_field, entries: &[i16]| {
        make(|out| unsafe { chevbas_matrix_new(Some(field), 1, entries.len(), entries.as_ptr().cast(), 2, out) })
    };
    let signed = new(&field("Q"), &[-300, 5]).unwrap();
    assert_eq!(
        array::<i64>(2, |out, count| unsafe { chevbas_matrix_entries(Some(&signed), out.cast(), 8, count) }),
        [-300, 5]
    );
    let mut narrow = [7i8; 2];
    assert_refused(
        check(unsafe { chevbas_matrix_entries(Some(&signed), narrow.as_mut_ptr().cast(), 1, 2) }),
        CHEVBAS_INVALID_ARGUMENT,
        "entry 0 is -300",
    );
    assert_eq!(narrow, [7, 7]);
    assert_refused(new(&field("2^8"), &[255, 256]), CHEVBAS_INVALID_ARGUMENT, "entry 1 is 256");
    assert_refused(new(&field("17"), &[17]), CHEVBAS_INVALID_ARGUMENT, "entry 0 is 17");
}

#[test]
fn names_are_read_loosely_and_written_one_way() {
    let names = [
        (" e_8 ", "E8"),
        ("b4 AD", "B4ad"),
        ("B4", "B4sc"),
        ("a5(6)", "A5sc"),
        ("A5(1)", "A5ad"),
        ("D_6(5)", "D6(5)"),
        ("C1ad", "A1ad"),
        ("D1", "T1"),
        ("gl4+a2+g2ad+t1", "GL4+A2sc+G2+T1"),
    ];
    names.into_iter().for_each(|(typed, written)| assert_eq!(name(&datum(typed)), written));
    assert_refused(try_datum("E6.T1"), CHEVBAS_INVALID_ARGUMENT, "pass its datum or its matrices");
    assert_eq!(roots(&datum("F4ad")), roots(&datum("F4")));
    for bad in [
        "", "+", "A", "A0", "E9", "F5", "H3", "A5(4)", "A5(0)", "D5(5)", "D6(2)", "A2A2", "A2+", "GL0", "T1ad", "A-1",
        "A2sc(1)", "A5(3",
    ] {
        assert_refused(try_datum(bad), CHEVBAS_INVALID_ARGUMENT, "cannot read the root datum");
    }
}
