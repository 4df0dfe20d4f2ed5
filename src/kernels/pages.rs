//! Asks the operating system about pages of memory.

/// Whether this many bytes could be mapped now. They are never touched, so asking costs a microsecond or two.
pub fn can_map(bytes: usize) -> bool {
    let (access, kind) = (libc::PROT_READ | libc::PROT_WRITE, libc::MAP_PRIVATE | libc::MAP_ANONYMOUS);
    // SAFETY: the system picks the address of a new mapping, and only that mapping is removed.
    unsafe {
        let start = libc::mmap(std::ptr::null_mut(), bytes, access, kind, -1, 0);
        start != libc::MAP_FAILED && libc::munmap(start, bytes) == 0
    }
}

/// Asks for huge pages under the spare capacity of `vector`: faulting a table in by 4 KiB pages costs several copies
/// of it. Failure is harmless.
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
