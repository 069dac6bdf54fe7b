//! Writing values, text and bytes. A port that is left out is the current output port.

use super::bytevectors::{expect_byte, expect_bytes};
use crate::data::heap::Value;
use crate::data::printer::{self, Style};
use crate::machine::{Context, Fault, Outcome, Primitive, expect_range, primitives};
use crate::runtime::port::{self, Standard};

pub const PRIMITIVES: &[Primitive] = primitives! {
    /// Writes a value for people: strings and characters appear bare.
    "(display value [port])" => |cx, args| show(cx, args, Style::Display, ""),
    /// Displays a value and ends the line.
    "(displayln value [port])" => |cx, args| show(cx, args, Style::Display, "\n"),
    /// Writes a value so that `read` gives it back, with labels on cycles.
    "(write value [port])" => |cx, args| show(cx, args, Style::Write, ""),
    /// Writes a value and ends the line.
    "(writeln value [port])" => |cx, args| show(cx, args, Style::Write, "\n"),
    /// Like `write`, with labels on everything that is shared.
    "(write-shared value [port])" => |cx, args| show(cx, args, Style::WriteShared, ""),
    /// Like `write`, with no labels on what is only shared.
    "(write-simple value [port])" => |cx, args| show(cx, args, Style::WriteSimple, ""),
    /// Writes an expression that would make the value. With 1 as the depth, it writes what would
    /// follow a quote.
    "(print value [port] [quote-depth])" => |cx, args| print(cx, args, ""),
    /// Prints a value and ends the line.
    "(println value [port] [quote-depth])" => |cx, args| print(cx, args, "\n"),
    /// Writes a value in lines of `width` columns, and then `ending`. `mode` is `#f` to display,
    /// `#t` to write, or the quote depth to print at.
    "(%pretty value port mode width ending)" => |cx, args| {
        let (width, ending) = (args[3].expect_count()?, args[4].expect_text()?);
        let (style, quoted) = match args[2] {
            Value::FALSE => (Style::Display, false),
            Value::TRUE => (Style::Write, false),
            depth => (Style::Print, expect_quote_depth(depth)?),
        };
        put_printed(cx, args.get(1), |cx| Ok(printer::pretty_at(cx, args[0], style, width, quoted) + &ending))
    },
    /// Ends the line.
    "(newline [port])" => |cx, args| put(cx, args.first(), "\n"),
    /// Ends the line, unless nothing is on it.
    "(fresh-line [port])" => |cx, args| {
        let is_fresh = port::output(cx, args.first())?.column() == 0;
        put(cx, args.first(), if is_fresh { "" } else { "\n" })
    },
    /// How many characters have been written since the last line end.
    "(port-column port)" => |cx, args| Ok(port::output(cx, args.first())?.column().into()),
    /// Writes one character.
    "(write-char char [port])" => |cx, args| {
        put(cx, args.get(1), args[0].expect_char()?.encode_utf8(&mut [0; 4]))
    },
    /// Writes the characters from `start` up to `end`. Under `#lang racket` it gives their number.
    "(write-string string [port] [start] [end])" => write_string::<false>,
    /// Writes one byte.
    "(write-u8 byte [port])" => |cx, args| put(cx, args.get(1), [expect_byte(args[0])?]),
    /// Writes the bytes from `start` up to `end`. Under `#lang racket` it gives their number.
    "(write-bytevector bytevector [port] [start] [end])" => write_bytes::<false>,
    /// Sends on whatever the port has buffered.
    "(flush-output-port [port])" => |cx, args| {
        let port = args.first().copied().unwrap_or_else(|| port::current(cx, Standard::Output));
        if port::output(cx, Some(&port))?.is_custom() {
            return Err(port::and_retry(cx, Fault::ask_port("flush"), port, args));
        }
        port::flush(cx, Some(&port), Value::VOID)
    },
    /// Drains the port, and gives `result`. It finishes a write that had to wait.
    "(%flush port result)" => |cx, args| port::flush(cx, args.first(), args[1]),

    /// The template with each directive filled: `~a` displays a value, `~s` writes one, `~v` prints one,
    /// `~b`, `~o`, `~d`, `~x` and `~,2f` show a number, `~n` ends the line and `~~` is a tilde.
    /// Before the template may come `#f`, or else `#t` or a port to write the text to. Guile's widths
    /// and further directives work too: `~r ~e ~$ ~t ~p ~* ~? ~{ ~[ ~( ~^`.
    ///   (format #f "~{~3d~^,~} ~r" '(1 20) 3)  ; => "  1, 20 three"
    "(format template value ...)" => format,
    /// Writes what `format` makes.
    "(printf template value ...)" => |cx, args| put_formatted(cx, None, args),
    /// Writes what `format` makes to the port.
    "(fprintf port template value ...)" => |cx, args| put_formatted(cx, args.first(), &args[1..]),
    /// Writes what `format` makes to the current error port.
    "(eprintf template value ...)" => |cx, args| {
        let port = port::current(cx, Standard::Error);
        put_formatted(cx, Some(&port), args)
    },
};

fn put(cx: &mut Context, port: Option<&Value>, text: impl AsRef<[u8]>) -> Outcome {
    port::write(cx, port, text.as_ref(), Value::VOID)
}

fn put_printed(
    cx: &mut Context,
    port: Option<&Value>,
    print: impl FnOnce(&mut Context) -> Result<String, Fault>,
) -> Outcome {
    let target = |cx: &mut Context| port.copied().unwrap_or_else(|| port::current(cx, Standard::Output));
    let text = printer::bytes_or_delegate(cx, target, print)?;
    put(cx, port, text)
}

pub fn write_string<const COUNTS: bool>(cx: &mut Context, args: &[Value]) -> Outcome {
    let chars = args[0].expect_string()?;
    let range = expect_range(args.get(2..).unwrap_or_default(), chars.len())?;
    let count = if COUNTS { range.len().into() } else { Value::VOID };
    port::write(cx, args.get(1), String::from_iter(&chars[range]).as_bytes(), count)
}

pub fn write_bytes<const COUNTS: bool>(cx: &mut Context, args: &[Value]) -> Outcome {
    let bytes = expect_bytes(args[0])?;
    let range = expect_range(args.get(2..).unwrap_or_default(), bytes.len())?;
    let count = if COUNTS { range.len().into() } else { Value::VOID };
    port::write(cx, args.get(1), &bytes[range], count)
}

fn show(cx: &mut Context, args: &[Value], style: Style, ending: &str) -> Outcome {
    put_printed(cx, args.get(1), |cx| Ok(printer::print(cx, args[0], style) + ending))
}

/// Whether the depth is inside a quotation.
fn expect_quote_depth(depth: Value) -> Result<bool, Fault> {
    depth.expect("(or/c 0 1)", |depth| depth.as_fixnum().filter(|n| matches!(n, 0 | 1)).map(|n| n == 1))
}

fn print(cx: &mut Context, args: &[Value], ending: &str) -> Outcome {
    if args.get(2).copied().map(expect_quote_depth).transpose()? != Some(true) {
        return show(cx, args, Style::Print, ending);
    }
    put_printed(cx, args.get(1), |cx| Ok(printer::print_quoted(cx, args[0]) + ending))
}

fn put_formatted(cx: &mut Context, port: Option<&Value>, args: &[Value]) -> Outcome {
    put_printed(cx, port, |cx| printer::format(cx, args[0].expect_string()?, &args[1..]))
}

fn format(cx: &mut Context, args: &[Value]) -> Outcome {
    let text = match args {
        [Value::FALSE, template, values @ ..] => {
            let fill = |cx: &mut Context| printer::format_at(cx, template.expect_string()?, values, 0);
            printer::or_delegate(cx, |_| Value::FALSE, fill)?
        }
        [to, template, values @ ..] if *to == Value::TRUE || to.as_foreign::<port::Port>().is_some() => {
            let port = Some(to).filter(|&&to| to != Value::TRUE);
            let column = port::output(cx, port)?.column();
            let fill = |cx: &mut Context| printer::format_at(cx, template.expect_string()?, values, column);
            return put_printed(cx, port, fill);
        }
        _ => {
            let fill = |cx: &mut Context| printer::format(cx, args[0].expect_string()?, &args[1..]);
            printer::or_delegate(cx, |_| Value::FALSE, fill)?
        }
    };
    Ok(cx.heap.string(&text))
}
