//! The documentation of built-in names, taken from the comment beside each definition.

use crate::front::expander::{Documented, SPECIALS};
use crate::front::library::File;
use crate::machine::Machine;

/// What one definition says of one name.
pub struct Page {
    pub name: &'static str,
    /// Its shapes, then its meaning, then indented examples.
    pub text: String,
    /// The file of `lib/` that offers it.
    pub file: File,
    /// The module that a program must require to see the name.
    pub module: Option<&'static str>,
}

/// Whose a name is, in the order in which names are offered.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Origin {
    Own,
    Borrowed,
    /// It is there for programs that were written for Guile, MIT Scheme or R6RS.
    Compat,
}

impl Page {
    pub fn origin(&self) -> Origin {
        match self.file.path().split('/').next() {
            Some("compat") => Origin::Compat,
            Some("sfcc" | "scheme") => Origin::Own,
            _ => Origin::Borrowed,
        }
    }

    /// The ways to write a use of the name. One comment may give those of several names.
    pub fn shapes(&self) -> impl Iterator<Item = &str> {
        let is_shape = |line: &&str| {
            let head = line.strip_prefix('(').and_then(|call| call.split([' ', ')']).next());
            *line == self.name || head == Some(self.name)
        };
        self.text.lines().filter(is_shape)
    }
}

/// The module that a file is a part of: the nearest folder that is one, unless that is a collection.
fn module_of(file: File) -> &'static str {
    let folders = std::iter::successors(Some(file.module()), |name| Some(name.rsplit_once('/')?.0));
    let is_part = file.path().contains("/private/") || file.path().contains("/core/");
    let mut wholes =
        folders.skip(1).filter(|name| (is_part || name.contains('/')) && File::find(name).is_some());
    wholes.next().unwrap_or(file.module())
}

/// A page for every public name, in alphabetical order, and for one name with ours first.
pub fn pages(names: Vec<Documented>, machine: &Machine) -> Vec<Page> {
    let in_rust = |name: &str| {
        let special = SPECIALS.iter().find(|special| special.name() == name).map(|it| (it.shape, it.doc));
        let primitive = || machine.builtins().iter().rfind(|it| it.name == name).map(|it| (it.shape, it.doc));
        let (shape, doc) = special.or_else(primitive)?;
        let lines = doc.lines().flat_map(|line| [line.strip_prefix(' ').unwrap_or(line), "\n"]);
        Some([shape, "\n"].into_iter().chain(lines).collect())
    };
    let page = |Documented { name, file, entry, is_default }| {
        let text = entry.map(|entry| entry.doc()).or_else(|| in_rust(name.as_str()))?;
        Some(Page { name: name.as_str(), text, file, module: (!is_default).then(|| module_of(file)) })
    };
    // Where `#lang racket` differs, the page of the default meaning says so.
    let shown = names.into_iter().filter(|it| !it.file.path().starts_with("racket/variants/"));
    let mut pages: Vec<Page> = shown.filter_map(page).collect();
    pages.sort_by_key(|page| (page.name, page.module.is_some(), page.origin(), page.module));
    pages
}
