//! What a stage saw when it could not go on. A finding claims nothing beyond that: `recognise::refusal` says what
//! follows from it, and why.

use crate::linalg::Obstruction;

#[derive(Debug)]
pub enum Finding {
    /// Two elements of `H` do not commute.
    NotAbelian,
    /// The adjoint of an element of `H` has no basis of eigenvectors over the field.
    NotDiagonal(Obstruction),
    /// Cutting a weight space into root lines needs a root of an irreducible polynomial of this degree.
    IrrationalLines {
        degree: usize,
    },
    Anomaly(Anomaly),
    /// What cannot happen in a Lie algebra.
    Inconsistent(&'static str),
}

/// A shape that the weight spaces of a maximal torus never have in the Lie algebra of a reductive group. Each is
/// found by steps that would run alike over any extension field.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Anomaly {
    /// The centraliser of `H` has this many dimensions more than `H`.
    LargeCentraliser {
        extra: usize,
    },
    LargeWeightSpace {
        dimension: usize,
        most: usize,
    },
    /// A weight and its negative differ in multiplicity.
    UnpairedWeight,
    /// In characteristic 3, a space of multiplicity above 1 that its coroots do not cut into lines.
    ProportionalCoroots,
    /// The brackets of two opposite spaces are diagonal in no basis.
    NoRootLines,
    /// The centraliser of `H` is not a sum of Heisenberg algebras over `H`.
    StrangeCentraliser,
    /// A line commutes with all lines of the opposite weight.
    NoOpposite,
    TwoOpposites,
    /// The bracket of two lines lies neither in a line nor in `H`.
    MixedBracket,
    NoRootSystem {
        lines: usize,
    },
    /// The lines bracket as G2 does over Q, in characteristic 2.
    UnreducedG2,
    /// A coroot vanishes on a root on which it should not.
    IdleCoroot,
    WrongCartanIntegers,
    /// The last five are relations that fail once the simple root vectors have been scaled.
    VanishingBracket,
    WrongWeights,
    WrongCoroots,
    WrongConstants,
    ForbiddenBracket,
}

impl From<Anomaly> for Finding {
    fn from(anomaly: Anomaly) -> Self {
        Self::Anomaly(anomaly)
    }
}

/// How the simple roots and coroots of a frame differ from those of a root datum.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Mismatch {
    Rank,
    RootSystem,
    /// No symmetry of the diagram takes the linear relations of the one to those of the other.
    Relations,
    /// The search for such a symmetry ran out of its budget. This proves nothing.
    Undecided,
}
