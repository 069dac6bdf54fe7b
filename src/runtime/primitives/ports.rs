//! Ports as objects: their kinds, closing them, and those on strings and bytevectors.

use super::bytevectors::expect_bytes;
use crate::data::heap::Value;
use crate::machine::{Context, Fault, Outcome, Primitive, primitives};
use crate::runtime::port::{self, Input, Port, Standard};

pub const PRIMITIVES: &[Primitive] = primitives! {
    /// The parameter `current-input-port`.
    "(%input-parameter)" => |cx, _| Ok(port::parameter(cx, Standard::Input)),
    /// The parameter `current-output-port`.
    "(%output-parameter)" => |cx, _| Ok(port::parameter(cx, Standard::Output)),
    /// The parameter `current-error-port`.
    "(%error-parameter)" => |cx, _| Ok(port::parameter(cx, Standard::Error)),

    /// Whether the value is a port.
    "(port? value)" => |_, args| is_port(args[0], |_| true),
    /// Whether the value is a port to read from.
    "(input-port? value)" => |_, args| is_port(args[0], |port| port.as_input().is_some()),
    /// Whether the value is a port to write to.
    "(output-port? value)" => |_, args| is_port(args[0], |port| port.as_output().is_some()),
    /// Whether the value is a port that was opened for characters.
    "(textual-port? value)" => |_, args| is_port(args[0], |port| !port.is_binary),
    /// Whether the value is a port that was opened for bytes.
    "(binary-port? value)" => |_, args| is_port(args[0], |port| port.is_binary),
    /// Whether the port can still be read from.
    "(input-port-open? port)" => |_, args| {
        expect_port(args[0]).map(|port| (port.as_input().is_some() && port.is_open()).into())
    },
    /// Whether the port can still be written to.
    "(output-port-open? port)" => |_, args| {
        expect_port(args[0]).map(|port| (port.as_output().is_some() && port.is_open()).into())
    },
    /// Whether the port has been closed.
    "(port-closed? port)" => |_, args| Ok((!expect_port(args[0])?.is_open()).into()),
    /// Closes a port, first flushing it if it is for output. Closing twice does nothing more.
    "(close-port port)" => |_, args| close(expect_port(args[0])?),
    /// Closes an input port.
    "(close-input-port port)" => |_, args| {
        close(args[0].expect("an input port", |port| as_port(port).filter(|port| port.as_input().is_some()))?)
    },
    /// Flushes and closes an output port.
    "(close-output-port port)" => |_, args| {
        close(args[0].expect("an output port", |port| as_port(port).filter(|port| port.as_output().is_some()))?)
    },

    /// Has an input port count lines and columns from here on, for `port-next-location`.
    "(port-count-lines! port)" => |_, args| {
        expect_port(args[0])?.as_input().inspect(|input| _ = input.borrow_mut().place.lines.get_or_insert_default());
        Ok(Value::VOID)
    },
    /// Three values: the line, from 1, and the column, from 0, of what is to be read next, or `#f`
    /// unless they are counted; and its position, from 1.
    "(port-next-location input-port)" => |cx, args| {
        let input = port::input(cx, args.first())?;
        let (lines, position) = (input.place.lines.as_ref(), input.place.position + 1);
        Ok(cx.heap.values(&[lines.map(|it| it.line + 1).into(), lines.map(|it| it.column).into(), position.into()]))
    },

    /// A port that reads the string's characters.
    "(open-input-string string [name])" => |cx, args| {
        Ok(cx.heap.foreign(Port::input("string", false, Input::of_text(args[0].expect_text()?))))
    },
    /// A port that reads the bytevector's bytes.
    "(open-input-bytevector bytevector)" => |cx, args| {
        Ok(cx.heap.foreign(Port::input("bytes", true, Input::of_bytes(expect_bytes(args[0])?.to_vec()))))
    },
    /// A port that collects characters for `get-output-string`.
    "(open-output-string [name])" => |cx, _| Ok(cx.heap.foreign(Port::memory(false))),
    /// A port that collects bytes for `get-output-bytevector`.
    "(open-output-bytevector)" => |cx, _| Ok(cx.heap.foreign(Port::memory(true))),
    /// A new string of all that was written to the port.
    "(get-output-string port)" => |cx, args| {
        collected(cx, args[0], |cx, bytes| cx.heap.string(&String::from_utf8_lossy(bytes)))
    },
    /// A new bytevector of all that was written to the port.
    "(get-output-bytevector port)" => |cx, args| {
        collected(cx, args[0], |cx, bytes| cx.heap.bytes(bytes))
    },
    /// Empties a string or bytevector port.
    "(%forget-output! port)" => |cx, args| {
        port::output(cx, args.first())?.forget();
        Ok(Value::VOID)
    },
};

fn as_port(value: Value) -> Option<&'static Port> {
    value.as_foreign()
}

fn expect_port(value: Value) -> Result<&'static Port, Fault> {
    value.expect("a port", as_port)
}

fn is_port(value: Value, test: fn(&Port) -> bool) -> Outcome {
    Ok(as_port(value).is_some_and(test).into())
}

fn close(port: &Port) -> Outcome {
    port.close().map(|()| Value::VOID)
}

fn collected(cx: &mut Context, port: Value, make: fn(&mut Context, &[u8]) -> Value) -> Outcome {
    port.expect("a string or bytevector output port", |port| {
        Some(make(cx, as_port(port)?.as_output()?.borrow().contents()?))
    })
}
