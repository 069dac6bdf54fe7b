//! What lasts from one entry to the next: results, definitions, and the last failed computation.

use crate::compile::lower::TopFrame;
use crate::core::{Form, Node};
use crate::data::heap::{Root, Value};
use crate::front::expander::{Program, Source};
use crate::runtime::interpreter::{Ending, Interpreter};
use crate::runtime::{diagnostic, port};
use crate::tools::step::Definitions;
use std::rc::Rc;

pub struct Session<'a> {
    pub interpreter: &'a mut Interpreter,
    pub definitions: Definitions,
    is_on_terminal: bool,
    inputs: usize,
    results: usize,
    failure: Option<Failure>,
    /// The forms after the one that has just failed.
    unfinished: Option<Unfinished>,
}

struct Failure {
    continuation: Root,
    /// Once it has been resumed, its guards have had their turn.
    was_resumed: bool,
    rest: Option<Unfinished>,
}

#[derive(Default)]
struct Unfinished {
    program: Program,
    /// Whether the value of the form that failed was to be printed.
    shows: bool,
}

impl<'a> Session<'a> {
    pub fn new(interpreter: &'a mut Interpreter, is_on_terminal: bool) -> Session<'a> {
        interpreter.runtime.keeps_failures = true;
        let definitions = Definitions::default();
        Session {
            interpreter,
            definitions,
            is_on_terminal,
            inputs: 0,
            results: 0,
            failure: None,
            unfinished: None,
        }
    }

    /// Does one entry's work. Only an exit, a signal or a limit ends the session.
    pub fn attempt(&mut self, work: impl FnOnce(&mut Self) -> Result<(), Ending>) -> Result<(), Ending> {
        self.interpreter.machine().bell.take_interrupts();
        let is_ending = |session: &mut Self| session.interpreter.machine().bell.signal().is_some();
        let outcome = if is_ending(self) { Ok(()) } else { work(self) };
        let (failed, rest) = (self.interpreter.runtime.failed.take(), self.unfinished.take());
        if failed.is_some() || matches!(outcome, Err(Ending::Failed(_))) {
            self.discard_failure()?;
            self.failure = failed.map(|continuation| Failure { continuation, was_resumed: false, rest });
        }
        match outcome {
            _ if is_ending(self) => Err(Ending::Interrupted),
            Err(Ending::Exited(_) | Ending::Exhausted(_)) => outcome,
            Err(Ending::Interrupted) => self.interpreter.print("\ninterrupted\n"),
            _ => Ok(()),
        }
    }

    /// Runs the abandon guards of the last failed computation, which then cannot be resumed.
    pub fn discard_failure(&mut self) -> Result<(), Ending> {
        let Some(failure) = self.failure.take().filter(|failure| !failure.was_resumed) else { return Ok(()) };
        let discard = self.interpreter.machine().find_primitive("discard").expect("it is a primitive");
        self.interpreter.runtime.keeps_failures = false;
        let outcome = self.interpreter.call(discard, &[failure.continuation.get()]);
        self.interpreter.runtime.keeps_failures = true;
        if let Err(exit @ Ending::Exited(_)) = outcome { Err(exit) } else { Ok(()) }
    }

    /// Shows a mistake in the use of a command, which is no failure of the program.
    pub fn complain(&mut self, message: &str) -> Result<(), Ending> {
        self.interpreter.runtime.fail(diagnostic::with_advice(message, Default::default()));
        Ok(())
    }

    pub fn read(&mut self, text: &str) -> Result<Source, Ending> {
        self.inputs += 1;
        let source = self.interpreter.expander().read_text(&format!("<input {}>", self.inputs), text.into());
        self.interpreter.expanded(source)
    }

    pub fn evaluate(&mut self, text: &str) -> Result<(), Ending> {
        let source = self.read(text)?;
        self.load(Source { shows: Some(true), ..source }, "")
    }

    /// Runs a source, and then its submodule of this name.
    pub fn load(&mut self, source: Source, submodule: &str) -> Result<(), Ending> {
        let environment = self.interpreter.runtime.environment;
        let program = self.interpreter.expander().program_of_source(source, environment, submodule);
        self.run(program)
    }

    /// The results of some text, which are good until anything else runs.
    pub fn value_of(&mut self, text: &str) -> Result<Value, Ending> {
        let source = self.read(text)?;
        self.interpreter.run_source(source, "")
    }

    pub fn failed_continuation(&self) -> Option<Value> {
        self.failure.as_ref().map(|failure| failure.continuation.get())
    }

    /// Goes on with the last failed computation, as if what failed had given the text's value.
    pub fn resume(&mut self, text: &str) -> Result<(), Ending> {
        let results = self.value_of(text)?;
        let Some(failure) = &mut self.failure else {
            return self.complain("there is no failed computation to resume");
        };
        failure.was_resumed = true;
        let (k, Unfinished { program, shows }) = (
            failure.continuation.get(),
            failure.rest.take().unwrap_or(Unfinished { shows: true, ..Default::default() }),
        );
        let outcome = self.interpreter.call(k, results.unpack());
        let program = self.conclude(outcome, Unfinished { program, shows })?;
        self.run(program)
    }

    fn run(&mut self, mut program: Program) -> Result<(), Ending> {
        loop {
            let step = self.interpreter.expander().next_step(&mut program);
            let Some(step) = self.interpreter.expanded(step)? else { return Ok(()) };
            let thunk = self.interpreter.machine().compile(&step.node, TopFrame::Kept);
            let outcome = self.interpreter.call(thunk, &[]);
            program = self.conclude(outcome, Unfinished { program, shows: step.shows })?;
            self.remember(step.node);
        }
    }

    /// Shows the results of a form and gives back the rest, or puts the rest by if it failed.
    fn conclude(&mut self, outcome: Result<Value, Ending>, rest: Unfinished) -> Result<Program, Ending> {
        match outcome {
            Ok(results) if rest.shows => self.show(results).map(|()| rest.program),
            Ok(_) => Ok(rest.program),
            Err(ending) => {
                self.unfinished = Some(rest);
                Err(ending)
            }
        }
    }

    /// Keeps what `,step` cannot get back from a variable's value.
    fn remember(&mut self, mut node: Node) {
        let Form::Define(global, value) = &mut node.form else { return };
        self.definitions.remove(global);
        if matches!(
            value.form,
            Form::Lambda { .. } | Form::Letrec(..) | Form::NewCue { .. } | Form::Global(_)
        ) || matches!(&value.form, Form::Apply(callee, _) if matches!(&callee.form, Form::Global(it) if it.name.as_str() == "new-cue"))
        {
            let value = std::mem::replace(&mut **value, Form::Void.at(node.span));
            self.definitions.insert(global.clone(), Rc::new(value));
        }
    }

    /// Prints each result, and binds it to the next of `$1`, `$2` and so on.
    fn show(&mut self, results: Value) -> Result<(), Ending> {
        let (environment, heap) =
            (self.interpreter.runtime.environment, &mut self.interpreter.machine().heap);
        let shown: Vec<Root> = results
            .unpack()
            .iter()
            .filter(|&&value| value != Value::VOID)
            .map(|&value| heap.root(value))
            .collect();
        for value in shown {
            self.results += 1;
            let name = format!("${}", self.results);
            let defined = self.interpreter.expander().define_value(environment, &name, value.get());
            self.interpreter.expanded(defined)?;
            if self.is_on_terminal {
                port::end_terminal_line(self.interpreter.machine());
                self.interpreter.print(&format!("{name} = "))?;
            }
            self.interpreter.show(value.get())?;
        }
        Ok(())
    }
}
