//! Why the caller's `H` is no split Cartan subalgebra.

use crate::roots::RootDatum;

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

/// Each is shown by elements: two that do not commute, a minimal polynomial with a repeated factor, or a semisimple
/// element outside `H` that commutes with it. In characteristic 0 the last exists by (C), since `L` is reductive and there a
/// maximal torus is its own centraliser.
pub(super) fn not_cartan(fault: &CartanFault) -> String {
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
pub(super) fn twisted_torus(torus: &TwistedTorus, field: &str) -> String {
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
