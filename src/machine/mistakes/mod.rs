//! The words for a mistake with a variable, a call or an argument.
//!
//! Programs in `#lang racket` often print the message of an error, so there it is Racket's. If
//! nothing catches the error, the report goes back to the shorter words that other programs get.

mod racket;

use crate::base::source::Cause;
use crate::data::heap::{Kind, Value};
use crate::data::printer::{Style, brief, print};
use crate::machine::{Arity, Context, Fault, Mistake};

/// The fault for a mistake. `who` is the procedure that complains of it.
#[cold]
pub fn fault(cx: &mut Context, who: Option<&str>, mistake: Mistake) -> Fault {
    let kind = mistake.kind();
    let mistake = match mistake {
        // Several results travel as one object, which no procedure wants as an argument.
        Mistake::WrongType { got, .. } if let Some(results) = got.object_of(Kind::Values) => {
            Mistake::ResultCount { wanted: 1, count: results.len() }
        }
        _ => mistake,
    };
    let cause = match mistake {
        Mistake::Unbound(name) => Cause::Unbound(print(cx, name, Style::Display)),
        Mistake::ArgumentCount { procedure, .. } => Cause::Miscalled(name_of(cx, procedure)),
        Mistake::NotAProcedure(_) => Cause::NotAProcedure,
        Mistake::WrongType { got: Value::VOID, .. } => Cause::VoidArgument,
        _ => Cause::Other,
    };
    let who = who.map(|name| format!("{name}: ")).unwrap_or_default();
    let plain = who.clone() + &in_plain_words(cx, mistake);
    if cx.dialect.is_racket() {
        Fault::explained(kind, who + &racket::describe(cx, mistake), cause, Some(plain))
    } else {
        Fault::explained(kind, plain, cause, None)
    }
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
