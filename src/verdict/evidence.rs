//! Why an algebra is that of no reductive group, over any extension of its field.

use crate::chevalley::Anomaly;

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

pub(super) fn not_reductive(evidence: &Evidence, p: u64) -> String {
    match evidence {
        Evidence::Frame(anomaly) => anomalous(*anomaly),
        // The characteristic is 0 or above the dimension, so the form of each simple factor is nondegenerate. In
        // characteristic 0 the kernel is solvable, by Cartan's criterion.
        Evidence::KillingKernel { dimension } => {
            let consequence = if p == 0 { ", so it is solvable or has a radical beyond its centre" } else { "" };
            format!("the kernel of its Killing form, an ideal of dimension {dimension}, is not central{consequence}")
        }
        // By (C) the subalgebra is reductive. Modulo the ideal of its nonzero weight spaces, which lies in every term
        // of the series, it is a quotient of the centraliser of a maximal torus, and so of class 2 at most.
        Evidence::LongSeries => {
            "a subalgebra that would be reductive has a lower central series that still falls after its third term"
                .into()
        }
        // By (C) a nilpotent Engel subalgebra is the centraliser of a maximal torus. It is that torus, plus in
        // characteristic 2 the roots that vanish on it, and its centre is the torus.
        Evidence::NonAbelianCartan => "it has a Cartan subalgebra that is not abelian".into(),
        Evidence::NilpotentInCentre => "the centre of a Cartan subalgebra has an element that is not semisimple".into(),
        Evidence::RootCount { rank, roots } => {
            format!("a maximal torus has dimension {rank}, but no root system of rank at most {rank} has {roots} roots")
        }
        // A solvable ideal is a sum of weight spaces. One that is not central holds a root vector, and in odd
        // characteristic then its sl2, or the psl3 of the short roots of G2, which are simple.
        Evidence::Radical { dimension } => format!("its radical, of dimension {dimension}, is not central"),
        // The element lies in a maximal torus, and a root has the same value on it as its negative.
        Evidence::OddMultiplicity => "an element of a torus has a nonzero eigenvalue of odd multiplicity".into(),
        // The Lie algebra of a group is closed under p-th powers, and by (C) the centraliser is one.
        Evidence::NotRestricted => {
            let p = if p == u64::MAX { "p".into() } else { p.to_string() };
            format!("the centraliser of a torus has an x for which (ad x)^{p} is the adjoint of none of its elements")
        }
        // A relation among the roots is p times a vector of X, and one among the coroots p times a vector of Y. So they
        // are defined over the prime field, and their pairing is a multiple of p^2.
        Evidence::NoLattice { root_system } => format!(
            "it has the root system {root_system}, but in characteristic {p} no lattice has its relations among both \
             the roots and the coroots"
        ),
        // The bound is proved in `datum/gluing.rs`.
        Evidence::SmallCartan { root_system, least_rank, dimension } => format!(
            "it has the root system {root_system}, for which its relations need a torus of rank {least_rank}, but its \
             Cartan subalgebra has only dimension {dimension}"
        ),
    }
}

/// If `L` were reductive, the torus would be maximal, and by (T) the stage that found this would have succeeded.
fn anomalous(anomaly: Anomaly) -> String {
    let fixed = match anomaly {
        Anomaly::LargeCentraliser { extra } => {
            return format!(
                "the centraliser of a torus that would be maximal has {extra} dimensions more than the torus"
            );
        }
        Anomaly::LargeWeightSpace { dimension, most } => {
            return format!("a weight space has dimension {dimension}, but root spaces have at most {most} here");
        }
        Anomaly::NoRootSystem { lines } => {
            return format!("the brackets of its {lines} weight lines form no root system");
        }
        Anomaly::UnpairedWeight => "a weight and its negative differ in multiplicity, but roots come in pairs",
        Anomaly::ProportionalCoroots => "weight vectors of one weight have proportional coroots",
        Anomaly::NoRootLines => "a weight space is no sum of root lines with their opposites",
        Anomaly::StrangeCentraliser => "the centraliser of a torus has a part that no root accounts for",
        Anomaly::NoOpposite => {
            "a weight vector has no bracket in H with those of the opposite weight, as a root vector has"
        }
        Anomaly::TwoOpposites => "a root line has two opposites",
        Anomaly::MixedBracket => "the bracket of two root lines is no root line",
        Anomaly::UnreducedG2 => "its weight lines form the root system G2, with brackets that vanish in G2 modulo 2",
        Anomaly::IdleCoroot => "the bracket of two opposite weight vectors does not act as their coroot would",
        Anomaly::WrongCartanIntegers => "its weights take other values on its coroots than its root system demands",
        Anomaly::VanishingBracket => "a bracket of root vectors vanishes although its structure constant does not",
        Anomaly::WrongWeights => "its weights do not add up as its root system demands",
        Anomaly::WrongCoroots => "no scaling of its root vectors gives the right coroots",
        Anomaly::WrongConstants => "no scaling of its root vectors gives the right structure constants",
        Anomaly::ForbiddenBracket => "two root vectors have a bracket that their root system forbids",
    };
    fixed.into()
}
