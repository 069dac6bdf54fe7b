//! Characters to tokens: brackets, prefixes, symbols and numbers.

use super::{Input, ReadError};
use crate::base::source::{SourceError, Span};
use crate::data::heap::Foreign;
use crate::data::number::{self, LiteralError};
use crate::front::syntax::{Datum, Shape};
use std::cell::Cell;
use std::rc::Rc;

pub enum Token {
    Atom(Datum),
    /// An opening bracket, with what its contents make.
    Open(char, Collection),
    Close(char),
    Dot,
    Prefix(Prefix),
    /// `#lang`.
    Language,
    End,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Collection {
    List,
    Bytes,
    /// With this many dimensions.
    Array(u8),
    Compound(Shape),
}

/// A mark that applies to the next datum.
#[derive(Clone, Copy)]
pub enum Prefix {
    /// `'` and its kin, with the name that it stands for.
    Abbreviation(&'static str),
    Box,
    Label(u32),
    /// `#;`.
    Comment,
}

pub struct Lexer<I> {
    pub input: I,
    /// Where the current token starts.
    pub(super) start: u32,
    /// The text of the current token, kept to save allocations.
    pub(super) word: String,
    pub fold_case: bool,
    /// Whether a quote or a comma ends a symbol, as in Racket. In Guile, `don't` is one symbol.
    pub splits_at_quotes: bool,
    /// How much larger the numbers so far are than their text.
    implied_bytes: Cell<usize>,
}

const MAX_IMPLIED_BYTES: usize = 4 << 20;
const CURLY_QUOTES: [char; 6] = ['“', '”', '„', '‘', '’', '‚'];

#[inline]
fn is_blank(c: char) -> bool {
    // Zero-width spaces and stray byte-order marks come with text pasted from web pages.
    c.is_whitespace() || matches!(c, '\u{200B}' | '\u{FEFF}')
}

#[inline]
pub fn is_delimiter(c: char) -> bool {
    matches!(c, '(' | ')' | '[' | ']' | '{' | '}' | '"' | ';' | '\'' | '`' | ',') || is_blank(c)
}

pub fn closer_of(bracket: char) -> char {
    match bracket {
        '[' => ']',
        '{' => '}',
        _ => ')',
    }
}

impl<I: Input> Lexer<I> {
    pub fn new(input: I) -> Lexer<I> {
        Lexer {
            input,
            start: 0,
            word: String::new(),
            fold_case: false,
            splits_at_quotes: false,
            implied_bytes: Cell::new(0),
        }
    }

    #[inline]
    pub(super) fn next_if(&mut self, test: impl FnOnce(char) -> bool) -> Option<char> {
        let c = self.input.peek().filter(|&c| test(c))?;
        self.input.advance(c);
        Some(c)
    }

    #[inline]
    pub(super) fn next(&mut self) -> Option<char> {
        self.next_if(|_| true)
    }

    pub(super) fn eat(&mut self, wanted: char) -> bool {
        self.next_if(|c| c == wanted).is_some()
    }

    #[inline]
    pub(super) fn skip_while(&mut self, test: impl Fn(char) -> bool) {
        while self.next_if(&test).is_some() {}
    }

    /// Adds characters to `word` for as long as they pass `test`.
    #[inline]
    pub(super) fn gather(&mut self, test: impl Fn(char) -> bool) {
        while let Some(c) = self.next_if(&test) {
            self.word.push(c);
        }
    }

    pub(super) fn offset(&self) -> u32 {
        self.input.offset()
    }

    /// A fault in as much of the current token as has been read.
    pub(super) fn error(&self, message: impl Into<String>) -> SourceError {
        SourceError::new(Span::new(self.start, self.offset()), message)
    }

    /// The input ended inside a `what`, which has its opening mark at `opener` and lacks `closer`.
    pub(super) fn unfinished(&self, opener: u32, what: &str, closer: &str) -> ReadError {
        let error = SourceError::new(Span::new(opener, opener + 1), format!("this {what} never ends"));
        ReadError::Unfinished(Box::new(error.label("it starts here").help(format!("end it with `{closer}`"))))
    }

    pub fn token(&mut self) -> Result<(Token, Span), ReadError> {
        loop {
            self.skip_while(is_blank);
            self.start = self.offset();
            self.word.clear();
            let abbreviation = |name| Token::Prefix(Prefix::Abbreviation(name));
            let token = match self.next_if(|c| is_delimiter(c) || c == '#') {
                Some(bracket @ ('(' | '[' | '{')) => Token::Open(bracket, Collection::List),
                Some(bracket @ (')' | ']' | '}')) => Token::Close(bracket),
                Some('\'') => abbreviation("quote"),
                Some('`') => abbreviation("quasiquote"),
                Some(',') => abbreviation(if self.eat('@') { "unquote-splicing" } else { "unquote" }),
                Some('"') => Token::Atom(Datum::String(Rc::new(self.quoted('"')?))),
                Some('#') => match self.after_hash()? {
                    Some(token) => token,
                    None => continue,
                },
                Some(_semicolon) => {
                    self.skip_while(|c| c != '\n' && c != '\r');
                    continue;
                }
                None => self.symbol_or_number()?,
            };
            return Ok((token, Span::new(self.start, self.offset())));
        }
    }

    /// Adds the rest of a symbol to `word`, and says whether any of it was quoted.
    pub(super) fn name(&mut self) -> Result<bool, ReadError> {
        let mut quoted = false;
        loop {
            let plain = self.word.len();
            let joins = !self.splits_at_quotes;
            self.gather(|c| {
                !is_delimiter(c) && c != '|' && c != '\\' || joins && matches!(c, '\'' | ',' | '`')
            });
            if self.fold_case {
                let folded = self.word.split_off(plain).to_lowercase();
                self.word.push_str(&folded);
            }
            match self.next_if(|c| c == '|' || c == '\\') {
                Some('|') => {
                    let text = self.quoted('|')?;
                    self.word.push_str(&text);
                }
                Some(_backslash) => {
                    let c = self.next().ok_or_else(|| self.error("expected a character after `\\`"))?;
                    // A letter needs no quoting, and in Guile `\x` is another symbol than `x`.
                    if joins && c.is_alphabetic() {
                        self.word.push('\\');
                    }
                    self.word.push(c);
                }
                None => return Ok(quoted),
            }
            quoted = true;
        }
    }

    fn symbol_or_number(&mut self) -> Result<Token, ReadError> {
        if !self.name()? {
            match self.word.as_bytes() {
                [] => return Ok(Token::End),
                [b'.'] => return Ok(Token::Dot),
                [b'0'..=b'9', ..]
                | [b'+' | b'-' | b'.', b'0'..=b'9' | b'.' | b'i' | b'I' | b'n' | b'N', ..] => {
                    if let Some(number) = self.number()? {
                        return Ok(Token::Atom(number));
                    }
                }
                [0x80..=0xFF, ..] => self.refuse_curly_quote()?,
                _ => {}
            }
        }
        Ok(Token::Atom(Datum::Symbol(self.input.symbol(&self.word))))
    }

    /// The number that `word` spells, if it has the form of one.
    pub(super) fn number(&self) -> Result<Option<Datum>, SourceError> {
        match number::parse_literal(&self.word, 10) {
            Ok(number) => {
                self.implied_bytes.update(|bytes| {
                    bytes + number.bytes().saturating_sub(size_of::<u64>() * self.word.len())
                });
                if self.implied_bytes.get() > MAX_IMPLIED_BYTES {
                    return Err(self.error("too many exact numbers have very large exponents"));
                }
                Ok(Some(number.into()))
            }
            Err(LiteralError::NotANumber) => Ok(None),
            Err(LiteralError::TooLarge) => Err(self.error("the exponent is too large for an exact number")),
            Err(LiteralError::ZeroDenominator) => {
                Err(self.error(format!("division by zero in `{}`", self.word)))
            }
            Err(LiteralError::NoExactValue) => Err(self.error(format!("`{}` has no exact value", self.word))),
        }
    }

    fn refuse_curly_quote(&self) -> Result<(), SourceError> {
        let Some(mark) = self.word.chars().next().filter(|c| CURLY_QUOTES.contains(c)) else { return Ok(()) };
        let straight = if CURLY_QUOTES[..3].contains(&mark) { '"' } else { '\'' };
        let span = Span::new(self.start, self.start + mark.len_utf8() as u32);
        Err(SourceError::new(span, format!("`{mark}` is a curly quotation mark"))
            .label("word processors and web pages put these in")
            .help(format!("use the straight mark `{straight}`")))
    }
}
