//! The standard twisted algebras over finite fields, and the maps onto them.

use crate::common::*;

const NAMES: [&str; 20] = [
    "2A2sc",
    "2A2ad",
    "2A3sc",
    "2A3ad",
    "2A4sc",
    "2A5(3)",
    "2D4sc",
    "3D4sc",
    "3D4ad",
    "2D5ad",
    "2E6sc",
    "2GL3",
    "A1sc(q^3)",
    "A1ad(q^2)",
    "B2sc(q^2)",
    "C3ad(q^2)",
    "G2(q^2)",
    "2A2sc(q^2)",
    "GL2(q^2)",
    "A1sc+A1sc(q^2)+2A2sc+T1",
];

#[test]
fn every_form_is_mapped_onto_its_standard_algebra() {
    let mut failures = Vec::new();
    for (seed, (name, field_name)) in
        (0..).zip(NAMES.into_iter().flat_map(|name| ["2", "2^2", "3", "7"].map(|field| (name, field))))
    {
        let field = field(field_name);
        let algebra = disguised(&field, &twisted_algebra(&field, name).unwrap(), seed);
        match twisted_basis(&field, &algebra, seed) {
            // Only the isogeny type and the torus can have other names.
            Ok(found) => {
                assert!(found.contains("GL") || name.contains("GL") || found[..2] == name[..2], "{name} is {found}")
            }
            Err(refusal) => failures.push(format!("{name} over {field_name}: {refusal:?}")),
        }
    }
    assert!(failures.is_empty(), "{failures:#?}");
}

#[test]
fn forms_that_were_built_in_another_way_have_the_right_names() {
    let forms: [(&str, &[usize], usize, &str); 4] = [
        ("A4sc", &[3, 2, 1, 0], 2, "2A4sc"),
        ("D4ad", &[2, 1, 3, 0], 3, "3D4ad"),
        ("A1sc+A1sc+A1sc", &[1, 2, 0], 3, "A1sc(q^3)"),
        ("A2sc+A2sc", &[2, 3, 1, 0], 4, "2A2sc(q^2)"),
    ];
    for (split, nodes, degree, name) in forms {
        let two = field("2");
        let algebra = disguised(&two, &twisted(split, nodes, 2, degree), 1);
        assert_eq!(twisted_basis(&two, &algebra, 0).unwrap(), name);
        isomorphism_between(&algebra, &twisted_algebra(&two, name).unwrap()).unwrap();
    }
    let seven = field("7");
    assert_eq!(twisted_basis(&seven, &of_matrices(&seven, 6, &diagonal_so(&[1; 6])), 0).unwrap(), "2A3sc");
    assert_eq!(twisted_basis(&seven, &plant("B3+T1", "7", 1).algebra, 0).unwrap(), "B3sc+T1");
    // In characteristic 2 the twist of so(8) twists nothing.
    assert_eq!(twisted_basis(&field("2"), &twisted_algebra(&field("2"), "2D4(1)").unwrap(), 0).unwrap(), "D4(1)");
}

#[test]
fn larger_fields() {
    for (name, field_name) in [
        ("2A2sc", "2^13"),
        ("2A3sc", "65537"),
        ("A1sc(q^3)", "5^3"),
        ("2A2sc", "2^33"),
        ("A1sc(q^2)", "18446744073709551629"),
        // Here all small codes lie in a subfield, or have the trace zero.
        ("A1sc(q^2)", "65537^2"),
        ("A1ad(q^2)", "2^70"),
        // Here the weight space of a rational root line holds irrational ones too.
        ("2A2sc+2A2sc", "3^10"),
        ("2A2sc(q^2)", "3^4"),
        ("3D4sc", "2^16"),
        ("2D4sc", "2^16"),
        ("2A3sc+2A3ad", "2^16"),
        // The descent leaves these factors as they are.
        ("2A2sc+B2sc+B2sc(q^2)", "2^2"),
    ] {
        let field = field(field_name);
        assert_eq!(
            twisted_basis(&field, &disguised(&field, &twisted_algebra(&field, name).unwrap(), 1), 0).unwrap(),
            name
        );
    }
}

#[test]
fn factors_with_many_frames_are_matched_beside_a_centre_and_each_other() {
    let cases = [
        ("G2(q^2)+T1", "2", "G2(q^2)+T1"),
        ("G2(q^2)+T1", "2^2", "G2(q^2)+T1"),
        ("G2(q^2)+T1", "3", "G2(q^2)+T1"),
        ("G2(q^2)+T2", "2", "A3(2)(q^2)"),
        ("G2(q^3)+T2", "2", "G2(q^3)+T2"),
        ("G2+G2(q^2)+T2", "2", "A3(2)+G2(q^2)+T1"),
        ("2A3(2)+2A2sc", "2^2", "2A2sc+A3(2)"),
        ("2D5(1)+2A2sc", "2", "2A2sc+D5(1)"),
        ("2A7(2)+A1ad(q^3)", "2", "A1ad(q^3)+2A7(2)"),
        ("B2sc+B2sc(q^2)+GL2+T1", "2", "B2sc+B2sc(q^2)+GL2+T1"),
    ];
    for (seed, (planted, field_name, name)) in (0..).zip(cases) {
        let field = field(field_name);
        let standard = twisted_algebra(&field, planted).unwrap();
        let algebra = disguised(&field, &standard, seed);
        assert_eq!(twisted_basis(&field, &algebra, seed).unwrap(), name);
        isomorphism_between(&standard, &algebra).unwrap();
    }
}

/// The splitting fields of these sums are far too large to solve them there.
#[test]
fn a_sum_of_coprime_degrees_is_named_and_matched_by_its_summands() {
    let cases = [
        ("7", "A1sc(q^3)+A1sc(q^4)+A1sc(q^5)+A1sc(q^7)", 420),
        ("2", "A1ad(q^5)+A3(2)(q^2)+GL2(q^3)+T1", 30),
        ("3", "A1sc+A1sc(q^7)+2A2ad+GL3(q^3)+T2", 42),
    ];
    for (field_name, name, degree) in cases {
        let field = field(field_name);
        let standard = twisted_algebra(&field, name).unwrap();
        let algebra = disguised(&field, &standard, 1);
        assert_eq!(splitting_degree(&algebra).unwrap(), degree);
        assert_eq!(twisted_basis(&field, &algebra, 1).unwrap(), name);
        isomorphism_between(&algebra, &standard).unwrap();
    }
    let field = field("5");
    let [first, second] =
        ["A1(q^3)+A1(q^4)+A1(q^5)", "A1(q^5)+A1(q^7)"].map(|name| twisted_algebra(&field, name).unwrap());
    assert_refused(isomorphism_between(&first, &second), CHEVBAS_NOT_ISOMORPHIC, "A1(q^5)+A1(q^7)");
    let beyond = "A1(q^5)+A1(q^7)+A1(q^11)+A1(q^13)+A1(q^17)";
    assert_refused(twisted_algebra(&field, beyond), CHEVBAS_LIMIT_EXCEEDED, "2^65536");
}

#[test]
fn what_is_not_reductive_is_refused_as_the_solver_refuses_it() {
    for (size, field_name) in [(7, "7"), (8, "2"), (5, "3^2")] {
        let field = field(field_name);
        let units = (0..size).flat_map(|i| (i..size).map(move |j| elementary(size, &[(i, j, 1)])));
        let generators = matrix(&field, size * size, &units.collect::<Vec<_>>());
        let triangular = make(|out| chevbas_algebra_new_from_matrices(Some(&generators), size, None, out)).unwrap();
        let algebra = disguised(&field, &triangular, 1);
        assert_eq!(status_of(&twisted_basis(&field, &algebra, 0)), CHEVBAS_NOT_RECOGNISED);
        assert_eq!(status_of(&recognised(&algebra, None)), CHEVBAS_NOT_RECOGNISED);
    }
}

#[test]
fn any_two_reductive_algebras_are_compared() {
    for (first, second, field_name, are_isomorphic) in [
        ("2A2sc", "2A2ad", "2", true),
        ("2A2sc", "2A2ad", "3", false),
        ("A1(q^2)+2A2", "2A2+A1ad(q^2)", "5", true),
        ("2D4", "3D4", "3", false),
        ("A2(q^2)", "2A2+2A2", "2", false),
        ("3D4", "3D4", "2^2", true),
        ("2GL3", "2GL3", "3", true),
    ] {
        let field = field(field_name);
        let [one, other] = [(first, 1), (second, 2)]
            .map(|(name, seed)| disguised(&field, &twisted_algebra(&field, name).unwrap(), seed));
        let status = isomorphism_between(&one, &other).map_or_else(|refusal| refusal.status, |()| CHEVBAS_OK);
        assert_eq!(status, if are_isomorphic { CHEVBAS_OK } else { CHEVBAS_NOT_ISOMORPHIC }, "{first} and {second}");
    }
}

#[test]
fn twisted_central_products_are_compared_but_have_no_name() {
    // sl3(9) over GF(3), modulo a line of its centre.
    let three = field("3");
    let algebra = twisted_algebra(&three, "A2sc(q^2)").unwrap();
    let centre = rows(&subspace(chevbas_centre, &algebra));
    let glued = disguised(&three, &quotient(&algebra, &matrix(&three, 16, &centre[..1])).unwrap().0, 1);
    assert_refused(twisted_basis(&three, &glued, 0), CHEVBAS_NOT_RECOGNISED, "no split reductive group");
    // The elements of gl3(9) whose trace lies in GF(3) modulo the scalars there, and a line that keeps the rank.
    let whole = twisted_algebra(&three, "GL3(q^2)").unwrap();
    let derived = rows(&subspace(chevbas_derived_algebra, &whole));
    let outside = (0..18)
        .map(|i| unit(18, i).iter().map(i64::to_string).collect())
        .find(|row: &Vec<String>| span_dimension(&three, 18, &[derived.clone(), vec![row.clone()]].concat()) == 17);
    let part = subalgebra(&whole, &matrix(&three, 18, &[derived, vec![outside.unwrap()]].concat()));
    assert_refused(twisted_basis(&three, &part, 0), CHEVBAS_UNSUPPORTED, "central product");
    isomorphism_between(&disguised(&three, &part, 1), &disguised(&three, &part, 2)).unwrap();
}

#[test]
fn names_are_read_and_checked() {
    let five = field("5");
    let table_of = |name: &str| entries(&twisted_algebra(&five, name).unwrap());
    assert!(["²A_2", "^2 a2 (q)", "2A2sc"].iter().all(|name| table_of(name) == table_of("2A2")));
    assert!(table_of("B2ad+T1") == entries(&standard(&five, &datum("B2ad+T1"))));
    for (name, words) in [
        ("2A1", "no symmetry of order 2"),
        ("3A4", "no symmetry of order 3"),
        ("2T1", "no symmetry"),
        ("3D4(1)", "does not keep the lattice"),
        ("2D6(6)", "does not keep the lattice"),
        ("A1(q^0)", "as (q^3)"),
        ("A1(q2)", "as (q^3)"),
        ("4A2", "cannot read"),
    ] {
        assert_refused(twisted_algebra(&five, name), CHEVBAS_INVALID_ARGUMENT, words);
    }
    assert_refused(twisted_algebra(&five, "E8(q^999)"), CHEVBAS_LIMIT_EXCEEDED, "rank");
    assert_refused(twisted_algebra(&field("Q"), "2A2"), CHEVBAS_INVALID_ARGUMENT, "finite field");
}

#[test]
fn root_lines_may_need_a_large_field_that_no_eigenvalue_shows() {
    let field = field("2^10");
    for (name, degree) in [("A1sc(q^7)", 7), ("A1sc(q^7)+2A2ad", 14)] {
        let algebra = disguised(&field, &twisted_algebra(&field, name).unwrap(), 1);
        assert_eq!(splitting_degree(&algebra).unwrap(), degree, "{name}");
    }
}
