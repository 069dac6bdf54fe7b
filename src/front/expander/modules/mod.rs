//! Libraries and modules. R7RS's and Racket's are one thing here: a namespace, the names that it
//! exports, and forms that run once, before the first program that imports it.

pub mod declare;
pub mod exports;
pub mod features;
mod files;
pub mod guile;
pub mod imports;
mod library_names;

pub use files::Source;

use super::binding::Binding;
use super::namespace::{Environment, Openness};
use super::scan::Scan;
use super::top_level::{Item, Program};
use super::{Expander, Expansion};
use crate::base::symbol::Symbol;
use crate::front::syntax::{Scope, Syntax};
use indexmap::IndexMap;
use rustc_hash::FxHashMap;
use std::path::PathBuf;

#[derive(Default)]
pub struct Modules {
    /// By library name, canonical path, or [`submodule_key`].
    declared: FxHashMap<String, Module>,
    /// The files being expanded, outermost first, each with the name that it was given by.
    loading: Vec<(PathBuf, String)>,
    /// The key of the imported file that is being expanded. The main program's is empty.
    file: String,
    /// The submodules of imported files that see their file's names. Each is expanded if it is required.
    unexpanded: FxHashMap<String, Vec<Syntax>>,
    /// Where to look for libraries, after the folder of the file that imports them.
    pub search_path: Vec<PathBuf>,
}

struct Module {
    exports: Exports,
    /// Empty once something has imported it.
    items: Vec<Item>,
}

#[derive(Clone, Default)]
pub struct Exports {
    named: IndexMap<Symbol, Binding>,
    /// Whether it exports every built-in name too.
    everything: bool,
}

impl Expander<'_> {
    /// Starts on a program, and then on its submodule of this name, if it has one.
    pub fn program_of_source(
        &mut self,
        source: Source,
        environment: Environment,
        submodule: &str,
    ) -> Program {
        let mut scan = self.scan_program(source, environment);
        if let Some(forms) = scan.submodules.swap_remove(&Symbol::new(submodule)) {
            self.scan_submodule(&forms, &mut scan);
        } else if let Some(module) = self.world.modules.declared.get_mut(&submodule_key("", submodule)) {
            scan.items.append(&mut module.items);
        }
        scan.into_program()
    }

    /// Starts on a program with all its submodules and libraries, whether or not they would run.
    pub fn program_with_every_module(&mut self, source: Source, environment: Environment) -> Program {
        let mut scan = self.scan_program(source, environment);
        while let Some((_, forms)) = scan.submodules.pop() {
            self.scan_submodule(&forms, &mut scan);
        }
        self.world.modules.declared.values_mut().for_each(|module| scan.items.append(&mut module.items));
        scan.into_program()
    }

    fn scan_program(&mut self, source: Source, environment: Environment) -> Scan {
        let mut scan = Scan { shows: source.shows, ..Scan::default() };
        let loading = source.path.clone().map(|path| (path, source.name.clone()));
        let depth = self.world.modules.loading.len();
        self.world.modules.loading.extend(loading);
        self.scan_source(source.forms, environment, &mut scan);
        self.world.modules.loading.truncate(depth);
        scan
    }

    fn scan_submodule(&mut self, forms: &[Syntax], scan: &mut Scan) {
        let scope = Scope::fresh();
        self.scan(forms.iter().map(|form| form.add_scope(scope)).collect(), scope, scan);
    }

    /// A new environment for a file. One that starts with `import` sees only what it imports.
    pub fn environment_for(&mut self, source: &Source) -> Environment {
        let imports_first = source.forms.first().is_some_and(|first| starts_with(first, "import"));
        self.world.new_environment(if imports_first { Openness::Closed } else { Openness::Open })
    }

    fn scan_source(&mut self, forms: Vec<Syntax>, environment: Environment, scan: &mut Scan) {
        let scopes = environment.scopes();
        self.scan(forms.iter().map(|form| form.with_scopes(scopes.clone())).collect(), environment.0, scan);
    }

    /// Files the result of a scan under a name.
    fn declare(&mut self, key: String, environment: Environment, mut scan: Scan) -> Expansion<()> {
        let items = scan.take_items()?;
        let mut exports = Exports::default();
        scan.provisions.iter().try_for_each(|spec| self.export(spec, environment, &mut exports))?;
        self.world.modules.declared.insert(key, Module { exports, items });
        Ok(())
    }

    /// The exports of a declared module, whose forms now join those of the importer.
    fn instantiate(&mut self, key: &str, scan: &mut Scan) -> Option<Exports> {
        let module = self.world.modules.declared.get_mut(key)?;
        scan.imported.append(&mut module.items);
        Some(module.exports.clone())
    }
}

fn submodule_key(file: &str, name: &str) -> String {
    format!("{file}'{name}")
}

/// The name at the head of a form. The words of declarations are matched by name, not by binding.
fn keyword_of(form: &Syntax) -> Option<&'static str> {
    Some(form.head()?.as_symbol()?.as_str())
}

fn starts_with(form: &Syntax, keyword: &str) -> bool {
    keyword_of(form) == Some(keyword)
}

fn name_of(form: &Syntax) -> Expansion<Symbol> {
    form.as_symbol().map_or_else(|| super::error(form.span, "expected a name here"), Ok)
}

/// The two names in `(old new)`, or one name twice.
fn renaming(form: &Syntax) -> Expansion<(Syntax, Symbol)> {
    match form.to_list().as_deref() {
        Some([old, new]) => Ok((old.clone(), name_of(new)?)),
        _ => Ok((form.clone(), name_of(form)?)),
    }
}
