//! Drives the machine from stop to stop, and serves as the expander's host.

use super::Ending;
use crate::base::recursion::deeper;
use crate::base::source::{Cause, SourceError, SourceMap, Span};
use crate::base::symbol::Symbol;
use crate::compile::lower::TopFrame;
use crate::core::{Global, Node};
use crate::data::heap::{Heap, Kind, Root, Value};
use crate::data::printer::{self, Style};
use crate::front::expander::{Environment, Expander, Expansion, Host, World};
use crate::machine::{ErrorKind, Machine, Next, Shortage, Stop};
use crate::runtime::diagnostic;
use crate::runtime::{manual, port, primitives};

/// How many runs may wait for each other, as when a transformer calls `eval`.
const MAX_NESTED_RUNS: usize = 2000;
/// What it costs to expand one form.
const FUEL_PER_FORM: usize = 2;

pub struct Runtime {
    pub machine: Machine,
    /// Where `eval` and `load` work unless they are told otherwise.
    pub environment: Environment,
    /// Whether errors go to standard error as they happen.
    pub shows_errors: bool,
    /// Why a transformer stopped, if that was no error. The expander sees only a failure.
    pub cut_short: Option<Ending>,
    /// Whether a computation that fails is suspended and put in `failed`, instead of abandoned.
    pub keeps_failures: bool,
    pub failed: Option<Root>,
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
        Runtime {
            machine: primitives::machine(),
            environment,
            shows_errors: true,
            cut_short: None,
            keeps_failures: false,
            failed: None,
            nested_runs: 0,
        }
    }

    /// Shows the error, if errors are shown, and makes it the reason to stop.
    pub fn fail(&mut self, error: Box<SourceError>) -> Ending {
        if self.shows_errors {
            self.report(&error);
        }
        Ending::Failed(error)
    }

    /// Shows the error, after whatever the program has written.
    pub(super) fn report(&mut self, error: &SourceError) {
        port::end_terminal_line(&mut self.machine);
        diagnostic::show(self.machine.sources(), error);
    }

    /// Calls a procedure under a root of its own, and sees it through to the end.
    pub fn drive(
        &mut self,
        world: &mut World,
        procedure: Value,
        arguments: &[Value],
        errors: Errors,
    ) -> Result<Value, Ending> {
        self.machine.begin();
        let arguments = self.machine.heap.object(Kind::Values, arguments);
        let next = self.machine.call_spreading([procedure], arguments);
        self.see_through(world, next, errors)
    }

    /// Like `drive`, for a guard. It sees the fluids of `marks`, if that is a mark set.
    pub(super) fn drive_guard(
        &mut self,
        world: &mut World,
        guard: Value,
        marks: Value,
        errors: Errors,
    ) -> Result<Value, Ending> {
        self.machine.begin();
        let next = self.machine.call_guard_with_fluids(guard, marks);
        self.see_through(world, next, errors)
    }

    fn see_through(&mut self, world: &mut World, mut next: Next, errors: Errors) -> Result<Value, Ending> {
        let mut ending = None;
        let outcome = loop {
            // SAFETY: the machine gave `next`, and callers hold what they still need in roots.
            let (stop, value) = unsafe { self.machine.run(next) };
            match stop {
                Stop::Done => break ending.map_or(Ok(value), Err),
                Stop::Left if let Some(k) = self.suspended_by_failure(value) => {
                    self.failed = Some(self.machine.heap.root(k));
                    break Err(ending.unwrap_or(Ending::Interrupted));
                }
                Stop::Left => break Err(self.left(value, errors).or(ending).unwrap_or(Ending::Exited(0))),
                Stop::Request => match self.serve(world, value) {
                    Ok(answer) => {
                        next = answer;
                        continue;
                    }
                    Err(Ending::Exhausted(shortage)) => break Err(Ending::Exhausted(shortage)),
                    Err(Ending::Interrupted) if let Some(escape) = self.machine.go_on_cancelling() => {
                        next = escape;
                        continue;
                    }
                    Err(reason) => ending = Some(reason),
                },
                // A primitive that meets a shortage raises an exception on its way out.
                Stop::Uncaught if let Some(shortage) = self.machine.meter.shortage() => {
                    break Err(Ending::Exhausted(shortage));
                }
                Stop::Uncaught => {
                    let error = self.describe(world, value);
                    let failure = self.failure(error, errors);
                    ending.get_or_insert(failure);
                    // A computation that has filled memory must let go of it.
                    let is_huge = self.machine.exn_type(ErrorKind::OutOfMemory).is_type_of(value);
                    if self.keeps_failures && errors == Errors::Shown && !is_huge {
                        let nothing = self.machine.heap.values(&[]);
                        next = self.machine.suspend_to_root(nothing);
                        continue;
                    }
                }
                Stop::Interrupted => ending = Some(Ending::Interrupted),
                // A guard that uses up the fuel must not hide an interrupt.
                Stop::Exhausted(_) if matches!(ending, Some(Ending::Interrupted)) => {
                    break Err(Ending::Interrupted);
                }
                Stop::Exhausted(shortage) => break Err(Ending::Exhausted(shortage)),
            }
            let nothing = self.machine.heap.values(&[]);
            next = self.machine.halt(nothing);
        };
        self.machine.end();
        outcome
    }

    /// The continuation in a jump to the root, if `drive` made that jump in order to keep it.
    fn suspended_by_failure(&self, arguments: Value) -> Option<Value> {
        let only = arguments.as_pair().filter(|pair| self.keeps_failures && pair.cdr() == Value::NULL)?.car();
        only.is(Kind::Continuation).then_some(only)
    }

    fn failure(&mut self, error: Box<SourceError>, errors: Errors) -> Ending {
        if errors == Errors::Shown { self.fail(error) } else { Ending::Failed(error) }
    }

    pub(super) fn describe(&mut self, world: &mut World, raised: Value) -> Box<SourceError> {
        let mut error = diagnostic::uncaught(&mut self.machine, raised);
        self.advise(world, &mut error);
        error
    }

    pub(super) fn advise(&mut self, world: &mut World, error: &mut SourceError) {
        let mut names = diagnostic::Names::default();
        if let Cause::Unbound(name) | Cause::Miscalled(name) = &error.cause {
            let environment = self.environment;
            let mut expander = Expander { world, host: self };
            (names.visible, names.exporter) =
                (expander.visible_names(environment, true), expander.exporter_of(name));
            names.pages = manual::pages(expander.documented(), &self.machine);
        }
        diagnostic::advise(error, &names, &mut self.machine);
    }

    /// What a jump to the root asks for. It has no values if the runtime itself made it.
    fn left(&mut self, arguments: Value, errors: Errors) -> Option<Ending> {
        let [reason, value] = arguments.elements().skip(1).collect::<Vec<_>>()[..] else { return None };
        if reason == Symbol::new("exit").into() {
            return Some(Ending::Exited(exit_status(value)));
        }
        let marks = self.machine.take_panic_marks();
        let message = format!("panic: {}", printer::print(&mut self.machine.context, value, Style::Display));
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
        self.nested(|runtime| runtime.drive(world, procedure, arguments, Errors::Returned)).map_err(
            |ending| match ending {
                Ending::Failed(error) => Box::new(SourceError { span: error.span.or(span), ..*error }),
                ending => self.cut_expansion_short(ending, span),
            },
        )
    }

    fn cut_expansion_short(&mut self, ending: Ending, span: Span) -> Box<SourceError> {
        self.cut_short.get_or_insert(ending);
        SourceError::new(span, "expansion was cut short").into()
    }

    /// Makes a run that another is waiting for.
    pub(super) fn nested(
        &mut self,
        run: impl FnOnce(&mut Self) -> Result<Value, Ending>,
    ) -> Result<Value, Ending> {
        if self.nested_runs >= MAX_NESTED_RUNS {
            let message = "sandboxes, or macros that call `eval`, are nested too deeply";
            return Err(Ending::Failed(diagnostic::unplaced(message.into())));
        }
        self.nested_runs += 1;
        let outcome = deeper(|| run(self));
        self.nested_runs -= 1;
        outcome
    }
}

pub fn exit_status(value: Value) -> u8 {
    value.as_fixnum().map_or(u8::from(!value.is_true()), |status| status as u8)
}

/// The name by which `lib/` knows the primitive with this shape.
fn written_name(shape: &str) -> &str {
    &shape[1..shape.bytes().position(|byte| matches!(byte, b' ' | b')')).unwrap_or(1)]
}

impl Host for Runtime {
    fn heap(&mut self) -> &mut Heap {
        &mut self.machine.heap
    }

    fn sources(&mut self) -> &mut SourceMap {
        self.machine.sources()
    }

    fn primitive(&mut self, name: &str) -> Option<Global> {
        let mut variants = self.machine.builtins().iter().map(|builtin| written_name(builtin.shape));
        let variant = || Some(Value::primitive(variants.position(|written| written == name)? as u16));
        let value = self.machine.find_primitive(name).or_else(variant)?;
        let global = Global::new(Symbol::new(self.machine.builtin(value.as_primitive()?).name), true);
        let place = self.machine.place(&global);
        self.machine.heap.set_static(place, value);
        Some(global)
    }

    fn primitive_names(&self) -> Vec<&'static str> {
        self.machine.builtins().iter().map(|builtin| written_name(builtin.shape)).collect()
    }

    fn is_procedure(&self, value: Value) -> bool {
        self.machine.is_procedure(value)
    }

    fn spend(&mut self, amount: usize, span: Span) -> Expansion<()> {
        let machine = &mut self.machine;
        _ = machine.burn(amount.saturating_mul(FUEL_PER_FORM));
        machine.heap.count_footprint();
        if machine.is_far_past_limit() {
            machine.run_out(Shortage::Memory);
        }
        match machine.meter.shortage() {
            Some(shortage) => Err(self.cut_expansion_short(Ending::Exhausted(shortage), span)),
            None if machine.must_give_up() => Err(self.cut_expansion_short(Ending::Interrupted, span)),
            None => Ok(()),
        }
    }

    fn set_loading(&mut self, is_loading: bool) -> bool {
        self.machine.meter.set_loading(is_loading)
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
