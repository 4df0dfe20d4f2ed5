//! What the paper takes as given: the root datum and the split Cartan subalgebra. Also isomorphisms.
//!
//! Each module uses only those before it. All but the last three end in an answer or a [`verdict::Verdict`], and
//! [`refusal`] alone turns a verdict into a status and a message.

mod form;

mod verdict;

mod gluing;

mod datum;

mod realise;

mod search;

mod cartan;

mod killing;

mod finite;

mod rational;

mod refusal;

mod solve;

mod isomorphism;

pub use isomorphism::isomorphism;
pub use realise::Solution;
pub use search::TorusSearch;
pub use solve::{absolute_type, solve, split_cartan, splitting_degree, unless_jacobi_fails};
