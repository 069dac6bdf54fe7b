//! Draws an error with its source line.

use super::place::Rereader;
use crate::base::source::{SourceError, SourceMap};
use codespan_reporting::diagnostic::{Diagnostic, Label};
use codespan_reporting::files::SimpleFiles;
use codespan_reporting::term::termcolor::Buffer;
use codespan_reporting::term::{self, Config};
use std::env::var_os;
use std::io::{IsTerminal, Write};

/// A longer line is not drawn, only named.
const MAX_LINE_BYTES: usize = 2000;

/// Writes the error to standard error, in colour if that is a terminal.
pub fn show(sources: &SourceMap, error: &SourceError) {
    let has_colour = std::io::stderr().is_terminal() && colour_is_wanted();
    let text = emit(if has_colour { Buffer::ansi() } else { Buffer::no_color() }, sources, error);
    // If standard error is closed, there is nobody to tell.
    let _ = std::io::stderr().write_all(&text);
}

/// The error as plain text.
pub fn draw(sources: &SourceMap, error: &SourceError) -> Vec<u8> {
    emit(Buffer::no_color(), sources, error)
}

/// Whether the environment lets a terminal have colour.
pub fn colour_is_wanted() -> bool {
    var_os("NO_COLOR").is_none_or(|it| it.is_empty()) && var_os("TERM").is_none_or(|it| it != "dumb")
}

fn emit(mut buffer: Buffer, sources: &SourceMap, error: &SourceError) -> Vec<u8> {
    let (files, diagnostic) = diagnostic(sources, error);
    match term::emit_to_write_style(&mut buffer, &Config::default(), &files, &diagnostic) {
        Ok(()) => buffer.into_inner(),
        Err(_) => format!("error: {}\n", error.message).into_bytes(),
    }
}

fn diagnostic<'a>(
    sources: &'a SourceMap,
    error: &SourceError,
) -> (SimpleFiles<&'a str, &'a str>, Diagnostic<usize>) {
    let mut files = SimpleFiles::new();
    let mut diagnostic = Diagnostic::error().with_message(&error.message).with_notes(error.notes.clone());
    let macro_use = Some(Rereader::new(sources).use_site(error.span))
        .filter(|it| it.start != error.span.start)
        .unwrap_or_default();
    let mut previous = None;
    for (span, is_primary) in [(error.span, true), (macro_use, false)] {
        let Some(file) = sources.file_of(span) else { continue };
        let mut range = file.range(span);
        let line_start = file.text[..range.start].rfind('\n').map_or(0, |newline| newline + 1);
        let line_end =
            file.text[range.start..].find('\n').map_or(file.text.len(), |length| range.start + length);
        if line_end - line_start > MAX_LINE_BYTES {
            let (line, column) = file.line_and_column(span);
            diagnostic.notes.insert(0, format!("at {}:{line}:{column}", file.name));
            continue;
        }
        range.end = file.text.ceil_char_boundary(range.end.clamp(range.start, line_end));
        let id = match previous {
            Some((start, id)) if start == file.start => id,
            _ => files.add(&*file.name, &*file.text),
        };
        previous = Some((file.start, id));
        diagnostic.labels.push(match is_primary {
            true => Label::primary(id, range).with_message(&*error.label),
            false => Label::secondary(id, range).with_message("in this use of the macro"),
        });
    }
    (files, diagnostic)
}
