//! Levi subalgebras: the subalgebras that are complements of the radical.

mod family;
mod lifting;
mod search;

pub use lifting::{Canonical, LeviOutcome, Lifting, are_complements};
pub use search::search;
