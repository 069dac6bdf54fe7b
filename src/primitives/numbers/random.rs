//! Pseudo-random numbers, from one generator for each machine.

use super::integer;
use crate::heap::Value;
use crate::machine::{Fault, Machine, Outcome, Primitive};
use crate::primitives;
use dashu_base::UnsignedAbs;
use dashu_int::{IBig, UBig};
use fastrand::Rng;

pub const PRIMITIVES: &[Primitive] = primitives! {
    /// A random float between 0 and 1; or a number from 0 up to `limit`, as exact as `limit` is; or
    /// an integer from the first argument up to the second. The upper end is never reached.
    "(random [limit] [upper-limit])" => random,
    /// Restarts the generator, so that the same seed gives the same numbers.
    "(random-seed natural)" => |m, args| {
        m.state::<Rng>().seed(args[0].expect_count()? as u64);
        Ok(Value::VOID)
    },
};

fn random(machine: &mut Machine, args: &[Value]) -> Outcome {
    let generator = machine.state::<Rng>();
    match *args {
        [] => {
            let x = generator.f64().max(f64::MIN_POSITIVE);
            Ok(machine.heap.float(x))
        }
        [limit] if let Some(limit @ 1..) = limit.as_fixnum() => Ok(Value::fixnum(generator.i64(0..limit))),
        [limit] if let Some(limit) = limit.as_float().filter(|&x| x > 0.0) => {
            let x = generator.f64() * limit;
            Ok(machine.heap.float(x))
        }
        [limit] => {
            let positive = |value: Value| value.expect_natural().ok().filter(|n| !n.is_zero());
            let chosen = below(generator, &*limit.expect("a positive integer or float", positive)?);
            integer(machine, chosen)
        }
        [low, high, ..] => {
            let (low, high) = (low.expect_exact_integer()?, high.expect_exact_integer()?);
            if low >= high {
                return Err(Fault::contract(format!("there is no integer from {low} up to {high}")));
            }
            let chosen = &*low + below(generator, &(&*high - &*low));
            integer(machine, chosen)
        }
    }
}

/// A natural number below `limit`. Two spare words make the bias too small to observe.
fn below(generator: &mut Rng, limit: &IBig) -> UBig {
    let mut bytes = vec![0; size_of_val(limit.as_sign_words().1) + 16];
    generator.fill(&mut bytes);
    UBig::from_le_bytes(&bytes) % limit.unsigned_abs()
}
