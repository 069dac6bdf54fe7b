//! What kind of number a value is, and its sign and parity.

use super::arithmetic::compare;
use crate::data::heap::Value;
use crate::data::number::{Number, is_number};
use crate::machine::{Fault, Outcome, Primitive, primitives};
use dashu_base::BitTest;
use std::cmp::Ordering;

pub const PRIMITIVES: &[Primitive] = primitives! {
    /// Whether the value is a number.
    "(number? value)" => |_, args| Ok(is_number(args[0]).into()),
    /// Whether the value is a number, since every number is complex.
    "(complex? value)" => |_, args| Ok(is_number(args[0]).into()),
    /// Whether the value is a number with no imaginary part.
    "(real? value)" => |_, args| is(args[0], Number::is_real),
    /// Whether the value is a finite real number.
    "(rational? value)" => |_, args| is(args[0], Number::is_rational),
    /// Whether the value is a whole number, exact or not.
    "(integer? value)" => |_, args| is(args[0], Number::is_integer),
    /// Whether the value is an exact whole number.
    "(exact-integer? value)" => |_, args| is(args[0], |n| n.as_integer().is_some()),
    /// Whether the value is an exact integer or fraction.
    "(exact-rational? value)" => |_, args| is(args[0], |n| n.is_exact() && n.is_real()),
    /// Whether the value is an exact integer that is zero or more.
    "(exact-nonnegative-integer? value)" => |_, args| is(args[0], is_natural),
    /// Whether the value is an exact integer that is zero or more.
    "(natural? value)" => |_, args| is(args[0], is_natural),
    /// Whether the value is an exact integer that is one or more.
    "(exact-positive-integer? value)" => |_, args| is(args[0], |n| is_natural(n) && !n.is_zero()),
    /// Whether the value is an exact integer small enough to need no memory of its own.
    "(fixnum? value)" => |_, args| Ok(args[0].is_fixnum().into()),
    /// Whether the value is an inexact real number.
    "(flonum? value)" => |_, args| Ok(args[0].as_float().is_some().into()),
    /// Whether the number is exact.
    "(exact? number)" => |_, args| Ok(args[0].expect_number()?.is_exact().into()),
    /// Whether the number is inexact.
    "(inexact? number)" => |_, args| Ok((!args[0].expect_number()?.is_exact()).into()),
    /// Whether either part of the number is a NaN.
    "(nan? number)" => |_, args| Ok(args[0].expect_number()?.has_float(f64::is_nan).into()),
    /// Whether either part of the number is an infinity.
    "(infinite? number)" => |_, args| Ok(args[0].expect_number()?.has_float(f64::is_infinite).into()),
    /// Whether neither part of the number is an infinity or a NaN.
    "(finite? number)" => |_, args| Ok((!args[0].expect_number()?.has_float(|x| !x.is_finite())).into()),
    /// Whether the number is zero.
    "(zero? number)" => |_, args| Ok(args[0].expect_number()?.is_zero().into()),
    /// Whether the number is greater than zero.
    "(positive? real)" => |_, args| has_sign(args[0], Ordering::Greater),
    /// Whether the number is less than zero.
    "(negative? real)" => |_, args| has_sign(args[0], Ordering::Less),
    /// Whether the integer is not divisible by two.
    "(odd? integer)" => |_, args| Ok(is_odd(args[0])?.into()),
    /// Whether the integer is divisible by two.
    "(even? integer)" => |_, args| Ok((!is_odd(args[0])?).into()),
};

#[inline]
fn is(value: Value, test: impl Fn(&Number) -> bool) -> Outcome {
    Ok(Number::view(value).is_some_and(|number| test(&number)).into())
}

fn is_natural(number: &Number) -> bool {
    number.as_integer().is_some() && !number.is_negative()
}

fn has_sign(value: Value, sign: Ordering) -> Outcome {
    Ok((compare(value, Value::ZERO)? == Some(sign)).into())
}

#[inline]
fn is_odd(value: Value) -> Result<bool, Fault> {
    value.as_fixnum().map_or_else(|| is_odd_in_general(value), |n| Ok(n % 2 != 0))
}

#[inline(never)]
fn is_odd_in_general(value: Value) -> Result<bool, Fault> {
    let integer = value.expect_integer()?;
    Ok(integer.as_integer().map_or_else(|| integer.to_f64() % 2.0 != 0.0, |n| n.bit(0)))
}
