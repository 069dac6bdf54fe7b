//! Numbers from other numbers: exactness, rounding, parts, and the passage to and from text.

use super::{integer, number, pay_for_reduction};
use crate::data::heap::Value;
use crate::data::number::Rounding::{self, Ceiling, Floor, Nearest, Truncate};
use crate::data::number::{self as tower, Number};
use crate::machine::{Context, Fault, Outcome, Primitive, primitives};
use dashu_int::IBig;
use dashu_ratio::RBig;

pub const PRIMITIVES: &[Primitive] = primitives! {
    /// The exact number that equals the argument.
    "(exact number)" => |cx, args| exact(cx, args[0]),
    /// The same as `exact`.
    "(inexact->exact number)" => |cx, args| exact(cx, args[0]),
    /// The inexact number nearest to the argument.
    "(inexact number)" => inexact,
    /// The same as `inexact`.
    "(exact->inexact number)" => inexact,
    /// The greatest integer that is not above the number.
    "(floor real)" => |cx, args| round(cx, args[0], Floor),
    /// The least integer that is not below the number.
    "(ceiling real)" => |cx, args| round(cx, args[0], Ceiling),
    /// The number without its fraction.
    "(truncate real)" => |cx, args| round(cx, args[0], Truncate),
    /// The nearest integer, or the even one of two that are as near.
    "(round real)" => |cx, args| round(cx, args[0], Nearest),
    /// Like `floor`, with an exact result.
    "(exact-floor rational)" => |cx, args| round_exactly(cx, args[0], Floor),
    /// Like `ceiling`, with an exact result.
    "(exact-ceiling rational)" => |cx, args| round_exactly(cx, args[0], Ceiling),
    /// Like `truncate`, with an exact result.
    "(exact-truncate rational)" => |cx, args| round_exactly(cx, args[0], Truncate),
    /// Like `round`, with an exact result.
    "(exact-round rational)" => |cx, args| round_exactly(cx, args[0], Nearest),
    /// The top of the number as a fraction in lowest terms.
    "(numerator rational)" => |cx, args| fraction_part(cx, args[0], |q| q.numerator().clone()),
    /// The bottom of the number as a fraction in lowest terms.
    "(denominator rational)" => |cx, args| fraction_part(cx, args[0], |q| q.denominator().clone().into()),
    /// The simplest fraction that is within `tolerance` of the number.
    "(rationalize real tolerance)" => |cx, args| {
        pay_for_reduction(cx, args)?;
        number(cx, args[0].expect_real()?.rationalize(&*args[1].expect_real()?))
    },
    /// The complex number with these parts.
    "(make-rectangular real imaginary)" => |cx, args| complex(cx, args, Number::rectangular),
    /// The complex number at this distance from zero and this angle.
    "(make-polar magnitude angle)" => |cx, args| complex(cx, args, Number::polar),
    /// The real part of the number.
    "(real-part number)" => |cx, args| number(cx, args[0].expect_number()?.parts().0.clone()),
    /// The imaginary part of the number.
    "(imag-part number)" => |cx, args| number(cx, args[0].expect_number()?.parts().1.clone()),
    /// The number with its imaginary part negated.
    "(conjugate number)" => |cx, args| number(cx, args[0].expect_number()?.conjugate()),
    /// The number's distance from zero.
    "(magnitude number)" => |cx, args| number(cx, args[0].expect_number()?.magnitude()),
    /// The number as text, in a radix from 2 to 36.
    "(number->string number [radix])" => |cx, args| {
        args[0].expect_number()?;
        let as_racket = cx.dialect.is_racket();
        Ok(cx.heap.string(&tower::format(args[0], radix(args)?, as_racket)))
    },
    /// The number that the string spells, or `#f`.
    "(string->number string [radix])" => |cx, args| {
        // The text may spell a ratio, which has to be reduced.
        cx.burn(args[0].expect_string()?.len().saturating_pow(2) >> 14)?;
        let parsed = tower::parse(&args[0].expect_text()?, radix(args)?);
        parsed.map_or(Ok(Value::FALSE), |parsed| number(cx, parsed))
    },
};

fn exact(cx: &mut Context, value: Value) -> Outcome {
    match value.as_float() {
        Some(x) if (x as i64) as f64 == x && x.abs() < Value::MAX_FIXNUM as f64 => integer(cx, x as i64),
        _ => {
            let given = value.expect_number()?;
            let fault = || Fault::contract(format!("no exact representation for {given}"));
            number(cx, given.to_exact().ok_or_else(fault)?)
        }
    }
}

fn inexact(cx: &mut Context, args: &[Value]) -> Outcome {
    match args[0].as_fixnum() {
        Some(n) => Ok(cx.heap.float(n as f64)),
        None => number(cx, args[0].expect_number()?.to_inexact()),
    }
}

#[inline]
fn round(cx: &mut Context, value: Value, rounding: Rounding) -> Outcome {
    match value.as_float() {
        Some(x) => Ok(cx.heap.float(rounding.of_float(x))),
        None if value.is_fixnum() => Ok(value),
        None => number(cx, value.expect_real()?.round(rounding)),
    }
}

fn round_exactly(cx: &mut Context, value: Value, rounding: Rounding) -> Outcome {
    let whole = round(cx, value, rounding)?;
    exact(cx, whole)
}

fn fraction_part(cx: &mut Context, value: Value, part: fn(&RBig) -> IBig) -> Outcome {
    let given = value.expect_number()?;
    let fraction = given.to_ratio().ok_or_else(|| Fault::wrong_type("a rational number", value))?;
    number(cx, Number::Integer(part(&fraction)).exact_if(given.is_exact()))
}

fn complex(cx: &mut Context, args: &[Value], make: fn(Number, Number) -> Number) -> Outcome {
    number(cx, make(args[0].expect_real()?.into_owned(), args[1].expect_real()?.into_owned()))
}

/// The optional second argument.
fn radix(args: &[Value]) -> Result<u32, Fault> {
    let in_range = |value: Value| value.as_fixnum().filter(|n| (2..=36).contains(n)).map(|n| n as u32);
    args.get(1).map_or(Ok(10), |radix| radix.expect("a radix from 2 to 36", in_range))
}
