//! Why a map has no word, or a word no matrix.

use crate::base::Status;
use crate::roots::RootDatum;

#[derive(Debug)]
pub enum GroupFault {
    /// The map kills a vector that starts with these entries.
    Kernel {
        entries: Vec<String>,
        has_more: bool,
    },
    /// The map does not keep the bracket of these vectors of the Chevalley basis.
    BrokenBracket([usize; 2]),
    /// An automorphism has no word. One may agree with it on all root vectors.
    NoWord {
        datum: RootDatum,
        agrees_on_roots: bool,
    },
    /// The divided squares of the second `H` have an eigenvalue outside the field.
    NotConjugate {
        datum: RootDatum,
    },
    /// Only linear equations could give the matrix, and it has more rows than this.
    LargeMatrices {
        size: usize,
    },
    NoMatrix,
}

pub(super) fn group_fault(fault: &GroupFault, field: &str) -> (Status, String) {
    match fault {
        GroupFault::Kernel { entries, has_more } => {
            let (vector, more) = (entries.join(", "), if *has_more { ", ..." } else { "" });
            (Status::InvalidArgument, format!("the map is no automorphism: it kills the vector [{vector}{more}]"))
        }
        GroupFault::BrokenBracket([i, j]) => (
            Status::InvalidArgument,
            format!(
                "the map is no automorphism: it does not keep the bracket of the vectors {i} and {j} of the Chevalley \
                 basis, counted from 0"
            ),
        ),
        // The reduction succeeds for every such product, and gives its word.
        GroupFault::NoWord { datum, agrees_on_roots } => {
            let hint = "; one agrees with it on all root vectors, but the root datum fixes how that acts on the rest of H, \
                        so for gl_n give the datum GLn";
            let hint = if *agrees_on_roots { hint } else { "" };
            let message = format!(
                "the automorphism is outside the group: it is no product of root elements, a torus element and a diagram \
                 symmetry of {datum} over {field}{hint}"
            );
            (Status::OutsideGroup, message)
        }
        // The group keeps divided squares, and those of the first H have their eigenvalues in the field.
        GroupFault::NotConjugate { datum } => (
            Status::OutsideGroup,
            format!(
                "every automorphism that takes the first Cartan subalgebra to the second is outside the group of the \
                 first Chevalley basis: in that group, of type {datum}, the torus of the second is not split over {field}"
            ),
        ),
        GroupFault::LargeMatrices { size } => (
            Status::Unsupported,
            format!("the word is no product of exponentials, and the matrices are larger than {size} x {size}"),
        ),
        GroupFault::NoMatrix => {
            (Status::Unsupported, "no invertible matrix was found that conjugates the matrices as the word does".into())
        }
    }
}
