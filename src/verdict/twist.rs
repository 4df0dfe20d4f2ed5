//! Why a reductive algebra is not split.

use dashu_int::UBig;

use crate::field::NumberField;
use crate::roots::real::RealForm;
use crate::roots::{Form, Kind, RootDatum};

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
    /// A simple algebra of this type has a centroid of this degree, which is above 1.
    Centroid { kind: Kind, degree: usize },
    /// A simple algebra of this type has a twist of this order, which is above 1.
    Outer { kind: Kind, order: usize },
    /// One of the reasons over Q, with the real form and the centroids that are larger than Q.
    Named { reason: Box<Twist>, real_form: RealForm, centroids: Vec<NumberField> },
}

/// What shows that a simple algebra of this type is not split over Q_p.
#[derive(Debug)]
pub enum LocalWitness {
    KillingForm(Kind),
    LongRoot(Kind),
}

pub(super) fn not_split(twist: &Twist, field: &str) -> String {
    match twist {
        // A basis over an extension is certified. By Lang's theorem the forms of L are the classes of components of
        // its automorphism group, and Frobenius lies in a component of this order.
        Twist::Frobenius(form) => format!(
            "the algebra is the twisted form {} of {}, with splitting degree {degree}: extend the scalars from \
             {field} to its extension of degree {degree}",
            form.brief_name(),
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
                 form {}",
                form.brief_name()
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
        // `forms/real/` proves the name.
        Twist::Named { reason, real_form, centroids } => {
            let centroid = |field| format!(", and a simple factor has the centroid {field}");
            format!(
                "{}; its real form is {real_form}{}; chevbas_splitting_field (ChevbasSplittingField in GAP, \
                 splitting_field in Python) looks for a field that splits it",
                not_split(reason, field),
                centroids.iter().map(centroid).collect::<String>()
            )
        }
        // A split simple algebra has the centroid of degree 1, and no twist.
        Twist::Centroid { kind, degree } => {
            format!("the simple algebra of type {kind} is not split: its centroid has degree {degree}")
        }
        Twist::Outer { kind, order } => {
            format!("the simple algebra of type {kind} is not split: it has a twist of order {order}")
        }
        // Maximal split tori are conjugate, and one of them lies in this centraliser.
        Twist::QuasiSplit { datum } => format!(
            "the algebra is a form of {datum} that is not split over Q: the centraliser of a split torus is a torus that \
             is not split"
        ),
    }
}
