//! Algebras of matrices, and subalgebras.

use rand::RngExt;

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

/// A few dense random elements of the span, conjugated by one dense matrix.
fn random_generators(field: &chevbas_field, size: usize, spanning: &[Vec<i64>], count: usize) -> Box<chevbas_matrix> {
    let mut rng = generator(7);
    let coefficients: Vec<Vec<i64>> =
        (0..count).map(|_| spanning.iter().map(|_| rng.random_range(0..2)).collect()).collect();
    let elements = product(&matrix(field, spanning.len(), &coefficients), &matrix(field, size * size, spanning));
    let change = disguise(field, size, 2);
    let conjugate = |x: &Vec<String>| {
        let x = matrix(field, size, &x.chunks(size).map(Vec::from).collect::<Vec<_>>());
        rows(&product(&product(&change, &x), &inverse(&change))).concat()
    };
    matrix(field, size * size, &rows(&elements).iter().map(conjugate).collect::<Vec<_>>())
}

fn generated(generators: &chevbas_matrix, size: usize, options: Option<&chevbas_options>) -> Box<chevbas_algebra> {
    make(|out| chevbas_algebra_new_from_matrices(Some(generators), size, options, out)).unwrap()
}

/// The adjoint matrices of the standard basis.
fn adjoint_representation(name: &str) -> Vec<Vec<i64>> {
    let algebra = standard(&field("Q"), &datum(name));
    let d = dimension(&algebra);
    let mut matrices = vec![vec![0; d * d]; d];
    entries(&algebra).into_iter().for_each(|([i, j, k], value)| matrices[i][j * d + k] = value.parse().unwrap());
    matrices
}

#[test]
fn large_algebras_from_a_few_dense_generators_have_the_standard_table() {
    let cases = [
        (gl(9), 9, "3", "GL9"),
        (split_so(13), 13, "7", "B6sc"),
        (split_so(14), 14, "2", "D7(1)"),
        (sp(12), 12, "65537", "C6sc"),
        (gl(9), 9, "Q", "A8sc+T1"),
        (adjoint_representation("E6"), 78, "2", "E6sc"),
        (gl(10), 10, "5^2", "GL10"),
    ];
    for (spanning, size, field_name, expected) in cases {
        let field = field(field_name);
        let generators = random_generators(&field, size, &spanning, 8);
        let algebra = generated(&generators, size, None);
        let embedding = make(|out| chevbas_algebra_embedding(Some(&algebra), out)).unwrap();
        assert!(rows(&embedding)[..8] == rows(&generators), "the basis starts with the generators");
        let answer = solve(&algebra, None, None).unwrap();
        assert_eq!(name(&answer.datum), expected);
        let matrices = make(|out| chevbas_result_embedded_basis(Some(&answer.result), out)).unwrap();
        assert!(entries(&generated(&matrices, size, None)) == entries(&standard(&field, &answer.datum)), "{expected}");
    }
}

#[test]
fn an_algebra_without_a_table_answers_every_call_as_its_table_does() {
    for (field_name, larger) in [("2", "2^3"), ("7", "7^2"), ("Q", "Q")] {
        let (field, larger) = (field(field_name), field(larger));
        let whole = generated(&random_generators(&field, 10, &gl(10), 4), 10, None);
        // The matrices of trace zero, as a subalgebra of an algebra of matrices, and as one of its table.
        let inside = coordinates(&whole, &random_generators(&field, 10, &sl(10), 6)).unwrap();
        let [nested, of_table] = [&whole, &dense(&table(&whole)).unwrap()].map(|parent| subalgebra(parent, &inside));
        assert!(dimension(&nested) == 99 && entries(&nested) == entries(&of_table));
        for algebra in [nested, of_table] {
            let twin = sparse(&field, 99, &entries(&algebra)).unwrap();
            assert!(text(&table(&algebra)) == text(&table(&twin)));
            let change = unimodular(&field, 99, 50, 1);
            let brackets = |algebra: &chevbas_algebra| {
                text(
                    &make(|out| {
                        chevbas_algebra_bracket(Some(algebra), Some(&change), Some(&inverse(&change)), None, out)
                    })
                    .unwrap(),
                )
            };
            assert!(brackets(&algebra) == brackets(&twin));
            let moved = extended(&in_basis(&algebra, &change), &larger);
            assert!(entries(&moved) == entries(&extended(&in_basis(&twin, &change), &larger)));
            let embedding =
                |algebra: &chevbas_algebra| make(|out| chevbas_algebra_embedding(Some(algebra), out)).unwrap();
            assert!(text(&embedding(&moved)) == text(&product(&change, &embedding(&algebra))));
            assert_eq!(absolute_type(&algebra).unwrap(), "A9sc");
        }
    }
}

#[test]
fn gl_n_needs_no_table() {
    // A table would take 64 MB.
    let (seven, mut options) = (field("7"), seeded(0));
    check(chevbas_options_set_memory_limit(Some(&mut options), 24 << 20)).unwrap();
    let algebra = generated(&random_generators(&seven, 20, &gl(20), 2), 20, Some(&options));
    assert_eq!(name(&solve_with(&algebra, None, None, Some(&options)).unwrap().datum), "A19sc+T1");
}

#[test]
fn the_closure_over_q_survives_primes_that_lose_a_generator() {
    // Modulo the first three primes that are tried, the second generator is diagonal.
    let unlucky = (33_554_393u128 * 33_554_383 * 33_554_371).to_string();
    let generators = read(&field("Q"), 2, 4, &format!("0 1 0 0  1 0 {unlucky} -1")).unwrap();
    assert_eq!(recognised(&generated(&generators, 2, None), None).unwrap(), "A1sc");
}
