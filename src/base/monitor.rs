//! The watch over the call that is running on this thread: its progress callback, memory limit and other settings.
//!
//! Cancelling and running out of memory can happen inside any product or allocation. Both unwind to the C
//! boundary through [`stop`], which frees everything on the way and keeps the mathematics free of plumbing.

use std::cell::{Cell, RefCell};
use std::ffi::CStr;
use std::ops::Deref;
use std::rc::Rc;
use std::sync::Arc;

use dashu_int::UBig;

pub use super::error::stop;
use super::{Account, Status};

/// The work between two callbacks within a stage, in units of about a nanosecond.
const INTERVAL: usize = 1 << 25;

/// Receives a stage's name and the work done in it. Returns whether to go on.
pub type Callback = Rc<dyn Fn(&CStr, u64) -> bool>;

/// A list of numbers that threads share.
pub type Divisors = Arc<dyn Deref<Target = [UBig]> + Send + Sync>;

#[derive(Clone, Default)]
pub struct Settings {
    pub callback: Option<Callback>,
    /// There is one if the call has a memory limit.
    pub account: Option<Arc<Account>>,
    /// 0 to use the processors that are there.
    pub threads: usize,
    /// The numbers that the caller offers as divisors of a discriminant.
    pub primes: Option<Divisors>,
}

#[derive(Clone, Copy)]
struct Counters {
    stage: &'static CStr,
    reports: u64,
    work: usize,
}

const FRESH: Counters = Counters { stage: c"examining the input", reports: 0, work: 0 };

thread_local! {
    static SETTINGS: RefCell<Option<Settings>> = const { RefCell::new(None) };
    static COUNTERS: Cell<Counters> = const { Cell::new(FRESH) };
}

/// Puts back the watch of the enclosing call, which exists when a callback calls the library.
pub struct Watch {
    outer_settings: Option<Settings>,
    outer_counters: Counters,
}

impl Watch {
    pub fn begin(settings: Settings) -> Self {
        Self { outer_settings: replace(Some(settings)), outer_counters: COUNTERS.replace(FRESH) }
    }
}

impl Drop for Watch {
    fn drop(&mut self) {
        replace(self.outer_settings.take());
        COUNTERS.set(self.outer_counters);
    }
}

// Both survive a call from an exit handler, when the thread's destructors have already run.
fn replace(settings: Option<Settings>) -> Option<Settings> {
    SETTINGS.try_with(|current| current.replace(settings)).ok().flatten()
}

fn setting<T: Default>(read: impl FnOnce(&Settings) -> T) -> T {
    SETTINGS.try_with(|current| current.borrow().as_ref().map(read)).ok().flatten().unwrap_or_default()
}

pub fn is_watching() -> bool {
    setting(|_| true)
}

pub fn threads() -> usize {
    setting(|settings| settings.threads)
}

pub fn primes() -> Option<Divisors> {
    setting(|settings| settings.primes.clone())
}

#[inline]
pub(super) fn account() -> Option<Arc<Account>> {
    setting(|settings| settings.account.clone())
}

/// Announces a new stage of the computation.
pub fn stage(stage: &'static CStr) {
    report(Counters { stage, reports: 0, ..COUNTERS.get() });
}

/// A stage that interrupts another, whose name then comes back.
pub fn interlude<T>(name: &'static CStr, body: impl FnOnce() -> T) -> T {
    let outer = COUNTERS.get().stage;
    stage(name);
    let value = body();
    COUNTERS.set(Counters { stage: outer, reports: 0, ..COUNTERS.get() });
    value
}

/// Accounts for about this many nanoseconds of work, and lets the caller cancel when enough has gathered.
#[inline]
pub fn work(amount: usize) {
    let mut counters = COUNTERS.get();
    counters.work = counters.work.saturating_add(amount);
    if counters.work < INTERVAL {
        COUNTERS.set(counters);
    } else {
        report(Counters { reports: counters.reports + 1, ..counters });
    }
}

#[cold]
fn report(counters: Counters) {
    COUNTERS.set(Counters { work: 0, ..counters });
    let Some(callback) = setting(|settings| settings.callback.clone()) else { return };
    let go_on = callback(counters.stage, counters.reports);
    if !go_on {
        stop(Status::Cancelled, format!("cancelled by the callback while {}", counters.stage.to_string_lossy()));
    }
}
