//! The core language: Demko's calculus, and the little of Scheme that it needs around it.
//! The expander produces these nodes and the machine runs them.

mod datum;
mod stepper;
mod walk;

pub use datum::{Names, to_data};
pub use stepper::{Surroundings, step_through};

use crate::base::footprint;
use crate::base::recursion::deeper;
use crate::base::source::Span;
use crate::base::symbol::Symbol;
use crate::data::heap::{Anchor, Root, Static};
use std::cell::{Cell, OnceCell};
use std::hash::{Hash, Hasher};
use std::ops::Deref;
use std::rc::Rc;

pub struct Node {
    pub form: Form,
    pub span: Span,
    /// It is an error for this node to give no value or several, as where Racket uses a result.
    pub gives_one: bool,
}

pub enum Form {
    Void,
    /// A datum, or a value made at expansion time, such as a syntax object or a compiled pattern.
    Quote(Root),
    Local(Variable),
    Global(Global),
    SetLocal(Variable, Box<Node>),
    SetGlobal(Global, Box<Node>),
    Define(Global, Box<Node>),
    If {
        test: Box<Node>,
        then: Box<Node>,
        otherwise: Box<Node>,
    },
    /// λx.e, with one clause for each way to call it.
    Lambda {
        name: Option<Symbol>,
        clauses: Vec<Clause>,
    },
    /// e e, evaluated from left to right.
    Apply(Box<Node>, Vec<Node>),
    /// Never empty.
    Sequence(Vec<Node>),
    /// Recursive bindings, evaluated in order. One with no variable is there for its effect.
    Letrec(Vec<(Option<Variable>, Node)>, Box<Node>),

    /// ν
    NewCue {
        name: Option<Box<Node>>,
    },
    /// #ₚʰ e
    Handle {
        cue: Box<Node>,
        handler: Box<Node>,
        body: Box<Node>,
    },
    /// Fₚ f
    Suspend {
        cue: Box<Node>,
        receiver: Box<Node>,
    },
    /// ⟨K⟩ e
    Resume {
        continuation: Box<Node>,
        body: Box<Node>,
    },
    /// #⇑ᵍ e and #⇓ᵍ e, and the guard for abandonment.
    Guard {
        event: Event,
        guard: Box<Node>,
        body: Box<Node>,
    },
    /// #■ʰ e
    Barrier {
        handler: Box<Node>,
        body: Box<Node>,
    },
    WithMark {
        key: Box<Node>,
        value: Box<Node>,
        body: Box<Node>,
    },
}

/// What an extent guard waits for.
#[derive(Clone, Copy, PartialEq, Debug)]
pub enum Event {
    Reentry,
    Escape,
    Abandon,
}

pub struct Clause {
    pub parameters: Vec<Variable>,
    pub rest: Option<Variable>,
    pub body: Node,
}

impl Form {
    pub fn at(self, span: Span) -> Node {
        footprint::grow(size_of::<Node>());
        Node { form: self, span, gives_one: false }
    }
}

impl Node {
    pub fn sequence(mut nodes: Vec<Node>, span: Span) -> Node {
        if nodes.len() > 1 {
            Form::Sequence(nodes).at(span)
        } else {
            nodes.pop().unwrap_or(Form::Void.at(span))
        }
    }

    /// `new-cue` and `suspend` can be passed as procedures, but a direct call is a form of the calculus.
    pub fn application(callee: Node, mut arguments: Vec<Node>, span: Span) -> Node {
        let builtin = match &callee.form {
            Form::Global(global) if global.builtin => global.name.as_str(),
            _ => "",
        };
        let form = match (builtin, arguments.len()) {
            ("new-cue", 0 | 1) => Form::NewCue { name: arguments.pop().map(Box::new) },
            ("suspend", 2) => {
                Form::Suspend { cue: Box::new(arguments.remove(0)), receiver: Box::new(arguments.remove(0)) }
            }
            _ => Form::Apply(Box::new(callee), arguments),
        };
        form.at(span)
    }

    /// Names the procedure that this node makes, if it makes one that has no name.
    pub fn name_procedure(&mut self, given: Symbol) {
        let mut node = self;
        loop {
            node = match &mut node.form {
                Form::Lambda { name, .. } => return *name = name.or(Some(given)),
                Form::Letrec(bindings, body) => match (&mut bindings[..], &body.result().form) {
                    ([(Some(only), value)], Form::Local(result)) if only == result => {
                        if let Form::Lambda { name, .. } = &mut value.form {
                            *name = Some(given);
                        }
                        return;
                    }
                    _ => body,
                },
                Form::Apply(callee, _) => match &mut callee.form {
                    Form::Lambda { clauses, .. } if clauses.len() == 1 => &mut clauses[0].body,
                    _ => return,
                },
                _ => return,
            };
        }
    }

    /// The last node of a sequence, or else the node itself.
    pub fn result(&self) -> &Node {
        if let Form::Sequence(nodes) = &self.form { nodes.last().unwrap_or(self) } else { self }
    }
}

impl Drop for Node {
    fn drop(&mut self) {
        footprint::shrink(size_of::<Node>());
        deeper(|| self.form = Form::Void);
    }
}

/// A shared record that equals only itself.
pub struct Identity<T>(Rc<T>);

pub type Variable = Identity<LocalVariable>;
pub type Global = Identity<GlobalVariable>;

pub struct LocalVariable {
    pub name: Symbol,
    pub assigned: Cell<bool>,
}

pub struct GlobalVariable {
    pub name: Symbol,
    /// Part of the language, and so never changed once it has its value.
    pub builtin: bool,
    /// How many definitions of it the expander has seen.
    pub definitions: Cell<u32>,
    pub assigned: Cell<bool>,
    /// Where the machine keeps its value.
    pub place: OnceCell<Static>,
    /// Keeps that place for as long as the expander can name the variable.
    pub anchor: Anchor,
}

impl Variable {
    pub fn new(name: Symbol) -> Variable {
        Identity(Rc::new(LocalVariable { name, assigned: Cell::new(false) }))
    }
}

impl Global {
    /// Whether any definition of it has been seen. One that is only named has none.
    pub fn is_defined(&self) -> bool {
        self.definitions.get() > 0
    }

    pub fn new(name: Symbol, builtin: bool) -> Global {
        Identity(Rc::new(GlobalVariable {
            name,
            builtin,
            definitions: Cell::new(builtin.into()),
            assigned: Cell::new(false),
            place: OnceCell::new(),
            anchor: Anchor::default(),
        }))
    }
}

impl<T> Deref for Identity<T> {
    type Target = T;

    fn deref(&self) -> &T {
        &self.0
    }
}

impl<T> Clone for Identity<T> {
    fn clone(&self) -> Self {
        Identity(self.0.clone())
    }
}

impl<T> PartialEq for Identity<T> {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.0, &other.0)
    }
}

impl<T> Eq for Identity<T> {}

impl<T> Hash for Identity<T> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        Rc::as_ptr(&self.0).hash(state);
    }
}
