//! Pseudo-random numbers.

use super::integer;
use crate::data::heap::Value;
use crate::data::random::{CurrentGenerator, Generator, RANGE};
use crate::machine::{Context, Fault, Outcome, Primitive, primitives};
use dashu_base::UnsignedAbs;
use dashu_int::{IBig, UBig};

pub const PRIMITIVES: &[Primitive] = primitives! {
    /// A random float between 0 and 1; or a number from 0 up to `limit`, as exact as `limit` is; or
    /// an integer from the first argument up to the second. The upper end is never reached.
    "(random [limit] [upper-limit] [generator])" => random,
    /// Restarts the current generator, so that the same seed gives the same numbers.
    "(random-seed natural)" => |cx, args| {
        current(cx)?.seed(args[0].expect_count()? as u64);
        Ok(Value::VOID)
    },
    /// A new source for `random`, in a state that cannot be foreseen.
    "(make-pseudo-random-generator)" => |cx, _| Ok(cx.heap.foreign(Generator::unpredictable())),
    /// Whether the value is a source for `random`.
    "(pseudo-random-generator? value)" => |_, args| Ok(args[0].as_foreign::<Generator>().is_some().into()),
    /// The parameter `current-pseudo-random-generator`.
    "(%generator-parameter)" => |cx, _| Ok(parameter(cx)),
};

fn parameter(cx: &mut Context) -> Value {
    if let Some(parameter) = &cx.state::<CurrentGenerator>().0 {
        return parameter.get();
    }
    let generator = cx.heap.foreign(Generator::unpredictable());
    let parameter = cx.new_parameter(generator);
    cx.state::<CurrentGenerator>().0 = Some(cx.heap.root(parameter));
    parameter
}

fn expect_generator(value: Value) -> Result<&'static Generator, Fault> {
    value.expect("a pseudo-random-generator", Value::as_foreign)
}

fn current(cx: &mut Context) -> Result<&'static Generator, Fault> {
    let parameter = parameter(cx);
    expect_generator(cx.parameter_value(parameter))
}

fn random(cx: &mut Context, args: &[Value]) -> Outcome {
    let (generator, limits) = match args {
        [limits @ .., last] if limits.len() == 2 || last.as_foreign::<Generator>().is_some() => {
            (expect_generator(*last)?, limits)
        }
        _ => (current(cx)?, args),
    };
    match *limits {
        [] => Ok(cx.heap.float(generator.fraction())),
        [limit] if let Some(limit @ 1..=RANGE) = limit.as_fixnum() => {
            Ok(Value::fixnum(generator.below(limit)))
        }
        [limit] if let Some(limit) = limit.as_float().filter(|&x| x > 0.0) => {
            Ok(cx.heap.float(generator.fraction() * limit))
        }
        [limit] => {
            let positive = |value: Value| value.expect_natural().ok().filter(|n| !n.is_zero());
            integer(cx, below(generator, &*limit.expect("a positive integer or float", positive)?))
        }
        // Guile's programs pass a state, and there is only one.
        [limit, state] if state.as_record().is_some() => random(cx, &[limit]),
        [low, high, ..] => {
            let (low, high) = (low.expect_exact_integer()?, high.expect_exact_integer()?);
            if low >= high {
                return Err(Fault::contract(format!("there is no integer from {low} up to {high}")));
            }
            integer(cx, &*low + below(generator, &(&*high - &*low)))
        }
    }
}

/// A natural number below `limit`. For a large one, spare bytes make the bias too small to observe.
fn below(generator: &Generator, limit: &IBig) -> UBig {
    if let Ok(limit @ ..=RANGE) = i64::try_from(limit) {
        return UBig::from(generator.below(limit) as u64);
    }
    let length = size_of_val(limit.as_sign_words().1) + 16;
    UBig::from_le_bytes(&Vec::from_iter((0..length).map(|_| generator.below(256) as u8)))
        % limit.unsigned_abs()
}
