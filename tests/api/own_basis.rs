//! The basis that a caller expects back, which is a format, and a basis that a caller hands in.

use rand::RngExt;
use rand::seq::SliceRandom;

use crate::common::*;

const CONVENTIONS: [i32; 2] = [CHEVBAS_SIGNS_PAPER, CHEVBAS_SIGNS_GAP];
const SUMS: [&str; 9] = ["GL2", "GL3", "GL4", "T2", "G2+A1ad", "G2+T1", "B3ad+A2+B3ad", "D2(1)+GL2", "D3(1)+C2ad+T1"];

fn in_convention(convention: i32, seed: u64) -> Box<chevbas_options> {
    let mut options = seeded(seed);
    check(chevbas_options_set_sign_convention(Some(&mut options), convention)).unwrap();
    options
}

fn standard_with(field: &chevbas_field, datum: &chevbas_root_datum, options: &chevbas_options) -> Box<chevbas_algebra> {
    make(|out| chevbas_algebra_new_chevalley(Some(field), Some(datum), Some(options), out)).unwrap()
}

fn unit_rows(field: &chevbas_field, d: usize, places: impl Iterator<Item = usize>) -> Box<chevbas_matrix> {
    matrix(field, d, &places.map(|i| unit(d, i)).collect::<Vec<_>>())
}

fn simple_count(datum: &chevbas_root_datum) -> usize {
    get(|out| chevbas_root_datum_semisimple_rank(Some(datum), out)).unwrap()
}

#[test]
fn a_standard_table_gets_its_basis_back() {
    let names = simple_data(5).into_iter().chain(SUMS.map(String::from)).chain(["E6ad".into(), "D6(5)".into()]);
    for (seed, datum_name) in (0..).zip(names) {
        let datum = datum(&datum_name);
        let (count, d) = (root_count(&datum), root_count(&datum) + rank(&datum));
        for field_name in ["2", "2^2", "3", "7", "Q", "Q: 1 0 1"] {
            let field = field(field_name);
            let options = in_convention(CONVENTIONS[seed as usize % 2], seed);
            let algebra = standard_with(&field, &datum, &options);
            let cartan = product(&disguise(&field, d - count, seed), &unit_rows(&field, d, count..d));
            for cartan in [Some(&*cartan), None] {
                let answer = solve_with(&algebra, cartan, Some(&datum), Some(&options)).unwrap();
                assert!(text(&answer.basis) == text(&unit_rows(&field, d, 0..d)), "{datum_name} over {field_name}");
            }
        }
    }
}

#[test]
fn so_does_one_whose_datum_is_recognised() {
    for (datum_name, field_name) in
        [("G2", "2"), ("G2", "3"), ("B3ad", "2^2"), ("A3(2)", "2"), ("GL3", "3"), ("F4", "Q")]
    {
        for convention in CONVENTIONS {
            let (field, options) = (field(field_name), in_convention(convention, 1));
            let algebra = standard_with(&field, &datum(datum_name), &options);
            let d = dimension(&algebra);
            let answer = solve_with(&algebra, None, None, Some(&options)).unwrap();
            assert_eq!(text(&answer.basis), text(&unit_rows(&field, d, 0..d)), "{datum_name} over {field_name}");
        }
    }
}

#[test]
fn other_signs_of_the_constants_change_only_signs() {
    for (seed, datum_name) in (0..).zip(["G2", "GL3", "B3ad", "G2+C3+T1"]) {
        for (field_name, convention) in [("3", CHEVBAS_SIGNS_GAP), ("3", CHEVBAS_SIGNS_PAPER), ("Q", CHEVBAS_SIGNS_GAP)]
        {
            let (field, plain, options) = (field(field_name), datum(datum_name), in_convention(convention, seed));
            let mut rng = generator(seed);
            let pairs = root_count(&plain) / 2 - simple_count(&plain);
            let signs: Vec<i32> = (0..pairs).map(|_| if rng.random() { 1 } else { -1 }).collect();
            let signed = make(|out| unsafe { chevbas_root_datum_with_signs(Some(&plain), signs.as_ptr(), pairs, out) });
            let algebra = standard_with(&field, &signed.unwrap(), &options);
            let found = solve_with(&algebra, None, Some(&plain), Some(&options)).unwrap().result;
            let answer = make(|out| unsafe { chevbas_result_with_signs(Some(&found), signs.as_ptr(), pairs, out) });
            let d = dimension(&algebra);
            assert_eq!(text(&Answer::of(answer.unwrap()).basis), text(&unit_rows(&field, d, 0..d)), "{datum_name}");
        }
    }
}

#[test]
fn in_any_order_the_simple_root_vectors_are_basis_vectors() {
    for (seed, datum_name) in (0..).zip(simple_data(4).into_iter().chain(SUMS.map(String::from))) {
        for field_name in ["2", "2^2", "3", "5", "Q"] {
            let (field, datum) = (field(field_name), datum(&datum_name));
            let options = in_convention(CONVENTIONS[seed as usize % 2], seed);
            let (count, d) = (root_count(&datum), root_count(&datum) + rank(&datum));
            let mut order: Vec<usize> = (0..d).collect();
            order.shuffle(&mut generator(seed));
            let change = unit_rows(&field, d, order.into_iter());
            let algebra = in_basis(&standard_with(&field, &datum, &options), &change);
            let cartan = product(&unit_rows(&field, d, count..d), &inverse(&change));
            let basis = rows(&solve_with(&algebra, Some(&cartan), Some(&datum), Some(&options)).unwrap().basis);
            for (root, vector) in basis[..count].iter().enumerate() {
                let entries: Vec<&String> = vector.iter().filter(|x| !is_zero(x)).collect();
                // G2 in characteristic 2 is scaled from other roots, but its field has only the sign 1.
                let is_kept = entries.len() == 1 && (root >= simple_count(&datum) || entries[0] == "1");
                assert!(is_kept, "root {root} of {datum_name} over {field_name} has the vector {vector:?}");
            }
        }
    }
}

#[test]
fn the_simple_root_vectors_of_gl_and_sl_are_next_to_the_diagonal() {
    for (size, field_name) in (2..=9).flat_map(|size| ["2", "3", "7", "2^3", "Q"].map(|name| (size, name))) {
        let (field, entries) = (field(field_name), size * size);
        let spanning = |generators: Vec<Vec<i64>>| {
            let algebra = of_matrices(&field, size, &generators);
            let units = make(|out| chevbas_algebra_embedding(Some(&algebra), out)).unwrap();
            product(&disguise(&field, dimension(&algebra), size as u64), &units)
        };
        let lower_first: Vec<Vec<i64>> = gl(size).into_iter().rev().collect();
        let cases = [spanning(gl(size)), spanning(sl(size)), matrix(&field, entries, &lower_first)];
        for (generators, convention) in cases.iter().flat_map(|case| CONVENTIONS.map(|convention| (case, convention))) {
            let algebra = make(|out| chevbas_algebra_new_from_matrices(Some(generators), size, None, out)).unwrap();
            let is_general = dimension(&algebra) == entries;
            let given = is_general.then(|| datum(&format!("GL{size}")));
            for given in [None, given.as_deref()] {
                let answer = solve_with(&algebra, None, given, Some(&in_convention(convention, 0))).unwrap();
                let found = rows(&make(|out| chevbas_result_embedded_basis(Some(&answer.result), out)).unwrap());
                let units = |places: Vec<usize>| rows(&unit_rows(&field, entries, places.into_iter()));
                assert_eq!(found[..size - 1], units((0..size - 1).map(|i| i * size + i + 1).collect()));
                if given.is_some() && convention == CHEVBAS_SIGNS_GAP {
                    assert_eq!(found[entries - size..], units((0..size).map(|i| i * size + i).collect()));
                }
            }
        }
    }
}

#[test]
fn matrices_that_are_a_chevalley_basis_are_kept_too() {
    let (field, options) = (field("7"), in_convention(CHEVBAS_SIGNS_GAP, 0));
    let lower_is_positive = [vec![0, 0, 1, 0], vec![0, 1, 0, 0], vec![-1, 0, 0, 1]];
    let answer = solve_with(&of_matrices(&field, 2, &lower_is_positive), None, None, Some(&options)).unwrap();
    assert_eq!(text(&answer.basis), text(&unit_rows(&field, 3, 0..3)));
}

#[test]
fn every_root_element_of_g2_in_characteristic_2_has_its_word() {
    let (q, binary, g2) = (field("Q"), field("2"), datum("G2"));
    let [over_q, over_2] = [&q, &binary].map(|field| solve(&standard(field, &g2), None, Some(&g2)).unwrap());
    for root in 0..12 {
        let letter = [(root, "1".to_string())];
        let integral = value(&word(&over_q, &q, &letter, None, None).unwrap());
        let reduced = read(&binary, 14, 14, &text(&integral)).unwrap();
        assert_eq!(text(&value(&word(&over_2, &binary, &letter, None, None).unwrap())), text(&reduced));
        assert_eq!(text(&value(&automorphism_word(&over_2, &reduced).unwrap())), text(&reduced));
    }
}

#[test]
fn a_basis_that_is_handed_in_gives_words_their_meaning() {
    for (datum_name, field_name) in [("G2", "2"), ("B3ad", "3^2"), ("GL3", "Q"), ("A2", "Q: 1 0 1")] {
        let case = plant(datum_name, field_name, 5);
        let given = given_result(&case.algebra, &case.planted, &case.datum, None).unwrap();
        assert_eq!(text(&given.basis), text(&case.planted));

        // On the planted basis a word acts as it does on the standard table.
        let letters = random_letters(&case.field, root_count(&case.datum), 5, 1);
        let own = solve(&standard(&case.field, &case.datum), None, Some(&case.datum)).unwrap();
        let [ours, theirs] =
            [&given, &own].map(|answer| value(&word(answer, &case.field, &letters, None, None).unwrap()));
        assert_eq!(text(&product(&case.planted, &ours)), text(&product(&theirs, &case.planted)));
    }
}

#[test]
fn a_wrong_basis_is_refused_with_its_relation() {
    let case = plant("B2", "7", 1);
    let mut swapped = rows(&case.planted);
    swapped.swap(0, 1);
    let hand_in =
        |basis: &chevbas_matrix, name: &str, options| given_result(&case.algebra, basis, &datum(name), options);
    assert_refused(hand_in(&matrix(&case.field, 10, &swapped), "B2", None), CHEVBAS_NOT_CHEVALLEY_BASIS, "(CB");
    assert_refused(
        hand_in(&matrix(&case.field, 10, &vec![vec![0; 10]; 10]), "B2", None),
        CHEVBAS_NOT_CHEVALLEY_BASIS,
        "dependent",
    );
    assert_refused(hand_in(&case.planted, "B2ad", None), CHEVBAS_NOT_CHEVALLEY_BASIS, "(CB");
    assert_refused(hand_in(&case.planted, "A2", None), CHEVBAS_WRONG_ROOT_DATUM, "dimension 10");
    assert_refused(hand_in(&case.cartan, "B2", None), CHEVBAS_INVALID_ARGUMENT, "2 rows");
    let options = in_convention(CHEVBAS_SIGNS_GAP, 0);
    assert_refused(hand_in(&case.planted, "B2", Some(&options)), CHEVBAS_NOT_CHEVALLEY_BASIS, "(CB");
}

#[test]
fn a_root_is_found_by_its_coefficients() {
    let index = |datum: &chevbas_root_datum, coefficients: &[i64]| {
        get(|out| unsafe { chevbas_root_datum_root_index(Some(datum), coefficients.as_ptr(), coefficients.len(), out) })
    };
    let (g2, e8) = (datum("G2+T1"), datum("E8"));
    assert_eq!([[1, 0], [3, 2], [0, -1], [-3, -1]].map(|root| index(&g2, &root).unwrap()), [0, 5, 7, 10]);
    assert_eq!(index(&e8, &[2, 3, 4, 6, 5, 4, 3, 2]).unwrap(), 119);
    for no_root in [[0, 0], [2, 3], [1, -1], [257, 0], [i64::MIN, 0]] {
        assert_refused(index(&g2, &no_root), CHEVBAS_INVALID_ARGUMENT, "no root of G2+T1");
    }
    assert_refused(index(&g2, &[1, 0, 0]), CHEVBAS_INVALID_ARGUMENT, "2 coefficients, not 3");
}
