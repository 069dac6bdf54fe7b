//! The modules of `lib/`, and the two that are written in Rust.
//!
//! A module of `lib/` is lazy. Its `provide` forms are read when a name is looked for that they may hold.
//! Its own imports are made when one of its names is first used, and each definition is expanded and run when it is. So such
//! modules cost nothing until then, and may require each other.

use crate::base::symbol::Symbol;
use crate::core::Global;
use crate::front::expander::context::{Expander, Expansion};
use crate::front::expander::state::binding::Binding;
use crate::front::expander::state::namespace::{
    DEFAULT_LANGUAGE, Environment, Export, Exports, Namespace, Offer, Pending, Table,
};
use crate::front::expander::state::program::Scan;
use crate::front::expander::state::registry::Parts;
use crate::front::library::{Entry, File};
use crate::front::syntax::Syntax;
use std::rc::Rc;
use std::sync::LazyLock;

static GATHERERS: LazyLock<Vec<File>> = LazyLock::new(|| File::mentioning("reprovide"));

/// The only module that gets the primitives in a sandbox. What it provides is harmless.
const HARMLESS: &str = "sfcc/primitives.scm";
/// The default language in a sandbox.
const GUEST_LANGUAGE: &str = "sandbox";

/// A variable that never has a value. Libraries can still export it, and guests can define their own.
fn withheld(export: &Export) -> Rc<Export> {
    let global = Global::new(export.symbol, false);
    global.definitions.set(1);
    global.assigned.set(true);
    Export::new(export.home, export.symbol, Some(Binding::Global(global)), false)
}

pub fn language_file(name: &str) -> File {
    (if name.contains('/') { File::find(name) } else { File::find_language(name) })
        .expect("it is a language of the library")
}

pub fn prepare(x: &mut Expander, environment: Environment, pending: Pending) {
    let language = match pending {
        Pending::Language(DEFAULT_LANGUAGE) if x.world.is_guest => x.built_in_language(GUEST_LANGUAGE),
        Pending::Language(name) => x.exports_for(language_file(name), &environment.context()),
        Pending::Library(file) => x.built_in_language(file.language()),
    };
    x.world.namespaces.get(environment).languages.push((None, language));
    let Pending::Library(file) = pending else { return };
    for entry in file.entries().filter(|entry| entry.is_definition()) {
        x.world
            .namespaces
            .get(environment)
            .entries
            .extend(entry.names().into_iter().map(|name| (name, entry)));
    }
    for spec in [x.declared(file, "reprovide"), x.declared(file, "require")].concat() {
        let exports = x.surely(file, |x| x.required(&spec, &mut Scan::default()));
        x.world.namespaces.get(environment).imports.push((environment.scopes(), exports));
    }
}

pub fn ask(x: &mut Expander, exports: &Offer, symbol: Symbol, mentioning: &[File]) {
    if let Some(export) = exports.unread.get().and_then(|file| x.export_of(file, symbol, mentioning)) {
        exports.table.borrow_mut().insert(symbol.into(), export);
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
        self.world.built_in(file).exports.clone()
    }

    /// The operands of a declaration.
    fn specs(&mut self, entry: Entry) -> Vec<Syntax> {
        let scopes = self.world.built_in(entry.file).environment.scopes();
        let form = self.surely(entry.file, |_| Ok(entry.read()?)).with_scopes(scopes);
        form.split().map_or_else(Vec::new, |(_, specs)| specs.unfold().0)
    }

    fn declared(&mut self, file: File, keyword: &str) -> Vec<Syntax> {
        file.declarations(keyword).flat_map(|entry| self.specs(entry)).collect()
    }

    /// What a file's `provide` forms give: all of them, or at least those that have a word.
    fn own_exports(&mut self, file: File, word: &str) -> Exports {
        let module = self.world.built_in(file);
        let (own, scopes) = (module.own.clone(), module.environment.scopes());
        let unread = module.provisions.get_or_insert_with(|| file.declarations("provide").collect());
        for entry in unread.extract_if(.., |entry| entry.mentions(word)).collect::<Vec<_>>() {
            let specs = self.specs(entry);
            let table = self.surely(file, |x| x.export_all(&specs, &scopes));
            own.table.borrow_mut().extend(table);
        }
        own
    }

    fn parts(&mut self, file: File) -> Parts {
        if let Some(known) = &self.world.built_in(file).parts {
            return known.clone();
        }
        let part = |spec: Syntax| {
            let mut names = spec.unfold().0.into_iter().skip(1).chain([spec]).filter_map(|it| it.as_symbol());
            let found = names.next().and_then(|module| File::find(module.as_str()));
            (found.unwrap_or_else(|| panic!("lib/{}: a part is missing", file.path())), names.collect())
        };
        let parts = self.declared(file, "reprovide").into_iter().map(part).collect();
        self.world.built_in(file).parts.insert(parts).clone()
    }

    /// One export of a module. Only the files in `mentioning` can provide the name themselves.
    fn export_of(&mut self, file: File, symbol: Symbol, mentioning: &[File]) -> Option<Rc<Export>> {
        let own = mentioning
            .contains(&file)
            .then(|| self.own_exports(file, symbol.as_str()).get(symbol.into()))
            .flatten();
        if own.is_some() || !GATHERERS.contains(&file) {
            return own;
        }
        let parts = self.parts(file);
        let mut candidates = parts.iter().rev().filter(|(_, left_out)| !left_out.contains(&symbol));
        candidates
            .find_map(|&(part, _)| self.export_of(part, symbol, mentioning).filter(|it| !it.is_internal))
    }

    pub(super) fn ask(&mut self, exports: &Offer, symbol: Symbol) {
        ask(self, exports, symbol, &File::mentioning(symbol.as_str()));
    }

    /// All that a module exports.
    pub fn whole(&mut self, exports: &Offer) -> Table {
        if let Some(file) = exports.unread.take() {
            let mut table = Table::default();
            for (part, left_out) in self.parts(file).iter() {
                let part = self.built_in_exports(*part);
                let passed = self.whole(&part).into_iter().filter(|(_, export)| !export.is_internal);
                table.extend(passed.filter(|(name, _)| !left_out.contains(&name.symbol)));
            }
            table.extend(self.own_exports(file, "").table.borrow().clone());
            exports.table.replace(table);
        }
        exports.table.borrow().clone()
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
            self.world.modules.native.insert(key, Offer::of(table));
        }
        let exports = self.world.modules.native[key].clone();
        let is_trusted = self.world.namespaces.of(name).file.is_some_and(|file| file.path() == HARMLESS);
        if self.world.is_guest && key == "#%primitives" && !is_trusted {
            let harmless = self.own_exports(File::find(HARMLESS.trim_end_matches(".scm"))?, "");
            let mut table = self.whole(&exports);
            table.iter_mut().for_each(|(name, it)| *it = harmless.get(*name).unwrap_or_else(|| withheld(it)));
            return Some(Offer::of(table));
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
        let [all, allowed] = [DEFAULT_LANGUAGE, GUEST_LANGUAGE].map(|name| self.built_in_language(name));
        let [all, allowed, mut table] = [all, allowed, exports].map(|exports| self.whole(&exports));
        for (_, export) in
            table.iter_mut().filter(|(name, _)| all.contains_key(name) && !allowed.contains_key(name))
        {
            *export = withheld(export);
        }
        Offer::of(table)
    }
}
