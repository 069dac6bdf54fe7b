//! The modules that have been declared. R7RS's libraries and Racket's modules are one thing here: a
//! namespace, the names that it exports, and forms that run once, before the first importer's.

use super::namespace::{Environment, Exports};
use super::program::{Item, Scan};
use crate::base::symbol::Symbol;
use crate::front::library::{Entry, File};
use crate::front::syntax::{ScopeSet, Syntax};
use indexmap::IndexMap;
use rustc_hash::FxHashMap;
use std::path::PathBuf;
use std::rc::Rc;

#[derive(Default)]
pub struct Modules {
    /// By key: a library's name, a file's canonical path, or a [`submodule_key`]. The main
    /// program's is empty.
    pub(in crate::front::expander) declared: IndexMap<String, Module>,
    /// The submodules that come after their module. Each is declared if it is required.
    pub(in crate::front::expander) later: IndexMap<String, Later>,
    /// The modules of `lib/`. They have no forms to run, since each definition waits until it is used.
    pub(in crate::front::expander) built_in: FxHashMap<File, BuiltIn>,
    /// The modules that are written in Rust.
    pub(in crate::front::expander) native: FxHashMap<&'static str, Exports>,
    /// The files being expanded, outermost first, each with the name that it was given by.
    pub(in crate::front::expander) loading: Vec<(PathBuf, String)>,
    /// The key of the module that is being expanded.
    pub(in crate::front::expander) current: String,
    /// Those that all its text has.
    pub(in crate::front::expander) current_scopes: ScopeSet,
    /// Where to look for libraries, after the folder of the file that imports them.
    pub search_path: Vec<PathBuf>,
}

pub struct Module {
    /// Those that all its text has.
    pub scopes: ScopeSet,
    /// As it was written.
    pub language: String,
    /// What it requires and runs is taken by the first program that needs it.
    pub scan: Scan,
    /// Worked out from the scan's provisions when it is first imported.
    pub exports: Option<Exports>,
    pub has_run_for_syntax: bool,
}

/// The modules that one reprovides, each with the names that it leaves out.
pub type Parts = Rc<[(File, Vec<Symbol>)]>;

/// A module of `lib/`. Its forms are read as they are needed.
pub struct BuiltIn {
    pub environment: Environment,
    pub exports: Exports,
    /// What its `provide` forms give, and those of them that have yet to be read.
    pub own: Exports,
    pub provisions: Option<Vec<Entry>>,
    pub parts: Option<Parts>,
}

/// A `module*` or a `module+`.
pub struct Later {
    /// With none, it sees all that its module does.
    pub language: Option<Syntax>,
    pub forms: Vec<Syntax>,
    /// Those of its module.
    pub scopes: ScopeSet,
    pub shows: Option<bool>,
}

impl Modules {
    /// Takes the forms of these modules that no program has yet, each after those that it requires.
    pub(in crate::front::expander) fn instantiate(&mut self, keys: Vec<String>, items: &mut Vec<Item>) {
        for key in keys {
            let Some(module) = self.declared.get_mut(&key) else { continue };
            let (required, mut own) =
                (std::mem::take(&mut module.scan.required), std::mem::take(&mut module.scan.items));
            crate::base::recursion::deeper(|| self.instantiate(required, items));
            items.append(&mut own);
        }
    }
}

/// The key of the module that a submodule is in.
pub fn parent_key(key: &str) -> Option<&str> {
    key.rsplit_once('\0').map(|(parent, _)| parent)
}

pub fn submodule_key(parent: &str, name: &str) -> String {
    format!("{parent}\0{name}")
}
