//! The primitives to which Racket gives another meaning. Each is called by the part of its name after
//! `racket:`, and `lib/racket/variants` provides it as that.

use super::numbers::{arithmetic, transcendental};
use super::{output, read};
use crate::machine::{Primitive, primitives};
use crate::runtime::port;

pub const PRIMITIVES: &[Primitive] = primitives! {
    /// Whether data is printed as Racket prints it, which follows the main program.
    "(%prints-as-racket?)" => |cx, _| Ok(cx.dialect.is_racket().into()),
    /// An exact zero annuls a product.
    "(racket:* number ...)" => arithmetic::product::<true>,
    /// An exact zero divided by a float is exact.
    "(racket:/ number number ...)" => arithmetic::ratio::<true>,
    /// A result that is exact stays so.
    "(racket:expt base exponent)" => transcendental::power::<true>,
    /// A result that is exact stays so.
    "(racket:exp number)" => transcendental::exp::<true>,
    /// A result that is exact stays so.
    "(racket:log number [base])" => transcendental::log::<true>,
    /// A result that is exact stays so, and there is none for two exact zeros.
    "(racket:atan y [x])" => transcendental::atan::<true>,
    /// A quote or a comma ends a symbol.
    "(racket:read [port])" => |cx, args| port::reading(cx, args, 0, read::read::<true>),
    /// It gives the number of characters.
    "(racket:write-string string [port] [start] [end])" => output::write_string::<true>,
    /// It gives the number of bytes.
    "(racket:write-bytes bytes [port] [start] [end])" => output::write_bytes::<true>,
};
