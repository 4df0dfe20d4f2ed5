//! A value that is dropped by one call, which is known not to unwind.
//!
//! Nearly every line of the mathematics holds matrices, and can unwind when a call is cancelled. The compiler would write
//! out how to drop each of them at every such line, and again for the case that dropping unwinds. That was half of
//! the library's code, and of the time to build it.

use std::mem::ManuallyDrop;
use std::ops::{Deref, DerefMut};

/// It stands for its contents. Wrap in it whatever is held in many places and owns memory.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub struct Apart<T>(ManuallyDrop<T>);

impl<T> Apart<T> {
    #[inline(always)]
    pub fn new(contents: T) -> Self {
        Self(ManuallyDrop::new(contents))
    }
}

/// A function with the C convention never unwinds. Nor does dropping anything of ours.
#[inline(never)]
unsafe extern "C" fn release<T>(contents: &mut ManuallyDrop<T>) {
    // SAFETY: passed on to the caller, who must not use the contents again.
    unsafe { ManuallyDrop::drop(contents) }
}

impl<T> Drop for Apart<T> {
    #[inline(always)]
    fn drop(&mut self) {
        // SAFETY: a value is dropped once, and then never used.
        unsafe { release(&mut self.0) }
    }
}

impl<T> Deref for Apart<T> {
    type Target = T;

    #[inline(always)]
    fn deref(&self) -> &T {
        &self.0
    }
}

impl<T> DerefMut for Apart<T> {
    #[inline(always)]
    fn deref_mut(&mut self) -> &mut T {
        &mut self.0
    }
}
