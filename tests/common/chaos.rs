//! Turns any bytes into a small problem, and checks what must hold of every outcome. The property tests feed it
//! seeded bytes, and the fuzzer its own.

use super::*;

const FIELDS: [&str; 8] = ["2", "2", "2", "3", "3", "2^2", "5", "Q"];
const AMBIENT: [&str; 14] =
    ["A1+A1", "GL2+A1ad", "GL3", "A2sc", "B2sc", "B2ad", "G2", "A3sc", "A3ad", "A3(2)", "GL4", "B3sc", "C3sc", "C3ad"];

struct Choices<'a>(std::slice::Iter<'a, u8>);

impl Choices<'_> {
    fn below(&mut self, bound: usize) -> usize {
        self.0.next().map_or(0, |&byte| usize::from(byte) % bound.max(1))
    }

    /// Vectors with one to three entries equal to 1.
    fn vectors(&mut self, field: &chevbas_field, d: usize, most: usize) -> Box<chevbas_matrix> {
        let mut rows = vec![vec![0; d]; self.below(most + 1)];
        for row in rows.iter_mut().filter(|_| d > 0) {
            (0..[1, 1, 1, 2, 3][self.below(5)]).for_each(|_| row[self.below(d)] = 1);
        }
        matrix(field, d, &rows)
    }

    fn algebra(&mut self, field: &chevbas_field) -> Box<chevbas_algebra> {
        if self.below(4) > 0 {
            let ambient = standard(field, &datum(AMBIENT[self.below(AMBIENT.len())]));
            return subalgebra(&ambient, &self.vectors(field, dimension(&ambient), 9));
        }
        let (d, mut table) = (2 + self.below(7), std::collections::BTreeMap::new());
        for _ in 0..self.below(12) {
            let i = self.below(d - 1);
            table.insert([i, i + 1 + self.below(d - 1 - i), self.below(d)], 1 + self.below(3));
        }
        sparse(field, d, &Vec::from_iter(table)).unwrap()
    }
}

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
pub fn exercise(bytes: &[u8]) -> chevbas_status {
    let mut choices = Choices(bytes.iter());
    let field = field(FIELDS[choices.below(FIELDS.len())]);
    let algebra = choices.algebra(&field);
    let is_lie = check(chevbas_algebra_check_jacobi(Some(&algebra), None)).is_ok();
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

/// A name is refused, or its canonical form names the same datum.
pub fn exercise_name(bytes: &[u8]) {
    let typed: Vec<u8> = bytes.iter().copied().take_while(|&byte| byte != 0).chain([0]).collect();
    match make(|out| unsafe { chevbas_root_datum_new(typed.as_ptr().cast(), out) }) {
        Ok(read) => assert!(roots(&datum(&name(&read))) == roots(&read)),
        Err(refusal) => {
            assert!([CHEVBAS_INVALID_ARGUMENT, CHEVBAS_LIMIT_EXCEEDED].contains(&refusal.status), "{refusal:?}")
        }
    }
}

/// A text is refused, or what is written back reads as itself.
pub fn exercise_text(bytes: &[u8]) {
    let Some((&choice, rest)) = bytes.split_first() else { return };
    let (field, count) =
        (field(["Q", "7", "2^2", "2305843009213693951"][usize::from(choice % 4)]), usize::from(choice / 4 % 4));
    let typed: Vec<u8> = rest.iter().copied().take_while(|&byte| byte != 0).chain([0]).collect();
    match make(|out| unsafe { chevbas_matrix_new_text(Some(&field), 1, count, typed.as_ptr().cast(), out) }) {
        Ok(matrix) => assert_eq!(text(&read(&field, 1, count, &text(&matrix)).unwrap()), text(&matrix)),
        Err(refusal) => assert!(refusal.status == CHEVBAS_INVALID_ARGUMENT, "{refusal:?}"),
    }
}
