//! Counts the memory that a call holds.
//!
//! A [`Charge`] stands for some bytes from before they are allocated until it is dropped. It remembers the [`Account`]
//! that it was drawn on, so the refund goes there, whichever thread or later call frees the memory.
//!
//! Rust aborts when an ordinary allocation fails. So a charge is granted only if it also leaves [`HEADROOM`] in the
//! address space, for the small allocations that nobody counts.

use std::cell::Cell;
use std::sync::Arc;

use super::{Account, Apart, Status, monitor};
use crate::kernels::pages;

const HEADROOM: usize = 48 << 20;

thread_local! {
    /// The bytes allocated since the headroom was last probed.
    static UNPROBED: Cell<usize> = const { Cell::new(0) };
}

/// Counts memory that is not in a [`Buffer`](super::Buffer), such as a hash map. Make the charge before the
/// allocation, and keep it beside the value.
#[derive(Debug, Default)]
pub struct Charge {
    bytes: usize,
    account: Option<Apart<Arc<Account>>>,
}

impl Charge {
    /// Stops the call unless both its memory limit and the system have room for this many bytes.
    pub fn new(bytes: usize) -> Self {
        let account = monitor::account().map(Apart::new);
        if let Some(account) = &account {
            account.draw(bytes);
        }
        // If the system has no room, dropping this refunds the bytes.
        let charge = Self { bytes, account };
        keep_headroom(bytes);
        charge
    }

    /// The charge for `count` values of type `T`.
    pub fn of<T>(count: usize) -> Self {
        Self::new(count.saturating_mul(size_of::<T>()))
    }
}

impl Drop for Charge {
    #[inline]
    fn drop(&mut self) {
        if let Some(account) = &self.account {
            account.refund(self.bytes);
        }
    }
}

pub(super) fn exhausted(bytes: usize) -> ! {
    monitor::stop(Status::OutOfMemory, format!("the system has no room for {bytes} more bytes"))
}

/// Stops the call if an allocation of this size could use up the headroom. It counts nothing against the limit.
#[inline]
pub fn keep_headroom(bytes: usize) {
    let unprobed = UNPROBED.get().saturating_add(bytes);
    UNPROBED.set(unprobed);
    if unprobed > HEADROOM / 4 && !has_room_for(bytes) {
        exhausted(bytes);
    }
}

/// Whether the system would grant [`HEADROOM`] bytes now.
pub fn has_headroom() -> bool {
    has_room_for(0)
}

/// Whether the system would grant this many bytes now, and [`HEADROOM`] besides.
pub(super) fn has_room_for(bytes: usize) -> bool {
    UNPROBED.set(0);
    pages::can_map(HEADROOM.saturating_add(bytes))
}
