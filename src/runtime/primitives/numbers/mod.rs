//! The numeric procedures, and the checks on their arguments.
//!
//! Each tries fixnums and floats before it falls back on the tower in [`crate::data::number`].

pub mod arithmetic;
pub mod bitwise;
pub mod conversion;
pub mod division;
pub mod predicates;
pub mod random;
pub mod transcendental;

use crate::data::heap::{Foreign, Value};
use crate::data::number::Number;
use crate::machine::{Context, ErrorKind, Fault, Outcome};
use dashu_int::IBig;
use std::borrow::Cow;

/// A number from the heap, which is borrowed if it is big.
type Operand = Cow<'static, Number>;

impl Value {
    fn expect_number(self) -> Result<Operand, Fault> {
        self.expect("a number", Number::view)
    }

    fn expect_number_that(self, expected: &'static str, test: fn(&Number) -> bool) -> Result<Operand, Fault> {
        self.expect(expected, |value| Number::view(value).filter(|number| test(number)))
    }

    fn expect_real(self) -> Result<Operand, Fault> {
        self.expect_number_that("a real number", Number::is_real)
    }

    fn expect_rational(self) -> Result<Operand, Fault> {
        self.expect_number_that("a rational number", Number::is_rational)
    }

    fn expect_integer(self) -> Result<Operand, Fault> {
        self.expect_number_that("an integer", Number::is_integer)
    }

    fn expect_exact_integer(self) -> Result<Cow<'static, IBig>, Fault> {
        self.expect("an exact integer", |value| match value.as_fixnum() {
            Some(n) => Some(Cow::Owned(n.into())),
            None => value.as_foreign::<Number>()?.as_integer().map(Cow::Borrowed),
        })
    }

    fn expect_natural(self) -> Result<Cow<'static, IBig>, Fault> {
        let natural = |value: Value| value.expect_exact_integer().ok().filter(|n| **n >= IBig::ZERO);
        self.expect("an exact non-negative integer", natural)
    }
}

fn number(cx: &mut Context, result: Number) -> Outcome {
    Ok(result.into_value(&mut cx.heap))
}

fn integer(cx: &mut Context, result: impl Into<IBig>) -> Outcome {
    number(cx, Number::Integer(result.into()))
}

fn two_numbers(cx: &mut Context, results: [Number; 2]) -> Outcome {
    let results = results.map(|result| result.into_value(&mut cx.heap));
    Ok(cx.heap.values(&results))
}

/// Checks that a result of `bytes` fits, along with the scratch space that computing it takes.
fn reserve_digits(cx: &mut Context, bytes: usize) -> Result<(), Fault> {
    const WORKING_COPIES: usize = 16;
    // Past this, one multiplication takes many seconds.
    const MAX_BYTES: usize = 32 << 20;
    cx.check_room(if bytes > MAX_BYTES { usize::MAX } else { bytes * WORKING_COPIES })
}

/// Pays for multiplying numbers of these sizes. Dividing, printing or taking the root of the
/// product costs about as much, so what fuel could make, the deadline can wait for.
fn pay_for_product(cx: &mut Context, bytes: usize, other_bytes: usize) -> Result<(), Fault> {
    let total = bytes.saturating_add(other_bytes);
    reserve_digits(cx, total)?;
    cx.burn((total / 128).saturating_mul(1 + bytes.min(other_bytes).isqrt()))
}

/// Pays for finding the common divisor of numbers, which takes quadratic time.
fn pay_for_reduction(cx: &mut Context, numbers: &[Value]) -> Result<(), Fault> {
    let sizes = numbers.iter().filter_map(|&value| Number::view(value)).map(|number| number.bytes());
    let bytes: usize = sizes.sum();
    cx.burn(bytes.saturating_mul(bytes) >> 12)
}

/// Like `pay_for_reduction`, for an operation that reduces only if it is given a ratio.
#[inline]
fn pay_for_ratios(cx: &mut Context, numbers: [Value; 2]) -> Result<(), Fault> {
    let is_whole = |value: &Value| value.expect_exact_integer().is_ok();
    if cx.meter.is_on() && !numbers.iter().all(is_whole) { pay_for_reduction(cx, &numbers) } else { Ok(()) }
}

fn division_by_zero() -> Fault {
    Fault::new(ErrorKind::DivideByZero, "division by zero")
}

fn undefined_for(arguments: impl std::fmt::Display) -> Fault {
    Fault::new(ErrorKind::DivideByZero, format!("undefined for {arguments}"))
}
