//! The C interface: a file for each handle, which turns pointers into the arguments of `api/`. The doc comments become those of the header, whose
//! opening comment (in `cbindgen.toml`) states the rules that all calls share.
//!
//! A handle that may be NULL is an `Option` of a reference, and an output is an `Option` of uninitialised memory.
//! So only the functions that take an array or a string are `unsafe`: each needs it to be as long as it is said to be.
#![allow(unsafe_code, non_camel_case_types, clippy::missing_safety_doc)]

mod boundary;

mod status;

mod options;

mod field;

mod matrix;

mod root_datum;

mod algebra;

mod extend;

mod result;

mod solve;

mod forms;

mod parts;

mod structure;

mod word;

pub use algebra::*;
pub use extend::*;
pub use field::*;
pub use forms::*;
pub use matrix::*;
pub use options::*;
pub use parts::*;
pub use result::*;
pub use root_datum::*;
pub use solve::*;
pub use status::*;
pub use structure::*;
pub use word::*;
