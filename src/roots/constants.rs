//! The structure constants `N` of (CB4), for all pairs of roots whose sum is a root.
//!
//! `|N(a, b)| = r + 1` for the largest `r` with `b - r a` a root. The signs on the extraspecial pairs are free,
//! and they fix the rest by induction on the height, through the identities of Carter's *Simple groups of Lie
//! type*, Theorem 4.1.2. The cost is one hash lookup for each pair of positive roots.

use rustc_hash::FxHashMap;

use super::positive::Roots;
use crate::base::{Buffer, Random, Sort, monitor};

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

/// Positive roots with `a + b = sum` and `a < b`. They sort by their sum, so that each extraspecial pair leads a run.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct PositiveSum {
    sum: u16,
    a: u16,
    b: u16,
}

/// Roots with `left + right = sum`, and the sign of `N(left, right) / N(a, b)` for the positive sum they come from.
struct Pair {
    left: usize,
    right: usize,
    sum: usize,
    sign: i64,
}

impl PositiveSum {
    /// The twelve ordered pairs from `a + b - sum = 0` and its negative.
    fn pairs(self, roots: &Roots) -> impl Iterator<Item = Pair> {
        let a = usize::from(self.a);
        let b = usize::from(self.b);
        let c = roots.negative(self.sum.into());
        let rotations = [(a, b, c), (b, c, a), (c, a, b)];
        rotations.into_iter().flat_map(|(x, y, z)| {
            let [minus_x, minus_y, minus_z] = [x, y, z].map(|root| roots.negative(root));
            [
                Pair { left: x, right: y, sum: minus_z, sign: 1 },
                Pair { left: y, right: x, sum: minus_z, sign: -1 },
                Pair { left: minus_x, right: minus_y, sum: z, sign: -1 },
                Pair { left: minus_y, right: minus_x, sum: z, sign: 1 },
            ]
        })
    }
}

/// The key of each positive root under a random linear hash, and the root of each key. No two keys are equal.
fn linear_hash(roots: &Roots) -> (Vec<u64>, FxHashMap<u64, usize>) {
    let mut rng = Random::seeded(0);
    loop {
        let weights: Vec<u64> = (0..roots.rank).map(|_| rng.below(u64::MAX)).collect();
        let key = |root: usize| {
            let terms = roots.get(root).iter().zip(&weights).map(|(&c, weight)| weight.wrapping_mul(c as u64));
            terms.fold(0, u64::wrapping_add)
        };
        let keys: Vec<u64> = (0..roots.count()).map(key).collect();
        let root_of_key: FxHashMap<u64, usize> = keys.iter().copied().zip(0..).collect();
        if root_of_key.len() == keys.len() {
            return (keys, root_of_key);
        }
    }
}

/// Whether `a + b = sum`. There is no early exit, so that many coefficients are compared at once.
fn adds_up(a: &[i8], b: &[i8], sum: &[i8]) -> bool {
    let mut equal = true;
    for ((x, y), z) in a.iter().zip(b).zip(sum) {
        equal &= x + y == *z;
    }
    equal
}

/// All of them, sorted. The linear hash turns adding roots into adding words.
fn positive_sums(roots: &Roots) -> Buffer<PositiveSum> {
    let (keys, root_of_key) = linear_hash(roots);
    let mut sums = Buffer::default();
    for b in 0..roots.count() {
        monitor::work(8 * b);
        for a in 0..b {
            let key = keys[a].wrapping_add(keys[b]);
            let Some(&sum) = root_of_key.get(&key) else { continue };
            if adds_up(roots.get(a), roots.get(b), roots.get(sum)) {
                sums.push(PositiveSum { sum: sum as u16, a: a as u16, b: b as u16 });
            }
        }
    }
    sums.sort_unstable();
    sums
}

impl Constants {
    /// `sign(root)` is the sign on the extraspecial pair of a positive root that is not simple.
    pub fn new(roots: &Roots, sign: impl Fn(usize) -> i64) -> Self {
        let sums = positive_sums(roots);
        let mut constants = Self::without_values(roots, &sums);
        // The sums come by height, so the constants of all lower sums are known.
        for group in sums.chunk_by(|one, other| one.sum == other.sum) {
            monitor::work(400 * group.len());

            // 1. The extraspecial pair (a, b) has the given sign, and the size r + 1.
            let extraspecial = group[0];
            let sum = usize::from(extraspecial.sum);
            let minus_a = roots.negative(extraspecial.a.into());
            let minus_b = roots.negative(extraspecial.b.into());
            let value = sign(sum) * constants.string_length(extraspecial.b.into(), minus_a);
            constants.enter(roots, extraspecial, value);

            // 2. For any other pair (x, y), the identity for x + y - a - b = 0 says that N(x, y) N(a, b) / |sum|^2
            //    is N(y, -a) N(x, -b) / |y - a|^2 + N(-a, x) N(y, -b) / |x - a|^2. Six times each term is an integer.
            let six_times_term = |first: Option<Constant>, second: Option<Constant>| match (first, second) {
                (Some(first), Some(second)) => 6 * first.value() * second.value() / roots.length(first.sum()),
                _ => 0,
            };
            for &other in &group[1..] {
                let x = usize::from(other.a);
                let y = usize::from(other.b);
                let first = six_times_term(constants.get(y, minus_a), constants.get(x, minus_b));
                let second = six_times_term(constants.get(minus_a, x), constants.get(y, minus_b));
                constants.enter(roots, other, (first + second) * roots.length(sum) / (6 * value));
            }
        }
        constants
    }

    /// The sorted rows, with their values still zero.
    fn without_values(roots: &Roots, sums: &[PositiveSum]) -> Self {
        let count = 2 * roots.count();

        // 1. Each row starts where the rows before it end.
        let mut starts = vec![0; count + 1];
        for sum in sums {
            sum.pairs(roots).for_each(|pair| starts[pair.left + 1] += 1);
        }
        for root in 0..count {
            starts[root + 1] += starts[root];
        }

        // 2. Fill the rows, and sort them.
        let mut entries = Buffer::filled(12 * sums.len(), Constant::default());
        let mut ends = starts.clone();
        for sum in sums {
            for pair in sum.pairs(roots) {
                entries[ends[pair.left]] = Constant { other: pair.right as u16, sum: pair.sum as u16, value: 0 };
                ends[pair.left] += 1;
            }
        }
        for root in 0..count {
            entries[starts[root]..ends[root]].order_by_number(|entry| entry.other.into());
        }
        Self { starts, entries }
    }

    /// How many of `start`, `start + step`, `start + 2 step`, ... are roots.
    fn string_length(&self, start: usize, step: usize) -> i64 {
        let mut length = 1;
        let mut root = start;
        while let Some(next) = self.get(step, root) {
            root = next.sum();
            length += 1;
        }
        length
    }

    /// Sets `N(a, b)` and the eleven constants that follow from it: if `x + y + z = 0`, then `N(x, y) / |z|^2` is the
    /// same for each rotation of the three.
    fn enter(&mut self, roots: &Roots, positive: PositiveSum, value: i64) {
        let length = roots.length(positive.sum.into());
        for pair in positive.pairs(roots) {
            let place = self.place(pair.left, pair.right).expect("every pair has been entered");
            self.entries[place].value = (pair.sign * value * roots.length(pair.sum) / length) as i8;
        }
    }

    pub fn row(&self, root: usize) -> &[Constant] {
        &self.entries[self.starts[root]..self.starts[root + 1]]
    }

    fn place(&self, a: usize, b: usize) -> Option<usize> {
        let within_row = self.row(a).binary_search_by_key(&b, |entry| entry.other()).ok()?;
        Some(self.starts[a] + within_row)
    }

    pub fn get(&self, a: usize, b: usize) -> Option<Constant> {
        let place = self.place(a, b)?;
        Some(self.entries[place])
    }

    pub fn extraspecial_pair(&self, root: usize) -> (usize, usize) {
        let half = self.starts.len() / 2;
        // The first negative root whose sum with this one is positive.
        let steps_down = |entry: &&Constant| entry.other() >= half && entry.sum() < half;
        let step = self.row(root).iter().find(steps_down).expect("the root is not simple");
        (step.other() - half, step.sum())
    }
}
