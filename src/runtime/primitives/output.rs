//! Writing values, text and bytes. A port that is left out is the current output port.

use super::bytevectors::{expect_byte, expect_bytes};
use crate::data::heap::Value;
use crate::data::printer::{self, Style};
use crate::machine::{Fault, Machine, Outcome, Primitive, expect_range, primitives};
use crate::runtime::port::{self, Standard};

pub const PRIMITIVES: &[Primitive] = primitives! {
    /// Writes a value for people: strings and characters appear bare.
    "(display value [port])" => |machine, args| show(machine, args, Style::Display, ""),
    /// Displays a value and ends the line.
    "(displayln value [port])" => |machine, args| show(machine, args, Style::Display, "\n"),
    /// Writes a value so that `read` gives it back, with labels on cycles.
    "(write value [port])" => |machine, args| show(machine, args, Style::Write, ""),
    /// Writes a value and ends the line.
    "(writeln value [port])" => |machine, args| show(machine, args, Style::Write, "\n"),
    /// Like `write`, with labels on everything that is shared.
    "(write-shared value [port])" => |machine, args| show(machine, args, Style::WriteShared, ""),
    /// Like `write`, with no labels on what is only shared.
    "(write-simple value [port])" => |machine, args| show(machine, args, Style::WriteSimple, ""),
    /// Writes an expression that would make the value. With 1 as the depth, it writes what would
    /// follow a quote.
    "(print value [port] [quote-depth])" => |machine, args| print(machine, args, ""),
    /// Prints a value and ends the line.
    "(println value [port] [quote-depth])" => |machine, args| print(machine, args, "\n"),
    /// Writes a value in lines of `width` columns, and then `ending`. `mode` is `#f` to display,
    /// `#t` to write, or the quote depth to print at.
    "(%pretty value port mode width ending)" => |machine, args| {
        let (width, ending) = (args[3].expect_count()?, args[4].expect_text()?);
        let (style, quoted) = match args[2] {
            Value::FALSE => (Style::Display, false),
            Value::TRUE => (Style::Write, false),
            depth => (Style::Print, expect_quote_depth(depth)?),
        };
        put_printed(machine, args.get(1), |machine| Ok(printer::pretty_at(machine, args[0], style, width, quoted) + &ending))
    },
    /// Ends the line.
    "(newline [port])" => |machine, args| put(machine, args.first(), "\n"),
    /// Ends the line, unless nothing is on it.
    "(fresh-line [port])" => |machine, args| {
        let is_fresh = port::output(machine, args.first())?.column() == 0;
        put(machine, args.first(), if is_fresh { "" } else { "\n" })
    },
    /// How many characters have been written since the last line end.
    "(port-column port)" => |machine, args| Ok(port::output(machine, args.first())?.column().into()),
    /// Writes one character.
    "(write-char char [port])" => |machine, args| {
        put(machine, args.get(1), args[0].expect_char()?.encode_utf8(&mut [0; 4]))
    },
    /// Writes the characters from `start` up to `end`. Under `#lang racket` it gives their number.
    "(write-string string [port] [start] [end])" => |machine, args| {
        let chars = args[0].expect_string()?;
        let range = expect_range(args.get(2..).unwrap_or_default(), chars.len())?;
        put(machine, args.get(1), String::from_iter(&chars[range.clone()]))?;
        Ok(count_for_racket(machine, range.len()))
    },
    /// Writes one byte.
    "(write-u8 byte [port])" => |machine, args| put(machine, args.get(1), [expect_byte(args[0])?]),
    /// Writes the bytes from `start` up to `end`. Under `#lang racket` it gives their number.
    "(write-bytevector bytevector [port] [start] [end])" => |machine, args| {
        let bytes = expect_bytes(args[0])?;
        let range = expect_range(args.get(2..).unwrap_or_default(), bytes.len())?;
        put(machine, args.get(1), &bytes[range.clone()])?;
        Ok(count_for_racket(machine, range.len()))
    },
    /// Sends on whatever the port has buffered.
    "(flush-output-port [port])" => |machine, args| {
        port::output(machine, args.first())?.flush().map(|()| Value::VOID)
    },

    /// The template with each directive filled: `~a` displays a value, `~s` writes one, `~v` prints one,
    /// `~b`, `~o`, `~d`, `~x` and `~,2f` show a number, `~n` ends the line and `~~` is a tilde.
    /// Before the template may come `#f`, or else `#t` or a port to write the text to. Guile's widths
    /// and further directives work too: `~r ~e ~$ ~t ~p ~* ~? ~{ ~[ ~( ~^`.
    ///   (format #f "~{~3d~^,~} ~r" '(1 20) 3)  ; => "  1, 20 three"
    "(format template value ...)" => format,
    /// Writes what `format` makes.
    "(printf template value ...)" => |machine, args| put_formatted(machine, None, args),
    /// Writes what `format` makes to the port.
    "(fprintf port template value ...)" => |machine, args| put_formatted(machine, args.first(), &args[1..]),
    /// Writes what `format` makes to the current error port.
    "(eprintf template value ...)" => |machine, args| {
        let port = port::current(machine, Standard::Error);
        put_formatted(machine, Some(&port), args)
    },
};

fn put(machine: &mut Machine, port: Option<&Value>, text: impl AsRef<[u8]>) -> Outcome {
    port::write(machine, port, text.as_ref()).map(|()| Value::VOID)
}

fn put_printed(
    machine: &mut Machine,
    port: Option<&Value>,
    print: impl FnOnce(&mut Machine) -> Result<String, Fault>,
) -> Outcome {
    let target =
        |machine: &mut Machine| port.copied().unwrap_or_else(|| port::current(machine, Standard::Output));
    let text = printer::or_delegate(machine, target, print)?;
    put(machine, port, text)
}

fn count_for_racket(machine: &mut Machine, count: usize) -> Value {
    if machine.dialect.is_racket() { count.into() } else { Value::VOID }
}

fn show(machine: &mut Machine, args: &[Value], style: Style, ending: &str) -> Outcome {
    put_printed(machine, args.get(1), |machine| Ok(printer::print(machine, args[0], style) + ending))
}

/// Whether the depth is inside a quotation.
fn expect_quote_depth(depth: Value) -> Result<bool, Fault> {
    depth.expect("(or/c 0 1)", |depth| depth.as_fixnum().filter(|n| matches!(n, 0 | 1)).map(|n| n == 1))
}

fn print(machine: &mut Machine, args: &[Value], ending: &str) -> Outcome {
    if args.get(2).copied().map(expect_quote_depth).transpose()? != Some(true) {
        return show(machine, args, Style::Print, ending);
    }
    put_printed(machine, args.get(1), |machine| Ok(printer::print_quoted(machine, args[0]) + ending))
}

fn put_formatted(machine: &mut Machine, port: Option<&Value>, args: &[Value]) -> Outcome {
    put_printed(machine, port, |machine| printer::format(machine, args[0].expect_string()?, &args[1..]))
}

fn format(machine: &mut Machine, args: &[Value]) -> Outcome {
    let text = match args {
        [Value::FALSE, template, values @ ..] => {
            let fill =
                |machine: &mut Machine| printer::format_at(machine, template.expect_string()?, values, 0);
            printer::or_delegate(machine, |_| Value::FALSE, fill)?
        }
        [to, template, values @ ..] if *to == Value::TRUE || to.as_foreign::<port::Port>().is_some() => {
            let port = Some(to).filter(|&&to| to != Value::TRUE);
            let column = port::output(machine, port)?.column();
            let fill = |machine: &mut Machine| {
                printer::format_at(machine, template.expect_string()?, values, column)
            };
            return put_printed(machine, port, fill);
        }
        _ => {
            let fill = |machine: &mut Machine| printer::format(machine, args[0].expect_string()?, &args[1..]);
            printer::or_delegate(machine, |_| Value::FALSE, fill)?
        }
    };
    Ok(machine.heap.string(&text))
}
