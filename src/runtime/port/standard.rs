//! The three current ports, and the streams that the end of a program flushes.

use super::{Buffering, Descriptor, Direction, Input, Output, Poller, Port, SharedInput, SharedOutput, Sink};
use crate::data::heap::{Root, Value};
use crate::machine::Context;
use std::cell::{Cell, RefCell};
use std::rc::{Rc, Weak};

#[derive(Clone, Copy)]
pub enum Standard {
    Input,
    Output,
    Error,
}

#[derive(Default)]
struct Ports {
    /// These stay the same whatever the current ports are.
    stdin: Option<SharedInput>,
    stdout: Option<SharedOutput>,
    parameters: [Option<Root>; 3],
    /// The other streams that have been opened for writing. One that is garbage flushes itself.
    streams: Vec<Weak<RefCell<Output>>>,
    unheard_failure: Rc<Cell<Option<String>>>,
}

/// The process's standard output.
pub fn stdout(cx: &mut Context) -> SharedOutput {
    cx.state::<Ports>().stdout.clone().unwrap_or_else(|| {
        let descriptor = Descriptor::standard(Poller::current(cx), 1, "standard output");
        let buffering = if descriptor.is_terminal() { Buffering::Line } else { Buffering::Block };
        cx.state::<Ports>().stdout.insert(Output::shared(Sink::Stream(descriptor, None), buffering)).clone()
    })
}

/// The process's standard input.
pub fn stdin(cx: &mut Context) -> SharedInput {
    cx.state::<Ports>().stdin.clone().unwrap_or_else(|| {
        let input = Input::of_stream(
            Descriptor::standard(Poller::current(cx), 0, "standard input"),
            Some(stdout(cx)),
        );
        cx.state::<Ports>().stdin.insert(Rc::new(input.into())).clone()
    })
}

/// The parameter that holds one of the current ports.
pub fn parameter(cx: &mut Context, which: Standard) -> Value {
    if let Some(parameter) = &cx.state::<Ports>().parameters[which as usize] {
        return parameter.get();
    }
    let (name, direction) = match which {
        Standard::Input => ("stdin", Direction::Input(stdin(cx))),
        Standard::Output => ("stdout", Direction::Output(stdout(cx))),
        Standard::Error => {
            let descriptor = Descriptor::standard(Poller::current(cx), 2, "standard error");
            let output = Output::shared(Sink::Stream(descriptor, Some(stdout(cx))), Buffering::None);
            flush_at_end(cx, &output);
            ("stderr", Direction::Output(output))
        }
    };
    let port = cx.heap.foreign(Port::new(name, false, direction));
    let parameter = cx.new_parameter(port);
    cx.state::<Ports>().parameters[which as usize] = Some(cx.heap.root(parameter));
    parameter
}

pub fn current(cx: &mut Context, which: Standard) -> Value {
    let parameter = parameter(cx, which);
    cx.parameter_value(parameter)
}

/// Each standard parameter, and the port that it holds for a guest. Output goes where the host's
/// does, and input is closed.
pub fn guest_ports(cx: &mut Context) -> [(Root, Root); 3] {
    [Standard::Input, Standard::Output, Standard::Error].map(|which| {
        let direction = match current(cx, which).as_foreign::<Port>().map(|port| &port.direction) {
            Some(Direction::Output(target)) => {
                Direction::Output(Output::shared(Sink::Forward(target.clone()), Buffering::None))
            }
            _ => Direction::Input(Rc::default()),
        };
        let (port, parameter) =
            (cx.heap.foreign(Port::new("sandbox", false, direction)), parameter(cx, which));
        (cx.heap.root(parameter), cx.heap.root(port))
    })
}

/// Makes [`flush_all`] see to a stream.
pub(super) fn flush_at_end(cx: &mut Context, output: &SharedOutput) {
    let Ports { streams, unheard_failure, .. } = cx.state();
    if streams.len() == streams.capacity() {
        streams.retain(|stream| stream.upgrade().is_some_and(|stream| stream.borrow().is_open()));
        streams.reserve(streams.len());
    }
    streams.push(Rc::downgrade(output));
    output.borrow_mut().unheard = Some(unheard_failure.clone());
}

/// Writes to the process's standard output, whatever the current port is, and describes any failure.
pub fn write_stdout(cx: &mut Context, text: &str) -> Result<(), String> {
    let stdout = stdout(cx);
    let mut stdout = stdout.borrow_mut();
    stdout.write(text.as_bytes());
    if stdout.is_due() { stdout.flush_in_place() } else { Ok(()) }
}

/// Flushes as much of standard output as needs no wait.
pub fn show_output(cx: &mut Context) {
    let Ports { stdout, unheard_failure, .. } = cx.state();
    if let Some(Err(error)) = stdout.as_ref().map(|stdout| stdout.borrow_mut().drain_what_fits()) {
        unheard_failure.set(Some(super::describe_failure("write to", "standard output", &error)));
    }
}

/// Flushes standard output, and on a terminal, ends the line that it is on.
pub fn end_terminal_line(cx: &mut Context) {
    let stdout = stdout(cx);
    let mut stdout = stdout.borrow_mut();
    if stdout.column() > 0 && stdout.descriptor().is_some_and(|descriptor| descriptor.is_terminal()) {
        stdout.write(b"\n");
    }
    if let Err(failure) = stdout.flush_in_place() {
        cx.state::<Ports>().unheard_failure.set(Some(failure));
    }
}

/// Flushes standard output and every open stream, and describes the first failure. That a peer or a
/// child has gone away is no failure of the program's.
pub fn flush_all(cx: &mut Context) -> Result<(), String> {
    let Ports { stdout, streams, unheard_failure, .. } = cx.state();
    let mut failure = unheard_failure.take();
    for output in stdout.iter().cloned().chain(streams.iter().filter_map(Weak::upgrade)) {
        let mut output = output.borrow_mut();
        let matters = output.descriptor().is_some_and(|it| it.is_standard() || it.is_stored());
        failure = failure.or(output.flush_in_place().err().filter(|_| matters));
    }
    failure.map_or(Ok(()), Err)
}
