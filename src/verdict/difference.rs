//! Why two algebras are not isomorphic.

use std::fmt;

use crate::roots::real::RealForm;
use crate::roots::{Cycle, DatumName, Form};

#[derive(Debug)]
pub enum Difference {
    /// Two algebras with certified bases for data of these names, whose generators do not match.
    Data([DatumName; 2]),
    /// Two central products with one name, in which no matching of the diagrams respects both Frobenius and the gluing.
    TwistedGluing,
    /// Two values of one invariant.
    Features([Feature; 2]),
}

/// What isomorphic algebras share: the dimension, the absolute type, the form and being split; and being simple, the
/// root system of a frame, the centroid and the twist.
#[derive(Debug, PartialEq)]
pub enum Feature {
    Dimension(usize),
    AbsoluteType(DatumName),
    Split,
    NotSplit,
    /// Over a finite field.
    Twisted(Form),
    /// Over Q.
    Real(RealForm),
    NotSimple,
    /// Over a finite field, this determines a simple factor of a Chevalley algebra.
    Simple(Cycle),
    OtherSimple,
}

impl fmt::Display for Feature {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Dimension(dimension) => write!(out, "of dimension {dimension}"),
            Self::AbsoluteType(name) => write!(out, "of the absolute type {name}"),
            Self::Split => write!(out, "split"),
            Self::NotSplit => write!(out, "not split"),
            Self::Twisted(form) => write!(out, "the twisted form {}", form.brief_name()),
            Self::Real(form) => write!(out, "over the reals {form}"),
            Self::NotSimple => write!(out, "not simple"),
            Self::Simple(cycle) => write!(out, "simple of type {}", cycle.brief_name()),
            Self::OtherSimple => write!(out, "simple, but no factor of a Chevalley algebra"),
        }
    }
}

pub(super) fn not_isomorphic(difference: &Difference) -> String {
    match difference {
        // By (T), an isomorphism would match the generators.
        Difference::Data([first, second]) if first == second => {
            format!("both algebras are central products {first}, but their factors are glued in different ways")
        }
        Difference::Data([first, second]) => format!("the first algebra is {first}, and the second is {second}"),
        Difference::TwistedGluing => {
            "both algebras are twisted central products with one name, but they are glued in different ways".into()
        }
        Difference::Features([first, second]) => format!("the first algebra is {first}, and the second is {second}"),
    }
}
