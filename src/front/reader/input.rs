//! Where the lexer's characters come from.

use crate::base::symbol::Symbol;

pub trait Input {
    /// The next character, which stays unread.
    fn peek(&mut self) -> Option<char>;

    /// Moves past `c`, which `peek` has just given.
    fn advance(&mut self, c: char);

    /// The offset of the next character, for spans.
    fn offset(&self) -> u32;

    fn symbol(&mut self, name: &str) -> Symbol {
        Symbol::new(name)
    }
}

/// Source text that is all in memory.
pub struct Text<'a> {
    rest: &'a str,
    end: u32,
}

impl Text<'_> {
    pub fn new(text: &str, offset: u32) -> Text<'_> {
        Text { rest: text, end: offset + text.len() as u32 }
    }
}

impl Input for Text<'_> {
    #[inline]
    fn peek(&mut self) -> Option<char> {
        self.rest.chars().next()
    }

    #[inline]
    fn advance(&mut self, c: char) {
        self.rest = &self.rest[c.len_utf8()..];
    }

    #[inline]
    fn offset(&self) -> u32 {
        self.end - self.rest.len() as u32
    }
}
