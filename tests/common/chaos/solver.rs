//! The solver on small tables and subalgebras, with any H.

use super::*;

/// The status, with the name if there is one. It must be the same for each of several seeds and bases, unless the
/// search gives up.
#[track_caller]
pub fn stable_verdict(
    field: &chevbas_field,
    algebra: &chevbas_algebra,
    cartan: Option<&chevbas_matrix>,
    seeds: std::ops::Range<u64>,
) -> (chevbas_status, String) {
    let verdict = |algebra: &chevbas_algebra, cartan: Option<&chevbas_matrix>, seed: u64| match solve_with(
        algebra,
        cartan,
        None,
        Some(&seeded(seed)),
    ) {
        Ok(answer) => ((CHEVBAS_OK, name(&answer.datum)), String::new()),
        Err(refusal) => ((refusal.status, String::new()), refusal.message),
    };
    let mut verdicts = Vec::new();
    for seed in seeds {
        let change = disguise(field, dimension(algebra), seed);
        let moved = cartan.map(|cartan| product(cartan, &inverse(&change)));
        verdicts.push(verdict(algebra, cartan, seed));
        verdicts.push(verdict(&in_basis(algebra, &change), moved.as_deref(), seed));
    }
    verdicts.retain(|(verdict, _)| verdict.0 != CHEVBAS_GAVE_UP);
    let first = verdicts.first().map_or((CHEVBAS_GAVE_UP, String::new()), |(verdict, _)| verdict.clone());
    assert!(first.0 != CHEVBAS_INTERNAL && verdicts.iter().all(|(verdict, _)| *verdict == first), "{verdicts:?}");
    first
}

/// The status of the search on the algebra that the bytes describe.
pub fn solve_anything(bytes: &[u8]) -> chevbas_status {
    let mut choices = Choices(bytes.iter());
    let field = field(choices.field_name());
    let algebra = choices.algebra(&field);
    let is_lie = check_jacobi(&algebra).is_ok();
    let seed = choices.below(256) as u64;
    let plain = stable_verdict(&field, &algebra, None, seed..seed + 1);
    let cartan = choices.vectors(&field, dimension(&algebra), 3);
    let given = stable_verdict(&field, &algebra, Some(&cartan), seed..seed + 2);
    for (status, _) in [&plain, &given] {
        assert!((*status != CHEVBAS_NOT_LIE_ALGEBRA) == is_lie, "{status}");
    }
    // What is proved of an algebra cannot be contradicted by a lucky H, and only a reductive one is said to be twisted.
    let is_reductive = plain.0 != CHEVBAS_NOT_RECOGNISED;
    let about_h = given.0 == CHEVBAS_NOT_CARTAN || given.0 == CHEVBAS_NOT_SPLIT && is_reductive;
    assert!(about_h || given == plain || [given.0, plain.0].contains(&CHEVBAS_GAVE_UP), "{given:?} and {plain:?}");
    plain.0
}
