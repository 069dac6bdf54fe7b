//! Reading characters, lines and bytes. A port that is left out is the current input port.

use super::bytevectors::expect_byte_cells;
use crate::data::heap::{Value, store_all};
use crate::machine::{Context, Fault, Outcome, Primitive, expect_range, primitives};
use crate::runtime::port::{self, Input};

pub const PRIMITIVES: &[Primitive] = primitives! {
    /// The value that reading gives at the end of the input.
    "(eof-object)" => |_, _| Ok(Value::EOF),
    /// Whether the value marks the end of the input.
    "(eof-object? value)" => |_, args| Ok((args[0] == Value::EOF).into()),
    /// Takes the next character.
    "(read-char [port])" => |cx, args| Ok(or_eof(port::input(cx, args.first())?.read_char()?)),
    /// The next character, or the one after `skip` bytes. It stays unread.
    "(peek-char [port] [skip])" => |cx, args| {
        let mut input = port::input(cx, args.first())?;
        let Some(skip) = args.get(1) else { return Ok(or_eof(input.peek_char()?)) };
        let skip = skip.expect_count()?;
        let bytes = input.peek_bytes(skip + size_of::<char>())?;
        Ok(or_eof(String::from_utf8_lossy(bytes.get(skip..).unwrap_or_default()).chars().next()))
    },
    /// Like `read-bytevector`, but starts after `skip` bytes, and leaves all unread.
    "(peek-bytes count skip [port])" => |cx, args| {
        let (count, skip) = (args[0].expect_count()?, args[1].expect_count()?);
        let bytes = port::input(cx, args.get(2))?.peek_bytes(skip + count)?;
        let bytes = bytes.get(skip..).unwrap_or_default();
        Ok(or_eof((count == 0 || !bytes.is_empty()).then(|| cx.heap.bytes(bytes))))
    },
    /// Makes the character the next that the port gives.
    "(unread-char char [port])" => |cx, args| {
        port::input(cx, args.get(1))?.unread(args[0].expect_char()?);
        Ok(args[0])
    },
    /// Takes the next byte.
    "(read-u8 [port])" => |cx, args| {
        Ok(or_eof(port::input(cx, args.first())?.read_byte()?.map(usize::from)))
    },
    /// The next byte, which stays unread.
    "(peek-u8 [port])" => |cx, args| {
        Ok(or_eof(port::input(cx, args.first())?.peek_byte()?.map(usize::from)))
    },
    /// Whether reading a character would not wait for a user.
    "(char-ready? [port])" => |cx, args| Ok(port::input(cx, args.first())?.is_ready().into()),
    /// Whether reading a byte would not wait for a user.
    "(u8-ready? [port])" => |cx, args| Ok(port::input(cx, args.first())?.is_ready().into()),
    /// Takes a line, and gives it without its end. The mode says what ends one: `any` (the default),
    /// `any-one`, `linefeed`, `return` or `return-linefeed`.
    "(read-line [port] [mode])" => read_line,
    /// Takes `count` characters, or as many as are left.
    "(read-string count [port])" => |cx, args| {
        let count = args[0].expect_count()?;
        let chars = read_up_to(cx, args.get(1), count, Input::read_char)?;
        Ok(or_eof(chars.map(|chars| cx.heap.string_of_chars(&chars))))
    },
    /// Takes `count` bytes, or as many as are left.
    "(read-bytevector count [port])" => |cx, args| {
        let count = args[0].expect_count()?;
        let bytes = read_up_to(cx, args.get(1), count, Input::read_byte)?;
        Ok(or_eof(bytes.map(|bytes| cx.heap.bytes(&bytes))))
    },
    /// Reads into the bytevector from `start` up to `end`, and gives the number of bytes read.
    "(read-bytevector! bytevector [port] [start] [end])" => |cx, args| {
        let target = expect_byte_cells(args[0])?;
        let places = expect_range(args.get(2..).unwrap_or_default(), target.len())?;
        let Some(bytes) = read_up_to(cx, args.get(1), places.len(), Input::read_byte)? else {
            return Ok(Value::EOF);
        };
        store_all(&target[places][..bytes.len()], &bytes);
        Ok(bytes.len().into())
    },
    /// Takes all the characters that are left.
    "(%port->string port)" => |cx, args| {
        let mut input = port::input(cx, args.first())?;
        Ok(cx.heap.string(input.read_until(&[])?.unwrap_or_default()))
    },
    /// Takes all the bytes that are left.
    "(%port->bytes port)" => |cx, args| {
        let bytes = read_up_to(cx, args.first(), usize::MAX, Input::read_byte)?;
        Ok(cx.heap.bytes(&bytes.unwrap_or_default()))
    },
};

fn or_eof(item: Option<impl Into<Value>>) -> Value {
    item.map_or(Value::EOF, Into::into)
}

/// `None` if something was asked for and nothing was left.
fn read_up_to<T>(
    cx: &mut Context,
    port: Option<&Value>,
    count: usize,
    read: impl Fn(&mut Input) -> Result<Option<T>, Fault>,
) -> Result<Option<Vec<T>>, Fault> {
    let (mut input, mut items) = (port::input(cx, port)?, Vec::new());
    while items.len() < count
        && let Some(item) = read(&mut input)?
    {
        cx.check_room(items.len() * 4 * size_of::<T>())?;
        items.push(item);
    }
    Ok((count == 0 || !items.is_empty()).then_some(items))
}

/// The characters that end a line, and whether a line feed after a return belongs to that end.
fn line_ends(mode: Value) -> Option<(&'static [char], bool)> {
    match mode.symbol_name()? {
        "any" => Some((&['\n', '\r'], true)),
        "any-one" => Some((&['\n', '\r'], false)),
        "linefeed" => Some((&['\n'], false)),
        "return" => Some((&['\r'], false)),
        "return-linefeed" => Some((&['\r'], true)),
        _ => None,
    }
}

fn read_line(cx: &mut Context, args: &[Value]) -> Outcome {
    let (ends, joins_line_feed) = match args.get(1) {
        Some(mode) => mode.expect("any, any-one, linefeed, return or return-linefeed", line_ends)?,
        None => (&['\n', '\r'][..], true),
    };
    let mut input = port::input(cx, args.first())?;
    let Some(mut line) = input.read_until(ends)?.map(String::from) else { return Ok(Value::EOF) };
    while input.read_char()? == Some('\r') && joins_line_feed {
        if input.peek_char()? == Some('\n') {
            input.consume(1);
            break;
        }
        if ends.contains(&'\n') {
            break;
        }
        // Under `return-linefeed`, a return on its own is part of the line.
        line.push('\r');
        line.push_str(input.read_until(ends)?.unwrap_or_default());
    }
    Ok(cx.heap.string(&line))
}
