//! What every layer needs: errors, limits, randomness, and the watch over a running call.

mod account;
mod charge;
mod error;
pub mod limits;
mod memory;
pub mod monitor;
mod random;
mod sort;
pub mod threads;

pub use account::Account;
pub use charge::{Charge, has_headroom};
pub use error::{Error, Result, Status};
pub(crate) use error::{ensure, refuse};
pub use memory::{BLOCK_OVERHEAD, Buffer, grow};
pub use random::Random;
pub use sort::Sort;

pub use crate::kernels::apart::Apart;
