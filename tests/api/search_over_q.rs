//! The search for a split Cartan subalgebra over Q, its proofs of failure, and the absolute type.

use crate::common::*;

#[test]
fn small_unimodular_changes_are_undone() {
    for (seed, planted) in
        (0..).zip(["A1sc", "A1ad", "A2sc", "B2ad", "G2", "A3(2)", "B3sc", "C3ad", "D4sc", "F4", "A1+A1+T1", "GL4"])
    {
        plant(planted, "Q", seed).solve(false, true);
    }
}

#[test]
fn a_dense_integer_change_is_undone() {
    for (seed, planted) in (0..).zip(["A1sc", "A2sc", "G2", "GL3"]) {
        let datum = datum(planted);
        let change = random_basis(&field("Q"), root_count(&datum) + rank(&datum), seed);
        plant_in(datum, "Q", &change, seed).solve(false, true);
    }
}

#[test]
fn no_prime_in_the_table_defeats_the_search() {
    let q = field("Q");
    // The largest primes below 2^25, and the largest below 2^8.
    for factor in [33_554_393i128, 33_554_383, 33_554_393 * 33_554_383 * 33_554_371, 251] {
        for (seed, planted) in (0..).zip(["A1sc", "A2sc", "B2sc", "G2"]) {
            let datum = datum(planted);
            let d = root_count(&datum) + rank(&datum);
            let scaled = |row: &Vec<String>| row.iter().map(|x| x.parse::<i128>().unwrap() * factor).collect();
            let change: Vec<Vec<i128>> = rows(&unimodular(&q, d, 3 * d, seed)).iter().map(scaled).collect();
            plant_in(datum, "Q", &matrix(&q, d, &change), seed).solve(false, false);
        }
    }
}

#[test]
fn matrix_algebras_from_small_generators() {
    let q = field("Q");
    let cycle = elementary(4, &[(0, 1, 1), (1, 2, 1), (2, 3, 1), (3, 0, 2)]);
    assert_eq!(
        recognised(&of_matrices(&q, 4, &[cycle, elementary(4, &[(0, 1, 1), (1, 0, 3), (2, 0, 1)])]), None).unwrap(),
        "A3sc"
    );
    for (form, expected) in [
        (&[1, 1, -1][..], "A1sc"),
        (&[1, 1, -2], "A1sc"),
        (&[1, 1, 1, -1, -1], "B2sc"),
        (&[1, 1, 1, 1, -1, -1, -1, -1], "D4sc"),
    ] {
        assert_eq!(recognised(&of_matrices(&q, form.len(), &diagonal_so(form)), None).unwrap(), expected);
    }
}

#[test]
fn the_signature_proves_real_forms_not_split() {
    let q = field("Q");
    for (form, absolute, words) in [
        (&[1, 1, 1][..], "A1sc", "compact"),
        (&[1; 7], "B3sc", "(0, 21)"),
        (&[1, 1, 1, -1], "A1sc+A1sc", "(3, 3)"),
        (&[1, 1, 1, 1, -1], "B2sc", "signature"),
    ] {
        let algebra = disguised(&q, &of_matrices(&q, form.len(), &diagonal_so(form)), 1);
        assert_refused(solve(&algebra, None, None), CHEVBAS_NOT_SPLIT, words);
        assert_eq!(absolute_type(&algebra).unwrap(), absolute);
    }
}

#[test]
fn a_prime_proves_outer_forms_not_split() {
    // Both are split over the reals, but their discriminant is 2. The first is sl2 over Q(sqrt 2).
    let q = field("Q");
    assert_refused(
        solve(&of_matrices(&q, 4, &diagonal_so(&[1, 1, -1, -2])), None, None),
        CHEVBAS_NOT_SPLIT,
        "centroid",
    );
    assert_refused(
        solve(&of_matrices(&q, 6, &diagonal_so(&[1, 1, 2, -1, -1, -1])), None, None),
        CHEVBAS_NOT_SPLIT,
        "outer form",
    );
}

#[test]
fn the_absolute_type_does_not_depend_on_the_first_prime() {
    // sl2 over the field of the 11th roots of unity, whose generator acts by this companion matrix.
    let root = |row: usize, col: usize| -> Vec<_> {
        (0..9).map(|i| (row + i, col + i + 1, 1)).chain((0..10).map(|j| (row + 9, col + j, -1))).collect()
    };
    let one = |row: usize, col: usize| (0..10).map(|i| (row + i, col + i, 1)).collect::<Vec<_>>();
    let algebra =
        of_matrices(&field("Q"), 20, &[one(0, 10), one(10, 0), root(0, 10)].map(|terms| elementary(20, &terms)));
    assert_eq!(absolute_type(&algebra).unwrap(), ["A1sc"; 10].join("+"));
}

#[test]
fn the_absolute_type_survives_any_basis() {
    for planted in ["G2", "B2sc+T1"] {
        let datum = datum(planted);
        let change = random_basis(&field("Q"), root_count(&datum) + rank(&datum), 2);
        assert_eq!(absolute_type(&plant_in(datum, "Q", &change, 2).algebra).unwrap(), planted);
    }
    // Modulo 5 this Heisenberg algebra is abelian.
    assert_refused(
        absolute_type(&sparse(&field("Q"), 3, &[([0, 1, 2], 5)]).unwrap()),
        CHEVBAS_NOT_RECOGNISED,
        "solvable",
    );
}

#[test]
fn dense_changes_are_undone_with_or_without_denominators() {
    for change in DenseChange::ALL {
        for (seed, planted) in (0..).zip(["A1sc", "A2sc", "B2ad", "G2", "B3sc", "A1+G2", "GL3"]) {
            change.plant(planted, seed).solve(false, true);
        }
    }
}

#[test]
fn a_generic_lattice_of_e6_is_reduced() {
    plant_in(datum("E6"), "Q", &unimodular(&field("Q"), 78, 780, 1), 1).solve(false, true);
}

#[test]
fn orthogonal_algebras_twisted_by_primes_are_split() {
    for (n, expected) in [(3, "A1sc"), (4, "A1sc+A1sc"), (5, "B2sc"), (6, "A3sc")] {
        assert_eq!(recognised(&prime_twist(n, n as u64), None).unwrap(), expected);
    }
}

#[test]
fn a_cyclic_algebra_of_a_norm_is_split() {
    // The field has x^3 = 3x - 1, and u takes x to x^2 - 2. Primes that are 1 modulo 9 are norms, and 2 is none.
    let cyclic = |cube: i128| {
        let (mut x, mut u) = (vec![0; 81], vec![0; 81]);
        for (k, i, j) in (0..27).map(|place| (place / 9, place / 3 % 3, place % 3)) {
            x[(3 * k + i) * 9 + 3 * k + j] = [[0, 1, 0], [0, 0, 1], [-1, 3, 0]][i][j];
            let factor = if k == 2 { cube } else { 1 };
            u[(3 * k + i) * 9 + (k + 1) % 3 * 3 + j] = factor * [[1, 0, 0], [-2, 0, 1], [4, -1, -1]][i][j];
        }
        disguised_table(9, &[x, u], 1)
    };
    let norm = FRIENDLY_PRIMES[0] * FRIENDLY_PRIMES[1];
    assert_eq!(recognised(&cyclic(norm), None).unwrap(), "A2sc");
    let status = recognised(&cyclic(2 * norm), None).unwrap_err().status;
    assert!([CHEVBAS_NOT_SPLIT, CHEVBAS_GAVE_UP].contains(&status));
}

fn set_primes(options: &mut chevbas_options, text: &str) -> Outcome<()> {
    let text = std::ffi::CString::new(text).unwrap();
    check(unsafe { chevbas_options_set_primes(Some(options), text.as_ptr()) })
}

#[test]
fn a_cofactor_is_named_and_its_primes_may_be_supplied() {
    // Both primes are 1 modulo 4, so their product is a sum of two squares and this orthogonal algebra is split.
    let (p, q) = ("1000000000000000000000000000057", "7000000000000000000000000000061");
    let product = "7000000000000000000000000000460000000000000000000000000003477";
    let rows = format!("0 1 0 -1 0 0 0 0 0  0 0 {product} 0 0 0 1 0 0");
    let generators = read(&field("Q"), 2, 9, &rows).unwrap();
    let matrices = make(|out| chevbas_algebra_new_from_matrices(Some(&generators), 3, None, out)).unwrap();
    let algebra = in_basis(&matrices, &DenseChange::TwoSided.matrix(3, 1));
    let mut options = seeded(0);
    assert_refused(solve_with(&algebra, None, None, Some(&options)), CHEVBAS_GAVE_UP, product);
    for primes in [format!("[{p}, {q}]"), format!("6 {q}000 101")] {
        set_primes(&mut options, &primes).unwrap();
        assert_eq!(name(&solve_with(&algebra, None, None, Some(&options)).unwrap().datum), "A1sc");
    }

    // A refusal leaves the primes, and an empty text or NULL clears them.
    for bad in ["5 1", "0", "-7", "7/2"] {
        assert_refused(set_primes(&mut options, bad), CHEVBAS_INVALID_ARGUMENT, "not an integer above 1");
    }
    assert_refused(set_primes(&mut options, "five"), CHEVBAS_INVALID_ARGUMENT, "five");
    solve_with(&algebra, None, None, Some(&options)).unwrap();
    set_primes(&mut options, "").unwrap();
    assert_refused(solve_with(&algebra, None, None, Some(&options)), CHEVBAS_GAVE_UP, product);
    set_primes(&mut options, p).unwrap();
    check(unsafe { chevbas_options_set_primes(Some(&mut options), std::ptr::null()) }).unwrap();
    assert_refused(solve_with(&algebra, None, None, Some(&options)), CHEVBAS_GAVE_UP, product);
}
