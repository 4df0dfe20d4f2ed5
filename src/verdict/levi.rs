//! Why an algebra has no Levi subalgebra.

use crate::base::{Error, Status};

/// A Levi subalgebra would give one in each quotient by a term of the series. The complements in the quotient by the
/// term before were all found, there being only one, and the linear equations for the next layer have no solution.
pub fn no_levi_subalgebra(radical: usize, term: usize) -> Error {
    let message = format!(
        "there is no Levi subalgebra: the radical, of dimension {radical}, has no complement that is a subalgebra even \
         modulo term {term} of its derived series"
    );
    Error { status: Status::NoLeviSubalgebra, message }
}
