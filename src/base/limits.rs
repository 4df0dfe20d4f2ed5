//! The sizes beyond which input is refused before anything is allocated. `docs/statuses.md` lists them.

use super::{Result, ensure};

/// The dimension of an algebra, and the number of roots plus the rank of a root datum.
pub const DIMENSION: usize = 16_384;
/// The rank of a root datum.
pub const RANK: usize = 1024;
/// The entries of one matrix, and each of its sides. A dense table of dimension 2048 just fits.
pub const ENTRIES: usize = 1 << 33;
/// The bytes of a text of entries.
pub const TEXT: usize = 1 << 32;
/// The bytes of the name of a root datum.
pub const NAME: usize = 16_384;
/// The digits of one numerator or denominator.
pub const DIGITS: usize = 100_000;
/// The bits of the characteristic of a finite field, and of its largest code.
pub const PRIME_BITS: usize = 4096;
pub const ORDER_BITS: usize = 65_536;
/// The degree of a number field.
pub const DEGREE: usize = 256;
/// The size of an entry of a root or coroot matrix. Sums of products of these stay within 64 bits.
pub const COORDINATE: i64 = 1 << 24;

/// The number of entries of a matrix of this shape.
pub fn entries(rows: usize, cols: usize) -> Result<usize> {
    let count = rows.saturating_mul(cols);
    ensure!(
        count.max(rows).max(cols) <= ENTRIES,
        LimitExceeded,
        "a {rows} x {cols} matrix is beyond the limit of {ENTRIES} entries; give a large table as sparse entries"
    );
    Ok(count)
}

pub fn dimension(dimension: usize) -> Result<()> {
    ensure!(dimension <= DIMENSION, LimitExceeded, "the dimension {dimension} is beyond the limit of {DIMENSION}");
    Ok(())
}

pub fn rank(rank: usize) -> Result<()> {
    ensure!(rank <= RANK, LimitExceeded, "the rank {rank} is beyond the limit of {RANK}");
    Ok(())
}
