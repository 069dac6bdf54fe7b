//! A second evaluator, which rewrites a program by the calculus's rules and shows each step.
//!
//! It shares nothing with the machine. Each step splits the term into a context and a redex, and
//! replaces the redex, or for a jump, the context too. There is no store but the definitions: a
//! `letrec` moves its bindings there, under fresh names.

mod control;
mod primitives;
mod rules;
mod show;
mod term;

use super::datum::Names;
use super::{Form, Global, Node};
use crate::base::source::{Cause, SourceError, Span};
use crate::base::symbol::Symbol;
use rustc_hash::{FxHashMap, FxHashSet};
use std::rc::Rc;
use term::{Frame, Kind, Term, plug};

const MAX_STEPS: usize = 10_000;
const RULE_WIDTH: usize = 14;

/// What the stepper needs from outside.
pub trait Surroundings {
    /// The expression for a variable that the program does not define.
    fn definition(&mut self, global: &Global) -> Option<Rc<Node>>;
    /// Takes a line of the account, and says whether to go on.
    fn line(&mut self, text: &str) -> bool;
}

/// Why no rule applies.
enum Stuck {
    /// The program is wrong.
    Error(String, Cause),
    /// It uses something that the stepper lacks.
    Outside(String),
}

/// The name of a rule, and what it puts in the hole.
type Reduction = Result<(&'static str, Term), Stuck>;

struct Stepper<'a> {
    surroundings: &'a mut dyn Surroundings,
    definitions: FxHashMap<Global, Term>,
    /// The variables that came from a `letrec`.
    lifted: FxHashSet<Global>,
    variable_names: Names,
    cue_names: Names,
    /// What the latest step wrote.
    output: Option<String>,
    /// The latest redex in the user's own text.
    place: Span,
    steps: usize,
}

/// Gives an account of each form in turn.
pub fn step_through(nodes: &[Node], surroundings: &mut dyn Surroundings) -> Result<(), SourceError> {
    let mut stepper = Stepper {
        surroundings,
        definitions: FxHashMap::default(),
        lifted: FxHashSet::default(),
        variable_names: Names::default(),
        cue_names: Names::default(),
        output: None,
        place: Span::NONE,
        steps: 0,
    };
    stepper.cue_names.take(Symbol::new(control::DEFAULT_CUE));
    for node in nodes {
        if let Form::Define(global, _) = &node.form {
            stepper.variable_names.take(global.name);
        }
    }
    for (index, node) in nodes.iter().enumerate() {
        stepper.place = node.span;
        if index > 0 && !stepper.surroundings.line("") || !stepper.account(Term::from_node(node))? {
            break;
        }
    }
    Ok(())
}

impl Stepper<'_> {
    /// Shows a term and all that it reduces to. Says whether to go on.
    fn account(&mut self, mut term: Term) -> Result<bool, SourceError> {
        let (mut rule, mut previous) = ("", String::new());
        loop {
            let too_large = || SourceError::new(self.place, "the expression has grown too large to show");
            let text = show::code(&term).ok_or_else(too_large)?;
            // A procedure looks like its name and void like a call, and a finished definition has no value to show.
            let is_silent =
                matches!(rule, "lookup" | "delta") && text == previous || rule == "define" && term.is_value();
            let output = self.output.take().map(|text| format!("  ; prints {text:?}")).unwrap_or_default();
            if !is_silent && !self.surroundings.line(&format!("{rule:RULE_WIDTH$}{text}{output}")) {
                return Ok(false);
            }
            if term.is_value() {
                return Ok(true);
            }
            self.steps += usize::from(!is_silent);
            if self.steps > MAX_STEPS {
                let error =
                    SourceError::new(self.place, format!("the program takes more than {MAX_STEPS} steps"));
                return Err(error.help("step a smaller case, or look for a loop that never ends"));
            }
            previous = text;
            (rule, term) = self.step(term).map_err(|stuck| match stuck {
                Stuck::Error(message, cause) => {
                    SourceError::new(self.place, message).cause(cause).label("no rule applies here")
                }
                Stuck::Outside(what) => {
                    SourceError::new(self.place, format!("{what} is outside the stepper's language"))
                        .help("it has the control operators, procedures, numbers, booleans, lists and output")
                }
            })?;
        }
    }

    /// One reduction of a term that is not a value.
    fn step(&mut self, mut term: Term) -> Reduction {
        let mut context: Vec<Frame> = Vec::new();
        let (rule, result) = loop {
            match term {
                Term::Compound(form) => {
                    let Some(hole) = form.next_part() else {
                        self.place = form.span.or(self.place);
                        break self.reduce(&form, &mut context)?;
                    };
                    let mut form = Rc::unwrap_or_clone(form);
                    term = std::mem::replace(&mut form.parts[hole], Term::Void);
                    context.push(Frame { form, hole });
                }
                Term::Global(global, span) => {
                    self.place = span.or(self.place);
                    break ("lookup", self.look_up(&global)?);
                }
                _ => unreachable!("a closed term that is no value has a redex"),
            }
        };
        Ok((rule, plug(&context, result)))
    }

    fn look_up(&mut self, global: &Global) -> Result<Term, Stuck> {
        let name = global.name.as_str();
        if let Some(value) = self.definitions.get(global) {
            return Ok(value.clone());
        }
        let is_primitive = global.builtin && primitives::overrides_library(name);
        let Some(node) =
            Some(global).filter(|_| !is_primitive).and_then(|it| self.surroundings.definition(it))
        else {
            return match global.builtin {
                true => Ok(Term::Primitive(name)),
                false if self.lifted.contains(global) => {
                    Err(Stuck::Error(format!("`{name}` is used before its definition"), Cause::Other))
                }
                false => {
                    Err(Stuck::Error(format!("unbound variable `{name}`"), Cause::Unbound(name.to_string())))
                }
            };
        };
        // How the library comes by a value is no part of the account.
        let mut term = Term::from_node(&node);
        while !term.is_value() {
            term = self.step(term)?.1;
        }
        if let Term::Procedure(_, label) = &mut term {
            *label = None;
        }
        self.define(global, term)?;
        Ok(self.definitions[global].clone())
    }

    fn define(&mut self, global: &Global, mut value: Term) -> Result<(), Stuck> {
        if let Term::Procedure(_, label @ None) = &mut value {
            *label = Some(global.name);
        }
        match self.definitions.insert(global.clone(), value) {
            Some(_) if self.lifted.contains(global) => {
                Err(Stuck::Outside("returning twice to a local definition".into()))
            }
            _ => Ok(()),
        }
    }
}

fn call(procedure: &Term, arguments: &[Term], span: Span) -> Term {
    Kind::Apply.of([procedure].into_iter().chain(arguments).cloned(), span)
}

fn begin(mut steps: Vec<Term>, span: Span) -> Term {
    if steps.len() == 1 { steps.remove(0) } else { Kind::Begin.of(steps, span) }
}
