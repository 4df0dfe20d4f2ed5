//! Finds a certified Chevalley basis of a Lie algebra given by its multiplication table, over Q, number fields and
//! finite fields.
//!
//! The public interface is the C one, which `include/chevbas.h` declares; Rust programs call the same functions.
//! Each module below uses only those before it.
#![deny(unsafe_code)]

mod kernels;

mod base;

mod field;

mod linalg;

mod roots;

mod algebra;

mod structure;

mod chevalley;

mod recognise;

mod group;

mod ffi;

pub use ffi::*;
