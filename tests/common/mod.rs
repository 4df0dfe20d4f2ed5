//! What the test programs share: the C interface with Rust's ownership, and algebras with a planted answer.
// Each program uses a part of it.
#![allow(dead_code, unused_imports)]

mod calls;
mod chaos;
mod examples;
mod group;
mod plain;
mod plant;
mod stack;
mod structure;
mod variants;

pub use calls::*;
pub use chaos::*;
pub use chevbas::*;
pub use examples::*;
pub use group::*;
pub use plain::*;
pub use plant::*;
pub use stack::*;
pub use structure::*;
pub use variants::*;
