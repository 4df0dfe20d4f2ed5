//! The ways in which a question ends without an answer. Each file holds one kind, with its witness and its message.
//! Every sentence of a message is a claim, and its proof stands beside it.
//!
//! `L` is the algebra, which has passed the test of the Jacobi identity. *Reductive* means that over the algebraic
//! closure `L` is the Lie algebra of a reductive group `G`. Two facts about such an `L` are used throughout:
//!
//! - (T) Its maximal tori are conjugate under `G`. So the weight spaces of any one have the shape that the standard
//!   algebra shows, and two frames differ by an automorphism of `L`.
//! - (C) The centraliser of a torus is reductive, and holds a maximal torus of `L`. The Engel subalgebra of `x` is the
//!   centraliser of the semisimple part of `x`, so an iterated Engel subalgebra is such a centraliser.
//!
//! `datum/images.rs` proves what is left of them in a simple quotient of such an `L`, on which the type "other" rests.
//!
//! The statuses about `L` exclude each other. Those about `H` are taken in a fixed order: not abelian, not semisimple,
//! then an eigenvalue outside the field, not maximal, and a root line outside it. So no status depends on the seed or
//! the basis, except that any search can give up.

mod basis;
mod cartan;
mod difference;
mod doubt;
mod evidence;
mod group;
mod levi;
mod refusal;
mod twist;

pub use basis::not_a_basis;
pub use cartan::{CartanFault, Irrationality, TwistedTorus};
pub use difference::{Difference, Feature};
pub use doubt::Doubt;
pub use evidence::Evidence;
pub use group::GroupFault;
pub use levi::no_levi_subalgebra;
pub use refusal::{conclude, leaves_open, left_open, refusal, unless_jacobi_fails, worded};
pub use twist::{LocalWitness, Twist};

use crate::base::Error;
use crate::chevalley::Mismatch;
use crate::roots::RootDatum;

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
    NotIsomorphic(Box<Difference>),
    Group(GroupFault),
    Undecided(Doubt),
    /// What cannot happen in a Lie algebra.
    Inconsistent(&'static str),
    /// A bad argument, a limit, or a witness against the Jacobi identity.
    Refused(Error),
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

impl From<Difference> for Verdict {
    fn from(difference: Difference) -> Self {
        Self::NotIsomorphic(Box::new(difference))
    }
}

impl From<GroupFault> for Verdict {
    fn from(fault: GroupFault) -> Self {
        Self::Group(fault)
    }
}
