//! Ports as objects: their kinds, closing them, and those on strings and bytevectors.

use super::bytevectors::expect_bytes;
use crate::base::symbol::Symbol;
use crate::data::heap::Value;
use crate::machine::{Context, Fault, Outcome, Primitive, primitives};
use crate::runtime::port::{self, Buffering, Direction, Input, Nature, Port, Standard};
use std::io::SeekFrom;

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
    "(close-port port)" => |cx, args| close(cx, args, expect_port(args[0])?),
    /// Closes an input port.
    "(close-input-port port)" => |cx, args| {
        close(cx, args, args[0].expect("an input port", |port| as_port(port).filter(|port| port.as_input().is_some()))?)
    },
    /// Flushes and closes an output port.
    "(close-output-port port)" => |cx, args| {
        close(cx, args, args[0].expect("an output port", |port| as_port(port).filter(|port| port.as_output().is_some()))?)
    },
    /// Closes a port with no wait, dropping what it cannot write now. With `tells-peer?`, whoever is
    /// connected to it meets the end of their input.
    "(%close-at-once port tells-peer?)" => |_, args| {
        let port = expect_port(args[0])?;
        match port.as_output() {
            Some(output) => output.borrow_mut().close_at_once(args[1].is_true()),
            None => port.close()?,
        }
        Ok(Value::VOID)
    },
    /// Whether the value is an open port on a file, a terminal or a pipe of the system's.
    "(file-stream-port? value)" => |_, args| {
        is_port(args[0], |port| port.descriptor().is_some_and(|it| it.nature() != Nature::Socket))
    },
    /// Whether the value is a port on a terminal.
    "(terminal-port? value)" => |_, args| is_port(args[0], |port| port.descriptor().is_some_and(|it| it.is_terminal())),
    /// When an output port drains: at every write for `none`, at the end of each `line`, or with each
    /// `block`. With a mode, it sets that.
    "(file-stream-buffer-mode port [mode])" => buffer_mode,
    /// How many bytes come before the next that the port will read or write. With a position or the
    /// end of file, it moves there, in a file or a string.
    ///   (let ([in (open-input-string "abc")]) (file-position in 2) (read-char in))  ; => #\c
    "(file-position port [position])" => file_position,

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
        Ok(cx.heap.foreign(Port::input("string", false, Input::of_bytes(args[0].expect_text()?.into_bytes()))))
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
        collected(cx, args[0], |_, _| Value::VOID)?;
        port::output(cx, args.first())?.take_buffer();
        Ok(Value::VOID)
    },
};

fn as_port(value: Value) -> Option<&'static Port> {
    value.as_foreign()
}

pub(super) fn expect_port(value: Value) -> Result<&'static Port, Fault> {
    value.expect("a port", as_port)
}

fn is_port(value: Value, test: fn(&Port) -> bool) -> Outcome {
    Ok(as_port(value).is_some_and(test).into())
}

fn close(cx: &mut Context, args: &[Value], port: &Port) -> Outcome {
    let is_open_custom = port.is_open() && port.procedure().is_some();
    let outcome = port
        .close()
        .and_then(|()| if is_open_custom { Err(Fault::ask_port("close")) } else { Ok(Value::VOID) });
    outcome.map_err(|fault| port::and_retry(cx, fault, args[0], args))
}

fn buffer_mode(_: &mut Context, args: &[Value]) -> Outcome {
    const MODES: [(&str, Buffering); 3] =
        [("none", Buffering::None), ("line", Buffering::Line), ("block", Buffering::Block)];
    let output = expect_port(args[0])?.as_output();
    let Some(mode) = args.get(1) else {
        let buffering = output.map_or(Buffering::Block, |output| output.borrow().buffering);
        return Ok(MODES.iter().find(|mode| mode.1 == buffering).map(|mode| Symbol::new(mode.0)).into());
    };
    let named = |name: Value| MODES.iter().find(|mode| name == Symbol::new(mode.0).into());
    let &(_, buffering) = mode.expect("none, line or block", named)?;
    output
        .filter(|output| output.borrow().descriptor().is_some())
        .inspect(|output| output.borrow_mut().buffering = buffering);
    Ok(Value::VOID)
}

fn file_position(cx: &mut Context, args: &[Value]) -> Outcome {
    let place = match args.get(1) {
        Some(&Value::EOF) => Some(SeekFrom::End(0)),
        Some(position) => Some(SeekFrom::Start(position.expect_count()? as u64)),
        None => None,
    };
    let outcome = match (&expect_port(args[0])?.direction, place) {
        (Direction::Input(_), None) => {
            return Ok(Value::fixnum(port::input(cx, args.first())?.position() as i64));
        }
        (Direction::Output(_), None) => {
            return Ok(Value::fixnum(port::output(cx, args.first())?.position() as i64));
        }
        (Direction::Input(_), Some(place)) => port::input(cx, args.first())?.seek(place),
        (Direction::Output(output), Some(place)) => {
            if let (Some(_), SeekFrom::Start(length)) = (output.borrow().contents(), place) {
                cx.reserve(length as usize, 1)?;
                cx.heap.charge(length as usize);
            }
            port::output(cx, args.first())?.seek(place)
        }
    };
    outcome.map(|()| Value::VOID).map_err(|fault| port::and_retry(cx, fault, args[0], args))
}

fn collected(cx: &mut Context, port: Value, make: fn(&mut Context, &[u8]) -> Value) -> Outcome {
    port.expect("a string or bytevector output port", |port| {
        Some(make(cx, as_port(port)?.as_output()?.borrow().contents()?))
    })
}
