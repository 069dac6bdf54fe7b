//! Text to syntax objects, with a span on every datum.
//!
//! The lexer takes characters from an [`Input`] and never looks more than one ahead, so the same
//! reader serves source files and ports. The parser keeps its own stack, so nesting is bounded
//! only by memory.

mod decode;
mod hash_syntax;
mod input;
mod lexer;
mod parser;
mod quoted;
mod skim;
#[cfg(test)]
mod tests;
mod unclosed;

pub use decode::decode;
pub use input::Input;
pub use skim::{form_starts, leading_names};

use crate::base::source::{SourceError, Span};
use crate::front::syntax::Syntax;
use input::Text;
use lexer::Lexer;
use parser::Parser;

/// Why a datum could not be read.
pub enum ReadError {
    /// Text that nothing after it could put right.
    Malformed(Box<SourceError>),
    /// The input ended inside a string, a comment or a prefix.
    Unfinished(Box<SourceError>),
    /// The input ended inside brackets: the outermost and the innermost that are open.
    Unclosed { outermost: Span, innermost: Span, bracket: char },
}

impl From<SourceError> for ReadError {
    fn from(error: SourceError) -> ReadError {
        ReadError::Malformed(Box::new(error))
    }
}

impl From<ReadError> for SourceError {
    fn from(error: ReadError) -> SourceError {
        match error {
            ReadError::Malformed(error) | ReadError::Unfinished(error) => *error,
            ReadError::Unclosed { innermost, bracket, .. } => unclosed::never_closed(innermost, bracket),
        }
    }
}

/// Every datum in a file whose first byte is at `offset`.
pub fn read_all(text: &str, offset: u32) -> Result<Vec<Syntax>, SourceError> {
    let mut parser = file_parser(text, offset);
    let forms: Result<_, _> = std::iter::from_fn(|| parser.datum().transpose()).collect();
    forms.map_err(|error| unclosed::explain(error, text, offset))
}

/// The first datum, without a look at what follows it.
pub fn read_one(text: &str, offset: u32) -> Result<Option<Syntax>, SourceError> {
    Parser::new(Lexer::new(Text::new(text, offset)))
        .datum()
        .map_err(|error| unclosed::explain(error, text, offset))
}

/// The next datum of a port. `fold_case` is the port's state, which `#!fold-case` changes.
pub fn read_from(
    input: impl Input,
    fold_case: &mut bool,
    as_racket: bool,
) -> Result<Option<Syntax>, SourceError> {
    let mut parser = Parser::new(Lexer::new(input));
    parser.lexer.splits_at_quotes = as_racket;
    parser.lexer.fold_case = *fold_case;
    let datum = parser.datum();
    *fold_case = parser.lexer.fold_case;
    Ok(datum?)
}

/// The name after `#lang` or `#lang s-exp`, if only comments come before it.
pub fn language(text: &str) -> Option<&str> {
    language_line(text, script_line_end(text)).map(|(name, _)| name)
}

/// Whether the text stops in the middle of a datum, so that more lines could finish it.
pub fn is_incomplete(text: &str) -> bool {
    let mut parser = file_parser(text, 0);
    let error = std::iter::from_fn(|| parser.datum().transpose()).find_map(Result::err);
    matches!(error, Some(ReadError::Unfinished(_) | ReadError::Unclosed { .. }))
}

/// What a token is, as far as an editor cares.
#[derive(Clone, Copy, PartialEq)]
pub enum Piece {
    Open,
    Close,
    Other,
    /// The rest of the text, from a string or comment that does not end or a malformed token.
    Unfinished,
}

/// The tokens of a text that may be half written, each with its place.
pub fn outline(text: &str) -> Vec<(Piece, std::ops::Range<usize>)> {
    let (mut lexer, mut pieces, mut end) = (Lexer::new(Text::new(text, 0)), Vec::new(), 0);
    while let Ok((token, span)) = lexer.token() {
        let piece = match token {
            lexer::Token::End => return pieces,
            lexer::Token::Open(..) => Piece::Open,
            lexer::Token::Close(_) => Piece::Close,
            _ => Piece::Other,
        };
        end = span.end as usize;
        pieces.push((piece, span.start as usize..end));
    }
    pieces.push((Piece::Unfinished, text.len() - text[end..].trim_start().len()..text.len()));
    pieces
}

/// A parser that starts after a file's `#!` and `#lang` lines.
fn file_parser(text: &str, offset: u32) -> Parser<Text<'_>> {
    let after_script = script_line_end(text);
    let start = language_line(text, after_script).map_or(after_script, |(_, end)| end);
    let mut lexer = Lexer::new(Text::new(&text[start..], offset + start as u32));
    lexer.splits_at_quotes = start != after_script;
    Parser::new(lexer)
}

/// Where a script's header ends. Guile's runs on to a line that holds `!#`.
fn script_line_end(text: &str) -> usize {
    if !text.starts_with("#!/") && !text.starts_with("#! ") {
        return 0;
    }
    let first_line = text.find('\n').unwrap_or(text.len());
    let header_lines = text.split_inclusive('\n').take(5).map(str::len).sum();
    text[..header_lines].find("\n!#").map_or(first_line, |at| at + "\n!#".len())
}

/// The name in a `#lang` line that is the first thing after `start`, and where the name ends.
fn language_line(text: &str, start: usize) -> Option<(&str, usize)> {
    let mut lexer = Lexer::new(Text::new(&text[start..], start as u32));
    let Ok((lexer::Token::Language, span)) = lexer.token() else { return None };
    let rest = text[span.end as usize..].trim_start_matches([' ', '\t']);
    let rest = rest.strip_prefix("s-exp ").map_or(rest, str::trim_start);
    let name = rest.split(|c: char| c.is_whitespace() || c == ';').next()?;
    Some((name, text.len() - rest.len() + name.len()))
}
