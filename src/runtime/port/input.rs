//! The reading side of a port.
//!
//! ```text
//!   consumed | text, decoded ahead | bytes, not yet decoded | the source
//! ```
//!
//! Reading text moves bytes into `text`; reading bytes first hands the unread text back.

use super::place::Place;
use super::{SharedOutput, file_fault};
use crate::machine::{ErrorKind, Fault};
use std::collections::VecDeque;
use std::fs::File;
use std::io::{self, Read};

const CHUNK_BYTES: usize = 16 << 10;
/// An endless file must not take all of memory as one line or datum.
const MAX_UNREAD_BYTES: usize = 1 << 29;

#[derive(Default)]
enum Source {
    #[default]
    Closed,
    Memory,
    File {
        file: File,
        name: String,
    },
    /// Standard output is flushed before waiting, so that a prompt shows.
    Stdin {
        stdout: SharedOutput,
    },
}

#[derive(Default)]
pub struct Input {
    text: String,
    consumed: usize,
    bytes: VecDeque<u8>,
    source: Source,
    pub place: Place,
    /// Set by `#!fold-case`, for `read`.
    pub folds_case: bool,
}

impl Input {
    pub fn of_text(text: String) -> Input {
        Input { text, source: Source::Memory, ..Input::default() }
    }

    pub fn of_bytes(bytes: Vec<u8>) -> Input {
        Input { bytes: bytes.into(), source: Source::Memory, ..Input::default() }
    }

    pub fn of_file(file: File, name: &str) -> Input {
        Input { source: Source::File { file, name: name.into() }, ..Input::default() }
    }

    pub(super) fn stdin(stdout: SharedOutput) -> Input {
        Input { source: Source::Stdin { stdout }, ..Input::default() }
    }

    pub fn is_open(&self) -> bool {
        !matches!(self.source, Source::Closed)
    }

    pub(super) fn close(&mut self) {
        *self = Input::default();
    }

    pub(super) fn capacity(&self) -> usize {
        // An open file weighs enough that dropped ports are collected before descriptors run out.
        let source = if let Source::File { .. } = self.source { CHUNK_BYTES } else { 0 };
        self.text.capacity() + self.bytes.capacity() + source
    }

    /// Whether reading is sure not to wait for a user.
    pub fn is_ready(&self) -> bool {
        use io::IsTerminal;
        let may_wait = matches!(self.source, Source::Stdin { .. }) && io::stdin().is_terminal();
        !may_wait || !self.text().is_empty() || !self.bytes.is_empty()
    }

    /// Takes more bytes from the source, and says whether there were any.
    fn fill(&mut self) -> Result<bool, Fault> {
        let unread = self.text().len() + self.bytes.len();
        let mut stdin;
        let (reader, name): (&mut dyn Read, &str) = match &mut self.source {
            Source::Closed | Source::Memory => return Ok(false),
            Source::File { file, name } => (file, name),
            Source::Stdin { stdout } => {
                stdout.borrow_mut().flush()?;
                stdin = io::stdin();
                #[cfg(unix)]
                wait_for_user(&stdin)?;
                (&mut stdin, "standard input")
            }
        };
        if unread > MAX_UNREAD_BYTES {
            return Err(Fault::new(ErrorKind::OutOfMemory, format!("{name} is too large for memory")));
        }
        // Doubling keeps a reader that starts again after each fill linear.
        let mut chunk = vec![0; unread.max(CHUNK_BYTES)];
        let count = loop {
            match reader.read(&mut chunk) {
                Err(error) if error.kind() == io::ErrorKind::Interrupted => {}
                result => break result.map_err(|error| file_fault("read", name, &error))?,
            }
        };
        self.bytes.extend(&chunk[..count]);
        Ok(count > 0)
    }

    /// The text that is buffered and unread.
    pub fn text(&self) -> &str {
        &self.text[self.consumed..]
    }

    /// Passes over the first `bytes` bytes of [`Input::text`].
    pub fn consume(&mut self, bytes: usize) {
        self.place.pass(&self.text.as_bytes()[self.consumed..][..bytes]);
        self.consumed += bytes;
    }

    /// Lengthens [`Input::text`], or says that the input has ended. Bad UTF-8 reads as U+FFFD.
    pub fn more_text(&mut self) -> Result<bool, Fault> {
        loop {
            let bytes = self.bytes.make_contiguous();
            let error = str::from_utf8(bytes).err();
            let valid = error.map_or(bytes.len(), |error| error.valid_up_to());
            let is_malformed = error.is_some_and(|error| error.error_len().is_some());
            if valid > 0 {
                self.text.drain(..std::mem::take(&mut self.consumed));
                self.text.push_str(&String::from_utf8_lossy(&bytes[..valid]));
                self.bytes.drain(..valid);
                return Ok(true);
            }
            if is_malformed || !self.fill()? {
                let skipped = self.bytes.pop_front();
                self.text.extend(skipped.map(|_| char::REPLACEMENT_CHARACTER));
                return Ok(skipped.is_some());
            }
        }
    }

    pub fn peek_char(&mut self) -> Result<Option<char>, Fault> {
        if self.text().is_empty() {
            self.more_text()?;
        }
        Ok(self.text().chars().next())
    }

    pub fn read_char(&mut self) -> Result<Option<char>, Fault> {
        Ok(self.peek_char()?.inspect(|c| self.consume(c.len_utf8())))
    }

    /// Puts a character in front of the unread text.
    pub fn unread(&mut self, c: char) {
        if self.text[..self.consumed].ends_with(c) {
            self.consumed -= c.len_utf8();
        } else {
            self.text.insert(self.consumed, c);
        }
    }

    /// The text up to the first of `ends`, or to the end. `None` if nothing at all is left.
    pub fn read_until(&mut self, ends: &[char]) -> Result<Option<&str>, Fault> {
        let mut searched = 0;
        let length = loop {
            if let Some(offset) = self.text()[searched..].find(ends) {
                break searched + offset;
            }
            searched = self.text().len();
            if !self.more_text()? {
                if searched == 0 {
                    return Ok(None);
                }
                break searched;
            }
        };
        self.consume(length);
        Ok(Some(&self.text[self.consumed - length..self.consumed]))
    }

    pub fn peek_byte(&mut self) -> Result<Option<u8>, Fault> {
        if self.text().is_empty() && self.bytes.is_empty() {
            self.fill()?;
        }
        Ok(self.text().bytes().next().or(self.bytes.front().copied()))
    }

    /// The next `count` bytes, or as many as are left. They stay unread.
    pub fn peek_bytes(&mut self, count: usize) -> Result<Vec<u8>, Fault> {
        while self.text().len() + self.bytes.len() < count && self.fill()? {}
        Ok(self.text().bytes().chain(self.bytes.iter().copied()).take(count).collect())
    }

    pub fn read_byte(&mut self) -> Result<Option<u8>, Fault> {
        let byte = self.peek_byte()?;
        if !self.text().is_empty() && byte.is_some_and(|byte| byte.is_ascii()) {
            self.consume(1);
            return Ok(byte);
        }
        self.text[self.consumed..].bytes().rev().for_each(|byte| self.bytes.push_front(byte));
        self.consumed = self.text.len();
        Ok(self.bytes.pop_front().inspect(|&byte| self.place.pass(&[byte])))
    }
}

/// Waits for standard input to have something. Unlike a read, this ends at a signal.
#[cfg(unix)]
fn wait_for_user(stdin: &io::Stdin) -> Result<(), Fault> {
    use nix::poll::{PollFd, PollFlags, PollTimeout, poll};
    use std::os::fd::AsFd;
    let mut watched = [PollFd::new(stdin.as_fd(), PollFlags::POLLIN)];
    if poll(&mut watched, PollTimeout::NONE) == Err(nix::Error::EINTR) {
        return Err(Fault::new(ErrorKind::Break, "interrupted"));
    }
    Ok(())
}
