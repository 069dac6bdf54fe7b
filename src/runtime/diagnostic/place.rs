//! The forms around a place in the user's text.
//!
//! Running code keeps only spans, so whoever needs to know more reads the file again.

use crate::base::source::{SourceFile, SourceMap, Span};
use crate::front::reader;
use crate::front::syntax::Syntax;
use rustc_hash::FxHashMap;
use std::rc::Rc;

/// A larger file is mostly data, and not worth the wait.
const MAX_FILE_BYTES: usize = 2 << 20;

/// Reads each file at most once.
pub struct Rereader<'a> {
    pub sources: &'a SourceMap,
    forms: FxHashMap<u32, Rc<[Syntax]>>,
}

pub struct Place {
    pub file: Rc<SourceFile>,
    /// The form at the place, and then those that hold it. Never empty.
    pub path: Vec<Syntax>,
}

impl Rereader<'_> {
    pub fn new(sources: &SourceMap) -> Rereader<'_> {
        Rereader { sources, forms: FxHashMap::default() }
    }

    pub fn forms(&mut self, file: &SourceFile) -> Rc<[Syntax]> {
        let read = || {
            let text = Some(&file.text).filter(|text| text.len() <= MAX_FILE_BYTES);
            text.and_then(|text| reader::read_all(text, file.start).ok()).unwrap_or_default().into()
        };
        self.forms.entry(file.start).or_insert_with(read).clone()
    }

    pub fn place(&mut self, span: Span) -> Option<Place> {
        let file = self.sources.file_of(span)?.clone();
        let holder = |forms: &[Syntax]| forms.iter().find(|form| holds(form.span, span)).cloned();
        let mut path: Vec<_> =
            std::iter::successors(holder(&self.forms(&file)), |form| holder(&form.unfold().0)).collect();
        path.reverse();
        (!path.is_empty()).then_some(Place { file, path })
    }

    /// The span, or if that is in a macro's template, the use of the macro.
    pub fn use_site(&mut self, span: Span) -> Span {
        let start = Span::new(span.macro_use, span.macro_use + 1);
        self.place(start).map_or(span, |place| place.path[0].span)
    }

    /// Reads as "fetch.scm:7".
    pub fn line(&self, span: Span) -> String {
        let describe = |file: &Rc<SourceFile>| format!("{}:{}", file.name, file.line_and_column(span).0);
        self.sources.file_of(span).map(describe).unwrap_or_default()
    }
}

impl Place {
    pub fn text(&self, span: Span) -> &str {
        &self.file.text[self.file.range(span)]
    }
}

pub fn holds(outer: Span, inner: Span) -> bool {
    outer.start <= inner.start && inner.end <= outer.end
}

pub fn name_of(form: &Syntax) -> Option<&'static str> {
    Some(form.as_symbol()?.as_str())
}

/// The name at the head of a form, or nothing.
pub fn keyword_of(form: &Syntax) -> &'static str {
    form.head().as_ref().and_then(name_of).unwrap_or_default()
}

pub fn defines_record(form: &Syntax) -> bool {
    matches!(keyword_of(form), "struct" | "define-struct" | "define-record-type")
}

/// The name that a form defines, going by its looks.
pub fn defined_by(form: &Syntax) -> Option<&'static str> {
    let target =
        form.split().filter(|_| keyword_of(form).starts_with("define") || defines_record(form))?.1.head()?;
    name_of(&std::iter::successors(Some(target), Syntax::head).last()?)
}

/// The names that a form binds for its parts, going by its looks.
pub fn bound_by(form: &Syntax) -> Vec<&'static str> {
    let (keyword, parts) = (keyword_of(form), form.unfold().0);
    let mut names: Vec<&str> = parts.iter().filter_map(defined_by).collect();
    let count = match (keyword, parts.get(1)) {
        ("let", Some(name)) if name.is_identifier() => 2,
        ("for/fold" | "for*/fold", _) => 2,
        (
            "lambda" | "λ" | "do" | "receive" | "guard" | "label" | "shift" | "control" | "with" | "using",
            _,
        ) => 1,
        ("for-each" | "format" | "force" | "fork", _) => 0,
        _ => usize::from(["let", "for", "define"].iter().any(|family| keyword.starts_with(family))),
    };
    for binders in parts.iter().skip(1).take(count) {
        let (items, rest) = binders.unfold();
        let targets = items.iter().map(|item| item.head().unwrap_or_else(|| item.clone()));
        for (several, one) in targets.chain([rest]).map(|target| target.unfold()) {
            names.extend(several.iter().chain([&one]).filter_map(name_of));
        }
    }
    names
}
