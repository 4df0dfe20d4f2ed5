//! Turns each verdict into a status and a message. Every sentence of a message is a claim, and its proof is here.
//!
//! `L` is the algebra, which has passed the test of the Jacobi identity. *Reductive* means that over the algebraic
//! closure `L` is the Lie algebra of a reductive group `G`. Two facts about such an `L` are used throughout:
//!
//! - (T) Its maximal tori are conjugate under `G`. So the weight spaces of any one have the shape that the standard
//!   algebra shows, and two frames differ by an automorphism of `L`.
//! - (C) The centraliser of a torus is reductive, and holds a maximal torus of `L`. The Engel subalgebra of `x` is the
//!   centraliser of the semisimple part of `x`, so an iterated Engel subalgebra is such a centraliser.
//!
//! `simple.rs` proves what is left of them in a simple quotient of such an `L`, on which the type "other" rests.
//!
//! The statuses about `L` exclude each other. Those about `H` are taken in a fixed order: not abelian, not semisimple,
//! then an eigenvalue outside the field, not maximal, and a root line outside it. So no status depends on the seed or
//! the basis, except that any search can give up.

use super::simple::Named;
use super::verdict::{CartanFault, Doubt, Evidence, Irrationality, LocalWitness, Twist, TwistedTorus, Verdict};
use crate::algebra::Algebra;
use crate::base::{Error, Status};
use crate::chevalley::{Anomaly, Mismatch};
use crate::linalg::LinearAlgebra;
use crate::roots::RootDatum;

const POINTER: &str = "chevbas_describe (ChevbasDescribe in GAP, describe in Python) says what it is";

/// `given` is the datum that the caller named.
pub fn refusal<F: LinearAlgebra>(algebra: &Algebra<F>, given: Option<&RootDatum>, verdict: Verdict) -> Error {
    let field = algebra.field();
    let not_of_the_datum = |reason: String| match given {
        Some(datum) => {
            (Status::WrongRootDatum, format!("the algebra is not the Lie algebra of {datum} over {field}: {reason}"))
        }
        None => (
            Status::NotRecognised,
            format!("the algebra is the Lie algebra of no split reductive group: {reason}; {POINTER}"),
        ),
    };
    let (status, message) = match verdict {
        Verdict::NotCartan(fault) => (Status::NotCartan, not_cartan(&fault)),
        Verdict::TwistedTorus(torus) => (Status::NotSplit, twisted_torus(&torus, &field.to_string())),
        Verdict::NotSplit(twist) => (Status::NotSplit, not_split(&twist, &field.to_string())),
        Verdict::NotReductive(evidence) => not_of_the_datum(not_reductive(&evidence, field.characteristic())),
        Verdict::WrongDimension { wanted } => {
            not_of_the_datum(format!("it has dimension {}, not {wanted}", algebra.dimension()))
        }
        // By (T), isomorphic algebras have matching generators, and the search for a matching was complete.
        Verdict::WrongDatum { actual, mismatch } => not_of_the_datum(match mismatch {
            Mismatch::Relations => {
                format!("it is that of {actual}, with the same root system but another isogeny type")
            }
            _ => format!("it is that of {actual}"),
        }),
        Verdict::NoStandardForm(name) => (
            Status::Unsupported,
            format!("the algebra is the central product {name}, and no name determines a standard algebra for that"),
        ),
        Verdict::Undecided(doubt) => (Status::GaveUp, undecided(&doubt)),
        Verdict::Inconsistent(what) => (Status::Internal, format!("a fault in libchevbas; please report it: {what}")),
        Verdict::Refused(error) => return error,
    };
    Error { status, message }
}

/// The refusal of one of two algebras keeps its status, which is true of that algebra but does not compare them.
pub fn left_open(refusal: Error) -> Error {
    Error { message: format!("{refusal}. Whether the two algebras are isomorphic is left open"), ..refusal }
}

/// Two algebras with certified bases for these data, whose generators do not match. By (T), an isomorphism would
/// match them.
pub fn not_isomorphic(first: &RootDatum, second: &RootDatum) -> Error {
    let message = match first.to_string() == second.to_string() {
        true => format!("both algebras are central products {first}, but their factors are glued in different ways"),
        false => format!("the first algebra is {first}, and the second is {second}"),
    };
    Error { status: Status::NotIsomorphic, message }
}

/// Two central products with one name, in which no matching of the diagrams respects both Frobenius and the gluing.
pub fn not_isomorphic_twisted() -> Error {
    let message = "both algebras are twisted central products with one name, but they are glued in different ways";
    Error { status: Status::NotIsomorphic, message: message.into() }
}

/// Two algebras, each with a phrase that says what it is. Isomorphisms keep the dimension, the absolute type, the form
/// and being split; and being simple, the root system of a frame, the centroid and the twist.
pub fn not_isomorphic_by_phrases(first: &str, second: &str) -> Error {
    Error {
        status: Status::NotIsomorphic,
        message: format!("the first algebra is {first}, and the second is {second}"),
    }
}

/// A Levi subalgebra would give one in each quotient by a term of the series. The complements in the quotient by the
/// term before were all found, there being only one, and the linear equations for the next layer have no solution.
pub fn no_levi_subalgebra(radical: usize, term: usize) -> Error {
    let message = format!(
        "there is no Levi subalgebra: the radical, of dimension {radical}, has no complement that is a subalgebra even \
         modulo term {term} of its derived series"
    );
    Error { status: Status::NoLeviSubalgebra, message }
}

/// A split algebra has the centroid of degree 1, and no twist.
pub fn no_images<F: LinearAlgebra>(field: &F, named: &Named<F>) -> Error {
    let Named { kind, centroid_degree, twist, obstruction, .. } = named;
    if let Some(proof) = obstruction {
        return Error { status: Status::NotSplit, message: not_split(proof, &field.to_string()) };
    }
    let (status, reason) = match (centroid_degree, twist) {
        (2.., _) => (Status::NotSplit, format!("is not split: its centroid has degree {centroid_degree}")),
        (_, Some(twist @ 2..)) => (Status::NotSplit, format!("is not split: it has a twist of order {twist}")),
        _ => (Status::GaveUp, "was not found to be split".to_string()),
    };
    Error { status, message: format!("the simple algebra of type {kind} {reason}") }
}

/// Each is shown by elements: two that do not commute, a minimal polynomial with a repeated factor, or a semisimple
/// element outside `H` that commutes with it. In characteristic 0 the last exists by (C), since `L` is reductive and there a
/// maximal torus is its own centraliser.
fn not_cartan(fault: &CartanFault) -> String {
    match fault {
        CartanFault::Noncommuting { rows: [i, j] } => format!("H is not abelian: its rows {i} and {j} do not commute"),
        CartanFault::NilpotentPart { row } => {
            format!("H is not semisimple: the adjoint of row {row} of H is diagonal over no field")
        }
        CartanFault::NoFrame => "H is no split Cartan subalgebra: its weight spaces are not cut into root lines".into(),
        CartanFault::LargerTorus { dimension, centraliser } => format!(
            "H is not maximal: it has dimension {dimension}, and its centraliser, of dimension {centraliser}, holds a \
             larger torus"
        ),
    }
}

/// `H` is a torus, so some extension makes it diagonal. A Chevalley basis for `H` would put its eigenvalues and its
/// root lines in the field. If `L` is reductive and `H` has the rank of `G`, (T) gives one over an extension.
fn twisted_torus(torus: &TwistedTorus, field: &str) -> String {
    let cause = match &torus.irrationality {
        Irrationality::Eigenvalue { row, factor, degree } => {
            let factor = match degree {
                Some(degree) => format!("irreducible factor {factor}, of degree {degree}"),
                None => format!("factor {factor}, which has no root"),
            };
            format!(
                "H is not split over {field}: the minimal polynomial of the adjoint of row {row} of H has the {factor}"
            )
        }
        // The adjoint is integral at the place, so an eigenvalue in the field would be too, and would reduce into GF(p).
        Irrationality::EigenvalueModulo { row, prime } => format!(
            "H is not split over {field}: the adjoint of row {row} of H has an eigenvalue outside the field, as is seen \
             modulo a prime above {prime}"
        ),
        Irrationality::RootLine { degree } => format!(
            "H has its eigenvalues in the field, but its root lines need an extension of degree {degree} or a multiple \
             of it: H is a twisted torus"
        ),
    };
    let advice = match &torus.absolute {
        Some(datum) if datum.rank() == torus.dimension => "extend the field, or leave H out".to_string(),
        Some(datum) => format!("nor is H maximal, since {datum} has rank {}; leave H out", datum.rank()),
        None => "leave H out".to_string(),
    };
    format!("{cause}; {advice} to search for a split one")
}

fn not_split(twist: &Twist, field: &str) -> String {
    match twist {
        // A basis over an extension is certified. By Lang's theorem the forms of L are the classes of components of
        // its automorphism group, and Frobenius lies in a component of this order.
        Twist::Frobenius(form) => format!(
            "the algebra is the twisted form {form} of {}, with splitting degree {degree}: extend the scalars from \
             {field} to its extension of degree {degree}",
            form.datum,
            degree = form.degree()
        ),
        // The signature is kept by isomorphisms over the reals, and only a compact algebra has no positive square.
        Twist::Signature { datum, found, split } => {
            let (positive, _) = found;
            let compact = if *positive == 0 { "compact " } else { "" };
            format!(
                "the algebra is a {compact}form of {datum} that is not split even over the reals: its Killing form has \
                 the signature {found:?}, and that of the split form has {split:?}"
            )
        }
        // At a good prime, Frobenius acts on the diagram of the reduction as an element of the Galois group acts on
        // that of L. For a split or inner form that action is trivial, and its orbits on components give the centroid.
        Twist::Reduction { datum, prime, form } => {
            let reason = match form.permutes_factors() {
                true => format!("its centroid holds a proper extension of {field}"),
                false => "it is an outer form".into(),
            };
            let place = if field == "Q" { prime.to_string() } else { format!("a prime above {prime}") };
            format!(
                "the algebra is a form of {datum} that is not split: {reason}, since modulo {place} it is the twisted \
                 form {form}"
            )
        }
        // In a split algebra the centraliser of a split torus is split, and so are its summands, also over Q_p. Their
        // Killing forms are then those of the standard algebras. In split type C, the sl2 of a pair of long roots is that
        // of the plane on which it acts in the natural module.
        Twist::Local { datum, prime, witness, is_in_centraliser } => {
            let owner = if *is_in_centraliser { "in the centraliser of a split torus, " } else { "" };
            let sign = match witness {
                LocalWitness::KillingForm(kind) => {
                    format!("the Killing form of a summand of type {kind} is not isometric to that of the split one")
                }
                LocalWitness::LongRoot(kind) => {
                    format!("a pair of long roots in a summand of type {kind} spans a quaternion division algebra")
                }
            };
            format!(
                "the algebra is a form of {datum} that is not split at the prime {prime}: over Q_{prime}, {owner}{sign}"
            )
        }
        // `real/` proves the name.
        Twist::Named { reason, real_form, centroids } => {
            let centroid = |field| format!(", and a simple factor has the centroid {field}");
            format!(
                "{}; its real form is {real_form}{}; chevbas_splitting_field (ChevbasSplittingField in GAP, \
                 splitting_field in Python) looks for a field that splits it",
                not_split(reason, field),
                centroids.iter().map(centroid).collect::<String>()
            )
        }
        // Maximal split tori are conjugate, and one of them lies in this centraliser.
        Twist::QuasiSplit { datum } => format!(
            "the algebra is a form of {datum} that is not split over Q: the centraliser of a split torus is a torus that \
             is not split"
        ),
    }
}

fn not_reductive(evidence: &Evidence, p: u64) -> String {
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
        // The bound is proved in `gluing.rs`.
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

fn undecided(doubt: &Doubt) -> String {
    match doubt {
        Doubt::NoEngelElement => {
            "every element tried in a subalgebra that is not nilpotent was nilpotent; try another seed".into()
        }
        // A basis over an extension is certified, and Frobenius acts on it as an inner automorphism.
        Doubt::SplitTorusMissed => {
            "no split Cartan subalgebra was found, although the algebra is split; pass H, or try another seed".into()
        }
        Doubt::FormUnknown => "no split Cartan subalgebra was found, and no torus that was tried gave a frame over an \
                               extension; pass H, or try another seed"
            .into(),
        Doubt::RootLines => "H has its eigenvalues in the field but no root lines there, and whether it has any over \
                             an extension was not decided"
            .into(),
        // The Killing form has shown that it is reductive.
        Doubt::NoGoodPrime => "the algebra is reductive, but no prime that was tried showed its type; pass H".into(),
        Doubt::NoRationalTorus(datum) => format!(
            "the algebra has the absolute type {datum}, but no split Cartan subalgebra was found, and there may be none; \
             pass H if you know one"
        ),
        Doubt::Cofactor { datum, cofactor } => format!(
            "the algebra has the absolute type {datum}, but no split Cartan subalgebra was found, and there may be none; \
             pass H if you know one, or supply the primes of this factor of the discriminant, which was not factored: \
             {cofactor}"
        ),
        Doubt::Levi => "no Levi subalgebra was found, but other choices in the upper layers of the radical might give \
                        one; try another seed"
            .into(),
        Doubt::Factoring => "a polynomial of the centroid was too hard to factor; try another seed".into(),
        Doubt::RealForm(names) => {
            format!(
                "a simple factor over a larger centroid is one of {}, which have one signature",
                names.join(" and ")
            )
        }
        Doubt::SplittingField { degree } => {
            format!("no splitting field of degree up to {degree} was found; try another seed, or a simpler basis")
        }
        Doubt::Pinning(name) => {
            format!("no basis that Frobenius permutes was found for the twisted form {name}; try another seed")
        }
        Doubt::Matching { root_system } => {
            format!("too many ways to match the glued factors {root_system} were left untried")
        }
    }
}
