//! What a program can ask of the collector.

use crate::data::heap::Value;
use crate::machine::{BYTES_PER_FUEL, Primitive, primitives};

pub const PRIMITIVES: &[Primitive] = primitives! {
    /// Frees the memory that the program can no longer reach, by its next call.
    "(collect-garbage [kind])" => |machine, _| {
        machine.burn(machine.heap.old_bytes() / BYTES_PER_FUEL)?;
        machine.heap.request_full_collection();
        Ok(Value::VOID)
    },
    /// The bytes in use, garbage included, but not the newest objects.
    "(current-memory-use [mode])" => |machine, _| Ok(machine.heap.used_bytes().into()),
};
