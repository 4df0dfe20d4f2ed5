//! Asks the operating system for huge pages. Faulting a table in by 4 KiB pages costs several copies of it.

/// Advises that the spare capacity of `vector` will be filled at once. Failure is harmless.
pub fn prefer_huge<T>(vector: &mut Vec<T>) {
    #[cfg(target_os = "linux")]
    {
        const HUGE: usize = 2 << 20;
        let spare = vector.spare_capacity_mut();
        let skipped = spare.as_ptr().addr().wrapping_neg() % HUGE;
        let length = size_of_val(spare).saturating_sub(skipped) / HUGE * HUGE;
        if length > 0 {
            // SAFETY: the range lies inside an allocation that we own, and the advice does not change its contents.
            unsafe { libc::madvise(spare.as_mut_ptr().byte_add(skipped).cast(), length, libc::MADV_HUGEPAGE) };
        }
    }
    #[cfg(not(target_os = "linux"))]
    let _ = vector;
}
