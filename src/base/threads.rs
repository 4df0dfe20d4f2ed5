//! Scoped threads for large products. None outlives the product, so a forked child can compute.

use std::panic::{AssertUnwindSafe, catch_unwind, resume_unwind};
use std::sync::Mutex;
use std::thread;

use super::monitor::{self, Settings, Watch};
use crate::kernels::spawn;

/// The least work that repays starting a thread, in units of about a nanosecond.
const WORTHWHILE: usize = 2_000_000;
/// More threads than this only wait for memory.
const MOST_BY_DEFAULT: usize = 8;

/// The number of threads to use for this much work.
pub fn count_for(work: usize) -> usize {
    match (work / WORTHWHILE, monitor::threads()) {
        (0 | 1, _) => 1,
        (useful, 0) => useful.min(MOST_BY_DEFAULT).min(thread::available_parallelism().map_or(1, usize::from)),
        (useful, allowed) => useful.min(allowed),
    }
}

/// Does every job, on up to `threads` threads including this one. Only this thread runs the callback. If the
/// system refuses a thread, the others do its share.
pub fn for_each<J: Send>(threads: usize, jobs: Vec<J>, run: &(dyn Fn(J) + Sync)) {
    if threads <= 1 {
        return jobs.into_iter().for_each(run);
    }
    let queue = Mutex::new(jobs.into_iter());
    let next = || queue.lock().ok().and_then(|mut jobs| jobs.next());
    let drain = || {
        let outcome = catch_unwind(AssertUnwindSafe(|| std::iter::from_fn(next).for_each(run)));
        // After a stop, the other threads should find nothing left to do.
        std::iter::from_fn(next).for_each(drop);
        outcome
    };
    let helper = || {
        let _watch = Watch::begin(Settings { threads: 1, ..Settings::default() });
        drain()
    };
    let outcomes = spawn::alongside(threads - 1, &helper, drain);
    outcomes.into_iter().try_for_each(|outcome| outcome?).unwrap_or_else(|payload| resume_unwind(payload));
}
