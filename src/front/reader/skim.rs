//! Finds the top-level forms of a text that is known to be sound, without building them.

use super::input::Text;
use super::lexer::{Lexer, Token};
use crate::base::symbol::Symbol;
use crate::front::syntax::Datum;

/// The offset of each top-level list.
pub fn form_starts(text: &str) -> impl Iterator<Item = usize> {
    let (bytes, mut at, mut depth) = (text.as_bytes(), 0, 0);
    std::iter::from_fn(move || {
        loop {
            let byte = *bytes.get(at)?;
            at += 1;
            match byte {
                b'(' | b'[' | b'{' => {
                    depth += 1;
                    if depth == 1 {
                        return Some(at - 1);
                    }
                }
                b')' | b']' | b'}' => depth -= 1,
                b';' => at += memchr::memchr(b'\n', &bytes[at..])?,
                b'\\' => at += 1,
                b'"' | b'|' => {
                    while *bytes.get(at)? != byte {
                        at += if bytes[at] == b'\\' { 2 } else { 1 };
                    }
                    at += 1;
                }
                _ => {}
            }
        }
    })
}

/// The names at the start of a text, whatever brackets open among them.
pub fn leading_names(text: &str) -> impl Iterator<Item = Symbol> {
    let mut lexer = Lexer::new(Text::new(text, 0));
    std::iter::from_fn(move || {
        loop {
            match lexer.token().ok()?.0 {
                Token::Open(..) => {}
                Token::Atom(Datum::Symbol(name)) => return Some(name),
                _ => return None,
            }
        }
    })
}
