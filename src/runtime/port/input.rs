//! The reading side of a port: a buffer of bytes, and where more come from.
//!
//! Whatever may have to wait looks ahead first and consumes last, so a primitive that is called
//! again after a wait has lost nothing. Text is decoded as it is taken, and each byte that is not
//! UTF-8 reads as U+FFFD.

use super::SharedOutput;
use super::descriptor::{Descriptor, Interest, Nature};
use super::pipe::Pipe;
use super::place::Place;
use super::poller::{Poller, Token};
use crate::machine::{ErrorKind, Fault};
use std::io::{Seek, SeekFrom};
use std::mem::MaybeUninit;
use std::rc::Rc;

const CHUNK_BYTES: usize = 16 << 10;
/// An endless file must not take all of memory as one line or datum.
const MAX_UNREAD_BYTES: usize = 1 << 29;

#[derive(Default)]
enum Source {
    #[default]
    Closed,
    /// The buffer holds it all.
    Memory,
    /// The output, if any, is flushed before a read, so that a prompt shows.
    Stream(Rc<Descriptor>, Option<SharedOutput>),
    Pipe(Pipe),
    /// The port's own procedure supplies the bytes.
    Custom,
}

#[derive(Default)]
pub struct Input {
    buffer: Vec<u8>,
    /// Where the unread bytes start.
    start: usize,
    /// The position of the buffer's first byte in the whole input.
    origin: u64,
    /// The source has said that it has ended, and the program has yet to be told.
    end_is_next: bool,
    /// Two bytes, and how many unread ones are known to be neither.
    searched: ([u8; 2], usize),
    source: Source,
    pub place: Place,
    /// Set by `#!fold-case`, for `read`.
    pub folds_case: bool,
}

/// The characters of some bytes.
pub fn decode(bytes: &[u8]) -> impl Iterator<Item = char> {
    let replace = |bytes: &[u8]| std::iter::repeat_n(char::REPLACEMENT_CHARACTER, bytes.len());
    bytes.utf8_chunks().flat_map(move |chunk| chunk.valid().chars().chain(replace(chunk.invalid())))
}

impl Input {
    pub fn of_bytes(buffer: Vec<u8>) -> Input {
        Input { buffer, source: Source::Memory, ..Input::default() }
    }

    pub fn of_stream(descriptor: Rc<Descriptor>, flushes: Option<SharedOutput>) -> Input {
        Input { source: Source::Stream(descriptor, flushes), ..Input::default() }
    }

    pub(super) fn of_pipe(pipe: Pipe) -> Input {
        Input { source: Source::Pipe(pipe), ..Input::default() }
    }

    pub fn custom() -> Input {
        Input { source: Source::Custom, ..Input::default() }
    }

    pub fn is_open(&self) -> bool {
        !matches!(self.source, Source::Closed)
    }

    pub fn is_custom(&self) -> bool {
        matches!(self.source, Source::Custom)
    }

    /// How many bytes are unread, if this is a pipe.
    pub fn pipe_length(&self) -> Option<usize> {
        matches!(self.source, Source::Pipe(_)).then(|| self.unread().len())
    }

    pub fn descriptor(&self) -> Option<&Rc<Descriptor>> {
        if let Source::Stream(descriptor, _) = &self.source { Some(descriptor) } else { None }
    }

    #[inline]
    pub(super) fn pipe(&mut self) -> Option<&mut Pipe> {
        if let Source::Pipe(pipe) = &mut self.source { Some(pipe) } else { None }
    }

    pub(super) fn close(&mut self) {
        self.descriptor().inspect(|descriptor| descriptor.wake(Interest::Reading));
        if let Some(Pipe { reader, writer, .. }) = self.pipe() {
            reader.wake();
            writer.wake();
        }
        *self = Input::default();
    }

    pub fn capacity(&self) -> usize {
        self.buffer.capacity()
    }

    /// The bytes that are buffered and unread.
    #[inline]
    pub fn unread(&self) -> &[u8] {
        &self.buffer[self.start..]
    }

    /// Adds bytes to the end of the buffer. No bytes at all mean that the source has ended.
    pub fn supply(&mut self, bytes: &[u8]) {
        if self.start > self.unread().len() {
            self.origin += self.start as u64;
            self.buffer.drain(..std::mem::take(&mut self.start));
        }
        self.buffer.extend_from_slice(bytes);
        self.end_is_next = bytes.is_empty();
    }

    /// Takes more from the source if that needs no wait, and says whether it could.
    fn try_fill(&mut self) -> Result<bool, Fault> {
        match &self.source {
            Source::Stream(descriptor, _) => {
                let mut chunk = [MaybeUninit::uninit(); CHUNK_BYTES];
                let Some(outcome) = descriptor.read(&mut chunk) else { return Ok(false) };
                self.supply(outcome.map_err(|error| descriptor.fault("read", &error))?);
            }
            Source::Pipe(Pipe { has_ended: false, .. }) | Source::Custom => return Ok(false),
            Source::Pipe(_) | Source::Memory | Source::Closed => self.end_is_next = true,
        }
        Ok(true)
    }

    /// Takes more bytes from the source, and says whether there were any.
    #[inline(never)]
    fn fill(&mut self) -> Result<bool, Fault> {
        let unread = self.unread().len();
        if self.end_is_next {
            return Ok(false);
        }
        if unread > MAX_UNREAD_BYTES && !matches!(self.source, Source::Memory) {
            return Err(Fault::new(ErrorKind::OutOfMemory, "the input is too large for memory"));
        }
        if let Source::Stream(_, Some(output)) = &self.source {
            output.borrow_mut().flush()?;
        }
        while self.descriptor().is_some_and(|it| it.is_drained()) || !self.try_fill()? {
            match &mut self.source {
                Source::Stream(descriptor, _) => Descriptor::await_any(&[descriptor], Interest::Reading)?,
                Source::Pipe(pipe) => {
                    pipe.found_lacking = unread;
                    pipe.writer.wake();
                    return Err(pipe.reader.wait());
                }
                _ => return Err(Fault::ask_port("read")),
            }
        }
        Ok(!self.end_is_next)
    }

    /// Whether a byte can be read, or the end met, with no wait. With `whole_char`, a character.
    pub fn is_ready(&mut self, whole_char: bool) -> Result<bool, Fault> {
        loop {
            let is_enough =
                if whole_char { first_char(self.unread()).is_some() } else { !self.unread().is_empty() };
            if is_enough || self.end_is_next {
                return Ok(true);
            }
            if !self.try_fill()? {
                return Ok(false);
            }
        }
    }

    /// What the poller will name when there is more to read, if it will name anything.
    pub fn token(&mut self, poller: &Rc<Poller>) -> Result<Option<Token>, Fault> {
        match &mut self.source {
            Source::Stream(descriptor, flushes) if descriptor.belongs_to(poller) => {
                flushes.iter().for_each(|output| _ = output.borrow_mut().drain_what_fits());
                descriptor.token(Interest::Reading).map(Some)
            }
            Source::Pipe(pipe) => Ok(pipe.reader.token(poller)),
            _ => Ok(None),
        }
    }

    /// The next `count` bytes, or as many as are left. They stay unread.
    #[inline]
    pub fn peek_bytes(&mut self, count: usize) -> Result<&[u8], Fault> {
        while self.unread().len() < count && self.fill()? {}
        let unread = self.unread();
        Ok(&unread[..count.min(unread.len())])
    }

    /// The character that starts after `skip` unread bytes, and how many bytes it takes.
    #[inline]
    pub fn peek_char(&mut self, skip: usize) -> Result<Option<(char, usize)>, Fault> {
        loop {
            let ahead = self.unread().get(skip..).unwrap_or_default();
            if let Some(found) = first_char(ahead) {
                return Ok(Some(found));
            }
            let is_cut_short = !ahead.is_empty();
            if !self.fill()? {
                return Ok(is_cut_short.then_some((char::REPLACEMENT_CHARACTER, 1)));
            }
        }
    }

    /// How many unread bytes there are before the first that is either of `ends`, or else before the
    /// end. The first `skip` are passed over.
    pub fn find(&mut self, ends: [u8; 2], skip: usize) -> Result<usize, Fault> {
        let mut searched = if skip == 0 && self.searched.0 == ends { self.searched.1 } else { skip };
        loop {
            if let Some(offset) = memchr::memchr2(ends[0], ends[1], &self.unread()[searched..]) {
                return Ok(searched + offset);
            }
            searched = self.unread().len();
            if skip == 0 {
                self.searched = (ends, searched);
            }
            if !self.fill()? {
                return Ok(searched);
            }
        }
    }

    /// Passes over this many unread bytes. Passing over none takes the end, if that is next.
    #[inline]
    pub fn consume(&mut self, count: usize) {
        self.end_is_next &= count > 0 || !self.unread().is_empty();
        self.place.pass(&self.buffer[self.start..][..count]);
        (self.start, self.searched.1) = (self.start + count, 0);
        if let Some(pipe) = self.pipe() {
            pipe.found_lacking = 0;
            pipe.writer.wake();
        }
    }

    /// Puts a character in front of the unread bytes.
    pub fn put_back(&mut self, c: char) {
        let mut space = [0; 4];
        let bytes = c.encode_utf8(&mut space).as_bytes();
        self.searched.1 = 0;
        if self.buffer[..self.start].ends_with(bytes) {
            self.start -= bytes.len();
        } else {
            self.buffer.splice(self.start..self.start, bytes.iter().copied());
        }
    }

    /// How many bytes come before the unread ones.
    pub fn position(&self) -> u64 {
        self.origin + self.start as u64
    }

    pub fn seek(&mut self, place: SeekFrom) -> Result<(), Fault> {
        match (&self.source, place) {
            (Source::Memory, SeekFrom::Start(position)) => {
                self.start = self.buffer.len().min(position as usize);
                self.origin = position - self.start as u64;
            }
            (Source::Memory, _) => (self.start, self.origin) = (self.buffer.len(), 0),
            (Source::Stream(descriptor, _), _) if descriptor.nature() == Nature::File => {
                self.origin =
                    descriptor.file().seek(place).map_err(|error| descriptor.fault("move in", &error))?;
                self.buffer.clear();
                self.start = 0;
            }
            _ => return Err(Descriptor::refuse_seeking("this port")),
        }
        (self.end_is_next, self.searched.1) = (false, 0);
        Ok(())
    }
}

/// The first character and its length, unless more bytes are needed to tell.
#[inline]
fn first_char(bytes: &[u8]) -> Option<(char, usize)> {
    let &first = bytes.first()?;
    if first.is_ascii() {
        return Some((first.into(), 1));
    }
    let bytes = &bytes[..bytes.len().min(4)];
    match (bytes.utf8_chunks().next()?.valid().chars().next(), str::from_utf8(bytes)) {
        (Some(c), _) => Some((c, c.len_utf8())),
        (None, Err(error)) if error.error_len().is_none() => None,
        (None, _) => Some((char::REPLACEMENT_CHARACTER, 1)),
    }
}
