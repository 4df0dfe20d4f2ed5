//! Names of twisted forms over a finite field, such as `2A4ad`, `3D4`, `A1(q^3)` and `2GL3+G2(q^2)+T1`.

use std::fmt;

use super::{DirectFactor, Kind, Letter, RootDatum, name};
use crate::base::{Result, ensure, limits, refuse};

/// Equal factors that Frobenius permutes in a cycle.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub struct Cycle {
    pub factor: DirectFactor,
    pub length: usize,
    /// The order of the symmetry that one turn of the cycle induces.
    pub twist: usize,
}

pub struct TwistedType(pub Vec<Cycle>);

impl Cycle {
    fn parse(text: &str) -> Result<Self> {
        let text = text.strip_prefix('^').unwrap_or(text);
        let (twist, rest) = match text.chars().next() {
            Some(digit @ ('2' | '²')) => (2, &text[digit.len_utf8()..]),
            Some(digit @ ('3' | '³')) => (3, &text[digit.len_utf8()..]),
            _ => (1, text),
        };
        let (factor, length) = match rest.split_once("(q") {
            None => (rest, Some(1)),
            Some((factor, ")")) => (factor, Some(1)),
            Some((factor, power)) => {
                (factor, power.strip_prefix('^').and_then(|power| power.strip_suffix(')')?.parse().ok()))
            }
        };
        let Some(length @ 1..) = length else {
            return refuse!(InvalidArgument, "write the field of a factor as (q^3)");
        };
        limits::rank(length)?;
        let cycle = Self { factor: name::parse(factor)?[0], length, twist };
        let factor = cycle.factor;
        ensure!(
            cycle.symmetry().is_some(),
            InvalidArgument,
            "the diagram of {factor} has no symmetry of order {twist}"
        );
        Ok(cycle)
    }

    /// The standard symmetry of the factor's nodes. That of order 2 in type D swaps the last two.
    pub fn symmetry(&self) -> Option<Vec<usize>> {
        let kind = match self.factor {
            _ if self.twist == 1 => return Some((0..self.factor.semisimple_rank()).collect()),
            DirectFactor::Simple(kind, _) => kind,
            DirectFactor::GeneralLinear(n) => Kind::new(Letter::A, n - 1),
            DirectFactor::Torus(_) => return None,
        };
        kind.symmetries().into_iter().nth(if self.twist == 2 { 1 } else { 4 })
    }
}

impl TwistedType {
    /// Letter case, white space and `_` do not matter.
    pub fn parse(name: &str) -> Result<Self> {
        let ignored = |c: char| c.is_whitespace() || c == '_' || c == '\u{feff}';
        let plain: String = name.chars().filter(|&c| !ignored(c)).map(|c| c.to_ascii_lowercase()).collect();
        let named = Self(plain.split('+').map(Cycle::parse).collect::<Result<_>>()?);
        limits::rank(named.0.iter().map(|cycle| cycle.length * cycle.factor.rank()).sum())?;
        Ok(named)
    }

    /// The datum over the closure. The factors of a cycle follow each other.
    pub fn datum(&self) -> Result<RootDatum> {
        RootDatum::product(&self.0.iter().flat_map(|cycle| vec![cycle.factor; cycle.length]).collect::<Vec<_>>())
    }
}

impl fmt::Display for TwistedType {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let name = |Cycle { factor, length, twist }: &Cycle| {
            let before = if *twist > 1 { twist.to_string() } else { String::new() };
            let after = if *length > 1 { format!("(q^{length})") } else { String::new() };
            format!("{before}{factor}{after}")
        };
        out.write_str(&self.0.iter().map(name).collect::<Vec<_>>().join("+"))
    }
}
