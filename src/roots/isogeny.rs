//! The lattices `X` between roots and weights, and the coordinates that named root data use. These are a format.
//!
//! - Simply connected: `X` has the fundamental weights as its basis, so `A = C` and `B = 1`.
//! - Adjoint: `X` has the simple roots as its basis, so `A = 1` and `B` is the transpose of `C`.
//! - Intermediate: `X` is the kernel of a map that sends the fundamental weight `w_i` to `c_i` modulo `m`. If `j`
//!   is the first node with `c_j = 1`, its basis is `w_i - c_i w_j` for `i != j`, and `m w_j`.
//! - GL(n): the characters of the diagonal.

use std::fmt;

use super::{Kind, Series};

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Isogeny {
    SimplyConnected,
    Adjoint,
    /// In type A, the index of the root lattice in `X`. In type D, the node, counted from 1, whose fundamental
    /// weight generates `X` together with the roots.
    Intermediate(usize),
}

/// A direct factor of a named root datum.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum DirectFactor {
    Simple(Kind, Isogeny),
    GeneralLinear(usize),
    Torus(usize),
}

impl DirectFactor {
    pub fn rank(self) -> usize {
        match self {
            Self::Simple(kind, _) => kind.rank,
            Self::GeneralLinear(n) | Self::Torus(n) => n,
        }
    }

    /// Its root system, unless it is a torus.
    pub fn kind(self) -> Option<Kind> {
        match self {
            Self::Simple(kind, _) => Some(kind),
            Self::GeneralLinear(n) => Some(Kind::new(Series::A, n - 1)),
            Self::Torus(_) => None,
        }
    }

    pub fn semisimple_rank(self) -> usize {
        match self {
            Self::Simple(kind, _) => kind.rank,
            Self::GeneralLinear(n) => n - 1,
            Self::Torus(_) => 0,
        }
    }

    /// Row `i` of the root matrix and of the coroot matrix.
    pub(super) fn rows(self, i: usize) -> (Vec<i64>, Vec<i64>) {
        let vector = |entry: &dyn Fn(usize) -> i64| (0..self.rank()).map(entry).collect::<Vec<_>>();
        let unit = vector(&|j| i64::from(i == j));
        let Self::Simple(kind, isogeny) = self else {
            let root = vector(&|j| unit[j] - i64::from(j == i + 1));
            return (root.clone(), root);
        };
        let mut root = vector(&|j| kind.cartan(i, j));
        let label = match isogeny {
            Isogeny::SimplyConnected => return (root, unit),
            Isogeny::Adjoint => return (unit, vector(&|j| kind.cartan(j, i))),
            Isogeny::Intermediate(label) => label,
        };

        // Only the coordinate at the pivot differs from that in the fundamental weights.
        let (modulus, classes) = defining_map(kind, label);
        let pivot = classes.iter().position(|&class| class == 1).expect("the map is onto");
        let image: i64 = root.iter().zip(&classes).map(|(x, class)| x * class).sum();
        root[pivot] = image / modulus;
        if i != pivot {
            return (root, unit);
        }
        let coroot = vector(&|j| if j == pivot { modulus } else { -classes[j] });
        (root, coroot)
    }
}

/// The `m` and the `c_i` of the map whose kernel is the intermediate lattice with this label.
fn defining_map(kind: Kind, label: usize) -> (i64, Vec<i64>) {
    let n = kind.rank;
    if kind.series == Series::A {
        let modulus = ((n + 1) / label) as i64;
        let classes = (1..=n as i64).map(|node| node % modulus).collect();
        return (modulus, classes);
    }
    let is_outside = |node: usize| {
        let is_spinor = node + 1 >= n;
        if label == 1 {
            is_spinor
        } else if is_spinor {
            node != label
        } else {
            node % 2 == 1
        }
    };
    (2, (1..=n).map(is_outside).map(i64::from).collect())
}

impl fmt::Display for DirectFactor {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Simple(kind, _) if kind.determinant() == 1 => write!(out, "{kind}"),
            Self::Simple(kind, Isogeny::SimplyConnected) => write!(out, "{kind}sc"),
            Self::Simple(kind, Isogeny::Adjoint) => write!(out, "{kind}ad"),
            Self::Simple(kind, Isogeny::Intermediate(label)) => write!(out, "{kind}({label})"),
            Self::GeneralLinear(n) => write!(out, "GL{n}"),
            Self::Torus(n) => write!(out, "T{n}"),
        }
    }
}

/// A subgroup of the weights modulo the roots.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Subgroup {
    pub order: usize,
    pub isogeny: Isogeny,
}

/// The weights modulo the roots. The classes are `0..order`: residues if the group is cyclic, and pairs of bits if it
/// is Klein's four-group.
struct FundamentalGroup {
    kind: Kind,
    order: usize,
    is_klein: bool,
}

impl FundamentalGroup {
    fn new(kind: Kind) -> Self {
        let is_klein = kind.series == Series::D && kind.rank.is_multiple_of(2);
        Self { kind, order: kind.determinant(), is_klein }
    }

    /// The class of a fundamental weight.
    fn class_of_node(&self, i: usize) -> usize {
        let n = self.kind.rank;
        // In type D, the classes of the vector representation and of the spinor at the last node but one.
        let (vector, spinor) = if self.is_klein { (3, 2) } else { (2, 3) };
        match self.kind.series {
            Series::A => i + 1,
            Series::B => usize::from(i + 1 == n),
            Series::C => 1 - i % 2,
            Series::D if i + 1 == n => 1,
            Series::D if i + 2 == n => spinor,
            Series::D => (1 - i % 2) * vector,
            Series::E if n == 6 => [1, 0, 2, 0, 1, 2][i],
            Series::E if n == 7 => [0, 1, 0, 0, 1, 0, 1][i],
            _ => 0,
        }
    }

    fn add(&self, a: usize, b: usize) -> usize {
        if self.is_klein { a ^ b } else { (a + b) % self.order }
    }

    /// The class of the weight that has the value `pairing(i)` on simple coroot `i`.
    fn class_of(&self, pairing: impl Fn(usize) -> i64) -> usize {
        let exponent = if self.is_klein { 2 } else { self.order as i64 };
        let mut class = 0;
        for i in 0..self.kind.rank {
            let coefficient = pairing(i);
            if coefficient != 0 {
                let times = coefficient.rem_euclid(exponent) as usize;
                class = self.add(class, times * self.class_of_node(i));
            }
        }
        class
    }
}

impl Subgroup {
    /// The subgroup generated by `count` weights, where `pairing(w, i)` is weight `w` on simple coroot `i`.
    pub fn generated(kind: Kind, count: usize, pairing: impl Fn(usize, usize) -> i64) -> Self {
        let group = FundamentalGroup::new(kind);

        // 1. Each weight adds cosets of the subgroup so far, until a multiple of it lies in that subgroup.
        let mut members = vec![0];
        for weight in 0..count {
            let class = group.class_of(|i| pairing(weight, i));
            let old_order = members.len();
            let mut multiple = class;
            while !members[..old_order].contains(&multiple) {
                for old in 0..old_order {
                    members.push(group.add(members[old], multiple));
                }
                multiple = group.add(multiple, class);
            }
        }

        // 2. The order names the subgroup, except in Klein's group, where the classes 1 and 2 are the spinors'.
        let order = members.len();
        let isogeny = match members[..] {
            _ if order == group.order => Isogeny::SimplyConnected,
            [0] => Isogeny::Adjoint,
            _ if kind.series == Series::A => Isogeny::Intermediate(order),
            [0, 1] if group.is_klein => Isogeny::Intermediate(kind.rank),
            [0, 2] if group.is_klein => Isogeny::Intermediate(kind.rank - 1),
            _ => Isogeny::Intermediate(1),
        };
        Self { order, isogeny }
    }
}
