//! The few questions whose answer is different in `#lang racket`.

use crate::data::equality::{equal, eqv};
use crate::machine::{Primitive, primitives};

pub const PRIMITIVES: &[Primitive] = primitives! {
    /// Whether the program is in `#lang racket`.
    "(%racket?)" => |machine, _| Ok(machine.dialect.is_racket().into()),
    /// How `case` compares: by `equal?` in `#lang racket`, and otherwise by `eqv?`.
    "(%case-same? key datum)" => |machine, args| {
        let (key, datum) = (args[0], args[1]);
        Ok((eqv(key, datum) || key.is_pointer() && equal(key, datum) && machine.dialect.is_racket()).into())
    },
};
