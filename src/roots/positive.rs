//! The positive roots of a root system, in the order that `system.rs` states.

use std::cmp::Reverse;

use super::Component;
use crate::base::{Buffer, Sort, monitor};

#[derive(Clone, Debug)]
pub(super) struct Roots {
    pub rank: usize,
    pub coefficients: Buffer<i8>,
    /// Squared lengths, the short roots of each component having 1.
    pub lengths: Buffer<i64>,
}

impl Roots {
    fn empty(rank: usize) -> Self {
        Self { rank, coefficients: Buffer::default(), lengths: Buffer::default() }
    }

    fn push(&mut self, coefficients: &[i8], length: i64) {
        self.coefficients.extend_from_slice(coefficients);
        self.lengths.push(length);
    }

    pub fn new(components: &[Component]) -> Self {
        let rank = components.iter().map(|component| component.kind.rank).sum();
        let mut unsorted = Self::empty(rank);
        for component in components {
            unsorted.add_component(component);
        }
        unsorted.sorted()
    }

    /// Appends the positive roots of a component, each once.
    ///
    /// A positive root that is not simple pairs positively with some simple coroot. Its reflection in the first such
    /// is a lower positive root, its parent. So the roots form trees that grow from the simple ones.
    fn add_component(&mut self, Component { kind, nodes }: &Component) {
        let size = kind.rank;
        let first = self.count();
        let mut cartan = Buffer::with_capacity(size * size);
        for i in 0..size {
            cartan.extend((0..size).map(|j| kind.cartan(i, j) as i8));
        }

        // 1. The simple roots. Row r of `pairings` is root `first + r` on the simple coroots of the component.
        let mut pairings = cartan.clone();
        let mut child = vec![0; self.rank];
        for (i, &node) in nodes.iter().enumerate() {
            child.fill(0);
            child[node] = 1;
            self.push(&child, kind.length(i));
        }

        // 2. The children of each root in turn, among its reflections that raise the height.
        let mut child_pairings = vec![0; size];
        let mut parent = first;
        while parent < self.count() {
            monitor::work(self.rank);
            let start = (parent - first) * size;
            for (j, &node) in nodes.iter().enumerate() {
                let steps = -pairings[start + j];
                if steps <= 0 {
                    continue;
                }
                let simple_pairings = &cartan[j * size..(j + 1) * size];
                child_pairings.copy_from_slice(&pairings[start..start + size]);
                for (pairing, simple) in child_pairings.iter_mut().zip(simple_pairings) {
                    *pairing += steps * simple;
                }
                let has_another_parent = child_pairings[..j].iter().any(|&pairing| pairing > 0);
                if has_another_parent {
                    continue;
                }
                child.copy_from_slice(self.get(parent));
                child[node] += steps;
                self.push(&child, self.lengths[parent]);
                pairings.extend_from_slice(&child_pairings);
            }
            parent += 1;
        }
    }

    /// The same roots in the promised order.
    fn sorted(&self) -> Self {
        let height = |root: usize| self.get(root).iter().map(|&c| i32::from(c)).sum();
        let heights: Buffer<i32> = (0..self.count()).map(height).collect();
        let mut order: Buffer<usize> = (0..self.count()).collect();
        order.order_by(|&root| (heights[root], Reverse(self.get(root))));
        let mut sorted = Self::empty(self.rank);
        for &root in order.iter() {
            sorted.push(self.get(root), self.lengths[root]);
        }
        sorted
    }

    pub fn count(&self) -> usize {
        self.lengths.len()
    }

    pub fn negative(&self, root: usize) -> usize {
        if root < self.count() { root + self.count() } else { root - self.count() }
    }

    /// The squared length of a root, positive or negative.
    pub fn length(&self, root: usize) -> i64 {
        self.lengths[root % self.count()]
    }

    pub fn get(&self, root: usize) -> &[i8] {
        &self.coefficients[root * self.rank..(root + 1) * self.rank]
    }
}
