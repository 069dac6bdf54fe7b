//! The few questions whose answer is different in `#lang racket`.

use crate::data::equality::{equal, eqv};
use crate::machine::{Primitive, primitives};

pub const PRIMITIVES: &[Primitive] = primitives! {
    /// Whether the program is in `#lang racket`.
    "(%racket?)" => |cx, _| Ok(cx.dialect.is_racket().into()),
    /// How `case` compares: by `equal?` in `#lang racket`, and otherwise by `eqv?`.
    "(%case-same? key datum)" => |cx, args| {
        let (key, datum) = (args[0], args[1]);
        Ok((eqv(key, datum) || key.is_pointer() && equal(key, datum) && cx.dialect.is_racket()).into())
    },
};
