//! Fuzzes the exercise of `tests/common/chaos/` that `CHEVBAS_FUZZ` names.
#![no_main]

use std::sync::LazyLock;

#[path = "../../common/mod.rs"]
mod common;

static CHOSEN: LazyLock<common::Exercise> = LazyLock::new(|| {
    let wanted = std::env::var("CHEVBAS_FUZZ").expect("CHEVBAS_FUZZ names an exercise");
    common::EXERCISES.iter().find(|(name, ..)| *name == wanted).expect("there is such an exercise").1
});

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    CHOSEN(bytes);
});
