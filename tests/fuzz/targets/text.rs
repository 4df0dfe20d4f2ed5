//! Fuzzes the entries of a matrix as text.
#![no_main]

#[path = "../../common/mod.rs"]
mod common;

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| common::exercise_text(bytes));
