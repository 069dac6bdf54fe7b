//! Division with a remainder, common divisors and modular powers.

use super::{division_by_zero, integer, number, pay_for_reduction, two_numbers};
use crate::data::heap::Value;
use crate::data::number::Number;
use crate::machine::{Context, Fault, Outcome, Primitive, primitives};
use dashu_base::{BitTest, Gcd, UnsignedAbs};
use dashu_int::IBig;
use dashu_int::fast_div::ConstDivisor;
use dashu_ratio::RBig;

pub const PRIMITIVES: &[Primitive] = primitives! {
    /// The quotient of two integers, rounded towards zero.
    "(quotient dividend divisor)" => divide::<TRUNCATE, QUOTIENT>,
    /// What `quotient` leaves over, which has the sign of the dividend.
    "(remainder dividend divisor)" => divide::<TRUNCATE, REMAINDER>,
    /// What `floor-quotient` leaves over, which has the sign of the divisor.
    "(modulo dividend divisor)" => divide::<FLOOR, REMAINDER>,
    /// The quotient of two integers, rounded towards zero.
    "(truncate-quotient dividend divisor)" => divide::<TRUNCATE, QUOTIENT>,
    /// The same as `remainder`.
    "(truncate-remainder dividend divisor)" => divide::<TRUNCATE, REMAINDER>,
    /// The quotient of two integers, rounded down.
    "(floor-quotient dividend divisor)" => divide::<FLOOR, QUOTIENT>,
    /// The same as `modulo`.
    "(floor-remainder dividend divisor)" => divide::<FLOOR, REMAINDER>,
    /// Two values: the quotient rounded down, and the remainder.
    "(floor/ dividend divisor)" => |cx, args| two_numbers(cx, divide_whole(args, FLOOR)?),
    /// Two values: the quotient rounded towards zero, and the remainder.
    "(truncate/ dividend divisor)" => |cx, args| two_numbers(cx, divide_whole(args, TRUNCATE)?),
    /// The same as `truncate/`.
    "(quotient/remainder dividend divisor)" => |cx, args| two_numbers(cx, divide_whole(args, TRUNCATE)?),
    /// The greatest number that divides all the arguments.
    "(gcd rational ...)" => |cx, args| match *args {
        [a, b] if let (Some(a), Some(b)) = (a.as_fixnum(), b.as_fixnum()) && a != 0 => {
            integer(cx, a.unsigned_abs().gcd(b.unsigned_abs()))
        }
        _ => fold_exactly(cx, args, common_divisor, RBig::ZERO),
    },
    /// The least number that all the arguments divide.
    "(lcm rational ...)" => |cx, args| fold_exactly(cx, args, common_multiple, RBig::ONE),
    /// `(modulo (expt base exponent) modulus)`, without computing the whole power.
    "(modular-expt base exponent modulus)" => modular_power,
};

const FLOOR: bool = true;
const TRUNCATE: bool = false;
const QUOTIENT: usize = 0;
const REMAINDER: usize = 1;

fn divide<const ROUND_DOWN: bool, const PART: usize>(cx: &mut Context, args: &[Value]) -> Outcome {
    if let (Some(m), Some(n @ 1..)) = (args[0].as_fixnum(), args[1].as_fixnum()) {
        let parts = if ROUND_DOWN { [m.div_euclid(n), m.rem_euclid(n)] } else { [m / n, m % n] };
        return Ok(Value::fixnum(parts[PART]));
    }
    let [quotient, remainder] = divide_whole(args, ROUND_DOWN)?;
    number(cx, if PART == QUOTIENT { quotient } else { remainder })
}

fn divide_whole(args: &[Value], round_down: bool) -> Result<[Number; 2], Fault> {
    let (dividend, divisor) = (args[0].expect_integer()?, args[1].expect_integer()?);
    dividend.divide_whole(&divisor, round_down).ok_or_else(division_by_zero)
}

/// Combines the exact magnitudes of the arguments. The result is inexact if any of them is.
fn fold_exactly(
    cx: &mut Context,
    args: &[Value],
    combine: fn(RBig, RBig) -> RBig,
    identity: RBig,
) -> Outcome {
    pay_for_reduction(cx, args)?;
    let mut magnitudes = Vec::with_capacity(args.len());
    for arg in args {
        magnitudes.extend(arg.expect_rational()?.magnitude().to_ratio().map(|q| q.into_owned()));
    }
    let result = magnitudes.into_iter().reduce(combine).unwrap_or(identity);
    number(cx, Number::from(result).exact_if(args.iter().all(|arg| arg.as_float().is_none())))
}

fn common_divisor(p: RBig, q: RBig) -> RBig {
    if p.is_zero() {
        return q;
    }
    let denominator = p.denominator() / p.denominator().gcd(q.denominator()) * q.denominator();
    RBig::from_parts(p.numerator().gcd(q.numerator()).into(), denominator)
}

fn common_multiple(p: RBig, q: RBig) -> RBig {
    if p.is_zero() { p } else { &p * &q / common_divisor(p, q) }
}

fn modular_power(cx: &mut Context, args: &[Value]) -> Outcome {
    let (base, exponent) = (args[0].expect_exact_integer()?, args[1].expect_exact_integer()?);
    let modulus = args[2].expect_natural()?.into_owned().unsigned_abs();
    if modulus.is_zero() {
        return Err(division_by_zero());
    } else if modulus.is_one() {
        return Ok(Value::ZERO);
    }
    // One product of residues for each bit of the exponent, and an inverse costs a reduction.
    let words = modulus.bit_len().div_ceil(64);
    cx.burn(exponent.bit_len().saturating_mul(words * (1 + words.isqrt())) / 8)?;
    if *exponent < IBig::ZERO {
        pay_for_reduction(cx, &args[2..])?;
    }
    let ring = ConstDivisor::new(modulus);
    let base = ring.reduce(base.into_owned());
    let base = if *exponent < IBig::ZERO { base.inv() } else { Some(base) };
    let base = base.ok_or_else(|| Fault::contract("the base has no inverse for this modulus"))?;
    integer(cx, base.pow(&exponent.into_owned().unsigned_abs()).residue())
}
