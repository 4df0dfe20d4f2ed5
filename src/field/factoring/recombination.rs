//! Finds the products of many modular factors that can be factors over Z, without trying them all.
//!
//! The power sums of the roots add up over the factors, and are small for a true factor. So take a random combination
//! of them as a fraction of the modulus: over a true factor, those fractions add up to nearly an integer. Sorting the
//! sums over one half of the factors finds all such subsets in about the square root of their number.

use dashu_base::RemEuclid;
use dashu_int::IBig;

use super::balanced;
use crate::base::{Buffer, Random, monitor};

/// The most factors. Each half then has a million subsets.
pub const MOST: usize = 40;
/// The bits by which the modulus must exceed `R^m`, for roots up to `R` and half the degree `m`. A combination is at
/// most `2^16 * 2 m^2 R^m`, so for `m < 2^15` it is then below `2^-64` of the modulus.
pub const SPARE: usize = 112;

/// The sums of the first `count` powers of the roots of a monic `g`, by Newton's identities.
pub fn power_sums(g: &[IBig], count: usize, modulus: &IBig) -> Vec<IBig> {
    let below_leading = |i: usize| g.iter().rev().nth(i);
    let mut sums: Vec<IBig> = Vec::new();
    for k in 1..=count {
        monitor::work(100 * g.len() * modulus.as_sign_words().1.len());
        let earlier: IBig = (1..k).map_while(|i| Some(below_leading(i)? * &sums[k - i - 1])).sum();
        let own = below_leading(k).map_or(IBig::ZERO, |c| c * k);
        sums.push(balanced(&-(earlier + own), modulus));
    }
    sums
}

/// The sum over each subset, whose members are the bits of its place.
fn subset_sums(keys: &[u64]) -> Buffer<u64> {
    let mut sums = Buffer::filled(1 << keys.len(), 0u64);
    for subset in 1..sums.len() {
        sums[subset] = sums[subset & (subset - 1)].wrapping_add(keys[subset.trailing_zeros() as usize]);
    }
    sums
}

/// By increasing degree, some subsets among which are all that give a factor of at most half the degree.
pub fn likely_subsets(
    factors: &[Vec<IBig>],
    modulus: &IBig,
    rng: &mut Random,
) -> impl Iterator<Item = Vec<usize>> + use<> {
    let count = factors.len();
    let members = move |subset: u64| (0..count).filter(move |i| subset >> i & 1 == 1);
    let degree = |subset: u64| members(subset).map(|i| factors[i].len() - 1).sum::<usize>();
    let half = degree(u64::MAX) / 2;

    // 1. The fraction of each factor, rounded down to 64 bits.
    let weights: Vec<u64> = (0..half).map(|_| rng.below(1 << 16)).collect();
    let key = |g: &Vec<IBig>| {
        let sum: IBig = power_sums(g, half, modulus).iter().zip(&weights).map(|(sum, &weight)| sum * weight).sum();
        u64::try_from((IBig::from(sum.rem_euclid(modulus)) << 64) / modulus).expect("the fraction is below 1")
    };
    let keys: Vec<u64> = factors.iter().map(key).collect();

    // 2. Rounding takes up to 1 from each key. So after adding `slack`, a true sum lies from 0 to `slack + 1`.
    let (low, high) = keys.split_at(count / 2);
    let slack = count as u64 + 1;
    let mut sorted: Buffer<(u64, u64)> = subset_sums(low).iter().copied().zip(0..).collect();
    sorted.sort_unstable();
    let mut found = Buffer::default();
    for (sum, upper) in subset_sums(high).iter().zip(0u64..) {
        monitor::work(200);
        let least = sum.wrapping_add(slack).wrapping_neg();
        let start = sorted.partition_point(|&(other, _)| other < least);
        let onwards = sorted[start..].iter().chain(&sorted[..start]);
        for (_, lower) in onwards.take_while(|(other, _)| other.wrapping_sub(least) <= slack + 1) {
            let subset = upper << low.len() | lower;
            if (1..=half).contains(&degree(subset)) {
                found.push((degree(subset) as u64, subset));
            }
        }
    }
    found.sort_unstable();
    (0..found.len()).map(move |i| members(found[i].1).collect())
}
