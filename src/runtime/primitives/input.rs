//! Reading characters, lines and bytes. A port that is left out is the current input port.

use super::bytevectors::expect_byte_cells;
use crate::data::heap::{Value, store_all};
use crate::machine::{BYTES_PER_FUEL, Context, Fault, Outcome, Primitive, expect_range, primitives};
use crate::runtime::port::{self, Input, decode, reading};

pub const PRIMITIVES: &[Primitive] = primitives! {
    /// The value that reading gives at the end of the input.
    "(eof-object)" => |_, _| Ok(Value::EOF),
    /// Whether the value marks the end of the input.
    "(eof-object? value)" => |_, args| Ok((args[0] == Value::EOF).into()),
    /// Takes the next character.
    "(read-char [port])" => |cx, args| reading(cx, args, 0, |_, input| {
        let found = input.peek_char(0)?;
        input.consume(found.map_or(0, |(_, length)| length));
        Ok(or_eof(found.map(|(c, _)| c)))
    }),
    /// The next character, or the one after `skip` bytes. It stays unread.
    "(peek-char [port] [skip])" => |cx, args| {
        let skip = args.get(1).map_or(Ok(0), |skip| skip.expect_count())?;
        reading(cx, args, 0, |_, input| Ok(or_eof(input.peek_char(skip)?.map(|(c, _)| c))))
    },
    /// Like `read-bytevector`, but starts after `skip` bytes, and leaves all unread.
    "(peek-bytes count skip [port])" => |cx, args| {
        let (count, skip) = (args[0].expect_count()?, args[1].expect_count()?);
        reading(cx, args, 2, |cx, input| {
            let bytes = input.peek_bytes(skip + count)?.get(skip..).unwrap_or_default();
            if count > 0 && bytes.is_empty() { Ok(Value::EOF) } else { to_bytes(cx, bytes) }
        })
    },
    /// Like `read-string`, but starts after `skip` bytes, and leaves all unread.
    "(peek-string count skip [port])" => |cx, args| {
        let (count, skip) = (args[0].expect_count()?, args[1].expect_count()?);
        reading(cx, args, 2, |cx, input| match end_of_chars(input, skip, count)? {
            end if end > skip => to_string(cx, &input.unread()[skip..end]),
            _ if count > 0 => Ok(Value::EOF),
            _ => to_string(cx, &[]),
        })
    },
    /// Makes the character the next that the port gives.
    "(unread-char char [port])" => |cx, args| {
        port::input(cx, args.get(1))?.put_back(args[0].expect_char()?);
        Ok(args[0])
    },
    /// Takes the next byte.
    "(read-u8 [port])" => |cx, args| reading(cx, args, 0, |cx, input| {
        let length = input.peek_bytes(1)?.len();
        take(cx, input, length, |_, bytes| Ok(usize::from(bytes[0]).into()))
    }),
    /// The next byte, which stays unread.
    "(peek-u8 [port])" => |cx, args| {
        reading(cx, args, 0, |_, input| Ok(or_eof(input.peek_bytes(1)?.first().map(|&byte| usize::from(byte)))))
    },
    /// Whether a character can be read, or the end met, with no wait.
    "(char-ready? [port])" => |cx, args| is_ready(cx, args, true),
    /// Whether a byte can be read, or the end met, with no wait.
    "(u8-ready? [port])" => |cx, args| is_ready(cx, args, false),
    /// Takes a line, and gives it without its end. The mode says what ends one: `any` (the default),
    /// `any-one`, `linefeed`, `return` or `return-linefeed`.
    "(read-line [port] [mode])" => |cx, args| read_line(cx, args, LineEnd::Any, to_string),
    /// Like `read-line`, giving bytes. The default mode is `linefeed`.
    "(read-bytes-line [port] [mode])" => |cx, args| read_line(cx, args, LineEnd::Linefeed, to_bytes),
    /// Takes `count` characters, or as many as are left.
    "(read-string count [port])" => |cx, args| {
        let count = args[0].expect_count()?;
        reading(cx, args, 1, |cx, input| {
            let length = end_of_chars(input, 0, count)?;
            if count == 0 { to_string(cx, &[]) } else { take(cx, input, length, to_string) }
        })
    },
    /// Takes `count` bytes, or as many as are left.
    "(read-bytevector count [port])" => |cx, args| {
        let count = args[0].expect_count()?;
        reading(cx, args, 1, |cx, input| {
            let length = input.peek_bytes(count)?.len();
            if count == 0 { to_bytes(cx, &[]) } else { take(cx, input, length, to_bytes) }
        })
    },
    /// Reads into the bytevector from `start` up to `end`, and gives the number of bytes read.
    "(read-bytevector! bytevector [port] [start] [end])" => |cx, args| read_into(cx, args, usize::MAX),
    /// Like `read-bytevector!`, but waits only for the first byte.
    "(read-bytes-avail! bytevector [port] [start] [end])" => |cx, args| read_into(cx, args, 1),
    /// Takes all the characters that are left.
    "(%port->string port)" => |cx, args| read_rest(cx, args, to_string),
    /// Takes all the bytes that are left.
    "(%port->bytes port)" => |cx, args| read_rest(cx, args, to_bytes),
};

/// Makes a value of some bytes.
type Make = fn(&mut Context, &[u8]) -> Outcome;

#[derive(Clone, Copy, PartialEq)]
enum LineEnd {
    /// A linefeed, a return, or the two together.
    Any,
    AnyOne,
    Linefeed,
    Return,
    ReturnLinefeed,
}

fn or_eof(item: Option<impl Into<Value>>) -> Value {
    item.map_or(Value::EOF, Into::into)
}

fn to_string(cx: &mut Context, bytes: &[u8]) -> Outcome {
    cx.reserve(bytes.len(), size_of::<char>())?;
    Ok(match str::from_utf8(bytes) {
        Ok(text) => cx.heap.string(text),
        Err(_) => cx.heap.string(&String::from_iter(decode(bytes))),
    })
}

fn to_bytes(cx: &mut Context, bytes: &[u8]) -> Outcome {
    cx.reserve(bytes.len(), 1)?;
    Ok(cx.heap.bytes(bytes))
}

/// Consumes so many bytes and makes a value of them. With none, it takes the end of the input.
#[inline]
fn take(
    cx: &mut Context,
    input: &mut Input,
    length: usize,
    make: impl FnOnce(&mut Context, &[u8]) -> Outcome,
) -> Outcome {
    let value = if length == 0 { Value::EOF } else { make(cx, &input.unread()[..length])? };
    input.consume(length);
    Ok(value)
}

/// Where `count` characters end that start after `skip` bytes, or where the input does.
fn end_of_chars(input: &mut Input, skip: usize, count: usize) -> Result<usize, Fault> {
    // Waiting for a byte each first keeps a long read from being counted again after every wait.
    input.peek_bytes(skip + count)?;
    let mut end = skip;
    for _ in 0..count {
        let Some((_, length)) = input.peek_char(end)? else { break };
        end += length;
    }
    Ok(end)
}

fn is_ready(cx: &mut Context, args: &[Value], whole_char: bool) -> Outcome {
    reading(cx, args, 0, |_, input| match input.is_ready(whole_char)? {
        false if input.is_custom() => Err(Fault::ask_port("ready")),
        is_ready => Ok(is_ready.into()),
    })
}

/// Fills a bytevector with what the port has, once that is at least `least` bytes.
fn read_into(cx: &mut Context, args: &[Value], least: usize) -> Outcome {
    let target = expect_byte_cells(args[0])?;
    let places = &target[expect_range(args.get(2..).unwrap_or_default(), target.len())?];
    reading(cx, args, 1, |cx, input| {
        if places.is_empty() {
            return Ok(Value::ZERO);
        }
        input.peek_bytes(places.len().min(least))?;
        take(cx, input, places.len().min(input.unread().len()), |cx, bytes| {
            cx.burn(bytes.len() / BYTES_PER_FUEL)?;
            store_all(&places[..bytes.len()], bytes);
            Ok(bytes.len().into())
        })
    })
}

fn read_rest(cx: &mut Context, args: &[Value], make: Make) -> Outcome {
    reading(cx, args, 0, |cx, input| {
        let rest = input.peek_bytes(cx.heap.limit_bytes.saturating_add(1))?;
        let (value, length) = (make(cx, rest)?, rest.len());
        input.consume(length);
        input.consume(0);
        Ok(value)
    })
}

fn line_end(mode: Value) -> Option<LineEnd> {
    Some(match mode.as_symbol()?.as_str() {
        "any" => LineEnd::Any,
        "any-one" => LineEnd::AnyOne,
        "linefeed" => LineEnd::Linefeed,
        "return" => LineEnd::Return,
        "return-linefeed" => LineEnd::ReturnLinefeed,
        _ => return None,
    })
}

/// How many bytes the next line has, and how many its end.
fn measure_line(input: &mut Input, mode: LineEnd) -> Result<(usize, usize), Fault> {
    let ends = match mode {
        LineEnd::Any | LineEnd::AnyOne => *b"\n\r",
        LineEnd::Linefeed => *b"\n\n",
        LineEnd::Return | LineEnd::ReturnLinefeed => *b"\r\r",
    };
    let mut skip = 0;
    loop {
        let length = input.find(ends, skip)?;
        let may_pair = matches!(mode, LineEnd::Any | LineEnd::ReturnLinefeed);
        match input.unread().get(length).copied() {
            None => return Ok((length, 0)),
            Some(b'\r') if may_pair && input.peek_bytes(length + 2)?.ends_with(b"\r\n") => {
                return Ok((length, 2));
            }
            Some(_) if mode == LineEnd::ReturnLinefeed => skip = length + 1,
            Some(_) => return Ok((length, 1)),
        }
    }
}

fn read_line(cx: &mut Context, args: &[Value], usual: LineEnd, make: Make) -> Outcome {
    let expect_mode =
        |mode: &Value| mode.expect("any, any-one, linefeed, return or return-linefeed", line_end);
    let mode = args.get(1).map_or(Ok(usual), expect_mode)?;
    reading(cx, args, 0, |cx, input| {
        let (length, ending) = measure_line(input, mode)?;
        take(cx, input, length + ending, |cx, bytes| make(cx, &bytes[..length]))
    })
}
