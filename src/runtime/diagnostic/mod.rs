//! Errors as users see them, drawn by codespan-reporting.

mod advice;
mod place;
mod render;
mod trace;
mod unbound;

pub use advice::{Names, advise};
pub use place::{Rereader, holds, keyword_of};
pub use render::{colour_is_wanted, draw, show};
pub use unbound::{nearest, nearest_known};

use crate::base::source::{Cause, Raised, SourceError, Span};
use crate::base::symbol::Symbol;
use crate::data::heap::Value;
use crate::data::printer;
use crate::front::syntax::Syntax;
use crate::machine::{ErrorKind, Machine};

/// Following a runaway recursion to its start would take seconds.
const MAX_TRACED_FRAMES: usize = 2_000_000;

/// An error that belongs to no place in the source.
pub fn unplaced(message: String) -> Box<SourceError> {
    SourceError::new(Span::NONE, message).into()
}

/// The error for a raised value that nothing caught. The machine must still be at the raise.
pub fn uncaught(machine: &mut Machine, raised: Value) -> Box<SourceError> {
    let here = machine.current_marks(Value::FALSE);
    let Some((message, marks)) = machine.exn_parts(raised) else {
        let message = match raised.as_record() {
            Some((kind, &[result])) if kind.name() == Symbol::new("stop-iteration") => format!(
                "this coroutine has finished, with the value {}\n  help: walk it with `for` or `coroutine->list`, or catch `stop-iteration?`",
                printer::brief(&mut machine.context, result)
            ),
            _ => format!(
                "uncaught exception: {}\n  help: catch it with `guard`, `try` or `with-handlers`",
                printer::brief(&mut machine.context, raised)
            ),
        };
        return at_marks(machine, &message, here);
    };
    let message = message.to_text().unwrap_or_else(|| printer::brief(&mut machine.context, message));
    let explanation = machine.explanation_of(raised);
    let cause = explanation.map(|it| it.cause.clone()).unwrap_or_default();
    let message = explanation.and_then(|it| it.plain.clone()).unwrap_or(message);
    let marks = if machine.frames(marks, 1).is_empty() { here } else { marks };
    let error = match blamed_syntax(machine, raised) {
        Some(span) => with_advice(&message, span),
        None => at_marks(machine, &message, marks),
    };
    let label = if cause == Cause::NoDelimiter { "this jump has nowhere to go" } else { "" };
    SourceError {
        raised: Some(Raised(Box::new(machine.heap.root(raised))).into()),
        ..error.label(label).cause(cause)
    }
    .into()
}

/// The form that a syntax error is about.
fn blamed_syntax(machine: &mut Machine, raised: Value) -> Option<Span> {
    let (_, fields) =
        raised.as_record().filter(|_| machine.exn_type(ErrorKind::Syntax).is_type_of(raised))?;
    let forms = fields[2].elements().take(2).filter_map(|form| form.as_foreign::<Syntax>());
    forms.map(|form| form.span).find(|span| span.is_users())
}

/// An error at the innermost of the user's frames in a mark set, with a trace of them all.
pub fn at_marks(machine: &mut Machine, message: &str, marks: Value) -> Box<SourceError> {
    let frames = machine.frames(marks, MAX_TRACED_FRAMES);
    let is_cut = frames.len() >= MAX_TRACED_FRAMES;
    let frames = trace::from_culprit(machine.sources(), &frames);
    let mut error = with_advice(message, frames.first().map_or(Span::NONE, |frame| frame.span));
    let ending = if is_cut { "\n... and more frames that were not counted" } else { "" };
    error.notes.splice(0..0, trace::describe(machine.sources(), frames).map(|trace| trace + ending));
    error
}

/// Takes the lines of advice out of a message.
pub fn with_advice(message: &str, span: Span) -> Box<SourceError> {
    let mut parts = message.split("\n  help: ");
    let error = SourceError::new(span, parts.next().unwrap_or_default());
    parts.fold(error, SourceError::help).into()
}
