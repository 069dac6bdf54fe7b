//! The quick cases of the primitives that have instructions. `None` leaves it to the primitive.

use super::instruction::{Field, Seen};
use crate::data::heap::{Kind, Object, RecordType, Value};
use crate::data::number::as_floats;

#[inline(always)]
pub fn floats(a: Value, b: Value) -> Option<(f64, f64)> {
    as_floats(a, b, Value::as_immediate_float)
}

#[inline(always)]
pub fn on_floats(a: Value, b: Value, operation: impl Fn(f64, f64) -> f64) -> Option<Value> {
    // Exact zero is left to the primitives, since `(* 0 x)` is exact.
    floats(a, b)
        .filter(|_| a != Value::ZERO && b != Value::ZERO)
        .and_then(|(x, y)| Value::try_float(operation(x, y)))
}

/// Which of two numbers, that are not both fixnums, are floats.
#[inline(always)]
pub fn float_case(a: Value, b: Value) -> u16 {
    match (a.is_fixnum(), b.is_fixnum()) {
        (true, _) => Seen::FIXNUM_FIRST,
        (_, true) => Seen::FIXNUM_SECOND,
        _ => Seen::FLOATS,
    }
}

#[inline(always)]
pub fn divide_exactly(a: Value, b: Value) -> Option<Value> {
    on_integers(a, b, |n, d| n % d).filter(|&rest| rest == Value::ZERO)?;
    on_integers(a, b, |n, d| n / d)
}

/// An integer division, if both operands are fixnums and the divisor is positive.
#[inline(always)]
pub fn on_integers(a: Value, b: Value, operation: impl Fn(i64, i64) -> i64) -> Option<Value> {
    Some(Value::fixnum(operation(a.as_fixnum()?, b.as_fixnum().filter(|&divisor| divisor > 0)?)))
}

#[inline(always)]
pub fn car(pair: Value) -> Option<Value> {
    Some(pair.as_pair()?.car())
}

#[inline(always)]
pub fn cdr(pair: Value) -> Option<Value> {
    Some(pair.as_pair()?.cdr())
}

/// The vector and index, if the index is in range.
#[inline(always)]
pub fn element(vector: Value, index: Value) -> Option<(Object, usize)> {
    let (vector, index) = (vector.object_of(Kind::Vector)?, index.as_fixnum()? as usize);
    (index < vector.len()).then_some((vector, index))
}

/// The record and the slot of the field, if the record has the type expected.
#[inline(always)]
pub fn field(value: Value, field: Field) -> Option<(Object, usize)> {
    let (record, slot) = (value.object_of(Kind::Record)?, 1 + usize::from(field.index));
    let expected = { field.record_type }.get();
    (slot < record.len() && (record.get(0) == expected || inherits(value, expected)))
        .then_some((record, slot))
}

#[cold]
#[inline(never)]
fn inherits(record: Value, ancestor: Value) -> bool {
    RecordType::from_value(ancestor).is_some_and(|ancestor| ancestor.is_type_of(record))
}
