//! The bindings at the top level of a file, a library or the REPL.

use super::binding::Binding;
use super::{Expander, World};
use crate::base::source::Span;
use crate::base::symbol::Symbol;
use crate::core::Global;
use crate::data::heap::Static;
use crate::front::syntax::{Datum, Scope, ScopeSet, Syntax};
use indexmap::IndexMap;
use rustc_hash::{FxBuildHasher, FxHashMap};

/// What a namespace sees beside its own definitions and imports.
#[derive(Clone, Copy, PartialEq)]
pub enum Openness {
    /// Only the forms that import.
    Closed,
    /// Every public built-in name.
    Open,
    /// The same, through variables of its own, so that earlier code sees a redefinition.
    Interactive,
    /// Every built-in name, and the private ones of this file of `lib/`.
    Library(usize),
}

/// A namespace, named by the scope that all its text has.
#[derive(Clone, Copy, PartialEq)]
pub struct Environment(pub(super) Scope);

#[derive(Clone)]
pub struct Slot {
    pub binding: Binding,
    pub imported: bool,
}

type ByNewestScope = FxHashMap<Option<Scope>, Vec<(ScopeSet, Slot)>>;

pub struct Namespace {
    pub openness: Openness,
    /// The bindings of identifiers that have only the namespace's scope.
    pub plain: IndexMap<Symbol, Slot, FxBuildHasher>,
    /// Those that macros and submodules made, by name.
    introduced: FxHashMap<Symbol, ByNewestScope>,
}

pub struct Namespaces {
    all: FxHashMap<Scope, Namespace>,
    /// The home of identifiers that were never in any text.
    nowhere: Scope,
}

impl Environment {
    pub fn scopes(self) -> ScopeSet {
        ScopeSet::default().with(self.0)
    }

    /// An empty form that stands in this environment.
    pub fn context(self) -> Syntax {
        Syntax::new(Datum::Null, Span::NONE).with_scopes(self.scopes())
    }
}

impl Namespace {
    fn find(&self, name: Symbol, scopes: &ScopeSet) -> Option<&Slot> {
        let introduced = self.introduced.get(&name).and_then(|by_scope| {
            let fits = |(own, _): &&(ScopeSet, Slot)| own.is_subset(scopes);
            let size = |(own, _): &&(ScopeSet, Slot)| (own.len(), own.newest());
            if by_scope.len() <= scopes.len() {
                by_scope.values().flatten().filter(fits).max_by_key(size)
            } else {
                scopes
                    .iter()
                    .filter_map(|scope| by_scope.get(&Some(scope)))
                    .flatten()
                    .filter(fits)
                    .max_by_key(size)
            }
        });
        introduced.map(|(_, slot)| slot).or_else(|| self.plain.get(&name))
    }
}

impl Namespaces {
    pub fn new() -> Namespaces {
        let mut namespaces = Namespaces { all: FxHashMap::default(), nowhere: Scope::fresh() };
        namespaces.nowhere = namespaces.add(Openness::Open).0;
        namespaces
    }

    pub fn add(&mut self, openness: Openness) -> Environment {
        let root = Scope::fresh();
        self.all.insert(
            root,
            Namespace { openness, plain: IndexMap::default(), introduced: FxHashMap::default() },
        );
        Environment(root)
    }

    pub fn home_of(&self, scopes: &ScopeSet) -> Environment {
        Environment(scopes.oldest().filter(|root| self.all.contains_key(root)).unwrap_or(self.nowhere))
    }

    pub fn get(&mut self, Environment(root): Environment) -> &mut Namespace {
        self.all.get_mut(&root).expect("namespaces are never removed")
    }

    /// The binding made for exactly this identifier.
    pub fn find_exact(&mut self, name: Symbol, scopes: &ScopeSet) -> Option<Slot> {
        let home = self.home_of(scopes);
        let namespace = self.get(home);
        if scopes.newest() == Some(home.0) {
            return namespace.plain.get(&name).cloned();
        }
        let rivals = namespace.introduced.get(&name)?.get(&scopes.newest())?;
        rivals.iter().find(|(own, _)| own == scopes).map(|(_, slot)| slot.clone())
    }

    pub fn bind(&mut self, name: Symbol, scopes: &ScopeSet, slot: Slot) {
        let home = self.home_of(scopes);
        let namespace = self.get(home);
        if scopes.newest() == Some(home.0) {
            namespace.plain.insert(name, slot);
        } else {
            let rivals = namespace.introduced.entry(name).or_default().entry(scopes.newest()).or_default();
            rivals.retain(|(own, _)| own != scopes);
            rivals.push((scopes.clone(), slot));
        }
    }
}

impl World {
    pub fn new_environment(&mut self, openness: Openness) -> Environment {
        self.namespaces.add(openness)
    }

    /// The variable for a definition that the host makes, and gives a value itself.
    pub fn define(&mut self, environment: Environment, name: Symbol) -> Global {
        let plain = &mut self.namespaces.get(environment).plain;
        let global = match plain.get(&name) {
            Some(Slot { binding: Binding::Global(own), imported: false }) => own.clone(),
            _ => Global::new(name, false),
        };
        plain.insert(name, Slot { binding: Binding::Global(global.clone()), imported: false });
        global.definitions.update(|count| count + 1);
        global
    }

    /// Where the value of one of the environment's own variables is kept.
    pub fn place_of(&mut self, environment: Environment, name: Symbol) -> Option<Static> {
        let Binding::Global(global) = &self.namespaces.get(environment).plain.get(&name)?.binding else {
            return None;
        };
        global.place.get().copied()
    }

    pub fn set_openness(&mut self, environment: Environment, openness: Openness) {
        self.namespaces.get(environment).openness = openness;
    }
}

impl Expander<'_> {
    /// The binding of an identifier that is not a local one.
    pub(super) fn resolve_outside(&mut self, name: Symbol, scopes: &ScopeSet) -> Option<Binding> {
        let home = self.world.namespaces.home_of(scopes);
        let namespace = self.world.namespaces.get(home);
        if let Some(slot) = namespace.find(name, scopes) {
            return Some(slot.binding.clone());
        }
        match namespace.openness {
            Openness::Closed => self
                .public_builtin(name)
                .filter(|_| matches!(name.as_str(), "import" | "use-modules" | "define-library" | "library")),
            Openness::Open | Openness::Interactive => self.public_builtin(name),
            Openness::Library(file) => self.library_binding(file, name),
        }
    }

    /// A variable for an identifier at the top of its namespace, with no definition yet.
    pub(super) fn new_global(&mut self, name: Symbol, scopes: &ScopeSet) -> Global {
        let (global, home) = (Global::new(name, false), self.world.namespaces.home_of(scopes));
        let slot = Slot { binding: Binding::Global(global.clone()), imported: false };
        self.world.namespaces.get(home).plain.insert(name, slot);
        global
    }

    /// Every name that has a meaning in the environment.
    pub fn visible_names(&mut self, environment: Environment) -> Vec<&'static str> {
        let namespace = self.world.namespaces.get(environment);
        let own = namespace.plain.iter().filter(|(_, slot)| slot.binding.is_defined());
        let mut names: Vec<&str> = own.map(|(name, _)| name.as_str()).collect();
        if namespace.openness != Openness::Closed {
            names.extend(self.public_names());
        }
        names.sort_unstable();
        names.dedup();
        names
    }
}
