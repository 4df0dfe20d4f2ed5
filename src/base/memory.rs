//! A vector that is counted against the memory limit, and fails with a status. Everything whose size grows faster
//! than the dimension lives in a [`Buffer`], or has a [`Charge`] beside it. Buffers of every size are counted, so a
//! buffer of buffers is too.

use std::ops::{Deref, DerefMut};

use super::charge::{Charge, exhausted, keep_headroom};
use super::{Apart, monitor};
use crate::kernels::pages;

/// What the system's allocator adds to a block, roughly.
pub const BLOCK_OVERHEAD: usize = 16;
/// Smaller allocations take too little time to be worth reporting.
const NOTICEABLE: usize = 1024;
/// The items that are filled in between two chances to cancel.
const PIECE: usize = 1 << 22;

/// Makes room for `extra` more items in a plain vector, or stops the call. Nothing is counted, so this suits only the
/// calls that take no memory limit.
pub fn grow<T>(vector: &mut Vec<T>, extra: usize) {
    let before = vector.capacity();
    if vector.try_reserve(extra).is_err() {
        exhausted(extra.saturating_mul(size_of::<T>()));
    }
    keep_headroom((vector.capacity() - before) * size_of::<T>());
}

#[derive(Debug)]
pub struct Buffer<T>(Apart<Block<T>>);

#[derive(Debug)]
struct Block<T> {
    items: Vec<T>,
    /// For the capacity of `items`.
    charge: Charge,
}

impl<T> Buffer<T> {
    pub fn with_capacity(capacity: usize) -> Self {
        let mut buffer = Self::default();
        buffer.reserve(capacity);
        buffer
    }

    /// Makes room for `extra` more items, or stops the call.
    #[inline]
    fn reserve(&mut self, extra: usize) {
        if extra > self.0.items.capacity() - self.0.items.len() {
            self.enlarge(extra);
        }
    }

    #[inline(never)]
    fn enlarge(&mut self, extra: usize) {
        let needed = self.0.items.len().saturating_add(extra);
        let capacity = needed.max(2 * self.0.items.capacity()).max(4);
        let bytes = capacity.saturating_mul(size_of::<T>());
        // The old block lives until its items have moved, so its charge is refunded only afterwards.
        let charge = Charge::new(bytes.saturating_add(BLOCK_OVERHEAD));
        if bytes >= NOTICEABLE {
            monitor::work(bytes / 8);
        }
        let more = capacity - self.len();
        if self.0.items.try_reserve_exact(more).is_err() {
            exhausted(bytes);
        }
        self.0.charge = charge;
        pages::prefer_huge(&mut self.0.items);
    }

    #[inline]
    pub fn push(&mut self, item: T) {
        if self.0.items.len() == self.0.items.capacity() {
            self.reserve(1);
        }
        self.0.items.push(item);
    }

    #[inline]
    pub fn extend(&mut self, items: impl ExactSizeIterator<Item = T>) {
        self.reserve(items.len());
        self.0.items.extend(items);
    }

    pub fn clear(&mut self) {
        self.0.items.clear();
    }

    pub fn truncate(&mut self, length: usize) {
        self.0.items.truncate(length);
    }
}

impl<T: Clone> Buffer<T> {
    pub fn filled(length: usize, item: T) -> Self {
        let mut buffer = Self::default();
        buffer.resize(length, item);
        buffer
    }

    #[inline(never)]
    pub fn resize(&mut self, length: usize, item: T) {
        self.reserve(length.saturating_sub(self.0.items.len()));
        while self.0.items.len() + PIECE < length {
            monitor::work(PIECE * size_of::<T>());
            let longer = self.len() + PIECE;
            self.0.items.resize(longer, item.clone());
        }
        self.0.items.resize(length, item);
    }

    #[inline]
    pub fn extend_from_slice(&mut self, items: &[T]) {
        self.reserve(items.len());
        self.0.items.extend_from_slice(items);
    }
}

impl<T> Default for Buffer<T> {
    fn default() -> Self {
        Self(Apart::new(Block { items: Vec::new(), charge: Charge::default() }))
    }
}

impl<T: Clone> From<&[T]> for Buffer<T> {
    #[inline(never)]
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
            buffer.0.items.extend(items);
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
        &self.0.items
    }
}

impl<T> DerefMut for Buffer<T> {
    #[inline]
    fn deref_mut(&mut self) -> &mut [T] {
        &mut self.0.items
    }
}
