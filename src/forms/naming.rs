//! The questions about forms whose methods depend on the kind of field.

use super::simple::{Effort, SimpleType};
use super::summary::Summary;
use crate::algebra::Algebra;
use crate::base::Random;
use crate::chevalley::Analysis;
use crate::field::{Field, NumberField};
use crate::linalg::Matrix;
use crate::roots::{Cycle, Form, RootDatum};
use crate::torus::TorusSearch;
use crate::verdict::{Feature, Verdict};

/// The outcome of matching two algebras whose forms have one name.
pub enum Comparison<F: Field> {
    /// The map is certified.
    Isomorphic(Matrix<F>),
    /// They are central products that are glued in different ways.
    Different,
    NoMethod,
}

pub trait Forms: TorusSearch {
    /// As [`TorusSearch::search`], with all that is known of a form that is not split.
    fn search_or_name(algebra: &Algebra<Self>, rng: &mut Random) -> Result<Analysis<Self>, Verdict> {
        Self::search(algebra, rng)
    }

    /// The root datum over the algebraic closure.
    fn absolute_type(algebra: &Algebra<Self>, rng: &mut Random) -> Result<RootDatum, Verdict>;

    /// The form of a reductive algebra over a finite field, or its real form over Q.
    fn form(_algebra: &Algebra<Self>, _rng: &mut Random) -> Option<Feature> {
        None
    }

    /// For two algebras, of which one is known to have this twisted form.
    fn match_twisted(
        _algebras: [&Algebra<Self>; 2],
        _form: &Form,
        _rng: &mut Random,
    ) -> Result<Comparison<Self>, Verdict> {
        Ok(Comparison::NoMethod)
    }
}

pub trait SimpleTypes: Forms {
    /// The summary that follows from the name of a reductive algebra. `None` proves nothing.
    fn reductive_summary(algebra: &Algebra<Self>, rng: &mut Random) -> Option<Summary>;

    /// The type of an algebra that is known to be simple.
    fn simple_type(algebra: &Algebra<Self>, effort: Effort, rng: &mut Random) -> Result<SimpleType<Self>, Verdict>;

    /// In characteristic 0, the centroid of a simple algebra as a field over Q.
    fn centroid_field(_simple: &Algebra<Self>, _rng: &mut Random) -> Option<NumberField> {
        None
    }

    /// For two simple factors of Chevalley algebras that both have this name.
    fn match_simple(
        _algebras: [&Algebra<Self>; 2],
        _name: Cycle,
        _rng: &mut Random,
    ) -> Result<Comparison<Self>, Verdict> {
        Ok(Comparison::NoMethod)
    }
}
