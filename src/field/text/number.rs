//! Reads one entry: an integer, a fraction, or a whole number in the notation of floats.

use dashu_int::{IBig, UBig};

use crate::base::{Result, ensure, limits, refuse};
use crate::field::Rational;

/// From here on, a float cannot tell neighbouring integers apart.
const EXACT_FLOATS: u64 = 1 << 53;
/// With an exponent that supplies zeros, more significant digits than this look like a rounded number.
const ROUND_DIGITS: usize = 3;
/// From here on, a spreadsheet rounds a number to show it with an exponent.
const ROUND_NUMBERS: u64 = 100_000_000_000;

pub fn read(word: &str) -> Result<Rational> {
    if let Ok(small) = word.parse() {
        return Ok(Rational::Small(small));
    }
    ensure!(word.len() <= 4 * limits::DIGITS, LimitExceeded, "a number may have at most {} digits", limits::DIGITS);
    let word = word.replace("\\\r\n", "").replace("\\\n", "").replace('\u{2212}', "-");
    let unsigned = word.strip_prefix(['+', '-']).unwrap_or(&word);
    let (numerator, denominator) = match unsigned.split_once('/') {
        Some((top, bottom)) => (digits(top)?, digits(bottom.strip_prefix('/').unwrap_or(bottom))?),
        None if unsigned.contains(['.', 'e', 'E']) => (whole_float(unsigned)?.into(), UBig::ONE),
        None => (digits(unsigned)?, UBig::ONE),
    };
    ensure!(!denominator.is_zero(), InvalidArgument, "its denominator is zero");
    let numerator = if word.starts_with('-') { -IBig::from(numerator) } else { numerator.into() };
    Ok(Rational::fraction(numerator, denominator))
}

fn no_number<T>() -> Result<T> {
    refuse!(InvalidArgument, "write an integer such as -12 or a fraction such as 3/4")
}

fn are_digits(word: &str) -> bool {
    word.bytes().all(|byte| byte.is_ascii_digit())
}

fn digits(word: &str) -> Result<UBig> {
    ensure!(word.len() <= limits::DIGITS, LimitExceeded, "a number may have at most {} digits", limits::DIGITS);
    match word.parse() {
        Ok(number) if are_digits(word) => Ok(number),
        _ => no_number(),
    }
}

/// Such as `1.0`, `1.` or `1E+02`, with no sign.
fn whole_float(word: &str) -> Result<u64> {
    // 1. The parts.
    let (mantissa, exponent) = word.split_once(['e', 'E']).unwrap_or((word, "0"));
    let (whole, decimals) = mantissa.split_once('.').unwrap_or((mantissa, ""));
    let written = [whole, decimals].concat();
    let Ok(exponent) = exponent.parse::<i32>() else { return no_number() };
    if written.is_empty() || !are_digits(&written) {
        return no_number();
    }
    let significant = written.trim_matches('0');
    if significant.is_empty() {
        return Ok(0);
    }

    // 2. The number is `significant * 10^power`, and the exponent supplies this many of its zeros.
    let supplied = i64::from(exponent) - decimals.len() as i64;
    let power = supplied + (written.len() - written.trim_end_matches('0').len()) as i64;
    let may_be_grouped = mantissa == word && decimals.len() == 3 && whole.len() <= 3 && !whole.starts_with('0');
    ensure!(
        !may_be_grouped,
        InvalidArgument,
        "a point before three digits may mark thousands or decimals; write an integer or a fraction"
    );
    ensure!(power >= 0, InvalidArgument, "a decimal point is not exact; write a fraction such as 3/2");

    // 3. It must not look rounded.
    let scale = u32::try_from(power).ok().and_then(|power| 10u64.checked_pow(power));
    let value = significant.parse::<u64>().ok().zip(scale).and_then(|(digits, scale)| digits.checked_mul(scale));
    let is_round = |value: u64| significant.len() <= ROUND_DIGITS && value < ROUND_NUMBERS;
    match value {
        Some(value) if value < EXACT_FLOATS && (supplied <= 0 || is_round(value)) => Ok(value),
        _ => refuse!(InvalidArgument, "it may have been rounded; write the integer with all its digits and no point"),
    }
}
