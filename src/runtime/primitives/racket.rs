//! The primitives to which Racket gives another meaning. Each is called by the part of its name after
//! `racket:`, and `lib/racket/variants` provides it as that.

use super::numbers::{arithmetic, transcendental};
use crate::machine::{Primitive, primitives};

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
};
