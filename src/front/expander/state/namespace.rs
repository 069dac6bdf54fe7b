//! The bindings at the top level of a module or the REPL: its definitions, then its imports, then
//! its language.

use super::binding::Binding;
use crate::base::source::Span;
use crate::base::symbol::Symbol;
use crate::front::library::{Entry, File};
use crate::front::syntax::{Datum, Scope, ScopeSet, Syntax};
use indexmap::IndexMap;
use rustc_hash::{FxBuildHasher, FxHashMap, FxHashSet};
use std::cell::{Cell, OnceCell, RefCell};
use std::rc::Rc;

/// The language of a file that names none.
pub const DEFAULT_LANGUAGE: &str = "sfcc";
/// The language of a file or library that sees only what it imports.
pub const CLOSED_LANGUAGE: &str = "closed";

/// A namespace, named by the scope that all its text has.
#[derive(Clone, Copy, PartialEq)]
pub struct Environment(pub(in crate::front::expander) Scope);

/// A name at one phase. Only a module that follows Racket has names that are for syntax alone.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Name {
    pub symbol: Symbol,
    pub for_syntax: bool,
}

/// What `symbol` means in `home`. That is found out when an importer first uses it.
pub struct Export {
    pub home: Environment,
    pub symbol: Symbol,
    pub binding: OnceCell<Binding>,
    /// It is for the module's own importers, who do not pass it on with the rest.
    pub is_internal: bool,
}

pub type Table = FxHashMap<Name, Rc<Export>>;
pub type Exports = Rc<Offer>;

/// What a module exports.
#[derive(Default)]
pub struct Offer {
    pub table: RefCell<Table>,
    /// A module of `lib/`, while the table holds only the names that have been asked for.
    pub unread: Cell<Option<File>>,
}

/// What a namespace has yet to do before a name can be looked up in it.
#[derive(Clone, Copy)]
pub enum Pending {
    /// Import the language of this name.
    Language(&'static str),
    /// Import what the file does, and find its definitions.
    Library(File),
}

pub type ByNewestScope = FxHashMap<Option<Scope>, Vec<(ScopeSet, Binding)>>;

#[derive(Default)]
pub struct Namespace {
    /// The definitions of identifiers that have only the namespace's scope.
    pub plain: IndexMap<Name, Binding, FxBuildHasher>,
    /// Those that macros and submodules made, by name.
    pub introduced: FxHashMap<Name, ByNewestScope>,
    /// Oldest first, each with the scopes that an identifier needs in order to see it.
    pub imports: Vec<(ScopeSet, Exports)>,
    /// Each fills the gaps that those before it leave. A `module*` or a loaded file has a language of
    /// its own, under a scope that only its text has.
    pub languages: Vec<(Option<Scope>, Exports)>,
    pub pending: Option<Pending>,
    /// The names that its imports have all been asked for.
    pub asked: FxHashSet<Symbol>,
    /// For a module of `lib/`, the form that defines each name.
    pub entries: FxHashMap<Symbol, Entry>,
    pub file: Option<File>,
    /// It sees built-in names through variables of its own, so that earlier code sees a redefinition.
    pub is_interactive: bool,
    /// The languages whose `#%module-begin` asked for Racket's rules on keywords, values and phases.
    pub under_racket: Vec<Option<Scope>>,
    /// Its language has only the forms that import.
    pub is_closed: bool,
    /// It has been required for syntax, so its macros are used inside transformers.
    pub is_shifted: bool,
}

pub enum Found {
    Defined(Binding),
    Imported(Rc<Export>),
}

pub struct Namespaces {
    all: FxHashMap<Scope, Namespace>,
    /// The home of identifiers that were never in any text.
    nowhere: Environment,
}

impl From<Symbol> for Name {
    fn from(symbol: Symbol) -> Name {
        Name { symbol, for_syntax: false }
    }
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

impl Offer {
    pub fn of(table: Table) -> Exports {
        Rc::new(Offer { table: table.into(), unread: Cell::new(None) })
    }

    pub fn get(&self, name: Name) -> Option<Rc<Export>> {
        self.table.borrow().get(&name).cloned()
    }
}

impl Export {
    pub fn new(home: Environment, symbol: Symbol, binding: Option<Binding>, is_internal: bool) -> Rc<Export> {
        Rc::new(Export {
            home,
            symbol,
            binding: binding.map(OnceCell::from).unwrap_or_default(),
            is_internal,
        })
    }
}

impl Namespace {
    pub fn in_language(language: &'static str) -> Namespace {
        let is_closed = language == CLOSED_LANGUAGE;
        Namespace { pending: Some(Pending::Language(language)), is_closed, ..Namespace::default() }
    }

    /// The definition or import with the most scopes, among those that an identifier can see.
    pub fn find(&self, name: Name, scopes: &ScopeSet) -> Option<Found> {
        let introduced = self.introduced.get(&name).and_then(|by_scope| {
            let fits = |(own, _): &&(ScopeSet, Binding)| own.is_subset(scopes);
            let size = |(own, _): &&(ScopeSet, Binding)| (own.len(), own.newest());
            if by_scope.len() <= scopes.len() {
                by_scope.values().flatten().filter(fits).max_by_key(size)
            } else {
                let lists = scopes.iter().filter_map(|scope| by_scope.get(&Some(scope)));
                lists.flatten().filter(fits).max_by_key(size)
            }
        });
        let defined =
            introduced.map(|(own, it)| (own.len(), it)).or_else(|| Some((1, self.plain.get(&name)?)));
        let (mut most, mut imported) = (defined.map_or(0, |(count, _)| count), None);
        for (own, exports) in self.imports.iter().rev() {
            if own.len() > most
                && let Some(export) = exports.get(name)
                && (own.len() == 1 || own.is_subset(scopes))
            {
                (most, imported) = (own.len(), Some(Found::Imported(export)));
            }
        }
        // The REPL's copy of a built-in variable is nothing to text in another language.
        let counts = |binding: &&Binding| {
            binding.is_defined()
                || self.language_scope(scopes).is_none()
                || self.find_in_languages(name, scopes).is_none()
        };
        imported.or_else(|| Some(defined?.1).filter(counts).cloned().map(Found::Defined))
    }

    pub fn find_in_languages(&self, name: Name, scopes: &ScopeSet) -> Option<Found> {
        let mut seen = self.languages.iter().filter(|(scope, _)| scope.is_none_or(|it| scopes.contains(it)));
        seen.find_map(|(_, language)| language.get(name)).map(Found::Imported)
    }

    /// The scope under which text has a language other than the namespace's.
    pub fn language_scope(&self, scopes: &ScopeSet) -> Option<Scope> {
        self.languages.iter().filter_map(|(scope, _)| *scope).find(|&scope| scopes.contains(scope))
    }

    pub fn follows_racket(&self, scopes: &ScopeSet) -> bool {
        !self.under_racket.is_empty() && self.under_racket.contains(&self.language_scope(scopes))
    }

    /// The definition made for exactly this identifier.
    pub fn definition(&self, name: Name, scopes: &ScopeSet) -> Option<Binding> {
        if self.is_plain(scopes) {
            return self.plain.get(&name).cloned();
        }
        let rivals = self.introduced.get(&name)?.get(&scopes.newest())?;
        rivals.iter().find(|(own, _)| own == scopes).map(|(_, binding)| binding.clone())
    }

    pub fn define(&mut self, name: Name, scopes: &ScopeSet, binding: Binding) {
        if self.is_plain(scopes) {
            self.plain.insert(name, binding);
        } else {
            let rivals = self.introduced.entry(name).or_default().entry(scopes.newest()).or_default();
            rivals.retain(|(own, _)| own != scopes);
            rivals.push((scopes.clone(), binding));
        }
    }

    fn is_plain(&self, scopes: &ScopeSet) -> bool {
        scopes.len() == 1 && !scopes.newest().is_some_and(Scope::is_introduction)
    }

    /// An import yields to a definition, except at the REPL.
    pub fn import(&mut self, scopes: ScopeSet, exports: Exports) {
        if self.is_plain(&scopes) {
            let keeps = !self.is_interactive;
            self.plain.retain(|name, binding| keeps && binding.is_defined() || exports.get(*name).is_none());
        }
        self.imports.retain(|(own, known)| !Rc::ptr_eq(known, &exports) || *own != scopes);
        self.imports.push((scopes, exports));
        self.asked.clear();
    }
}

impl Namespaces {
    pub fn new() -> Namespaces {
        let nowhere = Environment(Scope::fresh_root());
        Namespaces {
            all: [(nowhere.0, Namespace::in_language(DEFAULT_LANGUAGE))].into_iter().collect(),
            nowhere,
        }
    }

    pub fn add(&mut self, namespace: Namespace) -> Environment {
        let root = Scope::fresh_root();
        self.all.insert(root, namespace);
        Environment(root)
    }

    pub fn home_of(&self, scopes: &ScopeSet) -> Environment {
        scopes.oldest().filter(|root| self.all.contains_key(root)).map_or(self.nowhere, Environment)
    }

    pub fn get(&mut self, Environment(root): Environment) -> &mut Namespace {
        self.all.get_mut(&root).expect("namespaces are never removed")
    }

    /// The namespace of the module in which a form was written.
    pub fn of(&mut self, form: &Syntax) -> &mut Namespace {
        self.get(self.home_of(form.scopes()))
    }

    pub fn follows_racket(&mut self, form: &Syntax) -> bool {
        self.of(form).follows_racket(form.scopes())
    }

    /// Whether an identifier must see a built-in name through a variable of the REPL's.
    pub fn is_interactive(&mut self, id: &Syntax) -> bool {
        let namespace = self.of(id);
        namespace.is_interactive && namespace.language_scope(id.scopes()).is_none()
    }

    /// Whether the scope is that of a module of `lib/`.
    pub fn is_library(&self, scope: Scope) -> bool {
        self.all.get(&scope).is_some_and(|namespace| namespace.file.is_some())
    }
}
