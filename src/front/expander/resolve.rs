//! Finding what an identifier means.

use super::context::{Expander, Expansion};
use super::state::binding::{Action, Binding, Macro};
use super::state::namespace::{Environment, Export, Found, Name};
use super::state::program::{Definition, State};
use crate::base::source::{SourceError, Span};
use crate::base::symbol::Symbol;
use crate::core::{Global, Variable};
use crate::front::library::{Entry, File};
use crate::front::syntax::{Datum, ScopeSet, Syntax};

/// How many renamings to follow before taking them for a cycle.
const MAX_RENAMINGS: usize = 100;

impl Expander<'_> {
    /// The binding of an identifier. Anything else has none.
    pub(super) fn resolve(&mut self, id: &Syntax) -> Option<Binding> {
        let symbol = id.as_symbol()?;
        let Some(local) = self.world.locals.find(id) else {
            return self.resolve_outside(symbol, id.scopes());
        };
        let binding = local.binding.clone();
        // In Racket, what a program binds hides nothing from the transformers inside it.
        if local.phase < self.world.phase && self.world.namespaces.follows_racket(id) {
            return self.resolve_outside(symbol, id.scopes()).filter(Binding::is_defined).or(Some(binding));
        }
        Some(binding)
    }

    /// The binding of an identifier that is not a local one. A name of the wrong phase is better
    /// than none.
    pub(super) fn resolve_outside(&mut self, symbol: Symbol, scopes: &ScopeSet) -> Option<Binding> {
        let (home, in_transformer) = (self.world.namespaces.home_of(scopes), self.world.phase > 0);
        let namespace = self.namespace(home);
        let (plain, for_syntax) = (Name::from(symbol), Name { symbol, for_syntax: true });
        if let Some(&entry) = namespace.entries.get(&symbol).filter(|_| !namespace.plain.contains_key(&plain))
        {
            self.bind_entry(home, entry);
        }
        self.ask_imports(home, symbol);
        let namespace = self.world.namespaces.get(home);
        let own = |name| namespace.find(name, scopes);
        let of_language = |name| namespace.find_in_languages(name, scopes);
        let of_phase = |name| own(name).or_else(|| of_language(name));
        let found = if !in_transformer {
            of_phase(plain).or_else(|| of_phase(for_syntax))
        } else if namespace.follows_racket(scopes) && !namespace.is_shifted {
            of_phase(for_syntax).or_else(|| of_language(plain)).or_else(|| own(plain))
        } else {
            own(for_syntax).or_else(|| of_phase(plain)).or_else(|| of_language(for_syntax))
        };
        match found? {
            Found::Defined(binding) => Some(binding),
            Found::Imported(export) => self.exported(&export),
        }
    }

    pub(super) fn ask_imports(&mut self, home: Environment, symbol: Symbol) {
        let namespace = self.world.namespaces.get(home);
        if !namespace.asked.insert(symbol) {
            return;
        }
        let files = File::mentioning(symbol.as_str());
        let all = namespace.imports.iter().map(|it| &it.1).chain(namespace.languages.iter().map(|it| &it.1));
        for exports in all
            .filter(|it| !files.is_empty() && it.unread.get().is_some() && it.get(symbol.into()).is_none())
            .cloned()
            .collect::<Vec<_>>()
        {
            (self.world.knot.ask)(self, &exports, symbol, &files);
        }
    }

    pub(super) fn exported(&mut self, export: &Export) -> Option<Binding> {
        if let Some(known) = export.binding.get() {
            return Some(known.clone());
        }
        let binding = match self.world.namespaces.get(export.home).file {
            Some(_) => self.at_phase(0, |x| x.resolve_outside(export.symbol, &export.home.scopes()))?,
            // The only other module whose bindings are made on demand is that of the primitives.
            None => Binding::Global(self.host.primitive(match export.symbol.as_str() {
                "%request" if self.world.is_guest => "%guest-request",
                name => name,
            })?),
        };
        Some(export.binding.get_or_init(|| binding).clone())
    }

    /// Binds the names that a form of `lib/` defines, without reading it yet.
    fn bind_entry(&mut self, home: Environment, entry: Entry) {
        let definition = Definition::new(State::Unread(entry));
        for name in entry.names() {
            let binding = if entry.defines_syntax() {
                Binding::Macro(Macro::new(name, home.0, Some(entry), None))
            } else {
                let global = Global::new(name, true);
                self.world.demands.unrun.insert(global.clone(), definition.clone());
                Binding::Global(global)
            };
            self.world.namespaces.get(home).plain.entry(name.into()).or_insert(binding);
        }
    }

    /// For a call, a literal or an unbound name, the keyword that its language puts before it, if the
    /// language has one, and what that means. `binding` is that of an identifier.
    pub(super) fn implicit_form(
        &mut self,
        form: &Syntax,
        binding: &Option<Binding>,
    ) -> Option<(Syntax, Binding)> {
        let name = match form.datum() {
            Datum::Symbol(_) if binding.as_ref().is_some_and(Binding::is_defined) => return None,
            Datum::Symbol(_) => self.world.implicit[0],
            Datum::Pair(_) | Datum::Null => self.world.implicit[1],
            _ => self.world.implicit[2],
        };
        let keyword = form.wrap(Datum::Symbol(name));
        let meaning =
            self.resolve(&keyword).filter(|it| matches!(it, Binding::Special(_) | Binding::Macro(_)))?;
        Some((keyword, meaning))
    }

    /// Like `resolve`, but sees through rename transformers.
    pub(super) fn resolve_renamed(&mut self, id: &Syntax) -> (Syntax, Option<Binding>) {
        let (mut id, mut binding) = (id.clone(), self.resolve(id));
        for _ in 0..MAX_RENAMINGS {
            let Some(Binding::Macro(renamer)) = &binding else { break };
            let Some(Action::Rename(target)) = renamer.transformer.borrow().clone().map(|it| it.action)
            else {
                break;
            };
            binding = self.resolve(&target);
            id = target;
        }
        (id, binding)
    }

    /// The binding, if it has one, and the name unless the program has bound it.
    fn meaning(&mut self, id: &Syntax) -> (Option<Binding>, Option<Symbol>) {
        if let Some(kept @ Binding::Local(_)) = self.world.locals.find_kept(id) {
            return (Some(kept), None);
        }
        let (id, binding) = self.resolve_renamed(id);
        let name = match &binding {
            None => id.as_symbol(),
            // The REPL's copy of a built-in variable has no definition.
            Some(Binding::Global(it)) if !it.is_defined() => return (None, Some(it.name)),
            Some(Binding::Global(it)) => it.builtin.then_some(it.name),
            Some(Binding::Macro(it)) => it.entry.map(|_| it.name),
            _ => self
                .special(binding.as_ref())
                .map(|special| Symbol::new(special.name().trim_start_matches("%r6rs-"))),
        };
        (binding, name)
    }

    /// `free-identifier=?`. An unbound name is the same as the built-in one, so that `else` is
    /// `else` whether or not it was imported.
    pub(super) fn same_meaning(&mut self, a: &Syntax, b: &Syntax) -> bool {
        a.is_identifier()
            && b.is_identifier()
            && match (self.meaning(a), self.meaning(b)) {
                ((Some(a), _), (Some(b), _)) => a == b,
                ((_, a), (_, b)) => a == b,
            }
    }

    /// Whether the form is an identifier for the built-in `name`.
    pub(super) fn means(&mut self, form: &Syntax, name: &str) -> bool {
        form.is_identifier() && self.meaning(form).1.is_some_and(|found| found.as_str() == name)
    }

    /// The operand of `(name operand)`.
    pub(super) fn operand_of(&mut self, form: &Syntax, name: &str) -> Option<Syntax> {
        let (head, rest) = form.split().filter(|_| form.list_length() == Some(2))?;
        rest.head().filter(|_| self.means(&head, name))
    }

    /// A variable for an identifier at the top of its namespace, with no definition yet.
    pub(super) fn new_global(&mut self, name: Symbol, scopes: &ScopeSet) -> Global {
        let (global, home) = (Global::new(name, false), self.world.namespaces.home_of(scopes));
        self.world.namespaces.get(home).plain.insert(name.into(), Binding::Global(global.clone()));
        global
    }

    pub(super) fn reachable(&mut self, variable: Variable, span: Span) -> Expansion<Variable> {
        if self.world.locals.reachable.contains(&variable) {
            return Ok(variable);
        }
        let error =
            SourceError::new(span, format!("`{}` has no value while macros are expanded", variable.name));
        Err(error.help("a transformer can use only what is defined at the top level").into())
    }
}
