//! Arithmetic in GF(2)[x]/(f) on the processor's carry-less multiplication, for `f` of degree `k < 64`.
//! A polynomial is the word of its coefficients.

#[cfg(target_arch = "x86_64")]
use super::clmul;
use super::{Carryless, Level, STRIP, check_shapes};

/// Calls the function of the given name in the file of this architecture.
macro_rules! call {
    ($name:ident($($argument:expr),*)) => {{
        // SAFETY: a `Carryless` exists only where the instructions were detected.
        #[cfg(target_arch = "x86_64")]
        unsafe { clmul::$name($($argument),*) }
        #[cfg(not(target_arch = "x86_64"))]
        {
            let _ = ($($argument),*);
            unreachable!("this architecture makes no `Carryless`")
        }
    }};
}

impl Carryless {
    /// `None` at the portable level, and on a processor without the instruction.
    pub fn new(level: Level, modulus: u64) -> Option<Self> {
        #[cfg(target_arch = "x86_64")]
        let (is_present, is_double) = (level.has_vectors() && clmul::detected(), clmul::double_detected());
        #[cfg(not(target_arch = "x86_64"))]
        let (is_present, is_double, _) = (false, false, level);
        let k = modulus.ilog2();
        let (mut rest, mut reciprocal) = (1u128 << (2 * k), 0);
        for shift in (0..=k).rev() {
            if rest >> (k + shift) == 1 {
                rest ^= u128::from(modulus) << shift;
                reciprocal |= 1 << shift;
            }
        }
        is_present.then_some(Self { modulus, reciprocal, is_double })
    }

    #[inline]
    pub fn mul(&self, a: u64, b: u64) -> u64 {
        call!(mul(self, a, b))
    }

    /// `tile[r][c]` = the sum over `k` of `left[r][k] * strip[k][c]`. The columns from `width` on may be left as they
    /// are.
    pub fn product(&self, width: usize, left: &[u64], strip: &[u64], tile: &mut [u64]) {
        check_shapes(left.len(), 1, strip.len(), tile.len());
        call!(product(self, width.min(STRIP), left, strip, tile))
    }
}
