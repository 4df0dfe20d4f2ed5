//! The mathematics, tested through the C interface. Every test plants an answer, disguises it, and is seeded.

#[path = "../common/mod.rs"]
mod common;

mod central_products;
mod descriptions;
mod finite_fields;
mod formats;
mod forms_over_q;
mod groups;
mod isomorphisms;
mod large_fields;
mod levi;
mod matrices;
mod number_fields;
mod own_basis;
mod places;
mod properties;
mod rationals;
mod recognition;
mod refusals;
mod search;
mod search_over_q;
mod simple_factors;
mod soak;
mod sparse_structure;
mod stable_statuses;
mod structure;
mod tables;
mod text;
mod twisted_forms;
