//! Ports, and the three that are current. Every port carries both text, as UTF-8, and bytes.

mod input;
mod output;
mod place;

pub use input::Input;
pub use output::{Output, Sink};

use crate::data::heap::{Foreign, Root, Value};
use crate::machine::{BYTES_PER_FUEL, Context, ErrorKind, Fault};
use std::cell::{RefCell, RefMut};
use std::io::{self, ErrorKind::BrokenPipe};
use std::rc::Rc;

/// Output is shared with the machine, which flushes it at the end even if its port is garbage.
type SharedOutput = Rc<RefCell<Output>>;

pub struct Port {
    pub name: String,
    /// Whether it was opened for bytes. Only `textual-port?` and `binary-port?` care.
    pub is_binary: bool,
    pub direction: Direction,
}

pub enum Direction {
    Input(RefCell<Input>),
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
        match &self.direction {
            Direction::Input(input) => input.borrow().capacity(),
            Direction::Output(output) => output.borrow().capacity(),
        }
    }
}

impl Port {
    pub fn input(name: &str, is_binary: bool, input: Input) -> Port {
        Port { name: name.into(), is_binary, direction: Direction::Input(RefCell::new(input)) }
    }

    /// A port that collects what it is given.
    pub fn memory(is_binary: bool) -> Port {
        let direction = Direction::Output(Output::shared("string", Sink::Memory));
        Port { name: "string".into(), is_binary, direction }
    }

    /// A port on a file, which [`flush_all`] will not forget.
    pub fn file(cx: &mut Context, name: &str, is_binary: bool, file: std::fs::File) -> Port {
        let output = Output::shared(name, Sink::File(file));
        let files = &mut cx.state::<Ports>().files;
        files.retain(|file| file.borrow().is_open());
        files.push(output.clone());
        Port { name: name.into(), is_binary, direction: Direction::Output(output) }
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

    pub fn close(&self) -> Result<(), Fault> {
        match &self.direction {
            Direction::Input(input) => input.borrow_mut().close(),
            Direction::Output(output) => output.borrow_mut().close()?,
        }
        Ok(())
    }
}

#[derive(Clone, Copy)]
pub enum Standard {
    Input,
    Output,
    Error,
}

struct Ports {
    stdout: SharedOutput,
    /// The port on standard input, which stays the same whatever the current port is.
    stdin: Option<Root>,
    files: Vec<SharedOutput>,
    parameters: [Option<Root>; 3],
}

impl Default for Ports {
    fn default() -> Ports {
        let stdout = Output::shared("standard output", Sink::stdout());
        Ports { stdout, stdin: None, files: Vec::new(), parameters: Default::default() }
    }
}

/// The parameter that holds one of the current ports.
pub fn parameter(cx: &mut Context, which: Standard) -> Value {
    let ports = cx.state::<Ports>();
    if let Some(parameter) = &ports.parameters[which as usize] {
        return parameter.get();
    }
    let stdout = ports.stdout.clone();
    let output = |name: &str, output| Port {
        name: name.into(),
        is_binary: false,
        direction: Direction::Output(output),
    };
    let port = cx.heap.foreign(match which {
        Standard::Input => Port::input("stdin", false, Input::stdin(stdout)),
        Standard::Output => output("stdout", stdout),
        Standard::Error => output("stderr", Output::shared("standard error", Sink::Stderr { stdout })),
    });
    if let Standard::Input = which {
        cx.state::<Ports>().stdin = Some(cx.heap.root(port));
    }
    let parameter = cx.new_parameter(port);
    cx.state::<Ports>().parameters[which as usize] = Some(cx.heap.root(parameter));
    parameter
}

pub fn current(cx: &mut Context, which: Standard) -> Value {
    let parameter = parameter(cx, which);
    cx.parameter_value(parameter)
}

/// The process's standard input, whatever the current port is.
pub fn stdin(cx: &mut Context) -> Result<RefMut<'static, Input>, Fault> {
    parameter(cx, Standard::Input);
    let port = cx.state::<Ports>().stdin.as_ref().map(Root::get);
    input(cx, port.as_ref())
}

/// Each standard parameter, and the port that it holds for a guest. Output goes where the host's
/// does, and input is closed.
pub fn guest_ports(cx: &mut Context) -> [(Root, Root); 3] {
    [Standard::Input, Standard::Output, Standard::Error].map(|which| {
        let own = current(cx, which).as_foreign::<Port>();
        let direction = match own.map(|port| &port.direction) {
            Some(Direction::Output(target)) => {
                Direction::Output(Output::shared("output", Sink::Forward(target.clone())))
            }
            _ => Direction::Input(RefCell::default()),
        };
        let port = cx.heap.foreign(Port { name: "sandbox".into(), is_binary: false, direction });
        let parameter = parameter(cx, which);
        (cx.heap.root(parameter), cx.heap.root(port))
    })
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

/// Writes to the port that an optional argument names, or else to the current one.
pub fn write(cx: &mut Context, port: Option<&Value>, bytes: &[u8]) -> Result<(), Fault> {
    let mut output = output(cx, port)?;
    let capacity = output.capacity();
    cx.check_room(2 * (output.contents().map_or(0, <[u8]>::len) + bytes.len()))?;
    cx.burn(bytes.len() / BYTES_PER_FUEL)?;
    output.write(bytes)?;
    cx.heap.charge(output.capacity().saturating_sub(capacity));
    Ok(())
}

/// Writes to the process's standard output, whatever the current port is.
pub fn write_stdout(cx: &mut Context, text: &str) -> Result<(), Fault> {
    cx.state::<Ports>().stdout.borrow_mut().write(text.as_bytes())
}

/// Flushes standard output, and on a terminal, ends the line that it is on. A failure shows again
/// at the next write, or at the last flush.
pub fn end_terminal_line(cx: &mut Context) {
    let mut stdout = cx.state::<Ports>().stdout.borrow_mut();
    if stdout.column() > 0 && io::IsTerminal::is_terminal(&io::stdout()) {
        let _ = stdout.write(b"\n");
    }
    let _ = stdout.drain();
}

/// Flushes standard output and every open file, and describes the first failure.
pub fn flush_all(cx: &mut Context) -> Result<(), String> {
    let ports = cx.state::<Ports>();
    let mut outcome = Ok(());
    for output in ports.files.iter().chain([&ports.stdout]) {
        let mut output = output.borrow_mut();
        match output.drain() {
            Err(error) if error.kind() != BrokenPipe && outcome.is_ok() => {
                outcome = Err(describe_failure("write to", &output.name, &error));
            }
            _ => {}
        }
    }
    outcome
}

fn describe_failure(action: &str, name: &str, error: &io::Error) -> String {
    format!("cannot {action} {name}: {}", crate::base::system_error::reason(error))
}

/// Reads as "cannot open notes.txt: No such file or directory".
pub fn file_fault(action: &str, name: &str, error: &io::Error) -> Fault {
    Fault::of_file(describe_failure(action, name, error), error)
}
