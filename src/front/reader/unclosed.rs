//! Guesses from indentation where a closing bracket is missing.
//!
//! Counting brackets blames the outermost form, since each later closer is taken by the wrong
//! opener. But a line that starts no further right than an open bracket shows that its writer
//! thought the bracket closed.

use super::ReadError;
use super::input::Text;
use super::lexer::{Lexer, Token, closer_of};
use crate::base::source::{SourceError, Span};

const TAB_WIDTH: usize = 8;

struct Opener {
    bracket: char,
    span: Span,
    /// Its contents are expected to the right of this column.
    margin: usize,
}

pub fn never_closed(opener: Span, bracket: char) -> SourceError {
    SourceError::new(opener, format!("this `{bracket}` is never closed"))
        .label(format!("expected a `{}` to match", closer_of(bracket)))
}

/// The clearest account of an error in `text`, which starts at `offset`.
pub fn explain(error: ReadError, text: &str, offset: u32) -> SourceError {
    if let ReadError::Unclosed { outermost, .. } = error
        && let Some((opener, outdented)) = first_outdent(text, offset, outermost)
    {
        let line = text[..outdented].matches('\n').count() + 1;
        let help = format!("by the indentation, it should be closed before line {line}");
        return never_closed(opener.span, opener.bracket).help(help);
    }
    error.into()
}

/// The first bracket in `form` that is open at a line outdented past it, and that line's place.
fn first_outdent(text: &str, offset: u32, form: Span) -> Option<(Opener, usize)> {
    let start = (form.start - offset) as usize;
    let mut lexer = Lexer::new(Text::new(&text[start..], form.start));
    let mut open: Vec<Opener> = Vec::new();
    let (mut measured, mut column, mut indent) = (0, 0, 0);
    let (mut previous_end, mut just_opened) = (start, false);
    loop {
        let (token, span) = lexer.token().ok()?;
        let at = (span.start - offset) as usize;
        column = text[measured..at].chars().fold(column, |column, c| match c {
            '\n' => 0,
            '\t' => (column / TAB_WIDTH + 1) * TAB_WIDTH,
            _ => column + 1,
        });
        measured = at;
        if text[previous_end..at].contains('\n') && !matches!(token, Token::Close(_) | Token::End) {
            let innermost = open.last_mut()?;
            if just_opened {
                // A bracket that ends its line has its contents indented from the line's start.
                innermost.margin = indent;
            }
            if column <= innermost.margin {
                return Some((open.pop()?, at));
            }
            indent = column;
        }
        (previous_end, just_opened) = ((span.end - offset) as usize, matches!(token, Token::Open(..)));
        match token {
            Token::Open(bracket, _) => open.push(Opener { bracket, span, margin: column }),
            Token::Close(_) => drop(open.pop()),
            Token::End => return None,
            _ => {}
        }
    }
}
