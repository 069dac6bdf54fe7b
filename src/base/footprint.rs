//! A running count of the memory that a program takes outside the heap and its foreign values:
//! source text, syntax and nodes. The heap adds it to what it holds against its limit.
//!
//! Syntax is made and dropped where no engine is at hand, so the change is gathered by thread. The
//! engine that is running takes it as it goes, and keeps the total itself.

use std::cell::Cell;

thread_local!(static CHANGE: Cell<isize> = const { Cell::new(0) });

#[inline]
pub fn grow(bytes: usize) {
    CHANGE.set(CHANGE.get() + bytes as isize);
}

#[inline]
pub fn shrink(bytes: usize) {
    CHANGE.set(CHANGE.get() - bytes as isize);
}

/// The bytes taken, less those given back, since this was last asked.
#[inline]
pub fn take_change() -> isize {
    CHANGE.replace(0)
}
