//! A root datum: a root system with the paper's root matrix `A` and coroot matrix `B`.

use std::fmt;
use std::sync::Arc;

use super::{Component, DirectFactor, RootSystem, Subgroup, classify, name};
use crate::base::{Buffer, Result, ensure, limits, refuse};

#[derive(Clone, Debug)]
pub struct RootDatum {
    name: String,
    rank: usize,
    system: Arc<RootSystem>,
    /// A row of `rank` coordinates for each root.
    roots: Arc<Buffer<i64>>,
    coroots: Arc<Buffer<i64>>,
}

fn joined<T: ToString>(parts: impl IntoIterator<Item = T>, separator: &str) -> String {
    parts.into_iter().map(|part| part.to_string()).collect::<Vec<_>>().join(separator)
}

impl RootDatum {
    pub fn named(name: &str) -> Result<Self> {
        Self::product(&name::parse(name)?)
    }

    /// The direct product, with the factors' nodes and coordinates one after another.
    pub fn product(factors: &[DirectFactor]) -> Result<Self> {
        let n: usize = factors.iter().map(|factor| factor.rank()).sum();
        limits::rank(n)?;
        let (mut a, mut b, mut start) = (Buffer::default(), Buffer::default(), 0);
        for factor in factors {
            for (root, coroot) in (0..factor.semisimple_rank()).map(|i| factor.rows(i)) {
                let padded = |row: Vec<i64>| [vec![0; start], row, vec![0; n - start - factor.rank()]].concat();
                a.extend_from_slice(&padded(root));
                b.extend_from_slice(&padded(coroot));
            }
            start += factor.rank();
        }
        let datum = Self::from_matrices(a.len() / n.max(1), n, &a, &b)?;
        Ok(Self { name: if factors.is_empty() { datum.name.clone() } else { joined(factors, "+") }, ..datum })
    }

    pub fn check_shape(l: usize, n: usize) -> Result<()> {
        limits::rank(n)?;
        ensure!(l <= n, InvalidArgument, "there are {l} simple roots, more than the rank {n}; A and B are l x n");
        Ok(())
    }

    pub fn from_matrices(l: usize, n: usize, a: &[i64], b: &[i64]) -> Result<Self> {
        if let Some(entry) = a.iter().chain(b).find(|entry| entry.unsigned_abs() > limits::COORDINATE as u64) {
            return refuse!(LimitExceeded, "the coordinate {entry} is beyond the limit of {}", limits::COORDINATE);
        }
        let (a, b) = (sparse_rows(a, n), sparse_rows(b, n));
        let mut cartan = Buffer::filled(l * l, 0);
        for (root, row) in a.iter().zip(cartan.chunks_mut(l.max(1))) {
            let root = combination([1].into_iter(), std::slice::from_ref(root), n);
            row.iter_mut().zip(&b).for_each(|(entry, coroot)| *entry = coroot.iter().map(|&(j, x)| x * root[j]).sum());
        }
        let Some(components) = classify(l, |i, j| cartan[i * l + j]) else {
            return refuse!(
                InvalidArgument,
                "A times the transpose of B is the Cartan matrix of no finite root system"
            );
        };
        limits::dimension(n + components.iter().map(|component| component.kind.root_count()).sum::<usize>())?;
        let system = RootSystem::new(components);
        let (mut roots, mut coroots) =
            (Buffer::with_capacity(system.count() * n), Buffer::with_capacity(system.count() * n));
        for root in 0..system.count() {
            roots.extend_from_slice(&combination(system.coefficients(root), &a, n));
            coroots.extend_from_slice(&combination(system.coroot_coefficients(root), &b, n));
        }
        let datum =
            Self { name: String::new(), rank: n, system: system.into(), roots: roots.into(), coroots: coroots.into() };
        Ok(Self { name: datum.describe(), ..datum })
    }

    /// See [`RootSystem::with_signs`].
    pub fn with_signs(&self, signs: &[i32]) -> Result<Self> {
        let wanted = self.system.count() / 2 - self.system.rank();
        ensure!(signs.len() == wanted, InvalidArgument, "{self} has {wanted} extraspecial pairs, not {}", signs.len());
        if let Some(i) = signs.iter().position(|sign| ![1, -1].contains(sign)) {
            return refuse!(InvalidArgument, "sign {i} is {}, not 1 or -1", signs[i]);
        }
        Ok(Self { system: self.system.with_signs(signs).into(), ..self.clone() })
    }

    /// The images of `X` and `Y` among the weights and coweights of a component.
    pub fn projections(&self, Component { kind, nodes }: &Component) -> [Subgroup; 2] {
        [
            Subgroup::generated(*kind, self.rank, |j, i| self.coroot(nodes[i])[j]),
            Subgroup::generated(kind.dual(), self.rank, |j, i| self.root(nodes[i])[j]),
        ]
    }

    /// The name of a direct product; for any other datum, the types joined by dots. A component is a direct factor
    /// exactly when the two projections are dual to each other.
    fn describe(&self) -> String {
        let (components, centre) = (self.system.components(), self.rank - self.system.rank());
        let torus = (centre > 0 || self.rank == 0).then_some(DirectFactor::Torus(centre));
        let factor = |component: &Component| {
            let [weights, coweights] = self.projections(component);
            let direct = weights.order * coweights.order == component.kind.determinant();
            direct.then_some(DirectFactor::Simple(component.kind, weights.isogeny))
        };
        match components.iter().map(factor).collect::<Option<Vec<_>>>() {
            Some(factors) => joined(factors.into_iter().chain(torus), "+"),
            None => joined(
                components.iter().map(|component| component.kind.to_string()).chain(torus.map(|t| t.to_string())),
                ".",
            ),
        }
    }

    pub fn system(&self) -> &RootSystem {
        &self.system
    }

    pub fn rank(&self) -> usize {
        self.rank
    }

    /// The dimension of the Lie algebra.
    pub fn dimension(&self) -> usize {
        self.system.count() + self.rank
    }

    pub fn root(&self, root: usize) -> &[i64] {
        &self.roots[root * self.rank..(root + 1) * self.rank]
    }

    pub fn coroot(&self, root: usize) -> &[i64] {
        &self.coroots[root * self.rank..(root + 1) * self.rank]
    }
}

type SparseRow = Buffer<(usize, i64)>;

fn sparse_rows(matrix: &[i64], cols: usize) -> Vec<SparseRow> {
    matrix
        .chunks(cols.max(1))
        .map(|row| row.iter().copied().enumerate().filter(|entry| entry.1 != 0).collect())
        .collect()
}

fn combination(coefficients: impl Iterator<Item = i64>, rows: &[SparseRow], cols: usize) -> Vec<i64> {
    let mut sum = vec![0; cols];
    for (c, row) in coefficients.zip(rows).filter(|term| term.0 != 0) {
        row.iter().for_each(|&(j, x)| sum[j] += c * x);
    }
    sum
}

impl fmt::Display for RootDatum {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.write_str(&self.name)
    }
}
