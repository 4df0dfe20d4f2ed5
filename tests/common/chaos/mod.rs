//! Turns any bytes into a small problem, and checks what must hold of every outcome. The soak feeds it seeded bytes, and
//! the fuzzer its own.

mod forms;
mod group;
mod parsers;
mod solver;
mod structure;

pub use solver::stable_verdict;

use super::*;

const FIELDS: [&str; 8] = ["2", "2", "2", "3", "3", "2^2", "5", "Q"];
const RARE_FIELDS: [&str; 8] = ["2^3", "3^2", "7", "257", "2^33", "2^64", "18446744073709551629", "Q: 1 0 1"];
const AMBIENT: [&str; 14] =
    ["A1+A1", "GL2+A1ad", "GL3", "A2sc", "B2sc", "B2ad", "G2", "A3sc", "A3ad", "A3(2)", "GL4", "B3sc", "C3sc", "C3ad"];

/// Any bytes in, and the status of the main call out. It panics if a promise is broken.
pub type Exercise = fn(&[u8]) -> chevbas_status;

/// With the share of each in a soak.
pub const EXERCISES: [(&str, Exercise, u64); 11] = [
    ("solver", solver::solve_anything, 20),
    ("structure", structure::any_algebra, 20),
    ("matrices", structure::generators, 10),
    ("words", group::words, 15),
    ("conjugacy", group::conjugacy, 10),
    ("twisted", forms::over_finite_fields, 4),
    ("forms", forms::over_q, 1),
    ("names", parsers::datum_name, 5),
    ("twisted-names", parsers::twisted_name, 5),
    ("entries", parsers::matrix_text, 5),
    ("fields", parsers::field_text, 5),
];

pub fn status_of<T>(outcome: &Outcome<T>) -> chevbas_status {
    outcome.as_ref().map_or_else(|refusal| refusal.status, |_| CHEVBAS_OK)
}

/// The status, which must be a success or one of these.
#[track_caller]
fn among<T>(outcome: &Outcome<T>, refusals: &[chevbas_status]) -> chevbas_status {
    let status = status_of(outcome);
    assert!(status == CHEVBAS_OK || refusals.contains(&status), "{:?}", outcome.as_ref().err());
    status
}

struct Choices<'a>(std::slice::Iter<'a, u8>);

impl Choices<'_> {
    fn below(&mut self, bound: usize) -> usize {
        self.0.next().map_or(0, |&byte| usize::from(byte) % bound.max(1))
    }

    fn one_of<T: Copy>(&mut self, all: &[T]) -> T {
        all[self.below(all.len())]
    }

    fn seed(&mut self) -> u64 {
        (256 * self.below(256) + self.below(256)) as u64
    }

    fn field_name(&mut self) -> &'static str {
        if self.below(128) == 127 { self.one_of(&RARE_FIELDS) } else { self.one_of(&FIELDS) }
    }

    /// Vectors with one to three entries equal to 1.
    fn vectors(&mut self, field: &chevbas_field, d: usize, most: usize) -> Box<chevbas_matrix> {
        let mut rows = vec![vec![0; d]; self.below(most + 1)];
        for row in rows.iter_mut().filter(|_| d > 0) {
            (0..self.one_of(&[1, 1, 1, 2, 3])).for_each(|_| row[self.below(d)] = 1);
        }
        matrix(field, d, &rows)
    }

    fn algebra(&mut self, field: &chevbas_field) -> Box<chevbas_algebra> {
        if self.below(4) > 0 {
            let ambient = standard(field, &datum(self.one_of(&AMBIENT)));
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
