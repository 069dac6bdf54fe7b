//! Why an engine gave no value.

use crate::machine::{Machine, Shortage};
use crate::runtime::interpreter::Ending;
use std::any::Any;
use std::fmt;

/// Why an [`Engine`](crate::Engine) gave no value.
///
/// ```
/// let mut engine = sfcc::Engine::new(sfcc::Limits::default());
/// let error = engine.eval("(list 1\n      (if))").unwrap_err();
/// assert_eq!((error.kind, &*error.message), (sfcc::ErrorKind::Failed, "bad syntax in `if`"));
/// assert_eq!(error.position.map(|at| (at.line, at.column)), Some((2, 7)));
/// ```
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Error {
    /// What sort of thing went wrong.
    pub kind: ErrorKind,
    /// What went wrong, as the command line would say it.
    pub message: String,
    /// Where, if the fault lies in a text.
    pub position: Option<Position>,
    /// Advice, and the calls that were waiting.
    pub notes: Vec<String>,
}

/// The sorts of [`Error`]. The engine can go on being used after any but `Internal`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum ErrorKind {
    /// The program could not be read or expanded, or raised an exception that nothing caught.
    Failed,
    /// The program used up its fuel.
    Fuel,
    /// The program passed the memory limit in a sandbox, or ignored the exception outside one.
    Memory,
    /// An [`Interrupter`](crate::Interrupter) stopped the program.
    Interrupted,
    /// The program called `exit` with this status. The process goes on.
    Exited(u8),
    /// The program ran to its end, but a [`lexpr::Value`] cannot hold its result exactly.
    Conversion,
    /// sfcc itself has a bug.
    Internal,
}

/// A place in a program's text.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Position {
    /// The name of the text, or the path of the file.
    pub source: String,
    /// Counted from one.
    pub line: usize,
    /// Counted from one, in characters.
    pub column: usize,
}

impl Error {
    pub(super) fn new(kind: ErrorKind, message: impl Into<String>) -> Error {
        Error { kind, message: message.into(), position: None, notes: Vec::new() }
    }

    pub(super) fn from_ending(machine: &mut Machine, ending: Ending) -> Error {
        match ending {
            Ending::Failed(error) => {
                let position = machine.sources().file_of(error.span).map(|file| {
                    let (line, column) = file.line_and_column(error.span);
                    Position { source: file.name.clone(), line, column }
                });
                Error { kind: ErrorKind::Failed, message: error.message, position, notes: error.notes }
            }
            Ending::Exited(status) => {
                Error::new(ErrorKind::Exited(status), format!("the program exited with status {status}"))
            }
            Ending::Interrupted => Error::new(ErrorKind::Interrupted, "interrupted"),
            Ending::Exhausted(shortage) => {
                let kind = if shortage == Shortage::Fuel { ErrorKind::Fuel } else { ErrorKind::Memory };
                Error::new(kind, machine.describe_shortage(shortage))
            }
        }
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        if let Some(Position { source, line, column }) = &self.position {
            write!(f, "{source}:{line}:{column}: ")?;
        }
        f.write_str(&self.message)
    }
}

impl std::error::Error for Error {}

pub(super) fn panic_message(panic: &(dyn Any + Send)) -> String {
    let text = panic.downcast_ref::<String>().map(String::as_str).or(panic.downcast_ref::<&str>().copied());
    text.map_or("panicked".into(), |text| format!("panicked: {text}"))
}
