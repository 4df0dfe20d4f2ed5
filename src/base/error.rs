//! A refusal: a status for programs and a message for people.

/// Why a call was refused. `ffi::status` gives each its number and its meaning.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Status {
    InvalidArgument,
    NotLieAlgebra,
    NotCartan,
    NotSplit,
    WrongRootDatum,
    NotRecognised,
    NotIsomorphic,
    GaveUp,
    Unsupported,
    LimitExceeded,
    OutOfMemory,
    Cancelled,
    Internal,
    NotChevalleyBasis,
    NoLeviSubalgebra,
    OutsideGroup,
}

#[derive(Clone, Debug, thiserror::Error)]
#[error("{message}")]
pub struct Error {
    pub status: Status,
    pub message: String,
}

pub type Result<T, E = Error> = std::result::Result<T, E>;

/// Abandons the running call.
pub fn stop(status: Status, message: String) -> ! {
    std::panic::resume_unwind(Box::new(Error { status, message }))
}

/// `Err` with the given status and formatted message.
macro_rules! refuse {
    ($status:ident, $($message:tt)+) => {
        Err($crate::base::Error { status: $crate::base::Status::$status, message: format!($($message)+) })
    };
}
pub(crate) use refuse;

/// Returns a refusal unless the condition holds.
macro_rules! ensure {
    ($condition:expr, $status:ident, $($message:tt)+) => {
        if !$condition {
            return $crate::base::refuse!($status, $($message)+);
        }
    };
}
pub(crate) use ensure;
