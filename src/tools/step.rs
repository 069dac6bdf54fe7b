//! `sfcc step`: a program's reductions, one a line.

use super::expand;
use crate::base::source::Span;
use crate::core::{self, Form, Global, Node, Surroundings};
use crate::data::heap::Value;
use crate::front::expander::Source;
use crate::runtime::interpreter::{Ending, Interpreter};
use rustc_hash::FxHashMap;
use std::rc::Rc;

/// The expressions that variables were last defined as, for those that have no written value.
pub type Definitions = FxHashMap<Global, Rc<Node>>;

struct Account<'a> {
    interpreter: &'a mut Interpreter,
    earlier: &'a Definitions,
    outcome: Result<(), Ending>,
}

pub fn run(interpreter: &mut Interpreter, source: Source) -> Result<(), Ending> {
    run_after(interpreter, source, &Definitions::default())
}

/// Steps a source that may name what has been defined before it.
pub fn run_after(interpreter: &mut Interpreter, source: Source, earlier: &Definitions) -> Result<(), Ending> {
    let nodes = expand::nodes(interpreter, source)?;
    let mut account = Account { interpreter, earlier, outcome: Ok(()) };
    match core::step_through(&nodes, &mut account) {
        Ok(()) => account.outcome,
        Err(error) => Err(interpreter.fail_with_advice(error.into())),
    }
}

impl Surroundings for Account<'_> {
    fn definition(&mut self, global: &Global) -> Option<Rc<Node>> {
        if global.builtin {
            return self.interpreter.expander().library_definition(global).map(Rc::new);
        }
        let value = global.place.get().map(|place| place.get()).filter(|&value| value != Value::UNSET)?;
        if let Some(node) = self.earlier.get(global).filter(|_| !global.assigned.get()) {
            return Some(node.clone());
        }
        // A variable that shadows a built-in one starts with its value.
        let mut expander = self.interpreter.expander();
        let form = match expander.builtin_variable(global.name) {
            Some(builtin) if builtin.place.get().is_some_and(|place| place.get() == value) => {
                Form::Global(builtin)
            }
            _ => Form::Quote(expander.host.heap().root(value)),
        };
        Some(Rc::new(form.at(Span::NONE)))
    }

    fn line(&mut self, text: &str) -> bool {
        self.outcome = self.interpreter.print(&format!("{text}\n"));
        self.outcome.is_ok()
    }
}
