//! Bad mathematics gets the status that names its cause.

use crate::common::*;

/// The table with one entry changed, and the mirrored one too if `alternating`.
fn corrupted(case: &Planted, p: i64, alternating: bool) -> Outcome<Box<chevbas_algebra>> {
    let (d, mut table) = (dimension(&case.algebra), rows(&table(&case.algebra)));
    for (row, change) in [(2 * d + 5, 1), (5 * d + 2, p - 1)].into_iter().take(1 + usize::from(alternating)) {
        table[row][3] = (table[row][3].parse::<i64>().unwrap() + change).to_string();
    }
    dense(&matrix(&case.field, d, &table))
}

#[test]
fn one_wrong_entry_is_blamed_before_anything_else() {
    for (name, field, p) in [("F4", "2", 2), ("G2", "3", 3), ("B3ad", "17", 17), ("A2sc", "Q", 0)] {
        let case = plant(name, field, 1);
        assert_refused(
            corrupted(&case, p, false),
            CHEVBAS_NOT_LIE_ALGEBRA,
            "[b_2, b_5] + [b_5, b_2] has a nonzero coefficient at b_3",
        );
        let algebra = corrupted(&case, p, true).unwrap();
        for (cartan, given) in
            [(Some(&*case.cartan), Some(&*case.datum)), (None, None), (Some(&case.planted), Some(&datum("E8")))]
        {
            assert_refused(solve(&algebra, cartan, given), CHEVBAS_NOT_LIE_ALGEBRA, "Jacobi identity fails");
        }
        assert_refused(verify(&algebra, &case.planted, &case.datum), CHEVBAS_NOT_LIE_ALGEBRA, "Jacobi");
        assert_refused(absolute_type(&algebra), CHEVBAS_NOT_LIE_ALGEBRA, "Jacobi");
        check(chevbas_algebra_check_jacobi(Some(&case.algebra), None)).unwrap();
    }
}

#[test]
fn the_witness_of_the_jacobi_identity_is_the_one_that_fails() {
    let algebra = sparse(&field("2"), 9, &[([1, 4, 0], 1), ([0, 7, 3], 1)]).unwrap();
    assert_refused(check(chevbas_algebra_check_jacobi(Some(&algebra), None)), CHEVBAS_NOT_LIE_ALGEBRA, "b_1, b_4, b_7");
}

#[test]
fn a_fault_that_the_graded_table_cannot_see_is_caught() {
    // Two wrong brackets that cancel in the sum of all root vectors, which is all that grading reads.
    let (field, a3) = (field("7"), datum("A3"));
    let mut table = entries(&standard(&field, &a3));
    table.retain(|entry| entry.0[0] < entry.0[1]);
    table.extend(
        [([0, 2, 14], "1"), ([2, 5, 14], "1"), ([0, 5, 14], "-1")].map(|(place, value)| (place, value.to_string())),
    );
    let cartan = matrix(&field, 15, &[12, 13, 14].map(|i| unit(15, i)));
    assert_refused(
        solve(&sparse(&field, 15, &table).unwrap(), Some(&cartan), Some(&a3)),
        CHEVBAS_NOT_LIE_ALGEBRA,
        "Jacobi",
    );
}

#[test]
fn a_subspace_that_is_no_cartan_subalgebra_is_told_why() {
    for (name, field) in
        [("B3ad", "2"), ("C3sc", "2"), ("G2", "3"), ("A3sc", "5"), ("A2sc+T1", "2^2"), ("G2", "Q"), ("GL3", "Q")]
    {
        let case = plant(name, field, 2);
        let (planted, d, count) = (rows(&case.planted), dimension(&case.algebra), root_count(&case.datum));
        let with = |indices: &[usize]| {
            solve(
                &case.algebra,
                Some(&matrix(&case.field, d, &indices.iter().map(|&i| planted[i].clone()).collect::<Vec<_>>())),
                Some(&case.datum),
            )
        };
        assert_refused(with(&[0, 1]), CHEVBAS_NOT_CARTAN, "not abelian: its rows 0 and 1");
        assert_refused(with(&[0]), CHEVBAS_NOT_CARTAN, "not semisimple");
        assert_refused(with(&(count..d - 1).collect::<Vec<_>>()), CHEVBAS_NOT_CARTAN, "not maximal");
        assert_refused(with(&[]), CHEVBAS_NOT_CARTAN, "not maximal");
    }
}

#[test]
fn the_wrong_datum_is_refused_with_the_right_one() {
    let cases = [
        ("B3sc", "C3sc", "2"),
        ("B3sc", "B3ad", "2"),
        ("A2ad", "A2sc", "3"),
        ("D6(1)", "D6(6)", "2"),
        ("A1sc+T1", "GL2", "2"),
        ("B3sc", "C3sc", "Q"),
        ("A3sc", "G2+T1", "5"),
    ];
    for (planted, given, field) in cases {
        let case = plant(planted, field, 3);
        assert_refused(
            solve(&case.algebra, Some(&case.cartan), Some(&datum(given))),
            CHEVBAS_WRONG_ROOT_DATUM,
            &format!("it is that of {planted}"),
        );
        assert_refused(
            solve(&case.algebra, Some(&case.cartan), Some(&datum("E8"))),
            CHEVBAS_WRONG_ROOT_DATUM,
            "not 248",
        );
    }
}

#[test]
fn rational_eigenvalues_are_not_enough() {
    // The form twisted by -1: X_a + X_-a and w X_a + w^2 X_-a, where w generates GF(4), over GF(2).
    let two = field("2");
    for (name, size) in [("A2sc", 3), ("A4sc", 5)] {
        let block = |i: usize, j: usize, [a, b, c, d]: [i64; 4]| {
            [(2 * i, 2 * j, a), (2 * i, 2 * j + 1, b), (2 * i + 1, 2 * j, c), (2 * i + 1, 2 * j + 1, d)]
        };
        let pair =
            |i, j, k, l, first, second| elementary(2 * size, &[block(i, j, first), block(k, l, second)].concat());
        let (one, w, w2) = ([1, 0, 0, 1], [0, 1, 1, 1], [1, 1, 1, 0]);
        let generators: Vec<_> = (1..size)
            .flat_map(|i| {
                [
                    pair(i - 1, i, i, i - 1, one, one),
                    pair(i - 1, i, i, i - 1, w, w2),
                    pair(i - 1, i - 1, i, i, one, one),
                ]
            })
            .collect();
        let algebra = of_matrices(&two, 2 * size, &generators);
        let cartan = diagonal_part(&two, &algebra, 2 * size, &generators);
        assert_refused(solve(&algebra, Some(&cartan), Some(&datum(name))), CHEVBAS_NOT_SPLIT, "degree 2");
        let four = field("2^2");
        assert_eq!(recognised(&extended(&algebra, &four), Some(&extended_matrix(&cartan, &four))).unwrap(), name);
    }
    // In characteristic 3 the Coxeter torus of sl3 has rational eigenvalues too.
    let three = field("3");
    let algebra = of_matrices(&three, 3, &sl(3));
    let cartan =
        coordinates(&algebra, &matrix(&three, 9, &[vec![0, 1, 0, 0, 0, 1, 1, 1, 0], vec![1, 0, 0, 0, 1, 0, 0, 0, 1]]))
            .unwrap();
    assert_refused(solve(&algebra, Some(&cartan), None), CHEVBAS_NOT_SPLIT, "root lines need an extension of degree 3");
}

#[test]
fn algebras_of_no_reductive_group_are_refused_with_a_reason() {
    let triangular = |keep: fn(usize, usize) -> bool| {
        gl(4).into_iter().enumerate().filter(|(i, _)| keep(i / 4, i % 4)).map(|row| row.1).collect::<Vec<_>>()
    };
    let shapes = [
        triangular(|i, j| i <= j),
        triangular(|i, j| i < j),
        triangular(|i, j| i / 2 <= j / 2),
        triangular(|i, _| i < 3),
    ];
    for (spanning, field_name) in
        shapes.iter().flat_map(|shape| ["2", "3", "5", "2^6", "Q"].map(|field| (shape, field)))
    {
        let field = field(field_name);
        let algebra = of_matrices(&field, 4, spanning);
        if !text(&diagonal_part(&field, &algebra, 4, spanning)).is_empty() {
            assert_refused(
                solve(&algebra, Some(&diagonal_part(&field, &algebra, 4, spanning)), None),
                CHEVBAS_NOT_RECOGNISED,
                "no split reductive group: ",
            );
        }
        assert_refused(
            solve(&disguised(&field, &algebra, 4), None, None),
            CHEVBAS_NOT_RECOGNISED,
            "no split reductive group: ",
        );
    }
    for (p, m) in [(5, 1), (7, 1), (13, 1), (3, 2), (5, 2), (2, 3), (2, 4)] {
        let refusal = solve(&disguised(&field(&p.to_string()), &witt(p, m), 5), None, None).err().unwrap();
        // These are simple, and nothing that the library computes shows their type.
        let guesses = refusal.message.contains("radical") || refusal.message.contains("Cartan type");
        assert!(refusal.status == CHEVBAS_NOT_RECOGNISED && !guesses, "{refusal:?}");
    }
    for (size, field_name) in [(3, "3"), (5, "5"), (6, "2"), (6, "3"), (8, "2"), (9, "3")] {
        let field = field(field_name);
        assert_refused(solve(&disguised(&field, &psl(size, &field), 6), None, None), CHEVBAS_NOT_RECOGNISED, "root");
    }
}

#[test]
fn the_simple_algebra_of_dimension_3_in_characteristic_2_is_not_gl2() {
    let two = field("2");
    let algebra = sparse(&two, 4, &[([0, 1, 2], 1), ([0, 2, 0], 1), ([1, 2, 1], 1)]).unwrap();
    assert_refused(
        solve(&algebra, Some(&matrix(&two, 4, &[unit(4, 2), unit(4, 3)])), None),
        CHEVBAS_NOT_RECOGNISED,
        "other values on its coroots",
    );
}

#[test]
fn a_heisenberg_algebra_of_dimension_5_with_a_centre_is_no_central_product() {
    let algebra = sparse(&field("2"), 6, &[([0, 1, 4], 1), ([2, 3, 4], 1)]).unwrap();
    assert_refused(solve(&algebra, None, None), CHEVBAS_NOT_RECOGNISED, "no lattice has its relations");
}

#[test]
fn a_nilpotent_element_of_h_is_blamed_before_an_irrational_one() {
    for field in ["7", "Q"].map(field) {
        let cartan = matrix(&field, 6, &[vec![1, 0, 1, 0, 0, 0], unit(6, 1)]);
        assert_refused(solve(&standard(&field, &datum("A1+A1")), Some(&cartan), None), CHEVBAS_NOT_CARTAN, "row 1");
    }
}

#[test]
fn the_classical_ones_among_those_are_recognised() {
    assert_eq!(recognised(&psl(4, &field("2")), None).unwrap(), "G2");
    assert_eq!(recognised(&witt(3, 1), None).unwrap(), "A1sc");
    assert_eq!(recognised(&witt(2, 2), None).unwrap(), "A2sc");
}

#[test]
fn the_check_names_the_first_relation_that_fails() {
    let (q, a2) = (field("Q"), datum("A2+T1"));
    let algebra = standard(&q, &a2);
    let changed = |changes: &[(usize, usize, i64)]| {
        let mut basis: Vec<_> = (0..9).map(|i| unit(9, i)).collect();
        changes.iter().for_each(|&(i, j, value)| basis[i][j] = value);
        verify(&algebra, &matrix(&q, 9, &basis), &a2)
    };
    changed(&[]).unwrap();
    assert_refused(
        changed(&[(2, 2, -1)]),
        CHEVBAS_NOT_CHEVALLEY_BASIS,
        "rows 0 and 1 of the basis break (CB4): [X_0, X_1] should be 1 X_2",
    );
    assert_refused(changed(&[(3, 3, 2)]), CHEVBAS_NOT_CHEVALLEY_BASIS, "(CB3): [X_0, X_3]");
    assert_refused(changed(&[(8, 6, 1)]), CHEVBAS_NOT_CHEVALLEY_BASIS, "(CB2): [X_0, h_3] should be 0 X_0");
    assert_refused(changed(&[(8, 8, 0)]), CHEVBAS_NOT_CHEVALLEY_BASIS, "dependent");
}
