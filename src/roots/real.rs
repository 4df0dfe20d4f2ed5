//! The real reductive Lie algebras. A simple one is known by its type and the dimension of a maximal compact subalgebra.

use std::fmt;

use super::{Kind, Series};
use crate::base::Sort;

/// Two are equal exactly when the algebras are isomorphic.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct RealForm {
    /// Sorted.
    factors: Vec<RealFactor>,
    centre: usize,
}

/// A simple real algebra, with the type of each of its factors over the complex numbers.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct RealFactor {
    kind: Kind,
    name: String,
}

impl RealForm {
    pub fn new(mut factors: Vec<RealFactor>, centre: usize) -> Self {
        factors.order();
        Self { factors, centre }
    }

    pub fn without_centre(&self) -> Self {
        Self { factors: self.factors.clone(), centre: 0 }
    }
}

/// Such as `sl(2,C)+so(5,2)+R`.
impl fmt::Display for RealForm {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut names: Vec<String> = self.factors.iter().map(|factor| factor.name.clone()).collect();
        match self.centre {
            0 if names.is_empty() => names.push("0".into()),
            0 => {}
            1 => names.push("R".into()),
            centre => names.push(format!("R^{centre}")),
        }
        out.write_str(&names.join("+"))
    }
}

impl RealFactor {
    pub fn new(kind: Kind, form: SimpleRealForm) -> Self {
        Self { kind, name: form.name }
    }

    pub fn split(kind: Kind) -> Self {
        Self::new(kind, real_forms(kind).swap_remove(0))
    }

    /// The complex algebra, read as a real one.
    pub fn complex(kind: Kind) -> Self {
        Self { kind, name: complex(kind) }
    }
}

/// A row of the table of the real forms of one type.
pub struct SimpleRealForm {
    pub name: String,
    /// The number of negative squares of the Killing form.
    pub compact: usize,
    /// For a classical form, the signature of `tr(x y)` on the span of the squares of its natural matrices.
    pub squares: i64,
}

fn form(name: String, compact: usize, squares: i64) -> SimpleRealForm {
    SimpleRealForm { name, compact, squares }
}

/// Such as `so(5,2)` and `so(7)`.
fn indexed(family: &str, p: usize, q: usize) -> String {
    if q == 0 { format!("{family}({p})") } else { format!("{family}({p},{q})") }
}

/// Each once, and the split one first. Of two names for one algebra, the earlier stands.
pub fn real_forms(kind: Kind) -> Vec<SimpleRealForm> {
    let n = kind.rank;
    let pairs = |sum: usize| (0..=sum / 2).rev().map(move |q| (sum - q, q));
    let gap = |p: usize, q: usize| (p - q).pow(2) as i64;
    let orthogonal = |size: usize| {
        pairs(size)
            .map(move |(p, q)| form(indexed("so", p, q), (p * p + q * q - size) / 2, (gap(p, q) + size as i64) / 2))
    };
    let exceptional = |compact: &[usize]| {
        let dimension = (kind.root_count() + n) as i64;
        compact.iter().map(|&k| form(format!("{kind}({})", dimension - 2 * k as i64), k, 0)).collect()
    };
    match (kind.series, n) {
        (Series::A, 1) => vec![form("sl(2,R)".into(), 1, 0), form("su(2)".into(), 3, 0)],
        (Series::A, _) => {
            let size = n + 1;
            let mut forms = vec![form(format!("sl({size},R)"), size * n / 2, size as i64)];
            forms.extend(pairs(size).map(|(p, q)| form(indexed("su", p, q), p * p + q * q - 1, gap(p, q))));
            forms.extend(
                size.is_multiple_of(2).then(|| form(format!("su*({size})"), size * (n + 2) / 2, -(size as i64))),
            );
            forms
        }
        (Series::B, _) => orthogonal(2 * n + 1).collect(),
        (Series::C, _) => {
            let quaternionic = pairs(n).map(|(p, q)| form(indexed("sp", p, q), 2 * (p * p + q * q) + n, 0));
            [form(format!("sp({n},R)"), n * n, 0)].into_iter().chain(quaternionic).collect()
        }
        // By triality, so*(8) is so(6,2).
        (Series::D, _) => {
            let quaternionic = (n > 4).then(|| form(format!("so*({})", 2 * n), n * n, -(n as i64)));
            orthogonal(2 * n).chain(quaternionic).collect()
        }
        (Series::E, 6) => exceptional(&[36, 38, 46, 52, 78]),
        (Series::E, 7) => exceptional(&[63, 69, 79, 133]),
        (Series::E, _) => exceptional(&[120, 136, 248]),
        (Series::F, _) => exceptional(&[24, 36, 52]),
        (Series::G, _) => exceptional(&[6, 14]),
    }
}

fn complex(kind: Kind) -> String {
    match (kind.series, kind.rank) {
        (Series::A, n) => format!("sl({},C)", n + 1),
        (Series::B, n) => format!("so({},C)", 2 * n + 1),
        (Series::C, n) => format!("sp({n},C)"),
        (Series::D, n) => format!("so({},C)", 2 * n),
        _ => format!("{kind}(C)"),
    }
}
