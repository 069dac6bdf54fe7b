//! What a program can ask of the collector.

use crate::machine::{Primitive, primitives};

pub const PRIMITIVES: &[Primitive] = primitives! {
    /// The bytes in use, garbage included, but not the newest objects.
    "(current-memory-use [mode])" => |cx, _| Ok(cx.heap.used_bytes().into()),
};
