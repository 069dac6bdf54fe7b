//! Memory for native code, which is never writable and executable at once.

use std::cell::Cell;
use std::rc::Rc;

const CHUNK_BYTES: usize = 64 << 10;
const ALIGNMENT: usize = 32;

/// Holds several pieces of code, and is given back to the system when none is left.
pub struct Chunk {
    start: *mut u8,
    length: usize,
    used: Cell<usize>,
    /// How much all chunks have used.
    total: Rc<Cell<usize>>,
}

pub struct Pages {
    current: Option<Rc<Chunk>>,
    total: Rc<Cell<usize>>,
}

impl Pages {
    pub fn new(total: Rc<Cell<usize>>) -> Pages {
        Pages { current: None, total }
    }

    /// Gives the address of a copy of the code, unless the system refuses.
    pub fn add(&mut self, code: &[u8]) -> Option<(usize, Rc<Chunk>)> {
        let size = code.len().next_multiple_of(ALIGNMENT);
        let chunk = match self.current.take().filter(|chunk| chunk.used.get() + size <= chunk.length) {
            Some(chunk) => chunk,
            None => Rc::new(Chunk::new(size.next_multiple_of(CHUNK_BYTES), self.total.clone())?),
        };
        let is_empty = chunk.used.get() == 0;
        if !chunk.allow(Access::Write) {
            return None;
        }
        let address = chunk.start.wrapping_add(chunk.used.get());
        // SAFETY: the chunk has room, can be written, and runs no code while its machine compiles.
        unsafe { address.copy_from_nonoverlapping(code.as_ptr(), code.len()) };
        if !chunk.allow(Access::Execute) {
            assert!(is_empty, "the system has stopped native code that it allowed before");
            return None;
        }
        chunk.used.update(|used| used + size);
        self.total.update(|total| total + size);
        self.current = Some(chunk.clone());
        Some((address.expose_provenance(), chunk))
    }
}

enum Access {
    Write,
    Execute,
}

#[cfg(unix)]
impl Chunk {
    fn new(length: usize, total: Rc<Cell<usize>>) -> Option<Chunk> {
        let kind = libc::MAP_PRIVATE | libc::MAP_ANONYMOUS;
        // SAFETY: the system chooses an address that is not in use.
        let start = unsafe { libc::mmap(std::ptr::null_mut(), length, libc::PROT_NONE, kind, -1, 0) };
        (start != libc::MAP_FAILED).then(|| Chunk { start: start.cast(), length, used: Cell::new(0), total })
    }

    fn allow(&self, access: Access) -> bool {
        let more = if let Access::Write = access { libc::PROT_WRITE } else { libc::PROT_EXEC };
        // SAFETY: the pages are the chunk's own.
        unsafe { libc::mprotect(self.start.cast(), self.length, libc::PROT_READ | more) == 0 }
    }
}

#[cfg(unix)]
impl Drop for Chunk {
    fn drop(&mut self) {
        self.total.update(|total| total - self.used.get());
        // SAFETY: the pages are the chunk's own, and whatever could run them has held on to it.
        unsafe { libc::munmap(self.start.cast(), self.length) };
    }
}

#[cfg(not(unix))]
impl Chunk {
    fn new(_: usize, _: Rc<Cell<usize>>) -> Option<Chunk> {
        None
    }

    fn allow(&self, _: Access) -> bool {
        false
    }
}
