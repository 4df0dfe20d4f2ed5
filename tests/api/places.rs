//! Input that is built against the primes which the library tries first, or which an earlier run has named.

use std::collections::BTreeSet;
use std::path::Path;

use dashu_int::IBig;

use crate::common::*;

fn is_prime(n: u64) -> bool {
    n > 1 && (2..=n.isqrt()).all(|divisor| !n.is_multiple_of(divisor))
}

/// The largest primes below 2^25, with which lifting starts.
fn limb_primes() -> impl Iterator<Item = u64> {
    (0..1 << 25).rev().filter(|&n| is_prime(n))
}

fn product_of(primes: impl Iterator<Item = u64>) -> IBig {
    primes.map(IBig::from).product()
}

/// A square block, row after row.
type Block = Vec<IBig>;

/// The matrices over an algebra of blocks that keep a diagonal hermitian form. The first unit is 1, and conjugation
/// negates the others.
fn unitary(units: &[Block], form: &[i64]) -> Box<chevbas_algebra> {
    let block_size = units[0].len().isqrt();
    let size = block_size * form.len();
    let mut generators = Vec::new();
    for i in 1..form.len() {
        for (number, unit) in units.iter().enumerate() {
            let mut entries = vec![IBig::ZERO; size * size];
            let below = if number == 0 { -form[i - 1] } else { form[i - 1] };
            for (place, entry) in unit.iter().enumerate() {
                let (row, col) = (i * block_size + place / block_size, i * block_size + place % block_size);
                entries[(row - block_size) * size + col] = entry * form[i];
                entries[row * size + col - block_size] = entry * below;
            }
            generators.push(entries);
        }
    }
    let generators = matrix(&field("Q"), size * size, &generators);
    make(|out| chevbas_algebra_new_from_matrices(Some(&generators), size, None, out)).unwrap()
}

/// 1 and the square root of `d`.
fn quadratic_units(d: u64) -> [Block; 2] {
    [[1, 0, 0, 1], [0, d, 1, 0]].map(|block| block.map(IBig::from).to_vec())
}

/// 1, i, j and k of the quaternion algebra (-1, b), acting on it.
fn quaternion_units(b: &IBig) -> [Block; 4] {
    let block = |plain: &[(usize, usize, i64)], times_b: &[(usize, usize, i64)]| -> Block {
        elementary(4, plain).into_iter().zip(elementary(4, times_b)).map(|(x, y)| x + b * y).collect()
    };
    [
        block(&[(0, 0, 1), (1, 1, 1), (2, 2, 1), (3, 3, 1)], &[]),
        block(&[(1, 0, 1), (0, 1, -1), (3, 2, 1), (2, 3, -1)], &[]),
        block(&[(2, 0, 1), (3, 1, -1)], &[(0, 2, 1), (1, 3, -1)]),
        block(&[(3, 0, 1), (2, 1, 1)], &[(1, 2, 1), (0, 3, 1)]),
    ]
}

/// The least prime of the form `4 k + 1` that is the square of a unit modulo each of the primes.
fn false_square(primes: &[u64]) -> u64 {
    let is_square_modulo = |n: u64, p: u64| {
        let square_and_multiply =
            |power: u64, bit: u32| power * power % p * if (p / 2) >> bit & 1 == 1 { n % p } else { 1 } % p;
        (0..=p.ilog2()).rev().fold(1, square_and_multiply) == 1
    };
    (5u64..).step_by(4).find(|&n| primes.iter().all(|&p| is_square_modulo(n, p)) && is_prime(n)).unwrap()
}

#[test]
fn an_outer_form_that_is_inner_at_all_known_primes_is_proved_outer() {
    // The algebra, its field, and the small primes that have a place of degree 1 there.
    let over_q: Vec<u64> = (5..68).filter(|&n| is_prime(n)).collect();
    let gaussian: Vec<u64> = (5..158).filter(|&n| is_prime(n) && n % 4 == 1).collect();
    for (form, field_name, mut known) in [(&[1, 1, 1, 2, 3][..], "Q", over_q), (&[1, 1, 1], "Q: 1 0 1", gaussian)] {
        for _ in 0..2 {
            let algebra = extended(&unitary(&quadratic_units(false_square(&known)), form), &field(field_name));
            let refusal = recognised(&algebra, None).unwrap_err();
            assert_eq!(refusal.status, CHEVBAS_NOT_SPLIT, "{refusal:?}");
            assert_eq!(refusal.message, recognised(&algebra, None).unwrap_err().message);
            let named = refusal.message.split(' ').filter_map(|word| word.parse::<u64>().ok());
            known.extend(named.filter(|&prime| prime > 1 << 23));
        }
        assert!(known.iter().any(|&prime| prime > 1 << 23), "no random place was needed");
    }
}

#[test]
fn a_table_that_is_bad_at_thousands_of_primes_has_a_type() {
    let bad = product_of((2..50_000).filter(|&n| is_prime(n)).chain(limb_primes().take(100)));
    let brackets = [[0, 1, 2], [1, 2, 0], [2, 0, 1]].map(|place| (place, &bad));
    assert_eq!(absolute_type(&sparse(&field("Q"), 3, &brackets).unwrap()).unwrap(), "A1sc");
}

#[test]
fn a_splitting_field_is_found_whatever_primes_scale_the_basis() {
    let complex = unitary(&[vec![IBig::ONE]], &[1, 1, 1, -1]);
    for count in [1, 2, 12] {
        let scale = product_of(limb_primes().take(count));
        let diagonal = ["1".into(), "1".into(), format!("1/{scale}"), "1".into(), scale.to_string(), "1".into()];
        let row = |i: usize| (0..6).map(|j| if i == j { diagonal[i].clone() } else { "0".into() }).collect();
        let change = matrix::<String>(&field("Q"), 6, &(0..6).map(row).collect::<Vec<_>>());
        let algebra = dense(&table(&in_basis(&complex, &change))).unwrap();
        let found = make(|out| chevbas_splitting_field(Some(&algebra), None, out)).unwrap();
        assert_eq!(rational_degree(&found), 2);
    }
}

#[test]
fn a_modulus_that_splits_at_the_first_primes_is_proved_irreducible() {
    // The product of the x - i, plus a multiple of those primes.
    let mut modulus = vec![IBig::ONE];
    for i in 1..=44 {
        let raised = [IBig::ZERO].into_iter().chain(modulus.iter().cloned());
        modulus = raised.zip(modulus.iter().chain([&IBig::ZERO])).map(|(lower, c)| lower - c * i).collect();
    }
    modulus[0] += product_of(limb_primes().take(20));
    let words: Vec<String> = modulus.iter().map(IBig::to_string).collect();
    assert_eq!(rational_degree(&field_from("0", 44, Some(&words.join(" "))).unwrap()), 44);
}

#[test]
fn a_long_root_is_ramified_at_a_prime_of_any_size() {
    for prime in [(IBig::ONE << 63) + 99, (IBig::ONE << 127) - 1] {
        let words = format!("over Q_{prime}, a pair of long roots");
        assert_refused(recognised(&unitary(&quaternion_units(&prime), &[1; 3]), None), CHEVBAS_NOT_SPLIT, &words);
    }
    // The quaternions are ramified at 2 and at the second factor, which need not be found.
    let composite = (IBig::from(10).pow(30) + 57) * ((IBig::ONE << 107) - 1);
    let algebra = unitary(&quaternion_units(&composite), &[1; 3]);
    assert_refused(recognised(&algebra, None), CHEVBAS_NOT_SPLIT, "a pair of long roots");
}

/// The names of the files that have one of the words outside their tests.
fn files_with(folder: &Path, words: &[&str]) -> BTreeSet<String> {
    let mut names = BTreeSet::new();
    for path in std::fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path()) {
        if path.is_dir() {
            names.extend(files_with(&path, words));
        } else if !path.ends_with("tests.rs") {
            let text = std::fs::read_to_string(&path).unwrap();
            let (code, _) = text.split_once("#[cfg(test)]\nmod tests {").unwrap_or((&text, ""));
            if words.iter().any(|word| code.contains(word)) {
                names.insert(path.file_name().unwrap().to_string_lossy().into());
            }
        }
    }
    names
}

/// A file may join these only if no outcome depends on its primes. All others use `source::random`.
#[test]
fn only_the_listed_files_name_a_prime() {
    let allowed = [
        ("eigen.rs", "lifts until the answer is proved"),
        ("remainders.rs", "lifts until the answer is proved"),
        ("reductions.rs", "goes on to random places"),
        ("reductive.rs", "goes on to the Killing form"),
        ("lines.rs", "goes on to the general eigenspaces"),
        ("short_lines.rs", "goes on to the general eigenspaces"),
        ("small.rs", "goes on to an exact inverse"),
        ("order.rs", "goes on to the exact table"),
        ("mod.rs", "guesses a Levi subalgebra, and goes on to lifting"),
        ("spans.rs", "checks the span exactly, and an unlucky place only adds generators"),
        ("radicals.rs", "goes on to exact traces and powers"),
        ("idempotents.rs", "goes on to an exact greatest common divisor"),
        ("grading.rs", "grades by weights modulo a prime, and any prime above the dimension serves"),
        ("vertex.rs", "takes the primes of the discriminant"),
        ("extension.rs", "takes the characteristic"),
    ];
    let words = ["::first_try(", "first_tries(", "residue_fields(", "byte_field(", ".primes()", "primes::", "::prime("];
    let layers = std::fs::read_dir(Path::new(env!("CARGO_MANIFEST_DIR")).join("src")).unwrap();
    let users = layers.map(|entry| entry.unwrap().path()).filter(|path| path.is_dir() && !path.ends_with("field"));
    let found: BTreeSet<String> = users.flat_map(|layer| files_with(&layer, &words)).collect();
    assert_eq!(found, allowed.iter().map(|(name, _)| name.to_string()).collect());
}
