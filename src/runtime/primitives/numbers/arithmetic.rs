//! The four operations, and comparison.

use super::{division_by_zero, number, pay_for_product, pay_for_ratios, pay_for_reduction, reserve_digits};
use crate::data::heap::{Foreign, Value};
use crate::machine::{Context, Fault, Outcome, Primitive, primitives};
use std::cmp::Ordering;

const ONE: Value = Value::fixnum(1);

pub const PRIMITIVES: &[Primitive] = primitives! {
    /// The sum of the numbers.
    "(+ number ...)" => |cx, args| fold(cx, args, Value::ZERO, add),
    /// The product of the numbers.
    "(* number ...)" => product::<false>,
    /// The first number less the others, or the negation of one number.
    "(- number number ...)" => |cx, args| match *args {
        [only] => negate(cx, only),
        _ => fold(cx, args, Value::ZERO, subtract),
    },
    /// The first number divided by the others, or the reciprocal of one number.
    "(/ number number ...)" => ratio::<false>,
    /// The number plus one.
    "(add1 number)" => |cx, args| add(cx, args[0], ONE),
    /// The number less one.
    "(sub1 number)" => |cx, args| subtract(cx, args[0], ONE),
    /// The number plus one.
    "(1+ number)" => |cx, args| add(cx, args[0], ONE),
    /// The number less one.
    "(1- number)" => |cx, args| subtract(cx, args[0], ONE),
    /// The number times itself.
    "(square number)" => |cx, args| multiply::<false>(cx, args[0], args[0]),
    /// The number times itself.
    "(sqr number)" => |cx, args| multiply::<false>(cx, args[0], args[0]),
    /// The number without its sign.
    "(abs real)" => |cx, args| match (args[0].as_fixnum(), args[0].as_float()) {
        (Some(0..), _) => Ok(args[0]),
        (Some(_), _) => negate(cx, args[0]),
        (_, Some(x)) => Ok(cx.heap.float(x.abs())),
        _ => number(cx, args[0].expect_real()?.magnitude()),
    },
    /// Whether the numbers are all equal, exact or not.
    "(= number number ...)" => |_, args| all_equal(args),
    /// Whether each number is less than the next.
    "(< real real ...)" => |_, args| ordered(args, Ordering::is_lt),
    /// Whether each number is greater than the next.
    "(> real real ...)" => |_, args| ordered(args, Ordering::is_gt),
    /// Whether no number is greater than the next.
    "(<= real real ...)" => |_, args| ordered(args, Ordering::is_le),
    /// Whether no number is less than the next.
    "(>= real real ...)" => |_, args| ordered(args, Ordering::is_ge),
    /// The greatest of the numbers, inexact if any of them is.
    "(max real real ...)" => |cx, args| extreme(cx, args, Ordering::Greater),
    /// The least of the numbers, inexact if any of them is.
    "(min real real ...)" => |cx, args| extreme(cx, args, Ordering::Less),
};

#[inline]
fn fold(
    cx: &mut Context,
    args: &[Value],
    identity: Value,
    operation: impl Fn(&mut Context, Value, Value) -> Outcome,
) -> Outcome {
    match *args {
        [] => Ok(identity),
        [only] => only.expect_number().map(|_| only),
        [first, ref rest @ ..] => rest.iter().try_fold(first, |so_far, &next| operation(cx, so_far, next)),
    }
}

/// An exact zero is left out, since as a float it would lose its power to annul a product.
#[inline]
fn floats(a: Value, b: Value) -> Option<(f64, f64)> {
    crate::data::number::as_floats(a, b, Value::as_float).filter(|_| a != Value::ZERO && b != Value::ZERO)
}

/// Both numbers as floats, if one is a float and the other an exact zero. That annuls a product in
/// Racket, but in Guile it is one more float.
fn with_plain_zero<const AS_RACKET: bool>(a: Value, b: Value) -> Option<(f64, f64)> {
    let pair = if a == Value::ZERO {
        (0.0, b.as_float()?)
    } else {
        (a.as_float().filter(|_| b == Value::ZERO)?, 0.0)
    };
    (!AS_RACKET).then_some(pair)
}

fn add(cx: &mut Context, a: Value, b: Value) -> Outcome {
    if let Some(sum) = a.fixnum_add(b) {
        Ok(sum)
    } else if let Some((x, y)) = floats(a, b) {
        Ok(cx.heap.float(x + y))
    } else {
        pay_for_ratios(cx, [a, b])?;
        number(cx, &*a.expect_number()? + &*b.expect_number()?)
    }
}

fn subtract(cx: &mut Context, a: Value, b: Value) -> Outcome {
    if let Some(difference) = a.fixnum_sub(b) {
        Ok(difference)
    } else if let Some((x, y)) = floats(a, b) {
        Ok(cx.heap.float(x - y))
    } else {
        pay_for_ratios(cx, [a, b])?;
        number(cx, &*a.expect_number()? - &*b.expect_number()?)
    }
}

fn negate(cx: &mut Context, a: Value) -> Outcome {
    match a.as_float() {
        Some(x) => Ok(cx.heap.float(-x)),
        None => subtract(cx, Value::ZERO, a),
    }
}

pub fn product<const AS_RACKET: bool>(cx: &mut Context, args: &[Value]) -> Outcome {
    fold(cx, args, ONE, multiply::<AS_RACKET>)
}

pub fn ratio<const AS_RACKET: bool>(cx: &mut Context, args: &[Value]) -> Outcome {
    match *args {
        [only] => divide::<AS_RACKET>(cx, ONE, only),
        _ => fold(cx, args, ONE, divide::<AS_RACKET>),
    }
}

fn multiply<const AS_RACKET: bool>(cx: &mut Context, a: Value, b: Value) -> Outcome {
    if let Some(product) = a.fixnum_mul(b) {
        Ok(product)
    } else if let Some((x, y)) = floats(a, b).or_else(|| with_plain_zero::<AS_RACKET>(a, b)) {
        Ok(cx.heap.float(x * y))
    } else {
        pay_for_ratios(cx, [a, b])?;
        let (a, b) = (a.expect_number()?, b.expect_number()?);
        pay_for_product(cx, a.bytes(), b.bytes())?;
        number(cx, &*a * &*b)
    }
}

fn divide<const AS_RACKET: bool>(cx: &mut Context, a: Value, b: Value) -> Outcome {
    if let Some((x, y)) =
        floats(a, b).or_else(|| with_plain_zero::<AS_RACKET>(a, b).filter(|_| b != Value::ZERO))
    {
        return Ok(cx.heap.float(x / y));
    }
    if let (Some(m), Some(n)) = (a.as_fixnum(), b.as_fixnum())
        && n > 0
        && m % n == 0
    {
        return Ok(Value::fixnum(m / n));
    }
    pay_for_reduction(cx, &[a, b])?;
    let (a, b) = (a.expect_number()?, b.expect_number()?);
    reserve_digits(cx, a.bytes() + b.bytes())?;
    number(cx, a.divide(&b).ok_or_else(division_by_zero)?)
}

/// The order of two real numbers, which a NaN lacks.
#[inline]
pub(super) fn compare(a: Value, b: Value) -> Result<Option<Ordering>, Fault> {
    if let (Some(m), Some(n)) = (a.as_fixnum(), b.as_fixnum()) {
        Ok(Some(m.cmp(&n)))
    } else if let Some((x, y)) = floats(a, b) {
        Ok(x.partial_cmp(&y))
    } else if let (Some(x), Value::ZERO) = (a.as_float(), b) {
        Ok(x.partial_cmp(&0.0))
    } else {
        Ok(a.expect_real()?.compare(&*b.expect_real()?))
    }
}

/// Whether each argument stands in `relation` to the next. All are checked, whatever the answer.
#[inline]
fn chain(args: &[Value], relation: impl Fn(Value, Value) -> Result<bool, Fault>) -> Outcome {
    if let [only] = *args {
        return relation(only, only).map(|_| Value::TRUE);
    }
    args.windows(2).try_fold(true, |holds, pair| Ok(relation(pair[0], pair[1])? && holds)).map(Value::from)
}

#[inline]
fn ordered(args: &[Value], test: impl Fn(Ordering) -> bool) -> Outcome {
    chain(args, |a, b| Ok(compare(a, b)?.is_some_and(&test)))
}

fn all_equal(args: &[Value]) -> Outcome {
    chain(args, |a, b| match floats(a, b) {
        Some((x, y)) => Ok(x == y),
        None if a.both_fixnums(b) => Ok(a == b),
        None => Ok(a.expect_number()?.equals(&*b.expect_number()?)),
    })
}

fn extreme(cx: &mut Context, args: &[Value], wanted: Ordering) -> Outcome {
    if let [a, b] = *args
        && let Some((m, n)) = a.as_fixnum().zip(b.as_fixnum())
    {
        return Ok(if m.cmp(&n) == wanted { a } else { b });
    }
    let mut best = args[0];
    for &next in args {
        let wins = match compare(next, best)? {
            Some(order) => order == wanted,
            None => next.as_float().is_some_and(f64::is_nan),
        };
        if wins {
            best = next;
        }
    }
    if best.as_float().is_none() && args.iter().any(|arg| arg.as_float().is_some()) {
        return number(cx, best.expect_real()?.to_inexact());
    }
    Ok(best)
}
