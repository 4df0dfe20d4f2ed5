//! Seeded random faults: the outcome is a refusal with the right cause, or an answer that the exact check accepts.

use rand::RngExt;

use crate::common::*;

/// The cases of each property. `CHEVBAS_SOAK` raises it.
fn cases() -> u64 {
    crate::soak::cases() / 2
}

fn small_case(seed: u64) -> Planted {
    let names = ["A1sc", "A1ad", "GL2+T1", "A2sc", "B2sc", "B2ad", "G2", "A3(2)", "A1+A1", "C3sc"];
    let field = ["2", "3", "7", "Q", "2", "65537", "3"][seed as usize % 7];
    plant(names[seed as usize % names.len()], field, seed)
}

fn bump(word: &mut String, change: i64) {
    *word = (word.parse::<i64>().unwrap() + change).to_string();
}

fn with_one_entry_changed(case: &Planted, original: &chevbas_matrix, seed: u64) -> Box<chevbas_matrix> {
    let (mut rng, mut rows, d) = (generator(seed), rows(original), dimension(&case.algebra));
    let row = rng.random_range(0..rows.len());
    bump(&mut rows[row][rng.random_range(0..d)], 1);
    matrix(&case.field, d, &rows)
}

#[test]
fn a_corrupted_table_is_blamed_unless_it_is_still_a_lie_algebra() {
    let mut refused = 0;
    for seed in 0..cases() {
        let (case, mut rng) = (small_case(seed), generator(seed));
        let (d, mut table) = (dimension(&case.algebra), rows(&table(&case.algebra)));
        let (i, k) = (rng.random_range(0..d), rng.random_range(0..d));
        let j = (i + rng.random_range(1..d)) % d;
        bump(&mut table[i * d + j][k], 1);
        assert_refused(dense(&matrix(&case.field, d, &table)), CHEVBAS_NOT_LIE_ALGEBRA, "not alternating");
        bump(&mut table[j * d + i][k], -1);
        let algebra = dense(&matrix(&case.field, d, &table)).unwrap();
        let is_lie = check(chevbas_algebra_check_jacobi(Some(&algebra), None)).is_ok();
        let status = solve(&algebra, Some(&case.cartan), Some(&case.datum))
            .map_or_else(|refusal| refusal.status, |_| CHEVBAS_OK);
        assert!(
            status != CHEVBAS_INTERNAL && (status != CHEVBAS_NOT_LIE_ALGEBRA) == is_lie,
            "{}: {status}",
            case.label
        );
        refused += u64::from(!is_lie);
    }
    assert!(2 * refused > cases());
}

#[test]
fn a_corrupted_cartan_subalgebra_is_blamed_unless_it_is_another() {
    for seed in 0..cases() {
        let case = small_case(seed);
        if let Err(refusal) =
            solve(&case.algebra, Some(&with_one_entry_changed(&case, &case.cartan, seed)), Some(&case.datum))
        {
            assert!([CHEVBAS_NOT_CARTAN, CHEVBAS_NOT_SPLIT].contains(&refusal.status), "{}: {refusal:?}", case.label);
        }
    }
}

#[test]
fn a_corrupted_basis_gets_the_verdict_of_independent_arithmetic() {
    for seed in 0..cases() / 4 {
        let case = small_case(seed);
        let basis = with_one_entry_changed(&case, &case.planted, seed);
        let invertible = make(|out| chevbas_matrix_inverse(Some(&basis), None, out)).is_ok();
        match invertible && relations_hold(&case.field, &case.algebra, &basis, &case.datum, 1) {
            true => verify(&case.algebra, &basis, &case.datum).unwrap(),
            false => {
                assert_refused(verify(&case.algebra, &basis, &case.datum), CHEVBAS_NOT_CHEVALLEY_BASIS, "the basis")
            }
        }
    }
}
