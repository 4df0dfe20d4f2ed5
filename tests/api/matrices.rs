//! Algebras of matrices, and subalgebras.

use crate::common::*;

#[test]
fn classical_algebras_are_named() {
    let cases = [
        (gl(4), 4, "2", "GL4"),
        (gl(3), 3, "Q", "A2sc+T1"),
        (split_so(7), 7, "3", "B3sc"),
        (split_so(8), 8, "Q", "D4sc"),
        (split_so(10), 10, "2", "D5(1)"),
        (split_so(5), 5, "17", "B2sc"),
        (sp(6), 6, "2", "C3sc"),
        (sp(4), 4, "2", "B2sc"),
        (sp(8), 8, "5", "C4sc"),
    ];
    for (spanning, size, field_name, expected) in cases {
        let field = field(field_name);
        let algebra = of_matrices(&field, size, &spanning);
        assert_eq!(recognised(&algebra, Some(&diagonal_part(&field, &algebra, size, &spanning))).unwrap(), expected);
        assert_eq!(recognised(&disguised(&field, &algebra, 1), None).unwrap(), expected);
    }
}

#[test]
fn the_answer_comes_back_as_matrices_that_satisfy_the_relations() {
    for (field_name, size) in [("2", 4), ("3", 3), ("Q", 3)] {
        let field = field(field_name);
        let change = disguise(&field, size, 2);
        let conjugate = |x: &Vec<i64>| {
            rows(&product(
                &product(&change, &matrix(&field, size, &x.chunks(size).map(Vec::from).collect::<Vec<_>>())),
                &inverse(&change),
            ))
            .concat()
        };
        let generators = matrix(&field, size * size, &sl(size).iter().map(conjugate).collect::<Vec<_>>());
        let generated = |generators: &chevbas_matrix| {
            make(|out| chevbas_algebra_new_from_matrices(Some(generators), size, None, out)).unwrap()
        };
        let answer = solve(&generated(&generators), None, None).unwrap();
        assert_eq!(name(&answer.datum), format!("A{}sc", size - 1));
        // A basis that is given is kept, so these matrices must have the standard table.
        let matrices = make(|out| chevbas_result_embedded_basis(Some(&answer.result), out)).unwrap();
        assert_eq!(entries(&generated(&matrices)), entries(&standard(&field, &answer.datum)));
    }
}

#[test]
fn the_bracket_of_matrices_is_xy_minus_yx() {
    let q = field("Q");
    let algebra = of_matrices(&q, 2, &[vec![0, 1, 0, 0], vec![0, 2, 0, 0], vec![0, 0, 1, 0]]);
    assert_eq!(
        text(&make(|out| chevbas_algebra_embedding(Some(&algebra), out)).unwrap()),
        "0 1 0 0\n0 0 1 0\n1 0 0 -1\n"
    );
    assert_eq!(entries(&algebra)[0], ([0, 1, 2], "1".into()));
    assert_refused(
        coordinates(&algebra, &matrix(&q, 4, &[vec![0, 1, 1, 0], vec![1, 0, 0, 1]])),
        CHEVBAS_INVALID_ARGUMENT,
        "row 1",
    );
}

#[test]
fn a_subalgebra_is_solved_in_the_coordinates_of_the_whole() {
    let case = plant("F4", "5", 3);
    let planted = rows(&case.planted);
    let generators = matrix(&case.field, 52, &[0, 1, 2, 24, 25, 26].map(|a| planted[a].clone()));
    let answer = solve(&subalgebra(&case.algebra, &generators), None, None).unwrap();
    assert_eq!(name(&answer.datum), "B3sc");
    let vectors = make(|out| chevbas_result_embedded_basis(Some(&answer.result), out)).unwrap();
    assert_eq!(entries(&subalgebra(&case.algebra, &vectors)), entries(&standard(&case.field, &answer.datum)));
}
