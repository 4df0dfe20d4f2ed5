//! Root systems and root data, over the integers. Section 1.2 of the paper.

mod constants;
mod datum;
mod diagram;
mod isogeny;
mod kind;
mod name;
mod system;
#[cfg(test)]
mod tests;
mod twisted;

pub use datum::RootDatum;
pub use diagram::{Component, classify};
pub use isogeny::{DirectFactor, Isogeny, Subgroup};
pub use kind::{Kind, Letter};
pub use system::RootSystem;
pub use twisted::{Cycle, TwistedType};
