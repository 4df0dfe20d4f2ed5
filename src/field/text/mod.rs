//! Reads and writes entries as text.
//!
//! What GAP, Python, SageMath, Mathematica, MATLAB, Julia or a spreadsheet prints can be pasted. [`layout`] finds the
//! entries, and [`number`] reads each. Whatever could be misread is refused, with its line and column.

mod layout;
mod number;

use super::Codec;
use crate::base::{Buffer, Error, Result, Status, ensure, grow, monitor};
use layout::{Reader, Token};

/// Reads exactly `count` entries.
pub fn read<F: Codec>(field: &F, text: &[u8], count: usize) -> Result<Buffer<F::Elem>> {
    let entries = read_at_most(field, text, count)?;
    let found = entries.len();
    let hint = match field.numbers() {
        1 => String::new(),
        n => format!("; over {field} an entry is {n} numbers, its coefficients"),
    };
    ensure!(
        found == count,
        InvalidArgument,
        "too few entries: the text ends at {} after {found} of {count}{hint}",
        Reader::new(text)?.place(text.len())
    );
    Ok(entries)
}

/// Reads the entries that are there, up to `count`. An entry that lacks some of its numbers is left out.
pub fn read_at_most<F: Codec>(field: &F, text: &[u8], count: usize) -> Result<Buffer<F::Elem>> {
    let mut reader = Reader::new(text)?;
    // An entry and its separator take two bytes, so a short text never causes a large allocation.
    let mut entries = Buffer::with_capacity(count.min(text.len() / 2 + 1));
    let mut numbers = Vec::new();
    while let Some(Token { letters, start }) = reader.next_word()? {
        let index = entries.len();
        ensure!(
            index < count,
            InvalidArgument,
            "too many entries: {count} are wanted, and another starts at {}",
            reader.place(start)
        );
        monitor::work(16 * letters.len());
        let invalid = |message: String| Error { status: Status::InvalidArgument, message };
        let placed = |error: Error| {
            let shown: String = letters.chars().take(40).collect();
            Error { message: format!("entry {index} ({}) is {shown:?}: {error}", reader.place(start)), ..error }
        };
        numbers.push(number::read(letters).map_err(placed)?);
        if numbers.len() == field.numbers() {
            entries.push(field.read_numbers(&numbers).map_err(invalid).map_err(placed)?);
            numbers.clear();
        }
    }
    Ok(entries)
}

/// Entries separated by spaces, with a line for each row.
pub fn write<F: Codec>(field: &F, entries: &[F::Elem], cols: usize) -> Vec<u8> {
    let (mut text, mut word) = (Vec::new(), String::new());
    for (i, entry) in entries.iter().enumerate() {
        word.clear();
        field.write(entry, &mut word);
        word.push(if (i + 1) % cols == 0 { '\n' } else { ' ' });
        grow(&mut text, word.len() + 1);
        text.extend_from_slice(word.as_bytes());
    }
    text
}
