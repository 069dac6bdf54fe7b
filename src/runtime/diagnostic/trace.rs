//! A trace as text, with one entry for each of the user's calls and repetitions folded.

use super::place::{Rereader, defined_by, defines_record, holds, keyword_of, name_of};
use crate::base::source::{SourceMap, Span};
use crate::base::symbol::Symbol;
use crate::front::syntax::Syntax;
use crate::machine::Frame;
use rustc_hash::FxHashMap;

/// The longest cycle of calls that is folded.
const MAX_CYCLE: usize = 6;
const MAX_LINES: usize = 20;
/// A trace of no more than this goes on one line.
const SHORT_BYTES: usize = 76;
const TOP_LEVEL: &str = "the top level";

#[derive(Clone, Copy, PartialEq)]
struct Call {
    name: &'static str,
    span: Span,
    /// Whether it is only a piece of the procedure, such as the body of a `try` or a `lambda`.
    is_piece: bool,
}

/// The frames from the one to blame. A record's procedures, and the code that sorts keyword
/// arguments, stand at their definition, but what is wrong is the call.
pub fn from_culprit<'f>(sources: &SourceMap, frames: &'f [Frame]) -> &'f [Frame] {
    let mut text = Rereader::new(sources);
    let is_definition =
        |form: &Syntax| defines_record(form) || matches!(keyword_of(form), "define" | "lambda");
    match frames {
        [first, _, ..] if text.place(first.span).is_some_and(|place| is_definition(&place.path[0])) => {
            &frames[1..]
        }
        _ => frames,
    }
}

/// `None` if the frames say no more than the error's own place does.
pub fn describe(sources: &SourceMap, frames: &[Frame]) -> Option<String> {
    let mut text = Rereader::new(sources);
    let calls = calls_of(&mut text, frames);
    if calls.len() < 2 && calls.iter().all(|call| call.name == TOP_LEVEL) {
        return None;
    }
    let place = |call: &Call| format!("{} ({})", call.name, text.line(call.span));
    let (mut lines, mut calls): (Vec<String>, _) = (Vec::new(), &calls[..]);
    while let Some(outermost) = calls.last() {
        if lines.len() >= MAX_LINES && calls.len() > 2 {
            lines.push(format!("... {} more frames", calls.len() - 1));
            lines.push(format!("called from {}", place(outermost)));
            break;
        }
        let (length, rounds) = leading_cycle(calls);
        for call in &calls[..length] {
            let first = if call.name == TOP_LEVEL { "at" } else { "in" };
            lines.push(format!("{} {}", if lines.is_empty() { first } else { "called from" }, place(call)));
        }
        match (length, rounds - 1) {
            (_, 0) => {}
            (1, more) => lines.push(format!("... and {more} more times from there")),
            (_, more) => lines.push(format!("... and those {length} calls {more} more times")),
        }
        calls = &calls[length * rounds..];
    }
    Some(Some(lines.join(", ")).filter(|line| line.len() <= SHORT_BYTES).unwrap_or_else(|| lines.join("\n")))
}

/// Makes one call of each piece of a procedure and the frame that waits for it.
fn calls_of(text: &mut Rereader, frames: &[Frame]) -> Vec<Call> {
    let mut known: FxHashMap<(Option<Symbol>, Span), Call> = FxHashMap::default();
    let mut calls: Vec<Call> = Vec::new();
    let mut previous: Option<Call> = None;
    for &frame in frames {
        let call = *known.entry((frame.name, frame.span)).or_insert_with(|| call_of(text, frame));
        let waits_for = |inner: Call| inner.is_piece && inner != call && holds(call.span, inner.span);
        if !previous.replace(call).is_some_and(waits_for) {
            calls.push(call);
        }
    }
    calls
}

fn call_of(text: &mut Rereader, Frame { name, span }: Frame) -> Call {
    let use_site = text.use_site(span);
    let own = name.map(|name| Call { name: name.as_str(), span, is_piece: false });
    let Some(place) = text.place(use_site) else {
        return own.unwrap_or(Call { name: TOP_LEVEL, span, is_piece: false });
    };
    // A name that the user never wrote is that of a loop or thunk inside a macro.
    let whole = place.text(place.path[place.path.len() - 1].span);
    let is_written = |call: &Call| {
        whole.split(|c: char| c.is_whitespace() || "()[]{}".contains(c)).any(|word| word == call.name)
    };
    match own {
        Some(call) if is_written(&call) => return Call { span: use_site, ..call },
        Some(call) if span != use_site || defines_record(&place.path[0]) => return call,
        _ => {}
    }
    let is_lambda = |form| matches!(keyword_of(form), "lambda" | "λ" | "case-lambda");
    let enclosing = (1..place.path.len()).find_map(|index| {
        let (form, child) = (&place.path[index], &place.path[index - 1]);
        let target = form.split()?.1.head()?;
        match keyword_of(form) {
            "let" => name_of(&target),
            _ => defined_by(form).filter(|_| target.is_pair() || is_lambda(child)),
        }
    });
    let kind_of = |form| match keyword_of(form) {
        "coroutine" | "generator" => Some("a coroutine"),
        _ => is_lambda(form).then_some("a lambda"),
    };
    let unnamed = place.path[1..].iter().find_map(kind_of).unwrap_or(TOP_LEVEL);
    Call { name: enclosing.unwrap_or(unnamed), span: use_site, is_piece: true }
}

/// The length of the cycle with which the calls start, and how often it comes round.
fn leading_cycle(calls: &[Call]) -> (usize, usize) {
    let rounds =
        |length: usize| calls.chunks_exact(length).take_while(|round| *round == &calls[..length]).count();
    (1..=MAX_CYCLE).map(|length| (length, rounds(length))).find(|&(_, rounds)| rounds > 2).unwrap_or((1, 1))
}
