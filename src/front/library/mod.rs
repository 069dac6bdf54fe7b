//! The Scheme in `lib/`, and an index of where each name is defined in it.
//!
//! Start-up only looks for the lines that begin with a parenthesis. A definition is read and
//! expanded when a program first needs it.

mod files;
#[cfg(test)]
mod tests;

pub use files::FILES;

use crate::base::source::SourceError;
use crate::front::reader;
use crate::front::syntax::Syntax;
use rustc_hash::FxHashMap;
use std::cell::OnceCell;

/// What a file in this folder provides is seen only by programs that import it.
pub const MODULE_FOLDER: &str = "modules/";

/// A top-level form of the library.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Entry {
    pub file: usize,
    start: usize,
}

type Definitions = FxHashMap<&'static str, Entry>;

pub struct Library {
    /// The names that each file defines. A module's are found when it is first imported.
    defined: Vec<OnceCell<Definitions>>,
    provided: Definitions,
    /// The names that mean something else in `#lang racket`.
    provided_in_racket: Definitions,
}

/// Whether a name is only for use inside `lib/`.
pub fn is_internal(name: &str) -> bool {
    name.starts_with('%') && name != "%"
}

/// The collections in which each folder is a module too, and gives all that is in it.
const GATHERED: [&str; 4] = ["guile", "math", "oop", "rnrs"];

pub fn is_gathered(folder: &str) -> bool {
    folder.split('/').next().is_some_and(|collection| GATHERED.contains(&collection))
}

fn words(text: &'static str) -> impl Iterator<Item = &'static str> {
    let code = text.lines().map(|line| line.split(';').next().unwrap_or_default());
    code.flat_map(|line| line.split([' ', '(', ')'])).filter(|word| !word.is_empty())
}

/// Start-up does this for every definition, so it looks at bytes.
fn first_word(text: &'static str) -> &'static str {
    &text[..text.bytes().position(|byte| matches!(byte, b' ' | b'\n' | b')')).unwrap_or(text.len())]
}

fn entries(file: usize) -> impl Iterator<Item = Entry> {
    memchr::memmem::find_iter(FILES[file].1.as_bytes(), "\n(")
        .map(move |newline| Entry { file, start: newline + 1 })
}

fn declarations() -> impl Iterator<Item = Entry> {
    (0..FILES.len()).filter(|&file| FILES[file].0.ends_with("libraries.scm")).flat_map(entries)
}

impl Entry {
    fn text(self) -> &'static str {
        &FILES[self.file].1[self.start..]
    }

    fn keyword(self) -> &'static str {
        first_word(&self.text()[1..])
    }

    /// What follows the keyword, up to the first closing parenthesis.
    fn heading(self) -> &'static str {
        let text = &self.text()[1 + self.keyword().len()..];
        text.split_inclusive(')').next().unwrap_or_default().trim_start()
    }

    /// Whether it is one of the definitions that a sandbox lacks.
    pub fn reaches_outside(self) -> bool {
        FILES[self.file].0.starts_with("sfcc/system/")
            || matches!(self.first_name(), "load" | "exit" | "emergency-exit")
    }

    pub fn defines_syntax(self) -> bool {
        self.keyword().starts_with("define-syntax")
    }

    pub fn read(self) -> Result<Syntax, SourceError> {
        let offset: usize = FILES[..self.file].iter().map(|(_, text)| text.len()).sum();
        Ok(reader::read_one(self.text(), (1 + offset + self.start) as u32)?.expect("an entry starts a form"))
    }

    pub fn names(self) -> Vec<&'static str> {
        if self.keyword() != "define-record-type" {
            return vec![self.first_name()];
        }
        let form = self.read().ok().and_then(|form| form.to_list()).unwrap_or_default();
        let (header, fields) = form.split_at(4.min(form.len()));
        let header = header.iter().skip(1).map(|part| part.head().unwrap_or_else(|| part.clone()));
        let procedures = fields.iter().flat_map(|field| field.unfold().0.into_iter().skip(1));
        header.chain(procedures).filter_map(|name| Some(name.as_symbol()?.as_str())).collect()
    }

    fn first_name(self) -> &'static str {
        first_word(self.text()[1 + self.keyword().len()..].trim_start_matches([' ', '\n', '(']))
    }

    /// The `;;;` comment above the form, without its semicolons.
    pub fn doc(self) -> String {
        let above = FILES[self.file].1[..self.start].lines().rev();
        let lines: Vec<&str> = above.map_while(|line| line.strip_prefix(";;;")).collect();
        lines.iter().rev().flat_map(|line| [line.strip_prefix(' ').unwrap_or(line), "\n"]).collect()
    }
}

impl Library {
    pub fn new() -> Library {
        let defined = vec![OnceCell::new(); FILES.len()];
        let mut library =
            Library { defined, provided: Definitions::default(), provided_in_racket: Definitions::default() };
        library.provided =
            library.gather((0..FILES.len()).filter(|&file| !FILES[file].0.starts_with(MODULE_FOLDER)));
        library.provided_in_racket = library.gather(Library::module_files("racket/cmdline"));
        library
    }

    fn gather(&self, files: impl Iterator<Item = usize>) -> Definitions {
        let provided_by = |file| {
            Library::provisions(file).filter_map(move |name| Some((name, self.defined_in(file, name)?)))
        };
        files.flat_map(provided_by).collect()
    }

    fn index_of(&self, file: usize) -> &Definitions {
        self.defined[file].get_or_init(|| {
            let mut defined = FxHashMap::default();
            for entry in entries(file) {
                match entry.keyword() {
                    "provide" | "define-library" => {}
                    "define-record-type" => {
                        defined.extend(entry.names().into_iter().map(|name| (name, entry)))
                    }
                    _ => defined.extend([(entry.first_name(), entry)]),
                }
            }
            defined
        })
    }

    /// The names in a file's `provide` forms, which come before its definitions.
    pub fn provisions(file: usize) -> impl Iterator<Item = &'static str> {
        let forms = entries(file).take_while(|entry| entry.keyword() == "provide");
        forms.flat_map(|entry| words(entry.heading()))
    }

    /// The files that make up a module: the one of its name, and all in a gathered folder of its name.
    pub fn module_files(module: &str) -> impl Iterator<Item = usize> {
        (0..FILES.len()).filter(move |&file| {
            let rest = FILES[file].0.strip_prefix(MODULE_FOLDER).and_then(|path| path.strip_prefix(module));
            rest.is_some_and(|rest| rest == ".scm" || rest.starts_with('/') && is_gathered(module))
        })
    }

    /// The definition of a name that another file of the same collection of modules provides.
    pub fn provided_near(&self, file: usize, name: &str) -> Option<Entry> {
        let (collection, _) = FILES[file].0.strip_prefix(MODULE_FOLDER)?.split_once('/')?;
        let provides = |&other: &usize| Library::provisions(other).any(|provided| provided == name);
        self.defined_in(Library::module_files(collection).find(provides)?, name)
    }

    pub fn defined_in(&self, file: usize, name: &str) -> Option<Entry> {
        self.index_of(file).get(name).copied()
    }

    #[cfg(test)]
    pub fn definitions(&self, file: usize) -> impl Iterator<Item = (&'static str, Entry)> {
        self.index_of(file).iter().map(|(&name, &entry)| (name, entry))
    }

    pub fn provided(&self, name: &str) -> Option<Entry> {
        self.provided.get(name).copied()
    }

    pub fn provided_in_racket(&self, name: &str) -> Option<Entry> {
        self.provided_in_racket.get(name).copied()
    }

    pub fn provided_names(&self) -> impl Iterator<Item = &'static str> {
        self.provided.keys().copied()
    }

    /// The first standard library that exports a name.
    pub fn exporter_of(name: &str) -> Option<&'static str> {
        let exports = |entry: &Entry| {
            words(entry.text())
                .skip(1)
                .take_while(|&word| word != "define-library")
                .skip_while(|&word| word != "export")
                .any(|word| word == name)
        };
        declarations().find(exports).map(Entry::heading)
    }

    /// The standard library with a name such as `(scheme base)`.
    pub fn declaration(library_name: &str) -> Option<Entry> {
        declarations().find(|entry| entry.heading() == library_name)
    }
}
