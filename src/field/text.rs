//! Reads and writes entries as text.
//!
//! An entry is an integer or a fraction with an optional sign. White space, commas, and round or square brackets
//! separate entries, so a list from GAP, Python or SageMath can be pasted. Whatever could be misread is refused:
//! a hole between commas, rows of unequal length, and the `(2)` with which a spreadsheet writes -2.

use std::fmt::Write;

use dashu_int::{IBig, UBig};

use super::{Codec, Element, Rational};
use crate::base::{Buffer, Error, Result, Status, ensure, grow, limits, monitor, refuse};

/// Reads exactly `count` entries.
pub fn read<F: Codec>(field: &F, text: &[u8], count: usize) -> Result<Buffer<F::Elem>> {
    let mut reader = Reader::new(text)?;
    // An entry and its separator take two bytes, so a short text never causes a large allocation.
    let mut entries = Buffer::with_capacity(count.min(text.len() / 2 + 1));
    while let Some(word) = reader.next_word()? {
        let (index, place) = (entries.len(), || reader.place(reader.position - word.len()));
        ensure!(
            index < count,
            InvalidArgument,
            "too many entries: {count} are wanted, and another starts at {}",
            place()
        );
        monitor::work(16 * word.len());
        let (status, why) = match number(word).map(|number| field.read_number(number)) {
            Ok(Ok(entry)) => {
                entries.push(entry);
                continue;
            }
            Ok(Err(why)) => (Status::InvalidArgument, why),
            Err(error) => (error.status, error.message),
        };
        let shown: String = word.chars().take(40).collect();
        return Err(Error { status, message: format!("entry {index} ({}) is {shown:?}: {why}", place()) });
    }
    let (found, end) = (entries.len(), || reader.place(text.len()));
    ensure!(found == count, InvalidArgument, "too few entries: the text ends at {} after {found} of {count}", end());
    Ok(entries)
}

/// Entries separated by spaces, with a line for each row.
pub fn write<E: Element>(entries: &[E], cols: usize) -> Vec<u8> {
    let (mut text, mut word) = (Vec::new(), String::new());
    for (i, entry) in entries.iter().enumerate() {
        word.clear();
        let _ = write!(word, "{entry}{}", if (i + 1) % cols == 0 { '\n' } else { ' ' });
        grow(&mut text, word.len() + 1);
        text.extend_from_slice(word.as_bytes());
    }
    text
}

struct Reader<'a> {
    text: &'a str,
    position: usize,
    /// Whether a comma here would leave a hole in a list.
    expects_entry: bool,
    /// The entries since the last opening bracket, while no bracket has closed.
    in_row: Option<usize>,
    row_length: Option<usize>,
}

impl<'a> Reader<'a> {
    fn new(text: &'a [u8]) -> Result<Self> {
        match str::from_utf8(text) {
            Ok(text) => Ok(Self { text, position: 0, expects_entry: true, in_row: None, row_length: None }),
            Err(error) => refuse!(InvalidArgument, "the text is not UTF-8 at byte {}; convert it", error.valid_up_to()),
        }
    }

    fn place(&self, position: usize) -> String {
        let before = &self.text[..position];
        let line = before.rsplit('\n').next().unwrap_or_default().trim_start_matches('\u{feff}');
        format!("line {}, column {}", before.matches('\n').count() + 1, line.chars().count() + 1)
    }

    fn next_word(&mut self) -> Result<Option<&'a str>> {
        let separates = |c: char| c.is_whitespace() || matches!(c, ',' | '[' | ']' | '(' | ')' | '\u{feff}');
        // Plain spaces and digits are nearly all of a large table, and are passed over as bytes.
        self.position += self.text.as_bytes()[self.position..].iter().take_while(|&&byte| byte == b' ').count();
        while let Some(c) = self.text[self.position..].chars().next() {
            let rest = &self.text[self.position..];
            if continuation(rest) > 0 {
                self.position += continuation(rest);
            } else if separates(c) {
                self.punctuate(c)?;
                self.position += c.len_utf8();
            } else {
                let mut length = rest.bytes().take_while(|byte| matches!(byte, b'-' | b'/'..=b'9')).count();
                while let Some(c) = rest[length..].chars().next().filter(|&c| !separates(c)) {
                    length += continuation(&rest[length..]).max(c.len_utf8());
                }
                (self.position, self.expects_entry) = (self.position + length, false);
                self.in_row = self.in_row.map(|entries| entries + 1);
                return Ok(Some(&rest[..length]));
            }
        }
        Ok(None)
    }

    fn punctuate(&mut self, c: char) -> Result<()> {
        match c {
            ',' => {
                ensure!(
                    !self.expects_entry,
                    InvalidArgument,
                    "no entry before the comma at {}",
                    self.place(self.position)
                );
                self.expects_entry = true;
            }
            '[' | '(' => (self.in_row, self.expects_entry) = (Some(0), true),
            ']' | ')' => {
                ensure!(
                    c == ']' || self.in_row != Some(1) || self.expects_entry,
                    InvalidArgument,
                    "a lone entry in round brackets, at {}, may mean its negative; remove the brackets",
                    self.place(self.position)
                );
                self.expects_entry = false;
                if let Some(length) = self.in_row.take() {
                    let first = *self.row_length.get_or_insert(length);
                    ensure!(
                        length == first,
                        InvalidArgument,
                        "the list that ends at {} has {length} entries, but the first has {first}",
                        self.place(self.position)
                    );
                }
            }
            _ => {}
        }
        Ok(())
    }
}

/// The length of a backslash and line break at the start, with which GAP folds long numbers.
fn continuation(text: &str) -> usize {
    match text.as_bytes() {
        [b'\\', b'\n', ..] => 2,
        [b'\\', b'\r', b'\n', ..] => 3,
        _ => 0,
    }
}

fn number(word: &str) -> Result<Rational> {
    if let Ok(small) = word.parse() {
        return Ok(Rational::Small(small));
    }
    ensure!(word.len() <= 4 * limits::DIGITS, LimitExceeded, "a number may have at most {} digits", limits::DIGITS);
    let word = word.replace("\\\r\n", "").replace("\\\n", "");
    ensure!(!word.contains('.'), InvalidArgument, "a decimal point is not exact; write a fraction such as 3/2");
    let (top, bottom) = word.split_once('/').unwrap_or((&word, "1"));
    let (numerator, denominator) = (digits(top.strip_prefix(['+', '-']).unwrap_or(top))?, digits(bottom)?);
    ensure!(!denominator.is_zero(), InvalidArgument, "its denominator is zero");
    let numerator = if top.starts_with('-') { -IBig::from(numerator) } else { numerator.into() };
    Ok(Rational::fraction(numerator, denominator))
}

fn digits(word: &str) -> Result<UBig> {
    ensure!(word.len() <= limits::DIGITS, LimitExceeded, "a number may have at most {} digits", limits::DIGITS);
    match word.parse() {
        Ok(number) if word.bytes().all(|byte| byte.is_ascii_digit()) => Ok(number),
        _ => refuse!(InvalidArgument, "write an integer such as -12 or a fraction such as 3/4"),
    }
}
