//! Levi subalgebras: the subalgebras that are complements of the radical.

mod family;
mod lifting;
mod search;
mod units;

pub use lifting::{Canonical, Lifting, are_complements};
pub use search::search;
pub use units::from_basis_vectors;
