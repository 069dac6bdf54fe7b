//! Raw memory: blocks that fill from the bottom, and the old generation that is made of them.

use super::value::Value;
use std::alloc::{self, Layout};

const BLOCK_WORDS: usize = 1 << 17;

#[repr(C)]
pub(super) struct Block {
    pub start: *mut Value,
    /// The first word not in use.
    pub top: *mut Value,
    /// It may be short of the capacity.
    pub end: *mut Value,
    capacity: usize,
}

impl Block {
    fn layout(words: usize) -> Layout {
        Layout::array::<Value>(words).expect("sizes are checked against the memory limit")
    }

    pub fn new(words: usize) -> Block {
        let layout = Block::layout(words);
        // SAFETY: no block is empty.
        let start = unsafe { alloc::alloc(layout) }.cast::<Value>();
        if start.is_null() {
            alloc::handle_alloc_error(layout);
        }
        Block { start, top: start, end: start.wrapping_add(words), capacity: words }
    }

    pub fn ending_at(mut self, bytes: usize) -> Block {
        self.end_at(bytes);
        self
    }

    pub fn end_at(&mut self, bytes: usize) {
        self.end = self.start.wrapping_add(self.capacity.min(bytes / size_of::<Value>()));
    }

    pub fn used(&self) -> usize {
        (self.top.addr() - self.start.addr()) / size_of::<Value>()
    }

    #[inline]
    pub fn take(&mut self, words: usize) -> Option<*mut Value> {
        let next = self.top.wrapping_add(words);
        (next <= self.end).then(|| std::mem::replace(&mut self.top, next))
    }
}

impl Drop for Block {
    fn drop(&mut self) {
        // SAFETY: `Block::new` allocated it with this layout.
        unsafe { alloc::dealloc(self.start.cast(), Block::layout(self.capacity)) }
    }
}

/// A position in a [`Space`].
#[derive(Clone, Copy, Default)]
pub(super) struct Cursor {
    pub block: usize,
    pub word: usize,
}

/// Objects in the order of their allocation.
pub(super) struct Space {
    full: Vec<Block>,
    full_words: usize,
    current: Block,
    /// Emptied blocks, kept because fresh memory costs a page fault for every page.
    spare: Vec<Block>,
}

impl Space {
    pub fn new() -> Space {
        Space { full: Vec::new(), full_words: 0, current: Block::new(BLOCK_WORDS), spare: Vec::new() }
    }

    #[inline]
    pub fn take(&mut self, words: usize) -> *mut Value {
        self.current.take(words).unwrap_or_else(|| self.take_from_new_block(words))
    }

    #[cold]
    fn take_from_new_block(&mut self, words: usize) -> *mut Value {
        self.start_block(words);
        self.current.take(words).expect("the new block has room")
    }

    fn start_block(&mut self, words: usize) {
        let spare = if words <= BLOCK_WORDS { self.spare.pop() } else { None };
        let block = spare.unwrap_or_else(|| Block::new(words.max(BLOCK_WORDS)));
        self.full_words += self.current.used();
        self.full.push(std::mem::replace(&mut self.current, block));
    }

    pub fn bytes(&self) -> usize {
        (self.full_words + self.current.used()) * size_of::<Value>()
    }

    pub fn block(&self, index: usize) -> &Block {
        self.full.get(index).unwrap_or(&self.current)
    }

    pub fn end(&self) -> Cursor {
        Cursor { block: self.full.len(), word: self.current.used() }
    }

    /// Starts the space afresh, and gives the blocks that held its objects.
    pub fn evacuate(&mut self) -> Vec<Block> {
        self.start_block(0);
        self.full_words = 0;
        std::mem::take(&mut self.full)
    }

    /// Keeps about `wanted_bytes` of emptied blocks for reuse, and frees the rest.
    pub fn recycle(&mut self, blocks: Vec<Block>, wanted_bytes: usize) {
        for mut block in blocks.into_iter().filter(|block| block.capacity == BLOCK_WORDS) {
            block.top = block.start;
            self.spare.push(block);
        }
        self.spare.truncate(wanted_bytes / (BLOCK_WORDS * size_of::<Value>()));
    }
}
