//! Turns a verdict into a status and a message, once the table has passed the test of the Jacobi identity.

use super::Verdict;
use super::cartan::{not_cartan, twisted_torus};
use super::difference::not_isomorphic;
use super::doubt::undecided;
use super::evidence::not_reductive;
use super::group::group_fault;
use super::twist::not_split;
use crate::algebra::Algebra;
use crate::base::{Error, Random, Result, Status};
use crate::chevalley::Mismatch;
use crate::field::Field;
use crate::linalg::LinearAlgebra;
use crate::roots::RootDatum;

const POINTER: &str = "chevbas_describe (ChevbasDescribe in GAP, describe in Python) says what it is";

/// `given` is the datum that the caller named.
pub fn refusal<F: LinearAlgebra>(algebra: &Algebra<F>, given: Option<&RootDatum>, verdict: Verdict) -> Error {
    worded(algebra.field(), algebra.dimension(), given, verdict)
}

/// As [`refusal`], for an algebra of this dimension.
pub fn worded(field: &impl Field, dimension: usize, given: Option<&RootDatum>, verdict: Verdict) -> Error {
    in_words(&field.to_string(), field.characteristic(), dimension, given, verdict)
}

fn in_words(field: &str, p: u64, dimension: usize, given: Option<&RootDatum>, verdict: Verdict) -> Error {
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
        Verdict::TwistedTorus(torus) => (Status::NotSplit, twisted_torus(&torus, field)),
        Verdict::NotSplit(twist) => (Status::NotSplit, not_split(&twist, field)),
        Verdict::NotReductive(evidence) => not_of_the_datum(not_reductive(&evidence, p)),
        Verdict::WrongDimension { wanted } => not_of_the_datum(format!("it has dimension {dimension}, not {wanted}")),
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
        Verdict::NotIsomorphic(difference) => (Status::NotIsomorphic, not_isomorphic(&difference)),
        Verdict::Group(fault) => group_fault(&fault, field),
        Verdict::Undecided(doubt) => (Status::GaveUp, undecided(&doubt)),
        Verdict::Inconsistent(what) => (Status::Internal, format!("a fault in libchevbas; please report it: {what}")),
        Verdict::Refused(error) => return error,
    };
    Error { status, message }
}

/// A certified answer shows that the table is a Lie algebra. A refusal stands only once that has been tested.
pub fn unless_jacobi_fails<F: LinearAlgebra>(algebra: &Algebra<F>, refusal: Error, rng: &mut Random) -> Error {
    match refusal.status {
        Status::InvalidArgument | Status::NotLieAlgebra | Status::LimitExceeded => refusal,
        _ => algebra.check_jacobi(rng).err().unwrap_or(refusal),
    }
}

/// The answer, or the refusal that the verdict proves.
pub fn conclude<F: LinearAlgebra, T>(
    algebra: &Algebra<F>,
    given: Option<&RootDatum>,
    outcome: Result<T, Verdict>,
) -> Result<T> {
    outcome.or_else(|verdict| {
        let refusal = refusal(algebra, given, verdict);
        Err(unless_jacobi_fails(algebra, refusal, &mut Random::unpredictable()?))
    })
}

/// The refusal of one of two algebras keeps its status, which is true of that algebra but does not compare them.
pub fn left_open(refusal: Error) -> Error {
    Error { message: format!("{refusal}. Whether the two algebras are isomorphic is left open"), ..refusal }
}

/// Whether a refusal is about the reach of the method, and says nothing on whether there is an isomorphism.
pub fn leaves_open(refusal: &Error) -> bool {
    matches!(refusal.status, Status::NotSplit | Status::NotRecognised | Status::GaveUp)
}
