//! Many short lists in one allocation, which counts against the memory limit however short each of them is.

use crate::base::Buffer;

/// Rows of any lengths.
pub struct Ragged<T> {
    items: Buffer<T>,
    /// Row `i` is `items[starts[i]..starts[i + 1]]`.
    starts: Buffer<usize>,
}

impl<T> Default for Ragged<T> {
    fn default() -> Self {
        Self { items: Buffer::default(), starts: Buffer::filled(1, 0) }
    }
}

impl<T> Ragged<T> {
    pub fn push_row(&mut self, row: impl IntoIterator<Item = T>) {
        for item in row {
            self.items.push(item);
        }
        self.starts.push(self.items.len());
    }

    #[inline]
    pub fn row(&self, i: usize) -> &[T] {
        &self.items[self.starts[i]..self.starts[i + 1]]
    }
}
