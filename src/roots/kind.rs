//! The irreducible root systems, with Bourbaki's nodes counted from 0.

use std::fmt;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Series {
    A,
    B,
    C,
    D,
    E,
    F,
    G,
}

use Series::{A, B, C, D, E, F, G};

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Kind {
    pub series: Series,
    pub rank: usize,
}

impl Kind {
    pub const fn new(series: Series, rank: usize) -> Self {
        Self { series, rank }
    }

    /// The types of a rank, one for each root system.
    pub fn all_of_rank(rank: usize) -> impl Iterator<Item = Self> {
        let exists = move |series: &Series| match series {
            A => rank >= 1,
            B => rank >= 2,
            C => rank >= 3,
            D => rank >= 4,
            E => (6..=8).contains(&rank),
            F => rank == 4,
            G => rank == 2,
        };
        [A, B, C, D, E, F, G].into_iter().filter(exists).map(move |series| Self::new(series, rank))
    }

    pub fn root_count(self) -> usize {
        match (self.series, self.rank) {
            (A, n) => n * (n + 1),
            (B | C, n) => 2 * n * n,
            (D, n) => 2 * n * (n - 1),
            (E, 6) => 72,
            (E, 7) => 126,
            (E, _) => 240,
            (F, _) => 48,
            (G, _) => 12,
        }
    }

    /// The index of the root lattice in the weight lattice.
    pub fn determinant(self) -> usize {
        match self.series {
            A => self.rank + 1,
            B | C => 2,
            D => 4,
            E => 9 - self.rank,
            F | G => 1,
        }
    }

    /// The squared length of a simple root, the short ones having 1.
    pub fn length(self, node: usize) -> i64 {
        match self.series {
            B if node + 1 < self.rank => 2,
            C if node + 1 == self.rank => 2,
            F if node < 2 => 2,
            G if node == 1 => 3,
            _ => 1,
        }
    }

    /// The earlier node that a node is joined to. In type E, node 3 is joined to node 1 as well.
    fn parent(self, node: usize) -> Option<usize> {
        match self.series {
            D if node + 1 == self.rank => node.checked_sub(2),
            E if node <= 2 => node.checked_sub(2),
            _ => node.checked_sub(1),
        }
    }

    /// The Cartan integer of simple root `i` and simple coroot `j`.
    pub fn cartan(self, i: usize, j: usize) -> i64 {
        let low = i.min(j);
        let high = i.max(j);
        if i == j {
            2
        } else if self.parent(high) == Some(low) || (self.series, low, high) == (E, 1, 3) {
            -(self.length(i) / self.length(j)).max(1)
        } else {
            0
        }
    }

    /// The symmetries of the diagram, as permutations of the nodes. The identity comes first.
    pub fn symmetries(self) -> Vec<Vec<usize>> {
        let n = self.rank;
        let others: Vec<Vec<usize>> = match (self.series, n) {
            (A, 2..) => vec![(0..n).rev().collect()],
            (D, 4) => [[0, 1, 3, 2], [2, 1, 0, 3], [3, 1, 2, 0], [2, 1, 3, 0], [3, 1, 0, 2]].map(Vec::from).into(),
            (D, _) => vec![(0..n - 2).chain([n - 1, n - 2]).collect()],
            (E, 6) => vec![vec![5, 1, 4, 3, 2, 0]],
            _ => Vec::new(),
        };
        let identity = (0..n).collect();
        std::iter::once(identity).chain(others).collect()
    }

    /// The type of the coroots, where its nodes are numbered alike. F4 and G2 are reversed, but have no isogenies.
    pub fn dual(self) -> Self {
        match self.series {
            B => Self::new(C, self.rank),
            C => Self::new(B, self.rank),
            _ => self,
        }
    }
}

impl fmt::Display for Kind {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "{:?}{}", self.series, self.rank)
    }
}
