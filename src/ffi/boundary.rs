//! The one wrapper that every fallible call goes through, and the checks on pointers.

use std::any::Any;
use std::cell::{Cell, RefCell};
use std::ffi::{CString, c_char};
use std::mem::MaybeUninit;
use std::panic::{self, AssertUnwindSafe};
use std::sync::Once;

use super::options::chevbas_options;
use super::status::{CHEVBAS_OK, CHEVBAS_OUT_OF_MEMORY, chevbas_status, number};
use crate::base::monitor::{self, Watch};
use crate::base::{Error, Result, Status, ensure, has_headroom, refuse};

thread_local! {
    static LAST_ERROR: RefCell<CString> = RefCell::default();
    /// Set in place of a message when there may be no room for one.
    static NO_ROOM: Cell<bool> = const { Cell::new(false) };
}

pub(super) fn last_error() -> *const c_char {
    if NO_ROOM.get() {
        return c"the system has no room for the call to start".as_ptr();
    }
    LAST_ERROR.try_with(|last| last.borrow().as_ptr()).unwrap_or(c"".as_ptr())
}

/// A call that only reads or sets something.
pub(super) fn call(body: impl FnOnce() -> Result<()>) -> chevbas_status {
    guarded(None, body)
}

/// A call that allocates.
pub(super) fn compute(options: Option<&chevbas_options>, body: impl FnOnce() -> Result<()>) -> chevbas_status {
    if !has_headroom() {
        NO_ROOM.set(true);
        return CHEVBAS_OUT_OF_MEMORY;
    }
    guarded(options, body)
}

/// Runs the body of a call under the watch that its options ask for, and turns whatever happens into a status.
fn guarded(options: Option<&chevbas_options>, body: impl FnOnce() -> Result<()>) -> chevbas_status {
    let mut body = Some(body);
    watched(options, &mut || body.take().expect("the body runs once")())
}

fn watched(options: Option<&chevbas_options>, body: &mut dyn FnMut() -> Result<()>) -> chevbas_status {
    let outcome = panic::catch_unwind(AssertUnwindSafe(|| {
        silence_our_panics();
        let _watch = Watch::begin(options.map(chevbas_options::settings).unwrap_or_default());
        body()
    }));
    match outcome {
        Ok(Ok(())) => CHEVBAS_OK,
        Ok(Err(refusal)) => record(refusal),
        Err(payload) => record(interpret(payload)),
    }
}

fn record(error: Error) -> chevbas_status {
    let message = CString::new(error.message.replace('\0', "?")).unwrap_or_default();
    let _ = LAST_ERROR.try_with(|last| last.replace(message));
    NO_ROOM.set(false);
    number(error.status)
}

/// Panics outside our calls belong to a Rust host, and still reach its hook.
fn silence_our_panics() {
    static INSTALLED: Once = Once::new();
    INSTALLED.call_once(|| {
        let previous = panic::take_hook();
        panic::set_hook(Box::new(move |info| {
            if !monitor::is_watching() {
                previous(info);
            }
        }));
    });
}

fn interpret(payload: Box<dyn Any + Send>) -> Error {
    if let Some(error) = payload.downcast_ref::<Error>() {
        return error.clone();
    }
    let literal = payload.downcast_ref::<&str>().copied();
    let formatted = payload.downcast_ref::<String>().map(String::as_str);
    let text = literal.or(formatted).unwrap_or("a panic");
    // This is how the big integers report a failed allocation.
    if text == "out of memory" {
        return Error { status: Status::OutOfMemory, message: "the system has no room for a large number".into() };
    }
    Error { status: Status::Internal, message: format!("a fault in libchevbas; please report it: {text}") }
}

/// A pointer that must not be NULL.
pub(super) fn given<T>(pointer: Option<T>, name: &str) -> Result<T> {
    pointer.map_or_else(|| refuse!(InvalidArgument, "the argument `{name}` is NULL"), Ok)
}

/// Writes the one output of a call, once that has succeeded.
pub(super) fn put<T>(out: Option<&mut MaybeUninit<T>>, body: impl FnOnce() -> Result<T>) -> Result<()> {
    let out = given(out, "out")?;
    out.write(body()?);
    Ok(())
}

/// A call that reads one value.
pub(super) fn get<T>(out: Option<&mut MaybeUninit<T>>, body: impl FnOnce() -> Result<T>) -> chevbas_status {
    call(|| put(out, body))
}

/// A call whose one output is a new handle.
pub(super) fn make<T>(
    options: Option<&chevbas_options>,
    out: Option<&mut MaybeUninit<*mut T>>,
    body: impl FnOnce() -> Result<T>,
) -> chevbas_status {
    let new_handle = || {
        let value = body()?;
        Ok(Box::into_raw(Box::new(value)))
    };
    compute(options, || put(out, new_handle))
}

fn check_array<T>(pointer: *const T, count: usize, name: &str) -> Result<()> {
    ensure!(!pointer.is_null(), InvalidArgument, "the argument `{name}` is NULL");
    ensure!(pointer.is_aligned(), InvalidArgument, "the array `{name}` is not aligned for its type");
    ensure!(count <= isize::MAX as usize / size_of::<T>(), LimitExceeded, "no array `{name}` has {count} entries");
    Ok(())
}

/// # Safety
/// Unless `pointer` is NULL, it points to `count` entries that outlive the call.
pub(super) unsafe fn array<'a, T>(pointer: *const T, count: usize, name: &str) -> Result<&'a [T]> {
    if count == 0 {
        return Ok(&[]);
    }
    check_array(pointer, count, name)?;
    // SAFETY: checked above, and promised by the caller.
    Ok(unsafe { std::slice::from_raw_parts(pointer, count) })
}

/// The first `needed` entries of an output array of `count` entries.
///
/// # Safety
/// Unless `pointer` is NULL, it points to `count` entries that may be written.
pub(super) unsafe fn output<'a, T>(pointer: *mut T, count: usize, needed: usize) -> Result<&'a mut [MaybeUninit<T>]> {
    ensure!(count >= needed, InvalidArgument, "the array `out` holds {count} entries, but {needed} are needed");
    if needed == 0 {
        return Ok(&mut []);
    }
    check_array(pointer, needed, "out")?;
    // SAFETY: checked above, and promised by the caller.
    Ok(unsafe { std::slice::from_raw_parts_mut(pointer.cast(), needed) })
}

/// Writes `needed` values to an output array.
///
/// # Safety
/// As for [`output`].
pub(super) unsafe fn fill<T>(
    pointer: *mut T,
    count: usize,
    needed: usize,
    values: impl Iterator<Item = T>,
) -> Result<()> {
    // SAFETY: passed on to the caller.
    let places = unsafe { output(pointer, count, needed) }?;
    for (place, value) in places.iter_mut().zip(values) {
        place.write(value);
    }
    Ok(())
}

/// The bytes of a C string, reading no further than `limit`.
///
/// # Safety
/// Unless `pointer` is NULL, it points to a string that ends in a zero byte.
pub(super) unsafe fn string<'a>(pointer: *const c_char, limit: usize, name: &str) -> Result<&'a [u8]> {
    check_array(pointer, 0, name)?;
    // SAFETY: `strnlen` stops at the zero byte, and the slice ends before it.
    let bytes = unsafe { std::slice::from_raw_parts(pointer.cast(), libc::strnlen(pointer, limit + 1)) };
    ensure!(bytes.len() <= limit, LimitExceeded, "the string `{name}` is longer than the limit of {limit} bytes");
    Ok(bytes)
}

/// A copy that `chevbas_string_free` frees. It comes from the C heap, so the caller may shorten it in place.
pub(super) fn new_string(text: &[u8]) -> Result<*mut c_char> {
    // SAFETY: the allocation is checked, and has room for the text and a zero byte.
    unsafe {
        let copy = libc::calloc(text.len() + 1, 1);
        ensure!(!copy.is_null(), OutOfMemory, "the system has no room for a text of {} bytes", text.len());
        std::ptr::copy_nonoverlapping(text.as_ptr(), copy.cast(), text.len());
        Ok(copy.cast())
    }
}
