//! The interface for Rust programs that embed sfcc.

mod data;
mod error;
mod host;

pub use error::{Error, ErrorKind, Position};

use crate::base::footprint;
use crate::base::symbol::Symbol;
use crate::data::heap::{self, Value};
use crate::machine::Interrupter;
use crate::runtime::interpreter::{Ending, Interpreter};
use crate::runtime::port;
use std::panic::{AssertUnwindSafe, catch_unwind};

/// What an [`Engine`] may use. The default limits only memory, to a share of the system's.
///
/// ```
/// use sfcc::{Engine, ErrorKind, Limits};
///
/// let mut engine = Engine::new(Limits { fuel: Some(100_000), memory: Some(16 << 20), sandboxed: true });
/// assert_eq!(engine.eval("(let loop () (loop))").unwrap_err().kind, ErrorKind::Fuel);
/// assert_eq!(engine.eval("(make-vector 100000000)").unwrap_err().kind, ErrorKind::Memory);
/// assert_eq!(engine.eval("(getenv \"HOME\")").unwrap_err().message, "unbound variable `getenv`");
/// assert_eq!(engine.eval("(+ 1 2)").unwrap(), 3);
/// ```
#[derive(Clone, Copy, Debug, Default)]
pub struct Limits {
    /// The steps that each evaluation or call may take. A step is about one procedure call.
    pub fuel: Option<u64>,
    /// The bytes of data that the engine may hold.
    pub memory: Option<usize>,
    /// Whether programs are kept from files, standard input, the environment and `exit`.
    pub sandboxed: bool,
}

/// An interpreter with one top-level environment, which lasts from call to call. Two engines share
/// no variable and no data.
///
/// ```
/// use sfcc::{Engine, Limits};
///
/// let (mut one, mut other) = (Engine::new(Limits::default()), Engine::new(Limits::default()));
/// one.eval("(define answer 42)")?;
/// assert_eq!(one.eval("answer")?, 42);
/// assert!(other.eval("answer").is_err());
/// # Ok::<(), sfcc::Error>(())
/// ```
///
/// An engine stays on the thread that made it:
///
/// ```compile_fail
/// let mut engine = sfcc::Engine::new(sfcc::Limits::default());
/// std::thread::spawn(move || engine.eval("1").is_ok());
/// ```
pub struct Engine {
    interpreter: Interpreter,
    fuel: Option<u64>,
    /// Whether a panic has left the interpreter in an unknown state.
    is_broken: bool,
}

impl Engine {
    /// An engine whose environment has every built-in name that the limits allow.
    pub fn new(limits: Limits) -> Engine {
        footprint::take_change();
        let mut interpreter = Interpreter::new();
        interpreter.runtime.shows_errors = false;
        interpreter.world.make_interactive(interpreter.runtime.environment);
        interpreter.machine().heap.set_limit(limits.memory.unwrap_or_else(heap::default_limit));
        if limits.sandboxed {
            interpreter.confine();
        }
        Engine { interpreter, fuel: limits.fuel, is_broken: false }
    }

    /// Evaluates each form in the text, and gives the value of the last.
    ///
    /// ```
    /// let mut engine = sfcc::Engine::new(sfcc::Limits::default());
    /// let value = engine.eval("(reset (cons 1 (shift k (k (k '())))))")?;
    /// assert_eq!(value, sfcc::lexpr::Value::list([1, 1]));
    /// # Ok::<(), sfcc::Error>(())
    /// ```
    pub fn eval(&mut self, text: &str) -> Result<lexpr::Value, Error> {
        self.eval_named("<eval>", text)
    }

    /// Like [`eval`](Engine::eval), with a name for the text. Errors give it as their source, and
    /// files that the text requires or includes are looked for beside it.
    ///
    /// ```
    /// let mut engine = sfcc::Engine::new(sfcc::Limits::default());
    /// let error = engine.eval_named("rules.scm", "(define x 1)\n  (car x)").unwrap_err();
    /// assert_eq!(error.to_string(), "rules.scm:2:3: car: expected a pair, got 1");
    /// ```
    pub fn eval_named(&mut self, name: &str, text: &str) -> Result<lexpr::Value, Error> {
        self.enter(|interpreter| {
            let source = interpreter.expander().read_text(name, text.into());
            let mut source = interpreter.expanded(source)?;
            source.shows = Some(false);
            interpreter.run_source(source, "")
        })
    }

    /// Evaluates data as one top-level form.
    ///
    /// ```
    /// use sfcc::lexpr::Value;
    ///
    /// let mut engine = sfcc::Engine::new(sfcc::Limits::default());
    /// let form = Value::list([Value::symbol("*"), 6.into(), 7.into()]);
    /// assert_eq!(engine.eval_datum(&form)?, 42);
    /// # Ok::<(), sfcc::Error>(())
    /// ```
    pub fn eval_datum(&mut self, datum: &lexpr::Value) -> Result<lexpr::Value, Error> {
        self.enter(|interpreter| evaluate(interpreter, datum))
    }

    /// Calls the procedure that a top-level name holds. The arguments are data, and not evaluated.
    ///
    /// ```
    /// let mut engine = sfcc::Engine::new(sfcc::Limits::default());
    /// engine.eval(r#"(define (greet name) (string-append "hello, " name))"#)?;
    /// assert_eq!(engine.call("greet", &["Ada".into()])?, "hello, Ada");
    /// # Ok::<(), sfcc::Error>(())
    /// ```
    pub fn call(&mut self, name: &str, arguments: &[lexpr::Value]) -> Result<lexpr::Value, Error> {
        self.enter(|interpreter| {
            let environment = interpreter.runtime.environment;
            let procedure = match interpreter.world.place_of(environment, Symbol::new(name)) {
                Some(place) if place.get() != Value::UNSET => place.get(),
                _ => evaluate(interpreter, &lexpr::Value::symbol(name))?,
            };
            let heap = &mut interpreter.machine().heap;
            let arguments: Vec<Value> = arguments.iter().map(|datum| data::to_value(datum, heap)).collect();
            interpreter.call(procedure, &arguments)
        })
    }

    /// Defines a top-level name as a procedure that calls `function` with its arguments. If that
    /// gives an `Err` or panics, the call raises an exception with the message.
    ///
    /// ```
    /// let mut engine = sfcc::Engine::new(sfcc::Limits::default());
    /// engine.register("shout", |arguments| match arguments {
    ///     [text] if let Some(text) = text.as_str() => Ok(text.to_uppercase().into()),
    ///     _ => Err("expected one string".into()),
    /// });
    /// assert_eq!(engine.eval(r#"(shout "hi")"#)?, "HI");
    /// assert_eq!(engine.eval("(try (shout 1) (catch e (exn-message e)))")?, "shout: expected one string");
    /// # Ok::<(), sfcc::Error>(())
    /// ```
    pub fn register(
        &mut self,
        name: &str,
        function: impl FnMut(&[lexpr::Value]) -> Result<lexpr::Value, String> + 'static,
    ) {
        let (name, environment) = (Symbol::new(name), self.interpreter.runtime.environment);
        let global = self.interpreter.world.define(environment, name);
        let machine = self.interpreter.machine();
        let (place, procedure) = (machine.place(&global), host::procedure(machine, name, Box::new(function)));
        machine.heap.set_static(place, procedure);
    }

    /// A handle by which another thread can stop this engine's programs.
    ///
    /// ```
    /// let mut engine = sfcc::Engine::new(sfcc::Limits::default());
    /// let interrupter = engine.interrupter();
    /// std::thread::spawn(move || interrupter.interrupt());
    /// assert_eq!(engine.eval("(let loop () (loop))").unwrap_err().kind, sfcc::ErrorKind::Interrupted);
    /// assert_eq!(engine.eval("'ready").unwrap().as_symbol(), Some("ready"));
    /// ```
    pub fn interrupter(&self) -> Interrupter {
        self.interpreter.runtime.machine.interrupter()
    }

    /// Runs `work` on fresh fuel, flushes what it wrote, and converts how it ended.
    fn enter(
        &mut self,
        work: impl FnOnce(&mut Interpreter) -> Result<Value, Ending>,
    ) -> Result<lexpr::Value, Error> {
        if std::mem::replace(&mut self.is_broken, true) {
            return Err(Error::new(
                ErrorKind::Internal,
                "the engine has met a bug, and cannot be used again",
            ));
        }
        let (interpreter, fuel) = (&mut self.interpreter, self.fuel);
        let outcome = catch_unwind(AssertUnwindSafe(|| {
            // What has been counted since the last call belongs to this thread's other engines.
            footprint::take_change();
            interpreter.refuel(fuel);
            let outcome = work(interpreter);
            let machine = interpreter.machine();
            machine.heap.count_footprint();
            let flushed = port::flush_all(machine);
            let value = outcome.map_err(|ending| Error::from_ending(machine, ending))?;
            flushed.map_err(|message| Error::new(ErrorKind::Failed, message))?;
            data::from_value(value, machine).map_err(|message| Error::new(ErrorKind::Conversion, message))
        }));
        self.is_broken = outcome.is_err();
        outcome.unwrap_or_else(|panic| Err(Error::new(ErrorKind::Internal, error::panic_message(&*panic))))
    }
}

/// Dropping an engine runs the guards that its programs have left open, on one more share of fuel.
///
/// ```
/// use std::{cell::Cell, rc::Rc};
///
/// let (mut engine, closed) = (sfcc::Engine::new(sfcc::Limits::default()), Rc::new(Cell::new(false)));
/// let seen = closed.clone();
/// engine.register("close!", move |_| Ok(seen.replace(true).into()));
/// engine.eval("(define rows (coroutine (on-finish (close!) (yield 1) (yield 2)))) (rows)")?;
/// assert!(!closed.get());
/// drop(engine);
/// assert!(closed.get());
/// # Ok::<(), sfcc::Error>(())
/// ```
impl Drop for Engine {
    fn drop(&mut self) {
        // Nobody is left to hear of a failure.
        _ = self.enter(|interpreter| interpreter.meet_obligations(Ok(())).map(|()| Value::VOID));
    }
}

fn evaluate(interpreter: &mut Interpreter, datum: &lexpr::Value) -> Result<Value, Ending> {
    let datum = data::to_value(datum, &mut interpreter.machine().heap);
    let context = interpreter.runtime.environment.context();
    let program = interpreter.expander().program_of_datum(datum, &context);
    interpreter.run(program)
}
