//! The writing side of a port: a buffer, and where it drains to.

use super::{SharedOutput, file_fault};
use crate::machine::Fault;
use std::cell::RefCell;
use std::fs::File;
use std::io::{self, IsTerminal, Write};
use std::rc::Rc;

const BUFFER_BYTES: usize = 16 << 10;

pub enum Sink {
    /// The buffer is the result, and never drains.
    Memory,
    Stdout {
        is_terminal: bool,
    },
    /// Unbuffered, and after standard output, so that the two stay in order.
    Stderr {
        stdout: SharedOutput,
    },
    File(File),
    /// Unbuffered. It lets a guest write to its host's port, but not close it or read it back.
    Forward(SharedOutput),
    /// What is left of a closed file.
    Released,
}

impl Sink {
    pub(super) fn stdout() -> Sink {
        Sink::Stdout { is_terminal: io::stdout().is_terminal() }
    }
}

pub struct Output {
    pub(super) name: String,
    buffer: Vec<u8>,
    sink: Sink,
    is_open: bool,
    /// The characters since the last line end.
    column: usize,
}

impl Output {
    pub(super) fn shared(name: &str, sink: Sink) -> SharedOutput {
        let output = Output { name: name.into(), buffer: Vec::new(), sink, is_open: true, column: 0 };
        Rc::new(RefCell::new(output))
    }

    pub fn is_open(&self) -> bool {
        self.is_open
    }

    pub fn column(&self) -> usize {
        self.column
    }

    pub(super) fn capacity(&self) -> usize {
        if let Sink::Forward(target) = &self.sink {
            target.borrow().capacity()
        } else {
            self.buffer.capacity()
        }
    }

    /// All that was written, if this is a string or bytevector port.
    pub fn contents(&self) -> Option<&[u8]> {
        matches!(self.sink, Sink::Memory).then_some(&self.buffer)
    }

    /// Empties a string or bytevector port.
    pub fn forget(&mut self) {
        if let Sink::Memory = self.sink {
            self.buffer.clear();
        }
    }

    pub fn write(&mut self, bytes: &[u8]) -> Result<(), Fault> {
        let line = bytes.rsplit(|&byte| byte == b'\n').next().unwrap_or_default();
        let is_continuation = |byte: u8| byte >> 6 == 0b10;
        self.column = if line.len() == bytes.len() { self.column } else { 0 };
        self.column += line.iter().filter(|&&byte| !is_continuation(byte)).count();
        if let Sink::Forward(target) = &self.sink {
            let mut target = target.borrow_mut();
            return if target.is_open { target.write(bytes) } else { Ok(()) };
        }
        self.buffer.extend_from_slice(bytes);
        let is_due = match self.sink {
            Sink::Stderr { .. } => true,
            Sink::Stdout { is_terminal: true } if bytes.contains(&b'\n') => true,
            _ => self.buffer.len() >= BUFFER_BYTES,
        };
        if is_due { self.flush() } else { Ok(()) }
    }

    pub fn flush(&mut self) -> Result<(), Fault> {
        if let Sink::Stderr { stdout: first } | Sink::Forward(first) = &self.sink {
            first.borrow_mut().flush()?;
        }
        self.drain().map_err(|error| match self.sink {
            Sink::Stdout { .. } | Sink::Stderr { .. } if error.kind() == io::ErrorKind::BrokenPipe => {
                Fault::closed_pipe()
            }
            _ => file_fault("write to", &self.name, &error),
        })
    }

    /// Empties the buffer even if writing fails, so that one failure is reported once.
    pub(super) fn drain(&mut self) -> io::Result<()> {
        let result = match &mut self.sink {
            Sink::Memory | Sink::Forward(_) | Sink::Released => return Ok(()),
            _ if self.buffer.is_empty() => return Ok(()),
            Sink::Stdout { .. } => io::stdout().write_all(&self.buffer).and_then(|()| io::stdout().flush()),
            Sink::Stderr { .. } => io::stderr().write_all(&self.buffer),
            Sink::File(file) => file.write_all(&self.buffer),
        };
        self.buffer.clear();
        result
    }

    pub(super) fn close(&mut self) -> Result<(), Fault> {
        let result = self.flush();
        self.is_open = false;
        if let Sink::File(_) = self.sink {
            self.sink = Sink::Released;
        }
        result
    }
}

impl Drop for Output {
    fn drop(&mut self) {
        // Whoever wants to hear of a failure calls `flush_all` first.
        let _ = self.drain();
    }
}
