//! How much of the stack a call uses: the stack below it is painted before, and read afterwards.

use std::cell::Cell;
use std::hint::black_box;

/// What the header promises, of which a third must stay free.
pub const STATED_STACK: usize = 64 << 10;
pub const ALLOWED_STACK: usize = STATED_STACK / 3 * 2;

const WORDS: usize = 2 * STATED_STACK / 8;
const PAINT: u64 = 0x5c5c_5c5c_5c5c_5c5c;

thread_local! {
    /// The most that a call has used, while that is measured.
    static DEEPEST: Cell<Option<usize>> = const { Cell::new(None) };
}

/// Runs a case, and gives the bytes of stack that the deepest of its calls used.
pub fn with_deepest_call<T>(case: impl FnOnce() -> T) -> (T, usize) {
    DEEPEST.set(Some(0));
    let value = case();
    (value, DEEPEST.take().expect("the depth was being measured"))
}

/// The address of the lowest word that was painted.
#[inline(never)]
fn paint() -> usize {
    let mut words = [PAINT; WORDS];
    black_box(&mut words).as_ptr().expose_provenance()
}

/// Every call of the library goes through this.
#[inline(never)]
pub fn measured<T>(call: impl FnOnce() -> T) -> T {
    let Some(deepest) = DEEPEST.get() else { return call() };
    let lowest = std::ptr::with_exposed_provenance::<u64>(paint());
    let value = call();
    // The words lie in this thread's stack, below every live frame.
    let mut untouched = 0;
    while untouched < WORDS && unsafe { lowest.add(untouched).read_volatile() } == PAINT {
        untouched += 1;
    }
    DEEPEST.set(Some(deepest.max(8 * (WORDS - untouched))));
    value
}
