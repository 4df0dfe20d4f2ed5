//! Finite fields whose codes do not fit a word.

use crate::common::*;

/// 2^127 - 1, and the least primes above 2^63 and 2^64.
const MERSENNE: &str = "170141183460469231731687303715884105727";
const ABOVE_63: &str = "9223372036854775837";
const ABOVE_64: &str = "18446744073709551629";

#[test]
fn planted_algebras_are_solved_with_and_without_hints() {
    let cases = [
        ("B2sc", "2^64"),
        ("G2", "2^70"),
        ("A3(2)+T1", "2^65"),
        ("A2sc", "3^41"),
        ("G2", "3^41"),
        ("A1+A1", "65537^5"),
        ("A2", ABOVE_63),
        ("B2", MERSENNE),
        ("A1", "18446744073709551629^2"),
    ];
    for (seed, (planted, field)) in (0..).zip(cases) {
        let case = plant(planted, field, seed);
        case.solve(true, true);
        assert_eq!(name(&case.solve(false, false).datum), name(&case.solve(true, false).datum), "{}", case.label);
    }
}

#[test]
fn twisted_forms_are_named_where_the_splitting_field_is_large() {
    let forms: [(&str, &[usize], usize, &str, &str); 6] = [
        ("A2sc", &[1, 0], 2, "2^33", "2A2"),
        ("A2sc", &[1, 0], 2, "2^65", "2A2"),
        ("A2ad", &[1, 0], 2, "3^21", "2A2"),
        ("D4sc", &[2, 1, 3, 0], 3, "2^22", "3D4"),
        ("A1sc+A1sc", &[1, 0], 2, "5^29", "A1(q^2)"),
        ("A3sc", &[2, 1, 0], 2, "2305843009213693951", "2A3"),
    ];
    for (split, nodes, degree, field_name, form) in forms {
        let (field, p) = (field(field_name), field_name.split('^').next().unwrap().parse().unwrap());
        let over_prime = match p {
            ..100 => twisted(split, nodes, p, degree),
            // The discriminant -1 is no square.
            _ => of_matrices(&field, 6, &diagonal_so(&[1; 6])),
        };
        let algebra = disguised(&field, &extended(&over_prime, &field), 1);
        assert_refused(recognised(&algebra, None), CHEVBAS_NOT_SPLIT, &format!("twisted form {form} of"));
        assert_eq!(splitting_degree(&algebra).unwrap(), degree);
    }
}

#[test]
fn su3_splits_over_the_large_extension() {
    let (small, large) = (field("2^33"), field("2^66"));
    let algebra = disguised(&small, &extended(&twisted("A2sc", &[1, 0], 2, 2), &small), 1);
    assert_eq!(recognised(&extended(&algebra, &large), None).unwrap(), "A2sc");
}

#[test]
fn structure_over_large_fields() {
    for field_name in ["2^64", MERSENNE] {
        let field = field(field_name);
        let algebra = disguised(&field, &parabolic(&field, "A3sc", &[0, 1]), 1);
        assert_eq!((levi(&field, &algebra).unwrap(), simple_factors(&field, &algebra)), (8, "A2:8".into()));
    }
}

#[test]
fn long_codes_cross_the_boundary_as_words_and_as_text() {
    let field = field("2^130");
    let words: [u64; 6] = [5, 0, 2, 7, 1, 0];
    let new = |words: &[u64], width: usize| {
        make(|out| unsafe {
            chevbas_matrix_new(Some(&field), 1, 8 * words.len() / width, words.as_ptr().cast(), width, out)
        })
    };
    let codes = new(&words, 24).unwrap();
    assert_eq!(text(&codes), "680564733841876926926749214863536422917 18446744073709551623\n");
    let mut back = [0u64; 6];
    let mut entries =
        |width| check(unsafe { chevbas_matrix_entries(Some(&codes), back.as_mut_ptr().cast(), width, 2) });
    assert_refused(entries(16), CHEVBAS_INVALID_ARGUMENT, "not an integer of 16 bytes");
    entries(24).unwrap();
    assert_eq!(back, words);
    assert_refused(new(&[0, 0, 4], 24), CHEVBAS_INVALID_ARGUMENT, "the code of no element of GF(2^130)");
    assert_refused(new(&[0; 3], 12), CHEVBAS_INVALID_ARGUMENT, "multiple of 8");
    assert_eq!(
        text(&read(&self::field(ABOVE_64), 1, 2, "-1 1/2").unwrap()),
        "18446744073709551628 9223372036854775815\n"
    );
}

#[test]
fn large_fields_are_checked_and_described() {
    let field = field_from(ABOVE_64, 2, Some("-2 0 1")).unwrap();
    assert_eq!(
        string(|out| chevbas_field_to_text(Some(&field), out)),
        format!("{ABOVE_64}\n18446744073709551627 0 1\n")
    );
    assert_refused(get(|out| chevbas_field_characteristic(Some(&field), out)), CHEVBAS_INVALID_ARGUMENT, "64 bits");
    assert_refused(field_from(MERSENNE, 2, Some("-4 0 1")), CHEVBAS_INVALID_ARGUMENT, "reducible");
    // (x^33 + x^10 + 1)^2, which only the last step of the test shows.
    let square: Vec<&str> = (0..=66).map(|i| if [0, 20, 66].contains(&i) { "1" } else { "0" }).collect();
    assert_refused(field_from("2", 66, Some(&square.join(" "))), CHEVBAS_INVALID_ARGUMENT, "reducible");
    // This composite number passes Miller and Rabin's test for the first thirteen primes.
    assert_refused(field_from("3317044064679887385961981", 1, None), CHEVBAS_INVALID_ARGUMENT, "not a prime");
    assert_refused(field_from("-7", 1, None), CHEVBAS_INVALID_ARGUMENT, "neither 0 nor a prime");
    assert_refused(field_from(&"9".repeat(1240), 1, None), CHEVBAS_LIMIT_EXCEEDED, "4096 bits");
    assert_refused(field_from("3", 41_349, None), CHEVBAS_LIMIT_EXCEEDED, "65536 bits");
}
