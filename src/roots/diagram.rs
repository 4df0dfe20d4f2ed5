//! Reads the Dynkin diagram off a Cartan matrix whose nodes come in any order.

use super::{Kind, Series};
use crate::base::Sort;
use crate::linalg::Ragged;

/// No node of a Dynkin diagram has more neighbours.
const MOST_NEIGHBOURS: usize = 3;

/// An irreducible component. `nodes[i]` is the row of the Cartan matrix that is Bourbaki's node `i + 1`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Component {
    pub kind: Kind,
    pub nodes: Vec<usize>,
}

impl Component {
    /// C2 as B2, so that isomorphic components have one type.
    pub fn normalised(&self) -> Self {
        if self.kind != Kind::new(Series::C, 2) {
            return self.clone();
        }
        let nodes = self.nodes.iter().rev().copied().collect();
        Self { kind: self.kind.dual(), nodes }
    }

    /// Whether the matrix, on these nodes, is the Cartan matrix of this type.
    fn fits(&self, cartan: impl Fn(usize, usize) -> i64) -> bool {
        let rank = self.kind.rank;
        let row_fits = |i: usize| (0..rank).all(|j| cartan(self.nodes[i], self.nodes[j]) == self.kind.cartan(i, j));
        self.nodes.len() == rank && (0..rank).all(row_fits)
    }
}

/// The components in the order of their first nodes, or `None` if the matrix is that of no finite root system.
/// A component that already has Bourbaki's order keeps it.
pub fn classify(size: usize, cartan: impl Fn(usize, usize) -> i64) -> Option<Vec<Component>> {
    // 1. The graph.
    let joined = |i: usize, j: usize| i != j && (cartan(i, j) != 0 || cartan(j, i) != 0);
    let mut neighbours = Ragged::default();
    for i in 0..size {
        neighbours.push_row((0..size).filter(|&j| joined(i, j)));
        if neighbours.row(i).len() > MOST_NEIGHBOURS {
            return None;
        }
    }

    // 2. For each connected part, the first type and numbering that gives its Cartan integers.
    let mut seen = vec![false; size];
    let mut components = Vec::new();
    for first in 0..size {
        if seen[first] {
            continue;
        }
        let members = connected_to(first, &neighbours, &mut seen);
        let component = candidates(&members, &neighbours).into_iter().find(|candidate| candidate.fits(&cartan))?;
        components.push(component);
    }
    Some(components)
}

/// The nodes that can be reached from `first`, sorted. They are marked as seen.
fn connected_to(first: usize, neighbours: &Ragged<usize>, seen: &mut [bool]) -> Vec<usize> {
    seen[first] = true;
    let mut members = vec![first];
    let mut next = 0;
    while next < members.len() {
        for &neighbour in neighbours.row(members[next]) {
            if !seen[neighbour] {
                seen[neighbour] = true;
                members.push(neighbour);
            }
        }
        next += 1;
    }
    members.sort_unstable();
    members
}

/// The walk from `start` that leads away from `before` and never turns back. It is cut off after `most` nodes, since
/// the graph may have a cycle.
fn path(neighbours: &Ragged<usize>, mut before: usize, start: usize, most: usize) -> Vec<usize> {
    let mut nodes = vec![start];
    let mut node = start;
    while nodes.len() < most {
        let Some(&next) = neighbours.row(node).iter().find(|&&j| j != before) else { break };
        nodes.push(next);
        before = node;
        node = next;
    }
    nodes
}

/// The types and numberings that the shape of a connected graph leaves open.
fn candidates(members: &[usize], neighbours: &Ragged<usize>) -> Vec<Component> {
    match members.iter().find(|&&node| neighbours.row(node).len() == 3) {
        Some(&fork) => forked_candidate(fork, members.len(), neighbours).into_iter().collect(),
        None => unforked_candidates(members, neighbours),
    }
}

/// Every type of the rank, numbered from either end.
fn unforked_candidates(members: &[usize], neighbours: &Ragged<usize>) -> Vec<Component> {
    let rank = members.len();
    let mut kinds: Vec<Kind> = Kind::all_of_rank(rank).collect();
    if rank == 2 {
        kinds.push(Kind::new(Series::C, 2));
    }
    let ends = members.iter().filter(|&&node| neighbours.row(node).len() <= 1);
    let mut candidates = Vec::new();
    for &end in ends {
        let nodes = path(neighbours, end, end, rank);
        for &kind in &kinds {
            candidates.push(Component { kind, nodes: nodes.clone() });
        }
    }
    candidates
}

/// Type D or E, by the lengths of the three arms.
fn forked_candidate(fork: usize, rank: usize, neighbours: &Ragged<usize>) -> Option<Component> {
    let arm = |&start: &usize| path(neighbours, fork, start, rank);
    let mut arms: Vec<Vec<usize>> = neighbours.row(fork).iter().map(arm).collect();
    arms.order_by(Vec::len);
    let [short, middle, long] = arms.as_slice() else { unreachable!("a fork has three arms") };
    let (letter, nodes) = match (short.as_slice(), middle.as_slice(), long.as_slice()) {
        (&[a], &[b], &[c]) => (Series::D, vec![a, fork, b, c]),
        (&[a], &[b], long) => (Series::D, long.iter().rev().copied().chain([fork, a, b]).collect()),
        (&[a], &[near, far], long) if rank <= 8 => (Series::E, [&[far, a, near, fork], long].concat()),
        _ => return None,
    };
    Some(Component { kind: Kind::new(letter, rank), nodes })
}
