//! The text of the modules in `lib/`, from which a form can be read without those around it.

mod files;

use crate::base::source::SourceError;
use crate::base::symbol::Symbol;
use crate::front::reader;
use crate::front::syntax::Syntax;
use files::FILES;
use std::sync::LazyLock;

/// The folders of `lib/` in which the name of a module is looked up, like a user's `-I` path.
const SEARCH_PATH: [&str; 4] = ["", "lang/", "racket/collects/", "compat/"];

/// Lines of a name and the file that it stands for.
const ALIASES: &str = include_str!("../../../lib/aliases.txt");

/// Where each file starts among the offsets that spans use.
static OFFSETS: LazyLock<Vec<usize>> = LazyLock::new(|| {
    FILES.iter().scan(1, |next, (_, text)| Some(std::mem::replace(next, *next + text.len()))).collect()
});

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct File(usize);

/// A top-level form of a file.
#[derive(Clone, Copy, PartialEq)]
pub struct Entry {
    pub file: File,
    start: usize,
}

impl File {
    pub fn all() -> impl Iterator<Item = File> {
        (0..FILES.len()).map(File)
    }

    /// The file of a module such as `racket/list`.
    pub fn find(module: &str) -> Option<File> {
        let at =
            |parts: [&str; 3]| FILES.binary_search_by_key(&&*parts.concat(), |(name, _)| name).ok().map(File);
        let aliased = |folder: &&str| {
            let mut rests =
                ALIASES.lines().filter_map(|line| line.strip_prefix(folder)?.strip_prefix(module));
            at([rests.find(|rest| rest.starts_with(' '))?.trim(), "", ".scm"])
        };
        let own = |folder: &&str| at([folder, module, ".scm"]).or_else(|| at([folder, module, "/main.scm"]));
        SEARCH_PATH.iter().find_map(own).or_else(|| SEARCH_PATH.iter().find_map(aliased))
    }

    /// The files that may say this word before their first definition.
    pub fn mentioning(word: &str) -> Vec<File> {
        files::mentioning(word).into_iter().map(File).collect()
    }

    /// The file of a language such as `racket`, if `lib/lang` has one.
    pub fn find_language(name: &str) -> Option<File> {
        File::find(&format!("lang/{name}"))
    }

    pub fn language(self) -> &'static str {
        reader::language(self.text()).expect("each file names its language")
    }

    pub fn path(self) -> &'static str {
        FILES[self.0].0
    }

    /// The inverse of [`File::find`].
    pub fn module(self) -> &'static str {
        let name = SEARCH_PATH.iter().rev().find_map(|folder| self.path().strip_prefix(folder));
        name.unwrap_or_default().trim_end_matches(".scm").trim_end_matches("/main")
    }

    pub fn text(self) -> &'static str {
        FILES[self.0].1
    }

    /// The forms with this keyword that come before its first definition.
    pub fn declarations(self, keyword: &str) -> impl Iterator<Item = Entry> {
        self.entries()
            .take_while(|entry| !entry.is_definition())
            .filter(move |entry| entry.keyword() == keyword)
    }

    pub fn entries(self) -> impl Iterator<Item = Entry> {
        reader::form_starts(self.text()).map(move |start| Entry { file: self, start })
    }
}

impl Entry {
    fn text(self) -> &'static str {
        &self.file.text()[self.start..]
    }

    pub fn keyword(self) -> &'static str {
        let text = &self.text()[1..];
        &text[..text.bytes().position(|byte| matches!(byte, b' ' | b'\n' | b')')).unwrap_or(0)]
    }

    /// The forms before a file's first definition say what it imports and exports.
    pub fn is_definition(self) -> bool {
        self.keyword().starts_with("define")
    }

    pub fn defines_syntax(self) -> bool {
        self.keyword().starts_with("define-syntax")
    }

    /// Its text, and perhaps that of the next forms.
    fn paragraph(self) -> &'static str {
        let text = self.text();
        &text[..memchr::memmem::find(text.as_bytes(), b"\n\n").unwrap_or(text.len())]
    }

    /// Whether a declaration may have the word.
    pub fn mentions(self, word: &str) -> bool {
        let (text, is_edge) = (self.paragraph().as_bytes(), |byte: &u8| b" \n()[]".contains(byte));
        let is_word = |at: usize| {
            text[..at].last().is_none_or(is_edge) && text.get(at + word.len()).is_none_or(is_edge)
        };
        word.is_empty() || memchr::memmem::find_iter(text, word).any(is_word)
    }

    /// For a plain definition of a procedure that takes no keywords, about how long its text is.
    pub fn procedure_size(self) -> Option<usize> {
        let own = self.paragraph().strip_prefix("(define (")?;
        let parameters = reader::form_starts(&self.text()[1..]).nth(1).unwrap_or(usize::MAX).min(own.len());
        memchr::memmem::find(&own.as_bytes()[..parameters], b"#:").is_none().then_some(own.len())
    }

    pub fn read(self) -> Result<Syntax, SourceError> {
        let offset = OFFSETS[self.file.0] + self.start;
        Ok(reader::read_one(self.text(), offset as u32)?.expect("an entry starts a form"))
    }

    /// The names that a definition binds, which must show without expanding it.
    pub fn names(self) -> Vec<Symbol> {
        if self.keyword() != "define-record-type" {
            return reader::leading_names(&self.text()[1 + self.keyword().len()..]).take(1).collect();
        }
        let form = self.read().ok().and_then(|form| form.to_list()).unwrap_or_default();
        let (header, fields) = form.split_at(4.min(form.len()));
        let header = header.iter().skip(1).map(|part| part.head().unwrap_or_else(|| part.clone()));
        let procedures = fields.iter().flat_map(|field| field.unfold().0.into_iter().skip(1));
        header.chain(procedures).filter_map(|name| name.as_symbol()).collect()
    }

    /// The `;;;` comment above the form, without its semicolons.
    pub fn doc(self) -> String {
        let above = self.file.text()[..self.start].lines().rev();
        let lines: Vec<&str> = above.map_while(|line| line.strip_prefix(";;;")).collect();
        lines.iter().rev().flat_map(|line| [line.strip_prefix(' ').unwrap_or(line), "\n"]).collect()
    }
}
