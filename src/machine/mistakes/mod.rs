//! The words for a mistake with a variable, a call or an argument.
//!
//! Programs in `#lang racket` often print the message of an error, so there it is Racket's. If
//! nothing catches the error, the report goes back to the shorter words that other programs get.

mod racket;

use crate::data::heap::{Kind, Value};
use crate::data::printer::{Style, brief, print};
use crate::machine::{Arity, Context, Mistake};

/// The latest message in Racket's words, and the same in ours.
#[derive(Default)]
struct Translation {
    rackets: String,
    plain: String,
}

pub fn describe(cx: &mut Context, mistake: Mistake) -> String {
    let mistake = match mistake {
        // Several results travel as one object, which no procedure wants as an argument.
        Mistake::WrongType { got, .. } if let Some(results) = got.object_of(Kind::Values) => {
            Mistake::ResultCount { wanted: 1, count: results.len() }
        }
        _ => mistake,
    };
    let plain = in_plain_words(cx, mistake);
    if !cx.dialect.is_racket() {
        return plain;
    }
    let rackets = racket::describe(cx, mistake);
    in_dialect(cx, plain, rackets)
}

/// Whichever of two wordings of a message the program's dialect has.
pub fn in_dialect(cx: &mut Context, plain: String, rackets: String) -> String {
    if !cx.dialect.is_racket() {
        return plain;
    }
    *cx.state() = Translation { rackets: rackets.clone(), plain };
    rackets
}

/// The message of an exception, as a report should give it.
pub fn plainly(cx: &mut Context, message: String) -> String {
    let latest = cx.state::<Translation>();
    // The name of whoever complained may come first.
    let who = message.strip_suffix(&latest.rackets).map(str::to_owned);
    who.map_or(message, |who| who + &latest.plain)
}

fn name_of(cx: &mut Context, procedure: Value) -> String {
    cx.procedure_name(procedure).map_or_else(|| brief(cx, procedure), |name| name.to_string())
}

fn in_plain_words(cx: &mut Context, mistake: Mistake) -> String {
    match mistake {
        Mistake::Unbound(name) => format!("unbound variable `{}`", print(cx, name, Style::Display)),
        Mistake::TooEarly(name) => {
            format!("`{}` is used before its definition", print(cx, name, Style::Display))
        }
        Mistake::NotAProcedure(callee) => format!(
            "cannot call {}: it is not a procedure\n  \
             help: parentheses call their first item; quote a list to keep it as data",
            brief(cx, callee)
        ),
        Mistake::ArgumentCount { procedure, count } => {
            let (name, expected) = (name_of(cx, procedure), Arity::describe(&cx.arities(procedure)));
            let shape = procedure.as_primitive().map(|index| cx.builtin(index).shape.replace("(%", "("));
            let help = shape.map(|shape| format!("\n  help: call it as {shape}")).unwrap_or_default();
            format!("{name}: expected {expected}, got {count}{help}")
        }
        Mistake::WrongType { expected, got } => format!("expected {expected}, got {}", brief(cx, got)),
        Mistake::Overrun(overrun) => overrun.to_string(),
        Mistake::ResultCount { wanted, count } => {
            format!("expected {wanted} value{}, got {count}", if wanted == 1 { "" } else { "s" })
        }
    }
}
