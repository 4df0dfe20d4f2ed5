//! Fuzzes the solver on small tables and subalgebras.
#![no_main]

#[path = "../../common/mod.rs"]
mod common;

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    common::exercise(bytes);
});
