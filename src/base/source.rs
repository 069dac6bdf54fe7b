//! Source text and places in it.
//!
//! Every file occupies its own range of one shared sequence of byte offsets, so a [`Span`] needs
//! no file number. The built-in library comes first, below [`FIRST_USER_OFFSET`].

use std::borrow::Cow;
use std::ops::Range;
use std::rc::Rc;

const FIRST_USER_OFFSET: u32 = 1 << 24;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Span {
    pub start: u32,
    pub end: u32,
    /// For text copied from a macro's template, where that macro was used. Otherwise zero.
    pub macro_use: u32,
}

impl Span {
    /// The place of something that was never text.
    pub const NONE: Span = Span::new(0, 0);

    pub const fn new(start: u32, end: u32) -> Span {
        Span { start, end, macro_use: 0 }
    }

    /// Whether this is a place in the user's own text, and so worth showing.
    pub fn is_users(self) -> bool {
        self.start >= FIRST_USER_OFFSET
    }

    /// This place if it is the user's, or else `fallback`.
    pub fn or(self, fallback: Span) -> Span {
        if self.is_users() { self } else { fallback }
    }

    /// The place to give a piece of a template when its macro is used at `use_site`.
    pub fn expanded_at(self, use_site: Span) -> Span {
        if !self.is_users() || !use_site.is_users() {
            return self.or(use_site);
        }
        let outermost = if use_site.macro_use == 0 { use_site.start } else { use_site.macro_use };
        Span { macro_use: outermost, ..self }
    }
}

pub struct SourceFile {
    pub name: String,
    pub text: Cow<'static, str>,
    /// The offset of the first byte of `text`.
    pub start: u32,
}

impl SourceFile {
    /// The bytes of `text` that a span in this file covers.
    pub fn range(&self, span: Span) -> Range<usize> {
        let local = |offset: u32| (offset.saturating_sub(self.start) as usize).min(self.text.len());
        local(span.start)..local(span.end)
    }

    /// The line and column, both from one, at which a span in this file starts.
    pub fn line_and_column(&self, span: Span) -> (usize, usize) {
        let before = &self.text[..self.range(span).start];
        let line_start = before.rfind('\n').map_or(0, |newline| newline + 1);
        (before.matches('\n').count() + 1, before[line_start..].chars().count() + 1)
    }
}

/// The user's files, in order of their offsets.
#[derive(Default)]
pub struct SourceMap {
    files: Vec<Rc<SourceFile>>,
}

impl SourceMap {
    /// Registers a text, or gives `None` if the offsets have run out.
    pub fn add(&mut self, name: &str, text: String) -> Option<Rc<SourceFile>> {
        // One spare offset lets a span point just past the end of a file.
        let after = |file: &Rc<SourceFile>| file.start + file.text.len() as u32 + 1;
        let start = self.files.last().map_or(FIRST_USER_OFFSET, after);
        u32::try_from(start as usize + text.len() + 1).ok()?;
        let file = Rc::new(SourceFile { name: name.into(), text: text.into(), start });
        crate::base::footprint::grow(file.text.len());
        self.files.push(file.clone());
        Some(file)
    }

    pub fn files(&self) -> &[Rc<SourceFile>] {
        &self.files
    }

    pub fn file_of(&self, span: Span) -> Option<&Rc<SourceFile>> {
        let after = self.files.partition_point(|file| file.start <= span.start);
        self.files[..after].last()
    }
}

/// What went wrong, where there is advice that depends on it.
#[derive(Clone, Debug, Default, PartialEq)]
pub enum Cause {
    #[default]
    Other,
    /// The variable of this name is not bound.
    Unbound(String),
    /// The arguments do not fit the parameters of the procedure of this name.
    Miscalled(String),
    NotAProcedure,
    /// An argument of the wrong type is the value of a form that has no useful one.
    VoidArgument,
    NoDelimiter,
    EmptyParentheses,
    StrayUnquote,
}

/// A fault in a program's text, found by the reader or the expander.
#[derive(Clone, Debug)]
pub struct SourceError {
    pub message: String,
    pub span: Span,
    /// A few words to put under the marked text.
    pub label: Box<str>,
    /// Further lines, such as `help: ...`.
    pub notes: Vec<String>,
    pub cause: Cause,
    /// The exception that it was made from, if it was, to be raised again as it is.
    pub raised: Option<Rc<Raised>>,
}

/// An exception, which is a value of a later layer. The box keeps a `SourceError` small.
#[derive(Debug)]
pub struct Raised(pub Box<dyn std::any::Any>);

impl SourceError {
    pub fn new(span: Span, message: impl Into<String>) -> SourceError {
        SourceError {
            message: message.into(),
            span,
            label: Box::default(),
            notes: Vec::new(),
            raised: None,
            cause: Cause::Other,
        }
    }

    pub fn cause(mut self, cause: Cause) -> SourceError {
        self.cause = cause;
        self
    }

    pub fn label(mut self, label: impl Into<String>) -> SourceError {
        self.label = label.into().into();
        self
    }

    pub fn help(mut self, help: impl AsRef<str>) -> SourceError {
        self.notes.push(format!("help: {}", help.as_ref()));
        self
    }
}
