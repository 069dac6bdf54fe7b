//! The three equivalences and their hashes, booleans, and the values that stand alone.

use crate::data::equality::{equal, eqv};
use crate::data::heap::Value;
use crate::data::table::Equivalence;
use crate::machine::{Context, Fault, Outcome, Primitive, primitives};

pub const PRIMITIVES: &[Primitive] = primitives! {
    /// Whether the two are the same object.
    "(eq? a b)" => |_, args| Ok((args[0] == args[1]).into()),
    /// Whether the two are the same object, or the same number with the same exactness.
    "(eqv? a b)" => |_, args| Ok(eqv(args[0], args[1]).into()),
    /// Whether the two have the same shape and contents. It ends on circular data too.
    "(equal? a b)" => |_, args| Ok(equal(args[0], args[1]).into()),
    /// An integer that is the same for values that are `eq?`.
    "(eq-hash-code value)" => |cx, args| hash_code(cx, Equivalence::Eq, args[0]),
    /// An integer that is the same for values that are `eqv?`.
    "(eqv-hash-code value)" => |cx, args| hash_code(cx, Equivalence::Eqv, args[0]),
    /// An integer that is the same for values that are `equal?`.
    "(equal-hash-code value)" => |cx, args| hash_code(cx, Equivalence::Equal, args[0]),
    /// Whether the value is `#f`.
    "(not value)" => |_, args| Ok((args[0] == Value::FALSE).into()),
    /// Whether the value is `#t` or `#f`.
    "(boolean? value)" => |_, args| Ok(as_boolean(args[0]).is_some().into()),
    /// Whether the booleans are all the same.
    "(boolean=? a b more ...)" => |_, args| {
        all_adjacent(args, |value| value.expect("a boolean", as_boolean), PartialEq::eq)
    },
    /// Ignores its arguments, and gives the value that prints as nothing at the top level.
    "(void ignored ...)" => |_, _| Ok(Value::VOID),
    /// Whether the value is the result of `void`.
    "(void? value)" => |_, args| Ok((args[0] == Value::VOID).into()),
};

fn as_boolean(value: Value) -> Option<bool> {
    matches!(value, Value::TRUE | Value::FALSE).then_some(value.is_true())
}

fn hash_code(cx: &mut Context, equivalence: Equivalence, value: Value) -> Outcome {
    Ok(Value::fixnum(equivalence.hash(&mut cx.heap, value) as i64))
}

/// Whether `holds` of each argument and the next, as `view` sees them. Every argument is checked.
#[inline]
pub fn all_adjacent<T>(
    args: &[Value],
    view: impl Fn(Value) -> Result<T, Fault>,
    holds: impl Fn(&T, &T) -> bool,
) -> Outcome {
    let (mut previous, mut all_hold) = (view(args[0])?, true);
    for &argument in &args[1..] {
        let next = view(argument)?;
        all_hold &= holds(&previous, &next);
        previous = next;
    }
    Ok(all_hold.into())
}
