//! Which form an algebra is, split or not: its absolute type, its twisted or real form, a field that splits it, and the
//! names of its simple factors.

mod centroid;
mod char0;
pub mod factors;
mod finite;
pub mod frame;
mod naming;
pub mod real;
pub mod simple;
mod splitting;
pub mod summary;
pub mod twisted;

pub use naming::{Comparison, Forms, SimpleTypes};
pub use splitting::splitting_field;
