//! Names a simple algebra that is a factor of a Chevalley algebra, or proves that it is none.
//!
//! Over the closure, such a factor is the simply connected Chevalley algebra of some type modulo its centre: the ideal
//! of the short roots, in characteristic 2 or 3, has a simply laced type of its own. So it has a frame, which the
//! reductive search finds, and the images of a Chevalley basis certify the name.

use super::datum::direct_factors;
use super::form::Orbit;
use super::realise::{self, Solution};
use super::verdict::{Doubt, Twist, Verdict};
use crate::algebra::Algebra;
use crate::chevalley::{Analysis, Shortcuts};
use crate::linalg::LinearAlgebra;
use crate::roots::{DirectFactor, Isogeny, Kind, RootDatum};

/// What a simple algebra is.
pub enum SimpleType<F: LinearAlgebra> {
    Named(Named<F>),
    /// Proved to be no factor of a Chevalley algebra over any extension field.
    Other,
    Undecided(Doubt),
}

pub struct Named<F: LinearAlgebra> {
    /// The root system of each of its factors over the closure.
    pub kind: Kind,
    /// The number of those factors, which is the degree of the centroid.
    pub centroid_degree: usize,
    /// The order of the group by which the centroid's Galois group acts on the diagram. Over Q it may be unknown.
    pub twist: Option<usize>,
    /// If the algebra was found to be split, the images of a Chevalley basis.
    pub images: Option<Solution<F>>,
    /// Over Q, the proof that it is not split, if one was found.
    pub obstruction: Option<Box<Twist>>,
}

impl<F: LinearAlgebra> Named<F> {
    pub fn split(images: Solution<F>) -> Self {
        let kind = images.datum.system().components()[0].kind;
        Self { kind, centroid_degree: 1, twist: Some(1), images: Some(images), obstruction: None }
    }

    /// Over a finite field, it shows as the name of the form.
    pub fn orbit(&self) -> Orbit {
        Orbit { factor: self.kind.to_string(), length: self.centroid_degree, twist: self.twist.unwrap_or(1) }
    }
}

/// A certified homomorphism from a simply connected Chevalley algebra onto an algebra with this frame, which must be
/// a sum of simple ones.
pub fn images<F: Shortcuts>(algebra: &Algebra<F>, analysis: &Analysis<F>) -> Result<Solution<F>, Verdict> {
    // That covers psl4 in characteristic 2, which is called G2.
    if direct_factors(analysis.generators()).is_some() {
        return realise::for_own_datum(algebra, analysis);
    }
    let simply_connected = |kind| DirectFactor::Simple(kind, Isogeny::SimplyConnected);
    let factors: Vec<DirectFactor> =
        analysis.generators().components.iter().map(|c| simply_connected(c.kind)).collect();
    realise::certified(algebra, analysis, RootDatum::product(&factors)?, &analysis.covering())
}

/// What follows for a simple algebra from a verdict on its frame.
pub fn unnamed<F: LinearAlgebra>(verdict: Verdict) -> Result<SimpleType<F>, Verdict> {
    match verdict {
        Verdict::NotReductive(_) => Ok(SimpleType::Other),
        Verdict::Undecided(doubt) => Ok(SimpleType::Undecided(doubt)),
        Verdict::NotSplit(_) => Ok(SimpleType::Undecided(Doubt::FormUnknown)),
        _ => Err(verdict),
    }
}
