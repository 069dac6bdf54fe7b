//! `read`: the reader, fed from a port.

use crate::base::symbol::Symbol;
use crate::data::heap::{Heap, Value};
use crate::front::reader;
use crate::machine::{Context, ErrorKind, Fault, Outcome, Primitive, primitives};
use crate::runtime::port;

/// The memory that a byte of text may take on its way to becoming data.
const BYTES_PER_TEXT_BYTE: usize = 64;

pub const PRIMITIVES: &[Primitive] = primitives! {
    /// The next datum in the port, or the end-of-file object.
    "(read [port])" => |cx, args| port::reading(cx, args, 0, read::<false>),
};

pub fn read<const AS_RACKET: bool>(cx: &mut Context, port: &mut port::Input) -> Outcome {
    let mut folds_case = port.folds_case;
    let limit = (cx.heap.limit_bytes / BYTES_PER_TEXT_BYTE).min(i32::MAX as usize) as u32;
    let mut characters =
        Characters { port, heap: &mut cx.heap, taken: 0, next_length: 0, limit, fault: None };
    let datum = reader::read_from(&mut characters, &mut folds_case, AS_RACKET);
    let Characters { taken, fault, .. } = characters;
    if let Some(fault) = fault {
        return Err(if taken > limit { cx.lack_memory(fault) } else { fault });
    }
    cx.burn(taken as usize)?;
    port.consume(taken as usize);
    if matches!(datum, Ok(None)) {
        port.consume(0);
    }
    port.folds_case = folds_case;
    let datum = datum.map_err(|error| Fault::new(ErrorKind::Read, error.message))?;
    Ok(datum.map_or(Value::EOF, |datum| datum.to_value(&mut cx.heap)))
}

/// A port as the reader sees it. A fault looks like the end of the input, and is kept for later.
struct Characters<'a> {
    port: &'a mut port::Input,
    heap: &'a mut Heap,
    /// How many bytes have been read, and how many may be.
    /// The bytes that have been passed. They stay in the port until the datum is whole.
    taken: u32,
    next_length: u32,
    limit: u32,
    fault: Option<Fault>,
}

impl reader::Input for &mut Characters<'_> {
    #[inline]
    fn peek(&mut self) -> Option<char> {
        if self.taken > self.limit {
            self.fault = Some(Fault::new(ErrorKind::OutOfMemory, "the datum is too large for memory"));
        }
        if self.fault.is_some() {
            return None;
        }
        let found = self.port.peek_char(self.taken as usize).unwrap_or_else(|fault| {
            self.fault = Some(fault);
            None
        });
        let (c, length) = found?;
        self.next_length = length as u32;
        Some(c)
    }

    #[inline]
    fn advance(&mut self, _: char) {
        self.taken += self.next_length;
    }

    fn offset(&self) -> u32 {
        self.taken
    }

    fn symbol(&mut self, name: &str) -> Symbol {
        self.heap.symbol(name)
    }
}
