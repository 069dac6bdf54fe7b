//! Recursion on the shape of code, which the Rust stack must survive at any depth.

const RED_ZONE: usize = 128 << 10;
const STACK_GROWTH: usize = 2 << 20;

/// Runs one level of a recursion, on a fresh piece of stack if little is left.
#[inline]
pub fn deeper<T>(level: impl FnOnce() -> T) -> T {
    stacker::maybe_grow(RED_ZONE, STACK_GROWTH, level)
}
