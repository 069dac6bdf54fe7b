//! The bindings of built-in names: special forms, primitives and the definitions in `lib/`.

use super::binding::Binding;
use super::demand::Definition;
use super::forms::{SPECIALS, Special};
use super::macros::Macro;
use super::namespace::{Environment, Namespaces, Openness, Slot};
use super::{Expander, Expansion};
use crate::base::source::Span;
use crate::base::symbol::Symbol;
use crate::core::{Form, Global, Node};
use crate::front::library::{Entry, FILES, Library, is_internal};
use crate::front::syntax::Syntax;
use rustc_hash::FxHashMap;
use std::rc::Rc;

pub struct Builtins {
    pub library: Library,
    /// The namespace of each file of `lib/`.
    pub files: Vec<Environment>,
    specials: FxHashMap<&'static str, &'static Special>,
    /// Every name looked up so far, and whether it is public.
    known: FxHashMap<Symbol, Option<(Binding, bool)>>,
    /// A namespace that sees every built-in name, for the code that the expander itself writes.
    pub inside: Environment,
}

impl Builtins {
    pub fn new(namespaces: &mut Namespaces) -> Builtins {
        let files: Vec<_> = (0..FILES.len()).map(|file| namespaces.add(Openness::Library(file))).collect();
        Builtins {
            library: Library::new(),
            inside: files[0],
            files,
            specials: SPECIALS.iter().map(|special| (special.name(), special)).collect(),
            known: FxHashMap::default(),
        }
    }
}

/// A variable that never has a value. Libraries can still export it, and guests can define their own.
fn withheld(name: Symbol) -> Binding {
    let global = Global::new(name, false);
    global.definitions.set(1);
    global.assigned.set(true);
    Binding::Global(global)
}

impl Expander<'_> {
    fn builtin(&mut self, name: Symbol) -> Option<(Binding, bool)> {
        if let Some(known) = self.world.builtins.known.get(&name) {
            return known.clone();
        }
        let text = name.as_str();
        let binding = if let Some(&special) = self.world.builtins.specials.get(text) {
            Some(Binding::Special(special))
        } else if let Some(entry) = self.world.builtins.library.provided(text) {
            self.bind_entry(entry, name)
        } else if self.world.is_guest && self.host.reaches_outside(text) {
            Some(withheld(name))
        } else if self.world.is_guest && text == "%request" {
            self.host.primitive("%guest-request").map(Binding::Global)
        } else {
            self.host.primitive(text).map(Binding::Global)
        };
        let found = binding.map(|binding| (binding, !is_internal(text)));
        self.world.builtins.known.insert(name, found.clone());
        found
    }

    pub(super) fn public_builtin(&mut self, name: Symbol) -> Option<Binding> {
        if self.host.is_racket()
            && let Some(entry) = self.world.builtins.library.provided_in_racket(name.as_str())
        {
            return self.bind_entry(entry, name);
        }
        self.builtin(name).filter(|(_, is_public)| *is_public).map(|(binding, _)| binding)
    }

    /// What a name means inside a file of `lib/`.
    pub(super) fn library_binding(&mut self, file: usize, name: Symbol) -> Option<Binding> {
        let binding = match self.world.builtins.library.defined_in(file, name.as_str()) {
            Some(entry) => return self.bind_entry(entry, name),
            None => match self.builtin(name) {
                Some((binding, _)) => binding,
                None => {
                    self.bind_entry(self.world.builtins.library.provided_near(file, name.as_str())?, name)?
                }
            },
        };
        let namespace = self.world.namespaces.get(self.world.builtins.files[file]);
        namespace.plain.insert(name, Slot { binding: binding.clone(), imported: true });
        Some(binding)
    }

    /// Binds the names that an entry defines, without reading it yet, and gives that of `wanted`.
    fn bind_entry(&mut self, entry: Entry, wanted: Symbol) -> Option<Binding> {
        let home = self.world.builtins.files[entry.file];
        let namespace = self.world.namespaces.get(home);
        if !namespace.plain.contains_key(&wanted) {
            let definition = Definition::in_library(entry);
            for name in entry.names().into_iter().map(Symbol::new) {
                let binding = if self.world.is_guest && entry.reaches_outside() {
                    withheld(name)
                } else if entry.defines_syntax() {
                    Binding::Macro(Rc::new(Macro::in_library(name, home.0, entry)))
                } else {
                    let global = Global::new(name, true);
                    self.world.demands.unrun.insert(global.clone(), definition.clone());
                    Binding::Global(global)
                };
                namespace.plain.insert(name, Slot { binding, imported: false });
            }
        }
        namespace.plain.get(&wanted).map(|slot| slot.binding.clone())
    }

    pub(super) fn read_entry(&mut self, entry: Entry) -> Expansion<Syntax> {
        Ok(entry.read()?.with_scopes(self.world.builtins.files[entry.file].scopes()))
    }

    pub fn public_names(&mut self) -> Vec<&'static str> {
        let builtins = &self.world.builtins;
        let names = builtins.specials.keys().copied().chain(builtins.library.provided_names());
        names.chain(self.host.primitive_names()).filter(|name| !is_internal(name)).collect()
    }

    /// An identifier that means the built-in `name`, wherever it is put.
    pub(super) fn builtin_id(&self, name: &str, span: Span) -> Syntax {
        self.world.builtins.inside.context().at(span).sibling(name)
    }

    pub(super) fn call_builtin(&mut self, name: &str, arguments: Vec<Node>, span: Span) -> Expansion<Node> {
        let callee = self.expression(&self.builtin_id(name, span))?;
        Ok(Form::Apply(Box::new(callee), arguments).at(span))
    }
}
