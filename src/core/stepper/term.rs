//! Core nodes with room for values, and substitution on them.

use crate::base::recursion::deeper;
use crate::base::source::Span;
use crate::base::symbol::Symbol;
use crate::core::{self, Event, Form, Global, Node, Variable};
use crate::data::heap::Value;
use crate::data::number::Number;
use std::cell::Cell;
use std::rc::Rc;

/// The most pairs that a quoted datum may have.
const MAX_QUOTED_PAIRS: usize = 2000;

#[derive(Clone)]
pub enum Term {
    Void,
    Null,
    Bool(bool),
    Number(Rc<Number>),
    Symbol(Symbol),
    Text(Rc<String>),
    Pair(Rc<[Term; 2]>),
    /// No two cues have the same name.
    Cue(Symbol),
    Primitive(&'static str),
    /// One that has been defined is closed, and is shown by its name.
    Procedure(Rc<[Clause]>, Option<Symbol>),
    Continuation(Rc<Continuation>),
    /// A jump that a barrier stopped, with its cue and then its operands.
    Stopped(Purpose, Rc<[Term]>),
    Local(Variable),
    Global(Global, Span),
    Compound(Rc<Compound>),
}

pub struct Clause {
    /// If it is variadic, the last of them takes the remaining arguments.
    pub parameters: Vec<Variable>,
    pub is_variadic: bool,
    pub body: Term,
}

#[derive(Clone)]
pub struct Compound {
    pub kind: Kind,
    pub parts: Vec<Term>,
    pub span: Span,
}

/// Each has the parts of the core form of its name.
#[derive(Clone)]
pub enum Kind {
    If,
    Apply,
    /// An application that was written as `let`.
    Let,
    Begin,
    Define(Global),
    Letrec(Rc<[Option<Variable>]>),
    NewCue,
    Handle,
    Suspend,
    Resume,
    Guard(Event),
    Barrier,
    /// A jump that waits for a guard, with the frames that it has left so far.
    Jumping(Purpose, Rc<[Frame]>),
    /// Something that has no rule: what to call it, and how to show it.
    Outside(&'static str, Rc<str>),
}

#[derive(Clone, Copy, PartialEq)]
pub enum Purpose {
    Suspend,
    Abort,
    Escape,
    Capture,
}

/// A compound with a hole in place of one part. A context is a list of them, outermost first.
#[derive(Clone)]
pub struct Frame {
    pub form: Compound,
    pub hole: usize,
}

#[derive(Default)]
pub struct Continuation {
    pub frames: Vec<Frame>,
    /// Whether it has been discarded. A piece of one that is being resumed or discarded has none.
    pub fate: Option<Rc<Cell<bool>>>,
    /// Whether `call/cc` made it.
    pub is_full: bool,
}

impl Kind {
    pub fn of(self, parts: impl IntoIterator<Item = Term>, span: Span) -> Term {
        Term::Compound(Rc::new(Compound { kind: self, parts: parts.into_iter().collect(), span }))
    }
}

impl Compound {
    /// The part to evaluate next, or `None` if the whole is a redex.
    pub fn next_part(&self) -> Option<usize> {
        let mut evaluated = match self.kind {
            Kind::If | Kind::Begin | Kind::Resume => 0..1,
            Kind::Guard(_) => 1..2,
            Kind::Letrec(_) | Kind::Jumping(..) | Kind::Outside(..) => 0..0,
            _ => 0..self.parts.len(),
        };
        evaluated.find(|&index| !self.parts[index].is_value())
    }
}

impl Drop for Compound {
    fn drop(&mut self) {
        deeper(|| self.parts.clear());
    }
}

/// A constant that the stepper has no term for.
fn sketch(value: Value) -> String {
    (value.as_char().map(|c| format!("#\\{c}")))
        .or_else(|| value.as_keyword().map(|name| format!("#:{name}")))
        .unwrap_or_else(|| format!("#<{}>", value.as_any_foreign().map_or("constant", |it| it.type_name())))
}

/// `K[e]`
pub fn plug(context: &[Frame], term: Term) -> Term {
    context.iter().rfold(term, |inner, frame| {
        let mut form = frame.form.clone();
        form.parts[frame.hole] = inner;
        Term::Compound(Rc::new(form))
    })
}

impl Term {
    pub fn from_node(node: &Node) -> Term {
        let outside = |what, text: &str| Kind::Outside(what, text.into());
        let kind = match &node.form {
            Form::Void => return Term::Void,
            Form::Quote(datum) => match Term::from_datum(datum.get(), &mut { MAX_QUOTED_PAIRS }) {
                Some(term) => return term,
                None => outside("this kind of constant", &sketch(datum.get())),
            },
            Form::Local(variable) => return Term::Local(variable.clone()),
            Form::Global(global) => return Term::Global(global.clone(), node.span),
            Form::Lambda { clauses, .. } => {
                return Term::Procedure(clauses.iter().map(Clause::from_core).collect(), None);
            }
            Form::SetLocal(variable, _) => outside("assignment", &format!("set! {}", variable.name)),
            Form::SetGlobal(global, _) => outside("assignment", &format!("set! {}", global.name)),
            Form::WithMark { .. } => outside("a continuation mark", "with-continuation-mark"),
            Form::Define(global, _) => Kind::Define(global.clone()),
            Form::If { .. } => Kind::If,
            Form::Apply(callee, values)
                if callee.span == node.span && callee.as_let(values.len()).is_some() =>
            {
                Kind::Let
            }
            Form::Apply(..) => Kind::Apply,
            Form::Sequence(_) => Kind::Begin,
            Form::Letrec(bindings, _) => {
                Kind::Letrec(bindings.iter().map(|(variable, _)| variable.clone()).collect())
            }
            Form::NewCue { .. } => Kind::NewCue,
            Form::Handle { .. } => Kind::Handle,
            Form::Suspend { .. } => Kind::Suspend,
            Form::Resume { .. } => Kind::Resume,
            Form::Guard { event, .. } => Kind::Guard(*event),
            Form::Barrier { .. } => Kind::Barrier,
        };
        deeper(|| kind.of(node.children().into_iter().map(Term::from_node), node.span))
    }

    fn from_datum(datum: Value, budget: &mut usize) -> Option<Term> {
        if let Some(pair) = datum.as_pair() {
            *budget = budget.checked_sub(1)?;
            return deeper(|| {
                Some(Term::cons(Term::from_datum(pair.car(), budget)?, Term::from_datum(pair.cdr(), budget)?))
            });
        }
        match datum {
            Value::NULL => Some(Term::Null),
            Value::TRUE | Value::FALSE => Some(Term::Bool(datum.is_true())),
            _ => (Number::from_value(datum).map(Term::number))
                .or_else(|| datum.as_symbol().map(Term::Symbol))
                .or_else(|| datum.to_text().map(|text| Term::Text(Rc::new(text)))),
        }
    }

    pub fn number(number: Number) -> Term {
        Term::Number(Rc::new(number))
    }

    pub fn cons(car: Term, cdr: Term) -> Term {
        Term::Pair(Rc::new([car, cdr]))
    }

    pub fn list_onto(items: &[Term], tail: Term) -> Term {
        items.iter().rfold(tail, |rest, item| Term::cons(item.clone(), rest))
    }

    /// The elements of a chain of pairs, and what ends it.
    pub fn unfold(&self) -> (Vec<Term>, &Term) {
        let (mut items, mut rest) = (Vec::new(), self);
        while let Term::Pair(pair) = rest {
            items.push(pair[0].clone());
            rest = &pair[1];
        }
        (items, rest)
    }

    pub fn to_list(&self) -> Option<Vec<Term>> {
        if let (items, Term::Null) = self.unfold() { Some(items) } else { None }
    }

    pub fn is_value(&self) -> bool {
        !matches!(self, Term::Local(_) | Term::Global(..) | Term::Compound(_))
    }

    pub fn is_true(&self) -> bool {
        !matches!(self, Term::Bool(false))
    }

    pub fn is_procedure(&self) -> bool {
        matches!(self, Term::Primitive(_) | Term::Procedure(..) | Term::Continuation(_) | Term::Stopped(..))
    }

    /// e[x := v]. What is put in is closed, so nothing can capture it.
    pub fn substitute(&self, bindings: &[(Variable, Term)]) -> Term {
        let without = |is_bound: &dyn Fn(&Variable) -> bool| -> Vec<_> {
            bindings.iter().filter(|(variable, _)| !is_bound(variable)).cloned().collect()
        };
        deeper(|| match self {
            Term::Local(variable) => {
                bindings.iter().find(|(bound, _)| bound == variable).map_or(self, |(_, value)| value).clone()
            }
            Term::Procedure(clauses, None) => {
                let inside = |clause: &Clause| Clause {
                    parameters: clause.parameters.clone(),
                    is_variadic: clause.is_variadic,
                    body: clause.body.substitute(&without(&|variable| clause.parameters.contains(variable))),
                };
                Term::Procedure(clauses.iter().map(inside).collect(), None)
            }
            Term::Compound(form) => {
                let bindings = without(
                    &|variable| matches!(&form.kind, Kind::Letrec(bound) if bound.iter().flatten().any(|it| it == variable)),
                );
                form.kind.clone().of(form.parts.iter().map(|part| part.substitute(&bindings)), form.span)
            }
            _ => self.clone(),
        })
    }
}

impl Clause {
    fn from_core(clause: &core::Clause) -> Clause {
        Clause {
            parameters: clause.parameters.iter().chain(&clause.rest).cloned().collect(),
            is_variadic: clause.rest.is_some(),
            body: deeper(|| Term::from_node(&clause.body)),
        }
    }

    /// The body with the arguments put in, if it takes that many.
    pub fn instantiate(&self, arguments: &[Term]) -> Option<Term> {
        let (required, rest) =
            arguments.split_at_checked(self.parameters.len() - usize::from(self.is_variadic))?;
        let values = required.iter().cloned().chain([Term::list_onto(rest, Term::Null)]);
        let bindings: Vec<_> = self.parameters.iter().cloned().zip(values).collect();
        (self.is_variadic || rest.is_empty()).then(|| self.body.substitute(&bindings))
    }
}
