//! The one wrapper that every fallible call goes through, and the checks on pointers.

use std::any::Any;
use std::ffi::c_char;
use std::mem::MaybeUninit;
use std::panic::{self, AssertUnwindSafe};
use std::sync::Once;

use super::status::{CHEVBAS_OK, CHEVBAS_OUT_OF_MEMORY, chevbas_status, note_no_room, record};
use crate::base::monitor::{self, Settings, Watch};
use crate::base::{Error, Result, Status, ensure, has_headroom, refuse};

/// What sets the watch over a call: its options.
pub(super) trait Watched {
    fn settings(&self) -> Settings;
}

impl Watched for () {
    fn settings(&self) -> Settings {
        Settings::default()
    }
}

/// For a call that takes no options.
/// cbindgen:ignore
pub(super) const UNWATCHED: Option<&()> = None;

/// An opaque type of the header, which holds one value.
pub(super) trait Handle {
    type Contents;

    fn holding(contents: Self::Contents) -> Self;
    fn contents(&self) -> &Self::Contents;
}

macro_rules! handle {
    ($handle:ident, $contents:ty) => {
        impl super::boundary::Handle for $handle {
            type Contents = $contents;

            fn holding(contents: $contents) -> Self {
                Self(contents)
            }

            fn contents(&self) -> &$contents {
                &self.0
            }
        }
    };
}
pub(super) use handle;

/// A call that only reads or sets something.
pub(super) fn call(body: impl FnOnce() -> Result<()>) -> chevbas_status {
    guarded(UNWATCHED, body)
}

/// A call that allocates.
pub(super) fn compute(options: Option<&impl Watched>, body: impl FnOnce() -> Result<()>) -> chevbas_status {
    if !has_headroom() {
        note_no_room();
        return CHEVBAS_OUT_OF_MEMORY;
    }
    guarded(options, body)
}

/// Runs the body of a call under the watch that its options ask for, and turns whatever happens into a status.
fn guarded(options: Option<&impl Watched>, body: impl FnOnce() -> Result<()>) -> chevbas_status {
    let mut body = Some(body);
    watched(options.map(|options| options as &dyn Watched), &mut || body.take().expect("the body runs once")())
}

fn watched(options: Option<&dyn Watched>, body: &mut dyn FnMut() -> Result<()>) -> chevbas_status {
    let outcome = panic::catch_unwind(AssertUnwindSafe(|| {
        silence_our_panics();
        let _watch = Watch::begin(options.map(Watched::settings).unwrap_or_default());
        body()
    }));
    match outcome {
        Ok(Ok(())) => CHEVBAS_OK,
        Ok(Err(refusal)) => record(refusal),
        Err(payload) => record(interpret(payload)),
    }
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

/// The contents of a handle that must not be NULL.
pub(super) fn held<'a, H: Handle>(handle: Option<&'a H>, name: &str) -> Result<&'a H::Contents> {
    given(handle, name).map(H::contents)
}

/// The contents of a handle that may be NULL.
pub(super) fn optional<H: Handle>(handle: Option<&H>) -> Option<&H::Contents> {
    handle.map(H::contents)
}

pub(super) fn new_handle<H: Handle>(contents: H::Contents) -> *mut H {
    Box::into_raw(Box::new(H::holding(contents)))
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
pub(super) fn make<H: Handle>(
    options: Option<&impl Watched>,
    out: Option<&mut MaybeUninit<*mut H>>,
    body: impl FnOnce() -> Result<H::Contents>,
) -> chevbas_status {
    compute(options, || put(out, || body().map(new_handle)))
}

/// A call whose one output is a text that it computes.
pub(super) fn tell(
    options: Option<&impl Watched>,
    out: Option<&mut MaybeUninit<*mut c_char>>,
    body: impl FnOnce() -> Result<String>,
) -> chevbas_status {
    compute(options, || put(out, || new_string(body()?.as_bytes())))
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
