//! Bytevectors, which Racket calls byte strings.

use super::equivalence::all_adjacent;
use super::strings;
use crate::data::heap::{Kind, Value, store_all};
use crate::machine::{Context, Fault, Outcome, Primitive, expect_range, expect_room, primitives};
use std::cell::Cell;

pub const PRIMITIVES: &[Primitive] = primitives! {
    /// A new bytevector of the bytes.
    "(bytevector byte ...)" => |cx, args| from_values(cx, args.iter().copied()),
    /// A new bytevector of `length` bytes, each of them `fill`, or 0.
    "(make-bytevector length [fill])" => make,
    /// Whether the value is a bytevector.
    "(bytevector? value)" => |_, args| Ok(args[0].is(Kind::Bytes).into()),
    /// Whether the value is an exact integer from 0 to 255.
    "(byte? value)" => |_, args| Ok(as_byte(args[0]).is_some().into()),
    /// The number of bytes in a bytevector.
    "(bytevector-length bytevector)" => |_, args| Ok(expect_bytes(args[0])?.len().into()),
    /// The byte at an index, counting from 0.
    "(bytevector-u8-ref bytevector index)" => byte_at,
    /// Replaces the byte at an index.
    "(bytevector-u8-set! bytevector index byte)" => store,
    /// A new bytevector of the bytes from `start` up to `end`.
    "(bytevector-copy bytevector [start] [end])" => |cx, args| Ok(cx.heap.bytes(part(args)?)),
    /// Copies part of `source` into `target` from index `at`. The two parts may overlap.
    "(bytevector-copy! target at source [start] [end])" => copy_into,
    /// Stores the byte at each index from `start` up to `end`.
    "(bytevector-fill! bytevector byte [start] [end])" => fill,
    /// A new bytevector of the bytes of all the bytevectors.
    "(bytevector-append bytevector ...)" => append,
    /// A new list of the bytes from `start` up to `end`.
    "(bytes->list bytevector [start] [end])" => |cx, args| {
        let bytes = part(args)?;
        cx.reserve(bytes.len(), 2 * size_of::<Value>())?;
        Ok(bytes.iter().rfold(Value::NULL, |rest, &byte| cx.heap.cons(usize::from(byte).into(), rest)))
    },
    /// A new bytevector of the list's bytes.
    "(list->bytes bytes)" => |cx, args| {
        args[0].expect_list()?;
        from_values(cx, args[0].elements())
    },
    /// Whether the bytevectors all hold the same bytes.
    "(bytes=? bytevector more ...)" => |_, args| all_adjacent(args, expect_bytes, PartialEq::eq),
    /// Whether the bytevectors are in increasing order.
    "(bytes<? bytevector more ...)" => |_, args| all_adjacent(args, expect_bytes, PartialOrd::lt),
    /// Whether the bytevectors are in decreasing order.
    "(bytes>? bytevector more ...)" => |_, args| all_adjacent(args, expect_bytes, PartialOrd::gt),
    /// The eight bytes of a float, or the four of its single precision, most significant first.
    "(%float->bytes float single?)" => |cx, args| {
        let x = args[0].expect("a float", Value::as_float)?;
        Ok(if args[1].is_true() { cx.heap.bytes(&(x as f32).to_be_bytes()) } else { cx.heap.bytes(&x.to_be_bytes()) })
    },
    /// The float that four or eight bytes encode, most significant first.
    "(%bytes->float bytes)" => |cx, args| {
        let single = |bytes: &[u8]| Some(f32::from_be_bytes(bytes.try_into().ok()?).into());
        let decode = |bytes: &[u8]| bytes.try_into().map(f64::from_be_bytes).ok().or(single(bytes));
        Ok(cx.heap.float(args[0].expect("4 or 8 bytes", |value| decode(value.as_bytes()?))?))
    },
    /// The characters from `start` up to `end`, encoded in UTF-8.
    "(string->utf8 string [start] [end])" => |cx, args| {
        Ok(cx.heap.bytes(String::from_iter(strings::part(args)?).as_bytes()))
    },
    /// The string that the bytes from `start` up to `end` encode in UTF-8.
    "(utf8->string bytevector [start] [end])" => |cx, args| decode(cx, part(args)?, None),
    /// The string that the bytes encode in UTF-8. A `substitute` stands for each malformed byte.
    "(bytes->string/utf-8 bytevector [substitute] [start] [end])" => |cx, args| {
        let substitute = args.get(1).filter(|c| c.is_true()).map(|c| c.expect_char()).transpose()?;
        let bytes = expect_bytes(args[0])?;
        decode(cx, &bytes[expect_range(args.get(2..).unwrap_or_default(), bytes.len())?], substitute)
    },

    /// Racket's name for `make-bytevector`.
    "(make-bytes length [fill])" => make,
    /// Racket's name for `bytevector-u8-ref`.
    "(bytes-ref bytes index)" => byte_at,
    /// Racket's name for `bytevector-u8-set!`.
    "(bytes-set! bytes index byte)" => store,
    /// Racket's name for `bytevector-copy!`.
    "(bytes-copy! target at source [start] [end])" => copy_into,
    /// Racket's name for `bytevector-fill!`.
    "(bytes-fill! bytes byte)" => fill,
    /// Racket's name for `bytevector-append`.
    "(bytes-append bytes ...)" => append,
    /// Racket's name for `bytevector`.
    "(bytes byte ...)" => |cx, args| from_values(cx, args.iter().copied()),
    /// Racket's name for `bytevector?`.
    "(bytes? value)" => |_, args| Ok(args[0].is(Kind::Bytes).into()),
    /// Racket's name for `bytevector-length`.
    "(bytes-length bytes)" => |_, args| Ok(expect_bytes(args[0])?.len().into()),
    /// Racket's name for `bytevector-copy`.
    "(bytes-copy bytes)" => |cx, args| Ok(cx.heap.bytes(part(args)?)),
    /// Racket's name for `bytevector-copy`.
    "(subbytes bytes start [end])" => |cx, args| Ok(cx.heap.bytes(part(args)?)),
};

fn make(cx: &mut Context, args: &[Value]) -> Outcome {
    let (length, fill) = (args[0].expect_count()?, args.get(1).copied().map_or(Ok(0), expect_byte)?);
    cx.reserve(length, 1)?;
    Ok(cx.heap.make_bytes(length, fill).0)
}

fn byte_at(_: &mut Context, args: &[Value]) -> Outcome {
    let bytes = expect_bytes(args[0])?;
    Ok(usize::from(bytes[args[1].expect_index_in(args[0], bytes.len())?]).into())
}

fn store(_: &mut Context, args: &[Value]) -> Outcome {
    let bytes = expect_byte_cells(args[0])?;
    bytes[args[1].expect_index_in(args[0], bytes.len())?].set(expect_byte(args[2])?);
    Ok(Value::VOID)
}

fn copy_into(_: &mut Context, args: &[Value]) -> Outcome {
    let source = part(&args[2..])?.to_vec();
    let target = expect_byte_cells(args[0])?;
    let places = expect_room(args[1], source.len(), target.len())?;
    store_all(&target[places], &source);
    Ok(Value::VOID)
}

fn fill(_: &mut Context, args: &[Value]) -> Outcome {
    let bytes = expect_byte_cells(args[0])?;
    let places = expect_range(&args[2..], bytes.len())?;
    let byte = expect_byte(args[1])?;
    bytes[places].iter().for_each(|place| place.set(byte));
    Ok(Value::VOID)
}

fn append(cx: &mut Context, args: &[Value]) -> Outcome {
    let pieces = args.iter().copied().map(expect_bytes).collect::<Result<Vec<_>, _>>()?;
    cx.reserve(pieces.iter().map(|piece| piece.len()).sum(), 2)?;
    Ok(cx.heap.bytes(&pieces.concat()))
}

fn as_byte(value: Value) -> Option<u8> {
    value.as_fixnum()?.try_into().ok()
}

pub fn expect_byte(value: Value) -> Result<u8, Fault> {
    value.expect("a byte, from 0 to 255", as_byte)
}

pub fn expect_bytes(value: Value) -> Result<&'static [u8], Fault> {
    value.expect("a bytevector", Value::as_bytes)
}

pub fn expect_byte_cells(value: Value) -> Result<&'static [Cell<u8>], Fault> {
    value.expect("a bytevector", Value::as_byte_cells)
}

/// The bytes that the arguments `bytevector [start] [end]` pick.
fn part(args: &[Value]) -> Result<&'static [u8], Fault> {
    let bytes = expect_bytes(args[0])?;
    Ok(&bytes[expect_range(&args[1..], bytes.len()).map_err(Fault::within(args[0]))?])
}

fn from_values(cx: &mut Context, values: impl Iterator<Item = Value>) -> Outcome {
    Ok(cx.heap.bytes(&values.map(expect_byte).collect::<Result<Vec<_>, _>>()?))
}

fn decode(cx: &mut Context, bytes: &[u8], substitute: Option<char>) -> Outcome {
    cx.reserve(bytes.len(), size_of::<char>())?;
    let mut text = String::new();
    for chunk in bytes.utf8_chunks() {
        text.push_str(chunk.valid());
        for _ in chunk.invalid() {
            let malformed = || Fault::contract(format!("the bytes are not UTF-8 from index {}", text.len()));
            text.push(substitute.ok_or_else(malformed)?);
        }
    }
    Ok(cx.heap.string(&text))
}
