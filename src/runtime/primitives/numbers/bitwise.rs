//! Exact integers as endless strings of bits, in two's complement.

use super::{integer, pay_for_product};
use crate::data::heap::Value;
use crate::machine::{Context, Outcome, Primitive, primitives};
use dashu_base::{BitTest, UnsignedAbs};
use dashu_int::{IBig, UBig};

pub const PRIMITIVES: &[Primitive] = primitives! {
    /// The bits that are set in all the integers.
    "(bitwise-and integer ...)" => |cx, args| fold(cx, args, -1, |a, b| a & b, |a, b| a & b),
    /// The bits that are set in any of the integers.
    "(bitwise-ior integer ...)" => |cx, args| fold(cx, args, 0, |a, b| a | b, |a, b| a | b),
    /// The bits that are set in an odd number of the integers.
    "(bitwise-xor integer ...)" => |cx, args| fold(cx, args, 0, |a, b| a ^ b, |a, b| a ^ b),
    /// The integer with every bit flipped.
    "(bitwise-not integer)" => |cx, args| integer(cx, !&*args[0].expect_exact_integer()?),
    /// Whether the bit at `index` is set, counting from the lowest.
    "(bitwise-bit-set? integer index)" => |_, args| {
        let (bits, index) = (args[0].expect_exact_integer()?, args[1].expect_natural()?);
        let index = usize::try_from(&*index).ok().filter(|&index| index <= bits.bit_len());
        Ok(index.map_or(*bits < IBig::ZERO, |index| bits.bit(index)).into())
    },
    /// The integer times two to the power `count`, rounded down.
    "(arithmetic-shift integer count)" => shift,
    /// How many bits the integer needs, apart from its sign.
    "(integer-length integer)" => |_, args| {
        let bits = args[0].expect_exact_integer()?;
        let is_negated_power = *bits < IBig::ZERO && bits.trailing_zeros() == Some(bits.bit_len() - 1);
        Ok((bits.bit_len() - usize::from(is_negated_power)).into())
    },
    /// How many bits of the integer differ from its sign.
    "(bit-count integer)" => |_, args| Ok(significant(&*args[0].expect_exact_integer()?).count_ones().into()),
};

#[inline]
fn fold(
    cx: &mut Context,
    args: &[Value],
    identity: i64,
    small: impl Fn(i64, i64) -> i64,
    big: fn(IBig, &IBig) -> IBig,
) -> Outcome {
    if let Some(bits) = args.iter().try_fold(identity, |bits, arg| Some(small(bits, arg.as_fixnum()?))) {
        return Ok(Value::fixnum(bits));
    }
    let mut bits = IBig::from(identity);
    for arg in args {
        bits = big(bits, &*arg.expect_exact_integer()?);
    }
    integer(cx, bits)
}

/// The bits that differ from the sign.
fn significant(bits: &IBig) -> UBig {
    if *bits < IBig::ZERO { (!bits).unsigned_abs() } else { bits.unsigned_abs() }
}

fn shift(cx: &mut Context, args: &[Value]) -> Outcome {
    match (args[0].as_fixnum(), args[1].as_fixnum()) {
        (Some(0), Some(_)) => return Ok(Value::ZERO),
        (Some(bits), Some(count @ ..=0)) => return Ok(Value::fixnum(bits >> (-count).min(63))),
        (Some(bits), Some(count @ ..62)) => {
            if let Some(shifted) = bits.checked_mul(1 << count).and_then(Value::try_fixnum) {
                return Ok(shifted);
            }
        }
        _ => {}
    }
    let (bits, count) = (args[0].expect_exact_integer()?, args[1].expect_exact_integer()?);
    if *count < IBig::ZERO || bits.is_zero() {
        return integer(cx, shift_right(&bits, &-&*count));
    }
    let count = usize::try_from(&*count).unwrap_or(usize::MAX);
    pay_for_product(cx, count / 16 + bits.bit_len() / 8, count / 16)?;
    integer(cx, &*bits << count)
}

fn shift_right(bits: &IBig, count: &IBig) -> IBig {
    bits >> usize::try_from(count).unwrap_or(usize::MAX).min(bits.bit_len() + 1)
}
