//! Why an algebra has no Levi subalgebra.

use crate::base::{Error, Status};

/// A Levi subalgebra would give one in each quotient by a term of a series of ideals in the radical. The complements
/// in the quotient by the term before were all found, and the equations for the next layer have no solution. With a
/// `term` of the derived series there was only one such complement, and the equations are linear. Otherwise the
/// complements were given by polynomials in some variables, which no values in the field take any further.
pub fn no_levi_subalgebra(radical: usize, term: Option<usize>) -> Error {
    let reason = match term {
        Some(term) => format!(" even modulo term {term} of its derived series"),
        None => ", since no choice in its upper layers lifts through a lower one".to_string(),
    };
    let message = format!(
        "there is no Levi subalgebra: the radical, of dimension {radical}, has no complement that is a subalgebra{reason}"
    );
    Error { status: Status::NoLeviSubalgebra, message }
}
