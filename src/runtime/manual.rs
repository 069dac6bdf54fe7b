//! The documentation of built-in names, taken from the comment beside each definition.

use crate::front::expander::SPECIALS;
use crate::front::library::{FILES, Library, MODULE_FOLDER, is_gathered, is_internal};
use crate::machine::Machine;

/// What one definition says of one name.
pub struct Page {
    pub name: &'static str,
    /// Its shapes, then its meaning, then indented examples.
    pub text: String,
    /// The file of `lib/` that defines it, if one does.
    pub file: Option<&'static str>,
}

impl Page {
    /// The module that a program must require to see the name.
    pub fn module(&self) -> Option<&'static str> {
        let path = self.file?.strip_prefix(MODULE_FOLDER)?.strip_suffix(".scm")?;
        // A large module is a folder of files, inside that of its collection.
        let folder = path.rsplit_once('/').map(|it| it.0);
        Some(folder.filter(|folder| folder.contains('/') && is_gathered(folder)).unwrap_or(path))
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

/// A page for every public name, in alphabetical order.
pub fn pages(library: &Library, machine: &Machine) -> Vec<Page> {
    let in_rust = |name, shape: &str, doc: &str| {
        let lines = doc.lines().flat_map(|line| [line.strip_prefix(' ').unwrap_or(line), "\n"]);
        Page { name, text: [shape, "\n"].into_iter().chain(lines).collect(), file: None }
    };
    let specials = SPECIALS.iter().map(|special| in_rust(special.name(), special.shape, special.doc));
    let primitives =
        machine.builtins().iter().map(|builtin| in_rust(builtin.name, builtin.shape, builtin.doc));
    let in_scheme = FILES.iter().enumerate().flat_map(|(file, &(path, _))| {
        Library::provisions(file).filter_map(move |name| {
            // A module may pass on a built-in name, which has its page already.
            Some(Page { name, text: library.defined_in(file, name)?.doc(), file: Some(path) })
        })
    });
    let mut pages: Vec<Page> = specials.chain(primitives).chain(in_scheme).collect();
    pages.retain(|page| !is_internal(page.name));
    pages.sort_by_key(|page| (page.name, page.module()));
    pages
}
