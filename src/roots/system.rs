//! A root system: its roots in terms of the simple ones, in the order that the library promises.
//!
//! Positive roots come first, by height, and within a height by decreasing coefficient vector. Root `i + N` is the
//! negative of root `i`, for `N` positive roots. This order is a format.

use std::cmp::Reverse;

use rustc_hash::FxHashSet;

use super::Component;
use super::constants::{Constant, Constants};
use crate::base::{Buffer, keep_headroom};

#[derive(Debug)]
pub struct RootSystem {
    components: Vec<Component>,
    roots: Roots,
    constants: Constants,
}

/// The positive roots.
#[derive(Clone, Debug)]
pub(super) struct Roots {
    pub rank: usize,
    coefficients: Buffer<i8>,
    /// Squared lengths, the short roots of each component having 1.
    pub lengths: Vec<i64>,
}

impl Roots {
    /// Every positive root is reached from a simple one by simple reflections that raise the height.
    fn new(components: &[Component]) -> Self {
        let rank = components.iter().map(|component| component.kind.rank).sum();
        let mut all = Vec::new();
        for Component { kind, nodes } in components {
            let column =
                |j| (0..kind.rank).map(|i| (nodes[i], kind.cartan(i, j))).filter(|entry| entry.1 != 0).collect();
            let columns: Vec<Vec<(usize, i64)>> = (0..kind.rank).map(column).collect();
            let simple = |i: usize| ((0..rank).map(|j| i8::from(j == nodes[i])).collect(), kind.length(i));
            let mut pending: Vec<(Vec<i8>, i64)> = (0..kind.rank).map(simple).collect();
            let mut seen = FxHashSet::default();
            while let Some((root, length)) = pending.pop() {
                keep_headroom(2 * rank + 128);
                for (&node, column) in nodes.iter().zip(&columns) {
                    let pairing: i64 = column.iter().map(|&(i, entry)| i64::from(root[i]) * entry).sum();
                    if pairing < 0 {
                        let mut image = root.clone();
                        image[node] -= pairing as i8;
                        pending.extend(seen.insert(image.clone()).then_some((image, length)));
                    }
                }
                all.push((root.iter().map(|&c| i64::from(c)).sum::<i64>(), Reverse(root), length));
            }
        }
        all.sort_unstable();
        let coefficients = all.iter().flat_map(|root| root.1.0.iter().copied()).collect();
        Self { rank, coefficients, lengths: all.iter().map(|root| root.2).collect() }
    }

    pub fn count(&self) -> usize {
        self.lengths.len()
    }

    pub fn get(&self, root: usize) -> &[i8] {
        &self.coefficients[root * self.rank..(root + 1) * self.rank]
    }
}

impl RootSystem {
    /// The system whose structure constants are positive on the extraspecial pairs.
    pub fn new(components: Vec<Component>) -> Self {
        let roots = Roots::new(&components);
        Self { components, constants: Constants::new(&roots, |_| 1), roots }
    }

    /// The same system with the sign `signs[i]` on the extraspecial pair of root `rank + i`.
    pub fn with_signs(&self, signs: &[i32]) -> Self {
        let constants = Constants::new(&self.roots, |root| signs[root - self.rank()].into());
        Self { components: self.components.clone(), roots: self.roots.clone(), constants }
    }

    pub fn components(&self) -> &[Component] {
        &self.components
    }

    pub fn rank(&self) -> usize {
        self.roots.rank
    }

    /// The number of roots, positive and negative.
    pub fn count(&self) -> usize {
        2 * self.roots.count()
    }

    pub fn negative(&self, root: usize) -> usize {
        if root < self.roots.count() { root + self.roots.count() } else { root - self.roots.count() }
    }

    /// A root in terms of the simple roots.
    pub fn coefficients(&self, root: usize) -> impl Iterator<Item = i64> {
        let sign = if root < self.roots.count() { 1 } else { -1 };
        self.roots.get(root % self.roots.count()).iter().map(move |&c| sign * i64::from(c))
    }

    /// A coroot in terms of the simple coroots.
    pub fn coroot_coefficients(&self, root: usize) -> impl Iterator<Item = i64> {
        let length = self.roots.lengths[root % self.roots.count()];
        self.coefficients(root)
            .zip(&self.roots.lengths)
            .map(move |(c, simple)| if c == 0 { 0 } else { c * simple / length })
    }

    /// The roots that add up to a root with this one, in order.
    pub fn constants(&self, root: usize) -> &[Constant] {
        self.constants.row(root)
    }

    pub fn constant(&self, a: usize, b: usize) -> Option<Constant> {
        self.constants.get(a, b)
    }

    /// The roots whose vectors change sign when the structure constants become those of `other`.
    pub fn flipped_by(&self, other: &Self) -> Vec<usize> {
        let mut flipped = vec![false; self.roots.count()];
        for root in self.rank()..self.roots.count() {
            let (a, b) = self.extraspecial_pair(root);
            flipped[root] =
                flipped[b] ^ (self.constant(a, b).map(Constant::value) != other.constant(a, b).map(Constant::value));
        }
        (0..self.count()).filter(|&root| flipped[root % self.roots.count()]).collect()
    }

    /// For a positive root that is not simple, the pair of positive roots with that sum whose first is least.
    pub fn extraspecial_pair(&self, root: usize) -> (usize, usize) {
        self.constants.extraspecial_pair(root)
    }
}
