//! Why a primitive failed. The machine turns a fault into a call to `raise`.

use crate::base::source::Cause;
use crate::data::heap::{Foreign, Heap, Value};
use std::{fmt, io};

/// The built-in exception types. Each comes after its parent.
#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub enum ErrorKind {
    Exn,
    Break,
    Fail,
    Contract,
    Arity,
    DivideByZero,
    Variable,
    Continuation,
    Syntax,
    Read,
    Filesystem,
    FileExists,
    Errno,
    OutOfMemory,
    Unsupported,
    User,
    NoMatch,
    /// What `error` makes: it keeps its text and irritants apart.
    WithIrritants,
    Sandbox,
    Network,
    NetworkErrno,
    Timeout,
}

/// What is wrong with a variable, a call or an argument. The machine puts that into words.
#[derive(Clone, Copy, Debug)]
pub enum Mistake<'a> {
    Unbound(Value),
    /// A variable with this name is used before its definition has run.
    TooEarly(Value),
    NotAProcedure(Value),
    ArgumentCount {
        procedure: Value,
        count: usize,
    },
    ResultCount {
        wanted: usize,
        count: usize,
    },
    WrongType {
        expected: &'a str,
        got: Value,
    },
    Overrun(Overrun),
}

impl Mistake<'_> {
    pub fn kind(self) -> ErrorKind {
        match self {
            Mistake::Unbound(_) | Mistake::TooEarly(_) => ErrorKind::Variable,
            Mistake::NotAProcedure(_) | Mistake::WrongType { .. } | Mistake::Overrun(_) => {
                ErrorKind::Contract
            }
            Mistake::ArgumentCount { .. } | Mistake::ResultCount { .. } => ErrorKind::Arity,
        }
    }
}

/// What was asked of something that is too short for it.
#[derive(Clone, Copy, Debug)]
pub enum Reach {
    Index(usize),
    /// What follows this many items.
    Tail(usize),
    /// This many items.
    Count(usize),
    /// The items from a start up to an end.
    Span(usize, usize),
}

/// A reach past the end of something that has `length` items.
#[derive(Clone, Copy, Debug)]
pub struct Overrun {
    pub reach: Reach,
    pub length: usize,
    pub container: Option<Value>,
}

impl fmt::Display for Overrun {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match self.reach {
            Reach::Index(index) => write!(f, "index {index}"),
            Reach::Tail(count) | Reach::Count(count) => write!(f, "count {count}"),
            Reach::Span(start, end) => write!(f, "{start} to {end}"),
        }?;
        write!(f, " is out of range for length {}", self.length)
    }
}

/// What the report of an exception needs beside its message, if nothing catches it.
#[derive(Debug)]
pub struct Explanation {
    pub cause: Cause,
    /// Our own words for it, if the message is in Racket's.
    pub plain: Option<String>,
}

impl Foreign for Explanation {
    fn type_name(&self) -> &'static str {
        "explanation"
    }
}

/// Boxed so that a primitive's result fits in two registers.
#[derive(Debug)]
pub struct Fault(pub Box<Failure>);

#[derive(Debug)]
pub enum Failure {
    Mistake(Mistake<'static>),
    Error {
        kind: ErrorKind,
        message: String,
        named: bool,
    },
    Explained {
        kind: ErrorKind,
        message: String,
        explanation: Explanation,
    },
    WithIrritants {
        message: String,
        details: [Value; 2],
    },
    Errno {
        kind: ErrorKind,
        message: String,
        number: i32,
    },
    Raise(Value),
    Delegate(Value, [Value; 2]),
    /// The procedure is to wait for one of the poller's tokens.
    Wait(Value, Vec<i64>),
    /// A custom port's procedure is to do what this word asks.
    AskPort(&'static str),
    /// Either of those, ready to be done. In place of the primitive, `procedure` is called with the
    /// subject, then what it is to call afterwards, which is that primitive unless `callee` is given.
    Retry {
        procedure: Value,
        subject: Value,
        callee: Option<Value>,
        arguments: Value,
    },
}

impl Fault {
    /// Reads as "car: expected a pair, got 5".
    #[cold]
    pub fn wrong_type(expected: &'static str, got: Value) -> Fault {
        Fault(Box::new(Failure::Mistake(Mistake::WrongType { expected, got })))
    }

    /// Reads as "vector-ref: index 3 is out of range for length 2".
    #[cold]
    pub fn overrun(reach: Reach, length: usize) -> Fault {
        Fault(Box::new(Failure::Mistake(Mistake::Overrun(Overrun { reach, length, container: None }))))
    }

    /// Lets a fault about an index show what the index was into.
    pub fn within(container: Value) -> impl FnOnce(Fault) -> Fault {
        move |mut fault| {
            if let Failure::Mistake(Mistake::Overrun(overrun)) = &mut *fault.0 {
                overrun.container = Some(container);
            }
            fault
        }
    }

    /// The machine puts the primitive's name before the message. Lines after the first that
    /// start with `  help: ` are shown as advice.
    #[cold]
    pub fn new(kind: ErrorKind, message: impl Into<String>) -> Fault {
        Fault(Box::new(Failure::Error { kind, message: message.into(), named: true }))
    }

    /// An argument of the right type that still will not do.
    #[cold]
    pub fn contract(message: impl Into<String>) -> Fault {
        Fault::new(ErrorKind::Contract, message)
    }

    /// An error whose message stands as it is, with no primitive's name before it.
    #[cold]
    pub fn unnamed(kind: ErrorKind, message: impl Into<String>) -> Fault {
        Fault(Box::new(Failure::Error { kind, message: message.into(), named: false }))
    }

    /// Like `unnamed`, for an error whose report can say more than its message.
    #[cold]
    pub fn explained(kind: ErrorKind, message: String, cause: Cause, plain: Option<String>) -> Fault {
        Fault(Box::new(Failure::Explained { kind, message, explanation: Explanation { cause, plain } }))
    }

    /// What `error` raises. The details are its text and its list of irritants.
    pub fn with_irritants(message: String, details: [Value; 2]) -> Fault {
        Fault(Box::new(Failure::WithIrritants { message, details }))
    }

    /// A failure of the file system, whose type depends on what the system said.
    #[cold]
    pub fn of_file(message: String, error: &io::Error) -> Fault {
        match error.raw_os_error() {
            _ if error.kind() == io::ErrorKind::AlreadyExists => Fault::new(ErrorKind::FileExists, message),
            Some(number) => Fault(Box::new(Failure::Errno { kind: ErrorKind::Errno, message, number })),
            None => Fault::new(ErrorKind::Filesystem, message),
        }
    }

    /// Raises any value.
    pub fn raise(value: Value) -> Fault {
        Fault(Box::new(Failure::Raise(value)))
    }

    /// A failure of a socket or of a lookup.
    #[cold]
    pub fn of_network(message: String, error: &io::Error) -> Fault {
        match error.raw_os_error() {
            Some(number) => {
                Fault(Box::new(Failure::Errno { kind: ErrorKind::NetworkErrno, message, number }))
            }
            None => Fault::new(ErrorKind::Network, message),
        }
    }

    /// What went wrong, for a fault that is met outside any run.
    pub fn message(self) -> String {
        match *self.0 {
            Failure::Error { message, .. }
            | Failure::Explained { message, .. }
            | Failure::WithIrritants { message, .. }
            | Failure::Errno { message, .. } => message,
            Failure::Mistake(Mistake::WrongType { expected, .. }) => format!("expected {expected}"),
            Failure::Mistake(Mistake::Overrun(overrun)) => overrun.to_string(),
            Failure::Wait(..) | Failure::AskPort(_) | Failure::Retry { .. } => {
                "the port would have to wait".into()
            }
            Failure::Mistake(_) | Failure::Raise(_) | Failure::Delegate(..) => {
                "an exception was raised".into()
            }
        }
    }

    /// Not a failure: the primitive needs Scheme, and `procedure` is called in its place.
    pub fn delegate(procedure: Value, arguments: [Value; 2]) -> Fault {
        Fault(Box::new(Failure::Delegate(procedure, arguments)))
    }

    pub fn as_delegation(&self) -> Option<(Value, [Value; 2])> {
        if let Failure::Delegate(procedure, arguments) = *self.0 {
            Some((procedure, arguments))
        } else {
            None
        }
    }

    /// Not a failure: the primitive would block. See [`Fault::and_retry`].
    pub fn wait(procedure: Value, tokens: Vec<i64>) -> Fault {
        Fault(Box::new(Failure::Wait(procedure, tokens)))
    }

    /// Not a failure: the primitive needs a custom port's procedure. See [`Fault::and_retry`].
    pub fn ask_port(request: &'static str) -> Fault {
        Fault(Box::new(Failure::AskPort(request)))
    }

    pub fn is_wait(&self) -> bool {
        matches!(*self.0, Failure::Wait(..) | Failure::AskPort(_))
    }

    /// Says what is to be called after a wait, and with what. Any other fault stays as it is.
    pub fn and_retry(
        mut self,
        heap: &mut Heap,
        port_procedure: Option<Value>,
        callee: Option<Value>,
        arguments: &[Value],
    ) -> Fault {
        let (procedure, subject) = match (&*self.0, port_procedure) {
            (Failure::Wait(procedure, tokens), _) => (
                *procedure,
                tokens.iter().fold(Value::NULL, |rest, &token| heap.cons(Value::fixnum(token), rest)),
            ),
            (Failure::AskPort(request), Some(procedure)) => (procedure, heap.symbol(request).into()),
            _ => return self,
        };
        *self.0 = Failure::Retry { procedure, subject, callee, arguments: heap.list(arguments) };
        self
    }
}
