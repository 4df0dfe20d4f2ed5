//! Runs borrowed work on other threads. `std::thread::scope` would do, but it gives the calling thread a handle that
//! is never freed if that is a C program's main thread, and leak checkers then blame the host.

use std::thread::{self, JoinHandle};

struct Joiner<T>(Vec<JoinHandle<T>>);

impl<T> Drop for Joiner<T> {
    fn drop(&mut self) {
        self.0.drain(..).for_each(|thread| _ = thread.join());
    }
}

/// Runs `own` here, and `other` on as many of `count` new threads as the system grants. Returns all their results.
pub fn alongside<T: Send>(
    count: usize,
    other: &(impl Fn() -> T + Sync),
    own: impl FnOnce() -> T,
) -> Vec<thread::Result<T>> {
    let mut joiner = Joiner(Vec::with_capacity(count));
    // SAFETY: the joiner cannot be leaked, and joins every thread before `other` goes out of scope.
    joiner.0.extend((0..count).map_while(|_| unsafe { thread::Builder::new().spawn_unchecked(other) }.ok()));
    let mut results = vec![Ok(own())];
    results.extend(std::iter::from_fn(|| joiner.0.pop()).map(JoinHandle::join));
    results
}
