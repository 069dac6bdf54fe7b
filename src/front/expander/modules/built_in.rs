//! The modules of `lib/`, and the two that are written in Rust.
//!
//! A module of `lib/` is lazy. Importing it reads only its `provide` forms. Its own imports are made
//! when one of its names is first used, and each definition is expanded and run when it is. So such
//! modules cost nothing until then, and may require each other.

use super::exports::pass_on;
use crate::base::symbol::Symbol;
use crate::core::Global;
use crate::front::expander::context::{Expander, Expansion};
use crate::front::expander::state::binding::Binding;
use crate::front::expander::state::namespace::{
    DEFAULT_LANGUAGE, Environment, Export, Exports, Namespace, Pending, Table,
};
use crate::front::expander::state::program::Scan;
use crate::front::library::File;
use crate::front::syntax::Syntax;

/// The only module that gets the primitives in a sandbox. What it provides is harmless.
const HARMLESS: &str = "sfcc/primitives.scm";
/// The default language in a sandbox.
const GUEST_LANGUAGE: &str = "sandbox";

/// A variable that never has a value. Libraries can still export it, and guests can define their own.
fn withheld(export: &Export) -> std::rc::Rc<Export> {
    let global = Global::new(export.symbol, false);
    global.definitions.set(1);
    global.assigned.set(true);
    Export::new(export.home, export.symbol, Some(Binding::Global(global)), false)
}

pub fn language_file(name: &str) -> File {
    File::find_language(name).or_else(|| File::find(name)).expect("it is a language of the library")
}

pub fn prepare(x: &mut Expander, environment: Environment, pending: Pending) {
    let language = match pending {
        Pending::Language(DEFAULT_LANGUAGE) if x.world.is_guest => x.built_in_language(GUEST_LANGUAGE),
        Pending::Language(name) => x.exports_for(language_file(name), &environment.context()),
        Pending::Library(file) => x.built_in_language(file.language()),
    };
    x.world.namespaces.get(environment).languages.push((None, language));
    let Pending::Library(file) = pending else { return };
    for entry in file.entries() {
        if entry.is_definition() {
            let names = entry.names().into_iter().map(|name| (name, entry));
            x.world.namespaces.get(environment).entries.extend(names);
        } else if entry.keyword() != "provide" {
            x.surely(file, |x| {
                for spec in x.leading::<0>(&entry.read()?.with_scopes(environment.scopes()))?.1 {
                    let exports = x.required(&spec, &mut Scan::default())?;
                    x.world.namespaces.get(environment).imports.push((environment.scopes(), exports));
                }
                Ok(())
            });
        }
    }
}

impl Expander<'_> {
    /// Works on the declarations of a file, which the tests have found sound. That cannot be cut short.
    fn surely<T>(&mut self, file: File, work: impl FnOnce(&mut Self) -> Expansion<T>) -> T {
        let outer = std::mem::replace(&mut self.world.is_unmetered, true);
        let result = self.at_phase(0, work);
        self.world.is_unmetered = outer;
        result.unwrap_or_else(|error| panic!("lib/{}: {}", file.path(), error.message))
    }

    pub fn built_in_language(&mut self, name: &str) -> Exports {
        self.built_in_exports(language_file(name))
    }

    pub fn built_in_exports(&mut self, file: File) -> Exports {
        let home = self.world.built_in_environment(file);
        if let Some(known) = &self.world.modules.built_in[&file].1 {
            return known.clone();
        }
        let (scopes, mut table) = (home.scopes(), Table::default());
        for entry in
            file.entries().take_while(|it| !it.is_definition()).filter(|it| it.keyword() != "require")
        {
            self.surely(file, |x| {
                let specs = x.leading::<0>(&entry.read()?.with_scopes(scopes.clone()))?.1;
                table.reserve(specs.len());
                specs.iter().try_for_each(|spec| match entry.keyword() {
                    "reprovide" => x.required(spec, &mut Scan::default()).map(|it| pass_on(&it, &mut table)),
                    _ => x.export(spec, &scopes, &mut table),
                })
            });
        }
        let exports = Exports::new(table);
        self.world.modules.built_in.insert(file, (home, Some(exports.clone())));
        exports
    }

    /// `'#%kernel` has the special forms, and `'#%primitives` the procedures that are written in Rust.
    pub(super) fn native_exports(&mut self, name: &Syntax) -> Option<Exports> {
        let key = ["#%kernel", "#%primitives"]
            .into_iter()
            .find(|&key| name.as_symbol() == Some(Symbol::new(key)))?;
        if !self.world.modules.native.contains_key(key) {
            let home = self.world.namespaces.add(Namespace::default());
            let export = |name, binding| {
                (Symbol::new(name).into(), Export::new(home, Symbol::new(name), binding, false))
            };
            let table = match key {
                "#%kernel" => (self.world.knot.specials.iter().enumerate())
                    .map(|(index, special)| export(special.name(), Some(Binding::Special(index))))
                    .collect(),
                _ => self.host.primitive_names().into_iter().map(|name| export(name, None)).collect(),
            };
            self.world.modules.native.insert(key, Exports::new(table));
        }
        let exports = self.world.modules.native[key].clone();
        let is_trusted = self.world.namespaces.of(name).file.is_some_and(|file| file.path() == HARMLESS);
        if self.world.is_guest && key == "#%primitives" && !is_trusted {
            let harmless = self.built_in_exports(File::find(HARMLESS.trim_end_matches(".scm"))?);
            let allowed =
                |(name, export)| (name, harmless.get(&name).cloned().unwrap_or_else(|| withheld(export)));
            return Some(Exports::new(
                exports.iter().map(|(name, export)| allowed((*name, &**export))).collect(),
            ));
        }
        Some(exports)
    }

    /// What a program gets from a module of `lib/`. For a guest, a name that its own language lacks has
    /// no value whichever module it comes from.
    pub(super) fn exports_for(&mut self, file: File, asker: &Syntax) -> Exports {
        let exports = self.built_in_exports(file);
        if !self.world.is_guest || self.world.namespaces.of(asker).file.is_some() {
            return exports;
        }
        let (all, allowed) =
            (self.built_in_language(DEFAULT_LANGUAGE), self.built_in_language(GUEST_LANGUAGE));
        let mut table = Table::clone(&exports);
        for (_, export) in
            table.iter_mut().filter(|(name, _)| all.contains_key(name) && !allowed.contains_key(name))
        {
            *export = withheld(export);
        }
        table.into()
    }
}
