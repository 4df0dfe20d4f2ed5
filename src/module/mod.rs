//! Operators on a space, with no reference to a bracket. A module is given by the matrices of some generators, and a
//! submodule is a [`Subspace`](crate::linalg::Subspace) that they keep.
//!
//! Every answer is exact, but for the end of an Engel descent. Random choices affect only the time, and which answer
//! is given where there are several.

mod cocycles;
mod engel;
mod equations;
mod homomorphisms;
mod meataxe;
mod section;
mod spin;
#[cfg(test)]
mod tests;
mod words;

pub use cocycles::{Cochains, Primitives};
pub use engel::EngelDescent;
pub use homomorphisms::homomorphisms;
pub use meataxe::composition_series;
pub use section::Section;
pub use spin::{Growth, Spinner, spin, submodule, submodule_above};
pub use words::{Presentation, SpunBasis};
