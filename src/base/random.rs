//! Random choices. Searches draw from a seed, so that answers repeat; certificates draw from the operating
//! system, so that no table can be built to pass them.

use rand::rngs::{SysRng, Xoshiro256PlusPlus};
use rand::{Rng, SeedableRng};

use super::{Result, refuse};

#[derive(Clone)]
pub struct Random(Xoshiro256PlusPlus);

impl Random {
    pub fn seeded(seed: u64) -> Self {
        Self(Xoshiro256PlusPlus::seed_from_u64(seed))
    }

    pub fn unpredictable() -> Result<Self> {
        match Xoshiro256PlusPlus::try_from_rng(&mut SysRng) {
            Ok(generator) => Ok(Self(generator)),
            Err(cause) => refuse!(Unsupported, "the system gives no random bytes for the certificate: {cause}"),
        }
    }

    /// Uniform in `0..bound`, by rejection, so that the stream depends on the generator alone.
    pub fn below(&mut self, bound: u64) -> u64 {
        let mask = u64::MAX >> ((bound - 1) | 1).leading_zeros();
        loop {
            let candidate = self.0.next_u64() & mask;
            if candidate < bound {
                return candidate;
            }
        }
    }
}
