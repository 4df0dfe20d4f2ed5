//! The options handle.

use std::ffi::{CStr, c_char, c_void};
use std::mem::MaybeUninit;
use std::rc::Rc;
use std::sync::Arc;

use super::boundary::{UNWATCHED, Watched, call, compute, given, put, string};
use super::status::chevbas_status;
use crate::algebra::Signs;
use crate::api::{Choices, read_primes};
use crate::base::monitor::{Callback, Divisors, Settings};
use crate::base::{Account, Result, limits, refuse};

/// The signs of (CB1)-(CB4). This is the default.
pub const CHEVBAS_SIGNS_PAPER: i32 = 0;
/// The signs of GAP and SageMath: [h, X_a] = a(h) X_a and [X_a, X_-a] = a^v. Such a basis is the negative of one with
/// the default signs, so [X_a, X_b] = -N(a, b) X_(a+b).
pub const CHEVBAS_SIGNS_GAP: i32 = 1;

/// Receives the caller's `data`, a description of the current stage that is valid until it returns, and a counter
/// that is 0 when a stage begins and then rises every few hundredths of a second. It returns 0 to go on, and anything
/// else to cancel. It runs on the calling thread, may call the library, and must not leave by longjmp or exception.
pub type chevbas_callback = Option<unsafe extern "C" fn(data: *mut c_void, stage: *const c_char, step: u64) -> i32>;

/// Settings for the calls that compute. Do not change them while a call is using them.
#[derive(Clone, Default)]
pub struct chevbas_options {
    choices: Choices,
    threads: usize,
    memory_limit: usize,
    callback: chevbas_callback,
    data: *mut c_void,
    primes: Option<Divisors>,
}

impl Watched for chevbas_options {
    fn settings(&self) -> Settings {
        let data = self.data;
        // SAFETY: `chevbas_options_set_callback` was promised that this call is sound.
        let wrap = |callback: unsafe extern "C" fn(_, _, _) -> i32| -> Callback {
            Rc::new(move |stage: &CStr, step| unsafe { callback(data, stage.as_ptr(), step) == 0 })
        };
        Settings {
            callback: self.callback.map(wrap),
            account: Account::with_limit(self.memory_limit),
            threads: self.threads,
            primes: self.primes.clone(),
        }
    }
}

pub(super) fn choices(options: Option<&chevbas_options>) -> Choices {
    options.map(|options| options.choices).unwrap_or_default()
}

fn set(options: Option<&mut chevbas_options>, change: impl FnOnce(&mut chevbas_options)) -> Result<()> {
    given(options, "options").map(change)
}

/// The defaults: seed 0, as many threads as help, the paper's signs, no memory limit, no callback and no primes.
#[unsafe(no_mangle)]
pub extern "C" fn chevbas_options_new(out: Option<&mut MaybeUninit<*mut chevbas_options>>) -> chevbas_status {
    compute(UNWATCHED, || put(out, || Ok(Box::into_raw(Box::default()))))
}

/// Sets the seed of the random choices. One version of the library gives one answer for one seed, on every processor
/// and with any number of threads. Certificates use fresh randomness, which never changes a correct answer.
#[unsafe(no_mangle)]
pub extern "C" fn chevbas_options_set_seed(options: Option<&mut chevbas_options>, seed: u64) -> chevbas_status {
    call(|| set(options, |options| options.choices.seed = seed))
}

/// Sets the most threads that a call may use, the calling one included. 0 lets the library choose.
#[unsafe(no_mangle)]
pub extern "C" fn chevbas_options_set_threads(options: Option<&mut chevbas_options>, threads: usize) -> chevbas_status {
    call(|| set(options, |options| options.threads = threads.min(256)))
}

/// Sets the sign convention, CHEVBAS_SIGNS_PAPER or CHEVBAS_SIGNS_GAP, for finding and verifying bases and for
/// chevbas_algebra_new_chevalley.
#[unsafe(no_mangle)]
pub extern "C" fn chevbas_options_set_sign_convention(
    options: Option<&mut chevbas_options>,
    convention: i32,
) -> chevbas_status {
    call(|| match convention {
        CHEVBAS_SIGNS_PAPER => set(options, |options| options.choices.signs = Signs::Paper),
        CHEVBAS_SIGNS_GAP => set(options, |options| options.choices.signs = Signs::Gap),
        _ => refuse!(
            InvalidArgument,
            "the sign convention {convention} is neither CHEVBAS_SIGNS_PAPER nor CHEVBAS_SIGNS_GAP"
        ),
    })
}

/// Limits the bytes that one call may hold at once on all its threads, with its answer and beyond its arguments. 0 means
/// no limit. docs/statuses.md states the small allowance that is not counted.
#[unsafe(no_mangle)]
pub extern "C" fn chevbas_options_set_memory_limit(
    options: Option<&mut chevbas_options>,
    bytes: usize,
) -> chevbas_status {
    call(|| set(options, |options| options.memory_limit = bytes))
}

/// Sets the callback that reports progress and can cancel, and the `data` that it receives. Either may be NULL.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn chevbas_options_set_callback(
    options: Option<&mut chevbas_options>,
    callback: chevbas_callback,
    data: *mut c_void,
) -> chevbas_status {
    call(|| set(options, |options| (options.callback, options.data) = (callback, data)))
}

/// Supplies primes for the search over Q, which must factor a discriminant if the algebra is twisted by large primes.
/// The text holds any number of integers above 1, written as for chevbas_matrix_new_text. They replace the earlier
/// ones, and NULL or an empty text clears those. They are only tried as divisors, so a composite or needless one does
/// no harm.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn chevbas_options_set_primes(
    options: Option<&mut chevbas_options>,
    text: *const c_char,
) -> chevbas_status {
    compute(UNWATCHED, || {
        let options = given(options, "options")?;
        // SAFETY: the caller promises a string.
        let text = if text.is_null() { &[] } else { unsafe { string(text, limits::TEXT, "text") }? };
        options.primes = Some(Arc::new(read_primes(text)?));
        Ok(())
    })
}

/// Frees options.
#[unsafe(no_mangle)]
pub extern "C" fn chevbas_options_free(options: Option<Box<chevbas_options>>) {
    drop(options);
}
