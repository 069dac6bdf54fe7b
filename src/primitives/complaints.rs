//! Errors that a procedure in `lib/` raises in its own name, worded as a primitive's are.

use crate::heap::Value;
use crate::machine::{ErrorKind, Fault, Machine, Primitive};
use crate::primitives;
use crate::printer;

pub const PRIMITIVES: &[Primitive] = primitives! {
    /// The value written and cut short, for a message.
    "(%brief value)" => |machine, args| {
        let text = crate::printer::brief(machine, args[0]);
        Ok(machine.heap.string(&text))
    },
    /// Raises "who: expected ..., got ...".
    "(%wrong-type who expected value)" => |machine, args| {
        Err(wrong_type(machine, args[0], &args[1].expect_text()?, args[2]))
    },
    /// Raises a contract error whose message is made as `format` makes it.
    "(%complain who template value ...)" => |machine, args| {
        let message = printer::format(machine, args[1].expect_string()?, &args[2..])?;
        Err(complaint(args[0], &message))
    },
};

#[cold]
pub fn complaint(who: Value, message: &str) -> Fault {
    complaint_of_kind(ErrorKind::Contract, who, message)
}

#[cold]
pub fn complaint_of_kind(kind: ErrorKind, who: Value, message: &str) -> Fault {
    let who = who.as_symbol().map_or("", |name| name.as_str());
    Fault::unnamed(kind, format!("{who}: {message}"))
}

#[cold]
pub fn wrong_type(machine: &mut Machine, who: Value, expected: &str, got: Value) -> Fault {
    complaint(who, &printer::mismatch(machine, expected, got))
}
