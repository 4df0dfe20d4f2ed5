//! Finds a split Cartan subalgebra, or the proof that there is none.
//!
//! `finite/` searches over finite fields, `rational/` over Q and `number/` over number fields. The last two share `char0/`.

pub mod candidate;
pub mod char0;
pub mod finite;
pub mod given;
pub mod killing;
pub mod number;
pub mod rational;
mod search;

pub use search::{TorusSearch, check_centre};
