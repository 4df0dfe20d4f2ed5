//! Standard algebras in disguise.

use rand::rngs::Xoshiro256PlusPlus;
use rand::{RngExt, SeedableRng};

use super::*;

pub fn generator(seed: u64) -> Xoshiro256PlusPlus {
    Xoshiro256PlusPlus::seed_from_u64(seed)
}

pub fn unit(length: usize, i: usize) -> Vec<i64> {
    (0..length).map(|j| i64::from(i == j)).collect()
}

/// The product of `steps` elementary row operations.
pub fn unimodular(field: &chevbas_field, d: usize, steps: usize, seed: u64) -> Box<chevbas_matrix> {
    let (mut rng, mut rows) = (generator(seed), (0..d).map(|i| unit(d, i)).collect::<Vec<_>>());
    for _ in 0..if d > 1 { steps } else { 0 } {
        let (i, sign) = (rng.random_range(0..d), if rng.random() { 1 } else { -1 });
        let other = rows[(i + rng.random_range(1..d)) % d].clone();
        rows[i].iter_mut().zip(other).for_each(|(x, y)| *x += sign * y);
    }
    matrix(field, d, &rows)
}

/// Dense and random over a finite field. Over Q, unimodular with `3 d` steps. Over a number field, a third of the steps
/// have the multiplier x.
pub fn disguise(field: &chevbas_field, d: usize, seed: u64) -> Box<chevbas_matrix> {
    match rational_degree(field) {
        0 => random_basis(field, d, seed),
        1 => unimodular(field, d, 3 * d, seed),
        _ => {
            let entry = |i: usize, j: usize| {
                if i == j {
                    "1"
                } else if i == j + 1 && !i.is_multiple_of(3) {
                    "0,1"
                } else {
                    "0"
                }
            };
            let steps = matrix(field, d, &(0..d).map(|i| (0..d).map(|j| entry(i, j)).collect()).collect::<Vec<_>>());
            product(&product(&unimodular(field, d, d, seed), &steps), &unimodular(field, d, d, seed + 100))
        }
    }
}

/// A dense change of basis over Q that is not unimodular.
#[derive(Clone, Copy, Debug)]
pub enum DenseChange {
    /// An integer matrix, which leaves denominators in the table.
    Integral,
    /// Its multiple that leaves none.
    Cleared,
    /// The quotient of two.
    TwoSided,
}

impl DenseChange {
    pub const ALL: [Self; 3] = [Self::Integral, Self::Cleared, Self::TwoSided];

    pub fn matrix(self, d: usize, seed: u64) -> Box<chevbas_matrix> {
        let (q, mut rng) = (field("Q"), generator(seed));
        let mut invertible = || loop {
            let rows: Vec<Vec<i64>> = (0..d).map(|_| (0..d).map(|_| rng.random_range(-2..=2)).collect()).collect();
            let candidate = matrix(&q, d, &rows);
            if make(|out| chevbas_matrix_inverse(Some(&candidate), None, out)).is_ok() {
                return candidate;
            }
        };
        let mut change = invertible();
        match self {
            Self::Integral => {}
            Self::TwoSided => change = product(&change, &inverse(&invertible())),
            Self::Cleared => {
                // The denominators of the table are those of the inverse.
                let mut back = inverse(&change);
                while let Some((_, rest)) = text(&back).split_once('/') {
                    let denominator = rest.split_whitespace().next().unwrap();
                    let row = |i: usize| (0..d).map(|j| if i == j { denominator } else { "0" }).collect();
                    let scalar = matrix(&q, d, &(0..d).map(row).collect::<Vec<_>>());
                    (change, back) = (product(&change, &scalar), product(&back, &scalar));
                }
            }
        }
        change
    }

    pub fn plant(self, datum_name: &str, seed: u64) -> Planted {
        let datum = datum(datum_name);
        let change = self.matrix(root_count(&datum) + rank(&datum), seed);
        plant_in(datum, "Q", &change, seed)
    }
}

pub fn disguised(field: &chevbas_field, algebra: &chevbas_algebra, seed: u64) -> Box<chevbas_algebra> {
    in_basis(algebra, &disguise(field, dimension(algebra), seed))
}

pub struct Planted {
    pub label: String,
    pub field: Box<chevbas_field>,
    pub datum: Box<chevbas_root_datum>,
    pub algebra: Box<chevbas_algebra>,
    /// A random basis of H.
    pub cartan: Box<chevbas_matrix>,
    /// The standard basis in the new coordinates.
    pub planted: Box<chevbas_matrix>,
}

pub fn plant(datum_name: &str, field_name: &str, seed: u64) -> Planted {
    plant_datum(datum(datum_name), field_name, seed)
}

pub fn plant_datum(datum: Box<chevbas_root_datum>, field_name: &str, seed: u64) -> Planted {
    let change = disguise(&field(field_name), root_count(&datum) + rank(&datum), seed);
    plant_in(datum, field_name, &change, seed)
}

pub fn plant_in(datum: Box<chevbas_root_datum>, field_name: &str, change: &chevbas_matrix, seed: u64) -> Planted {
    let (field, n, count) = (field(field_name), rank(&datum), root_count(&datum));
    let (algebra, planted) = (in_basis(&standard(&field, &datum), change), inverse(change));
    let cartan = product(&disguise(&field, n, seed + 1), &matrix(&field, count + n, &rows(&planted)[count..]));
    Planted {
        label: format!("{} over {field_name}, seed {seed}", name(&datum)),
        field,
        datum,
        algebra,
        cartan,
        planted,
    }
}

impl Planted {
    /// Solves with H and the datum given or not. The answer is verified, and must span H if that was given.
    #[track_caller]
    pub fn solve(&self, with_cartan: bool, with_datum: bool) -> Answer {
        let outcome = solve(&self.algebra, with_cartan.then_some(&*self.cartan), with_datum.then_some(&*self.datum));
        let answer = outcome.unwrap_or_else(|refusal| panic!("{}: {refusal:?}", self.label));
        if with_cartan {
            let (count, in_standard_basis) =
                (root_count(&answer.datum), rows(&product(&answer.basis, &inverse(&self.planted))));
            assert!(in_standard_basis[count..].iter().all(|h| h[..count].iter().all(|x| is_zero(x))), "{}", self.label);
        }
        answer
    }
}

/// The names of all isogeny types of all simple types up to a rank.
pub fn simple_data(max_rank: usize) -> Vec<String> {
    let mut names = Vec::new();
    for n in 1..=max_rank {
        let mut add = |letter: &str, suffixes: &[String]| {
            names.extend(suffixes.iter().map(|suffix| format!("{letter}{n}{suffix}")))
        };
        let with = |labels: Vec<usize>| {
            ["sc".into(), "ad".into()].into_iter().chain(labels.iter().map(|k| format!("({k})"))).collect::<Vec<_>>()
        };
        add("A", &with((2..=n).filter(|k| (n + 1) % k == 0).collect()));
        for letter in [(2..=n, "B"), (2..=n, "C"), (6..=7, "E")].into_iter().filter(|row| row.0.contains(&n)) {
            add(letter.1, &with(vec![]));
        }
        if n >= 4 {
            add("D", &with(if n % 2 == 0 { vec![1, n - 1, n] } else { vec![1] }));
        }
        [(2, "G"), (4, "F"), (8, "E")]
            .into_iter()
            .filter(|row| row.0 == n)
            .for_each(|row| add(row.1, &[String::new()]));
    }
    names
}
