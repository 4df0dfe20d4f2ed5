//! Root systems, root data and the names of their forms, over the integers. Section 1.2 of the paper.

mod constants;
mod datum;
mod diagram;
mod form;
mod isogeny;
mod kind;
mod name;
mod positive;
pub mod real;
mod system;
#[cfg(test)]
mod tests;

pub use datum::RootDatum;
pub use diagram::{Component, classify};
pub use form::{Cycle, Form, cycle_name, lcm};
pub use isogeny::{DirectFactor, Isogeny, Subgroup};
pub use kind::{Kind, Series};
pub use name::DatumName;
pub use system::RootSystem;
