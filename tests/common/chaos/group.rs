//! Words, maps that may be automorphisms, and pairs of Cartan subalgebras.

use super::*;

const SMALL: [&str; 10] = ["A1sc", "A1ad", "GL2", "A1ad+A1ad", "A2ad", "A2+T1", "B2sc", "B2ad", "G2", "T1"];

/// A planted algebra, its basis, and some letters.
fn with_letters(choices: &mut Choices) -> (Planted, Answer, Vec<(usize, String)>) {
    let field = choices.field_name();
    let name = if choices.below(2) == 0 { choices.one_of(&SMALL) } else { choices.one_of(&AMBIENT) };
    let case = plant(name, field, choices.seed());
    let answer = match choices.below(3) {
        0 => given_result(&case.algebra, &case.planted, &case.datum, None).unwrap(),
        choice => case.solve(true, choice == 1),
    };
    let length = choices.below(if field.starts_with('Q') { 6 } else { 40 });
    let letters = random_letters(&case.field, root_count(&answer.datum), length, choices.seed());
    (case, answer, letters)
}

/// A word has a normal form with its value. The status is that of the value with at most one entry changed.
pub fn words(bytes: &[u8]) -> chevbas_status {
    let mut choices = Choices(bytes.iter());
    let (case, answer, letters) = with_letters(&mut choices);
    let (field, d) = (&*case.field, dimension(&case.algebra));
    let l = get(|out| chevbas_root_datum_semisimple_rank(Some(&answer.datum), out)).unwrap();
    let torus = units(field, l, choices.seed());
    let diagram: Vec<usize> = (0..l).map(|i| choices.one_of(&[i, i, l - 1 - i, l - 1 - i, i + 1])).collect();
    let element = word(&answer, field, &letters, Some(&torus), Some(&diagram));
    among(&element, &[CHEVBAS_INVALID_ARGUMENT]);
    let element = element.or_else(|_| word(&answer, field, &letters, Some(&torus), None)).unwrap();
    let reflections = [choices.below(d)];
    let weyl = make(|out| unsafe { chevbas_word_new_weyl(Some(&answer.result), 1, reflections.as_ptr(), out) });
    assert_eq!(weyl.is_ok(), reflections[0] < root_count(&answer.datum));
    let map = weyl.map_or_else(|_| value(&element), |weyl| product(&value(&weyl), &value(&element)));

    let is_automorphism = |map: &chevbas_matrix| {
        let moved = make(|out| chevbas_algebra_change_basis(Some(&case.algebra), Some(map), None, out));
        moved.is_ok_and(|moved| entries(&moved) == entries(&case.algebra))
    };
    let has_the_value = |found: &chevbas_word, map: &chevbas_matrix| {
        let (letters, torus, diagram) = record(found);
        let again = word(&answer, field, &letters, Some(&torus), Some(&diagram)).unwrap();
        letters.len() <= 4 * root_count(&answer.datum) && text(&value(&again)) == text(map)
    };
    assert!(is_automorphism(&map) && has_the_value(&automorphism_word(&answer, &map).unwrap(), &map));

    let mut shear: Vec<Vec<i64>> = (0..d).map(|i| unit(d, i)).collect();
    shear[choices.below(d)][choices.below(d)] += choices.one_of(&[0, 1, 1, 1]);
    let changed = product(&product(&inverse(&answer.basis), &matrix(field, d, &shear)), &product(&answer.basis, &map));
    // A basis is a Chevalley basis exactly when an automorphism takes one to it.
    let handed_in = given_result(&case.algebra, &product(&answer.basis, &changed), &answer.datum, None);
    assert_eq!(among(&handed_in, &[CHEVBAS_NOT_CHEVALLEY_BASIS]) == CHEVBAS_OK, is_automorphism(&changed));
    let outcome = automorphism_word(&answer, &changed);
    assert!(outcome.as_ref().is_ok_and(|found| has_the_value(found, &changed)) || outcome.is_err());
    assert_eq!(status_of(&outcome) != CHEVBAS_INVALID_ARGUMENT, is_automorphism(&changed));
    among(&outcome, &[CHEVBAS_INVALID_ARGUMENT, CHEVBAS_OUTSIDE_GROUP])
}

/// A conjugate of H gets a word. The status is that for the H of a search, which is conjugate unless p is 2.
pub fn conjugacy(bytes: &[u8]) -> chevbas_status {
    let mut choices = Choices(bytes.iter());
    let (case, answer, letters) = with_letters(&mut choices);
    let field = &*case.field;
    let moved = product(&case.cartan, &value(&word(&answer, field, &letters, None, None).unwrap()));
    conjugating_word(&answer, field, &moved).unwrap_or_else(|refusal| panic!("{}: {refusal:?}", case.label));

    let anything = choices.vectors(field, dimension(&case.algebra), 3);
    let is_binary = get(|out| chevbas_field_characteristic(Some(field), out)).is_ok_and(|p| p == 2);
    let outside = if is_binary { CHEVBAS_OUTSIDE_GROUP } else { CHEVBAS_OK };
    among(&conjugating_word(&answer, field, &anything), &[CHEVBAS_NOT_CARTAN, CHEVBAS_NOT_SPLIT, outside]);
    let options = seeded(choices.seed());
    match make(|out| chevbas_split_cartan_subalgebra(Some(&case.algebra), Some(&options), out)) {
        Ok(found) => among(&conjugating_word(&answer, field, &found), &[outside]),
        Err(refusal) if refusal.status == CHEVBAS_GAVE_UP && rational_degree(field) > 1 => CHEVBAS_OK,
        Err(refusal) => panic!("{}: {refusal:?}", case.label),
    }
}
