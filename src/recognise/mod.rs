//! What the paper takes as given: the root datum and the split Cartan subalgebra. Also isomorphisms, and the
//! names of the simple factors of any algebra.
//!
//! Each module uses only those before it. Those before `refusal` end in an answer or a [`verdict::Verdict`], and
//! [`refusal`] alone turns a verdict into a status and a message.

mod form;

mod verdict;

mod gluing;

mod datum;

mod realise;

mod own_basis;

mod matrix_units;

mod simple;

mod search;

mod cartan;

mod killing;

mod centroid;

mod finite;

mod rational;

mod number;

mod refusal;

mod solve;

mod composition;

mod over_q;

mod describe;

mod isomorphism;

pub use composition::{Factor, Ideal, composition_series, direct_summands, ideal, levi_subalgebra, quotient};
pub use describe::describe;
pub use finite::twisted::standard_algebra as twisted_algebra;
pub use isomorphism::isomorphism;
pub use over_q::{real_form, splitting_field};
pub use realise::Solution;
pub use refusal::no_images;
pub use search::TorusSearch;
pub use simple::SimpleType;
pub use solve::{
    absolute_type, chevalley_basis, solve, split_cartan, splitting_degree, twisted_basis, unless_jacobi_fails,
};
