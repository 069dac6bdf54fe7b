//! Pairs, boxes, and Racket's mutable pairs, which are a type of their own.

use crate::data::heap::{Kind, Object, Value};
use crate::machine::{Context, Fault, Outcome, Primitive, primitives};

pub const PRIMITIVES: &[Primitive] = primitives! {
    /// A new pair.
    "(cons first rest)" => |cx, args| Ok(cx.heap.cons(args[0], args[1])),
    /// The first part of a pair.
    "(car pair)" => |_, args| Ok(args[0].expect_pair()?.car()),
    /// The second part of a pair.
    "(cdr pair)" => |_, args| Ok(args[0].expect_pair()?.cdr()),
    /// Replaces the first part of a pair.
    "(set-car! pair value)" => |cx, args| {
        cx.heap.set_car(args[0].expect_pair()?, args[1]);
        Ok(Value::VOID)
    },
    /// Replaces the second part of a pair.
    "(set-cdr! pair value)" => |cx, args| {
        cx.heap.set_cdr(args[0].expect_pair()?, args[1]);
        Ok(Value::VOID)
    },
    /// Whether the value is a pair.
    "(pair? value)" => |_, args| Ok(args[0].as_pair().is_some().into()),
    /// Whether the value is the empty list.
    "(null? value)" => |_, args| Ok((args[0] == Value::NULL).into()),

    /// A new box that holds the value.
    "(box value)" => |cx, args| Ok(cx.heap.object(Kind::Box, args)),
    /// Whether the value is a box.
    "(box? value)" => |_, args| Ok(args[0].is(Kind::Box).into()),
    /// What a box holds.
    "(unbox box)" => |_, args| Ok(expect_box(args[0])?.get(0)),
    /// Replaces what a box holds.
    "(set-box! box value)" => |cx, args| store(cx, expect_box(args[0])?, 0, args[1]),

    /// A new mutable pair, which is not a `pair?`.
    "(mcons first rest)" => |cx, args| Ok(cx.heap.object(Kind::MutablePair, args)),
    /// Whether the value was made by `mcons`.
    "(mpair? value)" => |_, args| Ok(args[0].is(Kind::MutablePair).into()),
    /// The first part of a mutable pair.
    "(mcar mpair)" => |_, args| Ok(expect_mpair(args[0])?.get(0)),
    /// The second part of a mutable pair.
    "(mcdr mpair)" => |_, args| Ok(expect_mpair(args[0])?.get(1)),
    /// Replaces the first part of a mutable pair.
    "(set-mcar! mpair value)" => |cx, args| store(cx, expect_mpair(args[0])?, 0, args[1]),
    /// Replaces the second part of a mutable pair.
    "(set-mcdr! mpair value)" => |cx, args| store(cx, expect_mpair(args[0])?, 1, args[1]),
};

macro_rules! compositions {
    ($($path:literal)*) => {
        &[$(Primitive {
            shape: concat!("(c", $path, "r pair)"),
            doc: "Takes a `car` for each `a` of its name and a `cdr` for each `d`, from right to left.\n",
            function: |_, args| follow($path, args[0], concat!("a pair that has a c", $path, "r")),
        }),*]
    };
}

pub const COMPOSITIONS: &[Primitive] = compositions! {
    "aa" "ad" "da" "dd" "aaa" "aad" "ada" "add" "daa" "dad" "dda" "ddd"
    "aaaa" "aaad" "aada" "aadd" "adaa" "adad" "adda" "addd"
    "daaa" "daad" "dada" "dadd" "ddaa" "ddad" "ddda" "dddd"
};

#[inline(always)]
fn follow(path: &str, start: Value, expected: &'static str) -> Outcome {
    let step = |value: Value, letter| value.as_pair().map(|p| if letter == b'a' { p.car() } else { p.cdr() });
    start.expect(expected, |start| path.bytes().rev().try_fold(start, step))
}

fn expect_box(value: Value) -> Result<Object, Fault> {
    value.expect("a box", |value| value.object_of(Kind::Box))
}

fn expect_mpair(value: Value) -> Result<Object, Fault> {
    value.expect("a mutable pair", |value| value.object_of(Kind::MutablePair))
}

fn store(cx: &mut Context, object: Object, index: usize, value: Value) -> Outcome {
    cx.heap.set(object, index, value);
    Ok(Value::VOID)
}
