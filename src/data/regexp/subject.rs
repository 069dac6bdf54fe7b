//! What a pattern is matched against, and how that becomes the UTF-8 that the engine reads.

use super::Notation;
use std::borrow::Cow;

/// Stands for a byte that is not part of any character. It is one byte long too.
const SUBSTITUTE: char = '\x1A';

pub enum Subject<'a> {
    Chars(Cow<'a, [char]>),
    Bytes(Cow<'a, [u8]>),
}

pub(super) struct Text {
    text: String,
    /// Whether an index into the subject counts the text's characters, and not its bytes.
    counts_chars: bool,
}

impl Subject<'_> {
    pub fn len(&self) -> usize {
        match self {
            Subject::Chars(chars) => chars.len(),
            Subject::Bytes(bytes) => bytes.len(),
        }
    }

    /// Puts the bytes, or the characters that they encode, before the subject.
    pub fn prepend(&mut self, prefix: &[u8]) {
        match self {
            Subject::Chars(chars) => {
                drop(chars.to_mut().splice(..0, String::from_utf8_lossy(prefix).chars()))
            }
            Subject::Bytes(bytes) => drop(bytes.to_mut().splice(..0, prefix.iter().copied())),
        }
    }

    pub(super) fn text(&self, notation: Notation) -> Text {
        match self {
            Subject::Chars(chars) => Text { text: chars.iter().collect(), counts_chars: true },
            Subject::Bytes(bytes) if notation.bytes => {
                Text { text: bytes.iter().copied().map(char::from).collect(), counts_chars: true }
            }
            Subject::Bytes(bytes) => {
                let chars = bytes.utf8_chunks().flat_map(|chunk| {
                    chunk.valid().chars().chain(chunk.invalid().iter().map(|_| SUBSTITUTE))
                });
                Text { text: chars.collect(), counts_chars: false }
            }
        }
    }
}

impl Text {
    pub fn as_str(&self) -> &str {
        &self.text
    }

    /// Where in the text an index into the subject is.
    pub fn offset_of(&self, index: usize) -> usize {
        match self.counts_chars {
            true => self.text.chars().take(index).map(char::len_utf8).sum(),
            false => self.text.ceil_char_boundary(index),
        }
    }

    pub fn cursor(&self) -> Cursor<'_> {
        Cursor { text: self, offset: 0, index: 0 }
    }
}

/// Turns offsets in the text into indices into the subject, at the cost of the distance moved.
pub(super) struct Cursor<'a> {
    text: &'a Text,
    offset: usize,
    index: usize,
}

impl Cursor<'_> {
    pub fn seek(&mut self, offset: usize) -> usize {
        let Text { text, counts_chars: true } = self.text else { return offset };
        if offset >= self.offset {
            self.index += text[self.offset..offset].chars().count();
        } else {
            self.index -= text[offset..self.offset].chars().count();
        }
        self.offset = offset;
        self.index
    }
}
