//! The memory limit of one call, and what all its threads hold.

use std::sync::Arc;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

use super::error::{Status, stop};

#[derive(Debug)]
pub struct Account {
    limit: usize,
    held: AtomicUsize,
}

impl Account {
    /// A limit of 0 means none, and then nothing is counted.
    pub fn with_limit(limit: usize) -> Option<Arc<Self>> {
        (limit != 0).then(|| Arc::new(Self { limit, held: AtomicUsize::new(0) }))
    }

    pub(super) fn draw(&self, bytes: usize) {
        let within_limit = |held: usize| held.checked_add(bytes).filter(|&total| total <= self.limit);
        if let Err(held) = self.held.fetch_update(Relaxed, Relaxed, within_limit) {
            let total = held.saturating_add(bytes);
            let message = format!("the call needs at least {total} bytes, above its memory limit of {}", self.limit);
            stop(Status::OutOfMemory, message);
        }
    }

    pub(super) fn refund(&self, bytes: usize) {
        self.held.fetch_sub(bytes, Relaxed);
    }
}
