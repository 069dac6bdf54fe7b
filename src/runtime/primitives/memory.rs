//! What a program can ask of the collector.

use crate::data::heap::Value;
use crate::machine::{BYTES_PER_FUEL, Primitive, primitives};

pub const PRIMITIVES: &[Primitive] = primitives! {
    /// Frees the memory that the program can no longer reach, by its next call.
    "(collect-garbage [kind])" => |cx, _| {
        cx.burn(cx.heap.old_bytes() / BYTES_PER_FUEL)?;
        cx.heap.request_full_collection();
        Ok(Value::VOID)
    },
    /// The bytes in use, garbage included, but not the newest objects.
    "(current-memory-use [mode])" => |cx, _| Ok(cx.heap.used_bytes().into()),
};
