//! What every layer needs: errors, limits, randomness, and the watch over a running call.

mod error;
pub mod limits;
mod memory;
pub mod monitor;
mod random;
pub mod threads;

pub use error::{Error, Result, Status};
pub(crate) use error::{ensure, refuse};
pub use memory::{Buffer, grow, has_headroom, keep_headroom};
pub use random::Random;
