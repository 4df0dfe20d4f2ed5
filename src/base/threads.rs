//! Scoped threads for large products. None outlives the product, so a forked child can compute.

use std::panic::{AssertUnwindSafe, catch_unwind, resume_unwind};
use std::sync::Mutex;
use std::thread;

use super::charge::{Charge, has_room_for};
use super::monitor::{self, Settings, Watch};
use crate::kernels::spawn;

/// The least work that repays starting a thread, in units of about a nanosecond.
const WORTHWHILE: usize = 2_000_000;
/// More threads than this only wait for memory.
const MOST_BY_DEFAULT: usize = 8;
/// The memory that a helper touches by itself, which is mostly its stack.
const HELPER_MEMORY: usize = 64 << 10;
/// The address space that a helper can take: 2 MiB of stack, and the 64 MiB that glibc reserves for a thread's heap.
const HELPER_ADDRESSES: usize = 66 << 20;

/// The number of threads to use for this much work.
pub fn count_for(work: usize) -> usize {
    let useful = work / WORTHWHILE;
    if useful <= 1 {
        return 1;
    }
    let allowed = match monitor::threads() {
        0 => MOST_BY_DEFAULT.min(thread::available_parallelism().map_or(1, usize::from)),
        chosen => chosen,
    };
    useful.min(allowed)
}

/// Does every job, on up to `threads` threads including this one. Only this thread runs the callback, but all draw on
/// one memory limit. If the system has no room for a thread or refuses it, the others do its share.
pub fn for_each<J>(threads: usize, jobs: impl Iterator<Item = J> + Send, run: &(dyn Fn(J) + Sync)) {
    let mut helpers = threads.saturating_sub(1);
    while helpers > 0 && !has_room_for(helpers * HELPER_ADDRESSES) {
        helpers /= 2;
    }
    if helpers == 0 {
        return jobs.for_each(run);
    }
    let _stacks = Charge::new(helpers * HELPER_MEMORY);
    let queue = Mutex::new(Some(jobs));
    let next = || queue.lock().ok()?.as_mut()?.next();
    let drain = || {
        let outcome = catch_unwind(AssertUnwindSafe(|| std::iter::from_fn(next).for_each(run)));
        // After a stop, the other threads should find nothing left to do.
        if let Ok(mut jobs) = queue.lock() {
            *jobs = None;
        }
        outcome
    };
    let account = monitor::account();
    let helper = || {
        let _watch = Watch::begin(Settings { callback: None, account: account.clone(), threads: 1, primes: None });
        drain()
    };
    for outcome in spawn::alongside(helpers, &helper, drain) {
        if let Err(payload) | Ok(Err(payload)) = outcome {
            resume_unwind(payload);
        }
    }
}
