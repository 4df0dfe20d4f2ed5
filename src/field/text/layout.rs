//! Finds the entries in a text, and checks its punctuation.
//!
//! White space, commas, semicolons and brackets of any kind separate entries, and an entry may stand in quotes. A hole
//! between two separators, rows of unequal length, and the `(2)` with which a spreadsheet writes -2 are refused.

use crate::base::{Result, ensure, refuse};

pub struct Token<'a> {
    /// Without its quotes.
    pub letters: &'a str,
    pub start: usize,
}

pub struct Reader<'a> {
    text: &'a str,
    position: usize,
    /// The brackets that are open.
    depth: usize,
    /// Whether a comma here would leave a hole in a list.
    expects_entry: bool,
    /// Whether a bracket has closed since the last entry.
    after_list: bool,
    /// The entries since the last opening bracket or semicolon, or outside brackets since the start of the line.
    in_row: usize,
    /// Whether a bracket or a semicolon began the current row, so that its length counts.
    row_is_marked: bool,
    row_length: Option<usize>,
}

fn separates(c: char) -> bool {
    c.is_whitespace() || matches!(c, ',' | ';' | '[' | ']' | '(' | ')' | '{' | '}' | '\u{feff}')
}

/// The length of a backslash and line break at the start, with which GAP folds long numbers.
fn continuation(text: &str) -> usize {
    match text.as_bytes() {
        [b'\\', b'\n', ..] => 2,
        [b'\\', b'\r', b'\n', ..] => 3,
        _ => 0,
    }
}

/// The length of the word at the start.
fn word_length(text: &str) -> usize {
    // Digits are nearly all of a large table, and are passed over as bytes.
    let mut length = text.bytes().take_while(|byte| matches!(byte, b'-' | b'/'..=b'9')).count();
    while let Some(c) = text[length..].chars().next().filter(|&c| !separates(c)) {
        length += continuation(&text[length..]).max(c.len_utf8());
    }
    length
}

impl<'a> Reader<'a> {
    pub fn new(text: &'a [u8]) -> Result<Self> {
        let text = match str::from_utf8(text) {
            Ok(text) => text,
            Err(error) => {
                return refuse!(InvalidArgument, "the text is not UTF-8 at byte {}; convert it", error.valid_up_to());
            }
        };
        let mut reader = Self {
            text,
            position: 0,
            depth: 0,
            expects_entry: true,
            after_list: false,
            in_row: 0,
            row_is_marked: false,
            row_length: None,
        };
        reader.skip_empty_cells();
        Ok(reader)
    }

    pub fn place(&self, position: usize) -> String {
        let before = &self.text[..position];
        let line = before.rsplit('\n').next().unwrap_or_default().trim_start_matches('\u{feff}');
        format!("line {}, column {}", before.matches('\n').count() + 1, line.chars().count() + 1)
    }

    fn here(&self) -> String {
        self.place(self.position)
    }

    pub fn next_word(&mut self) -> Result<Option<Token<'a>>> {
        self.position += self.text.as_bytes()[self.position..].iter().take_while(|&&byte| byte == b' ').count();
        while let Some(c) = self.text[self.position..].chars().next() {
            let rest = &self.text[self.position..];
            if continuation(rest) > 0 {
                self.position += continuation(rest);
            } else if separates(c) {
                self.punctuate(c)?;
                self.position += c.len_utf8();
                if matches!(c, '\n' | '\r') && self.depth == 0 {
                    self.skip_empty_cells();
                }
            } else {
                let start = self.position;
                let (letters, length) = match c {
                    '"' | '\'' => self.quoted(c)?,
                    _ => {
                        let length = word_length(rest);
                        (&rest[..length], length)
                    }
                };
                self.position += length;
                self.expects_entry = false;
                self.after_list = false;
                self.in_row += 1;
                return Ok(Some(Token { letters, start }));
            }
        }
        if self.depth == 0 {
            self.end_row()?;
        }
        Ok(None)
    }

    /// What stands between the quote here and the next, and the length with both.
    fn quoted(&self, quote: char) -> Result<(&'a str, usize)> {
        let rest = &self.text[self.position + 1..];
        let Some((inside, after)) = rest.split_once(quote) else {
            return refuse!(InvalidArgument, "the quote at {} is never closed", self.here());
        };
        let ends_cell = after.chars().next().is_none_or(separates);
        ensure!(ends_cell, InvalidArgument, "the quoted entry at {} has no separator after it", self.here());
        Ok((inside.trim(), inside.len() + 2))
    }

    /// At the start of a line, passes over it if it is a spreadsheet's empty row, such as `,,,`.
    fn skip_empty_cells(&mut self) {
        let mut rest = &self.text[self.position..];
        loop {
            rest = rest.trim_start_matches([',', ';', ' ', '\t', '\u{feff}']);
            match rest.strip_prefix("\"\"") {
                Some(after) => rest = after,
                None => break,
            }
        }
        if rest.is_empty() || rest.starts_with(['\n', '\r']) {
            self.position = self.text.len() - rest.len();
        }
    }

    fn punctuate(&mut self, c: char) -> Result<()> {
        match c {
            ',' => {
                ensure!(!self.expects_entry, InvalidArgument, "no entry before the comma at {}", self.here());
                self.expects_entry = true;
            }
            // After the outermost list, semicolons end a statement.
            ';' if self.after_list && self.depth == 0 => {}
            ';' => {
                ensure!(!self.expects_entry, InvalidArgument, "no entry before the semicolon at {}", self.here());
                self.expects_entry = true;
                self.row_is_marked = true;
                self.end_row()?;
                self.row_is_marked = true;
            }
            '[' | '(' | '{' => {
                self.depth += 1;
                self.expects_entry = true;
                self.in_row = 0;
                self.row_is_marked = true;
            }
            ']' | ')' | '}' => {
                let is_lone = self.row_is_marked && self.in_row == 1 && !self.expects_entry;
                let follows_bracket =
                    || self.text[..self.position].rfind(['(', ';']).is_none_or(|i| &self.text[i..=i] == "(");
                ensure!(
                    c != ')' || !is_lone || !follows_bracket(),
                    InvalidArgument,
                    "a lone entry in round brackets, at {}, may mean its negative; remove the brackets",
                    self.here()
                );
                self.end_row()?;
                self.depth = self.depth.saturating_sub(1);
                self.expects_entry = false;
                self.after_list = true;
            }
            '\n' | '\r' if self.depth == 0 => self.end_row()?,
            _ => {}
        }
        Ok(())
    }

    /// Compares the length of the row that ends here with that of the first.
    fn end_row(&mut self) -> Result<()> {
        let length = std::mem::take(&mut self.in_row);
        let is_marked = std::mem::take(&mut self.row_is_marked);
        // A semicolon may follow the last row. Only an empty list, right after its bracket, is a row of no entries.
        let is_empty_list = || self.text[..self.position].trim_end().ends_with(['[', '(', '{']);
        if is_marked && (length > 0 || is_empty_list()) {
            let first = *self.row_length.get_or_insert(length);
            ensure!(
                length == first,
                InvalidArgument,
                "the list that ends at {} has {length} entries, but the first has {first}",
                self.here()
            );
        }
        Ok(())
    }
}
