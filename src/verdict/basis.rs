//! Why the caller's rows are no Chevalley basis. Each reason was seen in exact arithmetic.

use crate::algebra::Signs;
use crate::base::{Error, Status};
use crate::chevalley::BasisFault;
use crate::roots::RootDatum;

pub fn not_a_basis(fault: BasisFault, datum: &RootDatum, signs: Signs) -> Error {
    let (status, message) = match fault {
        BasisFault::Dimension(d) => (
            Status::WrongRootDatum,
            format!("the algebra has dimension {d}, but that of {datum} has {}", datum.dimension()),
        ),
        BasisFault::Dependent => (Status::NotChevalleyBasis, "the rows of the basis are linearly dependent".into()),
        BasisFault::Bracket([a, b]) => {
            (Status::NotChevalleyBasis, format!("rows {a} and {b} of the basis break {}", relation(datum, signs, a, b)))
        }
    };
    Error { status, message }
}

/// What the bracket of rows `a < b` should be.
fn relation(datum: &RootDatum, signs: Signs, a: usize, b: usize) -> String {
    let (system, sign) = (datum.system(), signs.factor());
    let h = |row: usize| row - system.count() + 1;
    if a >= system.count() {
        format!("(CB1): [h_{}, h_{}] should be 0", h(a), h(b))
    } else if b >= system.count() {
        format!("(CB2): [X_{a}, h_{}] should be {} X_{a}", h(b), sign * datum.root(a)[h(b) - 1])
    } else if b == system.negative(a) {
        let coordinates: Vec<i64> = datum.coroot(b).iter().map(|c| sign * c).collect();
        format!("(CB3): [X_{a}, X_{b}] should be the coroot with the coordinates {coordinates:?}")
    } else if let Some(constant) = system.constant(a, b) {
        format!("(CB4): [X_{a}, X_{b}] should be {} X_{}", sign * constant.value(), constant.sum())
    } else {
        format!("(CB4): [X_{a}, X_{b}] should be 0")
    }
}
