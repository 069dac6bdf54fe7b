//! The words for a mistake with a variable, a call or an argument.
//!
//! Programs in `#lang racket` often print the message of an error, so there it is Racket's. If
//! nothing catches the error, the report goes back to the shorter words that other programs get.

mod racket;

use super::{Style, brief, print};
use crate::data::heap::{Kind, Value};
use crate::machine::{Arity, Machine, Mistake};

/// The latest message in Racket's words, and the same in ours.
#[derive(Default)]
struct Translation {
    rackets: String,
    plain: String,
}

pub fn describe(machine: &mut Machine, mistake: Mistake) -> String {
    let mistake = match mistake {
        // Several results travel as one object, which no procedure wants as an argument.
        Mistake::WrongType { got, .. } if let Some(results) = got.object_of(Kind::Values) => {
            Mistake::ResultCount { wanted: 1, count: results.len() }
        }
        _ => mistake,
    };
    let plain = in_plain_words(machine, mistake);
    if !machine.dialect.is_racket() {
        return plain;
    }
    let rackets = racket::describe(machine, mistake);
    in_dialect(machine, plain, rackets)
}

/// Whichever of two wordings of a message the program's dialect has.
pub fn in_dialect(machine: &mut Machine, plain: String, rackets: String) -> String {
    if !machine.dialect.is_racket() {
        return plain;
    }
    *machine.state() = Translation { rackets: rackets.clone(), plain };
    rackets
}

/// The message of an exception, as a report should give it.
pub fn plainly(machine: &mut Machine, message: String) -> String {
    let latest = machine.state::<Translation>();
    // The name of whoever complained may come first.
    let who = message.strip_suffix(&latest.rackets).map(str::to_owned);
    who.map_or(message, |who| who + &latest.plain)
}

fn name_of(machine: &mut Machine, procedure: Value) -> String {
    machine.procedure_name(procedure).map_or_else(|| brief(machine, procedure), |name| name.to_string())
}

fn in_plain_words(machine: &mut Machine, mistake: Mistake) -> String {
    match mistake {
        Mistake::Unbound(name) => format!("unbound variable `{}`", print(machine, name, Style::Display)),
        Mistake::TooEarly(name) => {
            format!("`{}` is used before its definition", print(machine, name, Style::Display))
        }
        Mistake::NotAProcedure(callee) => format!(
            "cannot call {}: it is not a procedure\n  \
             help: parentheses call their first item; quote a list to keep it as data",
            brief(machine, callee)
        ),
        Mistake::ArgumentCount { procedure, count } => {
            let (name, expected) =
                (name_of(machine, procedure), Arity::describe(&machine.arities(procedure)));
            let shape = procedure.as_primitive().map(|index| machine.builtin(index).shape.replace("(%", "("));
            let help = shape.map(|shape| format!("\n  help: call it as {shape}")).unwrap_or_default();
            format!("{name}: expected {expected}, got {count}{help}")
        }
        Mistake::WrongType { expected, got } => format!("expected {expected}, got {}", brief(machine, got)),
        Mistake::Overrun(overrun) => overrun.to_string(),
        Mistake::ResultCount { wanted, count } => {
            format!("expected {wanted} value{}, got {count}", if wanted == 1 { "" } else { "s" })
        }
    }
}
