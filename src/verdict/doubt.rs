//! Where a search stopped. None of these claims anything.

use dashu_int::UBig;

use crate::roots::{Kind, RootDatum};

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
    /// A simple algebra of this type was neither split nor proved not to be.
    SimpleImages(Kind),
    /// Too many matchings were left to try.
    Matching { root_system: String },
}

pub(super) fn undecided(doubt: &Doubt) -> String {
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
        Doubt::SimpleImages(kind) => format!("the simple algebra of type {kind} was not found to be split"),
        Doubt::Matching { root_system } => {
            format!("too many ways to match the glued factors {root_system} were left untried")
        }
    }
}
