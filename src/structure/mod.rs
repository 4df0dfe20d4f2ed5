//! The structure of any Lie algebra, with no reference to roots. A subalgebra is a [`Subspace`] of its algebra.
//!
//! All answers here are exact for a table that satisfies the Jacobi identity. Random choices affect only the time, and
//! which answer is given where there are several.

mod centroid;
mod char0;
mod finite;
mod generators;
mod grading;
mod ideals;
mod interface;
mod levi;
mod section;
mod subalgebra;
mod summands;
#[cfg(test)]
mod tests;

pub use finite::restricted::{has_semisimple_element, is_closed_under_powers};
pub use interface::{CompositionFactor, LeviOutcome, Outline, Structure};
pub use section::quotient;
pub use subalgebra::{LowerSeries, centre, derived_algebra, engel_descent, lower_series, whole};
pub use summands::direct_summands;
