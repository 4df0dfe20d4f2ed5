//! Reads and writes entries as text.
//!
//! What GAP, Python, SageMath, Mathematica, MATLAB, Julia or a spreadsheet prints can be pasted. [`layout`] finds the
//! entries, and [`number`] reads each. Whatever could be misread is refused, with its line and column.

mod layout;
mod number;

use std::fmt::Write;

use super::{Codec, Element};
use crate::base::{Buffer, Error, Result, Status, ensure, grow, monitor};
use layout::{Reader, Word};

/// Reads exactly `count` entries.
pub fn read<F: Codec>(field: &F, text: &[u8], count: usize) -> Result<Buffer<F::Elem>> {
    let mut reader = Reader::new(text)?;
    // An entry and its separator take two bytes, so a short text never causes a large allocation.
    let mut entries = Buffer::with_capacity(count.min(text.len() / 2 + 1));
    while let Some(Word { letters, start }) = reader.next_word()? {
        let index = entries.len();
        ensure!(
            index < count,
            InvalidArgument,
            "too many entries: {count} are wanted, and another starts at {}",
            reader.place(start)
        );
        monitor::work(16 * letters.len());
        let invalid = |message: String| Error { status: Status::InvalidArgument, message };
        match number::read(letters).and_then(|number| field.read_number(number).map_err(invalid)) {
            Ok(entry) => entries.push(entry),
            Err(error) => {
                let shown: String = letters.chars().take(40).collect();
                let message = format!("entry {index} ({}) is {shown:?}: {error}", reader.place(start));
                return Err(Error { message, ..error });
            }
        }
    }
    let found = entries.len();
    ensure!(
        found == count,
        InvalidArgument,
        "too few entries: the text ends at {} after {found} of {count}",
        reader.place(text.len())
    );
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
