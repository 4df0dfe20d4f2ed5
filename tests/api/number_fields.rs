//! Number fields: planted algebras, real forms, embeddings and refusals.

use crate::common::*;

const GAUSSIAN: &str = "Q: 1 0 1";
/// Z[x] is not the ring of integers; not monic; with no complex root; not normal; cyclotomic.
const SMALL_FIELDS: [&str; 7] =
    [GAUSSIAN, "Q: 3 0 1", "Q: -1/2 0 3", "Q: -1 -2 1 1", "Q: -2 0 0 1", "Q: 1 1 1 1 1", "Q: 5 2"];
/// Its Galois group is S_9, so no prime that is tried splits.
const GENERIC: &str = "Q: -1 -1 0 0 0 0 0 0 0 1";

/// The field of `x^n + 1`.
fn cyclotomic(n: usize) -> String {
    format!("Q: 1 {}1", "0 ".repeat(n - 1))
}

fn along(algebra: &chevbas_algebra, image: &chevbas_matrix) -> Outcome<Box<chevbas_algebra>> {
    make(|out| chevbas_algebra_extend_along(Some(algebra), Some(image), out))
}

#[test]
fn with_h_given_every_field_succeeds() {
    for (seed, field) in (0..).zip(SMALL_FIELDS.into_iter().filter(|field| *field != "Q: 5 2")) {
        for planted in ["A1sc", "A2sc+T1", "G2", "B3sc", "T2"] {
            assert_eq!(name(&plant(planted, field, seed).solve(true, false).datum), planted);
        }
    }
    for (planted, field) in
        [("F4", GAUSSIAN), ("G2", "Q: 5 2"), ("B2", GENERIC), ("A2", &cyclotomic(16)), ("A1", &cyclotomic(64))]
    {
        plant(planted, field, 1).solve(true, true);
    }
}

#[test]
fn long_entries_and_denominators_are_lifted() {
    for (field_name, planted) in [(GAUSSIAN, "B2"), ("Q: -2 0 0 1", "A2"), (GENERIC, "A1")] {
        let (field, datum) = (field(field_name), datum(planted));
        let d = root_count(&datum) + rank(&datum);
        let dense = |seed| random_basis(&field, d, seed);
        let change = product(&product(&dense(1), &disguise(&field, d, 2)), &inverse(&dense(3)));
        let diagonal =
            |i: usize| (0..d).map(|j| if i == j { format!("{},1", 3 + 7 * i) } else { "0".into() }).collect();
        let change = product(&matrix(&field, d, &(0..d).map(diagonal).collect::<Vec<Vec<_>>>()), &change);
        plant_in(datum, field_name, &change, 1).solve(true, false);
    }
}

#[test]
fn the_search_undoes_a_unimodular_change() {
    for (planted, field) in
        [("G2", GAUSSIAN), ("A2+A1+T1", "Q: 1 1 1"), ("B2", "Q: -2 0 1"), ("A2", "Q: 1 1 1 1 1"), ("A1", GENERIC)]
    {
        plant(planted, field, 3).solve(false, true);
    }
}

#[test]
fn a_rational_table_gets_the_answer_that_it_has_over_q() {
    let (case, gaussian) = (plant("B3", "Q", 1), field(GAUSSIAN));
    let algebra = extended(&case.algebra, &gaussian);
    let answer = solve(&algebra, Some(&extended_matrix(&case.cartan, &gaussian)), None).unwrap();
    assert_eq!(text(&answer.basis), text(&extended_matrix(&case.solve(true, false).basis, &gaussian)));
    assert_eq!(recognised(&algebra, None).unwrap(), "B3sc");
}

#[test]
fn real_forms_split_over_the_gaussian_numbers() {
    let gaussian = field(GAUSSIAN);
    let forms: [(&str, &[usize]); 12] = [
        ("A1sc", &[]),
        ("A4sc", &[]),
        ("A3sc", &[1]),
        ("B3sc", &[]),
        ("B4sc", &[3]),
        ("C3sc", &[]),
        ("C4sc", &[1]),
        ("D5sc", &[4]),
        ("G2", &[]),
        ("F4", &[]),
        ("F4", &[3]),
        ("E6sc", &[0]),
    ];
    for (planted, noncompact) in forms {
        assert_eq!(recognised(&extended(&real_form(planted, noncompact), &gaussian), None).unwrap(), planted);
    }
    let e8 = extended(&real_form("E8", &[]), &gaussian);
    let answer = Answer::of(make(|out| chevbas_chevalley_basis(Some(&e8), None, None, None, out)).unwrap());
    assert_eq!(name(&answer.datum), "E8");
}

#[test]
fn diagonal_forms_split_where_their_evident_torus_does() {
    // The third field is Q(i, sqrt 2), and the fourth Q(sqrt -2, sqrt -3).
    let cases: [(&[i64], &str, &str); 7] = [
        (&[1, 1, 1], GAUSSIAN, "A1sc"),
        (&[1, 2, 3, 6, 5], "Q: 2 0 1", "B2sc"),
        (&[1, 1, 1, 2, 3, 6], "Q: 1 0 0 0 1", "A3sc"),
        (&[1, 2, 1, 3, 7], "Q: 1 0 10 0 1", "B2sc"),
        (&[1, -5, 3, -15], "Q: -1 -1 1", "A1sc+A1sc"),
        (&[1; 8], "Q: 4 0 1", "D4sc"),
        (&[1; 5], &cyclotomic(64), "B2sc"),
    ];
    for (form, field_name, expected) in cases {
        let algebra = of_matrices(&field(field_name), form.len(), &diagonal_so(form));
        assert_eq!(recognised(&algebra, None).unwrap(), expected, "{form:?}");
    }
    let gaussian = field(GAUSSIAN);
    let hidden = extended(&disguised(&field("Q"), &real_form("B2sc", &[]), 1), &gaussian);
    assert_eq!(recognised(&hidden, None).unwrap(), "B2sc");
}

#[test]
fn what_is_not_split_is_refused_or_left_open() {
    let real = field("Q: -2 0 1");
    let so3 = of_matrices(&real, 3, &diagonal_so(&[1, 1, 1]));
    assert_refused(recognised(&so3, None), CHEVBAS_GAVE_UP, "absolute type A1sc");
    assert_refused(recognised(&so3, Some(&matrix(&real, 3, &[unit(3, 0)]))), CHEVBAS_NOT_SPLIT, "outside the field");
    let su3 = disguised(&real, &extended(&real_form("A2sc", &[0]), &real), 1);
    assert_refused(recognised(&su3, None), CHEVBAS_NOT_SPLIT, "outer form");
    assert_eq!(absolute_type(&su3).unwrap(), "A2sc");
    assert_refused(splitting_degree(&su3), CHEVBAS_UNSUPPORTED, "finite fields only");
}

#[test]
fn faults_of_h_and_of_the_algebra_are_named() {
    let case = plant("B2", "Q: 1 1 1", 1);
    let planted = rows(&case.planted);
    let with = |chosen: &[usize]| {
        let cartan = matrix(&case.field, 10, &chosen.iter().map(|&i| planted[i].clone()).collect::<Vec<_>>());
        recognised(&case.algebra, Some(&cartan))
    };
    assert_refused(with(&[0, 8]), CHEVBAS_NOT_CARTAN, "not abelian");
    assert_refused(with(&[0]), CHEVBAS_NOT_CARTAN, "not semisimple");
    assert_refused(with(&[8]), CHEVBAS_NOT_CARTAN, "not maximal");
    let borel = disguised(&case.field, &parabolic(&case.field, "A2sc", &[0]), 1);
    assert_refused(recognised(&borel, None), CHEVBAS_NOT_RECOGNISED, "Killing form");
}

#[test]
fn structure_and_closure() {
    for field_name in [GAUSSIAN, "Q: -2 0 0 1", GENERIC] {
        let field = field(field_name);
        let algebra = disguised(&field, &parabolic(&field, "A2sc+A1sc", &[0, 2]), 1);
        assert_eq!((levi(&field, &algebra).unwrap(), summands(&field, &algebra)), (6, vec![3, 6]));
        assert!(describe(&algebra).contains("Levi subalgebra A1+A1, radical of dimension 3, nilradical 2"));
        let current = disguised(&field, &current(&field, &standard(&field, &datum("A1")), 2, 0), 2);
        assert_eq!((levi(&field, &current).unwrap(), simple_factors(&field, &current)), (3, "A1:3".into()));
        let change = disguise(&field, 4, 1);
        let conjugate = |x: &Vec<i64>| {
            let x = matrix(&field, 4, &x.chunks(4).map(Vec::from).collect::<Vec<_>>());
            rows(&product(&product(&change, &x), &inverse(&change))).concat()
        };
        let generators = matrix(&field, 16, &sp(4)[1..5].iter().map(conjugate).collect::<Vec<_>>());
        let closed = make(|out| chevbas_algebra_new_from_matrices(Some(&generators), 4, None, out)).unwrap();
        assert_eq!(dimension(&closed), dimension(&of_matrices(&self::field("Q"), 4, &sp(4)[1..5])));
    }
}

#[test]
fn a_centroid_splits_over_the_field_that_holds_it() {
    // so(3, 1) is sl2 over Q(i), and so(4) of discriminant 2 is a form of sl2 over Q(sqrt 2).
    for (field_name, expected) in [(GAUSSIAN, [vec![3, 3], vec![6]]), ("Q: 1 0 0 0 1", [vec![3, 3], vec![3, 3]])] {
        let field = field(field_name);
        let found = [-1, 2]
            .map(|c| summands(&field, &disguised(&field, &of_matrices(&field, 4, &diagonal_so(&[1, 1, 1, c])), 1)));
        assert_eq!(found, expected);
    }
}

#[test]
fn scalars_extend_along_a_given_embedding() {
    let (case, octic) = (plant("B2", GAUSSIAN, 1), field(&cyclotomic(8)));
    let i = matrix(&octic, 1, &[vec!["0,0,0,0,-1"]]);
    let algebra = along(&case.algebra, &i).unwrap();
    let basis = make(|out| chevbas_matrix_extend_along(Some(&case.planted), Some(&i), out)).unwrap();
    verify(&algebra, &basis, &case.datum).unwrap();
    // The search goes back to Q(i).
    assert_eq!(recognised(&algebra, None).unwrap(), "B2sc");
    isomorphism_between(&algebra, &standard(&octic, &case.datum)).unwrap();

    assert_refused(
        along(&case.algebra, &matrix(&octic, 1, &[vec!["0,1"]])),
        CHEVBAS_INVALID_ARGUMENT,
        "no root of x^2 + 1",
    );
    let by_default =
        |field: &chevbas_field| make(|out| chevbas_algebra_extend_scalars(Some(&case.algebra), Some(field), out));
    assert_refused(by_default(&octic), CHEVBAS_INVALID_ARGUMENT, "no preferred embedding");
    assert_refused(by_default(&field("Q")), CHEVBAS_INVALID_ARGUMENT, "not a subfield of Q");
    assert_refused(by_default(&field("7")), CHEVBAS_INVALID_ARGUMENT, "not a subfield of a finite field");
    assert!(entries(&by_default(&case.field).unwrap()) == entries(&case.algebra));
    // Over a finite field it can be Frobenius.
    let (x, four) = (matrix(&field("2^2"), 2, &[vec![2, 3]]), matrix(&field("2^2"), 1, &[vec![3]]));
    assert_eq!(text(&make(|out| chevbas_matrix_extend_along(Some(&x), Some(&four), out)).unwrap()), "3 2\n");
}

#[test]
fn entries_cross_the_boundary_as_coefficients() {
    let field = field("Q: 2 0 4");
    assert_eq!(string(|out| chevbas_field_to_text(Some(&field), out)), "0\n1/2 0 1\n");
    let given: [i16; 4] = [0, 1, -3, 2];
    let row = make(|out| unsafe { chevbas_matrix_new(Some(&field), 1, 2, given.as_ptr().cast(), 2, out) }).unwrap();
    assert_eq!(text(&row), "[0,1] [-3,2]\n");
    let entries = |matrix: &chevbas_matrix, count| {
        let mut out = [0i16; 4];
        check(unsafe { chevbas_matrix_entries(Some(matrix), out.as_mut_ptr().cast(), 2, count) }).map(|()| out)
    };
    assert_eq!(entries(&row, 4).unwrap(), given);
    assert_refused(entries(&row, 2), CHEVBAS_INVALID_ARGUMENT, "4 are needed");
    let multiple = product(&read(&field, 1, 1, "(0, 1)").unwrap(), &row);
    assert_eq!(text(&multiple), "[-1/2,0] [-1,-3]\n");
    assert_refused(entries(&multiple, 4), CHEVBAS_INVALID_ARGUMENT, "the coefficient -1/2");
    assert_refused(read(&field, 1, 2, "1 2"), CHEVBAS_INVALID_ARGUMENT, "an entry is 2 numbers");
}

/// The polynomial whose roots are all the sums of square roots of these numbers, with any signs.
fn sums_of_roots(numbers: &[i64]) -> Vec<dashu_int::IBig> {
    use dashu_int::IBig;
    numbers.iter().fold(vec![IBig::ZERO, IBig::ONE], |f, &a| {
        // f(x + sqrt a) = even + sqrt(a) odd, by Horner's rule. The new polynomial is its norm.
        let (mut even, mut odd) = (vec![IBig::ZERO; f.len()], vec![IBig::ZERO; f.len()]);
        for c in f.iter().rev() {
            let lower = |g: &[IBig], i: usize| if i > 0 { g[i - 1].clone() } else { IBig::ZERO };
            let next_even = (0..f.len()).map(|i| lower(&even, i) + &odd[i] * a).collect();
            odd = (0..f.len()).map(|i| lower(&odd, i) + &even[i]).collect();
            even = next_even;
            even[0] += c;
        }
        let terms = |k: usize| (k.saturating_sub(f.len() - 1)..=k.min(f.len() - 1)).map(move |i| (i, k - i));
        (0..2 * f.len() - 1).map(|k| terms(k).map(|(i, j)| &even[i] * &even[j] - &odd[i] * &odd[j] * a).sum()).collect()
    })
}

#[test]
fn the_modulus_is_proved_irreducible() {
    let of_roots = |numbers: &[i64]| {
        let words: Vec<String> = sums_of_roots(numbers).iter().map(ToString::to_string).collect();
        field_from("0", words.len() - 1, Some(&words.join(" ")))
    };
    // Modulo any prime these have 32 factors or more.
    assert_eq!(rational_degree(&of_roots(&[2, 3, 5, 7, 11, 13]).unwrap()), 64);
    assert_refused(of_roots(&[2, 3, 5, 7, 11, 210]), CHEVBAS_INVALID_ARGUMENT, "the factor x^32");
    assert_refused(field_from("0", 4, Some("4 0 0 0 1")), CHEVBAS_INVALID_ARGUMENT, "the factor x^2");
    assert_refused(field_from("0", 2, Some("-1 0 4")), CHEVBAS_INVALID_ARGUMENT, "roots are rational");
    assert_refused(field_from("0", 4, Some("1 0 2 0 1")), CHEVBAS_INVALID_ARGUMENT, "repeated");
    assert_refused(field_from("0", 2, Some("1 1 0")), CHEVBAS_INVALID_ARGUMENT, "is zero");
    assert_refused(field_from("0", 2, Some("1 1")), CHEVBAS_INVALID_ARGUMENT, "in `modulus`: too few");
    assert_refused(field_from("0", 2, None), CHEVBAS_INVALID_ARGUMENT, "no default");
    assert_refused(field_from("0", 257, Some("1")), CHEVBAS_LIMIT_EXCEEDED, "256");
}
