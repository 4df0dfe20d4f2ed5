//! Reads the Dynkin diagram off a Cartan matrix whose nodes come in any order.

use super::{Kind, Letter};

/// An irreducible component. `nodes[i]` is the row of the Cartan matrix that is Bourbaki's node `i + 1`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Component {
    pub kind: Kind,
    pub nodes: Vec<usize>,
}

impl Component {
    /// C2 as B2, so that isomorphic components have one type.
    pub fn normalised(&self) -> Self {
        match self.kind == Kind::new(Letter::C, 2) {
            true => Self { kind: self.kind.dual(), nodes: vec![self.nodes[1], self.nodes[0]] },
            false => self.clone(),
        }
    }
}

/// The components in the order of their first nodes, or `None` if the matrix is that of no finite root system.
/// A component that already has Bourbaki's order keeps it.
pub fn classify(size: usize, cartan: impl Fn(usize, usize) -> i64) -> Option<Vec<Component>> {
    let joined = |i: usize, j: usize| i != j && (cartan(i, j) != 0 || cartan(j, i) != 0);
    let neighbours: Vec<Vec<usize>> = (0..size).map(|i| (0..size).filter(|&j| joined(i, j)).collect()).collect();
    let (mut seen, mut components) = (vec![false; size], Vec::new());
    for first in 0..size {
        if std::mem::replace(&mut seen[first], true) {
            continue;
        }
        let (mut members, mut next) = (vec![first], 0);
        while let Some(&node) = members.get(next) {
            members.extend(neighbours[node].iter().filter(|&&j| !std::mem::replace(&mut seen[j], true)));
            next += 1;
        }
        members.sort_unstable();
        let fits = |component: &Component| {
            let Component { kind, nodes } = component;
            nodes.len() == members.len()
                && (0..nodes.len()).all(|i| (0..nodes.len()).all(|j| cartan(nodes[i], nodes[j]) == kind.cartan(i, j)))
        };
        components.push(candidates(&members, &neighbours).into_iter().find(fits)?);
    }
    Some(components)
}

/// The types and numberings that the shape of a connected graph leaves open.
fn candidates(members: &[usize], neighbours: &[Vec<usize>]) -> Vec<Component> {
    let rank = members.len();
    let path = |before: usize, start: usize| {
        let onward = |&(before, node): &(usize, usize)| Some((node, *neighbours[node].iter().find(|&&j| j != before)?));
        std::iter::successors(Some((before, start)), onward).map(|step| step.1).take(rank).collect::<Vec<_>>()
    };
    let component = |letter, nodes: Vec<usize>| Component { kind: Kind::new(letter, rank), nodes };
    let Some(&fork) = members.iter().find(|&&node| neighbours[node].len() == 3) else {
        let kinds = || Kind::all_of_rank(rank).chain((rank == 2).then_some(Kind::new(Letter::C, 2)));
        let ends = members.iter().filter(|&&node| neighbours[node].len() <= 1);
        return ends.flat_map(|&end| kinds().map(move |kind| component(kind.letter, path(end, end)))).collect();
    };
    let mut arms: Vec<Vec<usize>> = neighbours[fork].iter().map(|&start| path(fork, start)).collect();
    arms.sort_by_key(Vec::len);
    match (&arms[0][..], &arms[1][..], &arms[2][..]) {
        (&[a], &[b], &[c]) => vec![component(Letter::D, vec![a, fork, b, c])],
        (&[a], &[b], long) => vec![component(Letter::D, long.iter().rev().copied().chain([fork, a, b]).collect())],
        (&[a], &[near, far], long) if rank <= 8 => vec![component(Letter::E, [&[far, a, near, fork], long].concat())],
        _ => Vec::new(),
    }
}
