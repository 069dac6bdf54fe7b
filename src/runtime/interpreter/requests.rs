//! What a running program can ask for through `%request`.

use super::Ending;
use super::runtime::{Runtime, exit_status};
use super::sandbox::Guest;
use crate::base::source::{SourceError, Span};
use crate::compile::lower::TopFrame;
use crate::core::Node;
use crate::data::fault::Explanation;
use crate::data::heap::{Foreign, Root, Value};
use crate::front::expander::{Expander, Expansion, Program, World};
use crate::front::syntax::Syntax;
use crate::machine::{ErrorKind, Next};
use crate::runtime::diagnostic;
use crate::runtime::primitives::files;
use std::cell::RefCell;
use std::path::PathBuf;
use std::rc::Rc;

/// A file that `load` is part of the way through.
struct Loading(Rc<RefCell<Program>>);

impl Foreign for Loading {
    fn type_name(&self) -> &'static str {
        "program"
    }
}

impl Runtime {
    /// What the machine should do next, or why the program should stop.
    pub(super) fn serve(&mut self, world: &mut World, request: Value) -> Result<Next, Ending> {
        let parts: Vec<Value> = request.elements().collect();
        let (name, arguments) = (parts[0].as_symbol().map_or("", |name| name.as_str()), &parts[1..]);
        let context = arguments.last().and_then(|last| last.as_foreign::<Syntax>()).cloned();
        let answer = match (name, arguments, context) {
            ("eval", &[datum, _], Some(context)) => self.compile_datum(world, datum, &context),
            ("load", &[path, _], Some(context)) if let Some(path) = path.to_text() => {
                self.open(world, &path, &context)
            }
            ("next", &[loading], _) if let Some(Loading(program)) = loading.as_foreign() => {
                self.compile_next(world, program.clone())
            }
            ("sandbox", ..) if let Some(guest) = Guest::from_arguments(&mut self.machine, arguments) => {
                return self.run_guest(guest).map(Next::Return);
            }
            ("meet-lost-obligations", ..) => return self.meet_lost_obligations(world),
            ("describe-error", &[raised], _) => {
                let error = self.describe(world, raised);
                let report = diagnostic::draw(self.machine.sources(), &error);
                Ok(self.machine.heap.string(&String::from_utf8_lossy(&report)))
            }
            ("main-environment", ..) => Ok(self.machine.heap.foreign(self.environment.context())),
            ("exit-at-once", &[status], _) => {
                self.machine.forget_guards();
                self.machine.forgive_obligations();
                return Err(Ending::Exited(exit_status(status)));
            }
            _ => Expander { world, host: self }.answer(name, arguments),
        };
        match answer {
            Ok(value) => Ok(Next::Return(value)),
            Err(error) => {
                self.cut_short.take().map_or_else(|| Ok(self.raise_syntax_error(name, *error)), Err)
            }
        }
    }

    fn raise_syntax_error(&mut self, request: &str, error: SourceError) -> Next {
        // What a transformer raised passes through `eval` if it is a syntax error, and `local-expand` always.
        if let Some(raised) = error.raised.as_ref().and_then(|it| it.0.downcast_ref::<Root>()).map(Root::get)
            && (request == "local-expand" || self.machine.exn_type(ErrorKind::Syntax).is_type_of(raised))
        {
            return self.machine.raise(raised, false);
        }
        let message = error.notes.iter().fold(error.message, |message, note| format!("{message}\n  {note}"));
        let place = self.machine.heap.foreign(Syntax::nowhere().at(error.span));
        let places = self.machine.heap.list(&[place]);
        let raised = match request {
            "load" if !error.span.is_users() => self.machine.make_exn(ErrorKind::Filesystem, &message, &[]),
            _ => self.machine.make_exn(ErrorKind::Syntax, &message, &[places]),
        };
        self.machine.explain(raised, Explanation { cause: error.cause, plain: None });
        self.machine.raise(raised, false)
    }

    /// A thunk that evaluates the datum.
    fn compile_datum(&mut self, world: &mut World, datum: Value, context: &Syntax) -> Expansion<Value> {
        let mut expander = Expander { world, host: self };
        let mut program = expander.program_of_datum(datum, context);
        let steps = std::iter::from_fn(|| expander.next_step(&mut program).transpose());
        let nodes = steps.map(|step| Ok(step?.node)).collect::<Expansion<_>>()?;
        Ok(self.machine.compile(&Node::sequence(nodes, Span::NONE), TopFrame::Dropped))
    }

    fn open(&mut self, world: &mut World, name: &str, context: &Syntax) -> Expansion<Value> {
        let marks = self.machine.current_marks(Value::FALSE);
        let caller = self.machine.frames(marks, 1).first().map_or(Span::NONE, |frame| frame.span);
        let in_current = files::in_working_directory(&mut self.machine, PathBuf::from(name));
        let mut expander = Expander { world, host: self };
        expander.expect_files(caller)?;
        // Some Schemes look beside the loading file and some in the current directory.
        let beside = expander.beside(caller, name);
        let source = expander.read_file(&if beside.exists() { beside } else { in_current }, Span::NONE)?;
        let environment = expander.environment_of(context);
        let program = expander.program_of_source(source, environment, "");
        Ok(self.machine.heap.foreign(Loading(Rc::new(RefCell::new(program)))))
    }

    /// A thunk for the next form of a file, or `#f`.
    fn compile_next(&mut self, world: &mut World, program: Rc<RefCell<Program>>) -> Expansion<Value> {
        let mut taken = program.take();
        let step = Expander { world, host: self }.next_step(&mut taken);
        program.replace(taken);
        Ok(step?.map(|step| self.machine.compile(&step.node, TopFrame::Kept)).into())
    }
}
