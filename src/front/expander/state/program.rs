//! Top-level forms on their way to running.

use super::binding::Direct;
use crate::base::source::SourceError;
use crate::core::{Form, Global, Node};
use crate::front::library::Entry;
use crate::front::syntax::{Scope, Syntax};
use rustc_hash::{FxHashMap, FxHashSet};
use std::cell::{Cell, RefCell};
use std::collections::VecDeque;
use std::rc::Rc;

pub struct Item {
    pub stage: Stage,
    pub context: Scope,
    /// Whether its values are printed.
    pub shows: bool,
    pub definition: Option<Rc<Definition>>,
}

pub enum Stage {
    Definition(Global, Syntax),
    Expression(Syntax),
    /// With the global variables that it names.
    Expanded(Node, Vec<Global>),
}

/// What the first pass finds in one module.
#[derive(Default)]
pub struct Scan {
    /// The keys of the modules that must run before it.
    pub required: Vec<String>,
    /// Those that must run before any module that requires this one for syntax.
    pub templates: Vec<String>,
    pub items: Vec<Item>,
    pub provisions: Vec<Syntax>,
    pub errors: Vec<SourceError>,
    /// Whether the values of its expressions are printed, unless its language is to say.
    pub shows: Option<bool>,
}

/// What macros have lifted out of the form that is being expanded.
#[derive(Default)]
pub struct Lifted {
    /// These go before it.
    pub items: Vec<Item>,
    /// These go at the end of its module.
    pub declarations: Vec<Syntax>,
}

/// The top-level forms still to run.
#[derive(Default)]
pub struct Program {
    pub(in crate::front::expander) items: VecDeque<Item>,
    /// Whether the second pass has begun. Some items may have been expanded before it.
    pub(in crate::front::expander) is_begun: bool,
    /// Every syntax error found so far.
    pub errors: Vec<SourceError>,
}

pub struct Step {
    pub node: Node,
    /// Whether its values should be printed.
    pub shows: bool,
}

/// A definition that can run before its turn: one of `lib/`, or one that a transformer needs.
pub struct Definition {
    pub state: RefCell<State>,
    /// If it has run early and need not run again, how many others had done so by then.
    pub early: Cell<Option<usize>>,
}

pub enum State {
    Unread(Entry),
    Unexpanded {
        global: Global,
        value: Syntax,
        context: Scope,
        phase: usize,
    },
    Expanded(Node, Vec<Global>),
    /// It has run for a transformer, and some of the variables that it names may hold stand-ins.
    Spared(Vec<Global>),
    /// It is being expanded, or has run.
    Taken,
}

#[derive(Default)]
pub struct Demands {
    /// The variables whose definitions have been seen but have not run.
    pub unrun: FxHashMap<Global, Rc<Definition>>,
    /// The variables that the code being made names.
    pub needs: Vec<Global>,
    /// Variables that a transformer names and that had no definition at the time.
    pub awaited: FxHashSet<Global>,
    /// Those among them that have one now.
    pub due: Vec<Global>,
    pub early_runs: usize,
    pub direct: FxHashMap<Global, Rc<Direct>>,
}

impl Definition {
    pub fn new(state: State) -> Rc<Definition> {
        Rc::new(Definition { state: RefCell::new(state), early: Cell::new(None) })
    }
}

impl Node {
    pub(in crate::front::expander) fn defined(&self) -> Option<&Global> {
        if let Form::Define(global, _) = &self.form { Some(global) } else { None }
    }

    pub(in crate::front::expander) fn defines_procedure(&self) -> bool {
        matches!(&self.form, Form::Define(_, value) if matches!(value.form, Form::Lambda { .. }))
    }
}
