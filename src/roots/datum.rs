//! A root datum: a root system with the paper's root matrix `A` and coroot matrix `B`.

use std::fmt;
use std::sync::Arc;

use super::{Component, DatumName, DirectFactor, RootSystem, Subgroup, classify, name};
use crate::base::{Apart, Buffer, Result, ensure, limits, monitor, refuse};
use crate::linalg::Ragged;

#[derive(Clone, Debug)]
pub struct RootDatum(Apart<Box<Parts>>);

#[derive(Clone, Debug)]
struct Parts {
    name: DatumName,
    rank: usize,
    system: Arc<RootSystem>,
    /// A row of `rank` coordinates for each root.
    roots: Arc<Buffer<i64>>,
    coroots: Arc<Buffer<i64>>,
}

impl RootDatum {
    pub fn named(name: &str) -> Result<Self> {
        Self::product(&name::parse(name)?)
    }

    /// The direct product, with the factors' nodes and coordinates one after another.
    pub fn product(factors: &[DirectFactor]) -> Result<Self> {
        let n: usize = factors.iter().map(|factor| factor.rank()).sum();
        limits::rank(n)?;
        let l: usize = factors.iter().map(|factor| factor.semisimple_rank()).sum();
        let mut a = SparseRows::default();
        let mut b = SparseRows::default();
        let mut first_column = 0;
        for factor in factors {
            for i in 0..factor.semisimple_rank() {
                let (root, coroot) = factor.rows(i);
                a.push(first_column, &root);
                b.push(first_column, &coroot);
            }
            first_column += factor.rank();
        }
        let mut datum = Self::unnamed(l, n, &a, &b)?;
        datum.0.name = if factors.is_empty() { datum.found_name() } else { DatumName::Direct(factors.to_vec()) };
        Ok(datum)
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
        let a = SparseRows::from_dense(l, n, a);
        let b = SparseRows::from_dense(l, n, b);
        let mut datum = Self::unnamed(l, n, &a, &b)?;
        datum.0.name = datum.found_name();
        Ok(datum)
    }

    /// The datum with `l` simple roots and coroots of `n` coordinates. The caller gives it a name.
    fn unnamed(l: usize, n: usize, a: &SparseRows, b: &SparseRows) -> Result<Self> {
        // 1. The Cartan matrix, A times the transpose of B.
        let mut cartan = Buffer::with_capacity(l * l);
        let mut simple_root = vec![0; n];
        for i in 0..l {
            simple_root.fill(0);
            a.add_multiple(&mut simple_root, 1, i);
            monitor::work(l + b.nonzero);
            cartan.extend((0..l).map(|j| b.dot(j, &simple_root)));
        }

        // 2. The root system.
        let Some(components) = classify(l, |i, j| cartan[i * l + j]) else {
            return refuse!(
                InvalidArgument,
                "A times the transpose of B is the Cartan matrix of no finite root system"
            );
        };
        let count: usize = components.iter().map(|component| component.kind.root_count()).sum();
        limits::dimension(n + count)?;
        let system = RootSystem::new(components);

        // 3. The coordinates of all roots and coroots.
        let mut roots = Buffer::filled(count * n, 0);
        let mut coroots = Buffer::filled(count * n, 0);
        for root in 0..count {
            monitor::work(2 * l + a.nonzero + b.nonzero);
            let row = root * n..(root + 1) * n;
            a.add_combination(&mut roots[row.clone()], system.coefficients(root));
            b.add_combination(&mut coroots[row], system.coroot_coefficients(root));
        }
        let (system, roots, coroots) = (system.into(), roots.into(), coroots.into());
        Ok(Self(Apart::new(Box::new(Parts { name: DatumName::Direct(Vec::new()), rank: n, system, roots, coroots }))))
    }

    /// See [`RootSystem::with_signs`].
    pub fn with_signs(&self, signs: &[i32]) -> Result<Self> {
        let wanted = self.0.system.count() / 2 - self.0.system.rank();
        ensure!(signs.len() == wanted, InvalidArgument, "{self} has {wanted} extraspecial pairs, not {}", signs.len());
        if let Some(i) = signs.iter().position(|sign| ![1, -1].contains(sign)) {
            return refuse!(InvalidArgument, "sign {i} is {}, not 1 or -1", signs[i]);
        }
        let mut datum = self.clone();
        datum.0.system = self.0.system.with_signs(signs).into();
        Ok(datum)
    }

    /// The root with these coefficients on the simple roots.
    pub fn root_with(&self, coefficients: &[i64]) -> Result<usize> {
        let has_them = |&root: &usize| self.0.system.coefficients(root).eq(coefficients.iter().copied());
        match (0..self.0.system.count()).find(has_them) {
            Some(root) => Ok(root),
            None => refuse!(InvalidArgument, "no root of {self} has the coefficients {coefficients:?}"),
        }
    }

    /// The images of `X` and `Y` among the weights and coweights of a component.
    pub fn projections(&self, Component { kind, nodes }: &Component) -> [Subgroup; 2] {
        [
            Subgroup::generated(*kind, self.0.rank, |j, i| self.coroot(nodes[i])[j]),
            Subgroup::generated(kind.dual(), self.0.rank, |j, i| self.root(nodes[i])[j]),
        ]
    }

    /// A component as a direct factor, which it is exactly when the two projections are dual to each other.
    fn direct_factor(&self, component: &Component) -> Option<DirectFactor> {
        let [weights, coweights] = self.projections(component);
        if weights.order * coweights.order != component.kind.determinant() {
            return None;
        }
        Some(DirectFactor::Simple(component.kind, weights.isogeny))
    }

    /// The name, as the lattices show it.
    fn found_name(&self) -> DatumName {
        let components = self.0.system.components();
        let centre = self.0.rank - self.0.system.rank();
        let factors: Option<Vec<DirectFactor>> =
            components.iter().map(|component| self.direct_factor(component)).collect();
        let Some(mut factors) = factors else {
            return DatumName::Central { kinds: components.iter().map(|component| component.kind).collect(), centre };
        };
        if centre > 0 || self.0.rank == 0 {
            factors.push(DirectFactor::Torus(centre));
        }
        DatumName::Direct(factors)
    }

    pub fn name(&self) -> &DatumName {
        &self.0.name
    }

    /// `None` for a central product.
    pub fn direct_factors(&self) -> Option<&[DirectFactor]> {
        match &self.0.name {
            DatumName::Direct(factors) => Some(factors),
            DatumName::Central { .. } => None,
        }
    }

    pub fn system(&self) -> &RootSystem {
        &self.0.system
    }

    pub fn rank(&self) -> usize {
        self.0.rank
    }

    /// The dimension of the Lie algebra.
    pub fn dimension(&self) -> usize {
        self.0.system.count() + self.0.rank
    }

    pub fn root(&self, root: usize) -> &[i64] {
        &self.0.roots[root * self.0.rank..(root + 1) * self.0.rank]
    }

    pub fn coroot(&self, root: usize) -> &[i64] {
        &self.0.coroots[root * self.0.rank..(root + 1) * self.0.rank]
    }
}

struct Term {
    column: usize,
    value: i64,
}

/// An integer matrix as the nonzero entries of each row.
#[derive(Default)]
struct SparseRows {
    terms: Ragged<Term>,
    /// The number of terms in all rows.
    nonzero: usize,
}

impl SparseRows {
    fn from_dense(rows: usize, cols: usize, entries: &[i64]) -> Self {
        let mut matrix = Self::default();
        for i in 0..rows {
            matrix.push(0, &entries[i * cols..(i + 1) * cols]);
        }
        matrix
    }

    /// Appends the row that has these entries from `first_column` on, and is zero elsewhere.
    fn push(&mut self, first_column: usize, entries: &[i64]) {
        let terms = entries.iter().zip(first_column..).map(|(&value, column)| Term { column, value });
        self.terms.push_row(terms.filter(|term| term.value != 0));
        self.nonzero += entries.iter().filter(|&&value| value != 0).count();
    }

    fn dot(&self, row: usize, vector: &[i64]) -> i64 {
        self.terms.row(row).iter().map(|term| term.value * vector[term.column]).sum()
    }

    fn add_multiple(&self, sum: &mut [i64], factor: i64, row: usize) {
        for term in self.terms.row(row) {
            sum[term.column] += factor * term.value;
        }
    }

    fn add_combination(&self, sum: &mut [i64], coefficients: impl Iterator<Item = i64>) {
        for (row, factor) in coefficients.enumerate() {
            if factor != 0 {
                self.add_multiple(sum, factor, row);
            }
        }
    }
}

impl fmt::Display for RootDatum {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.name.fmt(out)
    }
}
