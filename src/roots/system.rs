//! A root system: its roots in terms of the simple ones, in the order that the library promises.
//!
//! Positive roots come first, by height, and within a height by decreasing coefficient vector. Root `i + N` is the
//! negative of root `i`, for `N` positive roots. This order is a format.

use super::Component;
use super::constants::{Constant, Constants};
use super::positive::Roots;

#[derive(Debug)]
pub struct RootSystem {
    components: Vec<Component>,
    roots: Roots,
    constants: Constants,
}

impl RootSystem {
    /// The system whose structure constants are positive on the extraspecial pairs.
    pub fn new(components: Vec<Component>) -> Self {
        let roots = Roots::new(&components);
        let constants = Constants::new(&roots, |_| 1);
        Self { components, roots, constants }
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
        self.roots.negative(root)
    }

    /// A root in terms of the simple roots.
    pub fn coefficients(&self, root: usize) -> impl Iterator<Item = i64> {
        let sign = if root < self.roots.count() { 1 } else { -1 };
        self.roots.get(root % self.roots.count()).iter().map(move |&c| sign * i64::from(c))
    }

    /// A coroot in terms of the simple coroots.
    pub fn coroot_coefficients(&self, root: usize) -> impl Iterator<Item = i64> {
        let length = self.roots.length(root);
        // The simple roots come first, so the lengths begin with theirs.
        let terms = self.coefficients(root).zip(self.roots.lengths.iter());
        terms.map(move |(c, simple_length)| if c == 0 { 0 } else { c * simple_length / length })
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
            let ours = self.constant(a, b).map(Constant::value);
            let theirs = other.constant(a, b).map(Constant::value);
            // The root `a` is simple, so its vector stays.
            flipped[root] = flipped[b] ^ (ours != theirs);
        }
        (0..self.count()).filter(|&root| flipped[root % self.roots.count()]).collect()
    }

    /// For a positive root that is not simple, the pair of positive roots with that sum whose first is least.
    pub fn extraspecial_pair(&self, root: usize) -> (usize, usize) {
        self.constants.extraspecial_pair(root)
    }
}
