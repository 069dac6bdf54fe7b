//! What the REPL, the commands and an embedding program ask of the expander, beside running programs.

use super::context::{Expander, Expansion, World};
use super::state::binding::Binding;
use super::state::namespace::{DEFAULT_LANGUAGE, Environment, Found, Name, Table};
use super::state::program::Stage;
use crate::base::source::Span;
use crate::base::symbol::Symbol;
use crate::core::{Form, Global, Node};
use crate::data::heap::{Static, Value};
use crate::front::library::{Entry, File};

/// A name that a module of `lib/` offers, and that it defines or takes from Rust.
pub struct Documented {
    pub name: Symbol,
    pub file: File,
    /// None for a special form or a primitive.
    pub entry: Option<Entry>,
    /// Whether a file that names no language sees it.
    pub is_default: bool,
}

impl World {
    /// Makes this a sandbox's. Nothing may have been expanded yet.
    pub fn confine(&mut self) {
        self.is_guest = true;
    }

    /// Lets code that has run in an environment see later definitions of built-in names.
    pub fn make_interactive(&mut self, environment: Environment) {
        self.namespaces.get(environment).is_interactive = true;
    }

    /// The variable for a definition that the host makes, and gives a value itself.
    pub fn define(&mut self, environment: Environment, name: Symbol) -> Global {
        let plain = &mut self.namespaces.get(environment).plain;
        let global = match plain.get(&Name::from(name)) {
            Some(Binding::Global(own)) => own.clone(),
            _ => Global::new(name, false),
        };
        plain.insert(name.into(), Binding::Global(global.clone()));
        global.definitions.update(|count| count + 1);
        global
    }

    /// The variables that an environment defines or has imported.
    pub fn variables(&mut self, environment: Environment) -> Vec<Global> {
        let namespace = self.namespaces.get(environment);
        let imports = namespace.imports.iter().rev().flat_map(|(_, exports)| exports.table.borrow().clone());
        let imported = imports.filter_map(|(_, export)| export.binding.get().cloned());
        let variable = |binding: Binding| match binding {
            Binding::Global(global) => Some(global),
            _ => None,
        };
        namespace.plain.values().cloned().chain(imported).filter_map(variable).collect()
    }

    /// Where the value of one of those is kept.
    pub fn place_of(&mut self, environment: Environment, name: Symbol) -> Option<Static> {
        let own = match self.namespaces.get(environment).find(name.into(), &environment.scopes())? {
            Found::Defined(binding) => binding,
            Found::Imported(export) => export.binding.get()?.clone(),
        };
        if let Binding::Global(global) = own { global.place.get().copied() } else { None }
    }
}

impl Expander<'_> {
    /// Does what `define` would, with a value that is already there.
    pub fn define_value(&mut self, environment: Environment, name: &str, value: Value) -> Expansion<()> {
        let value = Form::Quote(self.host.heap().root(value)).at(Span::NONE);
        let global = self.world.define(environment, Symbol::new(name));
        self.host.evaluate(self.world, &Form::Define(global, Box::new(value)).at(Span::NONE)).map(drop)
    }

    pub fn builtin_variable(&mut self, name: Symbol) -> Option<Global> {
        if let Binding::Global(global) = self.resolve_outside(name, &Default::default())? {
            Some(global)
        } else {
            None
        }
    }

    /// The value of a built-in variable.
    pub fn builtin_value(&mut self, global: &Global) -> Expansion<Option<Value>> {
        self.meet(vec![global.clone()])?;
        Ok(global.place.get().map(|place| place.get()))
    }

    /// The expression to which `lib/` binds a variable, if it does.
    pub fn library_definition(&mut self, global: &Global) -> Option<Node> {
        let (wanted, homes) = (Binding::Global(global.clone()), self.world.modules.built_in.values());
        let entry = homes.map(|it| it.environment).collect::<Vec<_>>().into_iter().find_map(|home| {
            let namespace = self.world.namespaces.get(home);
            namespace
                .entries
                .get(&global.name)
                .copied()
                .filter(|_| namespace.plain.get(&Name::from(global.name)) == Some(&wanted))
        })?;
        self.scan_entry(entry).ok()?.items.into_iter().find_map(|item| match item.stage {
            Stage::Definition(defined, value) if defined == *global => self
                .separately(|x| x.in_context(item.context, |x| x.named(&value, global.name)))
                .ok()
                .map(|it| it.0),
            _ => None,
        })
    }

    /// Every name that has a meaning in the environment. Of its language's, those that stand in for
    /// another system's are left out unless `with_compat` is set.
    pub fn visible_names(&mut self, environment: Environment, with_compat: bool) -> Vec<&'static str> {
        let namespace = self.namespace(environment);
        let own = namespace.plain.iter().filter(|(_, binding)| binding.is_defined());
        let mut names: Vec<&str> = own.map(|(name, _)| name.symbol.as_str()).collect();
        let imports = namespace.imports.iter().map(|(_, exports)| (exports.clone(), true));
        let languages = namespace.languages.iter().map(|(_, exports)| (exports.clone(), with_compat));
        for (exports, with_compat) in imports.chain(languages).collect::<Vec<_>>() {
            for (name, export) in self.whole(&exports) {
                let file = self.world.namespaces.get(export.home).file;
                let is_offered = with_compat || !file.is_some_and(|file| file.path().starts_with("compat/"));
                names.extend(is_offered.then(|| name.symbol.as_str()));
            }
        }
        names.sort_unstable();
        names.dedup();
        names
    }

    pub(super) fn all_exports(&mut self, file: File) -> Table {
        let exports = self.built_in_exports(file);
        self.whole(&exports)
    }

    /// Every public name of `lib/`, once for each meaning that it has.
    pub fn documented(&mut self) -> Vec<Documented> {
        let default = self.built_in_language(DEFAULT_LANGUAGE);
        let (default, mut found) = (self.whole(&default), Vec::new());
        for file in File::all() {
            let (exports, home) = (self.all_exports(file), self.world.built_in(file).environment);
            let is_native = file.text().contains("'#%");
            for (name, export) in exports.iter().filter(|(_, it)| it.home == home && !it.is_internal) {
                let entry = self.namespace(home).entries.get(&export.symbol).copied();
                let is_default = default.get(name).is_some_and(|it| it.home == home);
                if entry.is_some() || is_native && name.symbol == export.symbol {
                    found.push(Documented { name: name.symbol, file, entry, is_default });
                }
            }
        }
        found
    }

    /// The first standard library that exports a name.
    pub fn exporter_of(&mut self, name: &str) -> Option<String> {
        let is_standard =
            |file: &File| matches!(file.path().split('/').collect::<Vec<_>>()[..], ["scheme" | "srfi", _]);
        let mut files: Vec<File> = File::all().filter(is_standard).collect();
        files.sort_by_key(|file| {
            (file.path() == "scheme/r5rs.scm", file.path().starts_with("srfi"), file.path().len() > 10)
        });
        let file =
            files.into_iter().find(|&file| self.all_exports(file).contains_key(&Symbol::new(name).into()))?;
        Some(format!("({})", file.module().replace('/', " ")))
    }
}
