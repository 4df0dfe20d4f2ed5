//! Allocations that fail with a status. Everything whose size grows faster than the dimension lives in a
//! [`Buffer`] or is enlarged by [`grow`].
//!
//! Rust aborts when an ordinary allocation fails. So a large allocation counts as successful only if it leaves
//! [`HEADROOM`] for the small ones that follow.

use std::cell::Cell;
use std::ops::{Deref, DerefMut};

use super::{Status, monitor};
use crate::kernels::pages;

/// Smaller buffers are not counted against the memory limit.
const COUNTED: usize = 1024;
const HEADROOM: usize = 48 << 20;
/// The items that are filled in between two chances to cancel.
const PIECE: usize = 1 << 22;

thread_local! {
    /// The bytes allocated since the headroom was last probed.
    static UNPROBED: Cell<usize> = const { Cell::new(0) };
}

fn exhausted(bytes: usize) -> ! {
    monitor::stop(Status::OutOfMemory, format!("the system has no room for {bytes} more bytes"))
}

/// Makes room for `extra` more items in a vector, or stops the call.
pub fn grow<T>(vector: &mut Vec<T>, extra: usize) {
    let before = vector.capacity();
    if vector.try_reserve(extra).is_err() {
        exhausted(extra.saturating_mul(size_of::<T>()));
    }
    keep_headroom((vector.capacity() - before) * size_of::<T>());
}

/// Takes note of an allocation, and stops the call if memory is about to run out.
#[inline]
pub fn keep_headroom(bytes: usize) {
    UNPROBED.set(UNPROBED.get().saturating_add(bytes));
    if UNPROBED.get() > HEADROOM / 4 && !has_headroom() {
        exhausted(bytes);
    }
}

/// Whether the system would grant [`HEADROOM`] bytes now.
pub fn has_headroom() -> bool {
    UNPROBED.set(0);
    pages::can_map(HEADROOM)
}

/// A vector that is counted against the memory limit.
#[derive(Debug)]
pub struct Buffer<T> {
    items: Vec<T>,
    charged: usize,
}

impl<T> Buffer<T> {
    pub fn with_capacity(capacity: usize) -> Self {
        let mut buffer = Self::default();
        buffer.reserve(capacity);
        buffer
    }

    fn reserve(&mut self, extra: usize) {
        if extra <= self.items.capacity() - self.items.len() {
            return;
        }
        let capacity = self.items.len().saturating_add(extra).max(2 * self.items.capacity());
        let bytes = capacity.saturating_mul(size_of::<T>());
        if bytes >= COUNTED {
            monitor::charge(bytes - self.charged);
            self.charged = bytes;
            monitor::work(bytes / 8);
        }
        grow(&mut self.items, extra);
        pages::prefer_huge(&mut self.items);
    }

    #[inline]
    pub fn push(&mut self, item: T) {
        if self.items.len() == self.items.capacity() {
            self.reserve(1);
        }
        self.items.push(item);
    }

    #[inline]
    pub fn extend(&mut self, items: impl ExactSizeIterator<Item = T>) {
        self.reserve(items.len());
        self.items.extend(items);
    }

    pub fn clear(&mut self) {
        self.items.clear();
    }
}

impl<T: Clone> Buffer<T> {
    pub fn filled(length: usize, item: T) -> Self {
        let mut buffer = Self::default();
        buffer.resize(length, item);
        buffer
    }

    pub fn resize(&mut self, length: usize, item: T) {
        self.reserve(length.saturating_sub(self.items.len()));
        while self.items.len() + PIECE < length {
            monitor::work(PIECE * size_of::<T>());
            self.items.resize(self.items.len() + PIECE, item.clone());
        }
        self.items.resize(length, item);
    }

    #[inline]
    pub fn extend_from_slice(&mut self, items: &[T]) {
        self.reserve(items.len());
        self.items.extend_from_slice(items);
    }
}

impl<T> Default for Buffer<T> {
    fn default() -> Self {
        Self { items: Vec::new(), charged: 0 }
    }
}

impl<T> Drop for Buffer<T> {
    fn drop(&mut self) {
        if self.charged > 0 {
            monitor::refund(self.charged);
        }
    }
}

impl<T: Clone> From<&[T]> for Buffer<T> {
    fn from(items: &[T]) -> Self {
        let mut buffer = Self::default();
        buffer.extend_from_slice(items);
        buffer
    }
}

impl<T: Clone> Clone for Buffer<T> {
    fn clone(&self) -> Self {
        Self::from(&self[..])
    }
}

impl<T> FromIterator<T> for Buffer<T> {
    fn from_iter<I: IntoIterator<Item = T>>(items: I) -> Self {
        let items = items.into_iter();
        let (least, most) = items.size_hint();
        let mut buffer = Self::with_capacity(least);
        if most == Some(least) {
            buffer.items.extend(items);
        } else {
            items.for_each(|item| buffer.push(item));
        }
        buffer
    }
}

impl<T> Deref for Buffer<T> {
    type Target = [T];

    #[inline]
    fn deref(&self) -> &[T] {
        &self.items
    }
}

impl<T> DerefMut for Buffer<T> {
    #[inline]
    fn deref_mut(&mut self) -> &mut [T] {
        &mut self.items
    }
}
