//! A form of a reductive algebra over a finite field: its root datum over the closure, and the action of Frobenius.
//! It has a name such as `2A4ad`, `3D4`, `A1(q^3)` or `2GL3+G2(q^2)+T1`.

use std::fmt;

use dashu_base::Gcd;

use super::{DatumName, DirectFactor, Isogeny, RootDatum, name};
use crate::base::{Result, ensure, limits, refuse};

/// Equal factors that Frobenius permutes in a cycle.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Cycle {
    pub factor: DirectFactor,
    pub length: usize,
    /// The order of the symmetry that one turn of the cycle induces.
    pub twist: usize,
}

#[derive(Clone, Debug)]
pub struct Form {
    pub datum: RootDatum,
    /// The central torus counts as a factor.
    pub cycles: Vec<Cycle>,
    /// If not, the algebra is a central product of the simply connected factors and the torus.
    pub is_direct: bool,
}

pub fn lcm(a: usize, b: usize) -> usize {
    (a / a.gcd(b)).saturating_mul(b)
}

/// Such as `2A2(q^3)`.
pub fn cycle_name(factor: impl fmt::Display, length: usize, twist: usize) -> String {
    let before = if twist > 1 { twist.to_string() } else { String::new() };
    let after = if length > 1 { format!("(q^{length})") } else { String::new() };
    format!("{before}{factor}{after}")
}

impl Cycle {
    /// One factor, on whose diagram Frobenius acts trivially.
    pub fn split(factor: DirectFactor) -> Self {
        Self { factor, length: 1, twist: 1 }
    }

    /// The name with no isogeny type.
    pub fn brief_name(&self) -> String {
        self.factor.kind().map_or_else(|| self.named(self.factor), |kind| self.named(kind))
    }

    fn named(&self, factor: impl fmt::Display) -> String {
        cycle_name(factor, self.length, self.twist)
    }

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
        if self.twist == 1 {
            return Some((0..self.factor.semisimple_rank()).collect());
        }
        let kind = self.factor.kind()?;
        kind.symmetries().into_iter().nth(if self.twist == 2 { 1 } else { 4 })
    }
}

impl Form {
    /// Letter case, white space and `_` do not matter.
    pub fn parse(name: &str) -> Result<Self> {
        let ignored = |c: char| c.is_whitespace() || c == '_' || c == '\u{feff}';
        let plain: String = name.chars().filter(|&c| !ignored(c)).map(|c| c.to_ascii_lowercase()).collect();
        let cycles: Vec<Cycle> = plain.split('+').map(Cycle::parse).collect::<Result<_>>()?;
        limits::rank(cycles.iter().map(|cycle| cycle.length * cycle.factor.rank()).sum())?;
        Self::direct(cycles)
    }

    /// The direct sum of the cycles. In its datum the factors of a cycle follow each other.
    pub fn direct(cycles: Vec<Cycle>) -> Result<Self> {
        let factors: Vec<DirectFactor> = cycles.iter().flat_map(|cycle| vec![cycle.factor; cycle.length]).collect();
        Ok(Self { datum: RootDatum::product(&factors)?, cycles, is_direct: true })
    }

    pub fn split(datum: RootDatum) -> Self {
        let (factors, is_direct) = match datum.name() {
            DatumName::Direct(factors) => (factors.clone(), true),
            DatumName::Central { kinds, centre } => {
                let covers = kinds.iter().map(|&kind| DirectFactor::Simple(kind, Isogeny::SimplyConnected));
                let torus = (*centre > 0).then_some(DirectFactor::Torus(*centre));
                (covers.chain(torus).collect(), false)
            }
        };
        Self { datum, cycles: factors.into_iter().map(Cycle::split).collect(), is_direct }
    }

    /// The degree of the least field that splits the algebra.
    pub fn degree(&self) -> usize {
        self.cycles.iter().map(|cycle| cycle.length * cycle.twist).fold(1, lcm)
    }

    pub fn permutes_factors(&self) -> bool {
        self.cycles.iter().any(|cycle| cycle.length > 1)
    }

    /// Such as `2A2+G2(q^3)+T1`, to stand beside the datum. An isogeny type is left to the name of that, unless one root
    /// system has several.
    pub fn brief_name(&self) -> String {
        let name = |cycle: &Cycle| {
            let is_rival = |other: &Cycle| other.factor.kind() == cycle.factor.kind() && other.factor != cycle.factor;
            if self.cycles.iter().any(is_rival) { cycle.named(cycle.factor) } else { cycle.brief_name() }
        };
        self.joined(name)
    }

    fn joined(&self, name: impl Fn(&Cycle) -> String) -> String {
        let names: Vec<String> = self.cycles.iter().map(name).collect();
        names.join(if self.is_direct { "+" } else { "." })
    }
}

/// Forms are compared by their cycles, which the search gives in a fixed order.
impl PartialEq for Form {
    fn eq(&self, other: &Self) -> bool {
        self.cycles == other.cycles && self.is_direct == other.is_direct
    }
}

/// For a direct sum, the name that [`Form::parse`] reads.
impl fmt::Display for Form {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.write_str(&self.joined(|cycle| cycle.named(cycle.factor)))
    }
}
