//! Quoted text and its escapes: strings, `|symbols|`, byte strings and here strings.

use super::lexer::Lexer;
use super::{Input, ReadError};
use crate::base::source::{SourceError, Span};
use crate::front::syntax::Datum;
use std::rc::Rc;

impl<I: Input> Lexer<I> {
    /// The text up to `closer`, whose opening twin has been read.
    pub(super) fn quoted(&mut self, closer: char) -> Result<String, ReadError> {
        let (opener, mut text) = (self.offset() - 1, String::new());
        loop {
            let start = self.offset();
            match self.next() {
                Some(c) if c == closer => return Ok(text),
                Some('\\') => self.escape(&mut text).map_err(|message| {
                    let error = SourceError::new(Span::new(start, self.offset()), message);
                    error.help("write `\\\\` for a backslash")
                })?,
                Some(c) => text.push(c),
                None if closer == '|' => return Err(self.unfinished(opener, "symbol", "|")),
                None if text.contains(['”', '“']) => {
                    return Err(self.unfinished(opener, "string, which holds a curly quotation mark,", "\""));
                }
                None => return Err(self.unfinished(opener, "string", "\"")),
            }
        }
    }

    /// Adds what the escape after a backslash stands for.
    fn escape(&mut self, text: &mut String) -> Result<(), String> {
        let octal = self.digits(8, 3);
        if !octal.is_empty() {
            text.push(character(code(&octal, 8)?)?);
            return Ok(());
        }
        let Some(letter) = self.next() else { return Ok(()) };
        let c = match letter {
            'a' => '\x07',
            'b' => '\x08',
            't' => '\t',
            'n' => '\n',
            'v' => '\x0B',
            'f' => '\x0C',
            'r' => '\r',
            'e' => '\x1B',
            '"' | '\'' | '\\' | '|' | '(' => letter,
            'x' | 'X' => return self.hex_escape(text),
            'u' => self.utf16_escape()?,
            'U' => character(code(&self.digits(16, 8), 16)?)?,
            ' ' | '\t' | '\n' | '\r' => return self.line_continuation(letter),
            _ => return Err(format!("unknown escape `\\{letter}`")),
        };
        text.push(c);
        Ok(())
    }

    fn digits(&mut self, radix: u32, most: usize) -> String {
        std::iter::from_fn(|| self.next_if(|c| c.is_digit(radix))).take(most).collect()
    }

    /// R7RS ends the digits with a semicolon. Without one they are Racket's, which has at most two.
    fn hex_escape(&mut self, text: &mut String) -> Result<(), String> {
        let digits = self.digits(16, usize::MAX);
        let length = if self.eat(';') { digits.len() } else { digits.len().min(2) };
        text.push(character(code(&digits[..length], 16)?)?);
        text.push_str(&digits[length..]);
        Ok(())
    }

    fn utf16_escape(&mut self) -> Result<char, String> {
        let first = code(&self.digits(16, 4), 16)?;
        if (0xD800..0xDC00).contains(&first) && self.eat('\\') && self.eat('u') {
            let second = code(&self.digits(16, 4), 16)?;
            if let Some(Ok(c)) = char::decode_utf16([first as u16, second as u16]).next() {
                return Ok(c);
            }
        }
        character(first)
    }

    fn line_continuation(&mut self, first: char) -> Result<(), String> {
        let is_space = |c| c == ' ' || c == '\t';
        let mut line_end = Some(first);
        if is_space(first) {
            self.skip_while(is_space);
            line_end = self.next_if(|c| c == '\n' || c == '\r');
        }
        if line_end.ok_or("a backslash before a space must end its line")? == '\r' {
            self.eat('\n');
        }
        self.skip_while(is_space);
        Ok(())
    }

    pub(super) fn byte_string(&mut self) -> Result<Datum, ReadError> {
        let bytes: Result<_, _> = self.quoted('"')?.chars().map(u8::try_from).collect();
        let bytes = bytes.map_err(|_| self.error("a byte string holds only characters below 256"))?;
        Ok(Datum::Bytes(Rc::new(bytes)))
    }

    /// The lines after `#<<END`, up to one that is just `END`.
    pub(super) fn here_string(&mut self) -> Result<String, ReadError> {
        if !self.eat('<') {
            let error = self.error("`#<` is not valid syntax");
            return Err(error.help("a value that prints as `#<...>` cannot be read back").into());
        }
        self.gather(|c| c != '\n');
        let terminator = std::mem::take(&mut self.word);
        let mut lines = Vec::new();
        while self.eat('\n') {
            self.gather(|c| c != '\n');
            if self.word == terminator {
                return Ok(lines.join("\n"));
            }
            lines.push(std::mem::take(&mut self.word));
        }
        Err(self.unfinished(self.start, "here string", &terminator))
    }
}

fn code(digits: &str, radix: u32) -> Result<u32, String> {
    u32::from_str_radix(digits, radix).map_err(|_| "expected a character code in this escape".into())
}

fn character(code: u32) -> Result<char, String> {
    char::from_u32(code).ok_or_else(|| format!("no character has the code #x{code:X}"))
}
