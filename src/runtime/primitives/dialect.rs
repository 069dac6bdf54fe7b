//! The few questions whose answer is different in `#lang racket`.

use crate::machine::{Primitive, primitives};

pub const PRIMITIVES: &[Primitive] = primitives! {
    /// Whether the program is in `#lang racket`.
    "(%racket?)" => |cx, _| Ok(cx.dialect.is_racket().into()),

};
