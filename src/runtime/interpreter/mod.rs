//! Joins the stages: takes a program through the expander and the machine, one top-level form at
//! a time.

mod obligations;
mod requests;
mod runtime;
mod sandbox;

use crate::base::source::SourceError;
use crate::compile::lower::TopFrame;
use crate::data::fault::{Failure, Fault};
use crate::data::heap::Value;
use crate::data::printer::{self};
use crate::front::expander::{Environment, Expander, Expansion, Program, Source, World};
use crate::machine::{self, Context, Machine, Shortage};
use crate::runtime::diagnostic;
use crate::runtime::port;
pub use runtime::Runtime;

pub struct Interpreter {
    pub world: World,
    pub runtime: Runtime,
    /// A promise that nothing is evaluated after the next program, which lets it run faster.
    pub is_last_program: bool,
}

/// Why a program stopped before its end.
pub enum Ending {
    /// The error has been shown already, if the runtime shows errors.
    Failed(Box<SourceError>),
    Exited(u8),
    Interrupted,
    Exhausted(Shortage),
}

impl Interpreter {
    pub fn new() -> Interpreter {
        let mut world = World::new();
        let runtime = Runtime::new(world.new_environment());
        Interpreter { world, runtime, is_last_program: false }
    }

    pub fn machine(&mut self) -> &mut Machine {
        &mut self.runtime.machine
    }

    pub fn expander(&mut self) -> Expander<'_> {
        Expander { world: &mut self.world, host: &mut self.runtime }
    }

    /// Passes on the result of the expander, showing its error if it has one.
    pub fn expanded<T>(&mut self, result: Expansion<T>) -> Result<T, Ending> {
        result.map_err(|error| self.runtime.cut_short.take().unwrap_or_else(|| self.fail_with_advice(error)))
    }

    /// Shows an error in the program, with whatever can be guessed of how to fix it.
    pub fn fail_with_advice(&mut self, mut error: Box<SourceError>) -> Ending {
        self.runtime.advise(&mut self.world, &mut error);
        self.runtime.fail(error)
    }

    /// Writes to standard output. Nobody may be reading it any more, which ends the program.
    pub fn print(&mut self, text: &str) -> Result<(), Ending> {
        port::write_stdout(self.machine(), text)
            .map_err(|message| self.runtime.fail(diagnostic::unplaced(message)))?;
        if self.machine().bell.signal().is_some() { Err(Ending::Interrupted) } else { Ok(()) }
    }

    /// Makes a source the main program: gives it an environment, and takes on its dialect.
    pub fn adopt(&mut self, source: &Source) -> Environment {
        self.runtime.environment = self.expander().environment_for(source);
        self.machine().dialect = source.dialect;
        self.runtime.environment
    }

    /// Runs a source in the main environment, and then its submodule of this name.
    pub fn run_source(&mut self, source: Source, submodule: &str) -> Result<Value, Ending> {
        let environment = self.runtime.environment;
        let program = self.expander().program_of_source(source, environment, submodule);
        self.run(program)
    }

    /// Gives the results of the last form, which are good until anything else runs.
    pub fn run(&mut self, mut program: Program) -> Result<Value, Ending> {
        let mut results = self.machine().heap.root(Value::VOID);
        loop {
            let step = self.expander().next_step(&mut program);
            let Some(step) = self.expanded(step)? else { return Ok(results.get()) };
            let thunk = if self.is_last_program && !self.world.names_eval {
                self.machine().compile_in_closed_program(&step.node)
            } else {
                self.machine().compile(&step.node, TopFrame::Kept)
            };
            let value = self.call(thunk, &[])?;
            results = self.machine().heap.root(value);
            if step.shows {
                self.show(value)?;
            }
        }
    }

    /// Calls a procedure as a top-level form would.
    pub fn call(&mut self, procedure: Value, arguments: &[Value]) -> Result<Value, Ending> {
        self.runtime.drive(&mut self.world, procedure, arguments, runtime::Errors::Shown)
    }

    /// Does the waiting that a port's fault asks for, during which the program's threads run. Any
    /// other fault is an error.
    pub fn wait_out(&mut self, fault: Fault) -> Result<(), Ending> {
        let void = self.machine().builtins.named("void");
        match *fault.and_retry(&mut self.machine().heap, None, None, &[]).0 {
            Failure::Retry { procedure, subject, arguments, .. } => {
                self.call(procedure, &[subject, void, arguments]).map(drop)
            }
            other => Err(self.runtime.fail(diagnostic::unplaced(Fault(other.into()).message()))),
        }
    }

    /// Prints each result but void on a line of its own.
    pub fn show(&mut self, results: Value) -> Result<(), Ending> {
        let machine = &mut self.machine().context;
        let style = printer::dialect_style(machine);
        let shown = results.unpack().iter().filter(|&&value| value != Value::VOID);
        let lines = |machine: &mut Context| {
            Ok(shown.map(|&value| printer::print(machine, value, style) + "\n").collect())
        };
        let text =
            printer::or_delegate(machine, |machine| port::current(machine, port::Standard::Output), lines);
        match text {
            Ok(text) => self.print(&text),
            Err(fault) if let Some((procedure, arguments)) = fault.as_delegation() => {
                self.call(procedure, &arguments).map(drop)
            }
            Err(fault) => Err(self.runtime.fail(diagnostic::unplaced(fault.message()))),
        }
    }

    /// Meets what is open, flushes every port, and gives the status with which the process should
    /// end. If a signal has asked it to, it ends by that instead.
    pub fn finish(&mut self, outcome: Result<(), Ending>) -> u8 {
        let outcome = self.meet_obligations(outcome);
        let flushed = port::flush_all(self.machine())
            .map_err(|message| self.runtime.fail(diagnostic::unplaced(message)));
        self.machine().bell.signal().inspect(|&signal| machine::end_by(signal));
        match flushed.and(outcome) {
            Ok(()) => 0,
            Err(Ending::Exited(status)) => status,
            Err(Ending::Failed(_)) => 1,
            Err(Ending::Exhausted(shortage)) => {
                let message = self.machine().describe_shortage(shortage);
                self.runtime.fail(diagnostic::unplaced(message));
                1
            }
            Err(Ending::Interrupted) => 130,
        }
    }
}
