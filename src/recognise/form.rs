//! A reductive algebra over a finite field, as its root datum over the closure and the action of Frobenius.

use std::fmt;

use dashu_base::Gcd;

use crate::roots::RootDatum;

/// Factors that Frobenius permutes in a cycle.
#[derive(Clone, Debug)]
pub struct Orbit {
    /// The name of each, such as `A2` or `A2ad`.
    pub factor: String,
    pub length: usize,
    /// The order of the symmetry of its diagram that one turn of the cycle induces.
    pub twist: usize,
}

#[derive(Clone, Debug)]
pub struct Form {
    pub datum: RootDatum,
    /// Empty if the algebra was seen to be split.
    pub orbits: Vec<Orbit>,
    /// The dimension of the central torus that the factors leave.
    pub torus: usize,
    /// Whether the algebra is the direct sum of the factors and the torus.
    pub is_direct: bool,
}

pub fn lcm(a: usize, b: usize) -> usize {
    (a / a.gcd(b)).saturating_mul(b)
}

impl Form {
    pub fn split(datum: RootDatum) -> Self {
        Self { datum, orbits: Vec::new(), torus: 0, is_direct: true }
    }

    /// The degree of the least field that splits the algebra.
    pub fn degree(&self) -> usize {
        self.orbits.iter().map(|orbit| orbit.length * orbit.twist).fold(1, lcm)
    }

    pub fn permutes_factors(&self) -> bool {
        self.orbits.iter().any(|orbit| orbit.length > 1)
    }
}

impl fmt::Display for Orbit {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        if self.twist > 1 {
            write!(out, "{}", self.twist)?;
        }
        out.write_str(&self.factor)?;
        if self.length > 1 {
            write!(out, "(q^{})", self.length)?;
        }
        Ok(())
    }
}

/// Such as `2A2+G2(q^3)+T1`.
impl fmt::Display for Form {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        if self.orbits.is_empty() {
            return self.datum.fmt(out);
        }
        let mut names: Vec<String> = self.orbits.iter().map(Orbit::to_string).collect();
        if self.torus > 0 {
            names.push(format!("T{}", self.torus));
        }
        out.write_str(&names.join(if self.is_direct { "+" } else { "." }))
    }
}
