//! Subalgebras of any Lie algebra, with no reference to roots. A subalgebra is a [`Subspace`] of its algebra.
//!
//! [`Subspace`]: crate::linalg::Subspace

mod engel;
mod restricted;
mod subalgebra;
#[cfg(test)]
mod tests;

pub use engel::engel_descent;
pub use restricted::{has_semisimple_element, is_closed_under_powers};
pub use subalgebra::{LowerSeries, centre, lower_series, random_elements};
