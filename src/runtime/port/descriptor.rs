//! One of the system's descriptors, and how to use it without holding up other threads.

use super::describe_failure;
use super::poller::{Poller, Token, token_of};
use crate::machine::{ErrorKind, Fault};
use nix::poll::{PollFd, PollFlags, PollTimeout, poll};
use std::cell::Cell;
use std::fs::File;
use std::io::{self, IsTerminal, Write};
use std::mem::{ManuallyDrop, MaybeUninit};
use std::os::fd::{AsFd, AsRawFd, FromRawFd, OwnedFd, RawFd};
use std::os::unix::fs::FileTypeExt;
use std::rc::Rc;
use std::time::Duration;

#[derive(Clone, Copy, PartialEq)]
pub enum Interest {
    Reading,
    Writing,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Nature {
    /// A regular file, which is always ready.
    File,
    /// It is ours alone, and says when it would block.
    Socket,
    /// A pipe, terminal or device. Other processes may share it, so it is left blocking, and is
    /// asked before each use.
    Shared,
}

pub struct Descriptor {
    /// Closed by `drop`, unless it is one of the standard three.
    file: ManuallyDrop<File>,
    is_standard: bool,
    pub name: String,
    nature: Cell<Option<Nature>>,
    is_registered: Cell<bool>,
    pub(super) poller: Rc<Poller>,
}

impl Interest {
    pub(super) fn flags(self) -> PollFlags {
        if self == Interest::Reading { PollFlags::POLLIN } else { PollFlags::POLLOUT }
    }
}

impl Descriptor {
    /// With no nature, the system is asked for it on first use.
    pub fn new(
        poller: Rc<Poller>,
        owned: impl Into<OwnedFd>,
        name: &str,
        nature: Option<Nature>,
    ) -> Rc<Descriptor> {
        let file = ManuallyDrop::new(File::from(owned.into()));
        let (name, nature, is_registered) = (name.into(), nature.into(), false.into());
        Rc::new(Descriptor { file, is_standard: false, name, nature, is_registered, poller })
    }

    pub(super) fn standard(poller: Rc<Poller>, number: RawFd, name: &str) -> Rc<Descriptor> {
        // SAFETY: Rust's runtime sees that the standard three are open, and `drop` leaves them so.
        let file = ManuallyDrop::new(unsafe { File::from_raw_fd(number) });
        let (nature, is_registered) = Default::default();
        Rc::new(Descriptor { file, is_standard: true, name: name.into(), nature, is_registered, poller })
    }

    pub fn file(&self) -> &File {
        &self.file
    }

    pub fn is_standard(&self) -> bool {
        self.is_standard
    }

    /// Whether it is on a file or device, and not a connection to another process.
    pub(super) fn is_stored(&self) -> bool {
        let is_device = || self.file.metadata().is_ok_and(|it| it.file_type().is_char_device());
        self.nature() == Nature::File || self.nature() == Nature::Shared && is_device()
    }

    pub fn is_terminal(&self) -> bool {
        self.file.is_terminal()
    }

    pub fn nature(&self) -> Nature {
        let is_file = || self.file.metadata().is_ok_and(|it| it.is_file() || it.is_dir());
        let nature =
            self.nature.get().unwrap_or_else(|| if is_file() { Nature::File } else { Nature::Shared });
        self.nature.set(Some(nature));
        nature
    }

    /// Waits for at most that long, heeding nothing, and says whether it is ready.
    pub(super) fn is_ready_within(&self, interest: Interest, patience: Duration) -> bool {
        let timeout = PollTimeout::try_from(patience).unwrap_or(PollTimeout::NONE);
        let mut watched = [PollFd::new(self.file.as_fd(), interest.flags())];
        loop {
            match poll(&mut watched, timeout) {
                Err(nix::Error::EINTR) => {}
                outcome => return outcome != Ok(0),
            }
        }
    }

    pub fn is_ready(&self, interest: Interest) -> bool {
        self.nature() == Nature::File || self.is_ready_within(interest, Duration::ZERO)
    }

    /// Reads once, and gives the part of the buffer that was filled. Gives `None` in place of blocking.
    pub(super) fn read<'a>(&self, buffer: &'a mut [MaybeUninit<u8>]) -> Option<io::Result<&'a [u8]>> {
        let (number, room) = (self.file.as_raw_fd(), buffer.len());
        let outcome = self.attempt(Interest::Reading, |_| {
            // SAFETY: the system writes at most `room` bytes to the buffer.
            let count = unsafe { nix::libc::read(number, buffer.as_mut_ptr().cast(), room) };
            usize::try_from(count).map_err(|_| io::Error::last_os_error())
        })?;
        if self.is_registered_socket() && outcome.as_ref().is_ok_and(|&count| 0 < count && count < room) {
            self.poller.note_drained(number);
        }
        // SAFETY: the system has written that many.
        Some(outcome.map(|count| unsafe { std::slice::from_raw_parts(buffer.as_ptr().cast(), count) }))
    }

    fn is_registered_socket(&self) -> bool {
        self.is_registered.get() && self.nature() == Nature::Socket
    }

    /// Whether a read is so likely to find nothing that it is better to wait first.
    pub(super) fn is_drained(&self) -> bool {
        self.is_registered_socket() && self.poller.is_drained(self.file.as_raw_fd())
    }

    /// Writes some of the bytes. Gives `None` in place of blocking.
    pub(super) fn write(&self, bytes: &[u8]) -> Option<io::Result<usize>> {
        self.attempt(Interest::Writing, |mut file| match self.nature() {
            Nature::File => file.write(bytes),
            Nature::Socket => socket2::SockRef::from(file).send(bytes),
            // A pipe that is ready has room for this much.
            Nature::Shared => file.write(&bytes[..bytes.len().min(nix::libc::PIPE_BUF)]),
        })
    }

    fn attempt<T>(
        &self,
        interest: Interest,
        mut operation: impl FnMut(&File) -> io::Result<T>,
    ) -> Option<io::Result<T>> {
        while self.nature() != Nature::Shared || self.is_ready(interest) {
            match operation(&self.file) {
                Err(error) if error.kind() == io::ErrorKind::Interrupted => {}
                Err(error) if error.kind() == io::ErrorKind::WouldBlock => break,
                outcome => return Some(outcome),
            }
        }
        None
    }

    /// What the poller will name when the descriptor next becomes ready.
    pub fn token(&self, interest: Interest) -> Result<Token, Fault> {
        if !self.is_registered.get() {
            self.poller.register(self.file.as_raw_fd()).map_err(|error| self.fault("wait for", &error))?;
            self.is_registered.set(true);
        }
        Ok(token_of(self.file.as_raw_fd(), interest))
    }

    /// Returns once one of the descriptors may be ready, or else gives the fault by which the
    /// primitive waits and is called again.
    pub fn await_any(descriptors: &[&Descriptor], interest: Interest) -> Result<(), Fault> {
        let Some(Descriptor { poller, .. }) = descriptors.first() else { return Ok(()) };
        if poller.has_waiter() {
            return Err(
                poller.wait_for(descriptors.iter().map(|it| it.token(interest)).collect::<Result<_, _>>()?)
            );
        }
        let borrowed: Vec<_> = descriptors.iter().map(|it| it.file.as_fd()).collect();
        if poller.wait_in_place(&borrowed, interest) { Ok(()) } else { Err(poller.heed()) }
    }

    /// Wakes whoever waits for it, as when its port is closed.
    pub fn wake(&self, interest: Interest) {
        if self.is_registered.get() {
            self.poller.notify(token_of(self.file.as_raw_fd(), interest));
        }
    }

    pub fn belongs_to(&self, poller: &Rc<Poller>) -> bool {
        Rc::ptr_eq(&self.poller, poller)
    }

    /// Reads as "cannot read notes.txt: Input/output error".
    pub fn fault(&self, action: &str, error: &io::Error) -> Fault {
        let message = describe_failure(action, &self.name, error);
        if self.nature() == Nature::Socket {
            Fault::of_network(message, error)
        } else {
            Fault::of_file(message, error)
        }
    }

    pub(super) fn refuse_seeking(name: &str) -> Fault {
        Fault::new(ErrorKind::Contract, format!("the position in {name} cannot be set"))
    }
}

impl Drop for Descriptor {
    fn drop(&mut self) {
        if !self.is_standard {
            // SAFETY: the file is ours, and is not used again.
            unsafe { ManuallyDrop::drop(&mut self.file) }
        }
    }
}
