//! Finds a certified Chevalley basis of a Lie algebra given by its multiplication table, over Q, number fields and
//! finite fields.
//!
//! The public interface is the C one, which `include/chevbas.h` declares; Rust programs call the same functions.
//! Each module below uses only those before it.
#![deny(unsafe_code)]
#![cfg_attr(test, allow(dead_code, unused_imports))]

mod kernels;

mod base;

mod field;

mod linalg;

mod roots;

mod module;

mod algebra;

mod structure;

mod chevalley;

mod verdict;

mod datum;

mod torus;

mod forms;

mod isomorphism;

mod group;

// The unit tests do without these two, and so compile only what they call. `tests/` covers the rest.
#[cfg(not(test))]
mod api;

#[cfg(not(test))]
mod ffi;

#[cfg(not(test))]
pub use ffi::*;
