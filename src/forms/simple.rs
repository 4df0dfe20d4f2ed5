//! The name of a simple algebra. `datum/images.rs` has the proof behind "other".

use crate::algebra::Algebra;
use crate::base::Random;
use crate::datum::{self, Solution};
use crate::field::Finite;
use crate::linalg::LinearAlgebra;
use crate::roots::{Cycle, DirectFactor, Isogeny, Kind};
use crate::torus::finite::{Class, Expected, classify};
use crate::verdict::{Doubt, Twist, Verdict};

/// How much is wanted of a simple algebra in characteristic 0, where a split form is much harder to find than its name.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Effort {
    Name,
    Images,
}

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

    /// Over a finite field, this determines it.
    pub fn cycle(&self) -> Cycle {
        let factor = DirectFactor::Simple(self.kind, Isogeny::SimplyConnected);
        Cycle { factor, length: self.centroid_degree, twist: self.twist.unwrap_or(1) }
    }

    /// Its images, or why it has none.
    pub fn into_images(self) -> Result<Solution<F>, Verdict> {
        let Self { kind, centroid_degree, twist, images, obstruction } = self;
        match (images, obstruction, twist) {
            (Some(images), _, _) => Ok(images),
            (_, Some(proof), _) => Err(Verdict::NotSplit(proof)),
            _ if centroid_degree > 1 => Err(Twist::Centroid { kind, degree: centroid_degree }.into()),
            (_, _, Some(order @ 2..)) => Err(Twist::Outer { kind, order }.into()),
            _ => Err(Doubt::SimpleImages(kind).into()),
        }
    }
}

/// The type of a simple algebra over a finite field.
pub fn over_finite_field<F: Finite>(algebra: &Algebra<F>, rng: &mut Random) -> Result<SimpleType<F>, Verdict> {
    let named = classify(algebra, Expected::Simple, rng).and_then(|class| match class {
        Class::Split(analysis) => datum::images(algebra, &analysis).map(Named::split),
        Class::Twisted(form) => {
            let kind = form.datum.system().components()[0].kind;
            let Cycle { length, twist, .. } = form.cycles[0];
            Ok(Named { kind, centroid_degree: length, twist: Some(twist), images: None, obstruction: None })
        }
    });
    named.map(SimpleType::Named).or_else(unnamed)
}

/// What follows for a simple algebra from a verdict on its frame.
fn unnamed<F: LinearAlgebra>(verdict: Verdict) -> Result<SimpleType<F>, Verdict> {
    match verdict {
        Verdict::NotReductive(_) => Ok(SimpleType::Other),
        Verdict::Undecided(doubt) => Ok(SimpleType::Undecided(doubt)),
        Verdict::NotSplit(_) => Ok(SimpleType::Undecided(Doubt::FormUnknown)),
        _ => Err(verdict),
    }
}
