//! Drives the machine from stop to stop, and serves as the expander's host.

use super::Ending;
use crate::core::{Global, Node};
use crate::diagnostic;
use crate::expander::{Environment, Expander, Expansion, Host, World};
use crate::heap::{Heap, Value};
use crate::machine::{Machine, Stop, TopFrame};
use crate::port;
use crate::printer::{self, Style};
use crate::recursion::deeper;
use crate::source::{SourceError, SourceMap, Span};
use crate::symbol::Symbol;

/// How many runs may wait for each other, as when a transformer calls `eval`.
const MAX_NESTED_RUNS: usize = 2000;

pub struct Runtime {
    pub machine: Machine,
    /// Where `eval` and `load` work unless they are told otherwise.
    pub environment: Environment,
    /// Whether errors go to standard error as they happen.
    pub shows_errors: bool,
    /// Why a transformer stopped, if that was no error. The expander sees only a failure.
    pub cut_short: Option<Ending>,
    nested_runs: usize,
}

/// What becomes of an uncaught exception.
#[derive(Clone, Copy, PartialEq)]
pub enum Errors {
    Shown,
    /// It is a failure of the expander, which is told about it.
    Returned,
}

impl Runtime {
    pub fn new(environment: Environment) -> Runtime {
        Runtime { machine: Machine::new(), environment, shows_errors: true, cut_short: None, nested_runs: 0 }
    }

    /// Shows the error, after whatever the program has written.
    pub fn fail(&mut self, error: Box<SourceError>) -> Ending {
        if self.shows_errors {
            port::flush_stdout(&mut self.machine);
            diagnostic::show(self.machine.sources(), &error);
        }
        Ending::Failed(error)
    }

    /// Calls a procedure under a root of its own, and sees it through to the end.
    pub fn drive(
        &mut self,
        world: &mut World,
        procedure: Value,
        arguments: &[Value],
        errors: Errors,
    ) -> Result<Value, Ending> {
        let (paused, mut next) = self.machine.begin(procedure, arguments);
        let mut ending = None;
        let outcome = loop {
            let (stop, value) = self.machine.run(next);
            match stop {
                Stop::Done => break ending.map_or(Ok(value), Err),
                Stop::Left => break Err(self.left(value, errors).or(ending).unwrap_or(Ending::Exited(0))),
                Stop::Request => match self.serve(world, value) {
                    Ok(answer) => {
                        next = answer;
                        continue;
                    }
                    Err(reason) => ending = Some(reason),
                },
                Stop::Uncaught => {
                    let error = self.describe(world, value);
                    let failure = self.failure(error, errors);
                    ending.get_or_insert(failure);
                }
                Stop::Interrupted => ending = Some(Ending::Interrupted),
            }
            let nothing = self.machine.heap.values(&[]);
            next = self.machine.halt(nothing);
        };
        self.machine.end(paused);
        outcome
    }

    fn failure(&mut self, error: Box<SourceError>, errors: Errors) -> Ending {
        if errors == Errors::Shown { self.fail(error) } else { Ending::Failed(error) }
    }

    fn describe(&mut self, world: &mut World, raised: Value) -> Box<SourceError> {
        let mut error = diagnostic::uncaught(&mut self.machine, raised);
        self.advise(world, &mut error);
        error
    }

    pub(super) fn advise(&mut self, world: &mut World, error: &mut SourceError) {
        let environment = self.environment;
        let names = Expander { world, host: self }.visible_names(environment);
        diagnostic::advise(error, &names, world.library(), &mut self.machine);
    }

    /// What a jump to the root asks for. It has no values if the runtime itself made it.
    fn left(&mut self, arguments: Value, errors: Errors) -> Option<Ending> {
        let [reason, value] = arguments.elements().skip(1).collect::<Vec<_>>()[..] else { return None };
        if reason == Symbol::new("exit").into() {
            return Some(Ending::Exited(exit_status(value)));
        }
        let (raised, marks) = value.as_pair().map_or((value, Value::FALSE), |pair| (pair.car(), pair.cdr()));
        let message = format!("panic: {}", printer::print(&mut self.machine, raised, Style::Display));
        let error = diagnostic::at_marks(&mut self.machine, &message, marks);
        Some(self.failure(error, errors))
    }

    /// Runs code for the expander. A failure with no place of its own is blamed on `span`.
    fn run_for_expander(
        &mut self,
        world: &mut World,
        procedure: Value,
        arguments: &[Value],
        span: Span,
    ) -> Expansion<Value> {
        if self.nested_runs >= MAX_NESTED_RUNS {
            return Err(SourceError::new(span, "macros that call `eval` are nested too deeply").into());
        }
        self.nested_runs += 1;
        let outcome = deeper(|| self.drive(world, procedure, arguments, Errors::Returned));
        self.nested_runs -= 1;
        outcome.map_err(|ending| match ending {
            Ending::Failed(error) => Box::new(SourceError { span: error.span.or(span), ..*error }),
            ending => {
                self.cut_short = Some(ending);
                SourceError::new(span, "expansion was cut short").into()
            }
        })
    }
}

pub fn exit_status(value: Value) -> u8 {
    value.as_fixnum().map_or(u8::from(!value.is_true()), |status| status as u8)
}

impl Host for Runtime {
    fn heap(&mut self) -> &mut Heap {
        &mut self.machine.heap
    }

    fn sources(&mut self) -> &mut SourceMap {
        self.machine.sources()
    }

    fn primitive(&mut self, name: &str) -> Option<Global> {
        let (value, global) = (self.machine.find_primitive(name)?, Global::new(Symbol::new(name), true));
        let place = self.machine.place(&global);
        self.machine.heap.set_static(place, value);
        Some(global)
    }

    fn primitive_names(&self) -> Vec<&'static str> {
        self.machine.builtins().iter().map(|builtin| builtin.name).collect()
    }

    fn is_procedure(&self, value: Value) -> bool {
        self.machine.is_procedure(value)
    }

    fn evaluate(&mut self, world: &mut World, node: &Node) -> Expansion<Value> {
        let thunk = self.machine.compile(node, TopFrame::Kept);
        self.run_for_expander(world, thunk, &[], node.span)
    }

    fn call(
        &mut self,
        world: &mut World,
        procedure: Value,
        argument: Value,
        use_site: Span,
    ) -> Expansion<Value> {
        self.run_for_expander(world, procedure, &[argument], use_site)
    }
}
