//! Which root datum a frame belongs to, and the certified basis for it. Section 5 of the paper.

mod gluing;
mod images;
pub mod matrix_units;
pub mod own_basis;
pub mod realise;
mod recognise;

pub use images::images;
pub use realise::Solution;
pub use recognise::{G2, PSL4, direct_factor, direct_factors};
