//! What an identifier can mean.

use crate::base::symbol::Symbol;
use crate::core::{Global, Variable};
use crate::data::heap::Root;
use crate::front::library::Entry;
use crate::front::syntax::{Scope, Syntax};
use std::cell::RefCell;
use std::rc::Rc;

#[derive(Clone)]
pub enum Binding {
    Local(Variable),
    Global(Global),
    /// By its place in the table of special forms.
    Special(usize),
    Macro(Rc<Macro>),
    /// A variable of `syntax-case`: which of its clause's matches, and under how many ellipses.
    Pattern {
        matches: Variable,
        index: usize,
        depth: usize,
    },
}

pub struct Macro {
    pub name: Symbol,
    /// The body or file that defines it.
    pub home: Scope,
    /// Where `lib/` defines it, if it does.
    pub entry: Option<Entry>,
    /// Its own, once the entry has been read, and then those of `syntax-parameterize`.
    pub transformer: RefCell<Option<Transformer>>,
    pub overrides: RefCell<Vec<Transformer>>,
}

#[derive(Clone)]
pub struct Transformer {
    /// What `syntax-local-value` gives.
    pub value: Root,
    pub action: Action,
}

/// What a use of a macro does.
#[derive(Clone)]
pub enum Action {
    /// The value holds the rules of `syntax-rules`.
    Rules,
    Call {
        procedure: Root,
        takes_set: bool,
    },
    /// The value is a struct with `prop:set!-transformer`.
    Record,
    Rename(Syntax),
    /// The value is only information for other macros.
    Nothing,
}

/// How to call a procedure with keyword parameters without looking at keywords as the program runs.
pub struct Direct {
    /// Names a procedure that takes one argument for each parameter, and the rest as a list.
    pub id: Syntax,
    /// For each parameter, its keyword if it has one, and whether it can be left out.
    pub parameters: Vec<(Option<Symbol>, bool)>,
    pub has_rest: bool,
    /// Whether a keyword that is computed counts too, as it does outside Racket.
    pub takes_computed_keywords: bool,
}

impl Macro {
    pub fn new(
        name: Symbol,
        home: Scope,
        entry: Option<Entry>,
        transformer: Option<Transformer>,
    ) -> Rc<Macro> {
        Rc::new(Macro { name, home, entry, transformer: transformer.into(), overrides: RefCell::default() })
    }

    /// The transformer in force, if there is one yet.
    pub fn current(&self) -> Option<Transformer> {
        self.overrides.borrow().last().cloned().or_else(|| self.transformer.borrow().clone())
    }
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
            (Binding::Special(a), Binding::Special(b)) => a == b,
            (Binding::Macro(a), Binding::Macro(b)) => Rc::ptr_eq(a, b),
            _ => false,
        }
    }
}
