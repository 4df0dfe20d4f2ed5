//! The structure of small algebras, and the closure of small matrices.

use super::*;

const SUBSPACES: [SubspaceCall; 4] = [chevbas_centre, chevbas_derived_algebra, chevbas_radical, chevbas_nilradical];

/// No answer depends on the basis. The status is that of the Levi subalgebra.
pub fn any_algebra(bytes: &[u8]) -> chevbas_status {
    let mut choices = Choices(bytes.iter());
    let field = field(choices.field_name());
    let plain = choices.algebra(&field);
    let d = dimension(&plain);
    let change = disguise(&field, d, choices.seed());
    let hidden = in_basis(&plain, &change);
    if check(chevbas_algebra_check_jacobi(Some(&plain), None)).is_err() {
        let status = status_of(&make(|out| choices.one_of(&SUBSPACES)(Some(&hidden), None, out)));
        assert_eq!(status, CHEVBAS_NOT_LIE_ALGEBRA);
        assert_eq!(status_of(&get(|out| chevbas_describe(Some(&hidden), None, out))), status);
        return status;
    }
    for call in SUBSPACES {
        let moved = product(&subspace(call, &hidden), &change);
        assert!(same_span(&field, d, &rows(&moved), &rows(&subspace(call, &plain))));
    }
    assert_eq!(summands(&field, &hidden), summands(&field, &plain));
    assert_eq!(simple_factors(&field, &hidden), simple_factors(&field, &plain));
    assert!(describe(&hidden).starts_with(&format!("dimension {d} over")));
    let outcomes = [levi(&field, &hidden), levi(&field, &plain)];
    let refusals: &[_] = if rational_degree(&field) > 0 { &[] } else { &[CHEVBAS_NO_LEVI_SUBALGEBRA, CHEVBAS_GAVE_UP] };
    let statuses = outcomes.map(|outcome| among(&outcome, refusals));
    assert!(statuses[0] == statuses[1] || statuses.contains(&CHEVBAS_GAVE_UP));
    statuses[0]
}

/// Matrices generate what they generate in the table of `gl_n`. If that is reductive, the status is that of the
/// matrix of a word.
pub fn generators(bytes: &[u8]) -> chevbas_status {
    let mut choices = Choices(bytes.iter());
    let (field, n, seed) = (field(choices.field_name()), 2 + choices.below(3), choices.seed());
    let given = choices.vectors(&field, n * n, 5);
    let algebra = make(|out| chevbas_algebra_new_from_matrices(Some(&given), n, Some(&seeded(seed)), out)).unwrap();
    let basis = |algebra: &chevbas_algebra| make(|out| chevbas_algebra_embedding(Some(algebra), out)).unwrap();
    let in_table = subalgebra(&dense(&table(&of_matrices(&field, n, &gl(n)))).unwrap(), &given);
    assert!(same_span(&field, n * n, &rows(&basis(&algebra)), &rows(&basis(&in_table))));

    let outcome = solve(&algebra, None, None);
    let Ok(answer) = &outcome else {
        let undecided = if rational_degree(&field) > 0 { CHEVBAS_GAVE_UP } else { CHEVBAS_OK };
        return among(&outcome, &[CHEVBAS_NOT_RECOGNISED, CHEVBAS_NOT_SPLIT, undecided]);
    };
    let element =
        word(answer, &field, &random_letters(&field, root_count(&answer.datum), 4, seed), None, None).unwrap();
    let outcome = make(|out| chevbas_word_matrix(Some(&element), None, out));
    if let Ok(g) = &outcome {
        assert_conjugates(&field, &algebra, &element, g);
    }
    among(&outcome, &[CHEVBAS_UNSUPPORTED])
}
