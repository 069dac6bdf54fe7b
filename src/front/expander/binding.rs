//! What an identifier can mean, and how to find out.

use super::Expander;
use super::forms::Special;
use super::macros::{Macro, Transformer};
use crate::base::symbol::Symbol;
use crate::core::{Global, Variable};
use crate::front::syntax::Syntax;
use std::rc::Rc;

/// How many renamings to follow before taking them for a cycle.
const MAX_RENAMINGS: usize = 100;

#[derive(Clone)]
pub enum Binding {
    Local(Variable),
    Global(Global),
    Special(&'static Special),
    Macro(Rc<Macro>),
    /// A variable of `syntax-case`: which of its clause's matches, and under how many ellipses.
    Pattern {
        matches: Variable,
        index: usize,
        depth: usize,
    },
}

impl Binding {
    /// False for a global variable that has been named but not defined.
    pub fn is_defined(&self) -> bool {
        !matches!(self, Binding::Global(global) if !global.is_defined())
    }
}

impl PartialEq for Binding {
    fn eq(&self, other: &Binding) -> bool {
        match (self, other) {
            (Binding::Local(a), Binding::Local(b)) => a == b,
            (
                Binding::Pattern { matches: a, index: i, .. },
                Binding::Pattern { matches: b, index: j, .. },
            ) => (a, i) == (b, j),
            (Binding::Global(a), Binding::Global(b)) => a == b,
            (Binding::Special(a), Binding::Special(b)) => a.shape == b.shape,
            (Binding::Macro(a), Binding::Macro(b)) => Rc::ptr_eq(a, b),
            _ => false,
        }
    }
}

impl Expander<'_> {
    /// The binding of an identifier. Anything else has none.
    pub(super) fn resolve(&mut self, id: &Syntax) -> Option<Binding> {
        let name = id.as_symbol()?;
        self.world.locals.find(name, id.scopes()).or_else(|| self.resolve_outside(name, id.scopes()))
    }

    /// Like `resolve`, but sees through rename transformers.
    pub(super) fn resolve_renamed(&mut self, id: &Syntax) -> (Syntax, Option<Binding>) {
        let (mut id, mut binding) = (id.clone(), self.resolve(id));
        for _ in 0..MAX_RENAMINGS {
            let Some(Binding::Macro(renamer)) = &binding else { break };
            let Some(Transformer::Rename(target)) = renamer.own_transformer() else { break };
            binding = self.resolve(&target);
            id = target;
        }
        (id, binding)
    }

    /// The binding, or else the name if the program has not bound it. A built-in name counts as
    /// unbound, so that `else` is `else` whether or not it was imported.
    fn meaning(&mut self, id: &Syntax) -> Result<Binding, Option<Symbol>> {
        match self.resolve_renamed(id) {
            (id, None) => Err(id.as_symbol()),
            (_, Some(Binding::Global(it))) if it.builtin || !it.is_defined() => Err(Some(it.name)),
            (_, Some(Binding::Special(special))) => Err(Some(Symbol::new(special.name()))),
            (_, Some(Binding::Macro(it))) if it.entry.is_some() => Err(Some(it.name)),
            (_, Some(binding)) => Ok(binding),
        }
    }

    /// `free-identifier=?`
    pub(super) fn same_meaning(&mut self, a: &Syntax, b: &Syntax) -> bool {
        a.is_identifier() && b.is_identifier() && self.meaning(a) == self.meaning(b)
    }

    /// Whether the form is an identifier for the built-in `name`.
    pub(super) fn means(&mut self, form: &Syntax, name: &str) -> bool {
        form.is_identifier() && matches!(self.meaning(form), Err(Some(found)) if found.as_str() == name)
    }

    /// The operand of `(name operand)`.
    pub(super) fn operand_of(&mut self, form: &Syntax, name: &str) -> Option<Syntax> {
        let (head, rest) = form.split().filter(|_| form.list_length() == Some(2))?;
        rest.head().filter(|_| self.means(&head, name))
    }
}
