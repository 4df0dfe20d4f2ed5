//! Statuses, messages and facts about the library.

use std::cell::{Cell, RefCell};
use std::ffi::{CStr, CString, c_char};

use crate::base::{Error, Status};
use crate::kernels::Level;

/// The outcome of a call: one of the `CHEVBAS_` numbers above. A claim about the mathematics is made only when proved.
pub type chevbas_status = i32;

/// Success.
pub const CHEVBAS_OK: chevbas_status = 0;
/// A NULL pointer, a wrong shape, mixed fields, a composite p, a reducible modulus, a bad name or bad text.
pub const CHEVBAS_INVALID_ARGUMENT: chevbas_status = 1;
/// The table is not alternating, or the Jacobi identity fails. The message names a witness.
pub const CHEVBAS_NOT_LIE_ALGEBRA: chevbas_status = 2;
/// H is not abelian, not semisimple or not maximal. The message says which.
pub const CHEVBAS_NOT_CARTAN: chevbas_status = 3;
/// H or the algebra splits only over an extension field. The message names its degree or the twisted type.
pub const CHEVBAS_NOT_SPLIT: chevbas_status = 4;
/// The algebra is not the Lie algebra of the given root datum.
pub const CHEVBAS_WRONG_ROOT_DATUM: chevbas_status = 5;
/// The algebra is the Lie algebra of no split reductive group. The message says what rules it out.
pub const CHEVBAS_NOT_RECOGNISED: chevbas_status = 6;
/// Two algebras are not isomorphic. The message names both.
pub const CHEVBAS_NOT_ISOMORPHIC: chevbas_status = 7;
/// A search ended undecided. This claims nothing about the algebra; the message says what would help.
pub const CHEVBAS_GAVE_UP: chevbas_status = 8;
/// The input is valid, but the library has no method for it.
pub const CHEVBAS_UNSUPPORTED: chevbas_status = 9;
/// A size is beyond a documented limit.
pub const CHEVBAS_LIMIT_EXCEEDED: chevbas_status = 10;
/// The system, or the limit in the options, has no more memory.
pub const CHEVBAS_OUT_OF_MEMORY: chevbas_status = 11;
/// The callback asked to stop.
pub const CHEVBAS_CANCELLED: chevbas_status = 12;
/// A fault in the library, which was caught. Please report it.
pub const CHEVBAS_INTERNAL: chevbas_status = 13;
/// A proposed basis is not a Chevalley basis. The message names the first relation that fails.
pub const CHEVBAS_NOT_CHEVALLEY_BASIS: chevbas_status = 14;
/// No subalgebra is a complement of the radical. This happens over finite fields only.
pub const CHEVBAS_NO_LEVI_SUBALGEBRA: chevbas_status = 15;
/// An automorphism is no product of root elements, a torus element and a diagram symmetry.
pub const CHEVBAS_OUTSIDE_GROUP: chevbas_status = 16;

/// cbindgen:ignore
const STATUSES: [(Status, chevbas_status, &CStr); 16] = [
    (Status::InvalidArgument, CHEVBAS_INVALID_ARGUMENT, c"CHEVBAS_INVALID_ARGUMENT"),
    (Status::NotLieAlgebra, CHEVBAS_NOT_LIE_ALGEBRA, c"CHEVBAS_NOT_LIE_ALGEBRA"),
    (Status::NotCartan, CHEVBAS_NOT_CARTAN, c"CHEVBAS_NOT_CARTAN"),
    (Status::NotSplit, CHEVBAS_NOT_SPLIT, c"CHEVBAS_NOT_SPLIT"),
    (Status::WrongRootDatum, CHEVBAS_WRONG_ROOT_DATUM, c"CHEVBAS_WRONG_ROOT_DATUM"),
    (Status::NotRecognised, CHEVBAS_NOT_RECOGNISED, c"CHEVBAS_NOT_RECOGNISED"),
    (Status::NotIsomorphic, CHEVBAS_NOT_ISOMORPHIC, c"CHEVBAS_NOT_ISOMORPHIC"),
    (Status::GaveUp, CHEVBAS_GAVE_UP, c"CHEVBAS_GAVE_UP"),
    (Status::Unsupported, CHEVBAS_UNSUPPORTED, c"CHEVBAS_UNSUPPORTED"),
    (Status::LimitExceeded, CHEVBAS_LIMIT_EXCEEDED, c"CHEVBAS_LIMIT_EXCEEDED"),
    (Status::OutOfMemory, CHEVBAS_OUT_OF_MEMORY, c"CHEVBAS_OUT_OF_MEMORY"),
    (Status::Cancelled, CHEVBAS_CANCELLED, c"CHEVBAS_CANCELLED"),
    (Status::Internal, CHEVBAS_INTERNAL, c"CHEVBAS_INTERNAL"),
    (Status::NotChevalleyBasis, CHEVBAS_NOT_CHEVALLEY_BASIS, c"CHEVBAS_NOT_CHEVALLEY_BASIS"),
    (Status::NoLeviSubalgebra, CHEVBAS_NO_LEVI_SUBALGEBRA, c"CHEVBAS_NO_LEVI_SUBALGEBRA"),
    (Status::OutsideGroup, CHEVBAS_OUTSIDE_GROUP, c"CHEVBAS_OUTSIDE_GROUP"),
];

thread_local! {
    static LAST_ERROR: RefCell<CString> = RefCell::default();
    /// Set in place of a message when there may be no room for one.
    static NO_ROOM: Cell<bool> = const { Cell::new(false) };
}

fn last_error() -> *const c_char {
    if NO_ROOM.get() {
        return c"the system has no room for the call to start".as_ptr();
    }
    LAST_ERROR.try_with(|last| last.borrow().as_ptr()).unwrap_or(c"".as_ptr())
}

pub(super) fn note_no_room() {
    NO_ROOM.set(true);
}

pub(super) fn record(error: Error) -> chevbas_status {
    let message = CString::new(error.message.replace('\0', "?")).unwrap_or_default();
    let _ = LAST_ERROR.try_with(|last| last.replace(message));
    NO_ROOM.set(false);
    number(error.status)
}

fn number(status: Status) -> chevbas_status {
    STATUSES.iter().find(|row| row.0 == status).map_or(CHEVBAS_INTERNAL, |row| row.1)
}

/// The name of a status, such as "CHEVBAS_NOT_SPLIT", or "CHEVBAS_UNKNOWN_STATUS". Do not free it.
#[unsafe(no_mangle)]
pub extern "C" fn chevbas_status_name(status: chevbas_status) -> *const c_char {
    let otherwise = if status == CHEVBAS_OK { c"CHEVBAS_OK" } else { c"CHEVBAS_UNKNOWN_STATUS" };
    STATUSES.iter().find(|row| row.1 == status).map_or(otherwise, |row| row.2).as_ptr()
}

/// Why the latest failed call on this thread failed, in UTF-8; empty if none has. The text stays valid until the next
/// failure on this thread. Do not free it.
#[unsafe(no_mangle)]
pub extern "C" fn chevbas_last_error_message() -> *const c_char {
    last_error()
}

/// The version of the library, such as "0.2.0". Do not free it.
#[unsafe(no_mangle)]
pub extern "C" fn chevbas_version() -> *const c_char {
    concat!(env!("CARGO_PKG_VERSION"), "\0").as_ptr().cast()
}

/// The instructions that a field made now would use: "avx512", "avx2" or "portable". The environment variable
/// CHEVBAS_KERNEL can name a slower level than the processor allows. Answers never depend on it. Do not free it.
#[unsafe(no_mangle)]
pub extern "C" fn chevbas_kernel_name() -> *const c_char {
    Level::chosen().name().as_ptr()
}

/// Frees a string that a call has returned through a `char **`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn chevbas_string_free(string: *mut c_char) {
    // SAFETY: such strings come from the C heap.
    unsafe { libc::free(string.cast()) }
}
