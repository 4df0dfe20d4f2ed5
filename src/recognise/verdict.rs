//! The ways in which a question ends without an answer, each with its witness. `refusal.rs` has their proofs.

use dashu_int::UBig;

use super::form::Form;
use crate::base::Error;
use crate::chevalley::{Anomaly, Mismatch};
use crate::field::NumberField;
use crate::roots::{Kind, RootDatum};

#[derive(Debug)]
pub enum Verdict {
    NotCartan(CartanFault),
    TwistedTorus(Box<TwistedTorus>),
    NotSplit(Box<Twist>),
    NotReductive(Evidence),
    WrongDimension {
        wanted: usize,
    },
    /// The algebra has a certified basis for the datum `actual`, which the given one does not match.
    WrongDatum {
        actual: RootDatum,
        mismatch: Mismatch,
    },
    /// The name of a central product, which does not determine it.
    NoStandardForm(String),
    Undecided(Doubt),
    /// What cannot happen in a Lie algebra.
    Inconsistent(&'static str),
    /// A bad argument, a limit, or a witness against the Jacobi identity.
    Refused(Error),
}

/// Rows are numbered as the caller gave them.
#[derive(Debug)]
pub enum CartanFault {
    Noncommuting {
        rows: [usize; 2],
    },
    /// The adjoint of this row has a nilpotent part.
    NilpotentPart {
        row: usize,
    },
    /// In an algebra that is known to have a frame, `H` has none over the field.
    NoFrame,
    LargerTorus {
        dimension: usize,
        centraliser: usize,
    },
}

/// An abelian `H` of semisimple elements that is not split, in an algebra that was not shown to be other than reductive.
#[derive(Debug)]
pub struct TwistedTorus {
    pub irrationality: Irrationality,
    pub dimension: usize,
    /// The datum of the algebra over the closure, if that was found.
    pub absolute: Option<RootDatum>,
}

#[derive(Debug)]
pub enum Irrationality {
    /// A factor of the minimal polynomial of the adjoint of a row. It has no root, and a degree if it is irreducible.
    Eigenvalue { row: usize, factor: String, degree: Option<usize> },
    /// Over a number field, an eigenvalue of the adjoint of a row lies outside GF(p) modulo a place of degree 1.
    EigenvalueModulo { row: usize, prime: u64 },
    /// The eigenvalues lie in the field, but a root line needs an irreducible polynomial of this degree.
    RootLine { degree: usize },
}

/// Why a reductive algebra is not split.
#[derive(Debug)]
pub enum Twist {
    /// Over a finite field.
    Frobenius(Form),
    /// Over Q: the numbers of positive and negative squares of the Killing form, and of that of the split form.
    Signature { datum: RootDatum, found: (usize, usize), split: (usize, usize) },
    /// In characteristic 0, the reduction modulo a good prime is twisted.
    Reduction { datum: RootDatum, prime: u64, form: Form },
    /// Over Q, the centraliser of a split torus is a torus that is not split.
    QuasiSplit { datum: RootDatum },
    /// Over Q_p, a simple summand of the algebra or of the centraliser of a split torus is not split.
    Local { datum: RootDatum, prime: UBig, witness: LocalWitness, is_in_centraliser: bool },
    /// One of the reasons over Q, with the real form and the centroids that are larger than Q.
    Named { reason: Box<Twist>, real_form: String, centroids: Vec<NumberField> },
}

/// What shows that a simple algebra of this type is not split over Q_p.
#[derive(Debug)]
pub enum LocalWitness {
    KillingForm(Kind),
    LongRoot(Kind),
}

/// Why an algebra is that of no reductive group, over any extension of its field.
#[derive(Debug)]
pub enum Evidence {
    /// Seen in the weight spaces of a torus that would be maximal.
    Frame(Anomaly),
    /// The kernel of the Killing form has this dimension, and is not central.
    KillingKernel { dimension: usize },
    /// In the lower central series of a centraliser, the fourth term is smaller than the third.
    LongSeries,
    /// In odd characteristic, a Cartan subalgebra is not abelian.
    NonAbelianCartan,
    /// The centre of a Cartan subalgebra has an element whose adjoint has a nilpotent part.
    NilpotentInCentre,
    /// A centraliser has an `x` for which `(ad x)^p` is the adjoint of none of its elements.
    NotRestricted,
    /// In odd characteristic, the radical has this dimension and is not central.
    Radical { dimension: usize },
    /// In characteristic 2, a semisimple adjoint has a nonzero eigenvalue of odd multiplicity.
    OddMultiplicity,
    /// A maximal torus has this dimension and codimension.
    RootCount { rank: usize, roots: usize },
    /// The relations among the simple roots and coroots are not those of any lattice.
    NoLattice { root_system: String },
    /// Every lattice with those relations has a larger rank than `H` has.
    SmallCartan { root_system: String, least_rank: usize, dimension: usize },
}

/// Where a search stopped. None of these claims anything.
#[derive(Debug)]
pub enum Doubt {
    /// Only nilpotent elements were met in a subalgebra that is not nilpotent.
    NoEngelElement,
    /// Over a finite field, no split torus was met, although the algebra was shown to be split.
    SplitTorusMissed,
    /// Over a finite field, no torus that was tried showed the form.
    FormUnknown,
    /// The root lines of `H` are not rational, in an algebra whose form is not known.
    RootLines,
    /// In characteristic 0, no good prime showed the absolute type.
    NoGoodPrime,
    /// In characteristic 0, the search found no split torus in an algebra of this absolute type.
    NoRationalTorus(RootDatum),
    /// The same over Q, where this divisor of the discriminant was not factored.
    Cofactor { datum: RootDatum, cofactor: UBig },
    /// A layer of the radical had no solution, after choices in earlier layers.
    Levi,
    /// In characteristic 0, a polynomial of the centroid was too hard to factor.
    Factoring,
    /// A summand with a centroid larger than Q has one of these real forms at some place.
    RealForm(Vec<String>),
    /// No splitting field was found up to this degree.
    SplittingField { degree: usize },
    /// No basis that Frobenius permutes was found for the twisted form of this name.
    Pinning(String),
    /// Too many matchings were left to try.
    Matching { root_system: String },
}

impl From<Error> for Verdict {
    fn from(error: Error) -> Self {
        Self::Refused(error)
    }
}

impl From<Evidence> for Verdict {
    fn from(evidence: Evidence) -> Self {
        Self::NotReductive(evidence)
    }
}

impl From<Twist> for Verdict {
    fn from(twist: Twist) -> Self {
        Self::NotSplit(Box::new(twist))
    }
}

impl From<Doubt> for Verdict {
    fn from(doubt: Doubt) -> Self {
        Self::Undecided(doubt)
    }
}
