//! The questions about tori whose methods depend on the kind of field.

use super::form::Orbit;
use super::realise::Solution;
use super::simple::SimpleType;
use super::verdict::{Twist, Verdict};
use crate::algebra::Algebra;
use crate::base::Random;
use crate::chevalley::{Analysis, Shortcuts};
use crate::field::NumberField;
use crate::linalg::{Matrix, Subspace};
use crate::roots::RootDatum;
use crate::structure::Structure;

/// How much is wanted of a simple algebra in characteristic 0, where a split form is much harder to find than its name.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Effort {
    Name,
    Images,
}

pub trait TorusSearch: Shortcuts + Structure {
    /// The frame of some split Cartan subalgebra.
    fn search(algebra: &Algebra<Self>, rng: &mut Random) -> Result<Analysis<Self>, Verdict>;

    /// A solution that is quickly found over a smaller field. `None` proves nothing.
    fn solve_in_subfield(
        _algebra: &Algebra<Self>,
        _cartan: Option<&Matrix<Self>>,
        _given: Option<&RootDatum>,
        _rng: &mut Random,
    ) -> Option<Solution<Self>> {
        None
    }

    /// The root datum over the algebraic closure.
    fn absolute_type(algebra: &Algebra<Self>, rng: &mut Random) -> Result<RootDatum, Verdict>;

    /// The type of an algebra that is known to be simple.
    fn simple_type(algebra: &Algebra<Self>, effort: Effort, rng: &mut Random) -> Result<SimpleType<Self>, Verdict>;

    /// In characteristic 0, the centroid of a simple algebra as a field over Q.
    fn centroid_field(_simple: &Algebra<Self>, _rng: &mut Random) -> Option<NumberField> {
        None
    }

    /// A name that isomorphic reductive algebras share: the twisted form over a finite field, and the real form over Q.
    fn form_name(_algebra: &Algebra<Self>, _rng: &mut Random) -> Option<String> {
        None
    }

    /// Over a finite field, for two algebras with the names of a twisted form: a certified isomorphism, or `None` for the
    /// proof that there is none. The outer `None` means that there is no method.
    fn twisted_isomorphism(
        _algebras: [&Algebra<Self>; 2],
        _twist: &Twist,
        _rng: &mut Random,
    ) -> Option<Result<Option<Matrix<Self>>, Verdict>> {
        None
    }

    /// The same for two simple factors of Chevalley algebras, which have this name. They are isomorphic.
    fn simple_isomorphism(
        _algebras: [&Algebra<Self>; 2],
        _name: &Orbit,
        _rng: &mut Random,
    ) -> Option<Result<Option<Matrix<Self>>, Verdict>> {
        None
    }

    /// Whether an adjoint has a nilpotent part. "Yes" is proved, and so is "no" in a reductive algebra.
    fn has_nilpotent_part(adjoint: &Matrix<Self>, rng: &mut Random) -> bool;

    /// Whether a split torus that is smaller than its centraliser lies in a larger torus. "Yes" is proved, and so is
    /// "no" in a reductive algebra.
    fn lies_in_larger_torus(
        algebra: &Algebra<Self>,
        torus: &Subspace<Self>,
        centraliser: &Subspace<Self>,
        rng: &mut Random,
    ) -> Result<bool, Verdict>;
}
