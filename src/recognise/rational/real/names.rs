//! The simple real Lie algebras, by their type and the dimension of a maximal compact subalgebra.

use crate::roots::{Kind, Letter};

pub struct RealForm {
    pub name: String,
    /// The number of negative squares of the Killing form.
    pub compact: usize,
    /// For a classical form, the signature of `tr(x y)` on the span of the squares of its natural matrices.
    pub squares: i64,
}

fn form(name: String, compact: usize, squares: i64) -> RealForm {
    RealForm { name, compact, squares }
}

/// Such as `so(5,2)` and `so(7)`.
fn indexed(family: &str, p: usize, q: usize) -> String {
    if q == 0 { format!("{family}({p})") } else { format!("{family}({p},{q})") }
}

/// Each once, and the split one first. Of two names for one algebra, the earlier stands.
pub fn real_forms(kind: Kind) -> Vec<RealForm> {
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
    match (kind.letter, n) {
        (Letter::A, 1) => vec![form("sl(2,R)".into(), 1, 0), form("su(2)".into(), 3, 0)],
        (Letter::A, _) => {
            let size = n + 1;
            let mut forms = vec![form(format!("sl({size},R)"), size * n / 2, size as i64)];
            forms.extend(pairs(size).map(|(p, q)| form(indexed("su", p, q), p * p + q * q - 1, gap(p, q))));
            forms.extend(
                size.is_multiple_of(2).then(|| form(format!("su*({size})"), size * (n + 2) / 2, -(size as i64))),
            );
            forms
        }
        (Letter::B, _) => orthogonal(2 * n + 1).collect(),
        (Letter::C, _) => {
            let quaternionic = pairs(n).map(|(p, q)| form(indexed("sp", p, q), 2 * (p * p + q * q) + n, 0));
            [form(format!("sp({n},R)"), n * n, 0)].into_iter().chain(quaternionic).collect()
        }
        // By triality, so*(8) is so(6,2).
        (Letter::D, _) => {
            let quaternionic = (n > 4).then(|| form(format!("so*({})", 2 * n), n * n, -(n as i64)));
            orthogonal(2 * n).chain(quaternionic).collect()
        }
        (Letter::E, 6) => exceptional(&[36, 38, 46, 52, 78]),
        (Letter::E, 7) => exceptional(&[63, 69, 79, 133]),
        (Letter::E, _) => exceptional(&[120, 136, 248]),
        (Letter::F, _) => exceptional(&[24, 36, 52]),
        (Letter::G, _) => exceptional(&[6, 14]),
    }
}

/// The complex algebra, read as a real one.
pub fn complex(kind: Kind) -> String {
    match (kind.letter, kind.rank) {
        (Letter::A, n) => format!("sl({},C)", n + 1),
        (Letter::B, n) => format!("so({},C)", 2 * n + 1),
        (Letter::C, n) => format!("sp({n},C)"),
        (Letter::D, n) => format!("so({},C)", 2 * n),
        _ => format!("{kind}(C)"),
    }
}
