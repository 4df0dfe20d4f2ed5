//! The structure constants `N` of (CB4), for all pairs of roots whose sum is a root.
//!
//! `|N(a, b)| = r + 1` for the largest `r` with `b - r a` a root. The signs on the extraspecial pairs are free,
//! and they fix the rest by induction on the height, through the identities of Carter's *Simple groups of Lie
//! type*, Theorem 4.1.2. The cost is one hash lookup for each pair of positive roots.

use rustc_hash::FxHashMap;

use super::system::Roots;
use crate::base::{Buffer, Random, monitor};

/// `[X_a, X_other] = value * X_sum`, in the row of a root `a`. Indices fit since the dimension is limited.
#[derive(Clone, Copy, Debug, Default)]
pub struct Constant {
    other: u16,
    sum: u16,
    value: i8,
}

impl Constant {
    pub fn other(self) -> usize {
        self.other.into()
    }

    pub fn sum(self) -> usize {
        self.sum.into()
    }

    pub fn value(self) -> i64 {
        self.value.into()
    }
}

#[derive(Debug)]
pub(super) struct Constants {
    starts: Vec<usize>,
    entries: Buffer<Constant>,
}

/// The positive `(a + b, a, b)` with `a < b`, sorted. A linear hash turns adding roots into adding words.
fn positive_sums(roots: &Roots) -> Buffer<[u16; 3]> {
    let mut rng = Random::seeded(0);
    let (keys, index) = loop {
        let weights: Vec<u64> = (0..roots.rank).map(|_| rng.below(u64::MAX)).collect();
        let key = |root| {
            roots.get(root).iter().zip(&weights).fold(0, |key, (&c, w)| w.wrapping_mul(c as u64).wrapping_add(key))
        };
        let keys: Vec<u64> = (0..roots.count()).map(key).collect();
        let index: FxHashMap<u64, usize> = keys.iter().copied().zip(0..).collect();
        if index.len() == keys.len() {
            break (keys, index);
        }
    };
    let mut sums = Buffer::default();
    for b in 0..roots.count() {
        monitor::work(8 * b);
        for a in 0..b {
            if let Some(&sum) = index.get(&keys[a].wrapping_add(keys[b]))
                && roots
                    .get(a)
                    .iter()
                    .zip(roots.get(b))
                    .zip(roots.get(sum))
                    .fold(true, |all, ((a, b), c)| all & (a + b == *c))
            {
                sums.push([sum, a, b].map(|root| root as u16));
            }
        }
    }
    sums.sort_unstable();
    sums
}

impl Constants {
    pub fn new(roots: &Roots, sign: impl Fn(usize) -> i64) -> Self {
        let (half, sums) = (roots.count(), positive_sums(roots));
        let negative = |root: usize| if root < half { root + half } else { root - half };
        let length = |root: usize| roots.lengths[root % half];
        // The twelve ordered pairs from a + b - sum = 0 and its negative, as (x, y, x + y, sign of N(x, y) / N(a, b)).
        let pairs = |&[sum, a, b]: &[u16; 3]| {
            let [x, y, z] = [a.into(), b.into(), negative(sum.into())];
            [(x, y, z), (y, z, x), (z, x, y)].into_iter().flat_map(move |(x, y, z)| {
                let (nx, ny, nz) = (negative(x), negative(y), negative(z));
                [(x, y, nz, 1), (y, x, nz, -1), (nx, ny, z, -1), (ny, nx, z, 1)]
            })
        };

        // The rows, with their values still zero.
        let mut starts = vec![0; 2 * half + 1];
        sums.iter().flat_map(pairs).for_each(|pair| starts[pair.0 + 1] += 1);
        (0..2 * half).for_each(|root| starts[root + 1] += starts[root]);
        let (mut entries, mut ends) = (Buffer::filled(12 * sums.len(), Constant::default()), starts.clone());
        for (x, y, sum, _) in sums.iter().flat_map(pairs) {
            entries[ends[x]] = Constant { other: y as u16, sum: sum as u16, value: 0 };
            ends[x] += 1;
        }
        starts.windows(2).for_each(|row| entries[row[0]..row[1]].sort_unstable_by_key(|entry| entry.other));
        let mut constants = Self { starts, entries };

        for group in sums.chunk_by(|x, y| x[0] == y[0]) {
            monitor::work(400 * group.len());
            let [sum, a, b] = group[0].map(usize::from);
            let string = std::iter::successors(Some(b), |&root| Some(constants.get(negative(a), root)?.sum()));
            let extraspecial = sign(sum) * string.count() as i64;
            for (i, triple) in group.iter().enumerate() {
                let (x, y) = (triple[1].into(), triple[2].into());
                // Six times a term of the identity for x + y - a - b = 0.
                let term = |first: Option<Constant>, second: Option<Constant>| {
                    first
                        .zip(second)
                        .map_or(0, |(first, second)| 6 * first.value() * second.value() / length(first.sum()))
                };
                let terms = term(constants.get(y, negative(a)), constants.get(x, negative(b)))
                    + term(constants.get(negative(a), x), constants.get(y, negative(b)));
                let value = if i == 0 { extraspecial } else { terms * length(sum) / (6 * extraspecial) };
                for (x, y, total, sign) in pairs(triple) {
                    let place = constants.place(x, y).expect("every pair has been entered");
                    constants.entries[place].value = (sign * value * length(total) / length(sum)) as i8;
                }
            }
        }
        constants
    }

    pub fn row(&self, root: usize) -> &[Constant] {
        &self.entries[self.starts[root]..self.starts[root + 1]]
    }

    fn place(&self, a: usize, b: usize) -> Option<usize> {
        Some(self.starts[a] + self.row(a).binary_search_by_key(&b, |entry| entry.other()).ok()?)
    }

    pub fn get(&self, a: usize, b: usize) -> Option<Constant> {
        Some(self.entries[self.place(a, b)?])
    }

    pub fn extraspecial_pair(&self, root: usize) -> (usize, usize) {
        let half = self.starts.len() / 2;
        let step = self.row(root).iter().find(|entry| entry.other() >= half && entry.sum() < half);
        step.map(|step| (step.other() - half, step.sum())).expect("the root is not simple")
    }
}
