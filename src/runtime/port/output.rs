//! The writing side of a port: a buffer, and where it drains to.
//!
//! A write only adds to the buffer, and so is whole or not at all. Draining comes afterwards, and
//! is the part that may have to wait.

use super::descriptor::{Descriptor, Interest, Nature};
use super::poller::{Poller, Token};
use super::{SharedInput, SharedOutput, describe_failure};
use crate::machine::Fault;
use signal_hook::consts::SIGPIPE;
use std::cell::{Cell, RefCell};
use std::io::{self, Seek, SeekFrom};
use std::net::Shutdown;
use std::rc::Rc;
use std::time::Duration;

const BUFFER_BYTES: usize = 16 << 10;
/// How long a program that is ending waits for a reader that takes nothing.
const LAST_PATIENCE: Duration = Duration::from_secs(1);

pub enum Sink {
    /// The buffer is the result, and never drains. Writing goes on from this far before its end.
    Memory {
        overlap: usize,
    },
    /// The output, if any, is flushed first, so that the two stay in order.
    Stream(Rc<Descriptor>, Option<SharedOutput>),
    Pipe(SharedInput),
    /// The port's own procedure takes the bytes.
    Custom,
    /// It lets a guest write to its host's port, but not close it or read it back.
    Forward(SharedOutput),
    /// What is written is dropped: the stream is closed, or nobody reads it any more.
    Released,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Buffering {
    None,
    Line,
    Block,
}

pub struct Output {
    buffer: Vec<u8>,
    /// How much of the buffer has drained.
    drained: usize,
    sink: Sink,
    pub buffering: Buffering,
    is_open: bool,
    /// Whether the buffer must drain before the writer goes on.
    is_due: bool,
    /// Whether a write or flush has had to wait, and has not got through.
    is_stalled: bool,
    written: u64,
    /// The characters since the last line end.
    column: usize,
    /// Where to leave word of a failure that nobody is there to be told of.
    pub(super) unheard: Option<Rc<Cell<Option<String>>>>,
}

impl Output {
    pub fn shared(sink: Sink, buffering: Buffering) -> SharedOutput {
        let (buffer, drained, is_due, is_stalled, written, column, unheard) = Default::default();
        let output = Output {
            buffer,
            drained,
            sink,
            buffering,
            is_open: true,
            is_due,
            is_stalled,
            written,
            column,
            unheard,
        };
        Rc::new(RefCell::new(output))
    }

    pub fn is_open(&self) -> bool {
        self.is_open
    }

    pub fn is_custom(&self) -> bool {
        matches!(self.sink, Sink::Custom)
    }

    pub fn column(&self) -> usize {
        self.column
    }

    pub fn descriptor(&self) -> Option<&Rc<Descriptor>> {
        if let Sink::Stream(descriptor, _) = &self.sink { Some(descriptor) } else { None }
    }

    pub(super) fn capacity(&self) -> usize {
        match &self.sink {
            Sink::Forward(target) => target.borrow().capacity(),
            Sink::Pipe(input) => self.buffer.capacity() + input.borrow().capacity(),
            _ => self.buffer.capacity(),
        }
    }

    /// All that was written, if this is a string or bytevector port.
    pub fn contents(&self) -> Option<&[u8]> {
        matches!(self.sink, Sink::Memory { .. }).then_some(&self.buffer)
    }

    /// Empties the buffer, and gives what had not drained.
    pub fn take_buffer(&mut self) -> Vec<u8> {
        if let Sink::Memory { overlap } = &mut self.sink {
            *overlap = 0;
        }
        (self.is_due, self.is_stalled) = (false, false);
        self.buffer.drain(..std::mem::take(&mut self.drained));
        std::mem::take(&mut self.buffer)
    }

    pub fn write(&mut self, mut bytes: &[u8]) {
        let line = bytes.rsplit(|&byte| byte == b'\n').next().unwrap_or_default();
        let (ends_line, is_continuation) = (line.len() < bytes.len(), |byte: u8| byte >> 6 == 0b10);
        self.column = if ends_line { 0 } else { self.column };
        self.column += line.iter().filter(|&&byte| !is_continuation(byte)).count();
        self.written += bytes.len() as u64;
        match &mut self.sink {
            Sink::Released => return,
            Sink::Forward(target) if !target.borrow().is_open => return,
            Sink::Forward(target) => {
                target.borrow_mut().write(bytes);
                self.is_due = target.borrow().is_due;
                return;
            }
            Sink::Memory { overlap } => {
                let (at, over) = (self.buffer.len() - *overlap, bytes.len().min(*overlap));
                self.buffer[at..][..over].copy_from_slice(&bytes[..over]);
                (*overlap, bytes) = (*overlap - over, &bytes[over..]);
                return self.buffer.extend_from_slice(bytes);
            }
            _ => self.buffer.extend_from_slice(bytes),
        }
        self.is_due |= match self.buffering {
            Buffering::None => true,
            Buffering::Line if ends_line => true,
            _ => self.buffer.len() >= BUFFER_BYTES,
        };
    }

    #[inline]
    pub fn is_due(&self) -> bool {
        self.is_due
    }

    /// Drains as much as needs no wait, and says whether that was all. A failure empties the buffer,
    /// so that it is reported once.
    pub fn drain_what_fits(&mut self) -> io::Result<bool> {
        let mut outcome = Ok(true);
        while self.drained < self.buffer.len() {
            let rest = &self.buffer[self.drained..];
            let taken = match &self.sink {
                Sink::Memory { .. } => return Ok(true),
                Sink::Stream(descriptor, _) => descriptor.write(rest),
                Sink::Pipe(input) => pour(rest, input).map(Ok),
                Sink::Custom => None,
                Sink::Forward(_) | Sink::Released => break,
            };
            match taken {
                None => return Ok(false),
                Some(Ok(count)) => self.drained += count,
                Some(Err(error)) => {
                    outcome = self.end_if_unread(error).map(|()| true);
                    break;
                }
            }
        }
        // An idle connection must not hold on to the room that one large message took.
        self.buffer.clear();
        self.buffer.shrink_to(2 * BUFFER_BYTES);
        (self.drained, self.is_due, self.is_stalled) = (0, false, false);
        outcome
    }

    /// When nobody reads a standard stream any more, the process ends as it would by SIGPIPE.
    fn end_if_unread(&mut self, error: io::Error) -> io::Result<()> {
        let standard =
            self.descriptor().filter(|it| it.is_standard() && error.kind() == io::ErrorKind::BrokenPipe);
        if !standard.is_some_and(|descriptor| descriptor.poller.bell.ask_to_end(SIGPIPE)) {
            return Err(error);
        }
        self.sink = Sink::Released;
        Ok(())
    }

    /// Drains the buffer, or gives the fault by which to wait and try again.
    pub fn flush(&mut self) -> Result<(), Fault> {
        match &self.sink {
            Sink::Stream(_, Some(first)) => first.borrow_mut().flush()?,
            // A guest cannot call its host's procedures, so a custom port drains at the host's next write.
            Sink::Forward(target) if !target.borrow().is_custom() => target.borrow_mut().flush()?,
            _ => {}
        }
        let Some(descriptor) = self.descriptor().cloned() else {
            let is_drained = self.drain_what_fits().unwrap_or(true);
            self.is_stalled = !is_drained;
            return match &self.sink {
                Sink::Pipe(input) if !is_drained => {
                    input.borrow_mut().pipe().map_or(Ok(()), |it| Err(it.writer.wait()))
                }
                Sink::Custom if !is_drained => Err(Fault::ask_port("write")),
                _ => Ok(()),
            };
        };
        while !self.drain_what_fits().map_err(|error| descriptor.fault("write to", &error))? {
            self.is_stalled = true;
            Descriptor::await_any(&[&descriptor], Interest::Writing)?;
        }
        if self.descriptor().is_none() { Err(descriptor.poller.heed()) } else { Ok(()) }
    }

    /// Drains a stream with no help from the scheduler, and describes any failure. Only for a
    /// standard stream does it wait without limit, and not even then once a signal has come.
    pub fn flush_in_place(&mut self) -> Result<(), String> {
        let Some(descriptor) = self.descriptor().cloned() else { return Ok(()) };
        let describe = |error| describe_failure("write to", &descriptor.name, &error);
        while !self.drain_what_fits().map_err(describe)? {
            let is_patient = descriptor.is_standard() && descriptor.poller.bell.signal().is_none();
            if !descriptor.is_ready_within(Interest::Writing, LAST_PATIENCE) && !is_patient {
                self.take_buffer();
                return Err(describe(io::ErrorKind::TimedOut.into()));
            }
        }
        Ok(())
    }

    /// Whether a write would be taken with no wait.
    pub fn is_ready(&mut self) -> bool {
        let has_room = match &self.sink {
            Sink::Stream(descriptor, _) => descriptor.is_ready(Interest::Writing),
            Sink::Pipe(input) => room_in(input) != Some(0),
            _ => return true,
        };
        has_room && self.drain_what_fits().unwrap_or(true)
    }

    /// What the poller will name when there is room, if it will name anything.
    pub fn token(&mut self, poller: &Rc<Poller>) -> Result<Option<Token>, Fault> {
        match &self.sink {
            Sink::Stream(descriptor, _) if descriptor.belongs_to(poller) => {
                descriptor.token(Interest::Writing).map(Some)
            }
            Sink::Pipe(input) => Ok(input.borrow_mut().pipe().and_then(|pipe| pipe.writer.token(poller))),
            _ => Ok(None),
        }
    }

    /// Flushes and closes. What a cancelled write has left behind is not waited for.
    pub(super) fn close(&mut self) -> Result<(), Fault> {
        let was_stalled = self.is_stalled;
        let outcome = self.flush();
        self.is_stalled = false;
        match outcome {
            Err(fault) if fault.is_wait() && !was_stalled => return Err(fault),
            _ => self.close_at_once(true),
        }
        outcome.or_else(|fault| if fault.is_wait() { Ok(()) } else { Err(fault) })
    }

    /// Closes, dropping whatever cannot drain now. With `tells_peer`, a socket's reader meets the end.
    pub fn close_at_once(&mut self, tells_peer: bool) {
        _ = self.drain_what_fits();
        self.is_open = false;
        match &self.sink {
            Sink::Memory { .. } | Sink::Forward(_) | Sink::Custom => return,
            // The REPL and the reporting of errors go on using these.
            Sink::Stream(descriptor, _) if descriptor.is_standard() => return,
            Sink::Stream(descriptor, _) => {
                descriptor.wake(Interest::Writing);
                if tells_peer && descriptor.nature() == Nature::Socket {
                    _ = socket2::SockRef::from(descriptor.file()).shutdown(Shutdown::Write);
                }
            }
            Sink::Pipe(input) => input.borrow_mut().pipe().into_iter().for_each(|pipe| {
                pipe.has_ended = true;
                pipe.reader.wake();
                pipe.writer.wake();
            }),
            Sink::Released => {}
        }
        self.sink = Sink::Released;
        self.take_buffer();
    }

    /// Where the next byte will go.
    pub fn position(&self) -> u64 {
        let in_file =
            |it: &Rc<Descriptor>| (it.nature() == Nature::File).then(|| it.file().stream_position().ok())?;
        match (&self.sink, self.descriptor().and_then(in_file)) {
            (Sink::Memory { overlap }, _) => (self.buffer.len() - overlap) as u64,
            (_, Some(position)) => position + (self.buffer.len() - self.drained) as u64,
            _ => self.written,
        }
    }

    /// Moves in a file, or in a string port, which zeros lengthen if need be.
    pub fn seek(&mut self, place: SeekFrom) -> Result<(), Fault> {
        self.flush()?;
        match (&mut self.sink, place) {
            (Sink::Memory { overlap }, SeekFrom::Start(position)) => {
                self.buffer.resize(self.buffer.len().max(position as usize), 0);
                *overlap = self.buffer.len() - position as usize;
            }
            (Sink::Memory { overlap }, _) => *overlap = 0,
            (Sink::Stream(descriptor, _), _) if descriptor.nature() == Nature::File => {
                descriptor.file().seek(place).map_err(|error| descriptor.fault("move in", &error))?;
            }
            _ => return Err(Descriptor::refuse_seeking("this port")),
        }
        Ok(())
    }

    /// How many bytes lie unread in the pipe that this writes to.
    pub fn pipe_length(&self) -> Option<usize> {
        if let Sink::Pipe(input) = &self.sink { Some(input.borrow().unread().len()) } else { None }
    }
}

/// How many bytes a pipe will take, or `None` if its reader has closed it.
fn room_in(input: &SharedInput) -> Option<usize> {
    let mut input = input.borrow_mut();
    let unread = input.unread().len();
    input.pipe().map(|pipe| pipe.room(unread))
}

/// Puts what fits in a pipe, and gives how much that was, or `None` if it is full.
fn pour(bytes: &[u8], input: &SharedInput) -> Option<usize> {
    let Some(room) = room_in(input) else { return Some(bytes.len()) };
    let (count, mut input) = (Some(room.min(bytes.len())).filter(|&count| count > 0)?, input.borrow_mut());
    input.supply(&bytes[..count]);
    input.pipe()?.reader.wake();
    Some(count)
}

impl Drop for Output {
    fn drop(&mut self) {
        // The collector must not wait for a reader.
        let is_file = self.descriptor().is_some_and(|it| it.is_standard() || it.is_stored());
        match (is_file.then(|| self.flush_in_place()), &self.unheard) {
            (Some(Err(failure)), Some(unheard)) => unheard.set(unheard.take().or(Some(failure))),
            (None, _) if self.descriptor().is_some() => _ = self.drain_what_fits(),
            _ => {}
        }
    }
}
