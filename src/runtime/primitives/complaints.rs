//! `error`, and the errors that a procedure in `lib/` raises in its own name, worded as a
//! primitive's are.

use crate::base::source::Cause;
use crate::data::heap::Value;
use crate::data::printer::{self, Style};
use crate::machine::{Context, ErrorKind, Fault, Mistake, Outcome, Primitive, mistakes, primitives};

/// The most characters of one irritant that go into a message.
const IRRITANT_WIDTH: usize = 1000;

pub const PRIMITIVES: &[Primitive] = primitives! {
    /// Raises an error. After a string come irritants, as in R7RS. After a symbol, which names
    /// who complains, come a format string and its values, as in Racket.
    ///   (guard (e [#t (error-object-irritants e)]) (error "too big:" 7))  ; => (7)
    ///   (with-handlers ([exn:fail? exn-message]) (error 'f "~a is big" 7))  ; => "f: 7 is big"
    "(error message value ...)" => error,
    /// The value written and cut short, for a message.
    "(%brief value)" => |cx, args| {
        let text = printer::brief(cx, args[0]);
        Ok(cx.heap.string(&text))
    },
    /// Raises the error for arguments that do not fit the procedure `name`. Its message is in Racket's
    /// words under `#lang racket`, but the report of an uncaught error always has the plain ones.
    "(%miscalled name miscounted? plain rackets)" => |cx, args| {
        let cause = Cause::Miscalled(printer::print(cx, args[0], Style::Display));
        let kind = if args[1].is_true() { ErrorKind::Arity } else { ErrorKind::Contract };
        let (plain, rackets) = (args[2].expect_text()?, args[3].expect_text()?);
        let message = if cx.dialect.is_racket() { rackets } else { plain.clone() };
        Err(Fault::explained(kind, message, cause, Some(plain)))
    },
    /// Raises "who: expected ..., got ...".
    "(%wrong-type who expected value)" => |cx, args| {
        Err(wrong_type(cx, args[0], &args[1].expect_text()?, args[2]))
    },
    /// Raises a contract error whose message is made as `format` makes it.
    "(%complain who template value ...)" => |cx, args| {
        let message = printer::format(cx, args[1].expect_string()?, &args[2..])?;
        Err(complaint(args[0], &message))
    },
};

fn error(cx: &mut Context, args: &[Value]) -> Outcome {
    let (text, irritants) = match args {
        [who] if who.is_symbol() => (format!("error: {}", printer::print(cx, *who, Style::Display)), &[][..]),
        [who, template, values @ ..] if who.as_string().is_none() && template.as_string().is_some() => {
            let who =
                if who.is_true() { printer::print(cx, *who, Style::Display) + ": " } else { String::new() };
            // Other Schemes take irritants after the two, so a template that does not fit is text.
            match printer::format(cx, template.expect_string()?, values) {
                Ok(text) => (who + &text, &[][..]),
                Err(_) => (who + &template.expect_text()?, values),
            }
        }
        _ => (printer::print(cx, args[0], Style::Display), &args[1..]),
    };
    let style = printer::dialect_style(cx);
    let mut message = text.clone();
    for &irritant in irritants {
        let shown = printer::print(cx, irritant, style);
        let end = shown.floor_char_boundary(IRRITANT_WIDTH);
        message.extend([" ", &shown[..end], if end < shown.len() { "..." } else { "" }]);
    }
    let details = [cx.heap.string(&text), cx.heap.list(irritants)];
    Err(Fault::with_irritants(message, details))
}

#[cold]
pub fn complaint(who: Value, message: &str) -> Fault {
    complaint_of_kind(ErrorKind::Contract, who, message)
}

#[cold]
pub fn complaint_of_kind(kind: ErrorKind, who: Value, message: &str) -> Fault {
    let who = who.as_symbol().map_or("", |name| name.as_str());
    Fault::unnamed(kind, format!("{who}: {message}"))
}

#[cold]
pub fn wrong_type(cx: &mut Context, who: Value, expected: &str, got: Value) -> Fault {
    mistakes::fault(
        cx,
        Some(who.as_symbol().map_or("", |name| name.as_str())),
        Mistake::WrongType { expected, got },
    )
}
