//! One safe function for each call, over any field. It checks the arguments, chooses the field, and concludes.
//! The files match those of `ffi/`, whose doc comments say what each call promises.

pub mod algebra;
mod any;
mod choices;
mod describe;
pub mod extend;
pub mod field;
pub mod forms;
pub mod matrix;
pub mod parts;
pub mod result;
pub mod solve;
pub mod structure;
pub mod word;

pub use any::{AnyAlgebra, AnyField, AnyMatrix};
pub use choices::{Choices, read_primes};
pub use describe::describe;
