//! The Chevalley group of an algebra with a Chevalley basis: words in root elements, and conjugacy.
//!
//! Everything is computed on the basis of the standard algebra, where a root element is sparse. Vectors are rows, so
//! the letters of a word act from left to right. The method is that of Cohen, Murray and Taylor, *Computing in groups
//! of Lie type*, on the adjoint representation.

mod bruhat;
mod conjugacy;
mod decompose;
mod generators;
mod lines;
mod representation;
mod word;

pub use conjugacy::conjugating_word;
pub use decompose::automorphism_word;
pub use representation::matrix_of;
pub use word::{Group, Word};
