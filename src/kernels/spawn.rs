//! Runs borrowed work on other threads. `std::thread::scope` would do, but it gives the calling thread a handle that
//! is never freed if that is a C program's main thread, and leak checkers then blame the host.

use std::thread::{self, JoinHandle};

struct Joiner<T>(Vec<JoinHandle<T>>);

impl<T> Drop for Joiner<T> {
    fn drop(&mut self) {
        self.0.drain(..).for_each(|thread| _ = thread.join());
    }
}

/// Runs `start` with all signals blocked. Threads inherit that, so a host's handler never runs on one of ours.
fn without_signals(start: impl FnOnce()) {
    // SAFETY: both sets are written before they are read, and the mask is put back.
    unsafe {
        let (mut all, mut before) = (std::mem::zeroed(), std::mem::zeroed());
        libc::sigfillset(&mut all);
        libc::pthread_sigmask(libc::SIG_SETMASK, &all, &mut before);
        start();
        libc::pthread_sigmask(libc::SIG_SETMASK, &before, std::ptr::null_mut());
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
    let spawn = |_| unsafe { thread::Builder::new().spawn_unchecked(other) }.ok();
    without_signals(|| joiner.0.extend((0..count).map_while(spawn)));
    let mut results = vec![Ok(own())];
    results.extend(std::iter::from_fn(|| joiner.0.pop()).map(JoinHandle::join));
    results
}

#[cfg(test)]
mod tests {
    fn blocks_interrupts() -> bool {
        // SAFETY: the set is written before it is read, and no mask is changed.
        unsafe {
            let mut mask = std::mem::zeroed();
            libc::pthread_sigmask(libc::SIG_BLOCK, std::ptr::null(), &mut mask);
            libc::sigismember(&mask, libc::SIGINT) == 1
        }
    }

    #[test]
    fn only_the_calling_thread_receives_signals() {
        let before = blocks_interrupts();
        let blocked = super::alongside(2, &blocks_interrupts, blocks_interrupts).into_iter().map(Result::unwrap);
        assert_eq!(blocked.collect::<Vec<_>>(), [before, true, true]);
    }
}
