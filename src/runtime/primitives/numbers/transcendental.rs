//! Roots, powers, logarithms and trigonometry.

use super::{division_by_zero, number, pay_for_product, two_numbers, undefined_for};
use crate::data::heap::Value;
use crate::data::number::Number::{self, Integer};
use crate::data::number::complex;
use crate::machine::{Context, Fault, Outcome, Primitive, primitives};
use dashu_base::{SquareRootRem, UnsignedAbs};
use num_complex::Complex64;

/// A float holds every integer below this.
const EXACT_IN_FLOAT: i64 = 1 << f64::MANTISSA_DIGITS;

pub const PRIMITIVES: &[Primitive] = primitives! {
    /// The principal square root, exact if it can be.
    "(sqrt number)" => |cx, args| match args[0].as_float() {
        Some(x) if x >= 0.0 => Ok(cx.heap.float(x.sqrt())),
        _ if let Some(n @ 0..EXACT_IN_FLOAT) = args[0].as_fixnum() => {
            let root = (n as f64).sqrt();
            Ok(if (root as i64).pow(2) == n { Value::fixnum(root as i64) } else { cx.heap.float(root) })
        }
        _ => number(cx, args[0].expect_number()?.sqrt()),
    },
    /// Two values: the square root rounded down, and what its square falls short by.
    "(exact-integer-sqrt natural)" => |cx, args| {
        let (root, rest) = (&*args[0].expect_natural()?).unsigned_abs().sqrt_rem();
        two_numbers(cx, [Integer(root.into()), Integer(rest.into())])
    },
    /// The base raised to the exponent.
    "(expt base exponent)" => power::<false>,
    /// Euler's number raised to the argument.
    "(exp number)" => exp::<false>,
    /// The logarithm, which is the natural one unless a base is given.
    "(log number [base])" => log::<false>,
    /// The logarithm to base ten.
    ///   (log10 1000)  ; => 3.0
    "(log10 number)" => |cx, args| match args[0].expect_real().map(|real| real.to_f64()) {
        Ok(x) if x.is_normal() && x > 0.0 => Ok(cx.heap.float(x.log10())),
        _ => log::<false>(cx, &[args[0], Value::fixnum(10)]),
    },
    /// The sine of an angle in radians.
    "(sin number)" => |cx, args| analytic(cx, args[0], 0, f64::sin, Complex64::sin),
    /// The cosine of an angle in radians.
    "(cos number)" => |cx, args| analytic(cx, args[0], 1, f64::cos, Complex64::cos),
    /// The tangent of an angle in radians.
    "(tan number)" => |cx, args| analytic(cx, args[0], 0, f64::tan, complex::tan),
    /// The hyperbolic sine.
    "(sinh number)" => |cx, args| analytic(cx, args[0], 0, f64::sinh, Complex64::sinh),
    /// The hyperbolic cosine.
    "(cosh number)" => |cx, args| analytic(cx, args[0], 1, f64::cosh, Complex64::cosh),
    /// The hyperbolic tangent.
    "(tanh number)" => |cx, args| analytic(cx, args[0], 0, f64::tanh, complex::tanh),
    /// The inverse of `sinh`.
    "(asinh number)" => |cx, args| analytic(cx, args[0], 0, f64::asinh, complex::asinh),
    /// The inverse of `cosh`.
    "(acosh number)" => |cx, args| number(cx, args[0].expect_number()?.acosh()),
    /// The inverse of `tanh`.
    "(atanh number)" => |cx, args| number(cx, args[0].expect_number()?.atanh()),
    /// The angle that has this sine.
    "(asin number)" => |cx, args| number(cx, args[0].expect_number()?.asin()),
    /// The angle that has this cosine.
    "(acos number)" => |cx, args| number(cx, args[0].expect_number()?.acos()),
    /// The angle that has the tangent `y`, or the angle of the point at `x` and `y`.
    "(atan y [x])" => atan::<false>,
    /// The number's angle in the complex plane.
    "(angle number)" => |cx, args| {
        let given = args[0].expect_number()?;
        let (x, y) = given.parts();
        number(cx, Number::angle(x, y).ok_or_else(|| undefined_for(0))?)
    },
};

#[inline]
fn analytic(
    cx: &mut Context,
    value: Value,
    at_zero: i64,
    real: fn(f64) -> f64,
    elsewhere: fn(Complex64) -> Complex64,
) -> Outcome {
    match value.as_float() {
        Some(x) => Ok(cx.heap.float(real(x))),
        None => number(cx, value.expect_number()?.analytic(at_zero, real, elsewhere)),
    }
}

pub fn exp<const AS_RACKET: bool>(cx: &mut Context, args: &[Value]) -> Outcome {
    match args[0] {
        Value::ZERO => inexact_unless_racket::<AS_RACKET>(cx, Number::ONE),
        other => analytic(cx, other, 1, f64::exp, Complex64::exp),
    }
}

pub fn atan<const AS_RACKET: bool>(cx: &mut Context, args: &[Value]) -> Outcome {
    match *args {
        [y, x] => {
            let (y, x) = (y.expect_real()?, x.expect_real()?);
            let angle = Number::angle(&x, &y).or((!AS_RACKET).then_some(Number::ZERO));
            inexact_unless_racket::<AS_RACKET>(cx, angle.ok_or_else(|| undefined_for("0 and 0"))?)
        }
        _ => analytic(cx, args[0], 0, f64::atan, complex::atan),
    }
}

pub fn power<const AS_RACKET: bool>(cx: &mut Context, args: &[Value]) -> Outcome {
    let small = || args[0].as_fixnum()?.checked_pow(args[1].as_fixnum()?.try_into().ok()?);
    if let Some(result) = small().and_then(Value::try_fixnum) {
        return Ok(result);
    }
    if let (Some(x), Some(n)) = (args[0].as_float(), args[1].as_fixnum())
        && (1..EXACT_IN_FLOAT).contains(&n.abs())
    {
        let result = if n == 2 || !AS_RACKET { by_squaring(x, n) } else { x.powf(n as f64) };
        return Ok(cx.heap.float(result));
    }
    let (base, exponent) = (args[0].expect_number()?, args[1].expect_number()?);
    let half = base.power_bytes(&exponent) / 2;
    pay_for_product(cx, half, half)?;
    let result = base.power(&exponent).ok_or_else(division_by_zero)?;
    if exponent.is_exact() { number(cx, result) } else { inexact_unless_racket::<AS_RACKET>(cx, result) }
}

/// Guile's way to a whole power, whose last digits differ from those of `powf`.
fn by_squaring(x: f64, exponent: i64) -> f64 {
    let (mut square, mut bits) = (if exponent < 0 { x.recip() } else { x }, exponent.unsigned_abs());
    let mut result = 1.0;
    while bits > 0 {
        result *= if bits & 1 == 1 { square } else { 1.0 };
        (square, bits) = (square * square, bits >> 1);
    }
    result
}

/// Racket gives `(exp 0)` and its kin exactly, where Guile gives a float.
fn inexact_unless_racket<const AS_RACKET: bool>(cx: &mut Context, result: Number) -> Outcome {
    let converts = result.is_exact() && !AS_RACKET;
    number(cx, if converts { Number::Float(result.to_f64()) } else { result })
}

fn natural_log(value: Value) -> Result<Number, Fault> {
    value.expect_number()?.log().ok_or_else(|| undefined_for(0))
}

pub fn log<const AS_RACKET: bool>(cx: &mut Context, args: &[Value]) -> Outcome {
    let natural = natural_log(args[0])?;
    let Some(&base) = args.get(1) else { return inexact_unless_racket::<AS_RACKET>(cx, natural) };
    inexact_unless_racket::<AS_RACKET>(cx, natural.divide(&natural_log(base)?).ok_or_else(division_by_zero)?)
}
