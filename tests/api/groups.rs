//! Words in root elements: their values, normal forms, and conjugacy of Cartan subalgebras.

use crate::common::*;

fn simple_count(answer: &Answer) -> usize {
    get(|out| chevbas_root_datum_semisimple_rank(Some(&answer.datum), out)).unwrap()
}

/// A random automorphism is one, has a short word with its value, and gives the same word however it was made.
fn round_trip(case: &Planted, answer: &Answer, diagram: Option<&[usize]>, seed: u64) {
    let (field, count) = (&*case.field, root_count(&answer.datum));
    let length = if rational_degree(field) > 0 { 8 } else { 3 * count };
    let torus = units(field, simple_count(answer), seed);
    let map = value(&word(answer, field, &random_letters(field, count, length, seed), Some(&torus), diagram).unwrap());
    assert_homomorphism(field, &case.algebra, &map, &case.algebra);
    let found = automorphism_word(answer, &map).unwrap_or_else(|refusal| panic!("{}: {refusal:?}", case.label));
    let (letters, torus, symmetry) = record(&found);
    assert!(letters.len() <= 4 * count && diagram.is_none_or(|diagram| diagram == symmetry), "{}", case.label);
    let again = value(&word(answer, field, &letters, Some(&torus), Some(&symmetry)).unwrap());
    assert!(text(&again) == text(&map), "{}", case.label);
    assert_eq!(record(&automorphism_word(answer, &again).unwrap()), (letters, torus, symmetry));
}

#[test]
fn every_isogeny_type_has_normal_forms() {
    for (seed, planted) in (0..).zip(simple_data(4).into_iter().chain(["GL3+A1ad+T1".into(), "T2".into()])) {
        for field in ["2", "2^2", "3", "7"] {
            let case = plant(&planted, field, seed);
            round_trip(&case, &case.solve(true, true), None, seed);
        }
    }
    for (planted, field) in
        [("E6", "2"), ("E7ad", "2"), ("G2", "Q"), ("B2", "Q: 1 0 1"), ("A1ad", "2^65"), ("C3", "65537")]
    {
        let case = plant(planted, field, 1);
        round_trip(&case, &case.solve(true, true), None, 1);
    }
}

/// A long word is multiplied out on generators, and one letter on the whole basis.
#[test]
fn a_long_word_over_q_has_the_product_of_its_parts_as_its_value() {
    let cases: [(&str, &str, &[usize]); 6] = [
        ("G2", "Q", &[0, 1]),
        ("F4", "Q", &[0, 1, 2, 3]),
        ("GL3+A1ad+T1", "Q", &[1, 0, 2]),
        ("B3ad+C3sc", "Q", &[0, 1, 2, 3, 4, 5]),
        ("D4(1)", "Q: 1 0 1", &[0, 1, 3, 2]),
        ("A1+A1", "Q: -2 0 0 1", &[1, 0]),
    ];
    for (planted, field, diagram) in cases {
        let case = plant(planted, field, 3);
        let (answer, field, d) = (case.solve(true, true), &*case.field, dimension(&case.algebra));
        let mut letters = random_letters(field, root_count(&answer.datum), d / 2 + 1, 3);
        // Both signs of a reflection, which is applied as a permutation.
        for (place, [outer, inner]) in [(1, ["1", "-1"]), (0, ["-1", "1"])] {
            let roots = [place, place + root_count(&answer.datum) / 2, place];
            letters.splice(place..place, roots.into_iter().zip([outer, inner, outer].map(String::from)));
        }
        let torus = units(field, diagram.len(), 3);
        let mut expected = value(&word(&answer, field, &[], Some(&torus), Some(diagram)).unwrap());
        for letter in letters.chunks(1).rev() {
            expected = product(&value(&word(&answer, field, letter, None, None).unwrap()), &expected);
        }
        let whole = word(&answer, field, &letters, Some(&torus), Some(diagram)).unwrap();
        assert!(text(&value(&whole)) == text(&expected), "{}", case.label);
        let normal_form = automorphism_word(&answer, &expected).unwrap();
        assert!(text(&value(&normal_form)) == text(&expected) && record(&normal_form).2 == diagram, "{}", case.label);
    }
}

#[test]
fn diagram_symmetries_are_found() {
    let cases: [(&str, &str, &[usize]); 8] = [
        ("A3sc", "2", &[2, 1, 0]),
        ("A2ad", "3", &[1, 0]),
        ("GL3", "3", &[1, 0]),
        ("D4sc", "2", &[2, 1, 3, 0]),
        ("D4(1)", "3", &[2, 1, 3, 0]),
        ("A2+A2", "Q", &[3, 2, 0, 1]),
        ("GL2+GL2", "2", &[1, 0]),
        ("E6", "5", &[5, 1, 4, 3, 2, 0]),
    ];
    for (planted, field, diagram) in cases {
        let case = plant(planted, field, 2);
        round_trip(&case, &case.solve(true, true), Some(diagram), 2);
    }
    let case = plant("D4(1)", "2", 1);
    let with = |diagram: &[usize]| word(&case.solve(true, true), &case.field, &[], None, Some(diagram));
    assert_refused(with(&[2, 1, 3, 0]), CHEVBAS_INVALID_ARGUMENT, "isogeny type");
    assert_refused(with(&[1, 0, 2, 3]), CHEVBAS_INVALID_ARGUMENT, "no symmetry");
    assert_refused(with(&[0, 1, 2, 9]), CHEVBAS_INVALID_ARGUMENT, "no symmetry");
}

#[test]
fn a_root_element_is_the_exponential_in_both_sign_conventions() {
    let case = plant("G2", "Q", 1);
    for convention in [CHEVBAS_SIGNS_PAPER, CHEVBAS_SIGNS_GAP] {
        let mut options = seeded(0);
        check(chevbas_options_set_sign_convention(Some(&mut options), convention)).unwrap();
        let answer = solve_with(&case.algebra, Some(&case.cartan), None, Some(&options)).unwrap();
        let identity: Vec<Vec<i64>> = (0..14).map(|i| unit(14, i)).collect();
        for root in 0..12 {
            let x = matrix(&case.field, 14, &vec![rows(&answer.basis)[root].clone(); 14]);
            let adjoint = make(|out| {
                chevbas_algebra_bracket(
                    Some(&case.algebra),
                    Some(&x),
                    Some(&matrix(&case.field, 14, &identity)),
                    None,
                    out,
                )
            })
            .unwrap();
            let square = product(&adjoint, &adjoint);
            let powers = [matrix(&case.field, 14, &identity), product(&square, &adjoint), square, adjoint]
                .map(|power| rows(&power).concat());
            let series =
                product(&matrix(&case.field, 4, &[vec!["1", "9/2", "9/2", "3"]]), &matrix(&case.field, 196, &powers));
            let element = value(&word(&answer, &case.field, &[(root, "3".into())], None, None).unwrap());
            assert_eq!(rows(&element).concat(), rows(&series)[0]);
        }
        let weyl = make(|out| unsafe { chevbas_word_new_weyl(Some(&answer.result), 1, [1].as_ptr(), out) }).unwrap();
        assert_eq!(record(&weyl).0, [(1, "1".into()), (7, "-1".into()), (1, "1".into())]);
        let on_basis = rows(&product(&product(&answer.basis, &value(&weyl)), &inverse(&answer.basis)));
        assert_eq!((&*on_basis[1][7], on_basis[0][2].trim_start_matches('-')), ("-1", "1"));
    }
}

#[test]
fn what_is_not_in_the_group_is_refused() {
    ["5", "Q"].into_iter().for_each(refuses_what_is_not_in_the_group);
}

fn refuses_what_is_not_in_the_group(field: &str) {
    let case = plant("A2+T1", field, 1);
    let answer = case.solve(true, true);
    let scaling = |place: usize, factor: i64| {
        let diagonal: Vec<Vec<i64>> =
            (0..9).map(|i| unit(9, i).iter().map(|x| x * if i == place { factor } else { 1 }).collect()).collect();
        automorphism_word(
            &answer,
            &product(&product(&inverse(&answer.basis), &matrix(&case.field, 9, &diagonal)), &answer.basis),
        )
    };
    assert_refused(scaling(8, 2), CHEVBAS_OUTSIDE_GROUP, "one agrees with it on all root vectors");
    assert_refused(scaling(2, 2), CHEVBAS_INVALID_ARGUMENT, "bracket of the vectors 0 and 1");
    assert_refused(scaling(2, 0), CHEVBAS_INVALID_ARGUMENT, "kills the vector");
    assert_refused(automorphism_word(&answer, &case.cartan), CHEVBAS_INVALID_ARGUMENT, "3 x 9");
    assert_refused(word(&answer, &case.field, &[(6, "1".into())], None, None), CHEVBAS_INVALID_ARGUMENT, "6 roots");
    assert_refused(
        word(&answer, &case.field, &[], Some(&["1".into(), "0".into()]), None),
        CHEVBAS_INVALID_ARGUMENT,
        "is zero",
    );
}

/// G2(2) has index 120 in Sp6(2), so nearly every automorphism is outside it.
#[test]
fn g2_in_characteristic_2_has_more_automorphisms() {
    let case = plant("G2", "2", 1);
    let answer = case.solve(true, true);
    let automorphism = |seed| {
        let change = disguise(&case.field, 14, seed);
        let copy = in_basis(&case.algebra, &change);
        let map = make(|out| chevbas_isomorphism(Some(&case.algebra), None, Some(&copy), None, None, out));
        map.map(|map| product(&map, &change))
    };
    let statuses: Vec<_> =
        (0..20).filter_map(|seed| automorphism_word(&answer, &automorphism(seed).unwrap()).err()).collect();
    assert!(statuses.len() >= 15 && statuses.iter().all(|refusal| refusal.status == CHEVBAS_OUTSIDE_GROUP));
}

#[test]
fn conjugate_cartan_subalgebras_get_a_word() {
    let small = simple_data(4).into_iter().chain(["GL3+A1ad+T1".into()]);
    let finite = small.flat_map(|planted| ["2", "2^2", "3", "5"].map(|field| (planted.clone(), field)));
    let others = [("E6ad", "2"), ("D5(1)", "2"), ("B2", "Q"), ("A2", "Q: 1 1 1"), ("B3", "2^6"), ("G2", "2^3")];
    let finite =
        finite.chain(["GL2", "A1ad+C3sc+A1sc", "B2sc", "B3ad", "A3(2)", "D4(1)"].map(|name| (name.into(), "2^33")));
    for (seed, (planted, field)) in (0..).zip(finite.chain(others.map(|(planted, field)| (planted.into(), field)))) {
        let case = plant(&planted, field, seed);
        let (answer, count) = (case.solve(true, true), root_count(&case.datum));
        let length = if field.starts_with('Q') { 6 } else { 3 * count };
        let map =
            value(&word(&answer, &case.field, &random_letters(&case.field, count, length, seed), None, None).unwrap());
        conjugating_word(&answer, &case.field, &product(&case.cartan, &map))
            .unwrap_or_else(|refusal| panic!("{}: {refusal:?}", case.label));
    }
    let case = plant("A2", "5", 1);
    let nilpotent = matrix(&case.field, 8, &rows(&case.planted)[..1]);
    assert_refused(
        conjugating_word(&case.solve(true, true), &case.field, &nilpotent),
        CHEVBAS_NOT_CARTAN,
        "not semisimple",
    );
}

/// In pgl2 over GF(q), q even, the q^2 lines of `h + a X + b Y` are split Cartan subalgebras. The group has only
/// q (q + 1) / 2 split tori.
#[test]
fn the_tori_that_the_group_does_not_split_are_proved_not_conjugate() {
    for (field_name, q) in [("2", 2), ("2^2", 4), ("2^3", 8)] {
        let case = plant("A1ad", field_name, 1);
        let answer = case.solve(true, true);
        let line = |code: usize| product(&matrix(&case.field, 3, &[vec![code / q, code % q, 1]]), &answer.basis);
        let statuses: Vec<_> =
            (0..q * q).map(|code| status_of(&conjugating_word(&answer, &case.field, &line(code)))).collect();
        let count = |wanted: chevbas_status| statuses.iter().filter(|&&status| status == wanted).count();
        assert_eq!([count(CHEVBAS_OK), count(CHEVBAS_OUTSIDE_GROUP)], [q * (q + 1) / 2, q * (q - 1) / 2]);
    }
}

#[test]
fn a_cartan_subalgebra_with_long_entries_is_conjugated_or_refused() {
    for (planted, field) in [("F4", "Q"), ("GL3+G2+A1ad", "Q"), ("C3", "Q: 1 0 1"), ("A2+B2", "Q: -2 0 0 1")] {
        let case = plant(planted, field, 1);
        let (answer, field) = (case.solve(true, true), &*case.field);
        let letters = random_letters(field, root_count(&answer.datum), 40, 1);
        let moved = product(&case.cartan, &value(&word(&answer, field, &letters, None, None).unwrap()));
        conjugating_word(&answer, field, &moved).unwrap();
        let part = matrix(field, dimension(&case.algebra), &rows(&moved)[1..]);
        assert_eq!(status_of(&conjugating_word(&answer, field, &part)), CHEVBAS_NOT_CARTAN, "{}", case.label);
    }
}

/// The centre of Bnsc is needed to tell its roots apart, once another factor has put the first map outside the group.
#[test]
fn conjugacy_is_decided_in_sums_whatever_the_seed() {
    let sums = ["A1ad+B3sc", "GL2+B4sc", "B3sc+G2", "B3sc+B3ad", "A1sc+B2sc+B3sc+A1ad"];
    for (planted, field) in sums.into_iter().flat_map(|name| [(name, "2"), (name, "2^2")]) {
        let case = plant(planted, field, 1);
        let answer = case.solve(true, true);
        for seed in 0..8 {
            let change = disguise(&case.field, dimension(&case.algebra), seed);
            let other = in_basis(&case.algebra, &change);
            let found = make(|out| chevbas_split_cartan_subalgebra(Some(&other), None, out)).unwrap();
            let cartan = product(&found, &change);
            let status = status_of(&conjugating_word(&answer, &case.field, &cartan));
            assert!([CHEVBAS_OK, CHEVBAS_OUTSIDE_GROUP].contains(&status), "{}, seed {seed}", case.label);
            let again =
                make(|out| chevbas_conjugating_word(Some(&answer.result), Some(&cartan), Some(&seeded(1)), out));
            assert_eq!(status_of(&again), status);
        }
    }
}

/// The two lists of `docs/conventions.md`, up to rank 4.
#[test]
fn only_the_listed_types_have_automorphisms_outside_the_group() {
    let (mut with_more_maps, mut with_more_tori) = (Vec::new(), Vec::new());
    for (planted, field) in simple_data(4).into_iter().flat_map(|name| ["2^2", "3"].map(|field| (name.clone(), field)))
    {
        let case = plant(&planted, field, 1);
        let (answer, algebra) = (case.solve(true, true), Some(&*case.algebra));
        let statuses = |seed: u64| {
            let change = disguise(&case.field, dimension(&case.algebra), seed);
            let (other, options) = (in_basis(&case.algebra, &change), seeded(seed));
            let map =
                make(|out| chevbas_isomorphism(algebra, Some(&case.cartan), Some(&other), None, Some(&options), out));
            let map = product(&map.unwrap(), &change);
            let conjugacy = conjugating_word(&answer, &case.field, &product(&case.cartan, &map));
            [status_of(&automorphism_word(&answer, &map)), status_of(&conjugacy)]
        };
        let all: Vec<_> = (0..12).map(statuses).collect();
        assert!(all.iter().flatten().all(|status| [CHEVBAS_OK, CHEVBAS_OUTSIDE_GROUP].contains(status)));
        for (side, list) in [&mut with_more_maps, &mut with_more_tori].into_iter().enumerate() {
            list.extend(all.iter().any(|pair| pair[side] != CHEVBAS_OK).then(|| planted.clone()));
        }
    }
    with_more_maps.retain(|name| !with_more_tori.contains(name));
    assert_eq!(with_more_tori.join(" "), "A1ad B2ad C2ad G2 A3(2) B3ad B4ad D4(1) D4(3) D4(4)");
    assert_eq!(with_more_maps.join(" "), "A1sc B2sc C2sc C3sc C4sc");
}

#[test]
fn an_algebra_of_matrices_gets_the_conjugating_matrix() {
    let adjoint_g2 = |field: &chevbas_field| {
        rows(&table(&standard(field, &datum("G2")))).chunks(14).map(<[_]>::concat).collect::<Vec<_>>()
    };
    let text_of = |generators: Vec<Vec<i64>>| {
        generators.iter().map(|x| x.iter().map(i64::to_string).collect()).collect::<Vec<Vec<_>>>()
    };
    // In the last, the short root elements are no exponentials.
    let cases = [
        ("Q", 4, text_of(sp(4))),
        ("2", 4, text_of(gl(4))),
        ("3", 7, text_of(split_so(7))),
        ("3", 14, adjoint_g2(&field("3"))),
    ];
    for (field_name, size, generators) in cases {
        let field = field(field_name);
        let generators = matrix(&field, size * size, &generators);
        let algebra = make(|out| chevbas_algebra_new_from_matrices(Some(&generators), size, None, out)).unwrap();
        let answer = solve(&algebra, None, None).unwrap();
        let element =
            word(&answer, &field, &random_letters(&field, root_count(&answer.datum), 12, 1), None, None).unwrap();
        let g = make(|out| chevbas_word_matrix(Some(&element), None, out)).unwrap();
        assert_conjugates(&field, &algebra, &element, &g);
    }
    let case = plant("A1", "5", 1);
    let identity = word(&case.solve(true, true), &case.field, &[], None, None).unwrap();
    assert_refused(
        make(|out| chevbas_word_matrix(Some(&identity), None, out)),
        CHEVBAS_INVALID_ARGUMENT,
        "not made from matrices",
    );
}

/// Each matrix acts on copies of its own space and of the dual one, beside a line on which all vanish.
fn with_copies(generators: Vec<Vec<i64>>, plain: usize, dual: usize) -> (usize, Vec<Vec<i64>>) {
    let n = generators[0].len().isqrt();
    let size = (plain + dual) * n + 1;
    let blocks = |x: Vec<i64>| {
        let places = (0..plain + dual).flat_map(|copy| (0..n * n).map(move |k| (copy, k / n, k % n)));
        let entry = |(copy, i, j): (usize, usize, usize)| {
            (copy * n + i, copy * n + j, if copy < plain { x[i * n + j] } else { -x[j * n + i] })
        };
        elementary(size, &places.map(entry).collect::<Vec<_>>())
    };
    (size, generators.into_iter().map(blocks).collect())
}

#[test]
fn torus_elements_and_symmetries_get_a_matrix_where_they_keep_the_module() {
    let (flip, identity) = (&[1, 0][..], &[0, 1][..]);
    let cases = [
        ("Q", with_copies(gl(3), 2, 1), identity, true),
        ("Q", with_copies(sl(3), 2, 2), flip, true),
        ("Q", with_copies(sl(3), 2, 1), flip, false),
        ("Q: 1 0 1", with_copies(sl(3), 1, 1), flip, true),
        ("Q", with_copies(sp(4), 17, 0), identity, true),
        ("101", with_copies(sl(3), 11, 11), flip, true),
        ("2", with_copies(sl(3), 1, 1), flip, true),
        ("5", with_copies(sl(3), 1, 0), flip, false),
    ];
    for (number, (field_name, (size, generators), diagram, exists)) in cases.into_iter().enumerate() {
        let field = field(field_name);
        let generators = matrix(&field, size * size, &generators);
        let algebra = make(|out| chevbas_algebra_new_from_matrices(Some(&generators), size, None, out)).unwrap();
        let answer = solve(&algebra, None, None).unwrap();
        let letters = random_letters(&field, root_count(&answer.datum), 5, 1);
        let element = word(&answer, &field, &letters, Some(&units(&field, 2, 1)), Some(diagram)).unwrap();
        match make(|out| chevbas_word_matrix(Some(&element), None, out)) {
            Ok(g) => assert_conjugates(&field, &algebra, &element, &g),
            Err(refusal) => assert!(!exists && refusal.status == CHEVBAS_UNSUPPORTED, "case {number}: {refusal:?}"),
        }
    }
}

#[test]
fn the_images_in_a_factor_give_words_only_if_they_are_a_basis() {
    for (field_name, top, status) in [("3", 1, CHEVBAS_INVALID_ARGUMENT), ("5", 0, CHEVBAS_OK)] {
        let case = plant("A2sc", field_name, 1);
        let series = make(|out| chevbas_composition_series(Some(&case.algebra), None, out)).unwrap();
        let images = Answer::of(make(|out| chevbas_parts_images(Some(&series), top, out)).unwrap());
        assert_eq!(status_of(&word(&images, &case.field, &[(0, "1".into())], None, None)), status);
    }
}
