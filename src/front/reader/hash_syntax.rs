//! The tokens that start with `#`.

use super::lexer::{Collection, Lexer, Prefix, Token, is_delimiter};
use super::{Input, ReadError};
use crate::base::source::SourceError;
use crate::base::symbol::Symbol;
use crate::data::regexp::{Notation, Regexp};
use crate::front::syntax::{Datum, Shape};
use std::rc::Rc;

/// The most dimensions in an array such as `#2((a b) (c d))`.
const MAX_RANK: u32 = 9;

fn is_opener(c: char) -> bool {
    matches!(c, '(' | '[' | '{')
}

impl<I: Input> Lexer<I> {
    /// The token whose `#` has just been read, or `None` for a comment or a directive.
    pub(super) fn after_hash(&mut self) -> Result<Option<Token>, ReadError> {
        let abbreviation = |name| Token::Prefix(Prefix::Abbreviation(name));
        Ok(Some(match self.next_if(|c| is_opener(c) || "|!;'`,&\\:%\"<".contains(c) || c.is_ascii_digit()) {
            Some('|') => return self.block_comment().map(|()| None),
            Some('!') => return self.directive(),
            Some(';') => Token::Prefix(Prefix::Comment),
            Some('\'') => abbreviation("syntax"),
            Some('`') => abbreviation("quasisyntax"),
            Some(',') => abbreviation(if self.eat('@') { "unsyntax-splicing" } else { "unsyntax" }),
            Some('&') => Token::Prefix(Prefix::Box),
            Some('\\') => Token::Atom(Datum::Char(self.character()?)),
            Some(':') => {
                self.name()?;
                Token::Atom(Datum::Keyword(self.input.symbol(&self.word)))
            }
            Some('%') => {
                self.word.push_str("#%");
                self.name()?;
                Token::Atom(Datum::Symbol(self.input.symbol(&self.word)))
            }
            Some('"') => Token::Atom(self.byte_string()?),
            Some('<') => Token::Atom(Datum::String(Rc::new(self.here_string()?))),
            Some(digit @ '0'..='9') => self.label(digit)?,
            Some(bracket) => Token::Open(bracket, Collection::Compound(Shape::Vector)),
            None => self.hash_word()?,
        }))
    }

    fn block_comment(&mut self) -> Result<(), ReadError> {
        let mut depth = 1usize;
        while depth > 0 {
            match self.next() {
                Some('|') if self.eat('#') => depth -= 1,
                Some('#') if self.eat('|') => depth += 1,
                Some(_) => {}
                None => return Err(self.unfinished(self.start, "comment", "|#")),
            }
        }
        Ok(())
    }

    /// What lies between a `#!` that ends its line and the next `!#`.
    fn guile_comment(&mut self) -> Result<(), ReadError> {
        loop {
            match self.next() {
                Some('!') if self.eat('#') => return Ok(()),
                Some(_) => {}
                None => return Err(self.unfinished(self.start, "comment", "!#")),
            }
        }
    }

    fn directive(&mut self) -> Result<Option<Token>, ReadError> {
        self.gather(|c| !is_delimiter(c));
        match self.word.to_ascii_lowercase().as_str() {
            "fold-case" => self.fold_case = true,
            "no-fold-case" => self.fold_case = false,
            "r6rs" | "r7rs" => {}
            "" if self.eat('\n') => self.guile_comment()?,
            path if path.is_empty() || path.starts_with('/') => {
                self.skip_while(|c| c != '\n');
                // A script's header may come after comments, and Guile's has `!#` on its next line.
                if self.eat('\n') && self.eat('!') && !self.eat('#') {
                    self.guile_comment()?;
                }
            }
            // These are plain names, to which `lambda` and the library give their meanings.
            name @ ("optional" | "rest" | "key" | "default" | "eof" | "void") => {
                return Ok(Some(Token::Atom(Datum::Symbol(Symbol::new(&format!("#!{name}"))))));
            }
            _ => return Err(self.error(format!("unknown directive `#!{}`", self.word)).into()),
        }
        Ok(None)
    }

    fn label(&mut self, first_digit: char) -> Result<Token, SourceError> {
        self.word.push(first_digit);
        self.gather(|c| c.is_ascii_digit());
        let label = self.word.parse().map_err(|_| self.error("this datum label is too large"))?;
        match self.next_if(|c| c == '=' || c == '#' || c == '(' && (1..=MAX_RANK).contains(&label)) {
            Some('(') => Ok(Token::Open('(', Collection::Array(label as u8))),
            Some('=') => Ok(Token::Prefix(Prefix::Label(label))),
            Some(_) => Ok(Token::Atom(Datum::LabelUse(label))),
            None => Err(self.error(format!("expected `=` or `#` after `#{label}`"))),
        }
    }

    /// A `#` and letters: a boolean, a number, or the start of a literal such as `#u8(...)`.
    fn hash_word(&mut self) -> Result<Token, ReadError> {
        self.word.push('#');
        self.gather(|c| !is_delimiter(c));
        self.word.make_ascii_lowercase();
        let collection = match self.word.as_str() {
            "#t" | "#true" => return Ok(Token::Atom(Datum::Bool(true))),
            "#f" | "#false" => return Ok(Token::Atom(Datum::Bool(false))),
            "#nil" => return Ok(Token::Atom(Datum::Symbol(Symbol::new("#nil")))),
            "#lang" => return Ok(Token::Language),
            "#rx" | "#px" | "#rx#" | "#px#" => {
                if !self.eat('"') {
                    return Err(self.error(format!("expected a string after `{}`", self.word)).into());
                }
                let notation =
                    Notation { perl: self.word.starts_with("#px"), bytes: self.word.ends_with("x#") };
                let source = Rc::new(self.quoted('"')?);
                Regexp::new(&source, notation).check_syntax().map_err(|complaint| self.error(complaint))?;
                return Ok(Token::Atom(Datum::Regexp { source, notation }));
            }
            "#u8" | "#vu8" => Collection::Bytes,
            "#s" => Collection::Compound(Shape::Prefab),
            "#hash" => Collection::Compound(Shape::Hash),
            "#hasheqv" => Collection::Compound(Shape::HashEqv),
            "#hasheq" => Collection::Compound(Shape::HashEq),
            word => {
                let unknown = || self.error(format!("`{word}` is not valid syntax"));
                return Ok(Token::Atom(self.number()?.ok_or_else(unknown)?));
            }
        };
        match self.next_if(is_opener) {
            Some(bracket) => Ok(Token::Open(bracket, collection)),
            None => Err(self.error(format!("expected `(` after `{}`", self.word)).into()),
        }
    }

    fn character(&mut self) -> Result<char, SourceError> {
        let first = self.next().ok_or_else(|| self.error("expected a character after `#\\`"))?;
        self.word.push(first);
        if first.is_alphanumeric() {
            self.gather(|c| !is_delimiter(c) && c != '#' && c != '|');
        }
        if self.word.len() == first.len_utf8() {
            return Ok(first);
        }
        named_character(&self.word.to_ascii_lowercase()).ok_or_else(|| {
            let error = self.error(format!("unknown character `#\\{}`", self.word));
            error.help("write one character, a name such as `#\\space`, or a code such as `#\\x41`")
        })
    }
}

/// What ASCII calls its first characters, in the order of their codes.
const ASCII_NAMES: &str = "nul soh stx etx eot enq ack bel bs ht lf vt ff cr so si \
                           dle dc1 dc2 dc3 dc4 nak syn etb can em sub esc fs gs rs us sp";

fn named_character(name: &str) -> Option<char> {
    let code = |digits: &str, radix| {
        let code = u32::from_str_radix(digits, radix).ok().filter(|_| !digits.starts_with('+'))?;
        char::from_u32(code)
    };
    Some(match name {
        "null" => '\0',
        "alarm" => '\x07',
        "backspace" => '\x08',
        "tab" => '\t',
        "newline" | "linefeed" | "nl" => '\n',
        "vtab" => '\x0B',
        "page" | "np" => '\x0C',
        "return" => '\r',
        "escape" | "altmode" => '\x1B',
        "space" => ' ',
        "delete" | "rubout" | "del" => '\x7F',
        _ if let Some(code) = ASCII_NAMES.split(' ').position(|known| known == name) => {
            char::from(code as u8)
        }
        _ => match name.strip_prefix(['x', 'u']) {
            Some(digits) => code(digits, 16)?,
            None => code(name, 8).filter(|_| name.len() == 3)?,
        },
    })
}
