//! Ports. Every port carries both text, as UTF-8, and bytes.

mod descriptor;
mod input;
mod output;
mod pipe;
mod place;
mod poller;
mod standard;

pub use descriptor::{Descriptor, Interest, Nature};
pub use input::{Input, decode};
pub use output::{Buffering, Output, Sink};
pub use poller::{CurrentPoller, Poller, PollerHandle, Token, dismiss_waiter};
pub use standard::*;

use crate::base::system_error;
use crate::data::heap::{Container, Foreign, Value, trace_cell};
use crate::machine::{BYTES_PER_FUEL, Context, ErrorKind, Fault, Outcome};
use std::cell::{Cell, RefCell, RefMut};
use std::io;
use std::rc::Rc;

type SharedInput = Rc<RefCell<Input>>;
type SharedOutput = Rc<RefCell<Output>>;

pub struct Port {
    pub name: String,
    /// Whether it was opened for bytes. Only `textual-port?` and `binary-port?` care.
    pub is_binary: bool,
    pub direction: Direction,
    /// For a custom port, what does its work. It is given a symbol that says what is wanted, and
    /// then a procedure and arguments to call. Otherwise `#f`.
    procedure: Cell<Value>,
}

pub enum Direction {
    Input(SharedInput),
    Output(SharedOutput),
}

impl Foreign for Port {
    fn type_name(&self) -> &'static str {
        if self.as_input().is_some() { "input-port" } else { "output-port" }
    }

    fn name(&self) -> Option<String> {
        Some(self.name.clone())
    }

    fn bytes(&self) -> usize {
        size_of::<Port>()
            + match &self.direction {
                Direction::Input(input) => size_of::<Input>() + input.borrow().capacity(),
                Direction::Output(output) => size_of::<Output>() + output.borrow().capacity(),
            }
    }

    fn as_container(&self) -> Option<&dyn Container> {
        Some(self)
    }
}

// SAFETY: it holds one value, which is set when it is made.
unsafe impl Container for Port {
    fn trace(&self, update: &mut dyn FnMut(&mut Value)) {
        trace_cell(&self.procedure, update);
    }
}

impl Port {
    fn new(name: &str, is_binary: bool, direction: Direction) -> Port {
        Port { name: name.into(), is_binary, direction, procedure: Value::FALSE.into() }
    }

    pub fn input(name: &str, is_binary: bool, input: Input) -> Port {
        Port::new(name, is_binary, Direction::Input(Rc::new(input.into())))
    }

    /// A port that collects what it is given.
    pub fn memory(is_binary: bool) -> Port {
        Port::new(
            "string",
            is_binary,
            Direction::Output(Output::shared(Sink::Memory { overlap: 0 }, Buffering::Block)),
        )
    }

    /// A port that reads or writes a descriptor.
    pub fn on_stream(
        cx: &mut Context,
        descriptor: Rc<Descriptor>,
        interest: Interest,
        is_binary: bool,
    ) -> Value {
        let name = descriptor.name.clone();
        let port = if interest == Interest::Reading {
            Port::input(&name, is_binary, Input::of_stream(descriptor, None))
        } else {
            let output = Output::shared(Sink::Stream(descriptor, None), Buffering::Block);
            flush_at_end(cx, &output);
            Port::new(&name, is_binary, Direction::Output(output))
        };
        cx.heap.foreign(port)
    }

    /// The two ends of a pipe in memory.
    pub fn pipe(cx: &mut Context, limit: usize) -> [Port; 2] {
        let input = Rc::new(RefCell::new(Input::of_pipe(pipe::Pipe::new(&Poller::current(cx), limit))));
        let output = Output::shared(Sink::Pipe(input.clone()), Buffering::None);
        [Direction::Input(input), Direction::Output(output)]
            .map(|direction| Port::new("pipe", false, direction))
    }

    pub fn custom(name: &str, interest: Interest, procedure: Value) -> Port {
        let direction = match interest {
            Interest::Reading => Direction::Input(Rc::new(Input::custom().into())),
            Interest::Writing => Direction::Output(Output::shared(Sink::Custom, Buffering::None)),
        };
        Port { procedure: procedure.into(), ..Port::new(name, false, direction) }
    }

    pub fn procedure(&self) -> Option<Value> {
        Some(self.procedure.get()).filter(|procedure| procedure.is_true())
    }

    pub fn as_input(&self) -> Option<&RefCell<Input>> {
        if let Direction::Input(input) = &self.direction { Some(input) } else { None }
    }

    pub fn as_output(&self) -> Option<&RefCell<Output>> {
        if let Direction::Output(output) = &self.direction { Some(output) } else { None }
    }

    pub fn is_open(&self) -> bool {
        match &self.direction {
            Direction::Input(input) => input.borrow().is_open(),
            Direction::Output(output) => output.borrow().is_open(),
        }
    }

    pub fn descriptor(&self) -> Option<Rc<Descriptor>> {
        match &self.direction {
            Direction::Input(input) => input.borrow().descriptor().cloned(),
            Direction::Output(output) => output.borrow().descriptor().cloned(),
        }
    }

    pub fn close(&self) -> Result<(), Fault> {
        match &self.direction {
            Direction::Input(input) => input.borrow_mut().close(),
            Direction::Output(output) => output.borrow_mut().close()?,
        }
        Ok(())
    }
}

/// The open input port that an optional argument names, or else the current one.
pub fn input(cx: &mut Context, port: Option<&Value>) -> Result<RefMut<'static, Input>, Fault> {
    let port = port.copied().unwrap_or_else(|| current(cx, Standard::Input));
    let input = port.expect("an input port", |port| port.as_foreign::<Port>()?.as_input())?.borrow_mut();
    if input.is_open() { Ok(input) } else { Err(Fault::new(ErrorKind::Fail, "the input port is closed")) }
}

/// The open output port that an optional argument names, or else the current one.
pub fn output(cx: &mut Context, port: Option<&Value>) -> Result<RefMut<'static, Output>, Fault> {
    let port = port.copied().unwrap_or_else(|| current(cx, Standard::Output));
    let output = port.expect("an output port", |port| port.as_foreign::<Port>()?.as_output())?.borrow_mut();
    if output.is_open() { Ok(output) } else { Err(Fault::new(ErrorKind::Fail, "the output port is closed")) }
}

/// Completes a fault that is a wait on this port, so that the primitive is called again with `args`.
#[cold]
pub fn and_retry(cx: &mut Context, fault: Fault, port: Value, args: &[Value]) -> Fault {
    fault.and_retry(&mut cx.heap, port.as_foreign().and_then(Port::procedure), None, args)
}

/// Reads from the port that is the argument at `index`, or else from the current one. If `read`
/// has to wait, it must have consumed nothing.
#[inline]
pub fn reading(
    cx: &mut Context,
    args: &[Value],
    index: usize,
    read: impl FnOnce(&mut Context, &mut Input) -> Outcome,
) -> Outcome {
    let port = args.get(index).copied().unwrap_or_else(|| current(cx, Standard::Input));
    let mut input = input(cx, Some(&port))?;
    let capacity = input.capacity();
    let outcome = read(cx, &mut input);
    cx.heap.charge(input.capacity().saturating_sub(capacity));
    outcome.map_err(|fault| and_retry(cx, fault, port, args))
}

/// Adds to the buffer of the port that an optional argument names, or else of the current one.
/// Says whether it must now drain.
pub fn buffer(cx: &mut Context, port: Option<&Value>, bytes: &[u8]) -> Result<bool, Fault> {
    let mut output = output(cx, port)?;
    let capacity = output.capacity();
    cx.check_room(capacity + 2 * bytes.len())?;
    cx.burn(bytes.len() / BYTES_PER_FUEL)?;
    output.write(bytes);
    let is_due = output.is_due();
    cx.heap.charge(output.capacity().saturating_sub(capacity));
    Ok(is_due)
}

/// Writes, and gives `result` once the port has drained as far as it must. Nothing may follow this
/// in a primitive, as it may be finished by another.
#[inline]
pub fn write(cx: &mut Context, port: Option<&Value>, bytes: &[u8], result: Value) -> Outcome {
    if buffer(cx, port, bytes)? { flush(cx, port, result) } else { Ok(result) }
}

/// Drains the port, and then gives `result`.
pub fn flush(cx: &mut Context, port: Option<&Value>, result: Value) -> Outcome {
    let port = port.copied().unwrap_or_else(|| current(cx, Standard::Output));
    let mut output = output(cx, Some(&port))?;
    let capacity = output.capacity();
    let outcome = output.flush();
    cx.heap.charge(output.capacity().saturating_sub(capacity));
    outcome.map(|()| result).map_err(|fault| {
        let (procedure, again) = (port.as_foreign().and_then(Port::procedure), cx.builtins.named("%flush"));
        fault.and_retry(&mut cx.heap, procedure, Some(again), &[port, result])
    })
}

/// Whether a system call has failed for want of a descriptor, and a collection has yet to be tried.
#[derive(Default)]
struct HasCollected(bool);

/// Passes on the outcome of opening something. If there was no descriptor left, it first has the
/// primitive called again after a collection, which closes whatever has been dropped.
pub fn or_collect<T>(
    cx: &mut Context,
    args: &[Value],
    outcome: io::Result<T>,
) -> Result<io::Result<T>, Fault> {
    use nix::libc::{EMFILE, ENFILE};
    let is_short = matches!(outcome.as_ref().err().and_then(io::Error::raw_os_error), Some(EMFILE | ENFILE));
    let HasCollected(has_collected) = cx.state();
    *has_collected = is_short && !*has_collected;
    if !*has_collected {
        return Ok(outcome);
    }
    Err(Fault::wait(cx.builtins.named("%collect-and-apply"), Vec::new()).and_retry(
        &mut cx.heap,
        None,
        None,
        args,
    ))
}

fn describe_failure(action: &str, name: &str, error: &io::Error) -> String {
    format!("cannot {action} {name}: {}", system_error::reason(error))
}

/// Reads as "cannot open notes.txt: No such file or directory".
pub fn file_fault(action: &str, name: &str, error: &io::Error) -> Fault {
    Fault::of_file(describe_failure(action, name, error), error)
}
